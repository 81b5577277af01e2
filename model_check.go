package darn

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/report"
)

// CheckModels decides whether models meet a HyperLTL formula. It takes one model, or one for each quantifier. If formula
// is nil and options.Specs is empty, it checks each LTLSPEC and INVARSPEC of the one model, for Result.Specs. The status
// is then Violated if any is, and Holds only if all hold.
func CheckModels(ctx context.Context, models []File, formula *File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		t := j.readModels(models, formula, true)
		j.requireSpecs(t, "a model")
		isListed := func(m *frontend.Model) bool { return m.States != nil }
		if e := options.Engine; e != "" && e != Explicit && slices.ContainsFunc(t.models, isListed) {
			j.refuse("the %s engine is for sketches and NuSMV; a model in the explicit format is always listed", e)
		}
		verdicts := j.engines.DecideModels(t.questions)
		limit.Regardless(j.meter, func() { // the verdicts stand, though one may have used up the time
			for i, v := range verdicts {
				for _, m := range t.questions[i].Models {
					j.noteOnce(m.Notes)
				}
				j.noteOnce(v.Notes)
			}
			if t.own {
				j.recordOwnSpecs(t, verdicts)
			} else {
				j.recordFormulas(t, verdicts)
			}
		})
	})
}

// decisive returns the place of the verdict that stands for all: the first violation, or else the first that is unknown,
// or else the one with the most states.
func decisive(verdicts []*engine.ModelVerdict) int {
	if i := slices.IndexFunc(verdicts, func(v *engine.ModelVerdict) bool { return v.Violated }); i >= 0 {
		return i
	} else if i = slices.IndexFunc(verdicts, func(v *engine.ModelVerdict) bool { return v.Unknown != "" }); i >= 0 {
		return i
	}
	return slices.Index(verdicts, slices.MaxFunc(verdicts, func(a, b *engine.ModelVerdict) int { return a.Listed - b.Listed }))
}

func statusOf(v *engine.ModelVerdict) Status {
	switch {
	case v.Violated:
		return Violated
	case v.Unknown != "":
		return Unknown
	}
	return Holds
}

func (j *job) recordModelVerdict(v *engine.ModelVerdict) {
	j.Status, j.Reason, j.States, j.ModelStates = statusOf(v), v.Unknown, v.Listed, v.States
	if v.Method != "" {
		j.Engine = Symbolic
	}
}

func (j *job) recordFormulas(t *modelTask, verdicts []*engine.ModelVerdict) {
	i := decisive(verdicts)
	v := verdicts[i]
	j.recordModelVerdict(v)
	switch j.Status {
	case Unknown:
		j.meter.Stop("%s", v.Unknown)
	case Violated:
		c := report.ShowModels(t.questions[i].Spec, v)
		j.record(c)
		j.said.ModelCounterexample(c, v)
	default:
		j.said.Say("holds (%s)", report.ModelExtent(v))
	}
}

func (j *job) recordOwnSpecs(t *modelTask, verdicts []*engine.ModelVerdict) {
	first, counts := decisive(verdicts), map[Status]int{}
	j.recordModelVerdict(verdicts[first])
	for i, v := range verdicts {
		spec := t.questions[i].Spec
		verdict := SpecVerdict{Line: spec.At.Line(), Status: statusOf(v), Spec: backend.Title(spec), Reason: v.Unknown}
		switch verdict.Status {
		case Violated:
			c := report.ShowModels(spec, v)
			verdict.Traces = c.Traces
			if i == first {
				j.record(c)
			}
			j.said.ModelCounterexample(c, v)
			j.said.Gap()
		case Unknown:
			j.said.Say("%s: unknown: `%s`: %s", spec.At, verdict.Spec, v.Unknown)
		default:
			j.said.Say("%s: holds: `%s` (%s)", spec.At, verdict.Spec, report.ModelExtent(v))
		}
		j.Specs = append(j.Specs, verdict)
		counts[verdict.Status]++
	}
	var summary []string
	for _, status := range []Status{Holds, Violated, Unknown} {
		if counts[status] > 0 {
			summary = append(summary, fmt.Sprintf("%s: %d", status, counts[status]))
		}
	}
	if len(verdicts) > 1 {
		j.said.Say("%s; %s", report.Count(len(verdicts), "spec"), strings.Join(summary, ", "))
	}
}
