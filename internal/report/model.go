package report

import (
	"slices"
	"strconv"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/lower"
	"darn/repair"
)

// ShowModels returns the counterexample of a spec that some models violate.
func ShowModels(spec *frontend.Spec, v *engine.ModelVerdict) Counterexample {
	c := Counterexample{Spec: spec, Traces: []backend.Trace{}}
	for i, run := range v.Runs {
		c.Traces = append(c.Traces, backend.ModelRunTrace(spec.Prefix[i].Name, run))
	}
	return c
}

// ModelExtent says in a few words what a proof about models covers.
func ModelExtent(v *engine.ModelVerdict) string {
	switch {
	case v.Method != "":
		return v.Method
	case v.Reduced:
		return Count(v.Listed, "state") + " of the variables that can matter"
	}
	return Count(v.Listed, "state")
}

// ModelCounterexample shows one, and says if it leaves variables out.
func (r *Report) ModelCounterexample(c Counterexample, v *engine.ModelVerdict) {
	c.Tell(&r.Document)
	if v.Abridged && len(c.Traces) > 0 {
		r.Say("Variables that cannot matter are not shown.")
	}
}

// A Transition joins two states of a model, by their places in it.
type Transition struct{ From, To int }

// Transitions returns those of some edges, which are in order.
func Transitions(k *lower.Model, edges []lower.Edge) (list []Transition) {
	for state := range k.States() {
		first, end := k.Transitions(state)
		for e := first; e < end; e++ {
			if _, listed := slices.BinarySearch(edges, e); listed {
				list = append(list, Transition{state, int(k.Targets[e] - 1)}) // node 0 is the root
			}
		}
	}
	return list
}

// ModelRepair says what a repair cuts, or that there is none, and where the problem lies in the paper's table.
func (r *Report) ModelRepair(k *lower.Model, out repair.Outcome, cut []Transition) {
	switch {
	case !out.Repairable:
		proviso := ""
		if slices.ContainsFunc(k.Source.Vars, func(v *frontend.ModelVar) bool { return v.Input }) {
			proviso = " without restricting an input"
		}
		r.Say("no repair: however transitions are removed%s, the formula is not met", proviso)
	case len(cut) == 0:
		r.NothingRemoved()
	default:
		r.cuts(k, cut)
		how := "none of which can be put back"
		if out.Minimum {
			how = "the fewest possible"
		}
		r.Say("repaired: %s removed, %s", Count(len(cut), "transition"), how)
	}
	r.Say("frame: %s; fragment: %s; complexity: %s; algorithm: %s", out.Frame, out.Fragment, out.Complexity, out.Algorithm)
}

// NothingRemoved says that a model is its own repair.
func (r *Report) NothingRemoved() { r.Say("repaired: the formula already holds, so nothing is removed") }

func (r *Report) cuts(k *lower.Model, cut []Transition) {
	const shown = 20
	for _, t := range cut[:min(len(cut), shown)] {
		r.Say("cut %s -> %s", stateName(k, t.From, noState), stateName(k, t.To, t.From))
	}
	if len(cut) > shown {
		r.Say("and %d more, which --json lists", len(cut)-shown)
	}
}

const noState = -1

// stateName names a state of a NuSMV model by its values, or by those in which it differs from the one before.
func stateName(k *lower.Model, state, before int) string {
	name := strconv.Itoa(k.Number(state))
	if k.Source.States != nil || state == before {
		return name
	}
	values := k.Valuation(state)
	if before != noState {
		old := k.Valuation(before)
		values = slices.DeleteFunc(values, func(b lower.Binding) bool { return slices.Contains(old, b) })
	}
	return name + " (" + lower.JoinBindings(values) + ")"
}
