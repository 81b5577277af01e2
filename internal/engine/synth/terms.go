package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// edits returns the intended expression and its small changes, the least first.
func (h *hole) edits() []*term.Term {
	if h.edited == nil {
		for _, t := range slices.Concat([]*term.Term{h.Intended}, h.Unfolded) {
			if t != nil {
				h.edited = append(h.edited, t)
				h.edited = append(h.edited, h.nearestEdits(t)...)
			}
		}
	}
	return slices.Clone(h.edited)
}

// operationSize is what an operator and a leaf add to a term.
const operationSize = 2

// nearestEdits returns the edits of t by how far their size is from its own. Dropping one operation is free.
func (h *hole) nearestEdits(t *term.Term) []*term.Term {
	edits := h.Edits(t)
	distance := func(u *term.Term) int { return max(u.Size-t.Size, t.Size-u.Size-operationSize, 0) }
	slices.SortStableFunc(edits, func(a, b *term.Term) int { return distance(a) - distance(b) })
	return edits
}

// A bank tells terms apart on made-up views, then on views from the tests, then on sample points. Each kind has
// a bound that leaves room for the next.
const (
	madeUpViews       = 12
	maxViewsWithTests = madeUpViews + 32
	maxViews          = 64 // the values of a condition fit in one word
	maxTestsForViews  = 32 // each has to be played
)

func (s *Search) bank(h *hole, budget int) *term.Bank {
	var seen lower.Tuples
	views := s.madeUp(h, madeUpViews)
	add := func(situation []int64, most int) {
		_, fresh := seen.Add(situation[:h.Layout.Width])
		if fresh && len(views) < most {
			views = append(views, situation)
		}
	}
	for _, test := range s.tests[:min(len(s.tests), maxTestsForViews)] {
		for _, situation := range s.situations(h, s.current, test.scripts...) {
			add(situation, maxViewsWithTests)
		}
	}
	for _, p := range slices.Backward(h.points) {
		add(p.situation, maxViews)
	}
	bank := term.NewBank(s.meter, h.Vocabulary, views, budget)
	// Clamps pass many tests by chance, which leads the search astray. They serve to shorten what it finds.
	bank.Sparing = !s.found()
	return bank
}

// terms lists the candidates of a tier for a hole, smallest first.
func (s *Search) terms(h *hole, t tier) []*term.Term {
	bank := s.bank(h, t.budget)
	var list []*term.Term
	if h.Hole.Type.Kind == frontend.Int {
		for _, value := range h.Rare {
			list = append(list, term.Constant(h.Hole.Type, value))
		}
	}
	for _, e := range bank.UpTo(h.Hole.Type, t.size) {
		list = append(list, e.Term)
	}
	list = slices.DeleteFunc(list, h.strayConstant)
	list = slices.Concat(list, h.Seeds, h.fromSketch(), h.guards(bank, t))
	list = slices.DeleteFunc(list, func(t *term.Term) bool { return !t.Type.Mixes(h.Hole.Type) })
	s.work += workPerListedTerm * len(list)
	term.SortBySize(list)
	return list
}

// guards returns the intended expression with conditions around it.
func (h *hole) guards(bank *term.Bank, t tier) []*term.Term {
	const (
		comparisonSize = 3  // x < y, which every tier tries as a condition
		leastOthers    = 12 // for the other branch, however many conditions share the budget
	)
	e := h.Intended
	if e == nil {
		return nil
	}
	conditions := bank.UpTo(frontend.BoolType, max(comparisonSize, t.size-operationSize))
	others := bank.UpTo(e.Type, max(1, t.size/2))
	var list []*term.Term
	for _, c := range conditions[:min(len(conditions), t.maxGuards())] {
		if c.Op == frontend.OpLit {
			continue
		}
		if e.Type.Kind == frontend.Bool {
			list = append(list, term.Chain(frontend.OpAnd, c.Term, e), term.Chain(frontend.OpOr, c.Term, e))
			continue
		}
		simple := c.Size == 1 || c.Size == comparisonSize
		most := max(leastOthers, t.maxGuardedPairs()/len(conditions))
		for _, other := range others[:min(len(others), most)] {
			if simple || other.Size == 1 {
				list = append(list, term.Choose(c.Term, other.Term, e), term.Choose(c.Term, e, other.Term))
			}
		}
	}
	return list
}

// fromSketch returns candidates that are put together from what the author wrote: a value rounded as a spec
// rounds it, and the intended expression under a condition from the sketch. What they gain is meant, even
// if it is one situation in billions, as when two identifiers are equal.
func (h *hole) fromSketch() []*term.Term {
	e := h.Intended
	if h.assembled != nil || e == nil {
		return h.assembled
	}
	h.assembled = h.rounded()
	for _, seed := range h.Seeds {
		if seed.Type.Kind != frontend.Bool {
			continue
		}
		switch e.Type.Kind {
		case frontend.Bool:
			h.assembled = append(h.assembled, term.Chain(frontend.OpAnd, seed, e), term.Chain(frontend.OpOr, seed, e))
		case frontend.Int:
			h.assembled = append(h.assembled, term.Choose(seed, e, h.zero()))
		}
	}
	term.SortBySize(h.assembled)
	return h.assembled
}

// rounded returns x / c * c for each x / c in the sketch, and the like for shifts.
func (h *hole) rounded() (list []*term.Term) {
	if h.Hole.Intended == nil || h.Hole.Type.Kind != frontend.Int {
		return nil
	}
	for _, seed := range h.Seeds {
		var undo frontend.Op
		switch seed.Op {
		case frontend.OpDiv:
			undo = frontend.OpMul
		case frontend.OpShr:
			undo = frontend.OpShl
		default:
			continue
		}
		if by := seed.Args[1]; by.Op == frontend.OpLit {
			list = append(list, term.Apply(undo, seed, by))
		}
	}
	return list
}
