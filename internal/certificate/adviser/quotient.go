package adviser

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// To prove that a product and a shift give a quotient is beyond SAT. But arithmetic tells for which dividends they do, so this
// file puts the quotient in their place, and the solver is left with sums and comparisons.

// withQuotients returns a goal that is possible if the given one is, which b has built. Each product and shift that divides by one
// of the goal's divisors becomes that division where it is exact, and a new unknown where it may not be.
func (a *Adviser) withQuotients(goal *proof.Term, b *builder) *proof.Term {
	premise, copies := a.premiseOf(goal), map[*proof.Term]*proof.Term{}
	var replace func(t *proof.Term) *proof.Term
	replace = func(t *proof.Term) *proof.Term {
		if len(t.Args) == 0 {
			return t
		}
		if copies[t] != nil {
			return copies[t]
		}
		quotient, inexact := asQuotient(t, b.divisors, replace)
		if quotient == nil {
			copied := &proof.Term{Op: t.Op, Lo: t.Lo, Hi: t.Hi}
			for _, arg := range t.Args {
				copied.Args = append(copied.Args, replace(arg))
			}
			copies[t] = byMagnitude(copied)
		} else if found, decided := a.solve(apply(frontend.OpBitAnd, premise, inexact), rangeConflicts); decided && found == nil {
			copies[t] = quotient
		} else {
			values := b.Gates[b.word(t)]
			copies[t] = apply(frontend.OpCond, inexact, &proof.Term{Op: frontend.OpInput, Lo: values.Lo, Hi: values.Hi}, quotient)
		}
		return copies[t]
	}
	return replace(goal)
}

// rangeConflicts is the effort for showing that a dividend is in range, which mostly follows from the bounds of the unknowns.
const rangeConflicts = 200

// premiseOf returns the conjuncts of a goal that withQuotients leaves as they are, so that it may rely on them.
func (a *Adviser) premiseOf(goal *proof.Term) *proof.Term {
	premise, conjuncts := literal(1), []*proof.Term{goal}
	for i := 0; i < len(conjuncts); i++ {
		switch t := conjuncts[i]; {
		case slices.Index(conjuncts, t) < i:
		case !a.hasScaling(t):
			premise = apply(frontend.OpBitAnd, premise, t)
		case t.Op == frontend.OpBitAnd:
			conjuncts = append(conjuncts, t.Args...)
		}
	}
	return premise
}

func (a *Adviser) hasScaling(t *proof.Term) bool {
	if _, known := a.scales[t]; !known {
		_, isOne := scalingOf(t)
		a.scales[t] = isOne || slices.ContainsFunc(t.Args, a.hasScaling)
	}
	return a.scales[t]
}

// byMagnitude writes a signed division by a constant as the rewritten code has it, so that both share one quotient. It returns
// any other term as it is.
func byMagnitude(t *proof.Term) *proof.Term {
	if t.Op != frontend.OpDiv && t.Op != frontend.OpRem {
		return t
	}
	x, divisor := t.Args[0], t.Args[1]
	for divisor.Op == frontend.OpCast && divisor.Args[0].Op == frontend.OpLit {
		divisor = literal(wrap(divisor.Args[0].Value, divisor))
	}
	if divisor.Op != frontend.OpLit || divisor.Value <= 0 {
		return t
	}
	withSign := func(n *proof.Term) *proof.Term {
		return apply(frontend.OpCond, apply(frontend.OpLt, x, literal(0)), apply(frontend.OpSub, literal(0), n), n)
	}
	size := withSign(x)
	value := apply(frontend.OpDiv, size, divisor)
	if t.Op == frontend.OpRem {
		value = apply(frontend.OpSub, size, apply(frontend.OpMul, value, divisor))
	}
	ofLeast, _ := t.Op.Apply(math.MinInt64, divisor.Value) // which has no magnitude
	return apply(frontend.OpCond, apply(frontend.OpEq, x, literal(math.MinInt64)), literal(ofLeast), withSign(value))
}

// asQuotient returns a division, and a condition outside which t equals it. Both are nil unless t is a scaling that gets past the
// quotient 0 for one of the divisors. They have what replace makes of its operand.
func asQuotient(t *proof.Term, divisors []int64, replace func(*proof.Term) *proof.Term) (quotient, inexact *proof.Term) {
	s, ok := scalingOf(t)
	if !ok {
		return nil, nil
	}
	var divisor, first, last int64
	for _, d := range divisors {
		if d = max(d, -d); d > 0 {
			if lo, hi := s.exactFor(uint64(d)); hi-lo >= d && hi > last {
				divisor, first, last = d, lo, hi
			}
		}
	}
	if divisor == 0 {
		return nil, nil
	}
	s.operand = replace(s.operand)
	inexact = apply(frontend.OpBitOr, apply(frontend.OpLt, s.operand, literal(first)), apply(frontend.OpLt, literal(last), s.operand))
	return apply(frontend.OpDiv, apply(frontend.OpSub, s.operand, literal(first)), literal(divisor)), inexact
}

func literal(n int64) *proof.Term { return &proof.Term{Op: frontend.OpLit, Value: n} }

func apply(op frontend.Op, args ...*proof.Term) *proof.Term { return &proof.Term{Op: op, Args: args} }
