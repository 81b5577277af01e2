package synth

import (
	"fmt"
	"slices"
	"sort"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/lower"
)

// A sketch that never ends, or whose loops have no small bound, cannot be unrolled. So a Checker decides each candidate, and
// the tests are runs that are cut off. That no filling is closer is then never proved, and that there is none only as far as
// shallow.go shows it.

// A Checker decides the sketch with an expression in each hole. It returns nil if that holds, and stops the meter if it
// cannot tell. Unless it is to be patient, it soon gives up. work is what that took, roughly in nanoseconds.
type Checker func(fillings []*frontend.Expr, patient bool) (failure *Refutation, work int)

// The sample runs of an endless sketch are cut off. The tests that are made of them go half as far as the short ones.
const (
	sampleSteps     = 24
	longSampleSteps = 256 // for one in so many, to get to the states behind a counter
	longSampleEvery = 25
)

// Once so many candidates could not be decided, the checker gives up sooner, and then the search does.
const (
	patientChecks       = 1
	mostUndecidedChecks = 16
)

// longestCharged is the most steps of a test that the search is charged for, or one deep counterexample would end it.
const longestCharged = 1000

// stepsOf returns how far a script is followed, or 0 for all the way.
func (s *Search) stepsOf(script lower.Script) int {
	steps := s.horizon
	for _, reads := range script {
		if s.checker != nil {
			steps = max(steps, min(len(reads), longSampleSteps))
		}
	}
	return steps
}

// WithChecker makes the search ask a checker, and not unroll the sketch.
func (s *Search) WithChecker(checker Checker) *Search {
	s.checker, s.horizon = checker, sampleSteps
	return s
}

// A cutOff follows a run for some steps, and notes the inputs that it meets.
type cutOff struct {
	*lower.Player
	search *Search
	steps  int // 0 for all
}

func (c cutOff) Step(m lower.Moment) bool { return c.Player.Step(m) && len(c.Labels) != c.steps }

func (c cutOff) Input(input *lower.Input, attempt int, values []int64) bool {
	if c.Invent != nil && !slices.Contains(c.search.inputs, input) {
		c.search.inputs = append(c.search.inputs, input)
	}
	return c.Player.Input(input, attempt, values)
}

// check asks the checker about a candidate, and makes a test of its counterexample.
func (s *Search) check(c candidate) (valid bool) {
	if s.isLikelyUndecided(c) {
		s.undecided = true
		return false
	}
	patient := !s.Wide || len(s.holes) == 0 || !s.found() && len(s.unproved) < patientChecks && !s.IntendedIsOpen
	var failure *Refutation
	work := workPerHastyCheck
	if patient {
		work = workPerUndecidedCheck
	}
	stopped := limit.Attempt(s.meter, func() { failure, work = s.checker(s.expressions(c), patient) })
	s.work += work
	if stopped != nil {
		s.giveUp(c, stopped)
	}
	if failure == nil {
		return stopped == nil
	}
	if len(s.holes) == 0 {
		s.verdicts = append(s.verdicts, verdict{slices.Clone(c.choices), *failure})
	} else {
		s.learnFrom(failure, c)
	}
	return false
}

// learnFrom makes a test of a checker's counterexample to a candidate.
func (s *Search) learnFrom(failure *Refutation, c candidate) {
	const maxPeriod = 64
	stem, period := 0, 1
	for _, story := range failure.Stories {
		before, round := lasso(story)
		stem = max(stem, countSteps(before))
		for steps, common := max(countSteps(round), 1), period; period%steps != 0 && period < maxPeriod; {
			period += common
		}
	}
	// The runs go round once before the round that is taken to repeat, since other fillings may need that to settle.
	t := &test{spec: failure.Spec, loop: stem + period, steps: stem + 2*period}
	waits := s.formula(t) != nil && awaits(s.formula(t).Body)
	if waits && s.Wide { // with a wide counter, that may take many rounds
		const rounds = 70
		t.loop, t.steps = stem+rounds*period, stem+(rounds+1)*period
	} else if slices.ContainsFunc(failure.Stories, goesOn) { // nothing is known of its further inputs
		t.loop, t.steps = stem-1, stem
	}
	for _, story := range failure.Stories {
		script := s.scriptOf(story, c, t.steps)
		t.scripts = append(t.scripts, script)
		s.addSample(script)
	}
	mayEndLater := waits && s.Wide && slices.ContainsFunc(t.scripts, s.mayBeLong)
	if !mayEndLater && !s.run(t, s.checked(c)) {
		s.tests = slices.Insert(s.tests, 0, s.cutShort(t, c))
	}
}

