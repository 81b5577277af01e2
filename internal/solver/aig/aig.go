// Package aig builds circuits of single bits, as graphs of conjunctions and exclusive ors with negated edges.
//
// aig.go has the graph, arithmetic.go operations on lists of bits, least significant first, and tseitin.go gives a graph
// to a SAT solver.
package aig

import (
	"slices"

	"darn/lower"
)

// A Bit is a node of an and-inverter graph, times two, plus one if it is negated.
type Bit int32

// The constants.
const (
	Zero Bit = iota
	One
)

// NodeBit returns the plain bit of a node.
func NodeBit(node int) Bit { return Bit(2 * node) }

// Not negates b.
func (b Bit) Not() Bit { return b ^ 1 }

// Node returns the number of the node of b.
func (b Bit) Node() int { return int(b / 2) }

// Sign is one if b is negated, and otherwise zero. An exclusive or with it passes the negation on.
func (b Bit) Sign() Bit { return b & 1 }

// Plain returns b without its negation.
func (b Bit) Plain() Bit { return b &^ 1 }

// IsConstant reports whether b is Zero or One.
func (b Bit) IsConstant() bool { return b <= One }

// A Kind says what a node computes.
type Kind uint8

// The kinds. The constant counts as a variable.
const (
	Variable Kind = iota
	And
	Xor
)

// A Node is a variable, or a gate on earlier nodes.
type Node struct {
	Kind Kind
	A, B Bit // unless it is a variable
	// hash, for an exclusive or, is that of its operands' hashes. So it is the same however the terms are grouped.
	hash uint32
}

// A Graph makes equal nodes one, and exclusive ors of the same terms too. Node 0 is the constant.
type Graph struct {
	meter *lower.Meter
	nodes []Node
	index []Bit // the other nodes by hash, with linear probing; zero marks a free place
}

// New returns a graph with nothing but the constant.
func New(m *lower.Meter) *Graph {
	const room = 256
	return &Graph{meter: m, nodes: make([]Node, 1, room), index: make([]Bit, 2*room)}
}

// Len returns the number of nodes.
func (g *Graph) Len() int { return len(g.nodes) }

// At returns the node of a bit.
func (g *Graph) At(b Bit) Node { return g.nodes[b.Node()] }

// maxNodes bounds the memory of a graph, and keeps every bit within its 32 bits.
const maxNodes = 30_000_000

func hashOf(a, b Bit) uint32 {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash := (uint64(a)<<32 | uint64(b)) * mixer
	return uint32((hash ^ hash>>32) * mixer >> 32)
}

// Variable returns a new one.
func (g *Graph) Variable() Bit {
	return g.add(Node{Kind: Variable, hash: hashOf(Zero, NodeBit(len(g.nodes)))})
}

func (g *Graph) add(n Node) Bit {
	g.meter.Tick()
	if len(g.nodes) == maxNodes {
		g.meter.Stop("the circuit needs more than %d gates, which is the limit", maxNodes)
	}
	g.nodes = append(g.nodes, n)
	first := len(g.nodes) - 1
	if 2*len(g.nodes) > len(g.index) {
		g.index, first = make([]Bit, 2*len(g.index)), 1
	}
	for i := first; i < len(g.nodes); i++ {
		place := g.nodes[i].hash
		for *g.slot(place) != Zero {
			place++
		}
		*g.slot(place) = NodeBit(i)
	}
	return NodeBit(len(g.nodes) - 1)
}

func (g *Graph) slot(place uint32) *Bit { return &g.index[int(place)&(len(g.index)-1)] }

func (g *Graph) gate(n Node) Bit {
	for place := n.hash; *g.slot(place) != Zero; place++ {
		b := *g.slot(place)
		known := &g.nodes[b.Node()]
		if *known == n || known.hash == n.hash && n.Kind == Xor && g.cancel(n.A, n.B, b) {
			return b
		}
	}
	return g.add(n)
}

// cancel reports whether it can show that each term occurs an even number of times in an exclusive or of plain bits.
func (g *Graph) cancel(terms ...Bit) bool {
	const maxSteps = 512 // enough for the parity of 64 bits, computed in two ways
	slices.Sort(terms)
	for range maxSteps {
		n := len(terms)
		if n == 0 {
			return true
		}
		last := g.nodes[terms[n-1].Node()]
		switch {
		case n > 1 && terms[n-1] == terms[n-2]:
			terms = terms[:n-2]
		case last.Kind == Xor:
			terms = insertSorted(insertSorted(terms[:n-1], last.A), last.B)
		default:
			return false
		}
	}
	return false
}

func insertSorted(list []Bit, b Bit) []Bit {
	i, _ := slices.BinarySearch(list, b)
	return slices.Insert(list, i, b)
}

// And returns a conjunction.
func (g *Graph) And(a, b Bit) Bit {
	a, b = min(a, b), max(a, b)
	switch {
	case a == Zero || a == b.Not():
		return Zero
	case a == One || a == b:
		return b
	}
	return g.gate(Node{Kind: And, A: a, B: b, hash: hashOf(a, b)})
}

// Or returns a disjunction.
func (g *Graph) Or(a, b Bit) Bit { return g.And(a.Not(), b.Not()).Not() }

// Xor returns an exclusive or.
func (g *Graph) Xor(a, b Bit) Bit {
	flip := a.Sign() ^ b.Sign()
	a, b = min(a, b).Plain(), max(a, b).Plain()
	switch a {
	case b:
		return flip
	case Zero:
		return b ^ flip
	}
	return g.gate(Node{Kind: Xor, A: a, B: b, hash: g.nodes[a.Node()].hash ^ g.nodes[b.Node()].hash}) ^ flip
}

// Mux returns a if c is set, and else b.
func (g *Graph) Mux(c, a, b Bit) Bit {
	if a == b {
		return a
	}
	return g.Or(g.And(c, a), g.And(c.Not(), b))
}

// Simulate evaluates the graph on 64 assignments at once. values has a word for each node, in which the caller has set
// those of the variables. Nodes that were made after it are left out.
func (g *Graph) Simulate(values Lanes) {
	for i, n := range g.nodes[:len(values)] {
		switch n.Kind {
		case And:
			values[i] = values.Of(n.A) & values.Of(n.B)
		case Xor:
			values[i] = values.Of(n.A) ^ values.Of(n.B)
		}
	}
}

// Lanes holds 64 values of each node, one in each bit of a word.
type Lanes []uint64

// Of returns the values of a bit.
func (l Lanes) Of(b Bit) uint64 { return l[b.Node()] ^ -uint64(b.Sign()) }
