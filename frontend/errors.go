package frontend

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// An Error is a complaint about a place in the input.
type Error struct {
	At      Span
	Message string

	later *laterErrors
}

// Errorf returns an error placed at s.
func (s Span) Errorf(format string, args ...any) *Error {
	return &Error{At: s, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string { return e.At.String() + ": " + e.Message }

// Excerpt returns the offending line, cut down if long, and a second line with a caret under the place.
func (e *Error) Excerpt() string {
	src := e.At.Source
	line := src.Text[src.lines[e.At.Line()-1]:]
	if end := strings.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	if line == "" {
		return ""
	}
	runes, column := cutAround([]rune(line), e.At.Column()-1)
	var caret strings.Builder
	for i, r := range runes {
		if r != '\t' && unicode.IsControl(r) {
			runes[i] = unicode.ReplacementChar
		}
		switch kind := width.LookupRune(r).Kind(); {
		case i >= column || unicode.Is(unicode.Mn, r):
		case r == '\t':
			caret.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			caret.WriteString("  ")
		default:
			caret.WriteByte(' ')
		}
	}
	return string(runes) + "\n" + caret.String() + "^"
}

const ellipsis = "..."

// cutAround shortens a line on both sides of a column, and returns where that column then is.
func cutAround(line []rune, column int) ([]rune, int) {
	const margin = 70 // so that a line of ordinary length is shown whole
	column = min(column, len(line))
	if len(line) > column+margin {
		line = append(line[:column+margin], []rune(ellipsis)...)
	}
	if column > margin+len(ellipsis) {
		return append([]rune(ellipsis), line[column-margin:]...), margin + len(ellipsis)
	}
	return line, column
}

// fail ends the work at hand with an error. For a sketch, try takes that and the work goes on with the next part. For a
// model, catch turns it into the error of the package's entry point.
func fail(at Span, format string, args ...any) { panic(at.Errorf(format, args...)) }

func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case *Error:
		*err = r
	default:
		panic(r)
	}
}

// brief returns the text of a span on one line, cut short if long.
func brief(at Span) string {
	text := []rune(strings.Join(strings.Fields(at.Text()), " "))
	const longest = 40 // half a line, which leaves room for the message around it
	if len(text) > longest {
		return string(text[:longest-len(ellipsis)]) + ellipsis
	}
	return string(text)
}
