package warn

import (
	"slices"

	"darn/frontend"
)

// spelledOut recognizes noninterference in a formula over two traces: premises under which it claims
// nothing but that the traces agree on some expressions. Premises of any other form are passed over, since
// they can only make the claim easier.
func spelledOut(t *timeline, spec *frontend.Spec) (public, observed []*frontend.Expr) {
	if len(spec.Prefix) != 2 || spec.Prefix[0].Exists || spec.Prefix[1].Exists {
		return nil, nil
	}
	var now []*frontend.Expr // agreed on at the current step alone
	advance := func() {
		public = append(public, slices.DeleteFunc(now, t.changes)...)
		now = nil
	}
	e := spec.Body
	for e.Op == frontend.OpImplies || e.Op == frontend.OpGlobally {
		if e.Op == frontend.OpGlobally {
			advance()
		} else {
			premises := agreementsIn(t.numbers, e.Args[0])
			public, now = append(public, premises.always...), append(now, premises.now...)
		}
		e = e.Args[len(e.Args)-1]
	}
	claims := agreementsIn(t.numbers, e)
	if claims.more {
		return nil, nil
	}
	if len(claims.always) > 0 {
		advance()
	}
	return append(public, now...), append(claims.always, claims.now...)
}

// changes reports whether e may have another value after the first step.
func (t *timeline) changes(e *frontend.Expr) bool {
	switch {
	case e.Root() != nil:
		return e.Var == t.program.Printed || t.settles(e.Root(), t.pathOf(e)) > 0 || slices.ContainsFunc(indices(e), t.changes)
	case e.Op == frontend.OpCall && e.Func.ReadsGlobals():
		return true
	}
	return slices.ContainsFunc(e.Args, t.changes)
}

// agreements lists the expressions on which a conjunction says that two traces agree.
type agreements struct {
	now, always []*frontend.Expr
	more        bool // it says other things too
}

func agreementsIn(n *numbering, formula *frontend.Expr) (found agreements) {
	var visit func(e *frontend.Expr, list *[]*frontend.Expr)
	visit = func(e *frontend.Expr, list *[]*frontend.Expr) {
		switch {
		case e.Op == frontend.OpAnd:
			visit(e.Args[0], list)
			visit(e.Args[1], list)
		case e.Op == frontend.OpGlobally:
			visit(e.Args[0], &found.always)
		case isAgreement(n, e):
			*list = append(*list, e.Args[0])
		default:
			found.more = true
		}
	}
	visit(formula, &found.now)
	return found
}

// isAgreement reports whether e has the form x[A] == x[B].
func isAgreement(n *numbering, e *frontend.Expr) bool {
	if e.Op != frontend.OpEq && e.Op != frontend.OpIff || n.of(e.Args[0]) != n.of(e.Args[1]) {
		return false
	}
	temporal := false
	e.Walk(func(part *frontend.Expr) { temporal = temporal || part.Op.Temporal() })
	return !temporal && len(tracesOf(e.Args[0])) == 1 && len(tracesOf(e.Args[1])) == 1 && len(tracesOf(e)) == 2
}
