// Package testbed runs a program on fixed inputs, with one expression swapped for another, many thousand times a second.
//
// It proves nothing. It lets the search for a fix discard nearly all candidates before an engine sees one, so a mistake
// here can lose a fix and cannot make a wrong one. The reference interpreter does the same job a dozen times more slowly,
// and is the oracle of this package's tests.
//
// Statements and inputs are numbered in the order of the text. An edit replaces only expressions, so scripts and runs
// mean the same in the machines of a program and of its patched forms.
//
//	compile.go  turns the typed syntax into nodes over one flat memory, with compile_expr.go
//	eval.go     expressions
//	execute.go  statements and reads
//	step.go     steps, and the terms that they record
//	script.go   the inputs of a run, and what it did
//	text.go     strings and printed lines
//	formula.go  specs, as formulas over terms that each read one run
//	judge.go    their truth on some runs
//	blame.go    the part that is to blame where they are false
//	trace.go    records what each value was computed from
//	flow.go     follows those records back from what went wrong
package testbed

import "darn/frontend"

// A Machine runs one program that has no holes. It serves one goroutine.
type Machine struct {
	Program *frontend.Program
	// Sources lists the places that read inputs, and Statements has one statement for each number.
	Sources    []*Source
	Statements []*frontend.Stmt
	// Work counts the nodes and statements of all runs so far.
	Work int

	memory    []int64
	start     []int64 // the memory at the start of a run
	slots     map[*frontend.Var]int
	nodes     map[*frontend.Expr]*node
	functions map[*frontend.Func]*function
	numbers   map[position]int
	sourceAt  map[int]int // by the offset of the input in the text
	globals   []*statement
	entry     *function
	arguments *read
	texts     map[int64]string
	line      []byte
	terms     []*term
	// stepWidth and fixedWidth count the cells of the terms that vary, and of the others.
	stepWidth, fixedWidth int
	specsJoin             bool // some spec joins strings
	formulas              []*formula
	idle                  Run     // stands in for a run while an atom is evaluated
	truths                []Truth // room for the evaluation of formulas

	state
	taken  *[][]int64 // nil unless Reads is at work
	tracer *tracer    // nil unless the machine was made for Explain
}

// A position tells a statement from all others but its copies in the instances of a function.
type position struct {
	offset int
	kind   frontend.StmtKind
}

// New compiles a program.
func New(p *frontend.Program) *Machine { return newMachine(p, nil) }

func newMachine(p *frontend.Program, t *tracer) *Machine {
	m := &Machine{
		Program: p, tracer: t, texts: map[int64]string{0: ""},
		slots: map[*frontend.Var]int{}, nodes: map[*frontend.Expr]*node{}, functions: map[*frontend.Func]*function{},
		numbers: map[position]int{}, sourceAt: map[int]int{},
	}
	m.compileProgram()
	m.compileSpecs()
	return m
}

// Swap makes runs evaluate another expression in the place of one of the program, until undo is called. The new one may
// hold parts of the old one, or all of it. Swaps are undone in the opposite order.
func (m *Machine) Swap(old, with *frontend.Expr) (undo func()) {
	n, size := m.nodes[old], len(m.start)
	saved := *n
	m.nodes[old] = &saved
	*n = *m.compileCandidate(with)
	return func() {
		*n, m.nodes[old] = saved, n
		m.start = m.start[:size]
	}
}

// Number returns that of a statement of the program.
func (m *Machine) Number(s *frontend.Stmt) int { return m.numbers[position{s.At.Start, s.Kind}] }
