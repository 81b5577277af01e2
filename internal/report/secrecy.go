package report

import (
	"slices"

	"darn/frontend"
)

// IsOfSecrecy reports whether breaking a spec can be called a leak: it is about several runs, and asks only whether they
// agree. One that relates them in another way, as symmetry and monotonicity do, is not.
func IsOfSecrecy(spec *frontend.Spec) bool {
	return spec.Policy != "" || len(spec.Prefix) > 1 && !relatesRuns(spec.Body)
}

// IsAgreement reports whether e compares one term on two traces, as `x[A] == x[B]` and `x[A] != x[B]` do.
func IsAgreement(e *frontend.Expr) bool {
	if e.Op != frontend.OpEq && e.Op != frontend.OpNe && e.Op != frontend.OpIff || IsTemporal(e) {
		return false
	}
	left, right := TracesOf(e.Args[0]), TracesOf(e.Args[1])
	return len(left) == 1 && len(right) == 1 && left[0] != right[0] && e.Args[0].Same(e.Args[1])
}

// relatesRuns reports whether e has an atom that reads several traces, and is no agreement.
func relatesRuns(e *frontend.Expr) bool {
	joinsFormulas := e.Op == frontend.OpNot || e.Op == frontend.OpAnd || e.Op == frontend.OpOr || e.Op == frontend.OpImplies
	if joinsFormulas || IsTemporal(e) {
		return slices.ContainsFunc(e.Args, relatesRuns)
	}
	return len(TracesOf(e)) > 1 && !IsAgreement(e)
}

// TracesOf returns the traces that e reads, counted from 1.
func TracesOf(e *frontend.Expr) (traces []int) {
	e.Walk(func(part *frontend.Expr) {
		if part.Trace > 0 && !slices.Contains(traces, part.Trace) {
			traces = append(traces, part.Trace)
		}
	})
	return traces
}

// IsTemporal reports whether e holds a temporal operator.
func IsTemporal(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op.Temporal() })
	return found
}
