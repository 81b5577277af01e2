package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/view"
)

// expr emits e and returns the slots that hold its value, which nothing later in the statement changes.
func (c *compiler) expr(e *frontend.Expr) slot {
	if param, ok := c.params[e]; ok {
		if MayFault(e) {
			c.emit(instr{code: opAssert, a: param + slot(e.Type.Width()), at: e.At}) // its flag
		}
		return param
	}
	switch {
	case e.Op == frontend.OpLit && e.Type.Kind == frontend.String:
		return c.constant(c.Intern(e.Text))
	case e.Op == frontend.OpLit:
		return c.constant(e.Value)
	case e.Op == frontend.OpVar && !e.Var.Global:
		return c.variable(e.Var)
	case e.Op == frontend.OpCast:
		return c.stored(e.Args[0], e.Type)
	}
	dst := c.temp(e.Type.Width())
	defer func(used int) { c.used = used }(c.used)
	c.compute(e, dst)
	return dst
}

// compute emits e so that its value ends up in dst.
func (c *compiler) compute(e *frontend.Expr, dst slot) {
	switch e.Op {
	case frontend.OpVar: // a global, which a call further right may change
		c.move(dst, c.variable(e.Var), e.Type.Width())
	case frontend.OpIndex:
		c.element(e, dst)
	case frontend.OpArray:
		c.array(e, dst)
	case frontend.OpCall:
		c.call(e, dst)
	case frontend.OpHole:
		c.hole(e.Hole, dst)
	case frontend.OpCond:
		then := func() { c.move(dst, c.expr(e.Args[1]), e.Type.Width()) }
		otherwise := func() { c.move(dst, c.expr(e.Args[2]), e.Type.Width()) }
		c.either(c.expr(e.Args[0]), then, otherwise)
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		c.shortCircuit(e, dst)
	default:
		a := c.expr(e.Args[0])
		b := a
		if len(e.Args) == 2 {
			b = c.expr(e.Args[1])
		}
		c.apply(e.Op, e.Args[0].Type, dst, a, b, e.At)
	}
}

func (c *compiler) element(e *frontend.Expr, dst slot) {
	array := e.Args[0]
	var base slot
	if _, isParam := c.params[array]; array.Op == frontend.OpVar && !isParam {
		base = c.variable(array.Var) // not a copy: the element is read after the index is evaluated
	} else {
		base = c.expr(array)
	}
	c.emit(instr{code: opLoad, dst: dst, a: base, b: c.expr(e.Args[1]), n: int32(array.Type.Len), at: e.At})
}

func (c *compiler) array(e *frontend.Expr, dst slot) {
	// Only a write to the whole register ends the life of what it held before.
	c.emit(instr{code: opFill, dst: dst, a: c.constant(0), n: int32(len(e.Args))})
	for i, arg := range e.Args {
		used := c.used
		c.move(dst+slot(i), c.expr(arg), 1)
		c.used = used
	}
}

