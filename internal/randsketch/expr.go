package randsketch

// A place is what the surroundings of an expression tell a hole that stands there.
type place struct {
	hint   typ  // the type that a hole takes; void if there may be none
	stored bool // the value must fit hint, which also reaches into branches and array literals
	alone  bool // nothing around lends a type, so a hole takes that of its intended expression
}

// anywhere promises nothing.
var anywhere = place{}

func storedIn(t typ) place { return place{hint: t, stored: true} }

func beside(t typ) place { return place{hint: t} }

// nextTo returns the place of the other operand of e's operator.
func nextTo(e expr) place {
	switch {
	case e.untyped || e.typ.isArray():
		return anywhere
	case e.typ.kind == intKind && !e.declared:
		return beside(intType)
	}
	return beside(e.typ)
}

// depth picks how many operators may nest in an expression.
func (g *generator) depth() int { return oneOf(g.dice, 0, 1, 1, 1, 1, 2, 2, g.maxDepth) }

// value writes an expression that is stored in something of type t.
func (g *generator) value(t typ, depth int) expr {
	e := g.expr(t, storedIn(t), depth)
	if t.isArray() || e.fitted {
		return e // its parts have been fitted one by one
	}
	return g.fit(e, t)
}

// condition writes a bool that, at any depth, mostly depends on a variable.
func (g *generator) condition(depth int) expr {
	if depth == 0 && len(mixing(g.scope, boolType)) == 0 && g.chance(mostly) {
		return g.comparison(0)
	}
	return g.value(boolType, depth)
}

// part writes a branch or an element of something that stands at p.
func (g *generator) part(t typ, p place, depth int) expr {
	if p.stored {
		return g.value(t, depth)
	}
	return g.expr(t, anywhere, depth)
}

// expr writes an expression whose type mixes with t. The bounds of t only guide the choice of literals.
func (g *generator) expr(t typ, p place, depth int) expr {
	var e expr
	switch {
	case g.wantsHole(t):
		e = g.hole(t, p)
	case g.needsTrace() && depth > 0 && g.chance(often):
		e = g.onSomeTrace(func(on *generator) expr { return on.expr(t, p, depth) })
	case depth <= 0:
		e = g.leaf(t, p)
	default:
		e = g.operation(t, p, depth-1)
	}
	if g.chance(rarely) {
		return e.grouped()
	}
	return e
}

func (g *generator) leaf(t typ, p place) expr {
	variables := those(mixing(g.scope, t), func(v *variable) bool { return p.takes(v.typ) })
	constants := mixing(g.constants, t)
	return choose(g.dice, []option[expr]{
		{"leaf", when(len(variables) > 0, always), func() expr { return g.read(g.favourite(variables)) }},
		{"leaf", when(!t.isArray(), sometimes), func() expr { return g.literal(t) }},
		{"leaf", when(t.isArray(), often), func() expr { return g.arrayLiteral(t, p, 0) }},
		{"constant", when(len(constants) > 0, sometimes), func() expr { return oneOf(g.dice, constants...).expr }},
		{"element", when(len(g.arraysOf(t)) > 0, often), func() expr { return g.element(t, 0) }},
		{"call", when(len(g.callable(t)) > 0, sometimes), func() expr { return g.call(oneOf(g.dice, g.callable(t)...), 0) }},
	})
}

// takes reports whether a variable of type t may stand at p. An array cannot be squeezed afterwards.
func (p place) takes(t typ) bool { return !p.stored || !t.isArray() || p.hint.admits(t) }

// operation writes an expression whose operands have the given depth.
func (g *generator) operation(t typ, p place, depth int) expr {
	isBool, isInt, isScalar := t.is(boolKind), t.is(intKind), !t.isArray()
	join := func(ops ...string) func() expr {
		return func() expr {
			a, b := g.pair(t, depth)
			return infix(a, oneOf(g.dice, ops...), b, t)
		}
	}
	connect := func(ops ...string) func() expr {
		return func() expr { return logical(g.condition(depth), oneOf(g.dice, ops...), g.condition(depth)) }
	}
	callable := g.callable(t)
	return choose(g.dice, []option[expr]{
		{"shallow", sometimes, func() expr { return g.leaf(t, p) }},
		{"conditional", sometimes, func() expr { return g.branches(t, p, depth) }},
		{"call", when(len(callable) > 0, evenly), func() expr { return g.call(oneOf(g.dice, callable...), depth) }},
		{"element", when(len(g.arraysOf(t)) > 0, often), func() expr { return g.element(t, depth) }},
		{"element of a value", when(isScalar && !g.constantOnly, seldom), func() expr { return g.elementOfValue(t, depth) }},
		{"array literal", when(!isScalar, often), func() expr { return g.arrayLiteral(t, p, depth) }},
		{"cast", when(isInt, sometimes), func() expr { return g.castOf(g.integerType(), depth) }},
		{"cast", when(isBool || t.is(stringKind), rarely), func() expr { return g.castOf(t, depth) }},
		{"arithmetic", when(isInt, always), func() expr { return g.integerOperation(t, depth) }},
		{"sign", when(isInt, sometimes), func() expr { return g.signOperation(t, depth) }},
		{"join", when(t.is(stringKind) && g.mayJoin(), often), join("+")},
		{"comparison", when(isBool, always+evenly), func() expr { return g.comparison(depth) }},
		{"not", when(isBool, sometimes), func() expr { return not(g.condition(depth)) }},
		{"short circuit", when(isBool, often), connect("&&", "||")},
		{"bitwise on bools", when(isBool, sometimes), join("&", "|", "^")},
		{"implication", when(isBool && g.inSpec, sometimes), connect("->", "<->")},
	})
}

