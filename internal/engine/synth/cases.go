package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// fitCases builds conditionals that are too large to enumerate. It asks of each test which small terms
// would pass it, and then for conditions that send each test's views to such a term. The intended
// expression comes first wherever it passes.
func (s *Search) fitCases(h *hole, t tier, goOn func() bool) {
	const rounds = 60
	for range rounds {
		if !goOn() {
			return
		}
		fitted, tests := s.cases(h, t), len(s.tests)
		if fitted == nil {
			return
		}
		c := s.current.with(h, fitted)
		if s.found() {
			if s.offer(h, fitted) || len(s.tests) == tests {
				return
			}
			continue
		}
		if s.attempt(c); len(s.holes) > 1 && s.failures(c, len(s.tests)) < s.failures(s.current, len(s.tests)) {
			s.current = c
		}
		if len(s.tests) == tests {
			return
		}
	}
}

func (s *Search) cases(h *hole, t tier) *term.Term {
	bank := s.bank(h, tier{budget: tiers[1].budget})
	var leaves []*term.Term
	if h.Intended != nil {
		leaves = append(leaves, h.Intended)
	}
	size := t.size / 2
	if h.Hole.Type.Kind == frontend.Bool {
		size = 1
	}
	for _, e := range bank.UpTo(h.Hole.Type, size) {
		if e.Op == frontend.OpLit || e.Type.Kind != frontend.Bool {
			leaves = append(leaves, e.Term)
		}
	}
	leaves = leaves[:min(len(leaves), t.budget/2000)]
	leaves = slices.Concat(leaves, slices.DeleteFunc(slices.Clone(h.Seeds), func(t *term.Term) bool {
		return t.Type.Kind == frontend.Bool || !t.Type.Mixes(h.Hole.Type)
	}))

	// A case is a set of tests that share their runs.
	var groups [][]*test
	for _, t := range s.tests {
		groups = append(groups, []*test{t})
	}
	for _, script := range s.samples[max(len(s.samples)-allSamples+uniformSamples/2, 0):] {
		groups = append(groups, s.alone(script))
	}
	var keys lower.Tuples
	var views [][]int64
	var allowed []term.Rows // by view: the leaves that pass its tests
	for _, tests := range groups {
		passing := term.RowsWhere(len(leaves), func(i int) bool {
			fill := s.checked(s.current.with(h, leaves[i]))
			return !slices.ContainsFunc(tests, func(t *test) bool { return !s.passes(t, fill) })
		})
		if passing.Empty() {
			continue // another hole is to blame, or one leaf cannot serve the whole test
		}
		for first := range passing.All() {
			for _, situation := range s.situations(h, s.current.with(h, leaves[first]), tests[0].scripts...) {
				id, fresh := keys.Add(situation[:h.Layout.Width])
				if fresh {
					views, allowed = append(views, situation), append(allowed, passing)
				} else if both := allowed[id].Within(passing); !both.Empty() {
					allowed[id] = both
				}
			}
			break
		}
	}
	if len(views) == 0 {
		return nil
	}
	separator := bank.Separator(views)
	s.work += 20_000 * len(views)
	options := make([]term.Leaf, len(leaves))
	for i, leaf := range leaves {
		options[i] = term.Leaf{Term: leaf, Rows: term.RowsWhere(len(views), func(row int) bool {
			// Where the intended expression passes, another leaf must give the same value.
			return allowed[row].Has(i) && (h.Intended == nil || !allowed[row].Has(0) || !h.departs(leaf, views[row]))
		})}
	}
	return separator.Cases(options)
}
