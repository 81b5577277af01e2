// Package equivalence proves that a rewritten program behaves like the original.
//
// Both programs are run on the same symbolic inputs into one graph of words, the original first. Each run gives a list of
// events (reads, Prints and the end), and the programs behave alike if the lists agree. One question to a solver would
// not show that for a cipher, so the graph is built in such a way that the two mostly come out as the same words:
//
//   - A branch is run as the guarded assignments that a rewrite makes of it, and an index as a scan. Conditions are decision
//     diagrams, so early returns and flags give the same ones.
//   - A value that is used under a guard loses the choices that the guard decides.
//   - A new word of the second program that samples cannot tell from one of the first is proved equal to it, and replaced.
//     Such a claim is cut off at the words that both share, so it is small, and the same in each round of a loop.
//
// A claim is decided by trying all its inputs or by package wide. One about a division by a constant goes to exact
// arithmetic on bounds, and one about a division by a variable is taken apart into the steps of a long division.
//
// Samples and signatures only say what to try. A proof trusts the run, the graph's rules, the deciders of claims, and that
// neither program has a fault. The reference interpreter confirms each difference, and tests each proof on sample runs.
//
//	graph.go, operators.go   words, and what the operators make of them
//	conditions.go            the decision diagrams
//	ranges.go                what a guard tells of a word
//	run.go, expressions.go, places.go, loops.go, counters.go
//	                         all runs of a program, as words
//	events.go, specs.go      what the environment and the specs see of them
//	induction.go, bounds.go  loops that cannot be unrolled
//	sweep.go, match.go, samples.go
//	                         replacing the second program's words by the first one's
//	domains.go, flags.go     seeing through what keeps an operand in range, or a loop from going on
//	claim.go, lemmas.go      cutting out a claim, and deciding it
//	solver.go                by package wide
//	reciprocal.go, affine.go by bounds
//	long_division.go         by steps
//	dividers.go              functions that are proved to divide, once for all their calls
//	obligations.go           what is left to prove at the end
//	replay.go                the reference interpreter
package equivalence

