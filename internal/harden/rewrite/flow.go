package rewrite

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A flow knows roughly what the parts of a program read, change and depend on.
type flow struct {
	timing.Effects
	program *frontend.Program
	// watched has the variables that specs read, whose values count even after their blocks have ended.
	watched map[*frontend.Var]bool
	// secret is a guess, which only chooses between rewritings. If it is wrong, the next check finds a leak.
	secret map[*frontend.Var]bool
	public []*frontend.Expr
	traits map[*frontend.Func]*traits
}

// The traits of a function include those of its callees.
type traits struct {
	asserts       bool
	speaks        bool // it prints or reads an input
	returnsSecret bool
	globals       []*frontend.Var // that it assigns
}

func newFlow(p *frontend.Program, spec *frontend.Spec, leaks func(*frontend.Stmt) bool) *flow {
	f := &flow{
		program: p, watched: map[*frontend.Var]bool{}, secret: map[*frontend.Var]bool{}, public: spec.Given,
		traits: map[*frontend.Func]*traits{},
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) { f.watched[e.Var] = e.Var != nil })
	}
	for _, param := range p.Entry.Params {
		f.taint(param)
	}
	for known := -1; known < len(f.secret); {
		known = len(f.secret)
		for _, fn := range p.Funcs {
			f.spread(fn, fn.Body, nil, leaks)
		}
	}
	return f
}

func (f *flow) traitsOf(fn *frontend.Func) *traits {
	if known := f.traits[fn]; known != nil {
		return known
	}
	t := &traits{}
	fn.Body.Walk(func(s *frontend.Stmt) {
		t.asserts, t.speaks = t.asserts || s.Kind == frontend.Assert, t.speaks || s.Kind == frontend.Print
	})
	fn.Body.WalkExprs(func(e *frontend.Expr) {
		t.speaks = t.speaks || e.Op == frontend.OpInput
		if e.Op == frontend.OpCall {
			callee := f.traitsOf(e.Func)
			t.asserts, t.speaks = t.asserts || callee.asserts, t.speaks || callee.speaks
		}
	})
	t.globals = slices.DeleteFunc(f.changes(fn.Body), func(v *frontend.Var) bool { return !v.Global })
	f.traits[fn] = t
	return t
}

// changes lists the variables that a statement may assign.
func (f *flow) changes(s *frontend.Stmt) (changed []*frontend.Var) {
	add := func(v *frontend.Var) {
		if !slices.Contains(changed, v) {
			changed = append(changed, v)
		}
	}
	s.Walk(func(inner *frontend.Stmt) {
		if inner.Kind == frontend.Assign {
			add(inner.Target.Root())
		}
	})
	s.WalkExprs(func(e *frontend.Expr) {
		if e.Op != frontend.OpCall || !f.Has(e) {
			return
		}
		for i, param := range e.Func.Params {
			if param.Ref {
				add(e.Args[i].Root())
			}
		}
		for _, v := range f.traitsOf(e.Func).globals {
			add(v)
		}
	})
	return changed
}

// reads reports whether the value of e may depend on one of some variables.
func reads(e *frontend.Expr, variables []*frontend.Var) (found bool) {
	hasGlobal := slices.ContainsFunc(variables, func(v *frontend.Var) bool { return v.Global })
	hasRef := slices.ContainsFunc(variables, func(v *frontend.Var) bool { return v.Ref }) // which may stand for a global
	e.Walk(func(part *frontend.Expr) {
		switch part.Op {
		case frontend.OpVar:
			found = found || slices.Contains(variables, part.Var) || part.Var.Ref && hasGlobal || part.Var.Global && hasRef
		case frontend.OpCall:
			found = found || part.Func.ReadsGlobals() && (hasGlobal || hasRef)
		}
	})
	return found
}

func (f *flow) taint(v *frontend.Var) {
	isListed := func(e *frontend.Expr) bool { return e.Op == frontend.OpVar && e.Var == v }
	if !slices.ContainsFunc(f.public, isListed) {
		f.secret[v] = true
	}
}

func (f *flow) isSecret(e *frontend.Expr) bool {
	switch {
	case e == nil, e.Op != frontend.OpVar && slices.ContainsFunc(f.public, e.Same):
		return false
	case e.Op == frontend.OpVar:
		return f.secret[e.Var]
	case e.Op == frontend.OpInput, e.Op == frontend.OpCall && f.traitsOf(e.Func).returnsSecret && e.Func.ReadsGlobals():
		return true
	}
	return slices.ContainsFunc(e.Args, f.isSecret)
}

// spread taints what a statement assigns. under is the innermost branch around it that leaks, or nil.
func (f *flow) spread(fn *frontend.Func, s, under *frontend.Stmt, leaks func(*frontend.Stmt) bool) {
	if s == nil {
		return
	}
	for _, e := range append([]*frontend.Expr{s.Target, s.Value}, s.Args...) {
		e.Walk(f.spreadThroughCall)
	}
	switch s.Kind {
	case frontend.Declare:
		if f.isSecret(s.Value) {
			f.taint(s.Var)
		}
	case frontend.Assign:
		v := s.Target.Root()
		if f.isSecret(s.Value) || f.isSecret(s.Target) || under != nil && !holds(under.At, v.At) {
			f.taint(v)
		}
	case frontend.Return:
		f.traitsOf(fn).returnsSecret = f.traitsOf(fn).returnsSecret || f.isSecret(s.Value) || under != nil
	case frontend.If, frontend.Switch:
		if leaks(s) {
			under = s
		}
	}
	for _, part := range append([]*frontend.Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...) {
		f.spread(fn, part, under, leaks)
	}
}

func (f *flow) spreadThroughCall(e *frontend.Expr) {
	if e.Op != frontend.OpCall {
		return
	}
	for i, param := range e.Func.Params {
		if f.isSecret(e.Args[i]) {
			f.taint(param)
		}
		if param.Ref && f.secret[param] {
			f.taint(e.Args[i].Root())
		}
	}
}
