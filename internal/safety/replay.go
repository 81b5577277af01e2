package safety

import (
	"fmt"
	"iter"
	"slices"

	"darn/frontend"
	"darn/internal/solver/aig"
	"darn/lower"
)

// valuation computes every word of the circuit from the bits of its inputs.
func (pr *product) valuation(bit func(aig.Bit) bool) valuation {
	all, values := make([]lower.Word, len(pr.Gates)), make(valuation, len(pr.Gates))
	for w := range all {
		all[w] = lower.Word(w)
	}
	pr.Evaluate(all, pr.bits.Assignment(bit), values)
	return values
}

// valuations yields the words in each step of a path.
func (pr *product) valuations(s *system, p path) iter.Seq2[int, valuation] {
	return func(yield func(int, valuation) bool) {
		for step, values := range s.follow(p) {
			if step >= 0 && !yield(step, pr.valuation(func(b aig.Bit) bool { return holds(values, b) })) {
				return
			}
		}
	}
}

// replay returns the runs of all machines along a path. It aborts if a machine or the spec fails there.
func (pr *product) replay(s *system, p path, loop int) (runs []Run) {
	read := p // by the spec
	if pr.looksAhead {
		p = append(slices.Clip(p), nil)
	}
	moves := len(p) - 1
	if loop < 0 {
		moves-- // the last state is not left
	}
	for _, k := range pr.machines {
		runs = append(runs, Run{States: pr.statesOf(k, s, p, moves), Loop: loop})
	}
	if pr.specFailure == nil {
		return runs
	}
	for step, values := range pr.valuations(s, read) {
		if err := pr.specFailure.in(values); err != nil && len(runs) == 1 {
			pr.fail(pr.machines[0], err, runs[0].States[:step+1])
		} else if err != nil {
			pr.meter.Abort(err)
		}
	}
	return runs
}

// statesOf returns the states of one machine along a path. It aborts if one of the first moves fails, in any variable.
func (pr *product) statesOf(k *machine, s *system, p path, moves int) (states [][]int64) {
	failure := pr.failIf(k.step.meets, k.step.failure(nil))
	for step, values := range pr.valuations(s, p) {
		state := make([]int64, len(k.values))
		for i, x := range k.values {
			state[i] = values.of(*x)
		}
		states = append(states, state)
		if err := failure.in(values); err != nil && step < moves {
			pr.fail(k, err, states)
		}
	}
	return states
}

// fail aborts with an error and the states that lead to it, in the words of a listing.
func (pr *product) fail(k *machine, failure *frontend.Error, states [][]int64) {
	message := failure.Message + ", on this path:"
	if states == nil {
		message = failure.Message + ", in an initial state"
	}
	for step, state := range states {
		const ends = 10 // steps shown at each end, so that the message fits a screen
		if step < ends || step >= len(states)-ends {
			var bindings []lower.Binding
			for i, v := range k.model.Vars {
				if !v.Monitor {
					bindings = append(bindings, lower.Binding{Name: v.Name, Value: k.model.Show(v.Type, state[i])})
				}
			}
			message += fmt.Sprintf("\n  step %d: %s", step+1, lower.JoinBindings(bindings))
		} else if step == ends {
			message += "\n  ..."
		}
	}
	pr.meter.Abort(&frontend.Error{At: failure.At, Message: message})
}
