// Package derive builds fillings, and the parts of fillings, from what a sketch demands.
//
// The sketch is unrolled with an unknown for each visit to a hole. The circuit then holds all that the asserts and the
// specs compute, with calls inlined and loops spelt out. Whatever in it depends only on a hole's view can be lifted to
// an expression there. An equation or a bound on the unknown is solved for it, which gives the values that the hole may
// have to take, and the comparisons around them are the conditions that choose among those.
//
// Nothing here is trusted: it only proposes, and the search proves.
//
//	derive.go    unrolls the sketch, and takes the holes in turn
//	material.go  collects values and conditions for the search to combine
//	sum.go       reads words as linear sums
//	lift.go      turns words into terms, and lift_truth.go into conditions
//	relax.go     finds what one visit must do, whatever the others do
//	eliminate.go does away with the other unknowns where that can be done exactly
//	isolate.go   solves equations and bounds for the unknown
//	cases.go     grows a decision tree from counterexamples
//	points.go    finds inputs that tell leaves apart
//	polynomial.go fits a formula to what a loop computes
//	linear.go    solves for the coefficients of several holes at once
//	digits.go    solves for holes that split a number between them
package derive

import (
	"iter"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A Problem is a sketch whose ?{...} holes are settled.
type Problem struct {
	Meter    *lower.Meter
	Code     *lower.Code
	Formulas []*lower.Formula
	// Holes and Choices go by the index of the hole. A ?{...} has a choice, and any other hole a vocabulary.
	Holes    []*term.Vocabulary
	Choices  []int64
	Literals []int64
	// Endless says that only the first rounds of a loop are worth unrolling.
	Endless bool

	open *unrolling // with every hole unknown
}

// Bounds on the unrolling. What lies beyond them is left out, which can only make a proposal wrong.
const (
	endlessRounds = 3
	maxQuestions  = 32 // whether a loop goes on, which is asked every few rounds
	maxGates      = 50_000
	conflicts     = 2000 // of the SAT solver, in one question
)

// An unrolling has all runs of the sketch, with an unknown for each visit to a hole that has no term yet. A single run
// stands for all traces of a spec, so a spec on several traces shows what it computes, but demands little.
type unrolling struct {
	*lower.Circuit
	problem *Problem
	run     *lower.Unrolled
	good    lower.Word      // the run has no fault and meets the universal specs
	visits  [][]lower.Visit // by hole: one for each unknown
	sums    map[lower.Word]sum
}

// unroll gives each hole its term in fixed, if that is not nil.
func (p *Problem) unroll(fixed []*term.Term) *unrolling {
	u := &unrolling{Circuit: p.Code.NewCircuit(p.Meter), problem: p, visits: make([][]lower.Visit, len(p.Holes)), sums: map[lower.Word]sum{}}
	questions := 0
	plan := lower.Plan{Rounds: p.Meter.MaxUnroll, Partial: true}
	plan.Hole = func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		return u.visit(h, situation, fixed[h.Index])
	}
	plan.Possible = func(w lower.Word) bool {
		questions++
		if questions > maxQuestions || len(u.Gates) > maxGates {
			return false
		}
		found, decided := repair.Satisfy(p.Meter, u.Circuit, w, conflicts)
		return found != nil || !decided
	}
	if p.Endless {
		plan.Rounds, plan.Possible = endlessRounds, nil
	}
	u.run = u.Unroll(plan)
	u.noteReached()
	meets := lower.True
	for _, f := range p.Formulas {
		if f.Universal() && u.run.Labels != nil {
			questions = 0
			meets = u.And(meets, u.Holds(f.Body, slices.Repeat([]*lower.Unrolled{u.run}, len(f.Prefix)), plan))
		}
	}
	u.good = u.And(u.Not(u.run.Fault), u.Or(u.Not(u.run.Valid), meets))
	return u
}

// visit returns the value of a hole. Visits with the same words for their view share an unknown.
func (u *unrolling) visit(h *frontend.Hole, situation []lower.Word, t *term.Term) (value, bad lower.Word) {
	v := u.problem.Holes[h.Index]
	switch {
	case len(u.Gates) > maxGates:
		u.problem.Meter.Stop("")
	case v == nil:
		return u.Constant(u.problem.Choices[h.Index]), lower.False
	case t != nil:
		return u.wire(v, t, situation)
	}
	for _, earlier := range u.visits[h.Index] {
		if slices.Equal(earlier.Situation[:v.Layout.Width], situation[:v.Layout.Width]) {
			return earlier.Value, u.outside(h, earlier.Value)
		}
	}
	value = u.unknown(h.Type)
	u.visits[h.Index] = append(u.visits[h.Index], lower.Visit{Hole: h, Value: value, Situation: situation})
	return value, u.outside(h, value)
}

