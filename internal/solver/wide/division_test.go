package wide

import (
	"math"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// At the ends of 64 bits, a quotient times its divisor plus a remainder can wrap round to the dividend.
func TestADivisionByAConstantHasOneResultAtTheEdges(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for _, op := range []frontend.Op{frontend.OpDiv, frontend.OpRem, frontend.OpDivUnsigned, frontend.OpRemUnsigned} {
		for _, dividend := range []int64{math.MinInt64, math.MinInt64 + 1, -1, 0, 1, math.MaxInt64} {
			const divisor = 1000
			c := new(lower.Code).NewCircuit(m)
			x := c.Input(math.MinInt64, math.MaxInt64)
			want, _ := op.Apply(dividend, divisor)
			right := c.Equal(operate(c, op, x, c.Constant(divisor)), c.Constant(want))
			possible := func(claim lower.Word) bool {
				rewritten := withoutDivision(c, claim)
				if rewritten == claim {
					t.Fatalf("operator %d was not replaced", op)
				}
				return Satisfy(m, c, c.And(rewritten, c.Equal(x, c.Constant(dividend)))) != nil
			}
			if !possible(right) || possible(c.Not(right)) {
				t.Errorf("operator %d on %d and %d should give %d and nothing else", op, dividend, divisor, want)
			}
		}
	}
}
