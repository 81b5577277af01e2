package emit

import (
	"slices"

	"darn/frontend"
)

// hasEffect reports whether evaluating x may read an input or change something.
func hasEffect(x *frontend.Expr) bool {
	impureCall := x.Op == frontend.OpCall && !x.Func.Pure()
	return x.Op == frontend.OpInput || impureCall || slices.ContainsFunc(x.Args, hasEffect)
}

// inOrder evaluates expressions from left to right: a value is held before a later call can change it.
func (e *emitter) inOrder(list []*frontend.Expr, eval func(i int) value) []value {
	values := make([]value, len(list))
	for i := range list {
		values[i] = e.keptAcross(eval(i), list[i+1:]...)
	}
	return values
}

// keptAcross returns v in a form that evaluating some later expressions cannot change.
func (e *emitter) keptAcross(v value, later ...*frontend.Expr) value {
	if v.moves && slices.ContainsFunc(later, hasEffect) {
		return e.hold(v, "before")
	}
	return v
}

// stored evaluates x and stores it in type t.
func (e *emitter) stored(x *frontend.Expr, t frontend.Type) value {
	if !t.Scalar() {
		return e.aggregate(x, t)
	}
	return e.store(e.expr(x, wrapOf(t)), t)
}

// expr writes the statements that x needs, and returns what is left of it. If wrap is not nil, only the
// bits of that type matter.
func (e *emitter) expr(x *frontend.Expr, wrap *rep) value {
	if e.selects(x) && x.Type.Scalar() {
		return e.selected(x, wrap)
	}
	switch x.Op {
	case frontend.OpLit:
		return e.written(x)
	case frontend.OpVar:
		return e.variable(x.Var)
	case frontend.OpIndex, frontend.OpField:
		return e.selection(x)
	case frontend.OpCast:
		return e.stored(x.Args[0], x.Type)
	case frontend.OpCall:
		return e.call(x)
	case frontend.OpInput:
		choice := e.newVariable("choice", x.Type)
		e.input(choice, x, nil)
		return choice.read
	case frontend.OpArray, frontend.OpRecord:
		return e.aggregate(x, x.Type)
	case frontend.OpCond:
		if !x.Type.Scalar() {
			return e.aggregate(x, x.Type)
		}
		return e.conditional(x, wrap)
	case frontend.OpNot:
		return e.not(e.expr(x.Args[0], nil))
	case frontend.OpNeg, frontend.OpCompl:
		a := e.expr(x.Args[0], wrap)
		if x.Op == frontend.OpNeg && e.secrets.Has(x) { // it may make a mask of a bit
			a = e.hidden(a)
		}
		if x.Args[0].Type.Unsigned {
			return e.unsignedUnary(x.Op, a)
		}
		return e.unary(x.Op, a, wrap)
	case frontend.OpAbs:
		return e.absolute(e.expr(x.Args[0], nil), e.secrets.Has(x))
	case frontend.OpAnd, frontend.OpOr:
		return e.shortCircuit(x, false)
	}
	if !x.Args[0].Type.Scalar() {
		return e.compareAggregates(x)
	}
	leftWrap, rightWrap := operandWraps(x.Op, wrap)
	left := e.keptAcross(e.expr(x.Args[0], leftWrap), x.Args[1])
	right := e.expr(x.Args[1], rightWrap)
	return e.operator(x.Op, x.Args[0], x.Args[1], left, right, wrap)
}
