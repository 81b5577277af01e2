package frontend

import "slices"

// A Program is a checked sketch.
type Program struct {
	Source   *Source
	Enums    []*EnumDecl
	Structs  []*StructDecl // each after those that it holds
	Consts   []*Stmt       // declarations whose Value is a literal
	Globals  []*Stmt       // declarations, in the order in which they run
	Funcs    []*Func       // in the order of the text; one with a parameter `T a[]` is there once for each length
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

	Ref     bool // it is a parameter that stands for its argument's storage
	Lent    bool // it, or a part of it, is passed by ref somewhere
	Unsized bool // it is a parameter that takes its length from its argument
	// CopyOf is set if this stands in the entry's body for a parameter that the body changes. The parameter itself
	// keeps the value that was passed in, for the specs.
	CopyOf *Var

	readOnly bool
	failed   bool // its declaration has an error
	varies   bool // its type is not the same in all instances of its function
	written  *typeSyntax
}

// Shared reports whether a call may change v while an expression that reads it is being evaluated.
func (v *Var) Shared() bool { return v.Global || v.Ref || v.Lent }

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
	resolved     bool    // its parameters and result have their types
	resultFailed bool    // the type of its result has an error
	instances    []*Func // of a function with a parameter `T a[]`, which itself is never checked

	// These are set in an instance.
	template   *Func
	firstCall  *Expr // nil if nothing calls the template
	caller     *Func // that holds the first call
	holes      []*Hole
	complaints []complaint
}

// A StmtKind says which fields of a Stmt are set.
type StmtKind uint8

// The statements.
const (
	Block   StmtKind = iota // Body
	Declare                 // Var, and Value unless it starts as its zero
	Assign                  // Target and Value; Op is the operator of a compound assignment, or OpLit
	If                      // Value, Then, Else or nil
	Loop                    // Init or nil, Value or nil, Post or nil, Then; or BodyFirst, Then, Value
	Break                   // leaves the innermost Loop or Switch
	Continue
	Return  // Value or nil
	Call    // Value
	Assert  // Value
	Print   // Args
	Observe // nothing
	Switch  // Value, and in Body its cases, of which at most one runs
	Case    // Args, which are literals, Default and Then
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
	BodyFirst              bool // the loop is a `do ... while`
	Default                bool // the case also takes the values that no case lists

	constant bool
	failed   bool // its Value has an error
}

// An Expr is an expression or the body of a spec.
type Expr struct {
	Op    Op
	Type  Type
	Args  []*Expr
	At    Span
	Value int64  // of a literal
	Text  string // of a string literal
	Name  string // of a variable, function, input, constant, enum member or field, or a length as it is written
	Var   *Var
	Func  *Func
	Hole  *Hole
	Trace int  // in a spec, 1 + the place in the prefix of the trace that a variable or call is read on
	Set   bool // in a model, it stands for any of several values
	// Eager says that this ?:, && or || evaluates all its operands, which have no effects and cannot fault. That takes a
	// proof, so the engines set it, and only in a program with the policy constant_time. The proof does not cover the calls
	// from a spec or from an assert without effects, so inside those the conditional stays lazy.
	Eager bool

	grouped  bool // written in parentheses
	prefix   bool // starts with its operator
	byRef    bool // an argument that is written with `ref`
	depth    int
	written  *typeSyntax
	measured *Var // of a length: the variable that the array is, or is a part of
}

// IsLength reports whether e is a literal that is written as `len(a)`.
func (e *Expr) IsLength() bool { return e.measured != nil }

// Varies reports whether e is a length that may differ between the instances of its function.
func (e *Expr) Varies() bool { return e.IsLength() && e.measured.varies }

// A Hole is an expression left open. In a function with several instances, each has a Hole of its own. Those have
// one Index, one Type and views of one shape, and get one filling.
type Hole struct {
	Index int // in Program.Holes
	At    Span
	Type  Type
	// View lists what a filling may read. An array or a record stands for all of its parts.
	View []*Expr
	// Hidden lists the variables in scope that a stated view does not list.
	Hidden   []*Expr
	Intended *Expr
	Choices  []*Expr // of ?{...}, which has no view
	Stored   bool    // its value goes straight into something of its type
	// Repeated says that its function has several instances.
	Repeated bool
	// Lengths lists `len(a)` for the arrays in scope, where that is the same in every instance.
	Lengths []*Expr

	spread  []*Expr // the arrays that View has in pieces, because their lengths vary
	sign    signUse
	checked bool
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
	// out. Given is then its public or secret list. It may also be "constant_time", of which Body has the premise and the
	// conclusion `true`, since no expression can say what a run's time depends on.
	Policy          string
	Given, Observed []*Expr

	givenStated, observedStated bool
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
func (f *Func) Pure() bool { return f.impurity() == "" }

// impurity says in words why f is not pure. A ref parameter is no effect of f's callers, which may lend it their locals.
func (f *Func) impurity() string {
	if f.effect == "" && slices.ContainsFunc(f.Params, func(v *Var) bool { return v.Ref }) {
		return "has a `ref` parameter"
	}
	return f.effect
}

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
	if slices.ContainsFunc(h.View, e.Same) || slices.ContainsFunc(h.spread, e.Same) {
		return true
	}
	readsGlobals := e.Op == OpCall && e.Func.readsGlobals
	if readsGlobals && slices.ContainsFunc(h.Hidden, func(v *Expr) bool { return v.Var.Global }) {
		return false
	}
	return e.Op != OpVar && !e.Varies() && !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return !h.Sees(arg) })
}

// Read returns the expression that reads v.
func (v *Var) Read() *Expr { return &Expr{Op: OpVar, Type: v.Type, Name: v.Name, Var: v, At: v.At} }

// Root returns the variable of a place, which is a variable followed by any indices and fields. For any other
// expression it returns nil.
func (e *Expr) Root() *Var {
	for e.selects() {
		e = e.Args[0]
	}
	return e.Var
}

// selects reports whether e is an element or a field of its first argument.
func (e *Expr) selects() bool { return e.Op == OpIndex || e.Op == OpField }

// Parts returns the expressions for the elements of an array or the fields of a record, and none for a single value.
func (e *Expr) Parts() (parts []*Expr) {
	for i := range e.Type.Len {
		parts = append(parts, e.element(&Expr{Op: OpLit, Type: WideType, Value: int64(i)}))
	}
	if e.Type.Len == 0 && e.Type.Kind == Record {
		for i, field := range e.Type.Struct.Fields {
			parts = append(parts, &Expr{Op: OpField, Type: field.Type, Args: []*Expr{e}, Value: int64(i), Name: field.Name, At: e.At})
		}
	}
	return parts
}

func (e *Expr) element(index *Expr) *Expr {
	return &Expr{Op: OpIndex, Type: e.Type.Elem(), Args: []*Expr{e, index}, At: e.At}
}

// Leaves returns the expressions for the single values that make up e, in their order.
func (e *Expr) Leaves() (leaves []*Expr) {
	if e.Type.Scalar() {
		return []*Expr{e}
	}
	for _, part := range e.Parts() {
		leaves = append(leaves, part.Leaves()...)
	}
	return leaves
}
