package premise

import "darn/frontend"

// A side copies the program before or after the patch into a twin, where it has variables and functions of its own.
type side struct {
	*version
	twin  *twin
	index int
	// guarded says that a fault in what is being copied only sets the twin's flag.
	guarded bool
	// waits says that what is being copied changes no term, so that its steps need not note them at once.
	waits   bool
	watched []*frontend.Var // of its own program: those that the terms read

	variables map[*frontend.Var]*frontend.Var
	functions map[functionKey]*frontend.Func
	deeds     map[*frontend.Func]deeds
	// bound has what stands for a variable for now: the argument of a ref parameter, or a counter that both sides share.
	bound map[*frontend.Var]*frontend.Expr
	// hoisted has the results of the calls that are made ahead of the statement at hand.
	hoisted map[*frontend.Expr]*frontend.Var
	result  frontend.Type // of the function that is being copied
}

type functionKey struct {
	*frontend.Func
	guarded, waits bool
}

func newSide(t *twin, index int, v *version) *side {
	return &side{
		watched: variablesIn(and(v.terms...)),
		version: v, twin: t, index: index, guarded: index == before && t.guarded,
		variables: map[*frontend.Var]*frontend.Var{}, functions: map[functionKey]*frontend.Func{}, deeds: map[*frontend.Func]deeds{},
		bound: map[*frontend.Var]*frontend.Expr{}, hoisted: map[*frontend.Expr]*frontend.Var{},
	}
}

func (s *side) other() int { return after - s.index }

func (s *side) runs(stmt *frontend.Stmt) bool { return s.twin.chosen.runs(s.version, stmt) }

// evaluated returns the expressions of a statement, unless the twin does without them.
func (s *side) evaluated(stmt *frontend.Stmt) []*frontend.Expr {
	if !s.twin.chosen.evaluates(s.version, stmt) {
		return nil
	}
	return ownExprs(stmt)
}

func (s *side) variable(v *frontend.Var) *frontend.Var {
	if s.variables[v] == nil {
		s.variables[v] = &frontend.Var{
			Name: s.twin.name(v.Name), Type: v.Type, At: s.twin.program.Entry.At, Global: v.Global, Ref: v.Ref, Lent: v.Lent,
		}
	}
	return s.variables[v]
}

func (s *side) function(f *frontend.Func) *frontend.Func {
	key := functionKey{f, s.guarded, s.waits}
	if s.functions[key] == nil {
		out := s.twin.function(f.Name, f.Result)
		for _, param := range f.Params {
			out.Params = append(out.Params, s.variable(param))
		}
		bound, result := s.bound, s.result
		s.bound, s.result = map[*frontend.Var]*frontend.Expr{}, f.Result
		out.Body = block(s.statement(f.Body))
		if f.Result.Kind != frontend.Void { // it may have ended in a fault that is guarded or left out
			add(out.Body, give(s.twin.ghost("zero", f.Result).Read()))
		}
		s.bound, s.result = bound, result
		s.functions[key] = out
	}
	return s.functions[key]
}

func (s *side) expr(e *frontend.Expr) *frontend.Expr {
	switch {
	case s.hoisted[e] != nil:
		return s.hoisted[e].Read()
	case e.Op == frontend.OpVar && s.bound[e.Var] != nil:
		return clone(s.bound[e.Var])
	case e.Op == frontend.OpVar:
		return s.variable(e.Var).Read()
	case e.Op == frontend.OpLit: // without its name, since a constant may differ between the sides
		return &frontend.Expr{Op: e.Op, Type: e.Type, Value: e.Value, Text: e.Text}
	}
	out := &frontend.Expr{Op: e.Op, Type: e.Type, Value: e.Value, Name: e.Name}
	for _, arg := range e.Args {
		out.Args = append(out.Args, s.expr(arg))
	}
	if e.Op == frontend.OpCall {
		out.Func = s.function(e.Func)
		out.Name = out.Func.Name
	}
	return s.guardOperands(out)
}

// unguarded copies an expression whose fault is to be the twin's.
func (s *side) unguarded(e *frontend.Expr) *frontend.Expr {
	defer func(guarded bool) { s.guarded = guarded }(s.guarded)
	s.guarded = false
	return s.expr(e)
}

// stored copies an expression whose value goes into something of a type.
func (s *side) stored(e *frontend.Expr, t frontend.Type) *frontend.Expr {
	return s.fitted(s.expr(e), t)
}

