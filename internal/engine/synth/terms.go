package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// operationSize is what an operator and a leaf add to a term.
const operationSize = 2

// shortlist returns the terms that are a step or two from what the author wrote.
func (h *hole) shortlist() []*term.Term {
	if h.listed != nil {
		return h.listed
	}
	var list term.Set
	list.Add(h.Intended)
	list.Add(h.defaults()...)
	list.Add(h.values...)
	if h.Hole.Type.Kind == frontend.Bool {
		list.Add(bothWays(h.conditions)...)
	}
	for _, e := range term.Distinct([]*term.Term{h.Intended}, h.Unfolded) {
		list.Add(e)
		list.Add(h.Edits(e)...)
		list.Add(h.substitutions(e)...)
	}
	list.Add(h.extremes()...)
	if h.Intended != nil {
		list.Add(h.guardedBy(bothWays(h.conditions), h.fallbacks())...)
	} else {
		list.Add(h.twoCases(h.conditions)...)
	}
	h.listed = slices.DeleteFunc(h.ofItsType(list.Terms), func(t *term.Term) bool {
		return h.Incidental(t) && (h.Intended == nil || !h.Incidental(h.Intended))
	})
	return h.listed
}

func bothWays(conditions []*term.Term) (list []*term.Term) {
	for _, c := range conditions {
		list = append(list, c, term.Not(c))
	}
	return list
}

// fallbacks returns what a hole may take where it cannot keep the intended value.
func (h *hole) fallbacks() []*term.Term {
	const most = 12 // each goes with every condition
	defaults := h.defaults()
	var operands []*term.Term
	if h.Intended != nil {
		operands = h.ofItsType(slices.Clone(h.Intended.Args))
	}
	list := term.Distinct(h.standIns[:min(len(h.standIns), 2)], defaults[:min(len(defaults), 1)], operands, defaults[:min(len(defaults), 2)], h.demanded[:min(len(h.demanded), most/2)], defaults, h.values)
	if h.Hole.Type.Kind == frontend.Bool {
		list = defaults
	}
	return list[:min(len(list), most)]
}

// substitutions returns e with a value or a condition of the material in the place of one part.
func (h *hole) substitutions(e *term.Term) (list []*term.Term) {
	const mostOptions, largest = 24, 40
	if e.Size > largest {
		return nil
	}
	options := slices.Concat(h.written.Terms[:min(len(h.written.Terms), mostOptions)], h.conditions[:min(len(h.conditions), mostOptions)])
	e.Rewrites(func(part *term.Term, replace func(*term.Term) *term.Term) bool {
		for _, option := range options {
			if part != e && option.Type.Mixes(part.Type) {
				list = append(list, replace(option))
			}
		}
		return true
	})
	return list
}

// extremes returns the intended expression held within a bound, or else min, max and abs of the demanded values.
func (h *hole) extremes() (list []*term.Term) {
	const most = 8 // they are paired
	if h.Hole.Type.Kind != frontend.Int || h.isConstant() {
		return nil
	}
	firsts := h.demanded[:min(len(h.demanded), most)]
	seconds := firsts
	if h.Intended != nil {
		firsts = []*term.Term{h.Intended}
		seconds = h.ofItsType(term.Distinct(seconds, h.defaults(), h.Constants, h.Columns[:min(len(h.Columns), 2*most)]))
	}
	for _, a := range firsts {
		if a.Op != frontend.OpLit {
			list = append(list, h.Abs(a))
		}
		for _, b := range seconds {
			if a != b && (a.Op != frontend.OpLit || b.Op != frontend.OpLit) {
				list = append(list, h.Extreme(frontend.OpMin, a, b), h.Extreme(frontend.OpMax, a, b))
			}
		}
	}
	return list
}

