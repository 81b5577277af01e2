package term

import (
	"fmt"
	"slices"
	"strings"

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
		for _, family := range [][]frontend.Op{arithmetic, comparisons, logic[:2]} {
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

// Tidy returns t with each comparison against the constant that the author wrote, where moving it by one
// allows that: `i < 8` and not `i <= 7`. Masks come in hexadecimal.
func (v *Vocabulary) Tidy(t *Term) *Term {
	if len(v.Columns) == 0 && t.Size > 1 && t.Type.Kind != frontend.String && t.Eval(nil) != Undefined {
		t = Constant(t.Type, t.Eval(nil))
	}
	if t = v.tidy(t); v.Hole.Stored && v.Hole.Type.Wraps {
		t = t.storedIn(v.Hole.Type)
	}
	if e := v.Hole.Intended; e != nil && strings.HasPrefix(e.String(), "0x") {
		t = t.hexadecimal()
	}
	return t
}

// storedIn returns t with each constant that it can yield written as it will be stored: 255 and not -1.
func (t *Term) storedIn(place frontend.Type) *Term {
	if t.Op == frontend.OpCond {
		return t.With(1, t.Args[1].storedIn(place)).With(2, t.Args[2].storedIn(place))
	} else if value, _ := place.Store(t.Value); t.Op == frontend.OpLit && value != t.Value {
		return Constant(place, value)
	}
	return t
}

// joinGuards makes one conditional of two that share a leaf as an outcome, if that is shorter.
func (t *Term) joinGuards() *Term {
	sides := func(u *Term) (c [2]*Term) { return [2]*Term{u.Args[0], Not(u.Args[0])} }
	for outer, inner := range t.Args[1:] {
		shared := t.Args[2-outer]
		for side := 0; inner.Op == frontend.OpCond && side < 2; side++ {
			if leaf := inner.Args[2-side]; leaf == shared || leaf.Op == frontend.OpLit && shared.Op == frontend.OpLit && leaf.Value == shared.Value {
				if u := Choose(Chain(frontend.OpAnd, sides(t)[outer], sides(inner)[side]), inner.Args[1+side], shared); u.Size < t.Size {
					return u
				}
			}
		}
	}
	return t
}

func (t *Term) hexadecimal() *Term {
	if t.Op != frontend.OpLit || t.Type.Kind != frontend.Int || t.Value < 10 || t.written != nil {
		return t
	}
	u := *t
	u.written = &frontend.Expr{Op: frontend.OpLit, Type: t.Type, Value: t.Value, Name: fmt.Sprintf("0x%X", t.Value)}
	return &u
}

func (v *Vocabulary) tidy(t *Term) *Term {
	for i, arg := range t.Args {
		tidy := v.tidy(arg)
		if frontend.OpBitAnd <= t.Op && t.Op <= frontend.OpBitOr && tidy.Value >= 1<<16 {
			tidy = tidy.hexadecimal()
		}
		if tidy != arg {
			t = t.With(i, tidy)
		}
	}
	if t.Op == frontend.OpCond {
		t = t.joinGuards()
	}
	if len(t.Args) == 1 && t.Args[0].Op == frontend.OpLit && t.Type.Kind == frontend.Int && t.Eval(nil) != Undefined {
		return Constant(t.Type, t.Eval(nil))
	}
	written := func(value int64) *Term {
		i := slices.IndexFunc(v.Constants, func(c *Term) bool {
			return c.Type.Kind == frontend.Int && c.Value == value && (c.written != nil || value == 0)
		})
		return append([]*Term{nil}, v.Constants...)[i+1]
	}
	if t.Op < frontend.OpLt || t.Op > frontend.OpGe || t.Args[1].Op != frontend.OpLit || written(t.Args[1].Value) != nil {
		return t
	}
	twin := [...]frontend.Op{frontend.OpLe, frontend.OpLt, frontend.OpGe, frontend.OpGt}[t.Op-frontend.OpLt]
	if c := written(t.Args[1].Value + [...]int64{-1, 1, 1, -1}[t.Op-frontend.OpLt]); c != nil {
		return Apply(twin, t.Args[0], c)
	}
	return t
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
