package wide

import (
	"darn/internal/solver/sat"
	"darn/internal/yield"
)

// A formula is the part of a graph that a solver has been given.
type formula struct {
	*graph
	solver sat.Solver
	vars   []sat.Lit // by node; 0 if it has none yet
	count  sat.Lit
}

// lit returns the literal of a bit, and gives the solver the clauses that define it.
func (f *formula) lit(b bit) sat.Lit {
	for len(f.vars) < len(f.nodes) {
		f.vars = append(f.vars, 0)
	}
	if f.vars[b.node()] == 0 {
		f.define(b)
	}
	if b.sign() == one {
		return -f.vars[b.node()]
	}
	return f.vars[b.node()]
}

// define gives the node of b a variable, after those of its operands.
func (f *formula) define(b bit) {
	yield.Sometimes() // the tick comes only on the way back up
	n := f.nodes[b.node()]
	var x, y sat.Lit
	if n.kind != variable {
		x, y = f.lit(n.a), f.lit(n.b)
	}
	f.meter.Tick()
	f.count++
	v := f.count
	f.vars[b.node()] = v
	switch {
	case b.isConstant():
		f.solver.Add(-v)
	case n.kind == andNode:
		f.solver.Add(-v, x)
		f.solver.Add(-v, y)
		f.solver.Add(v, -x, -y)
	case n.kind == xorNode:
		f.solver.Add(-v, x, y)
		f.solver.Add(-v, -x, -y)
		f.solver.Add(v, -x, y)
		f.solver.Add(v, x, -y)
	}
}

// value reads a variable from the solver's model.
func (f *formula) value(b bit) bool {
	n := b.node()
	return n < len(f.vars) && f.vars[n] != 0 && f.solver.Value(f.vars[n])
}
