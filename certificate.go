package darn

import (
	"errors"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/lower"
	"darn/repair"
)

// certify puts the certificate of a program without holes into the result, if one was asked for, or else the reason
// why there is none. The verdict does not depend on it.
func (j *job) certify(p *frontend.Program) {
	if !j.Options.Certificate {
		return
	}
	var text string
	err := j.within(certificateShare, func() {
		j.meter.Phase("writing the certificate")
		var err error
		text, err = certificate.Write(p, j.loopBounds(p))
		j.must(err)
	})
	var placed *frontend.Error
	switch {
	case errors.As(err, &placed):
		j.withholdCertificate(placed)
	case err != nil:
		j.withholdCertificate(p.Entry.At.Errorf("%s", plainLimit(err)))
	default:
		j.Result.Certificate = text
	}
}

// certificateShare is the part of the time left that a certificate may take.
const certificateShare = 2

func (j *job) withholdCertificate(why *frontend.Error) {
	if j.Options.Certificate {
		j.NoCertificate = why.Message
		j.warn("warning", why.At.Errorf("no certificate is written: %s", why.Message))
	}
}

// loopBounds unrolls a program and its specs to learn how often each loop can go round. The certificate checks
// these bounds, so they need not be trusted.
func (j *job) loopBounds(p *frontend.Program) func(loop *frontend.Stmt) int {
	const roundsWithNoWayOut = 64 // such a loop can only be unreachable, or be left by a fault
	code := lower.Compile(j.meter, p, lower.Least)
	circuit := code.NewCircuit(j.meter)
	if !hasLoop(p) {
		return circuit.LoopBound
	}
	plan := lower.Plan{Rounds: j.meter.MaxUnroll, Possible: func(w lower.Word) bool {
		found, _ := repair.Satisfy(j.meter, circuit, w, 0)
		return found != nil
	}}
	if endless(p) {
		plan.Rounds = min(plan.Rounds, roundsWithNoWayOut)
	}
	runs := []*lower.Unrolled{circuit.Unroll(plan)}
	if run := runs[0]; run.Unfinished != lower.False && endless(p) {
		j.must(run.Endless.Errorf("a certificate covers only sketches that end, and this one has a loop with no way out"))
	} else if run.Unfinished != lower.False {
		j.must(run.Endless.Errorf("a certificate covers only sketches that end, and this loop may go round more than %d times; "+
			"if it always ends, raise --max-unroll", plan.Rounds))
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

func hasLoop(p *frontend.Program) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || s.Kind == frontend.Loop })
	}
	return found
}

func callsFunction(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op == frontend.OpCall })
	return found
}
