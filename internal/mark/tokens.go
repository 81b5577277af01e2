package mark

import (
	"slices"
	"sort"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/frontend"
	"darn/internal/grammar/sketch"
)

// A token is its place in a text. The last of a text is empty, and stands for its end.
type token = frontend.Span

// tokenize returns the tokens of a text as they are written, without its comments.
func tokenize(src *frontend.Source) (tokens []token) {
	offsets := make([]int, 0, len(src.Text)+1) // of each character, which is what the lexer counts
	for i := range src.Text {
		offsets = append(offsets, i)
	}
	offsets = append(offsets, len(src.Text))

	lexer := sketch.NewSketchLexer(antlr.NewInputStream(src.Text))
	lexer.RemoveErrorListeners()
	end := 0
	for t := lexer.NextToken(); t.GetTokenType() != antlr.TokenEOF; t = lexer.NextToken() {
		if t.GetChannel() == antlr.TokenDefaultChannel {
			end = offsets[t.GetStop()+1]
			tokens = append(tokens, src.Span(offsets[t.GetStart()], end))
		}
	}
	return append(tokens, src.Span(end, end))
}

// indexAt returns the first token that starts at an offset or after it, or else the last.
func indexAt(tokens []token, offset int) int {
	return sort.Search(len(tokens)-1, func(i int) bool { return tokens[i].Start >= offset })
}

// within returns those of a text's tokens that lie in a span.
func within(tokens []token, at frontend.Span) []token {
	return tokens[indexAt(tokens, at.Start):indexAt(tokens, at.End)]
}

func sameTokens(a, b []token) bool {
	return slices.EqualFunc(a, b, func(s, t token) bool { return s.Text() == t.Text() })
}

// cover returns the span from the first of some tokens to the last.
func cover(tokens []token) frontend.Span {
	return tokens[0].Source.Span(tokens[0].Start, tokens[len(tokens)-1].End)
}

// spell writes tokens on one line, with one space wherever their text has anything between two.
func spell(tokens []token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && tokens[i-1].End < t.Start {
			text.WriteByte(' ')
		}
		text.WriteString(t.Text())
	}
	return text.String()
}

// nesting returns by how much a token changes the depth of brackets.
func nesting(t token) int {
	switch t.Text() {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// bare returns balanced tokens without any parentheses around all of them.
func bare(tokens []token) []token {
	for len(tokens) > 2 && tokens[0].Text() == "(" && closesLast(tokens) {
		tokens = tokens[1 : len(tokens)-1]
	}
	return tokens
}

// closesLast reports whether the bracket with which some tokens start is open up to the last of them.
func closesLast(tokens []token) bool {
	depth := 0
	for _, t := range tokens[:len(tokens)-1] {
		depth += nesting(t)
		if depth == 0 {
			return false
		}
	}
	return true
}

// brief returns a piece of source on one line, cut short if it is long. Spaces within a line stay, since a string may hold them.
func brief(text string) string {
	const most = 120 // characters, so that a line of any usual length is shown whole
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimSpace(line))
	}
	runes := []rune(strings.Join(lines, " "))
	if len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return string(runes)
}
