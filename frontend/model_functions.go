package frontend

// arity returns how many arguments a call needs, if a model has such a function.
func arity(call *Expr) (n int, known bool) {
	switch call.Name {
	case "next", "abs", "toint", "toInt", "bool", "toBool", "word1", "signed", "unsigned", "sizeof", "floor":
		return 1, true
	case "min", "max", "extend", "resize", "swconst", "uwconst":
		return 2, true
	case "count":
		return max(len(call.Args), 1), true
	}
	return 0, false
}

// call spells a built-in function out with operators.
func (c *modelChecker) call(e *Expr) *Expr {
	n, known := arity(e)
	if !known {
		fail(e.At, "darn does not support the function `%s` here", e.Name)
	} else if n != len(e.Args) {
		fail(e.At, "`%s` takes %d argument(s)", e.Name, n)
	}
	if e.Name == "next" {
		return c.next(e)
	}
	a := c.expr(e.Args[0])
	switch e.Name {
	case "word1", "signed", "unsigned", "sizeof", "extend", "resize", "swconst", "uwconst":
		return c.wordFunction(e, a)
	case "floor":
		return c.integer(a)
	case "abs":
		return c.apply(OpCond, e.At, c.apply(OpLt, e.At, a, integerLiteral(0)), c.apply(OpNeg, e.At, a), a)
	case "bool", "toBool":
		if a.Type.Kind == Enum {
			c.integer(a)
		}
		return c.apply(OpNe, e.At, a, integerLiteral(0))
	case "min", "max":
		b, better := c.expr(e.Args[1]), OpLt
		if e.Name == "max" {
			better = OpGt
		}
		return c.apply(OpCond, e.At, c.apply(better, e.At, a, b), a, b)
	case "toint", "toInt":
		if a.Type.Wraps {
			return wordToInteger(a, modelIntType, e.At)
		} else if a.Type.Kind == Int {
			return a
		}
	}
	// What is left is count, of which toint of a Boolean is the case with one argument.
	sum := c.apply(OpCond, e.Args[0].At, a, integerLiteral(1), integerLiteral(0))
	for _, arg := range e.Args[1:] {
		sum = c.apply(OpAdd, e.At, sum, c.apply(OpCond, arg.At, c.expr(arg), integerLiteral(1), integerLiteral(0)))
	}
	return sum
}

func (c *modelChecker) next(e *Expr) *Expr {
	c.useNext(e.At)
	c.nextAllowed = false
	whole := c.value(e.Args[0])
	c.nextAllowed = true
	return eachElement(whole, func(a *Expr) *Expr {
		c.noteNextOfInput(a, e.At)
		return &Expr{Op: OpNext, Name: "next", Type: a.Type, Args: []*Expr{a}, At: e.At, Set: a.Set}
	})
}

func (c *modelChecker) useNext(at Span) {
	c.usedNext = true
	if !c.nextAllowed {
		fail(at, "next() can be used only in TRANS and on the right of next(v) :=, and not inside another")
	}
}

// noteNextOfInput is no refusal, because the repairs that darn 0.1.0 wrote can hold next() of an input.
func (c *modelChecker) noteNextOfInput(e *Expr, at Span) {
	if m := c.model(); e.Op == OpVar && m.Vars[e.Value].Input {
		m.noteOnce(at.Errorf("`%s` is an input, and NuSMV refuses next() of one", e.Name))
	}
}
