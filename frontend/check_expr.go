package frontend

import "slices"

// A context is what an expression's surroundings say about it. Only holes and array literals listen.
type context struct {
	hint   Type // the type that a hole takes here; Void for none
	weak   bool // hint only says "an integer", so a hole's intended expression may say more
	stored bool // the value is stored in something of type hint
	index  bool // the value is an index, so any outside hint is a fault
	level  int  // the loosest operator that needs no parentheses here
}

// typed checks e and requires a type that mixes with t.
func (c *checker) typed(e *Expr, t Type) *Expr { return c.require(e, context{hint: t}) }

func (c *checker) stored(e *Expr, t Type) *Expr { return c.require(e, context{hint: t, stored: true}) }

func (c *checker) require(e *Expr, ctx context) *Expr {
	checked := c.expr(e, ctx)
	if !checked.Type.Mixes(ctx.hint) {
		advice := ""
		if checked.Type.Kind == Int && ctx.hint == BoolType {
			advice = "; compare it, as in `x != 0`"
		} else if checked.Type == BoolType && ctx.hint.Kind == Int {
			advice = "; choose a number, as in `b ? 1 : 0`"
		}
		fail(e.At, "expected %s, but `%s` is %s%s", ctx.hint, brief(e.At), checked.Type, advice)
	}
	return checked
}

// expr returns a checked copy of e.
func (c *checker) expr(e *Expr, ctx context) *Expr {
	if e.grouped {
		ctx.level = 0
	}
	out := *e
	out.Args = slices.Clone(e.Args)
	switch e.Op {
	case OpLit:
	case OpVar:
		return c.name(e)
	case OpIndex:
		return c.index(e)
	case OpHole:
		out.Type = c.hole(e.Hole, ctx)
		if c.intended {
			return standIn(e)
		}
	case OpInput:
		fail(e.At, "a constant is needed here")
	case OpCall:
		call := c.call(e)
		if call.Type.Kind == Void {
			fail(e.At, "`%s` is void and has no value", e.Name)
		}
		return call
	case OpCast:
		out.Type = c.resolve(e.written)
		out.Args[0] = c.stored(e.Args[0], out.Type)
	case OpArray:
		c.array(&out, ctx)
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

// conditional checks e in place, as do operator and array.
func (c *checker) conditional(e *Expr, ctx context) {
	elseAt := e.Args[2].At
	e.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: conditionLevel(e)})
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
		fail(e.At, "`%s` can be used only in a spec", op)
	case op == OpNeg || op == OpCompl:
		arg := c.require(e.Args[0], ctx.operand(levelUnary))
		e.Args[0], e.Type = arg, WideType
		if isNumeral := arg.Op == OpLit && arg.Name == ""; op == OpNeg && isNumeral {
			e.Op, e.Args, e.Value = OpLit, nil, -arg.Value
		}
	case len(e.Args) == 1:
		e.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: levelUnary})
		e.Type = BoolType
	case op.logical():
		left, right := operandLevels(op)
		if op == OpAnd || op == OpOr {
			right = left // regrouping changes neither the value nor the order of evaluation
		}
		e.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: left})
		e.Args[1] = c.require(e.Args[1], context{hint: BoolType, level: right})
		e.Type = BoolType
	default:
		left, right := operandLevels(op)
		outer := context{}
		if !op.Compares() && ctx.hint.Len == 0 {
			outer = context{hint: operandType(op, ctx.hint), weak: true}
		}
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
	return context{hint: ctx.hint, weak: true, level: level}
}

// operandType returns what a hole needs as an operand of op, whose result goes into type t. If that wraps, then
// for most operators so may the operand. But a quotient's operand may well be larger than the quotient.
func operandType(op Op, t Type) Type {
	divides := op == OpDiv || op == OpRem || op == OpShr
	if t.Wraps && divides {
		return withInt(t)
	}
	return t
}

// withInt returns a type that holds every int, and every value of t.
func withInt(t Type) Type {
	plain := namedTypes["int"]
	plain.Len = t.Len
	if t.Hi <= plain.Hi {
		return plain
	}
	return join(plain, t)
}

