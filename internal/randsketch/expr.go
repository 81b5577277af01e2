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
	case e.untyped || !e.typ.isScalar():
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
	if !t.isScalar() || e.fitted {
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
		e = g.onSomeTrace(func(on *generator) expr {
			on.namesRecords = t.kind == recordKind // no expected type reaches into e[A]
			return on.expr(t, p, depth)
		})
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
	sources := g.sources(t, p)
	variables, parts := those(sources, path.isWhole), those(sources, path.isPart)
	constants, callable := mixing(g.constants, t), g.callableAt(t, p)
	return choose(g.dice, []option[expr]{
		{"leaf", when(len(variables) > 0, always), func() expr { return g.follow(g.favouritePath(variables), 0) }},
		{"leaf", when(t.isScalar(), sometimes), func() expr { return g.literal(t) }},
		{"leaf", when(t.hasLiteral(), often), func() expr { return g.aggregateLiteral(t, p, 0) }},
		{"constant", when(len(constants) > 0, sometimes), func() expr { return oneOf(g.dice, constants...).expr }},
		{"part", when(len(parts) > 0, evenly), func() expr { return g.follow(g.favouritePath(parts), 0) }},
		{"length", when(t.is(intKind) && len(g.measurable()) > 0, seldom), g.someLength},
		{"call", when(len(callable) > 0, sometimes), func() expr { return g.callFor(oneOf(g.dice, callable...), t, 0) }},
	})
}

// takes reports whether a value of type t may stand at p. An array cannot be squeezed afterwards.
func (p place) takes(t typ) bool { return !p.stored || !t.isArray() || p.hint.admits(t) }

// sources lists the variables and parts of variables that can stand at p for a value that mixes with t.
func (g *generator) sources(t typ, p place) []path {
	all := paths(g.scope, t.mixes)
	safe := those(all, func(source path) bool { return p.takes(source.typ) })
	if noOtherWay := len(safe) == 0 && t.length().isOpen(); noOtherWay || len(safe) < len(all) && g.dares() {
		return all
	}
	return safe
}

// operation writes an expression whose operands have the given depth.
func (g *generator) operation(t typ, p place, depth int) expr {
	isBool, isInt := t.is(boolKind), t.is(intKind)
	join := func(ops ...string) func() expr {
		return func() expr {
			a, b := g.pair(t, depth)
			return infix(a, oneOf(g.dice, ops...), b, t)
		}
	}
	connect := func(ops ...string) func() expr {
		return func() expr { return logical(g.condition(depth), oneOf(g.dice, ops...), g.condition(depth)) }
	}
	compute := func() expr { return g.integerOperation(t, depth) }
	callable, parts := g.callableAt(t, p), those(g.sources(t, p), path.isPart)
	selectable := !g.constantOnly && p.takes(anyInteger.shapedLike(t))
	return choose(g.dice, []option[expr]{
		{"shallow", sometimes, func() expr { return g.leaf(t, p) }},
		{"conditional", sometimes, func() expr { return g.branches(t, p, depth) }},
		{"call", when(len(callable) > 0, evenly), func() expr { return g.callFor(oneOf(g.dice, callable...), t, depth) }},
		{"part", when(len(parts) > 0, often), func() expr { return g.follow(g.favouritePath(parts), depth) }},
		{"element of a value", when(selectable && t.nests(), seldom), func() expr { return g.elementOfValue(t, depth) }},
		{"field of a value", when(selectable && len(g.fieldsLike(t)) > 0, seldom), func() expr { return g.fieldOfValue(t, depth) }},
		{"aggregate literal", when(t.hasLiteral(), often), func() expr { return g.aggregateLiteral(t, p, depth) }},
		{"min or max", when(isInt || t.is(enumKind), sometimes), func() expr { return g.extreme(t, depth) }},
		{"abs", when(isInt && g.has("abs"), seldom), func() expr { return g.absolute(t, depth) }},
		{"cast", when(isInt, sometimes), func() expr { return g.castOf(g.integerType(), depth) }},
		{"cast", when(isBool || t.is(stringKind), rarely), func() expr { return g.castOf(t, depth) }},
		{"arithmetic", when(isInt, evenly), compute},
		{"arithmetic", when(isInt, often), compute}, // three shares, as it stands for ten operators
		{"arithmetic", when(isInt, often), compute},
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
	if t.isScalar() && !g.wantsHole(t) && g.chance(often) {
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
	if g.constantOnly || g.chance(often) {
		t = g.scalarAtHand()
	}
	if t.is(recordKind) && g.chance(often) {
		return g.comparisonWithBraces(t, depth)
	}
	a, b := g.pair(t, depth)
	return logical(a, g.comparator(t), b)
}

func (g *generator) comparator(t typ) string {
	if t.is(intKind) || t.is(enumKind) && g.chance(evenly) {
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
	if !g.chance(often) {
		return applied(g.typeName(t), t, e).asDeclared()
	}
	// If uint64 is also a variable, `(uint64) - x` is a difference.
	startsWithWord := e.level == primaryLevel && e.isPlain() && !e.startsWith("{")
	if t.isWord() && g.keywordNames > never && !startsWithWord {
		e = e.grouped()
	}
	return prefix("("+g.typeName(t)+")"+oneOf(g.dice, " ", ""), e, t).asDeclared()
}

func (g *generator) castOf(t typ, depth int) expr { return g.cast(t, g.value(t, depth)) }