// unknown returns a new word for a value of a type. The gates that read it rely on its range, so that holds every value
// that is later put in its place: for an integer, all that its bits can be.
func (u *unrolling) unknown(t frontend.Type) lower.Word {
	p := u.problem
	switch {
	case t.Kind == frontend.Int:
		return u.Input(lower.Enclose(t.Lo, t.Hi))
	case t.Kind != frontend.String:
		return u.Input(t.Lo, t.Hi)
	case p.Code.Program.JoinsStrings():
		p.Meter.Stop("") // there is no bound on those
	}
	return u.Input(0, int64(len(p.Code.Program.Strings)-1))
}

func (u *unrolling) outside(h *frontend.Hole, value lower.Word) lower.Word {
	if h.Type.Kind != frontend.Int {
		return lower.False
	}
	return u.Not(u.Within(value, h.Type.Lo, h.Type.Hi))
}

func (u *unrolling) noteReached() {
	for _, v := range u.run.Visits {
		list := u.visits[v.Hole.Index]
		if i := slices.IndexFunc(list, func(other lower.Visit) bool { return other.Value == v.Value }); i >= 0 {
			list[i].Reached = u.Or(list[i].Reached, v.Reached)
		}
	}
}

// wire returns the value that a term gives a hole, and when it has none that the hole can take.
func (u *unrolling) wire(v *term.Vocabulary, t *term.Term, situation []lower.Word) (value, bad lower.Word) {
	value, bad = (&term.Wiring{Circuit: u.Circuit}).Word(t, situation)
	place := v.Hole.Type
	place.Wraps = place.Wraps && v.Hole.Stored
	value, outside := u.Store(place, value)
	return value, u.Or(bad, outside)
}

// someVisits returns the first, a middle and the last visit to a hole.
func (u *unrolling) someVisits(hole int) []lower.Visit {
	all := slices.DeleteFunc(slices.Clone(u.visits[hole]), func(v lower.Visit) bool {
		return u.Gates[v.Value].Op != frontend.OpInput // its type has one value
	})
	if len(all) <= 3 {
		return all
	}
	return []lower.Visit{all[0], all[len(all)/2], all[len(all)-1]}
}

func (p *Problem) allOpen() *unrolling {
	if p.open == nil {
		p.open = p.unroll(make([]*term.Term, len(p.Holes)))
	}
	return p.open
}

// Proposals yields a term for each hole, by its index, or nil for one of which nothing is demanded that it could meet.
func (p *Problem) Proposals() iter.Seq[[]*term.Term] {
	inTurn := func(byBounds bool) func() []*term.Term {
		return func() []*term.Term { return p.inTurn(byBounds) }
	}
	return func(yield func([]*term.Term) bool) {
		for _, propose := range []func() []*term.Term{p.allOpen().digitTerms, p.allOpen().linearTerms, inTurn(false), inTurn(true)} {
			terms := propose()
			if slices.ContainsFunc(terms, func(t *term.Term) bool { return t != nil }) && !yield(terms) {
				return
			}
		}
	}
}

// nextHole returns the place among some holes of the first that has just one value whatever the others do, and else of the
// first that has a term at all, or -1.
func (u *unrolling) nextHole(open []int, byBounds bool) (next int, first *term.Term) {
	next = -1
	for i, hole := range open {
		t, forced := u.cases(hole, byBounds)
		if t != nil && forced {
			return i, t
		} else if t != nil && next < 0 {
			next, first = i, t
		}
	}
	return next, first
}

// inTurn fills whichever hole has a demand on it whatever the open ones do, and goes on with that one fixed. Where none is,
// a hole keeps its intended expression, or else takes zero, in the hope that this determines the others.
// byBounds is as for eliminated, and is worth a try only with a few holes.
func (p *Problem) inTurn(byBounds bool) []*term.Term {
	const maxGuesses = 4 // each costs a pass over the holes
	fixed, derived := make([]*term.Term, len(p.Holes)), make([]*term.Term, len(p.Holes))
	var open []int
	for i, v := range p.Holes {
		if v != nil {
			open = append(open, i)
		}
	}
	if byBounds && (len(open) < 2 || len(open) > maxEliminatedByCases+1) {
		return nil
	}
	u, guesses := p.allOpen(), 0
	for len(open) > 0 && guesses <= maxGuesses {
		next, t := u.nextHole(open, byBounds)
		if next >= 0 {
			fixed[open[next]], derived[open[next]] = t, t
		} else {
			next = max(slices.IndexFunc(open, func(hole int) bool { return p.Holes[hole].Intended != nil }), 0)
			fixed[open[next]] = p.Holes[open[next]].Start()
			guesses++
		}
		open = slices.Delete(open, next, next+1)
		if len(open) > 0 {
			u = p.unroll(fixed)
		}
	}
	return derived
}
