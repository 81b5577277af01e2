package derive

import (
	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// A literal says that a word which is 0 or 1 has one of these values.
type literal struct {
	word  lower.Word
	holds bool
}

func (u *unrolling) isNegation(w lower.Word) bool {
	g := &u.Gates[w]
	return g.Op == frontend.OpXor && g.Args[1] == lower.True && u.IsBool(g.Args[0])
}

// joins reports whether a word is an operator on two truth values.
func (u *unrolling) joins(w lower.Word, op frontend.Op) bool {
	g := &u.Gates[w]
	return g.Op == op && u.IsBool(g.Args[0]) && u.IsBool(g.Args[1])
}

// truth lifts a literal to a condition, with its negations on the atoms.
func (l *lifter) truth(of literal) *term.Term {
	t, known := l.truths[of]
	if known {
		return t
	}
	l.problem.Meter.Tick()
	l.truths[of] = nil // a number may be written by way of its truth, and the reverse
	if name := l.nameOf(of.word, frontend.BoolType); name != nil {
		t = signed(name, of.holds)
	}
	if t == nil || t.Size > 2 {
		t = smaller(t, l.speltTruth(of))
	}
	const mostSimplified = 64 // where paths meet, a circuit repeats the conditions that led to each
	if t != nil && t.Size <= mostSimplified {
		t = term.Simplified(t)
	}
	l.truths[of] = t
	return t
}

func signed(t *term.Term, holds bool) *term.Term {
	if t == nil || holds {
		return t
	}
	return term.Not(t)
}

func (l *lifter) speltTruth(of literal) *term.Term {
	w, g := of.word, l.Gates[of.word]
	operand := func(i int, holds bool) *term.Term { return l.truth(literal{g.Args[i], holds}) }
	switch {
	case g.Op == frontend.OpLit:
		return signed(term.Constant(frontend.BoolType, g.Lo), of.holds)
	case l.typeOf(w).Kind == frontend.Enum && len(l.named[w]) > 0:
		value := int64(0)
		if of.holds {
			value = 1
		}
		return apply(frontend.OpEq, l.named[w][0], l.member(l.typeOf(w), value))
	case l.isNegation(w):
		return operand(0, !of.holds)
	case l.joins(w, frontend.OpBitAnd):
		return connect(of.holds, operand(0, of.holds), operand(1, of.holds))
	case l.joins(w, frontend.OpXor):
		return signed(apply(frontend.OpNe, operand(0, true), operand(1, true)), of.holds)
	case g.Op == frontend.OpCond:
		return choose(operand(0, true), operand(1, of.holds), operand(2, of.holds))
	case g.Op == frontend.OpLt || g.Op == frontend.OpEq:
		return signed(l.comparison(g), of.holds)
	case g.Op == frontend.OpInput && l.nameOf(w, frontend.WideType) == nil:
		return nil
	}
	return signed(apply(frontend.OpNe, l.number(w), l.constant(0)), of.holds)
}

// connect returns the conjunction of two conditions, or else their disjunction.
func connect(both bool, a, b *term.Term) *term.Term {
	switch {
	case a == nil || b == nil:
		return nil
	case both:
		return bounded(term.Chain(frontend.OpAnd, a, b))
	}
	return bounded(term.Chain(frontend.OpOr, a, b))
}

// typeOf guesses the type of a word from the names that it or its branches have.
func (l *lifter) typeOf(w lower.Word) frontend.Type {
	for len(l.named[w]) == 0 && l.Gates[w].Op == frontend.OpCond {
		w = max(l.Gates[w].Args[1], l.Gates[w].Args[2])
	}
	switch g := l.Gates[w]; {
	case len(l.named[w]) > 0:
		return term.Class(l.named[w][0].Type)
	case g.Op == frontend.OpLt || g.Op == frontend.OpEq || l.joins(w, frontend.OpBitAnd) || l.isNegation(w):
		return frontend.BoolType
	}
	return frontend.WideType
}

// comparison lifts a gate for < or ==: side by side, or with the parts of its sums moved across if that is shorter.
func (l *lifter) comparison(g lower.Gate) *term.Term {
	a, b := g.Args[0], g.Args[1]
	t := l.typeOf(a)
	if t == frontend.WideType {
		t = l.typeOf(b)
	}
	if g.Op == frontend.OpLt && t.Kind != frontend.Enum {
		t = frontend.WideType
	}
	sides := compare(g.Op, l.as(a, t), l.as(b, t))
	if t.Kind != frontend.Int {
		return sides
	}
	return smaller(sides, l.againstZero(g.Op, l.difference(a, b)))
}

var converse = map[frontend.Op]frontend.Op{frontend.OpLt: frontend.OpGt, frontend.OpGt: frontend.OpLt, frontend.OpEq: frontend.OpEq}

// compare puts a constant on the right, and otherwise the column that is declared first on the left.
func compare(op frontend.Op, a, b *term.Term) *term.Term {
	if a == nil || b == nil {
		return nil
	}
	bothColumns := a.Op == frontend.OpVar && b.Op == frontend.OpVar
	if a.Op == frontend.OpLit || bothColumns && b.Column < a.Column {
		a, b, op = b, a, converse[op]
	}
	if a.Op == frontend.OpNeg && b.Op == frontend.OpLit {
		return compare(op, term.Constant(frontend.WideType, -b.Value), a.Args[0])
	}
	return apply(op, a, b)
}

// againstZero lifts s < 0 or s == 0.
func (l *lifter) againstZero(op frontend.Op, s sum) *term.Term {
	var left, right sum
	for _, m := range s.parts {
		if m.times > 0 {
			left.parts = append(left.parts, m)
		} else {
			right.parts = append(right.parts, multiple{m.word, -m.times})
		}
	}
	if len(s.parts) == 1 && op == frontend.OpLt {
		// With one part, its factor divides the bound.
		m := s.parts[0]
		if m.times > 0 {
			return compare(op, l.total(single(m.word)), l.constant(-floor(s.constant, m.times)))
		}
		return compare(op, l.constant(floor(s.constant, -m.times)), l.total(single(m.word)))
	}
	if len(left.parts) == 0 || len(right.parts) > 0 && s.constant > 0 {
		left.constant = s.constant
	} else {
		right.constant = -s.constant
	}
	return compare(op, l.total(left), l.total(right))
}

// floor divides by a positive number and rounds down.
func floor(a, b int64) int64 {
	if b == 0 {
		return 0 // a factor that has overflowed
	} else if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
