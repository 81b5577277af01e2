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
package synth

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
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
	choices  []int64 // by hole; -1 leaves a ?{...} open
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

// A candidate has a term for each hole that is not ?{...}, and the choices for those that are.
type candidate struct {
	terms   []*term.Term
	choices []int64
}

type hole struct {
	*term.Vocabulary
	assembled []*term.Term // what written returns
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
		s.holes, s.byIndex[i] = append(s.holes, open), open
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
	var near []int64
	for _, c := range h.Constants {
		if c.Type.Kind == frontend.Int && c.Value > 2 {
			near = append(near, c.Value-1, c.Value+1)
		}
	}
	h.Rare = append(near, h.Rare[:min(len(h.Rare), 32)]...)
}

// Next returns the best solution found that behaves differently from those before. It returns nil if it
// proves that there is no solution at all, and stops the meter if it just finds none.
func (s *Search) Next() *Solution {
	// Every choice gets a quick search before any gets a long one.
	found, doubt := s.choose(0, 2)
	if !found && doubt {
		found, doubt = s.choose(2, len(tiers))
	}
	if found {
		s.earlier = append(s.earlier, s.best)
		return s.solution(doubt)
	}
	if doubt || s.earlier != nil {
		s.meter.Stop("no filling was found among %d candidates (edits of the intended expressions, templates with solved constants, "+
			"expressions of up to %d symbols, and conditionals fitted to %d counterexamples), and no proof that there is none%s",
			s.tried, tiers[len(tiers)-1].size, len(s.tests), s.obstacle)
	}
	return nil
}

// choose searches some of the tiers with each way to settle the ?{...} holes, earliest first. doubt says
// that it passed one over without proof.
func (s *Search) choose(from, to int) (found, doubt bool) {
	holes := s.code.Program.Holes
	var choose func(i int) bool
	choose = func(i int) bool {
		if i < len(holes) && holes[i].Choices == nil {
			return choose(i + 1)
		} else if i == len(holes) {
			found, hopeless := s.fill(from, to)
			doubt = doubt || !found && !hopeless
			return found
		}
		for choice := range holes[i].Choices {
			if s.choices[i] = int64(choice); i+1 < len(holes) && s.hopelessFrom(i+1) {
				continue
			}
			if choose(i + 1) {
				return true
			}
		}
		return false
	}
	found = choose(0)
	return found, doubt
}

// hopelessFrom reports whether the tests rule out every way to settle the choices from hole i on.
func (s *Search) hopelessFrom(i int) bool {
	for ; i < len(s.choices); i++ {
		s.choices[i] = -1
	}
	return len(s.tests) > 0 && s.table(s.tests, shortRefutation.conflicts) == nil
}

// Hopeless reports whether it can prove that no filling is valid.
func (s *Search) Hopeless() bool {
	for i := range s.choices {
		s.choices[i] = -1
	}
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
		t := open.Tidy(s.best.terms[open.place])
		filled := Filling{Expr: t.Expr(s.code), Situations: len(open.points), Sampled: true}
		for _, p := range open.points {
			if open.departs(t, p.situation) {
				filled.Changed++
			}
		}
		out.Fillings, out.Smallest = append(out.Fillings, filled), out.Smallest && t.Size == 1
	}
	return out
}

func (c candidate) with(h *hole, t *term.Term) candidate {
	c.terms = slices.Clone(c.terms)
	c.terms[h.place] = t
	return c
}

// concrete returns the values that a candidate gives the holes.
func (s *Search) concrete(c candidate) func(*frontend.Hole, []int64) int64 {
	return func(h *frontend.Hole, situation []int64) int64 {
		if open := s.byIndex[h.Index]; open != nil {
			return c.terms[open.place].Eval(situation)
		}
		return c.choices[h.Index]
	}
}

// A filler gives holes their values in a circuit.
type filler = func(*frontend.Hole, []lower.Word) (value, bad lower.Word)

func (s *Search) symbolic(circuit *lower.Circuit, c candidate, unknowns map[*term.Term]lower.Word) filler {
	return func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		open := s.byIndex[h.Index]
		if open == nil {
			return circuit.Constant(c.choices[h.Index]), lower.False
		}
		value, bad = (&term.Wiring{Circuit: circuit, Unknowns: unknowns}).Word(c.terms[open.place], situation)
		if !h.Stored {
			bad = circuit.Or(bad, circuit.Not(circuit.Within(value, h.Type.Lo, h.Type.Hi)))
		}
		return value, bad
	}
}

func (s *Search) formulas() []*lower.Formula {
	var formulas []*lower.Formula
	for _, i := range s.specs {
		formulas = append(formulas, s.code.Formulas[i])
	}
	return formulas
}

// prove reports whether a candidate is valid. If it is not, there is a new test.
func (s *Search) prove(c candidate) (valid bool) {
	if s.found() && s.faultsOnSample(c) {
		return false
	}
	circuit := s.code.NewCircuit(s.meter)
	var found *repair.Counterexample
	var limit *lower.Limit
	s.meter.MaxConflicts = s.conflicts
	err := s.meter.Do(func() { found = repair.NewProver(s.meter, circuit, s.symbolic(circuit, c, nil)).Check(s.formulas()...) })
	s.meter.MaxConflicts = 0
	s.work += 300_000 + 2000*len(circuit.Gates)
	switch {
	case errors.As(err, &limit):
		s.undecided = true
		s.obstacle, s.work = "; one candidate could not be decided: "+limit.Reason, s.work+tiers[0].work/3
	case err != nil:
		s.meter.Abort(err)
	case found == nil:
		return s.isNew(c)
	default:
		s.learn(found, s.checked(c))
	}
	return false
}

// learn makes a test of a counterexample to some values of the holes, and reports whether they fail it.
func (s *Search) learn(found *repair.Counterexample, fill func(*frontend.Hole, []int64) int64) (refutes bool) {
	t := &test{spec: found.Spec, scripts: found.Scripts}
	if t.leavesOpen() {
		s.openTests++
		if s.openTests > maxOpenTests {
			return false
		}
		s.tests = append(s.tests, t) // last, since only a circuit can fail it
		return true
	}
	if found.Unfinished != nil {
		s.obstacle = fmt.Sprintf("; with some, the loop on line %d may go round more than %d times, which --max-unroll raises",
			found.Unfinished.Line(), s.meter.MaxUnroll)
		s.work += tiers[0].work / 4
		s.undecided = true
	} else if t.spec >= 0 {
		t.spec = s.specs[t.spec]
	}
	// Runs that lack a witness refute nothing when played. A few still help to tell terms apart.
	if refutes = !s.passes(t, fill); refutes || len(s.tests) < 8 {
		s.tests = slices.Insert(s.tests, 0, t)
	}
	return refutes
}

// isNew reports whether a valid candidate behaves differently from each earlier solution.
func (s *Search) isNew(c candidate) bool {
	return !slices.ContainsFunc(s.earlier, func(old candidate) bool {
		return slices.Equal(old.choices, c.choices) && !s.somewhere(old, func(w *term.Wiring, h *hole, v lower.Visit) lower.Word {
			value, bad := w.Word(c.terms[h.place], v.Situation)
			return w.Or(bad, w.Not(w.Equal(h.stored(w.Circuit, value), h.stored(w.Circuit, v.Value))))
		})
	})
}
