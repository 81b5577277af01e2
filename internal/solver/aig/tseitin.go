package aig

import (
	"darn/internal/solver/sat"
	"darn/internal/yield"
)

// A Formula is the part of a graph that a solver has been given.
type Formula struct {
	*Graph
	Solver sat.Solver
	vars   []sat.Lit // by node; 0 if it has none yet
	count  sat.Lit
}

// NewFormula returns a formula with a new solver, which the caller must close. The graph may still grow.
func NewFormula(g *Graph) *Formula { return &Formula{Graph: g, Solver: sat.New()} }

// Size returns how many variables the solver has.
func (f *Formula) Size() int { return int(f.count) }

// Fresh returns a variable of the solver that stands for no node.
func (f *Formula) Fresh() sat.Lit {
	f.count++
	return f.count
}

// Has reports whether the solver has been given the node of b.
func (f *Formula) Has(b Bit) bool { return b.Node() < len(f.vars) && f.vars[b.Node()] != 0 }

// Lit returns the literal of a bit, and gives the solver the clauses that define it.
func (f *Formula) Lit(b Bit) sat.Lit {
	for len(f.vars) < len(f.nodes) {
		f.vars = append(f.vars, 0)
	}
	if f.vars[b.Node()] == 0 {
		f.define(b)
	}
	if b.Sign() == One {
		return -f.vars[b.Node()]
	}
	return f.vars[b.Node()]
}

// define gives the node of b a variable, after those of its operands.
func (f *Formula) define(b Bit) {
	yield.Sometimes() // the tick comes only on the way back up
	n := f.nodes[b.Node()]
	var x, y sat.Lit
	if n.Kind != Variable {
		x, y = f.Lit(n.A), f.Lit(n.B)
	}
	f.meter.Tick()
	v := f.Fresh()
	f.vars[b.Node()] = v
	switch {
	case b.IsConstant():
		f.Solver.Add(-v)
	case n.Kind == And:
		f.Solver.Add(-v, x)
		f.Solver.Add(-v, y)
		f.Solver.Add(v, -x, -y)
	case n.Kind == Xor:
		f.Solver.Add(-v, x, y)
		f.Solver.Add(-v, -x, -y)
		f.Solver.Add(v, -x, y)
		f.Solver.Add(v, x, -y)
	}
}

// Value reads a bit from the solver's model. A node that the solver lacks is not set.
func (f *Formula) Value(b Bit) bool {
	set := f.Has(b) && f.Solver.Value(f.vars[b.Node()])
	return set != (b.Sign() == One)
}
