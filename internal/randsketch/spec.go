package randsketch

import (
	"slices"
	"strings"
)

const maxTraces = 3

var traceNames = [][]string{{"A", "B", "C"}, {"A", "B", "C"}, {"B", "C", "A"}, {"t1", "t2", "pi"}, {"F", "U", "X"}}

func (g *generator) needsTrace() bool { return g.inSpec && !g.onTrace }

func readOn(e expr, trace string) expr { return subscript(e, trace, e.typ) }

// traced returns a generator for the inside of `e[A]`.
func (g *generator) traced() *generator {
	inner := g.nested()
	inner.onTrace = true
	return inner
}

// onSomeTrace writes `e[A]`, or just e if it is already on a trace or the spec binds none.
func (g *generator) onSomeTrace(write func(*generator) expr) expr {
	if g.onTrace || len(g.traces) == 0 {
		return write(g.traced())
	}
	return readOn(write(g.traced()), oneOf(g.dice, g.traces...))
}

// specs writes the specs, without their semicolons. The entry has just been written.
func (g *generator) specs(entry *function) []stmt {
	if g.NoSpecs {
		return nil
	}
	inner := g.pure()
	inner.inSpec = true
	inner.scope = append(inner.scope, those(g.locals, func(v *variable) bool { return !v.twice })...)
	for _, builtin := range []expr{primary("printed", stringType), primary("halted", boolType), primary("result", entry.result)} {
		if !g.taken[builtin.code] && builtin.typ.kind != voidKind {
			telling := builtin.code == "result" || builtin.code == "printed" && len(g.prints) > 0
			inner.scope = append(inner.scope, &variable{expr: builtin, varies: telling})
		}
	}
	if len(g.prints) > 0 {
		g.texts = append(several(maxTexts, func() string { return oneOf(g.dice, g.prints...) }), g.texts[0])
	}
	names := g.Perm(len(specNames))
	specs := make([]stmt, oneOf(g.dice, 1, 1, 1, 1, 1, 1, 2))
	for i := range specs {
		inner.risk = oneOf(g.dice, never, never, sometimes, mostly)
		specs[i].code = "spec "
		if g.chance(often) {
			specs[i].code += specNames[names[i]] + ": "
		}
		specs[i].code += choose(g.dice, []option[string]{
			{"policy", often, inner.traced().policy},
			{"formula", always, inner.nested().quantified},
		})
	}
	return specs
}

// term writes something for a policy to list or for traces to agree on.
func (g *generator) term() expr {
	if len(g.scope) > 0 && g.chance(evenly) {
		return g.read(g.favourite(g.scope))
	}
	return g.expr(oneOf(g.dice, boolType, boolType, intType, g.typeAtHand(), g.typeAtHand()), anywhere, g.between(1, 2))
}

// inputTerm is like term, but mostly picks something that the program cannot change.
func (g *generator) inputTerm() expr {
	inputs := those(g.scope, func(v *variable) bool { return v.input || v.readOnly && v.varies })
	if len(inputs) > 0 && g.chance(evenly+sometimes) {
		return g.read(oneOf(g.dice, inputs...))
	}
	return g.term()
}

// outputTerm is like term, but mostly picks something that the program computes.
func (g *generator) outputTerm() expr {
	if steered := those(g.scope, func(v *variable) bool { return v.fromHole }); len(steered) > 0 && g.chance(evenly) {
		return g.read(oneOf(g.dice, steered...))
	}
	outputs := those(g.scope, func(v *variable) bool { return !v.input && !v.readOnly && v.varies })
	if len(outputs) > 0 && g.chance(mostly) {
		return g.read(oneOf(g.dice, outputs...))
	}
	return g.term()
}

func (g *generator) policy() string {
	name, given := oneOf(g.dice, "noninterference", "noninterference", "gni", "opacity"), "secret"
	if name == "noninterference" {
		given = "public"
	}
	var lists []string
	if !g.chance(sometimes) {
		lists = append(lists, given+": "+commas(several(oneOf(g.dice, 0, 1, 1, 1, 2, 2), g.inputTerm)))
	}
	if g.chance(evenly) {
		lists = append(lists, "observed: "+commas(several(oneOf(g.dice, 0, 1, 1, 1, 1, 2), g.outputTerm)))
	}
	if g.chance(sometimes) {
		slices.Reverse(lists)
	}
	code := strings.Join(lists, "; ")
	if len(lists) > 0 && g.chance(seldom) {
		code += ";"
	}
	return name + "(" + code + ")"
}

// quantified writes a prefix and a formula over its traces.
func (g *generator) quantified() string {
	n := oneOf(g.dice, 1, 1, 1, 2, 2, 2, 2, 2, maxTraces)
	if g.chance(rarely) {
		n, g.scope, g.seesGlobals = 0, nil, false
	}
	names := oneOf(g.dice, traceNames...)
	if slices.ContainsFunc(names, func(name string) bool { return g.taken[name] }) {
		names = traceNames[0]
	}
	g.traces = names[:n]
	code, last := "", ""
	for _, trace := range g.traces {
		word := oneOf(g.dice, "forall", "exists")
		if word == last && g.chance(mostly) {
			code = strings.TrimSuffix(code, ". ") + ", " + trace + ". "
		} else {
			code += word + " " + trace + ". "
		}
		last = word
	}
	return code + g.property().code
}

