package wide

import (
	"math/rand/v2"
	"testing"

	"darn/frontend"
	"darn/lower"
)

func TestIdentifyingInBranchesKeepsEverySolution(t *testing.T) {
	const values, inputCount = 4, 4
	m, rewritten := &lower.Meter{Context: t.Context()}, 0
	for seed := range uint64(400) {
		r, c := rand.New(rand.NewPCG(seed, 3)), new(lower.Code).NewCircuit(m)
		var inputs []lower.Word
		for range inputCount {
			inputs = append(inputs, c.Input(0, values-1))
		}
		number := func() lower.Word { return randomTree(r, c, inputs, r.IntN(3)).word }
		conditions := []lower.Word{operate(c, frontend.OpLt, inputs[0], number()), operate(c, frontend.OpEq, inputs[1], number())}
		conditions = append(conditions, c.And(conditions...), c.Or(conditions...), c.Not(conditions[0]))
		branch := func() lower.Word { return operate(c, frontend.OpAdd, number(), inputs[3]) }
		choice := func() lower.Word { return c.Cond(conditions[r.IntN(len(conditions))], branch(), branch()) }
		when, otherwise := conditions[r.IntN(len(conditions))], number()
		stated := c.Equal(c.Cond(when, inputs[2], otherwise), c.Cond(when, inputs[3], otherwise))
		goal := c.And(stated, operate(c, frontend.OpLt, choice(), operate(c, frontend.OpAdd, choice(), choice())))
		simpler := identifyInBranches(c, goal)
		if simpler != goal {
			rewritten++
		}
		for n := range int64(values * values * values * values) {
			at := lower.Assignment{}
			for _, input := range inputs {
				at[input], n = n%values, n/values
			}
			if both := c.Values(at, goal, simpler); both[0] != both[1] {
				t.Fatalf("seed %d: at %v the goal is %d, and rewritten %d", seed, at, both[0], both[1])
			}
		}
	}
	if rewritten < 40 {
		t.Errorf("only %d goals were rewritten", rewritten)
	}
}

func TestSumsOfValuesThatAreEqualWhereTheyCountBecomeOne(t *testing.T) {
	c := new(lower.Code).NewCircuit(&lower.Meter{Context: t.Context()})
	goal, sums := lower.True, [2]lower.Word{}
	for range 6 {
		counts, values := c.Input(0, 1), [2]lower.Word{c.Input(0, 1<<32), c.Input(0, 1<<32)}
		goal = c.And(goal, c.Equal(c.Cond(counts, values[0], lower.False), c.Cond(counts, values[1], lower.False)))
		for run, value := range values {
			sums[run] = c.Cond(counts, operate(c, frontend.OpAdd, sums[run], value), sums[run])
		}
	}
	if identifyInBranches(c, c.And(goal, c.Not(c.Equal(sums[0], sums[1])))) != lower.False {
		t.Error("the sums are still two words")
	}
}
