package randsketch

func (g *generator) assignable() []*variable {
	return those(g.scope, func(v *variable) bool { return !v.readOnly && (g.effects || !v.global) })
}

// assignment writes a statement that changes v or a part of it.
func (g *generator) assignment(v *variable) string {
	v.varies = true
	holes := g.holes
	defer func() { v.fromHole = v.fromHole || g.holes > holes }()
	part := g.partOf(v, mostly)
	t := part.typ
	target := func(g *generator) expr { return g.follow(part, g.between(0, 1)) }
	update := func(ops ...string) func() string {
		return func() string {
			return target(g).bare() + " " + oneOf(g.dice, ops...) + " " + g.value(t, g.depth()).code
		}
	}
	isInt := t.is(intKind)
	return choose(g.dice, []option[string]{
		{"plain assignment", evenly, update("=")},
		{"input assignment", when(g.mayRead(t), sometimes), func() string {
			repeatable := g.pure() // the `where` repeats the target
			if t.isWord() && !g.Wide {
				repeatable = g.fixed() // and must bound this very word, even if an index reads it
			}
			place := target(repeatable)
			return place.bare() + " = " + g.input(t) + g.where(place)
		}},
		{"input assignment", when(g.mayRead(t) && !needsBounds(t), seldom), func() string { return target(g).bare() + " = " + g.input(t) }},
		{"compound assignment", when(isInt, often) + when(isInt && t.wraps(), evenly), func() string { return g.compoundAssignment(target(g)) }},
		{"compound assignment", when(t.is(boolKind), often), update("&=", "|=", "^=")},
		{"compound assignment", when(t.is(stringKind) && g.mayJoin(), often), update("+=")},
		{"choice of signs", when(g.mayMixSigns(t), seldom), func() string {
			choices := g.choiceOfSigns(t) // first, as the target may take the last hole
			return target(g).bare() + " = " + choices.code
		}},
		{"count", when(isInt && (t.wraps() || g.dares()), sometimes), func() string { return g.count(target(g), oneOf(g.dice, "++", "--")) }},
	})
}

func (g *generator) compoundAssignment(target expr) string {
	t := target.typ
	b := g.value(t, g.depth())
	// A range type leaves few operators that cannot fault.
	const tries = 4
	for range tries {
		op := g.integerOperator()
		operand := g.rightOperand(t, op, b)
		if t.admits(bounds(t, op, operand.typ)) || g.dares() {
			return target.bare() + " " + op + "= " + operand.code
		}
	}
	return target.bare() + " = " + b.code
}

// count writes op, which is ++ or --, before or after the target.
func (g *generator) count(target expr, op string) string {
	return oneOf(g.dice, target.bare()+op, target.bare()+op, op+target.bare())
}

// guardedCount moves v towards a value, by one or all the way, and never out of its range.
func (g *generator) guardedCount(v *variable) stmt {
	v.varies = true
	limit := g.integer(g.sample(v.typ))
	test, change := g.strictlyOrdered(v.expr, limit), g.count(v.expr, "++")
	if g.chance(evenly) {
		test, change = g.strictlyOrdered(limit, v.expr), g.count(v.expr, "--")
	}
	body := []stmt{g.ended(change)}
	if v.typ.small() && g.chance(evenly) {
		return headed("while ("+test.code+")", g.body(body))
	}
	return g.ifThen(test.code, body)
}
