package report

import (
	"slices"
	"strconv"
	"strings"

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
func (r *Report) NothingRemoved() {
	r.Say("repaired: the formula already holds, so nothing is removed")
}

// cuts lists the first transitions. Those that differ only in which process runs next are cut together, and share a line.
func (r *Report) cuts(k *lower.Model, cut []Transition) {
	const shown = 20
	for line := 0; line < shown && len(cut) > 0; line++ {
		first, targets := cut[0], []string(nil)
		isSameMove := func(t Transition) bool {
			return t == first || k.Source.Scheduler != nil && t.From == first.From && movedValues(k, t) == movedValues(k, first)
		}
		var rest []Transition
		for _, t := range cut {
			if isSameMove(t) {
				targets = append(targets, strconv.Itoa(k.Number(t.To)))
			} else {
				rest = append(rest, t)
			}
		}
		r.Say("cut %d%s -> %s%s", k.Number(first.From), inBrackets(k, k.Valuation(first.From)), strings.Join(targets, ", "), movedValues(k, first))
		cut = rest
	}
	if len(cut) > 0 {
		r.Say("and %d more, which --json lists", len(cut))
	}
}

// movedValues writes the values in which the target of a transition differs from its source, but for whose turn it is.
func movedValues(k *lower.Model, t Transition) string {
	old, scheduler := k.Valuation(t.From), k.Source.Scheduler
	return inBrackets(k, slices.DeleteFunc(k.Valuation(t.To), func(b lower.Binding) bool {
		return slices.Contains(old, b) || scheduler != nil && b.Name == scheduler.Name
	}))
}

// inBrackets writes the values that follow the number of a state, if the model is NuSMV.
func inBrackets(k *lower.Model, values []lower.Binding) string {
	if k.Source.States != nil || len(values) == 0 {
		return ""
	}
	return " (" + lower.JoinBindings(values) + ")"
}
