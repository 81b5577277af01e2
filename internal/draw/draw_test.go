package draw

import (
	"math"
	"slices"
	"testing"
)

func runs(literals []int64, count, length int, lo, hi int64) (all [][]int64) {
	s := New(literals)
	for range count {
		s.Begin()
		var run []int64
		for range length {
			run = append(run, s.Value(lo, hi))
		}
		all = append(all, append(run, s.Edge(lo, hi, run)))
	}
	return all
}

func TestValuesStayInTheirRangeAndRepeat(t *testing.T) {
	literals := []int64{math.MinInt64, -7, 1000, math.MaxInt64}
	for _, r := range [][2]int64{
		{0, 0}, {3, 9}, {-128, 127}, {500, 100_000}, {-100_000, -500}, {0, math.MaxUint32},
		{math.MinInt64, math.MaxInt64}, {math.MaxInt64 - 20, math.MaxInt64}, {math.MinInt64, math.MinInt64 + 20},
	} {
		drawn := slices.Concat(runs(literals, 200, 6, r[0], r[1])...)
		if slices.Min(drawn) < r[0] || slices.Max(drawn) > r[1] {
			t.Errorf("%v has values from %d to %d", r, slices.Min(drawn), slices.Max(drawn))
		}
		if !slices.Equal(drawn, slices.Concat(runs(literals, 200, 6, r[0], r[1])...)) {
			t.Errorf("%v is drawn differently the second time", r)
		}
	}
}

func TestTheCasesThatUniformDrawsMissAreCommon(t *testing.T) {
	const limit, least = 10_000, 4 // of 200 runs
	for name, happens := range map[string]func(run []int64) bool{
		"two equal large values":   func(run []int64) bool { return run[0] == run[1] && run[0] > 100 },
		"a sum just under a limit": func(run []int64) bool { return run[0]+run[1] <= limit && run[0]+run[1] > limit/2 },
		"the limit itself":         func(run []int64) bool { return slices.Contains(run, limit) },
		"values in strict order": func(run []int64) bool {
			return slices.IsSorted(run[:8]) && len(slices.Compact(slices.Clone(run[:8]))) == 8
		},
		"a sum that overflows": func(run []int64) bool { return run[0]+run[1] > math.MaxUint32 },
	} {
		all := runs([]int64{limit}, 200, 8, 0, math.MaxUint32)
		if count := len(slices.DeleteFunc(all, func(run []int64) bool { return !happens(run) })); count < least {
			t.Errorf("%s: only %d runs", name, count)
		}
	}
}
