package synth

import (
	"errors"
	"fmt"
	"slices"

	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

const (
	// maxOpenTests bounds the tests that leave a read open. They turn no candidate down, so each would add another.
	maxOpenTests = 32
	// fewTests is the number of tests up to which any is welcome.
	fewTests = 8
)

func (s *Search) formulas() []*lower.Formula {
	var formulas []*lower.Formula
	for _, i := range s.specs {
		formulas = append(formulas, s.code.Formulas[i])
	}
	return formulas
}

// attempt makes a candidate the best if it is valid.
func (s *Search) attempt(c candidate) bool {
	s.meter.Tick()
	s.tried++
	if !s.plausible(c) || !s.prove(c) {
		return false
	}
	s.best, s.current = c, c
	return true
}

// prove reports whether a candidate is valid, and new. A counterexample may become a test.
func (s *Search) prove(c candidate) (valid bool) {
	if s.checker != nil {
		return s.check(c) && s.isNew(c)
	}
	text := fmt.Sprint(c.choices, c.hashes())
	if tried, isHard := s.hard[text]; isHard && s.conflicts != 0 && s.conflicts <= tried {
		s.undecided = true
		return false
	}
	circuit := s.code.NewCircuit(s.meter)
	var found *repair.Counterexample
	s.meter.MaxConflicts = s.conflicts
	err := s.meter.Do(func() {
		prover := repair.NewProver(s.meter, circuit, s.symbolic(circuit, c, nil))
		found = prover.Check(s.formulas()...)
	})
	s.meter.MaxConflicts = 0
	s.work += workPerProof + workPerProofGate*len(circuit.Gates)
	var limit *lower.Limit
	switch {
	case errors.As(err, &limit):
		s.undecided = true
		s.hard[text] = s.conflicts
		s.obstacle = fmt.Sprintf("; the candidate %s could not be decided: %s", s.quoted(c), limit.Reason)
		s.work += workPerUndecidedProof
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
func (s *Search) learn(found *repair.Counterexample, fill valuation) (refutes bool) {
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
		s.work += workPerUnfinishedLoop
		s.undecided = true
	} else if t.spec >= 0 {
		t.spec = s.specs[t.spec]
	}
	// Runs that lack a witness refute nothing when played. A few still help to tell terms apart.
	refutes = !s.passes(t, fill)
	if refutes || len(s.tests) < fewTests {
		s.tests = slices.Insert(s.tests, 0, t)
	}
	return refutes
}

// isNew reports whether a valid candidate behaves differently from each earlier solution.
func (s *Search) isNew(c candidate) bool {
	differs := func(w *term.Wiring, h *hole, v lower.Visit) lower.Word {
		value, bad := w.Word(c.terms[h.place], v.Situation)
		return w.Or(bad, w.Not(w.Equal(h.stored(w.Circuit, value), h.stored(w.Circuit, v.Value))))
	}
	for _, old := range s.earlier {
		if slices.Equal(old.choices, c.choices) && !s.somewhere(old, differs) {
			return false
		}
	}
	return true
}
