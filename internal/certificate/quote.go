package certificate

import (
	"fmt"
	"strings"

	"darn/frontend"
)

// The user's text reaches the file only through these functions.

// cite returns the line number and the start of a piece of the sketch, for a comment.
func cite(at frontend.Span) string {
	const longest = 100 // bytes
	source := at.Text()
	quoted, _, _ := strings.Cut(source[:min(len(source), longest)], "\n")
	if len(quoted) < len(source) {
		quoted = strings.TrimSpace(strings.ToValidUTF8(quoted, "")) + " ..."
	}
	return fmt.Sprintf("line %d: %s", at.Line(), inComment(quoted))
}

// inComment escapes all but printable ASCII, so that no solver can find the end of a line in s.
func inComment(s string) string {
	var b strings.Builder
	for _, r := range s {
		if ' ' <= r && r <= '~' {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, `\u{%X}`, r)
		}
	}
	return b.String()
}

// symbol returns a name as a part of an input's symbol. It only helps the reader, and need not be unique.
func symbol(name string) string {
	if name == "" {
		return "input"
	}
	return strings.Map(func(r rune) rune {
		isLower, isUpper, isDigit := 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', '0' <= r && r <= '9'
		if isLower || isUpper || isDigit {
			return r
		}
		return '_'
	}, name)
}

// quotedIfNeeded writes the symbol of an input for a solver. It may have brackets, which SMT-LIB allows only between bars.
func quotedIfNeeded(name string) string {
	if strings.Contains(name, "[") {
		return "|" + name + "|"
	}
	return name
}
