package certificate

import (
	"slices"

	"darn/frontend"
)

// eval evaluates e from left to right, and notes its faults.
func (m *machine) eval(e *frontend.Expr) value {
	m.spend(1)
	if m.live == m.no {
		return m.zero(e.Type)
	}
	if m.seeking != nil {
		return m.seekIn(e)
	}
	return m.hold(operand{expr: e}, m.compare(m.yes, e.Type, m.operate(e)))
}

// operate evaluates the operands of e, and applies its operator.
func (m *machine) operate(e *frontend.Expr) value {
	if m.selects(e) {
		return m.selection(e)
	}
	switch e.Op {
	case frontend.OpLit:
		return value{m.literal(e.Type, e.Value, e.Text)}
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		if e.Root() != nil {
			return m.read(m.place(e))
		}
		whole := m.eval(e.Args[0])
		return m.part(whole, m.selector(e))
	case frontend.OpCall:
		return m.call(e)
	case frontend.OpCast:
		return m.evalInto(e.Type, e.Args[0])
	case frontend.OpArray:
		var elements value
		for _, arg := range e.Args {
			elements = append(elements, m.eval(arg)...)
		}
		return elements
	case frontend.OpRecord:
		var fields value
		for i, field := range e.Type.Struct.Fields {
			fields = append(fields, m.evalInto(field.Type, e.Args[i])...)
		}
		return fields
	case frontend.OpCond:
		var a, b value
		c := m.outcome(e.Args[0])
		m.branch(c, func() { a = m.eval(e.Args[1]) }, func() { b = m.eval(e.Args[2]) })
		return m.choose(c, a, b)
	case frontend.OpAnd:
		left := m.outcome(e.Args[0])
		return single(m.and(left, m.evalIf(left, e.Args[1])))
	case frontend.OpOr:
		left := m.outcome(e.Args[0])
		return single(m.or(left, m.evalIf(m.not(left), e.Args[1])))
	case frontend.OpImplies:
		left := m.outcome(e.Args[0])
		return single(m.implies(left, m.evalIf(left, e.Args[1])))
	case frontend.OpNot:
		return single(m.not(m.eval(e.Args[0]).term()))
	case frontend.OpNeg:
		return single(m.compute(frontend.OpSub, m.number(0), m.eval(e.Args[0]).term()))
	case frontend.OpCompl:
		return single(m.compute(frontend.OpXor, m.number(-1), m.eval(e.Args[0]).term()))
	case frontend.OpAbs:
		n, zero := m.eval(e.Args[0]).term(), m.number(0)
		return single(m.ite(m.less(n, zero), m.compute(frontend.OpSub, zero, n), n))
	}
	if len(e.Args) != 2 {
		refuse("the expression on line %d has no translation", e.At.Line())
	}
	left := m.eval(e.Args[0])
	right := m.eval(e.Args[1])
	m.seeOperands(e.Op, left, right, e.Args[1])
	return m.binary(e.Op, operandType(e.Args[0], e.Args[1]), left, right)
}

// evalIf evaluates a bool only where it is needed.
func (m *machine) evalIf(needed *term, e *frontend.Expr) (holds *term) {
	m.branch(needed, func() { holds = m.eval(e).term() }, func() {})
	return holds
}

// evalInto returns what a variable of a type holds once e is stored in it.
func (m *machine) evalInto(in frontend.Type, e *frontend.Expr) value {
	stored := operand{expr: e, stored: true}
	if m.waitsAsStored(e) {
		return m.recall(stored, in)
	}
	return m.hold(stored, m.store(in, e.Type, m.eval(e)))
}

func (m *machine) call(e *frontend.Expr) value {
	if m.seeking != nil && m.seeking.entered[e] {
		m.lendAgain(e.Func.Params, e.Args)
	} else {
		m.pass(e.Func.Params, e.Args)
	}
	if e.Trace != 0 {
		for _, global := range m.program.Globals {
			m.set(global.Var, m.stateOn(e.Trace)[m.slots[global.Var]])
		}
	}
	outer := m.path
	m.path = m.pathThrough(outer, e)
	result := m.invoke(e.Func)
	m.path = outer
	return result
}

