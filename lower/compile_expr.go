package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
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
	case e.Op == frontend.OpVar && !e.Var.Shared():
		return c.variable(e.Var)
	case e.Op == frontend.OpCast:
		return c.stored(e.Args[0], e.Type)
	}
	dst := c.temp(e.Type.Width())
	defer func(used int) { c.used = used }(c.used)
	c.compute(e, dst)
	c.release(e, dst)
	c.hold(holding{first: dst, typ: e.Type, expr: e})
	return dst
}

// compute emits e so that its value ends up in dst.
func (c *compiler) compute(e *frontend.Expr, dst slot) {
	switch e.Op {
	case frontend.OpVar, frontend.OpIndex, frontend.OpField: // a variable is here if a call further right may change it
		c.load(dst, c.place(e))
	case frontend.OpArray, frontend.OpRecord:
		c.aggregate(e, dst)
	case frontend.OpCall:
		c.call(e, dst)
	case frontend.OpHole:
		c.hole(e.Hole, dst)
	case frontend.OpCond, frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		c.conditional(e, dst)
	default:
		a := c.expr(e.Args[0])
		b := a
		if len(e.Args) == 2 {
			b = c.expr(e.Args[1])
			c.observeDivision(timing.Site{Kind: timing.Division, Expr: e}, e.Op, e.Args[1], a, b)
		}
		c.apply(e.Op, dst, operand{slot: a, typ: e.Args[0].Type}, operand{slot: b, typ: e.Args[len(e.Args)-1].Type}, e.At)
	}
}

// aggregate emits the literal of an array or a record.
func (c *compiler) aggregate(e *frontend.Expr, dst slot) {
	// Only a write to the whole register ends the life of what it held before.
	c.emit(instr{code: opFill, dst: dst, a: c.constant(0), n: int32(e.Type.Width())})
	c.hold(holding{first: dst, typ: e.Type})
	for i, arg := range e.Args {
		used, width := c.used, arg.Type.Width()
		if e.Op == frontend.OpRecord {
			c.move(dst, c.stored(arg, e.Type.Struct.Fields[i].Type), width)
		} else {
			c.move(dst, c.expr(arg), width)
		}
		c.used, dst = used, dst+slot(width)
	}
}

// call evaluates every argument before it sets a parameter, since an argument may call the same function.
func (c *compiler) call(e *frontend.Expr, dst slot) {
	params := e.Func.Params
	call, values := &frame{function: e.Func, result: dst, lent: map[*frontend.Var]place{}}, make([]slot, len(params))
	call.calls = append(slices.Clip(c.calls()), e)
	for i, arg := range e.Args {
		if params[i].Ref {
			call.lent[params[i]] = c.checked(c.place(arg))
		} else {
			values[i] = c.stored(arg, params[i].Type)
		}
	}
	for i, param := range params {
		if !param.Ref {
			c.move(c.variable(param), values[i], param.Type.Width())
			continue
		}
		for _, earlier := range params[:i] {
			if earlier.Ref {
				c.requireApart(call.lent[earlier], call.lent[param], e.Args[i].At)
			}
		}
	}
	c.inline(call)
}

// apply emits an operator. For a unary one, b is a.
func (c *compiler) apply(op frontend.Op, dst slot, a, b operand, at frontend.Span) {
	switch {
	case !a.typ.Scalar():
		c.emit(instr{code: opEqual, dst: dst, a: a.slot, b: b.slot, n: int32(a.typ.Width())})
		if op == frontend.OpNe {
			c.emit(instr{code: opApply, op: frontend.OpNot, dst: dst, a: dst, b: dst})
		}
	case a.typ.Kind == frontend.String && op == frontend.OpAdd:
		c.emit(instr{code: opJoin, dst: dst, a: a.slot, b: b.slot, at: at})
	default:
		c.emit(instr{code: opApply, op: op.On(a.typ, b.typ), dst: dst, a: a.slot, b: b.slot, unsigned: b.typ.Unsigned, at: at})
	}
}

// stored emits e and stores its value in type t.
func (c *compiler) stored(e *frontend.Expr, t frontend.Type) slot {
	src := c.expr(e)
	isWideSum := has64Bits(t) && (e.Op == frontend.OpAdd || e.Op == frontend.OpSub) // see Circuit.Store
	if view.Fits(e, t) && !isWideSum {
		return src
	}
	dst := c.temp(t.Width())
	c.emit(instr{code: opStore, dst: dst, a: src, n: int32(t.Width()), typ: t.Base(), unsigned: e.Type.Unsigned, at: e.At})
	c.hold(holding{first: dst, typ: t, expr: e, stored: true})
	return dst
}

// tried emits e so that a fault in it is no fault of the run. If flagged is set, as it must be if e may fault, its value is
// followed by a flag: 1 if
// there is a value, and else 0, and then the value is its type's zero. n counts the flag too.
func (c *compiler) tried(e *frontend.Expr, flagged bool) (first slot, n int) {
	c.uncut++
	c.unseen++
	defer func() { c.uncut, c.unseen = c.uncut-1, c.unseen-1 }()
	width := e.Type.Width()
	if !flagged {
		return c.expr(e), width
	}
	dst := c.temp(width + 1)
	flag := dst + slot(width)
	c.emit(instr{code: opFill, dst: dst, a: c.constant(0), n: int32(width + 1)})
	c.clear(dst, e.Type)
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
	layout := c.layouts[h.Index]
	if h.Repeated { // the same shape, over the variables of this instance
		layout = view.Of(h)
	}
	c.emit(instr{code: opHole, dst: dst, hole: c.Program.Holes[h.Index], args: c.situation(layout), at: h.At})
}

// choices emits ?{...} as a chain of tests. The first choice is what remains when all of them fail.
func (c *compiler) choices(h *frontend.Hole, dst slot) {
	pick, taken := c.temp(1), c.temp(1)
	c.emit(instr{code: opPick, dst: pick, hole: c.Program.Holes[h.Index], at: h.At})
	var ends []int
	for i, choice := range h.Choices[1:] {
		c.emit(instr{code: opApply, op: frontend.OpEq, dst: taken, a: pick, b: c.constant(int64(i + 1)), at: h.At})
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
		first, n := c.tried(e, layout.Flagged(e))
		for i, t := range e.Type.Leaves() {
			values = append(values, operand{slot: first + slot(i), typ: t})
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
