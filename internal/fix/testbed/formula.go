package testbed

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// A term is an expression of a spec that reads one run. Each step records whether it has a value, and that value.
type term struct {
	text    string
	node    *node
	isTruth bool
	offset  int  // in the cells of a step, or of the run if it is fixed
	fixed   bool // it reads only the entry's parameters, so it is recorded once
}

func (t *term) size() int { return 1 + t.node.width }

// A Term is one that steps record.
type Term struct{ term *term }

// Term has steps record an expression of a spec that reads one run, if they do not already. That must be asked before any
// run is made.
func (m *Machine) Term(e *frontend.Expr) Term {
	text := e.String()
	if i := slices.IndexFunc(m.terms, func(t *term) bool { return t.text == text }); i >= 0 {
		return Term{m.terms[i]}
	}
	t := &term{text: text, node: m.compile(e), fixed: true, isTruth: e.Type == frontend.BoolType}
	e.Walk(func(part *frontend.Expr) {
		varies := part.Var != nil && !slices.Contains(m.Program.Entry.Params, part.Var) || part.Func != nil && part.Func.ReadsGlobals()
		t.fixed = t.fixed && !varies
		m.specsJoin = m.specsJoin || part.Op == frontend.OpAdd && part.Type.Kind == frontend.String
	})
	width := &m.stepWidth
	if t.fixed {
		width = &m.fixedWidth
	}
	m.terms, t.offset, *width = append(m.terms, t), *width, *width+t.size()
	return Term{t}
}

// Fixed reports whether a term has one value throughout a run, which no edit can change.
func (t Term) Fixed() bool { return t.term.fixed }

// Value returns the cells of a term at a step. They are equal just if it has the same value, or none.
func (r *Run) Value(t Term, step int) []int64 {
	if t.term.fixed {
		return r.fixed[t.term.offset:][:t.term.size()]
	}
	return r.terms[step*r.stepWidth+t.term.offset:][:t.term.size()]
}

// IsTruth reports whether a term is a single bool.
func (t Term) IsTruth() bool { return t.term.isTruth }

// TrueSteps counts the steps at which a term that is a truth holds.
func (r *Run) TrueSteps(t Term) (count int) {
	for step := range r.Steps {
		count += int(r.Value(t, step)[1])
	}
	return count
}

// Watched returns the cells of all terms that are not fixed, at all steps.
func (r *Run) Watched() []int64 { return r.terms }

// A formula is a connective or a temporal operator with its parts, or else an atom.
type formula struct {
	op    frontend.Op // OpLit for an atom
	parts []*formula
	expr  *frontend.Expr
	id    int // tells it from the others of its spec
	// hopeful says that it is a premise such as `G public[A] == public[B]`, which is taken to go on holding if it has so far. Runs can
	// nearly always be continued that way, and no test of an endless program could fail otherwise.
	hopeful bool

	// An atom reads some terms. It is the first if there is no node, or their equality if there are two.
	readings []reading
	node     *node
	fixed    bool // all of its terms are
	agreeing bool // the equality is also true if neither side has a value
}

// A reading is a term on one of a spec's traces. An atom's node finds its value at an address.
type reading struct {
	Term
	trace   int
	address int
}

func (m *Machine) compileSpecs() {
	for _, spec := range m.Program.Specs {
		count := 0
		f := m.compileFormula(spec.Body, &count)
		if f.op == frontend.OpImplies && f.parts[0].isInvariance() {
			f.parts[0].hopeful = true
		}
		m.formulas = append(m.formulas, f)
	}
}

// isInvariance reports whether a formula says only what holds now or always.
func (f *formula) isInvariance() bool {
	if f.op == frontend.OpAnd || f.op == frontend.OpGlobally {
		return !slices.ContainsFunc(f.parts, func(part *formula) bool { return !part.isInvariance() })
	}
	_, temporal := tracesOf(f.expr)
	return !temporal
}

// tracesOf returns the traces that an expression reads, as a set of bits, and whether it has a temporal operator.
func tracesOf(e *frontend.Expr) (traces uint64, temporal bool) {
	e.Walk(func(part *frontend.Expr) {
		if part.Trace > 0 {
			traces |= 1 << (part.Trace - 1)
		}
		temporal = temporal || part.Op.Temporal()
	})
	return traces, temporal
}

// compileFormula follows the rules by which docs/language.md reads a spec.
func (m *Machine) compileFormula(e *frontend.Expr, count *int) *formula {
	*count++
	f := &formula{expr: e, id: *count}
	_, temporal := tracesOf(e)
	differs := e.Op == frontend.OpNe || e.Op == frontend.OpXor
	switch op := e.Op; {
	case op == frontend.OpNot, op == frontend.OpAnd, op == frontend.OpOr, op == frontend.OpImplies, op == frontend.OpIff, op.Temporal():
		f.op = op
	case differs:
		equal := *e
		equal.Op = frontend.OpEq
		f.op, f.parts = frontend.OpNot, []*formula{m.compileFormula(&equal, count)}
		return f
	case temporal:
		f.op = temporalConnectives[op]
	default:
		m.compileAtom(f)
		f.fixed = !slices.ContainsFunc(f.readings, func(r reading) bool { return !r.Fixed() })
		return f
	}
	for _, arg := range e.Args {
		f.parts = append(f.parts, m.compileFormula(arg, count))
	}
	return f
}

// temporalConnectives has what an operator of the program means around a temporal formula.
var temporalConnectives = map[frontend.Op]frontend.Op{
	frontend.OpEq: frontend.OpIff, frontend.OpBitAnd: frontend.OpAnd, frontend.OpBitOr: frontend.OpOr, frontend.OpCond: frontend.OpCond,
}

func (m *Machine) compileAtom(f *formula) {
	e := f.expr
	read := func(part *frontend.Expr) bool {
		traces, _ := tracesOf(part)
		if bits.OnesCount64(traces) != 1 {
			return false
		}
		f.readings = append(f.readings, reading{Term: m.Term(part), trace: bits.TrailingZeros64(traces)})
		return true
	}
	if read(e) {
		return
	}
	if e.Op == frontend.OpEq && read(e.Args[0]) && read(e.Args[1]) {
		f.agreeing = f.readings[0].Term == f.readings[1].Term
		return
	}
	f.readings = nil
	var compile func(part *frontend.Expr) *node
	compile = func(part *frontend.Expr) *node {
		if !read(part) {
			return m.build(part, compile)
		}
		r := &f.readings[len(f.readings)-1]
		r.address = m.room(r.term.size())
		// A term without a value faults only if the atom needs it, and dividing by its flag does just that.
		flag := &node{form: variable, address: r.address, single: true}
		defined := &node{form: operator, op: frontend.OpDiv, a: flag, b: flag, single: true}
		value := &node{form: whole, address: r.address + 1, single: part.Type.Scalar(), width: part.Type.Width()}
		return &node{form: choice, a: defined, b: value, c: value, single: value.single, width: value.width}
	}
	f.node = compile(e)
}