// giveUp notes a candidate that the checker cannot decide. If that happens again and again before any is valid, most likely
// the sketch is out of its reach, whatever the holes do.
func (s *Search) giveUp(c candidate, why *lower.Limit) {
	s.undecided, s.unproved = true, append(s.unproved, c)
	if len(s.unproved) == 1 {
		s.obstacle = fmt.Sprintf("; the candidate %s could not be decided: %s", s.quoted(c), why.Reason)
	}
	if len(s.code.Program.Holes) == 0 {
		s.meter.Abort(why)
	} else if !s.found() && (!s.Wide || len(s.unproved) >= mostUndecidedChecks) {
		s.meter.Stop("%s", s.account())
	}
}

// isLikelyUndecided reports whether the checker has failed on a candidate, or on a few that are guards put around the same
// term as this one is.
func (s *Search) isLikelyUndecided(c candidate) bool {
	const few = 3
	return slices.ContainsFunc(s.unproved, func(old candidate) bool {
		if !slices.Equal(old.choices, c.choices) {
			return false
		}
		alike := 0
		for _, other := range s.unproved {
			if other.guards(old) {
				alike++
			}
		}
		return slices.Equal(old.hashes(), c.hashes()) || alike >= few && c.guards(old)
	})
}

// guards reports whether each term of a candidate is that of another, or joins it with a further condition.
func (c candidate) guards(other candidate) bool {
	for i, t := range c.terms {
		joins := t.Op == frontend.OpAnd || t.Op == frontend.OpOr
		if !t.Like(other.terms[i]) && (!joins || !slices.ContainsFunc(t.Args, other.terms[i].Like)) {
			return false
		}
	}
	return true
}

// A verdict is a checker's counterexample to some choices.
type verdict struct {
	choices []int64
	Refutation
}

// goesOn reports whether a story is only the beginning of a run.
func goesOn(story lower.Story) bool {
	last := story.Events[len(story.Events)-1]
	return story.Loop < 0 && !last.Halted && last.Kind != lower.FaultEvent
}

// cutShort returns a test that a candidate fails, with as few of its steps as show that.
func (s *Search) cutShort(t *test, c candidate) *test {
	if f := s.formula(t); f != nil && awaits(f.Body) || t.steps > longestCharged {
		return t
	}
	prefix := func(steps int) *test { return &test{spec: t.spec, scripts: t.scripts, steps: steps, loop: steps - 1} }
	passing := sort.Search(t.steps, func(i int) bool { return !s.run(prefix(i+1), s.checked(c)) })
	if passing == t.steps {
		return t
	}
	return prefix(passing + 1)
}

// lasso returns the events of a story before its loop, and those of one round.
func lasso(story lower.Story) (before, round []lower.Event) {
	if story.Loop < 0 {
		return story.Events, nil
	}
	return story.Events[:story.Loop], story.Events[story.Loop:]
}

func countSteps(events []lower.Event) (steps int) {
	for _, e := range events {
		if e.Kind == lower.StepEvent {
			steps++
		}
	}
	return steps
}

func inputValues(events []lower.Event) (values []int64) {
	for _, e := range events {
		if e.Kind == lower.InputEvent {
			values = append(values, e.Values...)
		}
	}
	return values
}

// scriptOf returns the inputs of a story of the filled sketch as a script for the sketch with its holes.
func (s *Search) scriptOf(story lower.Story, c candidate, steps int) lower.Script {
	before, round := lasso(story)
	p := &lower.Player{Script: lower.Script{}, Fill: s.concrete(c), Spec: onlyFaults}
	p.Invent = recite(inputValues(before), inputValues(round))
	s.execute(p, steps)
	return p.Script
}

