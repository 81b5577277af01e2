package wide

import (
	"math"

	"darn/frontend"
	"darn/internal/solver/linear"
	"darn/lower"
)

// A fraction is what a variable is the floor of.
type fraction struct {
	dividend linear.Sum
	divisor  int64
}

func isDivisor(d int64) bool { return d > 0 && d <= linear.MaxTimes }

// division translates a quotient, a remainder or a right shift by a constant.
func (t *translator) division(g *lower.Gate) (sum linear.Sum, ok bool) {
	k, fixed := t.circuit.Value(g.Args[1])
	if !fixed {
		return linear.Zero, false
	}
	if d := int64(1) << (k & (wordBits - 1)); g.Op == frontend.OpShr && isDivisor(d) {
		return t.floor(t.exact(g.Args[0]), d), true
	}
	d := max(k, -k)
	if divides := g.Op == frontend.OpDiv || g.Op == frontend.OpRem; !divides || !isDivisor(d) {
		return linear.Zero, false
	}
	dividend, round := t.exact(g.Args[0]), t.truncated
	if t.circuit.Gates[g.Args[0]].Lo >= 0 {
		round = t.floor
	}
	if g.Op == frontend.OpRem {
		return t.Plus(dividend, -d, round(dividend, d)), true
	}
	return t.Plus(linear.Zero, k/d, round(dividend, d)), true
}

// field translates a mask of adjacent bits: what lies from the lowest one up, less what lies above the highest.
func (t *translator) field(g *lower.Gate) (sum linear.Sum, ok bool) {
	mask, fixed := t.circuit.Value(g.Args[1])
	lowest := mask & -mask
	above := mask + lowest // 0 if the bits go on to the top
	if adjacent := above&(above-1) == 0; !fixed || !adjacent {
		return linear.Zero, false
	}
	if !isDivisor(lowest) || above != 0 && !isDivisor(above) {
		return linear.Zero, false
	}
	whole := t.exact(g.Args[0])
	sum = t.Plus(linear.Zero, lowest, t.floor(whole, lowest))
	if above != 0 {
		sum = t.Plus(sum, -above, t.floor(whole, above))
	}
	return sum, true
}

func roundDown(v, d int64) int64 {
	if v%d < 0 {
		return v/d - 1
	}
	return v / d
}

// floor returns the quotient of a sum that fits, rounded down. Multiples of the divisor are taken out, and a quotient
// of a quotient is one quotient, since the search for integers is poor at finding either.
func (t *translator) floor(dividend linear.Sum, d int64) linear.Sum {
	var multiples []linear.Term
	for _, term := range t.Terms(dividend) {
		if term.Times%d == 0 {
			multiples = append(multiples, linear.Term{Var: term.Var, Times: term.Times / d})
		}
	}
	constant, _ := t.Constant(dividend)
	whole := t.Collect(multiples, roundDown(constant, d))
	rest := fraction{dividend: t.Plus(dividend, -d, whole), divisor: d}
	if !t.fits(rest.dividend) {
		return t.floorVariable(fraction{dividend: dividend, divisor: d})
	}
	return t.Plus(whole, 1, t.floorVariable(t.flattened(rest)))
}

// flattened turns (x/a + c) / d, where c is below d, into (x + c*a) / (a*d).
func (t *translator) flattened(f fraction) fraction {
	terms := t.Terms(f.dividend)
	if len(terms) != 1 || terms[0].Times != 1 {
		return f
	}
	inner, isQuotient := t.fractions[terms[0].Var]
	if !isQuotient || inner.divisor > linear.MaxTimes/f.divisor {
		return f
	}
	constant, _ := t.Constant(f.dividend)
	raise := constant * inner.divisor
	if _, hi, _ := t.Range(inner.dividend); hi > math.MaxInt64-raise {
		return f
	}
	if own, _ := t.Constant(inner.dividend); own > math.MaxInt64-raise {
		return f
	}
	return fraction{dividend: t.Plus(inner.dividend, 1, t.Number(raise)), divisor: inner.divisor * f.divisor}
}

func (t *translator) floorVariable(f fraction) linear.Sum {
	dividend, d := f.dividend, f.divisor
	lo, hi, _ := t.Range(dividend)
	lo, hi = roundDown(lo, d), roundDown(hi, d)
	if lo == hi {
		return t.Number(lo)
	}
	quotient, fresh := t.variable(operation{kind: floorKind, a: dividend, b: t.Number(d)}, lo, hi)
	if fresh {
		t.fractions[t.Terms(quotient)[0].Var] = f
		t.confine(linear.True, dividend, d, quotient, 0)
	}
	return quotient
}

// truncated returns the quotient of a sum that fits, rounded towards zero.
func (t *translator) truncated(dividend linear.Sum, d int64) linear.Sum {
	lo, hi, _ := t.Range(dividend)
	quotient, fresh := t.variable(operation{kind: truncatedKind, a: dividend, b: t.Number(d)}, lo/d, hi/d)
	if fresh {
		positive := t.AtMost(linear.Zero, dividend)
		t.confine(positive, dividend, d, quotient, 0)
		t.confine(positive.Not(), dividend, d, quotient, 1-d)
	}
	return quotient
}

// confine states that under a guard, the remainder is one of the d values from lowest on.
func (t *translator) confine(guard linear.Lit, dividend linear.Sum, d int64, quotient linear.Sum, lowest int64) {
	least := t.Plus(t.Number(lowest), d, quotient)
	t.Add(guard.Not(), t.AtMost(least, dividend))
	t.Add(guard.Not(), t.AtMost(dividend, t.Plus(least, 1, t.Number(d-1))))
}
