package reference

import (
	"darn/frontend"
	"darn/internal/timing"
)

// eval returns the value of an expression. An array or a record in it is a copy.
func (m *machine) eval(e *frontend.Expr) Value {
	m.spend(1)
	switch e.Op {
	case frontend.OpLit:
		return Value{Number: e.Value, Text: e.Text}
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		return m.tested(e, m.copyOf(m.locate(e)))
	case frontend.OpCall:
		return m.call(e)
	case frontend.OpCast:
		return m.store(e.Type, m.eval(e.Args[0]), signOf(e.Args[0]), e.At)
	case frontend.OpArray:
		return Value{Elements: m.evalAll(e.Args)}
	case frontend.OpRecord:
		return m.record(e)
	case frontend.OpHole:
		return m.hole(e.Hole)
	case frontend.OpCond, frontend.OpAnd, frontend.OpOr:
		return m.conditional(e)
	case frontend.OpNot:
		return boolean(!m.eval(e.Args[0]).isTrue())
	case frontend.OpNeg:
		return Value{Number: -m.eval(e.Args[0]).Number}
	case frontend.OpCompl:
		return Value{Number: ^m.eval(e.Args[0]).Number}
	case frontend.OpAbs:
		return m.absolute(e)
	case frontend.OpImplies:
		return boolean(!m.eval(e.Args[0]).isTrue() || m.eval(e.Args[1]).isTrue())
	}
	left := m.eval(e.Args[0])
	right := m.eval(e.Args[1])
	if m.observes() && timing.Divides(e.Op, e.Args[1]) {
		m.observe(timing.Site{Kind: timing.Division, Expr: e}, left.Number, right.Number)
	}
	result := m.operate(e.Op, left, right, signOfBoth(e.Args[0], e.Args[1]), e.At)
	if m.env.Test != nil {
		m.operated(e, left, right, result)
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

// evalInto evaluates an argument or a field, and stores it in its type.
func (m *machine) evalInto(t frontend.Type, e *frontend.Expr) Value {
	return m.store(t, m.eval(e), signOf(e), e.At)
}

func (m *machine) record(e *frontend.Expr) Value {
	fields := make([]Value, len(e.Args))
	for i, arg := range e.Args {
		fields[i] = m.evalInto(e.Type.Struct.Fields[i].Type, arg)
	}
	return Value{Elements: fields}
}

func (m *machine) absolute(e *frontend.Expr) Value {
	n := m.eval(e.Args[0]).Number
	if m.env.Test != nil {
		m.env.Test(Test{Expr: e, Holds: n < 0, Numeric: true, Left: n})
	}
	if n < 0 {
		return Value{Number: -n}
	}
	return Value{Number: n}
}

func (m *machine) call(e *frontend.Expr) Value {
	f := e.Func
	args := make([]Value, len(e.Args))
	var lent []*Value
	for i, arg := range e.Args {
		if f.Params[i].Ref {
			lent = append(lent, m.locate(arg))
		} else {
			args[i] = m.evalInto(f.Params[i].Type, arg)
		}
	}
	m.refuseOverlap(lent, e.At)
	for i, param := range f.Params {
		if param.Ref {
			m.memory[param], lent = lent[0], lent[1:]
		} else {
			m.variable(param).overwrite(args[i])
		}
	}
	if e.Trace > 0 && f.ReadsGlobals() {
		for _, s := range m.Program.Globals {
			m.variable(s.Var).overwrite(m.copyOf(&m.now(e.Trace).variables[m.places[s.Var]]))
		}
	}
	return m.body(f)
}

func (m *machine) refuseOverlap(lent []*Value, call frontend.Span) {
	for i, one := range lent {
		for _, other := range lent[:i] {
			if m.encloses(one, other) || m.encloses(other, one) {
				fault(call, "the same storage is passed twice by `ref`")
			}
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
		// A value outside the hole's range is kept, so that storing it faults. But a uint64 from 2^63 up could
		// pass for a negative number of that range.
		isHuge := signOf(h.Intended) == unsigned && s.IntendedValue.Number < 0
		if isHuge && h.Stored && !h.Type.Wraps && h.Type.Lo < 0 {
			s.Intended = Undefined
		}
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
		m.unobserved(func() { value = m.eval(e) })
		if stored {
			value = m.store(t, value, signOf(e), e.At)
		}
		text = Show(t, value)
	})
	if m.run.Ending == Cut {
		panic(stop{ending: Cut})
	}
	return text, value
}
