package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/premise"
	"darn/internal/fix/testbed"
	"darn/internal/memory"
	"darn/internal/reference"
)

// A draft is the program with a patch, read afresh from its text, and what the suite shows of it.
type draft struct {
	patch    patch
	program  *frontend.Program
	machine  *testbed.Machine
	premises []testbed.Term // those that an edit could change
	observed []testbed.Term // what a policy's observer sees, beyond the output

	runs    []*testbed.Run // by sample
	results []result       // by test
	defects []defect       // those of the earliest tests first
	breach  bool           // some sample does not keep the premises
	effect

	site      *site // made when it is first edited
	explainer *testbed.Explainer
	// solution is set once the engines have proved it, and refused once they have not.
	solution *Solution
	refused  bool
	sought   bool // see seekSkipped
	// unfillable says that its holes have been found to have no filling, or none in time.
	unfillable bool
}

func newDraft(p patch, program *frontend.Program) *draft {
	d := &draft{patch: p, program: program, machine: testbed.New(program)}
	for _, e := range premise.Terms(program) {
		if t := d.machine.Term(e); !t.Fixed() {
			d.premises = append(d.premises, t)
		}
	}
	for _, spec := range program.Specs {
		for _, e := range spec.Observed {
			d.observed = append(d.observed, d.machine.Term(e))
		}
	}
	return d
}

// draft returns the one for a patch, up to date with the suite, or nil if the patched text is no valid program.
func (s *search) draft(p patch) *draft {
	text := p.apply(s.source)
	d, known := s.drafts[text]
	if !known {
		if program, err := s.parse(text); err == nil && len(program.Holes) == 0 {
			d = newDraft(p, program)
		}
		s.drafts[text] = d
	}
	if d != nil {
		s.refresh(d)
	}
	return d
}

func (s *search) parse(text string) (*frontend.Program, error) {
	s.Meter.Poll()
	return frontend.Parse(frontend.NewSource(s.source.Name, text), s.Specs...)
}

// refresh puts a draft through the tests that it has not had.
func (s *search) refresh(d *draft) {
	if len(d.results) == len(s.tests) && d.results != nil {
		return
	}
	if d != s.base {
		s.refresh(s.base)
	}
	for _, sample := range s.samples[len(d.runs):] {
		s.Meter.Poll()
		s.mindMemory()
		run := sample.before
		if d != s.base {
			run = &testbed.Run{}
			d.machine.Run(sample.Script, nil, run)
		}
		d.runs = append(d.runs, run)
	}
	t := s.trial(d)
	for _, test := range s.tests[len(d.results):] {
		r := t.result(test)
		d.results, d.breach = append(d.results, r), d.breach || r.breach
		test.failed = test.failed || d == s.base && r.blames != nil
	}
	d.defects = s.defectsIn(func(i int) result { return d.results[i] })
	d.effect = t.effect(d.patch)
	d.left = len(d.defects)
}

// mindMemory stops the search if its runs take more memory than is allowed. Measuring that is too slow to do for each.
func (s *search) mindMemory() {
	const every = 64
	s.runsKept++
	if s.runsKept%every != 0 {
		return
	}
	if err := memory.Check(s.Meter.MaxMemory); err != nil {
		s.Meter.Stop("%v", err)
	}
}

// surelyFails reports whether some test fails on runs that have been followed to their end, and the reference interpreter agrees.
func (s *search) surelyFails(d *draft) bool {
	s.refresh(d)
	isCut := func(sample int) bool {
		return d.runs[sample].Ending != testbed.Halts && d.runs[sample].Ending != testbed.Faults
	}
	for i, t := range s.tests {
		if d.results[i].blames != nil && t.witnesses == nil && !slices.ContainsFunc(t.samples, isCut) {
			return s.failsOnReference(d, t)
		}
	}
	return false
}

func (s *search) failsOnReference(d *draft, t *test) bool {
	const slowdown = 8 // times the testbed's work, in its own units
	in := reference.New(d.program, slowdown*mostFuel)
	in.Poll = s.Meter.Poll
	var runs []*reference.Run
	for _, sample := range t.samples {
		reads := d.machine.Reads(s.samples[sample].Script)
		run := in.Run(reference.Environment{Input: func(reference.Read) ([]int64, reference.Answer) {
			if len(reads) == 0 {
				return nil, reference.GiveUp
			}
			values := reads[0]
			reads = reads[1:]
			return values, reference.Picked
		}})
		if run.Ending != reference.Halts {
			return run.Faulty()
		}
		runs = append(runs, run)
	}
	return t.spec != testbed.NoSpec && in.Body(d.program.Specs[t.spec], runs) == reference.False
}

// defectsIn lists those that some results show: faults first, and a symptom without an input only if it has none.
func (s *suite) defectsIn(resultOf func(test int) result) []defect {
	var faults, named, others []defect
	for i, t := range s.tests {
		for _, b := range resultOf(i).blames {
			found, list := defect{b.Symptom, t.input}, &named
			if t.spec == testbed.NoSpec {
				list = &faults
			} else if t.input == "" {
				list = &others
			}
			if !slices.Contains(*list, found) {
				*list = append(*list, found)
			}
		}
	}
	others = slices.DeleteFunc(others, func(d defect) bool {
		return slices.ContainsFunc(named, func(other defect) bool { return other.Symptom == d.Symptom })
	})
	return slices.Concat(faults, named, others)
}

// failing lists the tests in which a draft has a defect, the shortest runs first.
func (s *suite) failing(d *draft, of defect) (tests []int) {
	for i, t := range s.tests {
		if (t.input == of.input || t.input == "" && of.Spec == testbed.NoSpec) && d.results[i].shows(of.Symptom) {
			tests = append(tests, i)
		}
	}
	work := func(i int) (sum int) {
		for _, k := range s.tests[i].samples {
			sum += d.runs[k].Work
		}
		return sum
	}
	slices.SortStableFunc(tests, func(a, b int) int { return work(a) - work(b) })
	return tests
}
