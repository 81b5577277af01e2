package synth

import (
	"math/rand/v2"
	"testing"

	"darn/frontend"
	"darn/lower"
)

func randomFormula(random *rand.Rand, depth int) *lower.LTL {
	if depth == 0 {
		return &lower.LTL{Op: frontend.OpVar, Reads: []lower.Read{{Column: random.IntN(2)}}}
	}
	unary := []frontend.Op{frontend.OpNot, frontend.OpNext, frontend.OpGlobally, frontend.OpFinally}
	binary := []frontend.Op{
		frontend.OpAnd, frontend.OpOr, frontend.OpImplies, frontend.OpIff, frontend.OpUntil, frontend.OpWeakUntil, frontend.OpRelease,
	}
	first := randomFormula(random, depth-1)
	if i := random.IntN(len(unary) + len(binary)); i >= len(unary) {
		return &lower.LTL{Op: binary[i-len(unary)], Args: []*lower.LTL{first, randomFormula(random, random.IntN(depth))}}
	}
	return &lower.LTL{Op: unary[random.IntN(len(unary))], Args: []*lower.LTL{first}}
}

// holdsByDefinition looks as far ahead as the lasso is long, by when it has seen every label that it will see.
func holdsByDefinition(f *lower.LTL, labels [][]int64, loop, time int) bool {
	arg := func(i, later int) bool { return holdsByDefinition(f.Args[i], labels, loop, time+later) }
	until := func(goesOn, ends func(later int) bool, forEver bool) bool {
		for later := range len(labels) {
			if ends(later) || !goesOn(later) {
				return ends(later)
			}
		}
		return forEver
	}
	left, right := func(later int) bool { return arg(0, later) }, func(later int) bool { return arg(1, later) }
	always, never := func(int) bool { return true }, func(int) bool { return false }
	switch f.Op {
	case frontend.OpVar:
		for time >= len(labels) {
			time -= len(labels) - loop
		}
		return labels[time][f.Reads[0].Column] == 1
	case frontend.OpNot:
		return !left(0)
	case frontend.OpNext:
		return left(1)
	case frontend.OpGlobally:
		return until(left, never, true)
	case frontend.OpFinally:
		return until(always, left, false)
	case frontend.OpAnd:
		return left(0) && right(0)
	case frontend.OpOr:
		return left(0) || right(0)
	case frontend.OpImplies:
		return !left(0) || right(0)
	case frontend.OpIff:
		return left(0) == right(0)
	case frontend.OpRelease:
		return until(right, func(later int) bool { return left(later) && right(later) }, true)
	}
	return until(left, right, f.Op == frontend.OpWeakUntil)
}

func TestTruthOnLassosAgreesWithTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 3000 {
		labels := make([][]int64, 1+random.IntN(5))
		for i := range labels {
			labels[i] = []int64{random.Int64N(2), random.Int64N(2)}
		}
		f, loop := randomFormula(random, 3), random.IntN(len(labels))
		if got := truthOnLassos(f, [][][]int64{labels}, loop, len(labels))[0]; got != holdsByDefinition(f, labels, loop, 0) {
			t.Fatalf("round %d: got %v on %v with the loop at %d", round, got, labels, loop)
		}
	}
}
