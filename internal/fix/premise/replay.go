package premise

import (
	"slices"

	"darn/frontend"
	"darn/internal/reference"
)

const (
	// sampleWork is about a millisecond, which is less than the engines take for any twin.
	sampleWork = 10_000
	// runFuel cuts a sample run that goes round a long loop.
	runFuel = 5_000
	// replayFuel is for a run that an engine has been through. It is some milliseconds.
	replayFuel = 200_000
	// spareSteps is how many steps a run is followed for, beyond some for each input that it is given.
	spareSteps, stepsPerRead = 256, 4
	// whereTries bounds the search for a value that a where condition admits.
	whereTries = 256
)

// inputs has the values of the reads at each place, in their order.
type inputs map[place][][]int64

// sample looks for a breach among runs that take each branch before the patch.
func (c *comparison) sample() *Breach {
	v := c.versions[before]
	for _, run := range v.interpreter.Sample(sampleWork).Runs {
		given, rest := inputs{}, run.Inputs
		v.interpreter.Run(reference.Environment{Steps: len(run.Steps) + 1, Input: func(r reference.Read) ([]int64, reference.Answer) {
			if len(rest) == 0 {
				return nil, reference.GiveUp
			}
			values, at := rest[0], v.readAt[r.Where]
			given[at], rest = append(given[at], values), rest[1:]
			return values, reference.Picked
		}})
		const stepsAdded = 8 // by the patch, before a difference shows
		if breach := c.breachIn(run, c.versions[after].runOn(given, len(run.Steps)+stepsAdded)); breach != nil {
			return breach
		}
	}
	return nil
}

// replay runs both sides on some inputs, which may be only the first. faulted says that the side before does.
func (c *comparison) replay(given inputs) (breach *Breach, faulted bool) {
	steps, quiet := spareSteps, inputs{}
	for at, reads := range given {
		steps += stepsPerRead * len(reads)
		quiet[at] = append(slices.Clone(reads), make([]int64, len(reads[0])))
	}
	// A bool that is late on one side still goes through the same values, unless the inputs then stay as they are.
	for _, tried := range []inputs{given, quiet} {
		var runs [sides]*reference.Run
		for i, v := range c.versions {
			v.interpreter.Fuel = replayFuel
			runs[i] = v.runOn(tried, steps)
		}
		faulted = faulted || runs[before].Faulty()
		if breach = c.breachIn(runs[before], runs[after]); breach != nil {
			break
		}
	}
	return breach, faulted
}

// runOn makes a run of at most some steps, in which the last value at each place is read again and again.
func (v *version) runOn(given inputs, steps int) *reference.Run {
	run, made := v.run(given, reference.Environment{Steps: steps, Cycles: true})
	if run.Ending != reference.Repeats && run.Ending != reference.Spins {
		return run
	}
	// A state that comes back does so for ever only if the reads on the way had come to their last values.
	var madeEarlier map[place]int
	if run.Loop > 0 {
		_, madeEarlier = v.run(given, reference.Environment{Steps: run.Loop})
	}
	for at, count := range made {
		if count > madeEarlier[at] && madeEarlier[at] < len(given[at])-1 {
			run, _ = v.run(given, reference.Environment{Steps: steps})
			break
		}
	}
	return run
}

// run makes a run, and counts its reads. It adds a value for each place that has none.
func (v *version) run(given inputs, env reference.Environment) (*reference.Run, map[place]int) {
	made := map[place]int{}
	env.Input = func(r reference.Read) ([]int64, reference.Answer) {
		at := v.readAt[r.Where]
		if given[at] == nil {
			values := r.Find(whereTries)
			if values == nil {
				return nil, reference.GiveUp
			}
			given[at] = [][]int64{values}
		}
		made[at]++
		return given[at][min(made[at], len(given[at]))-1], reference.Picked
	}
	return v.interpreter.Run(env), made
}

// breachIn returns the breach that two runs with the same inputs show, or nil.
func (c *comparison) breachIn(was, is *reference.Run) *Breach {
	for i, term := range c.open {
		a, b := c.versions[before].course(i, was), c.versions[after].course(i, is)
		stopsEnding := was.Ending == reference.Halts && is.Ending == reference.Repeats && readsEnd(c.given, term)
		if stopsEnding || a.partsFrom(b) {
			return &Breach{Term: term, Inputs: was.Inputs}
		}
	}
	return nil
}

func readsEnd(p *frontend.Program, term *frontend.Expr) (found bool) {
	term.Walk(func(e *frontend.Expr) {
		found = found || e.Op == frontend.OpVar && (e.Var == p.Halted || e.Var == p.Result)
	})
	return found
}

// A course is the values that a term goes through in a run, without repeats.
type course struct {
	values   []string
	ending   reference.Ending
	complete bool // no other value follows
}

func (v *version) course(term int, run *reference.Run) course {
	c, e := course{ending: run.Ending}, v.terms[term]
	if awaitsEnd(v.Program, e) {
		c.values = []string{truth(false).String()}
	}
	atLoop := 0
	for i := range run.Steps {
		value, ok := v.interpreter.ShowOn(e, &run.Steps[i])
		if !ok {
			return course{values: c.values, ending: reference.Cut}
		}
		if len(c.values) == 0 || c.values[len(c.values)-1] != value {
			c.values = append(c.values, value)
		}
		if i == run.Loop {
			atLoop = len(c.values)
		}
	}
	c.complete = run.Ending == reference.Halts || run.Ending == reference.Repeats && atLoop == len(c.values)
	return c
}

// partsFrom reports whether a course before the patch and one after it surely break the rule.
func (c course) partsFrom(now course) bool {
	common := min(len(c.values), len(now.values))
	switch {
	case !slices.Equal(c.values[:common], now.values[:common]):
		return true
	case len(c.values) > common:
		mayBeEndless := c.ending == reference.Repeats || c.ending == reference.Cut
		return now.complete && (!mayBeEndless || now.ending != reference.Halts)
	case len(now.values) > common:
		return c.ending == reference.Halts || c.complete && now.ending == reference.Repeats
	}
	return false
}