// twoCases returns conditionals that choose between demanded values and defaults, and for a bool, pairs of conditions.
func (h *hole) twoCases(conditions []*term.Term) (list []*term.Term) {
	const mostConditions, mostValues = 24, 6
	conditions = conditions[:min(len(conditions), mostConditions)]
	if h.Hole.Type.Kind == frontend.Bool {
		literals := bothWays(conditions)
		for i, a := range literals {
			for _, b := range literals[i+1:] {
				list = append(list, term.Chain(frontend.OpAnd, a, b), term.Chain(frontend.OpOr, a, b))
			}
		}
		return list
	}
	values := h.fallbacks()
	values = values[:min(len(values), mostValues)]
	for _, c := range conditions {
		for _, a := range values {
			for _, b := range values {
				if a != b {
					list = append(list, term.Choose(c, a, b))
				}
			}
		}
	}
	return list
}

// A bank tells terms apart on made-up views, then on views from the tests, then on sample points. Each kind has
// a bound that leaves room for the next.
const (
	madeUpViews       = 12
	maxViewsWithTests = madeUpViews + 32
	maxViews          = 64 // the values of a condition fit in one word
	maxTestsForViews  = 32 // each has to be played
)

func (s *Search) bank(h *hole, t tier) *term.Bank {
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
	bank := term.NewBank(s.meter, h.Vocabulary, views, t.budget)
	// Clamps pass many tests by chance, and read as tricks. The shortlist has those that are likely to be meant.
	bank.Sparing, bank.Plain = true, t.plain
	if t.plain {
		bank.Skip = h.Incidental
	}
	return bank
}

// terms returns the shortlist and the enumerated terms of a tier, the lightest first.
func (s *Search) terms(h *hole, t tier) []*term.Term {
	bank := s.bank(h, t)
	var list []*term.Term
	for _, e := range bank.UpTo(h.Hole.Type, t.size) {
		list = append(list, e.Term)
	}
	if t.size >= smallTier.size && t.plain {
		list = append(list, s.withoutConstants(h, t)...)
	}
	if h.Hole.Type.Kind == frontend.Int {
		for _, value := range h.Rare {
			list = append(list, term.Constant(h.Hole.Type, value))
		}
	}
	list = h.ofItsType(term.Distinct(list, h.shortlist(), h.enumeratedCases(bank, t)))
	s.work += workPerListedTerm * len(list)
	s.listedSize = max(s.listedSize, t.size)
	h.SortByWeight(list)
	return list
}

// withoutConstants returns terms with one more operation than a tier has, but of the columns alone, which are far fewer.
func (s *Search) withoutConstants(h *hole, t tier) (list []*term.Term) {
	const mostColumns = 4 // with more, they are not so few
	if len(h.Columns) > mostColumns || h.Hole.Intended != nil {
		return nil
	}
	bank := s.bank(h, t)
	bank.Skip = (*term.Term).HasConstant
	for _, e := range bank.UpTo(h.Hole.Type, t.size+operationSize) {
		list = append(list, e.Term)
	}
	return list
}

// enumeratedCases returns conditionals whose conditions the author did not write.
func (h *hole) enumeratedCases(bank *term.Bank, t tier) []*term.Term {
	const comparisonSize = 3 // x < y, which every tier tries as a condition
	var conditions []*term.Term
	for _, c := range bank.UpTo(frontend.BoolType, max(comparisonSize, t.size-operationSize)) {
		if c.Op != frontend.OpLit && len(conditions) < t.maxGuards() {
			conditions = append(conditions, c.Term)
		}
	}
	switch {
	case len(conditions) == 0, h.Intended == nil && h.Hole.Type.Kind == frontend.Bool:
		return nil
	case h.Intended == nil:
		return h.twoCases(conditions)
	}
	fallbacks := h.fallbacks()
	if t.size > comparisonSize && h.Hole.Type.Kind != frontend.Bool {
		for _, e := range bank.UpTo(h.Hole.Type, t.size/2) {
			fallbacks = append(fallbacks, e.Term)
		}
	}
	const leastFallbacks = 2
	most := max(leastFallbacks, t.maxGuardedPairs()/len(conditions))
	return h.guardedBy(conditions, fallbacks[:min(len(fallbacks), most)])
}
