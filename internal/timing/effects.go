package timing

import (
	"slices"

	"darn/frontend"
)

// Effects tells which expressions do more than compute a value. The zero value is ready for use.
type Effects struct {
	functions map[*frontend.Func]*reach
}

// A reach is what a call of some function can change.
type reach struct {
	world  bool                   // it prints, observes, reads an input or assigns a global
	writes map[*frontend.Var]bool // the ref parameters that it assigns
}

// Has reports whether evaluating e may print, observe, read an input, or change a variable that outlives it.
func (x *Effects) Has(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) {
		found = found || part.Op == frontend.OpInput
		if part.Op == frontend.OpCall {
			callee := x.of(part.Func)
			found = found || callee.world || len(callee.writes) > 0
		}
	})
	return found
}

// MaySelect reports whether e is a conditional whose later operands have no effects. It is a selection if they cannot fault either.
func (x *Effects) MaySelect(e *frontend.Expr) bool {
	return IsConditional(e) && !slices.ContainsFunc(e.Args[1:], x.Has)
}

// Unseen reports whether s is an assert that generated code leaves out, so that nothing in it is observed.
func (x *Effects) Unseen(s *frontend.Stmt) bool { return s.Kind == frontend.Assert && !x.Has(s.Value) }

func (x *Effects) of(f *frontend.Func) *reach {
	if known := x.functions[f]; known != nil {
		return known
	}
	r := &reach{writes: map[*frontend.Var]bool{}}
	f.Body.Walk(func(s *frontend.Stmt) {
		r.world = r.world || s.Kind == frontend.Print || s.Kind == frontend.Observe
		if s.Kind == frontend.Assign {
			r.write(s.Target.Root())
		}
	})
	f.Body.WalkExprs(func(e *frontend.Expr) {
		r.world = r.world || e.Op == frontend.OpInput
		if e.Op == frontend.OpCall {
			r.call(e, x.of(e.Func))
		}
	})
	if x.functions == nil {
		x.functions = map[*frontend.Func]*reach{}
	}
	x.functions[f] = r
	return r
}

func (r *reach) write(v *frontend.Var) {
	if v.Ref {
		r.writes[v] = true
	}
	r.world = r.world || v.Global
}

func (r *reach) call(e *frontend.Expr, callee *reach) {
	r.world = r.world || callee.world
	for i, param := range e.Func.Params {
		if callee.writes[param] {
			r.write(e.Args[i].Root())
		}
	}
}
