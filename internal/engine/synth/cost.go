package synth

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// Of two valid terms the one that departs on fewer points is better, and of two that depart alike the lighter. But
// samples reward coincidences, and nobody would write a longer term for those. So what a term is made of sets how much
// it must gain: nothing more if its parts are the author's, and a share of the departures for each symbol that is not.
const (
	costPerSymbol = 0.02 // in departures, so that it only breaks ties
	// The shares are of the departures and this part of all points, so that they count where little departs.
	leastDeparting = 0.1

	sharePerNovelty = 0.04
	sharePerOddity  = 0.15
)

// What the parts of a term add to its novelty.
const (
	novelOperation = 2
	novelLiteral   = 1
	// novelStranger is for a value that has nothing to do with the intended one, and so agrees with it only by chance.
	novelStranger = 12
	// novelGuess is for a number that stands in for a hidden value, and that is not the author's choice, or failing that zero.
	novelGuess = 20
	// novelUnrelated is for a condition with a part that reads nothing of the intended one. What is left of that without
	// its secret is more use than a constant or some other test, even where those happen to agree more often.
	novelUnrelated = 25
)

// cost says how good a term is for a hole, if it is valid, as far as the points show.
func (s *Search) cost(h *hole, t *term.Term) float64 {
	if h.Hole.Intended == nil {
		return h.price(t, 0)
	}
	return h.price(t, float64(s.departures(h, t).Count()))
}

// price returns the cost of a term that departs on so many points.
func (h *hole) price(t *term.Term, departures float64) float64 {
	cost := costPerSymbol * float64(h.Weight(t))
	if h.Hole.Intended == nil {
		return cost
	}
	// With a variable written out, the intended expression departs where that wraps, which the author never meant it to.
	isUnfolded := slices.ContainsFunc(h.Unfolded, t.Like)
	if isUnfolded && departures < leastDeparting*float64(len(h.points)) {
		return cost
	}
	novelty := h.novelty(t, true)
	if h.guessesConstant(t) {
		novelty += novelGuess
	}
	_, isGuard := h.guards[t.Hash()]
	isMeantGuard := isGuard && novelty == 0
	if t.Type.Kind == frontend.Bool && !isMeantGuard && h.hasUnrelatedPart(t) {
		novelty += novelUnrelated
	}
	share := sharePerNovelty*float64(novelty) + sharePerOddity*float64(h.Oddity(t))
	return cost + departures + share*(departures+leastDeparting*float64(len(h.points)))
}

// leastCost returns the sum of the costs of a candidate's terms, which is at most its total cost.
func (s *Search) leastCost(c candidate) (total float64) {
	for _, h := range s.holes {
		total += s.cost(h, c.terms[h.place])
	}
	return total
}

// totalCost is leastCost, but a hole that runs visit again and again pays for how its own runs go, if that is more.
func (s *Search) totalCost(c candidate) (total float64) {
	for _, h := range s.holes {
		t := c.terms[h.place]
		cost := s.cost(h, t)
		if h.revisited && h.Hole.Intended != nil {
			cost = max(cost, h.price(t, s.courseOf(c).tallies[h.place].share()*float64(len(h.points))))
		}
		total += cost
	}
	return total
}

// novelty measures how much of a term is not the author's. asValue says that it flows into the hole's value.
func (h *hole) novelty(t *term.Term, asValue bool) int {
	asValue = asValue && t.Type.Kind == frontend.Int
	switch {
	case h.meant.Has(t):
		return 0
	case t.Op == frontend.OpLit && asValue && t.Value != 0, t.Op == frontend.OpLit && !h.Familiar(t):
		return novelLiteral
	case t.Op == frontend.OpVar && asValue:
		return novelStranger
	case len(t.Args) == 0:
		return 0
	}
	novelty := 0
	if !joinsParts(t) {
		novelty = novelOperation
	}
	if t.Type.Kind == frontend.Int && h.written.Has(t) && (!asValue || h.readsIntended(t)) {
		return novelty
	}
	for i, arg := range t.Args {
		// A comparison that the author did not write is as much of a guess as a value is.
		compared := t.Op.Compares() && arg.Op != frontend.OpLit
		isIndex := t.Op == frontend.OpIndex && i == 1
		novelty += h.novelty(arg, compared || asValue && !isIndex)
	}
	return novelty
}

func (h *hole) guessesConstant(t *term.Term) bool {
	switch {
	case t.Type.Kind != frontend.Int || h.isConstant() || slices.ContainsFunc(h.standIns, t.Like):
		return false
	case h.meant.Has(t) && !t.Like(h.Literal(t.Type, h.Hole.Type.Hi)): // every store demands that, but only as a bound
		return false
	case t.Like(h.zero()):
		return len(h.standIns) > 0
	case t.Op == frontend.OpCond:
		return slices.ContainsFunc(t.Args[1:], h.guessesConstant)
	}
	return t.Reads() == 0
}

func (h *hole) hasUnrelatedPart(t *term.Term) bool {
	if len(h.intendedColumns) == 0 {
		return false
	}
	if joinsParts(t) {
		return slices.ContainsFunc(t.Args, h.hasUnrelatedPart)
	}
	return !h.readsIntended(t)
}

func (h *hole) readsIntended(t *term.Term) bool {
	return t.Op == frontend.OpVar && slices.Contains(h.intendedColumns, t.Column) || slices.ContainsFunc(t.Args, h.readsIntended)
}

// joinsParts reports whether t only chooses among its operands or connects them.
func joinsParts(t *term.Term) bool {
	switch t.Op {
	case frontend.OpAnd, frontend.OpOr, frontend.OpNot, frontend.OpCond, frontend.OpMin, frontend.OpMax:
		return true
	}
	return false
}

// byNovelty sorts terms, keeping the order of those that are equally novel.
func (h *hole) byNovelty(terms []*term.Term) []*term.Term {
	var groups [][]*term.Term
	for _, t := range terms {
		novelty := h.novelty(t, true)
		for len(groups) <= novelty {
			groups = append(groups, nil)
		}
		groups[novelty] = append(groups[novelty], t)
	}
	return slices.Concat(groups...)
}

// A ranked is a term with its cost.
type ranked struct {
	*term.Term
	cost float64
}

// rank returns terms with their costs, the cheapest first.
func (s *Search) rank(h *hole, terms []*term.Term) []ranked {
	list := make([]ranked, len(terms))
	for i, t := range terms {
		s.meter.Tick()
		list[i] = ranked{t, s.cost(h, t)}
	}
	slices.SortStableFunc(list, func(a, b ranked) int { return cmp.Compare(a.cost, b.cost) })
	return list
}
