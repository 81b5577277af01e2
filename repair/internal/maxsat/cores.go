package maxsat

import (
	"cmp"
	"slices"

	"darn/internal/solver/sat"
)

// Budgets of a bounded search, for each part.
const (
	conflictBudget = 2000
	workBudget     = 50_000_000

	shrinkConflicts = conflictBudget / 4 // shrinking a core takes many calls, and may fail at no harm
	smallCore       = 3                  // not worth those calls
)

// wishes returns the literals that avoid a price, dearest first, with what each saves, and the cost that
// no model avoids.
func (q *part) wishes() (list []sat.Lit, saves map[sat.Lit]int64, floor int64) {
	saves = map[sat.Lit]int64{}
	for v := sat.Lit(1); int(v) <= q.Vars(); v++ {
		floor += min(q.prices.Of(v), q.prices.Of(-v))
		for _, l := range [2]sat.Lit{v, -v} {
			if saving := q.prices.Of(-l) - q.prices.Of(l); saving > 0 {
				list = append(list, l)
				saves[l] = saving
			}
		}
	}
	slices.SortStableFunc(list, func(a, b sat.Lit) int { return cmp.Compare(saves[b], saves[a]) })
	return list, saves, floor
}

// greedy grants as many wishes as unit propagation allows, and takes back the later ones until the
// solver agrees.
func (q *part) greedy(solver sat.Solver) {
	wishes, _, _ := q.wishes()
	wishes = slices.DeleteFunc(wishes, func(l sat.Lit) bool {
		mark := len(q.Trail)
		ok := q.Assume(l)
		if !ok {
			q.Undo(mark)
		}
		return !ok
	})
	q.Undo(0)
	for ; len(wishes) > 0; wishes = wishes[:len(wishes)/2] {
		q.work += workPerSolvedLiteral * q.size
		result := solver.Solve(q.meter, conflictBudget, wishes...)
		if result == sat.Satisfiable {
			q.offer(solver.Value)
			return
		}
	}
}

// coreGuided raises a lower bound by one core at a time until it meets the best model (the OLL
// algorithm), and reports whether it got there.
func (q *part) coreGuided(solver sat.Solver, exact bool) bool {
	s := &coreSearch{
		part:    q,
		solver:  solver,
		exact:   exact,
		limit:   q.work + workBudget,
		counter: totalizer{solver: solver, last: sat.Lit(q.Vars())},
		looser:  map[sat.Lit]sat.Lit{},
	}
	s.wishes, s.saves, s.floor = q.wishes()
	conflicts := conflictBudget
	if exact {
		conflicts = 0
	}
	for s.floor < q.cost && !s.spent() {
		switch s.solve(conflicts, s.wishes) {
		case sat.Unknown:
			return false
		case sat.Satisfiable:
			q.offer(solver.Value)
			return true
		}
		core := s.shrink(solver.Core())
		if s.spent() {
			return false
		}
		s.relax(core)
	}
	return s.floor >= q.cost
}

// A coreSearch is the state of coreGuided. No model costs less than floor, and one that grants all the
// wishes costs just that.
type coreSearch struct {
	part   *part
	solver sat.Solver
	exact  bool
	limit  int // on the part's work, unless exact

	wishes  []sat.Lit
	saves   map[sat.Lit]int64
	floor   int64
	counter totalizer
	looser  map[sat.Lit]sat.Lit // from "at most k of a core fail" to "at most k+1"
}

func (s *coreSearch) spent() bool { return !s.exact && s.part.work > s.limit }

func (s *coreSearch) solve(conflicts int, assumptions []sat.Lit) sat.Result {
	s.part.work += workPerSolvedLiteral*s.part.size + workPerCoreCall
	return s.solver.Solve(s.part.meter, conflicts, assumptions...)
}

func (s *coreSearch) shrink(core []sat.Lit) []sat.Lit {
	if len(core) <= smallCore {
		return core
	}
	return sat.Shrink(core, func(some []sat.Lit) bool {
		return len(some) > 0 && !s.spent() && s.solve(shrinkConflicts, some) == sat.Unsatisfiable
	})
}

func (s *coreSearch) wish(l sat.Lit, saving int64) {
	if s.saves[l] == 0 {
		s.wishes = append(s.wishes, l)
	}
	s.saves[l] += saving
}

// relax pays for the one wish of a core that must fail, and wishes that no second one does.
func (s *coreSearch) relax(core []sat.Lit) {
	cheapest := slices.MinFunc(core, func(a, b sat.Lit) int { return cmp.Compare(s.saves[a], s.saves[b]) })
	least := s.saves[cheapest]
	s.floor += least
	failed := make([]sat.Lit, len(core))
	for i, l := range core {
		failed[i] = -l
		s.saves[l] -= least
	}
	s.wishes = slices.DeleteFunc(s.wishes, func(l sat.Lit) bool { return s.saves[l] == 0 })
	for _, l := range core {
		if next, ok := s.looser[l]; ok {
			s.wish(next, least)
		}
	}
	s.solver.Add(failed...)
	moreThan := s.counter.count(failed)
	s.part.size += len(core) * len(core) // the totalizer's clauses
	for k := 1; k < len(moreThan); k++ {
		if k == 1 {
			s.wish(-moreThan[k], least)
		} else {
			s.looser[-moreThan[k-1]] = -moreThan[k]
		}
	}
}

// A totalizer counts true literals in unary, with new variables after last.
type totalizer struct {
	solver sat.Solver
	last   sat.Lit
}

// count returns literals of which number k is forced when more than k of lits are true.
func (t *totalizer) count(lits []sat.Lit) []sat.Lit {
	if len(lits) == 1 {
		return lits
	}
	left, right := t.count(lits[:len(lits)/2]), t.count(lits[len(lits)/2:])
	sum := make([]sat.Lit, len(lits))
	for i := range sum {
		t.last++
		sum[i] = t.last
	}
	for j, r := range right {
		t.solver.Add(-r, sum[j])
	}
	for i, l := range left {
		t.solver.Add(-l, sum[i])
		for j, r := range right {
			t.solver.Add(-l, -r, sum[i+j+1])
		}
	}
	return sum
}
