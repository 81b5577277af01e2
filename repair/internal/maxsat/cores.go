package maxsat

import (
	"cmp"
	"slices"

	"darn/repair/internal/sat"
)

// Budgets of a bounded search, for each part.
const (
	conflictBudget = 2000
	workBudget     = 50_000_000
)

// wishes returns the literals that avoid a price, dearest first, with what each saves, and the cost that
// no model avoids.
func (q *part) wishes() (list []sat.Lit, saves map[sat.Lit]int64, floor int64) {
	saves = map[sat.Lit]int64{}
	for v := sat.Lit(1); int(v) <= q.Vars(); v++ {
		floor += min(q.prices.Of(v), q.prices.Of(-v))
		for _, l := range [2]sat.Lit{v, -v} {
			if saving := q.prices.Of(-l) - q.prices.Of(l); saving > 0 {
				list, saves[l] = append(list, l), saving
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
		if q.work += 20 * q.size; solver.Solve(q.meter, conflictBudget, wishes...) == sat.Satisfiable {
			q.offer(solver.Value)
			return
		}
	}
}

// coreGuided raises a lower bound by one core at a time until it meets the best model (the OLL
// algorithm), and reports whether it got there.
func (q *part) coreGuided(solver sat.Solver, exact bool) bool {
	wishes, saves, floor := q.wishes()
	conflicts, limit := conflictBudget, q.work+workBudget
	if exact {
		conflicts = 0
	}
	spent := func() bool { return !exact && q.work > limit }
	solve := func(conflicts int, assumptions []sat.Lit) sat.Result {
		q.work += 20*q.size + 10_000
		return solver.Solve(q.meter, conflicts, assumptions...)
	}
	counter := &totalizer{solver: solver, last: sat.Lit(q.Vars())}
	looser := map[sat.Lit]sat.Lit{} // from "at most k of a core fail" to "at most k+1"
	wish := func(l sat.Lit, saving int64) {
		if saves[l] == 0 {
			wishes = append(wishes, l)
		}
		saves[l] += saving
	}
	for floor < q.cost && !spent() {
		switch solve(conflicts, wishes) {
		case sat.Unknown:
			return false
		case sat.Satisfiable:
			q.offer(solver.Value)
			return true
		}
		core := solver.Core()
		if len(core) > 3 {
			core = sat.Shrink(core, func(some []sat.Lit) bool {
				return len(some) > 0 && !spent() && solve(conflictBudget/4, some) == sat.Unsatisfiable
			})
		}
		if spent() {
			return false
		}
		least := saves[slices.MinFunc(core, func(a, b sat.Lit) int { return cmp.Compare(saves[a], saves[b]) })]
		floor += least
		failed := make([]sat.Lit, len(core))
		for i, l := range core {
			failed[i], saves[l] = -l, saves[l]-least
		}
		wishes = slices.DeleteFunc(wishes, func(l sat.Lit) bool { return saves[l] == 0 })
		for _, l := range core {
			if next, ok := looser[l]; ok {
				wish(next, least)
			}
		}
		solver.Add(failed...)
		atLeast := counter.count(failed)
		q.size += len(core) * len(core)
		for k := 1; k < len(atLeast); k++ {
			if k == 1 {
				wish(-atLeast[k], least)
			} else {
				looser[-atLeast[k-1]] = -atLeast[k]
			}
		}
	}
	return floor >= q.cost
}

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
