package aig

import "slices"

// Zip applies f to the bits of x and y in pairs.
func Zip(x, y []Bit, f func(a, b Bit) Bit) []Bit {
	out := make([]Bit, len(x))
	for i := range out {
		out[i] = f(x[i], y[i])
	}
	return out
}

// Extend cuts x to n bits, or fills it up with zeros or its sign. The caller must not change the result.
func Extend(x []Bit, n int, signed bool) []Bit {
	if len(x) >= n {
		return x[:n:n]
	}
	fill := Zero
	if signed {
		fill = x[len(x)-1]
	}
	return slices.Concat(x, slices.Repeat([]Bit{fill}, n-len(x)))
}

// Invert negates every bit.
func Invert(x []Bit) []Bit { return Zip(x, x, func(a, _ Bit) Bit { return a.Not() }) }

// Choose returns x if c is set, and else y.
func (g *Graph) Choose(c Bit, x, y []Bit) []Bit {
	return Zip(x, y, func(a, b Bit) Bit { return g.Mux(c, a, b) })
}

// Any returns the disjunction of some bits.
func (g *Graph) Any(x []Bit) Bit {
	some := Zero
	for _, b := range x {
		some = g.Or(some, b)
	}
	return some
}

// All returns the conjunction of some bits.
func (g *Graph) All(x ...Bit) Bit { return g.Any(Invert(x)).Not() }

func (g *Graph) carry(a, b, c Bit) Bit { return g.Or(g.And(a, b), g.And(c, g.Or(a, b))) }

// Sum adds two numbers of one length and a carry, and wraps.
func (g *Graph) Sum(x, y []Bit, carry Bit) []Bit {
	return Zip(x, y, func(a, b Bit) (s Bit) {
		s, carry = g.Xor(g.Xor(a, b), carry), g.carry(a, b, carry)
		return s
	})
}

// Less compares signed numbers.
func (g *Graph) Less(x, y []Bit) Bit {
	less, sign := Zero, len(x)-1
	for i := range sign {
		less = g.carry(x[i].Not(), y[i], less)
	}
	return g.carry(x[sign], y[sign].Not(), less)
}

// Product multiplies two numbers of one length, and wraps.
func (g *Graph) Product(x, y []Bit) []Bit {
	total := make([]Bit, len(x))
	for i, b := range y {
		if b != Zero {
			copy(total[i:], g.Sum(total[i:], g.Choose(b, x[:len(x)-i], make([]Bit, len(x))), Zero))
		}
	}
	return total
}

func (g *Graph) negateIf(c Bit, x []Bit) []Bit {
	return g.Sum(Zip(x, x, func(a, _ Bit) Bit { return g.Xor(a, c) }), make([]Bit, len(x)), c)
}

// Divide truncates toward zero, and gives 0 for a divisor of 0. The operands have a bit to spare, so
// their magnitudes fit.
func (g *Graph) Divide(x, y []Bit, remainder bool) []Bit {
	n := len(x)
	dividend, divisor := g.negateIf(x[n-1], x), g.negateIf(y[n-1], y)
	size := n
	for size > 0 && divisor[size-1] == Zero {
		size--
	}
	quotient, rest := make([]Bit, n), []Bit(nil)
	for i := n - 1; i >= 0; i-- {
		// The rest is below the divisor, and has no more bits than have come down.
		rest = append([]Bit{dividend[i]}, rest[:min(len(rest), size)]...)
		m := len(rest)
		difference := g.Sum(Extend(rest, m+1, false), Invert(Extend(divisor[:m], m+1, false)), One)
		quotient[i] = g.And(difference[m].Not(), g.Any(divisor[m:]).Not())
		rest = g.Choose(quotient[i], difference[:m], rest)
	}
	result := g.negateIf(g.Xor(x[n-1], y[n-1]), quotient)
	if remainder {
		result = g.negateIf(x[n-1], Extend(rest, n, false))
	}
	return g.Choose(g.Any(y), result, make([]Bit, n))
}

// Shift shifts left, or right with the sign.
func (g *Graph) Shift(x, count []Bit, left bool) []Bit {
	for stage, b := range count {
		moved, distance := make([]Bit, len(x)), 1<<stage
		for i := range moved {
			if !left {
				moved[i] = x[min(i+distance, len(x)-1)]
			} else if i >= distance {
				moved[i] = x[i-distance]
			}
		}
		x = g.Choose(b, moved, x)
	}
	return x
}
