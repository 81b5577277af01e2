package randmodel

import (
	"maps"
	"slices"
)

// An assignment gives one variable its value, or a choice of values.
type assignment struct {
	when     string
	variable *variable
	source   *meaning
	process  *instance // in which it is written
	reads    reading
}

// A use is a variable in the current state or the next. Without a variable it is next() itself, even of a constant.
type use struct {
	variable *variable
	next     bool
}

// A reading has the variables that an expression reads, through all DEFINEs and parameters.
type reading map[use]bool

// An access says what an expression may read beyond the current state.
type access struct{ input, next bool }

var accessOf = map[string]access{
	"INIT": {}, "INVAR": {}, "TRANS": {input: true, next: true}, "INVARSPEC": {input: true, next: true},
	"FAIRNESS": {input: true}, "JUSTICE": {input: true}, "COMPASSION": {input: true}, "LTLSPEC": {input: true},
	"DEFINE": {input: true, next: true},
	"init":   {}, "": {}, "next": {input: true, next: true},
}

func (a access) allows(b access) bool { return (a.input || !b.input) && (a.next || !b.next) }

func (r reading) access() (a access) {
	for u := range r {
		a.input = a.input || u.variable != nil && u.variable.section == "IVAR"
		a.next = a.next || u.next
	}
	return a
}

func (t *tree) reads(m *meaning) reading {
	r := reading{}
	t.readMeaning(r, m, false)
	return r
}

func (t *tree) readMeaning(r reading, m *meaning, next bool) {
	for _, single := range m.singles() {
		switch {
		case single.expr != nil:
			t.read(r, single.expr, single.in, next)
		case single.variable == nil:
		case next && single.variable.section == "IVAR":
			refuse("next() of the input %s", single.variable.path)
		default:
			r[use{single.variable, next}] = true
		}
	}
}

func (t *tree) read(r reading, e *expr, in *instance, next bool) {
	declares := func(v *variable) bool { return slices.Contains(v.typ.values, e.value) }
	switch {
	case e.isReference():
		t.readMeaning(r, resolve(e, in), next)
		return
	case e.op == "next" && next:
		refuse("next() within next()")
	case e.op == "next":
		r[use{next: true}] = true
	case e.value.kind == symbolKind && !slices.ContainsFunc(t.variables, declares):
		refuse("no type has the symbol %s", e.value)
	}
	for _, operand := range e.operands {
		t.read(r, operand, in, next || e.op == "next")
	}
}

// load returns a model's instances and assignments, or why NuSMV would refuse it. It does not check types.
func (m *Model) load() (t *tree, assignments []assignment, err error) {
	err = refused(func() {
		t = m.instantiate()
		t.checkReads()
		assignments = t.assignments()
		checkSingleAssignment(assignments)
		checkNoCircle(assignments)
	})
	return t, assignments, err
}

func (t *tree) checkReads() {
	for _, in := range t.instances {
		for _, name := range in.module.parameters {
			t.reads(in.names[name])
		}
		for _, it := range in.items {
			allowed, isCondition := accessOf[it.section]
			for _, e := range []*expr{it.body, it.then} {
				if isCondition && e != nil && !allowed.allows(t.reads(defined(e, in)).access()) {
					refuse("%s reads an input or next()", it.section)
				}
			}
		}
	}
}

// assignments takes those of whole arrays apart.
func (t *tree) assignments() (all []assignment) {
	for it, in := range t.items("ASSIGN") {
		targets, source := resolve(it.target, in).singles(), defined(it.body, in)
		if it.body.isReference() {
			source = resolve(it.body, in)
		}
		for i, single := range source.singles() {
			a := assignment{it.when, targets[i].variable, single, in.process, t.reads(single)}
			if a.variable == nil || a.variable.section == "IVAR" || a.variable.section == "FROZENVAR" && a.when != "init" {
				refuse("%s cannot be assigned", it.target)
			}
			if !accessOf[a.when].allows(a.reads.access()) {
				refuse("the value of %s reads an input or next()", it.target)
			}
			all = append(all, a)
		}
	}
	return all
}

func checkSingleAssignment(all []assignment) {
	for i, a := range all {
		for _, b := range all[:i] {
			inTurns := a.when == "next" && b.when == "next" && a.process != b.process
			initAndNext := a.when != b.when && a.when != "" && b.when != ""
			if a.variable == b.variable && !inTurns && !initAndNext {
				refuse("%s is assigned twice", a.variable.path)
			}
		}
	}
}

// checkNoCircle refuses values that depend on themselves, even by way of several processes.
func checkNoCircle(all []assignment) {
	needs := map[use]reading{}
	need := func(from, to use) {
		if needs[from] == nil {
			needs[from] = reading{}
		}
		needs[from][to] = true
	}
	for _, a := range all {
		for u := range a.reads {
			need(use{a.variable, a.when == "next"}, u)
			if a.when == "" {
				need(use{a.variable, true}, use{u.variable, true})
			}
		}
	}
	for range len(needs) {
		for _, needed := range needs {
			for u := range needed {
				maps.Copy(needed, needs[u])
			}
		}
	}
	for u, needed := range needs {
		if needed[u] {
			refuse("%s depends on itself", u.variable.path)
		}
	}
}
