package adviser

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

const halfBits, halfMask = 32, 1<<32 - 1

// scalingByHalves is for the upper half of a product of 128 bits, if it is put together as upperHalf does it.
func scalingByHalves(t *proof.Term) (scaling, bool) {
	operand, upper, lower := descend(t, 0, 0, 0, 0), descend(t, 0, 0, 1), descend(t, 0, 1, 0, 0, 1)
	if operand == nil || upper == nil || lower == nil {
		return scaling{}, false
	}
	factor := uint64(upper.Value)<<halfBits | uint64(lower.Value)
	return scaling{operand, factor, math.MaxInt64, 2 * halfBits}, factor != 0 && writtenAlike(t, upperHalf(operand, factor))
}

// upperHalf returns x * factor >> 64, as the code that fix writes computes it.
func upperHalf(x *proof.Term, factor uint64) *proof.Term {
	high := func(t *proof.Term) *proof.Term { return apply(frontend.OpShrUnsigned, t, literal(halfBits)) }
	low := func(t *proof.Term) *proof.Term { return apply(frontend.OpBitAnd, t, literal(halfMask)) }
	times := func(t *proof.Term, n uint64) *proof.Term { return apply(frontend.OpMul, t, literal(int64(n))) }
	middle := apply(frontend.OpAdd, times(high(x), factor&halfMask), high(times(low(x), factor&halfMask)))
	other := apply(frontend.OpAdd, times(low(x), factor>>halfBits), low(middle))
	return apply(frontend.OpAdd, apply(frontend.OpAdd, times(high(x), factor>>halfBits), high(middle)), high(other))
}

// descend returns the argument of an argument and so on, or nil if there is none.
func descend(t *proof.Term, path ...int) *proof.Term {
	for _, i := range path {
		if i >= len(t.Args) {
			return nil
		}
		t = t.Args[i]
	}
	return t
}

// writtenAlike compares a term with a pattern that has no casts.
func writtenAlike(t, pattern *proof.Term) bool {
	if t == pattern {
		return true
	}
	isPlain := t.Op != frontend.OpInput && t.Op != frontend.OpCast
	return isPlain && t.Op == pattern.Op && t.Value == pattern.Value && slices.EqualFunc(t.Args, pattern.Args, writtenAlike)
}
