package rewrite

import (
	"fmt"

	"darn/frontend"
)

func number(v int64) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: v}
}

func mask(v int64) *frontend.Expr {
	e := number(v)
	e.Name = fmt.Sprintf("0x%X", v)
	return e
}

func truth(holds bool) *frontend.Expr {
	e := &frontend.Expr{Op: frontend.OpLit, Type: frontend.BoolType}
	if holds {
		e.Value = 1
	}
	return e
}

func member(t frontend.Type, index int) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpLit, Type: t, Value: int64(index)}
}

func length(array *frontend.Expr) *frontend.Expr {
	e := number(int64(array.Type.Len))
	e.Name = "len(" + array.String() + ")"
	return e
}

func elementOf(array, index *frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpIndex, Type: array.Type.Elem(), Args: []*frontend.Expr{array, index}}
}

// Zero returns the literal for what a variable of some type starts with.
func Zero(t frontend.Type) *frontend.Expr {
	switch {
	case t.Kind == frontend.Int && t.Scalar():
		return number(t.Zero())
	case t.Scalar():
		return &frontend.Expr{Op: frontend.OpLit, Type: t}
	}
	e := &frontend.Expr{Op: frontend.OpArray, Type: t}
	if t.Len == 0 {
		e.Op = frontend.OpRecord
	}
	for _, part := range e.Parts() {
		e.Args = append(e.Args, Zero(part.Type))
	}
	return e
}

// apply returns an operator with its operands. Those of a conditional are the condition and the two branches.
func apply(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	last := args[len(args)-1]
	e := &frontend.Expr{Op: op, Type: last.Type, Args: args}
	if op.Compares() {
		e.Type = frontend.BoolType
	} else if e.Type.Kind == frontend.Int && e.Type.Scalar() {
		e.Type = frontend.WideType
		for _, arg := range args {
			if arg.Type.Unsigned {
				e.Type = frontend.Uint64Type
			}
		}
	}
	return e
}

var opposites = map[frontend.Op]frontend.Op{
	frontend.OpLt: frontend.OpGe, frontend.OpLe: frontend.OpGt, frontend.OpGt: frontend.OpLe, frontend.OpGe: frontend.OpLt,
	frontend.OpEq: frontend.OpNe, frontend.OpNe: frontend.OpEq,
}

// not returns the negation of a condition, as a person would write it.
func not(e *frontend.Expr) *frontend.Expr {
	switch {
	case e.Op == frontend.OpLit:
		return truth(e.Value == 0)
	case e.Op == frontend.OpNot:
		return e.Args[0]
	case e.Op.Compares():
		return apply(opposites[e.Op], e.Args...)
	case e.Op == frontend.OpAnd:
		return Or(not(e.Args[0]), not(e.Args[1]))
	case e.Op == frontend.OpOr:
		return And(not(e.Args[0]), not(e.Args[1]))
	}
	return apply(frontend.OpNot, e)
}

// And returns the conjunction of two conditions.
func And(a, b *frontend.Expr) *frontend.Expr { return apply(frontend.OpAnd, a, b) }

// Or returns the disjunction of two conditions.
func Or(a, b *frontend.Expr) *frontend.Expr { return apply(frontend.OpOr, a, b) }

// plus returns an integer expression with a small number added, which is folded into a plain numeral.
func plus(e *frontend.Expr, n int64) *frontend.Expr {
	switch {
	case e.Op == frontend.OpLit && e.Name == "":
		return number(e.Value + n)
	case n < 0:
		return apply(frontend.OpSub, e, number(-n))
	}
	return apply(frontend.OpAdd, e, number(n))
}

func isInteger(e *frontend.Expr) bool { return e.Type.Kind == frontend.Int && e.Type.Scalar() }

func isTruth(e *frontend.Expr) bool { return e.Type.Kind == frontend.Bool && e.Type.Scalar() }

// isStorage reports whether an expression is a variable, or an element or a field of one.
func isStorage(e *frontend.Expr) bool { return e.Root() != nil }

// readsNothing reports whether an expression is made of literals.
func readsNothing(e *frontend.Expr) (constant bool) {
	constant = true
	e.Walk(func(part *frontend.Expr) { constant = constant && part.Var == nil && part.Func == nil })
	return constant
}
