package synth

import (
	"context"
	"errors"
	"slices"

	"darn/frontend"
	"darn/internal/limit"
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
func (s *Search) mayDepartLess(h *hole) bool { return h.Hole.Intended != nil && !s.settled }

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
	return t.Size <= shortEnough || h.Hole.Intended == nil && !hasLoop(s.code.Program)
}

func hasLoop(p *frontend.Program) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || s.Kind == frontend.Loop })
	}
	return found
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

// seekRareGains asks the solver whether some term that looks the same as the best departs less after all. The run that it
// finds becomes a sample, and then the costs show it.
func (s *Search) seekRareGains(h *hole, terms []*term.Term, goOn func() bool) {
	const questions, mostSymbols = 10, 4000 // in one of them
	var rivals []*term.Term
	var rivalled *term.Term
	for range questions {
		best := s.bestTerm(h)
		if best != rivalled {
			rivals, rivalled = s.lookAlikes(h, terms), best
		}
		count := 0
		for symbols := 0; count < len(rivals) && symbols < mostSymbols; count++ {
			symbols += rivals[count].Size
		}
		if count == 0 || !goOn() {
			return
		}
		points := len(h.points)
		if s.departsOnly(h, best, rivals[:count]...) && len(h.points) > points {
			terms, rivalled = s.closest(h, terms, goOn), nil
		} else {
			rivals = rivals[count:]
		}
	}
}

// lookAlikes returns those of some terms that depart on the same points as the best. The least novel come first, and of
// those the longest, which have dropped the least.
func (s *Search) lookAlikes(h *hole, terms []*term.Term) (list []*term.Term) {
	best := s.bestTerm(h)
	for _, t := range slices.Backward(terms) {
		// A checker's gains may lie where no run gets to, and are not worth a longer term.
		if s.checker != nil && t.Size > best.Size {
			continue
		}
		if t != best && slices.Equal(s.departures(h, t), s.departures(h, best)) && !s.failsATest(s.best.with(h, t)) {
			list = append(list, t)
		}
	}
	return h.byNovelty(list)
}

// insist takes a term that departs less than the best, even if no sample shows that.
func (s *Search) insist(h *hole, t *term.Term) {
	c, old := s.best.with(h, t), s.bestTerm(h)
	becomesAGuess := h.guessesConstant(t) && !h.guessesConstant(old)
	if becomesAGuess || s.failsATest(c) {
		return
	}
	losesNothing := func() bool { return s.departures(h, old).Holds(s.departures(h, t)) }
	if !losesNothing() || !s.plausible(c) {
		return
	}
	gains := !s.departures(h, t).Holds(s.departures(h, old)) || s.departsOnly(h, old, t)
	if gains && !s.departsOnly(h, t, old) {
		s.take(c, false)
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

// hasRoom reports whether, at a good share of the points where the best term departs, taking the intended value at
// just that view would be valid too. If not, a long search for a closer term is unlikely to pay.
func (s *Search) hasRoom(h *hole) bool {
	const maxProofs, mostPoints = 2, 16 // this is only a guess, and must cost less than the search that it may save
	best, proofs := s.bestTerm(h), 0
	departing := slices.Collect(s.departures(h, best).All())
	if best.Op == frontend.OpLit && len(departing) > 0 && !h.isConstant() {
		return true
	}
	for i := range min(len(departing), mostPoints) {
		p := h.points[departing[i*len(departing)/min(len(departing), mostPoints)]]
		if h.Layout.Faults(p.situation) || proofs == maxProofs || s.checker != nil {
			continue
		}
		c := s.best.with(h, h.intendedAt(p.situation, best))
		if s.failsATest(c) || s.probe(c, p.script, 1) != nil {
			continue
		}
		proofs++
		if s.prove(c) {
			return true
		}
	}
	return false
}

// intendedAt returns a term that takes the intended value at the view of one situation, and is t elsewhere.
func (h *hole) intendedAt(situation []int64, t *term.Term) *term.Term {
	here := term.Constant(frontend.BoolType, 1)
	for _, column := range h.Columns {
		value := term.Constant(column.Type, situation[column.Column])
		here = term.Chain(frontend.OpAnd, here, term.Apply(frontend.OpEq, column, value))
	}
	return term.Choose(here, term.Constant(h.Hole.Type, situation[h.Layout.Intended.Value]), t)
}
