package emit

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// freeChoice writes a `*`, which is drawn again until its condition holds. v is the variable if the target is a
// whole one.
func (e *emitter) freeChoice(to target, x *frontend.Expr, v *frontend.Var) {
	where := whereOf(x)
	bounds := boundsOf(v, where)
	drawAll := func() {
		e.eachLeaf(to.value, everyType, func(leaf value) { e.simple("%s = %s", leaf.text, e.draw(leaf.typ, bounds).text) })
	}
	if where != nil {
		var holds value
		attempt := e.inner(func() {
			drawAll()
			holds = e.observed(where)
		})
		if !holds.fixed {
			e.notCovered(conditionedDraws, x.At)
			e.loopHead("", "", "")
			e.out.WriteString(attempt)
			e.indented(func() { e.breakIf(holds) })
			e.line("}")
			return
		}
	}
	drawAll()
}

// boundsOf returns the bounds that a where sets on a variable, in the order of the variable's own type.
func boundsOf(v *frontend.Var, where *frontend.Expr) []lower.Bound {
	return slices.DeleteFunc(lower.Bounds(v, where), func(b lower.Bound) bool { return b.Unsigned != v.Type.Unsigned })
}

// drawRange returns the ends of the range to draw from: that of t, narrowed by the plain comparisons of a where.
func (e *emitter) drawRange(t frontend.Type, bounds []lower.Bound) (lo, hi value) {
	lo, hi = e.number(t.Lo), e.number(t.Hi)
	if t.Unsigned {
		lo, hi = e.unsignedNumber(0), e.unsignedNumber(-1)
	}
	secret := slices.ContainsFunc(bounds, func(b lower.Bound) bool { return e.secrets.Has(b.Limit) })
	for _, b := range bounds {
		// The proof says that some value satisfies the condition, so the offset cannot overflow.
		last := e.expr(b.Limit, nil)
		if b.Offset > 0 {
			last = e.binary(frontend.OpAdd, last, e.number(1), nil, t.Unsigned)
		} else if b.Offset < 0 {
			last = e.binary(frontend.OpSub, last, e.number(1), nil, t.Unsigned)
		}
		if b.Upper {
			hi = e.extremum(frontend.OpMin, last, hi, t.Unsigned, secret)
		} else {
			lo = e.extremum(frontend.OpMax, last, lo, t.Unsigned, secret)
		}
	}
	return e.store(lo, frontend.Int64Type), e.store(hi, frontend.Int64Type)
}

// drawHelper returns the word for the helper that draws from a range.
func (e *emitter) drawHelper(lo, hi value) string {
	last := hi.lo - lo.lo
	if isPowerOfTwo := lo.fixed && hi.fixed && last&(last+1) == 0; isPowerOfTwo && e.isConstantTime() {
		return "ct_draw_bits"
	}
	return variant("draw", e.isConstantTime())
}

// draw writes the drawing of a single value of t within some bounds, and returns it.
func (e *emitter) draw(t frontend.Type, bounds []lower.Bound) value {
	lo, hi := e.drawRange(t, bounds)
	source := e.field(e.pick(e.random, e.env))
	if e.C && e.stepping { // the state has a copy
		source = "&" + source
	}
	n := e.fallible(fmt.Sprintf("%s(%s, %s, %s)", e.helper(e.drawHelper(lo, hi)), source, lo.text, hi.text), frontend.WideType)
	n.lo, n.hi = t.Lo, t.Hi
	switch {
	case t.Kind == frontend.Bool && e.isConstantTime():
		n = e.secretCompare(frontend.OpEq, n, e.number(1), false)
	case t.Kind == frontend.Bool:
		n = e.infix(frontend.OpEq, n, e.number(1), t)
	case t.Kind == frontend.Enum:
		n.text = e.conversion(t, n.text)
	}
	return e.store(n, t)
}
