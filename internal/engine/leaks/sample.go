package leaks

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/draw"
	"darn/internal/timing"
	"darn/lower"
)

// Limits on sampling.
const (
	sampleWork   = 1_000_000_000 // in all, in the units of lower.Runner.Work
	sampleRounds = 4_000_000     // of all loops in one run
	samplePairs  = 48
	// Only the first passings of a site are compared, and more of one that is suspect.
	firstPassings   = 1 << 6
	suspectPassings = 1 << 14
)

// A sampled is a run that ended, with what it observed.
type sampled struct {
	script    lower.Script
	labels    [][]int64
	sightings map[uint64]lower.Sighting
}

type sampler struct {
	policy *lower.Timing
	runner *lower.Runner
	source *draw.Source
	work   int
}

// Sample looks for leaks in pairs of runs that differ in a secret input. That takes no circuit, so it serves programs that
// are too long to unroll. The code must have no fault. It can miss a leak, and so proves nothing if it finds none.
func Sample(m *lower.Meter, code *lower.Code, policy *lower.Timing) (found Finding) {
	s := &sampler{policy: policy, runner: code.Runner(m), source: draw.New(literals(code.Program))}
	leaking := map[timing.Site]bool{}
	allNamed := func() bool {
		return !slices.ContainsFunc(slices.Collect(maps.Keys(policy.Suspects)), func(site timing.Site) bool { return !leaking[site] })
	}
	for pair := 0; pair < samplePairs && s.work < sampleWork && !allNamed(); pair++ {
		s.source.Begin()
		first := &lower.Player{Script: lower.Script{}, Invent: s.source.Value}
		if pair == 0 { // zeros read best, and meet most comparisons
			first.Invent = func(lo, hi int64) int64 { return min(max(0, lo), hi) }
		}
		a := s.run(first)
		if a == nil {
			continue
		}
		b := s.run(&lower.Player{Script: s.partner(a.script, pair)})
		if b == nil || !s.agree(a, b) {
			continue
		}
		for passing, seen := range a.sightings {
			if other, reached := b.sightings[passing]; reached && other.Site == seen.Site && other.Values != seen.Values {
				leaking[seen.Site] = true
			}
		}
		if found.Scripts == nil && len(leaking) > 0 {
			found.Scripts = []lower.Script{a.script, b.script}
		}
	}
	for site := range leaking {
		found.Leaks = append(found.Leaks, timing.Leak{Site: site})
	}
	Sort(found.Leaks)
	return found
}

func literals(p *frontend.Program) (list []int64) {
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int {
			list = append(list, e.Value)
		}
	})
	return list
}

// run returns nil unless the run is valid and ends.
func (s *sampler) run(player *lower.Player) *sampled {
	r, counts := &sampled{sightings: map[uint64]lower.Sighting{}}, []int{}
	wanted := func(number int) bool {
		if number >= len(counts) {
			counts = append(counts, make([]int, number+1-len(counts))...)
		}
		counts[number]++
		return counts[number] <= firstPassings || counts[number] <= suspectPassings && s.policy.IsSuspect(number)
	}
	s.runner.Watch(wanted, func(seen lower.Sighting) { r.sightings[seen.Passing] = seen })
	player.Spec = s.policy.Spec
	ended := s.runner.Execute(player, sampleRounds)
	s.work += s.runner.Work()
	if !ended {
		return nil
	}
	r.script, r.labels = player.Script, player.Labels
	return r
}

// partner returns a script with other values for what is not listed: in turn for one single value, and for all.
func (s *sampler) partner(script lower.Script, pair int) lower.Script {
	type cell struct {
		value  *int64
		lo, hi int64
	}
	var secrets []cell
	other := lower.Script{}
	byPlace := func(a, b *lower.Input) int { return a.At.Start - b.At.Start }
	for _, input := range slices.SortedFunc(maps.Keys(script), byPlace) {
		for _, read := range script[input] {
			values := slices.Clone(read)
			other[input] = append(other[input], values)
			for _, i := range s.unlisted(input) {
				lo, hi := input.Range(i)
				secrets = append(secrets, cell{&values[i], lo, hi})
			}
		}
	}
	if pair%2 == 1 && len(secrets) > 0 {
		secrets = secrets[s.source.IntN(len(secrets)):][:1]
	}
	for _, c := range secrets {
		if pair%4 < 2 {
			*c.value = s.source.Uniform(c.lo, c.hi)
		} else {
			*c.value = s.source.Value(c.lo, c.hi)
		}
	}
	return other
}

// unlisted returns the places of an input's single values, but for those of a variable that the public list names.
func (s *sampler) unlisted(input *lower.Input) (places []int) {
	first := 0
	for _, part := range input.Parts {
		isListed := slices.ContainsFunc(s.policy.Public, func(t *lower.Term) bool { return t.Expr.String() == part.Variable })
		for i := 0; i < part.Type.Width() && !isListed; i++ {
			places = append(places, first+i)
		}
		first += part.Type.Width()
	}
	return places
}

// agree reports whether two runs have the same public terms at every step. The last step of each repeats.
func (s *sampler) agree(a, b *sampled) bool {
	for step := range max(len(a.labels), len(b.labels)) {
		x, y := a.labels[min(step, len(a.labels)-1)], b.labels[min(step, len(b.labels)-1)]
		for _, t := range s.policy.Public {
			if !slices.Equal(x[t.Column:][:t.Columns()], y[t.Column:][:t.Columns()]) {
				return false
			}
		}
	}
	return true
}
