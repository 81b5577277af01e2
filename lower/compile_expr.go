package lower

import (
	"slices"

	"darn/frontend"
)

// expr emits e and returns the slots that hold its value, which nothing later in the statement changes.
func (c *compiler) expr(e *frontend.Expr) slot {
	if param, ok := c.params[e]; ok {
		if MayFault(e) {
			c.emit(instr{code: opDefined, a: param, at: e.At})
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

func (c *compiler) compute(e *frontend.Expr, dst slot) {
	into := func(part *frontend.Expr) { c.move(dst, c.expr(part), e.Type.Width()) }
	choose := func(condition slot, then, otherwise func()) {
		skip := c.emit(instr{code: opUnless, a: condition})
		then()
		end := c.jump()
		c.land(skip)
		otherwise()
		c.land(end)
	}
	switch e.Op {
	case frontend.OpVar: // a global, which a call further right may change
		c.move(dst, c.variable(e.Var), e.Type.Width())
	case frontend.OpIndex:
		array := e.Args[0]
		var base slot
		if _, isParam := c.params[array]; array.Op == frontend.OpVar && !isParam {
			base = c.variable(array.Var)
		} else {
			base = c.expr(array)
		}
		c.emit(instr{code: opLoad, dst: dst, a: base, b: c.expr(e.Args[1]), n: int32(array.Type.Len), at: e.At})
	case frontend.OpArray:
		c.emit(instr{code: opFill, dst: dst, a: c.constant(0), n: int32(len(e.Args))})
		for i, arg := range e.Args {
			used := c.used
			c.move(dst+slot(i), c.expr(arg), 1)
			c.used = used
		}
	case frontend.OpCall:
		var args []slot
		for i, arg := range e.Args {
			args = append(args, c.stored(arg, e.Func.Params[i].Type))
		}
		for i, param := range e.Func.Params {
			c.move(c.variable(param), args[i], param.Type.Width())
		}
		c.inline(e.Func, dst)
	case frontend.OpHole:
		c.hole(e.Hole, dst)
	case frontend.OpCond:
		choose(c.expr(e.Args[0]), func() { into(e.Args[1]) }, func() { into(e.Args[2]) })
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		decided := func(value int64) func() { return func() { c.move(dst, c.constant(value), 1) } }
		first, second := c.expr(e.Args[0]), func() { into(e.Args[1]) }
		switch {
		case isLeaf(e.Args[1]):
			c.apply(e.Op, e.Type, dst, first, c.expr(e.Args[1]), e.At)
		case e.Op == frontend.OpAnd:
			choose(first, second, decided(0))
		case e.Op == frontend.OpOr:
			choose(first, decided(1), second)
		default:
			choose(first, second, decided(1))
		}
	default:
		a := c.expr(e.Args[0])
		b := a
		if len(e.Args) == 2 {
			b = c.expr(e.Args[1])
		}
		c.apply(e.Op, e.Args[0].Type, dst, a, b, e.At)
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
	if fits(e, t) {
		return src
	}
	dst := c.temp(t.Width())
	c.emit(instr{code: opStore, dst: dst, a: src, n: int32(t.Width()), typ: t.Elem(), at: e.At})
	return dst
}

// fits reports whether storing e in type t surely leaves it as it is.
func fits(e *frontend.Expr, t frontend.Type) bool {
	switch {
	case t.Kind != frontend.Int:
		return true
	case e.Op == frontend.OpLit:
		return t.Lo <= e.Value && e.Value <= t.Hi
	case e.Op == frontend.OpHole: // a filling need not have the hole's type
		return false
	case e.Op == frontend.OpCond:
		return fits(e.Args[1], t) && fits(e.Args[2], t)
	case e.Op == frontend.OpArray:
		return !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !fits(arg, t) })
	}
	return t.Lo <= e.Type.Lo && e.Type.Hi <= t.Hi
}

// tried emits e so that a fault in it makes its value Undefined.
func (c *compiler) tried(e *frontend.Expr) slot {
	if !MayFault(e) {
		return c.expr(e)
	}
	n := e.Type.Width()
	dst := c.temp(n)
	try := c.emit(instr{code: opTry, dst: dst, n: int32(n)})
	c.move(dst, c.expr(e), n)
	c.emit(instr{code: opTried})
	c.land(try)
	return dst
}

func (c *compiler) hole(h *frontend.Hole, dst slot) {
	if h.Choices != nil {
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
		return
	}
	var args []operand
	for _, item := range viewItems(h) {
		first := c.tried(item)
		for i := range item.Type.Width() {
			args = append(args, operand{slot: first + slot(i), typ: item.Type.Elem()})
		}
	}
	if e := h.Intended; e != nil {
		if h.Stored && h.Type.Wraps {
			e = &frontend.Expr{Op: frontend.OpCast, Type: h.Type, Args: []*frontend.Expr{e}, At: e.At}
		}
		args = append(args, operand{slot: c.tried(e), typ: h.Type})
	}
	c.emit(instr{code: opHole, dst: dst, hole: h, args: args, at: h.At})
}

// viewItems returns a hole's view, and after it the calls in the intended expression that read only the
// view. Those tell a filling nothing new, but let it use them.
func viewItems(h *frontend.Hole) []*frontend.Expr {
	items := slices.Clone(h.View)
	if len(items) > 0 {
		h.Intended.Walk(func(e *frontend.Expr) {
			if e.Op == frontend.OpCall && h.Sees(e) && !slices.ContainsFunc(items, e.Same) {
				items = append(items, e)
			}
		})
	}
	return items
}

// elements returns e[0], e[1], ... for an array, and otherwise just e.
func elements(e *frontend.Expr) []*frontend.Expr {
	if e.Type.Len == 0 {
		return []*frontend.Expr{e}
	}
	list := make([]*frontend.Expr, e.Type.Len)
	for i := range list {
		index := &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: int64(i)}
		list[i] = &frontend.Expr{Op: frontend.OpIndex, Type: e.Type.Elem(), Args: []*frontend.Expr{e, index}, At: e.At}
	}
	return list
}

// MayFault reports whether, by its shape alone, evaluating e could be a fault.
func MayFault(e *frontend.Expr) bool { return riskyItself(e) || slices.ContainsFunc(e.Args, MayFault) }

func riskyItself(e *frontend.Expr) bool {
	literal := func(lo, hi int64) bool {
		return e.Args[1].Op == frontend.OpLit && lo <= e.Args[1].Value && e.Args[1].Value <= hi
	}
	switch e.Op {
	case frontend.OpCall, frontend.OpHole:
		return true
	case frontend.OpDiv, frontend.OpRem:
		return e.Args[1].Op != frontend.OpLit || e.Args[1].Value == 0
	case frontend.OpShl, frontend.OpShr:
		return !literal(0, 63)
	case frontend.OpIndex:
		return !literal(0, int64(e.Args[0].Type.Len-1))
	case frontend.OpCast:
		return !e.Type.Wraps && !fits(e.Args[0], e.Type)
	}
	return false
}
