package lower

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A Timing says what is left to prove of a constant_time spec once dependence has been tracked.
//
// The spec's formula compares shadows: a variable that the compiler adds, in which each suspect site leaves what it has
// observed since the last step. Runs that make the same observations have the same shadows, so the formula holds if the
// policy does.
type Timing struct {
	// Spec is its place in the program's list.
	Spec int
	// Suspects are the sites at which runs may first differ. If there are none, the policy holds.
	Suspects map[timing.Site]bool
	// Exact says that the policy also holds if the formula does. A site that can be passed twice between two steps
	// leaves only a digest, and in a sketch with holes not every site is known.
	Exact bool
	// Public lists the terms of the public list.
	Public []*Term

	shadow *frontend.Var
	cells  map[int]shadowCell // by the number of a suspect opSite
}

// IsSuspect reports whether a copy of a site is, given its number; see Runner.Watch.
func (t *Timing) IsSuspect(number int) bool {
	_, hasCell := t.cells[number]
	return hasCell
}

// A shadowCell is where in a shadow one copy of a site leaves its operands.
type shadowCell struct {
	offset  slot
	digests bool
}

// An Observation is one passing of a site in an unrolling. Its second value is False unless the site is a division.
type Observation struct {
	timing.Site
	Reached Word
	Values  [2]Word
}

// A passage is one copy of a site in the code, and its number among those.
type passage struct {
	timing.Site
	number int
	loops  []int32 // the opEnter of each that it is in
}

// A digest has few bits, so that a loop which never ends still comes back to a state, and listing stays possible.
const (
	digestMask       = 1<<16 - 1
	digestMultiplier = 31
)

// observes reports whether the code that is being emitted is a part of the run that constant_time speaks of.
func (c *compiler) observes() bool { return c.timed && c.unseen == 0 }

// unobserved emits code in which there are no sites.
func (c *compiler) unobserved(emit func()) {
	c.unseen++
	emit()
	c.unseen--
}

// observe emits a site that sees one slot, or for a division two.
func (c *compiler) observe(site timing.Site, operands ...slot) {
	isFixed := !slices.ContainsFunc(operands, func(s slot) bool { return c.owner[s] != noRegister })
	if !c.observes() || isFixed {
		return
	}
	number := c.passages
	c.passages++
	second := c.constant(0)
	if len(operands) > 1 {
		second = operands[1]
	}
	c.emit(instr{code: opSite, a: operands[0], b: second, site: &passage{site, number, c.enters}})
	for _, t := range c.Timings {
		if cell, isSuspect := t.cells[number]; isSuspect {
			c.record(c.variable(t.shadow)+cell.offset, cell.digests, operands)
		}
	}
}

// record emits the instructions that put operands into a shadow.
func (c *compiler) record(first slot, digests bool, operands []slot) {
	defer func(used int) { c.used = used }(c.used)
	for i, operand := range operands {
		cell := first + slot(i)
		if digests {
			scaled := c.operate(frontend.OpMul, cell, c.constant(digestMultiplier))
			marked := c.operate(frontend.OpAdd, operand, c.constant(1)) // so that a leading 0 counts
			operand = c.operate(frontend.OpBitAnd, c.operate(frontend.OpAdd, scaled, marked), c.constant(digestMask))
		}
		c.move(cell, operand, 1)
	}
}

// observeDivision emits the site of an operator, if it is one. A hole in the divisor may become a constant power of
// two, so the dividend then counts only where the divisor is none.
func (c *compiler) observeDivision(site timing.Site, op frontend.Op, divisor *frontend.Expr, a, b slot) {
	if !c.observes() || !timing.Divides(op, divisor) {
		return
	}
	defer func(used int) { c.used = used }(c.used)
	if holdsHole(divisor) {
		otherBits := c.operate(frontend.OpBitAnd, b, c.operate(frontend.OpSub, b, c.constant(1)))
		a = c.operate(frontend.OpMul, a, c.operate(frontend.OpNe, otherBits, c.constant(0)))
	}
	c.observe(site, a, b)
}

