package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/internal/view"
	"darn/lower"
	"darn/repair"
)

// Situations cannot be counted, so departures are compared on sample runs, and by asking SAT whether one
// term departs anywhere that another does not.

// A point is a situation that a sample run reaches.
type point struct {
	situation []int64
	uniform   bool // the run's inputs were drawn uniformly, so such points measure shares of all situations
	script    lower.Script
}

const (
	uniformSamples = 48
	allSamples     = 112
	maxPoints      = 400
)

// draw returns a value that is likely to lie on an edge: a small one, an end of the range, a constant of
// the program or the last value drawn.
func (s *Search) draw(lo, hi int64, last *int64) int64 {
	v := lo + s.random.Int64N(hi-lo+1)
	switch kind := s.random.IntN(8); {
	case hi-lo < 8:
		return v
	case kind < 3:
		v = s.random.Int64N(8) - 2
	case kind < 5:
		v = s.literals[s.random.IntN(len(s.literals))] + s.random.Int64N(3) - 1
	case kind == 5:
		v = *last
	case kind == 6 && s.random.IntN(2) == 0:
		v = [2]int64{lo, hi}[s.random.IntN(2)]
	}
	*last = min(max(v, lo), hi)
	return *last
}

// resample finds the points that the sample runs reach under a candidate.
func (s *Search) resample(c candidate) {
	var last int64
	for len(s.samples) < allSamples {
		p := &lower.Player{Script: lower.Script{}, Fill: s.concrete(c), Invent: func(lo, hi int64) int64 { return s.draw(lo, hi, &last) }}
		if len(s.samples) < uniformSamples {
			p.Invent = func(lo, hi int64) int64 { return lo + s.random.Int64N(hi-lo+1) }
		} else if i := len(s.samples) - uniformSamples; i < min(len(s.literals), 16) {
			p.Invent = func(lo, hi int64) int64 { return min(max(s.literals[i], lo), hi) }
		}
		s.runner.Execute(p, s.meter.MaxUnroll)
		s.samples = append(s.samples, p.Script)
	}
	for _, h := range s.holes {
		var seen lower.Tuples
		h.points, h.compared = nil, nil
		for i, script := range s.samples {
			situations := s.situations(h, c, script)
			if most := 2 * maxPoints / allSamples; len(situations) > most && i < allSamples {
				s.random.Shuffle(len(situations), func(i, j int) { situations[i], situations[j] = situations[j], situations[i] })
				situations = situations[:most]
			}
			for _, situation := range situations {
				if _, fresh := seen.Add(situation); fresh {
					h.points = append(h.points, point{situation, i < uniformSamples, script})
				}
			}
		}
	}
}

func (h *hole) departs(t *term.Term, situation []int64) bool {
	intended := h.Layout.Intended
	return h.Hole.Intended != nil && (!intended.Defined(situation) || h.Stored(t, situation) != situation[intended.Value])
}

// intent returns the intended value of a situation in a circuit, and when it faults.
func (h *hole) intent(c *lower.Circuit, situation []lower.Word) (value, bad lower.Word) {
	place := h.Layout.Intended
	if place.Flag != view.None {
		bad = c.Not(situation[place.Flag])
	}
	return situation[place.Value], bad
}

// A promise is what the points say of replacing one term by another.
type promise uint8

const (
	worse  promise = iota
	same           // it departs on the same points
	subset         // it departs on some of the same points and no others
	rarer          // it departs on other points, but on clearly fewer of the uniform ones
)

func (s *Search) compare(h *hole, t, old *term.Term) promise {
	gained, lost, balance, uniform := 0, 0, 0, 0
	if h.compared != old {
		h.compared, h.departing = old, nil
	}
	for _, p := range h.points[len(h.departing):] {
		h.departing = append(h.departing, h.departs(old, p.situation))
	}
	for i, p := range h.points {
		if !p.uniform && i > 0 && lost > 0 && 6*balance < max(uniform, 24) {
			return worse
		}
		s.work += 5 * t.Size
		step := 0
		if now, before := h.departs(t, p.situation), h.departing[i]; before && !now {
			gained, step = gained+1, 1
		} else if now && !before {
			lost, step = lost+1, -1
		}
		if p.uniform {
			uniform, balance = uniform+1, balance+step
		}
		if balance < -4 {
			return worse
		}
	}
	switch {
	case lost > 0 && 6*balance >= max(uniform, 24):
		return rarer
	case lost > 0:
		return worse
	case gained > 0:
		return subset
	}
	return same
}

func (h *hole) stored(c *lower.Circuit, value lower.Word) lower.Word {
	if h.Hole.Stored && h.Hole.Type.Wraps {
		value, _ = c.Store(h.Hole.Type, value)
	}
	return value
}

