// Package term makes the expressions that may fill a hole: by size, by editing another, or by fitting
// a table of values.
//
//	term.go        builds terms
//	operators.go   groups the operators into families
//	eval.go        evaluates a term on a view
//	circuit.go     evaluates a term in a circuit, where constants may be unknown
//	parts.go       selects elements and fields
//	functions.go   says where min, max, abs and the order of an enum are used
//	vocabulary.go  collects a hole's columns, constants and seeds
//	convert.go     makes terms of the program's expressions
//	bank.go        keeps one term for each behaviour, by size
//	enumerate.go   decides which terms a bank tries, and in what order
//	values.go      computes the values of a bank's term from those of its parts
//	complete.go    says up to which size a bank leaves no filling out
//	edit.go        makes small changes to a term
//	fit.go         fits a term to a table
//	separate.go    finds a condition that tells rows of a table apart
//	decide.go      grows a decision tree from given conditions and leaves
//	index.go       puts a variable for a constant index
//	updates.go     says what a term will be after an assignment
//	rounds.go      says what the last round of a loop needs
//	simplify.go    shortens a condition that repeats its atoms
//	standins.go    finds what a policy has for a value that it hides
//	set.go         lists terms without repeats
//	plain.go       weighs operators by the author's habits
//	rows.go        holds sets of rows
//	tidy.go        writes a term as a person would
package term

import (
	"slices"

	"darn/frontend"
	"darn/internal/view"
	"darn/lower"
)

// A Term is an expression over the columns of a hole's view. Terms are never changed, and share parts.
type Term struct {
	Op     frontend.Op // OpVar is a column, and OpArray an array or a record of several
	Type   frontend.Type
	Args   []*Term
	Column int
	Value  int64
	Size   int

	written *frontend.Expr // how the source spells a leaf
	flag    *view.Place    // of a column, an array or a record that may fault
	length  *Term          // of an array whose length varies: the column that holds it; Type.Len is the largest
	code    *lower.Code    // for joining strings
}

// Constant returns a literal. Like one in a sketch, it is unsigned only from 2^63 up.
func Constant(t frontend.Type, value int64) *Term {
	if !t.Unsigned || value >= 0 {
		t = Class(t)
	}
	return &Term{Op: frontend.OpLit, Type: t, Value: value, Size: 1}
}

// Class returns the widest signed type that mixes with a single value of type t.
func Class(t frontend.Type) frontend.Type {
	if t.Kind == frontend.Int {
		return frontend.WideType
	}
	return t
}

// asComputed returns the type of a term that computes a value of type t: it keeps the sign, and says nothing of the range.
func asComputed(t frontend.Type) frontend.Type {
	if t.Unsigned || !t.Scalar() {
		return t
	}
	return Class(t)
}

// Apply returns an operator applied to arguments, which must suit it.
func Apply(op frontend.Op, args ...*Term) *Term {
	t := &Term{Op: op, Type: resultType(op, args), Args: args, Size: 1}
	for _, arg := range args {
		t.Size += arg.Size
	}
	if op == frontend.OpIndex {
		t.Size = args[0].Size - 1 + args[1].Size
	}
	return t
}

func resultType(op frontend.Op, args []*Term) frontend.Type {
	switch {
	case op.Compares():
		return frontend.BoolType
	case op == frontend.OpIndex:
		return asComputed(args[0].Type.Elem())
	case slices.ContainsFunc(args, func(arg *Term) bool { return arg.Type.Unsigned }):
		return frontend.Uint64Type
	}
	return Class(args[len(args)-1].Type)
}

// operation returns what an operator computes on t's arguments.
func (t *Term) operation() frontend.Op {
	if t.Op == frontend.OpAbs && t.Type.Unsigned {
		return frontend.OpMax // of the argument and itself, since a uint64 is its own absolute value
	}
	return t.Op.On(t.Args[0].Type, t.Args[len(t.Args)-1].Type)
}

// Cast returns arg stored in a type.
func Cast(to frontend.Type, arg *Term) *Term {
	return &Term{Op: frontend.OpCast, Type: to, Args: []*Term{arg}, Size: arg.Size + 1}
}

// With returns t with one argument replaced.
func (t *Term) With(i int, arg *Term) *Term {
	u := *t
	u.Args, u.Size = slices.Clone(t.Args), t.Size+arg.Size-t.Args[i].Size
	u.Args[i] = arg
	if signChanges := arg.Type.Unsigned != t.Args[i].Type.Unsigned; signChanges && t.Op != frontend.OpCast {
		u.Type = resultType(u.Op, u.Args)
	}
	return &u
}

