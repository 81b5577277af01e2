package reference

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A variable's storage is a Value that is made once and then written in place. So a pointer to it, or to one of its
// parts, stays right whatever a call assigns, and a ref parameter is just such a pointer.

func (m *machine) variable(v *frontend.Var) *Value {
	cell := m.memory[v]
	if cell == nil {
		cell = new(m.zero(v.Type))
		m.memory[v], m.cells = cell, append(m.cells, cell)
	}
	return cell
}

// locate finds the storage of a variable, an element or a field, and checks each index as soon as it has it. Any
// other expression is computed into storage of its own.
func (m *machine) locate(e *frontend.Expr) *Value {
	switch {
	case e.Op == frontend.OpVar && e.Trace > 0:
		return &m.now(e.Trace).variables[m.places[e.Var]]
	case e.Op == frontend.OpVar:
		return m.variable(e.Var)
	case e.Op == frontend.OpField:
		return &m.locate(e.Args[0]).Elements[e.Value]
	case e.Op == frontend.OpIndex:
		array := m.locate(e.Args[0])
		i := m.eval(e.Args[1])
		m.observe(timing.Site{Kind: timing.Index, Expr: e}, i.Number, 0)
		if i.Number < 0 || i.Number >= int64(len(array.Elements)) {
			fault(e.At, "the index %s is out of range", Show(e.Args[1].Type, i))
		}
		return &array.Elements[i.Number]
	}
	return new(m.eval(e))
}

// zero returns what a variable holds until it is assigned.
func (m *machine) zero(t frontend.Type) Value {
	if !isSingle(t) {
		parts := make([]Value, partCount(t))
		m.spend(len(parts))
		for i := range parts {
			parts[i] = m.zero(partType(t, i))
		}
		return Value{Elements: parts}
	}
	if t.Lo > 0 || t.Hi < 0 {
		return Value{Number: t.Lo}
	}
	return Value{}
}

func (m *machine) copyOf(v *Value) Value {
	if v.Elements == nil {
		return *v
	}
	m.spend(len(v.Elements))
	parts := slices.Clone(v.Elements)
	for i := range parts {
		if parts[i].Elements != nil {
			parts[i] = m.copyOf(&parts[i])
		}
	}
	return Value{Elements: parts}
}

// overwrite puts a value of the same shape into storage.
func (v *Value) overwrite(value Value) {
	v.Number, v.Text = value.Number, value.Text
	for i := range value.Elements {
		v.Elements[i].overwrite(value.Elements[i])
	}
}

// fill puts numbers into the single values of some storage, and returns those that are left.
func (v *Value) fill(numbers []int64) []int64 {
	if v.Elements == nil {
		v.Number = numbers[0]
		return numbers[1:]
	}
	for i := range v.Elements {
		numbers = v.Elements[i].fill(numbers)
	}
	return numbers
}

// encloses reports whether some storage is another, or has it as a part.
func (m *machine) encloses(whole, part *Value) bool {
	m.spend(len(whole.Elements))
	for i := range whole.Elements {
		if m.encloses(&whole.Elements[i], part) {
			return true
		}
	}
	return whole == part
}
