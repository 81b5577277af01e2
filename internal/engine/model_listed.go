package engine

import (
	"errors"
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// The work of listing, in values that are tried for variables. Some twenty million take a second.
const (
	// smallModel is up to where a model is listed with all its variables, so that its states have the numbers of `darn graph`.
	smallModel = 50_000
	// After each of these stages, what is listed is searched for a counterexample. They lie far apart, so that a model that
	// holds pays little for that.
	firstStage  = 400_000
	secondStage = 8_000_000
	thirdStage  = 80_000_000
	// searchShare is the part of a stage's work that such a search may take.
	searchShare = 4
)

func (in *inquiry) listing(cone bool) *lower.Listing {
	var specs []*frontend.Spec
	for _, q := range in.questions {
		specs = append(specs, q.Spec)
	}
	q := in.questions[0]
	return lower.NewListing(in.Meter, q.Models, specs, lower.ListOptions{Cone: cone, Invariant: q.Invariant})
}

// decide lists the states, and turns to the SAT solver where they are too many.
func (in *inquiry) decide() {
	if in.Only != Any && in.Only != Explicit {
		in.solveAll(nil)
		return
	}
	list := func() error { return in.Meter.Do(in.list) }
	if in.Only == Any && slices.ContainsFunc(in.questions, isSolvable) {
		list = func() error { return limit.Most(in.Meter, in.list) }
	}
	var fault *frontend.Error
	if err := list(); errors.As(err, &fault) || in.Only == Explicit {
		limit.Must(in.Meter, err)
	} else if err != nil {
		in.solveAll(err)
	}
}

func (in *inquiry) list() {
	l := in.listing(true)
	if l.Drops() {
		whole, complete := in.listing(false), false
		if limit.Attempt(in.Meter, func() { complete = whole.Advance(smallModel) }) == nil && complete {
			in.judge(whole, true, 0)
			return
		}
	}
	stages := []int{firstStage, secondStage, thirdStage}
	if !slices.ContainsFunc(in.questions, isUniversal) {
		stages = nil
	}
	for _, stage := range append(stages, math.MaxInt) {
		complete := false
		stopped := limit.Attempt(in.Meter, func() { complete = l.Advance(stage) })
		if complete {
			in.judge(l, true, 0)
			return
		}
		work := min(stage, thirdStage) / searchShare
		// A limit that stops the search leaves the verdict to the next stage.
		_ = limit.Attempt(in.Meter, func() { l.Probe(work) })
		if stopped == nil || stages != nil {
			_ = limit.Attempt(in.Meter, func() { in.judge(l, false, work) })
		}
		if stage == secondStage && in.Only == Any && stopped == nil {
			in.solveBriefly()
		}
		if in.isSettled() {
			return
		} else if stopped != nil {
			in.Meter.Abort(stopped)
		}
	}
}

func isUniversal(q ModelQuestion) bool {
	return !slices.ContainsFunc(q.Spec.Prefix, func(quantifier frontend.Quantifier) bool { return quantifier.Exists })
}

// judge gives the verdicts that a listing allows. If that is not complete, those are the violations of universal specs, since
// each run of a part is one of the whole, and the search for each may take so many ticks.
func (in *inquiry) judge(l *lower.Listing, complete bool, ticks int) {
	var models []*lower.Model
	var formulas []*lower.Formula
	if !in.questions[0].Invariant {
		if models, formulas = l.Models(); models == nil {
			return
		}
	}
	for i, q := range in.questions {
		decide := func() {
			v := &ModelVerdict{Reduced: l.Drops()}
			if q.Invariant {
				run, k := l.Unmet(i)
				if models = []*lower.Model{k}; run != nil {
					v.Violated, v.Runs = true, []lower.ModelRun{*run}
				}
			} else if violation := in.CheckModels(&Models{Models: models, Formulas: formulas[i : i+1]}); violation != nil {
				v.Violated, v.Runs = true, runsOf(models, violation)
			}
			if v.Violated || complete {
				v.count(models)
				in.fillIn(q, v)
				*in.verdicts[i] = v
			}
		}
		switch {
		case *in.verdicts[i] != nil:
		case complete, q.Invariant:
			decide()
		case isUniversal(q):
			_ = limit.Attempt(in.Meter, func() { limit.Ticks(in.Meter, ticks, decide) })
		}
	}
}

func runsOf(models []*lower.Model, v *repair.Violation) (runs []lower.ModelRun) {
	for i, path := range v.Paths {
		runs = append(runs, models[i%len(models)].Run(path))
	}
	return runs
}

func (v *ModelVerdict) count(models []*lower.Model) {
	for i, k := range models {
		v.States = append(v.States, k.States())
		if isFirst := slices.Index(models, k) == i; isFirst {
			v.Listed, v.Notes = v.Listed+k.States(), append(v.Notes, k.Notes...)
		}
	}
}

// fillIn gives the runs of a verdict the variables that were left out, and the inputs if those are wanted or say which process runs.
func (in *inquiry) fillIn(q ModelQuestion, v *ModelVerdict) {
	showsInputs := slices.ContainsFunc(q.Models, func(m *frontend.Model) bool {
		return m.Scheduler != nil || q.ShowsInputs && slices.ContainsFunc(m.Vars, func(v *frontend.ModelVar) bool { return v.Input })
	})
	v.Abridged = v.Reduced
	if len(v.Runs) == 0 || !v.Reduced && !showsInputs || !allNuSMV(q.Models) {
		return
	}
	var scripts []lower.ModelScript
	for _, run := range v.Runs {
		scripts = append(scripts, run.Script())
	}
	if runs, ok := lower.Replay(in.Meter, q.Models, q.Spec, scripts); ok {
		v.Runs, v.Abridged = runs, false
	}
}

func allNuSMV(models []*frontend.Model) bool {
	return !slices.ContainsFunc(models, func(m *frontend.Model) bool { return m.States != nil })
}
