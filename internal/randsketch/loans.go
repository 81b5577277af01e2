package randsketch

import (
	"slices"
	"strings"
)

// A loan is what a call passes by ref: a path for each such parameter.
type loan []path

// loans lists all that a call of f can make here. A function without ref parameters has one, which is empty.
func (g *generator) loans(f *function) []loan {
	list := []loan{nil}
	for _, param := range f.refs() {
		suitable := paths(g.assignable(), func(t typ) bool { return param.typ.sizedLike(t) == t })
		var longer []loan
		for _, earlier := range list {
			for _, p := range suitable {
				if len(earlier) == 0 || g.canDiffer(earlier[0], p) {
					longer = append(longer, append(slices.Clone(earlier), p))
				}
			}
		}
		list = longer
	}
	return list
}

// fork returns the first step at which two paths from one variable can part, or -1 if one holds the other.
func fork(a, b path) int {
	for i := range min(len(a.steps), len(b.steps)) {
		if a.steps[i] == nil || a.steps[i] != b.steps[i] {
			return i
		}
	}
	return -1
}

// at returns the type that a path has reached after some steps.
func (p path) at(steps int) typ {
	t := p.root.typ
	for _, step := range p.steps[:steps] {
		if t = t.elem(); step != nil {
			t = step.typ
		}
	}
	return t
}

// canDiffer reports whether two paths can be written so that they do not overlap. A sketch that takes risks also
// pairs the elements of an array that may have only one.
func (g *generator) canDiffer(a, b path) bool {
	if a.root != b.root {
		return true
	}
	i := fork(a, b)
	if i < 0 || a.steps[i] != nil {
		return i >= 0
	}
	length := a.at(i).length()
	return g.risk > never || length.n > 1 && !length.isOpen()
}

// lend writes the arguments of a loan.
func (g *generator) lend(l loan, depth int) (places []expr) {
	if len(l) == maxRefs && l[0].root == l[1].root {
		places = g.lendTwice(l[0], l[1], depth)
	} else {
		for _, p := range l {
			places = append(places, g.follow(p, depth))
		}
	}
	for i, p := range l {
		p.root.varies = true
		if g.chance(sometimes) {
			places[i].code = "ref " + places[i].bare()
		}
	}
	return places
}

// lendTwice writes two parts of one variable. The text never shows that they overlap, which would be an error.
func (g *generator) lendTwice(a, b path, depth int) []expr {
	i := fork(a, b)
	if a.steps[i] != nil {
		return []expr{g.follow(a, depth), g.follow(b, depth)}
	}
	array := g.along(a.root.expr, a.steps[:i], 0) // only fields come before the fork
	length := array.typ.length()
	first := g.pure().index(length, depth) // the second may repeat it
	indices := []expr{first, g.otherIndex(first, length)}
	if g.chance(evenly) {
		slices.Reverse(indices)
	}
	return []expr{g.along(element(array, indices[0]), a.steps[i+1:], depth), g.along(element(array, indices[1]), b.steps[i+1:], depth)}
}

// otherIndex writes an index that is spelled unlike the first and, unless the sketch takes risks, has another value.
func (g *generator) otherIndex(first expr, length extent) expr {
	unmentioned := those(g.scope, func(v *variable) bool {
		return v.typ.is(intKind) && v.typ.lo < v.typ.hi && !strings.Contains(first.code, v.code)
	})
	distance := g.integer(1)
	daring := g.risk > never && g.chance(evenly) // few sketches come this far
	if daring && len(unmentioned) > 0 {
		return g.wrapped(g.fit(g.favourite(unmentioned).expr, span(0, int64(length.n-1))), length)
	} else if daring {
		distance = g.value(span(0, 1), 0)
	}
	return arithmetic(arithmetic(first, "+", distance), "%", length.expr())
}

// lender declares a variable that has type t, or a part of that type.
func (g *generator) lender(t typ) stmt {
	holders := []typ{t, g.arrayOf(t)}
	for _, f := range g.fieldsLike(t) {
		if f.typ == t {
			holders = append(holders, f.owner.typ(), g.arrayOf(f.owner.typ()))
		}
	}
	holder := oneOf(g.dice, holders...)
	return g.ended(g.baseName(holder) + " " + g.declarator(holder, holder.base(), false, false))
}
