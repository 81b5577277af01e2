package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// Samples cannot show that a term departs in one situation too many, so these ask the solver.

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
