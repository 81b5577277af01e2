package backend

import (
	"darn/backend/internal/lift"
	"darn/internal/filling"
	"darn/lower"
)

type (
	// A Solution fills every hole of a sketch.
	Solution = filling.Solution
	// A Filling is the expression for one hole, and how often it departs from the intended one.
	Filling = filling.Filling
)

// Lift returns a function that yields the solutions of a listed sketch, best first, and then nil. If
// hurry is set, it stops the meter when a first valid table is hard to find.
func Lift(m *lower.Meter, listed *lower.Listed, hurry bool) (next func() *Solution) {
	return lift.New(m, listed, hurry).Next
}