// departure is departs in a circuit.
func (h *hole) departure(w *term.Wiring, t *term.Term, situation []lower.Word) lower.Word {
	if h.Hole.Intended == nil {
		return lower.False
	}
	value, bad := w.Word(t, situation)
	intended, noIntended := h.intent(w.Circuit, situation)
	return w.Or(bad, noIntended, w.Not(w.Equal(h.stored(w.Circuit, value), intended)))
}

// somewhere reports whether a run of a valid candidate may visit a hole so that a condition holds. Such a
// run joins the samples.
func (s *Search) somewhere(c candidate, condition func(*term.Wiring, *hole, lower.Visit) lower.Word) bool {
	circuit := s.code.NewCircuit(s.meter)
	run := repair.NewProver(s.meter, circuit, s.symbolic(circuit, c, nil)).Run(0)
	return s.sample(circuit, run, s.anyVisit(circuit, run, condition))
}

func (s *Search) anyVisit(circuit *lower.Circuit, run *lower.Unrolled, condition func(*term.Wiring, *hole, lower.Visit) lower.Word) lower.Word {
	some := lower.False
	for _, v := range run.Visits {
		if h := s.byIndex[v.Hole.Index]; h != nil {
			some = circuit.Or(some, circuit.And(v.Reached, condition(&term.Wiring{Circuit: circuit}, h, v)))
		}
	}
	return circuit.And(some, run.Valid)
}

func (s *Search) sample(circuit *lower.Circuit, run *lower.Unrolled, goal lower.Word) (possible bool) {
	found, decided := repair.Satisfy(s.meter, circuit, goal, testConflicts/4)
	if s.work += 50_000 + 500*len(circuit.Gates); found != nil {
		script := circuit.Script(run, found)
		s.samples = append(s.samples, script)
		for _, h := range s.holes {
			for _, situation := range s.situations(h, s.current, script) {
				h.points = append(h.points, point{situation: situation, script: script})
			}
		}
	}
	return found != nil || !decided
}

// departsOnly reports whether, on the runs of the best candidate, t departs somewhere that u does not.
func (s *Search) departsOnly(h *hole, t, u *term.Term) bool {
	return h.Hole.Intended != nil && s.somewhere(s.best, func(w *term.Wiring, at *hole, v lower.Visit) lower.Word {
		if at != h {
			return lower.False
		}
		return w.And(h.departure(w, t, v.Situation), w.Not(h.departure(w, u, v.Situation)))
	})
}

// assess works out whether the best candidate could depart less. It cannot if it never departs. Nor can it
// if each run that departs would fail with the intended values, and visits holes just once: then every
// valid filling reaches that situation and departs in it.
func (s *Search) assess() {
	circuit := s.code.NewCircuit(s.meter)
	fill := s.symbolic(circuit, s.best, nil)
	p := repair.NewProver(s.meter, circuit, fill)
	run := p.Run(0)
	departs := s.anyVisit(circuit, run, func(w *term.Wiring, h *hole, v lower.Visit) lower.Word {
		return h.departure(w, s.best.terms[h.place], v.Situation)
	})
	if s.settled, s.needful = !s.sample(circuit, run, departs), false; s.settled {
		return
	}
	plan := lower.Plan{Like: run, Rounds: min(testRounds, s.meter.MaxUnroll), Partial: true}
	plan.Hole = func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		if h.Intended == nil {
			return fill(h, situation)
		}
		return s.byIndex[h.Index].intent(circuit, situation)
	}
	meant := circuit.Unroll(plan)
	fails := lower.False
	for _, f := range s.formulas() {
		if plan.Rounds = s.meter.MaxUnroll; f.Universal() {
			fails = circuit.Or(fails, circuit.Not(circuit.Holds(f.Body, slices.Repeat([]*lower.Unrolled{meant}, len(f.Prefix)), plan)))
		}
	}
	fails = circuit.Or(meant.Fault, circuit.And(meant.Valid, fails))
	s.needful = !s.sample(circuit, run, circuit.And(departs, circuit.Not(fails)))
	open := slices.DeleteFunc(slices.Concat(run.Visits, meant.Visits), func(v lower.Visit) bool { return v.Hole.Choices != nil })
	s.settled = s.needful && len(open) == 2 && open[0].Hole == open[1].Hole
}

// madeUp returns views that no run need have, on which terms that only look alike differ.
func (s *Search) madeUp(h *hole, n int) [][]int64 {
	views, last := make([][]int64, n), int64(0)
	for i := range views {
		for _, column := range h.Columns {
			t := column.Type
			if t.Kind == frontend.String {
				t.Hi = int64(len(s.code.Program.Strings) - 1)
			} else if t == frontend.WideType {
				t.Lo, t.Hi = -1<<31, 1<<31
			}
			t = term.Narrowed(t)
			views[i] = append(views[i], s.draw(t.Lo, t.Hi, &last))
		}
		views[i] = append(views[i], slices.Repeat([]int64{1}, h.Layout.Width-len(h.Columns))...) // nothing faults
	}
	return views
}
