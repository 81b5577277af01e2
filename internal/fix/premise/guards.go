package premise

import "darn/frontend"

// The side before may have faults, which must not be the twin's. So each operand that could cause one goes through a
// guard: a function that sets the twin's flag and returns some harmless value instead. A fault that has no guard, such
// as the same storage passed twice by ref, can only cost a proof.

// shiftCounts is how many there are that a shift allows.
const shiftCounts = 64

func indices(length int) frontend.Type {
	return frontend.Type{Kind: frontend.Int, Hi: int64(length) - 1}
}

// guardOperands guards those of an expression that has just been copied, and returns what stands for it.
func (s *side) guardOperands(e *frontend.Expr) *frontend.Expr {
	if !s.guarded {
		return e
	}
	switch e.Op {
	case frontend.OpIndex:
		e.Args[1] = s.fitted(e.Args[1], indices(e.Args[0].Type.Len))
	case frontend.OpCast:
		e.Args[0] = s.fitted(e.Args[0], e.Type)
	case frontend.OpDiv, frontend.OpRem:
		return s.divided(e)
	case frontend.OpShl, frontend.OpShr:
		count := s.fitted(e.Args[1], indices(shiftCounts))
		if e.Args[1].Type.Unsigned { // which makes the shift so
			count = &frontend.Expr{Op: frontend.OpCast, Type: frontend.Uint64Type, Args: []*frontend.Expr{count}}
		}
		e.Args[1] = count
	case frontend.OpRecord:
		for i, field := range e.Type.Struct.Fields {
			e.Args[i] = s.fitted(e.Args[i], field.Type)
		}
	case frontend.OpCall:
		for i, param := range e.Func.Params {
			e.Args[i] = s.fitted(e.Args[i], param.Type) // the argument of a ref has the very type
		}
	}
	return e
}

// fitted guards a copied expression whose value is stored in a type.
func (s *side) fitted(e *frontend.Expr, t frontend.Type) *frontend.Expr {
	if !s.guarded || t.Kind != frontend.Int || t.Wraps {
		return e
	}
	admitted := t.Admitting(e.Type)
	lo, hi := bounds(e)
	switch {
	case admitted.Lo <= lo && hi <= admitted.Hi:
		return e
	case e.Op == frontend.OpArray:
		for i, element := range e.Args {
			e.Args[i] = s.fitted(element, t.Elem())
		}
		return e
	case t.Len > 0:
		return e
	}
	value := s.twin.ghost("value", frontend.Int64Type)
	outside := or(logic(frontend.OpLt, value.Read(), number(admitted.Lo)), logic(frontend.OpGt, value.Read(), number(admitted.Hi)))
	return call(s.guard(outside, t, value.Read(), value), e)
}

// divided guards a whole quotient or remainder. With only its divisor guarded, it would not be the very one that the
// side after computes, and to compare two dividers bit by bit is hopeless.
func (s *side) divided(e *frontend.Expr) *frontend.Expr {
	if lo, hi := bounds(e.Args[1]); lo > 0 || hi < 0 {
		return e
	}
	a, b := s.twin.ghost("dividend", e.Args[0].Type), s.twin.ghost("divisor", e.Args[1].Type)
	value := &frontend.Expr{Op: e.Op, Type: e.Type, Args: []*frontend.Expr{a.Read(), b.Read()}}
	return call(s.guard(logic(frontend.OpEq, b.Read(), number(0)), storable(e.Type), value, a, b), e.Args...)
}

// guard returns a function that returns a value of some type, unless its parameters are faulty.
func (s *side) guard(faulty *frontend.Expr, t frontend.Type, value *frontend.Expr, params ...*frontend.Var) *frontend.Func {
	f := s.twin.function("guard", t, params...)
	f.Body = block(when(faulty, set(s.twin.faulted, truth(true)), give(literal(t, t.Zero()))), give(value))
	return f
}

func (s *side) assertion(holds *frontend.Expr) *frontend.Stmt {
	if s.guarded {
		return when(not(holds), set(s.twin.faulted, truth(true)))
	}
	return require(holds)
}

// bounds returns some on the bits of an integer. The engines find tighter ones, so these only spare plain cases a guard.
func bounds(e *frontend.Expr) (lo, hi int64) {
	if value, ok := constant(e); ok {
		return value, value
	}
	return e.Type.Lo, e.Type.Hi
}

// mayFaultInPlace reports whether the operator or the store of a compound assignment may fault.
func mayFaultInPlace(s *frontend.Stmt) bool {
	switch s.Op {
	case frontend.OpDiv, frontend.OpRem, frontend.OpShl, frontend.OpShr:
		return true
	}
	return s.Target.Type.Kind == frontend.Int && !s.Target.Type.Wraps
}
