package synth

import (
	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// fitCases builds conditionals that are too large to enumerate. It asks of each test which small terms
// would pass it, and then for conditions that send each test's views to such a term. The intended
// expression comes first wherever it passes.
func (s *Search) fitCases(h *hole, t tier, goOn func() bool) {
	const rounds = 60 // each but the last adds a test
	for range rounds {
		if !goOn() {
			return
		}
		fitted := s.conditional(h, t)
		tests := len(s.tests)
		if fitted == nil {
			return
		}
		c := s.current.with(h, fitted)
		if s.found() {
			if s.offer(s.best.with(h, fitted)) || len(s.tests) == tests {
				return
			}
			continue
		}
		s.attempt(c)
		if len(s.holes) > 1 && s.failures(c, len(s.tests)) < s.failures(s.current, len(s.tests)) {
			s.current = c
		}
		if len(s.tests) == tests {
			return
		}
	}
}

// conditional returns a chain of conditionals that sends each view of the tests to a leaf that passes them, or nil.
func (s *Search) conditional(h *hole, t tier) *term.Term {
	bank := s.bank(h, solvedTier)
	leaves := h.leaves(bank, t)
	views, allowed := s.allowedLeaves(h, leaves)
	if len(views) == 0 {
		return nil
	}
	separator := bank.Separator(views)
	s.work += workPerFittedView * len(views)
	options := make([]term.Leaf, len(leaves))
	for i, leaf := range leaves {
		options[i] = term.Leaf{Term: leaf, Rows: term.RowsWhere(len(views), func(row int) bool {
			// Where the intended expression passes, another leaf must give the same value.
			intendedPasses := h.Intended != nil && allowed[row].Has(0)
			return allowed[row].Has(i) && (!intendedPasses || !h.departs(leaf, views[row]))
		})}
	}
	return separator.Cases(options)
}

// leaves returns the terms for the branches of a conditional. The intended expression, if any, is the first.
func (h *hole) leaves(bank *term.Bank, t tier) (leaves []*term.Term) {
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
	leaves = leaves[:min(len(leaves), t.maxLeaves())]
	for _, seed := range h.Seeds {
		if seed.Type.Kind != frontend.Bool && seed.Type.Mixes(h.Hole.Type) {
			leaves = append(leaves, seed)
		}
	}
	return leaves
}

// cases returns the tests, and more that the latest sample runs make. A case is a set of tests that share their runs.
func (s *Search) cases() (cases [][]*test) {
	const latest = 88 // each is played with every leaf
	for _, t := range s.tests {
		cases = append(cases, []*test{t})
	}
	for _, script := range s.samples[max(len(s.samples)-latest, 0):] {
		cases = append(cases, s.alone(script))
	}
	return cases
}

// allowedLeaves returns the views that the cases reach, and for each the leaves that pass its cases. Where no leaf
// suits them all, the earlier cases win.
func (s *Search) allowedLeaves(h *hole, leaves []*term.Term) (views [][]int64, allowed []term.Rows) {
	var keys lower.Tuples
	for _, tests := range s.cases() {
		passing := term.RowsWhere(len(leaves), func(i int) bool {
			return s.passesAll(tests, s.checked(s.current.with(h, leaves[i])))
		})
		if passing.Empty() {
			continue // another hole is to blame, or one leaf cannot serve the whole test
		}
		for _, situation := range s.situations(h, s.current.with(h, leaves[passing.First()]), tests[0].scripts...) {
			id, fresh := keys.Add(situation[:h.Layout.Width])
			if fresh {
				views, allowed = append(views, situation), append(allowed, passing)
			} else if both := allowed[id].Within(passing); !both.Empty() {
				allowed[id] = both
			}
		}
	}
	return views, allowed
}
