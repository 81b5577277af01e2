package engine

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// explicit lists every state, with a branch for each value of each hole. Package repair checks and repairs that
// structure, and the backend lifts the repair to expressions.
type explicit struct {
	*listing
	// hurry makes it give up on a table that is large or hard to find, since another engine may be quicker.
	hurry bool
	// states, if not 0, is the most that a check lists before induction has its turn.
	states    int
	induction *induction
}

// A listing is what earlier turns on the same code have learnt of its states.
type listing struct {
	listed  *lower.Listed
	refused *lower.Limit // why they cannot be listed
	checked bool         // a check has been tried, and would go no better again
}

// Above these numbers another engine is tried before a table is sought. A table is worth more time where it can prove
// that a filling departs least, and less where each state stands for many more in the product of endless runs.
const (
	hurriedViews          = 1 << 16
	hurriedStates         = 1_200_000
	hurriedStatesNoIntent = 150_000
	hurriedStatesEndless  = 20_000
)

func (explicit) Takes(*lower.Code) bool { return true }

func (e explicit) Check(m *lower.Meter, code *lower.Code) (found Finding) {
	const ticksPerState = 40
	if e.checked || e.induction.drifts() || e.states == 0 && e.induction.scatters() { // then no limit on states would do
		m.Stop("")
	}
	if e.checked = e.states == 0; e.checked {
		return e.check(m, code)
	}
	limit.States(m, min(m.MaxStates, e.states), func() { briefly(m, ticksPerState*e.states, func() { found = e.check(m, code) }) })
	return found
}

func (explicit) check(m *lower.Meter, code *lower.Code) Finding {
	listed := code.Explore(m, nil)
	check := func(formulas ...*lower.Formula) *repair.Violation {
		return repair.Check(m, []*lower.Structure{&listed.Structure}, formulas...)
	}
	found := Finding{States: len(listed.Kinds), Holds: func(f *lower.Formula) bool { return check(f) == nil }}
	if violation := check(code.Formulas...); violation != nil {
		found.Failure = narrate(m, listed, violation)
	} else {
		found.Proof = crosscheck.Proof{Code: code, Size: found.States, Account: listed.Account(m)}
	}
	return found
}

func narrate(m *lower.Meter, listed *lower.Listed, v *repair.Violation) *Failure {
	f := &Failure{Code: listed.Code, Spec: v.Spec}
	for _, path := range v.Paths {
		f.Stories = append(f.Stories, listed.Narrate(m, path))
	}
	return f
}

func (e explicit) Fill(m *lower.Meter, code *lower.Code) Search {
	if e.listed == nil && e.refused == nil {
		e.listed, e.refused = explore(m, code, nil, e.hurry)
	}
	if e.refused != nil {
		m.Abort(e.refused)
	}
	search := lift(m, e.listed, e.hurry)
	if search.Best == nil {
		// A listed string hole has no branch for a string that only a join can make.
		search.Refutation, search.Provisional = noTable{m, e.listed}, mayJoinForHole(code.Program)
	}
	return search
}

// explore lists the states, or says why they cannot be. In a hurry it passes its turn as soon as there are too many, as
// when a hole can keep a loop going through all values of a wide counter.
func explore(m *lower.Meter, code *lower.Code, constants []int64, hurry bool) (listed *lower.Listed, refused *lower.Limit) {
	most := m.MaxStates
	if hurry {
		m.MaxViews, most = hurriedViews, min(most, statesInAHurry(code.Program))
		defer func() { m.MaxViews = 0 }()
	}
	limit.States(m, most, func() { refused = limit.Attempt(m, func() { listed = code.Explore(m, constants) }) })
	if hurry && refused != nil {
		m.Stop("")
	}
	return listed, refused
}

func statesInAHurry(p *frontend.Program) int {
	switch {
	case Endless(p):
		return hurriedStatesEndless
	case slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended != nil }):
		return hurriedStates
	}
	return hurriedStatesNoIntent
}

func lift(m *lower.Meter, listed *lower.Listed, hurry bool) Search {
	next := backend.Lift(m, listed, hurry)
	return Search{Best: next(), Next: next, Listed: listed}
}

// mayJoinForHole reports whether the sketch has a string hole, and joins strings somewhere.
func mayJoinForHole(p *frontend.Program) bool {
	joins := p.JoinsStrings()
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) { joins = joins || e.Op == frontend.OpAdd && e.Type.Kind == frontend.String })
	}
	isOpenString := func(h *frontend.Hole) bool { return h.Choices == nil && h.Type.Kind == frontend.String }
	return joins && slices.ContainsFunc(p.Holes, isOpenString)
}

// noTable is the proof that no table of values suits a listed structure.
type noTable struct {
	meter  *lower.Meter
	listed *lower.Listed
}

func (r noTable) formulas(specs []int) []*lower.Formula {
	var formulas []*lower.Formula
	for _, i := range specs {
		formulas = append(formulas, r.listed.Code.Formulas[i])
	}
	return formulas
}

func (r noTable) Hopeless(specs []int) bool {
	return !repair.NewSearch(r.meter, &r.listed.Structure, r.formulas(specs)).Possible(nil)
}

func (noTable) Exact() bool { return true }

func (r noTable) Runs(specs []int) ([]*Failure, Coverage) {
	violations, complete := repair.Conflict(r.meter, &r.listed.Structure, r.formulas(specs))
	var failures []*Failure
	for _, v := range violations {
		if v.Spec != Fault {
			v.Spec = specs[v.Spec]
		}
		failures = append(failures, narrate(r.meter, r.listed, &v))
	}
	if complete {
		return failures, EveryTable
	}
	return failures, SomeValues
}

func (r noTable) Repairable(_ Driver, variant *lower.Code) bool {
	return repair.NewSearch(r.meter, &variant.Explore(r.meter, nil).Structure, variant.Formulas).Possible(nil)
}
