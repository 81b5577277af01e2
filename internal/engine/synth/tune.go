package synth

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// tune moves the constants of a term by powers of two while that makes it depart less. Samples cannot see
// a threshold that is a little too strict, so SAT is asked whether each step gains anything.
func (s *Search) tune(h *hole, goOn func() bool) {
	longestStep := int64(1 << 31) // half the range of a variable
	if h.meets64Bits() {
		longestStep = 1 << 62
	}
	for place := 0; ; place++ {
		if _, replace := constantAt(s.bestTerm(h), place); replace == nil {
			return
		}
		s.aim(h, place, goOn)
		for step := longestStep; step > 0 && goOn(); step /= 2 {
			s.nudge(h, place, step)
			s.nudge(h, place, -step)
		}
	}
}

// constantAt returns a term's integer constant number place, and a way to replace it, which is nil if there is none.
func constantAt(t *term.Term, place int) (value int64, replace func(*term.Term) *term.Term) {
	seen := 0
	t.Rewrites(func(part *term.Term, replacePart func(*term.Term) *term.Term) bool {
		if isIntConstant(part) {
			if seen == place {
				value, replace = part.Value, replacePart
			}
			seen++
		}
		return replace == nil
	})
	return value, replace
}

// storable reports whether a variable of the sizes that the hole deals with can hold a value.
func (h *hole) storable(value int64) bool {
	return math.MinInt32 <= value && value <= math.MaxUint32 || h.meets64Bits()
}

func (s *Search) nudge(h *hole, place int, change int64) {
	value, replace := constantAt(s.bestTerm(h), place)
	t := replace(term.Constant(frontend.WideType, value+change))
	if h.storable(value+change) && !h.strayConstant(t) {
		s.insist(h, t)
	}
}

// aim shifts a constant by just what makes the term meet the intended value at some point, which the steps
// of tune cannot find when nothing is gained on the way.
func (s *Search) aim(h *hole, place int, goOn func() bool) {
	const maxOffers = 32 // each may cost a proof
	if h.Hole.Type.Kind != frontend.Int {
		return
	}
	var tried []int64
	for _, p := range h.points {
		best := s.bestTerm(h)
		if best.Op == frontend.OpLit || len(tried) >= maxOffers || !goOn() {
			return
		}
		value, replace := constantAt(best, place)
		gap := p.situation[h.Layout.Intended.Value] - h.Stored(best, p.situation)
		if gap == 0 {
			continue
		}
		for _, aimed := range []int64{value + gap, value - gap} {
			if !h.storable(aimed) || slices.Contains(tried, aimed) {
				continue
			}
			t := replace(term.Constant(frontend.WideType, aimed))
			if !h.departs(t, p.situation) {
				tried = append(tried, aimed)
				s.offer(s.best.with(h, t))
			}
		}
	}
}
