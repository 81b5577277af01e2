package lower

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// A Word is a value in a Circuit: a signed 64-bit integer, of which 0 and 1 serve as false and true.
type Word int32

// The first two words of every circuit.
const (
	False Word = iota
	True
)

// A Gate computes a word from earlier ones. Whatever the inputs, its value lies in Lo..Hi.
//
// Op is OpLit, OpInput (any value in Lo..Hi), OpCond, OpCast (which wraps into Lo..Hi), OpAdd, OpSub,
// OpMul, OpDiv, OpRem, OpShl, OpShr, OpLt, OpEq, OpBitAnd, OpXor, OpBitOr, OpDivUnsigned or OpRemUnsigned.
// Each computes what Op.Apply does, and what that returns even where it reports a fault.
type Gate struct {
	Op     frontend.Op
	Args   [3]Word
	Lo, Hi int64
}

// Arity returns the number of Args that the gate uses.
func (g *Gate) Arity() int {
	switch g.Op {
	case frontend.OpLit, frontend.OpInput:
		return 0
	case frontend.OpCast:
		return 1
	case frontend.OpCond, opText:
		return 3
	}
	return 2
}

// A Circuit builds gates. It folds constants, tracks ranges, and makes equal gates one word, so that what
// two runs compute from the same inputs is not there twice.
type Circuit struct {
	Gates []Gate

	meter *Meter
	code  *Code
	// index holds every word but False and the inputs, by the hash of its gate, with linear probing. False marks a
	// free place. A map would take half the time of an unrolling.
	index []Word
	// mostRounds says how often any unrolling has taken the backward jump of each loop in one go.
	mostRounds map[frontend.Span]int
	numerals   []numeralShape // the shapes of texts' cells, from firstNumeralShape on
	merged     []*thread      // that unrolling has no more use for
}

// maxGates stops an unrolling before it fills the memory.
const maxGates = 5_000_000

// NewCircuit returns an empty circuit for runs of the code.
func (c *Code) NewCircuit(m *Meter) *Circuit {
	const room = 64 // for the gates of a small sketch
	circuit := &Circuit{Gates: make([]Gate, 0, room), meter: m, code: c, index: make([]Word, 2*room), mostRounds: map[frontend.Span]int{}}
	circuit.add(Gate{Op: frontend.OpLit})
	circuit.Constant(1)
	return circuit
}

func (c *Circuit) add(g Gate) Word {
	c.meter.Tick()
	if len(c.Gates) == maxGates {
		c.meter.Stop("the unrolled program needs more than %d operations, which is the limit", maxGates)
	}
	if len(c.Gates) == cap(c.Gates) {
		c.Gates = slices.Grow(c.Gates, len(c.Gates)) // append would grow by a quarter, and copy five times as much
	}
	c.Gates = append(c.Gates, g)
	return Word(len(c.Gates) - 1)
}

// place returns where the index has a gate, or else where it belongs.
func (c *Circuit) place(g *Gate) *Word {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash := (uint64(g.Args[0])<<32 | uint64(g.Args[1])) * mixer
	hash = (hash ^ hash>>32 + uint64(g.Args[2])<<8 + uint64(g.Op)) * mixer
	hash = (hash ^ hash>>32 + uint64(g.Hi)) * mixer
	for i := hash >> 32; ; i++ {
		w := &c.index[i&uint64(len(c.index)-1)]
		if *w == False || c.Gates[*w] == *g {
			return w
		}
	}
}

// growIndex leaves at least half of the index free.
func (c *Circuit) growIndex() {
	c.index = make([]Word, 2<<bits.Len(uint(len(c.Gates))))
	for w := True; int(w) < len(c.Gates); w++ {
		if g := &c.Gates[w]; g.Op != frontend.OpInput {
			*c.place(g) = w
		}
	}
}

// gate returns the one word for a gate, or for the constant if its range has a single value.
func (c *Circuit) gate(op frontend.Op, lo, hi int64, args ...Word) Word {
	g := Gate{Op: op, Lo: lo, Hi: hi}
	copy(g.Args[:], args)
	if lo == hi {
		g = Gate{Op: frontend.OpLit, Lo: lo, Hi: hi}
	}
	if lo == 0 && hi == 0 {
		return False
	}
	if 2*len(c.Gates) > len(c.index) {
		c.growIndex()
	}
	w := c.place(&g)
	if *w == False {
		*w = c.add(g)
	}
	return *w
}

// Constant returns a fixed value.
func (c *Circuit) Constant(v int64) Word { return c.gate(frontend.OpLit, v, v) }

// Value returns the value of a word, if that is fixed.
func (c *Circuit) Value(w Word) (int64, bool) { return c.Gates[w].Lo, c.Gates[w].Op == frontend.OpLit }

func (c *Circuit) isConstant(w Word) bool { return c.Gates[w].Op == frontend.OpLit }

// ordered gives the operands of a commutative operator one order, so that equal gates are found to be equal: a
// constant goes last, and otherwise the later word does.
func (c *Circuit) ordered(a, b Word) (first, second Word) {
	if c.isConstant(a) || a > b && !c.isConstant(b) {
		return b, a
	}
	return a, b
}

// Input returns a new word that may take any value in lo..hi.
func (c *Circuit) Input(lo, hi int64) Word {
	if lo == hi {
		return c.Constant(lo)
	}
	return c.add(Gate{Op: frontend.OpInput, Lo: lo, Hi: hi})
}

// IsBool reports whether a word is always 0 or 1.
func (c *Circuit) IsBool(w Word) bool { return c.Gates[w].Lo >= 0 && c.Gates[w].Hi <= 1 }
