package reference

import "darn/frontend"

// eval returns the value of an expression. An array in it is a copy.
func (m *machine) eval(e *frontend.Expr) Value {
	m.spend(1)
	switch e.Op {
	case frontend.OpLit:
		return Value{Number: e.Value, Text: e.Text}
	case frontend.OpVar:
		return m.tested(e, m.copyOf(m.lookUp(e)))
	case frontend.OpIndex:
		return m.tested(e, m.element(e))
	case frontend.OpCall:
		return m.call(e)
	case frontend.OpCast:
		return m.store(e.Type, m.eval(e.Args[0]), e.At)
	case frontend.OpArray:
		return Value{Elements: m.evalAll(e.Args)}
	case frontend.OpHole:
		return m.hole(e.Hole)
	case frontend.OpCond:
		if m.eval(e.Args[0]).isTrue() {
			return m.eval(e.Args[1])
		}
		return m.eval(e.Args[2])
	case frontend.OpNot:
		return boolean(!m.eval(e.Args[0]).isTrue())
	case frontend.OpNeg:
		return Value{Number: -m.eval(e.Args[0]).Number}
	case frontend.OpCompl:
		return Value{Number: ^m.eval(e.Args[0]).Number}
	case frontend.OpAnd:
		return boolean(m.eval(e.Args[0]).isTrue() && m.eval(e.Args[1]).isTrue())
	case frontend.OpOr:
		return boolean(m.eval(e.Args[0]).isTrue() || m.eval(e.Args[1]).isTrue())
	case frontend.OpImplies:
		return boolean(!m.eval(e.Args[0]).isTrue() || m.eval(e.Args[1]).isTrue())
	}
	left := m.eval(e.Args[0])
	right := m.eval(e.Args[1])
	result := m.operate(e.Op, left, right, e.At)
	if e.Op.Compares() && m.env.Test != nil {
		m.compared(e, left, right, result)
	}
	return result
}

func (m *machine) evalAll(list []*frontend.Expr) []Value {
	values := make([]Value, len(list))
	for i, e := range list {
		values[i] = m.eval(e)
	}
	return values
}

// lookUp finds a variable in memory, or if a spec reads it, in the step of its trace.
func (m *machine) lookUp(e *frontend.Expr) *Value {
	if e.Trace > 0 {
		return &m.now(e.Trace).variables[m.places[e.Var]]
	}
	return m.variable(e.Var)
}

func (m *machine) element(e *frontend.Expr) Value {
	array := e.Args[0]
	if array.Op == frontend.OpVar {
		i := m.index(e) // first, so that the element is what a call in the index left there
		return m.lookUp(array).Elements[i]
	}
	elements := m.eval(array).Elements
	return elements[m.index(e)]
}

// index evaluates and checks the i of a[i].
func (m *machine) index(e *frontend.Expr) int64 {
	i := m.eval(e.Args[1]).Number
	if i < 0 || i >= int64(e.Args[0].Type.Len) {
		fault(e.At, "the index %d is out of range", i)
	}
	return i
}

func (m *machine) call(e *frontend.Expr) Value {
	f := e.Func
	args := make([]Value, len(e.Args))
	for i, arg := range e.Args {
		args[i] = m.store(f.Params[i].Type, m.eval(arg), arg.At)
	}
	for i, param := range f.Params {
		*m.variable(param) = args[i]
	}
	if e.Trace > 0 && f.ReadsGlobals() {
		for _, s := range m.Program.Globals {
			*m.variable(s.Var) = m.copyOf(&m.now(e.Trace).variables[m.places[s.Var]])
		}
	}
	return m.body(f)
}

// store returns what a variable of type t holds when v is put into it.
func (m *machine) store(t frontend.Type, v Value, at frontend.Span) Value {
	if t.Kind != frontend.Int {
		return v
	}
	if t.Len > 0 {
		stored := make([]Value, t.Len)
		for i, element := range v.Elements {
			stored[i] = m.store(t.Elem(), element, at)
		}
		return Value{Elements: stored}
	}
	if t.Lo <= v.Number && v.Number <= t.Hi {
		return v
	}
	if !t.Wraps {
		fault(at, "%d does not fit in %s", v.Number, t)
	}
	size := t.Hi - t.Lo + 1
	wrapped := (v.Number%size + size) % size
	if wrapped > t.Hi {
		wrapped -= size
	}
	return Value{Number: wrapped}
}

