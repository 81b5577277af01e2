// Package splice puts text into the holes of a sketch.
package splice

import (
	"strings"

	"darn/frontend"
)

// Replace returns the program's text with other text in the place of each hole, and every other byte as it was.
func Replace(p *frontend.Program, with func(*frontend.Hole) string) string {
	var text strings.Builder
	at := 0
	for _, h := range p.Holes {
		text.WriteString(p.Source.Text[at:h.At.Start])
		text.WriteString(with(h))
		at = h.At.End
	}
	return text.String() + p.Source.Text[at:]
}

// Spelling returns a filling on one line, as it stands in the filled text if that has it on one.
func Spelling(h *frontend.Hole, e *frontend.Expr) string {
	if written := e.At.Text(); e == h.Intended && !strings.ContainsAny(written, "\r\n") {
		return written
	}
	return e.String()
}
