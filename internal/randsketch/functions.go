package randsketch

import "strings"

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
	if !f.seesGlobals {
		inner.scope = nil
	}
	if !f.effects {
		inner.holeChance = never
	}
	g.locals = nil
	return inner
}

func (g *generator) addParam(t typ) {
	v := g.newVariable(t)
	v.varies, v.readOnly = true, g.fn.entry
	g.fn.params = append(g.fn.params, v)
	g.declare(v)
}

func (g *generator) paramList() string {
	var params []string
	for _, v := range g.fn.params {
		params = append(params, g.typeName(v.typ)+" "+v.code+g.lengthSuffix(v.typ))
	}
	if len(params) == 0 && g.chance(often) {
		return "(void)"
	}
	return "(" + strings.Join(params, ", ") + ")"
}

// helper writes a function other than the entry.
func (g *generator) helper(effects bool) stmt {
	f := &function{name: g.fresh(functionNames), effects: effects, seesGlobals: effects || g.chance(evenly)}
	if !effects || g.chance(mostly) {
		f.result = oneOf(g.dice, boolType, g.integerType(), g.typeAtHand().elem(), g.typeAtHand().elem())
	}
	inner := g.inside(f)
	inner.runs = &budget{used: 1, limit: min(helperRuns, g.runs.limit/g.runs.used)}
	for range oneOf(g.dice, 0, 1, 1, 1, 2, maxParams) {
		inner.addParam(g.typeAtHand())
	}
	var body []stmt
	if globals := those(inner.assignable(), func(v *variable) bool { return v.global }); len(globals) > 0 {
		// The order of evaluation shows only if a call changes a global.
		body = append(body, g.ended(inner.assignment(oneOf(g.dice, globals...))))
	}
	body = append(body, inner.statements(g.between(0, 2))...)
	body = append(body, inner.ending(g.between(0, 2))...)
	f.runs = inner.runs.used
	g.functions = append(g.functions, f)
	return headed(g.typeName(f.result)+" "+f.name+inner.paramList(), g.block(body))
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
	for i, t := range inputs {
		inner.addParam(t)
		params = append(params, f.params[i].expr)
	}
	head := inner.paramList() + inner.where(params...)
	var body []stmt
	if len(inputs) == 0 && inner.mayRead(boolType) {
		t := inner.inputType()
		body = append(body, g.ended(g.typeName(t)+" "+inner.declarator(t, false, true)))
	}
	if len(inner.assignable()) == 0 || g.chance(often) {
		body = append(body, g.ended(inner.declaration()))
	}
	body = append(body, inner.statements(g.between(1, 3))...)
	for _, callee := range g.functions {
		if !callee.called && inner.mayCall(callee) && g.chance(mostly) {
			body = append(body, g.ended(inner.use(callee)))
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

// use writes a statement that calls f and shows the result, if it can beside a global that f may change.
func (g *generator) use(f *function) string {
	call := g.call(f, g.between(0, 1))
	if f.result.kind == voidKind {
		return call.code
	}
	globals := those(g.scope, func(v *variable) bool { return v.global && v.varies })
	if len(globals) == 0 {
		return g.printOf(call)
	}
	v := oneOf(g.dice, globals...)
	bothIntegers := v.typ.is(intKind) && call.typ.is(intKind)
	return choose(g.dice, []option[string]{
		{"global then call", often, func() string { return g.printOf(v.expr, call) }},
		{"call then global", sometimes, func() string { return g.printOf(call, v.expr) }},
		{"global plus call", when(bothIntegers, evenly), func() string { return g.printOf(arithmetic(v.expr, "+", call)) }},
		{"global equals call", when(v.typ.mixes(call.typ), often), func() string { return g.printOf(logical(v.expr, "==", call)) }},
		{"call as index", when(v.typ.isArray() && call.typ.is(intKind), always), func() string {
			element := subscript(v.expr, g.fit(call, span(0, int64(v.typ.length-1))).code, v.typ.elem())
			if v.readOnly || v.typ.kind != intKind || g.chance(evenly) {
				return g.printOf(element)
			}
			return g.compoundAssignment(element)
		}},
	})
}
