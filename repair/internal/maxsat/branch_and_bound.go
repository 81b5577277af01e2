package maxsat

import (
	"slices"

	"darn/internal/solver/sat"
)

// A brancher searches for a cheaper model by splitting on variables, and solves separately whatever
// then falls apart.
type brancher struct {
	*splitter
	part   *part
	budget int
}

// branchAndBound improves the part's model, and reports whether it has proved it cheapest.
func (q *part) branchAndBound() bool {
	// Splitting pays off soon or never, so it gets some passes over the part and no more.
	const baseBudget, passes, maxBudget = 200_000, 200, 40_000_000
	b := &brancher{splitter: newSplitter(&q.Propagator), part: q, budget: min(baseBudget+passes*q.size, maxBudget)}
	vars := make([]sat.Lit, q.Vars())
	for i := range vars {
		vars[i] = sat.Lit(i + 1)
	}
	_, lits, found := b.complete(vars, 0, q.cost)
	if found {
		value := make([]bool, 2*q.Vars()+2)
		for _, l := range lits {
			value[l.Index()] = true
		}
		q.offer(func(l sat.Lit) bool { return value[l.Index()] })
	}
	q.work += b.work
	return b.work <= b.budget
}

// complete sets decision, unless it is 0, and looks for the cheapest values of vars that cost less
// than bound.
func (b *brancher) complete(vars []sat.Lit, decision sat.Lit, bound int64) (cost int64, lits []sat.Lit, found bool) {
	b.part.meter.Tick()
	mark, prices := len(b.Trail), b.part.prices
	defer b.Undo(mark)
	b.work += workPerDecision + len(vars)
	if b.work > b.budget {
		return 0, nil, false
	}
	if decision != 0 && !b.Assume(decision) {
		return 0, nil, false
	}
	b.assumePure(vars)
	lits = slices.Clone(b.Trail[mark:])
	for _, l := range lits {
		cost += prices.Of(l)
	}
	if cost >= bound {
		return 0, nil, false
	}
	for _, c := range b.split(vars) {
		first := c.busiest
		if prices.Of(first) > prices.Of(-first) {
			first = -first
		}
		least, best := bound-cost, []sat.Lit(nil)
		for _, l := range [2]sat.Lit{first, -first} {
			if least == 0 {
				break
			}
			partCost, partLits, ok := b.complete(c.vars, l, least)
			if ok {
				least, best = partCost, partLits
			}
		}
		if best == nil {
			return 0, nil, false
		}
		cost += least
		lits = append(lits, best...)
	}
	return cost, lits, true
}

// assumePure sets the literals that are no dearer than their negation and break no open clause.
func (b *brancher) assumePure(vars []sat.Lit) {
	const passes = 2 // setting one literal can make an earlier one pure
	prices := b.part.prices
	open := func(clause int32) bool { return !b.Satisfied(clause) }
	for range passes {
		for _, v := range vars {
			for _, l := range [2]sat.Lit{-v, v} {
				if b.Free(l) && prices.Of(l) <= prices.Of(-l) && !slices.ContainsFunc(b.Occurrences(-l), open) {
					b.Assume(l)
				}
			}
		}
	}
}
