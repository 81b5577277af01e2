package depend

import "darn/frontend"

// Effects tells what running a statement may do, calls included. It remembers what it has found of each function.
// The zero value is ready for use.
type Effects struct {
	stepping map[*frontend.Func]bool
	assigned map[*frontend.Func]map[*frontend.Var]bool
}

// Steps reports whether a statement may reach a Print or an observe.
func (x *Effects) Steps(s *frontend.Stmt) (found bool) {
	s.Walk(func(s *frontend.Stmt) {
		found = found || s.Kind == frontend.Print || s.Kind == frontend.Observe
		eachCall(s, func(call *frontend.Expr) { found = found || x.callSteps(call.Func) })
	})
	return found
}

func (x *Effects) callSteps(f *frontend.Func) bool {
	steps, known := x.stepping[f]
	if !known {
		steps = x.Steps(f.Body)
		if x.stepping == nil {
			x.stepping = map[*frontend.Func]bool{}
		}
		x.stepping[f] = steps
	}
	return steps
}

// writes reports whether a function may assign one of its ref parameters.
func (x *Effects) writes(f *frontend.Func, param *frontend.Var) bool {
	if x.assigned[f] == nil {
		assigned := x.Assigned(f.Body)
		if x.assigned == nil {
			x.assigned = map[*frontend.Func]map[*frontend.Var]bool{}
		}
		x.assigned[f] = assigned
	}
	return x.assigned[f][param]
}

// Assigned returns the variables that a statement names and may assign, itself or by lending them to a call.
func (x *Effects) Assigned(s *frontend.Stmt) map[*frontend.Var]bool {
	assigned := map[*frontend.Var]bool{}
	s.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Assign {
			assigned[s.Target.Root()] = true
		}
		eachCall(s, func(call *frontend.Expr) {
			for i, param := range call.Func.Params {
				if param.Ref && x.writes(call.Func, param) {
					assigned[call.Args[i].Root()] = true
				}
			}
		})
	})
	return assigned
}

// eachCall visits the calls in a statement's own expressions.
func eachCall(s *frontend.Stmt, visit func(*frontend.Expr)) {
	calls := func(e *frontend.Expr) {
		if e.Op == frontend.OpCall {
			visit(e)
		}
	}
	s.Target.Walk(calls)
	s.Value.Walk(calls)
	for _, arg := range s.Args {
		arg.Walk(calls)
	}
}
