package lower

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// A point is a place at which the code could be cut: the head of a loop, or just after a step or an input.
type point struct {
	proof.Cut
	holdings int // so many of Code.holdings come before it
}

// A holding says what some scratch slots are for, until a later one names them.
type holding struct {
	first  slot
	typ    frontend.Type
	expr   *frontend.Expr // whose value they have; nil for a literal that is being built
	stored bool           // the value has been stored in typ
	zero   bool           // they are for the result of a call that has not returned
}

func (c *compiler) hold(h holding) { c.holdings = append(c.holdings, h) }

func (c *compiler) calls() []*frontend.Expr {
	if c.frame == nil {
		return nil
	}
	return c.frame.calls
}

// point returns the one for a statement that is being compiled, or nil if no leg can end there.
func (c *compiler) point(s *frontend.Stmt) *point {
	if c.uncut > 0 {
		return nil
	}
	return &point{Cut: proof.Cut{Calls: c.calls(), Stmt: s}, holdings: len(c.holdings)}
}

// markInput gives a point to a statement that has just been compiled, if it reads an input.
func (c *compiler) markInput(s *frontend.Stmt) {
	if s.Value != nil && s.Value.Op == frontend.OpInput {
		c.instrs[len(c.instrs)-1].point = c.point(s)
	}
}

// A Cell is a single value of the state at a cut.
type Cell struct {
	proof.Cell
	Name string
	Type frontend.Type // its bounds hold every value that the cell can have
	// Element says that it is a part of an array.
	Element bool

	slot slot
}

// A cut is a point with the state that matters there.
type cut struct {
	point *point // nil for the start and the end
	pc    int32  // where its leg starts
	end   int32  // a loop's backward jump, or else pc
	loops bool
	cells []Cell
	fixed map[slot]int64 // live slots that always have one value
}

// A loop is the code from a head to its backward jump.
type loop struct {
	point    *point
	top, end int32
}

func (l loop) holds(pc int32) bool { return l.top <= pc && pc <= l.end }

func (c *Code) haltsAt() int32 {
	return int32(slices.IndexFunc(c.instrs, func(in instr) bool { return in.code == opHalt }))
}

// loops lists those that can be cut.
func (c *Code) loops() (loops []loop) {
	for pc := range c.instrs {
		if in := &c.instrs[pc]; in.code == opJump && in.point != nil {
			loops = append(loops, loop{point: in.point, top: in.target, end: int32(pc)})
		}
	}
	return loops
}

// cutsAround returns the cuts if the code is cut at the loops that hold one of some instructions.
func (c *Code) cutsAround(m *Meter, inside []int32) []cut {
	halt := c.haltsAt()
	cuts := []cut{proof.Start: {}, proof.Halted: {pc: halt, end: halt}}
	var unrolled []loop
	for _, l := range c.loops() {
		m.Tick()
		if slices.ContainsFunc(inside, l.holds) {
			cuts = append(cuts, cut{point: l.point, pc: l.top, end: l.end, loops: true})
		} else {
			unrolled = append(unrolled, l)
		}
	}
	cuts = append(cuts, c.cutsBetween(cuts, unrolled)...)
	slices.SortStableFunc(cuts[proof.Halted+1:], func(a, b cut) int { return int(a.pc - b.pc) })
	for i := proof.Halted; i < len(cuts); i++ {
		c.describe(m, &cuts[i])
	}
	return cuts
}

// A prospect says how a leg may go on from an instruction.
type prospect uint8

const (
	mayStep prospect = 1 << iota
	mayEndSilently
)

