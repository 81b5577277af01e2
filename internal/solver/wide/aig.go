package wide

import (
	"slices"

	"darn/lower"
)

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
	// hash, for an exclusive or, is that of its operands' hashes. So it is the same however the terms are grouped.
	hash uint32
}

// A graph makes equal nodes one, and exclusive ors of the same terms too. Node 0 is the constant.
type graph struct {
	meter *lower.Meter
	nodes []node
	index []bit // the other nodes by hash, with linear probing; zero marks a free place
}

func newGraph(m *lower.Meter) *graph {
	const room = 256
	return &graph{meter: m, nodes: make([]node, 1, room), index: make([]bit, 2*room)}
}

// maxNodes bounds the memory of a graph, and keeps every bit within its 32 bits.
const maxNodes = 30_000_000

func hashOf(a, b bit) uint32 {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash := (uint64(a)<<32 | uint64(b)) * mixer
	return uint32((hash ^ hash>>32) * mixer >> 32)
}

// variable returns a new one.
func (g *graph) variable() bit {
	return g.add(node{kind: variable, hash: hashOf(zero, nodeBit(len(g.nodes)))})
}

func (g *graph) add(n node) bit {
	g.meter.Tick()
	if len(g.nodes) == maxNodes {
		g.meter.Stop("the circuit needs more than %d gates, which is the limit", maxNodes)
	}
	g.nodes = append(g.nodes, n)
	first := len(g.nodes) - 1
	if 2*len(g.nodes) > len(g.index) {
		g.index, first = make([]bit, 2*len(g.index)), 1
	}
	for i := first; i < len(g.nodes); i++ {
		place := g.nodes[i].hash
		for *g.at(place) != zero {
			place++
		}
		*g.at(place) = nodeBit(i)
	}
	return nodeBit(len(g.nodes) - 1)
}

func (g *graph) at(place uint32) *bit { return &g.index[int(place)&(len(g.index)-1)] }

func (g *graph) gate(n node) bit {
	for place := n.hash; *g.at(place) != zero; place++ {
		b := *g.at(place)
		known := &g.nodes[b.node()]
		if *known == n || known.hash == n.hash && n.kind == xorNode && g.cancel(n.a, n.b, b) {
			return b
		}
	}
	return g.add(n)
}

// cancel reports whether it can show that each term occurs an even number of times in an exclusive or of plain bits.
func (g *graph) cancel(terms ...bit) bool {
	const maxSteps = 512 // enough for the parity of 64 bits, computed in two ways
	slices.Sort(terms)
	for range maxSteps {
		n := len(terms)
		if n == 0 {
			return true
		}
		last := g.nodes[terms[n-1].node()]
		switch {
		case n > 1 && terms[n-1] == terms[n-2]:
			terms = terms[:n-2]
		case last.kind == xorNode:
			terms = insertSorted(insertSorted(terms[:n-1], last.a), last.b)
		default:
			return false
		}
	}
	return false
}

func insertSorted(list []bit, b bit) []bit {
	i, _ := slices.BinarySearch(list, b)
	return slices.Insert(list, i, b)
}

func (g *graph) and(a, b bit) bit {
	a, b = min(a, b), max(a, b)
	switch {
	case a == zero || a == b.not():
		return zero
	case a == one || a == b:
		return b
	}
	return g.gate(node{kind: andNode, a: a, b: b, hash: hashOf(a, b)})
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
	return g.gate(node{kind: xorNode, a: a, b: b, hash: g.nodes[a.node()].hash ^ g.nodes[b.node()].hash}) ^ flip
}

func (g *graph) mux(c, a, b bit) bit {
	if a == b {
		return a
	}
	return g.or(g.and(c, a), g.and(c.not(), b))
}
