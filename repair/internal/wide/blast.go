package wide

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/lower"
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
	g := &graph{meter: m, nodes: []node{{}}, index: map[node]bit{}}
	return &blaster{g, c, map[lower.Word][]bit{}, map[lower.Word][]bit{}}
}

// width returns how many bits a gate's values have, the sign included if one is negative.
func width(g *lower.Gate) int {
	lo, hi := lower.Enclose(g.Lo, g.Hi)
	return bits.Len64(uint64(hi - lo))
}

func constant(v int64, n int) []bit {
	out := make([]bit, n)
	for i := range out {
		out[i] = bit(v >> min(i, 63) & 1)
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
	case frontend.OpShl:
		return b.shift(operand(0), b.low(g.Args[1], 6), true)
	case frontend.OpShr:
		return extend(b.shift(b.low(g.Args[0], 1+width(&b.circuit.Gates[g.Args[0]])), b.low(g.Args[1], 6), false), n, true)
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
		raw[i] = b.add(node{kind: variable})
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
		for i, x := range extend(raw, 64, g.Lo < 0) {
			if x != zero && value(x) {
				v |= 1 << i
			}
		}
		if a[w] = v; v < g.Lo || v > g.Hi {
			a[w] = g.Lo
		}
	}
	return a
}

func zip(x, y []bit, f func(a, b bit) bit) []bit {
	out := make([]bit, len(x))
	for i := range out {
		out[i] = f(x[i], y[i])
	}
	return out
}

func invert(x []bit) []bit { return zip(x, x, func(a, _ bit) bit { return a.not() }) }

func (g *graph) choose(c bit, x, y []bit) []bit {
	return zip(x, y, func(a, b bit) bit { return g.mux(c, a, b) })
}

func (g *graph) any(x []bit) bit {
	some := zero
	for _, b := range x {
		some = g.or(some, b)
	}
	return some
}

func (g *graph) carry(a, b, c bit) bit { return g.or(g.and(a, b), g.and(c, g.or(a, b))) }

func (g *graph) sum(x, y []bit, carry bit) []bit {
	return zip(x, y, func(a, b bit) (s bit) {
		s, carry = g.xor(g.xor(a, b), carry), g.carry(a, b, carry)
		return s
	})
}

// less compares signed numbers.
func (g *graph) less(x, y []bit) bit {
	less, sign := zero, len(x)-1
	for i := range sign {
		less = g.carry(x[i].not(), y[i], less)
	}
	return g.carry(x[sign], y[sign].not(), less)
}

func (g *graph) product(x, y []bit) []bit {
	total := make([]bit, len(x))
	for i, b := range y {
		if b != zero {
			copy(total[i:], g.sum(total[i:], g.choose(b, x[:len(x)-i], make([]bit, len(x))), zero))
		}
	}
	return total
}

func (g *graph) negateIf(c bit, x []bit) []bit {
	return g.sum(zip(x, x, func(a, _ bit) bit { return g.xor(a, c) }), make([]bit, len(x)), c)
}

// divide truncates toward zero, and gives 0 for a divisor of 0. The operands have a bit to spare, so
// their magnitudes fit.
func (g *graph) divide(x, y []bit, remainder bool) []bit {
	n := len(x)
	dividend, divisor := g.negateIf(x[n-1], x), g.negateIf(y[n-1], y)
	size := n
	for size > 0 && divisor[size-1] == zero {
		size--
	}
	quotient, rest := make([]bit, n), []bit(nil)
	for i := n - 1; i >= 0; i-- {
		// The rest is below the divisor, and has no more bits than have come down.
		rest = append([]bit{dividend[i]}, rest[:min(len(rest), size)]...)
		m := len(rest)
		difference := g.sum(extend(rest, m+1, false), invert(extend(divisor[:m], m+1, false)), one)
		quotient[i] = g.and(difference[m].not(), g.any(divisor[m:]).not())
		rest = g.choose(quotient[i], difference[:m], rest)
	}
	result := g.negateIf(g.xor(x[n-1], y[n-1]), quotient)
	if remainder {
		result = g.negateIf(x[n-1], extend(rest, n, false))
	}
	return g.choose(g.any(y), result, make([]bit, n))
}

// shift shifts left, or right with the sign.
func (g *graph) shift(x, count []bit, left bool) []bit {
	for stage, b := range count {
		moved := make([]bit, len(x))
		for i := range moved {
			if !left {
				moved[i] = x[min(i+1<<stage, len(x)-1)]
			} else if i >= 1<<stage {
				moved[i] = x[i-1<<stage]
			}
		}
		x = g.choose(b, moved, x)
	}
	return x
}
