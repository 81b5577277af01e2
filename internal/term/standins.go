package term

import "darn/frontend"

// StandIns returns the numbers that a policy has in the place of a value that it hides, as the -1 in `near ? x : -1`. The
// functions that it calls count too.
func (v *Vocabulary) StandIns() []*Term {
	var numbers Set
	note := func(e *frontend.Expr) {
		if e == nil || e.Type.Kind != frontend.Int {
			return
		}
		if t := v.convert(e, nil); t != nil && t.Type.Scalar() && t.Reads() == 0 {
			numbers.Add(v.Literal(frontend.WideType, t.folded().Value))
		}
	}
	called := map[*frontend.Func]bool{}
	var visit func(*frontend.Expr)
	visit = func(e *frontend.Expr) {
		if e.Op == frontend.OpCond {
			note(e.Args[1])
			note(e.Args[2])
		} else if e.Op == frontend.OpCall && !called[e.Func] {
			called[e.Func] = true
			e.Func.Body.WalkExprs(visit)
			e.Func.Body.Walk(func(s *frontend.Stmt) {
				if s.Kind == frontend.Return {
					note(s.Value)
				}
			})
		}
	}
	for _, spec := range v.code.Program.Specs {
		for _, given := range spec.Given {
			given.Walk(visit)
		}
	}
	return numbers.Terms
}
