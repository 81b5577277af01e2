// Package reciprocal finds the multiplication and shift that divide by a constant.
//
// With M = 2^s/d rounded up, x*M >> s is never less than x/d, and the excess grows with x. So it is exact up to a largest x if it is
// so at that x, and at the last one before it that is one short of a multiple of d. The smallest such s gives the smallest M. Where
// the product would pass 64 bits, M rounded down may do for x + 1; failing that, the upper half of a product of 128 bits is used.
package reciprocal

import "math/big"

// A Form says how a quotient is computed from x.
type Form uint8

// The forms, from the cheapest on. high is the upper half of a product of two uint64.
const (
	Signed      Form = iota // x * Factor >> Shift, and the product is below 2^63
	Unsigned                // the same in a uint64
	Incremented             // (x + 1) * Factor >> Shift, in a uint64
	High                    // high(x, Factor) >> Shift
	Carried                 // with h = high(x, Factor): ((x - h >> 1) + h) >> Shift
)

// A Reciprocal divides by one divisor.
type Reciprocal struct {
	Form   Form
	Factor uint64
	Shift  int
}

const wordBits = 64

// Of returns the cheapest reciprocal that is exact for the dividends from 0 to largest. The divisor is from 1 to largest.
func Of(divisor, largest uint64) Reciprocal {
	d, n := new(big.Int).SetUint64(divisor), new(big.Int).SetUint64(largest)
	factor, shift := roundedUp(d, n, 0)
	if size := new(big.Int).Mul(factor, n).BitLen(); size < wordBits && shift < wordBits {
		return Reciprocal{Signed, factor.Uint64(), shift}
	} else if size == wordBits && shift < wordBits {
		return Reciprocal{Unsigned, factor.Uint64(), shift}
	}
	if r, ok := roundedDown(d, n); ok {
		return r
	}
	factor, shift = roundedUp(d, n, wordBits)
	if factor.BitLen() <= wordBits {
		return Reciprocal{High, factor.Uint64(), shift - wordBits}
	}
	return Reciprocal{Carried, factor.SetBit(factor, wordBits, 0).Uint64(), shift - wordBits - 1}
}

var one = big.NewInt(1)

// roundedUp returns the exact factor with the smallest shift from some shift on.
func roundedUp(d, n *big.Int, shift int) (*big.Int, int) {
	beforeMultiple := new(big.Int).Sub(lastMultiple(d, n), one)
	for ; ; shift++ {
		factor := new(big.Int).Lsh(one, uint(shift))
		factor.Add(factor, d).Sub(factor, one).Div(factor, d)
		if isExact(n, n, d, factor, shift) && isExact(beforeMultiple, beforeMultiple, d, factor, shift) {
			return factor, shift
		}
	}
}

// roundedDown can only be too small, which it is first at a multiple of d.
func roundedDown(d, n *big.Int) (r Reciprocal, ok bool) {
	multiple := lastMultiple(d, n)
	for shift := range wordBits {
		factor := new(big.Int).Lsh(one, uint(shift))
		factor.Sub(factor, one).Div(factor, d)
		product := new(big.Int).Add(n, one)
		fits := product.Mul(product, factor).BitLen() <= wordBits
		if fits && isExact(multiple, new(big.Int).Add(multiple, one), d, factor, shift) {
			return Reciprocal{Incremented, factor.Uint64(), shift}, true
		}
	}
	return Reciprocal{}, false
}

func lastMultiple(d, n *big.Int) *big.Int { return new(big.Int).Sub(n, new(big.Int).Mod(n, d)) }

// isExact reports whether multiplied * factor >> shift is x / d.
func isExact(x, multiplied, d, factor *big.Int, shift int) bool {
	product := new(big.Int).Mul(multiplied, factor)
	return product.Rsh(product, uint(shift)).Cmp(new(big.Int).Div(x, d)) == 0
}
