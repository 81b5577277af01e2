package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/repair/internal/maxsat"
)

// cheapest looks for a valid selection with quick guesses at the optimum, and only then works on the proof,
// which would be wasted on all the rounds before. If it finds none, proved says that there is none.
func (s *Search) cheapest(fixed Table, prices maxsat.Prices, patience int) (r *Repair, solution *maxsat.Solution, proved bool) {
	q := question{fixed: fixed, prices: prices, effort: maxsat.Quick, maxCost: anyCost, patience: patience}
	r, solution, proved = s.answer(q)
	if r == nil || solution.Proved || solution.Cost == 0 {
		return r, solution, proved
	}
	q.effort = maxsat.Bounded
	q.maxCost = solution.Cost
	q.patience = patience / 2 // there is a repair to fall back on
	better, betterSolution, _ := s.answer(q)
	if better != nil {
		return better, betterSolution, true
	}
	return r, solution, true
}

// Best returns a valid table that agrees with fixed, which may be nil, and departs as rarely as it can.
// nil is a proof that there is none. The methods below then speak of tables that are as good. If
// the meter limits conflicts, Best also stops it when the rounds are many.
func (s *Search) Best(fixed Table) *Repair {
	r, solution, proved := s.cheapest(fixed, s.prices, fullPatience)
	if !proved {
		if s.meter.MaxConflicts > 0 {
			s.meter.Stop("the search for a table is slow")
		}
		r, solution, _ = s.answer(question{fixed: fixed, effort: maxsat.Any, maxCost: anyCost})
	}
	if r != nil {
		s.best, s.bound = solution, r.Departures
		s.sieve.orders = nil // they follow the parts of the best solution
		s.pinned = nil
		for group, entry := range fixed {
			s.pinned = s.assumptions(s.pinned, int32(group), entry)
		}
	}
	return r
}

// Possible reports whether some valid table agrees with fixed.
func (s *Search) Possible(fixed Table) bool {
	r, _, _ := s.answer(question{fixed: fixed, effort: maxsat.Any, maxCost: anyCost})
	return r != nil
}

// Extend returns a table as good as the best that agrees with fixed, which must agree with what Best was
// given. If it finds none, proved says whether there surely is none.
func (s *Search) Extend(fixed Table) (r *Repair, proved bool) {
	if slices.Contains(fixed, Free) || s.excluded {
		r, _, proved = s.answer(question{fixed: fixed, prices: s.prices, effort: maxsat.Bounded, maxCost: int64(s.bound), patience: shortPatience})
		return r, proved
	}
	// The table is complete, so checking it needs no solver.
	kept := s.selection(func(sat.Lit) bool { return true }, fixed)
	reached := s.reach(kept)
	r = s.describe(kept, reached)
	s.work += len(kept) + len(reached.nodes)
	for group, branch := range r.Table {
		if branch != Free && fixed[group] == Unreached {
			return nil, true
		}
	}
	if r.Departures > s.bound || s.refute(kept, reached) {
		return nil, true
	}
	return r, true
}

// Extreme returns a table as good as the best that takes the first branch, or else the last, wherever it
// can. Such a table has no arbitrary rows, so it is easier to write down. It may return nil.
func (s *Search) Extreme(fixed Table, last bool) *Repair {
	// One departure must cost more than the wrong branch in every group.
	prices := slices.Clone(s.prices)
	for i := range prices {
		prices[i] *= int64(len(s.Groups) + 1)
	}
	for i := range s.Groups {
		place := s.offset[i]
		if last {
			place = s.offset[i+1] - 1
		}
		prices.Raise(-s.kept[place], 1)
	}
	r, _, _ := s.cheapest(fixed, prices, extremePatience)
	if r == nil || r.Departures > s.bound {
		return nil
	}
	return r
}

// Exclude rules out every table that behaves as r does.
func (s *Search) Exclude(r *Repair) {
	var differs []sat.Lit
	for group, branch := range r.Table {
		if branch >= 0 {
			differs = append(differs, -s.kept[s.offset[group]+branch])
		}
	}
	s.require(s.or(differs...))
	s.excluded = true
}
