package equivalence

import (
	"math"

	"darn/frontend"
	"darn/internal/interval"
)

// apply is Op.Apply on words, without the fault.
func (g *graph) apply(op frontend.Op, a, b word) word {
	if g.isConstant(a) && g.isConstant(b) {
		value, _ := op.Apply(g.gates[a].Lo, g.gates[b].Lo)
		return g.constant(value)
	}
	const signed, unsigned = frontend.OpLt, frontend.OpLtUnsigned
	switch op {
	case frontend.OpNot:
		return g.equal(a, never)
	case frontend.OpNeg:
		return g.apply(frontend.OpSub, never, a)
	case frontend.OpCompl:
		return g.apply(frontend.OpXor, a, g.constant(-1))
	case frontend.OpEq, frontend.OpIff:
		return g.equal(a, b)
	case frontend.OpNe:
		return g.not(g.equal(a, b))
	case frontend.OpLt, frontend.OpLtUnsigned:
		return g.less(op, a, b)
	case frontend.OpGt:
		return g.less(signed, b, a)
	case frontend.OpGtUnsigned:
		return g.less(unsigned, b, a)
	case frontend.OpLe, frontend.OpImplies:
		return g.not(g.less(signed, b, a))
	case frontend.OpLeUnsigned:
		return g.not(g.less(unsigned, b, a))
	case frontend.OpGe:
		return g.not(g.less(signed, a, b))
	case frontend.OpGeUnsigned:
		return g.not(g.less(unsigned, a, b))
	case frontend.OpMin, frontend.OpMinUnsigned, frontend.OpMax, frontend.OpMaxUnsigned:
		return g.extreme(op, a, b)
	case frontend.OpAbs:
		return g.choose(g.atLeast(a, 0), a, g.apply(frontend.OpNeg, a, a))
	}
	return g.arithmetic(op, a, b)
}

// extreme makes a minimum or a maximum. One with a constant is clamped, whose range lets a loop up to it end.
func (g *graph) extreme(op frontend.Op, a, b word) word {
	least := op == frontend.OpMin || op == frontend.OpMinUnsigned
	order := frontend.OpLt
	if (op == frontend.OpMinUnsigned || op == frontend.OpMaxUnsigned) && !g.areNatural(a, b) {
		order = frontend.OpLtUnsigned
	}
	a, b = g.ordered(a, b)
	limit, fixed := g.value(b)
	switch {
	case fixed && order == frontend.OpLt && least:
		return g.confine(clamped, a, interval.Range{Lo: math.MinInt64, Hi: limit})
	case fixed && order == frontend.OpLt:
		return g.confine(clamped, a, interval.Range{Lo: limit, Hi: math.MaxInt64})
	case least:
		return g.choose(g.less(order, a, b), a, b)
	}
	return g.choose(g.less(order, a, b), b, a)
}

// areNatural reports whether two words are never negative, and so mean the same signed and unsigned.
func (g *graph) areNatural(a, b word) bool { return g.gates[a].Lo >= 0 && g.gates[b].Lo >= 0 }

// ordered gives the operands of a commutative operator one order, with a constant last.
func (g *graph) ordered(a, b word) (first, second word) {
	if g.isConstant(a) || a > b && !g.isConstant(b) {
		return b, a
	}
	return a, b
}

func (g *graph) arithmetic(op frontend.Op, a, b word) word {
	switch op {
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		if g.isCondition(a) && g.isCondition(b) {
			return g.logic(op, a, b)
		}
		a, b = g.ordered(a, b)
	case frontend.OpAdd, frontend.OpMul:
		a, b = g.ordered(a, b)
	case frontend.OpDivUnsigned, frontend.OpRemUnsigned, frontend.OpShrUnsigned:
		if g.areNatural(a, b) {
			op = signedOps[op]
		}
	}
	if count := &g.gates[b]; isShift(op) && count.op == frontend.OpBitAnd && g.gates[count.args[1]].Range == interval.Point(maxShift) {
		b = count.args[0] // a shift reads only those bits
	}
	if op == frontend.OpSub {
		if remainder, ok := g.asRemainder(a, b); ok {
			return remainder
		}
	}
	if simpler, ok := g.identity(op, a, b); ok {
		return simpler
	}
	if isDivision(op) && g.gates[a].Lo >= 0 && g.gates[a].Hi < g.gates[b].Lo {
		return pick(isQuotient(op), never, a)
	}
	return g.intern(gate{kind: operation, op: op, args: [3]word{a, b}, Range: results(op, g.gates[a].Range, g.gates[b].Range)})
}

// asRemainder returns x % d if a multiple is x / d * d, for a constant d.
func (g *graph) asRemainder(x, multiple word) (remainder word, ok bool) {
	product := g.gates[multiple]
	quotient, d := g.gates[product.args[0]], product.args[1]
	if product.op != frontend.OpMul || !isQuotient(quotient.op) || quotient.args != [3]word{x, d} || !g.isConstant(d) {
		return never, false
	}
	sign := frontend.Type{Unsigned: isUnsigned(quotient.op)}
	return g.apply(frontend.OpRem.On(sign, sign), x, d), true
}

