package repair

import (
	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/maxsat"
)

// Conflict explains why a structure has no repair. It returns violations of which every table commits
// one, each with the holes' values that lead to it; if that list would be long or hard to find, it
// returns a few and complete is false.
func Conflict(m *lower.Meter, k *lower.Structure, formulas []*lower.Formula) (violations []Violation, complete bool) {
	const maxShown = 4 // a longer list explains nothing to a reader
	s := newSearch(newStructure(m, k), formulas, true)
	_, _, complete = s.answer(question{effort: maxsat.Any, maxCost: anyCost, patience: shortPatience})
	needed := make([]int, len(s.lemmas))
	for i := range needed {
		needed[i] = i
	}
	if complete {
		needed = s.shrinkConflict(needed)
	}
	for _, i := range needed[:min(len(needed), maxShown)] {
		violations = append(violations, s.lemmas[i].shown())
	}
	return violations, complete && len(needed) <= maxShown
}

// shrinkConflict returns a sublist of some lemmas that has no model either.
func (s *Search) shrinkConflict(lemmas []int) []int {
	deadline := s.Work() + shortPatience
	return sat.Shrink(lemmas, func(some []int) bool {
		if s.Work() >= deadline || len(some) == 0 {
			return false
		}
		var lits []sat.Lit
		for _, i := range some {
			lits = append(lits, s.lemmas[i].lit)
		}
		return s.problem.Solve(s.meter, nil, maxsat.Any, lits) == nil
	})
}
