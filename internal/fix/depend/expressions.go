package depend

import "darn/frontend"

// expression draws the edges of an expression, which may be nil, and returns the node of its value. at is whether and
// how often control gets there.
func (b *builder) expression(e *frontend.Expr, at node) node {
	if e == nil {
		return none
	}
	n, seen := b.exprs[e] // a hole may list one expression twice
	if !seen {
		n = exprNodes{value: b.node(), evaluated: b.node()}
		b.record(e, n)
	}
	b.link(n.evaluated, at)
	argsAt := n.evaluated
	for i, arg := range e.Args {
		value := b.expression(arg, argsAt)
		b.link(n.value, value)
		if i == 0 && isLazy(e.Op) {
			argsAt = b.node(argsAt, value)
		}
	}
	switch e.Op {
	case frontend.OpVar:
		b.link(n.value, b.variable(e.Var))
	case frontend.OpCall:
		b.call(e, n)
	case frontend.OpInput:
		count := shared(b, b.reads, e.At, true)
		b.link(count, n.evaluated)
		b.link(n.value, count)
	case frontend.OpHole:
		b.link(n.value, b.expression(e.Hole.Intended, n.evaluated))
		for _, item := range e.Hole.View {
			b.link(n.value, b.expression(item, n.evaluated))
		}
		for _, choice := range e.Hole.Choices {
			b.link(n.value, b.expression(choice, n.evaluated))
		}
	}
	return n.value
}

// isLazy reports whether the first operand decides which others are evaluated.
func isLazy(op frontend.Op) bool {
	return op == frontend.OpAnd || op == frontend.OpOr || op == frontend.OpCond || op == frontend.OpImplies
}

func (b *builder) record(e *frontend.Expr, n exprNodes) {
	b.exprs[e] = n
	if b.within != nil && b.instances[b.within.At] > 1 {
		b.copies[e.At] = append(b.copies[e.At], n)
	}
}

func (b *builder) call(e *frontend.Expr, n exprNodes) {
	f := b.function(e.Func)
	b.cross(n.value, down, f.result)
	if b.inSpec { // no run makes this call
		return
	}
	b.cross(f.entered, up, n.evaluated)
	outcome := none
	for i, param := range e.Func.Params {
		arg := e.Args[i]
		b.cross(b.variable(param), up, n.evaluated)
		b.cross(b.variable(param), up, b.exprs[arg].value)
		if !param.Ref {
			continue
		}
		// The function may come to write it by an edit, even if it does not now.
		b.cross(b.variable(arg.Root()), down, b.variable(param))
		if !b.writes(e.Func, param) {
			continue
		}
		if outcome == none {
			outcome = b.node()
			b.throughCall(outcome, e, none)
		}
		b.link(b.variable(arg.Root()), outcome)
		b.written(arg)
	}
}

// throughCall makes a node depend on one inside the function of a call, and on all that this call gives the function.
func (b *builder) throughCall(from node, call *frontend.Expr, inside node) {
	b.cross(from, down, inside)
	b.link(from, b.exprs[call].evaluated)
	for _, arg := range call.Args {
		b.link(from, b.exprs[arg].value)
	}
}

// A storage is the variables that have values of one kind in them, among those of a function or, if that is nil, the
// globals.
type storage struct {
	owner *frontend.Func
	kind  frontend.Kind
}

// written notes that a place is written. Another in its stead may be any variable in scope that has such a part.
func (b *builder) written(place *frontend.Expr) {
	redirected := b.node()
	for _, owner := range []*frontend.Func{nil, b.within} {
		b.link(shared(b, b.writable, storage{owner, place.Type.Kind}, false), redirected)
	}
	for e := place; ; e = e.Args[0] {
		n := b.exprs[e]
		n.redirected = redirected
		b.record(e, n)
		if e.Op == frontend.OpVar {
			return
		}
	}
}

// declare returns the node of a variable of the function at hand, or of a global.
func (b *builder) declare(v *frontend.Var) node {
	n := b.variable(v)
	b.linkParts(n, v.Type)
	return n
}

func (b *builder) linkParts(variable node, t frontend.Type) {
	b.link(variable, shared(b, b.writable, storage{b.within, t.Kind}, false))
	if t.Kind == frontend.Record {
		for _, field := range t.Struct.Fields {
			b.linkParts(variable, field.Type)
		}
	}
}
