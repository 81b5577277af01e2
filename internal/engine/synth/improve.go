package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// improve replaces the best candidate's terms by ones that depart less, or as little and are smaller.
func (s *Search) improve() {
	s.conflicts = improveConflicts
	s.resample(s.best)
	s.assess()
	for _, t := range []tier{smallTier, mediumTier} {
		for _, h := range s.holes {
			s.improveHole(h, t)
		}
	}
}

// improveHole tries the terms of one tier for one hole.
func (s *Search) improveHole(h *hole, t tier) {
	first, before := t == smallTier, s.bestTerm(h)
	room := !s.settled && h.Hole.Intended != nil // to depart less
	if room && !first && before.Op != frontend.OpLit {
		room = s.hasRoom(h)
	}
	if !room {
		t.size = min(t.size, before.Size-1) // only a smaller term can be better
		triedAlready := t.size <= smallTier.size
		outOfReach := before.Size > 2*t.size
		if !first && (triedAlready || outOfReach) {
			return
		}
	}
	list := s.terms(h, t)
	deadline := s.work + smallTier.work
	mayDepartLess := func() bool { return room && !s.settled && s.work < deadline }
	if first {
		list = slices.Concat(h.edits(), list)
		for _, u := range h.fromSketch() {
			if mayDepartLess() {
				s.insist(h, u)
			}
		}
	}
	for _, u := range list {
		smaller := u.Size < s.bestTerm(h).Size
		if mayDepartLess() || smaller && s.work < deadline {
			s.offer(h, u)
		}
	}
	deadline = s.work + t.improvingWork()
	if !first {
		s.fitCases(h, t, mayDepartLess)
	}
	s.mendBranches(h)
	s.tune(h, mayDepartLess)
	s.shorten(h, deadline+deadline/4) // gets a turn even if the others used up the work
	if s.bestTerm(h) != before && !s.settled {
		s.assess()
	}
}

// shorten offers the best term with smaller terms for its parts.
func (s *Search) shorten(h *hole, deadline int) {
	const (
		shortEnough = 4 // any smaller term is of a size that the small tier lists
		maxTries    = 2000
	)
	best := s.bestTerm(h)
	if best.Size <= shortEnough || best.ReadOnce() {
		return
	}
	s.bank(h, smallTier.budget).Shorten(best, maxTries, func(t *term.Term) bool { return s.work < deadline && s.offer(h, t) })
}

// isWide reports whether an integer type has so many values that any one of them is a coincidence.
func isWide(t frontend.Type) bool {
	const wideSpan = 1 << 16
	return uint64(t.Hi-t.Lo) >= wideSpan
}

// mendBranches tries other terms in the branches of a conditional: a rounded value where that departs less,
// and zero for a variable that is zero there anyway.
func (s *Search) mendBranches(h *hole) {
	const then, otherwise = 1, 2 // the arguments of a conditional
	for _, branch := range []int{then, otherwise} {
		best := s.bestTerm(h)
		if best.Op != frontend.OpCond || best.Type.Kind != frontend.Int {
			return
		}
		zero := best.With(branch, h.zero())
		differs := func(p point) bool { return zero.Eval(p.situation) != best.Eval(p.situation) }
		if best.Args[branch].Op == frontend.OpVar && !slices.ContainsFunc(h.points, differs) {
			s.take(h, zero, same)
		}
		for _, t := range h.rounded() {
			now, value := s.bestTerm(h), t.Args[0].Args[0] // t is value / c * c
			roundsWideIntent := value == h.Intended && isWide(value.Type)
			if roundsWideIntent && now.Args[branch].Op == frontend.OpLit {
				s.take(h, now.With(branch, t), rarer) // a constant keeps one value, and rounding one of each band
			} else {
				s.insist(h, now.With(branch, t))
			}
		}
	}
}

