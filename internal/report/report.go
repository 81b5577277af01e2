// Package report puts what the engines found into words.
package report

import (
	"fmt"
	"strings"

	"darn/backend"
	"darn/frontend"
)

// A Report is what a command says of its work. The zero value is empty.
type Report struct {
	backend.Document
	// Warnings lists the warnings and notes that the document holds.
	Warnings []*frontend.Error

	cautions backend.Document // just those
	examples []shown
}

// Warn adds a warning.
func (r *Report) Warn(e *frontend.Error) { r.caution("warning", e) }

// Note adds a remark that is no cause for concern.
func (r *Report) Note(e *frontend.Error) { r.caution("note", e) }

func (r *Report) caution(kind string, e *frontend.Error) {
	r.Warnings = append(r.Warnings, e)
	for _, d := range []*backend.Document{&r.Document, &r.cautions} {
		d.Say("%s: %s: %s", e.At, kind, e.Message)
	}
}

// Unknown replaces the report by the reason why there is no answer. Only the warnings are still true.
func (r *Report) Unknown(reason string) {
	r.Document = r.cautions
	r.Say("unknown: %s", reason)
}

// Excerpt adds an error with the line that it points to.
func (r *Report) Excerpt(e *frontend.Error) {
	r.Say("%s", e)
	r.Listing(e.Excerpt())
}

// Count writes a number with its noun.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprint(n, " ", noun, "s")
}

// Brief returns a piece of source on one line, or cut short if it is long.
func Brief(text string) string {
	const most = 400
	lines := strings.Split(strings.ReplaceAll(text, "\r", ""), "\n")
	for i := 1; i < len(lines); i++ {
		lines[i] = strings.TrimLeft(lines[i], " \t")
	}
	return clip(strings.Join(lines, " "), most)
}
