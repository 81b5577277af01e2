package equivalence

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// A storage holds the single values of a variable. They mean something only where within holds.
type storage struct {
	cells  []word
	typ    frontend.Type
	within word
}

// A place is a variable or a part of one: the cells from first on, moved on by each subscript.
type place struct {
	*storage
	first int
	path  []subscript
	typ   frontend.Type
}

// A subscript is an index that is no constant.
type subscript struct {
	index          word
	length, stride int
}

func (s subscript) indices() interval.Range { return interval.Range{Hi: int64(s.length - 1)} }

func (r *run) zero(t frontend.Type) []word {
	if t.Kind != frontend.Record {
		return slices.Repeat([]word{r.constant(t.Zero())}, t.Width())
	}
	var cells []word
	for _, leaf := range t.Leaves() {
		cells = append(cells, r.constant(leaf.Zero()))
	}
	return cells
}

func (r *run) allocate(t frontend.Type, within word) *storage {
	return &storage{cells: r.zero(t), typ: t, within: within}
}

func (r *run) whole(v *frontend.Var) place {
	if v.Ref {
		return r.lent[v]
	}
	held := r.variables[v]
	if held == nil {
		held = r.allocate(v.Type, always)
		r.variables[v] = held
	}
	return place{storage: held, typ: v.Type}
}

// place evaluates the indices in e, and the part before them if that is no variable.
func (r *run) place(e *frontend.Expr) place {
	switch e.Op {
	case frontend.OpVar:
		return r.whole(e.Var)
	case frontend.OpField:
		p := r.place(e.Args[0])
		p.first, p.typ = p.first+p.typ.Struct.Fields[e.Value].Offset, e.Type
		return p
	case frontend.OpIndex:
		p := r.place(e.Args[0])
		next := subscript{index: r.word(e.Args[1]), length: p.typ.Len, stride: e.Type.Width()}
		p.typ = e.Type
		if i, fixed := r.value(next.index); fixed && uint64(i) < uint64(next.length) {
			p.first += int(i) * next.stride
			return p
		}
		r.requireOf(next.index, domain{holds: r.within(next.index, next.indices())})
		p.path = append(slices.Clip(p.path), next)
		return p
	}
	return place{storage: &storage{cells: r.values(e)}, typ: e.Type}
}

// each visits the values that a subscript can have in range, as a scan does.
func (r *run) each(s subscript, visit func(offset int, when word)) {
	index := r.under(s.index, r.guard)
	values := r.gates[index].Range
	for i := max(values.Lo, 0); i <= min(values.Hi, int64(s.length-1)); i++ {
		if when := r.restrict(r.equal(index, r.constant(i)), r.guard); when != never {
			visit(int(i)*s.stride, when)
		}
	}
}

func (r *run) load(p place) []word {
	if len(p.path) == 0 {
		values := slices.Clone(p.cells[p.first:][:p.typ.Width()])
		for i, w := range values {
			values[i] = r.under(w, r.guard)
		}
		return values
	}
	s, outer := p.path[len(p.path)-1], p.path[:len(p.path)-1]
	values := r.load(place{p.storage, p.first, outer, p.typ}) // the first element stands in where the index is out of range
	r.each(s, func(offset int, when word) {
		if offset == 0 {
			return
		}
		for i, w := range r.load(place{p.storage, p.first + offset, outer, p.typ}) {
			values[i] = r.choose(when, r.under(w, r.and(r.guard, when)), values[i])
		}
	})
	for i, w := range values {
		values[i] = r.under(w, r.guard)
	}
	r.confines(s.index, domain{holds: r.within(s.index, s.indices()), elements: slices.Clone(values)})
	return values
}

func (r *run) write(p place, values []word) {
	r.eachElement(p, func(element place) {
		when := r.restrict(r.guard, element.within)
		for i, w := range values {
			element.cells[element.first+i] = r.choose(when, r.under(w, r.guard), element.cells[element.first+i])
		}
	})
}

// eachElement visits each place without subscripts that p may stand for, under the guard that it does.
func (r *run) eachElement(p place, visit func(element place)) {
	if len(p.path) == 0 {
		visit(p)
		return
	}
	outer := r.guard
	r.each(p.path[0], func(offset int, when word) {
		r.guard = r.and(outer, when)
		r.eachElement(place{p.storage, p.first + offset, p.path[1:], p.typ}, visit)
		r.guard = outer
	})
}
