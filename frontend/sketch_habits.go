package frontend

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

// Some habits from other languages have just one meaning, and are accepted by rewriting their tokens. Each pattern
// here is one that is a syntax error otherwise, so no word is reserved for it.

// omitted is the kind of a word that the parser is not shown, and that belongs to the token after it.
const omitted = antlr.TokenInvalidType

// respellHabits rewrites `unsigned int`, `static`, `struct Point p`, `enum Role r`, `= {}` and `forall A B.`.
func (w *wording) respellHabits() {
	out := make(tokenList, 0, len(w.tokenList))
	depth := 0
	for i := 0; i < len(w.tokenList); i++ {
		t := w.at(i)
		depth += bracketStep(t.text)
		if w.isTypePrefix(i) || depth == 0 && w.isLinkage(i) {
			w.retag(t, omitted)
			continue
		}
		out = append(out, t)
		if end := w.afterTypeWords(i); end > i+1 {
			w.joinTypeWords(i, end)
			i = end - 1
		} else if w.is(i, "{") && w.is(i-1, "=") && w.is(i+1, "}") {
			out = append(out, madeUp("0", t.at.end()))
		} else if depth == 0 && w.startsQuantifier(i) {
			for dot := w.dotOfSpacedTraces(i); i+2 < dot; i++ {
				out = append(out, w.at(i+1), madeUp(",", w.at(i+1).at.end()))
			}
		}
	}
	w.tokenList = out
}

// isTypePrefix reports whether token i is the first word of C's `struct Point p` or `enum Role r`.
func (w *wording) isTypePrefix(i int) bool {
	if !w.is(i, "struct", "enum") || !w.isName(i+1) || !w.continuesLine(i+1) || w.is(i+2, "{") {
		return false
	}
	if w.isScopedEnum(i) {
		return false
	}
	next := w.afterBrackets(i + 2)
	declares := w.isName(next) && w.continuesLine(next)
	return (declares || w.types[w.at(i+1).text]) && !w.isTemporalUse(i+1)
}

// isScopedEnum reports whether C++'s `enum class Level {` starts at token i.
func (l tokenList) isScopedEnum(i int) bool {
	return l.is(i, "enum") && l.is(i+1, "class", "struct") && l.isName(i+2) && l.is(i+3, "{", ":")
}

// isTemporalUse reports whether token i may be the U, W or R of a spec, though a type has that name.
func (w *wording) isTemporalUse(i int) bool {
	return isTemporalInfix(w.at(i).text) && !w.structs[w.at(i).text] && !w.is(i-1, "enum")
}

// isLinkage reports whether token i is a `static` or `inline` in front of a top-level declaration. In a sketch, which
// is one file, neither says anything.
func (w *wording) isLinkage(i int) bool {
	if !w.is(i, "static", "inline") || w.types[w.at(i).text] || !w.continuesLine(i+1) {
		return false
	}
	if w.continuesLine(i) && (w.is(i-1, "=", ".", ":", "!") || isInfix(w.at(i-1)) && !w.is(i-1, "*", "?")) {
		return false // a value is to follow
	}
	next := w.at(i + 1)
	if isTypeWord(next) || w.is(i+1, "const", "void", "enum") {
		return true
	}
	declares := w.isName(w.afterBrackets(i+2)) || isTypeWord(w.at(i+2)) || w.is(i+2, "const", "void")
	return w.isName(i+1) && declares && !w.isTemporalUse(i+1) && !w.is(i-1, "forall", "exists")
}

// afterTypeWords returns the token after a type such as `unsigned long long` that starts at token i, or else i.
func (w *wording) afterTypeWords(i int) int {
	if !w.is(i, "unsigned", "signed", "short", "long") || w.types[w.at(i).text] {
		return i
	}
	end := i + 1
	for w.is(end, "unsigned", "signed", "short", "long", "char", "int", "double") && w.continuesLine(end) {
		end++
	}
	return end
}

// joinTypeWords makes token i stand for all up to end. The checker decides whether there is such a type.
func (w *wording) joinTypeWords(i, end int) {
	const mostWords = 4 // as in `unsigned long long int`
	t := w.at(i)
	w.retag(t, sketch.SketchLexerSIZED)
	for _, next := range w.tokenList[i+1 : min(end, i+mostWords+1)] {
		t.text += " " + next.text
	}
	t.at = t.at.to(w.at(end - 1).at)
}

// dotOfSpacedTraces returns the dot of the quantifier at token i, if only spaces separate its traces, or else 0.
func (w *wording) dotOfSpacedTraces(i int) int {
	dot := i + 1
	for w.isName(dot) && w.continuesLine(dot) && !w.startsQuantifier(dot) {
		dot++
	}
	// In `forall A G p.x[A]` the quantifier's dot is missing, and this one selects a field.
	selectsField := w.touches(dot+1) && w.isName(dot+1) && !isTemporalPrefix(w.at(dot+1).text)
	if !w.is(dot, ".") || selectsField || !w.areNamedAsTraces(i+1, dot) {
		return 0
	}
	return dot
}

// areNamedAsTraces reports whether the tokens from first up to end are alike, as `p q` and `run1 run2` are. Any other
// word may be meant as no trace, as in `forall A exist B.`, `forall i in a.` and `exists u8 i.`.
func (w *wording) areNamedAsTraces(first, end int) bool {
	stem := func(t *token) string { return strings.TrimRight(t.text, "0123456789_") }
	for _, t := range w.tokenList[first:end] {
		areLetters := utf8.RuneCountInString(stem(t)) == 1 && utf8.RuneCountInString(stem(w.at(first))) == 1
		isOtherWord := isWordForType(t.text) || w.types[t.text] || isTemporalPrefix(t.text)
		if isOtherWord || !areLetters && stem(t) != stem(w.at(first)) {
			return false
		}
	}
	return true
}
