package fix

import (
	"slices"

	"darn/internal/engine"
	"darn/internal/fix/testbed"
	"darn/lower"
)

// scriptsOf returns the inputs of a counterexample, and the steps after which its endless runs are taken to repeat.
func scriptsOf(m *testbed.Machine, stories []lower.Story) (scripts []*testbed.Script, period int) {
	const (
		slack       = 8  // steps beyond those that are told, since an edit may put off what goes wrong
		commonCycle = 12 // which the cycles of most small machines divide
		rounds      = 3
		mostPeriod  = 480
	)
	steps := 0
	for _, story := range stories {
		steps = max(steps, stepsIn(story.Events))
		if story.Loop < 0 {
			continue
		}
		if own := stepsIn(story.Events[story.Loop:]); own > 0 && max(period, commonCycle)*own <= mostPeriod {
			period = max(period, commonCycle)
			for common := period; period%own != 0; {
				period += common
			}
		}
	}
	for _, story := range stories {
		scripts = append(scripts, scriptOf(m, story, max(steps+slack+rounds*period, endedSteps(story))))
	}
	return scripts, period
}

func stepsIn(events []lower.Event) (steps int) {
	for _, e := range events {
		if e.Kind == lower.StepEvent && !e.Halted {
			steps++
		}
	}
	return steps
}

// endedSteps is how far a run is followed that is told to its end.
func endedSteps(story lower.Story) int {
	if story.Events[len(story.Events)-1].Halted {
		return endingSteps
	}
	return 0
}

// scriptOf deals the reads of a story out to their sources, by running it.
func scriptOf(m *testbed.Machine, story lower.Story, steps int) *testbed.Script {
	var reads [][]int64
	firstRepeated := -1
	for i, e := range story.Events {
		if e.Kind != lower.InputEvent {
			continue
		}
		if story.Loop >= 0 && i >= story.Loop && firstRepeated < 0 {
			firstRepeated = len(reads)
		}
		reads = append(reads, e.Values)
	}
	script, next := m.NewScript(steps, mostFuel), 0
	var cycle []int
	m.Run(script, func(source int, _ func([]int64) bool) []int64 {
		if next == firstRepeated {
			for _, earlier := range script.Reads {
				cycle = append(cycle, len(earlier))
			}
		}
		if next == len(reads) || len(reads[next]) != len(m.Sources[source].Cells) {
			return nil
		}
		next++
		return append([]int64{}, reads[next-1]...)
	}, &testbed.Run{})
	script.Cycle = cycle
	const room = 4 // times the work that it takes now
	var run testbed.Run
	m.Run(script, nil, &run)
	script.Fuel = leastFuel
	if run.Ending != testbed.Exhausted {
		script.Fuel = max(leastFuel, room*run.Work)
	}
	return script
}

// learn adds the counterexample to a draft as a test, along with some that are like it.
func (s *suite) learn(d *draft, f *engine.Failure) {
	scripts, period := scriptsOf(d.machine, f.Stories)
	for _, script := range scripts {
		for source, reads := range script.Reads {
			if len(reads) > 0 {
				s.admitted[source] = reads[0]
			}
		}
	}
	switch {
	case f.Spec == engine.Fault:
		s.learnFault(d, scripts[0])
	case !isUniversal(s.specs()[f.Spec]):
		s.learnWitnessed(f.Spec, scripts, period)
	case len(scripts) == 2:
		scripts[1] = closest(d.machine, f.Spec, period, scripts[0], scripts[1])
		s.addTest(&test{spec: f.Spec, period: period, input: s.differingInput(scripts[0], scripts[1])}, scripts)
		s.addLikePairs(scripts[0], scripts[1])
	default:
		s.addTest(&test{spec: f.Spec, period: period}, scripts)
		for _, script := range scripts {
			s.addNeighbours(script)
		}
	}
}

func (s *suite) addScript(script *testbed.Script, in pool) (int, bool) {
	run := s.runBefore(script, nil)
	if run.Ending == testbed.Exhausted || run.Ending == testbed.Rejected {
		in = noPool
	}
	return s.add(script, run, in)
}

func (s *suite) addTest(t *test, scripts []*testbed.Script) {
	for _, script := range scripts {
		i, ok := s.addScript(script, pointed)
		if !ok {
			return
		}
		t.samples = append(t.samples, i)
	}
	s.tests = append(s.tests, t)
}

