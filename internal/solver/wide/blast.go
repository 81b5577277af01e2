package wide

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/yield"
	"darn/lower"
)

const (
	wordBits       = 64
	shiftCountBits = 6 // enough for every count below wordBits
)

// A blaster turns words into bits, least significant first. It makes only as many as a word's range
// has, and as its readers need.
type blaster struct {
	*graph
	circuit *lower.Circuit
	known   map[lower.Word][]bit
	inputs  map[lower.Word][]bit // the variables behind each input
}

func newBlaster(m *lower.Meter, c *lower.Circuit) *blaster {
	return &blaster{graph: newGraph(m), circuit: c, known: map[lower.Word][]bit{}, inputs: map[lower.Word][]bit{}}
}

// width returns how many bits a gate's values have, the sign included if one is negative.
func width(g *lower.Gate) int {
	lo, hi := lower.Enclose(g.Lo, g.Hi)
	return bits.Len64(uint64(hi - lo))
}

func constant(v int64, n int) []bit {
	out := make([]bit, n)
	for i := range out {
		out[i] = bit(v >> min(i, wordBits-1) & 1)
	}
	return out
}

// low returns the lowest n bits of a word, which the caller must not change.
func (b *blaster) low(w lower.Word, n int) []bit {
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
	return extend(out, n, g.Lo < 0)
}

func extend(x []bit, n int, signed bool) []bit {
	if len(x) >= n {
		return x[:n:n]
	}
	fill := zero
	if signed {
		fill = x[len(x)-1]
	}
	return slices.Concat(x, slices.Repeat([]bit{fill}, n-len(x)))
}

func (b *blaster) truth(w lower.Word) bit { return b.low(w, 1)[0] }

// whole returns both operands of a gate in full, as signed numbers of one length.
func (b *blaster) whole(g *lower.Gate) (x, y []bit) {
	n := 1 + max(width(&b.circuit.Gates[g.Args[0]]), width(&b.circuit.Gates[g.Args[1]]))
	return b.low(g.Args[0], n), b.low(g.Args[1], n)
}

func (b *blaster) compute(w lower.Word, g *lower.Gate, n int) []bit {
	operand := func(i int) []bit { return b.low(g.Args[i], n) }
	switch g.Op {
	case frontend.OpInput:
		return b.input(w, g)
	case frontend.OpCast:
		return operand(0)
	case frontend.OpCond:
		return b.choose(b.truth(g.Args[0]), operand(1), operand(2))
	case frontend.OpAdd:
		return b.sum(operand(0), operand(1), zero)
	case frontend.OpSub:
		return b.sum(operand(0), invert(operand(1)), one)
	case frontend.OpMul:
		return b.product(operand(0), operand(1))
	case frontend.OpDiv, frontend.OpRem:
		x, y := b.whole(g)
		return extend(b.divide(x, y, g.Op == frontend.OpRem), n, true)
	case frontend.OpDivUnsigned, frontend.OpRemUnsigned:
		unsigned := func(i int) []bit { return extend(b.low(g.Args[i], wordBits), wordBits+1, false) }
		return extend(b.divide(unsigned(0), unsigned(1), g.Op == frontend.OpRemUnsigned), n, false)
	case frontend.OpShl:
		return b.shift(operand(0), b.low(g.Args[1], shiftCountBits), true)
	case frontend.OpShr:
		signed := b.low(g.Args[0], 1+width(&b.circuit.Gates[g.Args[0]]))
		return extend(b.shift(signed, b.low(g.Args[1], shiftCountBits), false), n, true)
	case frontend.OpLt:
		return []bit{b.less(b.whole(g))}
	case frontend.OpEq:
		x, y := b.whole(g)
		return []bit{b.any(zip(x, y, b.xor)).not()}
	case frontend.OpBitAnd:
		return zip(operand(0), operand(1), b.and)
	case frontend.OpBitOr:
		return zip(operand(0), operand(1), b.or)
	}
	return zip(operand(0), operand(1), b.xor)
}

// input makes variables for an input. Patterns outside its range stand for its lowest value.
func (b *blaster) input(w lower.Word, g *lower.Gate) []bit {
	n := width(g)
	raw := make([]bit, n)
	for i := range raw {
		raw[i] = b.variable()
	}
	b.inputs[w] = raw
	if lo, hi := lower.Enclose(g.Lo, g.Hi); lo == g.Lo && hi == g.Hi {
		return raw
	}
	signed := extend(raw, n+1, g.Lo < 0)
	outside := b.or(b.less(signed, constant(g.Lo, n+1)), b.less(constant(g.Hi, n+1), signed))
	return b.choose(outside, constant(g.Lo, n), raw)
}

// assignment reads the inputs from values of their variables.
func (b *blaster) assignment(value func(bit) bool) lower.Assignment {
	a := lower.Assignment{}
	for w, raw := range b.inputs {
		g, v := &b.circuit.Gates[w], int64(0)
		for i, x := range extend(raw, wordBits, g.Lo < 0) {
			if x != zero && value(x) {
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
