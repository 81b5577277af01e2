package lower

import (
	"darn/frontend"
	"darn/internal/view"
)

// Limits on compiled code, which inlining could otherwise make exponentially large.
const (
	maxInstrs = 300_000
	maxSlots  = 1 << 20
)

type compiler struct {
	*Code
	meter     *Meter
	constants map[int64]slot
	temps     []slot // a stack of scratch slots, of which used are taken
	used      int
	frame     *frame
	params    map[*frontend.Expr]slot // inside a mixed atom, its parts that lie on one trace
	termIndex map[string]int
}

// A frame is an inlined call. Its lists hold the jumps that still need their target.
type frame struct {
	function                   *frontend.Func
	result                     slot
	returns, breaks, continues []int
}

// A Detail says what states must keep apart, beyond what decides the specs and the faults.
type Detail uint8

// The details.
const (
	Least        Detail = iota
	Printed             // labels hold what is printed and returned
	AllVariables        // labels hold every variable that a spec could read
	AllStrings          // every string is built, so that Code.LongestString knows it
)

// Compile turns a program into flat code.
func Compile(m *Meter, p *frontend.Program, detail Detail) *Code {
	c := &compiler{
		Code: &Code{
			Program: p, slots: map[*frontend.Var]slot{}, textID: map[string]int64{},
			Columns: make([][]*frontend.Expr, len(p.Holes)),
		},
		meter: m, constants: map[int64]slot{}, termIndex: map[string]int{},
	}
	for _, text := range p.Strings {
		c.Intern(text)
	}
	for _, h := range p.Holes {
		layout := view.Of(h)
		c.layouts, c.Columns[h.Index] = append(c.layouts, layout), layout.Columns
	}
	for _, s := range p.Globals {
		c.stmt(s)
	}
	c.entry(p.Entry)
	for _, spec := range p.Specs {
		c.spec(spec)
	}
	if c.detail = detail; detail == AllVariables {
		c.showAll()
	} else if detail == Printed {
		c.show(p.Printed, p.Result)
	}
	c.findLive(m)
	return c.Code
}

func (c *compiler) entry(f *frontend.Func) {
	if len(f.Params) > 0 || f.Where != nil {
		input := &Input{At: f.At, Where: f.Where}
		for _, v := range f.Params {
			input.add(InputPart{Name: v.Name, Variable: v.Name, Type: v.Type}, c.variable(v), v)
		}
		c.choose(input, func() {})
	}
	result := c.temp(1)
	c.inline(f, result)
	if v := c.Program.Result; v != nil {
		c.move(c.variable(v), result, 1)
	}
	c.move(c.variable(c.Program.Halted), c.constant(1), 1)
	c.variable(c.Program.Printed)
	c.emit(instr{code: opHalt, at: f.At.Source.Span(f.At.End-1, f.At.End)})
}

func (c *compiler) inline(f *frontend.Func, result slot) {
	outer := c.frame
	c.frame = &frame{function: f, result: result}
	c.move(result, c.constant(f.Result.Zero()), 1)
	c.stmt(f.Body)
	c.land(c.frame.returns...)
	c.frame = outer
}

func (c *compiler) emit(in instr) int {
	if c.meter.Tick(); len(c.instrs) == maxInstrs {
		c.meter.Abort(c.Program.Entry.At.Errorf("with its calls inlined, the program has more than %d operations", maxInstrs))
	}
	c.instrs = append(c.instrs, in)
	return len(c.instrs) - 1
}

// land points jumps at the next instruction.
func (c *compiler) land(jumps ...int) {
	for _, pc := range jumps {
		c.instrs[pc].target = int32(len(c.instrs))
	}
}

func (c *compiler) jump() int { return c.emit(instr{code: opJump}) }

func (c *compiler) move(dst, src slot, n int) {
	c.emit(instr{code: opMove, dst: dst, a: src, n: int32(n)})
}

func (c *compiler) allocate(n int, value int64, v *frontend.Var) slot {
	first := slot(len(c.memory))
	if len(c.memory)+n > maxSlots {
		c.meter.Abort(c.Program.Entry.At.Errorf("the program's variables hold more than %d values", maxSlots))
	}
	for range n {
		c.memory, c.owner = append(c.memory, value), append(c.owner, int32(len(c.registers)))
	}
	c.registers = append(c.registers, register{first, int32(n), v})
	return first
}

func (c *compiler) variable(v *frontend.Var) slot {
	if _, ok := c.slots[v]; !ok {
		c.slots[v] = c.allocate(v.Type.Width(), v.Type.Zero(), v)
	}
	return c.slots[v]
}

func (c *compiler) constant(value int64) slot {
	if _, ok := c.constants[value]; !ok {
		c.constants[value] = slot(len(c.memory))
		c.memory, c.owner = append(c.memory, value), append(c.owner, -1)
	}
	return c.constants[value]
}

