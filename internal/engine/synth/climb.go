package synth

import "darn/internal/term"

// climb gives a hole the term that fails the fewest tests and then costs least, so that holes which do not depend on
// each other are filled one by one.
func (s *Search) climb(h *hole, list []*term.Term, goOn func() bool) {
	const testsAtOnce = 4 // so that some fail because of this hole alone
	for goOn() {
		s.enlist(s.current, testsAtOnce)
		tests := len(s.tests)
		best, failed := s.leastFailing(h, list, goOn)
		s.current = s.current.with(h, best)
		if failed > 0 {
			return
		}
		valid := s.attempt(s.current)
		if valid || len(s.tests) == tests {
			return
		}
	}
}

// A blame counts the tests that a candidate fails. A test may fail because of two holes at once, and then mending one
// gains nothing. So what counts first is how many fail even with a harmless constant in each of the other holes.
type blame struct{ own, all int }

func (b blame) less(other blame) bool {
	return b.own < other.own || b.own == other.own && b.all < other.all
}

// blameOf stops counting as soon as the blame is above a bound.
func (s *Search) blameOf(c, harmless candidate, bound blame) (b blame) {
	fill, alone := s.checked(c), s.checked(harmless)
	for i := 0; i < len(s.tests) && !bound.less(b); i++ {
		t := s.tests[i]
		if s.passes(t, fill) {
			continue
		}
		b.all++
		if !s.passes(t, alone) {
			copy(s.tests[b.own+1:], s.tests[b.own:i])
			s.tests[b.own] = t
			b.own++
		}
	}
	return b
}

// leastFailing returns the term, of a list or the current one, with the least blame, and how many tests it fails.
func (s *Search) leastFailing(h *hole, list []*term.Term, goOn func() bool) (best *term.Term, failed int) {
	harmless := s.current
	for _, other := range s.holes {
		if other.Hole.Intended != nil {
			harmless = harmless.with(other, other.zero())
		}
	}
	best = s.current.terms[h.place]
	least := s.blameOf(s.current, harmless.with(h, best), blame{own: len(s.tests) + 1})
	mayDepart, first := h.Hole.Intended != nil, least
	if least.all == 0 {
		return best, 0
	}
	idle := 0
	if s.lively {
		idle = s.idle(s.current)
	}
	for _, t := range list {
		// The list is in the order of likelihood, so no later term would be preferred.
		goodEnough := least.all == 0
		if mayDepart {
			goodEnough = least.own == 0 && least != first && h.novelty(t, true) > h.novelty(best, true)
		}
		if !goOn() || goodEnough {
			break
		}
		b := s.blameOf(s.current.with(h, t), harmless.with(h, t), least)
		isBetter := b.less(least) || b == least && mayDepart && s.likelier(h, t, best)
		if isBetter && (!s.lively || s.idle(s.current.with(h, t)) <= idle) {
			best, least = t, b
		}
		s.tried++
	}
	return best, least.all
}

// likelier compares two terms that fail as many tests. While other holes may be wrong the tests say little, so what is
// novel is passed over, however close it looks.
func (s *Search) likelier(h *hole, t, other *term.Term) bool {
	novelty, others := h.novelty(t, true), h.novelty(other, true)
	return novelty < others || novelty == others && s.cost(h, t) < s.cost(h, other)
}
