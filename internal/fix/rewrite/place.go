// Package rewrite knows where a program may be edited, and what a person might write there.
//
// A Place is an expression that a fix may replace. Its candidates come in three kinds, from the likeliest on: slips
// (another operator, operand or constant), wrappings (a bound, or what a spec declassifies), and guards, which keep the
// old expression under a condition. All are made of words that the program and its specs already use.
//
//	place.go       the places
//	role.go        what a place does in its statement
//	bind.go        carries an expression over to the variables of a place
//	words.go       the program's stock of expressions, constants and patterns
//	vocabulary.go  the part of it that one place can use
//	conditions.go  the conditions of guards
//	candidates.go  collects them, and gives each its size
//	slips.go, wrappings.go, guards.go  the three kinds
//	build.go       makes typed expressions
//	spell.go       writes one into the text
package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A Place is an expression of the text.
type Place struct {
	// At leaves out any parentheses around it.
	At frontend.Span
	// Copy is the expression in the first instance of its function, over which candidates are written. Copies has them all.
	Copy
	Copies []Copy
	Stmt   *frontend.Stmt
	Parent *Place // nil at the top of an expression

	lent     bool // it is passed by ref, so only other storage of its type can stand there
	inBranch bool // of an if or a switch
	context  int  // the loosest operator that can stand here without parentheses
	words    *words
}

// A Copy is a place in one instance of its function.
type Copy struct {
	Expr  *frontend.Expr
	Func  *frontend.Func // nil in the value of a global
	scope []*frontend.Var
}

// Places are those of one program.
type Places struct {
	All []*Place // each before its parts
	// Withheld says that some expression is left out only because it is taken for a part of an assert or a spec.
	Withheld bool
	of       map[*frontend.Expr]*Place
}

// Of returns the place of an expression, or nil if that may not be edited.
func (p *Places) Of(e *frontend.Expr) *Place { return p.of[e] }

// Find returns the places of a program without holes: all expressions but for inputs, what is assigned,
// labels, and whatever stands in a spec, an assert, a `where`, the declaration of a constant, or a function that a spec or a
// `where` calls. An `if` that only asserts and a test that only asserts call count as asserts.
func Find(p *frontend.Program) *Places {
	f := &finder{Places: Places{of: map[*frontend.Expr]*Place{}}, at: map[[2]int]*Place{}}
	protected := calledBySpecs(p)
	f.words = newWords(p, protected)
	checking := checkers(p)
	protected, f.Withheld = append(protected, checking...), len(checking) > 0
	for _, s := range p.Globals {
		if isReadOnlyBy(p, s.Var, protected) {
			f.scope, f.Withheld = append(f.scope, s.Var), true
		} else {
			f.statement(s)
		}
	}
	globals := slices.Clip(f.scope)
	for _, fn := range p.Funcs {
		// The instances of a function share one text, so a spec that calls one protects them all.
		if !slices.ContainsFunc(protected, func(other *frontend.Func) bool { return other.At == fn.At }) {
			f.fn, f.scope = fn, slices.Concat(globals, fn.Params)
			f.statement(fn.Body)
		}
	}
	return &f.Places
}

// isReadOnlyBy reports whether some functions use a global and nothing else does, so that it is a part of them.
func isReadOnlyBy(p *frontend.Program, global *frontend.Var, functions []*frontend.Func) bool {
	inside, all := 0, 0
	for _, f := range functions {
		f.Body.WalkExprs(func(e *frontend.Expr) {
			if e.Var == global {
				inside++
			}
		})
	}
	if inside > 0 {
		p.WalkExprs(func(e *frontend.Expr) {
			if e.Var == global {
				all++
			}
		})
	}
	return inside > 0 && inside == all
}

// calledBySpecs lists the functions that a spec or a `where` calls, directly or not.
func calledBySpecs(p *frontend.Program) []*frontend.Func {
	roots := []*frontend.Expr{p.Entry.Where}
	for _, spec := range p.Specs {
		roots = append(roots, spec.Body)
	}
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput {
			roots = append(roots, e.Args...)
		}
	})
	return callees(roots...)
}

// checkers lists the functions that give a truth and that only asserts call, such as `isSorted`. They are a part of those asserts.
func checkers(p *frontend.Program) []*frontend.Func {
	var asserted []*frontend.Expr
	working := []*frontend.Func{p.Entry}
	visit := func(s *frontend.Stmt) {
		if s.Kind == frontend.Assert {
			asserted = append(asserted, s.Value)
			return
		}
		for _, root := range ownExpressions(s) {
			root.Walk(func(e *frontend.Expr) {
				if e.Func != nil && !slices.Contains(working, e.Func) {
					working = append(working, e.Func)
				}
			})
		}
	}
	for _, s := range p.Globals {
		visit(s)
	}
	for i := 0; i < len(working); i++ {
		working[i].Body.Walk(visit)
	}
	return slices.DeleteFunc(callees(asserted...), func(f *frontend.Func) bool {
		return f.Result != frontend.BoolType || slices.Contains(working, f)
	})
}

