package safety

import (
	"darn/frontend"
	"darn/lower"
)

// atoms compiles the conditions of a spec on the current states of its machines.
//
// As in a listing, the largest parts that lie on one trace must have a value in every state. An atom that computes with
// several traces must not overflow, and is false where it fails otherwise.
type atoms struct {
	*scope
	machines []*machine
	failures []*failure // those that are errors
	traces   map[*frontend.Expr]int
}

// What traceOf returns if there is not just one trace.
const (
	noTrace       = 0
	severalTraces = -1
)

func newAtoms(b builder, machines []*machine) *atoms {
	a := &atoms{machines: machines, traces: map[*frontend.Expr]int{}}
	a.scope = &scope{builder: b, elsewhere: a.homeOf, escape: func(f *failure) { a.failures = append(a.failures, f) }}
	return a
}

// traceOf returns the trace that e reads, counted from 1.
func (a *atoms) traceOf(e *frontend.Expr) int {
	trace, known := a.traces[e]
	if known {
		return trace
	}
	trace = e.Trace
	for _, arg := range e.Args {
		if other := a.traceOf(arg); trace == noTrace {
			trace = other
		} else if other != noTrace && other != trace {
			trace = severalTraces
		}
	}
	a.traces[e] = trace
	return trace
}

func (a *atoms) homeOf(e *frontend.Expr) *scope {
	if trace := a.traceOf(e); trace > 0 && (!e.Set || e.Op == frontend.OpCall) {
		return a.machines[trace-1].current
	}
	return nil
}

// truth compiles a condition without temporal operators.
func (a *atoms) truth(e *frontend.Expr) lower.Word {
	if a.homeOf(e) != nil {
		return a.value(e).number
	}
	switch e.Op {
	case frontend.OpNot:
		return a.Not(a.truth(e.Args[0]))
	case frontend.OpNe, frontend.OpXor:
		equal := *e
		equal.Op = frontend.OpEq
		return a.Not(a.truth(&equal))
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies, frontend.OpIff, frontend.OpEq:
		if e.Args[1].Type == frontend.BoolType {
			result, _ := a.Apply(e.Op, a.truth(e.Args[0]), a.truth(e.Args[1]))
			return result
		}
	}
	x := a.value(e)
	if x.failure != nil {
		a.escape(a.failIf(x.failure.overflow, x.failure))
	}
	return a.isTrue(x)
}

// onMachine compiles a condition of a model's own, such as one of fairness.
func (a *atoms) onMachine(k *machine, e *frontend.Expr) lower.Word {
	x := k.current.value(e)
	a.escape(x.failure)
	return x.number
}
