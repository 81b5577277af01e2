package term

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Fit returns a short term that gives the hole the wanted value on each view. The views must differ.
// It returns nil only if they differ in nothing but which of their items fault.
func (b *Bank) Fit(views [][]int64, want []int64) *Term {
	if len(views) == 0 {
		return Constant(b.Hole.Type, b.Hole.Type.Zero())
	}
	right := func(t *Term) bool {
		for i, view := range views {
			if t == nil || b.Stored(t, view) != want[i] {
				return false
			}
		}
		return true
	}
	readsOnlyBools := len(b.classes) == 1 && b.classes[0].Kind == frontend.Bool
	if b.Hole.Type.Kind == frontend.Bool && readsOnlyBools {
		// If the columns and seeds alone give a term that reads each column once, the bank need not be built.
		t := b.separator(views, 0).fit(want, b.Stored)
		if right(t) && t.ReadOnce() {
			return t
		}
	}
	s := b.Separator(views)
	options := slices.DeleteFunc([]*Term{s.fit(want, b.Stored), s.peel(want)}, func(t *Term) bool { return !right(t) })
	if len(options) == 0 {
		return nil
	}
	SortBySize(options)
	return options[0]
}

// Bounds on the work of fitting, in values computed or compared.
const (
	leafBudget = 20_000_000 // for trying the bank's terms as leaves
	peelBudget = 20_000_000 // for finding the columns that matter
)

// fit covers the rows with as few small terms as it can, and tells their rows apart by conditions.
func (s *Separator) fit(want []int64, value func(*Term, []int64) int64) *Term {
	class, n := Class(s.Hole.Type), len(s.views)
	if class.Kind == frontend.Bool {
		yes := RowsWhere(n, func(i int) bool { return want[i] == 1 })
		return s.Separate(yes, s.all.Minus(yes))
	}
	var leaves []Leaf
	for _, t := range s.candidates(class, affordable(leafBudget, n)) {
		s.meter.Tick()
		rows := RowsWhere(n, func(i int) bool { return value(t, s.views[i]) == want[i] })
		if t.Op != frontend.OpLit && !rows.Empty() {
			leaves = append(leaves, Leaf{t, rows})
		}
	}
	constants := map[int64]Rows{}
	for i, v := range want {
		if constants[v] == nil {
			constants[v] = make(Rows, len(s.all))
			leaves = append(leaves, Leaf{Constant(class, v), constants[v]})
		}
		constants[v].Add(i)
	}
	return s.Cases(leaves)
}

// A Leaf is a term with the rows on which it would be right.
type Leaf struct {
	Term *Term
	Rows Rows
}

// Cases returns a chain of conditionals that takes a right leaf on every row, or nil.
func (s *Separator) Cases(leaves []Leaf) *Term {
	var chosen []Leaf
	var covered []Rows // by the leaves before each
	done := make(Rows, len(s.all))
	for !s.all.Minus(done).Empty() {
		leaf, ok := s.bestLeaf(leaves, done)
		if !ok {
			return nil
		}
		chosen, covered = append(chosen, leaf), append(covered, done)
		done = done.Plus(leaf.Rows)
	}
	// The last leaf is tested for first, and the first takes the rows that are left.
	conditions, rows := make([]*Term, len(chosen)), s.all
	for i := len(chosen) - 1; i > 0; i-- {
		conditions[i] = s.Separate(rows.Minus(covered[i]), rows.Minus(chosen[i].Rows))
		if conditions[i] == nil {
			return nil
		}
		rows = RowsWhere(len(s.views), func(row int) bool { return rows.Has(row) && conditions[i].Eval(s.views[row]) == 0 })
	}
	t := chosen[0].Term
	for i := 1; i < len(chosen); i++ {
		t = Choose(conditions[i], chosen[i].Term, t)
	}
	return t
}

// bestLeaf returns the leaf that covers the most new rows for its size, if any covers one.
func (s *Separator) bestLeaf(leaves []Leaf, done Rows) (best Leaf, ok bool) {
	const conditionSize = 8 // a guess at the size of the condition that a leaf will need
	bestScore := 0.0
	for _, leaf := range leaves {
		s.meter.Tick()
		gained := leaf.Rows.Count() - leaf.Rows.Common(done)
		score := float64(gained) / float64(leaf.Term.Size+conditionSize)
		if score > bestScore {
			best, bestScore = leaf, score
		}
	}
	return best, bestScore > 0
}

// A layer is a column that an operator joins to the rest of a term.
type layer struct {
	op     frontend.Op
	column *Term
}

// peel looks for columns that are simply added to, taken from or xor-ed into the rest, which cases
// would need exponentially many branches for.
func (s *Separator) peel(want []int64) *Term {
	if len(s.Columns)*len(s.Columns)*len(s.views) > peelBudget {
		return nil
	}
	support := s.support(want)
	var layers []layer
	for i := len(support) - 1; i >= 0; i-- {
		column, fewer := support[i], dropped(support, i)
		if !column.Type.Mixes(s.Hole.Type) {
			continue
		}
		for _, op := range invertible(s.Hole.Type.Kind) {
			l := layer{op: op, column: column}
			rest := s.beneath(l, want)
			if s.determines(fewer, rest) {
				want, support = rest, fewer
				layers = append(layers, l)
				break
			}
		}
	}
	if layers == nil {
		return nil
	}
	sum := s.fit(want, func(t *Term, view []int64) int64 { return s.wrap(t.Eval(view)) })
	if sum == nil {
		return nil
	}
	for _, l := range slices.Backward(layers) {
		if sum.is(0) && l.op != frontend.OpSub {
			sum = l.column
		} else {
			sum = Apply(l.op, sum, l.column)
		}
	}
	return sum
}

// invertible returns the operators on a kind of value that can be undone.
func invertible(kind frontend.Kind) []frontend.Op {
	switch kind {
	case frontend.Bool:
		return []frontend.Op{frontend.OpXor}
	case frontend.Int:
		return []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor}
	}
	return nil
}

// dropped returns a copy of a list without one item.
func dropped[T any](list []T, i int) []T { return slices.Delete(slices.Clone(list), i, i+1) }

// support returns the columns less those that the wanted values do not depend on.
func (s *Separator) support(want []int64) []*Term {
	support := s.Columns
	for i := len(support) - 1; i >= 0; i-- {
		fewer := dropped(support, i)
		if s.determines(fewer, want) {
			support = fewer
		}
	}
	return support
}

// beneath returns the values that the rest of a term must have for a layer to make the wanted ones of them.
func (s *Separator) beneath(l layer, want []int64) []int64 {
	rest := make([]int64, len(want))
	for row := range rest {
		v, _ := inverse(l.op).Apply(want[row], s.views[row][l.column.Column])
		rest[row] = s.wrap(v)
	}
	return rest
}

// wrap returns a value as the hole's type holds it, if that type wraps.
func (s *Separator) wrap(v int64) int64 {
	if s.Hole.Type.Wraps {
		v, _ = s.Hole.Type.Store(v)
	}
	return v
}

// determines reports whether rows that agree on some columns have the same value.
func (s *Separator) determines(columns []*Term, values []int64) bool {
	var keys lower.Tuples
	var key, first []int64
	for row, view := range s.views {
		s.meter.Tick()
		key = key[:0]
		for _, column := range columns {
			key = append(key, view[column.Column])
		}
		id, fresh := keys.Add(key)
		if fresh {
			first = append(first, values[row])
		} else if first[id] != values[row] {
			return false
		}
	}
	return true
}
