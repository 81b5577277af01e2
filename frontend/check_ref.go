package frontend

import "slices"

// lend checks the argument for a ref parameter. arg is checked, and written is what it was made from.
func (c *checker) lend(written, arg *Expr, param *Var) {
	v := arg.Root()
	switch {
	case v == nil && arg.Op == OpLit && arg.Name != "", v != nil && v.readOnly:
		fail(written.At, "`%s` is a constant, and `%s` is a `ref` parameter, which may be assigned", brief(written.At), param.Name)
	case v == nil || !isPath(written): // a hole is no place, even if its intended expression is
		fail(written.At, "`%s` is a `ref` parameter, so it needs a variable or a part of one, and `%s` is neither", param.Name, brief(written.At))
	case arg.Type != param.Type:
		fail(written.At, "`%s` is a `ref` parameter, so it needs exactly %s, but `%s` is %s", param.Name, param.Type, brief(written.At), arg.Type)
	}
	v.Lent = true
	c.noteWrite(v)
}

func (c *checker) noteWrite(v *Var) {
	if v.Global {
		c.fn.affect("changes the global `" + v.Name + "`")
	}
}

// refuseEvidentAliases refuses a call that passes the same storage twice by ref on every run. Where that depends on
// values, it is a fault of the runs in which it happens.
func refuseEvidentAliases(call *Expr) {
	lent := map[*Var][]*Expr{}
	for i, arg := range call.Args {
		if !call.Func.Params[i].Ref {
			continue
		}
		for _, earlier := range lent[arg.Root()] {
			if surelyHolds(earlier, arg, call) || surelyHolds(arg, earlier, call) {
				fail(arg.At, "`%s` and `%s` are the same storage, which cannot be passed twice by `ref`; pass a copy",
					brief(earlier.At), brief(arg.At))
			}
		}
		lent[arg.Root()] = append(lent[arg.Root()], arg)
	}
}

// surelyHolds reports whether one argument of a call is, or is a part of, another.
func surelyHolds(whole, part, call *Expr) bool {
	for !whole.Same(part) {
		if !part.selects() {
			return false
		}
		part = part.Args[0]
	}
	callsAnother := slices.ContainsFunc(call.Args, func(arg *Expr) bool { return arg.holds(OpCall) })
	for ; whole.selects(); whole = whole.Args[0] {
		if whole.Op != OpIndex {
			continue
		}
		index := whole.Args[1]
		if mayDiffer := index.holds(OpHole) || callsAnother && index.Op != OpLit; mayDiffer {
			return false
		}
	}
	return true
}

// holds reports whether e or a part of it has some operation.
func (e *Expr) holds(op Op) (found bool) {
	e.Walk(func(part *Expr) { found = found || part.Op == op })
	return found
}

// copyChangedParameters gives the entry's body a copy of each parameter that it changes, so that the parameter keeps
// what was passed in. A spec such as noninterference(public: x) would otherwise assume that what the body wrote is
// public.
func copyChangedParameters(entry *Func) {
	assigned := map[*Var]bool{}
	entry.Body.Walk(func(s *Stmt) {
		if s.Kind == Assign {
			assigned[s.Target.Root()] = true
		}
	})
	copies := map[*Var]*Var{}
	var declarations []*Stmt
	for _, param := range entry.Params {
		if assigned[param] || param.Lent {
			v := &Var{Name: param.Name, Type: param.Type, At: param.At, Lent: param.Lent, CopyOf: param}
			copies[param], param.Lent = v, false
			declarations = append(declarations, &Stmt{Kind: Declare, Var: v, Value: param.Read(), At: param.At})
		}
	}
	if declarations == nil {
		return
	}
	var redirect func(e *Expr)
	redirect = func(e *Expr) {
		if v := copies[e.Var]; v != nil {
			e.Var = v
		}
		if e.Hole != nil {
			for _, item := range slices.Concat(e.Hole.View, e.Hole.Hidden) {
				item.Walk(redirect)
			}
		}
	}
	entry.Body.WalkExprs(redirect)
	entry.Body.Body = append(declarations, entry.Body.Body...)
}
