package repair

import (
	"slices"

	"darn/internal/solver/sat"
)

// firstFairRepair returns some repair of a model with fairness, or nil if there is none.
//
// It tries two guesses first: the cuts that the banned nodes call for, and those that steering adds. A solver that is left
// to itself cuts at whim, which strands states all over the model. So it then wishes to stay close to each guess in turn,
// and gives up a wish only when the lemmas are against it. One solver lasts for all the rounds, since these lemmas do not
// fall into parts.
func (s *Search) firstFairRepair() selection {
	kept := s.banNodes()
	if kept == nil || s.valid(kept) {
		return kept
	}
	steered := s.steer(kept)
	if s.valid(steered) {
		return steered
	}
	wishes := [2][]sat.Lit{s.wishesFor(kept), s.wishesFor(steered)}
	solver := sat.New()
	defer solver.Close()
	for round, loaded := 0, 0; s.problem.Settle(); round++ {
		for ; loaded < len(s.problem.Clauses); loaded++ {
			solver.Add(s.problem.Clauses[loaded]...)
		}
		if !s.grant(solver, &wishes[round%len(wishes)]) {
			break
		}
		kept = s.selection(solver.Value, nil)
		if !s.refute(kept, s.reach(kept)) {
			return kept
		}
	}
	return nil
}

// wishesFor returns the literals that hold for a selection, each once.
func (s *Search) wishesFor(kept selection) []sat.Lit {
	wishes := slices.Clone(s.kept)
	for place := range wishes {
		if !kept[place] {
			wishes[place] = -wishes[place]
		}
	}
	slices.Sort(wishes)
	return slices.Compact(wishes)
}

// grant gives up wishes until the solver has a model with the rest. It returns false if there is no model at all.
func (s *Search) grant(solver sat.Solver, wishes *[]sat.Lit) bool {
	for {
		s.meter.Poll()
		switch solver.Solve(s.meter, s.meter.MaxConflicts, *wishes...) {
		case sat.Unknown:
			s.meter.Stop("the search for a repair is slow")
		case sat.Satisfiable:
			return true
		}
		core := solver.Core()
		if len(core) == 0 {
			return false
		}
		// States are listed breadth first, so the last wish is likely to be nearest to the trouble.
		last := slices.MaxFunc(core, func(a, b sat.Lit) int { return a.Index() - b.Index() })
		*wishes = slices.DeleteFunc(*wishes, func(l sat.Lit) bool { return l == last })
	}
}
