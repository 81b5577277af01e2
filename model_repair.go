package darn

import (
	"context"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/lower"
)

// RepairOptions say how to repair a model.
type RepairOptions struct {
	Options
	Minimum bool   // remove provably the fewest transitions
	Fixed   string // a condition; the states that satisfy it keep all their transitions
	SMV     bool   // write a NuSMV model back with added TRANS constraints, not in the explicit format
}

// Repair removes transitions from a model so that it meets a formula and has a fair path from every state, whatever its
// inputs are. No single removed transition can be put back. If formula is nil and options.Specs is empty, it is for the
// LTLSPECs and INVARSPECs of the model together. A model with fairness is always written back as NuSMV.
func Repair(ctx context.Context, model File, formula *File, options RepairOptions) *Result {
	return do(ctx, options.Options, func(j *job) {
		t := j.readModels([]File{model}, formula, true)
		if options.SMV && t.models[0].States != nil {
			j.refuse("only a NuSMV model can be written back as NuSMV")
		}
		j.requireSpecs(t, "a repair")
		asSMV := options.SMV || isFair(t.models[0])
		l := j.listUnlessSound(t, options.Fixed, asSMV)
		if l == nil {
			j.Status, j.Fewest, j.Removed, j.Algorithm = Repaired, true, [][2]int{}, "model checking"
			j.Source, j.original = t.models[0].Source.Text, t.models[0].Source
			j.said.NothingRemoved()
			return
		}
		k, cut := l.Models[0], j.repair(t, l, options.Minimum)
		switch {
		case j.Status != Repaired:
		case asSMV:
			j.Source, j.original = backend.ConstrainedSMV(j.meter, k, cut), k.Source.Source
		default:
			j.Source = backend.ExplicitModel(j.meter, k, cut)
		}
	})
}

// listUnlessSound lists a model for its repair. It returns nil for a large one that meets its specs, if the text is all that is
// wanted, since checking need not list it.
func (j *job) listUnlessSound(t *modelTask, fixed string, asSMV bool) (l *engine.Models) {
	const large = 2_000_000 // ticks, which is a tenth of a second
	list := func() { l = j.list(t, fixed, true) }
	if !asSMV || limit.Attempt(j.meter, func() { limit.Ticks(j.meter, large, list) }) != nil {
		if asSMV && j.allHold(t) {
			return nil
		}
		list()
	}
	return l
}

func (j *job) allHold(t *modelTask) (hold bool) {
	const half = 2
	_ = limit.Share(j.meter, half, func() { // whatever stops it leaves the question to the repair
		hold = !slices.ContainsFunc(j.engines.DecideModels(t.questions), func(v *engine.ModelVerdict) bool { return statusOf(v) != Holds })
	})
	return hold
}

func isFair(m *frontend.Model) bool { return m.Justice != nil || m.Compassion != nil }

// repair repairs the one model, records and reports the outcome, and returns the edges that are cut.
func (j *job) repair(t *modelTask, l *engine.Models, minimum bool) []lower.Edge {
	k, out := l.Models[0], j.engines.RepairModel(l, minimum)
	removed := report.Transitions(k, out.Cut)
	j.said.ModelRepair(k, out, removed)
	j.Frame, j.Fragment, j.Complexity, j.Algorithm = out.Frame, out.Fragment, out.Complexity, out.Algorithm
	if !out.Repairable {
		j.Status = Unrepairable
		if t.own {
			j.Conflict = report.Titles(j.engines.ModelConflict(l))
			j.said.Say("No repair meets %s.", backend.Names(j.Conflict))
		}
		return nil
	}
	if t.own {
		j.confirmOwnSpecs(k.Source.Source, backend.ConstrainedSMV(j.meter, k, out.Cut))
	}
	j.Status, j.Fewest, j.Removed = Repaired, out.Minimum, [][2]int{}
	for _, move := range removed {
		j.Removed = append(j.Removed, [2]int{k.Number(move.From), k.Number(move.To)})
	}
	return out.Cut
}

// confirmOwnSpecs checks the text of a repaired model against its specs. The repair has not seen those that need monitors, nor
// what an INVARSPEC says of the states that lie on no trace.
func (j *job) confirmOwnSpecs(original *frontend.Source, text string) {
	t := j.readModels([]File{{Name: original.Name, Data: []byte(text)}}, nil, true)
	for i, v := range j.engines.DecideModels(t.questions) {
		switch q := t.questions[i]; {
		case v.Unknown != "":
			j.meter.Stop("a repair was found, but `%s` could not be checked on it: %s", backend.Title(q.Spec), v.Unknown)
		case v.Violated && q.HasMonitors():
			j.meter.Stop("`%s` is violated, and darn cannot repair for a spec that looks back, reads next(), or is an INVARSPEC on an input; "+
				"keep what it needs in a variable of the model", backend.Title(q.Spec))
		case v.Violated && q.Invariant:
			j.meter.Stop("`%s` is false in a state that lies on no endless fair run, and darn removes no transitions to those", backend.Title(q.Spec))
		case v.Violated:
			panic("the text of a repaired model fails its second check")
		}
	}
}
