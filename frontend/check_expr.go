package frontend

import (
	"math"
	"slices"
)

// A context is what an expression's surroundings say about it. Only holes and array literals listen.
type context struct {
	hint   Type // the type that a hole takes here; Void for none
	weak   bool // hint only says "an integer", so a hole's intended expression may say more
	stored bool // the value is stored in something of type hint
	index  bool // the value is an index, so any outside hint is a fault
	level  int  // the loosest operator that needs no parentheses here
	sign   signUse
}

// typed checks e and requires a type that mixes with t.
func (c *checker) typed(e *Expr, t Type) *Expr { return c.require(e, context{hint: t}) }

func (c *checker) stored(e *Expr, t Type) *Expr { return c.require(e, storedIn(t)) }

func storedIn(t Type) context { return context{hint: t, stored: true, sign: storeSign(t)} }

func (c *checker) require(e *Expr, ctx context) *Expr {
	checked := c.expr(e, ctx)
	requireMixes(e.At, checked.Type, ctx.hint)
	return checked
}

func requireMixes(at Span, found, expected Type) {
	if !found.Mixes(expected) {
		fail(at, "expected %s, but `%s` is %s%s", expected, brief(at), found, conversionAdvice(at, found, expected))
	}
}

// expr returns a checked copy of e.
func (c *checker) expr(e *Expr, ctx context) *Expr {
	if e.grouped {
		ctx.level = 0
	}
	switch e.Op {
	case opRefused:
		abandon()
	case OpVar:
		return c.name(e)
	case OpIndex:
		return c.index(e)
	case OpField:
		return c.field(e)
	case OpInput:
		fail(e.At, "a constant is needed here")
	case OpCall:
		if value := c.builtinCall(e, ctx); value != nil {
			return value
		}
		call := c.call(e)
		if call.Type.Kind == Void {
			fail(e.At, "`%s` is void and has no value", e.Name)
		}
		return call
	}
	out := *e // only now, since the cases above build their own
	out.Args = slices.Clone(e.Args)
	switch e.Op {
	case OpLit:
	case OpHole:
		out.Type = c.hole(e.Hole, ctx)
		if c.intended {
			return standIn(e)
		}
	case OpCast:
		c.cast(&out)
	case OpArray:
		c.braces(&out, ctx)
	case OpCond:
		c.conditional(&out, ctx)
	default:
		c.operator(&out, ctx)
	}
	return &out
}

// standIn returns the intended expression of a hole, which must have one.
func standIn(e *Expr) *Expr {
	if e.Hole.Intended == nil {
		fail(e.At, "this hole has no intended expression to stand in for it; `darn fill` fills it")
	}
	return e.Hole.Intended
}

// cast checks e in place, as do conditional, operator and braces.
func (c *checker) cast(e *Expr) {
	c.orSurvey(func() { e.Type = c.resolve(e.written) }, e.Args[0])
	ctx := storedIn(e.Type)
	if e.prefix {
		ctx.level = levelUnary // in `(uint8) ?`, a sum needs parentheses
	}
	e.Args[0] = c.require(e.Args[0], ctx)
}

func (c *checker) conditional(e *Expr, ctx context) {
	elseAt := e.Args[2].At
	c.orSurvey(func() { e.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: conditionLevel(e)}) }, e.Args[1:]...)
	if ctx.sign == signShown {
		ctx.sign = signMatters // an unsigned branch makes the other one unsigned
	}
	e.Args[1], e.Args[2] = c.pair(e.Args[1], e.Args[2], ctx, 0, levelCond)
	a, b := e.Args[1].Type, e.Args[2].Type
	if !a.Mixes(b) {
		fail(elseAt, "the branches differ in type: %s and %s", a, b)
	}
	e.Type = join(a, b)
}