import (
	"errors"
	"fmt"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// A Difference shows that two programs do not behave alike.
type Difference struct {
	// Inputs has the values of each read in turn, as reference.Run.Inputs does.
	Inputs [][]int64
	// InObserves says that one program passes `observe` more often than the other, where that counts.
	InObserves bool

	sentence string
}

// String says for which inputs the programs differ, and how.
func (d *Difference) String() string { return d.sentence }

// Compare returns nil if, for all inputs, two programs read the same inputs in the same order and admit the same values for
// them, print the same lines, return the same result, and agree at each Print and at the end on all that the specs read.
// An `observe` counts as a Print if the public or secret list of a policy reads more than the entry's parameters, and
// otherwise not at all.
//
// The programs must have the same specs, no holes and no faults. Where Compare has neither a proof nor a difference, it
// stops the meter, inside whose Do it must be called.
func Compare(m *lower.Meter, before, after *frontend.Program) *Difference {
	m.Phase("comparing the programs")
	if !haveSameSpecs(before, after) {
		m.Stop("the two programs do not have the same specs")
	}
	runs := newReplay(m, before, after)
	if found := runs.sample(); found != nil {
		return found
	}
	return prove(m, runs)
}

// A strategy is what one attempt at a proof supposes. An attempt that fails may change it for the next.
type strategy struct {
	// thorough lets a solver try any two words that look equal. Most rewrites need no such help, and wrong guesses are slow.
	thorough bool
	// inStep lets the runs of a loop whose counter starts at different values take their rounds together; see latecomers.
	inStep, hasTriedApart bool
	// asText compares a Print of constants by its line, so that it does not matter how that is split into arguments.
	asText bool
	rounds int                     // that a loop is unrolled for, if nothing shows that it ends
	open   map[*frontend.Stmt]bool // the loops that are not unrolled; nil if all must be
	ties   map[knot]tie
	bounds map[knot]*bounds
}

func newStrategy(rounds int) *strategy {
	return &strategy{inStep: true, rounds: rounds, open: map[*frontend.Stmt]bool{}, ties: map[knot]tie{}, bounds: map[knot]*bounds{}}
}

// A comparison is one attempt.
type comparison struct {
	*sweep
	*strategy
	before         *run
	countsObserves bool

	texts         []string
	numbers       map[string]int64 // of texts
	probes        map[probeKey]word
	dividers      map[*frontend.Func]*divider // nil for a function that is none
	hasLatecomers bool                        // some loop was run in step
	pairs         []*head                     // the first program's loops that were not unrolled, in order
	tested        map[word]int                // how often a word has been the subject of a loop's condition
	solving       int                         // gates that may still go to a solver, to ask whether a loop goes on

	impossible  map[word]bool // guards that no run meets
	admitted    word          // when the first program's inputs meet their `where`s
	facts       []fact        // that follow from there being no fault
	obligations []obligation
}

const (
	sweepSamples = 16      // each costs 8 bytes a word, and a wrong match only a claim
	maxExcuses   = 8       // failed obligations in which a difference is looked for
	loopSolving  = 300_000 // a few seconds in all; see comparison.solving
)

// prove is Compare without the sample runs. Loops that seem open-ended are first taken round by round, and if that fails,
// unrolled as far as the meter allows.
func prove(m *lower.Meter, runs *replay) (found *Difference) {
	first := newStrategy(min(fewRounds, m.MaxUnroll))
	stopped := limit.Attempt(m, func() { found = first.pursue(m, runs) })
	if stopped == nil {
		return found
	}
	if len(first.open) > 0 && first.rounds < m.MaxUnroll {
		second := &strategy{inStep: true, rounds: m.MaxUnroll}
		if limit.Attempt(m, func() { found = second.pursue(m, runs) }) == nil {
			return found
		}
	}
	m.Abort(stopped)
	return nil
}

// errRetry ends an attempt that has changed its strategy.
var errRetry = errors.New("the strategy has changed")

// pursue makes attempts until one is decided. Each that is not sets an option, opens a loop, or loosens a tie or a bound,
// and none of that is undone but by opening a loop, so they come to an end.
func (s *strategy) pursue(m *lower.Meter, runs *replay) (found *Difference) {
	for {
		var long overrun
		switch err := m.Do(func() { found = s.attempt(m, runs) }); {
		case errors.As(err, &long) && s.open == nil:
			m.Stop("the loop on line %d may go round more than %d times", long.loop.At.Line(), s.rounds)
		case errors.As(err, &long):
			s.open[long.loop] = true
			clear(s.ties)
			clear(s.bounds)
		case !errors.Is(err, errRetry):
			limit.Must(m, err)
			return found
		}
	}
}

func newComparison(m *lower.Meter, s *strategy, countsObserves bool) *comparison {
	c := &comparison{
		sweep: newSweep(newGraph(m), newLemmas(m), sweepSamples), strategy: s, countsObserves: countsObserves,
		numbers: map[string]int64{}, probes: map[probeKey]word{}, tested: map[word]int{},
		impossible: map[word]bool{}, admitted: always, dividers: map[*frontend.Func]*divider{}, solving: loopSolving,
	}
	c.text("") // which makes it the zero of strings
	return c
}

func (s *strategy) attempt(m *lower.Meter, runs *replay) *Difference {
	c := newComparison(m, s, runs.countsObserves)
	if !s.thorough {
		c.wasted = maxWasted // so that only divisions and nests of choices are matched
	}
	c.before = c.run(runs.before.Program, false)
	c.begin()
	after := c.run(runs.after.Program, true)
	c.checkTies()
	isAligned := c.align(c.before.events, after.events)
	var excuses []string
	for _, o := range c.obligations {
		found := c.discharge(o)
		if found.proved {
			continue
		}
		for _, script := range c.scripts(o, found.against) {
			if difference := runs.play(script); difference != nil {
				return difference
			}
		}
		// There is no proof now, but a later obligation may still lead to a difference.
		excuses = append(excuses, c.excuse(o, found))
		if !found.decided() || len(excuses) == maxExcuses {
			break
		}
	}
	if len(excuses) > 0 && !isAligned && !s.asText {
		s.asText = true
		m.Abort(errRetry)
	}
	if len(excuses) > 0 {
		m.Stop("%s", excuses[0])
	}
	return nil
}

// escalate changes the strategy after a quick attempt has left an obligation open.
func (c *comparison) escalate() {
	if c.hasLatecomers && !c.hasTriedApart {
		c.inStep, c.hasTriedApart = false, true
		return
	}
	c.inStep, c.thorough = true, true
}

// checkTies discharges the obligations of the ties, or else loosens those that fail and ends the attempt.
func (c *comparison) checkTies() {
	failed := map[knot]bool{}
	for _, o := range c.obligations {
		if !failed[*o.tie] && !c.discharge(o).proved {
			failed[*o.tie] = true
		}
	}
	for at := range failed {
		c.ties[at]++
	}
	if len(failed) > 0 {
		c.meter.Abort(errRetry)
	}
	c.obligations = nil
}

// excuse says why an obligation that no run has been seen to break is not proved.
func (c *comparison) excuse(o obligation, found finding) string {
	switch line := o.at.Line(); {
	case len(c.open) > 0:
		return fmt.Sprintf("a loop cannot be unrolled, and comparing it round by round does not show that both programs do the same on line %d", line)
	case found.against != nil && c.countsObserves:
		return fmt.Sprintf("the programs may differ on line %d, or in their `observe` steps, at which a policy compares more than the parameters", line)
	case found.against != nil:
		return fmt.Sprintf("what the programs read and print could not be matched up at line %d", line)
	default:
		return fmt.Sprintf("the proof that both programs do the same on line %d is too hard", line)
	}
}
