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
}

// Errorf returns an error placed at s.
func (s Span) Errorf(format string, args ...any) *Error {
	return &Error{s, fmt.Sprintf(format, args...)}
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
	const margin = 70
	runes := []rune(line)
	column := min(e.At.Column()-1, len(runes))
	if len(runes) > column+margin {
		runes = append(runes[:column+margin], []rune("...")...)
	}
	if column > margin+3 {
		runes, column = append([]rune("..."), runes[column-margin:]...), margin+3
	}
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

// fail abandons the parse or check; catch turns that into the error of the package's entry point.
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

// Suggest returns "; did you mean `x`?" for the known name closest to name, or "" if none is close.
func Suggest(name string, known []string) string {
	best, bestDistance := "", min(2, len(name)/3)+1
	for _, k := range known {
		if k == name || len(k) > len(name)+2 || len(name) > len(k)+2 || len(k) > 100 {
			continue
		}
		d := editDistance(strings.ToLower(name), strings.ToLower(k))
		if d < bestDistance || d == bestDistance && k < best {
			best, bestDistance = k, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean `" + best + "`?"
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			if a[i-1] == b[j-1] {
				d[i][j] = d[i-1][j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
