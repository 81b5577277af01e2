package lsp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn"
	"darn/backend"
	"darn/cmd/darn/internal/lsp/outline"
	"darn/frontend"
	"darn/internal/crash"
)

// maxVerdicts is how many jobs may run at once for files that were opened or saved. An editor may open dozens together.
const maxVerdicts = 4

// A verdict is the outcome of a check or a fill, as diagnostics for one text.
type verdict struct {
	content     string
	status      darn.Status
	diagnostics []diagnostic
}

// judge starts the job for the verdict on the present revision, if that is wanted and can be had.
func (s *server) judge(d *document) {
	rev := d.now
	if !rev.wantsVerdict || rev.reading == nil {
		return
	}
	rev.wantsVerdict = false
	if rev.judging || rev.reading.task == "" || d.astray {
		return
	}
	rev.judging = true
	s.jobs.Go(func() {
		defer crash.Recover(func(reason string) { s.log(severityError, reason) })
		select {
		case s.verdictSlots <- struct{}{}:
			defer func() { <-s.verdictSlots }()
		case <-rev.ctx.Done():
			return
		}
		o, err := s.do(rev.ctx, d, rev, rev.reading.task)
		_ = s.unlessEnded(rev.ctx, func() { // a revision that has ended needs no verdict
			rev.judging = false
			if err == nil {
				d.verdict = newVerdict(rev.reading, o, d.uri, s.client.TextDocument.PublishDiagnostics.RelatedInformation)
				s.publish(d)
			}
		})
	})
}

// newVerdict places an outcome in the text of a document. With related, its first diagnostic also leads to the leaks.
func newVerdict(r *reading, o *Outcome, uri string, related bool) *verdict {
	result := o.Result
	v := &verdict{content: r.content, status: result.Status}
	report := statusFirst(retell(o.Report, result.Warnings), result.Status)
	switch result.Status {
	case darn.Holds:
		v.add(r.markSubject(severityHint, report))
	case darn.Unknown:
		v.add(r.markSubject(severityInformation, report))
	case darn.Filled:
		for _, h := range result.Holes {
			v.add(r.markHole(h))
		}
	case darn.Error:
		for _, e := range result.Errors {
			v.add(r.markPlace(e, severityError, e.Message))
		}
	default:
		v.addFailure(r, result, report)
		for _, leak := range r.markLeaks(o) {
			v.diagnostics = append(v.diagnostics, leak)
			if first := &v.diagnostics[0]; related {
				first.Related = append(first.Related, relatedInfo{location{uri, leak.Range}, leak.Message})
			}
		}
	}
	// The warnings about a filling may have their places in the filled text. They are shown when it is applied.
	if result.Status != darn.Filled {
		for _, w := range r.newWarnings(result) {
			v.diagnostics = append(v.diagnostics, r.markPlace(w, severityWarning, w.Message))
		}
	}
	return v
}

// add adds a diagnostic that states the verdict.
func (v *verdict) add(d diagnostic) {
	d.Code, d.Message = string(v.status), withoutLine(d.Message, d.Range.Start.Line)
	v.diagnostics = append(v.diagnostics, d)
}

// addFailure puts the report on a violation, or on there being no repair, at the fault or the specs that are to blame.
func (v *verdict) addFailure(r *reading, result *darn.Result, report string) {
	for _, spec := range r.specs {
		title := backend.Title(spec)
		isBlamed := slices.Contains(result.Conflict, title) || result.Status == darn.Violated && title == result.Spec
		if isBlamed && !r.isMistakable(spec, report) {
			v.add(r.markSpec(spec, severityError, report))
			report, _, _ = strings.Cut(report, "\n") // the runs are shown once
		}
	}
	switch {
	case v.diagnostics != nil:
	case result.Fault != nil:
		v.add(r.markPlace(*result.Fault, severityError, report))
	default:
		v.add(r.markSubject(severityError, report))
	}
}

// isMistakable reports whether a spec only shares its title, which may be cut short, with the one that a report shows.
func (r *reading) isMistakable(spec *frontend.Spec, report string) bool {
	shows := func(s *frontend.Spec) bool {
		return strings.Contains(report, fmt.Sprintf("line %d: violated", s.At.Line()))
	}
	isTwin := func(other *frontend.Spec) bool { return backend.Title(other) == backend.Title(spec) && shows(other) }
	return !shows(spec) && slices.ContainsFunc(r.specs, isTwin)
}

// newWarnings returns the warnings of a result that reading the text did not give.
func (r *reading) newWarnings(result *darn.Result) []darn.Diagnostic {
	return slices.DeleteFunc(slices.Clone(result.Warnings), r.hasWarning)
}

func (r *reading) hasWarning(w darn.Diagnostic) bool {
	return slices.ContainsFunc(r.diagnostics, func(d diagnostic) bool { return strings.HasSuffix(d.Message, w.Message) })
}

func (r *reading) markLeaks(o *Outcome) (marks []diagnostic) {
	result := o.Result
	for _, leak := range result.Leaks {
		kind, opening := severityError, "leak: "
		if leak.Unsure {
			kind, opening = severityWarning, "possible leak: "
		}
		start := r.offsetOfColumn(leak.Line, leak.Column)
		why := cmp.Or(saidAt(o.Report, leak.Line, leak.Column, opening), "this "+leak.Kind+" reads a secret")
		marks = append(marks, r.mark(start, start+len(leak.Text), kind, opening+why))
	}
	if result.Leaks == nil {
		for _, n := range result.LeakingLines {
			line, start := r.line(n - 1)
			code := r.outline.Within(start, start+len(line))
			marks = append(marks, r.mark(code.Start, code.End, severityWarning, "the leak that violates `"+result.Spec+"` runs through this line"))
		}
	}
	for i := range marks {
		marks[i].Code = "leak"
	}
	return marks
}

func (r *reading) markHole(h darn.Hole) diagnostic {
	start := r.offsetOfColumn(h.Line, h.Column)
	end := start
	if hole := holeAt(r.program, start); hole != nil {
		end = hole.At.End
	}
	return r.mark(start, end, severityHint, "can be filled: `"+h.Filling+"`")
}

// markPlace is mark for a place of a result. It covers the widest expression that starts there, or else the token.
func (r *reading) markPlace(at darn.Diagnostic, kind severity, message string) diagnostic {
	if at.File != fileName {
		return r.mark(0, 0, kind, message)
	}
	start := r.offsetOfColumn(at.Line, at.Column)
	end := start
	if r.program != nil {
		r.program.WalkExprs(func(e *frontend.Expr) {
			if e.At.Start == start {
				end = max(end, e.At.End)
			}
		})
	}
	return r.mark(start, end, kind, message)
}

func (r *reading) markSpec(spec *frontend.Spec, kind severity, message string) diagnostic {
	at := spec.At
	if at.Source.Name != fileName {
		return r.mark(0, 0, kind, message)
	} else if spec.Name != "" {
		at.End = at.Start + len(spec.Name)
	}
	return r.mark(at.Start, at.End, kind, message)
}

// markSubject is mark for what is said of the whole sketch. That stands at its first spec, or else at its entry.
func (r *reading) markSubject(kind severity, message string) diagnostic {
	if len(r.specs) > 0 && r.specs[0].At.Source.Name == fileName {
		return r.markSpec(r.specs[0], kind, message)
	}
	var name outline.Span
	if entry := r.outline.Entry(); entry != nil {
		name = entry.At
	}
	return r.mark(name.Start, name.End, kind, message)
}
