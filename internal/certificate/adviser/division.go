package adviser

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// metInTrials spares the solver most goals with a division that are possible. A wrong quotient tends to show next to the last
// multiple of the divisor.
func (a *Adviser) metInTrials(b *builder, root lower.Word) bool {
	const trials = 4000
	cone, inputs, values := b.Cone(root), lower.Assignment{}, make([]int64, len(b.Gates))
	edges := b.edges()
	for trial := 0; trial < trials && a.evaluated < maxEvaluated; trial++ {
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
		if values[root] != 0 {
			return true
		}
	}
	return false
}

// metByAny tries all values of the unknowns, if they are few. That settles a long division of 16 bits by a constant, on which
// the solver gives up.
func (a *Adviser) metByAny(b *builder, root lower.Word) (met, decided bool) {
	const maxCases = 1 << 17 // the values of 16 bits and a sign
	cone, cases := b.Cone(root), int64(1)
	for _, unknown := range b.unknowns {
		if uint64(unknown.Hi-unknown.Lo) >= uint64(maxCases/cases) {
			return false, false
		}
		cases *= unknown.Hi - unknown.Lo + 1
	}
	if int64(a.evaluated)+cases*int64(len(cone)) > maxEvaluated {
		return false, false
	}
	inputs, values := lower.Assignment{}, make([]int64, len(b.Gates))
	for n := range cases {
		a.meter.Tick()
		a.evaluated += len(cone)
		for _, unknown := range b.unknowns {
			size := unknown.Hi - unknown.Lo + 1
			inputs[b.words[unknown]], n = unknown.Lo+n%size, n/size
		}
		b.Evaluate(cone, inputs, values)
		if values[root] != 0 {
			return true, true
		}
	}
	return false, true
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
