package warn

import (
	"math"
	"math/bits"

	"darn/frontend"
	ranges "darn/internal/interval"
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

// apply returns the values of an operator on integers; a unary one ignores b.
func (a interval) apply(op frontend.Op, b interval) interval {
	switch {
	case op == frontend.OpCompl:
		return interval{^a.hi, ^a.lo}
	case op == frontend.OpNeg:
		return exactly(0).apply(frontend.OpSub, a)
	case a.single() && b.single():
		value, _ := op.Apply(a.lo, b.lo)
		return exactly(value)
	}
	r := ranges.Apply(op.String(), ranges.Range{Lo: a.lo, Hi: a.hi}, ranges.Range{Lo: b.lo, Hi: b.hi})
	return interval{r.Lo, r.Hi}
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