// pass evaluates the arguments of a call and gives them to the parameters. It sets no parameter until all arguments
// are known, since an argument may call the same function.
func (m *machine) pass(params []*frontend.Var, args []*frontend.Expr) {
	values, places := make([]value, len(args)), make([]place, len(args))
	for i, param := range params {
		if param.Ref {
			places[i] = m.place(args[i])
		} else {
			values[i] = m.evalInto(param.Type, args[i])
		}
	}
	var lent []place
	for i, param := range params {
		if !param.Ref {
			m.set(param, values[i])
			continue
		}
		for _, earlier := range lent {
			m.faultIf(m.overlap(earlier, places[i]))
		}
		lent = append(lent, places[i])
		m.lent[param] = places[i]
	}
}

// store returns what a variable of one type holds once a value of another is stored in it. A record needs nothing,
// since it mixes only with its own type.
func (m *machine) store(in, from frontend.Type, v value) value {
	if in.Kind != frontend.Int {
		return v
	}
	least := in.Lo
	if from.Unsigned {
		least = max(least, 0) // bits that look negative are a number from 2^63 up, which no range holds
	}
	stored := slices.Clone(v)
	for i, element := range v {
		if in.Wraps {
			stored[i].term = m.wrap(element.term, bitsOfRange(in), in.Lo < 0)
		} else {
			m.faultIf(m.outside(element.term, least, in.Hi))
		}
	}
	return stored
}

// operandType returns the type that tells an operator how to read both of its operands: as unsigned if either is.
func operandType(a, b *frontend.Expr) frontend.Type {
	if b.Type.Unsigned {
		return b.Type
	}
	return a.Type
}

// binary applies an operator that needs both of its operands, which are read as of the given type.
func (m *machine) binary(op frontend.Op, of frontend.Type, a, b value) value {
	a, b = m.compareOperands(op, of, a, b)
	switch {
	case op == frontend.OpEq, op == frontend.OpIff:
		return single(m.equalValues(a, b))
	case op == frontend.OpNe, op == frontend.OpXor && of.Kind == frontend.Bool:
		return single(m.not(m.equalValues(a, b)))
	case op == frontend.OpBitAnd && of.Kind == frontend.Bool:
		return single(m.and(a.term(), b.term()))
	case op == frontend.OpBitOr && of.Kind == frontend.Bool:
		return single(m.or(a.term(), b.term()))
	case op == frontend.OpAdd && of.Kind == frontend.String:
		return value{{text: m.concat(a[0].text, b[0].text)}}
	}
	return single(m.onIntegers(op, of.Unsigned, a.term(), b.term()))
}

// onIntegers also orders the members of an enum, which are numbered as they are declared.
func (m *machine) onIntegers(op frontend.Op, unsigned bool, a, b *term) *term {
	less, compute := m.less, m.compute
	if unsigned {
		less, compute = m.below, m.computeUnsigned
	}
	switch op {
	case frontend.OpLt:
		return less(a, b)
	case frontend.OpGt:
		return less(b, a)
	case frontend.OpLe:
		return m.not(less(b, a))
	case frontend.OpGe:
		return m.not(less(a, b))
	case frontend.OpMin:
		return m.ite(less(a, b), a, b)
	case frontend.OpMax:
		return m.ite(less(a, b), b, a)
	case frontend.OpDiv, frontend.OpRem:
		m.faultIf(m.equal(b, m.number(0)))
	case frontend.OpShl, frontend.OpShr:
		m.faultIf(m.outside(b, 0, intWidth-1)) // a huge uint64 looks negative, which is outside too
	}
	return compute(op, a, b)
}