func (s *suite) learnFault(d *draft, script *testbed.Script) {
	var run testbed.Run
	d.machine.Run(script, nil, &run)
	if run.Ending == testbed.Halts && script.Cycle == nil { // the engine told only the start of a loop that its inputs keep going
		for _, reads := range script.Reads {
			script.Cycle = append(script.Cycle, max(len(reads)-1, 0))
		}
		d.machine.Run(script, nil, &run)
	}
	if run.Ending != testbed.Exhausted {
		s.addScript(script, pointed)
		s.addNeighbours(script)
		return
	}
	// The engine says that a loop has no end. The testbed can tell that only if inputs keep it going, or if the values are small.
	spins := func(script *testbed.Script) {
		count := len(s.samples)
		if i, ok := s.add(script, s.runBefore(script, nil), pointed); ok && !s.samples[i].mustEnd {
			s.samples[i].mustEnd = true
			if isOld := i < count; isOld {
				s.tests = append(s.tests, &test{spec: testbed.NoSpec, samples: []int{i}})
			}
		}
	}
	if script.Cycle != nil {
		spins(script)
		return
	}
	const tries, small = 24, 6
	cells := script.Cells()
	for try := range tries {
		other := script
		for _, c := range cells {
			t, fresh := s.typeOf(c), s.random.Int64N(small)
			if old, _ := script.At(c); try > 0 && (old <= -small || old >= small || t.Unsigned && old < 0 || s.random.IntN(2) == 0) {
				if old < 0 && !t.Unsigned {
					fresh = -fresh
				}
				other = other.With(c, min(max(fresh, t.Lo), t.Hi))
			}
		}
		d.machine.Run(other, nil, &run)
		if run.Ending == testbed.Exhausted && try > 0 {
			spins(other)
		}
	}
}

// addNeighbours adds scripts that differ from one in a value, so that no edit gets by with an exception for just that one.
func (s *suite) addNeighbours(script *testbed.Script) {
	const count = 12
	cells := script.Cells()
	for range min(count, count*len(cells), mostFuel/script.Fuel) {
		other := s.varied(script, s.nameOf(cells[s.random.IntN(len(cells))]))
		if run := s.runBefore(other, nil); run.Ending != testbed.Rejected && run.Ending != testbed.Exhausted {
			s.add(other, run, pointed)
		}
	}
}

// differences lists the cells that two scripts have, with different values.
func differences(a, b *testbed.Script) []testbed.Cell {
	return slices.DeleteFunc(b.Cells(), func(c testbed.Cell) bool {
		x, shared := a.At(c)
		y, _ := b.At(c)
		return !shared || x == y
	})
}

func (s *suite) differingInput(a, b *testbed.Script) string {
	cells := differences(a, b)
	if len(cells) == 0 || slices.ContainsFunc(cells, func(c testbed.Cell) bool { return s.nameOf(c) != s.nameOf(cells[0]) }) {
		return ""
	}
	return s.nameOf(cells[0])
}

// taking returns a script with the values that another has in some cells.
func taking(script, from *testbed.Script, cells []testbed.Cell) *testbed.Script {
	for _, c := range cells {
		if v, ok := from.At(c); ok {
			script = script.With(c, v)
		}
	}
	return script
}

// closest makes the second run of a counterexample as like the first as it can, so that what differs is what leaks.
func closest(m *testbed.Machine, spec, period int, a, b *testbed.Script) *testbed.Script {
	var first, second testbed.Run
	m.Run(a, nil, &first)
	limit := m.Work + mostFuel
	var level func(cells []testbed.Cell)
	level = func(cells []testbed.Cell) {
		if len(cells) == 0 || m.Work > limit {
			return
		}
		other := taking(b, a, cells)
		m.Run(other, nil, &second)
		if isRun(&second) && m.Holds(spec, testbed.Tuple{Runs: []*testbed.Run{&first, &second}, Period: period}) == testbed.False {
			b = other
		} else if len(cells) > 1 {
			level(cells[len(cells)/2:])
			level(cells[:len(cells)/2])
		}
	}
	level(differences(a, b))
	return b
}

// isRun reports whether a spec can speak of a run.
func isRun(r *testbed.Run) bool { return r.Ending != testbed.Faults && r.Ending != testbed.Rejected }

// addLikePairs adds pairs that differ as two scripts do, with other values in the rest of their cells.
func (s *suite) addLikePairs(a, b *testbed.Script) {
	const count = 8
	cells, differing, input := a.Cells(), differences(a, b), s.differingInput(a, b)
	for try := range min(count, count*len(cells), mostFuel/a.Fuel) {
		other := s.varied(a, s.nameOf(cells[s.random.IntN(len(cells))]))
		if try%2 == 1 && len(s.pooled) > 0 {
			other = s.samples[s.pooled[s.random.IntN(len(s.pooled))]].Script
		}
		other = taking(other, a, differing)
		if run := s.runBefore(other, nil); isRun(run) && run.Ending != testbed.Exhausted {
			if first, ok := s.add(other, run, pointed); ok {
				s.addPair(first, taking(other, b, differing), input)
			}
		}
	}
}
