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
	for _, s := range p.Globals {
		c.statement(s, nil)
	}
	for _, fn := range p.Funcs {
		fn.Body.Walk(func(s *frontend.Stmt) { c.statement(s, fn) })
	}
	f.walkAllExprs(c.arguments)
	return c.warnings
}

type storeChecker struct {
	*flow
	warnings []*frontend.Error
}

// statement checks what a statement of fn itself stores.
func (c *storeChecker) statement(s *frontend.Stmt, fn *frontend.Func) {
	switch {
	case s.Value == nil:
	case s.Kind == frontend.Declare:
		c.store(s.Value, s.Var.Type.Base())
	case s.Kind == frontend.Assign && s.Op == frontend.OpLit:
		c.store(s.Value, s.Target.Type.Base())
	case s.Kind == frontend.Return:
		c.store(s.Value, fn.Result.Base())
	}
}

// arguments checks what a call stores in its parameters, and a record in its fields.
func (c *storeChecker) arguments(e *frontend.Expr) {
	for i, arg := range e.Args {
		switch e.Op {
		case frontend.OpCall:
			c.store(arg, e.Func.Params[i].Type.Base())
		case frontend.OpRecord:
			c.store(arg, e.Type.Struct.Fields[i].Type.Base())
		}
	}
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
	sameNumber := stored == value && (value >= 0 || e.Type.Unsigned == t.Unsigned)
	if !known || sameNumber {
		return
	}
	if isUnsigned := t.Lo == 0 || t.Unsigned; isUnsigned && c.isMask(e, value, t) {
		return
	}
	if t.Unsigned && !isPlainNumber(e) {
		return // `1 << 63` is negative only on its way into a uint64
	}
	c.warnings = append(c.warnings, e.At.Errorf(
		"%s does not fit in %s and is stored as %s; use a type that holds it, or write `%s(%s)` if it should wrap",
		e.Type.Show(value), t, t.Show(stored), t, quote(e.At)))
}

// isPlainNumber reports whether a constant is made by nothing but subtraction, so that its sign is no overflow.
func isPlainNumber(e *frontend.Expr) bool {
	return len(e.Args) == 0 || (e.Op == frontend.OpNeg || e.Op == frontend.OpSub) && every(e.Args, isPlainNumber)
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
		return e.Value == -1 && e.Name == "" && !e.Type.Unsigned
	case frontend.OpNeg:
		return e.Args[0].Op == frontend.OpLit && e.Args[0].Value == 1
	case frontend.OpShl, frontend.OpShr:
		return setsHighBits(e.Args[0])
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		return setsHighBits(e.Args[0]) || setsHighBits(e.Args[1])
	}
	return false
}
