package maxsat

import (
	"darn/internal/solver/sat"
	"darn/lower"
)

// A part is a connected set of clauses with no unit among them.
type part struct {
	sat.Propagator
	answer
	meter      *lower.Meter
	prices     Prices
	size, work int
}

type answer struct {
	model  []bool // nil if there is none
	cost   int64
	proved bool
}

func newPart(m *lower.Meter, s shape) *part {
	unused := Prices{0, 0} // there is no variable 0
	q := &part{meter: m, prices: append(unused, s.prices...), size: len(s.key)}
	var clause []sat.Lit
	for _, l := range s.clauses {
		if l == endOfClause {
			q.Add(clause...)
			clause = clause[:0]
		} else {
			clause = append(clause, sat.Lit(l))
		}
	}
	return q
}

// solve finds a model, and then tries ever dearer ways to the optimum, as far as effort allows.
func (q *part) solve(effort Effort) {
	solver := sat.New()
	defer solver.Close()
	for _, clause := range q.Clauses {
		solver.Add(clause...)
	}
	q.work += workPerLoadedLiteral * q.size
	switch solver.Solve(q.meter, q.meter.MaxConflicts) {
	case sat.Unknown:
		q.meter.Stop("the search for a table is slow")
	case sat.Unsatisfiable:
		return
	}
	q.offer(solver.Value)
	q.proved = q.cost == 0
	if q.proved || effort == Any {
		return
	}
	q.proved = q.branchAndBound()
	if q.proved {
		return
	}
	q.greedy(solver)
	q.proved = q.cost == 0
	if q.proved || effort == Quick {
		return
	}
	q.proved = q.coreGuided(solver, effort == Exact)
}

// offer keeps a model if it is the cheapest so far.
func (q *part) offer(value func(sat.Lit) bool) {
	model, cost := make([]bool, q.Vars()+1), int64(0)
	for v := sat.Lit(1); int(v) <= q.Vars(); v++ {
		model[v] = value(v)
		if model[v] {
			cost += q.prices.Of(v)
		} else {
			cost += q.prices.Of(-v)
		}
	}
	if q.model == nil || cost < q.cost {
		q.model, q.cost = model, cost
	}
}