// mayJoin reports whether strings may be joined here. In an endless loop they would grow without bound.
func (g *generator) mayJoin() bool { return !g.endless || g.fn == nil }

// pair writes two operands, either of which may lend its type to a hole in the other.
func (g *generator) pair(t typ, depth int) (a, b expr) {
	a = g.expr(t, anywhere, depth)
	if !t.isArray() && !g.wantsHole(t) && g.chance(often) {
		b = g.literal(a.typ)
	} else {
		b = g.unlike(a, func() expr { return g.expr(a.typ, nextTo(a), oneOf(g.dice, 0, depth, depth)) })
	}
	if g.chance(often) {
		return b, a
	}
	return a, b
}

// unlike tries a few times to write something other than a, since `x - x` and `c ? x : x` show little.
func (g *generator) unlike(a expr, write func() expr) expr {
	const tries = 4
	b := write()
	for i := 0; i < tries && b.code == a.code && b.isPlain(); i++ {
		b = write()
	}
	return b
}

func (g *generator) comparison(depth int) expr {
	t := g.typeAtHand()
	if g.constantOnly || g.chance(evenly) {
		t = t.elem()
	}
	a, b := g.pair(t, depth)
	return logical(a, g.comparator(t), b)
}

func (g *generator) comparator(t typ) string {
	if t.is(intKind) {
		return oneOf(g.dice, "==", "!=", "<", "<=", ">", ">=")
	}
	return oneOf(g.dice, "==", "!=")
}

func (g *generator) branches(t typ, p place, depth int) expr {
	c, a := g.condition(depth), g.part(t, p, depth)
	if p.stored {
		e := g.conditional(c, a, g.unlike(a, func() expr { return g.value(t, depth) }))
		e.fitted = true
		return e
	}
	a.declared = false // a type from further out may overrule a's
	b := g.unlike(a, func() expr { return g.expr(t, nextTo(a), depth) })
	if g.chance(evenly) {
		a, b = b, a
	}
	return g.conditional(c, a, b)
}

func (g *generator) cast(t typ, e expr) expr {
	return primary(g.typeName(t)+"("+e.code+")", t).asDeclared()
}

func (g *generator) castOf(t typ, depth int) expr { return g.cast(t, g.value(t, depth)) }

func (g *generator) arrayLiteral(t typ, p place, depth int) expr {
	elements := several(t.length, func() expr { return g.part(t.elem(), p, g.between(0, depth)) })
	all := elements[0].typ
	for _, e := range elements {
		all = union(all, e.typ)
	}
	return primary(g.braced(commas(elements)), all.times(t.length))
}

// arraysOf lists the arrays in scope whose elements mix with t.
func (g *generator) arraysOf(t typ) []*variable {
	return those(g.scope, func(v *variable) bool { return v.typ.isArray() && v.typ.elem().mixes(t) })
}

func (g *generator) index(array typ, depth int) expr {
	indices := span(0, int64(array.length-1))
	constant := depth == 0 && g.chance(evenly)
	if !constant && array.length == 1 {
		constant = g.chance(mostly)
	}
	if constant {
		return g.integer(g.sample(indices)) // also ends the recursion through a[a[a[...]]]
	}
	return g.value(indices, depth)
}

func (g *generator) indexed(array expr, depth int) expr {
	e := subscript(array, g.index(array.typ, depth).code, array.typ.elem())
	e.declared = array.declared
	return e
}

func (g *generator) element(t typ, depth int) expr {
	return g.indexed(g.read(g.favourite(g.arraysOf(t))), depth)
}

func (g *generator) elementOfValue(t typ, depth int) expr {
	length := g.length()
	if arrays := g.arraysOf(t); len(arrays) > 0 {
		length = g.favourite(arrays).typ.length
	}
	return g.indexed(g.expr(t.times(length), anywhere, g.between(0, 1)), depth)
}

// maxNestedCalls ends the recursion through f(f(f(...))).
const maxNestedCalls = 2

// mayCall reports whether a call of f is allowed here, and its inputs can be afforded.
func (g *generator) mayCall(f *function) bool {
	globalsAtHand := g.seesGlobals && !g.needsTrace()
	allowed := !g.constantOnly && (g.effects || !f.effects) && (globalsAtHand || !f.seesGlobals)
	return allowed && g.calls < maxNestedCalls && g.affords(f.runs)
}

// callable lists the functions that can be called here for a value that mixes with t.
func (g *generator) callable(t typ) []*function {
	return those(g.functions, func(f *function) bool { return f.result.mixes(t) && g.mayCall(f) })
}

func (g *generator) call(f *function, depth int) expr {
	g.spend(f.runs)
	f.called = true
	inner := g.nested()
	inner.calls++
	var args []expr
	for _, param := range f.params {
		args = append(args, inner.value(param.typ, depth))
	}
	return primary(f.name+"("+commas(args)+")", f.result).asDeclared()
}
