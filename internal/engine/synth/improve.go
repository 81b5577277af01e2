package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// improveConflicts bounds the proof of a candidate once there is a valid one, which must not be lost.
const improveConflicts = 10_000

// improve replaces the best candidate's terms by ones that depart less, or as little and are smaller.
func (s *Search) improve() {
	s.conflicts = improveConflicts
	s.resample(s.best)
	s.assess()
	for i, t := range tiers[:2] {
		for _, h := range s.holes {
			deadline, before := s.work+t.work/4, s.best.terms[h.place]
			best := func() *term.Term { return s.best.terms[h.place] }
			room := !s.settled && h.Hole.Intended != nil && (i == 0 || best().Op == frontend.OpLit || s.hasRoom(h))
			open := func() bool { return room && !s.settled && s.work < deadline }
			t := t
			if !room {
				if t.size = min(t.size, best().Size-1); i > 0 && (t.size <= tiers[0].size || best().Size > 2*t.size) {
					continue
				}
			}
			list := s.terms(h, t)
			if deadline = s.work + tiers[0].work; i == 0 {
				list = slices.Concat(h.edits(), list)
				for _, candidate := range h.written() {
					if open() {
						s.insist(h, candidate)
					}
				}
			}
			for _, candidate := range list {
				if s.work < deadline && (open() || candidate.Size < best().Size) {
					s.offer(h, candidate)
				}
			}
			if deadline = s.work + t.work/4; i > 0 {
				s.fitCases(h, t, open)
			}
			s.mendBranches(h)
			s.tune(h, open)
			if best().Size > 4 && !best().ReadOnce() {
				s.bank(h, tiers[0]).Shorten(best(), 2000, func(t *term.Term) bool { return s.work < deadline+deadline/4 && s.offer(h, t) })
			}
			if best() != before && !s.settled {
				s.assess()
			}
		}
	}
}

// mendBranches tries other terms in the branches of a conditional: a rounded value where that departs less,
// and zero for a variable that is zero there anyway.
func (s *Search) mendBranches(h *hole) {
	best := s.best.terms[h.place]
	for branch := 1; best.Op == frontend.OpCond && best.Type.Kind == frontend.Int && branch <= 2; branch++ {
		zero := best.With(branch, term.Constant(h.Hole.Type, h.Hole.Type.Zero()))
		differs := func(p point) bool { return zero.Eval(p.situation) != best.Eval(p.situation) }
		if best.Args[branch].Op == frontend.OpVar && !slices.ContainsFunc(h.points, differs) {
			s.take(h, zero, same)
		}
		for _, t := range h.rounded() {
			now, value := s.best.terms[h.place], t.Args[0].Args[0]
			if value == h.Intended && value.Type.Hi-value.Type.Lo >= 1<<16 && now.Args[branch].Op == frontend.OpLit {
				s.take(h, now.With(branch, t), rarer) // a constant keeps one value, and rounding one of each band
			} else {
				s.insist(h, now.With(branch, t))
			}
		}
		best = s.best.terms[h.place]
	}
}

// hasRoom reports whether, at one of a few points where the best term departs, taking the intended value
// at just that view would be valid too. If not, a long search for a closer term is unlikely to pay.
func (s *Search) hasRoom(h *hole) bool {
	best, tries := s.best.terms[h.place], 0
	for i := range h.points {
		// Alternately from the end, where SAT puts its finds, and from the uniform ones at the start.
		p := h.points[[2]int{len(h.points) - 1 - i/2, i / 2}[i%2]]
		situation := p.situation
		if !h.departs(best, situation) || h.Layout.Faults(situation) {
			continue
		}
		here := term.Constant(frontend.BoolType, 1)
		for _, column := range h.Columns {
			here = term.Chain(frontend.OpAnd, here, term.Apply(frontend.OpEq, column, term.Constant(column.Type, situation[column.Column])))
		}
		c := s.best.with(h, term.Choose(here, term.Constant(h.Hole.Type, situation[h.Layout.Intended.Value]), best))
		fill := s.checked(c)
		if s.failures(c, 1) > 0 || slices.ContainsFunc(s.alone(p.script), func(t *test) bool { return !s.passes(t, fill) }) {
			continue
		}
		if tries++; tries > 6 {
			break
		} else if s.prove(c) {
			return true
		}
	}
	return false
}

// offer takes a term for one hole if the best candidate is valid with it, and better.
func (s *Search) offer(h *hole, t *term.Term) bool {
	old := s.best.terms[h.place]
	if s.failures(s.best.with(h, t), 1) > 0 {
		return false
	}
	promise := s.compare(h, t, old)
	if promise == subset && t.Size > old.Size+2 && old.Op != frontend.OpLit && s.slight(h, t, old) {
		return false
	}
	return promise != worse && (promise != same || t.Size < old.Size) && s.take(h, t, promise)
}

