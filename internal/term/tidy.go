package term

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"darn/frontend"
)

// Tidy returns t as a person would write it. A comparison takes the constant that the author wrote, where
// moving it by one allows that: `i < 8` and not `i <= 7`. Masks come in hexadecimal.
func (v *Vocabulary) Tidy(t *Term) *Term {
	if len(v.Columns) == 0 && t.Size > 1 && t.Type.Kind != frontend.String {
		t = t.folded()
	}
	t = v.targetFirst(v.tidy(t))
	if v.Hole.Stored && v.Hole.Type.Wraps {
		t = t.storedIn(v.Hole.Type)
	}
	if t.Op == frontend.OpLit && t.Type.Kind == frontend.Int && t.Value < 0 && t.Type.Unsigned != v.Hole.Type.Unsigned {
		t = Constant(v.Hole.Type, t.Value)
	}
	if e := v.Hole.Intended; e != nil && strings.HasPrefix(e.String(), "0x") || t.isHuge() {
		t = t.hexadecimal()
	}
	if v.WorksOnBits() {
		t = v.withMasks(t)
	}
	return t
}

// withMasks writes the constants that t can yield in hexadecimal if they are masks. One that is merely all ones must be
// long for that, or the author must write some number so.
func (v *Vocabulary) withMasks(t *Term) *Term {
	const byteMask, shortMask = 0xFF, 0xFFFF
	if t.Op == frontend.OpCond {
		return t.With(1, v.withMasks(t.Args[1])).With(2, v.withMasks(t.Args[2]))
	}
	allOnes := t.Op == frontend.OpLit && t.Value >= byteMask && t.Value&(t.Value+1) == 0
	readsBetter := t.Value >= shortMask || strings.Contains(v.code.Program.Source.Text, "0x")
	if v.IsMask() && v.Hole.Intended == nil || allOnes && readsBetter {
		return t.hexadecimal()
	}
	return t
}

// Filling returns the expression that stands for t in the filled text.
func (v *Vocabulary) Filling(t *Term) *frontend.Expr {
	return v.Hole.KeepingSign(v.Tidy(t).Expr(v.code))
}

// folded returns a term that reads no column as a constant, unless it faults.
func (t *Term) folded() *Term {
	value := t.Eval(nil)
	if value == Undefined {
		return t
	}
	return Constant(t.Type, value)
}

// storedIn returns t with each constant that it can yield written as it will be stored: 255 and not -1.
func (t *Term) storedIn(place frontend.Type) *Term {
	if t.Op == frontend.OpCond {
		return t.With(1, t.Args[1].storedIn(place)).With(2, t.Args[2].storedIn(place))
	}
	value, _ := place.Store(t.Value)
	readsDifferently := value != t.Value || value < 0 && t.Type.Unsigned != place.Unsigned
	if t.Op == frontend.OpLit && readsDifferently {
		t = Constant(place, value)
	}
	if t.isHuge() {
		return t.hexadecimal()
	}
	return t
}

func (t *Term) isLength() bool { return t.written != nil && t.written.IsLength() }

// isHuge reports whether t is a literal from 2^63 up.
func (t *Term) isHuge() bool { return t.Op == frontend.OpLit && t.Type.Unsigned && t.Value < 0 }

// bounds reports whether t compares something with a constant by one of some operators.
func (t *Term) bounds(ops ...frontend.Op) bool {
	return slices.Contains(ops, t.Op) && t.Args[1].Op == frontend.OpLit
}

// isReversedRange reports whether t is a range that is written from its upper end, as x < 9 && x > 2 is.
func (t *Term) isReversedRange() bool {
	if t.Op != frontend.OpAnd {
		return false
	}
	first, second := t.Args[0], t.Args[1]
	bothBound := first.bounds(frontend.OpLt, frontend.OpLe) && second.bounds(frontend.OpGt, frontend.OpGe)
	return bothBound && first.Args[0] == second.Args[0]
}

// A branch reads a conditional from one side: `if when then taken else other`.
type branch struct{ when, taken, other *Term }

// branches returns both readings of a conditional, and none of any other term.
func (t *Term) branches() []branch {
	if t.Op != frontend.OpCond {
		return nil
	}
	c, then, otherwise := t.Args[0], t.Args[1], t.Args[2]
	return []branch{{when: c, taken: then, other: otherwise}, {when: Not(c), taken: otherwise, other: then}}
}

// joinGuards makes one conditional of two that share a leaf as an outcome, if that is shorter.
func (t *Term) joinGuards() *Term {
	for _, outer := range t.branches() {
		shared := outer.other
		for _, inner := range outer.taken.branches() {
			isShared := inner.other == shared || shared.Op == frontend.OpLit && inner.other.is(shared.Value)
			if !isShared {
				continue
			}
			joined := Choose(Chain(frontend.OpAnd, outer.when, inner.when), inner.taken, shared)
			if joined.Size < t.Size {
				return joined
			}
		}
	}
	return t
}

