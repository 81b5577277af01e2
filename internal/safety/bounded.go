package safety

import (
	"math"

	"darn/internal/solver/aig"
	"darn/internal/solver/sat"
)

// An unrolling is some steps of a system, one after another in a graph of their own.
type unrolling struct {
	*aig.Graph
	system *system
	starts aig.Bit
	state  []aig.Bit   // the latches after the last step
	chosen [][]aig.Bit // the choices of the start, if it has one, and of each step
}

// A step is the conditions of a system at one time.
type step struct {
	counts, goesOn, bad aig.Bit
}

// fromStart returns no steps yet from a first state.
func (s *system) fromStart(w *worker) *unrolling {
	u := &unrolling{Graph: aig.New(w.meter), system: s}
	c := newCopier(s.Graph, u.Graph)
	for _, l := range s.latches {
		u.state = append(u.state, c.copy(l.first))
	}
	u.starts = c.copy(s.starts)
	u.chosen = append(u.chosen, c.copied(s.choices))
	return u
}

// fromAnywhere returns no steps yet from any state.
func (s *system) fromAnywhere(w *worker) *unrolling {
	u := &unrolling{Graph: aig.New(w.meter), system: s, starts: aig.One}
	for range s.latches {
		u.state = append(u.state, u.Variable())
	}
	return u
}

func (u *unrolling) addStep(w *worker) step {
	s := u.system
	w.spendOnNodes(s.Len())
	c := newCopier(s.Graph, u.Graph)
	for i, l := range s.latches {
		c.bind(l.now, u.state[i])
	}
	u.state = make([]aig.Bit, len(s.latches))
	for i, l := range s.latches {
		u.state[i] = c.copy(l.next)
	}
	added := step{counts: u.And(c.copy(s.known), c.copy(s.given)), goesOn: c.copy(s.goesOn), bad: c.copy(s.bad)}
	u.chosen = append(u.chosen, c.copied(s.choices))
	return added
}

// These end an unrolling before it takes the memory that the other engines need. The steps are enough for a counter of
// 16 bits to wrap, and leave a counterexample that can still be shown.
const (
	maxUnrolledNodes  = 1_000_000
	maxUnrolledValues = 30_000_000 // latches and choices, in all steps together
	maxUnrolledSteps  = 100_000
)

func (u *unrolling) isFull() bool {
	steps := len(u.chosen)
	return u.Len() > maxUnrolledNodes || steps > maxUnrolledSteps || steps*(len(u.state)+len(u.system.choices)) > maxUnrolledValues
}

// canBeBad adds a step, and asks whether it can be bad.
func (u *unrolling) canBeBad(w *worker, f *aig.Formula, patience int) (step, sat.Result) {
	size, added := f.Size(), u.addStep(w)
	assert(f, added.counts)
	if added.bad == aig.Zero {
		return added, sat.Unsatisfiable
	}
	bad := f.Lit(added.bad)
	w.spend(f.Size() - size)
	return added, w.solve(f, patience, bad)
}

// deepen is bounded model checking: it asks for a bad step after no others, then after one, and so on.
func deepen(w *worker, s *system, g *goal) { deepenWith(math.MaxInt, w, s, g) }

// skim is deepen for a path that need not be a shortest one. That a loop of nine steps cannot let ten processes run is the
// pigeonhole principle, which is hard for a solver, while a longer loop is easy to find.
func skim(w *worker, s *system, g *goal) {
	const conflictsPerStep = 300
	deepenWith(conflictsPerStep, w, s, g)
}

func deepenWith(patience int, w *worker, s *system, g *goal) {
	u := s.fromStart(w)
	f := aig.NewFormula(u.Graph)
	defer f.Solver.Close()
	assert(f, u.starts)
	for !u.isFull() {
		last, result := u.canBeBad(w, f, patience)
		if result == sat.Satisfiable {
			var p path
			for _, bits := range u.chosen {
				p = append(p, chosen(f, bits))
			}
			g.reach(w, p, "bounded model checking")
			return
		}
		assert(f, last.bad.Not(), last.goesOn) // a path ends with its first bad step
	}
}

// maxInduction is the most steps that k-induction assumes. Where more are needed, IC3 does better.
const maxInduction = 32

// induce is k-induction: it looks for a k such that no k good steps, from any state, are followed by a bad one.
func induce(w *worker, s *system, g *goal) {
	u := s.fromAnywhere(w)
	f := aig.NewFormula(u.Graph)
	defer f.Solver.Close()
	for k := 0; k <= maxInduction && !u.isFull(); k++ {
		last, result := u.canBeBad(w, f, math.MaxInt)
		if result == sat.Satisfiable {
			assert(f, last.bad.Not(), last.goesOn)
			continue
		}
		base, hypothesis := s.fromStart(w), s.fromAnywhere(w)
		if w.possible(base.Graph, base.Any(base.firstBad(w, k))) {
			return // deepen will find that
		}
		if w.possible(hypothesis.Graph, hypothesis.firstBad(w, k+1)[k]) {
			w.defect("a proof by induction did not stand a second check")
		}
		g.prove("induction")
		return
	}
}

// firstBad adds some steps, and returns for each that it is reached and is the first bad one.
func (u *unrolling) firstBad(w *worker, steps int) (first []aig.Bit) {
	reached := u.starts
	for range steps {
		added := u.addStep(w)
		first = append(first, u.All(reached, added.counts, added.bad))
		reached = u.All(reached, added.counts, added.bad.Not(), added.goesOn)
	}
	return first
}
