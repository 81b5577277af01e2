package frontend

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"darn/internal/grammar/sketch"
)

// screen deals with what the lexer takes only so that the complaint can be a good one. It reports and drops what
// spoils a whole line or the rest of the text. Any other stray character is left for the parser to stop at.
func (r *reader) screen() {
	all := tokenList(r.scanned)
	kept := make([]*token, 0, len(all))
	for i := 0; i < len(all)-1; i++ {
		t := all[i]
		if t.kind == sketch.SketchLexerOPEN_COMMENT {
			r.errors.report(t.at, "this comment is never closed with */")
			r.cutShort, r.unsound = true, true
			break
		}
		if t.text == "#" && all.hashStartsLine(i) {
			end := all.afterHashLine(i)
			r.refuseHashLine(all[i:end])
			i = end - 1
			continue
		}
		if t.kind == sketch.SketchLexerNAME && strayIn(t) != nil {
			t.kind = sketch.SketchLexerSTRAY
		}
		if t.kind == sketch.SketchLexerSTRAY && all.is(i, "`", "'") {
			t, i = all.foreignString(i)
		}
		kept = append(kept, t)
	}
	r.scanned = append(kept, all[len(all)-1])
}

// foreignString returns one stray token for a string in the quotes of another language that starts at token i, and the
// last token in it. What it holds, such as the braces of `${x}`, then does not mislead recovery.
func (l tokenList) foreignString(i int) (whole *token, last int) {
	quote := l[i]
	source := quote.at.Source
	length := strings.Index(source.Text[quote.at.End:], quote.text)
	if length < 0 {
		return quote, i
	}
	at := source.Span(quote.at.Start, quote.at.End+length+len(quote.text))
	last = l.indexAt(at.End) - 1
	spansLines := at.end().Line() > at.Line()
	closesTemplate := l.is(last, "`") && l.is(last+1, ";", ")", ",")
	if spansLines && !closesTemplate {
		return quote, i
	}
	return newToken(sketch.SketchLexerSTRAY, at), last
}

// hashStartsLine reports whether the `#` at token i starts a directive, or a comment as in Python.
func (l tokenList) hashStartsLine(i int) bool {
	return !l.continuesLine(i) || l.is(i-1, ";", "{", "}") && !l.touches(i+1)
}

// afterHashLine returns the first token of the next line that no backslash joins to that of token i.
func (l tokenList) afterHashLine(i int) int {
	i++
	for i < len(l)-1 && (l.continuesLine(i) || l.is(i-1, `\`)) {
		i++
	}
	return i
}

func (r *reader) refuseHashLine(line tokenList) {
	directive := ""
	if len(line) > 1 {
		directive = line[1].text
	}
	advice := "a comment starts with `//`"
	switch {
	case directive == "define" && len(line) > 2:
		advice = "there is no `#define`; " + defineAdvice(line[2:])
		r.lost.declarations(line[2:3])
	case directive == "include":
		advice = "there is no `#include`; a sketch is one file, and its types need no header, so remove this line"
	case line.touches(1) && slices.Contains([]string{"if", "ifdef", "ifndef", "elif", "else", "endif", "pragma", "undef", "define"}, directive):
		advice = "there is no preprocessor; remove this line, and choose with a `const bool` and `if`"
	case directive == "[":
		advice = "there are no attributes; remove this line"
	}
	r.errors.report(line[0].at, "%s", advice)
}

// defineAdvice says what to write for a macro, given its name and what follows that.
func defineAdvice(macro tokenList) string {
	name, kind, value := macro[0].text, "int", macro.text(1, len(macro)-1)
	switch {
	case len(macro) == 1:
		kind, value = "bool", "true"
	case macro.is(1, "(") && macro.touches(1):
		return "write a function, as in `int " + name + "(int x) { return ...; }`"
	case macro[1].kind == sketch.SketchLexerSTRING:
		kind = "string"
	case macro[1].kind == sketch.SketchLexerBOOLEAN:
		kind = "bool"
	case len(macro) == 2:
		kind = typeOfNumeral(value)
	}
	return "write `const " + kind + " " + name + " = " + value + ";`"
}

// strayIn returns the error for the first character of a token that no name may hold there, or nil.
func strayIn(t *token) *Error {
	for i, r := range t.text {
		startsName := r == '_' || unicode.IsLetter(r)
		continuesName := i > 0 && unicode.IsDigit(r)
		if !startsName && !continuesName {
			_, size := utf8.DecodeRuneInString(t.text[i:])
			message := sketchStrayMessage(string(r))
			if strings.Contains(t.text, "${") {
				message += ", and has no `${...}`; " + joinAdvice
			}
			return t.at.Source.Span(t.at.Start+i, t.at.Start+i+size).Errorf("%s", message)
		}
	}
	return nil
}

func sketchStrayMessage(text string) string {
	switch text {
	case "'":
		return `single quotes hold one character, as in 'a'; a string is written in double quotes: "text"`
	case "`":
		return `a string is written in double quotes: "text"`
	case "#":
		return "unexpected character `#`; a comment starts with `//`"
	}
	return strayMessage(text)
}

// strays returns the errors for stray characters. A line gets each message once, and none after a quote, which may
// have been meant to start a string.
func (l tokenList) strays() (list []*Error) {
	const quotes = "\"'`“”„″‘’«»"
	quoted := 0 // the last line with a stray quote
	for _, t := range l {
		if t.kind != sketch.SketchLexerSTRAY || t.at.Line() == quoted || len(list) > maxErrors {
			continue
		}
		e := strayIn(t)
		if e == nil { // one of the few letters that the lexer does not know
			e = t.at.Errorf("%s", strayMessage(t.text))
		}
		if strings.Contains(quotes, e.At.Text()) {
			quoted = t.at.Line()
		}
		if !slices.ContainsFunc(list, func(said *Error) bool { return said.Message == e.Message && said.At.Line() == e.At.Line() }) {
			list = append(list, e)
		}
	}
	return list
}
