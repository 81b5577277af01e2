package synth

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// offer makes a candidate the best if it is valid, and there is none or it is better.
func (s *Search) offer(c candidate) bool {
	if !s.found() {
		return s.attempt(c)
	}
	s.tried++
	if s.leastCost(c) >= s.bound() || !s.plausible(c) || s.totalCost(c) >= s.bound() {
		return false
	}
	changed := slices.DeleteFunc(slices.Clone(s.holes), func(h *hole) bool { return c.terms[h.place] == s.bestTerm(h) })
	if len(changed) == 0 {
		return false
	}
	h := changed[0]
	t, old := c.terms[h.place], s.bestTerm(h)
	gainsNothing := len(changed) == 1 && s.departures(h, t).Holds(s.departures(h, old))
	if gainsNothing && h.revisited {
		gainsNothing = s.courseOf(c).tallies[h.place].share() >= s.courseOf(s.best).tallies[h.place].share()
	}
	if !gainsNothing {
		return s.take(c, false)
	}
	// Then it must lose nothing either, however rare, unless what it loses was a coincidence.
	if h.Weight(t) > h.Weight(old) && old.Op == frontend.OpLit {
		return false // it is that constant, written the long way
	}
	losesNothing := s.departures(h, old).Holds(s.departures(h, t)) && !s.departsOnly(h, t, old)
	isPlainer := h.price(t, 1) < h.price(old, 1)
	const coincidence = 10 // one in so many of the points that the best keeps
	lost, kept := s.departures(h, t).Minus(s.departures(h, old)).Count(), len(h.points)-s.departures(h, old).Count()
	losesLittle := coincidence*lost <= kept || h.guessesConstant(old)
	if losesNothing || isPlainer && losesLittle && !s.settled {
		return s.take(c, losesNothing)
	}
	return false
}

// take makes a candidate the best if it is valid. noFurther says that it is proved to depart only where the best does.
func (s *Search) take(c candidate, noFurther bool) bool {
	if !s.survivesProbes(c) || !s.attempt(c) {
		return false
	}
	// The proof of "fewest" carries over only to a sole hole's term that departs as the old one did.
	if !s.settled || !noFurther || len(s.holes) > 1 {
		s.settled, s.needful, s.unassessed = false, false, true
	}
	return true
}

// bound returns the cost that a candidate must stay below.
func (s *Search) bound() float64 {
	if !s.found() {
		return math.Inf(1)
	}
	return s.totalCost(s.best)
}

// closest gives one hole the cheapest term of a list with which the current candidate is valid, and better than the
// best. It returns the terms that no test has ruled out.
func (s *Search) closest(h *hole, list []*term.Term, goOn func() bool) (left []*term.Term) {
	if h.Hole.Intended == nil {
		s.firstValid(h, list, goOn)
		return nil
	}
	for _, t := range list {
		if !goOn() {
			break
		}
		s.tried++
		c := s.current.with(h, t)
		// Costs take longer than tests, so the reserve is drawn on while that rules terms out.
		if !s.failsATest(c) && (len(left) >= fewTests || s.enlist(c, 1) == 0) {
			left = append(left, t)
		}
	}
	patience := s.work + smallTier.work // those that are left get their turn even if listing them used up the work
	for _, r := range s.rank(h, left) {
		c := s.current.with(h, r.Term)
		if s.leastCost(c) >= s.bound() || s.work > patience && !goOn() {
			break
		}
		s.offer(c)
	}
	return slices.DeleteFunc(left, func(t *term.Term) bool { return s.failsATest(s.current.with(h, t)) })
}

// firstValid is closest for a hole that cannot depart, whose list is in the order of weight.
func (s *Search) firstValid(h *hole, list []*term.Term, goOn func() bool) {
	for _, t := range list {
		noLighter := s.found() && h.Weight(t) >= h.Weight(s.bestTerm(h))
		if !goOn() || noLighter {
			return
		}
		s.tried++
		if c := s.current.with(h, t); !s.failsATest(c) && s.offer(c) {
			return
		}
	}
}

// closestPairs changes two holes at once, since what one does may be right only with what the other does. That is how
// a hole stops doing another's work by refusing everything.
func (s *Search) closestPairs(lists [][]*term.Term, work int) {
	var pairs [][2]*hole
	for i, a := range s.holes {
		for _, b := range s.holes[i+1:] {
			if a.Hole.Intended == nil && b.Hole.Intended != nil {
				pairs = append(pairs, [2]*hole{b, a})
			} else if a.Hole.Intended != nil || !s.found() {
				pairs = append(pairs, [2]*hole{a, b})
			}
		}
	}
	ranks, wasFound := make([][]ranked, len(s.holes)), s.found()
	for _, pair := range pairs {
		if s.found() != wasFound || s.settled && wasFound {
			return
		}
		for _, h := range pair {
			if ranks[h.place] == nil {
				ranks[h.place] = s.rank(h, lists[h.place])
			}
		}
		s.closestPair(pair[0], pair[1], ranks, s.work+work/len(pairs))
	}
}

func (s *Search) closestPair(a, b *hole, ranks [][]ranked, deadline int) {
	room := func() float64 {
		return s.bound() - s.leastCost(s.current) + s.cost(a, s.current.terms[a.place]) + s.cost(b, s.current.terms[b.place])
	}
	left, seconds := room(), ranks[b.place]
	for _, first := range ranks[a.place] {
		if len(seconds) == 0 || first.cost+seconds[0].cost >= left || s.work > deadline {
			return
		}
		c := s.current.with(a, first.Term)
		if s.doomed(c, b) {
			continue
		}
		for _, second := range seconds {
			if first.cost+second.cost >= left || s.work > deadline {
				break
			}
			s.work += workPerCombination
			s.tried++
			c.terms[b.place] = second.Term
			if s.failsATest(c) {
				continue
			}
			tests := len(s.tests)
			if s.offer(c.with(b, second.Term)) {
				left = room()
				break
			} else if len(s.tests) > tests && s.doomed(c, b) {
				break
			}
		}
	}
}

// doomed reports whether a candidate fails some test whatever one of its holes does. It tries all values of a hole
// that has few, if that is visited only a few times, and otherwise looks for a test that fails before any visit.
func (s *Search) doomed(c candidate, free *hole) bool {
	const mostTests, mostValues = 24, 4
	values := 0
	if t := free.Hole.Type; t.Kind != frontend.String && uint64(t.Hi-t.Lo) < mostValues {
		values = int(t.Hi-t.Lo) + 1
	}
	return slices.ContainsFunc(s.tests[:min(len(s.tests), mostTests)], func(t *test) bool { return !s.mayPass(t, c, free, values) })
}

// mayPass counts through the values of a hole at its visits, like an odometer, until the test passes or it gives up.
func (s *Search) mayPass(t *test, c candidate, free *hole, values int) bool {
	const mostRuns = 32
	fill := s.checked(c)
	var digits []int
	for range mostRuns {
		visits := 0
		passed := s.passes(t, func(h *frontend.Hole, situation []int64) int64 {
			if h.Index != free.Hole.Index {
				return fill(h, situation)
			}
			visits++
			if visits > len(digits) {
				digits = append(digits, 0)
			}
			return h.Type.Lo + int64(digits[visits-1])
		})
		if passed || visits > 0 && values == 0 {
			return true
		}
		for len(digits) > 0 && digits[len(digits)-1] == values-1 {
			digits = digits[:len(digits)-1]
		}
		if len(digits) == 0 {
			return false
		}
		digits[len(digits)-1]++
	}
	return true
}
