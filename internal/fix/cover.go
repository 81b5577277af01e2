package fix

import (
	"slices"

	"darn/internal/fix/testbed"
)

// Drawn inputs seldom get past a login and a stock check to the code behind them. So, as a fuzzer does, the suite changes the
// samples that got furthest a little at a time, and keeps those that reach a statement which few others do.

const (
	coverWork    = 12_000_000
	coverTries   = 6000
	wantedVisits = 12 // samples of the pools that reach each statement
)

// cover adds such samples to the pointed pool.
func (s *suite) cover() {
	m := s.base.machine
	visitors := make([][]int, len(m.Statements))
	note := func(sample int) {
		for number := range visitors {
			if s.samples[sample].before.Reached.Has(number) {
				visitors[number] = append(visitors[number], sample)
			}
		}
	}
	for _, sample := range s.pooled {
		note(sample)
	}
	var run testbed.Run
	for try, limit := 0, m.Work+coverWork; try < coverTries && m.Work < limit && len(s.pooled) > 0; try++ {
		parent, wanting := s.frontier(visitors)
		if !wanting {
			break
		}
		script := s.mutated(s.samples[parent].Script, try)
		m.Run(script, s.supply(pointed), &run)
		m.Work += len(visitors)
		isNews := false
		for number, samples := range visitors {
			isNews = isNews || len(samples) < wantedVisits && run.Reached.Has(number)
		}
		if !isNews || run.Ending == testbed.Rejected || run.Ending == testbed.Exhausted {
			continue
		}
		if count := len(s.samples); count < mostSamples/4 {
			if sample, _ := s.add(script, s.runBefore(script, nil), pointed); sample == count {
				note(sample)
			}
		}
	}
	s.visitors = visitors
}

// seek adds samples on which a draft reaches the statements that it skips on all so far, starting from those that did before.
func (s *suite) seek(d *draft) {
	const tries, work = 400, 1_000_000
	var run testbed.Run
	missing := slices.Clone(d.skipped)
	for try, limit := 0, d.machine.Work+work; try < tries && len(missing) > 0 && d.machine.Work < limit && !s.exhaustive; try++ {
		wanted := missing[try%len(missing)]
		parents := slices.DeleteFunc(slices.Clone(s.pooled), func(i int) bool { return !s.samples[i].before.Reached.Has(wanted) })
		script := s.mutated(s.samples[parents[s.random.IntN(len(parents))]].Script, s.random.IntN(tries))
		d.machine.Run(script, nil, &run)
		if isRun(&run) && slices.ContainsFunc(missing, run.Reached.Has) {
			s.addScript(script, pointed)
			missing = slices.DeleteFunc(missing, run.Reached.Has)
		}
	}
}

// frontier picks a sample that reaches a statement which few do, or the last one before such a statement.
func (s *suite) frontier(visitors [][]int) (sample int, wanting bool) {
	var near []int
	last := s.pooled
	for _, samples := range visitors {
		if len(samples) > 0 {
			last = samples
		}
		if len(samples) < wantedVisits {
			near = append(near, last[s.random.IntN(len(last))])
		}
	}
	if near == nil {
		return 0, false
	}
	return near[s.random.IntN(len(near))], true
}

// mutated returns a script with a few other values. Now and then it clears most wide ones, which meets many equalities at once.
func (s *suite) mutated(script *testbed.Script, try int) *testbed.Script {
	const clearEvery, keptOdds, mostChanges, fewValues = 8, 6, 6, 16
	cells := script.Cells()
	other := script.Clone()
	if len(cells) == 0 {
		return other
	}
	set := func(c testbed.Cell, v int64) { other.Reads[c.Source][c.Read][c.Index] = v }
	if try%clearEvery == 0 {
		for _, c := range cells {
			if t := s.typeOf(c); uint64(t.Hi-t.Lo) > fewValues && s.random.IntN(keptOdds) > 0 {
				set(c, t.Zero())
			}
		}
		return other
	}
	for range 1 + s.random.IntN(mostChanges) {
		c := cells[s.random.IntN(len(cells))]
		old, _ := other.At(c)
		neighbour, _ := other.At(cells[s.random.IntN(len(cells))])
		set(c, s.otherValue(s.typeOf(c), old, neighbour))
	}
	return other
}

// diverse returns some samples of the pools in an order in which the first few reach all statements that any does.
func (s *suite) diverse() (samples []int) {
	const passes = 2
	for range passes {
		reached := testbed.NewSet(len(s.base.machine.Statements))
		rarestFirst := slices.Clone(s.visitors)
		slices.SortStableFunc(rarestFirst, func(a, b []int) int { return len(a) - len(b) })
		for _, visitors := range rarestFirst {
			if len(visitors) == 0 {
				continue
			}
			sample := visitors[s.random.IntN(len(visitors))]
			if own := s.samples[sample].before.Reached; own.Beyond(reached) > 0 {
				samples = append(samples, sample)
				reached.AddAll(own)
			}
		}
	}
	return samples
}
