package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
)

// A Table gives each group of a sketch's structure a branch, or one of these.
type Table []int32

// Entries of a Table that are not branches.
const (
	Free      = -1 // any branch
	Unreached = -2 // no run may get to the group
)

// A Repair is a valid table.
type Repair struct {
	Table      Table  // Free where no run gets to the group
	Reached    []bool // by situation
	Departures int    // the reached situations that do not take their intended branch
	Proved     bool   // no valid table departs less often

	kept selection
}

// assumptions returns the literals that make one group follow an entry of a table.
func (s *Search) assumptions(lits []sat.Lit, group, entry int32) []sat.Lit {
	switch entry {
	case Free:
	case Unreached:
		for _, n := range s.visits[group] {
			lits = append(lits, s.emit(-s.reaches(n)))
		}
	default:
		lits = append(lits, s.kept[s.offset[group]+entry])
		// If the intended branch could be kept as well, the departure would go unpaid.
		intended := s.intended(group)
		departs := intended >= 0 && intended != entry
		if departs && !s.exclusive[group] {
			lits = append(lits, -s.kept[s.offset[group]+intended])
		}
	}
	return lits
}

// intended returns the intended branch of a group's first situation.
func (s *Search) intended(group int32) int32 {
	if len(s.visits[group]) == 0 {
		return lower.NoIntent
	}
	return s.Situations[s.Info[s.visits[group][0]]].Intended
}

// selection reads a model, in which a hole may have more than one branch.
func (s *Search) selection(value func(sat.Lit) bool, fixed Table) selection {
	kept := make(selection, len(s.kept))
	for i, g := range s.Groups {
		lits, branches := s.kept[s.offset[i]:s.offset[i+1]], kept[s.offset[i]:]
		switch intended := s.intended(int32(i)); {
		case g.Subset:
			for branch, l := range lits {
				branches[branch] = value(l)
			}
		case fixed != nil && fixed[i] >= 0:
			branches[fixed[i]] = true
		case intended >= 0 && value(lits[intended]):
			branches[intended] = true
		default:
			branches[slices.IndexFunc(lits, value)] = true
		}
	}
	return kept
}

// describe returns the table of a selection, and counts its departures.
func (s *Search) describe(kept selection, reached *reached) *Repair {
	r := &Repair{Table: slices.Repeat(Table{Free}, len(s.Groups)), Reached: make([]bool, len(s.Situations)), kept: kept}
	for _, n := range reached.nodes {
		if s.Kinds[n] != lower.Branch || r.Reached[s.Info[n]] {
			continue
		}
		situation := s.Situations[s.Info[n]]
		branch := int32(slices.Index(kept[s.offset[situation.Group]:], true))
		r.Reached[s.Info[n]] = true
		r.Table[situation.Group] = branch
		if situation.Intended != lower.NoIntent && situation.Intended != branch {
			r.Departures++
		}
	}
	return r
}
