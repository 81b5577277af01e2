package backend

import (
	"strings"

	"darn/backend/internal/lift"
	"darn/backend/internal/synth"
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
		r := found.Repair
		s := &Solution{Table: r.Table, Fewest: r.Proved && (!listed.Partial || r.Departures == 0), Smallest: found.Smallest && !listed.Partial}
		for i, e := range found.Fillings {
			s.Fillings = append(s.Fillings, Filling{Expr: e})
			// With only a sample of some hole's values, nothing proves that an earlier choice fails.
			choices := listed.Code.Program.Holes[i].Choices
			s.Doubt = s.Doubt || listed.Partial && choices != nil && e != choices[0]
		}
		s.Fewest = s.Fewest && !s.Doubt
		for i, situation := range listed.Situations {
			if !r.Reached[i] {
				continue
			}
			f := &s.Fillings[listed.Groups[situation.Group].Hole]
			f.Situations++
			if situation.Intended != lower.NoIntent && situation.Intended != r.Table[situation.Group] {
				f.Changed++
			}
		}
		return s
	}
}

// A Synthesis looks for the solutions of a sketch whose states are not listed.
type Synthesis struct{ search *synth.Search }

// Synthesize prepares to fill a sketch so that it meets the specs at some places in its list.
func Synthesize(m *lower.Meter, code *lower.Code, specs []int) Synthesis {
	return Synthesis{synth.New(m, code, specs)}
}

// Next returns the best solution found that behaves differently from those before. nil is a proof that
// there is none at all; without a solution or a proof it stops the meter.
func (y Synthesis) Next() *Solution {
	found := y.search.Next()
	if found == nil {
		return nil
	}
	s := &Solution{Fewest: found.Fewest, Smallest: found.Smallest && found.Fewest, Necessary: found.Necessary, Doubt: found.Doubt}
	for i, e := range found.Fillings {
		s.Fillings = append(s.Fillings, Filling{e, found.Changed[i], found.Situations[i], true})
	}
	return s
}

// Hopeless reports whether a short search proves that there is no solution.
func (y Synthesis) Hopeless() bool { return y.search.Hopeless() }

// Refutations calls visit with runs that show why Next or Hopeless found that there is no solution, and
// the spec that they break, or -1 for a fault.
func (y Synthesis) Refutations(visit func(spec int, stories []lower.Story)) {
	for _, r := range y.search.Refutations() {
		visit(r.Spec, r.Stories)
	}
}

// Splice returns the program's text with each hole replaced, and every other byte as it was.
func Splice(p *frontend.Program, fillings []Filling) string {
	return splice(p, fillings, (*frontend.Hole).Spell)
}

// SpliceMarked is Splice, but leaves each filling as the intended expression of a hole, so that a run
// still tells where it passes one.
func SpliceMarked(p *frontend.Program, fillings []Filling) string {
	return splice(p, fillings, func(_ *frontend.Hole, e *frontend.Expr) string { return "??(" + e.String() + ")" })
}

func splice(p *frontend.Program, fillings []Filling, spell func(*frontend.Hole, *frontend.Expr) string) string {
	var text strings.Builder
	at := 0
	for i, h := range p.Holes {
		text.WriteString(p.Source.Text[at:h.At.Start])
		text.WriteString(spell(h, fillings[i].Expr))
		at = h.At.End
	}
	return text.String() + p.Source.Text[at:]
}
