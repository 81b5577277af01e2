package darn

import (
	"bytes"
	"context"
	"slices"
	"strconv"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

// CheckModels decides whether models meet a HyperLTL formula. It takes one model, or one for each
// quantifier. formula may be nil if options.Specs is not empty.
func CheckModels(ctx context.Context, models []File, formula *File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		l := j.load(models, formula, "")
		if len(l.specs) == 0 {
			j.refuse("a model needs a formula: give a file after it, or --spec")
		}
		violation := l.check(j.meter)
		if j.Status = Holds; violation == nil {
			j.report.Say("holds (%s)", count(j.States, "state"))
			return
		}
		spec := l.specs[violation.Spec]
		j.Status, j.Spec, j.Traces = Violated, backend.Title(spec), []Trace{}
		for i, path := range violation.Paths {
			j.Traces = append(j.Traces, backend.ModelTrace(spec.Prefix[i].Name, l.models[i%len(l.models)], path))
		}
		tellViolation(&j.report, spec, j.Traces)
	})
}

// A loaded is models with their formulas.
type loaded struct {
	models   []*lower.Model
	specs    []*frontend.Spec
	formulas []*lower.Formula
}

func (j *job) load(files []File, formula *File, fixed string) *loaded {
	if len(files) == 0 {
		j.refuse("there is no model")
	} else if j.Options.Engine == Symbolic {
		j.refuse("the symbolic engine is for sketches; models are always listed")
	}
	models := make([]*frontend.Model, len(files))
	for i, file := range files {
		same := slices.IndexFunc(files, func(other File) bool { return bytes.Equal(other.Data, file.Data) })
		if models[i] = models[same]; same == i {
			var err error
			models[i], err = frontend.ParseModel(j.decode(file))
			j.must(err)
		}
	}
	sources := j.specSources()
	if formula != nil && sources != nil {
		j.refuse("give the formula as a file or with --spec, not both")
	} else if formula != nil {
		sources = []*frontend.Source{j.decode(*formula)}
	}
	l := j.lower(models, sources, fixed)
	for i, k := range l.models {
		if j.ModelStates = append(j.ModelStates, k.States()); slices.Index(l.models, k) == i {
			j.States += k.States()
			for _, note := range k.Notes {
				j.warn("note", note)
			}
		}
	}
	return l
}

func (j *job) lower(models []*frontend.Model, formulas []*frontend.Source, fixed string) *loaded {
	l := &loaded{}
	for _, src := range formulas {
		spec, warnings, err := frontend.ParseFormula(src, models)
		j.must(err)
		for _, warning := range warnings {
			j.warn("warning", warning)
		}
		l.specs = append(l.specs, spec)
	}
	var condition *frontend.Expr
	if fixed != "" {
		var err error
		condition, err = models[0].ParseCondition(frontend.NewSource("--fixed", fixed))
		j.must(err)
	}
	l.models, l.formulas = lower.Models(j.meter, models, l.specs, condition)
	return l
}

func (l *loaded) check(m *lower.Meter) *repair.Violation {
	var structures []*lower.Structure
	for _, k := range l.models {
		structures = append(structures, &k.Structure)
	}
	return repair.Check(m, structures, l.formulas...)
}

// RepairOptions say how to repair a model.
type RepairOptions struct {
	Options
	Minimum bool   // remove provably the fewest transitions
	Fixed   string // a condition; the states that satisfy it keep all their transitions
	SMV     bool   // write a NuSMV model back with added TRANS constraints, not in the explicit format
}

// Repair removes transitions from a model so that it meets a formula and has no deadlock, whatever its
// inputs are. No single removed transition can be put back. formula may be nil if options.Specs is not empty.
func Repair(ctx context.Context, model File, formula *File, options RepairOptions) *Result {
	return do(ctx, options.Options, func(j *job) {
		l := j.load([]File{model}, formula, options.Fixed)
		k := l.models[0]
		if options.SMV && k.Source.States != nil {
			j.refuse("only a NuSMV model can be written back as NuSMV")
		}
		cut := j.repair(l, options.Minimum)
		if j.Status != Repaired {
			return
		}
		if options.SMV {
			j.Source, j.original = backend.ConstrainedSMV(j.meter, k, cut), k.Source.Source
		} else {
			j.Source = backend.ExplicitModel(j.meter, k, cut)
		}
	})
}

// repair repairs the one model, verifies the result, and reports on it.
func (j *job) repair(l *loaded, minimum bool) []lower.Edge {
	if len(l.specs) == 0 {
		j.refuse("a repair needs a formula: give a file after the model, or --spec")
	}
	k := l.models[0]
	out := repair.ModelWithInputs(j.meter, k, l.formulas, minimum)
	j.Frame, j.Fragment, j.Complexity, j.Algorithm = out.Frame, out.Fragment, out.Complexity, out.Algorithm
	defer j.report.Say("frame: %s; fragment: %s; complexity: %s; algorithm: %s", j.Frame, j.Fragment, j.Complexity, j.Algorithm)
	if !out.Repairable {
		j.Status = Unrepairable
		proviso := ""
		if slices.ContainsFunc(k.Source.Vars, func(v *frontend.ModelVar) bool { return v.Input }) {
			proviso = " without restricting an input"
		}
		j.report.Say("no repair: however transitions are removed%s, the formula is not met", proviso)
		return nil
	}
	if len(out.Cut) > 0 && repair.Check(j.meter, []*lower.Structure{k.Without(out.Cut)}, l.formulas...) != nil {
		j.meter.Stop("the repair that was found fails its second check; this is a defect in darn")
	}
	j.Status, j.Fewest, j.Removed = Repaired, out.Minimum, [][2]int{}
	const shown = 20
	for state := range k.States() {
		first, end := k.Transitions(state)
		for e := first; e < end; e++ {
			if _, gone := slices.BinarySearch(out.Cut, e); gone {
				to := int(k.Targets[e] - 1)
				if j.Removed = append(j.Removed, [2]int{k.Number(state), k.Number(to)}); len(j.Removed) <= shown {
					j.report.Say("cut %s -> %s", stateName(k, state, -1), stateName(k, to, state))
				}
			}
		}
	}
	switch n := len(j.Removed); {
	case n > shown:
		j.report.Say("and %d more, which --json lists", n-shown)
	case n == 0:
		j.report.Say("repaired: the formula already holds, so nothing is removed")
		return nil
	}
	how := map[bool]string{true: "the fewest possible", false: "none of which can be put back"}[out.Minimum]
	j.report.Say("repaired: %s removed, %s", count(len(j.Removed), "transition"), how)
	return out.Cut
}

// stateName names a state of a NuSMV model by its values, or by those in which it differs from before.
func stateName(k *lower.Model, state, before int) string {
	name := strconv.Itoa(k.Number(state))
	if k.Source.States != nil || state == before {
		return name
	}
	values := k.Valuation(state)
	if before >= 0 {
		old := k.Valuation(before)
		values = slices.DeleteFunc(values, func(b lower.Binding) bool { return slices.Contains(old, b) })
	}
	return name + " (" + lower.JoinBindings(values) + ")"
}
