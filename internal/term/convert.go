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
	if u == nil || u.depth <= 0 || !e.Type.Scalar() {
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
	if e.Varies() {
		return v.byText[e.String()]
	} else if e.Op == frontend.OpLit {
		return v.literal(e)
	}
	if v.mayBeInView(e) {
		if t := v.byText[e.String()]; t != nil && (t.Type.Mixes(e.Type) || t.length != nil && t.written.Var == e.Var) {
			return t
		}
	}
	selects := e.Op == frontend.OpIndex || e.Op == frontend.OpField
	computes := isTermOperator(e.Op) && e.Type.Scalar()
	if !selects && !computes {
		return nil
	}
	args := make([]*Term, len(e.Args))
	for i, arg := range e.Args {
		args[i] = v.convert(arg, unfold)
		if args[i] == nil || args[i].length != nil && !selects {
			return nil
		}
	}
	switch e.Op {
	case frontend.OpCast:
		return Cast(e.Type, args[0])
	case frontend.OpField:
		return Field(args[0], int(e.Value))
	}
	t := Apply(e.Op, args...)
	if e.Op == frontend.OpAdd && e.Type.Kind == frontend.String {
		t.code = v.code
	}
	return t
}

// literal keeps the author's spelling, but for the length of an array that the hole cannot name.
func (v *Vocabulary) literal(e *frontend.Expr) *Term {
	t := &Term{Op: frontend.OpLit, Type: asComputed(e.Type), Value: e.Value, Size: 1, written: e}
	isThisLength := func(length *frontend.Expr) bool { return length.Same(e) && length.Value == e.Value }
	if e.Type.Kind == frontend.String {
		t.Value = v.code.Intern(e.Text)
	} else if e.IsLength() && !slices.ContainsFunc(v.Hole.Lengths, isThisLength) {
		t.written = v.code.Literal(e.Type, e.Value)
	}
	return t
}

// mayBeInView spares most expressions from being printed to look them up.
func (v *Vocabulary) mayBeInView(e *frontend.Expr) bool {
	switch e.Op {
	case frontend.OpVar, frontend.OpIndex, frontend.OpField, frontend.OpCall:
		return true
	}
	return slices.ContainsFunc(v.Hole.View, func(item *frontend.Expr) bool { return item.Op == e.Op })
}
