package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// Most repairs of a leak keep the intended expression where that is allowed, and fall back on something harmless
// elsewhere. Where it is allowed is often several of the sketch's conditions together, so the guard is fitted: a
// conjunction at a time, each around a point on which the hole still departs, and each as wide as the tests let it be.

// A guard is a term that takes the intended value when a condition holds, and another otherwise.
type guard struct{ when, otherwise *term.Term }

// guarded returns the term for a guard, and remembers its parts.
func (h *hole) guarded(g guard) *term.Term {
	t := term.Choose(g.when, h.Intended, g.otherwise)
	if t != h.Intended && t != g.otherwise {
		h.guards[t.Hash()] = g
	}
	return t
}

func (h *hole) guardedBy(conditions, fallbacks []*term.Term) (list []*term.Term) {
	for _, c := range conditions {
		if c.Like(h.Intended) || term.Not(c).Like(h.Intended) {
			continue // a condition that guards itself is a constant, or itself
		}
		for _, fallback := range fallbacks {
			list = append(list, h.guarded(guard{c, fallback}))
		}
	}
	return list
}

// guardOf reads any term as a guard.
func (h *hole) guardOf(t *term.Term) guard {
	if g, known := h.guards[t.Hash()]; known {
		return g
	}
	return guard{term.Constant(frontend.BoolType, 0), t}
}

func (g guard) or(c *term.Term) guard {
	return guard{term.Chain(frontend.OpOr, g.when, c), g.otherwise}
}

// widenGuards offers guards that are fitted to the tests, from the best term and from the plainest fallbacks.
func (s *Search) widenGuards(h *hole, goOn func() bool) {
	const (
		mostFallbacks = 2
		rounds        = 16 // each but the last adds a test
	)
	if h.Intended == nil {
		return
	}
	fallbacks := h.fallbacks()
	var starts []guard
	if own := h.guardOf(s.bestTerm(h)); h.Hole.Type.Kind != frontend.Bool || own.otherwise.Op == frontend.OpLit {
		starts = append(starts, own) // a conditional between two conditions does not read well
	}
	for _, fallback := range fallbacks[:min(len(fallbacks), mostFallbacks)] {
		if fallback != s.bestTerm(h) {
			starts = append(starts, h.guardOf(fallback))
		}
	}
	for _, start := range starts {
		for round := 0; round < rounds && goOn() && s.plausible(s.best.with(h, h.guarded(start))); round++ {
			tests := len(s.tests)
			s.offerWider(h, start, goOn)
			if len(s.tests) == tests {
				break
			}
		}
	}
}

// offerWider adds conjunctions to a guard while that pays, and offers the result.
func (s *Search) offerWider(h *hole, g guard, goOn func() bool) {
	const mostParts = 4 // a longer guard is no longer read
	f := &fitting{Search: s, hole: h}
	for _, c := range bothWays(h.conditions) {
		holds := term.RowsWhere(len(h.points), func(i int) bool { return c.Eval(h.points[i].situation) == 1 })
		f.options = append(f.options, option{c, holds})
	}
	t := h.guarded(g)
	for range mostParts {
		part := f.bestConjunction(g, goOn)
		if part == nil || s.cost(h, h.guarded(g.or(part))) >= s.cost(h, t) {
			break
		}
		g = g.or(part)
		t = h.guarded(g)
	}
	s.offer(s.best.with(h, t))
}

// A fitting chooses among the conditions of one hole.
type fitting struct {
	*Search
	hole    *hole
	options []option
}

// An option is a condition with the points on which it holds.
type option struct {
	*term.Term
	holds term.Rows
}

// bestConjunction tries a few of the points on which a guard departs, and returns the condition that regains the most.
func (f *fitting) bestConjunction(g guard, goOn func() bool) (best *term.Term) {
	const mostSeeds = 6
	departing := f.departures(f.hole, f.hole.guarded(g))
	seeds, most := slices.Collect(departing.All()), 0
	covered := make(term.Rows, len(departing))
	for i := range min(len(seeds), mostSeeds) {
		seed := seeds[(len(seeds)-1)*(mostSeeds-i)/mostSeeds]
		if covered.Has(seed) || !goOn() {
			continue
		}
		c, regained := f.conjunction(g, seed, departing)
		if c == nil {
			continue
		}
		covered = covered.Plus(regained)
		if regained.Count() > most {
			best, most = c, regained.Count()
		}
	}
	return best
}

// conjunction returns a condition that holds on one point and that the tests allow as a part of a guard, or nil. It adds
// whichever option mends the most tests for the points that it gives up.
func (f *fitting) conjunction(g guard, seed int, wanted term.Rows) (*term.Term, term.Rows) {
	const mostConditions, mostProbed = 4, 6
	var chosen []*term.Term
	with := func(conditions []*term.Term) candidate {
		return f.best.with(f.hole, term.Choose(g.or(allOf(conditions)).when, f.hole.Intended, g.otherwise))
	}
	failures := func(conditions []*term.Term, most int) int { return f.failures(with(conditions), most) }
	// These show at once if no condition can help, because the point itself must depart.
	probed := f.probe(with(nil), f.hole.points[seed].script, mostProbed)
	f.tests = slices.Concat(probed, f.tests)
	defer func() { f.tests = slices.DeleteFunc(f.tests, func(t *test) bool { return slices.Contains(probed, t) }) }()
	for failed := failures(nil, len(f.tests)); failed > 0; {
		best, bestScore, left := option{}, 0.0, failed
		for _, o := range f.options {
			if !o.holds.Has(seed) || len(chosen) == mostConditions {
				continue
			}
			still := failures(append(chosen, o.Term), failed)
			mended := float64(failed - still)
			score := mended * mended * float64(o.holds.Common(wanted)) / (1 + sharePerNovelty*float64(o.Size+f.hole.novelty(o.Term, false)))
			if score > bestScore {
				best, bestScore, left = o, score, still
			}
		}
		if best.Term == nil {
			return nil, nil
		}
		chosen, wanted, failed = append(chosen, best.Term), wanted.Within(best.holds), left
	}
	for i := len(chosen) - 2; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(chosen), i, i+1); failures(fewer, 1) == 0 {
			chosen = fewer
		}
	}
	return allOf(chosen), wanted
}

func allOf(conditions []*term.Term) *term.Term {
	all := term.Constant(frontend.BoolType, 1)
	for _, c := range conditions {
		all = term.Chain(frontend.OpAnd, all, c)
	}
	return all
}
