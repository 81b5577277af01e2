package synth

import (
	"slices"

	"darn/frontend"
)

// A wide counter can be held just below the value at which a service first answers. That departs in few sample runs,
// since those are short, and meets a spec by doing away with the service. So while the search is lively, it leaves out
// the integers that nothing ties to the hole or to what can go wrong.

// readsStrayCounter reports whether a candidate has such an integer in the place of an intended expression.
func (s *Search) readsStrayCounter(c candidate) (strays bool) {
	if !s.Wide {
		return false
	}
	if s.concerned == nil {
		s.concerned = concernedVariables(s.code.Program)
	}
	for _, h := range s.holes {
		if t := c.terms[h.place]; h.Hole.Intended != nil {
			h.Filling(t).Walk(func(e *frontend.Expr) {
				strays = strays || e.Type.Kind == frontend.Int && e.Root() != nil && !s.concerned[e.Root()]
			})
		}
	}
	return strays
}

// concernedVariables returns those that a spec, an assert, an index, a divisor, a loop's test or an intended expression
// reads, the inputs, and those that any of these is declared from.
func concernedVariables(p *frontend.Program) map[*frontend.Var]bool {
	concerned := map[*frontend.Var]bool{}
	note := func(e *frontend.Expr) {
		e.Walk(func(part *frontend.Expr) {
			if part.Op == frontend.OpVar {
				concerned[part.Var] = true
			}
		})
	}
	for _, spec := range p.Specs {
		note(spec.Body)
	}
	p.WalkExprs(func(e *frontend.Expr) {
		switch e.Op {
		case frontend.OpHole:
			note(e)
		case frontend.OpIndex, frontend.OpDiv, frontend.OpRem:
			note(e.Args[1])
		}
	})
	var declarations []*frontend.Stmt
	for _, f := range p.Funcs {
		for _, param := range f.Params {
			concerned[param] = true
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Assert || s.Kind == frontend.Loop {
				note(s.Value)
			} else if s.Kind == frontend.Declare && s.Value != nil {
				declarations = append(declarations, s)
			}
		})
	}
	for _, s := range slices.Backward(declarations) {
		if concerned[s.Var] {
			note(s.Value)
		}
		concerned[s.Var] = concerned[s.Var] || s.Value.Op == frontend.OpInput
	}
	return concerned
}
