package frontend

import (
	"slices"
	"sort"
	"strings"

	"darn/internal/grammar/sketch"
)

// A tokenList holds tokens of a sketch. Those of its methods that take an index allow any, and take the last token,
// which is the end of the file, for one that is out of range.
type tokenList []*token

func (l tokenList) at(i int) *token {
	if i < 0 || i >= len(l) {
		i = len(l) - 1
	}
	return l[i]
}

func (l tokenList) is(i int, texts ...string) bool { return slices.Contains(texts, l.at(i).text) }

func (l tokenList) isName(i int) bool { return l.at(i).kind == sketch.SketchLexerNAME }

// continuesLine reports whether token i is on the line of the one before it.
func (l tokenList) continuesLine(i int) bool {
	return i > 0 && l.at(i).at.Line() <= l.at(i-1).at.Line()
}

// touches reports whether token i follows the one before it without a space.
func (l tokenList) touches(i int) bool { return i > 0 && adjacent(l.at(i-1), l.at(i)) }

// indentation returns how many spaces and tabs the line of token i starts with.
func (l tokenList) indentation(i int) int {
	at := l.at(i).at
	line := at.Source.Text[at.Source.lines[at.Line()-1]:]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

// indexAt returns the first token that starts at an offset in the text, or after it.
func (l tokenList) indexAt(offset int) int {
	return sort.Search(len(l)-1, func(i int) bool { return l[i].at.Start >= offset })
}

// afterGroup returns the token after the bracket that closes token i, or else the end of the file.
func (l tokenList) afterGroup(i int) int {
	for depth := 0; i < len(l)-1; i++ {
		depth += bracketStep(l[i].text)
		if depth == 0 {
			return i + 1
		}
	}
	return len(l) - 1
}

// afterBrackets returns the first token from i on that is not part of some `[...]`.
func (l tokenList) afterBrackets(i int) int {
	for l.is(i, "[") {
		i = l.afterGroup(i)
	}
	return i
}

// text returns tokens first to last as they are written, cut short if long.
func (l tokenList) text(first, last int) string {
	if last < first {
		return ""
	}
	return brief(l.at(first).at.to(l.at(last).at))
}

func endsOperand(t *token) bool { return isWord(t) || bracketStep(t.text) < 0 }

func isWord(t *token) bool {
	switch t.kind {
	case sketch.SketchLexerNAME, sketch.SketchLexerNUMBER, sketch.SketchLexerCHARACTER, sketch.SketchLexerSTRING, sketch.SketchLexerBOOLEAN:
		return true
	}
	return false
}

func isTypeWord(t *token) bool {
	return t.kind == sketch.SketchLexerINT || t.kind == sketch.SketchLexerSIZED
}

func startsOperand(t *token) bool {
	return isWord(t) || isTypeWord(t) || slices.Contains([]string{"(", "{", "!", "~", "-", "if"}, t.text)
}

// startsValue is startsOperand outside specs, where a hole may stand too.
func startsValue(t *token) bool { return startsOperand(t) || t.text == "?" || t.text == "??" }

func isInfix(t *token) bool {
	return t.kind != sketch.SketchLexerNAME && (t.text == "?" || infixOp(t.text) != OpLit)
}