func holdsHole(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op == frontend.OpHole })
	return found
}

// clearShadows follows a step, so that states do not differ in what came before it.
func (c *compiler) clearShadows() {
	for _, t := range c.Timings {
		if t.shadow != nil {
			c.clear(c.variable(t.shadow), t.shadow.Type)
		}
	}
}

// planTimings tracks dependence in the code of the program, and lays out the shadows. It reports whether there are any.
func (c *compiler) planTimings() (shadowed bool) {
	for i, spec := range c.Program.Specs {
		if !timing.IsPolicy(spec) {
			continue
		}
		t := &Timing{Spec: i, Suspects: map[timing.Site]bool{}, Exact: len(c.Program.Holes) == 0, cells: map[int]shadowCell{}}
		c.layOut(t, c.dependence(c.meter, spec).sweep())
		c.Timings, shadowed = append(c.Timings, t), shadowed || t.shadow != nil
	}
	return shadowed
}

// layOut gives each suspect opSite its cells in a shadow.
func (c *compiler) layOut(t *Timing, suspects []int32) {
	if len(suspects) == 0 {
		return
	}
	repeats, width := c.repeatsBetweenSteps(), slot(0)
	for _, pc := range suspects {
		site := c.instrs[pc].site
		t.Suspects[site.Site], t.cells[site.number] = true, shadowCell{offset: width, digests: repeats[pc]}
		t.Exact = t.Exact && !repeats[pc]
		width++
		if site.Kind == timing.Division {
			width++
		}
	}
	t.shadow = &frontend.Var{Name: "timing", Type: frontend.Int64Type}
	t.shadow.Type.Len = int(width)
	if earlier := len(c.Timings); earlier > 0 {
		t.shadow.Name += fmt.Sprint(earlier + 1)
	}
}

// repeatsBetweenSteps marks the instructions of every loop that has a way round with no step.
func (c *compiler) repeatsBetweenSteps() []bool {
	repeats, silent := make([]bool, len(c.instrs)), make([]bool, len(c.instrs)+1)
	for back := len(c.instrs) - 1; back >= 0; back-- {
		top := int(c.instrs[back].target)
		if c.instrs[back].code != opJump || top > back || repeats[back] {
			continue
		}
		clear(silent[top : back+1])
		silent[top] = true
		for pc := top; pc < back; pc++ {
			c.meter.Tick()
			if in := &c.instrs[pc]; silent[pc] && in.code != opStep {
				silent[pc+1] = silent[pc+1] || in.fallsThrough()
				silent[in.target] = silent[in.target] || in.hasTarget()
			}
		}
		if silent[back] {
			fill(repeats[top:back+1], true)
		}
	}
	return repeats
}

// timingSpec compiles constant_time, with the shadows in its conclusion.
func (c *compiler) timingSpec(t *Timing) {
	spec := *c.Program.Specs[t.Spec]
	if t.shadow == nil {
		spec.Body = spec.Body.Args[1] // true
		c.spec(&spec)
		for _, e := range spec.Given {
			if MayFault(e) { // it may call a function, whose loops a certificate needs bounds for
				c.label(e)
			}
		}
		return
	}
	connect := func(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
		return &frontend.Expr{Op: op, Type: frontend.BoolType, Args: args, At: spec.At}
	}
	onA, onB := t.shadow.Read(), t.shadow.Read()
	onA.Trace, onB.Trace = 1, 2
	spec.Body = connect(frontend.OpImplies, spec.Body.Args[0], connect(frontend.OpGlobally, connect(frontend.OpEq, onA, onB)))
	c.spec(&spec)
	c.Watched[t.Spec] = slices.DeleteFunc(c.Watched[t.Spec], func(term int) bool { return c.Terms[term].Expr.Var == t.shadow })
	for _, e := range spec.Given {
		c.label(e)
		t.Public = append(t.Public, c.termOf(e))
	}
}

// Columns returns how many columns of a label the term has, its flag included.
func (t *Term) Columns() int { return int(t.n) }
