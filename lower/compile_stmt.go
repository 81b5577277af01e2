package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

func (c *compiler) stmt(s *frontend.Stmt) {
	if s == nil {
		return
	}
	defer func(used int) { c.used = used }(c.used)
	switch s.Kind {
	case frontend.Block:
		for _, inner := range s.Body {
			c.stmt(inner)
		}
	case frontend.Declare:
		c.declare(s)
		c.markInput(s)
	case frontend.Assign:
		c.assign(s.Target, s)
		c.markInput(s)
	case frontend.If:
		c.branch(s)
	case frontend.Loop:
		c.loop(s)
	case frontend.Switch:
		c.cases(s)
	case frontend.Break:
		c.frame.breaks = append(c.frame.breaks, c.jump())
	case frontend.Continue:
		c.frame.continues = append(c.frame.continues, c.jump())
	case frontend.Return:
		if s.Value != nil {
			t := c.frame.function.Result
			c.move(c.frame.result, c.stored(s.Value, t), t.Width())
		}
		c.frame.returns = append(c.frame.returns, c.jump())
	case frontend.Call:
		c.expr(s.Value)
	case frontend.Assert:
		c.assert(s)
	case frontend.Print, frontend.Observe:
		c.step(s)
	}
}

func (c *compiler) assert(s *frontend.Stmt) {
	if c.effects.Unseen(s) {
		c.unseen++
		defer func() { c.unseen-- }()
	}
	if holds := c.expr(s.Value); c.detail != NoAsserts {
		c.emit(instr{code: opAssert, a: holds, at: s.At})
	}
}

func (c *compiler) declare(s *frontend.Stmt) {
	if s.Value != nil {
		c.assign(s.Var.Read(), s)
		return
	}
	c.clear(c.variable(s.Var), s.Var.Type)
}

func (c *compiler) branch(s *frontend.Stmt) {
	skip := c.unless(timing.If, s)
	c.stmt(s.Then)
	if s.Else == nil {
		c.land(skip)
		return
	}
	end := c.jump()
	c.land(skip)
	c.stmt(s.Else)
	c.land(end)
}

// cases emits a switch as a chain of tests, with the default at its end.
func (c *compiler) cases(s *frontend.Stmt) {
	f := c.frame
	breaks := f.breaks
	f.breaks = nil
	subject, listed, equal := c.expr(s.Value), c.temp(1), c.temp(1)
	var otherwise *frontend.Stmt
	for _, arm := range s.Body {
		if arm.Default {
			otherwise = arm.Then
			continue
		}
		c.move(listed, c.constant(0), 1)
		for _, label := range arm.Args {
			c.emit(instr{code: opApply, op: frontend.OpEq, dst: equal, a: subject, b: c.expr(label)})
			c.emit(instr{code: opApply, op: frontend.OpOr, dst: listed, a: listed, b: equal})
		}
		c.observe(timing.Site{Kind: timing.Switch, Stmt: s}, listed)
		skip := c.emit(instr{code: opUnless, a: listed})
		c.stmt(arm.Then)
		f.breaks = append(f.breaks, c.jump())
		c.land(skip)
	}
	c.stmt(otherwise)
	c.land(f.breaks...)
	f.breaks = breaks
}

func (c *compiler) step(s *frontend.Stmt) {
	var args []operand
	if s.Kind == frontend.Print {
		args = []operand{} // not nil, which tells Print() from observe
	}
	for _, arg := range s.Args {
		args = append(args, operand{slot: c.expr(arg), typ: arg.Type, expr: arg})
	}
	c.emit(instr{code: opStep, args: args, at: s.At, point: c.point(s)})
	c.clearShadows()
}

