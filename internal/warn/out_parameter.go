package warn

import "darn/frontend"

// outParameters warns of a spec that seems to take a parameter of the entry for an output. A spec reads the value that
// was passed in, so whatever the body writes there is hidden from it.
func outParameters(p *frontend.Program) (warnings []*frontend.Error) {
	for _, s := range p.Entry.Body.Body {
		if s.Kind != frontend.Declare || s.Var.CopyOf == nil {
			break // the copies come first
		}
		param, onlyWritten := s.Var.CopyOf, isOnlyWritten(s.Var, p.Entry.Body)
		for _, spec := range p.Specs {
			suspects := spec.Observed
			if onlyWritten && spec.Policy == "" {
				suspects = []*frontend.Expr{spec.Body}
			}
			if read := firstRead(param, suspects); read != nil {
				warnings = append(warnings, read.At.Errorf("a spec reads the `%s` that was passed in, and never sees what `%s` writes to it; "+
					"write to a local variable or return the value, and let the spec read that", param.Name, p.Entry.Name))
			}
		}
	}
	return warnings
}

func firstRead(v *frontend.Var, list []*frontend.Expr) (read *frontend.Expr) {
	for _, e := range list {
		e.Walk(func(part *frontend.Expr) {
			if part.Var == v && (read == nil || part.At.Start < read.At.Start) {
				read = part
			}
		})
	}
	return read
}

// isOnlyWritten reports whether each mention of v in a body is as the target of an assignment or as a ref argument,
// and no hole sees it.
func isOnlyWritten(v *frontend.Var, body *frontend.Stmt) bool {
	mentions, writes := 0, 0
	body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Assign && s.Target.Root() == v {
			writes++
		}
	})
	body.WalkExprs(func(e *frontend.Expr) {
		if e.Var == v || e.Hole != nil && firstRead(v, e.Hole.View) != nil {
			mentions++
		}
		for i, arg := range e.Args {
			if e.Op == frontend.OpCall && e.Func.Params[i].Ref && arg.Root() == v {
				writes++
			}
		}
	})
	return mentions == writes
}
