// Package term makes the expressions that may fill a hole: by size, by editing another, or by fitting
// a table of values.
package term

import (
	"slices"

	"darn/frontend"
	"darn/internal/view"
	"darn/lower"
)

// A Term is an expression over the columns of a hole's view. Terms are never changed, and share parts.
type Term struct {
	Op     frontend.Op // OpVar is a column, and OpArray an array of Type.Len columns
	Type   frontend.Type
	Args   []*Term
	Column int
	Value  int64
	Size   int

	written *frontend.Expr // how the source spells a leaf
	flag    *view.Place    // of a column or an array that may fault
	code    *lower.Code    // for joining strings
}

// Undefined is what Eval returns for a term that faults. A term that really has this value is thus taken to fault
// there, and passed over as a candidate. No verdict rests on that: candidates are proved as circuits, where Word
// keeps faults apart from values.
const Undefined = lower.Undefined

// Constant returns a literal.
func Constant(t frontend.Type, value int64) *Term {
	return &Term{Op: frontend.OpLit, Type: Class(t), Value: value, Size: 1}
}

// Class returns the widest type that mixes with the elements of t.
func Class(t frontend.Type) frontend.Type {
	if t.Kind == frontend.Int {
		return frontend.WideType
	}
	return t.Elem()
}

// Apply returns an operator applied to arguments, which must suit it.
func Apply(op frontend.Op, args ...*Term) *Term {
	t := &Term{Op: op, Type: Class(args[len(args)-1].Type), Args: args, Size: 1}
	for _, arg := range args {
		t.Size += arg.Size
	}
	if op.Compares() {
		t.Type = frontend.BoolType
	} else if op == frontend.OpIndex {
		t.Type, t.Size = Class(args[0].Type), args[0].Size-1+args[1].Size
	}
	return t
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
	return &u
}

var opposite = map[frontend.Op]frontend.Op{
	frontend.OpEq: frontend.OpNe, frontend.OpNe: frontend.OpEq, frontend.OpLt: frontend.OpGe,
	frontend.OpGe: frontend.OpLt, frontend.OpGt: frontend.OpLe, frontend.OpLe: frontend.OpGt,
}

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
		if pushed := Apply(frontend.OpAnd+frontend.OpOr-t.Op, Not(t.Args[0]), Not(t.Args[1])); pushed.Size <= t.Size {
			return pushed
		}
	}
	return Apply(frontend.OpNot, t)
}

// Chain returns `a op b` for && or ||, grouped to the left so that it needs no parentheses.
func Chain(op frontend.Op, a, b *Term) *Term {
	switch {
	case a.Op == frontend.OpLit && (a.Value == 1) == (op == frontend.OpAnd), b.Op == frontend.OpLit && (b.Value == 1) != (op == frontend.OpAnd):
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
	switch isBool := a.Type == frontend.BoolType; {
	case c.Op == frontend.OpLit && c.Value == 1:
		return a
	case c.Op == frontend.OpLit:
		return b
	case c.Op == frontend.OpNot:
		return Choose(c.Args[0], b, a)
	case isBool && a.Op == frontend.OpLit && a.Value == 1:
		return Chain(frontend.OpOr, c, b)
	case isBool && a.Op == frontend.OpLit:
		return Chain(frontend.OpAnd, Not(c), b)
	case isBool && b.Op == frontend.OpLit && b.Value == 0:
		return Chain(frontend.OpAnd, c, a)
	case isBool && b.Op == frontend.OpLit:
		return Chain(frontend.OpOr, Not(c), a)
	}
	return Apply(frontend.OpCond, c, a, b)
}

// Eval returns the value of t for a view, or Undefined.
func (t *Term) Eval(view []int64) int64 { return defined(t.value(view)) }

// value returns the value of t for a view; ok is false if that is a fault.
func (t *Term) value(view []int64) (v int64, ok bool) {
	switch t.Op {
	case frontend.OpLit:
		return t.Value, true
	case frontend.OpVar:
		return view[t.Column], t.readable(view)
	}
	first := t.Args[0]
	if first.Op == frontend.OpArray {
		return t.arrayValue(view)
	}
	a, ok := first.value(view)
	b := a
	switch {
	case !ok, t.Op == frontend.OpAnd && a == 0, t.Op == frontend.OpOr && a == 1:
		return a, ok
	case t.Op == frontend.OpCond:
		return t.Args[2-a].value(view)
	case t.Op == frontend.OpCast:
		return t.Type.Store(a)
	case len(t.Args) == 2:
		b, ok = t.Args[1].value(view)
	}
	switch {
	case !ok:
		return 0, false
	case t.code != nil:
		return t.code.Intern(t.code.Literal(t.Type, a).Text + t.code.Literal(t.Type, b).Text), true
	}
	return t.Op.Apply(a, b)
}

// readable reports whether a column or an array has a value in a view.
func (t *Term) readable(view []int64) bool { return t.flag == nil || t.flag.Defined(view) }

// arrayValue is value for an element of an array, or a comparison of two arrays.
func (t *Term) arrayValue(view []int64) (int64, bool) {
	elements := func(array *Term) []int64 { return view[array.Column : array.Column+array.Type.Len] }
	array, second := t.Args[0], t.Args[1]
	if t.Op != frontend.OpIndex {
		result, _ := t.Op.Apply(int64(slices.Compare(elements(array), elements(second))), 0)
		return result, array.readable(view) && second.readable(view)
	}
	i, ok := second.value(view)
	if !ok || i < 0 || i >= int64(array.Type.Len) {
		return 0, false
	}
	return elements(array)[i], array.readable(view)
}

func defined(v int64, ok bool) int64 {
	if ok {
		return v
	}
	return Undefined
}

// Expr returns t as an expression of the program.
func (t *Term) Expr(code *lower.Code) *frontend.Expr {
	switch {
	case t.written != nil:
		return t.written
	case t.Op == frontend.OpLit:
		return code.Literal(t.Type, t.Value)
	}
	e := &frontend.Expr{Op: t.Op, Type: t.Type}
	for _, arg := range t.Args {
		e.Args = append(e.Args, arg.Expr(code))
	}
	return e
}

// Rewrites calls visit with each part of t, outermost first, and a function that returns t with another
// term in that place. It stops when visit returns false, and then returns false.
func (t *Term) Rewrites(visit func(part *Term, replace func(*Term) *Term) bool) bool {
	if t.Op == frontend.OpArray {
		return true
	} else if !visit(t, func(u *Term) *Term { return u }) {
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
