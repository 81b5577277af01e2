package lower

import (
	"math"
	"math/bits"

	"darn/frontend"
	"darn/internal/interval"
)

// derived is compute for min, max, abs and the unsigned operations. A word that is not negative means the same signed
// and unsigned, so most of these come down to the signed gates, which the solvers' rewritings know.
func (c *Circuit) derived(op frontend.Op, a, b Word) Word {
	switch op {
	case frontend.OpMin:
		return c.Cond(c.less(b, a), b, a)
	case frontend.OpMax:
		return c.Cond(c.less(a, b), b, a)
	case frontend.OpAbs:
		return c.Cond(c.negative(a), c.compute(frontend.OpNeg, a, a), a)
	case frontend.OpMinUnsigned:
		return c.Cond(c.below(b, a), b, a)
	case frontend.OpMaxUnsigned:
		return c.Cond(c.below(a, b), b, a)
	case frontend.OpLtUnsigned:
		return c.below(a, b)
	case frontend.OpGtUnsigned:
		return c.below(b, a)
	case frontend.OpLeUnsigned:
		return c.Not(c.below(b, a))
	case frontend.OpGeUnsigned:
		return c.Not(c.below(a, b))
	case frontend.OpShrUnsigned:
		return c.shiftInZeros(a, b)
	}
	return c.divideUnsigned(op, a, b)
}

func (c *Circuit) negative(w Word) Word { return c.less(w, False) }

// below is less on unsigned words. Where the signs differ, the negative word is the larger.
func (c *Circuit) below(a, b Word) Word {
	signsDiffer := c.xor(c.negative(a), c.negative(b))
	return c.Cond(signsDiffer, c.negative(b), c.less(a, b))
}

// shiftInZeros shifts right, and clears the copies of the sign that come in.
func (c *Circuit) shiftInZeros(a, count Word) Word {
	shifted := c.compute(frontend.OpShr, a, count)
	if c.Gates[a].Lo >= 0 {
		return shifted
	}
	signAndCopies := c.compute(frontend.OpShr, c.Constant(math.MinInt64), count)
	copies := c.compute(frontend.OpShl, signAndCopies, True)
	return c.compute(frontend.OpBitAnd, shifted, c.compute(frontend.OpCompl, copies, copies))
}

func (c *Circuit) divideUnsigned(op frontend.Op, a, b Word) Word {
	x, y := c.Gates[a], c.Gates[b]
	quotient := op == frontend.OpDivUnsigned
	byPowerOfTwo := c.isConstant(b) && bits.OnesCount64(uint64(y.Lo)) == 1
	results := interval.Full
	switch {
	case x.Lo >= 0 && y.Lo >= 0 && quotient:
		return c.compute(frontend.OpDiv, a, b)
	case x.Lo >= 0 && y.Lo >= 0:
		return c.compute(frontend.OpRem, a, b)
	case byPowerOfTwo && quotient:
		return c.shiftInZeros(a, c.Constant(int64(bits.TrailingZeros64(uint64(y.Lo)))))
	case byPowerOfTwo:
		return c.compute(frontend.OpBitAnd, a, c.Constant(y.Lo-1))
	case x.Lo >= 0:
		results = interval.Range{Hi: x.Hi}
	case quotient && y.Lo > 1:
		results = interval.Range{Hi: int64(math.MaxUint64 / uint64(y.Lo))}
	case !quotient && y.Lo >= 0:
		results = interval.Range{Hi: max(y.Hi-1, 0)}
	}
	return c.gate(op, results.Lo, results.Hi, a, b)
}
