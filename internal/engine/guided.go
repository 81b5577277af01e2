package engine

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/engine/synth"
	"darn/internal/limit"
	"darn/lower"
)

// guided fills a sketch that cannot be unrolled, without a table: package synth proposes short fillings, and the engines check
// the text with each in place. That has far fewer states than with a branch for every value of a hole, and may hold by
// induction. It proves that there is no repair only if the first rounds of some runs show that.
type guided struct {
	specs          []*frontend.Source
	listing        *listing
	only           Kind
	intendedIsOpen bool // see Driver
}

const (
	// guidedStates bounds one listing, since a wrong filling may let a counter run free.
	guidedStates = 1_000_000
	// What the search is charged for a check is well below its cost, or it would stop after a few.
	workPerCheck        = 1_000_000
	workPerCheckedState = 200
)

func (guided) Takes(*lower.Code) bool { return true }

func (guided) Check(m *lower.Meter, _ *lower.Code) Finding {
	m.Stop("") // without holes there is nothing to propose
	return Finding{}
}

func (e guided) Fill(m *lower.Meter, code *lower.Code) Search {
	s := e.search(m, code, allSpecs(code))
	search := Search{Next: func() *backend.Solution { return solution(s.Next()) }, Recheck: e.only, LongLoops: true}
	defer func() {
		if s.Wide && e.intendedIsOpen && e.listing.listed == nil { // if its states could be listed, it would have had a verdict
			e.listing.refused = &lower.Limit{}
		}
	}()
	search.Best = search.Next()
	search.Interrupted = s.Interrupted
	if search.Best == nil {
		search.Refutation = &noValues{code, s, func(specs []int) *synth.Search { return e.search(m, code, specs) }}
	}
	return search
}

func (e guided) search(m *lower.Meter, code *lower.Code, specs []int) *synth.Search {
	s := synth.New(m, code, specs)
	s.WithChecker(e.checker(m, code.Program, func() { s.Wide = true }))
	s.IntendedIsOpen = e.intendedIsOpen
	s.Wide = code.Breadth() > listableBits || e.only == Inductive || e.intendedIsOpen
	return s
}

// checker calls induced whenever a verdict takes induction.
func (e guided) checker(m *lower.Meter, p *frontend.Program, induced func()) synth.Checker {
	return func(expressions []*frontend.Expr, patient bool) (*synth.Refutation, int) {
		fillings := make([]backend.Filling, len(expressions))
		for i, e := range expressions {
			fillings[i].Expr = e
		}
		d := Driver{Meter: m, Specs: e.specs, Only: e.only, hasty: !patient, longLoops: true}
		filled := lower.Compile(m, d.withFillings(p, fillings), lower.Least)
		var found *Verdict
		limit.States(m, min(m.MaxStates, guidedStates), func() { found = d.decide(filled) })
		if found.Kind == Inductive {
			induced()
		}
		work := workPerCheck + workPerCheckedState*found.States
		if found.Failure == nil {
			return nil, work
		}
		return &synth.Refutation{Spec: found.Failure.Spec, Stories: found.Failure.Stories}, work
	}
}
