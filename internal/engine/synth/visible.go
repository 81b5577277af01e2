package synth

import (
	"slices"

	"darn/internal/term"
	"darn/lower"
)

// A term can depart less without anybody being able to tell, as when it leaves a loop early, but only in the last
// round. Such a gain is not worth a longer term.

// unseen reports whether a term departs beyond the best only where that makes no difference that a sample run shows,
// although departing does show elsewhere.
func (s *Search) unseen(h *hole, t *term.Term) bool {
	// A run that is cut off may show it later, and the two codes number the strings that a run joins differently.
	if h.Intended == nil || s.checker != nil || s.code.Program.JoinsStrings() {
		return false
	}
	departing := s.departures(h, s.bestTerm(h))
	lost := s.departures(h, t).Minus(departing)
	return !lost.Empty() && !s.shows(h, lost, s.best.with(h, t)) && s.shows(h, departing, s.best.with(h, h.Intended))
}

// shows reports whether a candidate behaves otherwise than the best, without a fault, on the run of one of some points or
// on one like it. A run that a solver found may hide the difference behind its zeros.
func (s *Search) shows(h *hole, points term.Rows, c candidate) bool {
	const leastRuns, mostPoints = 48, 48
	list := slices.Collect(points.All())
	list = list[:min(len(list), mostPoints)]
	for i := 0; len(list) > 0 && i < max(len(list), leastRuns); i++ {
		script := h.points[list[i%len(list)]].script
		if i >= len(list) {
			script = s.mutant(script)
		}
		inputs := s.inputsOf(script)
		before, valid := s.behaviour(s.best, inputs)
		if after, faultless := s.behaviour(c, inputs); valid && faultless && !slices.Equal(before, after) {
			return true
		}
	}
	return false
}

// A recorder is a player that keeps the values of the inputs in the order in which they are read.
type recorder struct {
	*lower.Player
	values *[]int64
}

func (r recorder) Input(input *lower.Input, attempt int, values []int64) bool {
	given := r.Player.Input(input, attempt, values)
	*r.values = append(*r.values, values...)
	return given
}

func (s *Search) inputsOf(script lower.Script) (values []int64) {
	p := &lower.Player{Script: script, Fill: s.concrete(s.best), Spec: onlyFaults}
	s.runner.Execute(recorder{p, &values}, s.fuel())
	return values
}

// behaviour returns, step by step, what a run prints and returns and what the specs read of it. The search's own code
// leaves out whatever no spec needs, so this runs another.
func (s *Search) behaviour(c candidate, inputs []int64) (seen []string, faultless bool) {
	if s.shown == nil {
		s.shown = lower.Compile(s.meter, s.code.Program, lower.Printed)
	}
	p := &lower.Player{Script: lower.Script{}, Fill: s.checked(c), Invent: recite(inputs, nil), Spec: onlyFaults}
	for _, e := range s.shown.Narrate(s.meter, p, s.fuel()).Events {
		s.work += workPerEvent
		switch e.Kind {
		case lower.FaultEvent:
			return nil, false
		case lower.StepEvent:
			seen = append(seen, e.Text)
			for _, b := range e.Bindings {
				seen = append(seen, b.Value)
			}
		}
	}
	return seen, true
}
