package wide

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
		moved, distance := make([]bit, len(x)), 1<<stage
		for i := range moved {
			if !left {
				moved[i] = x[min(i+distance, len(x)-1)]
			} else if i >= distance {
				moved[i] = x[i-distance]
			}
		}
		x = g.choose(b, moved, x)
	}
	return x
}