var signedOps = map[frontend.Op]frontend.Op{
	frontend.OpDivUnsigned: frontend.OpDiv, frontend.OpRemUnsigned: frontend.OpRem, frontend.OpShrUnsigned: frontend.OpShr,
}

// identity returns a op b if that is always a or always 0. The words never and always are the numbers 0 and 1 here.
func (g *graph) identity(op frontend.Op, a, b word) (result word, ok bool) {
	switch op {
	case frontend.OpAdd, frontend.OpShl, frontend.OpShr, frontend.OpShrUnsigned:
		return a, b == never
	case frontend.OpSub, frontend.OpXor:
		return pick(a == b, never, a), a == b || b == never
	case frontend.OpBitOr:
		return a, a == b || b == never
	case frontend.OpBitAnd:
		return pick(a == b, a, never), a == b || b == never
	case frontend.OpMul, frontend.OpDiv, frontend.OpDivUnsigned:
		return pick(b == always, a, never), b <= always
	}
	return never, false
}

// results returns a range that holds all that an operation computes from two ranges.
func results(op frontend.Op, x, y interval.Range) interval.Range {
	switch {
	case op == frontend.OpSub && x == interval.Point(0) && y.Lo > math.MinInt64: // exact, also near the ends
		return interval.Range{Lo: -y.Hi, Hi: -y.Lo}
	case signedOps[op] == frontend.OpLit:
		return interval.Apply(op.String(), x, y)
	case x.Lo >= 0 && y.Lo >= 0:
		return interval.Apply(signedOps[op].String(), x, y)
	case op == frontend.OpRemUnsigned && y.Lo >= 0:
		return interval.Range{Hi: max(y.Hi-1, 0)}
	case x.Lo >= 0:
		return interval.Range{Hi: x.Hi}
	case op == frontend.OpDivUnsigned && y.Lo > 1:
		return interval.Range{Hi: int64(math.MaxUint64 / uint64(y.Lo))}
	case op == frontend.OpShrUnsigned && y.Lo > 0 && y.Hi <= maxShift:
		return interval.Range{Hi: int64(uint64(math.MaxUint64) >> y.Lo)}
	}
	return interval.Full
}

// maxShift is the largest count by which a word can be shifted without a fault.
const maxShift = 63

func isDivision(op frontend.Op) bool {
	return isQuotient(op) || op == frontend.OpRem || op == frontend.OpRemUnsigned
}

func isQuotient(op frontend.Op) bool { return op == frontend.OpDiv || op == frontend.OpDivUnsigned }

func isUnsigned(op frontend.Op) bool { return signedOps[op] != frontend.OpLit }

func isShift(op frontend.Op) bool {
	return op == frontend.OpShl || op == frontend.OpShr || op == frontend.OpShrUnsigned
}

func (g *graph) logic(op frontend.Op, a, b word) word {
	switch op {
	case frontend.OpBitAnd:
		return g.and(a, b)
	case frontend.OpBitOr:
		return g.or(a, b)
	}
	return g.ite(a, g.not(b), b)
}

// order makes a gate of the kind ordering.
func (g *graph) order(op frontend.Op, a, b word) word {
	if g.areNatural(a, b) {
		op = frontend.OpLt
	}
	x, y := g.gates[a].Range, g.gates[b].Range
	made := gate{kind: ordering, op: op, args: [3]word{a, b}, Range: interval.Range{Lo: -1, Hi: 1}}
	if op == frontend.OpLt {
		made.Range = interval.Range{Lo: made.compute(x.Lo, y.Hi, 0), Hi: made.compute(x.Hi, y.Lo, 0)}
	}
	if a == b {
		return never
	}
	return g.intern(made)
}

// less returns the condition a < b, where op is OpLt or OpLtUnsigned.
func (g *graph) less(op frontend.Op, a, b word) word {
	x, y := g.gates[a], g.gates[b]
	switch {
	case x.kind != constant && y.kind != constant && a < b:
		return g.not(g.atLeast(g.order(op, a, b), 0))
	case x.kind != constant && y.kind != constant:
		return g.atLeast(g.order(op, b, a), 1)
	case op == frontend.OpLtUnsigned: // where the signs differ, the negative word is the larger
		signed := g.less(frontend.OpLt, a, b)
		return g.ite(g.equal(g.atLeast(a, 0), g.atLeast(b, 0)), signed, g.not(signed))
	case y.kind == constant:
		return g.not(g.atLeast(a, y.Lo))
	}
	return g.above(b, x.Lo)
}

func (g *graph) above(w word, value int64) word {
	if value == math.MaxInt64 {
		return never
	}
	return g.atLeast(w, value+1)
}

func (g *graph) within(w word, values interval.Range) word {
	return g.ite(g.above(w, values.Hi), never, g.atLeast(w, values.Lo))
}

func (g *graph) equal(a, b word) word {
	if g.isCondition(a) && g.isCondition(b) {
		return g.ite(a, b, g.not(b))
	}
	a, b = g.ordered(a, b)
	if g.isConstant(b) {
		return g.within(a, g.gates[b].Range)
	}
	return g.within(g.order(frontend.OpLt, a, b), interval.Point(0))
}
