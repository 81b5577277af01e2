package randsketch

import "slices"

const (
	// fewSituations bounds the values of a view, unless the sketch is wide.
	fewSituations = 6
	maxViewItems  = 3
	maxChoices    = 3
)

// wantsHole decides whether a hole stands for a value of type t. Only choices can be arrays or records.
func (g *generator) wantsHole(t typ) bool {
	return g.holes < g.Holes && g.chance(g.holeChance) && (t.isScalar() || g.chance(often))
}

func (g *generator) hole(t typ, p place) expr {
	g.holes++
	inner := g.pure()
	if !t.isScalar() || g.chance(sometimes) {
		return inner.choices(t, p)
	}
	return inner.typedHole(t, p)
}

func (g *generator) choices(t typ, p place) expr {
	list := several(g.between(1, maxChoices), func() expr { return g.part(t, p, g.between(0, 1)) })
	// Which choice is taken may not decide whether the operators around the hole are unsigned.
	first := list[0].typ
	list = those(list, func(e expr) bool { return e.typ.unsigned == first.unsigned })
	return openExpr("?"+g.braced(commas(list)), common(list))
}

// mayMixSigns reports whether a hole can stand here whose choices differ in sign: storing in t reads only their bits.
func (g *generator) mayMixSigns(t typ) bool {
	return t.is(intKind) && (t.wraps() || t.lo >= 0) && g.holes < g.Holes && g.holeChance > never
}

// choiceOfSigns writes a whole right side that chooses between a uint64 and another integer.
func (g *generator) choiceOfSigns(t typ) expr {
	g.holes++
	inner := g.pure()
	list := []expr{inner.value(t, 1), inner.cast(uint64Type, inner.value(t, 1))}
	if g.chance(evenly) {
		slices.Reverse(list)
	}
	return openExpr("?"+g.braced(commas(list)), t)
}

func openExpr(code string, t typ) expr {
	e := primary(code, t)
	e.open = true
	return e
}

// typedHole writes a hole with a view, and sees to it that the hole has a type with few enough values.
func (g *generator) typedHole(t typ, p place) expr {
	allowed := func(t typ) bool { return g.Wide || t.small() }
	lenders := those(mixing(g.scope, t), func(v *variable) bool { return allowed(v.typ) })
	hinted := p.hint.kind != voidKind
	needsNoCast := !hinted && (t.kind != intKind || g.Wide) // an integer hole would be an int, which is wide
	switch {
	case hinted && allowed(p.hint):
		return g.viewedHole(p.hint, g.chance(evenly+sometimes))
	case p.alone && len(lenders) > 0 && g.chance(evenly):
		v := g.favourite(lenders)
		return openExpr("?["+v.code+"]("+v.code+")", v.typ)
	case t.kind == enumKind || needsNoCast && g.chance(mostly):
		if t.kind == intKind {
			t = intType
		}
		return g.viewedHole(t, true)
	case t.kind == intKind && g.Wide:
		t = g.integerType()
	case t.kind == intKind:
		t = oneOf(g.dice, smallRanges...)
	}
	return g.cast(t, g.viewedHole(t, g.chance(evenly)))
}

func (g *generator) viewedHole(t typ, intended bool) expr {
	sees := g.nested()
	sees.seesGlobals = false
	// What is in scope has no more values than there are runs so far.
	fewStates := g.repeats == 1 && g.runs.used <= fewSituations && (g.fn == nil || g.fn.entry)
	code := choose(g.dice, []option[string]{
		{"hole that sees all", when(g.Wide || fewStates, evenly), func() string { return "?" }},
		{"hole with a view", mostly, func() string {
			view := g.view()
			sees = g.seeing(view)
			return "?[" + commas(view) + "]"
		}},
		{"constant hole", sometimes, func() string {
			sees.scope = nil
			return oneOf(g.dice, "??", "??", "?[]")
		}},
	})
	if !intended {
		return openExpr(code, t)
	}
	if g.chance(rarely) {
		sees = g
	}
	// An intended expression is not stored, so it may be wider than the hole, and its faults are its own.
	sees.risk = max(g.risk, seldom)
	e := sees.expr(t, anywhere, g.between(0, 1))
	if g.chance(mostly) {
		e = sees.fit(e, t)
	}
	return openExpr(code+"("+e.code+")", t)
}

// seeing returns a generator that reads nothing but the items of a view.
func (g *generator) seeing(view []expr) *generator {
	sees := g.pure()
	sees.scope, sees.seesGlobals = nil, false
	for _, item := range view {
		sees.scope = append(sees.scope, &variable{expr: item, computed: !item.typ.hasOpenLength() && !g.isVariable(item)})
	}
	return sees
}

func (g *generator) isVariable(e expr) bool {
	return slices.ContainsFunc(g.scope, func(v *variable) bool { return v.code == e.code })
}

// task writes a hole and then a demand on its value, which the intended expression is unlikely to meet
// everywhere. Holes in random places are mostly either free to stay as they are, or powerless.
func (g *generator) task() []stmt {
	g.holes++
	t := g.scalarType()
	if !g.Wide && t.kind == intKind {
		t = oneOf(g.dice, smallRanges...)
	}
	view := g.pure().view()
	sees := g.seeing(view)
	v := g.newVariable(t)
	v.varies, v.fromHole = true, true
	hole := "?[" + commas(view) + "]"
	if g.chance(mostly) {
		hole += "(" + sees.value(t, g.between(0, 1)).code + ")"
	}
	if g.chance(sometimes) {
		sees = g.pure() // the view may not be enough
	}
	demand := logical(v.expr, g.comparator(t), sees.value(t, g.between(0, 1)))
	if g.chance(often) {
		demand = logical(g.pure().condition(0), "||", demand)
	}
	g.declare(v)
	return []stmt{g.ended(g.typeName(t) + " " + v.code + " = " + hole), g.ended("assert(" + demand.code + ")")}
}

func (g *generator) view() []expr {
	var items []expr
	situations := 1
	for range g.between(1, maxViewItems) {
		item := g.viewItem()
		if !g.Wide && item.typ.is(intKind) && !item.typ.small() {
			item = g.squeeze(item, span(0, 1))
		}
		values := item.typ.values()
		if item.typ.hasOpenLength() {
			values = item.typ.base().values() // too few, but no view could hold it otherwise
		}
		if g.Wide || situations*values <= fewSituations {
			items = append(items, item)
			situations *= values
		}
	}
	return items
}

func (g *generator) viewItem() expr {
	if len(g.scope) > 0 && g.chance(evenly+sometimes) {
		return g.follow(g.partOf(g.favourite(g.scope), evenly), 0)
	}
	t := oneOf(g.dice, boolType, g.typeAtHand())
	if t.hasOpenLength() { // a view holds such an array only by its name
		t = t.base()
	}
	return g.expr(t, anywhere, 1)
}
