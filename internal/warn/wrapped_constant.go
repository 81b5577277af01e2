package warn

import (
	"darn/frontend"
)

// wrappedConstants warns of constants that become another number when they are stored, unless by a cast.
func wrappedConstants(f *flow) []*frontend.Error {
	c, p := storeChecker{flow: f}, f.program
	definitions := newDefinitionReader(p)
	for _, s := range p.Consts {
		if s.Var.Type.Wraps {
			c.store(definitions.read(s), s.Var.Type)
		}
	}
	for v, writes := range f.writes {
		for _, w := range writes {
			if w.value != nil && !w.compound() {
				c.store(w.value, v.Type.Elem())
			}
		}
	}
	for fn, facts := range f.funcs {
		for _, w := range facts.returns {
			c.store(w.value, fn.Result.Elem())
		}
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) {
			if e.Op == frontend.OpCall {
				for i, arg := range e.Args {
					c.store(arg, e.Func.Params[i].Type.Elem())
				}
			}
		})
	}
	return c.warnings
}

type storeChecker struct {
	*flow
	warnings []*frontend.Error
}

// store checks the constants that e may hand to a variable, or to the elements of an array, of type t.
func (c *storeChecker) store(e *frontend.Expr, t frontend.Type) {
	if !t.Wraps {
		return // a value outside a range is a fault, which the verdict reports
	}
	var parts []*frontend.Expr
	switch e.Op {
	case frontend.OpArray:
		parts = e.Args
	case frontend.OpHole:
		parts = written(e.Hole)
	case frontend.OpCond:
		parts = e.Args[1:]
		if holds, known := c.constant(e.Args[0]); known {
			parts = []*frontend.Expr{branch(e, holds != 0)}
		}
	default:
		c.storeValue(e, t)
	}
	for _, part := range parts {
		c.store(part, t)
	}
}

func (c *storeChecker) storeValue(e *frontend.Expr, t frontend.Type) {
	value, known := c.constant(e)
	stored, _ := t.Store(value)
	if !known || stored == value {
		return
	}
	isUnsigned := t.Lo == 0
	if isUnsigned && c.isMask(e, value, t) {
		return
	}
	text := quote(e.At)
	c.warnings = append(c.warnings, e.At.Errorf(
		"%d does not fit in %s and is stored as %d; use a type that holds it, or write `%s(%s)` if it should wrap",
		value, t, stored, t, text))
}

// isMask reports whether e is one of C's idioms for a pattern of bits in the unsigned type t: `-1` for all
// of them, `~m` for all but some, and such patterns shifted or combined.
func (c *storeChecker) isMask(e *frontend.Expr, value int64, t frontend.Type) bool {
	if e.Op == frontend.OpShl {
		if shifted, _ := c.constant(e.Args[0]); shifted == t.Hi {
			return true
		}
	}
	dropsOnlyOnes := ^t.Hi <= value && value < 0
	return dropsOnlyOnes && setsHighBits(e)
}

func setsHighBits(e *frontend.Expr) bool {
	switch e.Op {
	case frontend.OpCompl:
		return true
	case frontend.OpLit:
		return e.Value == -1 && e.Name == ""
	case frontend.OpNeg:
		return e.Args[0].Op == frontend.OpLit && e.Args[0].Value == 1
	case frontend.OpShl, frontend.OpShr:
		return setsHighBits(e.Args[0])
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		return setsHighBits(e.Args[0]) || setsHighBits(e.Args[1])
	}
	return false
}