// cutsBetween returns the cuts that are needed beside those at loops: after each step that another could follow in the
// same leg, and for a spec with `exists`, after an input that a step may follow or not. A run with a step ahead waits for
// the others and has not yet read what its leg does, so a witness that goes on could not copy that.
func (c *Code) cutsBetween(heads []cut, unrolled []loop) (cuts []cut) {
	halt := c.haltsAt()
	hasWitness := slices.ContainsFunc(c.Formulas, func(f *Formula) bool { return !f.Universal() })
	// An unrolled loop holds no cut, so whatever its backward jump leads to can be reached without that.
	ahead := make([]prospect, halt+1)
	ahead[halt] = mayStep
	for pc := halt - 1; pc >= 0; pc-- {
		in, after := &c.instrs[pc], ahead[pc+1]
		isHead := func(at cut) bool { return at.point == in.point }
		holds := func(l loop) bool { return l.holds(pc) }
		switch undecided := in.code == opAccept && in.point != nil && after == mayStep|mayEndSilently; {
		case in.code == opStep:
			ahead[pc] = mayStep
			if after&mayStep != 0 {
				cuts = append(cuts, cut{point: in.point, pc: pc + 1, end: pc + 1})
			}
		case undecided && hasWitness && !slices.ContainsFunc(unrolled, holds):
			ahead[pc], cuts = mayEndSilently, append(cuts, cut{point: in.point, pc: pc + 1, end: pc + 1})
		case in.point != nil && slices.ContainsFunc(heads, isHead):
			ahead[pc] = mayEndSilently
		default:
			if in.fallsThrough() {
				ahead[pc] = after
			}
			if in.hasTarget() && in.target > pc && !c.neverJumps(in) {
				ahead[pc] |= ahead[in.target]
			}
		}
	}
	return cuts
}

// neverJumps reports whether an instruction tests the constant true.
func (c *Code) neverJumps(in *instr) bool {
	return in.code == opUnless && c.owner[in.a] == noRegister && c.memory[in.a] != 0
}

// describe sorts the slots that are live at a cut into cells and fixed ones.
func (c *Code) describe(m *Meter, at *cut) {
	p, halted := c.Program, at.point == nil
	at.fixed = map[slot]int64{c.slots[p.Halted]: truth(halted)}
	for _, s := range c.slotsAt(at.pc) {
		m.Tick()
		switch r := c.registers[c.owner[s]]; {
		case s != r.first:
		case r.variable == nil:
			c.describeScratch(at, r)
		case r.variable == p.Halted, r.variable == p.Printed, r.variable == p.Result && !halted:
		default:
			at.add(r.first, proof.Cell{Var: r.variable}, r.variable.Read(), r.variable.Type.Leaves())
		}
	}
	for i := range at.cells {
		if t := &at.cells[i].Type; t.Kind == frontend.String {
			if p.JoinsStrings() {
				m.Stop("the sketch joins strings and keeps one in `%s` from round to round, which is out of reach of induction", at.cells[i].Name)
			}
			t.Hi = int64(len(p.Strings) - 1)
		}
	}
}

func (c *Code) describeScratch(at *cut, r register) {
	holdings := c.holdings[:at.point.holdings]
	for len(holdings) > 0 && holdings[len(holdings)-1].first != r.first {
		holdings = holdings[:len(holdings)-1]
	}
	if len(holdings) == 0 {
		panic("a scratch slot is live at a cut, and nothing says what it holds")
	}
	h := holdings[len(holdings)-1]
	if h.zero {
		for i, v := range zeroOf(h.typ) {
			at.fixed[r.first+slot(i)] = v
		}
		return
	}
	types := h.typ.Leaves()
	for i := range types {
		if t := &types[i]; t.Kind == frontend.Int && !h.isTyped() {
			t.Lo, t.Hi = math.MinInt64, math.MaxInt64
		}
	}
	if h.expr == nil {
		// No expression has this value, so only its slot tells it from others.
		at.add(r.first, proof.Cell{Leaf: int(r.first)}, (&frontend.Var{Name: "(a literal)", Type: h.typ}).Read(), types)
		return
	}
	named := *h.expr
	named.Type = h.typ
	at.add(r.first, proof.Cell{Held: h.expr, Stored: h.stored}, &named, types)
}

// isTyped reports whether the value has been through a variable or a result, and so lies within its type.
func (h holding) isTyped() bool {
	return h.stored || h.expr != nil && (h.expr.Op == frontend.OpCall || h.expr.Root() != nil)
}

func (at *cut) add(first slot, key proof.Cell, whole *frontend.Expr, types []frontend.Type) {
	for i, leaf := range whole.Leaves() {
		cell := Cell{Cell: key, Name: leaf.String(), Type: types[i], slot: first + slot(i)}
		cell.Leaf += i
		for part := leaf; part != whole; part = part.Args[0] {
			cell.Element = cell.Element || part.Op == frontend.OpIndex
		}
		at.cells = append(at.cells, cell)
	}
}
