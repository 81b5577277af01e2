package lower

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// A Model is the structure of a model file. State i is the Step node i+1, and a state with several
// successors leads to a node of its own that chooses among them.
type Model struct {
	Structure
	Source *frontend.Model
	Notes  []*frontend.Error

	values     Tuples // of the variables in each state; for an explicit model, unused
	parent     []int32
	hidden     []bool // the inputs that nothing but transitions reads
	readsInput bool
	terms      []*frontend.Expr
	shapes     Tuples                   // of the terms and their parts, so that equal terms share a column
	shapeOf    map[*frontend.Expr]int32 // a number in shapes
	columns    map[int32]int            // by shape
	evaluator  *evaluator
}

// Models lowers models and formulas over them. Equal entries of sources give one Model. If fixed is not
// nil, the states in which it holds keep all their transitions.
func Models(m *Meter, sources []*frontend.Model, specs []*frontend.Spec, fixed *frontend.Expr) ([]*Model, []*Formula) {
	m.Phase("listing states")
	models := make([]*Model, len(sources))
	for i, source := range sources {
		if models[i] = models[slices.Index(sources, source)]; models[i] == nil {
			models[i] = &Model{
				Source: source, Notes: source.Notes,
				shapeOf: map[*frontend.Expr]int32{}, columns: map[int32]int{}, evaluator: newEvaluator(m, source),
			}
		}
	}
	s := &splitter{shapes: map[*frontend.Expr]shape{}, risky: func(*frontend.Expr) bool { return false }}
	s.columns = func(e *frontend.Expr, _ bool) (int, int) {
		trace, _ := s.shape(e).local()
		return models[trace%len(models)].column(e), 1
	}
	s.mixed = func(e *frontend.Expr, parts []*frontend.Expr, reads []Read) *LTL {
		v, cells := newEvaluator(m, &frontend.Model{}), make([]int64, len(parts))
		v.bound = map[*frontend.Expr]*int64{}
		for i, part := range parts {
			v.bound[part] = &cells[i]
		}
		value := v.value(e, 0)
		return &LTL{Op: frontend.OpVar, Reads: reads, Test: func(values []int64) bool {
			copy(cells, values)
			v.overflow = nil
			result := value()
			if result == failed && v.overflow != nil {
				m.Abort(v.overflow)
			}
			return result == 1
		}}
	}
	var formulas []*Formula
	for _, spec := range specs {
		formulas = append(formulas, &Formula{Prefix: spec.Prefix, Body: s.body(spec.Body)})
	}
	for i, k := range models {
		if slices.Index(models, k) == i {
			k.build(m, fixed)
		}
	}
	return models, formulas
}

// shape numbers expressions by their structure. Their text would not do, as a name may be any string.
func (k *Model) shape(e *frontend.Expr) int32 {
	if _, known := k.shapeOf[e]; !known {
		key := []int64{int64(e.Op), e.Value}
		for _, arg := range e.Args {
			key = append(key, int64(k.shape(arg)))
		}
		k.shapeOf[e], _ = k.shapes.Add(key)
	}
	return k.shapeOf[e]
}

func (k *Model) column(e *frontend.Expr) int {
	key := k.shape(e)
	if _, ok := k.columns[key]; !ok {
		k.columns[key], k.terms = len(k.terms), append(k.terms, e)
	}
	return k.columns[key]
}

// States returns the number of states.
func (k *Model) States() int {
	if k.Source.States != nil {
		return len(k.Source.States)
	}
	return k.values.Len()
}

// Number returns what the user calls a state.
func (k *Model) Number(state int) int {
	if k.Source.States != nil {
		return k.Source.States[state].Number
	}
	return state
}

// load makes a state the evaluator's current one.
func (k *Model) load(state int) []int64 {
	v := k.evaluator
	if v.version[0]++; k.Source.States == nil {
		return k.values.Get(int32(state), v.states[0])
	}
	clear(v.states[0])
	copy(v.states[0], k.Source.States[state].Values)
	for _, p := range k.Source.States[state].Holds {
		v.states[0][p] = 1
	}
	return v.states[0]
}

// Valuation returns the values of a state's variables.
func (k *Model) Valuation(state int) []Binding {
	var bindings []Binding
	for i, x := range k.load(state) {
		if v := k.Source.Vars[i]; !k.hidden[i] {
			bindings = append(bindings, Binding{v.Name, k.Source.Show(v.Type, x)})
		}
	}
	return bindings
}

