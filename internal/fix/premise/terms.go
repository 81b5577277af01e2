package premise

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// Terms returns what the specs of a program assume: the lists of its policies that are public or secret, and the
// largest parts of the premises of implications that read one trace and have no temporal operator. No two are written
// alike, and each is a part of p.Specs.
func Terms(p *frontend.Program) (terms []*frontend.Expr) {
	add := func(e *frontend.Expr) {
		if !slices.ContainsFunc(terms, e.Same) {
			terms = append(terms, e)
		}
	}
	for _, spec := range p.Specs {
		for _, e := range spec.Given {
			add(e)
		}
		splitPremises(spec, add, func(*frontend.Expr) {})
	}
	return terms
}

// splitPremises visits the terms in the premises of a spec, and the joints: all that is in a premise and in no term.
func splitPremises(spec *frontend.Spec, term, joint func(*frontend.Expr)) {
	if spec.Policy != "" {
		return
	}
	var split func(e *frontend.Expr)
	split = func(e *frontend.Expr) {
		if isTerm(e) {
			term(e)
			return
		}
		joint(e)
		for _, arg := range e.Args {
			split(arg)
		}
	}
	spec.Body.Walk(func(e *frontend.Expr) {
		if e.Op == frontend.OpImplies {
			split(e.Args[0])
		}
	})
}

func isTerm(e *frontend.Expr) bool {
	var traces uint64
	temporal := false
	e.Walk(func(part *frontend.Expr) {
		temporal = temporal || part.Op.Temporal()
		if part.Trace > 0 {
			traces |= 1 << part.Trace
		}
	})
	return !temporal && bits.OnesCount64(traces) == 1
}

func joints(p *frontend.Program) (list []*frontend.Expr) {
	for _, spec := range p.Specs {
		splitPremises(spec, func(*frontend.Expr) {}, func(e *frontend.Expr) { list = append(list, e) })
	}
	return list
}

// requireSameJoints gives up if a premise may mean something else although its terms are kept, as `near(x[A], x[B])`
// does when the function is changed.
func (p *patch) requireSameJoints() {
	was := joints(p.given)
	for _, e := range was {
		if e.Op == frontend.OpCall && (!p.located || p.changesCallee(e.Func.Name)) {
			p.stop("it may change `" + e.Func.Name + "`, which a premise calls")
		}
	}
	same := func(a, b *frontend.Expr) bool {
		return a.Op == b.Op && a.Value == b.Value && a.Text == b.Text && a.Type.String() == b.Type.String()
	}
	if !p.located && !slices.EqualFunc(was, joints(p.program()), same) {
		p.stop("it changes a constant that a premise reads")
	}
}
