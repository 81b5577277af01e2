package wide

import (
	"math/bits"

	"darn/frontend"
	"darn/internal/solver/aig"
	"darn/internal/yield"
	"darn/lower"
)

const (
	wordBits       = 64
	shiftCountBits = 6 // enough for every count below wordBits
)

// A Blaster turns words into bits, least significant first. It makes only as many as a word's range
// has, and as its readers need.
type Blaster struct {
	*aig.Graph
	circuit *lower.Circuit
	known   map[lower.Word][]aig.Bit
	inputs  map[lower.Word][]aig.Bit // the variables behind each input
}

// NewBlaster returns a blaster with a new graph. The circuit may still grow.
func NewBlaster(m *lower.Meter, c *lower.Circuit) *Blaster {
	return &Blaster{Graph: aig.New(m), circuit: c, known: map[lower.Word][]aig.Bit{}, inputs: map[lower.Word][]aig.Bit{}}
}

// width returns how many bits a gate's values have, the sign included if one is negative.
func width(g *lower.Gate) int {
	lo, hi := lower.Enclose(g.Lo, g.Hi)
	return bits.Len64(uint64(hi - lo))
}

func constant(v int64, n int) []aig.Bit {
	out := make([]aig.Bit, n)
	for i := range out {
		out[i] = aig.Bit(v >> min(i, wordBits-1) & 1)
	}
	return out
}

// Low returns the lowest n bits of a word, which the caller must not change.
func (b *Blaster) Low(w lower.Word, n int) []aig.Bit {
	g := &b.circuit.Gates[w]
	if g.Op == frontend.OpLit {
		return constant(g.Lo, n)
	}
	out := b.known[w]
	if need := min(n, width(g)); len(out) < need {
		yield.Sometimes()
		// Rounding up keeps a long chain from being blasted again for each further bit.
		out = b.compute(w, g, min(width(g), max(need, 2*len(out))))
		b.known[w] = out
	}
	return aig.Extend(out, n, g.Lo < 0)
}

// Truth returns the bit of a truth value.
func (b *Blaster) Truth(w lower.Word) aig.Bit { return b.Low(w, 1)[0] }

// whole returns both operands of a gate in full, as signed numbers of one length.
func (b *Blaster) whole(g *lower.Gate) (x, y []aig.Bit) {
	n := 1 + max(width(&b.circuit.Gates[g.Args[0]]), width(&b.circuit.Gates[g.Args[1]]))
	return b.Low(g.Args[0], n), b.Low(g.Args[1], n)
}

func (b *Blaster) compute(w lower.Word, g *lower.Gate, n int) []aig.Bit {
	operand := func(i int) []aig.Bit { return b.Low(g.Args[i], n) }
	switch g.Op {
	case frontend.OpInput:
		return b.input(w, g)
	case frontend.OpCast:
		return operand(0)
	case frontend.OpCond:
		return b.Choose(b.Truth(g.Args[0]), operand(1), operand(2))
	case frontend.OpAdd:
		return b.Sum(operand(0), operand(1), aig.Zero)
	case frontend.OpSub:
		return b.Sum(operand(0), aig.Invert(operand(1)), aig.One)
	case frontend.OpMul:
		return b.Product(operand(0), operand(1))
	case frontend.OpDiv, frontend.OpRem:
		x, y := b.whole(g)
		return aig.Extend(b.Divide(x, y, g.Op == frontend.OpRem), n, true)
	case frontend.OpDivUnsigned, frontend.OpRemUnsigned:
		unsigned := func(i int) []aig.Bit { return aig.Extend(b.Low(g.Args[i], wordBits), wordBits+1, false) }
		return aig.Extend(b.Divide(unsigned(0), unsigned(1), g.Op == frontend.OpRemUnsigned), n, false)
	case frontend.OpShl:
		return b.Shift(operand(0), b.Low(g.Args[1], shiftCountBits), true)
	case frontend.OpShr:
		signed := b.Low(g.Args[0], 1+width(&b.circuit.Gates[g.Args[0]]))
		return aig.Extend(b.Shift(signed, b.Low(g.Args[1], shiftCountBits), false), n, true)
	case frontend.OpLt:
		return []aig.Bit{b.Less(b.whole(g))}
	case frontend.OpEq:
		x, y := b.whole(g)
		return []aig.Bit{b.Any(aig.Zip(x, y, b.Xor)).Not()}
	case frontend.OpBitAnd:
		return aig.Zip(operand(0), operand(1), b.And)
	case frontend.OpBitOr:
		return aig.Zip(operand(0), operand(1), b.Or)
	}
	return aig.Zip(operand(0), operand(1), b.Xor)
}

// input makes variables for an input. Patterns outside its range stand for its lowest value.
func (b *Blaster) input(w lower.Word, g *lower.Gate) []aig.Bit {
	n := width(g)
	raw := make([]aig.Bit, n)
	for i := range raw {
		raw[i] = b.Variable()
	}
	b.inputs[w] = raw
	if lo, hi := lower.Enclose(g.Lo, g.Hi); lo == g.Lo && hi == g.Hi {
		return raw
	}
	signed := aig.Extend(raw, n+1, g.Lo < 0)
	outside := b.Or(b.Less(signed, constant(g.Lo, n+1)), b.Less(constant(g.Hi, n+1), signed))
	return b.Choose(outside, constant(g.Lo, n), raw)
}

// Variables returns the variables behind an input, which are its bits as long as they spell a value in its range. A
// constant has none.
func (b *Blaster) Variables(input lower.Word) []aig.Bit {
	b.Low(input, wordBits)
	return b.inputs[input]
}

// Assignment reads the inputs from values of their variables.
func (b *Blaster) Assignment(value func(aig.Bit) bool) lower.Assignment {
	a := lower.Assignment{}
	for w, raw := range b.inputs {
		g, v := &b.circuit.Gates[w], int64(0)
		for i, x := range aig.Extend(raw, wordBits, g.Lo < 0) {
			if x != aig.Zero && value(x) {
				v |= 1 << i
			}
		}
		if v < g.Lo || v > g.Hi {
			v = g.Lo
		}
		a[w] = v
	}
	return a
}
