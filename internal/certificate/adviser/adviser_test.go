package adviser

import (
	"testing"

	"darn/frontend"
	"darn/internal/proof"
	"darn/lower"
)

// Each goal is met by one value of its unknown or by none, and no constant of the goal gives that value away.
func TestOneValueMakesAGoalPossible(t *testing.T) {
	for _, largest := range []int64{1<<16 - 1, 1<<24 - 1} {
		for rest, impossible := range map[int64]bool{77: false, 4099: true} {
			x := &proof.Term{Op: frontend.OpInput, Hi: largest}
			is := func(op frontend.Op, n int64) *proof.Term {
				return apply(frontend.OpEq, apply(op, x, literal(4099)), literal(n))
			}
			goal := apply(frontend.OpBitAnd, is(frontend.OpDiv, 9), is(frontend.OpRem, rest))
			if got := New(&lower.Meter{Context: t.Context(), MaxMemory: 1 << 32}, &lower.Code{}).Impossible(goal); got != impossible {
				t.Errorf("up to %d, that the rest %d is impossible is %t", largest, rest, got)
			}
		}
	}
}