// property writes the body of a spec: mostly of a shape whose truth turns on what the program computes.
func (g *generator) property() expr {
	relates := len(g.traces) > 1
	on := g.traced()
	return choose(g.dice, []option[expr]{
		{"any formula", always, func() expr { return g.formula(oneOf(g.dice, 0, 1, 1, 2, 2, 2, 3, 3)) }},
		{"invariant", often, func() expr { return temporal(oneOf(g.dice, "G", "F"), g.atom()) }},
		{"outcome", often, func() expr { return temporal("F", temporal("G", g.atom())) }},
		{"dependence", when(relates, evenly), func() expr {
			return logical(temporal("G", g.agreement(on.inputTerm())), "->", temporal("G", g.agreement(on.outputTerm())))
		}},
		{"cover", when(relates, often), func() expr {
			return logical(temporal("F", not(g.agreement(on.inputTerm()))), "&&", temporal("G", g.agreement(on.outputTerm())))
		}},
	})
}

func (g *generator) formula(depth int) expr {
	if depth == 0 {
		return g.atom()
	}
	part := func() expr { return g.formula(g.between(depth/2, depth-1)) }
	if depth == 1 {
		part = g.atom
	}
	join := func(ops ...string) func() expr {
		return func() expr { return logical(part(), oneOf(g.dice, ops...), part()) }
	}
	return choose(g.dice, []option[expr]{
		{"temporal prefix", always, func() expr { return temporal(oneOf(g.dice, "G", "G", "F", "F", "X"), part()) }},
		{"temporal infix", evenly, join("U", "W", "R")},
		{"connective", evenly, join("&&", "||", "->", "<->")},
		{"formulas as bools", often, join("==", "!=", "^", "&", "|")},
		{"negation", sometimes, func() expr { return not(part()) }},
		{"conditional formula", seldom, func() expr { return g.conditional(part(), part(), part()) }},
		{"formula on a trace", when(g.needsTrace(), seldom), func() expr {
			return g.onSomeTrace(func(on *generator) expr { return on.formula(depth) })
		}},
	})
}

func (g *generator) atom() expr {
	relates := g.needsTrace() && len(g.traces) > 1
	predicates := g.traced().callable(boolType)
	return choose(g.dice, []option[expr]{
		{"any atom", evenly, func() expr { return g.condition(g.between(1, 2)) }},
		{"bare atom", sometimes, func() expr { return g.leaf(boolType, anywhere) }},
		{"stored atom", seldom, g.storedAtom},
		{"call atom", when(len(predicates) > 0, often), func() expr {
			return g.onSomeTrace(func(on *generator) expr { return on.callFor(oneOf(g.dice, predicates...), boolType, 1) })
		}},
		{"value", evenly, func() expr {
			e := g.someLeaf(g.outputTerm())
			return logical(e, g.comparator(e.typ), g.literal(e.typ))
		}},
		{"agreement", when(relates, evenly), func() expr { return g.agreement(g.traced().term()) }},
		{"relation", when(relates, sometimes), func() expr {
			e := g.traced().term()
			return g.across(e, g.comparator(e.typ), e)
		}},
		{"faults compared", when(relates, seldom), g.faultsCompared},
	})
}

// storedAtom puts a connective inside an atom, where it is computed as a value.
func (g *generator) storedAtom() expr {
	predicates := those(g.callable(boolType), func(f *function) bool {
		return len(f.params) == 1 && f.params[0].typ == boolType
	})
	e := logical(g.condition(0), oneOf(g.dice, "->", "<->", "&&", "||"), g.condition(0))
	switch {
	case len(predicates) > 0:
		return primary(oneOf(g.dice, predicates...).name+"("+e.code+")", boolType)
	case len(g.fieldsLike(boolType)) > 0:
		f := oneOf(g.dice, g.fieldsLike(boolType)...)
		values := g.fieldValues(f.owner.typ(), 0)
		values[slices.Index(f.owner.fields, f)] = e
		return dot(applied(f.owner.name, f.owner.typ(), values...), f)
	case g.chance(often):
		return g.indexed(primary(g.braced(commas([]expr{e, g.condition(0)})), boolType.times(2)), 0)
	}
	return g.cast(boolType, e)
}

func (g *generator) agreement(e expr) expr { return g.across(e, "==", e) }

// across compares a and b on two different traces.
func (g *generator) across(a expr, op string, b expr) expr {
	order := g.Perm(len(g.traces))
	return logical(readOn(a, g.traces[order[0]]), op, readOn(b, g.traces[order[1]]))
}

// faultsCompared compares expressions that may fault: the same one, or two that fault together.
func (g *generator) faultsCompared() expr {
	on := g.traced()
	t := span(0, fewValues)
	op, cause := oneOf(g.dice, "/", "%"), on.expr(t, anywhere, g.between(0, 1))
	faulting := func() expr { return arithmetic(on.expr(t, anywhere, 0), op, cause) }
	a := faulting()
	return g.across(a, oneOf(g.dice, "==", "==", "!=", "<="), oneOf(g.dice, a, faulting()))
}
