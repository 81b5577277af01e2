package premise

import (
	"math"

	"darn/frontend"
)

// These build the typed syntax of a twin. Its statements get their spans when it is complete.

func literal(t frontend.Type, value int64) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpLit, Type: t, Value: value}
}

func number(value int64) *frontend.Expr { return literal(frontend.WideType, value) }

func truth(holds bool) *frontend.Expr {
	if holds {
		return literal(frontend.BoolType, 1)
	}
	return literal(frontend.BoolType, 0)
}

// logic returns an operator whose value is a bool.
func logic(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: op, Type: frontend.BoolType, Args: args}
}

func not(e *frontend.Expr) *frontend.Expr { return logic(frontend.OpNot, e) }

func and(list ...*frontend.Expr) *frontend.Expr { return chain(frontend.OpAnd, list) }

func or(list ...*frontend.Expr) *frontend.Expr { return chain(frontend.OpOr, list) }

func chain(op frontend.Op, list []*frontend.Expr) *frontend.Expr {
	if len(list) == 0 {
		return truth(op == frontend.OpAnd)
	}
	e := list[0]
	for _, next := range list[1:] {
		e = logic(op, e, next)
	}
	return e
}

func call(f *frontend.Func, args ...*frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpCall, Type: f.Result, Name: f.Name, Func: f, Args: args}
}

// clone copies an expression. The engines tell places apart by pointer, so no node may stand at two.
func clone(e *frontend.Expr) *frontend.Expr {
	out := *e
	out.Args = nil
	for _, arg := range e.Args {
		out.Args = append(out.Args, clone(arg))
	}
	return &out
}

// block returns a block of the statements that are not nil.
func block(list ...*frontend.Stmt) *frontend.Stmt {
	out := &frontend.Stmt{Kind: frontend.Block}
	add(out, list...)
	return out
}

func add(to *frontend.Stmt, list ...*frontend.Stmt) {
	for _, s := range list {
		if s != nil {
			to.Body = append(to.Body, s)
		}
	}
}

func assign(target, value *frontend.Expr) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.Assign, Target: target, Value: value}
}

func set(v *frontend.Var, value *frontend.Expr) *frontend.Stmt { return assign(v.Read(), value) }

// reset gives a variable its zero.
func reset(v *frontend.Var) *frontend.Stmt { return &frontend.Stmt{Kind: frontend.Declare, Var: v} }

func when(condition *frontend.Expr, then ...*frontend.Stmt) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.If, Value: condition, Then: block(then...)}
}

func branch(condition *frontend.Expr, then, otherwise *frontend.Stmt) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.If, Value: condition, Then: block(then), Else: block(otherwise)}
}

func require(condition *frontend.Expr) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.Assert, Value: condition}
}

func give(value *frontend.Expr) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.Return, Value: value}
}

// storable returns the type of a variable that holds every value of an expression's type.
func storable(t frontend.Type) frontend.Type {
	t.Wraps = t.Wraps || t.Kind == frontend.Int && t.Lo == math.MinInt64 && t.Hi == math.MaxInt64
	return t
}

// ownExprs returns the expressions of a statement, without those of the statements inside it.
func ownExprs(s *frontend.Stmt) (list []*frontend.Expr) {
	for _, e := range []*frontend.Expr{s.Target, s.Value} {
		if e != nil {
			list = append(list, e)
		}
	}
	return append(list, s.Args...)
}

// parts returns the statements directly inside another, among which may be nil.
func parts(s *frontend.Stmt) []*frontend.Stmt {
	return append([]*frontend.Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...)
}

func isStep(s *frontend.Stmt) bool { return s.Kind == frontend.Print || s.Kind == frontend.Observe }

func isRead(e *frontend.Expr) bool { return e != nil && e.Op == frontend.OpInput }
