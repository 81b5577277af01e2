package darn

import (
	"context"
	"strings"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/report"
	"darn/internal/timing"
)

// Fix replaces as few expressions of a program as it can, and fills any holes, so that it has no fault and meets its specs.
// It keeps the values of all that the specs assume. To meet constant_time, it rewrites the statements that leak, and proves that
// this changes nothing that is printed or returned. The text that it returns has been parsed and verified from scratch.
func Fix(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		p := j.read(file, frontend.Parse)
		if timing.Required(p) {
			j.harden(p)
		} else {
			j.recordFix(p, fix.Fix(j.engines, p, max(options.Top, 1)))
		}
		if j.Status == Filled && j.Edits == nil {
			j.Edits = []Edit{}
		}
	})
}

func (j *job) recordFix(p *frontend.Program, o *fix.Outcome) {
	switch {
	case o.Solutions != nil:
		j.recordPatches(p, o)
	case o.Unedited != nil && len(p.Holes) == 0:
		j.recordUnchanged(p, o.Unedited.Filled)
	case o.Unedited != nil:
		j.recordOutcome(p, o.Unedited)
	case o.Hopeless != nil:
		j.recordHopeless(p, o)
	default:
		j.recordAdvice(o.Unsolved)
	}
}

func (j *job) recordUnchanged(p *frontend.Program, v *engine.Verdict) {
	j.Source, j.Holes = p.Source.Text, []Hole{}
	j.Fewest, j.Smallest = true, true
	if j.options.Top > 1 {
		j.Solutions = []Solution{{Source: j.Source, Holes: j.Holes}}
	}
	j.said.Unchanged(v)
	j.recordProof(p, v)
	j.certify(v.Code.Program)
}

// recordProof ends the account of a text that holds, which is p or a patched form of it.
func (j *job) recordProof(p *frontend.Program, v *engine.Verdict) {
	j.Status, j.original, j.Engine, j.States = Filled, p.Source, Engine(v.Kind), v.States
	j.showInduction(v)
	j.said.Vacuous(j.engines.Vacuous(v))
	j.said.Inputs(p)
	j.recordInputs(p)
}

func (j *job) recordPatches(p *frontend.Program, o *fix.Outcome) {
	for i, s := range o.Solutions {
		if i > 0 {
			j.said.Say("solution %d:", i+1)
		}
		j.said.Edits(s)
		j.recordSolution(p, s, s.Text, describeEdits(s.Edits), i == 0)
	}
	j.said.Fixed(o, j.options.Top)
	j.recordProof(p, o.Solutions[0].Verdict)
	j.certify(o.Solutions[0].Verdict.Code.Program)
}

// recordSolution reports the fillings that a solution has for the holes of p, and puts its text and edits into the result.
func (j *job) recordSolution(p *frontend.Program, s *fix.Solution, text string, edits []Edit, isBest bool) {
	described := Solution{Source: text, Holes: []Hole{}, Edits: edits}
	if s.Holes != nil {
		described.Holes = describe(p, s.Holes, s.Review).Holes
		j.said.Holes(p, s.Holes, s.Review)
		j.said.Losses(s.Filling, s.Review.Losses)
	}
	if isBest {
		j.Source, j.Holes, j.Edits = described.Source, described.Holes, described.Edits
	}
	if j.options.Top > 1 {
		j.Solutions = append(j.Solutions, described)
	}
}

func describeEdits(edits []fix.Edit) []Edit {
	described := []Edit{}
	for _, e := range edits {
		described = append(described, Edit{
			Line: e.At.Line(), Column: e.At.Column(), Old: e.At.Text(), New: e.New,
			Why: report.Why(e), LastResort: e.IsLastResort(), Example: describeExample(e.Example),
		})
	}
	return described
}

func (j *job) recordHopeless(p *frontend.Program, o *fix.Outcome) {
	shown := report.Show(o.Hopeless)
	j.Status, j.Conflict = Unrepairable, []string{}
	j.record(shown)
	if shown.Spec != nil {
		j.Conflict = []string{j.Spec}
	}
	j.said.Hopeless(o.Hopeless, o.NothingToEdit)
	j.said.Inputs(p)
	j.recordInputs(p)
	j.withholdCertificate(p.Entry.At.Errorf("it is written for a fixed program, and this one has no fix"))
}

func (j *job) recordAdvice(a *fix.Advice) {
	j.Status, j.Reason = Unknown, report.NoFix(a)
	j.said.Unknown(j.Reason)
	j.said.Advice(a)
	for _, s := range a.Suspects {
		j.Suspects = append(j.Suspects, Suspect{Line: s.At.Line(), Column: s.At.Column(), Old: strings.TrimSpace(s.At.Text()), Hole: s.Hole})
	}
}
