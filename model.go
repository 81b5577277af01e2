package darn

import (
	"bytes"
	"context"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/report"
	"darn/lower"
)

// CheckModels decides whether models meet a HyperLTL formula. It takes one model, or one for each
// quantifier. formula may be nil if options.Specs is not empty.
func CheckModels(ctx context.Context, models []File, formula *File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		l := j.load(models, formula, "")
		if len(l.Specs) == 0 {
			j.refuse("a model needs a formula: give a file after it, or --spec")
		}
		violation := j.engines.CheckModels(l)
		if violation == nil {
			j.Status = Holds
			j.said.Say("holds (%s)", report.Count(j.States, "state"))
			return
		}
		counterexample := report.ShowModels(l, violation)
		j.Status = Violated
		j.record(counterexample)
		counterexample.Tell(&j.said.Document)
	})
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
		k := l.Models[0]
		if options.SMV && k.Source.States != nil {
			j.refuse("only a NuSMV model can be written back as NuSMV")
		}
		cut := j.repair(l, options.Minimum)
		switch {
		case j.Status != Repaired:
		case options.SMV:
			j.Source, j.original = backend.ConstrainedSMV(j.meter, k, cut), k.Source.Source
		default:
			j.Source = backend.ExplicitModel(j.meter, k, cut)
		}
	})
}

// repair repairs the one model, records and reports the outcome, and returns the edges that are cut.
func (j *job) repair(l *engine.Models, minimum bool) []lower.Edge {
	if len(l.Specs) == 0 {
		j.refuse("a repair needs a formula: give a file after the model, or --spec")
	}
	k, out := l.Models[0], j.engines.RepairModel(l, minimum)
	removed := report.Transitions(k, out.Cut)
	j.said.ModelRepair(k, out, removed)
	j.Frame, j.Fragment, j.Complexity, j.Algorithm = out.Frame, out.Fragment, out.Complexity, out.Algorithm
	if !out.Repairable {
		j.Status = Unrepairable
		return nil
	}
	j.Status, j.Fewest, j.Removed = Repaired, out.Minimum, [][2]int{}
	for _, t := range removed {
		j.Removed = append(j.Removed, [2]int{k.Number(t.From), k.Number(t.To)})
	}
	return out.Cut
}

// load reads models and formulas, and lists the states. fixed is as in RepairOptions.
func (j *job) load(files []File, formula *File, fixed string) *engine.Models {
	if len(files) == 0 {
		j.refuse("there is no model")
	} else if e := j.options.Engine; e != "" && e != Explicit {
		j.refuse("the %s engine is for sketches; models are always listed", e)
	}
	models := j.parseModels(files)
	l := &engine.Models{Specs: j.parseFormulas(formula, models)}
	var condition *frontend.Expr
	if fixed != "" {
		var err error
		condition, err = models[0].ParseCondition(frontend.NewSource("--fixed", fixed))
		j.must(err)
	}
	l.Models, l.Formulas = lower.Models(j.meter, models, l.Specs, condition)
	for i, k := range l.Models {
		j.ModelStates = append(j.ModelStates, k.States())
		if repeated := slices.Index(l.Models, k) < i; repeated {
			continue
		}
		j.States += k.States()
		for _, note := range k.Notes {
			j.said.Note(note)
		}
	}
	return l
}

// parseModels makes one model of files that are the same, so that it is listed once.
func (j *job) parseModels(files []File) []*frontend.Model {
	models := make([]*frontend.Model, len(files))
	for i, file := range files {
		first := slices.IndexFunc(files, func(other File) bool { return bytes.Equal(other.Data, file.Data) })
		if first < i {
			models[i] = models[first]
			continue
		}
		model, err := frontend.ParseModel(j.decode(file))
		j.must(err)
		models[i] = model
	}
	return models
}

func (j *job) parseFormulas(file *File, models []*frontend.Model) (specs []*frontend.Spec) {
	sources := j.engines.Specs
	if file != nil && sources != nil {
		j.refuse("give the formula as a file or with --spec, not both")
	} else if file != nil {
		sources = []*frontend.Source{j.decode(*file)}
	}
	for _, src := range sources {
		spec, warnings, err := frontend.ParseFormula(src, models)
		j.must(err)
		for _, warning := range warnings {
			j.said.Warn(warning)
		}
		specs = append(specs, spec)
	}
	return specs
}
