package view

import (
	"slices"

	"darn/frontend"
)

// MayFault reports whether, by its shape alone, evaluating e could be a fault.
func MayFault(e *frontend.Expr) bool {
	return MayFaultItself(e) || slices.ContainsFunc(e.Args, MayFault)
}

// MayFaultItself reports whether e could fault although its arguments do not.
func MayFaultItself(e *frontend.Expr) bool {
	rightIsLiteralIn := func(lo, hi int64) bool {
		right := e.Args[1]
		return right.Op == frontend.OpLit && lo <= right.Value && right.Value <= hi
	}
	switch e.Op {
	case frontend.OpCall, frontend.OpHole:
		return true
	case frontend.OpDiv, frontend.OpRem:
		return e.Args[1].Op != frontend.OpLit || e.Args[1].Value == 0
	case frontend.OpShl, frontend.OpShr:
		return !rightIsLiteralIn(0, 63)
	case frontend.OpIndex:
		return !rightIsLiteralIn(0, int64(e.Args[0].Type.Len-1))
	case frontend.OpCast:
		return storeMayFault(e.Args[0], e.Type)
	case frontend.OpRecord:
		for i, field := range e.Type.Struct.Fields {
			if storeMayFault(e.Args[i], field.Type) {
				return true
			}
		}
	}
	return false
}

func storeMayFault(e *frontend.Expr, t frontend.Type) bool { return !t.Wraps && !Fits(e, t) }

// Fits reports whether storing e in type t surely leaves it as it is.
func Fits(e *frontend.Expr, t frontend.Type) bool {
	switch {
	case t.Kind != frontend.Int:
		return true
	case e.Type.Unsigned && !t.Wraps:
		return e.Op == frontend.OpLit && max(t.Lo, 0) <= e.Value && e.Value <= t.Hi
	case e.Op == frontend.OpLit:
		return t.Lo <= e.Value && e.Value <= t.Hi
	case e.Op == frontend.OpHole: // a filling need not have the hole's type
		return false
	case e.Op == frontend.OpCond:
		return Fits(e.Args[1], t) && Fits(e.Args[2], t)
	case e.Op == frontend.OpArray:
		return !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !Fits(arg, t) })
	}
	return t.Lo <= e.Type.Lo && e.Type.Hi <= t.Hi
}