// join returns the smallest type that holds the values of two types that mix.
func join(a, b Type) Type {
	if a != b {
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
	if borrowsFrom(a, b) {
		b, a = c.pair(b, a, outer, levelB, levelA)
		return a, b
	}
	outer.level = levelA
	a = c.expr(a, outer)
	outer.level = levelB
	switch {
	case outer.statesType():
	case a.Type.Elem() != WideType:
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
	return a, c.expr(b, outer)
}

// integerLike returns int, or uint32 if that suits a computed integer better.
func integerLike(e *Expr) Type {
	t := namedTypes["int"]
	e.Walk(func(part *Expr) {
		declared := part.Type.Kind == Int && part.Type.Elem() != WideType
		largeType := declared && part.Type.Hi > t.Hi
		largeLiteral := part.Op == OpLit && part.Value > t.Hi
		if largeType || largeLiteral {
			t = namedTypes["uint32"]
		}
	})
	t.Len = e.Type.Len
	return t
}

func binaryType(op Op, a, b *Expr, at Span) Type {
	t := a.Type
	switch {
	case !t.Mixes(b.Type):
		advice := ""
		if op.bitwise() && (a.Op.Compares() || b.Op.Compares()) {
			advice = "; as in C, a comparison binds more tightly, so add parentheses"
		}
		fail(at, "`%s` cannot combine %s with %s%s", op, t, b.Type, advice)
	case op == OpEq || op == OpNe:
		return BoolType
	case t.Len > 0:
	case t.Kind == Int && op.Compares():
		return BoolType
	case t.Kind == Int:
		return WideType
	case t.Kind == String && op == OpAdd, t.Kind == Bool && op.bitwise():
		return t
	}
	fail(at, "`%s` does not apply to %s", op, t)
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
	s := c.top[e.Name]
	if c.spec != nil && c.isOnTrace(e.Name) {
		v = c.specVariable(e)
	}
	switch {
	case v != nil:
		c.fn.readsGlobals = c.fn.readsGlobals || v.Global
		read := v.Read()
		read.At, read.Trace = e.At, c.trace
		return read
	case s == nil:
		fail(e.At, "`%s` is not declared%s", e.Name, Suggest(e.Name, c.knownNames()))
	case s.variable != nil:
		fail(e.At, "the variable `%s` has no value yet here", e.Name)
	case s.function != nil:
		fail(e.At, "`%s` is a function; call it with `%s(...)`", e.Name, e.Name)
	case s.enum != nil:
		fail(e.At, "`%s` is a type, not a value", e.Name)
	}
	value := *c.constant(s)
	value.At, value.Name = e.At, e.Name
	return &value
}

func (c *checker) index(e *Expr) *Expr {
	if on := c.onTrace(e); on != nil {
		return on
	}
	array := c.expr(e.Args[0], context{level: levelAtom})
	if array.Type.Len == 0 {
		fail(e.At, "`%s` is %s, not an array", brief(array.At), array.Type)
	}
	index := c.expr(e.Args[1], context{hint: Type{Kind: Int, Hi: int64(array.Type.Len - 1)}, index: true})
	if !index.Type.Mixes(WideType) {
		fail(index.At, "an index is an integer, but `%s` is %s", brief(index.At), index.Type)
	}
	return &Expr{Op: OpIndex, Type: array.Type.Elem(), Args: []*Expr{array, index}, At: e.At}
}

func (c *checker) array(e *Expr, ctx context) {
	if ctx.hint.Len > 0 && ctx.hint.Len != len(e.Args) || len(e.Args) > maxArrayLen {
		fail(e.At, "expected %d elements, found %d", min(ctx.hint.Len, maxArrayLen), len(e.Args))
	}
	ctx.hint, ctx.level = ctx.hint.Elem(), 0
	for i, arg := range e.Args {
		e.Args[i] = c.expr(arg, ctx)
		t := e.Args[i].Type
		if i == 0 {
			e.Type = t
		}
		if t.Len > 0 {
			fail(arg.At, "arrays have one dimension")
		} else if !t.Mixes(e.Type) {
			fail(arg.At, "the elements differ in type: %s and %s", e.Type, t)
		}
		e.Type = join(e.Type, t)
	}
	e.Type.Len = len(e.Args)
}
