package lsp

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"darn"
	"darn/cmd/darn/internal/lsp/outline"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/warn"
)

// fileName is what darn is told that every document is called. Reports are searched for it, so it is plain.
const fileName = "document.sketch"

// file returns a text as darn's input. darn takes a byte-order mark off before it counts places. With one to take, it
// leaves the editor's own, which it reads as a space, and so both count alike.
func file(content string) darn.File {
	return darn.File{Name: fileName, Data: []byte("\uFEFF" + content)}
}

// A reading is what is known of a text without a job.
type reading struct {
	*text
	outline     *outline.Outline
	diagnostics []diagnostic
	// program has its holes open, and is nil if that gives an error.
	program *frontend.Program
	// specs are nil if the text has errors, or no spec.
	specs []*frontend.Spec
	// task gives the verdict. It is "" if the text has errors.
	task Task
}

// read finds the errors and warnings of a text, given the name of its file and further specs.
func read(t *text, name string, specs []string) (r *reading) {
	r = &reading{text: t, outline: outline.Of("")}
	refuse := func(kind severity, message string) {
		r.program, r.task, r.diagnostics = nil, "", []diagnostic{r.mark(0, 0, kind, message)}
	}
	defer crash.Recover(func(reason string) { refuse(severityError, reason) })
	if len(t.content) > darn.MaxSketchSize {
		refuse(severityError, fmt.Sprintf("the file is larger than %d MiB, the limit for a sketch", darn.MaxSketchSize>>20))
		return r
	} else if frontend.NewSource(name, t.content).Format() != frontend.SketchFormat {
		refuse(severityInformation, "this is a model or a formula, and the language server reads only sketches")
		return r
	}
	r.outline = outline.Of(t.content)
	src, err := frontend.Decode(fileName, file(t.content).Data)
	if err != nil {
		r.addErrors(err, severityError, "")
		return r
	}
	var sources []*frontend.Source
	for _, spec := range specs {
		sources = append(sources, frontend.NewSource("--spec", spec))
	}
	r.parse(src, sources)
	return r
}

func (r *reading) parse(src *frontend.Source, specs []*frontend.Source) {
	p, err := frontend.Parse(src, specs...)
	if err == nil {
		r.program, r.task = p, Check
		if slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended == nil }) {
			r.task = Fill
		}
	} else if p = r.parseIntended(src, specs, err); p != nil {
		r.task = Check
		r.addErrors(err, severityWarning, "`darn check` accepts this, but `darn fill` does not: ")
	} else {
		r.addErrors(err, severityError, "")
		return
	}
	r.specs = p.Specs
	for _, w := range warn.Sketch(p) {
		r.diagnostics = append(r.diagnostics, r.markSpan(w.At, severityWarning, w.Message))
	}
}

// parseIntended returns the program that check would read, or nil. It is for a text that fill refuses with some error.
func (r *reading) parseIntended(src *frontend.Source, specs []*frontend.Source, err error) *frontend.Program {
	// Only fill objects to a hole's place, or to a function whose return depends on a hole. Any other error spares the second parse.
	concernsBoth := func(e *frontend.Error) bool {
		isAtHole := slices.ContainsFunc(r.outline.Holes, func(h outline.Hole) bool { return h.Start <= e.At.End && e.At.Start <= h.End })
		return !isAtHole && !strings.Contains(e.Message, "return")
	}
	var first *frontend.Error
	if len(r.outline.Holes) == 0 || !errors.As(err, &first) || slices.ContainsFunc(first.All(), concernsBoth) {
		return nil
	}
	p, _ := frontend.ParseIntended(src, specs...)
	return p
}

func (r *reading) addErrors(err error, kind severity, prefix string) {
	var first *frontend.Error
	if !errors.As(err, &first) {
		r.diagnostics = append(r.diagnostics, r.mark(0, 0, kind, err.Error()))
		return
	}
	all := first.All()
	for _, e := range all {
		r.diagnostics = append(r.diagnostics, r.markSpan(e.At, kind, prefix+e.Message))
	}
	if first.Truncated() {
		more := fmt.Sprintf("there are more errors than these %d", len(all))
		r.diagnostics = append(r.diagnostics, r.markSpan(all[len(all)-1].At, severityInformation, more))
	}
}

// markSpan is mark for a span, which may lie in a further spec.
func (r *reading) markSpan(at frontend.Span, kind severity, message string) diagnostic {
	if at.Source.Name != fileName {
		return r.mark(0, 0, kind, at.String()+": "+message)
	}
	return r.mark(at.Start, at.End, kind, message)
}

// mark returns a diagnostic for some bytes. It covers at most the first of their lines, or a whole function would be
// underlined. If there are none, it covers the token at their place, or else the last one before it on its line.
func (r *reading) mark(start, end int, kind severity, message string) diagnostic {
	line, lineStart := r.line(r.lineAt(start))
	if start == end {
		trimmed := lineStart + len(strings.TrimRight(line, " \t"))
		if token, ok := r.outline.TokenAt(min(start, trimmed)); ok && token.Start >= lineStart {
			start, end = token.Start, token.End
		}
	}
	end = max(start, min(end, lineStart+len(line)))
	return diagnostic{Range: r.between(start, end), Severity: kind, Source: "darn", Message: message}
}
