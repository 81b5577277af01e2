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
	if b.Hole.Type.Kind == frontend.Bool && len(b.classes) == 1 && b.classes[0].Kind == frontend.Bool {
		if t := b.separator(views, 0).fit(want, b.Stored); right(t) && t.ReadOnce() {
			return t
		}
	}
	s := b.Separator(views)
	options := slices.DeleteFunc([]*Term{s.fit(want, b.Stored), s.peel(want)}, func(t *Term) bool { return !right(t) })
	if SortBySize(options); len(options) == 0 {
		return nil
	}
	return options[0]
}

// fit covers the rows with as few small terms as it can, and tells their rows apart by conditions.
func (s *Separator) fit(want []int64, value func(*Term, []int64) int64) *Term {
	class, n := Class(s.Hole.Type), len(s.views)
	if class.Kind == frontend.Bool {
		yes := RowsWhere(n, func(i int) bool { return want[i] == 1 })
		return s.Separate(yes, s.all.Minus(yes))
	}
	var leaves []Leaf
	for _, t := range s.candidates(class, 5, 20_000_000/(n+200)) {
		s.meter.Tick()
		if rows := RowsWhere(n, func(i int) bool { return value(t, s.views[i]) == want[i] }); t.Op != frontend.OpLit && !rows.Empty() {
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
		best, bestScore := -1, 0.0
		for i, leaf := range leaves {
			s.meter.Tick()
			if score := float64(leaf.Rows.Count()-leaf.Rows.Common(done)) / float64(leaf.Term.Size+8); score > bestScore {
				best, bestScore = i, score
			}
		}
		if best < 0 {
			return nil
		}
		chosen, covered, done = append(chosen, leaves[best]), append(covered, done), done.Plus(leaves[best].Rows)
	}
	conditions, rows := make([]*Term, len(chosen)), s.all
	for i := len(chosen) - 1; i > 0; i-- {
		if conditions[i] = s.Separate(rows.Minus(covered[i]), rows.Minus(chosen[i].Rows)); conditions[i] == nil {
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

// peel looks for columns that are simply added to, taken from or xor-ed into the rest, which cases
// would need exponentially many branches for.
func (s *Separator) peel(want []int64) *Term {
	t := s.Hole.Type
	ops := map[frontend.Kind][]frontend.Op{
		frontend.Bool: {frontend.OpXor}, frontend.Int: {frontend.OpAdd, frontend.OpSub, frontend.OpXor},
	}[t.Kind]
	wrap := func(v int64) int64 {
		if t.Wraps {
			v, _ = t.Store(v)
		}
		return v
	}
	support := slices.Clone(s.Columns)
	if len(support)*len(support)*len(s.views) > 20_000_000 {
		return nil
	}
	for i := len(support) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(support), i, i+1); s.determines(fewer, want) {
			support = fewer
		}
	}
	var peeled []*Term
	for i := len(support) - 1; i >= 0; i-- {
		column, fewer := support[i], slices.Delete(slices.Clone(support), i, i+1)
		for _, op := range ops {
			if !column.Type.Mixes(t) {
				break
			}
			inverse, rest := op, make([]int64, len(want))
			if op != frontend.OpXor {
				inverse = frontend.OpAdd + frontend.OpSub - op
			}
			for row := range rest {
				v, _ := inverse.Apply(want[row], s.views[row][column.Column])
				rest[row] = wrap(v)
			}
			if s.determines(fewer, rest) {
				want, support, peeled = rest, fewer, append(peeled, Apply(op, column, column))
				break
			}
		}
	}
	if peeled == nil {
		return nil
	}
	sum := s.fit(want, func(t *Term, view []int64) int64 { return wrap(t.Eval(view)) })
	for _, step := range slices.Backward(peeled) {
		if sum != nil && sum.Op == frontend.OpLit && sum.Value == 0 && step.Op != frontend.OpSub {
			sum = step.Args[1]
		} else if sum != nil {
			sum = step.With(0, sum)
		}
	}
	return sum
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
		if id, fresh := keys.Add(key); fresh {
			first = append(first, values[row])
		} else if first[id] != values[row] {
			return false
		}
	}
	return true
}
