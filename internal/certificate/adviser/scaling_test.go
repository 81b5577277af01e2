package adviser

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"darn/frontend"
	"darn/internal/proof"
)

func TestAScalingIsExactJustWhereItSays(t *testing.T) {
	const trials, operands = 3000, 5000
	random := rand.New(rand.NewPCG(1, 1))
	for range trials {
		d, s := 1+random.Int64N(40), scaling{shift: random.UintN(14), largest: math.MaxInt64}
		s.factor = uint64(max(1, 1<<s.shift/d+random.Int64N(4)-1))
		if random.IntN(4) == 0 {
			s.largest = random.Uint64N(operands)
		}
		first, last := s.exactFor(uint64(d))
		for x := first; x <= min(last+1, operands); x++ {
			product := uint64(x) * s.factor
			if exact := uint64(x) <= s.largest && int64(product>>s.shift) == (x-first)/d; exact != (x <= last) {
				t.Fatalf("%+v is said to divide %d..%d by %d, but at %d that is %t", s, first, last, d, x, exact)
			}
		}
	}
}

// The products may overflow a cast or 64 bits, and the dividends lie at the ends of what is claimed.
func TestAQuotientEqualsWhatItReplaces(t *testing.T) {
	const trials = 3000
	random, replaced := rand.New(rand.NewPCG(2, 2)), 0
	for range trials {
		d, shift, x := 3+random.Int64N(1<<random.IntN(24)), random.Int64N(63), &proof.Term{Op: frontend.OpInput}
		later := random.Int64N(2) * random.Int64N(63-shift)
		factor := 1<<(shift+later)/d + random.Int64N(2) - min(later, 1)<<shift
		scaled := apply(frontend.OpMul, x, literal(factor))
		if bound := int64(1) << random.IntN(63); random.IntN(2) == 0 {
			scaled = &proof.Term{Op: frontend.OpCast, Args: []*proof.Term{scaled}, Lo: -bound, Hi: bound - 1}
		}
		scaled = apply([]frontend.Op{frontend.OpShr, frontend.OpShrUnsigned}[random.IntN(2)], scaled, literal(shift))
		if later > 0 {
			scaled = apply(frontend.OpShr, apply(frontend.OpAdd, scaled, x), literal(later))
		}
		quotient, inexact := asQuotient(scaled, []int64{d}, func(same *proof.Term) *proof.Term { return same })
		if quotient == nil {
			continue
		}
		replaced++
		s, _ := scalingOf(scaled)
		_, last := s.exactFor(uint64(d))
		on := samples{values: map[*proof.Term][]int64{}}
		for _, n := range []int64{-1, 0, 1, d, last - last%d - 1, last - last%d, last, last + 1, random.Int64N(last)} {
			on.draws = append(on.draws, draw{fixed: map[*proof.Term]int64{x: n}})
		}
		for i, n := range on.of(x) {
			if on.of(inexact)[i] == 0 && on.of(quotient)[i] != on.of(scaled)[i] {
				t.Fatalf("%+v does not divide %d by %d", s, n, d)
			}
		}
	}
	if replaced < trials/10 {
		t.Errorf("only %d were replaced", replaced)
	}
}

func TestAnUpperHalfIsThatOfTheProduct(t *testing.T) {
	random, x := rand.New(rand.NewPCG(3, 3)), &proof.Term{Op: frontend.OpInput, Lo: math.MinInt64, Hi: math.MaxInt64}
	for range 100 {
		factor, on := random.Uint64(), newSamples()
		half := upperHalf(x, factor)
		if s, ok := scalingOf(half); !ok || s.factor != factor || s.operand != x {
			t.Fatalf("the product with %d is taken for %+v", factor, s)
		}
		for i, n := range on.of(x) {
			if want, _ := bits.Mul64(uint64(n), factor); uint64(on.of(half)[i]) != want {
				t.Fatalf("the upper half of %d * %d is not %d", uint64(n), factor, want)
			}
		}
		half.Args[1].Args[1] = literal(halfBits - 1)
		if _, ok := scalingOf(half); ok {
			t.Fatal("a wrong carry passes")
		}
	}
}
