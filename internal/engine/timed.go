package engine

import (
	"errors"
	"slices"

	"darn/frontend"
	"darn/internal/engine/leaks"
	"darn/internal/limit"
	"darn/internal/timing"
	"darn/lower"
)

// decideTimed is decide for a program with constant_time. The engines see to the faults and the other specs. Of the policy,
// lower's tracking of dependence leaves some suspect sites, and most often none.
func (d Driver) decideTimed(p *frontend.Program, detail lower.Detail) *Verdict {
	v := d.selected(p)
	code := lower.Compile(d.Meter, p, detail)
	if v == nil && !slices.ContainsFunc(code.Timings, hasSuspects) {
		return d.askEngines(code)
	} else if v == nil {
		v = d.askEngines(lower.Compile(d.Meter, p, lower.Untimed))
	}
	if v.Failure != nil && detail != lower.Least {
		return d.askEngines(code) // for a failure with the detail that was asked for
	}
	for _, policy := range code.Timings {
		if v.Failure == nil && hasSuspects(policy) {
			d.Meter.Phase("comparing times")
			v = d.decidePolicy(code, policy, v)
		}
	}
	return v
}

func hasSuspects(t *lower.Timing) bool { return len(t.Suspects) > 0 }

// FormulasSuffice reports whether code that meets its formulas also meets every constant_time that it has.
func FormulasSuffice(code *lower.Code) bool {
	return !slices.ContainsFunc(code.Timings, func(t *lower.Timing) bool { return !t.Exact })
}

// hugeRounds is the number of rounds of all loops in one run above which its circuit takes seconds to build.
const hugeRounds = 100_000

// decidePolicy returns the verdict on all else if a policy holds, and otherwise one of its own.
func (d Driver) decidePolicy(code *lower.Code, policy *lower.Timing, others *Verdict) *Verdict {
	m, endless := d.Meter, Endless(code.Program)
	isLong := endless || d.longLoops || openEnded(m, code, modestForChecks)
	isHuge := !isLong && newTrial(m, code).isLong(hugeRounds, modestForChecks)

	unrolled := func() *Verdict {
		found, whole := findLeaks(m, code, policy, lower.Plan{Rounds: m.MaxUnroll})
		if found.Scripts == nil && whole {
			return others
		}
		return leakVerdict(m, code, policy, found)
	}
	shortRuns := func() *Verdict { return leakVerdict(m, code, policy, firstLeaks(m, code, policy, false)) }
	sampleRuns := func() *Verdict { return leakVerdict(m, code, policy, sampledLeaks(m, code, policy, isHuge)) }
	shadows := func() *Verdict { return d.compareShadows(code, policy) }

	ways, advice := []func() *Verdict{unrolled, shortRuns, sampleRuns, shadows}, "; if they always end, raise --max-unroll"
	switch {
	case endless:
		ways, advice = []func() *Verdict{shadows}, ""
	case isHuge:
		ways = []func() *Verdict{sampleRuns, unrolled, shadows}
	case isLong && unbounded(m, code):
		ways, advice = []func() *Verdict{shortRuns, shadows, sampleRuns}, ""
	case isLong:
		ways = []func() *Verdict{shortRuns, sampleRuns, shadows, unrolled}
	}
	for _, way := range ways {
		var v *Verdict
		var told *limit.Unfinished
		switch err := m.Do(func() { v = way() }); {
		case errors.As(err, &told):
			m.Abort(err)
		case err != nil:
			m.Abort(&limit.Unfinished{Cause: err, Progress: leaks.Possible(policy.Suspects)[0].Undecided()})
		case v != nil:
			return v
		}
	}
	m.Stop("%s, since the loops cannot be unrolled to their end%s", leaks.Possible(policy.Suspects)[0].Undecided(), advice)
	return nil
}

// compareShadows asks the engines about the policy's formula. It returns nil if they have no verdict, or none on the policy itself.
func (d Driver) compareShadows(code *lower.Code, policy *lower.Timing) (v *Verdict) {
	if limit.Attempt(d.Meter, func() { v = d.askEngines(code) }) != nil || v.Failure == nil && !policy.Exact {
		return nil
	}
	if v.Failure != nil {
		v.Failure.Leaks = firstLeaks(d.Meter, code, timingOf(code, v.Failure.Spec), true).Leaks
	}
	return v
}

func timingOf(code *lower.Code, spec int) *lower.Timing {
	return code.Timings[slices.IndexFunc(code.Timings, func(t *lower.Timing) bool { return t.Spec == spec })]
}

// leakVerdict returns nil if no leak was found.
func leakVerdict(m *lower.Meter, code *lower.Code, policy *lower.Timing, found leaks.Finding) *Verdict {
	if found.Scripts == nil {
		return nil
	}
	f := &Failure{Code: code, Spec: policy.Spec, Leaks: found.Leaks}
	for _, script := range found.Scripts {
		f.Stories = append(f.Stories, code.Narrate(m, &lower.Player{Script: script}, 0))
	}
	return &Verdict{Finding: Finding{Failure: f}, Code: code, Kind: Symbolic}
}

// IsOfTiming reports whether the spec that fails is constant_time.
func (f *Failure) IsOfTiming() bool {
	return f.Spec != Fault && timing.IsPolicy(f.Code.Program.Specs[f.Spec])
}

// noteParting keeps where the runs first differ, if that is known, and counts that site among those that surely leak.
func (f *Failure) noteParting(parting *timing.Parting) {
	if parting == nil {
		return
	}
	f.Parting = parting
	f.Leaks = slices.DeleteFunc(f.Leaks, func(l timing.Leak) bool { return l.Site == parting.Site })
	f.Leaks = append(f.Leaks, timing.Leak{Site: parting.Site})
	leaks.Sort(f.Leaks)
}