// call evaluates every argument before it sets a parameter, since an argument may call the same function.
func (c *compiler) call(e *frontend.Expr, dst slot) {
	var args []slot
	for i, arg := range e.Args {
		args = append(args, c.stored(arg, e.Func.Params[i].Type))
	}
	for i, param := range e.Func.Params {
		c.move(c.variable(param), args[i], param.Type.Width())
	}
	c.inline(e.Func, dst)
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

// shortCircuit emits &&, || or ->, whose right side is evaluated only if the left does not decide.
func (c *compiler) shortCircuit(e *frontend.Expr, dst slot) {
	left := c.expr(e.Args[0])
	right := func() { c.move(dst, c.expr(e.Args[1]), e.Type.Width()) }
	yes := func() { c.move(dst, c.constant(1), 1) }
	no := func() { c.move(dst, c.constant(0), 1) }
	switch {
	case isLeaf(e.Args[1]): // nothing to skip
		c.apply(e.Op, e.Type, dst, left, c.expr(e.Args[1]), e.At)
	case e.Op == frontend.OpAnd:
		c.either(left, right, no)
	case e.Op == frontend.OpOr:
		c.either(left, yes, right)
	default:
		c.either(left, right, yes)
	}
}

func isLeaf(e *frontend.Expr) bool { return e.Op == frontend.OpVar || e.Op == frontend.OpLit }

// apply emits an operator on operands of type t.
func (c *compiler) apply(op frontend.Op, t frontend.Type, dst, a, b slot, at frontend.Span) {
	switch {
	case t.Len > 0:
		c.emit(instr{code: opEqual, dst: dst, a: a, b: b, n: int32(t.Len)})
		if op == frontend.OpNe {
			c.emit(instr{code: opApply, op: frontend.OpNot, dst: dst, a: dst, b: dst})
		}
	case t.Kind == frontend.String && op == frontend.OpAdd:
		c.emit(instr{code: opJoin, dst: dst, a: a, b: b, at: at})
	default:
		c.emit(instr{code: opApply, op: op, dst: dst, a: a, b: b, at: at})
	}
}

// stored emits e and stores its value in type t.
func (c *compiler) stored(e *frontend.Expr, t frontend.Type) slot {
	src := c.expr(e)
	if view.Fits(e, t) {
		return src
	}
	dst := c.temp(t.Width())
	c.emit(instr{code: opStore, dst: dst, a: src, n: int32(t.Width()), typ: t.Elem(), at: e.At})
	return dst
}

// tried emits e so that a fault in it is no fault of the run. If e may fault, its value is followed by a flag: 1 if
// there is a value, and else 0, and then the value is its type's zero. n counts the flag too.
func (c *compiler) tried(e *frontend.Expr) (first slot, n int) {
	width := e.Type.Width()
	if !MayFault(e) {
		return c.expr(e), width
	}
	dst := c.temp(width + 1)
	flag := dst + slot(width)
	c.emit(instr{code: opFill, dst: dst, a: c.constant(e.Type.Zero()), n: int32(width + 1)})
	c.move(flag, c.constant(0), 1)
	try := c.emit(instr{code: opTry, dst: dst, n: int32(width + 1)})
	c.move(dst, c.expr(e), width)
	c.move(flag, c.constant(1), 1)
	c.emit(instr{code: opTried})
	c.land(try)
	return dst, width + 1
}

func (c *compiler) hole(h *frontend.Hole, dst slot) {
	if h.Choices != nil {
		c.choices(h, dst)
		return
	}
	c.emit(instr{code: opHole, dst: dst, hole: h, args: c.situation(c.layouts[h.Index]), at: h.At})
}

// choices emits ?{...} as a chain of tests. The first choice is what remains when all of them fail.
func (c *compiler) choices(h *frontend.Hole, dst slot) {
	pick, taken := c.temp(1), c.temp(1)
	c.emit(instr{code: opPick, dst: pick, hole: h, at: h.At})
	var ends []int
	for i, choice := range h.Choices[1:] {
		c.apply(frontend.OpEq, frontend.WideType, taken, pick, c.constant(int64(i+1)), h.At)
		skip := c.emit(instr{code: opUnless, a: taken})
		c.move(dst, c.expr(choice), h.Type.Width())
		ends = append(ends, c.jump())
		c.land(skip)
	}
	c.move(dst, c.expr(h.Choices[0]), h.Type.Width())
	c.land(ends...)
}

// situation emits a hole's view and intended expression, and lists their slots as the layout says.
func (c *compiler) situation(layout *view.Layout) []operand {
	evaluate := func(e *frontend.Expr) (values, flag []operand) {
		first, n := c.tried(e)
		for i := range e.Type.Width() {
			values = append(values, operand{slot: first + slot(i), typ: e.Type.Elem()})
		}
		if n > len(values) {
			flag = []operand{{slot: first + slot(n-1), typ: frontend.BoolType}}
		}
		return values, flag
	}
	var columns, flags []operand
	for _, item := range layout.Items {
		values, flag := evaluate(item)
		columns, flags = append(columns, values...), append(flags, flag...)
	}
	if layout.Intent == nil {
		return slices.Concat(columns, flags)
	}
	intended, flag := evaluate(layout.Intent)
	return slices.Concat(columns, flags, flag, intended)
}

// MayFault reports whether, by its shape alone, evaluating e could be a fault.
func MayFault(e *frontend.Expr) bool { return view.MayFault(e) }
