package repair

import (
	"darn/lower"
	"darn/repair/internal/maxsat"
	"darn/repair/internal/sat"
)

// Conflict explains why a structure has no repair. It returns violations of which every table commits
// one, each with the holes' values that lead to it; if that list would be long or hard to find, it
// returns a few and complete is false.
func Conflict(m *lower.Meter, k *lower.Structure, formulas []*lower.Formula) (violations []Violation, complete bool) {
	s := newSearch(newStructure(m, k), formulas, true)
	const patience, shown = patience / 4, 4
	_, _, complete = s.answer(question{effort: maxsat.Any, maxCost: -1, patience: patience})
	needed := make([]int, len(s.lemmas))
	for i := range needed {
		needed[i] = i
	}
	if deadline := s.Work() + patience; complete {
		needed = sat.Shrink(needed, func(some []int) bool {
			var lits []sat.Lit
			for _, i := range some {
				lits = append(lits, s.lemmas[i].lit)
			}
			return s.Work() < deadline && len(some) > 0 && s.problem.Solve(m, nil, maxsat.Any, lits) == nil
		})
	}
	for _, i := range needed[:min(len(needed), shown)] {
		violations = append(violations, s.lemmas[i].shown())
	}
	return violations, complete && len(needed) <= shown
}
