package mark

import (
	"slices"

	"darn/frontend"
)

// alikePrograms reports whether two programs without holes, whose tokens differ only in parentheses, do the same.
func alikePrograms(p, q *frontend.Program) bool {
	sameFunction := func(f, g *frontend.Func) bool {
		return f.Name == g.Name && alike(f.Where, g.Where) && alikeStatements(f.Body, g.Body)
	}
	sameSpec := func(s, t *frontend.Spec) bool {
		return s.Policy == t.Policy && len(s.Prefix) == len(t.Prefix) && alike(s.Body, t.Body)
	}
	return slices.EqualFunc(p.Consts, q.Consts, alikeStatements) && slices.EqualFunc(p.Globals, q.Globals, alikeStatements) &&
		slices.EqualFunc(p.Funcs, q.Funcs, sameFunction) && slices.EqualFunc(p.Specs, q.Specs, sameSpec)
}

func alikeStatements(s, t *frontend.Stmt) bool {
	if s == nil || t == nil {
		return s == t
	}
	expressions := func(s *frontend.Stmt) []*frontend.Expr { return append([]*frontend.Expr{s.Target, s.Value}, s.Args...) }
	parts := func(s *frontend.Stmt) []*frontend.Stmt {
		return append([]*frontend.Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...)
	}
	sameKind := s.Kind == t.Kind && s.Op == t.Op && s.BodyFirst == t.BodyFirst && s.Default == t.Default
	return sameKind && slices.EqualFunc(expressions(s), expressions(t), alike) && slices.EqualFunc(parts(s), parts(t), alikeStatements)
}

// alike reports whether two expressions in one scope are the same, but for how their literals are spelt and their chains
// are grouped. No name hides another, so names stand for variables.
func alike(a, b *frontend.Expr) bool {
	switch {
	case a == nil || b == nil:
		return a == b
	case joiner(a) != joiner(b):
		return false
	case joiner(a) != noChain:
		return slices.EqualFunc(links(a), links(b), alikeLinks)
	case a.Op != b.Op || a.Trace != b.Trace:
		return false
	case a.Op == frontend.OpLit && !a.Varies() && !b.Varies():
		return a.Value == b.Value && a.Text == b.Text && sameSort(a.Type, b.Type)
	case a.Op == frontend.OpCast || a.Op == frontend.OpRecord:
		return a.Type.String() == b.Type.String() && slices.EqualFunc(a.Args, b.Args, alike)
	}
	return a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, alike)
}

// sameSort reports whether literals of two types mean the same if they have the same value.
func sameSort(s, t frontend.Type) bool {
	if s.Kind == frontend.Int && t.Kind == frontend.Int {
		return s.Unsigned == t.Unsigned
	}
	return s.String() == t.String()
}

// A chain is a row of operands whose grouping changes neither its value nor the order in which they are evaluated, as in
// `a && b && c` and `a + b - c`. A link is one of those operands.
type link struct {
	*frontend.Expr
	subtracted bool
}

func alikeLinks(a, b link) bool { return a.subtracted == b.subtracted && alike(a.Expr, b.Expr) }

const noChain = frontend.OpLit

// joiner returns the operator of the chain that e is, or noChain.
func joiner(e *frontend.Expr) frontend.Op {
	switch e.Op {
	case frontend.OpSub:
		return frontend.OpAdd
	case frontend.OpAdd, frontend.OpMul, frontend.OpAnd, frontend.OpOr, frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		return e.Op
	}
	return noChain
}

// links returns those of a chain. What is subtracted is one link, whatever it is.
func links(chain *frontend.Expr) (list []link) {
	var add func(e *frontend.Expr)
	add = func(e *frontend.Expr) {
		switch {
		case joiner(e) != joiner(chain):
			list = append(list, link{Expr: e})
		case e.Op == frontend.OpSub:
			add(e.Args[0])
			list = append(list, link{Expr: e.Args[1], subtracted: true})
		default:
			add(e.Args[0])
			add(e.Args[1])
		}
	}
	add(chain)
	return list
}
