package warn

import (
	"math/big"
	"slices"

	"darn/frontend"
)

// A flow records where the values of a program come from, with no regard to the order of statements.
type flow struct {
	program        *frontend.Program
	numbers        *numbering
	writes         map[*frontend.Var][]write // those of a parameter include the arguments
	assignments    map[*frontend.Var]int     // how many statements change a variable after its declaration
	computed       map[*frontend.Var]bool    // see isComputed
	localConstants map[*frontend.Var]int64
	globalIndex    map[*frontend.Var]int // in Program.Globals
	funcs          map[*frontend.Func]*funcFlow
	prints         []write // one for each argument, and one with no value for each statement
	otherEffects   []write // of assert and observe
}

// A write gives a value to a variable, to the result of a function, or to the outside.
type write struct {
	stmt  *frontend.Stmt // nil for an argument
	value *frontend.Expr // nil for a zero
	under *guard
}

func (w write) compound() bool { return w.stmt != nil && w.stmt.Op != frontend.OpLit }

func (w write) isInput() bool { return w.value != nil && w.value.Op == frontend.OpInput }

// A guard holds the conditions that decide whether a statement runs. Guards may form cycles.
type guard struct {
	condition *frontend.Expr // or nil
	above     []*guard
}

func (g *guard) and(condition *frontend.Expr) *guard { return &guard{condition, []*guard{g}} }

type funcFlow struct {
	called      guard // above it are the guards of all calls
	returns     []write
	callees     []*frontend.Func
	globalReads []*frontend.Expr
	allGlobals  *big.Int // see globalsRead
}

func newFlow(p *frontend.Program) *flow {
	f := &flow{
		program:        p,
		numbers:        newNumbering(),
		writes:         map[*frontend.Var][]write{},
		assignments:    map[*frontend.Var]int{},
		computed:       map[*frontend.Var]bool{},
		localConstants: map[*frontend.Var]int64{},
		globalIndex:    map[*frontend.Var]int{},
		funcs:          map[*frontend.Func]*funcFlow{},
	}
	for _, fn := range p.Funcs {
		f.funcs[fn] = &funcFlow{}
	}
	// The globals are initialized on the way into the entry.
	start := flowBuilder{flow: f, fn: f.funcs[p.Entry]}
	for i, s := range p.Globals {
		f.globalIndex[s.Var] = i
		start.stmt(s, &start.fn.called)
	}
	for _, fn := range p.Funcs {
		b := flowBuilder{flow: f, fn: f.funcs[fn]}
		b.expr(fn.Where, &b.fn.called)
		b.stmt(fn.Body, &b.fn.called)
	}
	return f
}

// inEntry reports whether v is a parameter or a local of the entry.
func (f *flow) inEntry(v *frontend.Var) bool {
	entry := f.program.Entry.At
	return v.At.Source == entry.Source && entry.Start <= v.At.Start && v.At.End <= entry.End
}

func (f *flow) isEntryParameter(v *frontend.Var) bool {
	return f.inEntry(v) && v.At.Start < f.program.Entry.Body.At.Start
}

// isComputed reports whether the program works out the values of v. A variable that gets inputs, and
// otherwise only constants, is an input itself.
func (f *flow) isComputed(v *frontend.Var) bool {
	computed, known := f.computed[v]
	if known {
		return computed
	}
	writes := f.writes[v]
	fromOutside := func(w write) bool {
		if w.value == nil || w.isInput() {
			return true
		}
		_, constant := f.constant(w.value)
		return constant
	}
	isInput := slices.ContainsFunc(writes, write.isInput) && every(writes, fromOutside)
	f.computed[v] = len(writes) > 0 && !isInput
	return f.computed[v]
}

// globalsRead returns the globals that fn and its callees read, as a set of places in Program.Globals.
func (f *flow) globalsRead(fn *frontend.Func) *big.Int {
	facts := f.funcs[fn]
	if facts.allGlobals == nil {
		facts.allGlobals = new(big.Int)
		for _, read := range facts.globalReads {
			facts.allGlobals.SetBit(facts.allGlobals, f.globalIndex[read.Var], 1)
		}
		for _, callee := range facts.callees {
			facts.allGlobals.Or(facts.allGlobals, f.globalsRead(callee))
		}
	}
	return facts.allGlobals
}