// callees lists the functions that some expressions call, directly or not.
func callees(roots ...*frontend.Expr) (called []*frontend.Func) {
	var visit func(e *frontend.Expr)
	visit = func(e *frontend.Expr) {
		if e.Func != nil && !slices.Contains(called, e.Func) {
			called = append(called, e.Func)
			e.Func.Body.WalkExprs(visit)
		}
	}
	for _, e := range roots {
		e.Walk(visit)
	}
	return called
}

type finder struct {
	Places
	words    *words
	at       map[[2]int]*Place
	fn       *frontend.Func
	stmt     *frontend.Stmt
	branches int // the ifs and switches around the statement
	scope    []*frontend.Var
}

func (f *finder) statement(s *frontend.Stmt) {
	if s == nil {
		return
	}
	outer := slices.Clip(f.scope)
	if s.Init != nil {
		for _, first := range s.Init.Body {
			f.statement(first)
		}
	}
	f.stmt, f.Withheld = s, f.Withheld || s.Kind == frontend.If && !isEditable(s)
	if isEditable(s) {
		f.indices(s.Target)
		for _, e := range append([]*frontend.Expr{s.Value}, s.Args...) {
			f.expression(e, nil, 0)
		}
	}
	if s.Kind == frontend.If || s.Kind == frontend.Switch {
		f.branches++
		defer func() { f.branches-- }()
	}
	for _, part := range append([]*frontend.Stmt{s.Post, s.Then, s.Else}, s.Body...) {
		f.statement(part)
	}
	f.scope = outer
	if s.Kind == frontend.Declare {
		f.scope = append(f.scope, s.Var)
	}
}

func isEditable(s *frontend.Stmt) bool {
	switch s.Kind {
	case frontend.Assert, frontend.Case:
		return false
	case frontend.If:
		return !onlyAsserts(s)
	case frontend.Declare:
		return s.Var.CopyOf == nil && !declaresConstant(s)
	}
	return true
}

// onlyAsserts reports whether an if is an assert in all but name.
func onlyAsserts(s *frontend.Stmt) bool {
	asserts, others := false, false
	s.Walk(func(inner *frontend.Stmt) {
		asserts = asserts || inner.Kind == frontend.Assert
		others = others || inner.Kind != frontend.Assert && inner.Kind != frontend.If && inner.Kind != frontend.Block
	})
	return asserts && !others && Pure(s.Value)
}

// declaresConstant looks for the word in the text, since the front end keeps that knowledge to itself.
func declaresConstant(s *frontend.Stmt) bool {
	words := strings.FieldsFunc(s.At.Text(), func(r rune) bool { return r >= 0x80 || !isWordByte(byte(r)) })
	return len(words) > 0 && words[0] == "const"
}

// indices finds the places in something that is assigned or passed by ref.
func (f *finder) indices(target *frontend.Expr) {
	for ; target != nil && len(target.Args) > 0; target = target.Args[0] {
		if target.Op == frontend.OpIndex {
			f.expression(target.Args[1], nil, 0)
		}
	}
}

func (f *finder) expression(e *frontend.Expr, parent *Place, context int) {
	if e == nil || e.Op == frontend.OpInput {
		return
	}
	if isStatement := f.stmt.Kind == frontend.Call && e == f.stmt.Value; isWritten(e) && !isStatement {
		parent = f.add(e, parent, context)
	}
	for i, arg := range e.Args {
		if e.Op == frontend.OpCall && e.Func.Params[i].Ref {
			f.add(arg, parent, 0).lent = true
			f.indices(arg)
		} else {
			f.expression(arg, parent, operandContext(e, i))
		}
	}
}

// isWritten reports whether an expression has a value and a text of its own. The 1 of `i++` has no text, and neither has
// the first of the two minima in `min(a, b, c)`.
func isWritten(e *frontend.Expr) bool {
	text := e.At.Text()
	isPartial := (e.Op == frontend.OpMin || e.Op == frontend.OpMax) && e.At.End == e.Args[1].At.End
	return e.Type.Kind != frontend.Void && text != "" && text != "++" && text != "--" && !isPartial
}

func (f *finder) add(e *frontend.Expr, parent *Place, context int) *Place {
	key, c := [2]int{e.At.Start, e.At.End}, Copy{Expr: e, Func: f.fn, scope: slices.Clip(f.scope)}
	p := f.at[key]
	if p == nil {
		p = &Place{At: bare(e), Copy: c, Stmt: f.stmt, Parent: parent, context: context, inBranch: f.branches > 0, words: f.words}
		if p.At != e.At {
			p.context = 0
		}
		f.at[key], f.All = p, append(f.All, p)
	}
	p.Copies, f.of[e] = append(p.Copies, c), p
	return p
}
