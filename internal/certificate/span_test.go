package certificate

import (
	"testing"

	"darn/frontend"
)

// The samples' folded terms are computed by Go, on values at the ends of their ranges.
func TestASpanHoldsTheValue(t *testing.T) {
	const seeds = 20_000
	narrow := 0
	for seed := range uint64(seeds) {
		s := newSample(seed)
		for _, op := range []frontend.Op{frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor, frontend.OpRem, frontend.OpShr} {
			compute := oneOf(s.random, s.compute, s.computeUnsigned)
			s.numbers = append(s.numbers, both(s.operand(), s.operand(), func(a, b *term) *term { return compute(op, a, b) }))
		}
		for _, n := range s.numbers {
			if value := n.folded; value.constant && !value.span.within(n.open.span) {
				t.Fatalf("seed %d: %s has the span %v, and can be %d", seed, n.open.definition(), n.open.span, value.value)
			}
			if n.open.span != anyInteger && !n.open.constant {
				narrow++
			}
		}
	}
	if narrow < seeds {
		t.Errorf("only %d terms have a span", narrow)
	}
}
