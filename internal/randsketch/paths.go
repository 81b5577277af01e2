package randsketch

import (
	"slices"
	"strconv"
)

// A route leads from a value to a part of it, or to itself.
type route struct {
	steps []*field // nil for an index
	typ   typ      // of the part
}

// A path is a variable or a part of one. Its indices are picked when it is written.
type path struct {
	root *variable
	route
}

func (p path) isWhole() bool { return len(p.steps) == 0 }

func (p path) isPart() bool { return len(p.steps) > 0 }

// routes lists all that start at a value of type t, the empty one first.
func (t typ) routes() []route {
	list := []route{{typ: t}}
	descend := func(step *field, part typ) {
		for _, r := range part.routes() {
			list = append(list, route{slices.Concat([]*field{step}, r.steps), r.typ})
		}
	}
	if t.isArray() {
		descend(nil, t.elem())
	} else if t.kind == recordKind {
		for _, f := range t.record.fields {
			descend(f, f.typ)
		}
	}
	return list
}

// paths lists those from some variables to a type that passes a test.
func paths(roots []*variable, passes func(typ) bool) (list []path) {
	for _, v := range roots {
		if v.routes == nil {
			v.routes = v.typ.routes()
		}
		for _, r := range v.routes {
			if passes(r.typ) {
				list = append(list, path{v, r})
			}
		}
	}
	return list
}

// favouritePath picks a path, mostly into a variable that varies.
func (g *generator) favouritePath(list []path) path {
	varying := those(list, func(p path) bool { return p.root.varies })
	if len(varying) > 0 && g.chance(mostly) {
		list = varying
	}
	return oneOf(g.dice, list...)
}

// partOf picks, with some chance, a part of v, and otherwise v.
func (g *generator) partOf(v *variable, w weight) path {
	routes := v.typ.routes()
	if len(routes) > 1 && g.chance(w) {
		return path{v, oneOf(g.dice, routes[1:]...)}
	}
	return path{v, routes[0]}
}

// follow writes a path with indices of some depth.
func (g *generator) follow(p path, depth int) expr { return g.along(g.read(p.root), p.steps, depth) }

func (g *generator) along(e expr, steps []*field, depth int) expr {
	for _, step := range steps {
		if step == nil {
			e = g.indexed(e, depth)
		} else {
			e = dot(e, step)
		}
	}
	return e
}

// someLeaf writes one of the single values that make up e.
func (g *generator) someLeaf(e expr) expr {
	toLeaves := those(e.typ.routes(), func(r route) bool { return r.typ.isScalar() })
	return g.along(e, oneOf(g.dice, toLeaves...).steps, 0)
}

// maxNestedIndices ends the recursion through a[a[a[...]]].
const maxNestedIndices = 2

// fixed returns a generator whose indices are constants.
func (g *generator) fixed() *generator {
	inner := g.pure()
	inner.indices = maxNestedIndices
	return inner
}

func (g *generator) index(length extent, depth int) expr {
	counters := those(g.scope, func(v *variable) bool { return v.below == length && !v.retired })
	constant := depth == 0 && g.chance(evenly) || length.n == 1 && g.chance(mostly)
	inner := g.nested()
	inner.indices++
	switch {
	case g.indices >= maxNestedIndices:
		return g.constantIndex(length)
	case len(counters) > 0 && g.chance(mostly):
		return g.read(oneOf(g.dice, counters...))
	case constant:
		return g.constantIndex(length)
	}
	return g.wrapped(inner.value(span(0, int64(length.n-1)), depth), length)
}

func (g *generator) constantIndex(length extent) expr {
	if length.isOpen() {
		return oneOf(g.dice, g.integer(0), arithmetic(length.expr(), "-", g.integer(1)))
	}
	return g.integer(g.Int64N(int64(length.n)))
}

// wrapped turns an index that suits the longest array of an open length into one that suits all, unless the sketch dares.
func (g *generator) wrapped(index expr, length extent) expr {
	if !length.isOpen() || g.dares() {
		return index
	}
	if index.untyped || index.open {
		index = g.cast(span(0, maxLength-1), index) // or it would be as wide as an int
	}
	return arithmetic(index, "%", length.expr())
}

// expr writes a length.
func (e extent) expr() expr {
	if e.isOpen() {
		return primary(e.open, span(1, int64(e.n)))
	}
	return primary(strconv.Itoa(e.n), span(int64(e.n), int64(e.n)))
}

func element(array, index expr) expr {
	e := subscript(array, index.code, array.typ.elem())
	e.declared = array.declared
	return e
}

func (g *generator) indexed(array expr, depth int) expr {
	return element(array, g.index(array.typ.length(), depth))
}

func (g *generator) elementOfValue(t typ, depth int) expr {
	array := t.times(min(g.length(), maxLeaves/len(t.leaves())))
	if arrays := paths(g.scope, func(u typ) bool { return u.isArray() && u.elem().mixes(t) }); len(arrays) > 0 {
		array = t.shapedLike(g.favouritePath(arrays).typ)
	}
	return g.indexed(g.expr(array, anywhere, g.between(0, 1)), depth)
}

func (g *generator) fieldsLike(t typ) (list []*field) {
	for _, r := range g.records {
		list = append(list, those(r.fields, func(f *field) bool { return f.typ.mixes(t) })...)
	}
	return list
}

func (g *generator) fieldOfValue(t typ, depth int) expr {
	f := oneOf(g.dice, g.fieldsLike(t)...)
	return dot(g.expr(f.owner.typ(), anywhere, g.between(0, depth+1)), f)
}

// measurable lists the arrays whose length can be asked for.
func (g *generator) measurable() []path {
	return paths(those(g.scope, func(v *variable) bool { return !v.computed && g.has("len") }), typ.isArray)
}

func (g *generator) someLength() expr { return g.lengthOf(g.favouritePath(g.measurable())) }

func (g *generator) lengthOf(array path) expr {
	whole := array.root.expr // a spec need not say on which trace
	if g.needsTrace() && g.chance(evenly) {
		whole = g.read(array.root)
	}
	return primary("len("+g.fixed().along(whole, array.steps, 0).bare()+")", array.typ.length().expr().typ)
}
