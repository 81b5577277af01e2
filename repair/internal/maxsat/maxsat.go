// Package maxsat finds a cheapest model of a set of clauses, where a literal may have a price.
//
// Repair problems are wide and shallow: thousands of independent parts, many of the same shape. So the
// clauses are split into connected parts, and each shape is solved once. SAT decides a part and gives
// a first model. Splitting on the busiest variable then usually proves the optimum, because that is
// the variable which says what a whole class of runs shows. Core-guided search takes the rest.
package maxsat

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/sat"
)

// An Effort says how hard to look for the optimum. Work is counted, so answers are reproducible.
type Effort uint8

// The efforts.
const (
	Any     Effort = iota // ignore prices
	Quick                 // prove the optimum only if that is easy
	Bounded               // settle for a good model if the proof is long
	Exact
)

// Prices holds what each literal costs when true, by Lit.Index.
type Prices []int64

// Of returns the price of l.
func (p Prices) Of(l sat.Lit) int64 {
	if l.Index() < len(p) {
		return p[l.Index()]
	}
	return 0
}

// Raise adds to the price of l.
func (p *Prices) Raise(l sat.Lit, by int64) {
	for len(*p) <= l.Var().Index()+1 {
		*p = append(*p, 0)
	}
	(*p)[l.Index()] += by
}

// A Problem is a growing set of clauses.
type Problem struct {
	sat.Propagator
	Work int // literals looked at so far

	shapes lower.Tuples
	solved []*answer // by shape
}

// A Solution is a model.
type Solution struct {
	Cost   int64
	Proved bool // no model is cheaper
	// Part gives each variable's connected part, or -1 if it is forced or in no open clause. If Proved
	// is set, no model pays less for the variables of part i than PartCost[i].
	Part     []int32
	PartCost []int64

	model []bool
}

// Value reads the model.
func (s *Solution) Value(l sat.Lit) bool { return s.model[l.Var()] == (l > 0) }

// Solve returns a cheap model in which the assumptions hold, or nil if there is no model.
func (p *Problem) Solve(m *lower.Meter, prices Prices, effort Effort, assumptions []sat.Lit) *Solution {
	if !p.Settle() {
		return nil
	}
	defer p.Undo(len(p.Trail))
	for _, l := range assumptions {
		if !p.Assume(l) {
			return nil
		}
	}
	n := p.Vars() + 1
	s := &Solution{Proved: effort != Any, Part: slices.Repeat([]int32{-1}, n), model: make([]bool, n)}
	all := make([]sat.Lit, n-1)
	for i := range all {
		v := sat.Lit(i + 1)
		all[i], s.model[v] = v, p.True(v) || p.Free(v) && prices.Of(v) < prices.Of(-v)
	}
	splitter := newSplitter(&p.Propagator)
	local := make([]sat.Lit, n)
	for _, part := range splitter.split(all) {
		if len(part.clauses) == 0 {
			continue
		}
		a := p.solvePart(m, part, local, prices, effort)
		if a.model == nil {
			return nil
		}
		for i, v := range part.vars {
			s.model[v], s.Part[v] = a.model[i+1], int32(len(s.PartCost))
		}
		s.PartCost, s.Proved = append(s.PartCost, a.cost), s.Proved && a.proved
	}
	p.Work += 3 * (splitter.work + n)
	for _, v := range all {
		if !s.model[v] {
			v = -v
		}
		s.Cost += prices.Of(v)
	}
	return s
}

// solvePart numbers a part's variables from 1, and solves it unless its shape is known.
func (p *Problem) solvePart(m *lower.Meter, c component, local []sat.Lit, prices Prices, effort Effort) *answer {
	m.Tick()
	shape := []int64{int64(effort), int64(len(c.vars))}
	for i, v := range c.vars {
		local[v] = sat.Lit(i + 1)
		shape = append(shape, prices.Of(v), prices.Of(-v))
	}
	header := len(shape)
	for _, clause := range c.clauses {
		for _, l := range p.Clauses[clause] {
			if p.Free(l) {
				shape = append(shape, int64(local[l.Var()]*(l/l.Var())))
			}
		}
		shape = append(shape, 0)
	}
	id, fresh := p.shapes.Add(shape)
	if fresh {
		p.solved = append(p.solved, nil)
	}
	if p.solved[id] == nil {
		q := &part{meter: m, prices: append(Prices{0, 0}, shape[2:header]...), size: len(shape)}
		var clause []sat.Lit
		for _, l := range shape[header:] {
			if clause = append(clause, sat.Lit(l)); l == 0 {
				q.Add(clause[:len(clause)-1]...)
				clause = clause[:0]
			}
		}
		q.solve(effort)
		p.solved[id] = &answer{q.model, q.cost, q.proved}
		p.Work += q.work
	}
	return p.solved[id]
}

type answer struct {
	model  []bool // nil if there is none
	cost   int64
	proved bool
}

// A part is a connected set of clauses with no unit among them.
type part struct {
	sat.Propagator
	answer
	meter      *lower.Meter
	prices     Prices
	size, work int
}

func (q *part) solve(effort Effort) {
	solver := sat.New()
	defer solver.Close()
	for _, clause := range q.Clauses {
		solver.Add(clause...)
	}
	q.work += 40 * q.size
	if result := solver.Solve(q.meter, q.meter.MaxConflicts); result == sat.Unknown {
		q.meter.Stop("the search for a table is slow")
	} else if result == sat.Unsatisfiable {
		return
	}
	q.offer(solver.Value)
	if q.proved = q.cost == 0; q.proved || effort == Any {
		return
	}
	if q.proved = q.branchAndBound(); q.proved {
		return
	}
	q.greedy(solver)
	q.proved = q.cost == 0 || effort != Quick && q.coreGuided(solver, effort == Exact)
}

// offer keeps a model if it is the cheapest so far.
func (q *part) offer(value func(sat.Lit) bool) {
	model, cost := make([]bool, q.Vars()+1), int64(0)
	for v := sat.Lit(1); int(v) <= q.Vars(); v++ {
		if model[v] = value(v); model[v] {
			cost += q.prices.Of(v)
		} else {
			cost += q.prices.Of(-v)
		}
	}
	if q.model == nil || cost < q.cost {
		q.model, q.cost = model, cost
	}
}
