// Package synth finds fillings for a sketch whose states are too many to list.
//
// It learns from counterexamples. A candidate must first pass the tests, which are the runs that refuted
// earlier candidates; that takes microseconds. Only then is it proved on all runs, or refuted by a new
// test. Candidates come from edits of the intended expression, from templates whose constants SAT solves
// for, from enumeration by size, and from fitting conditionals to the tests. A valid candidate is then
// replaced by any that departs in fewer situations, or in as few and is smaller.
//
// Running out of candidates proves nothing. The only proof of "no repair" is that no table of values at
// all passes the tests.
//
// The verdicts and claims rest on these files:
//
//	synth.go         settles the ?{...} holes, and says what is claimed of a solution
//	candidate.go     gives the holes a candidate's values, in a run or in a circuit
//	prove.go         proves a candidate valid, or learns a test
//	replay.go        plays the tests
//	refute.go        proves and explains "no repair"
//	fewest.go        proves that departures are necessary, or the fewest
//	departures.go    compares where two terms depart
//
// The others decide which candidates are tried:
//
//	find.go          looks for a first valid candidate, tier by tier
//	terms.go         lists the terms for a hole
//	templates.go     solves for constants
//	conditionals.go  fits conditionals to the tests
//	improve.go       looks for a better candidate
//	tune.go          moves its constants
//	samples.go       draws the sample runs
//	work.go          holds the budgets, and what is charged to them
package synth

import (
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// A Solution fills every hole. Its fields mean what those of backend.Solution do.
type Solution struct {
	Fillings                           []Filling
	Fewest, Smallest, Necessary, Doubt bool
}

// A Filling is the expression for one hole, and in how many situations of the sample runs that departs.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
	Sampled             bool // always
}

// A Search looks for solutions of one sketch.
type Search struct {
	meter    *lower.Meter
	code     *lower.Code
	specs    []int // those that count
	holes    []*hole
	byIndex  []*hole // nil for ?{...}
	choices  []int64 // by hole; may be unsettled
	random   *rand.Rand
	runner   *lower.Runner
	players  []*lower.Player
	literals []int64

	tests     []*test
	samples   []lower.Script
	earlier   []candidate // solutions already returned
	current   candidate
	best      candidate
	settled   bool // no valid candidate departs less than best
	needful   bool // best departs only where the intended values fail
	conflicts int
	outcomes  int
	openTests int // counterexamples that were a where that nothing satisfies
	work      int
	tried     int
	obstacle  string // why some candidate could not be decided
	undecided bool   // some candidate was turned down without proof
}

// unsettled stands for the choice of a ?{...} that may still be any.
const unsettled = -1

type hole struct {
	*term.Vocabulary
	assembled []*term.Term // what fromSketch returns
	edited    []*term.Term // what edits returns
	place     int          // in a candidate
	points    []point
	// departing says for each point whether the term last compared with departs there.
	compared  *term.Term
	departing []bool
}

// New prepares to fill a sketch so that it meets some of its specs.
func New(m *lower.Meter, code *lower.Code, specs []int) *Search {
	m.Phase("searching")
	holes := code.Program.Holes
	s := &Search{
		meter: m, code: code, specs: specs, random: rand.New(rand.NewPCG(1, 2)), runner: code.Runner(m),
		byIndex: make([]*hole, len(holes)), choices: make([]int64, len(holes)), literals: []int64{0, 1},
	}
	for i, h := range holes {
		if h.Choices != nil {
			continue
		}
		open := &hole{Vocabulary: term.NewVocabulary(code, h), place: len(s.holes)}
		open.addRare()
		s.holes = append(s.holes, open)
		s.byIndex[i] = open
		for _, c := range open.Constants {
			if c.Type.Kind == frontend.Int && !slices.Contains(s.literals, c.Value) {
				s.literals = append(s.literals, c.Value)
			}
		}
	}
	return s
}

