package picture

import (
	"fmt"

	"darn/backend/internal/abridge"
	"darn/frontend"
	"darn/lower"
)

// A label stays small, so that a few dozen nodes fit a page.
const (
	labelWidth = 30
	headWidth  = labelWidth + 6 // a head often starts with the number of a line
	labelLines = 5
)

// lines packs values into a few short lines.
func lines(head string, bindings []lower.Binding) []string {
	var out []string
	if head != "" {
		out = append(out, abridge.OneLine(head, headWidth))
	}
	for i, b := range bindings {
		text, last := abridge.OneLine(b.Name+"="+b.Value, labelWidth), len(out)-1
		switch {
		case i > 0 && len(out[last]+" "+text) <= labelWidth:
			out[last] += " " + text
		case len(out) == labelLines:
			return append(out, fmt.Sprintf("and %d more", len(bindings)-i))
		default:
			out = append(out, text)
		}
	}
	return out
}

// located returns a piece of source with the number of its line.
func located(at frontend.Span) string { return fmt.Sprintf("line %d: %s", at.Line(), at.Text()) }
