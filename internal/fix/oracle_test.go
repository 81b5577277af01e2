package fix_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

// holds decides a small program by brute force over all its runs on the reference interpreter.
func holds(p *frontend.Program) (verdict, decided bool) {
	const fuel, mostRuns, mostTuples = 100_000, 600, 100_000
	in := reference.New(p, fuel)
	runs, listed := in.All(reference.Environment{}, mostRuns)
	if !listed || slices.ContainsFunc(runs, func(r *reference.Run) bool { return r.Ending == reference.Cut }) {
		return false, false
	} else if slices.ContainsFunc(runs, (*reference.Run).Faulty) {
		return false, true
	}
	for _, spec := range p.Specs {
		tuples := 1
		for range spec.Prefix {
			tuples *= len(runs)
		}
		if tuples > mostTuples {
			return false, false
		} else if truth := in.Holds(spec, runs); truth != reference.True {
			return false, truth == reference.False
		}
	}
	return true, true
}

// untouchable returns the text of all that a fix must leave alone.
func untouchable(p *frontend.Program) (texts []string) {
	var called func(e *frontend.Expr)
	called = func(e *frontend.Expr) {
		if e.Func != nil {
			texts = append(texts, e.Func.At.Text())
			e.Func.Body.WalkExprs(called)
		}
	}
	for _, spec := range p.Specs {
		texts = append(texts, spec.At.Text())
		spec.Body.Walk(called)
	}
	visit := func(s *frontend.Stmt) {
		if s.Kind == frontend.Assert || s.Kind == frontend.Declare && strings.HasPrefix(s.At.Text(), "const ") {
			texts = append(texts, s.At.Text())
		} else if s.Value != nil && s.Value.Op == frontend.OpInput {
			s.Value.Walk(func(e *frontend.Expr) { texts = append(texts, e.At.Text()) })
		}
	}
	for _, s := range slices.Concat(p.Consts, p.Globals) {
		visit(s)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(visit)
	}
	p.Entry.Where.Walk(func(e *frontend.Expr) { texts = append(texts, e.At.Text()) })
	slices.Sort(texts)
	return slices.Compact(texts)
}

func TestFixesOfRandomProgramsAgainstBruteForce(t *testing.T) {
	const seedsPerFix, patience = 3, 2 * time.Second // one that takes longer is "unknown", which is never wrong
	counts := map[string]int{}
	for seed := range uint64(*fixture.Seeds / seedsPerFix) {
		text := randsketch.New(seed, randsketch.Options{}).Text
		p := parse(t, text)
		held, decided := holds(p)
		if !decided {
			continue
		}
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		r := darn.Fix(ctx, fixture.Sketch(text), darn.Options{})
		cancel()
		switch {
		case r.Status == darn.Error, strings.Contains(r.Reason, "defect in darn"):
			t.Errorf("seed %d:\n%s\n%s", seed, r.Report(false), text)
		case held && r.Status != darn.Unknown && r.Source != text:
			t.Errorf("seed %d: a program that holds is not returned as it was:\n%s\n%s", seed, r.Report(false), text)
		case held:
			counts["held"]++
		case r.Status == darn.Filled:
			patched := parse(t, r.Source)
			if verdict, decided := holds(patched); decided && !verdict {
				t.Errorf("seed %d: the fix does not hold:\n%s\n%s", seed, r.Report(false), text)
			} else if applied(t, text, r.Edits) != r.Source || !slices.Equal(untouchable(p), untouchable(patched)) {
				t.Errorf("seed %d: the fix changes what it may not:\n%s\n%s", seed, r.Report(false), text)
			}
			counts["fixed"]++
		default:
			counts[string(r.Status)]++
		}
	}
	if t.Log(counts); counts["fixed"] == 0 || counts["held"] == 0 {
		t.Errorf("too little was compared: %v", counts)
	}
}
