package linear

import (
	"math"
	"math/bits"
)

// An int128 holds a sum of products of 64-bit numbers. Its users bound the factors so that it cannot overflow.
type int128 struct {
	hi int64
	lo uint64
}

func widen(a int64) int128 { return int128{hi: a >> 63, lo: uint64(a)} }

func product(a, b int64) int128 {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	return int128{hi: int64(hi) - a>>63&b - b>>63&a, lo: lo}
}

func (a int128) plus(b int128) int128 {
	lo, carry := bits.Add64(a.lo, b.lo, 0)
	return int128{hi: a.hi + b.hi + int64(carry), lo: lo}
}

func (a int128) minus(b int128) int128 {
	lo, borrow := bits.Sub64(a.lo, b.lo, 0)
	return int128{hi: a.hi - b.hi - int64(borrow), lo: lo}
}

func (a int128) less(b int128) bool { return a.hi < b.hi || a.hi == b.hi && a.lo < b.lo }

// narrow returns the number in 64 bits, if it fits.
func (a int128) narrow() (v int64, fits bool) { return int64(a.lo), a.hi == int64(a.lo)>>63 }

// divide rounds the quotient by a positive number down, and reports whether nothing was lost.
func (a int128) divide(d int64) (quotient int128, whole bool) {
	if d == 1 {
		return a, true
	}
	hi := a.hi / d
	if a.hi%d < 0 {
		hi--
	}
	lo, rest := bits.Div64(uint64(a.hi-hi*d), a.lo, uint64(d))
	return int128{hi: hi, lo: lo}, rest == 0
}

// magnitude returns the absolute value, or one less for the number that has none.
func magnitude(a int64) int64 {
	if a == math.MinInt64 {
		return math.MaxInt64
	}
	return max(a, -a)
}

// gcd takes numbers that are not negative.
func gcd(a, b int64) int64 {
	if a == 1 || b == 1 {
		return 1
	}
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
