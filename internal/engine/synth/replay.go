package synth

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A test is some runs that must not fault, and must together satisfy the body of a universal spec.
type test struct {
	spec    int // or onlyFaults
	scripts []lower.Script
	// If steps is not 0, the runs are cut off after so many, and those from loop on are taken to repeat.
	steps, loop int
	known       outcome
}

// onlyFaults stands for the spec of a test that has none.
const onlyFaults = -1

// faultTest returns the test that one run does not fault.
func (s *Search) faultTest(script lower.Script) *test {
	return &test{spec: onlyFaults, scripts: []lower.Script{script}, steps: s.stepsOf(script)}
}

// An outcome remembers how a test went, as a tree over the values that the holes took. Most candidates
// give values that another gave before, and need not be run.
type outcome struct {
	hole                     *frontend.Hole // the next to be visited; nil at the end
	situation                []int64
	next                     map[int64]*outcome
	ended, passed, exhausted bool
}

// These bound the memory that outcomes take: their number in all trees, and the visits along one path.
const (
	maxOutcomes     = 300_000
	maxOutcomeDepth = 256
)

// leavesOpen reports whether the test asks for some value that meets a where condition.
func (t *test) leavesOpen() bool {
	for _, script := range t.scripts {
		for _, reads := range script {
			if slices.ContainsFunc(reads, func(values []int64) bool { return values == nil }) {
				return true
			}
		}
	}
	return false
}

// formula returns the spec that the runs alone decide, or nil.
func (s *Search) formula(t *test) *lower.Formula {
	if t.spec >= 0 && s.code.Formulas[t.spec].Universal() {
		return s.code.Formulas[t.spec]
	}
	return nil
}

// play follows script number i of a test, and reports whether the run avoids a fault.
func (s *Search) play(i int, t *test, fill valuation) (*lower.Player, bool) {
	for len(s.players) <= i {
		s.players = append(s.players, &lower.Player{})
	}
	p := s.players[i]
	p.Fill, p.Spec = fill, t.spec
	p.Rewind(t.scripts[i])
	return p, s.execute(p, t.steps)
}

// passes reports whether some values of the holes pass a test. It runs the test only if the outcome is not known.
func (s *Search) passes(t *test, fill valuation) bool {
	s.meter.Tick()
	at := &t.known
	for at != nil && at.hole != nil {
		at = at.next[fill(at.hole, at.situation)]
		s.work += workPerRecalled
	}
	if at == nil || !at.ended {
		return s.runAndRemember(t, fill)
	}
	s.undecided = s.undecided || at.exhausted
	return at.passed
}

func (s *Search) runAndRemember(t *test, fill valuation) bool {
	at, depth := &t.known, 0 // at is nil once the run has left what can be remembered
	passed := s.run(t, func(h *frontend.Hole, situation []int64) int64 {
		value := fill(h, situation)
		depth++
		if at == nil || depth > maxOutcomeDepth {
			at = nil
		} else {
			at = s.outcomeAfter(at, h, situation, value)
		}
		return value
	})
	if at != nil {
		at.ended, at.passed = true, passed
		at.exhausted = !passed && s.runner.Exhausted()
	}
	return passed
}

// outcomeAfter returns the outcome that follows when a hole takes a value. It adds one that is missing, or
// returns nil if there is no room.
func (s *Search) outcomeAfter(at *outcome, h *frontend.Hole, situation []int64, value int64) *outcome {
	if next := at.next[value]; next != nil {
		return next
	}
	if s.outcomes == maxOutcomes {
		return nil
	}
	if at.hole == nil {
		at.hole, at.situation, at.next = h, slices.Clone(situation), map[int64]*outcome{}
	}
	at.next[value] = &outcome{}
	s.outcomes++
	return at.next[value]
}

func (s *Search) run(t *test, fill valuation) bool {
	traces := make([][][]int64, len(t.scripts))
	for i := range t.scripts {
		p, ok := s.play(i, t, fill)
		traces[i] = p.Labels
		if !ok && s.mayBeLong(t.scripts[i]) && s.runner.Exhausted() {
			return true
		} else if !ok {
			s.undecided = s.undecided || s.runner.Exhausted()
			return p.Rejected // with these fillings the script is no run at all
		}
	}
	f := s.formula(t)
	if f != nil && t.steps > 0 {
		s.work += workPerStep * min(t.steps, longestCharged)
		return truthOnLassos(f.Body, traces, t.loop, t.steps)[0]
	}
	return f == nil || f.Body.HoldsOf(traces, 0)
}

func (s *Search) passesAll(tests []*test, fill valuation) bool {
	return !slices.ContainsFunc(tests, func(t *test) bool { return !s.passes(t, fill) })
}

// failures counts the tests that a candidate fails, up to most. One that it fails moves to the front.
func (s *Search) failures(c candidate, most int) int {
	fill, failed := s.checked(c), 0
	for i := 0; i < len(s.tests) && failed < most; i++ {
		if t := s.tests[i]; !s.passes(t, fill) {
			copy(s.tests[failed+1:], s.tests[failed:i])
			s.tests[failed] = t
			failed++
		}
	}
	return failed
}

// failsATest reports whether a candidate fails some test, which then moves to the front.
func (s *Search) failsATest(c candidate) bool { return s.failures(c, 1) > 0 }

// alone returns the tests that one run makes by standing for every trace of each universal spec.
func (s *Search) alone(script lower.Script) []*test {
	tests := []*test{s.faultTest(script)}
	for _, i := range s.specs {
		if f := s.code.Formulas[i]; f.Universal() && s.checker == nil {
			tests = append(tests, &test{spec: i, scripts: slices.Repeat([]lower.Script{script}, len(f.Prefix))})
		}
	}
	return tests
}

// situations returns those in which some runs visit a hole.
func (s *Search) situations(h *hole, c candidate, scripts ...lower.Script) [][]int64 {
	maxPerRun := 32 // so that one long loop does not crowd out the other runs
	if s.checker != nil {
		maxPerRun = longSampleSteps
	}
	var list [][]int64
	fill := s.concrete(c)
	for _, script := range scripts {
		start := len(list)
		p, _ := s.play(0, s.faultTest(script), func(at *frontend.Hole, situation []int64) int64 {
			if at == h.Hole && len(list) < start+maxPerRun {
				list = append(list, slices.Clone(situation))
			}
			return fill(at, situation)
		})
		if p.Rejected {
			list = list[:start]
		}
	}
	return list
}
