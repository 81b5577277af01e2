package wide

import (
	"testing"

	"darn/frontend"
	"darn/lower"
)

func TestSpeltOutBitTestsKeepTheirValues(t *testing.T) {
	m, rewritten := &lower.Meter{Context: t.Context()}, 0
	for seed := range uint64(600) {
		g := newGoalMaker(m, seed, true)
		c := g.circuit
		g.numbers = append(g.inputs[:len(g.inputs):len(g.inputs)], lower.False)
		for range 5 {
			a, b := g.operand(), g.operand()
			folded := operate(c, pick(g.Rand, frontend.OpBitOr, frontend.OpXor, frontend.OpBitAnd), a, b)
			g.numbers = append(g.numbers, folded, c.Cond(c.Equal(g.operand(), lower.False), folded, g.operand()))
		}
		goal := c.Equal(g.numbers[len(g.numbers)-1], pick(g.Rand, lower.False, lower.False, lower.True))
		spelt := withoutBitTests(c, goal, c.Cone(goal))
		if spelt == goal {
			continue
		}
		rewritten++
		g.everyInput(func(inputs lower.Assignment) {
			if values := c.Values(inputs, goal, spelt); values[0] != values[1] {
				t.Fatalf("seed %d: the value changes on %v", seed, inputs)
			}
		})
	}
	if rewritten < 100 {
		t.Errorf("only %d goals were rewritten", rewritten)
	}
}
