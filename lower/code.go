package lower

import (
	"math"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/view"
)

// A slot is a cell of the machine's memory. Calls are inlined and nothing recurses, so each variable
// has fixed slots, as has each constant.
type slot int32

type opcode uint8

// In these, n is a number of slots.
const (
	opApply   opcode = iota // dst = a op b
	opJoin                  // dst = the strings a and b joined
	opMove                  // dst[:n] = a[:n]
	opFill                  // dst[:n] = a, n times
	opStore                 // dst[:n] = a[:n], stored in typ
	opWithin                // a fault if a subscript of path is out of range
	opLoad                  // that, or dst[:n] = a[:n], where path moves a on
	opPut                   // the same, where path moves dst on
	opEqual                 // dst = a[:n] == b[:n]
	opSelect                // dst[:n] = a[:n] if when is true, and else b[:n]
	opSite                  // nothing; constant_time observes a and b
	opRelease               // nothing; spec lists the value in dst[:n] as public
	opEnter                 // nothing; a loop's head follows
	opJump                  // go to target
	opUnless                // go to target if a is false
	opAssert                // a fault if a is false
	opApart                 // the same, where a says that two ref arguments do not overlap
	opTry                   // until target, a fault goes there and leaves dst[:n] as it is now
	opTried                 // ends that
	opAccept                // ends an opChoose: the values count only if a is true
	opChoose                // the environment sets the slots of input
	opHole                  // dst = the value of the hole
	opPick                  // dst = which choice the hole takes
	opStep                  // a step, which prints args
	opHalt                  // the final state
	opDone                  // the end of a fragment
)

type instr struct {
	code      opcode
	op        frontend.Op
	idle      bool // it cannot fault and nothing needs its result
	counts    bool // it tests the condition of a loop in a program with constant_time; see sweep.counted
	unsigned  bool // the value that it stores, or the count by which it shifts, is a uint64
	dst, a, b slot
	when      slot
	n         int32
	target    int32
	typ       frontend.Type
	at        frontend.Span
	path      []subscript
	input     *Input
	site      *passage
	spec      *frontend.Spec
	hole      *frontend.Hole
	args      []operand // of opStep; for opHole its situation
	point     *point    // of opStep and opAccept, and of a loop's opEnter and backward jump, if a leg could end there
}

// admitted returns the type whose Store an opStore applies.
func (in *instr) admitted() frontend.Type {
	return in.typ.Admitting(frontend.Type{Unsigned: in.unsigned})
}

// hasTarget reports whether control can pass from the instruction to its target.
func (in *instr) hasTarget() bool {
	return in.code == opJump || in.code == opUnless || in.code == opTry
}

// fallsThrough reports whether control can pass from the instruction to the next.
func (in *instr) fallsThrough() bool {
	return in.code != opJump && in.code != opHalt && in.code != opDone
}

// noRegister is the owner of a constant's slot.
const noRegister = -1

type operand struct {
	slot slot
	typ  frontend.Type
	expr *frontend.Expr // of an argument of Print
}

// A register is a run of slots that is live or dead as a whole.
type register struct {
	first    slot
	n        int32
	variable *frontend.Var
}

// A fragment is code that evaluates a part of a spec into result[:n]. If that may fault, the last of those slots
// is a flag; see compiler.tried.
type fragment struct {
	start  int32
	result slot
	n      int32
	params []slot // of a mixed atom: where the values read go
}

// A Term is an expression that a spec reads on one trace.
type Term struct {
	Expr *frontend.Expr
	// Column is the first of its columns in a label, or -1 if it is only shown to the user. If the term may fault,
	// one more column follows them: 1 where it has a value, and 0 where it has none and its columns are zero.
	Column int

	fragment
	prints bool // it reads `printed`
}

// Code is a compiled sketch. Running it adds to its table of strings, so it serves one goroutine.
type Code struct {
	Program  *frontend.Program
	Formulas []*Formula // one for each spec
	Terms    []*Term
	// Watched lists, for each spec, the terms that help to see why it fails.
	Watched [][]int
	// Columns lists, for each hole, the single values that make up its view.
	Columns [][]*frontend.Expr

	// Timings has an entry for each constant_time spec, unless the detail is Untimed.
	Timings []*Timing

	layouts   []*view.Layout // by hole
	instrs    []instr
	memory    []int64 // at the start
	registers []register
	owner     []int32 // the register of each slot, or noRegister
	slots     map[*frontend.Var]slot
	read      [][]*Term // by each spec
	visible   []slot    // the variables that labels depend on
	prints    bool      // labels depend on `printed`
	detail    Detail
	width     int // of a label
	live      []registerSet
	liveSlots [][]slot
	holdings  []holding // what scratch slots were given to, in the order of the code

	texts     []string
	textID    map[string]int64
	notations map[frontend.Type][]piece
}

// Detail returns the one that the code was compiled with.
func (c *Code) Detail() Detail { return c.detail }

// Intern returns the value that stands for a string.
func (c *Code) Intern(text string) int64 {
	id, ok := c.textID[text]
	if !ok {
		id = int64(len(c.texts))
		c.texts, c.textID[text] = append(c.texts, text), id
	}
	return id
}

// LongestString returns the length in bytes of the longest string that has been met.
func (c *Code) LongestString() int {
	longest := 0
	for _, text := range c.texts {
		longest = max(longest, len(text))
	}
	return longest
}

// Literal returns the expression for a single value.
func (c *Code) Literal(t frontend.Type, value int64) *frontend.Expr {
	e := &frontend.Expr{Op: frontend.OpLit, Type: t, Value: value}
	if t.Kind == frontend.String {
		e.Text, e.Value = c.texts[value], 0
	}
	return e
}

// Show writes the values of a variable for a report, with strings in quotes.
func (c *Code) Show(t frontend.Type, values []int64) string {
	if t.Scalar() && !valuesOf(t).Has(values[0]) && values[0] == Undefined {
		return undefinedText
	}
	return c.text(t, values, frontend.Quote)
}

// undefinedText is how a report shows an expression that faults.
const undefinedText = "undefined"

// showTerm writes the value of a term, given its columns.
func (c *Code) showTerm(t *Term, columns []int64) string {
	width := t.Expr.Type.Width()
	hasFlag := int(t.n) > width
	if hasFlag && columns[width] == 0 {
		return undefinedText
	}
	return c.Show(t.Expr.Type, columns)
}

func valuesOf(t frontend.Type) interval.Range { return interval.Range{Lo: t.Lo, Hi: t.Hi} }

// Breadth estimates, in bits, how many ways there are through the code if no loop runs twice.
func (c *Code) Breadth() float64 {
	total := 0.0
	for i := range c.instrs {
		switch in := &c.instrs[i]; {
		case in.code == opChoose:
			total += math.Log2(in.input.size())
		case in.code == opHole && in.hole.Type.Kind != frontend.String:
			total += math.Log2(valuesOf(in.hole.Type).Count())
		}
	}
	return total
}