// HasConstant reports whether t has a literal.
func (t *Term) HasConstant() bool {
	return t.Op == frontend.OpLit || slices.ContainsFunc(t.Args, (*Term).HasConstant)
}

// is reports whether t is the literal with a value.
func (t *Term) is(value int64) bool { return t.Op == frontend.OpLit && t.Value == value }

// Not returns the shortest plain negation of a condition.
func Not(t *Term) *Term {
	if op, ok := opposite[t.Op]; ok {
		return Apply(op, t.Args...)
	}
	switch t.Op {
	case frontend.OpLit:
		return Constant(t.Type, 1-t.Value)
	case frontend.OpNot:
		return t.Args[0]
	case frontend.OpXor:
		return Apply(frontend.OpEq, t.Args...)
	case frontend.OpAnd, frontend.OpOr:
		if pushed := Apply(dual(t.Op), Not(t.Args[0]), Not(t.Args[1])); pushed.Size <= t.Size {
			return pushed
		}
	}
	return Apply(frontend.OpNot, t)
}

// Chain returns `a op b` for && or ||, grouped to the left so that it needs no parentheses.
func Chain(op frontend.Op, a, b *Term) *Term {
	// A literal is neutral, as true is for &&, or else it decides the result.
	neutral := func(literal *Term) bool { return (literal.Value == 1) == (op == frontend.OpAnd) }
	switch {
	case a.Op == frontend.OpLit && neutral(a), b.Op == frontend.OpLit && !neutral(b):
		return b
	case a.Op == frontend.OpLit, b.Op == frontend.OpLit:
		return a
	case b.Op == op:
		return Apply(op, Chain(op, a, b.Args[0]), b.Args[1])
	}
	return Apply(op, a, b)
}

// Choose returns `if c then a else b`, or a shorter term that means the same.
func Choose(c, a, b *Term) *Term {
	isBool := a.Type == frontend.BoolType
	switch {
	case c.is(1):
		return a
	case c.Op == frontend.OpLit:
		return b
	case c.Op == frontend.OpNot:
		return Choose(c.Args[0], b, a)
	case isBool && a.is(1):
		return Chain(frontend.OpOr, c, b)
	case isBool && a.Op == frontend.OpLit:
		return Chain(frontend.OpAnd, Not(c), b)
	case isBool && b.is(0):
		return Chain(frontend.OpAnd, c, a)
	case isBool && b.Op == frontend.OpLit:
		return Chain(frontend.OpOr, Not(c), a)
	}
	return Apply(frontend.OpCond, c, a, b)
}

// Expr returns t as an expression of the program.
func (t *Term) Expr(code *lower.Code) *frontend.Expr {
	switch {
	case t.written != nil:
		return t.written
	case t.Op == frontend.OpLit:
		return code.Literal(t.Type, t.Value)
	}
	e := &frontend.Expr{Op: t.Op, Type: t.Type, Value: t.Value}
	if t.Op == frontend.OpField {
		e.Name = t.Args[0].Type.Struct.Fields[t.Value].Name
	}
	for _, arg := range t.Args {
		e.Args = append(e.Args, arg.Expr(code))
	}
	return e
}

// Rewrites calls visit with each single value in t, outermost first, and a function that returns t with another
// term in that place. It stops when visit returns false, and then returns false.
func (t *Term) Rewrites(visit func(part *Term, replace func(*Term) *Term) bool) bool {
	if t.Type.Scalar() && !visit(t, func(u *Term) *Term { return u }) {
		return false
	}
	for i, arg := range t.Args {
		if !arg.Rewrites(func(part *Term, replace func(*Term) *Term) bool {
			return visit(part, func(u *Term) *Term { return t.With(i, replace(u)) })
		}) {
			return false
		}
	}
	return true
}

// Walk calls visit with t and then with its parts.
func (t *Term) Walk(visit func(*Term)) {
	visit(t)
	for _, arg := range t.Args {
		arg.Walk(visit)
	}
}

// Reads returns the number of different columns, arrays and records in t.
func (t *Term) Reads() int {
	columns := map[int]bool{}
	t.Walk(func(part *Term) {
		if part.Op == frontend.OpVar || part.Op == frontend.OpArray {
			columns[part.Column] = true
		}
	})
	return len(columns)
}

// Replaced returns t with other terms in the places of some columns.
func (t *Term) Replaced(with map[*Term]*Term) *Term {
	if other := with[t]; other != nil {
		return other
	}
	for i, arg := range t.Args {
		if changed := arg.Replaced(with); changed != arg {
			t = t.With(i, changed)
		}
	}
	return t
}
