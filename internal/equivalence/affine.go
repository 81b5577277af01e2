package equivalence

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
)

// An affine is an integer of any size that is a sum of unknowns with rational factors, and a constant. It lies in lo..hi,
// which may say more than the ranges of the unknowns do. It is never changed once it is made.
type affine struct {
	factors  map[*unknown]*big.Rat // none is zero
	constant *big.Rat
	lo, hi   *big.Int
}

// An unknown is an integer in a range.
type unknown struct {
	number int
	lo, hi *big.Int
}

func number(n *big.Int) *affine { return &affine{constant: new(big.Rat).SetInt(n), lo: n, hi: n} }

func (u *unknown) affine() *affine {
	if u.lo.Cmp(u.hi) == 0 {
		return number(u.lo)
	}
	return &affine{factors: map[*unknown]*big.Rat{u: big.NewRat(1, 1)}, constant: new(big.Rat), lo: u.lo, hi: u.hi}
}

func (a *affine) isFixed() bool { return a.lo.Cmp(a.hi) == 0 }

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

// floorDiv rounds down, for a positive divisor.
func floorDiv(a, d *big.Int) *big.Int { return new(big.Int).Div(a, d) }

func floor(r *big.Rat) *big.Int { return floorDiv(r.Num(), r.Denom()) }

func ceiling(r *big.Rat) *big.Int {
	down := floor(new(big.Rat).Neg(r))
	return down.Neg(down)
}

// bounded returns the sum a + times*b, which must be an integer in lo..hi. It narrows that range by those of the unknowns.
func bounded(a *affine, times *big.Rat, b *affine, lo, hi *big.Int) *affine {
	addTo := func(sum, term *big.Rat) *big.Rat {
		product := new(big.Rat).Mul(times, term)
		if sum == nil {
			return product
		}
		return product.Add(product, sum)
	}
	sum := &affine{factors: map[*unknown]*big.Rat{}, constant: addTo(a.constant, b.constant), lo: lo, hi: hi}
	maps.Copy(sum.factors, a.factors)
	for u, factor := range b.factors {
		sum.factors[u] = addTo(sum.factors[u], factor)
	}
	maps.DeleteFunc(sum.factors, func(_ *unknown, factor *big.Rat) bool { return factor.Sign() == 0 })
	least, most := new(big.Rat).Set(sum.constant), new(big.Rat).Set(sum.constant)
	for u, factor := range sum.factors {
		low, high := new(big.Rat).SetInt(u.lo), new(big.Rat).SetInt(u.hi)
		if factor.Sign() < 0 {
			low, high = high, low
		}
		least.Add(least, low.Mul(low, factor))
		most.Add(most, high.Mul(high, factor))
	}
	if tighter := ceiling(least); tighter.Cmp(lo) > 0 {
		sum.lo = tighter
	}
	if tighter := floor(most); tighter.Cmp(hi) < 0 {
		sum.hi = tighter
	}
	if sum.isFixed() {
		return number(sum.lo)
	}
	return sum
}

// plus returns a + times*b.
func (a *affine) plus(times *big.Int, b *affine) *affine {
	low, high := new(big.Int).Mul(times, b.lo), new(big.Int).Mul(times, b.hi)
	if times.Sign() < 0 {
		low, high = high, low
	}
	return bounded(a, new(big.Rat).SetInt(times), b, low.Add(low, a.lo), high.Add(high, a.hi))
}

func (a *affine) minus(b *affine) *affine { return a.plus(big.NewInt(-1), b) }

func (a *affine) times(n *big.Int) *affine { return number(new(big.Int)).plus(n, a) }

// modulo returns a text that two sums share only if they differ by a constant multiple of d.
func (a *affine) modulo(d *big.Int) string {
	var text strings.Builder
	for _, u := range slices.SortedFunc(maps.Keys(a.factors), func(u, v *unknown) int { return u.number - v.number }) {
		fmt.Fprintf(&text, "%v*%d + ", a.factors[u], u.number)
	}
	multiple := floorDiv(floor(a.constant), d)
	rest := new(big.Rat).SetInt(multiple.Mul(multiple, d))
	fmt.Fprintf(&text, "%v mod %v", rest.Sub(a.constant, rest), d)
	return text.String()
}
