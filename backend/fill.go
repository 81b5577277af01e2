package backend

import (
	"strings"

	"darn/backend/internal/lift"
	"darn/frontend"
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
}

// A Filling is the expression for one hole, and how often it departs from the intended one.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
	Sampled             bool // the counts are over sample runs, not all
}

// Lift returns a function that yields the solutions of a listed sketch, best first, and then nil.
func Lift(m *lower.Meter, listed *lower.Listed) (next func() *Solution) {
	lifter := lift.New(m, listed, listed.Code.Formulas)
	return func() *Solution {
		found := lifter.Next()
		if found == nil {
			return nil
		}
		r := found.Repair
		s := &Solution{Table: r.Table, Fewest: r.Proved && (!listed.Partial || r.Departures == 0), Smallest: found.Smallest && !listed.Partial}
		for _, e := range found.Fillings {
			s.Fillings = append(s.Fillings, Filling{Expr: e})
		}
		for i, situation := range listed.Situations {
			if f := &s.Fillings[listed.Groups[situation.Group].Hole]; r.Reached[i] {
				if f.Situations++; situation.Intended != lower.NoIntent && situation.Intended != r.Table[situation.Group] {
					f.Changed++
				}
			}
		}
		return s
	}
}

// Splice returns the program's text with each hole replaced, and every other byte as it was.
func Splice(p *frontend.Program, fillings []Filling) string {
	var text strings.Builder
	at := 0
	for i, h := range p.Holes {
		text.WriteString(p.Source.Text[at:h.At.Start])
		text.WriteString(h.Spell(fillings[i].Expr))
		at = h.At.End
	}
	return text.String() + p.Source.Text[at:]
}
