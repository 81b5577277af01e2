package engine

import (
	"cmp"
	"math"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/certificate/adviser"
	"darn/internal/engine/induct"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/internal/timing"
	"darn/lower"
)

// Certificate returns that of a program without holes: its loops unrolled if they are short, and otherwise a proof by
// induction. Where there is none, it aborts with the reason.
func (d Driver) Certificate(p *frontend.Program) string {
	const briefTicks = 1_000_000
	m := d.Meter
	d.Select(p)
	detail := lower.Least
	if timing.Required(p) {
		detail = lower.Untimed // the certificate has an argument of its own for that policy
	}
	code := lower.Compile(m, p, detail)
	unrolled := func() (string, error) { return certificate.Write(p, d.LoopBounds(p)) }
	unrolledWithin := func(ticks int) func() (string, error) {
		return func() (string, error) {
			var rounds func(loop *frontend.Stmt) int
			briefly(m, ticks, func() { rounds = d.LoopBounds(p) })
			return certificate.Write(p, rounds)
		}
	}
	induced := func() (string, error) { return d.certifyByInduction(code) }

	ways := []func() (string, error){unrolled}
	if Endless(p) || d.Only == Inductive || openEnded(m, code, modestForChecks) {
		ways = []func() (string, error){induced, unrolledWithin(briefTicks)}
	} else if statement.Any(p, statement.IsLoop) {
		ways = []func() (string, error){unrolledWithin(math.MaxInt), induced, unrolled}
	}
	var reason error
	for _, way := range ways {
		var text string
		var refusal error
		stopped := m.Do(func() { text, refusal = way() })
		if stopped == nil && refusal == nil {
			return text
		}
		if reason == nil || reason.Error() == "" {
			reason = cmp.Or(stopped, refusal)
		}
	}
	m.Abort(reason)
	return ""
}

func (d Driver) certifyByInduction(code *lower.Code) (string, error) {
	p := code.Program
	found := inductive{&induction{}, induct.Thorough}.Check(d.Meter, code)
	if found.Failure != nil {
		return "", p.Entry.At.Errorf("the sketch is violated, and where loops cannot be unrolled only a proof can be certified")
	}
	proof := found.Induction()
	for i, spec := range p.Specs {
		if !timing.IsPolicy(spec) && (proof.Specs[i].Nodes == nil || len(spec.Prefix) == 0) {
			return "", spec.At.Errorf("where loops cannot be unrolled, only a spec that starts with `forall` can be certified")
		}
	}
	return certificate.WriteInduction(proof, adviser.New(d.Meter, code))
}

// CertificateOfRewrite returns the certificate of a program that was rewritten to meet constant_time, with further queries
// which say that it does the same as before. Both have no holes. Where there is none, it aborts with the reason.
func (d Driver) CertificateOfRewrite(before, after *frontend.Program) string {
	m := d.Meter
	d.Select(after)
	code := lower.Compile(m, after, lower.Untimed)
	unroll := func(p *frontend.Program) certificate.Unrolled {
		return certificate.Unrolled{Program: p, Rounds: d.LoopBounds(p)}
	}
	if Endless(after) || unbounded(m, code) {
		m.Abort(before.Entry.At.Errorf("that a rewritten sketch does the same can be certified only if its loops can be unrolled"))
	}
	text, err := certificate.WriteRewrite(unroll(before), unroll(after), adviser.New(m, code))
	limit.Must(m, err)
	return text
}
