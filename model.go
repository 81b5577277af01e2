package darn

import (
	"bytes"
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/lower"
)

// A modelTask is models with the specs that they are to meet.
type modelTask struct {
	models    []*frontend.Model // one, or one for each quantifier
	questions []engine.ModelQuestion
	// own says that the specs are those of the model's file.
	own bool
}

// readModels parses models and their formulas. If there are none of those and ownSpecs is set, it takes the model's own.
func (j *job) readModels(files []File, formula *File, ownSpecs bool) *modelTask {
	if len(files) == 0 {
		j.refuse("there is no model")
	}
	t := &modelTask{models: j.parseModels(files)}
	for _, spec := range j.parseFormulas(formula, t.models) {
		t.questions = append(t.questions, engine.ModelQuestion{Models: t.models, Spec: spec})
	}
	if t.questions == nil && ownSpecs && len(files) == 1 {
		specs, err := t.models[0].Specs()
		j.must(err)
		for _, s := range specs {
			q := engine.ModelQuestion{Models: []*frontend.Model{s.Model}, Spec: s.Spec, Invariant: s.Invariant, ShowsInputs: true}
			t.questions = append(t.questions, q)
		}
		t.own = true
	}
	return t
}

// requireSpecs refuses a task that has none. what is the subject of the sentence that says so.
func (j *job) requireSpecs(t *modelTask, what string) {
	switch {
	case t.questions != nil:
	case t.own && t.models[0].States == nil:
		j.refuse("%s needs a formula: give a file after the model, or --spec. %s has no LTLSPEC or INVARSPEC, and darn skips CTL and PSL",
			what, t.models[0].Source.Name)
	default:
		j.refuse("%s needs a formula: give a file after the model, or --spec", what)
	}
}

// list lists all states of the models. fixed is as in RepairOptions. A picture too shows what a repair may cut.
func (j *job) list(t *modelTask, fixed string, forRepair bool) *engine.Models {
	if e := j.options.Engine; e != "" && e != Explicit {
		j.refuse("the %s engine is for sketches, and for checking NuSMV; here the states of a model are always listed", e)
	}
	options, sources := lower.ListOptions{ForRepair: true, UnlessLarge: !forRepair}, t.models
	if fixed != "" {
		var err error
		options.Fixed, err = t.models[0].ParseCondition(frontend.NewSource("--fixed", fixed))
		j.must(err)
	}
	var specs []*frontend.Spec
	for _, q := range t.questions {
		if !q.HasMonitors() {
			specs, sources = append(specs, q.Spec), q.Models
		}
	}
	l := j.engines.ListModels(sources, specs, options)
	k := l.Models[0]
	j.States, j.ModelStates = k.States(), []int{k.States()}
	notes := k.Notes
	if t.own { // whose specs are not skipped
		notes = slices.Concat(t.questions[0].Models[0].Notes, notes[len(k.Source.Notes):])
	}
	j.noteOnce(notes)
	return l
}

// noteOnce adds the notes that the report does not have yet.
func (j *job) noteOnce(notes []*frontend.Error) {
	for _, note := range notes {
		if !slices.ContainsFunc(j.said.Warnings, func(said *frontend.Error) bool { return said.At == note.At && said.Message == note.Message }) {
			j.said.Note(note)
		}
	}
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
