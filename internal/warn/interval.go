package warn

import (
	"math"
	"math/bits"

	"darn/frontend"
)

// An interval holds every value that an expression can have.
type interval struct{ lo, hi int64 }

var anyValue = interval{math.MinInt64, math.MaxInt64}

func exactly(value int64) interval { return interval{value, value} }

func rangeOf(t frontend.Type) interval { return interval{t.Lo, t.Hi} }

func (a interval) within(b interval) bool { return b.lo <= a.lo && a.hi <= b.hi }

func (a interval) union(b interval) interval { return interval{min(a.lo, b.lo), max(a.hi, b.hi)} }

func (a interval) single() bool { return a.lo == a.hi }

// size returns how many bits the values need, not counting a sign.
func (a interval) size() int { return bits.Len64(uint64(max(a.hi, ^a.lo, 0))) }

// roomy is the size up to which the result of an operator is sure not to have wrapped in 64 bits.
const roomy = 62

// apply returns the values of an operator on integers; a unary one ignores b.
func (a interval) apply(op frontend.Op, b interval) interval {
	switch op {
	case frontend.OpCompl:
		return interval{^a.hi, ^a.lo}
	case frontend.OpNeg:
		return exactly(0).apply(frontend.OpSub, a)
	case frontend.OpAdd, frontend.OpSub:
		return a.corners(op, b, max(a.size(), b.size()) <= roomy)
	case frontend.OpMul:
		return a.corners(op, b, a.size()+b.size() <= roomy)
	case frontend.OpShl:
		return a.corners(op, b, b.within(interval{0, int64(roomy - a.size())}))
	case frontend.OpShr:
		return a.corners(op, b, b.within(interval{0, 63}))
	case frontend.OpDiv, frontend.OpRem:
		return a.divide(op, b)
	}
	return a.bitwise(op, b)
}

// corners applies an operator that is monotone in each operand, provided that it cannot wrap.
func (a interval) corners(op frontend.Op, b interval, safe bool) interval {
	if !safe {
		return anyValue
	}
	at := func(x, y int64) interval {
		value, _ := op.Apply(x, y)
		return exactly(value)
	}
	return at(a.lo, b.lo).union(at(a.lo, b.hi)).union(at(a.hi, b.lo)).union(at(a.hi, b.hi))
}

func (a interval) divide(op frontend.Op, b interval) interval {
	switch {
	case b.lo < 0 || b.hi == 0:
		return a.union(a.apply(frontend.OpNeg, a))
	case op == frontend.OpDiv:
		return a.corners(op, interval{max(b.lo, 1), b.hi}, true)
	}
	return interval{min(0, max(a.lo, 1-b.hi)), max(0, min(a.hi, b.hi-1))}
}

func (a interval) bitwise(op frontend.Op, b interval) interval {
	ones := int64(1)<<max(a.size(), b.size()) - 1
	switch {
	case a.single() && b.single():
		return a.corners(op, b, true)
	case op == frontend.OpBitAnd && a.lo >= 0 && b.lo >= 0:
		return interval{0, min(a.hi, b.hi)}
	case op == frontend.OpBitAnd && a.lo >= 0:
		return interval{0, a.hi}
	case op == frontend.OpBitAnd && b.lo >= 0:
		return interval{0, b.hi}
	case a.lo >= 0 && b.lo >= 0:
		return interval{0, ones}
	}
	return interval{^ones, ones}
}

// compare reports whether `a op b` has the same outcome for all values, and which.
func (a interval) compare(op frontend.Op, b interval) (holds, constant bool) {
	if op == frontend.OpEq || op == frontend.OpNe {
		disjoint := a.hi < b.lo || b.hi < a.lo
		return disjoint == (op == frontend.OpNe), disjoint || a.single() && b.single()
	}
	atLeast, _ := op.Apply(a.lo, b.hi)
	atMost, _ := op.Apply(a.hi, b.lo)
	return atLeast != 0, atLeast == atMost
}

// where returns the part of a in which `a op limit` holds, or a if there is none.
func (a interval) where(op frontend.Op, limit int64) interval {
	part := a
	switch {
	case limit == math.MinInt64 || limit == math.MaxInt64:
	case op == frontend.OpLt, op == frontend.OpNe && limit == a.hi:
		part.hi = min(a.hi, limit-1)
	case op == frontend.OpGt, op == frontend.OpNe && limit == a.lo:
		part.lo = max(a.lo, limit+1)
	case op == frontend.OpLe:
		part.hi = min(a.hi, limit)
	case op == frontend.OpGe:
		part.lo = max(a.lo, limit)
	case op == frontend.OpEq:
		part = interval{max(a.lo, limit), min(a.hi, limit)}
	}
	if part.lo > part.hi {
		return a
	}
	return part
}