func (c *checker) operator(e *Expr, ctx context) {
	switch op := e.Op; {
	case op.onlyInSpec() && c.spec == nil:
		refuseOutsideSpec(e)
	case op == OpNeg || op == OpCompl:
		arg := c.require(e.Args[0], ctx.operand(levelUnary))
		e.Args[0], e.Type = arg, resultType(arg.Type, arg.Type)
		// The least int64 is written as the negation of a numeral that is too large to be signed.
		isNumeral := arg.Op == OpLit && arg.Name == "" && (!arg.Type.Unsigned || arg.Value == math.MinInt64 && !arg.grouped)
		if op == OpNeg && isNumeral {
			e.Op, e.Type, e.Args, e.Value = OpLit, WideType, nil, -arg.Value
		}
	case len(e.Args) == 1:
		e.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: levelUnary})
		e.Type = BoolType
	case op.logical():
		left, right := operandLevels(op)
		if op == OpAnd || op == OpOr {
			right = left // regrouping changes neither the value nor the order of evaluation
		}
		levels := [...]int{left, right}
		c.each(len(levels), func(i int) { e.Args[i] = c.require(e.Args[i], context{hint: BoolType, level: levels[i]}) })
		e.Type = BoolType
	default:
		if op == OpLt {
			c.refuseTemplateCast(e)
		}
		left, right := operandLevels(op)
		outer := context{}
		if !op.Compares() && ctx.hint.Scalar() {
			outer = context{hint: operandType(op, ctx.hint), weak: true}
		}
		outer.sign = operandSign(op, ctx.sign)
		e.Args[0], e.Args[1] = c.pair(e.Args[0], e.Args[1], outer, left, right)
		e.Type = binaryType(op, e.Args[0], e.Args[1], e.At)
	}
}

func conditionLevel(e *Expr) int {
	if e.prefix {
		return 0 // between `if` and `then`
	}
	return levelOr
}

// operand returns the context of the operand of an arithmetic operator.
func (ctx context) operand(level int) context {
	if ctx.hint.Kind != Int || ctx.hint.Len > 0 {
		ctx.hint = WideType
	}
	return context{hint: ctx.hint, weak: true, level: level, sign: operandSign(OpNeg, ctx.sign)}
}

// operandType returns what a hole needs as an operand of op, whose result goes into type t. If that wraps, then
// for most operators so may the operand. But a quotient's operand may well be larger than the quotient.
func operandType(op Op, t Type) Type {
	readsHighBits := op == OpDiv || op == OpRem || op == OpShr || op.isFunction()
	if t.Wraps && readsHighBits {
		return withInt(t)
	}
	return t
}

// withInt returns a type that holds every int, and every value of t.
func withInt(t Type) Type {
	plain := namedTypes["int"].shapedLike(t)
	if t.Hi <= plain.Hi {
		return plain
	} else if t.has64Bits() {
		return t
	}
	return join(plain, t)
}

// join returns the smallest type that holds the values of two types that mix.
// If one is a uint64, the other is read as one too.
func join(a, b Type) Type {
	if a.Unsigned || b.Unsigned {
		return Uint64Type.shapedLike(a)
	} else if a != b {
		a.Lo, a.Hi, a.Wraps = min(a.Lo, b.Lo), max(a.Hi, b.Hi), false
	}
	return a
}

// open reports whether e takes its type from its context.
func open(e *Expr) bool {
	return e.Op == OpHole || e.Op == OpCond && open(e.Args[1]) && open(e.Args[2])
}

// typeless reports whether e takes its type from its context, and has no intended expression or choice to go by.
func typeless(e *Expr) bool {
	if e.Op == OpHole {
		return e.Hole.Intended == nil && e.Hole.Choices == nil
	}
	return open(e)
}

// borrowsFrom reports whether a knows less of its type than b does, so that b must be checked first.
func borrowsFrom(a, b *Expr) bool {
	if open(a) && !open(b) {
		return true
	}
	return typeless(a) && !typeless(b)
}

// statesType reports whether the hint is a type that the text gives to this very value.
func (ctx context) statesType() bool {
	return ctx.hint.Kind != Void && !ctx.weak && ctx.hint != WideType
}

// boundsIntegers reports whether the hint is a range that an integer hole can keep to: it is stated, or it wraps.
func (ctx context) boundsIntegers() bool {
	isRange := ctx.hint.Kind == Int && ctx.hint != WideType
	return isRange && (!ctx.weak || ctx.hint.Wraps)
}

