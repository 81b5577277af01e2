package outline

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"darn/internal/grammar/sketch"
)

// A Span is a range of bytes in the text.
type Span struct{ Start, End int }

type token struct {
	Span
	kind int
	text string
	// startsLine says that no token comes before it on its line.
	startsLine bool
	// partner is the index of the bracket that matches this one, or 0.
	partner int
	// symbol is what a name stands for, if that is known.
	symbol *Symbol
}

type tokens []token

// scan returns the tokens of a text, without its comments. One with no text comes first, so that 0 is no token's index.
func scan(text string) tokens {
	list, plain, startsLine := tokens{{}}, inASCII(text)+"\n", true
	for start := 0; start < len(text); {
		kind, length := sketch.QuickToken(plain[start:])
		end := min(start+max(length, 1), len(text))
		if isOpenString := kind == sketch.SketchLexerSTRAY && text[start] == '"'; isOpenString {
			end = start + strings.IndexAny(plain[start:], "\r\n")
		}
		switch kind {
		case sketch.SketchLexerOPEN_COMMENT:
			end = len(text)
		case sketch.SketchLexerSPACE, sketch.SketchLexerCOMMENT:
			startsLine = startsLine || strings.ContainsAny(text[start:end], "\r\n")
		default:
			list = append(list, token{Span: Span{start, end}, kind: kind, text: text[start:end], startsLine: startsLine})
			startsLine = false
		}
		start = end
	}
	list.matchBrackets()
	return list
}

// inASCII returns a text of the same length and with the same tokens that the lexer's tables can read.
func inASCII(text string) string {
	plain := []byte(text)
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		_, size := utf8.DecodeRuneInString(text[i:])
		standIn := "aaaa"
		if isCharacter := strings.HasSuffix(text[:i], "'") && strings.HasPrefix(text[i+size:], "'"); isCharacter {
			standIn = `\aaa`
		} else if unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF' {
			standIn = "    "
		}
		copy(plain[i:i+size], standIn)
	}
	return string(plain)
}

var openers = map[string]string{")": "(", "]": "[", "}": "{"}

// matchBrackets pairs the brackets. A `}` passes over those of other kinds that were left open, and they never pass a `{`.
func (l tokens) matchBrackets() {
	var open []int
	for i, t := range l {
		if l.is(i, "(", "[", "{") {
			open = append(open, i)
			continue
		}
		opener := openers[t.text]
		for t.text == "}" && len(open) > 0 && !l.is(open[len(open)-1], opener) {
			open = open[:len(open)-1]
		}
		if last := len(open) - 1; opener != "" && last >= 0 && l.is(open[last], opener) {
			l[i].partner, l[open[last]].partner = open[last], i
			open = open[:last]
		}
	}
}

// at returns a token, or one with no text beyond either end.
func (l tokens) at(i int) *token {
	if i < 0 || i >= len(l) {
		return &token{}
	}
	return &l[i]
}

func (l tokens) is(i int, texts ...string) bool { return slices.Contains(texts, l.at(i).text) }

func (l tokens) isName(i int) bool { return l.at(i).kind == sketch.SketchLexerNAME }

func (l tokens) isTypeKeyword(i int) bool {
	kind := l.at(i).kind
	return kind == sketch.SketchLexerINT || kind == sketch.SketchLexerSIZED || kind == sketch.SketchLexerVOID
}

// endsOperand reports whether a value may end with token i.
func (l tokens) endsOperand(i int) bool {
	switch l.at(i).kind {
	case sketch.SketchLexerNAME, sketch.SketchLexerNUMBER, sketch.SketchLexerSTRING, sketch.SketchLexerCHARACTER, sketch.SketchLexerBOOLEAN:
		return true
	}
	return l.is(i, ")", "]", "}", "??")
}

// startsOperand reports whether a value may start with token i.
func (l tokens) startsOperand(i int) bool {
	isWhole := l.endsOperand(i) && openers[l.at(i).text] == ""
	return isWhole || l.isTypeKeyword(i) || l.is(i, "(", "{", "!", "~", "-", "if")
}

// after returns the token after token i, or after its partner if it opens a group.
func (l tokens) after(i int) int { return max(i, l.at(i).partner) + 1 }

// afterLengths returns the token after any `[...]` that start at token i.
func (l tokens) afterLengths(i int) int {
	for l.is(i, "[") && l[i].partner > 0 {
		i = l.after(i)
	}
	return i
}

// from returns the first token that ends at an offset or later.
func (l tokens) from(offset int) int {
	return max(1, sort.Search(len(l), func(i int) bool { return l[i].End >= offset }))
}

// spell returns the tokens from first up to end on one line, cut short if they are many.
func (l tokens) spell(first, end int) string {
	const longest = 200 // bytes, or a few lines of a hover
	var text strings.Builder
	for i := first; i < min(end, len(l)); i++ {
		if i > first && l[i].Start > l[i-1].End {
			text.WriteByte(' ')
		}
		if text.Len() > longest {
			return text.String() + "..."
		}
		text.WriteString(l[i].text)
	}
	return text.String()
}
