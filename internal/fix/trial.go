package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/testbed"
)

// A trial is a draft whose machine has some expressions swapped. It makes a run again only if that gets to one of them.
type trial struct {
	*search
	d     *draft
	sites []int // the numbers of the statements that are changed
}

// A scratch holds the runs of the current trial.
type scratch struct {
	runs     []testbed.Run
	made     []int // for each sample, the trial in which its run was made
	epoch    int
	tuple    []*testbed.Run
	was, now []int // the steps of two runs that show something
}

func (s *search) trial(d *draft, sites ...int) trial {
	s.epoch++
	s.runs = append(s.runs, make([]testbed.Run, len(s.samples)-len(s.runs))...)
	s.made = append(s.made, make([]int, len(s.samples)-len(s.made))...)
	return trial{s, d, sites}
}

func (t trial) affects(sample int) bool {
	return slices.ContainsFunc(t.sites, t.d.runs[sample].Reached.Has)
}

func (t trial) run(sample int) *testbed.Run {
	if !t.affects(sample) {
		return t.d.runs[sample]
	}
	if t.made[sample] != t.epoch {
		t.made[sample] = t.epoch
		t.d.machine.Run(t.samples[sample].Script, nil, &t.runs[sample])
	}
	return &t.runs[sample]
}

// resultOf is result for a test that the draft has had.
func (t trial) resultOf(i int) result {
	if test := t.tests[i]; slices.ContainsFunc(test.samples, t.affects) || slices.ContainsFunc(test.witnesses, t.affects) {
		return t.result(test)
	}
	return t.d.results[i]
}

func (t trial) result(of *test) result {
	if of.spec == testbed.NoSpec {
		return t.resultAlone(of.samples[0])
	}
	tuple := testbed.Tuple{Runs: t.tuple[:0], Period: of.period}
	for _, sample := range of.samples {
		run := t.run(sample)
		if !isRun(run) || t.spins(sample, run) {
			return result{void: true}
		}
		tuple.Runs = append(tuple.Runs, run)
	}
	t.tuple = tuple.Runs
	switch {
	case t.quantify(of, tuple) != testbed.False:
		isAsked := len(t.d.premises) > 0 && of.witnesses == nil && (of.failed || len(t.sites) == 0)
		idle := isAsked && !t.d.machine.Exercises(of.spec, tuple)
		endsOtherwise := func(sample int) bool { return t.run(sample).Ending != t.samples[sample].before.Ending } // and may meet it later
		return result{idle: idle, breach: idle && of.failed && !t.lax && !slices.ContainsFunc(of.samples, endsOtherwise)}
	case len(of.samples) < len(t.specs()[of.spec].Prefix):
		return result{blames: []testbed.Blame{{Symptom: testbed.Symptom{Spec: of.spec, Part: testbed.WholeSpec}}}}
	}
	return result{blames: t.d.machine.Blame(of.spec, tuple)}
}

// quantify evaluates a spec on some runs, with its further quantifiers ranging over the test's witnesses.
func (t trial) quantify(of *test, tuple testbed.Tuple) testbed.Truth {
	const mostWork = 2_000_000 // for the witnesses of one quantifier
	m, prefix := t.d.machine, t.specs()[of.spec].Prefix
	if len(tuple.Runs) == len(prefix) {
		return m.Holds(of.spec, tuple)
	}
	exists, limit := prefix[len(tuple.Runs)].Exists, m.Work+mostWork
	for _, sample := range of.witnesses {
		run := t.run(sample)
		if !isRun(run) {
			continue
		}
		truth := t.quantify(of, testbed.Tuple{Runs: append(tuple.Runs, run), Period: tuple.Period})
		if exists != (truth == testbed.False) {
			return truth
		} else if m.Work > limit {
			return testbed.Open
		}
	}
	if exists {
		return testbed.False
	}
	return testbed.Open
}

func (t trial) spins(sample int, run *testbed.Run) bool {
	return run.Ending == testbed.Exhausted && t.samples[sample].mustEnd
}

// spinning is the site of the symptom that a loop has no end. The statement at which fuel runs out is a matter of chance.
const spinning = -2

func (t trial) resultAlone(sample int) result {
	run := t.run(sample)
	before := t.samples[sample].before
	r := result{void: run.Ending == testbed.Rejected}
	takesInputAway := r.void && isRun(before) && !t.currentBaseline().isWrong(sample)
	r.breach = takesInputAway || !t.keepsPremises(before, run)
	if run.Ending == testbed.Faults {
		r.blames = []testbed.Blame{{Symptom: testbed.Symptom{Spec: testbed.NoSpec, Site: run.Last}}}
	} else if t.spins(sample, run) {
		r.blames = []testbed.Blame{{Symptom: testbed.Symptom{Spec: testbed.NoSpec, Site: spinning}}}
	}
	return r
}

