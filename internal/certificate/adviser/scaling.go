package adviser

import (
	"math"
	"math/big"

	"darn/frontend"
	"darn/internal/proof"
)

const maxShift = 63

// A scaling is `operand * factor >> shift`. No bit of the product is lost for an operand from 0 to largest.
type scaling struct {
	operand         *proof.Term
	factor, largest uint64
	shift           uint
}

func scalingOf(t *proof.Term) (s scaling, ok bool) {
	if t.Op == frontend.OpAdd {
		return scalingByHalves(t)
	}
	if t.Op != frontend.OpShr && t.Op != frontend.OpShrUnsigned {
		return s, false
	}
	product, count := t.Args[0], t.Args[1]
	if count.Op != frontend.OpLit || count.Value < 0 || count.Value > maxShift {
		return s, false
	}
	if upper, ok := scalingByHalves(product); ok && t.Op == frontend.OpShrUnsigned {
		upper.shift += uint(count.Value)
		return upper, true
	} else if product.Op == frontend.OpAdd {
		return scalingOfSum(product, uint(count.Value))
	}
	room := uint64(math.MaxInt64)
	if t.Op == frontend.OpShrUnsigned {
		room = math.MaxUint64
	}
	for product.Op == frontend.OpCast {
		room, product = min(room, uint64(product.Hi)), product.Args[0]
	}
	if product.Op != frontend.OpMul {
		return s, false
	}
	for i, factor := range product.Args {
		if factor.Op == frontend.OpLit && factor.Value != 0 {
			by := uint64(factor.Value)
			return scaling{product.Args[1-i], by, min(room/by, math.MaxInt64), uint(count.Value)}, true
		}
	}
	return s, false
}

// scalingOfSum is for `(x * factor >> n) + x >> shift`, which has 2^n more in its factor than would fit the product.
func scalingOfSum(sum *proof.Term, shift uint) (scaling, bool) {
	for i, addend := range sum.Args {
		if addend.Op != frontend.OpShr || addend.Args[0].Op == frontend.OpAdd {
			continue
		}
		// Each addend is then below 2^62.
		if s, ok := scalingOf(addend); ok && s.operand == sum.Args[1-i] && s.shift > 0 && s.factor <= math.MaxInt64 {
			return scaling{s.operand, s.factor + 1<<s.shift, min(s.largest, math.MaxInt64/2), s.shift + shift}, true
		}
	}
	return scaling{}, false
}

// exactFor returns the operands for which the result is (operand - first) / d. first is 1 if the factor is rounded down, and
// else 0.
//
// Let the dividend be q*d + r, and e = factor*d - 2^shift. The product is q*2^shift + q*e + (r+first)*factor, so the result is q
// while the last two addends make a number from 0 to 2^shift - 1. If e >= 0 that ends first for r = d-1, when (q+1)*e gets to
// factor. If e < 0 it ends for r = 0, when q*-e passes factor.
func (s scaling) exactFor(d uint64) (first, last int64) {
	factor, divisor := new(big.Int).SetUint64(s.factor), new(big.Int).SetUint64(d)
	excess := new(big.Int).Mul(factor, divisor)
	excess.Sub(excess, new(big.Int).Lsh(big.NewInt(1), s.shift))
	limit := new(big.Int).SetUint64(s.largest)
	wrong := new(big.Int) // the least operand with a wrong result
	switch excess.Sign() {
	case 0:
		return 0, limit.Int64()
	case 1:
		// Of the dividends with the first quotient that has a wrong one, those are right whose r*factor < 2^shift - q*e.
		q := new(big.Int).Sub(factor, big.NewInt(1))
		q.Div(q, excess)
		r := new(big.Int).Lsh(big.NewInt(1), s.shift)
		r.Sub(r, new(big.Int).Mul(q, excess)).Add(r, factor).Sub(r, big.NewInt(1)).Div(r, factor)
		wrong.Mul(q, divisor).Add(wrong, r)
	default:
		first = 1
		wrong.Div(factor, excess.Neg(excess)).Add(wrong, big.NewInt(1)).Mul(wrong, divisor).Add(wrong, big.NewInt(first))
	}
	if wrong.Cmp(limit) > 0 {
		return first, limit.Int64()
	}
	return first, wrong.Int64() - 1
}