// pinned copies a place so that it can be used again and again. It adds the code that evaluates its indices to a block.
func (s *side) pinned(e *frontend.Expr, code *frontend.Stmt) *frontend.Expr {
	if e.Op == frontend.OpVar {
		return s.expr(e)
	}
	out := &frontend.Expr{Op: e.Op, Type: e.Type, Value: e.Value, Name: e.Name, Args: []*frontend.Expr{s.pinned(e.Args[0], code)}}
	if e.Op == frontend.OpIndex {
		index := s.twin.ghost("index", indices(e.Args[0].Type.Len))
		add(code, set(index, s.stored(e.Args[1], index.Type)))
		out.Args = append(out.Args, index.Read())
	}
	return out
}

// statement copies one, which may be nil, for this side to run on its own. It returns nil for one that is left out.
func (s *side) statement(stmt *frontend.Stmt) *frontend.Stmt {
	if !s.runs(stmt) {
		return nil
	}
	s.twin.driver.Meter.Tick()
	switch stmt.Kind {
	case frontend.Block:
		out := block()
		for _, inner := range stmt.Body {
			add(out, s.statement(inner))
		}
		return out
	case frontend.Declare:
		if stmt.Value == nil {
			return reset(s.variable(stmt.Var))
		}
		return s.assignment(stmt.Var.Read(), stmt)
	case frontend.Assign:
		return s.assignment(stmt.Target, stmt)
	case frontend.If:
		return branch(s.expr(stmt.Value), s.statement(stmt.Then), s.statement(stmt.Else))
	case frontend.Loop:
		return s.loop(stmt)
	case frontend.Switch:
		return s.cases(stmt)
	case frontend.Return:
		if stmt.Value != nil {
			return give(s.stored(stmt.Value, s.result))
		}
	case frontend.Call:
		if _, made := s.hoisted[stmt.Value]; made {
			return nil
		}
		return &frontend.Stmt{Kind: frontend.Call, Value: s.expr(stmt.Value)}
	case frontend.Assert:
		return s.assertion(s.expr(stmt.Value))
	case frontend.Print, frontend.Observe:
		return s.step(s.evaluated(stmt), s.waits)
	}
	return &frontend.Stmt{Kind: stmt.Kind}
}

func (s *side) assignment(target *frontend.Expr, stmt *frontend.Stmt) *frontend.Stmt {
	out := block()
	switch {
	case isRead(stmt.Value):
		place := s.pinned(target, out)
		add(out, s.read(place, stmt))
	case stmt.Op == frontend.OpLit:
		return assign(s.expr(target), s.stored(stmt.Value, target.Type))
	case !s.guarded || !mayFaultInPlace(stmt):
		return &frontend.Stmt{Kind: frontend.Assign, Op: stmt.Op, Target: s.expr(target), Value: s.expr(stmt.Value)}
	default:
		place := s.pinned(target, out)
		value := &frontend.Expr{Op: stmt.Op, Type: frontend.WideType, Args: []*frontend.Expr{clone(place), s.expr(stmt.Value)}}
		if target.Type.Unsigned || stmt.Value.Type.Unsigned {
			value.Type = frontend.Uint64Type
		}
		add(out, assign(place, s.fitted(s.guardOperands(value), target.Type)))
	}
	return out
}

func (s *side) loop(stmt *frontend.Stmt) *frontend.Stmt {
	out := &frontend.Stmt{
		Kind: frontend.Loop, BodyFirst: stmt.BodyFirst, Value: s.test(stmt), Then: block(s.statement(stmt.Then)),
	}
	if stmt.Init != nil {
		out.Init = block(s.statement(stmt.Init))
	}
	if stmt.Post != nil {
		out.Post = block(s.statement(stmt.Post))
	}
	return out
}

// test returns the condition of a loop. After a fault it is false, unless constants end the loop anyway.
func (s *side) test(loop *frontend.Stmt) *frontend.Expr {
	var all []*frontend.Expr
	if s.guarded && s.count(loop) == nil {
		all = append(all, not(s.twin.faulted.Read()))
	}
	if loop.Value != nil {
		all = append(all, s.expr(loop.Value))
	}
	return and(all...)
}

func (s *side) count(loop *frontend.Stmt) *count { return countOf(loop, &s.twin.effects) }

func (s *side) cases(stmt *frontend.Stmt) *frontend.Stmt {
	out := &frontend.Stmt{Kind: frontend.Switch, Value: s.expr(stmt.Value)}
	for _, arm := range stmt.Body {
		copied := &frontend.Stmt{Kind: frontend.Case, Default: arm.Default, Then: block(s.statement(arm.Then))}
		for _, label := range arm.Args {
			copied.Args = append(copied.Args, s.expr(label))
		}
		add(out, copied)
	}
	return out
}