func (t trial) keepsPremises(before, after *testbed.Run) bool {
	return t.lax || !slices.ContainsFunc(t.d.premises, func(term testbed.Term) bool { return !keeps(term, before, after) })
}

// keeps is the test of what package premise proves. It asks for a little more, that runs with the same steps agree at each.
func keeps(term testbed.Term, before, after *testbed.Run) bool {
	same := func(i, k int) bool { return slices.Equal(before.Value(term, i), after.Value(term, k)) }
	if slices.EqualFunc(before.Steps, after.Steps, func(a, b testbed.Step) bool { return a.Site == b.Site }) {
		for i := range before.Steps {
			if !same(i, i) {
				return false
			}
		}
		return true
	}
	i, k := 0, 0
	for ; i < len(before.Steps) && k < len(after.Steps); i, k = nextChange(term, before, i), nextChange(term, after, k) {
		if !same(i, k) {
			return false
		}
	}
	losesValues := i < len(before.Steps) && after.Ending == testbed.Halts
	gainsValues := k < len(after.Steps) && before.Ending == testbed.Halts
	return !losesValues && !gainsValues
}

// evades reports whether a run that broke a spec has fewer steps than it had at which some premise is true. The order of the premise's
// values is kept, but the step at which the spec was broken may simply be gone.
func (t trial) evades(before, after *testbed.Run) bool {
	return before.Ending == testbed.Halts && slices.ContainsFunc(t.d.premises, func(term testbed.Term) bool {
		return term.IsTruth() && after.TrueSteps(term) < before.TrueSteps(term)
	})
}

// nextChange returns the first step after one at which a term has another value, or the number of steps.
func nextChange(term testbed.Term, r *testbed.Run, step int) int {
	next := step + 1
	for next < len(r.Steps) && slices.Equal(r.Value(term, step), r.Value(term, next)) {
		next++
	}
	return next
}

// regresses reports whether a test shows something that is the fault of the swap.
func (t trial) regresses(i int, now result) bool {
	was := t.d.results[i]
	isOwnFault := func(b testbed.Blame) bool {
		return b.Spec == testbed.NoSpec && slices.Contains(t.sites, b.Site) && !was.shows(b.Symptom)
	}
	if slices.ContainsFunc(now.blames, isOwnFault) {
		return true
	}
	return now.breach && !was.breach || slices.ContainsFunc(now.blames, func(b testbed.Blame) bool {
		// An edit that mends one defect may send more runs into another.
		return !was.explains(b) && !slices.ContainsFunc(t.d.defects, func(known defect) bool { return known.Symptom == b.Symptom && known.input == t.tests[i].input })
	})
}

// resembles reports whether a sample shows about what it does in the draft: the same, or in a long run the same for a good while.
func (t trial) resembles(sample int) bool {
	const goodWhile = 8 // steps
	was, now := t.d.runs[sample], t.run(sample)
	if was.Ending == testbed.Faults {
		return startsWith(now, was)
	}
	return !t.visiblyDiffer(was, now) || t.endless && len(was.Steps) > goodWhile && startsWith(now, &testbed.Run{Steps: was.Steps[:goodWhile]})
}

// moved lists the samples of the pools that do not resemble the draft's, from each pool in turn.
func (t trial) moved() []int {
	var byPool [noPool][]int
	for _, sample := range t.pooled {
		if in := t.samples[sample].pool; !t.resembles(sample) {
			byPool[in] = append(byPool[in], sample)
		}
	}
	var mixed []int
	for i := range max(len(byPool[uniform]), len(byPool[pointed])) {
		for _, samples := range byPool {
			mixed = append(mixed, samples[min(i, len(samples)):min(i+1, len(samples))]...)
		}
	}
	return mixed
}

// isReply reports whether a statement only prints, or picks a constant.
func isReply(s *frontend.Stmt) bool {
	picks := s.Kind == frontend.Return || s.Kind == frontend.Assign && s.Op == frontend.OpLit
	return s.Kind == frontend.Print || picks && s.Value.Op == frontend.OpLit
}

// isWork reports whether a user would miss a statement that no longer runs.
func isWork(s *frontend.Stmt) bool {
	switch s.Kind {
	case frontend.Assert:
		return s.Completes()
	case frontend.Return:
		return s.Value != nil
	}
	return s.Kind == frontend.Print || s.Kind == frontend.Observe || s.Kind == frontend.Assign || s.Kind == frontend.Call
}
