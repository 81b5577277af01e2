package term

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// Tidy returns t as a person would write it. A comparison takes the constant that the author wrote, where
// moving it by one allows that: `i < 8` and not `i <= 7`. Masks come in hexadecimal.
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

// bounds reports whether t compares something with a constant by one of some operators.
func (t *Term) bounds(ops ...frontend.Op) bool {
	return slices.Contains(ops, t.Op) && t.Args[1].Op == frontend.OpLit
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
	} else if t.Op == frontend.OpAnd && t.Args[0].bounds(frontend.OpLt, frontend.OpLe) && t.Args[1].bounds(frontend.OpGt, frontend.OpGe) &&
		t.Args[0].Args[0] == t.Args[1].Args[0] {
		t = Apply(t.Op, t.Args[1], t.Args[0]) // a range is written from its lower end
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
