package frontend

import "slices"

var builtinFunctions = []string{"len", "min", "max", "abs"}

// builtinCall checks a call that is of no function of the sketch: of a built-in one, or of a type. It returns nil for
// any other call. No variable or constant hides a built-in function, so `int max = max(a, b)` is valid.
func (c *checker) builtinCall(e *Expr, ctx context) *Expr {
	s := c.top[e.Name]
	to, isType := builtinType(e.Name)
	switch {
	case s != nil && s.record != nil:
		refuseRefArguments(e)
		literal := &Expr{Args: slices.Clone(e.Args), At: e.At}
		c.record(literal, c.recordType(c.symbol(e.Name), e.At))
		return literal
	case s != nil && (s.function != nil || s.enum != nil), !isType && !slices.Contains(builtinFunctions, e.Name):
		return nil
	}
	refuseRefArguments(e)
	switch {
	case e.Name == "min":
		return c.extreme(OpMin, e, ctx)
	case e.Name == "max":
		return c.extreme(OpMax, e, ctx)
	case len(e.Args) != 1:
		fail(e.At, "`%s` takes 1 argument, not %d", e.Name, len(e.Args))
	case e.Name == "len":
		return c.length(e.Args[0], e.At)
	case e.Name == "abs":
		return c.absolute(e, ctx)
	}
	return &Expr{Op: OpCast, Type: to, Args: []*Expr{c.stored(e.Args[0], to)}, At: e.At}
}

func refuseRefArguments(call *Expr) {
	for _, arg := range call.Args {
		if arg.byRef {
			fail(arg.At, "`%s` takes no argument by `ref`", call.Name)
		}
	}
}

// extreme checks a call of min or max. More than two arguments are taken from the left.
func (c *checker) extreme(op Op, call *Expr, ctx context) *Expr {
	if len(call.Args) < 2 {
		fail(call.At, "`%s` takes two or more arguments, not %d", op, len(call.Args))
	} else if len(call.Args) > maxBrackets { // each is one more level of the tree
		fail(call.At, "`%s` takes at most %d arguments; use a loop over an array", op, maxBrackets)
	}
	last := len(call.Args) - 1
	left := call.Args[0]
	if last > 1 {
		left = &Expr{Op: OpCall, Name: call.Name, Args: call.Args[:last], At: call.At.to(call.Args[last-1].At)}
	}
	outer := context{}
	if ctx.hint.Scalar() {
		outer = context{hint: operandType(op, ctx.hint), weak: true}
	}
	a, b := c.pair(left, call.Args[last], outer, 0, 0)
	return &Expr{Op: op, Type: binaryType(op, a, b, call.At), Args: []*Expr{a, b}, At: call.At}
}

func (c *checker) absolute(call *Expr, ctx context) *Expr {
	ctx = ctx.operand(0)
	ctx.hint, ctx.sign = operandType(OpAbs, ctx.hint), signMatters
	if ctx.hint.Unsigned {
		ctx.hint = Int64Type
	}
	arg := c.require(call.Args[0], ctx)
	if arg.Type.Unsigned { // it is its own absolute value
		return &Expr{Op: OpCast, Type: Uint64Type, Args: []*Expr{arg}, At: call.At}
	}
	return &Expr{Op: OpAbs, Type: WideType, Args: []*Expr{arg}, At: call.At}
}
