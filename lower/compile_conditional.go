package lower

import (
	"darn/frontend"
	"darn/internal/timing"
)

// conditional emits ?:, &&, || or ->.
func (c *compiler) conditional(e *frontend.Expr, dst slot) {
	condition := c.expr(e.Args[0])
	switch {
	case e.Eager && c.unseen == 0:
		c.eagerly(e, condition, dst)
	case !c.observes():
		c.lazily(e, condition, dst)
	case len(c.Program.Holes) > 0 && c.effects.MaySelect(e):
		// The fillings decide whether this is a branch or a selection, so nothing in it is sure to be observed.
		c.unobserved(func() { c.lazily(e, condition, dst) })
		c.selection(dst, condition, dst, dst, e.Type) // changes nothing, but shows that the result depends on the condition
	default:
		c.observe(timing.Site{Kind: timing.Conditional, Expr: e}, condition)
		c.lazily(e, condition, dst)
	}
}

// eagerly evaluates all the later operands of a conditional.
func (c *compiler) eagerly(e *frontend.Expr, condition, dst slot) {
	second := c.expr(e.Args[1])
	if e.Op == frontend.OpCond {
		c.selection(dst, condition, second, c.expr(e.Args[2]), e.Type)
	} else {
		c.emit(instr{code: opApply, op: e.Op, dst: dst, a: condition, b: second, at: e.At})
	}
}

func (c *compiler) selection(dst, condition, then, otherwise slot, t frontend.Type) {
	c.emit(instr{code: opSelect, dst: dst, when: condition, a: then, b: otherwise, n: int32(t.Width())})
}

// lazily evaluates only the operand that the condition calls for.
func (c *compiler) lazily(e *frontend.Expr, condition, dst slot) {
	operand := func(i int) func() { return func() { c.move(dst, c.expr(e.Args[i]), e.Type.Width()) } }
	yes := func() { c.move(dst, c.constant(1), 1) }
	no := func() { c.move(dst, c.constant(0), 1) }
	switch {
	case e.Op == frontend.OpCond:
		c.either(condition, operand(1), operand(2))
	case isLeaf(e.Args[1]): // nothing to skip
		c.eagerly(e, condition, dst)
	case e.Op == frontend.OpAnd:
		c.either(condition, operand(1), no)
	case e.Op == frontend.OpOr:
		c.either(condition, yes, operand(1))
	default:
		c.either(condition, operand(1), yes)
	}
}

// either emits two pieces of code, of which a condition selects one.
func (c *compiler) either(condition slot, then, otherwise func()) {
	skip := c.emit(instr{code: opUnless, a: condition})
	then()
	end := c.jump()
	c.land(skip)
	otherwise()
	c.land(end)
}

func isLeaf(e *frontend.Expr) bool { return e.Op == frontend.OpVar || e.Op == frontend.OpLit }
