package term

import (
	"slices"

	"darn/frontend"
)

// An unfolding replaces variables by what they were declared as, up to a depth.
type unfolding struct {
	definitions map[*frontend.Var]*frontend.Expr
	depth       int
}

// definition returns what stands in for e, or nil.
func (u *unfolding) definition(e *frontend.Expr) *frontend.Expr {
	if u == nil || u.depth <= 0 || e.Type.Len > 0 {
		return nil
	}
	return u.definitions[e.Var]
}

// convert returns e as a term, or nil if it reads more than the view. Names count, not declarations, so
// a spec's `x[A]` becomes the view's x.
func (v *Vocabulary) convert(e *frontend.Expr, unfold *unfolding) *Term {
	if definition := unfold.definition(e); definition != nil {
		t := v.convert(definition, &unfolding{unfold.definitions, unfold.depth - 1})
		if t != nil && t.Op != frontend.OpLit {
			return t
		}
	}
	if e.Op == frontend.OpLit {
		t := Constant(e.Type, e.Value)
		t.written = e
		if e.Type.Kind == frontend.String {
			t.Value = v.code.Intern(e.Text)
		}
		return t
	}
	if v.mayBeInView(e) {
		if t := v.byText[e.String()]; t != nil && t.Type.Mixes(e.Type) {
			return t
		}
	}
	if !isTermOperator(e.Op) || e.Type.Len > 0 {
		return nil
	}
	args := make([]*Term, len(e.Args))
	for i, arg := range e.Args {
		args[i] = v.convert(arg, unfold)
		if args[i] == nil {
			return nil
		}
	}
	if e.Op == frontend.OpCast {
		return Cast(e.Type, args[0])
	}
	t := Apply(e.Op, args...)
	if e.Op == frontend.OpAdd && e.Type.Kind == frontend.String {
		t.code = v.code
	}
	return t
}

// mayBeInView spares most expressions from being printed to look them up.
func (v *Vocabulary) mayBeInView(e *frontend.Expr) bool {
	switch e.Op {
	case frontend.OpVar, frontend.OpIndex, frontend.OpCall:
		return true
	}
	return slices.ContainsFunc(v.Hole.View, func(item *frontend.Expr) bool { return item.Op == e.Op })
}
