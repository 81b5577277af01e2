package wide

import "darn/lower"

// A bit is a node of an and-inverter graph, times two, plus one if it is negated.
type bit int32

const (
	zero bit = iota
	one
)

func nodeBit(node int) bit { return bit(2 * node) }

func (b bit) not() bit { return b ^ 1 }

func (b bit) node() int { return int(b / 2) }

// sign is one if b is negated, and otherwise zero. An exclusive or with it passes the negation on.
func (b bit) sign() bit { return b & 1 }

// plain returns b without its negation.
func (b bit) plain() bit { return b &^ 1 }

func (b bit) isConstant() bool { return b <= one }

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

// maxNodes bounds the memory of a graph, and keeps every bit within its 32 bits.
const maxNodes = 30_000_000

func (g *graph) add(n node) bit {
	g.meter.Tick()
	if len(g.nodes) == maxNodes {
		g.meter.Stop("the circuit needs more than %d gates, which is the limit", maxNodes)
	}
	g.nodes = append(g.nodes, n)
	return nodeBit(len(g.nodes) - 1)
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
	a, b = min(a, b), max(a, b)
	switch {
	case a == zero || a == b.not():
		return zero
	case a == one || a == b:
		return b
	}
	return g.gate(node{kind: andNode, a: a, b: b})
}

func (g *graph) or(a, b bit) bit { return g.and(a.not(), b.not()).not() }

func (g *graph) xor(a, b bit) bit {
	flip := a.sign() ^ b.sign()
	a, b = min(a, b).plain(), max(a, b).plain()
	switch a {
	case b:
		return flip
	case zero:
		return b ^ flip
	}
	return g.gate(node{kind: xorNode, a: a, b: b}) ^ flip
}

func (g *graph) mux(c, a, b bit) bit {
	if a == b {
		return a
	}
	return g.or(g.and(c, a), g.and(c.not(), b))
}
