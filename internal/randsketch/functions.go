package randsketch

const maxParams = 3

type function struct {
	name   string
	params []*variable
	result typ

	entry       bool
	effects     bool // it may have some
	seesGlobals bool
	runs        int // the most ways in which one call can go
	called      bool
}

// inside returns a generator for the body of f.
func (g *generator) inside(f *function) *generator {
	inner := g.nested()
	inner.fn, inner.effects, inner.seesGlobals = f, f.effects, f.seesGlobals
	inner.lends = true
	if !f.seesGlobals {
		inner.scope = nil
	}
	if !f.effects {
		inner.holeChance = never
	}
	g.locals = nil
	return inner
}

func (g *generator) functionName() string {
	if g.hidden != "" && len(g.functions) == 0 {
		return g.hidden
	}
	return g.freshOr(statementWords, functionNames)
}

// helper writes a function other than the entry.
func (g *generator) helper(effects bool) stmt {
	f := &function{name: g.functionName(), effects: effects, seesGlobals: effects || g.chance(evenly)}
	inner := g.inside(f)
	inner.runs = &budget{used: 1, limit: min(helperRuns, g.runs.limit/g.runs.used)}
	for range oneOf(g.dice, 0, 1, 1, 1, 2, 2, maxParams) {
		inner.addHelperParam(g.typeAtHand())
	}
	if !effects || g.chance(mostly) {
		f.result = g.resultType(f)
	}
	if effects && f.takesAnyLength() {
		inner.holeChance = seldom // one filling must serve all lengths, which is worth more trials
	}
	head := g.typeName(f.result) + " " + f.name + inner.paramList()
	var body []stmt
	// The order of evaluation shows only if a call changes a global, or what it is lent.
	if globals := those(inner.assignable(), func(v *variable) bool { return v.global }); len(globals) > 0 {
		body = append(body, g.ended(inner.assignment(oneOf(g.dice, globals...))))
	}
	for _, v := range f.refs() {
		if g.chance(mostly) {
			body = append(body, g.ended(inner.assignment(v)))
		}
	}
	if callees := inner.usable(); len(callees) > 0 && g.chance(often+when(len(f.refs()) > 0, often)) {
		body = append(body, inner.uses(oneOf(g.dice, callees...))...)
	}
	if f.takesAnyLength() && g.chance(evenly) {
		body = append(body, inner.loopOverArray(1))
	}
	body = append(body, inner.statements(g.between(0, 2))...)
	body = append(body, inner.ending(g.between(0, 2))...)
	f.runs = inner.runs.used
	g.functions = append(g.functions, f)
	return headed(head, g.block(body))
}

func (g *generator) resultType(f *function) typ {
	copied := those(f.params, func(v *variable) bool { return v.unsized > 0 && !v.ref })
	if len(copied) > 0 && g.chance(often) {
		return oneOf(g.dice, copied...).typ
	}
	return oneOf(g.dice, boolType, g.integerType(), g.scalarAtHand(), g.typeAtHand())
}

// ending writes the last statements of a function. If it has a result, they return on every path.
func (g *generator) ending(depth int) []stmt {
	void := g.fn.result.kind == voidKind
	nested := func(inner *generator) []stmt {
		defer g.leave(inner)
		list := inner.statements(g.between(0, 1))
		return append(list, inner.ending(depth-1)...)
	}
	one := func(write func() stmt) func() []stmt { return func() []stmt { return []stmt{write()} } }
	returns := func() stmt { return g.ended(g.returning()) }
	return choose(g.dice, []option[[]stmt]{
		{"fall off the end", when(void, 2*always), func() []stmt { return nil }},
		{"end in return", when(!void, evenly) + sometimes, one(returns)},
		{"end in if else", when(depth > 0, often), one(func() stmt { return g.ifElse(g.test(), nested(g.nested()), nested(g.nested())) })},
		{"end in block", when(depth > 0, seldom), one(func() stmt { return g.block(nested(g.nested())) })},
		{"end in loop", when(depth > 0 && !void, seldom), one(func() stmt { return g.loop("", "", "", nested(g.nested())) })},
		{"end in do", when(depth > 0 && !void, rarely), one(func() stmt { return g.doWhile(nested(g.nested()), g.test()) })},
		{"end in switch", when(depth > 0 && !void, sometimes), one(func() stmt {
			return g.fullSwitch(func() []stmt { return nested(g.nested()) })
		})},
		{"end in dead code", rarely, func() []stmt { return []stmt{returns(), g.flat()} }},
		{"end in a fault", when(g.dares(), sometimes), one(func() stmt { return g.ended("assert(false)") })},
	})
}

// entryInputs picks the types of the entry's parameters, and charges them before anything else can.
func (g *generator) entryInputs() []typ {
	var types []typ
	for range oneOf(g.dice, 0, 1, 1, 2, 2, 2, 2, maxParams, maxParams) {
		if g.mayRead(boolType) {
			t := g.inputType()
			g.spend(inputValues(t))
			types = append(types, t)
		}
	}
	return types
}

// entry writes the entry from its parameters on. Its name depends on what the specs call.
func (g *generator) entry(f *function, inputs []typ) string {
	inner := g.inside(f)
	var params []expr
	for _, t := range inputs {
		v := inner.newVariable(t)
		v.input, v.readOnly = true, g.chance(mostly)
		inner.addParam(v)
		params = append(params, v.expr)
	}
	head := inner.paramList() + inner.where(params...)
	var body []stmt
	if len(inputs) == 0 && inner.mayRead(boolType) {
		body = append(body, g.ended(inner.declarationOf(inner.inputType(), true)))
	}
	if len(inner.assignable()) == 0 || g.chance(often) {
		body = append(body, g.ended(inner.declaration()))
	}
	body = append(body, inner.statements(g.between(1, 3))...)
	for _, callee := range g.functions {
		if (!callee.called || callee.takesAnyLength()) && inner.mayUse(callee) && g.chance(mostly) {
			body = append(body, inner.uses(callee)...)
		}
	}
	body = append(body, inner.statements(g.between(0, 4))...)
	if g.endless && g.chance(evenly) {
		body = append(body, inner.endlessLoop(g.between(1, 3)))
	}
	if changed := those(inner.assignable(), func(v *variable) bool { return v.varies }); len(changed) > 0 && g.chance(evenly) {
		body = append(body, g.ended(g.printOf(oneOf(g.dice, changed...).expr)))
	}
	body = append(body, inner.ending(g.between(0, 2))...)
	return head + " " + g.block(body).code
}
