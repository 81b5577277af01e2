package randsketch

import (
	"math"
	"math/bits"
)

var shiftCounts = span(0, 63)

const (
	// Within this many bits, sums and products of two values do not overflow.
	safeBits = 31
	// A product or quotient of two operands with more values than this is slow for a SAT solver.
	cheapFactorValues = 16
)

func (t typ) modest() bool { return t.lo >= -1<<safeBits && t.hi <= 1<<safeBits }

// maskFor returns the smallest number of the form 2^k-1 that is at least n.
func maskFor(n int64) int64 { return int64(uint64(1)<<bits.Len64(uint64(n)) - 1) }

// bounds returns bounds on `a op b`, where that does not fault.
func bounds(a typ, op string, b typ) typ {
	readsSign := op == "/" || op == "%" || op == ">>"
	hugeOperand := (a.unsigned || b.unsigned) && min(a.lo, b.lo) < 0
	t := anyInteger
	switch {
	case !readsSign || !hugeOperand:
		t = signedBounds(a, op, b)
	case op == "%" && b.lo > 0:
		t = span(0, b.hi-1)
	}
	return t.signedLike(a, b)
}

func signedBounds(a typ, op string, b typ) typ {
	natural := a.lo >= 0 && b.lo >= 0
	corners := func(apply func(x, y int64) int64) typ {
		p, q, r, s := apply(a.lo, b.lo), apply(a.lo, b.hi), apply(a.hi, b.lo), apply(a.hi, b.hi)
		return span(min(p, q, r, s), max(p, q, r, s))
	}
	switch {
	case op == "&" && natural:
		return span(0, min(a.hi, b.hi))
	case op == "&" && b.lo >= 0:
		return span(0, b.hi)
	case op == "&" && a.lo >= 0:
		return span(0, a.hi)
	case (op == "|" || op == "^") && natural:
		return span(0, maskFor(max(a.hi, b.hi)))
	case op == "%" && b.lo > 0:
		return span(max(min(a.lo, 0), 1-b.hi), min(max(a.hi, 0), b.hi-1))
	case op == "/" && b.lo > 0:
		return corners(func(x, y int64) int64 { return x / y })
	case op == ">>" && shiftCounts.admits(b):
		return corners(func(x, y int64) int64 { return x >> y })
	case !a.modest() || !b.modest():
		return anyInteger
	case op == "+":
		return corners(func(x, y int64) int64 { return x + y })
	case op == "-":
		return corners(func(x, y int64) int64 { return x - y })
	case op == "*":
		return corners(func(x, y int64) int64 { return x * y })
	case op == "<<" && span(0, safeBits).admits(b):
		return corners(func(x, y int64) int64 { return x << y })
	}
	return anyInteger
}

func arithmetic(a expr, op string, b expr) expr { return infix(a, op, b, bounds(a.typ, op, b.typ)) }

func (g *generator) integerOperator() string {
	ops := func(list ...string) func() string { return func() string { return oneOf(g.dice, list...) } }
	return choose(g.dice, []option[string]{
		{"sum", evenly, ops("+", "+", "-")},
		{"product", sometimes, ops("*")},
		{"quotient", sometimes, ops("/", "%")},
		{"shift", sometimes, ops("<<", ">>")},
		{"bitwise", sometimes, ops("&", "|", "^")},
	})
}

func (g *generator) integerOperation(t typ, depth int) expr {
	op := g.integerOperator()
	if g.dice.flat && depth == 0 && g.chance(sometimes) {
		depth++ // or one rare operator would hardly ever stand right under another
	}
	a, b := g.pair(t, depth)
	if safe, guarded := g.guard(op, b); guarded && b.isPlain() && g.chance(evenly) {
		return g.conditional(safe, arithmetic(a, op, b), g.literal(t))
	}
	right := g.rightOperand(a.typ, op, b)
	if lostItsType := a.open && b.declared && !right.declared; lostItsType && a.typ == b.typ {
		a = g.cast(b.typ, a)
	}
	return arithmetic(a, op, right)
}

// guard writes the condition under which b can follow op without a fault, if one is needed. A guard tests
// that what is not evaluated does not fault.
func (g *generator) guard(op string, b expr) (safe expr, needed bool) {
	divides := op == "/" || op == "%"
	cheap := !g.Wide || b.typ.values() <= cheapFactorValues
	switch {
	case divides && b.typ.contains(0) && cheap:
		return logical(b, "!=", g.integer(0)), true
	case (op == "<<" || op == ">>") && !shiftCounts.admits(b.typ):
		return logical(g.ordered(g.integer(shiftCounts.lo), b), "&&", g.ordered(b, g.integer(shiftCounts.hi))), true
	}
	return expr{}, false
}

