package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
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
	zeros     map[frontend.Type]slot // of records
	temps     []slot                 // a stack of scratch slots, of which used are taken
	used      int
	frame     *frame
	params    map[*frontend.Expr]slot // inside a mixed atom, its parts that lie on one trace
	termIndex map[string]int
	uncut     int // above 0 in a where condition and in an expression that is tried, where no leg can end

	timed    bool // sites are marked
	unseen   int  // above 0 in what constant_time does not observe
	passages int  // of sites so far
	effects  timing.Effects
	facts    []fact
	enters   []int32 // of the loops around the instruction being emitted
}

// A frame is an inlined call. Its lists hold the jumps that still need their target.
type frame struct {
	function                   *frontend.Func
	calls                      []*frontend.Expr // that lead to it
	result                     slot
	lent                       map[*frontend.Var]place // what each ref parameter stands for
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
	NoAsserts           // as Least, but a false assert is no fault, so that a run with any values in its holes goes on
	Untimed             // as Least, but constant_time counts as met
)

// Compile turns a program into flat code.
func Compile(m *Meter, p *frontend.Program, detail Detail) *Code {
	c := compileProgram(m, p, detail, nil)
	if c.timed && c.planTimings() {
		c = compileProgram(m, p, detail, c.Timings)
	}
	for i, spec := range p.Specs {
		switch timed := slices.IndexFunc(c.Timings, func(t *Timing) bool { return t.Spec == i }); {
		case timed >= 0:
			c.timingSpec(c.Timings[timed])
		case timing.IsPolicy(spec):
			c.timingSpec(&Timing{Spec: i})
		default:
			c.spec(spec)
		}
	}
	switch detail {
	case AllVariables:
		c.showAll()
	case Printed:
		c.show(p.Printed, p.Result)
	}
	c.findLive(m)
	return c.Code
}

// compileProgram compiles all but the specs. The suspect sites of some timings write their shadows.
func compileProgram(m *Meter, p *frontend.Program, detail Detail, timings []*Timing) *compiler {
	c := &compiler{
		Code: &Code{
			Program: p, slots: map[*frontend.Var]slot{}, textID: map[string]int64{}, notations: map[frontend.Type][]piece{},
			Columns: make([][]*frontend.Expr, len(p.Holes)), Timings: timings,
		},
		meter: m, constants: map[int64]slot{}, zeros: map[frontend.Type]slot{}, termIndex: map[string]int{},
	}
	c.detail, c.timed = detail, detail != Untimed && timing.Required(p)
	if c.timed {
		c.facts = factsOf(p)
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
	return c
}

func (c *compiler) entry(f *frontend.Func) {
	if len(f.Params) > 0 || f.Where != nil {
		input := &Input{At: f.At, Where: f.Where}
		for _, v := range f.Params {
			input.add(InputPart{Name: v.Name, Variable: v.Name, Type: v.Type}, c.variable(v), v)
		}
		c.choose(input, func() {})
		c.instrs[len(c.instrs)-1].point = c.point(f.Body)
	}
	result := c.temp(f.Result.Width())
	c.inline(&frame{function: f, result: result})
	if v := c.Program.Result; v != nil {
		c.move(c.variable(v), result, v.Type.Width())
	}
	c.move(c.variable(c.Program.Halted), c.constant(1), 1)
	c.variable(c.Program.Printed)
	c.emit(instr{code: opHalt, at: f.At.Source.Span(f.At.End-1, f.At.End)})
}

func (c *compiler) inline(call *frame) {
	outer := c.frame
	c.frame = call
	c.clear(call.result, call.function.Result)
	c.hold(holding{first: call.result, typ: call.function.Result, zero: true})
	c.stmt(call.function.Body)
	c.land(c.frame.returns...)
	c.frame = outer
}

func (c *compiler) emit(in instr) int {
	c.meter.Tick()
	if len(c.instrs) == maxInstrs {
		c.meter.Abort(c.Program.Entry.At.Errorf("with its calls inlined, the program has more than %d operations", maxInstrs))
	}
	if len(c.instrs) == cap(c.instrs) {
		c.instrs = slices.Grow(c.instrs, len(c.instrs)) // append adds only a quarter, and so copies four times as much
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

// operate emits an operator that cannot fault, and returns the scratch slot of its result.
func (c *compiler) operate(op frontend.Op, x, y slot) slot {
	dst := c.temp(1)
	c.emit(instr{code: opApply, op: op, dst: dst, a: x, b: y})
	return dst
}

// clear sets slots to the zero of a type.
func (c *compiler) clear(dst slot, t frontend.Type) {
	if t.Kind != frontend.Record {
		c.emit(instr{code: opFill, dst: dst, a: c.constant(t.Zero()), n: int32(t.Width())})
		return
	}
	if _, ok := c.zeros[t]; !ok {
		c.zeros[t] = c.grow(zeroOf(t), noRegister)
	}
	c.move(dst, c.zeros[t], t.Width())
}

func zeroOf(t frontend.Type) (values []int64) {
	for _, leaf := range t.Leaves() {
		values = append(values, leaf.Zero())
	}
	return values
}

// grow adds slots with some first values.
func (c *compiler) grow(values []int64, owner int32) slot {
	first := slot(len(c.memory))
	if len(c.memory)+len(values) > maxSlots {
		c.meter.Abort(c.Program.Entry.At.Errorf("the program's variables hold more than %d values", maxSlots))
	}
	for _, v := range values {
		c.memory, c.owner = append(c.memory, v), append(c.owner, owner)
	}
	return first
}

// allocate adds a register, for a variable or for none.
func (c *compiler) allocate(values []int64, v *frontend.Var) slot {
	first := c.grow(values, int32(len(c.registers)))
	c.registers = append(c.registers, register{first, int32(len(values)), v})
	return first
}

func (c *compiler) variable(v *frontend.Var) slot {
	if _, ok := c.slots[v]; !ok {
		c.slots[v] = c.allocate(zeroOf(v.Type), v)
	}
	return c.slots[v]
}

func (c *compiler) constant(value int64) slot {
	if _, ok := c.constants[value]; !ok {
		c.constants[value] = c.grow([]int64{value}, noRegister)
	}
	return c.constants[value]
}

// temp returns scratch space for n values, which lasts until c.used is set back.
func (c *compiler) temp(n int) slot {
	if n > 1 {
		return c.allocate(make([]int64, n), nil)
	}
	if c.used == len(c.temps) {
		c.temps = append(c.temps, c.allocate([]int64{0}, nil))
	}
	c.used++
	return c.temps[c.used-1]
}
