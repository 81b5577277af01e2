package engine

import (
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/internal/timing"
	"darn/lower"
	"darn/repair"
)

// LoopBounds unrolls a program without holes, and its specs, to learn how often each loop can go round. That is for a
// certificate, which checks the bounds, so they need not be trusted. Where there is none, it aborts with a
// *frontend.Error.
func (d Driver) LoopBounds(p *frontend.Program) func(loop *frontend.Stmt) int {
	const roundsWithNoWayOut = 64 // such a loop can only be unreachable, or be left by a fault
	m := d.Meter
	p = withPremisesAlone(p)
	code := lower.Compile(m, p, lower.Least)
	circuit := code.NewCircuit(m)
	if !statement.Any(p, statement.IsLoop) {
		return circuit.LoopBound
	}
	plan := lower.Plan{Rounds: m.MaxUnroll, Possible: func(w lower.Word) bool {
		found, _ := repair.Satisfy(m, circuit, w, 0)
		return found != nil
	}}
	endless := Endless(p)
	if endless {
		plan.Rounds = min(plan.Rounds, roundsWithNoWayOut)
	}
	runs := []*lower.Unrolled{circuit.Unroll(plan)}
	if run := runs[0]; run.Unfinished != lower.False && endless {
		m.Abort(run.Endless.Errorf("this loop has no way out, so it cannot be unrolled"))
	} else if run.Unfinished != lower.False {
		m.Abort(run.Endless.Errorf("this loop may go round more than %d times; if it always ends, raise --max-unroll", plan.Rounds))
	}
	for i, f := range code.Formulas {
		if !callsFunction(p.Specs[i].Body) {
			continue
		}
		for len(runs) < len(f.Prefix) {
			runs = append(runs, circuit.Unroll(plan))
		}
		circuit.Holds(f.Body, runs, plan) // for the loops in atoms that mix traces
	}
	return circuit.LoopBound
}

// withPremisesAlone puts its premise in the place of each constant_time, since that has all the loops of the spec.
func withPremisesAlone(p *frontend.Program) *frontend.Program {
	plain := *p
	plain.Specs = slices.Clone(p.Specs)
	for i, spec := range p.Specs {
		if timing.IsPolicy(spec) {
			plain.Specs[i] = &frontend.Spec{At: spec.At, Prefix: spec.Prefix, Body: spec.Body.Args[0]}
		}
	}
	return &plain
}

func callsFunction(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op == frontend.OpCall })
	return found
}

// LongestString returns the length in bytes of the longest string that a run of a program without holes can build.
// If it finds no bound, it says why.
func (d Driver) LongestString(p frontend.Program) (int, *lower.Limit) {
	p.Specs = nil
	code := lower.Compile(d.Meter, &p, lower.AllStrings)
	var stopped *lower.Limit
	if p.JoinsStrings() {
		stopped = limit.Attempt(d.Meter, func() { d.CheckCode(code) })
	}
	return code.LongestString(), stopped
}
