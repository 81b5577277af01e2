package engine

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/engine/induct"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// Certificate returns that of a program without holes: its loops unrolled if they can be, and otherwise a proof by
// induction. Where there is none, it aborts with the reason.
func (d Driver) Certificate(p *frontend.Program) string {
	m := d.Meter
	code := lower.Compile(m, p, lower.Least)
	ways := []func(code *lower.Code, lastResort bool) (string, error){d.unrolledCertificate, d.inductiveCertificate}
	if Endless(p) || d.Only == Inductive || openEnded(m, code, modestForChecks) {
		slices.Reverse(ways)
	}
	var first error
	for _, way := range ways {
		var text string
		var refusal error
		stopped := m.Do(func() { text, refusal = way(code, first != nil) })
		if stopped == nil && refusal == nil {
			return text
		}
		if first = cmp.Or(first, stopped, refusal); m.Context.Err() != nil || !hasStatement(p, isLoop) {
			break
		}
	}
	m.Abort(first)
	return ""
}

func (d Driver) unrolledCertificate(code *lower.Code, lastResort bool) (string, error) {
	const ticks = 1_000_000
	var rounds func(loop *frontend.Stmt) int
	if lastResort {
		briefly(d.Meter, ticks, func() { rounds = d.LoopBounds(code.Program) })
	} else {
		rounds = d.LoopBounds(code.Program)
	}
	return certificate.Write(code.Program, rounds)
}

func (d Driver) inductiveCertificate(code *lower.Code, _ bool) (string, error) {
	p := code.Program
	found := inductive{&induction{}, induct.Thorough}.Check(d.Meter, code)
	if found.Failure != nil {
		return "", p.Entry.At.Errorf("the sketch is violated, and where loops cannot be unrolled only a proof can be certified")
	}
	proof := found.Induction()
	for i, spec := range p.Specs {
		if proof.Specs[i].Nodes == nil || len(spec.Prefix) == 0 {
			return "", spec.At.Errorf("where loops cannot be unrolled, only a spec that starts with `forall` can be certified")
		}
	}
	return certificate.WriteInduction(proof)
}

// LoopBounds unrolls a program without holes, and its specs, to learn how often each loop can go round. That is for a
// certificate, which checks the bounds, so they need not be trusted. Where there is none, it aborts with a
// *frontend.Error.
func (d Driver) LoopBounds(p *frontend.Program) func(loop *frontend.Stmt) int {
	const roundsWithNoWayOut = 64 // such a loop can only be unreachable, or be left by a fault
	m := d.Meter
	code := lower.Compile(m, p, lower.Least)
	circuit := code.NewCircuit(m)
	if !hasStatement(p, func(s *frontend.Stmt) bool { return s.Kind == frontend.Loop }) {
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
