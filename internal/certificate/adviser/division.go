package adviser

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
	"darn/lower"
)

// Unlikely is Impossible, except that it goes by trials for a goal with a division by a constant. To prove that a product and
// a shift give the quotient is beyond SAT, but where they do not, they fail next to the last multiple of the divisor.
func (a *Adviser) Unlikely(goal *proof.Term) bool {
	const trials, conflicts = 4000, 500
	b := a.newBuilder()
	root := b.word(goal)
	if len(b.divisors) == 0 {
		return a.Impossible(goal)
	}
	cone, inputs, values := b.Cone(root), lower.Assignment{}, make([]int64, len(b.Gates))
	edges := b.edges()
	for range trials {
		a.meter.Tick()
		a.evaluated += len(cone)
		for _, unknown := range b.unknowns {
			v := a.number()
			if a.random.IntN(2) == 0 {
				v = edges[a.random.IntN(len(edges))]
			}
			inputs[b.words[unknown]] = wrap(v, unknown)
		}
		b.Evaluate(cone, inputs, values)
		if values[root] != 0 || a.evaluated > maxEvaluated {
			return false
		}
	}
	found, _ := a.solve(goal, conflicts)
	return found == nil
}

// edges returns the numbers next to the goal's bounds and constants, and to the multiples of a divisor that are nearest to those.
func (b *builder) edges() (edges []int64) {
	bounds := slices.Clone(b.literals)
	for _, unknown := range b.unknowns {
		bounds = append(bounds, unknown.Lo, unknown.Hi)
	}
	for _, bound := range bounds {
		near := []int64{bound}
		for _, d := range b.divisors {
			near = append(near, bound-bound%d, int64(uint64(bound)-uint64(bound)%uint64(d)))
		}
		for _, n := range near {
			edges = append(edges, n-1, n, n+1)
		}
	}
	slices.Sort(edges)
	return slices.Compact(edges)
}

func divides(op frontend.Op) bool {
	return op == frontend.OpDiv || op == frontend.OpRem || op == frontend.OpDivUnsigned || op == frontend.OpRemUnsigned
}
