package randsketch

// maxNestedCalls ends the recursion through f(f(f(...))).
const maxNestedCalls = 2

// mayUse reports whether a call of f is allowed here, and its inputs can be afforded.
func (g *generator) mayUse(f *function) bool {
	globalsAtHand := g.seesGlobals && !g.needsTrace()
	allowed := !g.constantOnly && (g.effects || !f.effects) && (globalsAtHand || !f.seesGlobals)
	return allowed && (g.lends || len(f.refs()) == 0) && g.calls < maxNestedCalls && g.affords(f.runs)
}

func (g *generator) usable() []*function { return those(g.functions, g.mayUse) }

// mayCall also asks for variables to lend.
func (g *generator) mayCall(f *function) bool { return g.mayUse(f) && len(g.loans(f)) > 0 }

// callable lists the functions that can be called here for a value that mixes with t.
func (g *generator) callable(t typ) []*function {
	return those(g.functions, func(f *function) bool { return f.result.sizedLike(t).mixes(t) && g.mayCall(f) })
}

func (g *generator) callableAt(t typ, p place) []*function {
	return those(g.callable(t), func(f *function) bool { return p.takes(f.result) })
}

// callFor writes a call of f whose result mixes with t, unless that is void.
func (g *generator) callFor(f *function, t typ, depth int) expr {
	return g.call(f, t, oneOf(g.dice, g.loans(f)...), depth)
}

func (g *generator) call(f *function, wanted typ, lent loan, depth int) expr {
	g.spend(f.runs)
	f.called = true
	inner := g.nested()
	inner.calls++
	actual := map[typ]typ{} // what the types with open lengths are in this call
	if wanted.kind != voidKind {
		actual[f.result] = f.result.sizedLike(wanted)
	}
	places := inner.lend(lent, depth)
	var args []expr
	for _, param := range f.params {
		if param.ref {
			actual[param.typ] = places[0].typ
			args, places = append(args, places[0]), places[1:]
			continue
		}
		if _, known := actual[param.typ]; !known {
			actual[param.typ] = g.argumentType(param.typ)
		}
		if param.unsized > 0 {
			args = append(args, inner.showingLengths(actual[param.typ], param.unsized, depth))
		} else {
			args = append(args, inner.value(actual[param.typ], depth))
		}
	}
	return applied(f.name, f.result.sizedLike(actual[f.result]), args...).asDeclared()
}

// argumentType picks the open lengths of a parameter's type, often those of an array in scope.
func (g *generator) argumentType(t typ) typ {
	if !t.hasOpenLength() {
		return t
	}
	arrays := paths(g.scope, func(u typ) bool { return t.sizedLike(u).mixes(u) && t.admits(u) })
	if len(arrays) > 0 && g.chance(evenly) {
		return t.sizedLike(g.favouritePath(arrays).typ)
	}
	return g.sizedAtRandom(t)
}

// uses writes calls of f, after declaring what they lend. A function that takes any length is called twice.
func (g *generator) uses(f *function) (list []stmt) {
	calls := 1
	if f.takesAnyLength() {
		calls++
	}
	for i := range calls {
		for _, param := range f.refs() {
			if i > 0 && param.unsized > 0 || len(g.loans(f)) == 0 {
				list = append(list, g.lender(g.sizedAtRandom(param.typ)))
			}
		}
		if g.mayCall(f) {
			list = append(list, g.ended(g.use(f)))
		}
	}
	return list
}

// use writes a statement that calls f and shows the result, if it can beside something that f may change.
func (g *generator) use(f *function) string {
	loans := g.loans(f)
	lent := oneOf(g.dice, loans[len(loans)-1], oneOf(g.dice, loans...)) // the last has the latest variables
	call := g.call(f, typ{}, lent, g.between(0, 1))
	if f.result.kind == voidKind || !g.effects {
		return call.code
	}
	changed := those(g.scope, func(v *variable) bool { return v.global && v.varies })
	if len(lent) > 0 && g.chance(mostly) {
		changed = []*variable{oneOf(g.dice, lent...).root}
	}
	if len(changed) == 0 {
		return g.printOf(call)
	}
	v := oneOf(g.dice, changed...)
	return g.besideCall(g.pure().follow(g.partOf(v, evenly), 0), !v.readOnly, call)
}

// besideCall writes a statement whose outcome depends on whether e is read before a call or after it.
func (g *generator) besideCall(e expr, assignable bool, call expr) string {
	bothIntegers := e.typ.is(intKind) && call.typ.is(intKind)
	return choose(g.dice, []option[string]{
		{"read then call", often, func() string { return g.printOf(e, call) }},
		{"call then read", sometimes, func() string { return g.printOf(call, e) }},
		{"read plus call", when(bothIntegers, evenly), func() string { return g.printOf(arithmetic(e, "+", call)) }},
		{"read equals call", when(e.typ.mixes(call.typ), often), func() string { return g.printOf(logical(e, "==", call)) }},
		{"update by call", when(bothIntegers && assignable && e.typ.wraps(), often), func() string { return e.bare() + " -= " + call.code }},
		{"call as index", when(e.typ.isArray() && call.typ.is(intKind), always), func() string {
			length := e.typ.length()
			chosen := element(e, g.wrapped(g.fit(call, span(0, int64(length.n-1))), length))
			if !assignable || !chosen.typ.is(intKind) || g.chance(evenly) {
				return g.printOf(chosen)
			}
			return g.compoundAssignment(chosen)
		}},
	})
}