// Defined returns a function that gives the values in a state of some DEFINEs: the Boolean ones that the
// state decides if all is set, and otherwise those that the formulas read.
func (k *Model) Defined(all bool) func(state int) []Binding {
	var list []*frontend.Expr
	add := func(e *frontend.Expr) {
		if e.Op == frontend.OpCall && !e.Set && !slices.ContainsFunc(list, func(d *frontend.Expr) bool { return d.Value == e.Value }) &&
			!slices.ContainsFunc(k.evaluator.reads(e), func(read int) bool { return k.hidden[read/2] }) {
			list = append(list, e)
		}
	}
	for _, term := range k.terms {
		term.Walk(add)
	}
	if all {
		for _, e := range k.Source.Conditions() {
			add(e)
		}
	}
	return func(state int) []Binding {
		k.load(state)
		var bindings []Binding
		for _, e := range list {
			if x := k.evaluator.define(e.Value, 0)(); !special(x) {
				bindings = append(bindings, Binding{e.Name, k.Source.Show(e.Type, x)})
			}
		}
		return bindings
	}
}

// fail aborts with an error and the path to the state in which it arises, or -1 for the start.
func (k *Model) fail(m *Meter, failure *frontend.Error, state int32) {
	var path []int32
	for ; state >= 0 && k.parent != nil; state = k.parent[state] {
		path = append(path, state)
	}
	slices.Reverse(path)
	message := failure.Message + ", on this path:"
	if path == nil {
		message = failure.Message + ", in an initial state"
	}
	for i, state := range path {
		const ends = 10
		if i < ends || i >= len(path)-ends {
			message += fmt.Sprintf("\n  step %d: %s", i+1, JoinBindings(k.Valuation(int(state))))
		} else if i == ends {
			message += "\n  ..."
		}
	}
	m.Abort(&frontend.Error{At: failure.At, Message: message})
}

// hideInputs finds the inputs that can stay out of states.
func (k *Model) hideInputs(fixed *frontend.Expr) {
	source := k.Source
	k.hidden = make([]bool, len(source.Vars))
	readers := slices.Concat(k.terms, source.Init, source.Invar, []*frontend.Expr{fixed})
	transitions := slices.Clone(source.Trans)
	for i, v := range source.Vars {
		k.hidden[i], readers, transitions = v.Input, append(readers, v.Init, v.Always), append(transitions, v.Next)
	}
	for i, e := range slices.Concat(readers, transitions) {
		if e == nil {
			continue
		}
		for _, read := range k.evaluator.reads(e) {
			if k.hidden[read/2] && (i < len(readers) || read%2 == 1) {
				k.hidden[read/2], k.readsInput = false, true
			}
		}
	}
}

func (k *Model) build(m *Meter, fixed *frontend.Expr) {
	k.hideInputs(fixed)
	v := k.evaluator
	var initial []int32
	var successors [][]int32
	if source := k.Source; source.States == nil {
		initial, successors = k.explore(v)
		initial, successors = k.dropDeadEnds(m, initial, successors)
	} else {
		m.checkStates(len(source.States))
		initial = toInt32(source.Initial)
		for _, state := range source.States {
			successors = append(successors, toInt32(state.Successors))
		}
	}
	if fixed == nil {
		fixed = &frontend.Expr{Op: frontend.OpLit}
	}
	var terms []func() int64
	for _, e := range append(slices.Clip(k.terms), fixed) {
		terms = append(terms, v.value(e, 0))
	}
	node := func(kind NodeKind, info int32, states ...int32) {
		k.Kinds, k.Info, k.First = append(k.Kinds, kind), append(k.Info, info), append(k.First, Edge(len(k.Targets)))
		for _, state := range states {
			k.Targets = append(k.Targets, Node(state+1))
		}
	}
	node(Choice, 0, initial...)
	row, isFixed, next := make([]int64, len(terms)), make([]bool, len(successors)), int32(len(successors))
	for state, list := range successors {
		m.Tick()
		k.load(state)
		for i, term := range terms {
			if row[i] = term(); row[i] == failed {
				k.fail(m, v.failure, int32(state))
			}
		}
		label, _ := k.Labels.Add(row[:len(k.terms)])
		if isFixed[state] = row[len(k.terms)] == 1; len(list) > 1 {
			list, next = []int32{next}, next+1
		}
		node(Step, label, list...)
	}
	for state, list := range successors {
		if len(list) > 1 && isFixed[state] {
			node(Choice, 0, list...)
		} else if len(list) > 1 {
			node(Branch, int32(len(k.Groups)), list...)
			k.Situations = append(k.Situations, Situation{Group: int32(len(k.Groups)), Intended: NoIntent})
			k.Groups = append(k.Groups, Group{Branches: len(list), Subset: true})
		}
	}
	k.First = append(k.First, Edge(len(k.Targets)))
}

func toInt32(list []int) []int32 {
	out := make([]int32, len(list))
	for i, x := range list {
		out[i] = int32(x)
	}
	return out
}

// Transitions returns the range of edges that lead from a state to its successors.
func (k *Model) Transitions(state int) (first, end Edge) {
	n := Node(state + 1)
	if to := k.Successors(n)[0]; k.Kinds[to] != Step {
		n = to
	}
	return k.First[n], k.First[n+1]
}
