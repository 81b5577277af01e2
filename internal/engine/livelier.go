package engine

import (
	"slices"

	"darn/backend"
	"darn/internal/contrast"
	"darn/internal/crash"
	"darn/internal/engine/synth"
	"darn/internal/limit"
)

// Departures are counted in reachable situations, so the closest filling of an endless sketch may be one that stops the
// machine: few situations are then left to depart in. That is the answer that the order asks for, but seldom the one
// that the user wants.

// Livelier returns a confirmed solution that leaves every statement reachable, if the best does not and a short search
// finds one.
func (d Driver) Livelier(o *Outcome, review Review) (livelier *backend.Solution) {
	losesCode := func(loss contrast.Loss) bool { return loss.Hole.Intended != nil && loss.Unreachable != nil }
	if o.Listed == nil || !Endless(o.Code.Program) || !slices.ContainsFunc(review.Losses, losesCode) {
		return nil
	}
	defer crash.Recover(func(string) { livelier = nil }) // the best solution is proved all the same
	limit.Extra(d.Meter, func() {
		search := synth.New(d.Meter, o.Code, allSpecs(o.Code)).WithChecker(guided{specs: d.Specs, only: Explicit}.checker(d.Meter, o.Code.Program, func() {}))
		s := solution(search.Lively())
		if s == nil {
			return
		}
		d.confirm(o, s)
		if !slices.ContainsFunc(d.review(o, s, contrast.Sketch.Review).Losses, losesCode) {
			livelier = s
		}
	})
	return livelier
}
