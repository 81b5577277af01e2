package wide

import (
	"math"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/solver/linear"
	"darn/lower"
)

// Limits on the normal form, beyond which a word is opaque.
const (
	maxTerms     = 128  // of a sum; each partial sum is stored too
	maxDegree    = 16   // of a product
	maxMonomials = 2000 // in all
	// A cast of a sum with larger coefficients scrambles its values, and the search for integers would be lost in it.
	maxWrappedTimes = 1 << 16
)

// sum returns the normal form of a word: a polynomial, in which each product of variables is a variable too. It equals
// the word modulo 2^64.
func (t *translator) sum(w lower.Word) linear.Sum {
	made := t.of(w)
	if !made.hasSum {
		made.sum, made.hasSum = t.makeSum(w), true
	}
	return made.sum
}

func (t *translator) makeSum(w lower.Word) linear.Sum {
	g := &t.circuit.Gates[w]
	switch {
	case g.Op == frontend.OpLit:
		return t.Number(g.Lo)
	case isLogical(t.circuit, w):
		return t.indicator(t.truth(w))
	case g.Op == frontend.OpInput:
		return t.Single(t.Int(g.Lo, g.Hi))
	case g.Op == frontend.OpCond:
		return t.selection(g, t.exact, g)
	case g.Op == frontend.OpCast && t.isInner(g.Args[0]):
		return t.selection(&t.circuit.Gates[g.Args[0]], func(arm lower.Word) linear.Sum { return t.castArm(arm, g) }, g)
	case g.Op == frontend.OpCast:
		return t.cast(g.Args[0], g)
	}
	sum, ok := t.combine(g, t.sum)
	if !ok && g.Op == frontend.OpMul {
		sum, ok = t.product(g)
	}
	if !ok && g.Op == frontend.OpBitAnd {
		sum, ok = t.field(g)
	}
	if !ok {
		sum, ok = t.division(g)
	}
	if ok && len(t.Terms(sum)) <= maxTerms {
		return sum
	}
	a, b := t.sum(g.Args[0]), t.sum(g.Args[1])
	if commutes(g.Op) {
		a, b = min(a, b), max(a, b)
	}
	return t.opaque(operation{kind: gateKind, op: g.Op, a: a, b: b}, g)
}

func commutes(op frontend.Op) bool {
	return op == frontend.OpMul || op == frontend.OpBitAnd || op == frontend.OpBitOr || op == frontend.OpXor
}

// combine translates a gate that is linear in its operands, given a way to translate those.
func (t *translator) combine(g *lower.Gate, operand func(lower.Word) linear.Sum) (sum linear.Sum, ok bool) {
	a, b := g.Args[0], g.Args[1]
	k, fixed := t.circuit.Value(b)
	switch {
	case g.Op == frontend.OpAdd:
		return t.Plus(operand(a), 1, operand(b)), true
	case g.Op == frontend.OpSub:
		return t.Plus(operand(a), -1, operand(b)), true
	case g.Op == frontend.OpMul && fixed:
		return t.Plus(linear.Zero, k, operand(a)), true
	case g.Op == frontend.OpShl && fixed:
		return t.Plus(linear.Zero, 1<<(k&(wordBits-1)), operand(a)), true
	case g.Op == frontend.OpXor && fixed && k == -1:
		return t.Plus(t.Number(-1), -1, operand(a)), true
	}
	return linear.Zero, false
}

// product multiplies out.
func (t *translator) product(g *lower.Gate) (sum linear.Sum, ok bool) {
	for side, factor := range g.Args[:2] {
		if t.circuit.IsBool(factor) {
			return t.either(t.truth(factor), t.exact(g.Args[1-side]), linear.Zero, g), true
		}
	}
	a, b := t.sum(g.Args[0]), t.sum(g.Args[1])
	tooLong := len(t.Terms(a))*len(t.Terms(b)) > maxTerms || len(t.monomials) > maxMonomials
	if tooLong || t.degree(a)+t.degree(b) > maxDegree {
		return linear.Zero, false
	}
	aConstant, _ := t.Constant(a)
	bConstant, _ := t.Constant(b)
	var terms []linear.Term
	for _, x := range t.Terms(a) {
		terms = append(terms, linear.Term{Var: x.Var, Times: x.Times * bConstant})
		for _, y := range t.Terms(b) {
			terms = append(terms, linear.Term{Var: t.monomial(x.Var, y.Var), Times: x.Times * y.Times})
		}
	}
	return t.Plus(t.Collect(terms, 0), aConstant, b), true
}

