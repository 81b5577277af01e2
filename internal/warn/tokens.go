package warn

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"darn/frontend"
)

// tokens splits text that is known to parse, and leaves out its comments. The checked program keeps no
// trace of bounds, lengths and the expressions that define constants, so these are read from the text.
func tokens(in frontend.Span) iter.Seq[frontend.Span] {
	return func(yield func(frontend.Span) bool) {
		for start := in.Start; start < in.End; {
			length, blank := nextToken(in.Source.Text[start:in.End])
			if !blank && !yield(in.Source.Span(start, start+length)) {
				return
			}
			start += length
		}
	}
}

var twoCharacterTokens = []string{"<<", ">>", "<=", ">=", "==", "!=", "&&", "||"}

// nextToken measures the token, comment or space with which text starts.
func nextToken(text string) (length int, blank bool) {
	switch first, size := utf8.DecodeRuneInString(text); {
	case inWord(first):
		return len(text) - len(strings.TrimLeftFunc(text, inWord)), false
	case first <= ' ' || first >= utf8.RuneSelf:
		return size, true
	case first == '"' || first == '\'':
		for length = 1; length < len(text) && text[length] != text[0]; length++ {
			if text[length] == '\\' {
				length++
			}
		}
		return min(length+1, len(text)), false
	case strings.HasPrefix(text, "//"):
		if end := strings.IndexAny(text, "\r\n"); end >= 0 {
			return end, true
		}
		return len(text), true
	case strings.HasPrefix(text, "/*"):
		_, rest, _ := strings.Cut(text[2:], "*/")
		return len(text) - len(rest), true
	case len(text) >= 2 && slices.Contains(twoCharacterTokens, text[:2]):
		return 2, false
	}
	return 1, false
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
