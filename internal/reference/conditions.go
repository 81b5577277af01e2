package reference

import "darn/frontend"

// A Test is one evaluation of a condition. An equality of arrays or records makes one for each single value that it
// looks at, and a switch one for each of its labels. min, max and abs count as conditions.
type Test struct {
	Expr    *frontend.Expr
	Element int
	Holds   bool
	// Numeric says that the condition compares the numbers Left and Right, and Unsigned that it reads them so.
	Numeric, Unsigned bool
	Left, Right       int64
}

// tested tells the environment of a bool that was read, and returns it.
func (m *machine) tested(e *frontend.Expr, v Value) Value {
	if m.env.Test != nil && e.Type.Kind == frontend.Bool && e.Type.Len == 0 {
		m.env.Test(Test{Expr: e, Holds: v.isTrue()})
	}
	return v
}

// operated tells the environment of a binary operator, if that compares its operands.
func (m *machine) operated(e *frontend.Expr, left, right, result Value) {
	picks := e.Op == frontend.OpMin || e.Op == frontend.OpMax
	if !picks && !e.Op.Compares() {
		return
	}
	t := Test{Expr: e, Unsigned: signOfBoth(e.Args[0], e.Args[1]) == unsigned}
	if left.Elements != nil {
		m.comparedParts(&t, e.Args[0].Type, left, right)
		return
	}
	t.Holds, t.Numeric, t.Left, t.Right = result.isTrue(), e.Args[0].Type.Kind == frontend.Int, left.Number, right.Number
	if picks {
		t.Holds = result.Number == left.Number
	}
	m.env.Test(t)
}

// comparedParts tells the environment of each pair of single values up to the first that differ, and reports whether
// none do. It counts them in t.
func (m *machine) comparedParts(t *Test, typ frontend.Type, left, right Value) bool {
	if left.Elements == nil {
		t.Holds, t.Numeric, t.Left, t.Right = left.Equal(right), typ.Kind == frontend.Int, left.Number, right.Number
		m.env.Test(*t)
		t.Element++
		return t.Holds
	}
	for i, part := range left.Elements {
		if !m.comparedParts(t, partType(typ, i), part, right.Elements[i]) {
			return false
		}
	}
	return true
}

// matches reports whether a label is the value of a switch's subject, and tells the environment.
func (m *machine) matches(label, subject *frontend.Expr, v Value) bool {
	literal := m.eval(label)
	holds := v.Equal(literal)
	if m.env.Test != nil {
		m.env.Test(Test{
			Expr: label, Holds: holds, Left: v.Number, Right: literal.Number,
			Numeric:  label.Type.Kind == frontend.Int || label.Type.Kind == frontend.Enum,
			Unsigned: signOfBoth(subject, label) == unsigned,
		})
	}
	return holds
}
