package warn

import (
	"cmp"
	"math/big"
	"slices"

	"darn/frontend"
)

// A flow records where the values of a program come from, with no regard to the order of statements.
type flow struct {
	program        *frontend.Program
	numbers        *numbering
	writes         map[*frontend.Var][]write // those of a parameter include the arguments
	assignments    map[*frontend.Var]int     // how many assignments and calls change a variable after its declaration
	lent           map[*frontend.Expr]bool   // the arguments that a call changes, and the places that they are parts of
	parts          map[part]*partFlow
	localConstants map[*frontend.Var]int64
	globalIndex    map[*frontend.Var]int // in Program.Globals
	funcs          map[*frontend.Func]*funcFlow
	running        map[*frontend.Func]bool // those that a run may call, and not only a spec
	prints         []write                 // one for each argument, and one with no value for each statement
	otherEffects   []write                 // of assert, observe and where
}

// A write gives a value to a variable, to the result of a function, or to the outside.
type write struct {
	stmt   *frontend.Stmt // nil for an argument
	value  *frontend.Expr // nil for a zero, and if a call computes it
	under  *guard
	target *frontend.Expr // the place that it changes; nil in a declaration and for an argument

	// call, if set, makes the write through its ref parameter.
	call    *frontend.Expr
	through *frontend.Var
}

func (w write) isInput() bool { return w.value != nil && w.value.Op == frontend.OpInput }

// A guard holds the conditions that decide whether a statement runs. Guards may form cycles.
type guard struct {
	condition *frontend.Expr // or nil
	above     []*guard
	ofCalls   bool // what is above it lies in the callers of its function
}

func (g *guard) and(condition *frontend.Expr) *guard {
	return &guard{condition: condition, above: []*guard{g}}
}

type funcFlow struct {
	called      guard // above it are the guards of all calls
	returns     []write
	callees     []*frontend.Func
	globalReads []globalRead
	allGlobals  *big.Int // see globalsRead
	built       bool
	open        bool // it has an input or a hole of its own; see isOpen
	openKnown   bool // open also speaks of its callees
}

// A globalRead is a global in the text, and the whole place that starts with it.
type globalRead struct{ variable, place *frontend.Expr }

// A partFlow sums up the writes that may reach a part of a variable.
type partFlow struct {
	writes   []write
	changed  bool // after its declaration
	computed bool // the program works out its values; one that gets inputs, and otherwise only constants, is an input itself
}

func newFlow(p *frontend.Program) *flow {
	f := &flow{
		program:        p,
		writes:         map[*frontend.Var][]write{},
		assignments:    map[*frontend.Var]int{},
		lent:           map[*frontend.Expr]bool{},
		parts:          map[part]*partFlow{},
		running:        map[*frontend.Func]bool{},
		localConstants: map[*frontend.Var]int64{},
		globalIndex:    map[*frontend.Var]int{},
		funcs:          map[*frontend.Func]*funcFlow{},
	}
	for _, fn := range p.Funcs {
		f.funcs[fn] = &funcFlow{called: guard{ofCalls: true}}
	}
	// The globals are initialized on the way into the entry.
	start := flowBuilder{flow: f, fn: f.funcs[p.Entry]}
	for i, s := range p.Globals {
		f.globalIndex[s.Var] = i
		start.stmt(s, &start.fn.called)
	}
	for _, fn := range p.Funcs {
		f.build(fn)
	}
	f.markRunning(p.Entry)
	f.numbers = newNumbering(f.unlessChanged)
	return f
}

// passedIn returns the parameter of the entry that v is a copy of, and otherwise v.
func passedIn(v *frontend.Var) *frontend.Var { return cmp.Or(v.CopyOf, v) }

// unlessChanged is passedIn for a copy that keeps its value, because it is only lent to functions that read it.
func (f *flow) unlessChanged(v *frontend.Var) *frontend.Var {
	if f.assignments[v] > 0 {
		return v
	}
	return passedIn(v)
}