// pair checks two operands or branches, each of which lends its type to a hole in the other.
func (c *checker) pair(a, b *Expr, outer context, levelA, levelB int) (*Expr, *Expr) {
	mayBeRecord := a.Op == OpArray && b.Op != OpArray && !open(b) && len(c.program.Structs) > 0
	if borrowsFrom(a, b) || mayBeRecord {
		b, a = c.pair(b, a, outer, levelB, levelA)
		return a, b
	}
	outer.level = levelA
	c.orSurvey(func() { a = c.expr(a, outer) }, b)
	outer.level = levelB
	sign := outer.sign
	if a.Type.Unsigned {
		sign = signIgnored
	}
	switch {
	case outer.statesType():
	case a.Type.Base() != WideType:
		outer = context{hint: a.Type, level: levelB}
	case !outer.boundsIntegers():
		lender := a
		if !c.holdsHole(b) {
			lender = &Expr{Type: a.Type} // nothing listens, and walking a at each link of a chain would be quadratic
		}
		hint := withInt(integerLike(lender))
		if outer.hint == withInt(namedTypes["uint32"]) {
			hint = outer.hint
		}
		outer = context{hint: hint, weak: true, level: levelB}
	}
	outer.sign = sign
	return a, c.expr(b, outer)
}

// integerLike returns int, or uint32 or int64 if that suits a computed integer better.
func integerLike(e *Expr) Type {
	t := namedTypes["int"]
	e.Walk(func(part *Expr) {
		declared := part.Type.Kind == Int && part.Type.Base() != WideType
		largeType := declared && part.Type.Hi > t.Hi
		largeLiteral := part.Op == OpLit && part.Value > t.Hi
		if part.Type.has64Bits() {
			t = Int64Type
		} else if largeType || largeLiteral {
			t = namedTypes["uint32"]
		}
	})
	return t.shapedLike(e.Type)
}

// has64Bits reports whether t is int64 or uint64, or an array of them.
func (t Type) has64Bits() bool { return t.Wraps && t.Hi == math.MaxInt64 }

// resultType returns the type that arithmetic on two integers gives.
func resultType(a, b Type) Type {
	if a.Unsigned || b.Unsigned {
		return Uint64Type
	}
	return WideType
}

func binaryType(op Op, a, b *Expr, at Span) Type {
	t := a.Type
	switch {
	case !t.Mixes(b.Type):
		fail(at, "`%s` cannot combine %s with %s%s", op, t, b.Type, mixingAdvice(op, a, b))
	case op == OpEq || op == OpNe:
		return BoolType
	case !t.Scalar():
	case (t.Kind == Int || t.Kind == Enum) && op.Compares():
		return BoolType
	case t.Kind == Int:
		return resultType(t, b.Type)
	case t.Kind == Enum && op.isFunction():
		return t
	case t.Kind == String && op == OpAdd, t.Kind == Bool && op.bitwise():
		return t
	}
	fail(at, "`%s` does not apply to %s%s", op, t, operandAdvice(t))
	return t
}

// isOnTrace reports whether a spec must read a name on some trace: it is no constant and no type, and if it is a
// function, a built-in variable has the same name.
func (c *checker) isOnTrace(name string) bool {
	s := c.top[name]
	if s == nil || s.variable != nil {
		return true
	}
	return s.function != nil && c.builtin(name) != nil
}

func (c *checker) name(e *Expr) *Expr {
	v := c.lookup(e.Name)
	s := c.symbol(e.Name)
	if c.spec != nil && c.isOnTrace(e.Name) {
		v = c.findSpecVariable(e)
		if c.trace == 0 {
			return c.untraced(e, v)
		}
	}
	switch {
	case v != nil:
		c.fn.readsGlobals = c.fn.readsGlobals || v.Global
		read := v.Read()
		read.At, read.Trace = e.At, c.trace
		return read
	case s == nil:
		c.refuseUnknownName(e, c.knownNames)
	case s.variable != nil:
		fail(e.At, "the variable `%s` has no value yet here", e.Name)
	case s.function != nil:
		fail(e.At, "`%s` is a function; call it with `%s(...)`", e.Name, e.Name)
	case s.enum != nil, s.record != nil:
		fail(e.At, "`%s` is a type, not a value", e.Name)
	}
	value := *c.constant(s)
	value.At, value.Name = e.At, e.Name
	return &value
}
