package engine

import (
	"errors"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/safety"
	"darn/lower"
)

func problemOf(q ModelQuestion) safety.Problem {
	return safety.Problem{Models: q.Models, Spec: q.Spec, Invariant: q.Invariant}
}

// isSolvable reports whether the SAT solver can be asked.
func isSolvable(q ModelQuestion) bool { return allNuSMV(q.Models) && problemOf(q).Takes() }

// solveBriefly spends a little work on each open question, which may spare a long listing.
func (in *inquiry) solveBriefly() {
	for i, q := range in.questions {
		if *in.verdicts[i] == nil && isSolvable(q) {
			_ = limit.Attempt(in.Meter, func() { *in.verdicts[i] = in.solve(q, safety.Brief) })
		}
	}
}

// solveAll shares the time among the open questions. unlisted is why the listing has not answered them, if it was tried.
func (in *inquiry) solveAll(unlisted error) {
	open := in.open()
	for i, q := range open.questions {
		verdict, err := open.verdicts[i], unlisted
		if isSolvable(q) {
			err = limit.Share(in.Meter, len(open.questions)-i, func() { *verdict = in.solve(q, safety.Full) })
		} else if err == nil {
			err = errors.New("without listing states, darn decides only safety specs whose quantifiers are all `forall`")
		}
		var fault *frontend.Error
		var reached *lower.Limit
		switch {
		case err == nil:
		case errors.As(err, &fault):
			in.Meter.Abort(err)
		case errors.As(unlisted, &reached) && isSolvable(q):
			*verdict = undecided(err)
			(*verdict).Unknown = reached.Reason + ". The SAT solver did not decide it either: " + limit.Reason(err)
		default:
			*verdict = undecided(err)
		}
	}
}

// solve makes the runs of a counterexample once more on the evaluator, which shares no code with the solver's encoding.
func (d Driver) solve(q ModelQuestion, effort safety.Effort) *ModelVerdict {
	found, method := problemOf(q).Check(d.Meter, effort)
	if found == nil {
		return &ModelVerdict{Method: method}
	}
	var scripts []lower.ModelScript
	for _, run := range found {
		scripts = append(scripts, lower.ModelScript{Rows: run.States, Loop: run.Loop})
	}
	runs, ok := lower.Replay(d.Meter, q.Models, q.Spec, scripts)
	if !ok {
		panic(defect("the SAT solver found a counterexample that is no run of the model"))
	}
	return &ModelVerdict{Violated: true, Runs: runs, Method: method}
}
