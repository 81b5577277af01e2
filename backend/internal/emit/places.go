package emit

import (
	"slices"

	"darn/frontend"
)

// A path selects a part of an array or a record, by indices that have been evaluated.
type path []func(whole value) value

func (p path) from(v value) value {
	for _, step := range p {
		v = step(v)
	}
	return v
}

// selections takes x apart into a base and the elements and fields that are selected from it, in their order.
func selections(x *frontend.Expr) (base *frontend.Expr, selected []*frontend.Expr) {
	for x.Op == frontend.OpIndex || x.Op == frontend.OpField {
		selected = append(selected, x)
		x = x.Args[0]
	}
	slices.Reverse(selected)
	return x, selected
}

func indicesOf(selected []*frontend.Expr) (indices []*frontend.Expr) {
	for _, x := range selected {
		indices = append(indices, x.Args[1:]...)
	}
	return indices
}

// pathOf evaluates the indices of some selections from left to right. keep may hold each in a variable.
func (e *emitter) pathOf(selected []*frontend.Expr, keep func(index value) value) (p path) {
	for i, x := range selected {
		if x.Op == frontend.OpField {
			field := x.Args[0].Type.Struct.Fields[x.Value]
			p = append(p, func(record value) value { return e.fieldOf(record, field) })
			continue
		}
		index := e.keptAcross(keep(e.observed(x.Args[1])), indicesOf(selected[i+1:])...)
		p = append(p, func(array value) value { return e.at(array, index) })
	}
	return p
}

// selection evaluates an element or a field. A variable is read after any call in the indices, and any other base
// is computed before them.
func (e *emitter) selection(x *frontend.Expr) value {
	base, selected := selections(x)
	whole := e.expr(base, nil)
	switch {
	case base.Op == frontend.OpCall:
		whole = e.keptAcross(whole, indicesOf(selected)...)
	case base.Op != frontend.OpVar:
		whole = e.inStorage(whole)
	}
	return e.pathOf(selected, func(index value) value { return index }).from(whole)
}

// locate evaluates a place. If mayChange says so of an index, it is held, so that the place stays the same.
func (e *emitter) locate(place *frontend.Expr, mayChange func(index value) bool) target {
	base, selected := selections(place)
	p := e.pathOf(selected, func(index value) value {
		if !index.fixed && mayChange(index) {
			return e.hold(index, "at")
		}
		return index
	})
	whole := e.targetOf(base.Var)
	return target{value: p.from(whole.value), read: p.from(whole.read)}
}

// inStorage returns an array or a record in a form that can be named many times.
func (e *emitter) inStorage(v value) value {
	if v.storage != nil {
		return v
	}
	if v.typ.Len == 0 {
		return e.hold(v, "record")
	}
	return e.hold(v, "list")
}

func (e *emitter) at(array, index value) value {
	alwaysFaults := index.hi < 0 || index.lo >= int64(array.typ.Len)
	if alwaysFaults {
		index = e.unreachable()
	}
	if array.pointer != "" {
		array.text = array.pointer
	}
	v := e.named(array.text+"["+index.text+"]", array.typ.Elem())
	v.moves, v.storage = array.moves || index.moves, array.storage
	return v
}

func (e *emitter) fieldOf(record value, field *frontend.Field) value {
	text := record.text + "."
	if record.pointer != "" {
		text = record.pointer + e.pick(".", "->")
	}
	v := e.named(text+e.fields[field], field.Type)
	v.moves, v.storage = record.moves, record.storage
	return v
}

// pointedTo returns what a pointer of the target points to. C points to an array by its first element.
func (e *emitter) pointedTo(pointer string, t frontend.Type) value {
	v := e.named("*"+pointer, t)
	if e.joins {
		v.bytes = pointer + "->bytes"
	}
	if e.C && t.Len > 0 {
		v.text = pointer
	}
	v.pointer, v.storage = pointer, &storage{borrowed: true}
	return v
}

// address returns a pointer to a place.
func (e *emitter) address(place value) string {
	switch {
	case place.pointer != "":
		return place.pointer
	case e.C && place.typ.Len > 0:
		return place.text
	}
	return "&" + place.text
}

// each writes a loop over the indices of an array.
func (e *emitter) each(t frontend.Type, body func(i value)) {
	i := e.temp("i")
	e.line(e.pick("for %[1]s := 0; %[1]s < %[2]d; %[1]s++ {", "for (int %[1]s = 0; %[1]s < %[2]d; %[1]s++) {"), i, t.Len)
	e.indented(func() { body(e.named(i, rangeType(0, int64(t.Len-1)))) })
	e.line("}")
	delete(e.temps, i)
}

// eachLeaf has body write code for the single values in v, in their order. It leaves out those of a type that is
// not wanted.
func (e *emitter) eachLeaf(v value, wanted func(frontend.Type) bool, body func(leaf value)) {
	switch {
	case !hasLeaf(v.typ, wanted):
	case v.typ.Len > 0:
		e.each(v.typ, func(i value) { e.eachLeaf(e.at(v, i), wanted, body) })
	case v.typ.Kind == frontend.Record:
		for _, field := range v.typ.Struct.Fields {
			e.eachLeaf(e.fieldOf(v, field), wanted, body)
		}
	default:
		body(v)
	}
}

// eachLeafOfAll has body write code for the single values that stand at one place in several wholes of one shape.
func (e *emitter) eachLeafOfAll(wholes []value, body func(leaves []value)) {
	descend := func(part func(whole value) value) {
		var parts []value
		for _, whole := range wholes {
			parts = append(parts, part(whole))
		}
		e.eachLeafOfAll(parts, body)
	}
	switch t := wholes[0].typ; {
	case t.Len > 0:
		e.each(t, func(i value) { descend(func(array value) value { return e.at(array, i) }) })
	case t.Kind == frontend.Record:
		for _, field := range t.Struct.Fields {
			descend(func(record value) value { return e.fieldOf(record, field) })
		}
	default:
		body(wholes)
	}
}

func everyType(frontend.Type) bool { return true }

func hasLeaf(t frontend.Type, wanted func(frontend.Type) bool) bool {
	return slices.ContainsFunc(t.Base().Leaves(), wanted)
}
