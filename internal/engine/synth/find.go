package synth

import (
	"slices"

	"darn/internal/term"
)

// fill searches with the choices as they are. If it finds nothing, hopeless says that there is nothing.
func (s *Search) fill(tiers []tier) (found, hopeless bool) {
	s.best, s.current = candidate{}, s.intended()
	s.conflicts = tiers[0].conflicts
	s.resample(s.current)
	s.undecided = false
	valid := s.attempt(s.current)
	if !valid && len(s.holes) == 0 {
		return false, !s.undecided // the choices leave just this candidate
	}
	for _, t := range tiers {
		if !s.found() {
			s.find(t)
		}
		// The tests know nothing of earlier solutions, so they cannot show that there is no other.
		worthRefuting := !s.found() && s.earlier == nil
		if worthRefuting && s.refute(t.refutation) {
			return false, true
		}
	}
	if s.found() {
		s.improve()
	}
	return s.found(), false
}

// unfoundWithin returns a function that holds until a valid candidate is found, or some more work is done.
func (s *Search) unfoundWithin(work int) func() bool {
	deadline := s.work + work
	return func() bool { return !s.found() && s.work < deadline }
}

// find looks for a first valid candidate.
func (s *Search) find(t tier) {
	const maxListings = 8 // new tests may never stop coming
	deadline := s.work + t.work
	goOn := s.unfoundWithin(t.work)
	s.conflicts = t.conflicts
	s.current = s.intended()
	for _, h := range s.holes {
		s.climb(h, h.edits(), goOn)
	}
	// New tests tell more terms apart, so the terms are listed again while there are any.
	for round := 0; round < maxListings && goOn(); round++ {
		tests := len(s.tests)
		lists := s.listAndClimb(t, goOn)
		if len(s.holes) > 1 {
			s.climbAgain(lists, goOn)
			if len(lists) == len(s.holes) && !s.found() {
				s.together(plainTerms(lists), s.work+t.plainJointWork())
				s.together(lists, min(deadline, s.work+t.jointWork()))
			}
		}
		if round == 0 && t == smallTier {
			s.solveTemplates((*hole).smallTemplates, goOn)
		}
		if len(s.tests) == tests {
			break
		}
	}
	if t == smallTier {
		return
	}
	goOn = s.unfoundWithin(t.work)
	for _, h := range s.holes {
		s.fitCases(h, t, goOn)
	}
	s.solveTemplates((*hole).largeTemplates, goOn)
}

// listAndClimb lists and tries the terms for each hole in turn. It returns the lists of the holes that it got to.
func (s *Search) listAndClimb(t tier, goOn func() bool) (lists [][]*term.Term) {
	for _, h := range s.holes {
		if !goOn() {
			break
		}
		list := slices.Concat(s.terms(h, t), h.edits())
		term.SortBySize(list)
		s.climb(h, list, goOn)
		lists = append(lists, list)
	}
	return lists
}

// climbAgain goes over the lists while that brings new tests. A hole that had to make up for another may now be
// able to do better.
func (s *Search) climbAgain(lists [][]*term.Term, goOn func() bool) {
	const maxSweeps = 4 // new tests may never stop coming
	for range maxSweeps {
		tests := len(s.tests)
		for i, list := range lists {
			s.climb(s.holes[i], list, goOn)
		}
		if len(s.tests) == tests {
			return
		}
	}
}

// plainTerms returns the lists less the terms that have a constant as a part, so that the same work reaches further.
func plainTerms(lists [][]*term.Term) [][]*term.Term {
	plain := make([][]*term.Term, len(lists))
	for i, list := range lists {
		plain[i] = slices.DeleteFunc(slices.Clone(list), func(t *term.Term) bool { return t.Size > 1 && t.HasConstant() })
	}
	return plain
}

// climb tries terms for one hole. With several holes, it keeps the one that fails the fewest tests and then
// departs least, so that holes which do not depend on each other are filled one by one.
func (s *Search) climb(h *hole, list []*term.Term, goOn func() bool) {
	if len(s.holes) == 1 {
		s.attemptEach(h, list, goOn)
		return
	}
	for goOn() {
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

func (s *Search) attemptEach(h *hole, list []*term.Term, goOn func() bool) {
	if !goOn() {
		return
	}
	s.failures(s.current, len(s.tests)) // moves the tests that it fails to the front
	for _, t := range list {
		if !goOn() {
			return
		}
		s.attempt(s.current.with(h, t))
	}
}

// leastFailing returns the term, of a list or the current one, that fails the fewest tests, and their number.
func (s *Search) leastFailing(h *hole, list []*term.Term, goOn func() bool) (best *term.Term, fewest int) {
	best = s.current.terms[h.place]
	fewest = s.failures(s.current, len(s.tests))
	for _, t := range list {
		if !goOn() {
			break
		}
		failed := s.failures(s.current.with(h, t), fewest+1)
		if failed < fewest || failed == fewest && s.compare(h, t, best) > same {
			best, fewest = t, failed
		}
		s.tried++
		if fewest == 0 {
			break
		}
	}
	return best, fewest
}

// together tries terms for all holes at once, by their total size.
func (s *Search) together(lists [][]*term.Term, deadline int) {
	c := candidate{slices.Clone(s.current.terms), s.current.choices}
	var try func(i, size int)
	try = func(i, size int) {
		if i == len(lists) {
			s.attempt(candidate{slices.Clone(c.terms), c.choices})
			return
		}
		list := lists[i]
		if i == len(lists)-1 {
			first, _ := slices.BinarySearchFunc(list, size, func(t *term.Term, size int) int { return t.Size - size })
			list = list[first:]
		}
		for _, t := range list {
			s.work += workPerCombination
			laterHoles := len(lists) - 1 - i // each needs a symbol
			if t.Size > size-laterHoles || s.found() || s.work > deadline {
				return
			}
			c.terms[i] = t
			try(i+1, size-t.Size)
		}
	}
	for size := len(lists); size <= largeTier.size*len(lists); size++ {
		try(0, size)
	}
}