// retell returns a story of the filled sketch as one of the sketch with its holes. Of an endless run it tells the beginning.
func (s *Search) retell(story lower.Story, c candidate) lower.Story {
	steps, last := countSteps(story.Events), story.Events[len(story.Events)-1]
	if last.Kind == lower.FaultEvent {
		steps = 0
	}
	before, round := lasso(story)
	if round == nil {
		round = before[max(len(before)-2, 0):] // a loop that spins goes on reading what it read last
	}
	p := &lower.Player{Script: lower.Script{}, Fill: s.concrete(c), Spec: onlyFaults, Invent: recite(inputValues(before), inputValues(round))}
	return s.tell(p, steps, len(story.Events))
}

// tell narrates a run for some steps, or 0 for all. Of a loop that never ends it keeps only the first rounds, and at least so
// many inputs and steps.
func (s *Search) tell(p *lower.Player, steps, least int) lower.Story {
	const shown = 4 // events after those
	story := s.code.Narrate(s.meter, cutOff{p, s, steps}, s.fuel())
	last, kept := len(story.Events)-1, 0
	for i, e := range story.Events[:last] {
		if e.Kind == lower.StepEvent || e.Kind == lower.InputEvent && least > 0 {
			kept = i + 1
		}
		if e.Kind != lower.HoleEvent {
			least--
		}
	}
	if spins := last-kept > s.meter.MaxUnroll && story.Events[last].Kind == lower.FaultEvent; spins && isLoopAt(s.code.Program, story.Events[last].At) {
		story.Events = slices.Delete(story.Events, min(kept+shown, last), last)
	}
	return story
}

func isLoopAt(p *frontend.Program, at frontend.Span) bool {
	return statement.Any(p, func(s *frontend.Stmt) bool { return statement.IsLoop(s) && s.At == at })
}

// recite returns a source of inputs that gives some values, and then others again and again, or else zeros.
func recite(values, again []int64) func(lo, hi int64) int64 {
	return func(lo, hi int64) (v int64) {
		if len(values) == 0 {
			values = again
		}
		if len(values) > 0 {
			v, values = values[0], values[1:]
		}
		return min(max(v, lo), hi)
	}
}

// awaits reports whether a formula may be false of a run only because that is cut off.
func awaits(f *lower.LTL) bool {
	looksAhead := f.Op == frontend.OpFinally || f.Op == frontend.OpUntil || f.Op == frontend.OpNext
	return looksAhead || slices.ContainsFunc(f.Args, awaits)
}

// truthOnLassos returns at which times a body holds of traces whose labels from the time loop up to the time end repeat
// for ever. A trace that is shorter has ended.
func truthOnLassos(f *lower.LTL, traces [][][]int64, loop, end int) []bool {
	var args [][]bool
	for _, arg := range f.Args {
		args = append(args, truthOnLassos(arg, traces, loop, end))
	}
	// What may be put off for ever starts as true. Two passes carry each truth round the loop.
	truth := slices.Repeat([]bool{f.Op == frontend.OpGlobally || f.Op == frontend.OpWeakUntil || f.Op == frontend.OpRelease}, end)
	for pass := 0; pass == 0 || pass == 1 && f.Op.Temporal(); pass++ {
		for now := end - 1; now >= 0; now-- {
			next := now + 1
			if next == end {
				next = loop
			}
			switch f.Op {
			case frontend.OpVar:
				truth[now] = f.HoldsOf(traces, now)
			case frontend.OpNext:
				truth[now] = args[0][next]
			default:
				truth[now] = truthNow(f.Op, args, now, truth[next])
			}
		}
	}
	return truth
}

// truthNow applies an operator at one time, given whether it holds at the next.
func truthNow(op frontend.Op, args [][]bool, now int, later bool) bool {
	switch op {
	case frontend.OpAnd:
		return !slices.ContainsFunc(args, func(arg []bool) bool { return !arg[now] })
	case frontend.OpOr:
		return slices.ContainsFunc(args, func(arg []bool) bool { return arg[now] })
	case frontend.OpNot:
		return !args[0][now]
	case frontend.OpImplies:
		return !args[0][now] || args[1][now]
	case frontend.OpIff:
		return args[0][now] == args[1][now]
	case frontend.OpGlobally:
		return args[0][now] && later
	case frontend.OpFinally:
		return args[0][now] || later
	case frontend.OpRelease:
		return args[1][now] && (args[0][now] || later)
	}
	return args[1][now] || args[0][now] && later
}
