package fix

import (
	"encoding/binary"
	"slices"

	"darn/frontend"
	"darn/internal/fix/testbed"
	"darn/lower"
)

// A pool is a set of runs over which changes of behaviour are counted.
type pool uint8

const (
	uniform pool = iota // every input is as likely as the next; or all inputs, if they are few
	pointed             // small values, repeats and those near constants, and counterexamples
	noPool              // only there for a test
)

// Bounds on the suite. Each draft keeps its runs, which take up to 8 bytes for a unit of work.
const (
	mostSamples = 4096
	suiteWork   = 4_000_000 // beyond which only the pointed pool grows
)

// A sample is a script with what the program does on it before any edit.
type sample struct {
	*testbed.Script
	before *testbed.Run
	pool   pool
	// mustEnd says that its values are so small that using up its fuel means a loop with no end.
	mustEnd bool
	// isEndless says that the program has a loop that is meant to go on for ever.
	isEndless bool
}

// A test is some samples of which a spec must be true, or one that must not fault and must keep the premises.
type test struct {
	spec    int // or testbed.NoSpec
	samples []int
	// witnesses are what the rest of the spec's quantifiers range over.
	witnesses []int
	period    int // see testbed.Tuple
	// input names the one in which two samples differ, if there is just one.
	input string
	// failed says that the program fails it before any edit.
	failed bool
}

// A suite is all tests so far. It only grows.
type suite struct {
	meter   *lower.Meter
	base    *draft // with no edit
	guide   *draft // on which pairs are tried
	samples []*sample
	tests   []*test
	pooled  []int // the samples that are in a pool
	work    int   // of all samples
	known   map[string]int
	// exhaustive says that the uniform pool has every run.
	exhaustive bool
	shows      bool // some sample prints or returns a value
	endless    bool
	// paired has, for each input that leaks, how many samples of the pools have been given partners that differ in it.
	paired   map[string]int
	isPaired map[[2]int]bool
	sampler
}

// add puts a sample in, if it is new, and returns its number. It returns false if the suite is full.
func (s *suite) add(script *testbed.Script, before *testbed.Run, in pool) (int, bool) {
	key := keyOf(script)
	if i, known := s.known[key]; known {
		return i, true
	} else if len(s.samples) == mostSamples || s.work > suiteWork && in != pointed {
		return 0, false
	}
	i := len(s.samples)
	s.shows = s.shows || slices.ContainsFunc(before.Steps, func(step testbed.Step) bool { return step.Shown != 0 })
	s.known[key], s.work = i, s.work+before.Work
	s.samples = append(s.samples, &sample{Script: script, before: before, pool: in, isEndless: s.endless, mustEnd: isSmall(script) && before.Ending != testbed.Exhausted})
	if in != noPool {
		s.pooled = append(s.pooled, i)
	}
	s.tests = append(s.tests, &test{spec: testbed.NoSpec, samples: []int{i}})
	for k, spec := range s.specs() {
		if len(spec.Prefix) == 1 && isUniversal(spec) {
			s.tests = append(s.tests, &test{spec: k, samples: []int{i}})
		}
	}
	return i, true
}

func (s *suite) specs() []*frontend.Spec { return s.base.program.Specs }

func isUniversal(spec *frontend.Spec) bool {
	return !slices.ContainsFunc(spec.Prefix, func(q frontend.Quantifier) bool { return q.Exists })
}

// runBefore runs a script on the program as it was given.
func (s *suite) runBefore(script *testbed.Script, supply testbed.Supply) *testbed.Run {
	run := &testbed.Run{}
	s.base.machine.Run(script, supply, run)
	return run
}

func keyOf(script *testbed.Script) string {
	key := binary.AppendVarint(nil, int64(script.Steps))
	for source, reads := range script.Reads {
		key = binary.AppendVarint(key, int64(len(reads)))
		if script.Cycle != nil {
			key = binary.AppendVarint(key, int64(script.Cycle[source]))
		}
		for _, values := range reads {
			for _, v := range values {
				key = binary.AppendVarint(key, v)
			}
		}
	}
	return string(key)
}

// isSmall reports whether no value of a script could keep a loop going for long.
func isSmall(script *testbed.Script) bool {
	const small = 40
	for _, reads := range script.Reads {
		for _, values := range reads {
			if slices.ContainsFunc(values, func(v int64) bool { return v < 0 || v > small }) {
				return false
			}
		}
	}
	return true
}

// A defect is a symptom with the input whose difference causes it, if that is known. One edit is sought for each.
type defect struct {
	testbed.Symptom
	input string
}

func (s *suite) isLeak(d defect) bool {
	return d.Spec != testbed.NoSpec && len(s.specs()[d.Spec].Prefix) > 1
}

// A result is what a test shows of one program.
type result struct {
	blames []testbed.Blame
	// void says that one of its runs is faulty or rejected, so that the spec says nothing.
	void bool
	// idle says that its runs do not meet the premise, where that depends on how their steps line up.
	idle bool
	// breach says that its sample does not keep the premises, or that its runs met the premise when they failed and no longer do.
	breach bool
}

// explains reports whether something that is wrong after an edit may have been hidden, and not caused by it. A fault hides all
// that follows, and so does the step at which two runs part.
func (r result) explains(now testbed.Blame) bool {
	return r.void || r.idle || slices.ContainsFunc(r.blames, func(b testbed.Blame) bool {
		hides := b.Parts() && (b.Time < now.Time || b.Time == now.Time && !now.Parts())
		return b.Symptom == now.Symptom || b.Spec == testbed.NoSpec || hides
	})
}

func (r result) shows(symptom testbed.Symptom) bool {
	return slices.ContainsFunc(r.blames, func(b testbed.Blame) bool { return b.Symptom == symptom })
}