// insist is offer for any gain at all, even one that no sample shows.
func (s *Search) insist(h *hole, t *term.Term) {
	old := s.best.terms[h.place]
	if s.failures(s.best.with(h, t), 1) > 0 {
		return
	}
	if promise := s.compare(h, t, old); promise != worse && (promise != same || s.departsOnly(h, old, t)) {
		s.take(h, t, max(promise, subset))
	}
}

// slight reports whether all that t gains over old is a coincidence among the situations in which old
// departs: wherever it gains, some column can take any other value, and then both depart. Nobody would
// write a much longer term for one situation in billions.
func (s *Search) slight(h *hole, t, old *term.Term) bool {
	if h.Intended == nil || !slices.ContainsFunc(h.points, func(p point) bool { return p.uniform && !h.departs(old, p.situation) }) {
		return false // what old keeps is as rare, so any gain counts
	}
	for i, p := range h.points {
		fragile := func(column *term.Term) bool {
			moved, lo, hi := slices.Clone(p.situation), column.Type.Lo, column.Type.Hi
			if column.Type.Kind != frontend.Int || hi-lo < 1<<16 {
				return false
			}
			for range 8 {
				moved[column.Column] = lo + s.random.Int64N(hi-lo+1)
				moved[h.Layout.Intended.Value] = h.Stored(h.Intended, moved)
				if !h.departs(t, moved) || !h.departs(old, moved) {
					return false
				}
			}
			return true
		}
		if h.departing[i] && !h.departs(t, p.situation) && (p.uniform || !slices.ContainsFunc(h.Columns, fragile)) {
			return false
		}
	}
	return true
}

func (s *Search) take(h *hole, t *term.Term, promise promise) bool {
	c, old := s.best.with(h, t), s.best.terms[h.place]
	if s.tried++; s.failures(c, 1) > 0 || promise != rarer && s.departsOnly(h, t, old) || !s.attempt(c) {
		return false
	}
	s.resample(c) // what one hole does changes the situations of the next
	if s.settled = s.settled && promise == same && len(s.holes) == 1; promise != same || s.needful && !s.settled {
		s.assess()
	}
	return true
}

// tune moves the constants of a term by powers of two while that makes it depart less. Samples cannot see
// a threshold that is a little too strict, so SAT is asked whether each step gains anything.
func (s *Search) tune(h *hole, open func() bool) {
	for place := 0; ; place++ {
		// constant returns the term's integer constant number place, and a way to replace it.
		constant := func() (value int64, with func(*term.Term) *term.Term) {
			seen := 0
			s.best.terms[h.place].Rewrites(func(part *term.Term, replace func(*term.Term) *term.Term) bool {
				if part.Op == frontend.OpLit && part.Type.Kind == frontend.Int {
					if seen++; seen > place {
						value, with = part.Value, replace
					}
				}
				return with == nil
			})
			return value, with
		}
		if _, with := constant(); with == nil {
			return
		}
		s.aim(h, open, constant)
		for step := int64(1) << 31; step > 0 && open(); step /= 2 {
			for _, change := range []int64{step, -step} {
				value, with := constant()
				t := with(term.Constant(frontend.WideType, value+change))
				if value+change < -1<<31 || value+change >= 1<<32 || t.Op == frontend.OpLit && (t.Value < h.Hole.Type.Lo || t.Value > h.Hole.Type.Hi) {
					continue
				}
				s.insist(h, t)
			}
		}
	}
}

// aim shifts a constant by just what makes the term meet the intended value at some point, which the steps
// of tune cannot find when nothing is gained on the way.
func (s *Search) aim(h *hole, open func() bool, constant func() (int64, func(*term.Term) *term.Term)) {
	const most = 32
	var tried []int64
	for _, p := range h.points {
		best := s.best.terms[h.place]
		if h.Hole.Type.Kind != frontend.Int || best.Op == frontend.OpLit || len(tried) >= most || !open() {
			return
		}
		value, with := constant()
		gap := p.situation[h.Layout.Intended.Value] - h.Stored(best, p.situation)
		for _, aimed := range []int64{value + gap, value - gap} {
			if gap == 0 || aimed < -1<<31 || aimed >= 1<<32 || slices.Contains(tried, aimed) {
				continue
			}
			if t := with(term.Constant(frontend.WideType, aimed)); !h.departs(t, p.situation) {
				tried = append(tried, aimed)
				s.offer(h, t)
			}
		}
	}
}
