package wide

import (
	"darn/lower"
	"darn/repair/internal/sat"
)

// A bit is a node of an and-inverter graph, times two, plus one if it is negated.
type bit int32

const (
	zero bit = iota
	one
)

func (b bit) not() bit { return b ^ 1 }

type nodeKind uint8

const (
	variable nodeKind = iota
	andNode
	xorNode
)

type node struct {
	kind nodeKind
	a, b bit // unless it is a variable
}

// A graph makes equal nodes one. Node 0 is the constant.
type graph struct {
	meter *lower.Meter
	nodes []node
	index map[node]bit
}

const maxNodes = 30_000_000

func (g *graph) add(n node) bit {
	if g.meter.Tick(); len(g.nodes) == maxNodes {
		g.meter.Stop("the circuit needs more than %d gates, which is the limit", maxNodes)
	}
	g.nodes = append(g.nodes, n)
	return bit(2 * (len(g.nodes) - 1))
}

func (g *graph) gate(n node) bit {
	b, ok := g.index[n]
	if !ok {
		b = g.add(n)
		g.index[n] = b
	}
	return b
}

func (g *graph) and(a, b bit) bit {
	switch a, b = min(a, b), max(a, b); {
	case a == zero || a == b.not():
		return zero
	case a == one || a == b:
		return b
	}
	return g.gate(node{andNode, a, b})
}

func (g *graph) or(a, b bit) bit { return g.and(a.not(), b.not()).not() }

func (g *graph) xor(a, b bit) bit {
	flip := (a ^ b) & 1
	switch a, b = min(a, b)&^1, max(a, b)&^1; a {
	case b:
		return flip
	case zero:
		return b ^ flip
	}
	return g.gate(node{xorNode, a, b}) ^ flip
}

func (g *graph) mux(c, a, b bit) bit {
	if a == b {
		return a
	}
	return g.or(g.and(c, a), g.and(c.not(), b))
}

// A formula is the part of a graph that a solver has been given.
type formula struct {
	*graph
	solver sat.Solver
	vars   []sat.Lit // by node; 0 if it has none yet
	count  sat.Lit
}

func (f *formula) lit(b bit) sat.Lit {
	for len(f.vars) < len(f.nodes) {
		f.vars = append(f.vars, 0)
	}
	if f.vars[b/2] == 0 {
		n := f.nodes[b/2]
		var x, y sat.Lit
		if n.kind != variable {
			x, y = f.lit(n.a), f.lit(n.b)
		}
		f.meter.Tick()
		f.count++
		v := f.count
		switch f.vars[b/2] = v; {
		case b <= one:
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
	return f.vars[b/2] * sat.Lit(1-2*(b&1))
}

// value reads a variable from the solver's model.
func (f *formula) value(b bit) bool {
	return int(b/2) < len(f.vars) && f.vars[b/2] != 0 && f.solver.Value(f.vars[b/2])
}
