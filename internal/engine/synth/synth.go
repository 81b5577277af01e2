// Package synth finds fillings for a sketch whose states are not listed.
//
// It first lets package derive build an answer from what the sketch demands. Where that is not enough, as with a spec
// on several runs, it combines the author's own expressions with those that derive lifts from the specs, and only then
// turns to solving for constants and to enumeration by size.
//
// It learns from counterexamples. A candidate must pass the tests, which are the runs that refuted earlier candidates;
// that takes microseconds. Only then is it proved on all runs, or refuted by a new test. Those that pass are taken in
// the order of their cost, which is how often they depart on sample runs, so the first valid one is already close.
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
//	shallow.go       says what the first rounds of runs show, where they cannot be unrolled
//	fewest.go        proves that departures are necessary, or the fewest
//	departures.go    compares where two terms depart
//
// The others decide which candidates are tried:
//
//	find.go          looks for a first valid candidate, tier by tier
//	climb.go         mends one hole of several at a time
//	material.go      gathers the author's values and conditions for a hole
//	terms.go         lists terms that are made of those, or enumerated
//	cost.go          says which of two terms is the better
//	trajectory.go    follows the samples under a candidate, to see what it really changes
//	closest.go       takes the cheapest valid term for a hole, or pair of terms for two
//	guard.go         fits a condition under which the intended expression can stay
//	constants.go     solves for constants
//	templates.go     lists terms with unknown constants
//	conditionals.go  fits conditionals of enumerated terms to the tests
//	improve.go       looks for a better candidate
//	rare.go          asks the solver for gains that no sample shows
//	shorten.go       looks for a lighter term that loses nothing
//	tune.go          moves the constants of the best term
//	visible.go       tells whether a difference between two candidates shows
//	samples.go       draws the sample runs
//	reserve.go       makes more tests of them
//	fuel.go          gives up runs that seem not to end
//	endless.go       lets a checker stand in for unrolling
//	stray.go         keeps counters that have nothing to do with a hole out of a lively filling
//	advice.go        says what was tried, and what would help
//	work.go          holds the budgets, and what is charged to them
package synth

import (
	"errors"
	"slices"

	"darn/frontend"
	"darn/internal/draw"
	"darn/internal/engine/synth/derive"
	"darn/internal/limit"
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
	source   *draw.Source
	runner   *lower.Runner
	players  []*lower.Player
	literals []int64
	checker  Checker         // nil if the sketch is unrolled
	horizon  int             // the steps after which a sample run is cut off, or 0
	problem  *derive.Problem // for the present choices
	shown    *lower.Code     // the sketch with all that it prints; see visible.go

	stamina
	courses []*course      // the latest
	lively  bool           // no candidate may leave a hole idle
	inputs  []*lower.Input // that sample runs have met
	drawn   bool           // the samples are there
	reserve []*test
	stocked int // samples that the reserve is made of

	// Wide says that a checker's sketch is too wide for a table, so that this search must do all that it can.
	Wide bool
	// IntendedIsOpen says that the checker has already failed on the intended expressions.
	IntendedIsOpen bool
	concerned      map[*frontend.Var]bool // see stray.go
	unproved       []candidate            // that the checker could not decide
	verdicts       []verdict

	// Interrupted says that time ran out while the last solution was being improved.
	Interrupted bool

	tests      []*test
	samples    []lower.Script
	earlier    []candidate // solutions already returned
	current    candidate
	best       candidate
	settled    bool // no valid candidate departs less than best
	needful    bool // best departs only where the intended values fail
	unassessed bool // best has changed since settled and needful were worked out
	listedSize int  // of the largest terms that were enumerated
	conflicts  int
	outcomes   int
	openTests  int // counterexamples that were a where that nothing satisfies
	work       int
	tried      int
	hard       map[string]int // the conflicts within which some candidates could not be decided
	obstacle   string         // why some candidate could not be decided
	undecided  bool           // some candidate was turned down without proof
}

// unsettled stands for the choice of a ?{...} that may still be any.
const unsettled = -1

