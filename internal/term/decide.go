package term

import (
	"slices"

	"darn/lower"
)

// SeparatorOf prepares to tell some views apart by the given conditions alone. Of two that do equally well, the
// earlier is taken.
func (v *Vocabulary) SeparatorOf(m *lower.Meter, conditions []*Term, views [][]int64) *Separator {
	s := &Separator{Bank: &Bank{Vocabulary: v, meter: m}, views: views, all: RowsWhere(len(views), func(int) bool { return true })}
	s.setTests(conditions)
	for _, c := range conditions {
		if holds := s.sound[c]; holds != nil {
			s.stated = append(s.stated, test{term: c, holds: holds})
		}
	}
	return s
}

// Decide returns a decision tree that takes a right leaf on every row, or nil. It is a chain of single tests if it
// can be, with the leaves in the given order, and does without the later leaves where it can.
func (s *Separator) Decide(leaves []Leaf) *Term { return s.decide(s.all, leaves) }

// A duty is a leaf with the rows that no other leaf can serve.
type duty struct {
	Leaf
	own Rows
}

func (s *Separator) decide(rows Rows, leaves []Leaf) *Term {
	s.meter.Tick()
	for _, leaf := range leaves {
		if leaf.Rows.Holds(rows) {
			return leaf.Term
		}
	}
	duties := share(rows, leaves)
	if duties == nil {
		return nil
	}
	leaves = nil
	for _, d := range duties {
		leaves = append(leaves, d.Leaf)
	}
	var best *Term
	for _, root := range s.roots(rows, duties) {
		then, otherwise := s.decide(rows.Within(root.holds), leaves), s.decide(rows.Minus(root.holds), leaves)
		if then == nil || otherwise == nil {
			continue
		}
		if t := Choose(root.term, then, otherwise); best == nil || t.Size < best.Size {
			best = t
		}
	}
	return best
}

// share drops leaves, the last first, until each has rows of its own. It returns nil if some row has no leaf.
func share(rows Rows, leaves []Leaf) (duties []duty) {
	before := []Rows{rows} // before[i] has the rows that the first i leaves leave out
	for i, leaf := range leaves {
		before = append(before, before[i].Minus(leaf.Rows))
	}
	if !before[len(leaves)].Empty() {
		return nil
	}
	later := make(Rows, len(rows))
	for i, leaf := range slices.Backward(leaves) {
		if own := before[i].Minus(later); !own.Empty() {
			duties = append(duties, duty{leaf, own})
			later = later.Plus(leaf.Rows)
		}
	}
	slices.Reverse(duties)
	earlier := make(Rows, len(rows))
	for i := range duties {
		duties[i].own = rows.Within(duties[i].Rows).Minus(earlier)
		for _, other := range duties[i+1:] {
			duties[i].own = duties[i].own.Minus(other.Rows)
		}
		earlier = earlier.Plus(duties[i].Rows)
	}
	return duties
}

// roots returns the tests that the tree may start with: one that settles a leaf or parts the leaves cleanly, if there is
// one. Otherwise it is a compound test, or one of the first that were given, as those are the outermost in the sketch.
func (s *Separator) roots(rows Rows, duties []duty) (roots []test) {
	const (
		mostStated = 2
		mostTrees  = 200 // each that is tried doubles the work below it
	)
	tests := slices.DeleteFunc(slices.Clone(s.tests), func(t test) bool { return t.bad != nil && t.bad.Common(rows) > 0 })
	for _, d := range duties {
		wrong := rows.Minus(d.Rows)
		for _, t := range tests {
			if t.holds.Holds(d.own) && t.holds.Common(wrong) == 0 {
				return []test{t}
			}
		}
	}
	if i := slices.IndexFunc(tests, func(t test) bool { return t.divides(duties) }); i >= 0 {
		return tests[i : i+1]
	}
	compound, holds := s.compoundTest(rows, duties)
	if compound == nil {
		return nil
	}
	roots = []test{{term: compound, holds: holds}}
	for _, t := range s.stated {
		inside := t.holds.Common(rows)
		if 0 < inside && inside < rows.Count() && len(roots) <= mostStated && s.trees < mostTrees {
			roots = append(roots, t)
			s.trees++
		}
	}
	return roots
}

// divides reports whether the test sends the own rows of some leaves one way, and those of all others the other way.
func (t test) divides(duties []duty) bool {
	inside := 0
	for _, d := range duties {
		if t.holds.Holds(d.own) {
			inside++
		} else if t.holds.Common(d.own) > 0 {
			return false
		}
	}
	return 0 < inside && inside < len(duties)
}

// compoundTest returns the shortest condition that it finds for one of the first leaves.
func (s *Separator) compoundTest(rows Rows, duties []duty) (best *Term, holds Rows) {
	const mostLeaves = 4 // each needs a search
	for _, d := range duties[:min(len(duties), mostLeaves)] {
		t := s.Separate(d.own, rows.Minus(d.Rows))
		if t == nil || best != nil && t.Size >= best.Size {
			continue
		}
		if yes, bad := s.truth(t); bad.Common(rows) == 0 {
			best, holds = t, yes
		}
	}
	return best, holds
}