// running returns the functions that a run may call, which leaves out those that serve only the specs.
func (f *flow) running() map[*frontend.Func]bool {
	found := map[*frontend.Func]bool{}
	var visit func(*frontend.Func)
	visit = func(fn *frontend.Func) {
		if !firstVisit(found, fn) {
			return
		}
		for _, callee := range f.funcs[fn].callees {
			visit(callee)
		}
	}
	visit(f.program.Entry)
	return found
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
	case known && stride != 0 && post.Op == frontend.OpAdd:
		return post.Target.Var, stride
	case known && stride != 0 && post.Op == frontend.OpSub:
		return post.Target.Var, -stride
	}
	return nil, 0
}

// A flowBuilder adds one function to a flow.
type flowBuilder struct {
	*flow
	fn       *funcFlow
	loop     *guard // of the innermost loop
	returned *guard // of the returns so far, on which all that follows depends
}

func (b *flowBuilder) stmt(s *frontend.Stmt, under *guard) {
	if s == nil {
		return
	}
	if b.returned != nil {
		under = &guard{above: []*guard{under, b.returned}}
	}
	if s.Kind == frontend.Loop {
		b.loopStmt(s, under)
		return
	}
	b.expr(s.Target, under)
	b.expr(s.Value, under)
	w := write{s, s.Value, under}
	switch s.Kind {
	case frontend.Declare:
		b.writes[s.Var] = append(b.writes[s.Var], w)
		b.noteConstant(s)
	case frontend.Assign:
		v := s.Target.Root()
		b.writes[v] = append(b.writes[v], w)
		b.assignments[v]++
	case frontend.If:
		under = under.and(s.Value)
	case frontend.Return:
		if s.Value != nil {
			b.fn.returns = append(b.fn.returns, w)
		}
		b.returned = under
		b.leaveLoop(under)
	case frontend.Break, frontend.Continue:
		b.leaveLoop(under)
	case frontend.Print:
		b.prints = append(b.prints, w)
		for _, arg := range s.Args {
			b.expr(arg, under)
			b.prints = append(b.prints, write{s, arg, under})
		}
	case frontend.Assert, frontend.Observe:
		b.otherEffects = append(b.otherEffects, w)
	}
	b.stmt(s.Then, under)
	b.stmt(s.Else, under)
	for _, part := range s.Body {
		b.stmt(part, under)
	}
}

func (b *flowBuilder) loopStmt(s *frontend.Stmt, under *guard) {
	b.stmt(s.Init, under)
	outer := b.loop
	b.loop = under.and(s.Value)
	b.expr(s.Value, b.loop)
	b.stmt(s.Then, b.loop)
	b.stmt(s.Post, b.loop)
	b.loop = outer
}

// leaveLoop makes all of the loop depend on the guard of a jump inside it.
func (b *flowBuilder) leaveLoop(under *guard) {
	if b.loop != nil {
		b.loop.above = append(b.loop.above, under)
	}
}

// noteConstant remembers the value of a local constant, which the checker leaves as a variable.
func (b *flowBuilder) noteConstant(s *frontend.Stmt) {
	text := s.At.Text()
	if length, _ := nextToken(text); text[:length] != "const" {
		return
	}
	if value, known := b.constant(s.Value); known {
		b.localConstants[s.Var], _ = s.Var.Type.Store(value)
	}
}

func (b *flowBuilder) expr(e *frontend.Expr, under *guard) {
	if e == nil {
		return
	}
	switch e.Op {
	case frontend.OpVar:
		if e.Var.Global {
			b.fn.globalReads = append(b.fn.globalReads, e)
		}
	case frontend.OpHole:
		for _, part := range written(e.Hole) {
			b.expr(part, under)
		}
	case frontend.OpCall:
		callee := b.funcs[e.Func]
		callee.called.above = append(callee.called.above, under)
		b.fn.callees = append(b.fn.callees, e.Func)
		for i, param := range e.Func.Params {
			b.writes[param] = append(b.writes[param], write{value: e.Args[i], under: under})
		}
	}
	for i, arg := range e.Args {
		if i == 1 && isLazy(e.Op) {
			under = under.and(e.Args[0])
		}
		b.expr(arg, under)
	}
}

// isLazy reports whether the first operand of op decides which others are evaluated.
func isLazy(op frontend.Op) bool {
	return op == frontend.OpAnd || op == frontend.OpOr || op == frontend.OpCond
}
