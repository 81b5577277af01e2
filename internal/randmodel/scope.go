package randmodel

import (
	"slices"
	"strings"
)

// longestReference is the most names that the generator joins with dots.
const longestReference = 3

// An entry is a reference that a module can use, with what is true of it in all the module's instances.
type entry struct {
	reference  *expr
	typ        *typ
	access     access
	assignable bool
	isSpare    bool
}

type scope []entry

func (s scope) where(keep func(entry) bool) scope {
	return slices.DeleteFunc(slices.Clone(s), func(e entry) bool { return !keep(e) })
}

func (g *generator) instancesOf(d *module) []*instance {
	return slices.DeleteFunc(slices.Clone(g.tree.instances), func(in *instance) bool { return in.module != d })
}

// scopeOf returns the references that mean the same kind of thing in all instances of a module.
func (g *generator) scopeOf(d *module) (s scope) {
	instances := g.instancesOf(d)
	var visit func(reference *expr, names int)
	visit = func(reference *expr, names int) {
		e, isShared := g.entryFor(reference, instances)
		if !isShared {
			return
		}
		s = append(s, e)
		m := resolve(reference, instances[0])
		for i := range m.elements {
			visit(element(reference, m.low+i), names)
		}
		if m.instance != nil && names < longestReference {
			for _, name := range m.instance.order {
				visit(member(reference, name), names+1)
			}
		}
	}
	for _, name := range instances[0].order {
		visit(named(name), 1)
	}
	return s
}

func (g *generator) entryFor(reference *expr, instances []*instance) (e entry, isShared bool) {
	e = entry{reference: reference, assignable: true}
	all := reading{}
	for i, in := range instances {
		var m *meaning
		if refused(func() { m = resolve(reference, in) }) != nil {
			return e, false
		}
		if i == 0 {
			e.typ = typeOf(m)
		}
		if e.typ = common(e.typ, typeOf(m)); e.typ == nil {
			return e, false
		}
		g.tree.readMeaning(all, m, false)
		v := m.singles()[0].variable
		e.assignable = e.assignable && v != nil && v.section != "IVAR" && e.typ.innermost().values != nil
		e.isSpare = e.isSpare || v != nil && strings.Contains(v.path, spareName)
	}
	e.access = all.access()
	return e, true
}

func typeOf(m *meaning) *typ {
	switch {
	case m.variable != nil:
		return m.variable.typ
	case m.instance != nil:
		return &typ{module: m.instance.module}
	case m.elements != nil:
		return &typ{element: typeOf(m.elements[0]), low: m.low, length: len(m.elements)}
	}
	return m.expr.typ
}

// common returns a type that two have in common, or nil. Of different integer types, only that much is known.
func common(a, b *typ) *typ {
	switch {
	case a.module != nil && b.module != nil:
		return a // their members are compared one by one
	case a.element != nil && b.element != nil && a.low == b.low && a.length == b.length:
		if element := common(a.element, b.element); element != nil {
			return &typ{element: element, low: a.low, length: a.length}
		}
	case !a.isSingle() || !b.isSingle() || a.kind != b.kind:
	case slices.Equal(a.values, b.values):
		return a
	case a.kind == integerKind:
		return integerType
	}
	return nil
}

// fits reports whether whatever has one type can be assigned to the other.
func fits(from, to *typ) bool {
	if !from.isSingle() || !to.isSingle() {
		bothArrays := from.element != nil && to.element != nil
		return bothArrays && from.low == to.low && from.length == to.length && fits(from.element, to.element)
	}
	if from.kind != to.kind || to.values == nil {
		return from.kind == to.kind
	}
	return from.values != nil && !slices.ContainsFunc(from.values, func(v value) bool { return !slices.Contains(to.values, v) })
}

// typed returns a copy of an expression that knows its type.
func typed(e *expr, t *typ) *expr {
	copied := *e
	copied.typ = t
	return &copied
}
