package frontend

import "slices"

// A Program is a checked sketch.
type Program struct {
	Source   *Source
	Enums    []*EnumDecl
	Consts   []*Stmt // declarations whose Value is a literal
	Globals  []*Stmt // declarations, in the order in which they run
	Funcs    []*Func
	Entry    *Func
	Specs    []*Spec
	Holes    []*Hole  // in the order of the text
	Inputs   []*Expr  // the calls of undeclared functions, in the order of the text
	Strings  []string // "", the literals and the constants
	Comments []Span

	// Printed, Halted and Result stand for the names that only specs read. Result is nil if the entry
	// returns nothing.
	Printed, Halted, Result *Var
}

// A Var is a variable, parameter or constant.
type Var struct {
	Name   string
	Type   Type
	At     Span
	Global bool

	readOnly bool
	written  *typeSyntax
}

// A Func is a function of the sketch.
type Func struct {
	Name   string
	Params []*Var
	Result Type
	Where  *Expr // the entry's condition on its parameters
	Body   *Stmt
	At     Span

	name         Span
	written      *typeSyntax
	callees      []*Expr
	locals       []*Var
	effect       string // its first side effect, in words, or that of a function it calls
	readsGlobals bool
}

// A StmtKind says which fields of a Stmt are set.
type StmtKind uint8

// The statements.
const (
	Block   StmtKind = iota // Body
	Declare                 // Var, and Value unless it starts as its zero
	Assign                  // Target and Value; Op is the operator of a compound assignment, or OpLit
	If                      // Value, Then, Else or nil
	Loop                    // Init or nil, Value or nil, Post or nil, Then
	Break
	Continue
	Return  // Value or nil
	Call    // Value
	Assert  // Value
	Print   // Args
	Observe // nothing
)

// A Stmt is a statement. Its parts Init, Post, Then and Else are blocks.
type Stmt struct {
	Kind                   StmtKind
	At                     Span
	Var                    *Var
	Op                     Op
	Target, Value          *Expr
	Args                   []*Expr
	Body                   []*Stmt
	Init, Post, Then, Else *Stmt

	constant bool
}

// An Expr is an expression or the body of a spec.
type Expr struct {
	Op    Op
	Type  Type
	Args  []*Expr
	At    Span
	Value int64  // of a literal
	Text  string // of a string literal
	Name  string // of a variable, function, input, constant or enum member
	Var   *Var
	Func  *Func
	Hole  *Hole
	Trace int  // in a spec, 1 + the place in the prefix of the trace that a variable or call is read on
	Set   bool // in a model, it stands for any of several values

	grouped bool // written in parentheses
	prefix  bool // starts with its operator
	depth   int
	written *typeSyntax
}

// A Hole is an expression left open.
type Hole struct {
	Index int // in Program.Holes
	At    Span
	Type  Type
	// View lists what a filling may read. An array stands for all of its elements.
	View []*Expr
	// Hidden lists the variables in scope that a stated view does not list.
	Hidden   []*Expr
	Intended *Expr
	Choices  []*Expr // of ?{...}, which has no view
	Stored   bool    // its value goes straight into something of its type

	stated  bool // it lists its view
	context int  // the loosest operator that can take its place without parentheses
}

// A Spec is a HyperLTL formula.
type Spec struct {
	Name   string // "" if it has none
	At     Span
	Prefix []Quantifier
	Body   *Expr
	// Policy is "noninterference", "gni" or "opacity" for a named policy, which Prefix and Body spell
	// out. Given is then its public or secret list.
	Policy          string
	Given, Observed []*Expr

	observedStated bool
}

// A Quantifier binds a trace variable.
type Quantifier struct {
	Name   string
	Exists bool
	At     Span
}

// Walk calls visit on e and then on its parts, those written inside a hole included.
func (e *Expr) Walk(visit func(*Expr)) {
	if e == nil {
		return
	}
	visit(e)
	for _, arg := range e.Args {
		arg.Walk(visit)
	}
	if h := e.Hole; h != nil {
		h.Intended.Walk(visit)
		for _, choice := range h.Choices {
			choice.Walk(visit)
		}
	}
}

// Walk calls visit on s and on every statement inside it.
func (s *Stmt) Walk(visit func(*Stmt)) {
	if s == nil {
		return
	}
	visit(s)
	for _, part := range append([]*Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...) {
		part.Walk(visit)
	}
}

// WalkExprs calls visit on every expression in s and in the statements inside it.
func (s *Stmt) WalkExprs(visit func(*Expr)) {
	s.Walk(func(s *Stmt) {
		for _, e := range append([]*Expr{s.Target, s.Value}, s.Args...) {
			e.Walk(visit)
		}
	})
}

// Pure reports whether calling f changes nothing, reads no input and reaches no hole.
func (f *Func) Pure() bool { return f.effect == "" }

// ReadsGlobals reports whether f, or a function that it calls, reads or writes a global.
func (f *Func) ReadsGlobals() bool { return f.readsGlobals }

// WalkExprs calls visit on every expression outside the specs.
func (p *Program) WalkExprs(visit func(*Expr)) {
	for _, s := range p.Globals {
		s.WalkExprs(visit)
	}
	for _, f := range p.Funcs {
		f.Where.Walk(visit)
		f.Body.WalkExprs(visit)
	}
}

// JoinsStrings reports whether the program can make a string that is not one of its literals.
func (p *Program) JoinsStrings() (found bool) {
	p.WalkExprs(func(e *Expr) { found = found || e.Op == OpAdd && e.Type.Kind == String })
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *Stmt) { found = found || s.Op == OpAdd && s.Target.Type.Kind == String })
	}
	return found
}

// Same reports whether two expressions are written alike.
func (e *Expr) Same(other *Expr) bool { return e.Op == other.Op && e.String() == other.String() }

// Sees reports whether e reads nothing but the hole's view.
func (h *Hole) Sees(e *Expr) bool {
	if slices.ContainsFunc(h.View, e.Same) {
		return true
	}
	readsGlobals := e.Op == OpCall && e.Func.readsGlobals
	if readsGlobals && slices.ContainsFunc(h.Hidden, func(v *Expr) bool { return v.Var.Global }) {
		return false
	}
	return e.Op != OpVar && !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return !h.Sees(arg) })
}

// Read returns the expression that reads v.
func (v *Var) Read() *Expr { return &Expr{Op: OpVar, Type: v.Type, Name: v.Name, Var: v, At: v.At} }

// Root returns the variable that the target of an assignment writes.
func (e *Expr) Root() *Var {
	if e.Op == OpIndex {
		return e.Args[0].Var
	}
	return e.Var
}
