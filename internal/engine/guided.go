package engine

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/engine/synth"
	"darn/internal/limit"
	"darn/lower"
)

// guided fills an endless sketch without a table: package synth proposes short fillings, and the states are listed with
// each in place. Those are far fewer than with a branch for every value of a hole. Finding none proves nothing.
type guided struct{ specs []*frontend.Source }

const (
	// guidedStates bounds one listing, since a wrong filling may let a counter run free.
	guidedStates = 1_000_000
	// What the search is charged for a check is well below its cost, or it would stop after a few.
	workPerCheck        = 1_000_000
	workPerCheckedState = 200
)

func (guided) Takes(code *lower.Code) bool { return len(code.Program.Holes) > 0 }

func (guided) Check(m *lower.Meter, _ *lower.Code) Finding {
	m.Stop("") // without holes there is nothing to propose
	return Finding{}
}

func (e guided) Fill(m *lower.Meter, code *lower.Code) Search {
	s := synth.New(m, code, allSpecs(code)).WithChecker(e.checker(m, code.Program))
	search := Search{Next: func() *backend.Solution { return solution(s.Next()) }, Recheck: Explicit}
	if stopped := limit.Attempt(m, func() { search.Best = search.Next() }); stopped != nil || search.Best == nil {
		m.Stop("") // the engines that follow have more to say
	}
	search.Interrupted = s.Interrupted
	return search
}

func (e guided) checker(m *lower.Meter, p *frontend.Program) synth.Checker {
	return func(expressions []*frontend.Expr) (*synth.Refutation, int) {
		fillings := make([]backend.Filling, len(expressions))
		for i, e := range expressions {
			fillings[i].Expr = e
		}
		filled := lower.Compile(m, Driver{Meter: m, Specs: e.specs}.withFillings(p, fillings), lower.Least)
		var found Finding
		limit.States(m, min(m.MaxStates, guidedStates), func() { found = explicit{listing: &listing{}}.Check(m, filled) })
		work := workPerCheck + workPerCheckedState*found.States
		if found.Failure == nil {
			return nil, work
		}
		return &synth.Refutation{Spec: found.Failure.Spec, Stories: found.Failure.Stories}, work
	}
}
