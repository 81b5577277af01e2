package emit

import (
	"fmt"
	"math"

	"darn/frontend"
)

// extremum applies min or max to integers or to members of an enum.
func (e *emitter) extremum(op frontend.Op, a, b value, unsigned, secret bool) value {
	x, y := a, b
	if unsigned {
		a, b = e.as(a, repUint64), e.as(b, repUint64)
		x, y = inUnsignedOrder(a), inUnsignedOrder(b)
	}
	if op == frontend.OpMax {
		x, y = y, x
	}
	switch {
	case x.hi <= y.lo || same(a, b):
		return a
	case y.hi <= x.lo:
		return b
	}
	t := a.typ
	switch {
	case unsigned:
		t = frontend.Uint64Type
	case t.Kind == frontend.Int && e.C:
		t = frontend.WideType
	case t.Kind == frontend.Int:
		r := e.repOfBoth(a, b)
		a, b = e.both(a, b, r)
		t = r.sketchType()
	}
	v := e.named(callOf(e.extremeFunction(op, unsigned, secret), a.text, b.text), t)
	if e.C && t.Kind == frontend.Enum {
		v.text, v.op = e.conversion(t, v.text), frontend.OpCast
	}
	v.lo, v.hi = extremeRange(op, a, b, unsigned)
	v.moves = a.moves || b.moves
	return v
}

func (e *emitter) extremeFunction(op frontend.Op, unsigned, secret bool) string {
	word := op.String()
	if !e.C && !secret {
		return word
	}
	if unsigned {
		word = "unsigned_" + word
	}
	return e.helper(variant(word, secret))
}

// variant returns the word for a helper, or for its counterpart on secrets.
func variant(word string, secret bool) string {
	if secret {
		return "ct_" + word
	}
	return word
}

func extremeRange(op frontend.Op, a, b value, unsigned bool) (lo, hi int64) {
	switch {
	case unsigned && (a.lo < 0 || b.lo < 0):
		return min(a.lo, b.lo), max(a.hi, b.hi)
	case op == frontend.OpMin:
		return min(a.lo, b.lo), min(a.hi, b.hi)
	}
	return max(a.lo, b.lo), max(a.hi, b.hi)
}

// absolute applies abs.
func (e *emitter) absolute(a value, secret bool) value {
	switch {
	case a.lo >= 0:
		return a
	case a.hi <= 0:
		return e.unary(frontend.OpNeg, a, nil)
	case !e.C:
		a = e.as(a, repInt64)
	}
	v := e.named(fmt.Sprintf("%s(%s)", e.helper(variant("abs", secret)), a.text), frontend.WideType)
	if a.lo > math.MinInt64 { // which is its own negation
		v.lo, v.hi = 0, max(-a.lo, a.hi)
	}
	v.moves = a.moves
	return v
}
