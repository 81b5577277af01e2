package synth

import (
	"context"
	"errors"
	"slices"

	"darn/internal/limit"
	"darn/internal/statement"
	"darn/internal/term"
	"darn/lower"
)

// improveInTime is improve, but whatever stops that leaves the best candidate so far.
func (s *Search) improveInTime() {
	err := limit.Most(s.meter, s.improve)
	s.meter.MaxConflicts = 0
	var reached *lower.Limit
	s.Interrupted = errors.Is(err, context.DeadlineExceeded)
	if !s.Interrupted && !errors.As(err, &reached) {
		limit.Must(s.meter, err)
	}
}

// improve replaces the best candidate's terms by ones that depart less, or as little and are lighter.
func (s *Search) improve() {
	s.meter.Phase("improving")
	s.conflicts, s.unassessed = improveConflicts, true
	s.polishConstants()
	s.reassess()
	if s.settled && !slices.ContainsFunc(s.holes, func(h *hole) bool { return !s.isFinal(h) }) {
		return
	}
	s.gather()
	s.resample(s.best)
	lists := make([][]*term.Term, len(s.holes))
	for _, h := range s.holes {
		lists[h.place] = s.rivals(h, smallTier)
		s.improveHole(h, lists[h.place])
	}
	if len(s.holes) > 1 && s.hasRoomTogether() {
		s.improveTogether()
	}
	for _, h := range s.holes {
		if s.isFinal(h) {
			continue
		}
		s.findPoints(h, s.best) // a term need not be long for the sake of runs that another hole has done away with
		s.shorten(h, lists[h.place])
		s.searchFurther(h)
	}
	s.reassess()
}

// reassess works out what is proved of the best candidate, if it has changed.
func (s *Search) reassess() {
	if s.unassessed {
		s.assess()
		s.unassessed = false
	}
}

// mayDepartLess reports whether a closer term for a hole is still conceivable.
// Where the checker has failed on several candidates, closer ones are likely to be out of its reach too.
func (s *Search) mayDepartLess(h *hole) bool {
	const several = 3
	return h.Hole.Intended != nil && !s.settled && len(s.unproved) < several
}

// isFinal reports whether a search is not worth its time: the term is the intended one or a single symbol, or else it is
// what the sketch itself states. Only a loop can state something in a longer way than the author could write it.
func (s *Search) isFinal(h *hole) bool {
	const shortEnough = 3
	t := s.bestTerm(h)
	switch {
	case t == h.Intended:
		return true
	case s.mayDepartLess(h):
		return false
	case t != h.derived:
		return t.Size == 1
	}
	return t.Size <= shortEnough || h.Hole.Intended == nil && !statement.Any(s.code.Program, statement.IsLoop)
}

// rivals returns the terms of a tier that could be better than the best.
func (s *Search) rivals(h *hole, t tier) []*term.Term {
	if s.isFinal(h) {
		return nil
	} else if s.mayDepartLess(h) {
		return s.terms(h, t)
	}
	t.size = min(t.size, h.Weight(s.bestTerm(h))-1)
	return s.lighter(h, s.terms(h, t))
}

// within returns a function that holds until some more work is done.
func (s *Search) within(work int) func() bool {
	deadline := s.work + work
	return func() bool { return s.work < deadline }
}

// improveHole takes the closest term of a list, and then moves its guard and its constants.
func (s *Search) improveHole(h *hole, list []*term.Term) {
	if !s.mayDepartLess(h) || s.isFinal(h) {
		return
	}
	before := s.best
	inTime := s.within(smallTier.work)
	left := s.closest(h, list, inTime)
	samples := len(s.samples)
	s.reassess()
	if len(s.samples) > samples && !s.settled {
		left = s.closest(h, left, inTime) // the costs have changed
	}
	inTime = s.within(smallTier.work / 2)
	goOn := func() bool { return s.mayDepartLess(h) && inTime() }
	s.seekRareGains(h, left, goOn)
	s.widenGuards(h, goOn)
	inTime = s.within(smallTier.work / 2)
	s.tune(h, goOn)
	s.reassess()
	if !slices.Equal(before.terms, s.best.terms) {
		s.resample(s.best) // what one hole does changes the situations of the next
	}
}

// improveTogether changes two holes at once, and then each again.
func (s *Search) improveTogether() {
	before := s.best
	var lists [][]*term.Term
	for _, h := range s.holes {
		lists = append(lists, term.Distinct([]*term.Term{s.bestTerm(h)}, h.shortlist()))
	}
	s.closestPairs(lists, smallTier.pairWork()/2)
	if slices.Equal(before.terms, s.best.terms) {
		return
	}
	s.resample(s.best)
	for _, h := range s.holes {
		s.improveHole(h, lists[h.place])
	}
}

// hasRoomTogether reports whether some hole departs, and that is not known to be needed.
func (s *Search) hasRoomTogether() bool {
	return !s.settled && slices.ContainsFunc(s.holes, func(h *hole) bool { return !s.departures(h, s.bestTerm(h)).Empty() })
}

// searchFurther tries the next tier, if a closer term is likely or a much shorter one possible.
func (s *Search) searchFurther(h *hole) {
	best, t := s.bestTerm(h), mediumTier
	closer := s.mayDepartLess(h) && s.hasRoom(h)
	if !closer {
		t.size = min(t.size, best.Size-1)
		inLoop := len(s.situations(h, s.best, s.samples[0])) > 1
		readsTooMuch := 2*best.Reads()-1 > t.size && !inLoop
		if t.size <= smallTier.size || readsTooMuch || h.Hole.Intended != nil && h.novelty(best, true) == 0 {
			return
		}
	}
	list := s.terms(h, t)
	if closer {
		s.closest(h, list, s.within(t.improvingWork()))
	}
	if s.bestTerm(h) != best {
		s.improveHole(h, nil)
	}
	s.shorten(h, list)
}
