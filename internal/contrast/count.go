package contrast

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"darn/backend"
	"darn/internal/limit"
)

// Differ reports whether some hole has different values under two solutions, on a run that the interpreter has made.
// If not, same says that it is proved that none ever has.
func (s Sketch) Differ(a, b *backend.Solution) (differ, same bool) {
	t := s.twin(expressions(a), expressions(b), false)
	t.sample(func(s *script) bool {
		differ = len(t.play(s, after, t.sampler.supply).departures) > 0
		return !differ
	})
	if differ {
		return true, false
	}
	found, never := t.ask(question{side: after, about: func(p *probe) bool { return p.hole != noHole }, when: departs})
	return found != nil && len(t.play(found, after, t.sampler.plain).departures) > 0, never
}

// Count sets the numbers of situations and departures in a solution. It counts them all if states is not 0 and it can
// list a few times as many, and otherwise those of sample runs, whose inputs start alike for every solution.
func (s Sketch) Count(solution *backend.Solution, states int) {
	fillings := expressions(solution)
	t := s.twin(s.intended(fillings), fillings, true)
	for i := range t.values {
		t.values[i].situations = map[string]bool{}
	}
	listed := states > 0 && t.countListed(states)
	if !listed {
		t.countSampled()
	}
	for i, h := range s.Program.Holes {
		f := &solution.Fillings[i]
		f.Situations, f.Changed, f.Sampled = len(t.values[i].situations), 0, !listed
		for _, departs := range t.values[i].situations {
			if departs && h.Intended != nil {
				f.Changed++
			}
		}
	}
}

func (v *values) noteSituation(view []string) {
	if v.situations != nil {
		v.situations[strings.Join(view, "\n")] = view[beforeItem] != view[afterItem]
	}
}

// countSampled gives fillings that behave alike the same runs, however they are written. So each run has a seed of its own,
// and the runs are bounded by the statements that they pass. The interpreter's work, which grows with a filling's size,
// ends them only for a sketch that computes much in one statement.
func (t *twin) countSampled() {
	const (
		runs       = 8 * sampleRuns // for some hundreds of situations
		mostProbes = 10_000
		mostWork   = 40 * sampleWork
	)
	t.sampler = newSampler(t.Program) // the constants of the fillings would make the samples differ
	for run := uint64(0); run < runs && t.probed < mostProbes && t.work() < mostWork; run++ {
		t.sampler.random, t.sampler.drawn = rand.New(rand.NewPCG(1, run)), nil
		t.play(t.newScript(), after, t.sampler.supply)
	}
}

// countListed reports whether it got through.
func (t *twin) countListed(states int) bool {
	for _, p := range t.places {
		p.reached[after] = true // so that none is probed
	}
	e := t.enginesOf(after)
	stopped := limit.Attempt(t.Meter, func() { e.list(mostTicks + ticksPerOne*states) })
	if stopped != nil {
		return false
	}
	q, c := question{about: func(*probe) bool { return true }, when: departs}, e.code.NewCircuit(t.Meter)
	for i := range e.listed.Groups {
		g := &e.listed.Groups[i]
		// The copies of a hole share their situations, so these are told apart by names and values.
		key := fmt.Sprint(e.code.ViewBindings(g.Hole, g.View))
		t.values[e.active[g.Hole].hole].situations[key] = e.holdsOfGroup(q, c, g)
	}
	return true
}
