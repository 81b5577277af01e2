package term

import (
	"slices"

	"darn/frontend"
)

// Indexed returns t with a variable in the place of the constant index of its elements, once for each variable that the
// sketch uses as an index. So what a policy says of row 0 becomes a condition on row i. It returns nothing unless
// the elements all have the same index.
func (v *Vocabulary) Indexed(t *Term) (list []*Term) {
	var indices []int64
	t.Walk(func(part *Term) {
		if index := part.constantIndex(); index != nil && !slices.Contains(indices, index.Value) {
			indices = append(indices, index.Value)
		}
	})
	if len(indices) != 1 {
		return nil
	}
	for _, column := range v.indices {
		if u := v.withIndex(t, column.written); u != nil {
			list = append(list, u)
		}
	}
	return list
}

// findIndices notes the variables of the view that the sketch uses as an index, and the elements that it never names.
func (v *Vocabulary) findIndices() {
	for _, column := range v.Columns {
		if column.written.Op == frontend.OpVar && v.habits.indices[column.written.Name] {
			v.indices = append(v.indices, column)
		}
		unnamed := column.IsElement() && len(v.wholes) > 0
		column.written.Walk(func(e *frontend.Expr) {
			unnamed = unnamed && (e.Op != frontend.OpIndex || !v.habits.elements[elementName(e)])
		})
		v.unnamed = append(v.unnamed, unnamed)
	}
}

// IsIndex reports whether the sketch uses a column as an index.
func (v *Vocabulary) IsIndex(column *Term) bool { return slices.Contains(v.indices, column) }

// Incidental reports whether t reads an element that the program never singles out, where the hole has an index for
// the one that it is about. Such terms are many, and seldom meant.
func (v *Vocabulary) Incidental(t *Term) bool {
	switch {
	case len(v.indices) == 0:
		return false
	case t.Op == frontend.OpVar:
		return v.unnamed[t.Column]
	case t.Op == frontend.OpIndex && t.Args[1].Op == frontend.OpVar && !v.IsIndex(t.Args[1]):
		return true
	}
	return slices.ContainsFunc(t.Args, v.Incidental)
}

// constantIndex returns the first index of a column that is an element, or a part of one, and otherwise nil.
func (t *Term) constantIndex() (index *frontend.Expr) {
	if t.Op != frontend.OpVar {
		return nil
	}
	for e := t.written; e.Op == frontend.OpIndex || e.Op == frontend.OpField; e = e.Args[0] {
		if e.Op == frontend.OpIndex && e.Args[1].Op == frontend.OpLit {
			index = e.Args[1]
		}
	}
	return index
}

// IsElement reports whether t is a column that lies in an array.
func (t *Term) IsElement() bool { return t.constantIndex() != nil }

// withIndex returns nil if the hole cannot select some element in that way.
func (v *Vocabulary) withIndex(t *Term, index *frontend.Expr) *Term {
	if old := t.constantIndex(); old != nil {
		return v.convert(replaced(t.written, old, index), nil)
	}
	for i, arg := range t.Args {
		changed := v.withIndex(arg, index)
		if changed == nil {
			return nil
		} else if changed != arg {
			t = t.With(i, changed)
		}
	}
	return t
}

func replaced(e, old, with *frontend.Expr) *frontend.Expr {
	if e == old {
		return with
	} else if len(e.Args) == 0 {
		return e
	}
	changed := *e
	changed.Args = nil
	for _, arg := range e.Args {
		changed.Args = append(changed.Args, replaced(arg, old, with))
	}
	return &changed
}
