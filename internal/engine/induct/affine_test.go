package induct

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func (r relation) holdsOf(point []int64) bool {
	sum := r.constant
	for i, k := range r.times {
		sum += k * point[i]
	}
	return signed(uint64(sum), r.bits) == 0
}

func anyPivot(int, int) int { return 0 }

// Any combination of the points whose weights add up to 1 lies in their hull.
func TestAHullHoldsItsPointsAndTheirCombinations(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		columns := 1 + random.IntN(5)
		h, mixed := newHull(columns), make([]int64, columns)
		var points [][]int64
		for range 1 + random.IntN(4) {
			point := make([]int64, columns)
			for i := range point {
				point[i] = random.Int64N(9) << (4 * random.IntN(16))
			}
			h.add(point)
			points = append(points, point)
		}
		copy(mixed, points[0])
		for _, point := range points[1:] {
			weight := random.Int64()
			for i := range mixed {
				mixed[i] += weight * (point[i] - points[0][i])
			}
		}
		for _, point := range append(points, mixed) {
			if i := slices.IndexFunc(h.relations(anyPivot), func(r relation) bool { return !r.holdsOf(point) }); i >= 0 || h.add(point) {
				t.Fatalf("the hull of %v lacks %v", points, point)
			}
		}
		// The relations must say all that the equations do.
		stray := slices.Clone(mixed)
		stray[random.IntN(columns)] += 1 << random.IntN(wordBits)
		excluded := slices.ContainsFunc(h.relations(anyPivot), func(r relation) bool { return !r.holdsOf(stray) })
		if excluded != h.add(stray) {
			t.Fatalf("the relations of %v disagree with its equations on %v", points, stray)
		}
	}
}

func TestRelationsReadAsAPersonWouldWriteThem(t *testing.T) {
	for name, c := range map[string]struct {
		point func(n int64) []int64
		times []int64
		bits  int
	}{
		"a multiple that is not a power of two": {func(n int64) []int64 { return []int64{3 * n, n} }, []int64{1, -3}, 64},
		"a sum that wraps":                      {func(n int64) []int64 { return []int64{n, int64(uint32(5 - n))} }, []int64{1, 1}, 32},
		"an even number":                        {func(n int64) []int64 { return []int64{2 * n} }, []int64{1}, 1},
	} {
		h := newHull(len(c.times))
		for _, n := range []int64{0, 1, 2, 7, 100} {
			h.add(c.point(n))
		}
		if got := h.relations(anyPivot); len(got) != 1 || !slices.Equal(got[0].times, c.times) || got[0].bits != c.bits {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
