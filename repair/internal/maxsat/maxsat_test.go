package maxsat

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/internal/solver/sat"
	"darn/lower"
)

func randomClauses(r *rand.Rand, vars, count int) (clauses [][]sat.Lit) {
	for range count {
		var clause []sat.Lit
		for range 2 + r.IntN(2) {
			clause = append(clause, sat.Lit((1+r.IntN(vars))*(1-2*r.IntN(2))))
		}
		clauses = append(clauses, clause)
	}
	return clauses
}

// cheapest tries every assignment, and returns -1 if none is a model.
func cheapest(vars int, clauses [][]sat.Lit, prices Prices) int64 {
	best := int64(-1)
	for set := range 1 << vars {
		holds := func(l sat.Lit) bool { return (set>>(l.Var()-1)&1 == 1) == (l > 0) }
		cost := int64(0)
		for l := sat.Lit(-vars); int(l) <= vars; l++ {
			if l != 0 && holds(l) {
				cost += prices.Of(l)
			}
		}
		if !slices.ContainsFunc(clauses, func(c []sat.Lit) bool { return !slices.ContainsFunc(c, holds) }) && (best < 0 || cost < best) {
			best = cost
		}
	}
	return best
}

func TestOptimaAgreeWithBruteForce(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 0))
		vars := 3 + r.IntN(8)
		clauses := randomClauses(r, vars, r.IntN(3*vars))
		p, q := &Problem{}, &part{meter: m}
		for range 2 * vars {
			q.prices.Raise(sat.Lit((1+r.IntN(vars))*(1-2*r.IntN(2))), r.Int64N(4))
		}
		solver := sat.New()
		p.Grow(sat.Lit(vars))
		q.Grow(sat.Lit(vars))
		for _, clause := range clauses {
			p.Add(clause...)
			q.Add(clause...)
			solver.Add(clause...)
		}
		want := cheapest(vars, clauses, q.prices)
		if s := p.Solve(m, q.prices, Exact, nil); (s == nil) != (want < 0) || s != nil && (s.Cost != want || !s.Proved) {
			t.Fatalf("seed %d: want %d, got %+v", seed, want, s)
		}
		// Splitting settles problems this small, so the search by cores is tried by itself.
		if solver.Solve(m, 0) == sat.Satisfiable {
			if q.offer(solver.Value); !q.coreGuided(solver, true) || q.cost != want {
				t.Fatalf("seed %d: want %d, but cores give %d", seed, want, q.cost)
			}
		}
		solver.Close()
	}
}

func TestAssumptionsAndCores(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		solver := sat.New()
		var clauses [][]sat.Lit
		units := func(lits []sat.Lit) [][]sat.Lit { return slices.Concat(clauses, slices.Collect(slices.Chunk(lits, 1))) }
		for vars := 3; vars <= 9; vars++ { // new variables keep coming
			for _, clause := range randomClauses(r, vars, 3) {
				clauses = append(clauses, clause)
				solver.Add(clause...)
			}
			assumptions := randomClauses(r, vars, 1)[0]
			want := cheapest(vars, units(assumptions), nil) >= 0
			if got := solver.Solve(m, 0, assumptions...) == sat.Satisfiable; got != want || !got && cheapest(vars, units(solver.Core()), nil) >= 0 {
				t.Fatalf("seed %d: wrong answer or core for %v under %v", seed, clauses, assumptions)
			}
		}
		solver.Close()
	}
}

func TestHardProblemCanBeStopped(t *testing.T) {
	const holes = 14
	solver := sat.New()
	defer solver.Close()
	for pigeon := range holes + 1 {
		var somewhere []sat.Lit
		for hole := range holes {
			somewhere = append(somewhere, sat.Lit(1+pigeon*holes+hole))
			for other := range pigeon {
				solver.Add(-somewhere[hole], -sat.Lit(1+other*holes+hole))
			}
		}
		solver.Add(somewhere...)
	}
	if got := solver.Solve(&lower.Meter{Context: t.Context()}, 100); got != sat.Unknown {
		t.Errorf("within 100 conflicts: got %v", got)
	}
	ctx, cancel := context.WithCancel(t.Context())
	m := &lower.Meter{Context: ctx, Progress: func(string, int) { cancel() }}
	if err := m.Do(func() { solver.Solve(m, 0) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