// loop emits one backward jump, after everything else in the loop. Unroll relies on that.
func (c *compiler) loop(s *frontend.Stmt) {
	f := c.frame
	breaks, continues := f.breaks, f.continues
	f.breaks, f.continues = nil, nil
	c.stmt(s.Init)
	head := c.point(s)
	defer func(outer []int32) { c.enters = outer }(c.enters)
	c.enters = append(slices.Clip(c.enters), int32(c.emit(instr{code: opEnter, idle: true, at: s.At, point: head})))
	top := len(c.instrs)
	if s.Value != nil && !s.BodyFirst {
		f.breaks = append(f.breaks, c.unless(timing.Loop, s))
	}
	c.stmt(s.Then)
	c.land(f.continues...)
	c.stmt(s.Post)
	if s.BodyFirst {
		f.breaks = append(f.breaks, c.unless(timing.Loop, s))
	}
	c.emit(instr{code: opJump, target: int32(top), at: s.At, point: head})
	c.land(f.breaks...)
	f.breaks, f.continues = breaks, continues
}

// unless emits a jump that is taken if a statement's condition is false, and returns it for land.
func (c *compiler) unless(kind timing.Kind, s *frontend.Stmt) int {
	defer func(used int) { c.used = used }(c.used)
	holds := c.condition(s.Value)
	c.observe(timing.Site{Kind: kind, Stmt: s}, holds)
	counts := kind == timing.Loop && s.Value.Op != frontend.OpLit && timing.Required(c.Program)
	return c.emit(instr{code: opUnless, a: holds, counts: counts})
}

// condition emits that of an if or a loop, which may be a `*`.
func (c *compiler) condition(e *frontend.Expr) slot {
	if e.Op != frontend.OpInput {
		return c.expr(e)
	}
	input, coin := &Input{At: e.At, expr: e}, c.temp(1)
	input.add(InputPart{Type: e.Type}, coin, nil)
	c.choose(input, func() {})
	return coin
}

// assign emits an assignment or a declaration with a value. The target's indices, and their checks, come before the
// value is evaluated.
func (c *compiler) assign(target *frontend.Expr, s *frontend.Stmt) {
	op, value, at := s.Op, s.Value, s.At
	d, t := c.checked(c.place(target)), target.Type
	switch {
	case value.Op == frontend.OpInput:
		c.assignInput(target, d, value)
	case op != frontend.OpLit:
		old, dst := d.first, c.temp(1)
		if target.Op != frontend.OpVar || target.Var.Shared() { // the value may hold a call that changes it
			old = c.temp(1)
			c.load(old, d)
			c.hold(holding{first: old, typ: t, expr: target})
		}
		right := c.expr(value)
		c.observeDivision(timing.Site{Kind: timing.Division, Stmt: s}, op, value, old, right)
		c.apply(op, dst, operand{slot: old, typ: t}, operand{slot: right, typ: value.Type}, at)
		if t.Kind == frontend.Int {
			c.emit(instr{code: opStore, dst: dst, a: dst, n: 1, typ: t, unsigned: value.Type.Unsigned, at: at})
		}
		c.write(d, dst)
	default:
		c.write(d, c.stored(value, t))
	}
}

func (c *compiler) assignInput(target *frontend.Expr, d place, value *frontend.Expr) {
	input, scratch := &Input{At: value.At, expr: value}, c.temp(target.Type.Width())
	if len(value.Args) > 0 {
		input.Where = value.Args[0]
	}
	input.add(InputPart{Name: value.Name, Variable: target.String(), Type: target.Type}, scratch, target.Var)
	input.bounds = Bounds(target.Var, input.Where)
	for _, b := range input.bounds {
		c.unobserved(func() { input.limits = append(input.limits, c.expr(b.Limit)) })
	}
	c.choose(input, func() { c.write(d, scratch) })
}

// choose emits an input. place copies the values to where the where condition reads them.
func (c *compiler) choose(input *Input, place func()) {
	input.calls = c.calls()
	c.emit(instr{code: opChoose, input: input, at: input.At})
	place()
	accept := instr{code: opAccept, a: c.constant(1), at: input.At}
	if input.Where != nil {
		c.uncut++
		accept.a, accept.at = c.expr(input.Where), input.Where.At
		c.uncut--
	}
	c.emit(accept)
}
