package certificate

import (
	"slices"

	"darn/frontend"
)

// elementsPerWork is how many elements can be copied in the time that it takes to make a term.
const elementsPerWork = 16

// A place is a variable or a part of one, whose indices have been evaluated and checked.
type place struct {
	root  *frontend.Var // never a ref parameter, which has no storage of its own
	trace int           // in an atom, the trace on which root is read
	path  []selector    // from the outside in
}

// A selector picks a field of a record, or else an element of an array.
type selector struct {
	field  *frontend.Field
	index  *term
	length int // of the array
}

// place evaluates the indices of a place from left to right. It reads nothing, since they may change the storage.
func (m *machine) place(e *frontend.Expr) place {
	switch {
	case e.Op != frontend.OpVar:
		p := m.place(e.Args[0])
		p.path = append(slices.Clip(p.path), m.selector(e))
		return p
	case e.Var.Ref:
		return m.lent[e.Var]
	}
	return place{root: e.Var, trace: e.Trace}
}

// selector returns the f of r.f, or evaluates and checks the i of a[i].
func (m *machine) selector(e *frontend.Expr) selector {
	whole := e.Args[0].Type
	if e.Op == frontend.OpField {
		return selector{field: whole.Struct.Fields[e.Value]}
	}
	// A uint64 from 2^63 up looks negative here, so it is out of range, as it must be.
	i := m.compareOperand(e.Args[1].Type, m.eval(e.Args[1])).term()
	m.see(i)
	m.faultIf(m.outside(i, 0, int64(whole.Len-1)))
	return selector{index: i, length: whole.Len}
}

func (m *machine) read(p place) value {
	vars := m.vars
	if p.trace != 0 {
		vars = m.stateOn(p.trace)
	}
	v := vars[m.slots[p.root]]
	for _, s := range p.path {
		v = m.part(v, s)
	}
	m.mustKnow(v)
	return v
}

func (m *machine) write(p place, v value) { m.set(p.root, m.withPart(m.get(p.root), p.path, v)) }

// overlap says that two places are the same storage, or that one is a part of the other.
func (t *terms) overlap(a, b place) *term {
	t.spend(1)
	if a.root != b.root {
		return t.no
	}
	same := t.yes
	for i := range min(len(a.path), len(b.path)) {
		x, y := a.path[i], b.path[i]
		if x.field != y.field {
			return t.no
		}
		if x.field == nil {
			same = t.and(same, t.equal(x.index, y.index))
		}
	}
	return same
}

// part returns what s picks from an array or a record.
func (t *terms) part(whole value, s selector) value {
	if s.field != nil {
		return whole.field(s.field)
	}
	if i, fixed := t.fixedIndex(s); fixed {
		return whole.at(i, s.length)
	}
	return t.element(whole.elements(s.length), s.index)
}

// element returns elements[index], or any of them if the index is out of range.
func (t *terms) element(elements []value, index *term) value {
	found := elements[0]
	for i := 1; i < len(elements); i++ {
		found = t.choose(t.equal(index, t.number(int64(i))), elements[i], found)
	}
	return found
}

// withPart returns what whole becomes when v is written at the end of a path into it.
func (t *terms) withPart(whole value, path []selector, v value) value {
	if len(path) == 0 {
		return v
	}
	s, rest := path[0], path[1:]
	t.spend(len(whole) - s.length) // for the copy; each element also pays for its comparison
	changed := slices.Clone(whole)
	if s.field != nil {
		copy(changed.field(s.field), t.withPart(whole.field(s.field), rest, v))
		return changed
	}
	if i, fixed := t.fixedIndex(s); fixed {
		t.spend(s.length / elementsPerWork)
		copy(changed.at(i, s.length), t.withPart(whole.at(i, s.length), rest, v))
		return changed
	}
	for i, old := range whole.elements(s.length) {
		if picked := t.equal(s.index, t.number(int64(i))); picked != t.no {
			copy(changed[i*len(old):], t.choose(picked, t.withPart(old, rest, v), old))
		}
	}
	return changed
}