func (t *translator) factors(v linear.Var) linear.Sum {
	if factors, isProduct := t.monomials[v]; isProduct {
		return factors
	}
	return t.Single(v)
}

func (t *translator) degree(sum linear.Sum) int64 {
	highest := int64(0)
	for _, term := range t.Terms(sum) {
		degree := int64(0)
		for _, factor := range t.Terms(t.factors(term.Var)) {
			degree += factor.Times
		}
		highest = max(highest, degree)
	}
	return highest
}

// monomial returns the opaque variable for a product, wrapped into 64 bits.
func (t *translator) monomial(x, y linear.Var) linear.Var {
	xLo, xHi, _ := t.Range(t.Single(x))
	yLo, yHi, _ := t.Range(t.Single(y))
	lo, hi := lower.Range(frontend.OpMul, xLo, xHi, yLo, yHi)
	if mayWrap := lo == math.MinInt64; x == y && !mayWrap {
		lo = max(lo, 0)
	}
	factors := t.Plus(t.factors(x), 1, t.factors(y))
	result, _ := t.variable(operation{kind: monomialKind, a: factors}, lo, hi)
	v := t.Terms(result)[0].Var
	t.monomials[v] = factors
	return v
}

// castArm returns the exact value of an arm of a Cond after a cast. So it makes no difference whether a function wraps
// its result, or each case does.
func (t *translator) castArm(arm lower.Word, cast *lower.Gate) linear.Sum {
	if g := &t.circuit.Gates[arm]; cast.Lo <= g.Lo && g.Hi <= cast.Hi {
		return t.exact(arm)
	}
	sum := t.cast(arm, cast)
	if t.fits(sum) {
		return sum
	}
	return t.opaque(operation{kind: wrappedKind, a: sum}, cast)
}

// cast translates a wrap into the n bits of a gate as its operand less a multiple of 2^n. Such multiples drop out of the operand
// first, so it makes no difference where a computation wraps on its way.
func (t *translator) cast(operand lower.Word, g *lower.Gate) linear.Sum {
	n := bits.Len64(uint64(g.Hi - g.Lo))
	reduced := t.modulo(t.sum(operand), n)
	if constant, only := t.Constant(reduced); only {
		return t.Number((constant-g.Lo)&(g.Hi-g.Lo) + g.Lo)
	}
	size, aboveLowest := int64(1)<<n, t.Plus(reduced, -1, t.Number(g.Lo))
	scrambles := slices.ContainsFunc(t.Terms(reduced), func(term linear.Term) bool {
		return max(term.Times, -term.Times) > maxWrappedTimes
	})
	if isDivisor(size) && !scrambles && t.fits(aboveLowest) && t.fits(reduced) {
		return t.Plus(reduced, -size, t.floor(aboveLowest, size))
	}
	wraps, _ := t.variable(operation{kind: wrapsKind, a: aboveLowest, b: t.Number(size)}, math.MinInt64, math.MaxInt64)
	return t.Plus(reduced, -size, wraps)
}

// modulo returns a sum that is the same modulo 2^n, with numbers as near to zero as can be.
func (t *translator) modulo(sum linear.Sum, n int) linear.Sum {
	nearest := func(k int64) int64 { return -(-k << (wordBits - n) >> (wordBits - n)) }
	terms := slices.Clone(t.Terms(sum))
	for i := range terms {
		terms[i].Times = nearest(terms[i].Times)
	}
	constant, _ := t.Constant(sum)
	return t.Collect(terms, nearest(constant))
}
