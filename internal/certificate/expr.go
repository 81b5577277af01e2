package certificate

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// eval evaluates e from left to right, and notes its faults.
func (m *machine) eval(e *frontend.Expr) value {
	m.spend(1)
	if m.live == m.no {
		return m.zero(e.Type)
	}
	switch e.Op {
	case frontend.OpLit:
		return value{m.literal(e.Type, e.Value, e.Text)}
	case frontend.OpVar:
		if e.Trace != 0 {
			return m.stateOn(e.Trace)[m.slots[e.Var]]
		}
		return m.get(e.Var)
	case frontend.OpIndex:
		if e.Args[0].Op == frontend.OpVar {
			index := m.index(e) // first, for a named array shows what its index wrote
			return m.element(m.eval(e.Args[0]), index)
		}
		array := m.eval(e.Args[0])
		return m.element(array, m.index(e))
	case frontend.OpCall:
		return m.call(e)
	case frontend.OpCast:
		return m.store(e.Type, m.eval(e.Args[0]))
	case frontend.OpArray:
		var elements value
		for _, arg := range e.Args {
			elements = append(elements, m.eval(arg)...)
		}
		return elements
	case frontend.OpCond:
		var a, b value
		c := m.eval(e.Args[0]).term()
		m.branch(c, func() { a = m.eval(e.Args[1]) }, func() { b = m.eval(e.Args[2]) })
		return m.choose(c, a, b)
	case frontend.OpAnd:
		left := m.eval(e.Args[0]).term()
		return single(m.and(left, m.evalIf(left, e.Args[1])))
	case frontend.OpOr:
		left := m.eval(e.Args[0]).term()
		return single(m.or(left, m.evalIf(m.not(left), e.Args[1])))
	case frontend.OpImplies:
		left := m.eval(e.Args[0]).term()
		return single(m.implies(left, m.evalIf(left, e.Args[1])))
	case frontend.OpNot:
		return single(m.not(m.eval(e.Args[0]).term()))
	case frontend.OpNeg:
		return single(m.compute(frontend.OpSub, m.number(0), m.eval(e.Args[0]).term()))
	case frontend.OpCompl:
		return single(m.compute(frontend.OpXor, m.number(-1), m.eval(e.Args[0]).term()))
	}
	if len(e.Args) != 2 {
		refuse("the expression on line %d has no translation", e.At.Line())
	}
	left := m.eval(e.Args[0])
	return m.binary(e.Op, e.Args[0].Type.Kind, left, m.eval(e.Args[1]))
}

// evalIf evaluates a bool only where it is needed.
func (m *machine) evalIf(needed *term, e *frontend.Expr) (holds *term) {
	m.branch(needed, func() { holds = m.eval(e).term() }, func() {})
	return holds
}

// index evaluates and checks the i of a[i].
func (m *machine) index(e *frontend.Expr) *term {
	i := m.eval(e.Args[1]).term()
	m.faultIf(m.outside(i, 0, int64(e.Args[0].Type.Len-1)))
	return i
}

func (m *machine) call(e *frontend.Expr) value {
	// No parameter is set until all arguments are known, since an argument may call the same function.
	args := make([]value, len(e.Args))
	for i, param := range e.Func.Params {
		args[i] = m.store(param.Type, m.eval(e.Args[i]))
	}
	for i, param := range e.Func.Params {
		m.set(param, args[i])
	}
	if e.Trace != 0 {
		for _, global := range m.program.Globals {
			m.set(global.Var, m.stateOn(e.Trace)[m.slots[global.Var]])
		}
	}
	return m.invoke(e.Func)
}

// store returns what a variable of a type holds once v is stored in it.
func (m *machine) store(in frontend.Type, v value) value {
	if in.Kind != frontend.Int {
		return v
	}
	stored := slices.Clone(v)
	for i, element := range v {
		if in.Wraps {
			stored[i].term = m.wrap(element.term, bits.Len64(uint64(in.Hi-in.Lo)), in.Lo < 0)
		} else {
			m.faultIf(m.outside(element.term, in.Lo, in.Hi))
		}
	}
	return stored
}

// binary applies an operator that needs both of its operands, which are of the given kind.
func (m *machine) binary(op frontend.Op, kind frontend.Kind, a, b value) value {
	switch {
	case op == frontend.OpEq, op == frontend.OpIff:
		return single(m.equalValues(a, b))
	case op == frontend.OpNe, op == frontend.OpXor && kind == frontend.Bool:
		return single(m.not(m.equalValues(a, b)))
	case op == frontend.OpBitAnd && kind == frontend.Bool:
		return single(m.and(a.term(), b.term()))
	case op == frontend.OpBitOr && kind == frontend.Bool:
		return single(m.or(a.term(), b.term()))
	case op == frontend.OpAdd && kind == frontend.String:
		return value{{text: m.concat(a[0].text, b[0].text)}}
	}
	return single(m.onIntegers(op, a.term(), b.term()))
}

func (m *machine) onIntegers(op frontend.Op, a, b *term) *term {
	switch op {
	case frontend.OpLt:
		return m.less(a, b)
	case frontend.OpGt:
		return m.less(b, a)
	case frontend.OpLe:
		return m.not(m.less(b, a))
	case frontend.OpGe:
		return m.not(m.less(a, b))
	case frontend.OpDiv, frontend.OpRem:
		m.faultIf(m.equal(b, m.number(0)))
	case frontend.OpShl, frontend.OpShr:
		m.faultIf(m.outside(b, 0, intWidth-1))
	}
	return m.compute(op, a, b)
}