// addRare adds the neighbours of the program's constants, since off by one is the commonest slip.
func (h *hole) addRare() {
	const (
		largestCommon = 2  // every vocabulary has 0, 1 and 2
		maxKept       = 32 // of the vocabulary's own rare constants, since each is a candidate
	)
	var near []int64
	for _, c := range h.Constants {
		if c.Type.Kind == frontend.Int && c.Value > largestCommon {
			near = append(near, c.Value-1, c.Value+1)
		}
	}
	h.Rare = append(near, h.Rare[:min(len(h.Rare), maxKept)]...)
}

// Next returns the best solution found that behaves differently from those before. It returns nil if it
// proves that there is no solution at all, and stops the meter if it just finds none.
func (s *Search) Next() *Solution {
	// Every choice gets a quick search before any gets a long one.
	found, doubt := s.choose(smallTier, mediumTier)
	if !found && doubt {
		found, doubt = s.choose(largeTier)
	}
	if found {
		s.earlier = append(s.earlier, s.best)
		return s.solution(doubt)
	}
	if doubt || s.earlier != nil {
		s.meter.Stop("no filling was found among %d candidates (edits of the intended expressions, templates with solved constants, "+
			"expressions of up to %d symbols, and conditionals fitted to %d counterexamples), and no proof that there is none%s",
			s.tried, largeTier.size, len(s.tests), s.obstacle)
	}
	return nil
}

// choose searches some tiers with each way to settle the ?{...} holes, earliest first. doubt says that it
// passed one over without proof.
func (s *Search) choose(tiers ...tier) (found, doubt bool) { return s.chooseFrom(0, tiers) }

// chooseFrom is choose with the choices before hole i settled.
func (s *Search) chooseFrom(i int, tiers []tier) (found, doubt bool) {
	holes := s.code.Program.Holes
	if i == len(holes) {
		filled, hopeless := s.fill(tiers)
		return filled, !filled && !hopeless
	}
	if holes[i].Choices == nil {
		return s.chooseFrom(i+1, tiers)
	}
	for choice := range holes[i].Choices {
		s.choices[i] = int64(choice)
		s.unsettleFrom(i + 1)
		if i+1 < len(holes) && s.testsRefuteChoices() {
			continue // passed over with proof
		}
		filled, doubted := s.chooseFrom(i+1, tiers)
		doubt = doubt || doubted
		if filled {
			return true, doubt
		}
	}
	return false, doubt
}

// unsettleFrom leaves the choices open from hole i on.
func (s *Search) unsettleFrom(i int) {
	for ; i < len(s.choices); i++ {
		s.choices[i] = unsettled
	}
}

// testsRefuteChoices reports whether the tests so far rule out every filling with the settled choices.
func (s *Search) testsRefuteChoices() bool {
	return len(s.tests) > 0 && s.noTablePasses(s.tests, shortRefutation.conflicts)
}

// Hopeless reports whether it can prove that no filling is valid.
func (s *Search) Hopeless() bool {
	s.unsettleFrom(0)
	return s.refute(longRefutation)
}

// solution describes the best candidate. doubt says that a choice was passed over without proof.
func (s *Search) solution(doubt bool) *Solution {
	fewest := s.settled && !doubt
	out := &Solution{Fewest: fewest, Smallest: fewest, Necessary: s.needful, Doubt: doubt}
	s.resample(s.best)
	for i, h := range s.code.Program.Holes {
		if h.Choices != nil {
			out.Fillings = append(out.Fillings, Filling{Expr: h.Choices[s.best.choices[i]], Sampled: true})
			continue
		}
		open := s.byIndex[i]
		t := s.bestTerm(open)
		filled := Filling{Expr: open.Filling(t), Situations: len(open.points), Sampled: true}
		for _, p := range open.points {
			if open.departs(t, p.situation) {
				filled.Changed++
			}
		}
		out.Fillings = append(out.Fillings, filled)
		// This search passes terms over without proof, so only a single symbol is known to be smallest.
		out.Smallest = out.Smallest && filled.Expr.Size() == 1
	}
	return out
}
