// Package maxsat finds a cheapest model of a set of clauses, where a literal may have a price.
//
// Repair problems are wide and shallow: thousands of independent parts, many of the same shape. So the
// clauses are split into connected parts, and each shape is solved once. SAT decides a part and gives
// a first model. Splitting on the busiest variable then usually proves the optimum, because that is
// the variable which says what a whole class of runs shows. Core-guided search takes the rest.
package maxsat

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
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

// The weights of each kind of work, in the unit of Problem.Work.
const (
	workPerSplitLiteral  = 3
	workPerLoadedLiteral = 40 // into a new solver
	workPerSolvedLiteral = 20 // in each later call of that solver
	workPerCoreCall      = 10_000
	workPerDecision      = 4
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

// NoPart is the part of a variable that is forced or in no open clause.
const NoPart = -1

// A Solution is a model.
type Solution struct {
	Cost   int64
	Proved bool // no model is cheaper
	// Part gives each variable's connected part, or NoPart. If Proved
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
	s := &Solution{Proved: effort != Any, Part: slices.Repeat([]int32{NoPart}, n), model: make([]bool, n)}
	all := make([]sat.Lit, n-1)
	for i := range all {
		v := sat.Lit(i + 1)
		all[i] = v
		// This stands for the variables in no part.
		cheaperTrue := p.Free(v) && prices.Of(v) < prices.Of(-v)
		s.model[v] = p.True(v) || cheaperTrue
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
		s.PartCost = append(s.PartCost, a.cost)
		s.Proved = s.Proved && a.proved
	}
	p.Work += workPerSplitLiteral * (splitter.work + n)
	for _, v := range all {
		if !s.model[v] {
			v = -v
		}
		s.Cost += prices.Of(v)
	}
	return s
}

// solvePart solves a component unless its shape is known.
func (p *Problem) solvePart(m *lower.Meter, c component, local []sat.Lit, prices Prices, effort Effort) *answer {
	m.Tick()
	s := p.shapeOf(c, local, prices, effort)
	id, fresh := p.shapes.Add(s.key)
	if fresh {
		p.solved = append(p.solved, nil)
	}
	if p.solved[id] == nil { // it is new, or the meter stopped the last attempt
		q := newPart(m, s)
		q.solve(effort)
		p.solved[id] = &answer{model: q.model, cost: q.cost, proved: q.proved}
		p.Work += q.work
	}
	return p.solved[id]
}

// A shape is a component with its variables numbered from 1. Its key lists the effort, the number of
// variables, the two prices of each, and then the clauses, each ended by endOfClause.
type shape struct {
	key             []int64
	prices, clauses []int64 // those stretches of key
}

const endOfClause = 0

// shapeOf returns the shape of a component, and notes the new number of each variable in local.
func (p *Problem) shapeOf(c component, local []sat.Lit, prices Prices, effort Effort) shape {
	key := []int64{int64(effort), int64(len(c.vars))}
	firstPrice := len(key)
	for i, v := range c.vars {
		local[v] = sat.Lit(i + 1)
		key = append(key, prices.Of(v), prices.Of(-v))
	}
	firstClause := len(key)
	for _, clause := range c.clauses {
		for _, l := range p.Clauses[clause] {
			if p.Free(l) {
				sign := l / l.Var()
				key = append(key, int64(sign*local[l.Var()]))
			}
		}
		key = append(key, endOfClause)
	}
	return shape{key: key, prices: key[firstPrice:firstClause], clauses: key[firstClause:]}
}
