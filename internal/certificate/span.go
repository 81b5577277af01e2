package certificate

import (
	"math"
	"math/big"
	"math/bits"

	"darn/frontend"
)

// A span holds every value of an integer, read as signed, whatever the unknowns are.
type span struct{ lo, hi int64 }

var anyInteger = span{math.MinInt64, math.MaxInt64}

func spanOfWidth(width int, signed bool) span {
	if signed || width == intWidth {
		return span{-1 << (width - 1), 1<<(width-1) - 1}
	}
	return span{0, 1<<width - 1}
}

func (s span) within(other span) bool { return other.lo <= s.lo && s.hi <= other.hi }

func (s span) join(other span) span { return span{min(s.lo, other.lo), max(s.hi, other.hi)} }

// narrow notes that a term also lies in another span, and returns the term.
func (a *term) narrow(to span) *term {
	a.span = span{max(a.span.lo, to.lo), min(a.span.hi, to.hi)}
	return a
}

// resultSpan returns the span of an operator's result, if its operands are read as signed.
func resultSpan(op frontend.Op, a, b span) span {
	byConstant := b.lo == b.hi && b.lo > 0
	isCount := b.lo == b.hi && b.within(span{0, intWidth - 2})
	switch {
	case op == frontend.OpAdd:
		return corners((*big.Int).Add, a, b)
	case op == frontend.OpSub:
		return corners((*big.Int).Sub, a, b)
	case op == frontend.OpMul:
		return corners((*big.Int).Mul, a, b)
	case op == frontend.OpShl && isCount:
		return corners((*big.Int).Mul, a, span{1 << b.lo, 1 << b.lo})
	case op == frontend.OpShr && isCount:
		return span{a.lo >> b.lo, a.hi >> b.lo}
	case op == frontend.OpDiv && byConstant:
		return span{a.lo / b.lo, a.hi / b.lo}
	case op == frontend.OpRem && byConstant:
		return span{max(min(a.lo, 0), 1-b.lo), min(max(a.hi, 0), b.lo-1)}
	case op == frontend.OpBitAnd && a.lo >= 0 && b.lo >= 0:
		return span{0, min(a.hi, b.hi)}
	case op == frontend.OpBitAnd && a.lo >= 0:
		return span{0, a.hi}
	case op == frontend.OpBitAnd && b.lo >= 0:
		return span{0, b.hi}
	case (op == frontend.OpBitOr || op == frontend.OpXor) && a.lo >= 0 && b.lo >= 0:
		return spanOfWidth(bits.Len64(uint64(a.hi|b.hi)), false)
	case op == frontend.OpBitAnd || op == frontend.OpBitOr || op == frontend.OpXor:
		both := a.join(b)
		return spanOfWidth(1+bits.Len64(uint64(max(both.hi, ^both.lo))), true)
	}
	return anyInteger
}

// unsignedResultSpan is resultSpan for a quotient, a remainder or a shift to the right with a uint64 operand.
func unsignedResultSpan(op frontend.Op, a, b span) span {
	switch {
	case a.lo >= 0:
		return resultSpan(op, a, b) // which knows only divisors and counts that are not negative
	case op == frontend.OpShr && b.lo == b.hi && b.within(span{1, intWidth - 1}):
		return spanOfWidth(intWidth-int(b.lo), false)
	case op == frontend.OpRem && b.lo > 0:
		return span{0, b.hi - 1}
	}
	return anyInteger
}

// corners is for an operator whose extremes lie at those of its operands. If it may wrap, nothing is known.
func corners(apply func(result, x, y *big.Int) *big.Int, a, b span) span {
	all := span{math.MaxInt64, math.MinInt64}
	var result big.Int
	for _, x := range [...]int64{a.lo, a.hi} {
		for _, y := range [...]int64{b.lo, b.hi} {
			if !apply(&result, big.NewInt(x), big.NewInt(y)).IsInt64() {
				return anyInteger
			}
			all = all.join(span{result.Int64(), result.Int64()})
		}
	}
	return all
}
