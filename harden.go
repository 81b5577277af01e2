package darn

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/fix"
	"darn/internal/harden"
	"darn/internal/limit"
	"darn/internal/report"
)

// harden is Fix for a program with constant_time.
func (j *job) harden(p *frontend.Program) {
	if len(p.Holes) > 0 {
		if o := harden.Fill(j.engines, p); o != nil {
			j.recordOutcome(p, o)
		} else {
			j.repairAndHarden(p)
		}
		return
	}
	switch o := harden.Harden(j.engines, p, harden.Patch{Source: p.Source}); {
	case o.Verdict == nil:
		j.recordNoRewriting(p, o, false)
	case o.Verdict.Failure != nil:
		j.repairAndHarden(p)
	case o.Before == nil:
		j.recordUnchanged(p, o.Verdict)
	default:
		j.recordRewritings(p, p, []rewriting{{o, &fix.Solution{}}})
	}
}

// A rewriting is what became of one solution for the holes, the faults and the other specs.
type rewriting struct {
	*harden.Outcome
	of *fix.Solution
}

// repairAndHarden sees to all else with the policy set aside, and rewrites the results.
func (j *job) repairAndHarden(p *frontend.Program) {
	untimed, aside := harden.SetAside(j.engines, p)
	o := fix.Fix(untimed, aside, max(j.options.Top, 1))
	solutions := o.Solutions
	if o.Unedited != nil && o.Unedited.Best != nil {
		solutions = []*fix.Solution{{Holes: o.Unedited.Best, Filling: o.Unedited, Review: untimed.Review(o.Unedited)}}
	} else if solutions == nil {
		j.engines = untimed
		j.recordFix(aside, o)
		return
	}
	rewrite := func(s *fix.Solution) rewriting {
		repaired, patch := harden.Repaired(j.engines, p.Source, aside, s)
		return rewriting{harden.Harden(j.engines, repaired, patch), s}
	}
	found := []rewriting{rewrite(solutions[0])}
	first := found[0].Outcome
	for _, s := range solutions[1:] {
		limit.Extra(j.meter, func() { found = append(found, rewrite(s)) })
	}
	found = slices.DeleteFunc(found, func(r rewriting) bool { return r.Verdict == nil || r.Verdict.Failure != nil })
	if len(found) > 0 {
		j.recordRewritings(p, aside, found)
	} else if first.Verdict == nil {
		j.recordNoRewriting(p, first, true)
	} else {
		j.meter.Stop("a patch was found with constant_time set aside, but it fails its second check")
	}
}

// recordRewritings reports texts that hold. The holes of their solutions are those of sketch.
func (j *job) recordRewritings(p, sketch *frontend.Program, found []rewriting) {
	for i, r := range found {
		if i > 0 {
			j.said.Say("solution %d:", i+1)
		}
		j.said.Rewriting(r.Patch)
		j.recordSolution(sketch, r.of, r.Patch.Text(), describeRewriting(r.Patch), i == 0)
	}
	if len(found) < j.options.Top {
		j.said.Say("no further solution was found")
	}
	best := found[0]
	if best.Before == nil {
		j.said.Say("filled: with %s, %s", report.Count(len(j.Edits), "edit"), report.Proved(best.Verdict))
		j.recordProof(p, best.Verdict)
		j.certify(best.Verdict.Code.Program)
		return
	}
	j.said.Rewritten(best.Verdict, len(j.Edits), best.Before != p)
	j.recordProof(p, best.Verdict)
	j.certifyBy(best.Before, func() string { return j.engines.CertificateOfRewrite(best.Before, best.Verdict.Code.Program) })
}

func describeRewriting(p harden.Patch) []Edit {
	described := []Edit{}
	for _, e := range p.Edits {
		if !e.IsRewritten {
			described = append(described, describeEdits(e.Repairs)...)
			continue
		}
		described = append(described, Edit{
			Line: e.At.Line(), Column: e.At.Column(), Old: e.At.Text(), New: e.New,
			Why: report.WhyRewritten(e), LastResort: slices.ContainsFunc(e.Repairs, fix.Edit.IsLastResort),
		})
	}
	return described
}

// recordNoRewriting reports an outcome without a text. If the program was repaired first, another repair might have had one, so
// nothing is proved.
func (j *job) recordNoRewriting(p *frontend.Program, o *harden.Outcome, wasRepaired bool) {
	if o.Needs != nil && wasRepaired {
		o.Obstacle = o.Needs.At.Errorf("once all else is mended, a secret decides how often this prints; " +
			"print as many lines in every case, or list the condition as public")
	}
	if o.Obstacle != nil {
		j.Status, j.Reason = Unknown, report.NoRewriting(o)
		j.said.Unknown(j.Reason)
		j.said.Listing(o.Obstacle.Excerpt())
		return
	}
	j.Status, j.Conflict = Unrepairable, []string{backend.Title(o.Needs.Spec)}
	j.record(report.Needed(o.Needs))
	j.LeakingLines = []int{o.Needs.At.Line()}
	j.said.NeedsBranch(o.Needs)
	j.said.Inputs(p)
	j.recordInputs(p)
	j.withholdCertificate(p.Entry.At.Errorf("it is written for a fixed program, and this one has no fix"))
}
