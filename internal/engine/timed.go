package engine

import (
	"errors"
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/engine/leaks"
	"darn/internal/limit"
	"darn/internal/solver/wide"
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
			m.Abort(&limit.Unfinished{Cause: err, Progress: suspectsOf(policy)[0].Undecided()})
		case v != nil:
			return v
		}
	}
	m.Stop("%s, since the loops cannot be unrolled to their end%s", suspectsOf(policy)[0].Undecided(), advice)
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

// findLeaks unrolls some code and looks for leaks in it. It reports whether it has seen all runs to their end.
func findLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing, plan lower.Plan) (found leaks.Finding, whole bool) {
	circuit := code.NewCircuit(m)
	plan.Observe = true
	plan.Possible = func(w lower.Word) bool { return wide.Satisfy(m, circuit, w) != nil }
	var run *lower.Unrolled
	if limit.Attempt(m, func() { run = circuit.Unroll(plan) }) != nil || run.Labels == nil {
		return found, false
	}
	return leaks.Find(m, circuit, run, policy), run.Unfinished == lower.False && plan.Steps == 0
}

// namingTicks is the work for an unrolling that the verdict can do without.
const namingTicks = 4_000_000

// firstLeaks looks at the runs whose loops end soon. With beginnings, it takes the first steps of all runs, which can
// name leaks but prove none, since the runs may go on to disagree on the public list. A suspect that it does not see to leak
// may do so later.
func firstLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing, beginnings bool) (found leaks.Finding) {
	const steps = 4
	for _, rounds := range []int{steps, 20, 70, 300} { // the larger ones let inner loops of the usual lengths end
		plan := lower.Plan{Rounds: min(rounds, m.MaxUnroll), Partial: true}
		if beginnings {
			plan.Steps = steps
		}
		var deeper leaks.Finding
		stopped := limit.Attempt(m, func() { briefly(m, namingTicks, func() { deeper, _ = findLeaks(m, code, policy, plan) }) })
		if len(deeper.Leaks) > len(found.Leaks) {
			found = deeper
		}
		if stopped != nil || found.Scripts != nil && len(unnamed(policy, found.Leaks)) == 0 {
			break
		}
	}
	return withSuspects(found, policy)
}

// sampledLeaks looks at sample runs. If those leak and the loops can be unrolled, it tries for the whole list with little work.
func sampledLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing, unrollable bool) leaks.Finding {
	found := withSuspects(leaks.Sample(m, code, policy), policy)
	if found.Scripts == nil || !unrollable {
		return found
	}
	limit.Extra(m, func() {
		briefly(m, namingTicks, func() {
			if all, whole := findLeaks(m, code, policy, lower.Plan{Rounds: m.MaxUnroll}); whole && all.Scripts != nil {
				found = all
			}
		})
	})
	return found
}

// withSuspects completes a finding that has not seen all runs.
func withSuspects(found leaks.Finding, policy *lower.Timing) leaks.Finding {
	found.Leaks = append(found.Leaks, unnamed(policy, found.Leaks)...)
	leaks.Sort(found.Leaks)
	return found
}

// unnamed returns the suspects that are not among some leaks.
func unnamed(policy *lower.Timing, named []timing.Leak) []timing.Leak {
	return slices.DeleteFunc(suspectsOf(policy), func(suspect timing.Leak) bool {
		return slices.ContainsFunc(named, func(l timing.Leak) bool { return l.Site == suspect.Site })
	})
}

func suspectsOf(policy *lower.Timing) (list []timing.Leak) {
	for site := range maps.Keys(policy.Suspects) {
		list = append(list, timing.Leak{Site: site, Unsure: true})
	}
	leaks.Sort(list)
	return list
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
