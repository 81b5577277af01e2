package synth

import (
	"slices"

	"darn/internal/term"
)

// shorten takes the lightest term of a list that loses nothing, and then does the same for each of its parts.
func (s *Search) shorten(h *hole, list []*term.Term) {
	const (
		shortEnough = 3 // the list has all that are smaller
		maxTries    = 2000
	)
	inTime := s.within(smallTier.work / 2)
	h.looks = 0
	accept := func(t *term.Term) bool { return inTime() && s.isLighter(h, t) && s.lighten(h, t) }
	list = s.lighter(h, slices.Concat(h.defaults(), list))
	h.SortByWeight(list)
	if h.Hole.Intended != nil {
		// The few that are nearly the author's get their turn before the many that are not.
		isNovel := func(t *term.Term) bool { return h.novelty(t, true) > novelOperation }
		list = slices.Concat(slices.DeleteFunc(slices.Clone(list), isNovel), h.byNovelty(list))
	}
	for _, t := range list {
		accept(t)
	}
	best := s.bestTerm(h)
	if best.Size > shortEnough && !best.ReadOnce() {
		s.bank(h, smallTier).Shorten(best, maxTries, accept)
	}
}

// lighten takes a term that is lighter than the best, and departs nowhere else or only where that does not show.
func (s *Search) lighten(h *hole, t *term.Term) bool {
	c, old := s.best.with(h, t), s.bestTerm(h)
	s.tried++
	if s.failsATest(c) {
		return false
	}
	muchShorter := t.Size+operationSize < old.Size
	bringsStranger := h.Hole.Intended != nil && h.novelty(t, true) >= h.novelty(old, true)+novelStranger
	if bringsStranger && !muchShorter {
		return false
	}
	if muchShorter && s.Wide && len(s.unproved) > 0 && s.losesNoRun(h, t) {
		return s.plausible(c) && s.take(c, false)
	}
	if s.departures(h, old).Holds(s.departures(h, t)) {
		if !s.plausible(c) {
			return false
		} else if !s.departsOnly(h, t, old) {
			return s.take(c, true)
		}
	}
	const mostLooks = 24 // each tells some runs, and the likeliest terms come first
	if !muchShorter || h.looks == mostLooks || h.novelty(t, true) > novelOperation || !s.plausible(c) {
		return false
	}
	h.looks++
	return s.unseen(h, t) && s.take(c, false)
}

// losesNoRun reports whether a term departs only where the best does, on the points that runs have. The others are views that
// a solver made up.
func (s *Search) losesNoRun(h *hole, t *term.Term) bool {
	lost := s.departures(h, t).Minus(s.departures(h, s.bestTerm(h)))
	return !slices.ContainsFunc(slices.Collect(lost.All()), func(i int) bool { return len(h.points[i].script) > 0 })
}

func (s *Search) lighter(h *hole, terms []*term.Term) []*term.Term {
	return slices.DeleteFunc(terms, func(t *term.Term) bool { return !s.isLighter(h, t) })
}

// isLighter reports whether a term weighs less than the best, and would be written in its place. The intended expression
// stays, and a value that the sketch states is not given up for a number that is merely large enough.
func (s *Search) isLighter(h *hole, t *term.Term) bool {
	best := s.bestTerm(h)
	if t.Size > 2*best.Size || best == h.Intended || h.Weight(t) >= h.Weight(best) {
		return false
	}
	isStated := best == h.derived && h.Intended == nil
	return !isStated || t.Reads() > 0 && (h.allFamiliar(t) || t.Reads() >= best.Reads())
}
