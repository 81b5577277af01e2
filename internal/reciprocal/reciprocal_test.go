package reciprocal

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"
)

// quotient computes what the source for a reciprocal does, with the same wrap-around.
func quotient(r Reciprocal, x uint64) uint64 {
	high, low := bits.Mul64(x, r.Factor)
	switch r.Form {
	case Signed:
		return uint64(int64(low) >> r.Shift)
	case Unsigned:
		return low >> r.Shift
	case Incremented:
		return (x + 1) * r.Factor >> r.Shift
	case High:
		return high >> r.Shift
	}
	return ((x-high)>>1 + high) >> r.Shift
}

func isExactUpTo(r Reciprocal, divisor, largest uint64) bool {
	for x := range largest + 1 {
		if quotient(r, x) != x/divisor {
			return false
		}
	}
	return true
}

func TestSmallReciprocalsAreExactAndNoSmallerShiftIs(t *testing.T) {
	for divisor := uint64(1); divisor < 60; divisor++ {
		for largest := divisor; largest < 700; largest += 13 {
			r := Of(divisor, largest)
			if !isExactUpTo(r, divisor, largest) {
				t.Fatalf("%+v does not divide by %d up to %d", r, divisor, largest)
			}
			for shift := range r.Shift {
				if smaller := (Reciprocal{Signed, (1<<shift + divisor - 1) / divisor, shift}); isExactUpTo(smaller, divisor, largest) {
					t.Fatalf("%+v would do for %+v, to divide by %d up to %d", smaller, r, divisor, largest)
				}
			}
		}
	}
}

func TestWideReciprocalsAreExactAroundMultiples(t *testing.T) {
	random, seen := rand.New(rand.NewPCG(1, 1)), map[Form]bool{}
	for range 5000 {
		largest := uint64(math.MaxUint64) >> []int{0, 1, 32, random.IntN(60)}[random.IntN(4)]
		divisor := max(random.Uint64N(largest)>>random.IntN(64), 2)
		r := Of(divisor, largest)
		seen[r.Form] = true
		for _, multiple := range []uint64{divisor, largest - largest%divisor, random.Uint64N(largest/divisor)*divisor + divisor} {
			for _, x := range []uint64{0, multiple - 1, multiple, largest} {
				if got := quotient(r, x); got != x/divisor {
					t.Fatalf("%+v makes %d of %d / %d", r, got, x, divisor)
				}
			}
		}
	}
	if len(seen) != int(Carried)+1 {
		t.Errorf("only the forms %v occur", seen)
	}
}
