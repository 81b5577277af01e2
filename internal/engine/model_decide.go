package engine

import (
	"context"
	"errors"
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// A ModelQuestion asks whether models meet a spec. There is one model, or one for each quantifier.
type ModelQuestion struct {
	Models []*frontend.Model
	Spec   *frontend.Spec
	// Invariant is as for a frontend.ModelSpec.
	Invariant bool
	// ShowsInputs asks for all inputs in a counterexample, also those that the spec does not read.
	ShowsInputs bool
}

// HasMonitors reports whether the model has variables that were added for the spec.
func (q ModelQuestion) HasMonitors() bool {
	return slices.ContainsFunc(q.Models[0].Vars, func(v *frontend.ModelVar) bool { return v.Monitor })
}

// A ModelVerdict answers a question. The spec holds unless Violated or Unknown is set.
type ModelVerdict struct {
	Violated bool
	// Runs has one for each universal quantifier at the front of a violated spec. Abridged says that they lack the
	// variables that cannot matter.
	Runs     []lower.ModelRun
	Abridged bool
	// Unknown is why there is no verdict.
	Unknown string
	late    bool // that is the time limit

	// States counts those that were listed of each model, and Listed those of all different models. Reduced says that
	// they have only the variables that can matter.
	States  []int
	Listed  int
	Reduced bool
	// Method says how the verdict was reached, if not by listing states.
	Method string
	Notes  []*frontend.Error
}

// An inquiry is some questions about the same models for which the same states must be listed.
type inquiry struct {
	Driver
	questions []ModelQuestion
	verdicts  []**ModelVerdict // where each goes; it is nil there until it is reached
}

// DecideModels answers each question. A limit that one meets leaves the others their share of the time.
func (d Driver) DecideModels(questions []ModelQuestion) []*ModelVerdict {
	verdicts := make([]*ModelVerdict, len(questions))
	all := &inquiry{Driver: d, questions: questions}
	for i := range verdicts {
		all.verdicts = append(all.verdicts, &verdicts[i])
	}
	var pending []*inquiry
	for _, family := range all.split(func(a, b int) bool {
		return slices.Equal(questions[a].Models, questions[b].Models) && questions[a].Invariant == questions[b].Invariant
	}) {
		pending = append(pending, family.byCone()...)
	}
	// A first round with a part of the time leaves the rest to those that need it, whatever their order.
	const firstRound = 3
	if len(pending) > 1 {
		for i, in := range pending {
			if err := limit.Share(d.Meter, firstRound*len(pending), in.decide); err != nil {
				in.giveUp(err, all)
			}
			pending[i] = in.reopenLate()
		}
		pending = slices.DeleteFunc(pending, (*inquiry).isSettled)
	}
	for i, in := range pending {
		if err := limit.Share(d.Meter, len(pending)-i, in.decide); err != nil {
			in.giveUp(err, all)
		}
	}
	return verdicts
}

// reopenLate takes back the verdicts that are unknown for want of time, and returns their questions.
func (in *inquiry) reopenLate() *inquiry {
	for _, v := range in.verdicts {
		if (*v).late {
			*v = nil
		}
	}
	return in.open()
}

// split divides an inquiry into those of questions that are alike.
func (in *inquiry) split(alike func(a, b int) bool) (parts []*inquiry) {
	var firsts []int
	for i, q := range in.questions {
		part := slices.IndexFunc(firsts, func(first int) bool { return alike(first, i) })
		if part < 0 {
			part, firsts, parts = len(parts), append(firsts, i), append(parts, &inquiry{Driver: in.Driver})
		}
		parts[part].questions, parts[part].verdicts = append(parts[part].questions, q), append(parts[part].verdicts, in.verdicts[i])
	}
	return parts
}

// byCone divides the questions about some models by the variables that can matter to them.
func (in *inquiry) byCone() []*inquiry {
	if len(in.questions) == 1 {
		return []*inquiry{in}
	}
	var cones []*lower.Listing
	for i := range in.questions {
		cones = append(cones, (&inquiry{Driver: in.Driver, questions: in.questions[i : i+1]}).listing(true))
	}
	return in.split(func(a, b int) bool { return cones[a].SameStates(cones[b]) })
}

// open returns the questions that have no verdict yet.
func (in *inquiry) open() *inquiry {
	rest := &inquiry{Driver: in.Driver}
	for i, q := range in.questions {
		if *in.verdicts[i] == nil {
			rest.questions, rest.verdicts = append(rest.questions, q), append(rest.verdicts, in.verdicts[i])
		}
	}
	return rest
}

func (in *inquiry) isSettled() bool { return len(in.open().questions) == 0 }

// giveUp makes the open questions unknown. An error in a model is one of the whole job, but that it has no trace is none
// for the invariants among all questions.
func (in *inquiry) giveUp(err error, all *inquiry) {
	var fault *frontend.Error
	var noTrace *lower.NoTrace
	switch {
	case errors.As(err, &noTrace) && slices.ContainsFunc(all.questions, func(q ModelQuestion) bool { return q.Invariant }):
		err = errors.New(noTrace.Why.Message)
	case errors.As(err, &fault):
		in.Meter.Abort(err)
	}
	for _, v := range in.open().verdicts {
		*v = undecided(err)
	}
}

func undecided(why error) *ModelVerdict {
	return &ModelVerdict{Unknown: limit.Reason(why), late: errors.Is(why, context.DeadlineExceeded)}
}
