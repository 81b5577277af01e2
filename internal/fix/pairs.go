package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/testbed"
)

// A leak shows in two runs that meet a spec's premise. Edits keep the premises, so any draft can tell which pairs do. The one that is
// asked is the guide: at first the program itself, and later one whose faults no longer cut the runs short.

func relatesRuns(spec *frontend.Spec) bool { return len(spec.Prefix) > 1 && isUniversal(spec) }

// guideBy makes a draft the guide, with more pairs, if many more of its runs get through than of the last one's.
func (s *suite) guideBy(d *draft) {
	const gainedShare = 4 // one in so many
	gained := 0
	for _, i := range s.pooled {
		if isRun(d.runs[i]) && !isRun(s.guideRun(i)) {
			gained++
		}
	}
	if gained*gainedShare > len(s.pooled) {
		s.guide = d
		clear(s.paired)
		s.addPairs()
	}
}

func (s *suite) guideRun(sample int) *testbed.Run {
	if s.guide == s.base {
		return s.samples[sample].before
	} else if sample < len(s.guide.runs) {
		return s.guide.runs[sample]
	}
	run := &testbed.Run{}
	s.guide.machine.Run(s.samples[sample].Script, nil, run)
	return run
}

// addPairs sets samples against copies in which one input is changed, and against each other.
func (s *suite) addPairs() {
	var names []string
	for _, source := range s.base.machine.Sources {
		names = append(names, source.Names...)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	pooled, work := slices.Clone(s.pooled), 1
	if len(pooled) == 0 || len(names) == 0 || !slices.ContainsFunc(s.specs(), relatesRuns) {
		return
	}
	for _, i := range pooled {
		work += s.guideRun(i).Work
	}
	wanted := min(max(pairWork/(work/len(pooled)+1)/len(names), leastPairs), mostPairs)
	diverse := s.diverse()
	for _, name := range names {
		s.meter.Poll()
		s.addPairsOf(name, pooled, wanted)
		s.probe(name, diverse)
	}
	for range mostPairs {
		a, b := pooled[s.random.IntN(len(pooled))], pooled[s.random.IntN(len(pooled))]
		s.addTuples(a, b, s.guideRun(b), "")
	}
}

func (s *suite) addPairsOf(name string, pooled []int, wanted int) {
	const triesPerPair, patience = 4, 24 // an input with no pair after so many is public
	made := 0
	for try := 0; made < wanted && (try < patience || made > 0 && try < patience+triesPerPair*wanted); try++ {
		first := pooled[s.random.IntN(len(pooled))]
		if s.addPair(first, s.varied(s.samples[first].Script, name), name) {
			made++
		}
	}
}

// probe changes an input in each of some samples, and adds the pairs in which that shows.
func (s *suite) probe(name string, samples []int) {
	const tries, mostAdded = 3, 6
	var run testbed.Run
	added := 0
	for _, first := range samples {
		for try := 0; try < tries && added < mostAdded; try++ {
			script := s.varied(s.samples[first].Script, name)
			s.guide.machine.Run(script, nil, &run)
			if s.violate(s.guideRun(first), &run) && s.addPair(first, script, name) {
				added++
			}
		}
	}
}

// violate reports whether two runs break some spec.
func (s *suite) violate(a, b *testbed.Run) bool {
	for k, spec := range s.specs() {
		if relatesRuns(spec) && isRun(a) && isRun(b) && s.guide.machine.Holds(k, tupleOf(spec, a, b)) == testbed.False {
			return true
		}
	}
	return false
}

// pairPools gives each sample of the pools partners that differ in an input which leaks. An edit gains by leaving a sample as it
// was, so without those the best edit would be the one that hides the leak from the few pairs that there are.
func (s *suite) pairPools(name string) {
	const partners, tries = 2, 16
	pooled := s.pooled[s.paired[name]:]
	s.paired[name] = len(s.pooled)
	roomLeft := mostSamples / 4 // for counterexamples
	for _, first := range pooled {
		s.meter.Poll()
		for made, try := 0, 0; made < partners && try < tries && len(s.samples)+roomLeft < mostSamples; try++ {
			if s.addPair(first, s.varied(s.samples[first].Script, name), name) {
				made++
			}
		}
	}
}

// addPair adds a script as the second run of each spec whose premise it meets together with a sample.
func (s *suite) addPair(first int, script *testbed.Script, input string) bool {
	other, run := s.guideRun(first), &testbed.Run{}
	s.guide.machine.Run(script, s.supply(pointed), run)
	matters := false
	for k, spec := range s.specs() {
		matters = matters || relatesRuns(spec) && (s.exercises(k, other, run) || s.exercises(k, run, other))
	}
	if !matters || run.Ending == testbed.Rejected || run.Ending == testbed.Exhausted {
		return false
	}
	before := run
	if s.guide != s.base {
		before = s.runBefore(script, nil)
	}
	second, ok := s.add(script, before, noPool)
	return ok && s.addTuples(first, second, run, input)
}

// exercises reports whether two runs meet a spec's premise, as far as they go.
func (s *suite) exercises(spec int, a, b *testbed.Run) bool {
	return s.guide.machine.Exercises(spec, tupleOf(s.specs()[spec], a, b))
}

func tupleOf(spec *frontend.Spec, a, b *testbed.Run) testbed.Tuple {
	return testbed.Tuple{Runs: alternate(len(spec.Prefix), a, b)}
}

func alternate[T int | *testbed.Run](count int, a, b T) []T {
	return slices.Repeat([]T{a, b}, count)[:count]
}

// addTuples adds the tests on two samples, of which the second has the given run on the guide.
func (s *suite) addTuples(a, b int, ofB *testbed.Run, input string) (added bool) {
	if a == b || s.isPaired[[2]int{min(a, b), max(a, b)}] {
		return false
	}
	ofA := s.guideRun(a)
	for k, spec := range s.specs() {
		if !relatesRuns(spec) {
			continue
		}
		if s.exercises(k, ofA, ofB) {
			s.tests, added = append(s.tests, &test{spec: k, samples: alternate(len(spec.Prefix), a, b), input: input}), true
		}
		if isSymmetric := spec.Policy != ""; !isSymmetric && s.exercises(k, ofB, ofA) {
			s.tests, added = append(s.tests, &test{spec: k, samples: alternate(len(spec.Prefix), b, a), input: input}), true
		}
	}
	s.isPaired[[2]int{min(a, b), max(a, b)}] = added
	return added
}
