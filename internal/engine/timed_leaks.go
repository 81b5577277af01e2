package engine

import (
	"slices"

	"darn/internal/engine/leaks"
	"darn/internal/limit"
	"darn/internal/solver/wide"
	"darn/internal/timing"
	"darn/lower"
)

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
// name leaks but prove none, since the runs may go on to disagree on the public list. A site that it does not see to leak
// may do so later.
func firstLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing, beginnings bool) (found leaks.Finding) {
	const steps = 4
	possible := possibleLeaks(m, code, policy)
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
		if stopped != nil || found.Scripts != nil && len(unnamed(possible, found.Leaks)) == 0 {
			break
		}
	}
	return withPossible(found, possible)
}

// sampledLeaks looks at sample runs. If those leak and the loops can be unrolled, it tries for the whole list with little work.
func sampledLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing, unrollable bool) leaks.Finding {
	found := leaks.Sample(m, code, policy)
	if found.Scripts == nil {
		return found
	}
	found = withPossible(found, possibleLeaks(m, code, policy))
	if !unrollable {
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

// possibleLeaks returns the sites that read a secret, or what a secret branch has set.
func possibleLeaks(m *lower.Meter, code *lower.Code, policy *lower.Timing) []timing.Leak {
	sites := policy.Suspects
	limit.Extra(m, func() { limit.Ticks(m, namingTicks, func() { sites = code.Downstream(m, policy) }) })
	return leaks.Possible(sites)
}

// withPossible completes a finding that has not seen all runs.
func withPossible(found leaks.Finding, possible []timing.Leak) leaks.Finding {
	found.Leaks = append(found.Leaks, unnamed(possible, found.Leaks)...)
	leaks.Sort(found.Leaks)
	return found
}

// unnamed returns the possible leaks that are not among some others.
func unnamed(possible, named []timing.Leak) []timing.Leak {
	return slices.DeleteFunc(slices.Clone(possible), func(p timing.Leak) bool {
		return slices.ContainsFunc(named, func(l timing.Leak) bool { return l.Site == p.Site })
	})
}