type hole struct {
	*term.Vocabulary
	material
	place     int  // in a candidate
	looks     int  // at whether a shorter term shows, in this round of shortening
	revisited bool // some run visits it more than once
	points    []point
	departing map[*term.Term]tested
}

// New prepares to fill a sketch so that it meets some of its specs.
func New(m *lower.Meter, code *lower.Code, specs []int) *Search {
	m.Phase("searching")
	holes := code.Program.Holes
	s := &Search{
		meter: m, code: code, specs: specs, runner: code.Runner(m),
		byIndex: make([]*hole, len(holes)), choices: make([]int64, len(holes)), literals: []int64{0, 1}, hard: map[string]int{},
	}
	for i, h := range holes {
		if h.Choices != nil {
			continue
		}
		open := &hole{Vocabulary: term.NewVocabulary(code, h), place: len(s.holes), departing: map[*term.Term]tested{}}
		open.addRare()
		s.holes = append(s.holes, open)
		s.byIndex[i] = open
		for _, c := range open.Constants {
			if c.Type.Kind == frontend.Int && !slices.Contains(s.literals, c.Value) {
				s.literals = append(s.literals, c.Value)
			}
		}
	}
	s.source = draw.New(s.literals)
	return s
}

// addRare adds the neighbours of the program's constants, since off by one is the commonest slip, and the masks
// that a constant may be.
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
	if h.isConstant() && h.WorksOnBits() {
		for ones := int64(1); ones > 0 && ones < h.Hole.Type.Hi; ones = ones<<1 | 1 {
			near = append(near, ones, h.Hole.Type.Hi&^ones)
		}
	}
	h.Rare = append(near, h.Rare[:min(len(h.Rare), maxKept)]...)
}

// Next returns the best solution found that behaves differently from those before. It returns nil if it
// proves that there is no solution at all, and stops the meter if it just finds none.
func (s *Search) Next() *Solution {
	var found, doubt bool
	err := s.meter.Do(func() {
		found = s.checker != nil && s.intends() && s.chooseLively()
		doubt = found && slices.ContainsFunc(s.best.choices, func(choice int64) bool { return choice > 0 })
		// Every choice gets a quick search before any gets a long one.
		if !found {
			found, doubt = s.choose(smallTier, mediumTier)
		}
		if !found && doubt && s.Wide {
			found, doubt = s.choose(wideTier)
		} else if !found && doubt && s.checker == nil {
			found, doubt = s.choose(solvedTier, largeTier, lastTier)
		}
	})
	var reached *lower.Limit
	if err != nil && !errors.As(err, &reached) {
		err = &limit.Unfinished{Cause: err, Progress: s.account()}
	}
	limit.Must(s.meter, err)
	if found {
		s.earlier = append(s.earlier, s.best)
		return s.solution(doubt)
	}
	if doubt || s.earlier != nil {
		s.meter.Stop("%s", s.account())
	}
	return nil
}

// Lively returns a solution of a sketch with a checker that leaves no hole idle, or nil if a short search finds none.
func (s *Search) Lively() *Solution {
	if !s.chooseLively() {
		return nil
	}
	return s.solution(true)
}

func (s *Search) chooseLively() bool {
	s.lively = true
	defer func() { s.lively = false }()
	found, _ := s.choose(livelyTier)
	return found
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
	return s.checker == nil && len(s.tests) > 0 && s.noTablePasses(s.tests, shortRefutation.conflicts)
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
	const fewSamples = 16 // enough to tell that runs reach a hole, where none can depart
	var samples []lower.Script
	if s.drawn || s.intends() {
		s.drawSamples(s.best)
		samples = s.samples
	} else {
		samples = s.draw(s.best, fewSamples)
	}
	for i, e := range s.expressions(s.best) {
		filled := Filling{Expr: e, Sampled: true}
		if h := s.byIndex[i]; h != nil {
			s.findPointsOf(samples, h, []candidate{s.best})
			filled.Changed, filled.Situations = s.departures(h, s.bestTerm(h)).Count(), len(h.points)
			// This search passes terms over without proof, so only a single symbol is known to be smallest.
			out.Smallest = out.Smallest && e.Size() == 1
		}
		out.Fillings = append(out.Fillings, filled)
	}
	return out
}
