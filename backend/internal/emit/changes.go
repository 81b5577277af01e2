package emit

import "darn/frontend"

// original returns the parameter that v is a copy of, or else v. Only specs read such a parameter once the copy is
// made, so the generated code has one variable for both.
func original(v *frontend.Var) *frontend.Var {
	if v.CopyOf != nil {
		return v.CopyOf
	}
	return v
}

// eachChange calls visit on the variables that a statement, or one inside it, assigns or passes by ref.
func eachChange(block *frontend.Stmt, visit func(*frontend.Var)) {
	block.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Assign {
			visit(s.Target.Root())
		}
	})
	block.WalkExprs(func(x *frontend.Expr) {
		if x.Op != frontend.OpCall {
			return
		}
		for i, param := range x.Func.Params {
			if param.Ref {
				visit(x.Args[i].Root())
			}
		}
	})
}

// changes reports whether a statement, or one inside it, may change v or a part of it by that name.
func changes(block *frontend.Stmt, v *frontend.Var) (found bool) {
	eachChange(block, func(changed *frontend.Var) { found = found || original(changed) == original(v) })
	return found
}
