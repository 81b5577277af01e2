package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// assess works out whether the best candidate could depart less. It cannot if it never departs. Nor can it
// if each run that departs would fail with the intended values, and visits holes just once: then every
// valid filling reaches that situation and departs in it.
func (s *Search) assess() {
	if !s.intends() {
		s.settled, s.needful = true, false
		return
	} else if s.checker != nil {
		s.settled, s.needful = false, false
		return
	}
	circuit := s.code.NewCircuit(s.meter)
	fill := s.symbolic(circuit, s.best, nil)
	run := repair.NewProver(s.meter, circuit, fill).Run(0)
	departs := s.anyVisit(circuit, run, func(w *term.Wiring, h *hole, v lower.Visit) lower.Word {
		return h.departure(w, s.bestTerm(h), v.Situation)
	})
	mayDepart := s.sample(circuit, run, departs)
	s.settled, s.needful = !mayDepart, false
	if s.settled {
		return
	}
	meant, fails := s.asIntended(circuit, run, fill)
	mayDepartNeedlessly := s.sample(circuit, run, circuit.And(departs, circuit.Not(fails)))
	s.needful = !mayDepartNeedlessly
	s.settled = s.needful && visitOneHoleOnce(run, meant)
}

// intends reports whether any hole has an intended expression.
func (s *Search) intends() bool {
	return slices.ContainsFunc(s.holes, func(h *hole) bool { return h.Hole.Intended != nil })
}

// asIntended returns the run that has the inputs of another, where each hole takes its intended value if it has
// one. fails says when that run faults, or alone breaks a universal spec.
func (s *Search) asIntended(circuit *lower.Circuit, run *lower.Unrolled, fill filler) (meant *lower.Unrolled, fails lower.Word) {
	plan := lower.Plan{Like: run, Rounds: min(testRounds, s.meter.MaxUnroll), Partial: true}
	plan.Hole = func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		if h.Intended == nil {
			return fill(h, situation)
		}
		return s.byIndex[h.Index].intent(circuit, situation)
	}
	meant = circuit.Unroll(plan)
	plan.Rounds = s.meter.MaxUnroll
	breaksSpec := lower.False
	for _, f := range s.formulas() {
		if f.Universal() {
			traces := slices.Repeat([]*lower.Unrolled{meant}, len(f.Prefix))
			breaksSpec = circuit.Or(breaksSpec, circuit.Not(circuit.Holds(f.Body, traces, plan)))
		}
	}
	return meant, circuit.Or(meant.Fault, circuit.And(meant.Valid, breaksSpec))
}

// visitOneHoleOnce reports whether a run and its intended twin have two visits between them, and those to the
// same hole. The ?{...} holes do not count, since they never depart.
func visitOneHoleOnce(run, meant *lower.Unrolled) bool {
	isChoice := func(v lower.Visit) bool { return v.Hole.Choices != nil }
	open := slices.DeleteFunc(slices.Concat(run.Visits, meant.Visits), isChoice)
	return len(open) == 2 && open[0].Hole == open[1].Hole
}