// hasRoom reports whether, at one of a few points where the best term departs, taking the intended value
// at just that view would be valid too. If not, a long search for a closer term is unlikely to pay.
func (s *Search) hasRoom(h *hole) bool {
	const maxProofs = 6 // this is only a guess, and must cost less than the search that it may save
	best, proofs := s.bestTerm(h), 0
	for i := range h.points {
		p := h.pointFromEnds(i)
		if !h.departs(best, p.situation) || h.Layout.Faults(p.situation) {
			continue
		}
		c := s.best.with(h, h.intendedAt(p.situation, best))
		if s.failsATest(c) || !s.passesAll(s.alone(p.script), s.checked(c)) {
			continue
		}
		if proofs == maxProofs {
			break
		}
		proofs++
		if s.prove(c) {
			return true
		}
	}
	return false
}

// pointFromEnds counts points alternately from the end, where SAT puts its finds, and from the uniform ones at the start.
func (h *hole) pointFromEnds(i int) point {
	if i%2 == 0 {
		return h.points[len(h.points)-1-i/2]
	}
	return h.points[i/2]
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

// offer takes a term for one hole if the best candidate is valid with it, and better.
func (s *Search) offer(h *hole, t *term.Term) bool {
	old := s.bestTerm(h)
	if s.failsATest(s.best.with(h, t)) {
		return false
	}
	promise := s.compare(h, t, old)
	switch promise {
	case worse:
		return false
	case same:
		if t.Size >= old.Size {
			return false
		}
	case subset:
		muchLonger := t.Size > old.Size+operationSize && old.Op != frontend.OpLit
		if muchLonger && s.slight(h, t, old) {
			return false
		}
	}
	return s.take(h, t, promise)
}

// insist is offer for any gain at all, even one that no sample shows.
func (s *Search) insist(h *hole, t *term.Term) {
	old := s.bestTerm(h)
	if s.failsATest(s.best.with(h, t)) {
		return
	}
	promise := s.compare(h, t, old)
	if promise == same && s.departsOnly(h, old, t) {
		promise = subset
	}
	if promise > same {
		s.take(h, t, promise)
	}
}

// slight reports whether all that t gains over old is a coincidence among the situations in which old
// departs: wherever it gains, some column can take any other value, and then both depart. Nobody would
// write a much longer term for one situation in billions. The two must just have been compared.
func (s *Search) slight(h *hole, t, old *term.Term) bool {
	keptByOld := func(p point) bool { return p.uniform && !h.departs(old, p.situation) }
	if h.Intended == nil || !slices.ContainsFunc(h.points, keptByOld) {
		return false // what old keeps is as rare, so any gain counts
	}
	for i, p := range h.points {
		gains := h.departing[i] && !h.departs(t, p.situation)
		if !gains {
			continue
		}
		fragile := func(column *term.Term) bool { return s.bothDepartOnceMoved(h, t, old, p.situation, column) }
		if p.uniform || !slices.ContainsFunc(h.Columns, fragile) {
			return false
		}
	}
	return true
}

// bothDepartOnceMoved reports whether t and old depart each time that a wide column of a situation is drawn anew.
func (s *Search) bothDepartOnceMoved(h *hole, t, old *term.Term, situation []int64, column *term.Term) bool {
	const draws = 8 // they stand in for all other values
	if column.Type.Kind != frontend.Int || !isWide(column.Type) {
		return false
	}
	moved := slices.Clone(situation)
	for range draws {
		moved[column.Column] = s.drawUniform(column.Type.Lo, column.Type.Hi)
		moved[h.Layout.Intended.Value] = h.Stored(h.Intended, moved)
		if !h.departs(t, moved) || !h.departs(old, moved) {
			return false
		}
	}
	return true
}

// take gives a hole a term if the best candidate is valid with it. Unless the term is rarer, it must also be proved
// to depart nowhere that the old one does not.
func (s *Search) take(h *hole, t *term.Term, promise promise) bool {
	c, old := s.best.with(h, t), s.bestTerm(h)
	s.tried++
	if s.failsATest(c) {
		return false
	}
	if promise != rarer && s.departsOnly(h, t, old) {
		return false
	}
	if !s.attempt(c) {
		return false
	}
	s.resample(c) // what one hole does changes the situations of the next
	// The proof of "fewest" carries over only to a sole hole's term that departs as the old one did.
	s.settled = s.settled && promise == same && len(s.holes) == 1
	needfulIsStale := s.needful && !s.settled
	if promise != same || needfulIsStale {
		s.assess()
	}
	return true
}
