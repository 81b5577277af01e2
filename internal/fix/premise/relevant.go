package premise

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/depend"
)

// A selection is the part of both programs that a twin runs. It is closed: all that it computes, it computes as the
// programs do, so that a fault or an endless loop in it is a real one.
type selection struct {
	all        bool
	statements map[place]bool
	// values has the steps and the returns of the entry whose expressions are needed too.
	values map[place]bool
}

// relevant returns what the terms and the steps depend on, on either side.
func (c *comparison) relevant() selection {
	chosen := selection{statements: map[place]bool{}, values: map[place]bool{}}
	var graphs [sides]*depend.Graph
	for i, v := range c.versions {
		graphs[i] = depend.Of(v.Program)
	}
	for known := -1; known < len(chosen.statements)+len(chosen.values); {
		known = len(chosen.statements) + len(chosen.values)
		for i, v := range c.versions {
			c.driver.Meter.Poll()
			chosen.take(v, graphs[i].Slice(chosen.targets(v)))
		}
	}
	return chosen
}

func (chosen selection) targets(v *version) depend.Targets {
	t := depend.Targets{Steps: true, Exprs: []*frontend.Expr{v.Entry.Where}}
	for _, term := range v.terms {
		read := sources(v.Program, term)
		t.Exprs, t.Vars = append(t.Exprs, read.Exprs...), append(t.Vars, read.Vars...)
	}
	for s, at := range v.places {
		if chosen.statements[at] && chosen.evaluates(v, s) {
			t.Stmts = append(t.Stmts, s)
		}
	}
	return t
}

// take adds the statements of a slice, and those around them.
func (chosen selection) take(v *version, slice depend.Slice) {
	var visit func(s *frontend.Stmt) bool
	visit = func(s *frontend.Stmt) bool {
		if s == nil || copiesParameter(s) {
			return false
		}
		needed := slice.Needs(s)
		for _, part := range parts(s) {
			needed = visit(part) || needed
		}
		if needed {
			chosen.statements[v.places[s]] = true
		}
		if slices.ContainsFunc(ownExprs(s), slice.Has) {
			chosen.values[v.places[s]] = true
		}
		return needed
	}
	for _, s := range v.Globals {
		visit(s)
	}
	for _, f := range v.Funcs {
		visit(f.Body)
	}
}

// runs reports whether a statement, which may be nil, is a part of the selection.
func (chosen selection) runs(v *version, s *frontend.Stmt) bool {
	if s == nil {
		return false
	}
	at, written := v.places[s]
	return chosen.all || !written || at.isToss() || chosen.statements[at]
}

// evaluates reports whether a statement that runs also evaluates its expressions.
func (chosen selection) evaluates(v *version, s *frontend.Stmt) bool {
	at := v.places[s]
	mayGoWithout := isStep(s) || s.Kind == frontend.Return && at.function == v.Entry.Name && !at.isToss()
	return chosen.all || !mayGoWithout || chosen.values[at]
}
