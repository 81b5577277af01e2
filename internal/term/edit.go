package term

import (
	"slices"

	"darn/frontend"
)

// Edits returns the terms that one small change makes of t, smallest first: an operand dropped, an
// operator or a leaf exchanged, a constant off by one, a condition negated, a column made constant.
func (v *Vocabulary) Edits(t *Term) []*Term {
	const maxLeafExchanges = 2000 // with more, they would swamp the other edits, so none is made
	if t.Size > maxSeedSize {
		return nil
	}
	leaves := slices.Concat(v.Constants, v.Columns)
	if len(leaves)*t.Size >= maxLeafExchanges {
		leaves = nil
	}
	var edits []*Term
	t.Rewrites(func(part *Term, replace func(*Term) *Term) bool {
		for _, option := range slices.Concat(part.operands(), part.otherOperators(), part.otherFields(), part.neighbours(), part.otherLeaves(leaves)) {
			edits = append(edits, replace(option))
		}
		return true
	})
	for _, column := range v.Columns {
		for _, value := range []int64{column.Type.Zero(), 1} {
			if u := t.without(column, value); u != t && v.isValue(column.Type, value) {
				edits = append(edits, u)
			}
		}
	}
	SortBySize(edits)
	return edits
}

// isValue reports whether a number stands for a value of a type. A string is its place in a table, which at first
// holds only the program's own.
func (v *Vocabulary) isValue(t frontend.Type, value int64) bool {
	if t.Kind == frontend.String {
		return value < int64(len(v.code.Program.Strings))
	}
	return t.Lo <= value && value <= t.Hi
}

// exchangeable lists the families within which an edit exchanges operators.
var exchangeable = [][]frontend.Op{arithmetic, slices.Concat(orderings, equalities), connectives}

// otherOperators returns t with each other operator of its family.
func (t *Term) otherOperators() (options []*Term) {
	onIntegers := len(t.Args) == 2 && t.Args[0].Type.Kind == frontend.Int && t.Args[0].Type.Scalar()
	onOrderedEnum := slices.Contains(orderings, t.Op)
	if !onIntegers && !onOrderedEnum && !isConnective(t.Op) {
		return nil
	}
	for _, family := range exchangeable {
		if !slices.Contains(family, t.Op) {
			continue
		}
		for _, op := range family {
			if op != t.Op {
				options = append(options, Apply(op, t.Args...))
			}
		}
	}
	return options
}

// neighbours returns a condition negated, or an integer off by one.
func (t *Term) neighbours() []*Term {
	switch {
	case t.Type.Kind == frontend.Bool:
		return []*Term{Not(t)}
	case t.Type.Kind != frontend.Int:
		return nil
	case t.Op == frontend.OpLit:
		return []*Term{Constant(t.Type, t.Value+1), Constant(t.Type, t.Value-1)}
	}
	one := Constant(t.Type, 1)
	return []*Term{Apply(frontend.OpAdd, t, one), Apply(frontend.OpSub, t, one)}
}

// otherLeaves returns those of some leaves that could stand in t's place, if t is a leaf.
func (t *Term) otherLeaves(leaves []*Term) []*Term {
	if len(t.Args) > 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(leaves), func(leaf *Term) bool { return leaf == t || !leaf.Type.Mixes(t.Type) })
}

// without returns t with a constant in every place of a column.
func (t *Term) without(column *Term, value int64) *Term {
	if t == column {
		return Constant(t.Type, value)
	}
	u := t
	for i, arg := range t.Args {
		if changed := arg.without(column, value); changed != arg {
			u = u.With(i, changed)
		}
	}
	switch {
	case u != t && u.Op == frontend.OpCond:
		return Choose(u.Args[0], u.Args[1], u.Args[2])
	case u != t && isConnective(u.Op):
		return Chain(u.Op, u.Args[0], u.Args[1])
	}
	return u
}

// ReadOnce reports whether t only joins columns, each at most once. Little can be shorter.
func (t *Term) ReadOnce() bool {
	seen := map[int]bool{}
	return t.Rewrites(func(part *Term, _ func(*Term) *Term) bool {
		if part.Op != frontend.OpVar {
			return len(part.Args) == 2
		}
		again := seen[part.Column]
		seen[part.Column] = true
		return !again
	})
}

// SortBySize sorts terms, keeping the order of those of one size.
func SortBySize(terms []*Term) {
	slices.SortStableFunc(terms, func(a, b *Term) int { return a.Size - b.Size })
}

// operands returns the arguments that could stand in t's place.
func (t *Term) operands() []*Term {
	return slices.DeleteFunc(slices.Clone(t.Args), func(arg *Term) bool { return !arg.Type.Mixes(t.Type) })
}

// Shorten replaces parts of t by smaller terms for as long as accept agrees, asking at most tries times.
func (b *Bank) Shorten(t *Term, tries int, accept func(*Term) bool) *Term {
	if t.Size > maxSeedSize {
		return t
	}
	for {
		unchanged := t.Rewrites(func(part *Term, replace func(*Term) *Term) bool {
			for _, option := range b.smallerParts(t, part) {
				tries--
				if tries >= 0 && accept(replace(option)) {
					t = replace(option)
					return false
				}
			}
			return true
		})
		if unchanged {
			return t
		}
	}
}

// smallerParts returns what Shorten tries in the place of one part of a term.
func (b *Bank) smallerParts(whole, part *Term) []*Term {
	// These keep one part from using up the tries.
	const (
		maxWholeSize  = 60 // in a larger term, parts only give way to their operands
		maxOptionSize = 3
		maxOptions    = 400
	)
	options := part.operands()
	if whole.Size <= maxWholeSize {
		for _, e := range b.UpTo(part.Type, min(part.Size-1, maxOptionSize)) {
			options = append(options, e.Term)
		}
	}
	return options[:min(len(options), maxOptions)]
}
