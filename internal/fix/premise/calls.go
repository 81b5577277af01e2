package premise

import "darn/frontend"

// hoist adds to a block the calls that both sides can make together, ahead of the rest of a statement's expressions.
// Their results stand for them until done is called. Each side makes any other call on its own.
func (t *twin) hoist(in *scope, p pair, code *frontend.Stmt) (done func()) {
	was, is := t.sides[before].earlyCalls(p[before]), t.sides[after].earlyCalls(p[after])
	made := 0
	for ; made < min(len(was), len(is)) && was[made].Name == is[made].Name; made++ {
		add(code, t.inline(in, [sides]*frontend.Expr{was[made], is[made]}))
	}
	return func() {
		for i := range made {
			delete(t.sides[before].hoisted, was[i])
			delete(t.sides[after].hoisted, is[i])
		}
	}
}

// inline returns the code of a call of one function by both sides.
func (t *twin) inline(in *scope, calls [sides]*frontend.Expr) *frontend.Stmt {
	out := t.inTurn(in, func(s *side) *frontend.Stmt { return s.pass(calls[s.index]) })
	body := t.enter(in, frontend.Return, out, in.has)
	for i, e := range calls {
		if e.Type.Kind != frontend.Void {
			body.results[i] = t.ghost("result", e.Func.Result)
			add(out, reset(body.results[i])) // so that no earlier value is part of the state
		}
	}
	add(out, t.ifEither(body, pair{calls[before].Func.Body, calls[after].Func.Body}))
	for i, s := range t.sides {
		s.hoisted[calls[i]] = body.results[i]
		for _, param := range calls[i].Func.Params {
			delete(s.bound, param)
		}
	}
	return out
}

// pass returns the code that evaluates the arguments of a call, and binds its parameters to them.
func (s *side) pass(call *frontend.Expr) *frontend.Stmt {
	out := block()
	args := make([]*frontend.Expr, len(call.Args))
	for i, param := range call.Func.Params {
		if param.Ref {
			args[i] = s.pinned(call.Args[i], out)
			continue
		}
		copied := s.twin.ghost(param.Name, param.Type) // a later argument may call the same function
		add(out, set(copied, s.stored(call.Args[i], param.Type)))
		args[i] = copied.Read()
	}
	for i, param := range call.Func.Params {
		s.bound[param] = args[i]
	}
	return out
}

// earlyCalls returns the calls of a statement that gain by company, and can be made in their order before all else.
func (s *side) earlyCalls(stmt *frontend.Stmt) []*frontend.Expr {
	o := &order{side: s}
	for _, e := range s.evaluated(stmt) {
		if e == stmt.Target && stmt.Op == frontend.OpLit {
			o.visitIndices(e)
		} else if !isRead(e) { // a where condition is evaluated with the new value in place
			o.visit(e, true)
		}
	}
	return o.early
}

// An order follows the evaluation of a statement's expressions, and notes what a later call would have to pass.
type order struct {
	*side
	early []*frontend.Expr
	// What stays behind has read something that a call may change, or has had an effect.
	read, acted bool
}

func (o *order) visitIndices(place *frontend.Expr) {
	if place.Op != frontend.OpVar {
		o.visitIndices(place.Args[0])
	}
	if place.Op == frontend.OpIndex {
		o.visit(place.Args[1], true)
	}
}

// visit follows an expression, which is surely evaluated or only perhaps.
func (o *order) visit(e *frontend.Expr, surely bool) {
	readBefore := o.read
	lazy := e.Op == frontend.OpAnd || e.Op == frontend.OpOr || e.Op == frontend.OpCond
	for i, arg := range e.Args {
		o.visit(arg, surely && (i == 0 || !lazy))
	}
	if e.Op != frontend.OpCall {
		o.read = o.read || e.Op == frontend.OpVar && e.Var.Shared()
		return
	}
	pure := e.Func.Pure() && e.Name != tossName
	if mayPass := !o.acted && (pure || !readBefore); surely && mayPass && o.deedsOfCall(e.Func) != 0 {
		o.early, o.read = append(o.early, e), readBefore // its arguments go with it
		return
	}
	o.read, o.acted = o.read || e.Func.ReadsGlobals(), o.acted || !pure
}
