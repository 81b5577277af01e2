package emit

import (
	"fmt"

	"darn/frontend"
	"darn/lower"
)

// freeChoice writes a `*`, which is drawn again until its condition holds. v is the variable if the target is a
// whole one.
func (e *emitter) freeChoice(to target, x *frontend.Expr, v *frontend.Var) {
	where := whereOf(x)
	lo, hi := e.drawRange(x.Type, lower.Bounds(v, where))
	drawAll := func() {
		e.eachPlace(to.text, x.Type, func(place string) {
			drawn := e.draw(x.Type.Elem(), lo, hi)
			e.simple("%s = %s", place, drawn.text)
		})
	}
	if where == nil {
		drawAll()
		return
	}
	e.loopHead("", "", "")
	e.indented(func() {
		drawAll()
		e.breakIf(e.expr(where, nil))
	})
	e.line("}")
}

// drawRange returns the ends of the range to draw from: that of t, narrowed by the plain comparisons of a where.
func (e *emitter) drawRange(t frontend.Type, bounds []lower.Bound) (lo, hi value) {
	lo, hi = e.number(t.Lo), e.number(t.Hi)
	for _, b := range bounds {
		limit := e.expr(b.Limit, nil)
		switch {
		case limit.fixed && lo.fixed && hi.fixed:
			low, high := b.Narrow(lo.lo, hi.lo, limit.lo)
			lo, hi = e.number(low), e.number(high)
		case b.Upper:
			hi = e.tighter("min", hi, e.inclusive(limit, b), t, t.Hi)
		default:
			lo = e.tighter("max", lo, e.inclusive(limit, b), t, t.Lo)
		}
	}
	if e.C {
		return lo, hi
	}
	return e.as(lo, repInt64), e.as(hi, repInt64)
}

// inclusive returns the last value that a bound allows. The proof says that some value satisfies the condition,
// so this cannot overflow.
func (e *emitter) inclusive(limit value, b lower.Bound) value {
	switch {
	case b.Offset > 0:
		return e.arithmetic(frontend.OpAdd, limit, e.number(1), nil)
	case b.Offset < 0:
		return e.arithmetic(frontend.OpSub, limit, e.number(1), nil)
	}
	return limit
}

// tighter returns the min or max of one end of a range and a limit. loosest is where t has that end.
func (e *emitter) tighter(function string, end, limit value, t frontend.Type, loosest int64) value {
	stillLoosest := end.fixed && end.lo == loosest
	withinType := t.Lo <= limit.lo && limit.hi <= t.Hi
	if stillLoosest && withinType {
		return limit
	}
	if e.C {
		function = e.helper(function)
	} else {
		end, limit = e.cast(end, repInt64), e.as(limit, repInt64)
	}
	return e.named(fmt.Sprintf("%s(%s, %s)", function, end.text, limit.text), frontend.WideType)
}

// draw writes the drawing of a number from lo to hi, and returns it as a single value of t.
func (e *emitter) draw(t frontend.Type, lo, hi value) value {
	source := e.field(e.pick(e.random, e.env))
	n := e.fallible(fmt.Sprintf("%s(%s, %s, %s)", e.helper("draw"), source, lo.text, hi.text), frontend.WideType)
	n.lo, n.hi = t.Lo, t.Hi
	switch t.Kind {
	case frontend.Bool:
		n = e.infix(frontend.OpEq, n, e.number(1), t)
	case frontend.Enum:
		n.text = e.conversion(t, n.text)
	}
	return e.store(n, t)
}
