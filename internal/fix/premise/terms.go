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
		if spec.Policy != "" {
			for _, e := range spec.Given {
				add(e)
			}
			continue
		}
		spec.Body.Walk(func(e *frontend.Expr) {
			if e.Op == frontend.OpImplies {
				eachTerm(e.Args[0], add)
			}
		})
	}
	return terms
}

func eachTerm(premise *frontend.Expr, visit func(*frontend.Expr)) {
	var traces uint64
	temporal := false
	premise.Walk(func(e *frontend.Expr) {
		temporal = temporal || e.Op.Temporal()
		if e.Trace > 0 {
			traces |= 1 << e.Trace
		}
	})
	if !temporal && bits.OnesCount64(traces) == 1 {
		visit(premise)
		return
	}
	for _, arg := range premise.Args {
		eachTerm(arg, visit)
	}
}
