package backend

import (
	"darn/backend/internal/lift"
	"darn/frontend"
	"darn/internal/splice"
	"darn/lower"
	"darn/repair"
)

// A Solution fills every hole of a sketch.
type Solution struct {
	Fillings []Filling    // by hole
	Table    repair.Table // nil if the states were not listed
	// Fewest says that no valid fillings depart in fewer situations, and Smallest that none which
	// depart as rarely are smaller.
	Fewest, Smallest bool
	// Necessary says that the fillings depart only on runs that would fail with the intended values.
	Necessary bool
	// Doubt says that an earlier choice of a ?{...} was passed over without proof that it cannot work.
	Doubt bool
}

// A Filling is the expression for one hole, and how often it departs from the intended one.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
	Sampled             bool // the counts are over sample runs, not all
}

// Lift returns a function that yields the solutions of a listed sketch, best first, and then nil. If
// hurry is set, it stops the meter when a first valid table is hard to find.
func Lift(m *lower.Meter, listed *lower.Listed, hurry bool) (next func() *Solution) {
	lifter := lift.New(m, listed, hurry)
	return func() *Solution {
		found := lifter.Next()
		if found == nil {
			return nil
		}
		s := &Solution{Table: found.Table, Fewest: found.Fewest, Smallest: found.Smallest, Doubt: found.Doubt}
		for _, f := range found.Fillings {
			s.Fillings = append(s.Fillings, Filling{Expr: f.Expr, Changed: f.Changed, Situations: f.Situations})
		}
		return s
	}
}

// Splice returns the program's text with each hole replaced, and every other byte as it was.
func Splice(p *frontend.Program, fillings []Filling) string {
	return splice.Replace(p, func(h *frontend.Hole) string { return h.Spell(fillings[h.Index].Expr) })
}

// SpliceMarked is Splice, but leaves each filling as the intended expression of a hole, so that a run
// still tells where it passes one.
func SpliceMarked(p *frontend.Program, fillings []Filling) string {
	return splice.Replace(p, func(h *frontend.Hole) string { return "??(" + fillings[h.Index].Expr.String() + ")" })
}
