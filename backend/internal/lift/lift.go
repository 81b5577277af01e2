// Package lift finds fillings for a sketch whose states are listed.
//
// The repair search knows which tables are valid and depart least, but most rows of any one such table
// are arbitrary. So no table is written down at first. Terms are tried in order of size, and the search
// is asked whether some best table agrees with each; its lemmas answer most of those questions at once.
// Only if no small term is accepted is a table fitted, which always works, and the result shortened.
//
//	lift.go      settles the ?{...} holes, and says what is claimed of a solution
//	smallest.go  offers terms by size, notes any that it passes over, and searches the holes together
//	greedy.go    finds a first term for each hole in turn
package lift

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A Solution fills every hole. Its fields mean what those of backend.Solution do.
type Solution struct {
	Fillings                []Filling
	Table                   repair.Table
	Fewest, Smallest, Doubt bool
}

// A Filling is the expression for one hole, and in how many of its situations that departs.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
}

// Budgets, all counted so that results are reproducible.
const (
	bankBudget     = 2_000_000  // see term.NewBank
	maxPoints      = 1024       // the most views on which a bank tells terms apart
	samplePoints   = 256        // the views that it gets if there are more
	firstSizes     = 5          // tried before fitting a table
	hurryConflicts = 5000       // of the SAT solver, when in a hurry
	maxSize        = 13         // of an enumerated term
	holeWork       = 60_000_000 // for each stage of the search for one hole's term
	jointWork      = 20_000_000 // for the search of all holes together
	workPerTry     = 30         // for a term offered or a row filled in, beside the repair search's own count
)

// A Lifter yields solutions, best first.
type Lifter struct {
	meter  *lower.Meter
	listed *lower.Listed
	search *repair.Search
	holes  []*hole // those that are not ?{...}
	last   *repair.Repair
	tried  int
	hurry  bool
}

type hole struct {
	*term.Vocabulary
	groups []int32
	bank   *term.Bank
}

// New prepares to fill the holes of a sketch so that it meets its specs. If hurry is set, the first
// call of Next stops the meter when a valid table is hard to find.
func New(m *lower.Meter, listed *lower.Listed, hurry bool) *Lifter {
	l := &Lifter{meter: m, listed: listed, hurry: hurry, search: repair.NewSearch(m, &listed.Structure, listed.Code.Formulas)}
	groups := make([][]int32, len(listed.Code.Program.Holes))
	for i, g := range listed.Groups {
		groups[g.Hole] = append(groups[g.Hole], int32(i))
	}
	for i, h := range listed.Code.Program.Holes {
		if h.Choices == nil {
			open := &hole{Vocabulary: term.NewVocabulary(listed.Code, h), groups: groups[i]}
			open.addStrings(listed)
			l.holes = append(l.holes, open)
		}
	}
	return l
}

// addStrings lets a filling spell out every string that the hole's view holds, or that the hole can take.
func (h *hole) addStrings(listed *lower.Listed) {
	if !listed.Code.Program.JoinsStrings() {
		return // they are all literals
	}
	for _, group := range h.groups {
		g := &listed.Groups[group]
		for i, column := range h.Columns {
			if column.Type.Kind == frontend.String {
				h.AddStrings(g.View[i])
			}
		}
		if h.Hole.Type.Kind == frontend.String {
			h.AddStrings(g.Values...)
		}
	}
}

// Next returns the best solution that behaves differently from those before, or nil if there is none.
func (l *Lifter) Next() *Solution {
	if l.last != nil {
		l.search.Exclude(l.last)
	}
	if l.hurry {
		l.hurry = false
		l.meter.MaxConflicts = hurryConflicts
		defer func() { l.meter.MaxConflicts = 0 }()
	}
	s := &Solution{Fillings: make([]Filling, len(l.listed.Code.Program.Holes))}
	fixed := l.settleChoices(s)
	best := l.search.Best(fixed)
	l.meter.MaxConflicts = 0
	if best == nil {
		return nil
	}
	l.meter.Phase("lifting")
	a := l.findTerms(fixed, best)
	grewByACast := false
	for i, h := range l.holes {
		filling := h.Filling(a.best[i])
		s.Fillings[h.Hole.Index].Expr, grewByACast = filling, grewByACast || filling.Size() > a.best[i].Size
	}
	l.last, s.Table = a.repair, a.repair.Table
	// A value that was not listed might depart less, or allow a smaller term.
	allValues := !l.listed.Partial
	provedFewest := best.Proved && allValues
	s.Fewest = !s.Doubt && (a.repair.Departures == 0 || provedFewest)
	s.Smallest = allValues && !grewByACast && a.provedSmallest()
	l.countSituations(s, a.repair)
	return s
}

// settleChoices fills each ?{...} of a solution with its earliest possible choice, and returns the table that
// fixes just those.
func (l *Lifter) settleChoices(s *Solution) repair.Table {
	fixed := slices.Repeat(repair.Table{repair.Free}, len(l.listed.Groups))
	for i, h := range l.listed.Code.Program.Holes {
		if h.Choices == nil {
			continue
		}
		choice := l.fixEarliestChoice(fixed, i, len(h.Choices))
		s.Fillings[i].Expr = h.Choices[choice]
		// With only a sample of some hole's values, nothing proves that an earlier choice fails.
		if l.listed.Partial && choice > 0 {
			s.Doubt = true
		}
	}
	return fixed
}

// fixEarliestChoice enters into fixed the first choice of a hole that some valid table has, or else the last.
func (l *Lifter) fixEarliestChoice(fixed repair.Table, hole, choices int) int {
	group := slices.IndexFunc(l.listed.Groups, func(g lower.Group) bool { return g.Hole == hole })
	if group < 0 {
		return 0 // no run visits the hole
	}
	fixed[group] = 0
	for int(fixed[group]) < choices-1 && !l.search.Possible(fixed) {
		fixed[group]++
	}
	return int(fixed[group])
}

func (l *Lifter) countSituations(s *Solution, r *repair.Repair) {
	for i, situation := range l.listed.Situations {
		if !r.Reached[i] {
			continue
		}
		f := &s.Fillings[l.listed.Groups[situation.Group].Hole]
		f.Situations++
		if situation.Intended != lower.NoIntent && situation.Intended != r.Table[situation.Group] {
			f.Changed++
		}
	}
}
