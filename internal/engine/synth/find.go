package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/internal/term"
)

// fill searches with the choices as they are. If it finds nothing, hopeless says that there is nothing.
func (s *Search) fill(tiers []tier) (found, hopeless bool) {
	s.best, s.current = candidate{}, s.intended()
	s.conflicts = tiers[0].conflicts
	s.undecided = s.checker != nil && len(s.holes) > 0 // a run that is cut off proves nothing
	s.settled, s.needful = false, false
	s.pose()
	if statement.Any(s.code.Program, statement.IsLoop) && len(s.holes) > 0 {
		s.drawSamples(s.current) // they show an endless loop far sooner than unrolling does
	}
	valid := s.attempt(s.current)
	if !valid && len(s.holes) == 0 {
		return false, !s.undecided // the choices leave just this candidate
	}
	if worthDeriving := s.solves() && tiers[0].size == smallTier.size && !s.onlyConstants(); worthDeriving && !s.found() {
		s.propose()
	}
	// The tests know nothing of earlier solutions, so they cannot show that there is no other.
	refuted := func(e effort) bool {
		unrollsFar := s.spins > 0 && s.checker == nil && e != longRefutation
		return !s.found() && s.earlier == nil && !unrollsFar && s.refute(e)
	}
	if s.hasLaterChoice() && refuted(choiceRefutation) {
		return false, true
	}
	for _, t := range tiers {
		if !s.found() {
			s.find(t)
		}
		if refuted(t.refutation) {
			return false, true
		}
	}
	if s.found() {
		s.improveInTime()
	}
	return s.found(), false
}

// solves reports whether circuits are used to work terms out. Where a table can follow, they are not worth their time.
func (s *Search) solves() bool { return s.checker == nil || s.Wide }

// onlyConstants reports whether the holes are several constants, which are best solved for together.
func (s *Search) onlyConstants() bool {
	return len(s.holes) > 1 && !slices.ContainsFunc(s.holes, func(h *hole) bool { return !h.isConstant() })
}

// hasLaterChoice reports whether other choices will be tried if these fail.
func (s *Search) hasLaterChoice() bool {
	return slices.ContainsFunc(s.code.Program.Holes, func(h *frontend.Hole) bool { return int(s.choices[h.Index]) < len(h.Choices)-1 })
}

// propose tries what package derive makes of the sketch. If that is not valid, the search goes on from it.
func (s *Search) propose() {
	_ = limit.Attempt(s.meter, func() { // a sketch that is too large for it is left to the search
		for terms := range s.problem.Proposals() {
			c := s.intended()
			for _, h := range s.holes {
				h.derived = terms[h.Hole.Index]
				if h.derived != nil {
					c = c.with(h, h.derived)
				}
			}
			s.current = c
			s.conflicts = proposalConflicts
			if s.attempt(c) {
				return
			}
		}
	})
}

// unfoundWithin returns a function that holds until a valid candidate is found, or some more work is done.
func (s *Search) unfoundWithin(work int) func() bool {
	deadline := s.work + work
	return func() bool { return !s.found() && s.work < deadline }
}

// find looks for a first valid candidate.
func (s *Search) find(t tier) {
	const maxListings = 8 // new tests may never stop coming
	s.conflicts = t.conflicts
	s.resample(s.current)
	s.gather()
	if t.solves {
		s.findBySolving(t)
		return
	}
	if s.onlyConstants() {
		s.solveConstants((*hole).isConstant, t.conflicts)
	}
	goOn := s.unfoundWithin(t.work)
	// New tests tell more terms apart, so the terms are listed again while there are any.
	for round := 0; round < maxListings && goOn(); round++ {
		tests := len(s.tests)
		s.tryLists(t, goOn)
		if len(s.tests) == tests {
			break
		}
	}
	if t == smallTier && slices.ContainsFunc(s.holes, func(h *hole) bool { return !h.isConstant() }) {
		s.solveConstants(func(*hole) bool { return true }, templateConflicts)
	} else if t == lastTier {
		s.findBySolving(t)
	}
}

func (s *Search) findBySolving(t tier) {
	s.solveTemplates((*hole).smallTemplates, s.unfoundWithin(t.work/2))
	goOn := s.unfoundWithin(t.work)
	for _, h := range s.holes {
		s.fitCases(h, t, goOn)
	}
	s.solveTemplates((*hole).largeTemplates, goOn)
}

// tryLists lists the terms of a tier, and tries them for one hole at a time, then for two, then for all.
func (s *Search) tryLists(t tier, goOn func() bool) {
	const maxSweeps = 5 // new tests may never stop coming
	var lists [][]*term.Term
	for _, h := range s.holes {
		lists = append(lists, s.terms(h, t))
	}
	if len(s.holes) == 1 {
		s.closest(s.holes[0], lists[0], s.unfoundWithin(t.work))
		s.solveConstants((*hole).isConstant, t.conflicts)
		return
	}
	for i, h := range s.holes {
		if h.Hole.Intended != nil {
			lists[i] = h.byNovelty(lists[i])
		}
	}
	for range maxSweeps {
		before, tests := s.current, len(s.tests)
		// A hole with no intended expression is surely wrong so far, and the others may not be.
		for _, intends := range []bool{false, true} {
			for i, h := range s.holes {
				if (h.Hole.Intended != nil) == intends {
					s.climb(h, lists[i], goOn)
				}
			}
		}
		s.solveConstants((*hole).isConstant, templateConflicts)
		if !goOn() || len(s.tests) == tests && slices.Equal(before.terms, s.current.terms) {
			break
		}
	}
	if !s.found() {
		s.closestPairs(s.likeliest(lists), t.pairWork()/2)
	}
	if !s.found() {
		s.closestPairs(lists, t.pairWork()/2)
	}
	if !s.found() && len(s.holes) > 2 {
		s.together(plainTerms(lists), s.work+t.plainJointWork())
		s.together(lists, s.work+t.jointWork())
	}
}

// likeliest returns the terms of each list that are the author's, or for a hole with no intended expression, the first.
func (s *Search) likeliest(lists [][]*term.Term) (few [][]*term.Term) {
	const most = 300
	for i, h := range s.holes {
		list := slices.DeleteFunc(slices.Clone(lists[i]), func(t *term.Term) bool { return h.Hole.Intended != nil && h.novelty(t, true) > 0 })
		few = append(few, list[:min(len(list), most)])
	}
	return few
}

// plainTerms returns the lists less the terms that have a constant other than 1 as a part, so that the same work reaches further.
func plainTerms(lists [][]*term.Term) [][]*term.Term {
	plain := make([][]*term.Term, len(lists))
	for i, list := range lists {
		plain[i] = slices.DeleteFunc(slices.Clone(list), func(t *term.Term) bool {
			isStep := (t.Op == frontend.OpAdd || t.Op == frontend.OpSub) && t.Args[0].Size == 1 && t.Args[1].Value == 1
			return t.Size > 1 && t.HasConstant() && !isStep
		})
	}
	return plain
}

// together tries terms for all holes at once, by their total size.
func (s *Search) together(lists [][]*term.Term, deadline int) {
	for _, list := range lists {
		term.SortBySize(list)
	}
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
	for size := len(lists); size <= lastTier.size*len(lists); size++ {
		try(0, size)
	}
}