func (t *Term) hexadecimal() *Term {
	const firstLetter = 0xA // below it, the digits are the same
	isNumber := t.Op == frontend.OpLit && t.Type.Kind == frontend.Int
	if !isNumber || t.Value < firstLetter && !t.isHuge() || t.written != nil {
		return t
	}
	u := *t
	u.written = &frontend.Expr{Op: frontend.OpLit, Type: t.Type, Value: t.Value, Name: fmt.Sprintf("0x%X", uint64(t.Value))}
	return &u
}

func (v *Vocabulary) tidy(t *Term) *Term {
	const leastMask = 1 << 16 // a smaller one is still readable in decimal
	for i, arg := range t.Args {
		tidy := v.tidy(arg)
		readAsUnsigned := (isBitwise(t.Op) || t.Op.Compares()) && t.Args[len(t.Args)-1-i].Type.Unsigned
		if readAsUnsigned && tidy.Op == frontend.OpLit && tidy.Value < 0 && tidy.written == nil {
			tidy = Constant(frontend.Uint64Type, tidy.Value)
		}
		if isBitwise(t.Op) && tidy.Value >= leastMask || tidy.isHuge() || tidy.is(math.MaxUint32) {
			tidy = tidy.hexadecimal()
		}
		if tidy != arg {
			t = t.With(i, tidy)
		}
	}
	if t.Op == frontend.OpCond {
		t = v.asFunction(t.joinGuards())
	} else if t.isReversedRange() {
		t = Apply(t.Op, t.Args[1], t.Args[0])
	}
	if t.Op.Compares() {
		t = v.inNaturalOrder(t).asSum()
	}
	onOneConstant := len(t.Args) == 1 && t.Args[0].Op == frontend.OpLit
	switch {
	case onOneConstant && t.Type.Kind == frontend.Int:
		if literal := t.folded(); literal.Type.Unsigned == t.Type.Unsigned {
			return literal
		}
	case t.Op.Compares() && t.Args[0].isLength() && !t.Args[1].isLength() && t.Args[1].Op != frontend.OpLit:
		return Apply(converse[t.Op], t.Args[1], t.Args[0])
	case t.bounds(orderings...) && t.Args[1].Type.Kind == frontend.Int:
		return v.withAuthorsBound(t)
	}
	return t
}

// asSum returns the comparison k - a < b as a + b > k, and the like, where neither can overflow.
func (t *Term) asSum() *Term {
	isSmall := func(u *Term) bool {
		if u.Op == frontend.OpLit {
			return !u.Type.Unsigned && u.Value == int64(int32(u.Value))
		}
		return u.Op == frontend.OpVar && u.Type == Narrowed(u.Type) && !Has64Bits(u.Type)
	}
	left, right := t.Args[0], t.Args[1]
	if left.Op != frontend.OpSub || left.Args[0].Op != frontend.OpLit || right.Op == frontend.OpLit {
		return t
	} else if !isSmall(left.Args[0]) || !isSmall(left.Args[1]) || !isSmall(right) {
		return t
	}
	return Apply(converse[t.Op], Apply(frontend.OpAdd, left.Args[1], right), left.Args[0])
}

// withAuthorsBound returns an ordering against a constant, or the equivalent one whose constant the author wrote.
func (v *Vocabulary) withAuthorsBound(t *Term) *Term {
	bound := t.Args[1].Value
	if v.authorsConstant(bound) != nil {
		return t
	}
	var twin frontend.Op
	switch t.Op {
	case frontend.OpLt:
		twin, bound = frontend.OpLe, bound-1
	case frontend.OpLe:
		twin, bound = frontend.OpLt, bound+1
	case frontend.OpGt:
		twin, bound = frontend.OpGe, bound+1
	case frontend.OpGe:
		twin, bound = frontend.OpGt, bound-1
	}
	c := v.authorsConstant(bound)
	if c == nil {
		return t
	}
	// Moving the bound must not take it round the end of the numbers, signed or unsigned, or change which those are.
	u, unsigned := Apply(twin, t.Args[0], c), t.operation() != t.Op
	less := frontend.OpLt.On(t.Args[0].Type, t.Args[1].Type)
	rose, _ := less.Apply(t.Args[1].Value, bound)
	wraps := (rose == 1) != (bound-t.Args[1].Value == 1)
	if wraps || unsigned != (u.operation() != u.Op) {
		return t
	}
	return u
}

// authorsConstant returns an integer as the author wrote it, or nil. Zero always counts as written.
func (v *Vocabulary) authorsConstant(value int64) *Term {
	for _, c := range v.Constants {
		written := c.written != nil || value == 0
		if written && c.Type.Kind == frontend.Int && c.Value == value {
			return c
		}
	}
	return nil
}
