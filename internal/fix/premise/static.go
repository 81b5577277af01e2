package premise

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/fix/depend"
	"darn/lower"
)

// An influence says what the changed expressions can bear on, in the program of one side.
type influence struct {
	program *frontend.Program
	graph   *depend.Graph
	changed []*frontend.Expr
}

func (in influence) reaches(t depend.Targets) bool {
	return slices.ContainsFunc(in.changed, in.graph.Slice(t).Has)
}

// unsettled returns the terms that slices do not show to be kept.
func (p *patch) unsettled(terms []*frontend.Expr) (open []*frontend.Expr) {
	if len(terms) == 0 || !p.located {
		return terms
	}
	influences := []influence{{p.given, p.graph(), p.changed}}
	// What new text reads is of no account where its value is of none. Only its effects need a slice of their own.
	if p.mayBringEffects() {
		patched := p.program()
		changed, located := locate(patched, p.newSpans)
		if !located {
			return terms
		}
		influences = append(influences, influence{patched, depend.Of(patched), changed})
	}
	for _, term := range terms {
		if slices.ContainsFunc(influences, func(in influence) bool { return !p.spares(in, term) }) {
			open = append(open, term)
		}
	}
	return open
}

func (p *patch) mayBringEffects() bool {
	return slices.ContainsFunc(p.given.Funcs, func(f *frontend.Func) bool {
		return !f.Pure() && slices.ContainsFunc(p.changes, func(c Change) bool { return strings.Contains(c.Text, f.Name) })
	})
}

// spares reports whether the changes leave a term alone, as far as one side's program tells.
func (p *patch) spares(in influence, term *frontend.Expr) bool {
	if in.program != p.given {
		term = p.counterpart(term, in.program)
	}
	switch {
	case in.reaches(sources(in.program, term)):
		return false
	case isFixed(in.program, term), !in.reaches(depend.Targets{Steps: true}):
		return true
	}
	return awaitsEnd(in.program, term) && (!in.reaches(depend.Targets{Ends: true}) || p.ends())
}

// sources returns what a term reads, apart from whether the run has ended.
func sources(p *frontend.Program, term *frontend.Expr) (t depend.Targets) {
	term.Walk(func(e *frontend.Expr) {
		if e.Op == frontend.OpCall {
			t.Exprs = append(t.Exprs, e)
		} else if e.Op == frontend.OpVar && e.Var != p.Halted {
			t.Vars = append(t.Vars, e.Var)
		}
	})
	return t
}

// isFixed reports whether a term has one value at all steps of a run.
func isFixed(p *frontend.Program, term *frontend.Expr) bool {
	fixed := true
	term.Walk(func(e *frontend.Expr) {
		varies := e.Op == frontend.OpVar && !slices.Contains(p.Entry.Params, e.Var)
		fixed = fixed && !varies && (e.Op != frontend.OpCall || !e.Func.ReadsGlobals())
	})
	return fixed
}

// awaitsEnd reports whether a term is false at every step but the last.
func awaitsEnd(p *frontend.Program, term *frontend.Expr) bool {
	if term.Op != frontend.OpAnd {
		return term.Op == frontend.OpVar && term.Var == p.Halted
	}
	left, right := term.Args[0], term.Args[1]
	return awaitsEnd(p, left) || !lower.MayFault(left) && awaitsEnd(p, right)
}
