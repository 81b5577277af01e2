package testbed

import "darn/frontend"

// storing returns a node whose value is that of n as a variable of some type would hold it. An array or a record is a
// copy, which later writes leave alone.
func (m *Machine) storing(n *node, to, from frontend.Type) *node {
	into := rangeOf(to, from)
	switch {
	case !to.Scalar():
		return &node{form: copied, a: n, into: into, address: m.room(to.Width()), width: to.Width()}
	case into == valueRange{}:
		return n
	}
	return &node{form: stored, a: n, into: into, single: true, width: 1}
}

// compile compiles an expression of the program, which may be nil.
func (m *Machine) compile(e *frontend.Expr) *node {
	if e == nil {
		return nil
	}
	n := m.build(e, m.compile)
	if m.tracer != nil {
		n = &node{form: traced, a: n, single: n.single, width: n.width, expr: e}
	}
	m.nodes[e] = n
	return n
}

// compileCandidate compiles an expression that may have parts of the program in it.
func (m *Machine) compileCandidate(e *frontend.Expr) *node {
	if n := m.nodes[e]; n != nil {
		return n
	}
	return m.build(e, m.compileCandidate)
}

// build makes the node for the top of an expression, and has compile make those of its parts.
func (m *Machine) build(e *frontend.Expr, compile func(*frontend.Expr) *node) *node {
	n := &node{single: e.Type.Scalar(), width: e.Type.Width(), expr: e}
	arg := func(i int) *node { return compile(e.Args[i]) }
	switch e.Op {
	case frontend.OpLit:
		n.form, n.value = literal, e.Value
		if e.Type.Kind == frontend.String {
			n.value = m.intern(e.Text)
		}
	case frontend.OpVar:
		n.form, n.address = formOf(e.Var), m.slot(e.Var)
	case frontend.OpIndex:
		n.form, n.a, n.b, n.value = element, arg(0), arg(1), int64(e.Args[0].Type.Len)
	case frontend.OpField:
		n.form, n.a, n.value = field, arg(0), int64(e.Args[0].Type.Struct.Fields[e.Value].Offset)
	case frontend.OpCast:
		n.form, n.a, n.into = stored, arg(0), rangeOf(e.Type, e.Args[0].Type)
	case frontend.OpCond:
		n.form, n.a, n.b, n.c = choice, arg(0), arg(1), arg(2)
	case frontend.OpAnd:
		n.form, n.a, n.b = both, arg(0), arg(1)
	case frontend.OpOr:
		n.form, n.a, n.b = either, arg(0), arg(1)
	case frontend.OpImplies:
		n.form, n.a, n.b, n.c = choice, arg(0), arg(1), &node{form: literal, value: 1, single: true}
	case frontend.OpArray, frontend.OpRecord:
		m.buildAggregate(n, compile)
	case frontend.OpCall:
		m.buildCall(n, compile)
	default:
		m.buildOperator(n, compile)
	}
	return n
}

func formOf(v *frontend.Var) form {
	if v.Ref {
		return lent
	} else if v.Type.Scalar() {
		return variable
	}
	return whole
}

func (m *Machine) buildAggregate(n *node, compile func(*frontend.Expr) *node) {
	e := n.expr
	n.form, n.address = gathered, m.room(n.width)
	for i, arg := range e.Args {
		part := compile(arg)
		if e.Op == frontend.OpRecord {
			part = m.storing(part, e.Type.Struct.Fields[i].Type, arg.Type)
		}
		n.args = append(n.args, part)
	}
}

func (m *Machine) buildCall(n *node, compile func(*frontend.Expr) *node) {
	e := n.expr
	n.form, n.callee, n.address = called, m.function(e.Func), m.room(n.width)
	for i, arg := range e.Args {
		value := compile(arg)
		if param := e.Func.Params[i]; !param.Ref {
			value = m.storing(value, param.Type, arg.Type)
		}
		n.args = append(n.args, value)
	}
}

func (m *Machine) buildOperator(n *node, compile func(*frontend.Expr) *node) {
	e := n.expr
	n.form, n.op, n.a = operator, e.Operation(), compile(e.Args[0])
	if len(e.Args) == 2 {
		n.b = compile(e.Args[1])
	}
	switch t := e.Args[0].Type; {
	case !t.Scalar():
		n.form, n.a = same, &node{form: copied, a: n.a, address: m.room(t.Width()), width: t.Width()}
	case t.Kind == frontend.String && e.Op == frontend.OpAdd:
		n.form = joined
	}
}
