package term

import (
	"slices"

	"darn/frontend"
)

// Edits returns the terms that one small change makes of t, smallest first: an operand dropped, an
// operator or a leaf exchanged, a constant off by one, a condition negated, a column made constant.
func (v *Vocabulary) Edits(t *Term) []*Term {
	var edits []*Term
	if t.Size > maxSeedSize {
		return nil
	}
	leaves := slices.Concat(v.Constants, v.Columns)
	t.Rewrites(func(part *Term, replace func(*Term) *Term) bool {
		options := part.operands()
		for _, family := range [][]frontend.Op{arithmetic, slices.Concat(comparisons[2:], comparisons[:2]), logic[:2]} {
			for _, op := range family {
				isInt := len(part.Args) == 2 && part.Args[0].Type.Kind == frontend.Int && part.Args[0].Type.Len == 0
				if op != part.Op && slices.Contains(family, part.Op) && (isInt || op >= frontend.OpAnd) {
					options = append(options, Apply(op, part.Args...))
				}
			}
		}
		if part.Type.Kind == frontend.Bool {
			options = append(options, Not(part))
		} else if part.Op == frontend.OpLit && part.Type.Kind == frontend.Int {
			options = append(options, Constant(part.Type, part.Value+1), Constant(part.Type, part.Value-1))
		} else if part.Type.Kind == frontend.Int {
			one := Constant(part.Type, 1)
			options = append(options, Apply(frontend.OpAdd, part, one), Apply(frontend.OpSub, part, one))
		}
		for _, leaf := range leaves {
			if len(part.Args) == 0 && len(leaves)*t.Size < 2000 && leaf != part && leaf.Type.Mixes(part.Type) {
				options = append(options, leaf)
			}
		}
		for _, option := range options {
			edits = append(edits, replace(option))
		}
		return true
	})
	for _, column := range v.Columns {
		for _, value := range []int64{column.Type.Zero(), 1} {
			if u := t.without(column, value); u != t && column.Type.Lo <= value && value <= column.Type.Hi {
				edits = append(edits, u)
			}
		}
	}
	SortBySize(edits)
	return edits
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
	case u != t && (u.Op == frontend.OpAnd || u.Op == frontend.OpOr):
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
	for changed := t.Size <= maxSeedSize; changed; {
		changed = !t.Rewrites(func(part *Term, replace func(*Term) *Term) bool {
			options := part.operands()
			if t.Size <= 60 {
				for _, e := range b.UpTo(part.Type, min(part.Size-1, 3)) {
					options = append(options, e.Term)
				}
			}
			for _, option := range options[:min(len(options), 400)] {
				if tries--; tries >= 0 && accept(replace(option)) {
					t = replace(option)
					return false
				}
			}
			return true
		})
	}
	return t
}
