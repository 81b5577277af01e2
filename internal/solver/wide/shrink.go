package wide

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Shrink returns a solution of Decide with values that are easier to read than those of found.
func Shrink(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word, found lower.Assignment) lower.Assignment {
	// Shrinking only helps the reader, so its work is kept small.
	const (
		plainTries      = 48
		quantifiedTries = 12        // each is a whole Decide
		fewInputs       = 16        // worth a try each, even after all have shrunk together
		maxPolishing    = 2_000_000 // inputs times gates
	)
	bound, cone := slices.Concat(inner...), c.Cone(goal)
	inputs := slices.DeleteFunc(slices.Clone(cone), func(w lower.Word) bool {
		return c.Gates[w].Op != frontend.OpInput || slices.Contains(bound, w)
	})
	s := &shrinker{meter: m, circuit: c, goal: goal, inner: inner, found: found, settled: lower.True, tries: plainTries}
	s.quantified = slices.ContainsFunc(bound, func(w lower.Word) bool { return slices.Contains(cone, w) })
	if s.quantified {
		s.tries = quantifiedTries
	}
	// First all together, since values that must be equal cannot shrink one by one; then each.
	s.narrow(inputs...)
	for _, w := range inputs {
		if s.settled == lower.True || len(inputs) <= fewInputs {
			s.narrow(w)
		}
	}
	if !s.quantified && len(inputs)*len(cone) <= maxPolishing {
		s.polish(inputs, cone)
	}
	return s.found
}

// A shrinker holds a solution that satisfies both goal and settled.
type shrinker struct {
	meter      *lower.Meter
	circuit    *lower.Circuit
	goal       lower.Word
	inner      [][]lower.Word
	quantified bool // the goal reads some of inner

	found   lower.Assignment
	settled lower.Word // the limits on inputs that have been achieved
	tries   int        // the calls of a solver that are left
}

// narrow holds some inputs to the tightest limit that it finds a solution for: a unit, one digit or three.
func (s *shrinker) narrow(inputs ...lower.Word) {
	c := s.circuit
	for _, limit := range []int64{1, 9, 999} {
		small := lower.True
		for _, w := range inputs {
			small = c.And(small, c.Within(w, -limit, limit))
		}
		if c.Values(s.found, small)[0] == 0 {
			if s.tries == 0 {
				return
			}
			s.tries--
			better := s.solve(c.And(s.goal, s.settled, small))
			if better == nil {
				continue
			}
			s.found = better
		}
		s.settled = c.And(s.settled, small)
		return
	}
}

// solve returns nil if there is no solution or it is hard to find, since the one in hand will do.
func (s *shrinker) solve(goal lower.Word) (found lower.Assignment) {
	if s.quantified {
		_ = s.meter.Do(func() { found = Decide(s.meter, s.circuit, goal, s.inner) })
	} else {
		found, _ = satisfy(s.meter, s.circuit, goal, firstConflicts)
	}
	return found
}

// polish tries a few simpler values for each input, by evaluation alone.
func (s *shrinker) polish(inputs, cone []lower.Word) {
	c := s.circuit
	values := make([]int64, len(c.Gates))
	for _, w := range inputs {
		lowestBit, half := s.found[w]&-s.found[w], s.found[w]/2
		for _, v := range []int64{0, 1, -1, 2, lowestBit, half} {
			tried := maps.Clone(s.found)
			tried[w] = clamp(v, &c.Gates[w])
			c.Evaluate(cone, tried, values)
			if values[s.goal] == 1 && simpler(v, s.found[w]) {
				s.found = tried
			}
		}
	}
}

// simpler reports whether a is nearer to 0 than b, or as near and positive.
func simpler(a, b int64) bool {
	nearer := max(a, -a) < max(b, -b)
	return nearer || a == -b && a > 0
}
