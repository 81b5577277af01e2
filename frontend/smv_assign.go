package frontend

import "slices"

// The names that a model with processes has without declaring them.
const (
	running       = "running"
	schedulerName = "_process_selector_"
)

// An assigner puts the assignments of all instances into their variables.
//
// With processes, an input picks the one that runs. A variable that some process assigns with next() takes that
// value if the process runs, and keeps its own if no such process does.
type assigner struct {
	*Model
	// turns says for each process that it runs. It is empty without processes.
	turns map[*instance]*Expr
	moves map[*ModelVar][]move
}

// A move is what one process assigns to next() of a variable.
type move struct {
	process *instance
	value   *Expr
}

// newAssigner declares the scheduler, and `running` in each instance, if there are processes.
func newAssigner(m *Model, instances []*instance) *assigner {
	a := &assigner{Model: m, turns: map[*instance]*Expr{}, moves: map[*ModelVar][]move{}}
	list := processes(instances)
	if list == nil {
		return a
	}
	at := m.instances[list[1].name()]
	m.Scheduler = &ModelVar{Name: schedulerName, At: at, Type: symbolType, Input: true}
	m.addVar(m.Scheduler)
	for _, process := range list {
		value := m.symbolValue(process.name(), at)
		m.Scheduler.Values = append(m.Scheduler.Values, value.Value)
		a.turns[process] = typedAs(BoolType, OpEq, at, m.names[schedulerName].meaning, value)
	}
	for _, in := range instances {
		if other := m.names[in.prefix+running]; other == nil {
			m.declare(in.prefix+running, &modelName{at: at, meaning: m.addDefine(in.prefix+running, at, a.turns[in.process])})
		} else if in.process == in {
			fail(other.at, "in a model with processes, `%s` says whose turn it is; give this another name", running)
		}
	}
	return a
}

// assign takes one assignment of an instance, whose target is a variable or an array, or init() or next() of one.
func (a *assigner) assign(in *instance, target, value *Expr) {
	form := ""
	isUnaryCall := target.Op == OpCall && len(target.Args) == 1
	if isUnaryCall && (target.Name == "init" || target.Name == "next") {
		form, target = target.Name, target.Args[0]
	}
	c := a.checker(in)
	p := c.placeOf(target)
	for _, s := range p.steps {
		if s.index != nil {
			c.constantOf(s.index)
		}
	}
	variables := c.read(p, target.At)
	c.nextAllowed = form == "next"
	a.assignEach(in, form, variables, c.value(value))
}

func (a *assigner) assignEach(in *instance, form string, target, value *Expr) {
	if isArray(target) {
		requireShape(value, target)
		for i, element := range target.Args {
			a.assignEach(in, form, element, value.Args[i])
		}
		return
	} else if target.Op != OpVar {
		fail(target.At, "`%s` is not a variable", brief(target.At))
	}
	v := a.Vars[target.Value]
	if value.Type.Wraps && !v.Type.Wraps {
		fail(value.At, "`%s` is no word, and `%s` is one", v.Name, brief(value.At))
	}
	_, value = a.checker(in).alike(target, noArray(value))
	// A plain assignment holds in every state, so it rules out the other two forms.
	taken := v.Always != nil
	switch form {
	case "init":
		taken, v.Init = taken || v.Init != nil, value
	case "next":
		taken = taken || slices.ContainsFunc(a.moves[v], func(other move) bool { return other.process == in.process })
		v.Next, a.moves[v] = value, append(a.moves[v], move{in.process, value})
	default:
		taken, v.Always = taken || v.Init != nil || v.Next != nil, value
	}
	switch {
	case v.Input:
		fail(target.At, "`%s` is an input and cannot be assigned", v.Name)
	case v.Frozen && form != "init":
		fail(target.At, "`%s` is frozen, so only init(%s) can be assigned", v.Name, v.Name)
	case taken:
		fail(target.At, "`%s` is assigned twice", v.Name)
	}
}

// interleave makes each next() assignment depend on who runs.
func (a *assigner) interleave() {
	if a.Scheduler == nil {
		return
	}
	for _, v := range a.Vars {
		if v.Next == nil {
			continue
		}
		var cases []*Expr
		for _, m := range a.moves[v] {
			cases = append(cases, a.turns[m.process], m.value)
		}
		v.Next = typedAs(v.Type, OpCase, v.At, append(cases, truth(true, v.At), a.names[v.Name].meaning)...)
		if len(a.moves[v]) == 1 {
			v.Next.At = a.moves[v][0].value.At
		}
	}
}