// rightOperand makes b fit to follow op: neither faulting nor costly.
func (g *generator) rightOperand(left typ, op string, b expr) expr {
	divides := op == "/" || op == "%"
	costly := g.Wide && (divides || op == "*") && min(left.values(), b.typ.values()) > cheapFactorValues
	switch {
	case costly && !g.chance(rarely):
		return g.squeeze(b, span(1, fewValues))
	case b.open || g.dares():
		return b
	case divides && b.typ.contains(0):
		return g.squeeze(b, oneOf(g.dice, span(1, 2), span(1, 3), span(2, 3), span(-2, -1)))
	case (op == "<<" || op == ">>") && !shiftCounts.admits(b.typ):
		return g.squeeze(b, oneOf(g.dice, span(0, 1), span(0, 3), shiftCounts))
	}
	return b
}

func (g *generator) signOperation(t typ, depth int) expr {
	e := g.expr(t, beside(intType), max(depth, g.between(0, 1)))
	if g.chance(evenly) {
		return prefix("~", e, span(^e.typ.hi, ^e.typ.lo).signedLike(e.typ))
	}
	if isLeastInt64 := e.numeral && e.typ.lo == math.MinInt64; isLeastInt64 {
		return prefix("-", e, span(math.MinInt64, math.MinInt64))
	}
	return prefix("-", e, negated(e.typ))
}

func negated(t typ) typ {
	if t.lo == math.MinInt64 {
		return anyInteger.signedLike(t)
	}
	return span(-t.hi, -t.lo).signedLike(t)
}

func (g *generator) absolute(t typ, depth int) expr {
	e := g.expr(t, beside(intType), depth)
	all := union(e.typ, negated(e.typ))
	if !all.unsigned && all.lo > math.MinInt64 {
		all.lo = 0
	}
	return applied("abs", all, e)
}

// extreme writes a call of min or max, on integers or on the members of an enum.
func (g *generator) extreme(t typ, depth int) expr {
	name := oneOf(g.dice, those([]string{"min", "max"}, g.has)...)
	a, b := g.pair(t, depth)
	args := []expr{a, b}
	if g.chance(sometimes) {
		args = append(args, g.expr(t, anywhere, 0))
	}
	all := common(args)
	if all.kind == intKind && !all.mayBeHuge() {
		all.sized = ""
		for _, arg := range args {
			if name == "min" {
				all.hi = min(all.hi, arg.typ.hi)
			} else {
				all.lo = max(all.lo, arg.typ.lo)
			}
		}
	}
	return applied(name, all, args...)
}

// fit makes a scalar safe to store in t, unless the sketch dares.
func (g *generator) fit(e expr, t typ) expr {
	if t.admits(e.typ) || g.dares() {
		return e
	}
	return g.squeeze(e, t)
}

// squeeze maps e into the bounds t, so that the result still depends on it.
func (g *generator) squeeze(e expr, t typ) expr {
	if e.isPlain() && e.typ.lo == e.typ.hi {
		return g.integer(g.sample(t))
	}
	if e.typ.unsigned && t.lo < 0 {
		e = g.cast(int64Type, e)
	}
	if t.lo >= 0 && t.lo < t.hi && g.has("min") && g.has("max") && g.chance(seldom) {
		atLeast := applied("max", anyInteger, e, g.integer(t.lo))
		return applied("min", span(t.lo, t.hi).signedLike(e.typ), atLeast, g.integer(t.hi))
	}
	width := t.hi - t.lo
	offset := t.lo
	switch {
	case e.typ.modest() && e.typ.hi-e.typ.lo <= width:
		offset -= e.typ.lo
	case e.typ.lo >= 0 && (width != maskFor(width) || g.chance(evenly)):
		e = arithmetic(e, "%", g.integer(width+1))
	case width == maskFor(width):
		e = arithmetic(e, "&", g.integer(width))
	case g.chance(evenly):
		e = arithmetic(e, "&", g.integer(maskFor(width)/2))
	default:
		e = arithmetic(g.cast(byteTypes[0], e), "%", g.integer(width+1))
	}
	switch {
	case offset > 0:
		return arithmetic(e, "+", g.integer(offset))
	case offset < 0:
		return arithmetic(e, "-", g.integer(-offset))
	}
	return e
}
