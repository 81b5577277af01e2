package plant

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A site is an expression that a plant may replace.
type site struct {
	expr    *frontend.Expr
	scope   []*frontend.Var // the variables that it could read
	secrets []*frontend.Var // those of them that are secret inputs
	operand bool            // it stands beside an operator, so what replaces it may need parentheses
}

// sitesOf lists the expressions that a fix may replace, except for those that span lines.
func sitesOf(p *frontend.Program) []site {
	f := &siteFinder{secrets: secretsOf(p)}
	for _, s := range p.Globals {
		f.statement(s)
	}
	globals, done := len(f.scope), protectedFuncs(p)
	for _, function := range p.Funcs {
		if !done[function.Name] {
			done[function.Name] = true // its other instances have the same text
			f.scope = append(f.scope[:globals], function.Params...)
			f.statement(function.Body)
		}
	}
	return f.sites
}

// protectedFuncs returns the names of the functions that a spec, an assert or a where calls, directly or not.
func protectedFuncs(p *frontend.Program) map[string]bool {
	protected := map[string]bool{}
	var protect func(*frontend.Expr)
	protect = func(e *frontend.Expr) {
		if e.Op == frontend.OpCall && !protected[e.Func.Name] {
			protected[e.Func.Name] = true
			e.Func.Body.WalkExprs(protect)
		}
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(protect)
	}
	for _, function := range p.Funcs {
		function.Where.Walk(protect)
		function.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Assert {
				s.Value.Walk(protect)
			}
		})
	}
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput {
			e.Walk(protect)
		}
	})
	return protected
}

type siteFinder struct {
	secrets map[*frontend.Var]bool
	scope   []*frontend.Var
	sites   []site
}

func (f *siteFinder) statement(s *frontend.Stmt) {
	if s == nil {
		return
	}
	outer := len(f.scope)
	switch s.Kind {
	case frontend.Assert:
	case frontend.Declare:
		if s.Var.CopyOf == nil { // a parameter's copy is not in the text
			f.expr(s.Value, false)
			f.scope = append(f.scope, s.Var)
		}
		return
	case frontend.Assign:
		f.indices(s.Target)
		if !isIncrement(s) {
			f.expr(s.Value, false)
		}
	case frontend.Call:
		f.parts(s.Value)
	case frontend.Case: // its labels are no expressions
		f.statement(s.Then)
	default:
		if s.Init != nil {
			f.statements(s.Init.Body...) // what it declares lasts for the whole loop
		}
		for _, e := range append([]*frontend.Expr{s.Value}, s.Args...) {
			f.expr(e, false)
		}
		f.statements(s.Post, s.Then, s.Else)
		f.statements(s.Body...)
	}
	f.scope = f.scope[:outer]
}

func (f *siteFinder) statements(list ...*frontend.Stmt) {
	for _, s := range list {
		f.statement(s)
	}
}

// isIncrement reports whether an assignment is written with ++ or --, so that its value is not in the text.
func isIncrement(s *frontend.Stmt) bool {
	text := strings.TrimRight(s.At.Text(), "; \t\r\n")
	return slices.ContainsFunc([]string{"++", "--"}, func(op string) bool {
		return strings.HasPrefix(text, op) || strings.HasSuffix(text, op)
	})
}

func (f *siteFinder) expr(e *frontend.Expr, operand bool) {
	if e == nil || e.Op == frontend.OpInput {
		return
	}
	if !strings.ContainsAny(e.At.Text(), "\r\n\t") {
		s := site{expr: e, scope: slices.Clone(f.scope), operand: operand}
		for _, v := range f.scope {
			if f.secrets[v] {
				s.secrets = append(s.secrets, v)
			}
		}
		f.sites = append(f.sites, s)
	}
	f.parts(e)
}

func (f *siteFinder) parts(e *frontend.Expr) {
	for i, arg := range e.Args {
		switch {
		case e.Op == frontend.OpCall && e.Func.Params[i].Ref:
			f.indices(arg)
		case e.Op == frontend.OpIndex:
			f.expr(arg, i == 0)
		default:
			f.expr(arg, !listsArguments(e))
		}
	}
}

// indices finds the sites in a place that is written to.
func (f *siteFinder) indices(place *frontend.Expr) {
	for ; len(place.Args) > 0; place = place.Args[0] {
		if place.Op == frontend.OpIndex {
			f.expr(place.Args[1], false)
		}
	}
}

// listsArguments reports whether e's arguments stand between brackets and commas.
func listsArguments(e *frontend.Expr) bool {
	switch e.Op {
	case frontend.OpCall, frontend.OpArray, frontend.OpRecord, frontend.OpMin, frontend.OpMax, frontend.OpAbs:
		return true
	}
	return false
}

// fit returns a text with an operator as it must be written at the site.
func (s site) fit(compound string) string {
	if s.operand {
		return "(" + compound + ")"
	}
	return compound
}

// lift returns a part of the site's expression as it must be written in place of the whole.
func (s site) lift(part *frontend.Expr) string {
	if s.operand {
		return asOperand(part)
	}
	return part.At.Text()
}

// asOperand returns e as it can be written beside any operator.
func asOperand(e *frontend.Expr) string {
	text := e.At.Text()
	selects := e.Op == frontend.OpIndex || e.Op == frontend.OpField
	// A literal may be a constant expression that the front end has folded.
	isWord := !strings.ContainsAny(text, " +-*/%<>=!&|^~?")
	if selects || listsArguments(e) || isWord || isParenthesized(text) {
		return text
	}
	return "(" + text + ")"
}

// isParenthesized reports whether a text is plainly inside one pair of parentheses.
func isParenthesized(text string) bool {
	return strings.HasPrefix(text, "(") && strings.Index(text, ")") == len(text)-1
}

// is reports whether e is a single value of some kind.
func is(e *frontend.Expr, kind frontend.Kind) bool { return e.Type.Scalar() && e.Type.Kind == kind }
