package synth

import (
	"darn/internal/term"
	"darn/internal/view"
	"darn/lower"
	"darn/repair"
)

// Situations cannot be counted, so departures are compared on sample runs, and by asking SAT whether one
// term departs anywhere that another does not.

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

// A tally counts the points on which one term departs and another does not.
type tally struct {
	gained, lost int // points where only the old term departs, and where only the new one does
	uniform      int // uniform points seen
	balance      int // gained less lost, on those
}

func (t *tally) add(uniform, departedBefore, departsNow bool) {
	step := 0
	switch {
	case departedBefore && !departsNow:
		t.gained++
		step = 1
	case departsNow && !departedBefore:
		t.lost++
		step = -1
	}
	if uniform {
		t.uniform++
		t.balance += step
	}
}

// clearlyRarer reports whether the net gain is too large a share of the uniform points to be taken for chance.
func (t *tally) clearlyRarer() bool {
	const (
		oneIn       = 6
		leastPoints = 24 // fewer count as this many, so that a point or two decide nothing
	)
	return oneIn*t.balance >= max(t.uniform, leastPoints)
}

func (t *tally) promise() promise {
	switch {
	case t.lost > 0 && t.clearlyRarer():
		return rarer
	case t.lost > 0:
		return worse
	case t.gained > 0:
		return subset
	}
	return same
}

// compare returns what the points say of replacing old by t. It leaves h.departing true to old.
func (s *Search) compare(h *hole, t, old *term.Term) promise {
	const maxDeficit = 4 // a term that falls further behind is not followed to the end
	if h.compared != old {
		h.compared, h.departing = old, nil
	}
	for _, p := range h.points[len(h.departing):] {
		h.departing = append(h.departing, h.departs(old, p.situation))
	}
	var count tally
	for i, p := range h.points {
		// The uniform points come first, and no other can make up for a loss.
		if !p.uniform && count.promise() == worse {
			return worse
		}
		s.work += workPerSymbol * t.Size
		count.add(p.uniform, h.departing[i], h.departs(t, p.situation))
		if count.balance < -maxDeficit {
			return worse
		}
	}
	return count.promise()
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

// A visitCondition says in a circuit when a visit to a hole is of some kind.
type visitCondition = func(*term.Wiring, *hole, lower.Visit) lower.Word

// somewhere reports whether a run of a valid candidate may visit a hole so that a condition holds. Such a
// run joins the samples.
func (s *Search) somewhere(c candidate, condition visitCondition) bool {
	circuit := s.code.NewCircuit(s.meter)
	run := repair.NewProver(s.meter, circuit, s.symbolic(circuit, c, nil)).Run(0)
	return s.sample(circuit, run, s.anyVisit(circuit, run, condition))
}

func (s *Search) anyVisit(circuit *lower.Circuit, run *lower.Unrolled, condition visitCondition) lower.Word {
	some := lower.False
	for _, v := range run.Visits {
		if h := s.byIndex[v.Hole.Index]; h != nil {
			some = circuit.Or(some, circuit.And(v.Reached, condition(&term.Wiring{Circuit: circuit}, h, v)))
		}
	}
	return circuit.And(some, run.Valid)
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
