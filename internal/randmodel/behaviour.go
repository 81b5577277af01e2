package randmodel

import (
	"fmt"
	"slices"
)

// addBehaviour adds assignments, constraints and fairness conditions.
func (g *generator) addBehaviour() {
	type target struct {
		module *module
		scope  scope
		entry
	}
	var targets []target
	scopes := map[*module]scope{}
	for _, d := range g.model.modules {
		scopes[d] = g.scopeOf(d)
		for _, e := range scopes[d] {
			if e.assignable {
				targets = append(targets, target{d, scopes[d], e})
			}
		}
	}
	// Of the ways to name a variable, the first that is tried gets to assign it, or the first in each process.
	targets = shuffled(g, targets)
	if g.oneIn(2) {
		slices.SortStableFunc(targets, func(a, b target) int { return a.reference.dots() - b.reference.dots() })
	}
	for _, t := range targets {
		if t.reference.dots() == 0 || g.oneIn(2) {
			g.assign(t.module, t.scope, t.entry)
		}
	}
	for i := g.between(1, 4); i > 0 && !g.NoConstraints; i-- {
		d := pick(g, g.model.modules...)
		g.constrain(d, scopes[d])
	}
	for i := g.between(1, 3); i > 0 && !g.NoFairness; i-- {
		d := pick(g, g.model.modules...)
		g.addFairness(d, scopes[d])
	}
	for _, d := range g.model.modules {
		if !g.NoFairness && g.tree.selector != nil && g.oneIn(2) {
			g.restrict(d, &item{section: "FAIRNESS", body: named("running")})
		}
	}
}

func (e *expr) dots() int {
	switch e.op {
	case opMember:
		return 1 + e.operands[0].dots()
	case opElement:
		return e.operands[0].dots()
	}
	return 0
}

func (g *generator) assign(d *module, s scope, target entry) {
	times := pick(g, []string{"init", "next"}, []string{"init", "next"}, []string{"init", "next"}, []string{"init", "next"},
		[]string{"init", "next"}, []string{"init", "next"}, []string{"next"}, []string{"init"}, []string{""}, nil)
	if g.Repairable && g.oneIn(2) {
		times = []string{"init"}
	}
	for _, when := range times {
		w := g.writer(s, access{input: when == "next", next: when == "next" && g.oneIn(6)})
		if when == "next" && target.typ.isSingle() {
			w.scope = append(w.scope, target)
		}
		var body *expr
		switch {
		case !target.typ.isSingle() && !g.NoComputed:
			body = w.name(target.typ)
		case !target.typ.isSingle():
		case when == "init" && (g.Repairable || !g.oneIn(4)):
			body = w.constant(target.typ)
		default:
			body = w.choice(target.typ, 2)
		}
		if body != nil {
			g.add(d, &item{section: "ASSIGN", when: when, target: target.reference, body: body})
		}
	}
}

// apart returns a writer that now and then reads nothing but the spare variable. What it writes can then end or rule
// out paths from outside a spec's cone of influence.
func (g *generator) apart(s scope, a access) *writer {
	w := g.writer(s, a)
	if spare := s.where(func(e entry) bool { return e.isSpare }); len(spare) > 0 && g.oneIn(2) {
		w.scope = spare
	}
	return w
}

func (g *generator) constrain(d *module, s scope) {
	section := pick(g, "INIT", "INVAR", "TRANS", "TRANS", "TRANS")
	w := g.apart(s, accessOf[section])
	body := apply(pick(g, "|", "->"), w.condition(1), w.condition(1))
	if moving := w.scope.where(func(e entry) bool { return e.assignable && e.typ.isSingle() }); section == "TRANS" && len(moving) > 0 {
		e := pick(g, moving...)
		body.operands[1] = apply(pick(g, "=", "!="), apply("next", e.reference), w.of(e.typ, 1))
	}
	if g.oneIn(2) {
		body = apply("|", w.condition(0), body)
	}
	g.restrict(d, &item{section: section, body: body})
}

// restrict adds a constraint or a fairness condition, but seldom one that leaves no fair path.
func (g *generator) restrict(d *module, it *item) {
	const worthLooking = 1000 // moves; a model with more nearly always has a fair path
	if !g.add(d, it) || g.oneIn(12) {
		return
	}
	if k, err := g.model.explore(worthLooking); err == nil && !k.Exist() {
		d.items = d.items[:len(d.items)-1]
		g.accept()
	}
}

func (g *generator) addFairness(d *module, s scope) {
	w := g.apart(s, access{input: g.oneIn(2)})
	it := &item{section: pick(g, "FAIRNESS", "JUSTICE", "COMPASSION"), body: w.condition(g.IntN(2))}
	if it.section == "COMPASSION" {
		it.then = w.condition(g.IntN(2))
	}
	g.restrict(d, it)
}

func (g *generator) addSpecs() {
	count := g.between(1, 4)
	if g.Repairable {
		count = pick(g, 1, 1, 2)
	}
	for i := range count {
		d := g.model.module("main")
		if other := pick(g, g.model.modules...); g.oneIn(2) && len(g.writer(g.scopeOf(other), access{}).scope) > 0 {
			d = other
		}
		it := &item{}
		switch {
		case !g.NoInvariants && (g.NoLTL || g.oneIn(3)):
			w := g.writer(g.scopeOf(d), access{input: g.oneIn(4), next: g.oneIn(4)})
			it.section, it.body = "INVARSPEC", apply(pick(g, "|", "->"), w.condition(1), w.condition(2))
		case !g.NoLTL:
			w := g.writer(g.scopeOf(d), access{input: g.oneIn(3)})
			it.section, it.body = "LTLSPEC", g.property(func() *expr { return w.condition(pick(g, 0, 0, 1)) })
		default:
			return
		}
		if g.oneIn(8) {
			it.name = fmt.Sprint("spec", i)
		}
		g.add(d, it)
	}
}

// property returns a temporal formula over some atoms, often of a form that people write.
func (g *generator) property(atom func() *expr) *expr {
	switch g.IntN(10) {
	case 0:
		return apply("G", apply("F", g.temporal(g.IntN(2), atom)))
	case 1:
		return apply("G", apply("->", atom(), apply("F", g.temporal(g.IntN(2), atom))))
	case 2:
		return apply("F", g.temporal(g.IntN(3), atom))
	case 3, 4:
		return apply("G", apply(pick(g, "->", "|"), atom(), g.temporal(g.IntN(3), atom)))
	}
	return g.temporal(g.between(1, 4), atom)
}

// temporal returns a formula with so many temporal operators.
func (g *generator) temporal(operators int, atom func() *expr) *expr {
	if operators == 0 {
		return atom()
	}
	op := pick(g, futureOperators...)
	switch {
	case g.oneIn(4):
		op = pick(g, "!", "!", "&", "|", "|", "->", "->", "<->", "xor", "xnor")
		operators++
	case !g.NoPast && g.oneIn(3):
		op = pick(g, pastOperators...)
	}
	e := apply(op)
	e.brackets = g.oneIn(10)
	if _, isInfix := infixLevels[op]; isInfix {
		left := g.IntN(operators)
		e.operands = []*expr{g.temporal(left, atom), g.temporal(operators-1-left, atom)}
	} else {
		e.operands = []*expr{g.temporal(operators-1, atom)}
	}
	return e
}
