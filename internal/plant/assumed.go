package plant

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/premise"
	"darn/internal/reference"
)

// Limits on the sample runs, in the interpreter's units of work.
const (
	runFuel    = 20_000
	sampleWork = 200_000
)

// The assumptions of a program are the premises and the public and secret lists of its specs. A fix must keep their
// values, so a plant that changes one could not be undone. They are compared on sample runs, which can miss a change.
type assumptions struct {
	interpreter *reference.Interpreter
	terms       []*frontend.Expr
	runs        []*reference.Run
}

func assumptionsOf(p *frontend.Program) *assumptions {
	a := &assumptions{interpreter: reference.New(p, runFuel), terms: premise.Terms(p)}
	if len(a.terms) > 0 {
		a.runs = a.interpreter.Sample(sampleWork).Runs
	}
	return a
}

// keptBy reports whether a program with the same specs assumes the same, on the sample runs of both.
func (a *assumptions) keptBy(changed *frontend.Program) bool {
	b := assumptionsOf(changed)
	return a.recurIn(b) && b.recurIn(a)
}

// recurIn reports whether the other program, given the inputs of each sample run, has the same values of the terms.
func (a *assumptions) recurIn(other *assumptions) bool {
	for _, run := range a.runs {
		replayed := other.replay(run)
		if replayed.Ending == reference.Rejected {
			return false // what a where admits has changed
		}
		for time := range comparableSteps(run, replayed) {
			if !slices.Equal(a.valuesAt(run.At(time)), other.valuesAt(replayed.At(time))) {
				return false
			}
		}
	}
	return true
}

// replay runs the program on the inputs of another's run. If that one halted before a read, any values will do.
func (a *assumptions) replay(run *reference.Run) *reference.Run {
	inputs := run.Inputs
	next := func(r reference.Read) ([]int64, reference.Answer) {
		if len(inputs) > 0 && len(inputs[0]) == len(r.Cells) {
			values := inputs[0]
			inputs = inputs[1:]
			return values, reference.Picked
		}
		const tries = 16
		if values := r.Find(tries); values != nil && run.Ending == reference.Halts {
			return values, reference.Picked
		}
		return nil, reference.GiveUp
	}
	return a.interpreter.Run(reference.Environment{Input: next})
}

// comparableSteps returns for how long both runs are known, or long enough to see all of both.
func comparableSteps(a, b *reference.Run) int {
	steps := max(len(a.Steps), len(b.Steps))
	for _, run := range []*reference.Run{a, b} {
		if run.Ending != reference.Halts && run.Ending != reference.Repeats {
			steps = min(steps, len(run.Steps))
		}
	}
	return steps
}

func (a *assumptions) valuesAt(step *reference.Step) []string {
	values := make([]string, len(a.terms))
	for i, term := range a.terms {
		values[i], _ = a.interpreter.ShowOn(term, step)
	}
	return values
}