// operate applies an operator that has evaluated both of its operands.
func (m *machine) operate(op frontend.Op, left, right Value, at frontend.Span) Value {
	a, b := left.Number, right.Number
	if (op == frontend.OpDiv || op == frontend.OpRem) && b == 0 {
		fault(at, "division by zero")
	}
	if shifts := op == frontend.OpShl || op == frontend.OpShr; shifts && (b < 0 || b > 63) {
		fault(at, "the shift count %d is out of range", b)
	}
	switch op {
	case frontend.OpAdd:
		m.spend(len(left.Text) + len(right.Text)) // which also keeps a string from growing without bound
		return Value{Number: a + b, Text: left.Text + right.Text}
	case frontend.OpSub:
		return Value{Number: a - b}
	case frontend.OpMul:
		return Value{Number: a * b}
	case frontend.OpDiv:
		return Value{Number: a / b}
	case frontend.OpRem:
		return Value{Number: a % b}
	case frontend.OpShl:
		return Value{Number: a << b}
	case frontend.OpShr:
		return Value{Number: a >> b}
	case frontend.OpBitAnd:
		return Value{Number: a & b}
	case frontend.OpXor:
		return Value{Number: a ^ b}
	case frontend.OpBitOr:
		return Value{Number: a | b}
	case frontend.OpLt:
		return boolean(a < b)
	case frontend.OpLe:
		return boolean(a <= b)
	case frontend.OpGt:
		return boolean(a > b)
	case frontend.OpGe:
		return boolean(a >= b)
	case frontend.OpEq, frontend.OpIff:
		return boolean(left.Equal(right))
	case frontend.OpNe:
		return boolean(!left.Equal(right))
	}
	panic("the reference interpreter lacks the operator " + op.String())
}

// tested tells the environment of a bool that was read, and returns it.
func (m *machine) tested(e *frontend.Expr, v Value) Value {
	if m.env.Test != nil && e.Type == frontend.BoolType {
		m.env.Test(Test{Expr: e, Holds: v.isTrue()})
	}
	return v
}

// compared tells the environment of a comparison.
func (m *machine) compared(e *frontend.Expr, left, right, result Value) {
	t := Test{Expr: e, Numeric: e.Args[0].Type.Kind == frontend.Int}
	if left.Elements == nil {
		t.Holds, t.Left, t.Right = result.isTrue(), left.Number, right.Number
		m.env.Test(t)
	}
	for i, element := range left.Elements {
		other := right.Elements[i]
		t.Element, t.Holds, t.Left, t.Right = i, element.Equal(other), element.Number, other.Number
		m.env.Test(t)
		if !t.Holds {
			break
		}
	}
}

func (m *machine) hole(h *frontend.Hole) Value {
	var s Situation
	for _, item := range h.View {
		text, _ := m.show(item, false, item.Type)
		s.View = append(s.View, text)
	}
	if h.Intended != nil {
		s.Intended, s.IntendedValue = m.show(h.Intended, h.Stored && h.Type.Wraps, h.Type)
	}
	m.asked++
	value, ok := m.env.Hole(h, s)
	if !ok {
		panic(stop{ending: Cut})
	}
	if h.Choices != nil {
		return m.eval(h.Choices[value.Number])
	}
	return value
}

// show evaluates an expression whose fault is not the run's, and perhaps stores it in a type.
func (m *machine) show(e *frontend.Expr, stored bool, t frontend.Type) (text string, value Value) {
	text = Undefined
	m.attempt(func() {
		value = m.eval(e)
		if stored {
			value = m.store(t, value, e.At)
		}
		text = Show(t, value)
	})
	if m.run.Ending == Cut {
		panic(stop{ending: Cut})
	}
	return text, value
}
