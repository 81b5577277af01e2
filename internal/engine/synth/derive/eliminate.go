package derive

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Giving the other unknowns the benefit of the doubt loses what ties them to this one, as when a function must be odd, or
// three shares must add up. So first those are done away with that can be: by their two values, by an equation that defines
// them, or by trying each value that they are compared with.

// Each elimination by cases multiplies the goal.
const (
	maxEliminatedByCases = 3
	maxCases             = 12
	maxEliminationGates  = 3000
)

// eliminated returns the condition for a good run without some of the other visits' unknowns. If byBounds is set it may say
// more than that, but whatever meets it leaves the other holes a value.
func (u *unrolling) eliminated(others []lower.Visit, byBounds bool) lower.Word {
	good, byCases := u.good, 0
	var left []lower.Visit
	for _, other := range slices.Backward(others) {
		if value, defined := u.definition(good, other.Value); defined {
			good = u.with(good, other.Value, value)
		} else {
			left = append(left, other)
		}
	}
	for _, other := range left {
		var values []lower.Word
		switch {
		case len(left) > maxEliminatedByCases || byCases == maxEliminatedByCases || len(u.Cone(good)) > maxEliminationGates:
		case u.IsBool(other.Value):
			values = []lower.Word{lower.False, lower.True}
		case byBounds && other.Hole.Type.Kind == frontend.Int && len(u.visits[other.Hole.Index]) == 1:
			values = u.lifter(other).isolate(good, other.Value).targets
		}
		if len(values) == 0 || len(values) > maxCases {
			continue
		}
		some := lower.False
		for _, value := range values {
			some = u.Or(some, u.with(good, other.Value, value))
		}
		good = some
		byCases++
	}
	return good
}

// with returns a goal in which an unknown has a value, which must lie in its range.
func (u *unrolling) with(goal, unknown, value lower.Word) lower.Word {
	g := u.Gates[unknown]
	stored, outside := u.Store(frontend.Type{Kind: frontend.Int, Lo: g.Lo, Hi: g.Hi}, value)
	return u.And(u.Not(outside), u.Substitute(goal, map[lower.Word]lower.Word{unknown: stored}))
}

// definition returns the value that an equation which must hold gives an unknown.
func (u *unrolling) definition(goal, unknown lower.Word) (value lower.Word, defined bool) {
	g := u.Gates[unknown]
	if lo, hi := lower.Enclose(g.Lo, g.Hi); g.Op != frontend.OpInput || lo != g.Lo || hi != g.Hi {
		return 0, false
	}
	for _, zero := range u.equations(goal) {
		times := zero.times(unknown)
		if times != 1 && times != -1 {
			continue
		}
		value = u.wordOf(single(unknown).plus(-times, zero))
		if _, recurs := slices.BinarySearch(u.Cone(value), unknown); !recurs {
			return value, true
		}
	}
	return 0, false
}
