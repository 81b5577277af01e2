package induct

import (
	"fmt"

	"darn/internal/proof"
	"darn/lower"
)

// A challenge looks for runs of the `forall` traces of a spec that no runs of its `exists` traces can match.
type challenge struct {
	*deepening
	spec      int
	monitor   *monitor // of the spec's body
	universal int
	tried     map[string]bool // habits
}

// search first asks for legs of the universal runs with which every witness goes wrong within the depth. A witness that is
// still in a loop by then defeats that. So it next asks for legs that no witness has matched so far, and takes their
// inputs for habits.
func (c *challenge) search() (found *Counterexample, cleared bool) {
	readings := c.read(c.monitor)
	fails, matches := lower.False, lower.False
	for i, r := range readings {
		alive, accepted := c.Or(r.at...), lower.False
		for _, debt := range c.monitor.states {
			accepted = c.Or(accepted, r.accepts(debt))
		}
		fails = c.Or(fails, c.And(r.taken, c.Not(alive)), c.And(r.halted, c.Not(accepted)))
		matches = c.Or(matches, c.And(r.halted, accepted))
		if i == len(readings)/2 {
			matches = c.Or(matches, c.And(r.taken, c.Not(r.halted), alive))
		}
	}
	lasting, early, witnessed := lower.True, lower.True, lower.True
	var forAll []lower.Word
	for _, u := range c.runs[:c.universal] {
		lasting, early = c.And(lasting, u.lasts()), c.And(early, u.gotFarBy(c.depth/2))
	}
	for _, u := range c.runs[c.universal:] {
		witnessed, forAll = c.And(witnessed, u.lasts()), append(forAll, u.inputs...)
	}
	if solution := c.find(c.And(lasting, c.Or(c.Not(witnessed), fails)), forAll...); solution != nil {
		return c.told(c.trails(solution, len(readings))), false
	}
	cleared = !c.spent
	if len(c.tried) < mostPursuits && len(readings) > 0 {
		spent := c.spent
		solution := c.find(c.And(lasting, early, c.Not(c.And(witnessed, matches))), forAll...)
		if c.spent = spent; solution != nil {
			found = c.withHabits(c.trails(solution, len(readings)))
		}
	}
	for i := 0; i < c.universal && found == nil; i++ {
		found = c.withHabits(c.simpleHabits(i))
	}
	return found, cleared
}

func (c *challenge) trails(solution lower.Assignment, steps int) (trails []trail) {
	for _, u := range c.runs[:c.universal] {
		t, _, _ := u.replay(solution, func(t *trail, _ *visit) bool { return t.steps >= max(steps, 1) })
		trails = append(trails, t)
	}
	return trails
}

func (c *challenge) told(trails []trail) *Counterexample {
	found := &Counterexample{Spec: c.spec}
	for _, t := range trails {
		found.Stories = append(found.Stories, c.tell(t.reads, t.steps))
	}
	return found
}

// simpleHabits returns those in which one run reads ones and the others zeros.
func (c *challenge) simpleHabits(run int) []trail {
	habits := make([]trail, c.universal)
	habits[run].latest = map[readKey]int64{}
	for _, leg := range c.legsOf(run) {
		for _, read := range leg.Reads {
			for i := range read.Values {
				habits[run].latest[readKey{read.Input, read.Count, i}] = 1
			}
		}
	}
	return habits
}

// withHabits returns a counterexample if it can prove that no witnesses match the runs that keep to some habits. In that
// claim it is the witnesses that read anything.
func (c *challenge) withHabits(habits []trail) *Counterexample {
	const budget = 20_000_000
	var values []int64
	for run, habit := range habits {
		for _, leg := range c.legsOf(run) {
			c.keepTo(habit, leg)
			values = append(values, c.get(leg.Inputs)...)
		}
	}
	key := fmt.Sprint(values)
	if c.tried[key] {
		return nil
	}
	c.tried[key] = true
	var trails []trail
	for run, habit := range habits {
		t, told := c.followHabit(run, habit)
		if trails = append(trails, t); !told {
			return nil
		}
	}
	witnesses := len(c.runs) - c.universal
	reversed := claim{runs: len(c.runs), universal: witnesses, firstTrace: witnesses, monitor: c.monitor}
	if c.argue(reversed, plan{depth: bounds, lenient: true, habits: habits}, budget) == nil {
		return nil
	}
	return c.told(trails)
}

// keepTo gives the inputs of a leg the values that a run read last, or else those that are nearest to zero.
func (p *Prover) keepTo(habit trail, leg *lower.Leg) {
	p.makeRoom()
	for _, read := range leg.Reads {
		for i, input := range read.Values {
			p.values[input] = p.clamp(input, habit.latest[readKey{read.Input, read.Count, i}])
		}
	}
}

// followHabit returns the run that keeps to a habit, to its end or for some steps. told is false if it does not get that far.
func (p *Prover) followHabit(run int, habit trail) (t trail, told bool) {
	const mostSteps, mostLegs = 12, 5000
	var state []int64
	for cut := proof.Start; cut != proof.Halted && t.steps < mostSteps; {
		leg := p.legsOf(run)[cut]
		p.keepTo(habit, leg)
		end := p.takeLeg(leg, state)
		if end == nil || t.legs == mostLegs {
			return t, false
		}
		t.note(p, leg, p.isTrue(leg.Steps))
		cut, state = end.Cut, p.get(end.State)
	}
	return t, true
}
