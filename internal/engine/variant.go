package engine

import (
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
)

// isVariant reports whether a solution has the same idea as an earlier one, in every hole.
func isVariant(p *frontend.Program, s, earlier *backend.Solution) bool {
	for i, h := range p.Holes {
		e, old := s.Fillings[i].Expr, earlier.Fillings[i].Expr
		if h.Choices != nil && e != old || !varies(e, old) {
			return false
		}
	}
	return true
}

// varies reports whether e has the outline of an earlier filling, or is that with exceptions added.
func varies(e, earlier *frontend.Expr) bool {
	if outline(e) == outline(earlier) {
		return true
	}
	switch e.Op {
	case frontend.OpCond:
		return varies(e.Args[1], earlier) || varies(e.Args[2], earlier)
	case frontend.OpAnd, frontend.OpOr:
		parts := operands(e, e.Op)
		isKept := func(old *frontend.Expr) bool {
			return slices.ContainsFunc(parts, func(part *frontend.Expr) bool { return varies(part, old) })
		}
		return isKept(earlier) || earlier.Op == e.Op && all(operands(earlier, e.Op), isKept)
	}
	return false
}

func all(list []*frontend.Expr, holds func(*frontend.Expr) bool) bool {
	return !slices.ContainsFunc(list, func(e *frontend.Expr) bool { return !holds(e) })
}

// operands lists those of a chain of one operator.
func operands(e *frontend.Expr, op frontend.Op) []*frontend.Expr {
	if e.Op != op {
		return []*frontend.Expr{e}
	}
	return slices.Concat(operands(e.Args[0], op), operands(e.Args[1], op))
}

// anyConstant is the outline of a literal.
const anyConstant = "#"

// outline writes an expression without its constants, its casts, the strictness of its comparisons and the order of
// its operands.
func outline(e *frontend.Expr) string {
	op, args, ordered := e.Op, e.Args, true
	switch e.Op {
	case frontend.OpLit:
		return anyConstant
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		return e.String()
	case frontend.OpCast:
		return outline(e.Args[0])
	case frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe:
		op, ordered = frontend.OpLt, false
	case frontend.OpEq, frontend.OpNe, frontend.OpMin, frontend.OpMax:
		ordered = false
	case frontend.OpAdd, frontend.OpMul, frontend.OpAnd, frontend.OpOr, frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		args, ordered = operands(e, op), false
	}
	var parts []string
	for _, arg := range args {
		parts = append(parts, outline(arg))
	}
	isOffset := op == frontend.OpAdd || op == frontend.OpSub && parts[1] == anyConstant
	if isOffset {
		parts = slices.DeleteFunc(parts, func(part string) bool { return part == anyConstant })
	}
	switch {
	case len(parts) == 0:
		return anyConstant
	case len(parts) == 1 && isOffset:
		return parts[0]
	case !ordered:
		slices.Sort(parts)
	}
	return op.String() + e.Name + "(" + strings.Join(parts, ", ") + ")"
}
