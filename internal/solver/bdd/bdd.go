// Package bdd has reduced ordered binary decision diagrams with negated edges. A variable is known by its level, and
// the order is fixed. Nothing is collected until the caller says what to keep.
//
// The rudd library is not used because it cannot be interrupted, and on reaching its node limit it goes on
// with a bad node and reports no error.
//
// bdd.go makes diagrams, quantify.go binds and renames their variables, read.go looks into them, and table.go has the hashing.
package bdd

import (
	"math"

	"darn/internal/solver/aig"
)

// A Diagram is a node of a store, times two, plus one if it is negated.
type Diagram int32

// The constants.
const (
	False Diagram = iota
	True
)

// Not negates x.
func (x Diagram) Not() Diagram { return x ^ 1 }

func (x Diagram) sign() Diagram { return x & 1 }

func (x Diagram) isConstant() bool { return x <= True }

// A decision is a node. Its low edge is never negated.
type decision struct {
	level     int32
	low, high Diagram
}

// A Store holds diagrams, and the results of all operations on them.
type Store struct {
	nodes        []decision
	unique, memo table
	step         func(*Store)
	operations   int32 // the codes that have been given out
}

// The codes of operations in the memo. Each set of Levels gets one more.
const (
	andCode = iota
	xorCode
	raiseCode
	firstFreeCode
)

// New returns an empty store. It calls step before each step of an operation, which can end that by a panic.
func New(step func(*Store)) *Store {
	constant := decision{level: math.MaxInt32} // below every variable
	return &Store{nodes: []decision{constant}, unique: newTable(), memo: newTable(), step: step, operations: firstFreeCode}
}

// Steps returns how many steps the operations have taken, which also bounds the store's size.
func (s *Store) Steps() int { return s.memo.count }

// Variable returns the variable at a level.
func (s *Store) Variable(level int) Diagram { return s.make(int32(level), False, True) }

func (s *Store) make(level int32, low, high Diagram) Diagram {
	if low == high {
		return low
	}
	flip := low.sign()
	k := key{level, low ^ flip, high ^ flip}
	x, known := s.unique.get(k)
	if !known {
		x = Diagram(2 * len(s.nodes))
		s.nodes = append(s.nodes, decision{level, k.a, k.b})
		s.unique.put(k, x)
	}
	return x ^ flip
}

func (s *Store) level(x Diagram) int32 { return s.nodes[x>>1].level }

// branches returns what a diagram is when the variable at a level, which is not below its top, is false
// and when it is true.
func (s *Store) branches(x Diagram, level int32) (low, high Diagram) {
	if n := &s.nodes[x>>1]; n.level == level {
		return n.low ^ x.sign(), n.high ^ x.sign()
	}
	return x, x
}

// And returns a conjunction.
func (s *Store) And(a, b Diagram) Diagram { return s.apply(andCode, a, b) }

// Or returns a disjunction.
func (s *Store) Or(a, b Diagram) Diagram { return s.apply(andCode, a.Not(), b.Not()).Not() }

// Xor returns an exclusive or.
func (s *Store) Xor(a, b Diagram) Diagram { return s.apply(xorCode, a, b) }

func (s *Store) apply(code int32, a, b Diagram) Diagram {
	a, b = min(a, b), max(a, b)
	switch {
	case code == xorCode && (a.isConstant() || a>>1 == b>>1):
		return a ^ b
	case a == False || a == b.Not():
		return False
	case a == True || a == b:
		return b
	}
	k := key{code, a, b}
	result, known := s.memo.get(k)
	if !known {
		s.step(s)
		level := min(s.level(a), s.level(b))
		a0, a1 := s.branches(a, level)
		b0, b1 := s.branches(b, level)
		result = s.make(level, s.apply(code, a0, b0), s.apply(code, a1, b1))
		s.memo.put(k, result)
	}
	return result
}

// Build returns the diagram of a bit of a graph. built holds those of plain bits, at first of the variables.
func (s *Store) Build(g *aig.Graph, b aig.Bit, built map[aig.Bit]Diagram) Diagram {
	x, known := built[b.Plain()]
	if !known && !b.IsConstant() {
		switch n := g.At(b); n.Kind {
		case aig.And:
			x = s.And(s.Build(g, n.A, built), s.Build(g, n.B, built))
		case aig.Xor:
			x = s.Xor(s.Build(g, n.A, built), s.Build(g, n.B, built))
		default:
			panic("a variable has no diagram")
		}
		built[b.Plain()] = x
	}
	return x ^ Diagram(b.Sign())
}

// Keep drops all diagrams but some, which it changes in place, and forgets all results. Levels stay valid.
func (s *Store) Keep(roots ...*Diagram) {
	old, moved := s.nodes, make([]Diagram, len(s.nodes))
	s.nodes = []decision{old[0]}
	s.unique.clear()
	s.memo.clear()
	for _, root := range roots {
		*root = s.move(old, *root, moved)
	}
}

// Import returns the diagram for one of another store.
func (s *Store) Import(other *Store, x Diagram) Diagram {
	return s.move(other.nodes, x, make([]Diagram, len(other.nodes)))
}

func (s *Store) move(from []decision, x Diagram, moved []Diagram) Diagram {
	if n := from[x>>1]; !x.isConstant() && moved[x>>1] == False {
		moved[x>>1] = s.make(n.level, s.move(from, n.low, moved), s.move(from, n.high, moved))
	}
	return moved[x>>1] ^ x.sign()
}

// Nodes returns how many nodes the store holds.
func (s *Store) Nodes() int { return len(s.nodes) }
