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

// A tested has the points on which a term departs, among the first so many.
type tested struct {
	rows   term.Rows
	points int
}

// departures returns the points on which a term departs.
func (s *Search) departures(h *hole, t *term.Term) term.Rows {
	known := h.departing[t]
	if known.rows != nil && known.points == len(h.points) {
		return known.rows
	}
	rows := term.RowsWhere(len(h.points), func(i int) bool {
		if i < known.points {
			return known.rows.Has(i)
		}
		return h.departs(t, h.points[i].situation)
	})
	s.work += workPerSymbol * t.Size * (len(h.points) - known.points)
	h.departing[t] = tested{rows, len(h.points)}
	return rows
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
	if s.checker != nil {
		return s.onSomePoint(c, condition)
	}
	circuit := s.code.NewCircuit(s.meter)
	run := repair.NewProver(s.meter, circuit, s.symbolic(circuit, c, nil)).Run(0)
	return s.sample(circuit, run, s.anyVisit(circuit, run, condition))
}

// onSomePoint is somewhere for a sketch that cannot be unrolled, where only the sample runs are known.
func (s *Search) onSomePoint(c candidate, condition visitCondition) bool {
	wiring := &term.Wiring{Circuit: s.code.NewCircuit(s.meter)}
	for _, h := range s.holes {
		for _, situation := range s.situations(h, c, s.samples...) {
			v := lower.Visit{Hole: h.Hole, Value: wiring.Constant(c.terms[h.place].Eval(situation))}
			for _, value := range situation {
				v.Situation = append(v.Situation, wiring.Constant(value))
			}
			if condition(wiring, h, v) == lower.True {
				return true
			}
		}
	}
	return false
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

// departsOnly reports whether, on the runs of the best candidate, t may depart somewhere that one of some others does not.
func (s *Search) departsOnly(h *hole, t *term.Term, others ...*term.Term) bool {
	only := func(w *term.Wiring, at *hole, v lower.Visit) lower.Word {
		if at != h {
			return lower.False
		}
		all := lower.True
		for _, u := range others {
			all = w.And(all, h.departure(w, u, v.Situation))
		}
		return w.And(h.departure(w, t, v.Situation), w.Not(all))
	}
	switch {
	case h.Hole.Intended == nil:
		return false
	case s.checker != nil:
		return s.inSomeView(h, only)
	}
	return s.somewhere(s.best, only)
}

// inSomeView reports whether a condition may hold of any values of a hole's columns, whether or not a run has them. Such
// a view joins the points.
func (s *Search) inSomeView(h *hole, condition visitCondition) bool {
	isString := func(column *term.Term) bool { return column.Type.Kind == frontend.String }
	if h.Intended == nil || slices.ContainsFunc(h.Columns, isString) {
		return false
	}
	w := &term.Wiring{Circuit: s.code.NewCircuit(s.meter)}
	situation := slices.Repeat([]lower.Word{lower.True}, h.Layout.Intended.Value+1) // no item faults
	for i, column := range h.Columns {
		situation[i] = w.Input(column.Type.Lo, column.Type.Hi)
	}
	value, bad := w.Word(h.Intended, situation)
	situation[h.Layout.Intended.Value] = h.stored(w.Circuit, value)
	goal := w.And(w.Not(bad), condition(w, h, lower.Visit{Hole: h.Hole, Situation: situation}))
	found, decided := repair.Satisfy(s.meter, w.Circuit, goal, sampleConflicts)
	s.work += workPerSample + workPerSampleGate*len(w.Gates)
	if found != nil {
		h.points = append(h.points, point{situation: w.Values(found, situation...), script: lower.Script{}})
	}
	return found != nil || !decided
}