// walkAllExprs calls visit on every expression of the program and its specs.
func (f *flow) walkAllExprs(visit func(*frontend.Expr)) {
	f.program.WalkExprs(visit)
	for _, spec := range f.program.Specs {
		spec.Body.Walk(visit)
	}
}

// inEntry reports whether v is a parameter or a local of the entry.
func (f *flow) inEntry(v *frontend.Var) bool {
	entry := f.program.Entry.At
	return v.At.Source == entry.Source && entry.Start <= v.At.Start && v.At.End <= entry.End
}

func (f *flow) isEntryParameter(v *frontend.Var) bool {
	return v.CopyOf == nil && f.inEntry(v) && v.At.Start < f.program.Entry.Body.At.Start
}

func (f *flow) into(p part) *partFlow {
	if known := f.parts[p]; known != nil {
		return known
	}
	facts := &partFlow{}
	for _, w := range f.writes[p.variable] {
		if _, overlaps := p.fields.inside(fieldsOf(w.target)); overlaps {
			facts.writes = append(facts.writes, w)
			facts.changed = facts.changed || w.target != nil
		}
	}
	isInput := slices.ContainsFunc(facts.writes, write.isInput) && every(facts.writes, f.needsNoComputing)
	facts.computed = len(facts.writes) > 0 && !isInput
	f.parts[p] = facts
	return facts
}

func (f *flow) needsNoComputing(w write) bool {
	if w.value == nil {
		return w.call == nil
	}
	return w.isInput() || f.isConstant(w.value)
}

// isConstant reports whether e is a constant, or an array or a record that is written out in constants.
func (f *flow) isConstant(e *frontend.Expr) bool {
	if e.Op == frontend.OpArray || e.Op == frontend.OpRecord {
		return every(e.Args, f.isConstant)
	}
	_, constant := f.constant(e)
	return constant
}

// isOpen reports whether fn, or a function that it calls, reads an input or has a hole.
func (f *flow) isOpen(fn *frontend.Func) bool {
	facts := f.funcs[fn]
	if !facts.openKnown {
		facts.open, facts.openKnown = facts.open || slices.ContainsFunc(facts.callees, f.isOpen), true
	}
	return facts.open
}

// globalsRead returns the globals that fn and its callees read, as a set of places in Program.Globals.
func (f *flow) globalsRead(fn *frontend.Func) *big.Int {
	facts := f.funcs[fn]
	if facts.allGlobals == nil {
		facts.allGlobals = new(big.Int)
		for _, read := range facts.globalReads {
			facts.allGlobals.SetBit(facts.allGlobals, f.globalIndex[read.variable.Var], 1)
		}
		for _, callee := range facts.callees {
			facts.allGlobals.Or(facts.allGlobals, f.globalsRead(callee))
		}
	}
	return facts.allGlobals
}

func (f *flow) markRunning(fn *frontend.Func) {
	if firstVisit(f.running, fn) {
		for _, callee := range f.funcs[fn].callees {
			f.markRunning(callee)
		}
	}
}

// counter returns the variable that only the last part of a `for` changes, by a constant stride, or nil.
func (f *flow) counter(loop *frontend.Stmt) (v *frontend.Var, stride int64) {
	if loop.Post == nil || len(loop.Post.Body) != 1 {
		return nil, 0
	}
	post := loop.Post.Body[0]
	if post.Kind != frontend.Assign || post.Target.Op != frontend.OpVar || f.assignments[post.Target.Var] != 1 {
		return nil, 0
	}
	stride, known := f.constant(post.Value)
	switch {
	case post.Target.Var.Ref: // it may also be changed by another name
	case known && stride != 0 && post.Op == frontend.OpAdd:
		return post.Target.Var, stride
	case known && stride != 0 && post.Op == frontend.OpSub:
		return post.Target.Var, -stride
	}
	return nil, 0
}