// temp returns scratch space for n values, which lasts until c.used is set back.
func (c *compiler) temp(n int) slot {
	if n > 1 {
		return c.allocate(n, 0, nil)
	}
	if c.used == len(c.temps) {
		c.temps = append(c.temps, c.allocate(1, 0, nil))
	}
	c.used++
	return c.temps[c.used-1]
}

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
		if s.Value == nil {
			c.emit(instr{code: opFill, dst: c.variable(s.Var), a: c.constant(s.Var.Type.Zero()), n: int32(s.Var.Type.Width())})
		} else {
			c.assign(s.Var.Read(), frontend.OpLit, s.Value, s.At)
		}
	case frontend.Assign:
		c.assign(s.Target, s.Op, s.Value, s.At)
	case frontend.If:
		skip := c.unless(s.Value)
		c.stmt(s.Then)
		if s.Else != nil {
			end := c.jump()
			c.land(skip)
			c.stmt(s.Else)
			skip = end
		}
		c.land(skip)
	case frontend.Loop:
		c.loop(s)
	case frontend.Break:
		c.frame.breaks = append(c.frame.breaks, c.jump())
	case frontend.Continue:
		c.frame.continues = append(c.frame.continues, c.jump())
	case frontend.Return:
		if s.Value != nil {
			c.move(c.frame.result, c.stored(s.Value, c.frame.function.Result), 1)
		}
		c.frame.returns = append(c.frame.returns, c.jump())
	case frontend.Call:
		c.expr(s.Value)
	case frontend.Assert:
		c.emit(instr{code: opAssert, a: c.expr(s.Value), at: s.At})
	case frontend.Print, frontend.Observe:
		var args []operand
		if s.Kind == frontend.Print {
			args = []operand{}
		}
		for _, arg := range s.Args {
			args = append(args, operand{c.expr(arg), arg.Type, arg})
		}
		c.emit(instr{code: opStep, args: args, at: s.At})
	}
}

// loop emits one backward jump, after everything else in the loop. Unroll relies on that.
func (c *compiler) loop(s *frontend.Stmt) {
	f := c.frame
	breaks, continues := f.breaks, f.continues
	f.breaks, f.continues = nil, nil
	c.stmt(s.Init)
	top := len(c.instrs)
	if s.Value != nil {
		f.breaks = append(f.breaks, c.unless(s.Value))
	}
	c.stmt(s.Then)
	c.land(f.continues...)
	c.stmt(s.Post)
	c.emit(instr{code: opJump, target: int32(top), at: s.At})
	c.land(f.breaks...)
	f.breaks, f.continues = breaks, continues
}

func (c *compiler) unless(condition *frontend.Expr) int {
	defer func(used int) { c.used = used }(c.used)
	if condition.Op != frontend.OpInput {
		return c.emit(instr{code: opUnless, a: c.expr(condition)})
	}
	input, coin := &Input{At: condition.At}, c.temp(1)
	input.add(InputPart{Type: condition.Type}, coin, nil)
	c.choose(input, func() {})
	return c.emit(instr{code: opUnless, a: coin})
}

func (c *compiler) assign(target *frontend.Expr, op frontend.Op, value *frontend.Expr, at frontend.Span) {
	v, t := target.Root(), target.Type
	base := c.variable(v)
	old := func() slot { return c.expr(target) }
	write := func(src slot) { c.move(base, src, t.Width()) }
	if target.Op == frontend.OpIndex {
		index, n := c.expr(target.Args[1]), int32(v.Type.Len)
		old = func() slot {
			dst := c.temp(1)
			c.emit(instr{code: opLoad, dst: dst, a: base, b: index, n: n, at: target.At})
			return dst
		}
		write = func(src slot) { c.emit(instr{code: opPut, dst: base, a: src, b: index, n: n, at: target.At}) }
		old() // the index is checked before the value is evaluated
	}
	switch {
	case value.Op == frontend.OpInput:
		input, scratch := &Input{At: value.At}, c.temp(t.Width())
		if len(value.Args) > 0 {
			input.Where = value.Args[0]
		}
		input.add(InputPart{Name: value.Name, Variable: target.String(), Type: t}, scratch, target.Var)
		input.bounds = Bounds(target.Var, input.Where)
		for _, b := range input.bounds {
			input.limits = append(input.limits, c.expr(b.Limit))
		}
		c.choose(input, func() { write(scratch) })
	case op != frontend.OpLit:
		a := old()
		b := c.expr(value)
		dst := c.temp(1)
		c.apply(op, t, dst, a, b, at)
		if t.Kind == frontend.Int {
			c.emit(instr{code: opStore, dst: dst, a: dst, n: 1, typ: t, at: at})
		}
		write(dst)
	default:
		write(c.stored(value, t))
	}
}

// choose emits an input. place copies the values to where the where condition reads them.
func (c *compiler) choose(input *Input, place func()) {
	c.emit(instr{code: opChoose, input: input, at: input.At})
	place()
	accept := instr{code: opAccept, a: c.constant(1), at: input.At}
	if input.Where != nil {
		accept.a, accept.at = c.expr(input.Where), input.Where.At
	}
	c.emit(accept)
}
