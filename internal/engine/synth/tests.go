package synth

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A test is some runs that must not fault, and must together satisfy the body of a universal spec.
type test struct {
	spec    int // -1 if it is only about faults
	scripts []lower.Script
	known   outcome
}

// An outcome remembers how a test went, as a tree over the values that the holes took. Most candidates
// give values that another gave before, and need not be run.
type outcome struct {
	hole                     *frontend.Hole // the next to be visited; nil at the end
	situation                []int64
	next                     map[int64]*outcome
	ended, passed, exhausted bool
}

const maxOutcomes = 300_000

// maxOpenTests bounds the tests that leave a read open. They turn no candidate down, so each would add another.
const maxOpenTests = 32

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

// fuel bounds the rounds of all loops in one test run.
func (s *Search) fuel() int { return 16 * s.meter.MaxUnroll }

// play follows a script with player number i, and reports whether the run avoids a fault.
func (s *Search) play(i, spec int, script lower.Script, fill func(*frontend.Hole, []int64) int64) (*lower.Player, bool) {
	for len(s.players) <= i {
		s.players = append(s.players, &lower.Player{})
	}
	p := s.players[i]
	p.Fill, p.Spec = fill, spec
	p.Rewind(script)
	ok := s.runner.Execute(p, s.fuel())
	s.work += 200 + s.runner.Work()
	return p, ok
}

func (s *Search) passes(t *test, fill func(*frontend.Hole, []int64) int64) bool {
	at := &t.known
	for ; at != nil && at.hole != nil; s.work += 40 {
		at = at.next[fill(at.hole, at.situation)]
	}
	if at != nil && at.ended {
		s.undecided = s.undecided || at.exhausted
		return at.passed
	}
	at, depth := &t.known, 0
	passed := s.run(t, func(h *frontend.Hole, situation []int64) int64 {
		value := fill(h, situation)
		if depth++; at == nil || depth > 64 || at.next[value] == nil && s.outcomes == maxOutcomes {
			at = nil
			return value
		}
		if at.hole == nil {
			at.hole, at.situation, at.next = h, slices.Clone(situation), map[int64]*outcome{}
		}
		if at.next[value] == nil {
			at.next[value] = &outcome{}
			s.outcomes++
		}
		at = at.next[value]
		return value
	})
	if at != nil {
		at.ended, at.passed, at.exhausted = true, passed, !passed && s.runner.Exhausted()
	}
	return passed
}

func (s *Search) run(t *test, fill func(*frontend.Hole, []int64) int64) bool {
	traces := make([][][]int64, len(t.scripts))
	for i, script := range t.scripts {
		p, ok := s.play(i, t.spec, script, fill)
		if traces[i] = p.Labels; !ok {
			s.undecided = s.undecided || s.runner.Exhausted()
			return p.Rejected // with these fillings the script is no run at all
		}
	}
	f := s.formula(t)
	return f == nil || f.Body.HoldsOf(traces, 0)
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

// faultsOnSample makes a test of a sample run that faults or does not end, if there is one. SAT would find
// an endless loop only after unrolling it to the limit.
func (s *Search) faultsOnSample(c candidate) bool {
	fill := s.checked(c)
	for _, script := range s.samples {
		if t := (&test{spec: -1, scripts: []lower.Script{script}}); !s.run(t, fill) {
			s.tests = slices.Insert(s.tests, 0, t)
			return true
		}
	}
	return false
}

// checked is concrete, where a value that the hole's type lacks is a fault.
func (s *Search) checked(c candidate) func(*frontend.Hole, []int64) int64 {
	fill := s.concrete(c)
	return func(h *frontend.Hole, situation []int64) int64 {
		value := fill(h, situation)
		if !h.Stored && h.Choices == nil && (value < h.Type.Lo || value > h.Type.Hi) {
			return lower.Undefined
		}
		return value
	}
}

// alone returns the tests that one run makes by standing for every trace of each universal spec.
func (s *Search) alone(script lower.Script) []*test {
	tests := []*test{{spec: -1, scripts: []lower.Script{script}}}
	for _, i := range s.specs {
		if f := s.code.Formulas[i]; f.Universal() {
			tests = append(tests, &test{spec: i, scripts: slices.Repeat([]lower.Script{script}, len(f.Prefix))})
		}
	}
	return tests
}

// situations returns those in which some runs visit a hole.
func (s *Search) situations(h *hole, c candidate, scripts ...lower.Script) [][]int64 {
	const maxPerRun = 32
	var list [][]int64
	fill := s.concrete(c)
	for _, script := range scripts {
		start := len(list)
		p, _ := s.play(0, -1, script, func(at *frontend.Hole, situation []int64) int64 {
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
