package warn

import "darn/frontend"

// fold evaluates e, given the values of some variables. ok is false if it needs any other, or faults.
func fold(e *frontend.Expr, valueOf func(*frontend.Var) (int64, bool)) (value int64, ok bool) {
	if e.Type.Kind == frontend.String || !e.Type.Scalar() {
		return 0, false
	}
	switch e.Op {
	case frontend.OpLit:
		return e.Value, true
	case frontend.OpVar:
		return valueOf(e.Var)
	}
	if isOperator := frontend.OpCond <= e.Op && e.Op <= frontend.OpIff; !isOperator && !isFunction(e.Op) && e.Op != frontend.OpCast {
		return 0, false
	}
	first, ok := fold(e.Args[0], valueOf)
	switch {
	case !ok:
		return 0, false
	case e.Op == frontend.OpCast:
		return e.Type.Admitting(e.Args[0].Type).Store(first)
	case e.Op == frontend.OpCond:
		return fold(branch(e, first != 0), valueOf)
	case len(e.Args) == 1:
		return e.Op.Apply(first, 0)
	case e.Op == frontend.OpAnd && first == 0, e.Op == frontend.OpOr && first != 0:
		return first, true
	}
	second, ok := fold(e.Args[1], valueOf)
	if !ok {
		return 0, false
	}
	return e.Operation().Apply(first, second)
}

// isFunction reports whether op is one of min, max and abs.
func isFunction(op frontend.Op) bool {
	return op == frontend.OpMin || op == frontend.OpMax || op == frontend.OpAbs
}

// branch returns the part of a conditional that its condition selects.
func branch(conditional *frontend.Expr, holds bool) *frontend.Expr {
	if holds {
		return conditional.Args[1]
	}
	return conditional.Args[2]
}

// constant evaluates e if it reads nothing but constants.
func (f *flow) constant(e *frontend.Expr) (value int64, ok bool) {
	return fold(e, func(v *frontend.Var) (int64, bool) {
		value, ok := f.localConstants[v]
		return value, ok
	})
}

// written returns the expressions that the author wrote for a hole to take.
func written(h *frontend.Hole) []*frontend.Expr {
	if h.Intended != nil {
		return []*frontend.Expr{h.Intended}
	}
	return h.Choices
}
