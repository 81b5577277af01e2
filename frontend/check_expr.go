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

func (c *checker) expr(e *Expr, ctx context) *Expr {
	if e.grouped {
		ctx.level = 0
	}
	out := *e
	out.Args = slices.Clone(e.Args)
	switch op := e.Op; {
	case op == OpLit:
	case op == OpVar:
		return c.name(e)
	case op == OpIndex:
		return c.index(e)
	case op == OpHole:
		if out.Type = c.hole(e.Hole, ctx); c.intended && e.Hole.Intended == nil {
			fail(e.At, "this hole has no intended expression to stand in for it; `darn fill` fills it")
		} else if c.intended {
			return e.Hole.Intended
		}
	case op == OpInput:
		fail(e.At, "a constant is needed here")
	case op == OpCall:
		call := c.call(e)
		if call.Type.Kind == Void {
			fail(e.At, "`%s` is void and has no value", e.Name)
		}
		return call
	case op == OpCast:
		out.Type = c.resolve(e.written)
		out.Args[0] = c.stored(e.Args[0], out.Type)
	case op == OpArray:
		c.array(&out, ctx)
	case op == OpCond:
		out.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: conditionLevel(e)})
		out.Args[1], out.Args[2] = c.pair(e.Args[1], e.Args[2], ctx, 0, levelCond)
		a, b := out.Args[1].Type, out.Args[2].Type
		if !a.Mixes(b) {
			fail(e.Args[2].At, "the branches differ in type: %s and %s", a, b)
		}
		out.Type = join(a, b)
	case op > OpOr && c.spec == nil:
		fail(e.At, "`%s` can be used only in a spec", op)
	case op == OpNeg || op == OpCompl:
		out.Args[0], out.Type = c.require(e.Args[0], ctx.operand(levelUnary)), WideType
		if arg := out.Args[0]; op == OpNeg && arg.Op == OpLit && arg.Name == "" {
			out.Op, out.Args, out.Value = OpLit, nil, -arg.Value
		}
	case len(e.Args) == 1:
		out.Args[0], out.Type = c.require(e.Args[0], context{hint: BoolType, level: levelUnary}), BoolType
	case op >= OpAnd:
		left, right := operandLevels(op)
		if op == OpAnd || op == OpOr {
			right = left // regrouping changes neither the value nor the order of evaluation
		}
		out.Args[0] = c.require(e.Args[0], context{hint: BoolType, level: left})
		out.Args[1], out.Type = c.require(e.Args[1], context{hint: BoolType, level: right}), BoolType
	default:
		left, right := operandLevels(op)
		outer := context{}
		if !op.Compares() && ctx.hint.Len == 0 {
			outer = context{hint: operandType(op, ctx.hint), weak: true}
		}
		out.Args[0], out.Args[1] = c.pair(e.Args[0], e.Args[1], outer, left, right)
		out.Type = binaryType(op, out.Args[0], out.Args[1], e.At)
	}
	return &out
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
	if t.Wraps && (op == OpDiv || op == OpRem || op == OpShr) {
		return withInt(t)
	}
	return t
}

// withInt returns a type that holds every int, and every value of t.
func withInt(t Type) Type {
	plain := namedTypes["int"]
	if plain.Len = t.Len; t.Hi <= plain.Hi {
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

// pair checks two operands or branches, each of which lends its type to a hole in the other.
func (c *checker) pair(a, b *Expr, outer context, levelA, levelB int) (*Expr, *Expr) {
	typeless := func(e *Expr) bool {
		return open(e) && (e.Op != OpHole || e.Hole.Intended == nil && e.Hole.Choices == nil)
	}
	if open(a) && !open(b) || typeless(a) && !typeless(b) {
		b, a = c.pair(b, a, outer, levelB, levelA)
		return a, b
	}
	outer.level = levelA
	a = c.expr(a, outer)
	outer.level = levelB
	switch stated := outer.hint.Kind != Void && !outer.weak && outer.hint != WideType; {
	case stated:
	case a.Type.Elem() != WideType:
		outer = context{hint: a.Type, level: levelB}
	case outer.hint.Kind != Int || outer.hint == WideType || outer.weak && !outer.hint.Wraps:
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
		if part.Type.Kind == Int && part.Type.Elem() != WideType && part.Type.Hi > t.Hi || part.Op == OpLit && part.Value > t.Hi {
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
		if OpBitAnd <= op && op <= OpBitOr && (a.Op.Compares() || b.Op.Compares()) {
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
	case t.Kind == String && op == OpAdd, t.Kind == Bool && op >= OpBitAnd:
		return t
	}
	fail(at, "`%s` does not apply to %s", op, t)
	return t
}

func (c *checker) name(e *Expr) *Expr {
	v := c.lookup(e.Name)
	s := c.top[e.Name]
	if c.spec != nil && (s == nil || s.variable != nil || s.function != nil && c.builtin(e.Name) != nil) {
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

func (c *checker) refuseBuiltinValue(call *Expr) {
	switch call.Name {
	case "assume":
		fail(call.At, noAssume)
	case "Print", "assert":
		fail(call.At, "`%s` is a statement and has no value", call.Name)
	}
}

func (c *checker) call(e *Expr) *Expr {
	s := c.top[e.Name]
	if s == nil && c.lookup(e.Name) == nil {
		c.refuseBuiltinValue(e)
		known := append(c.knownNames(), "Print", "assert")
		if c.spec != nil {
			known = append(known, policies...)
		}
		hint := Suggest(e.Name, known)
		if hint == "" && c.spec == nil {
			hint = "; an input takes no arguments and is a whole right side: `T x = " + e.Name + "();`"
		}
		fail(e.At, "there is no function `%s`%s", e.Name, hint)
	} else if s == nil || s.function == nil {
		fail(e.At, "`%s` is not a function", e.Name)
	}
	f := s.function
	if c.pending > 0 || len(f.Params) > 0 && f.Params[len(f.Params)-1].Type.Kind == Void {
		fail(e.At, "a constant is needed here, and a call is not one")
	} else if len(e.Args) != len(f.Params) {
		fail(e.At, "`%s` takes %d argument(s), not %d", f.Name, len(f.Params), len(e.Args))
	}
	call := &Expr{Op: OpCall, Type: f.Result, Name: f.Name, Func: f, At: e.At, Trace: c.trace}
	for i, arg := range e.Args {
		call.Args = append(call.Args, c.stored(arg, f.Params[i].Type))
	}
	if c.spec != nil && c.trace == 0 && f.readsGlobals {
		fail(e.At, "`%s` reads globals, so say on which trace: `%s(...)[A]`", f.Name, f.Name)
	}
	c.fn.callees = append(c.fn.callees, call)
	if c.pureOnly != "" {
		c.pure = append(c.pure, pureCall{call, c.pureOnly})
	}
	return call
}
