package frontend

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"darn/grammar/sketch"
)

var policies = []string{"noninterference", "gni", "opacity"}

// sketchParser scans src, which starts inside a spec if inSpec is set, and readies a parser for it.
func sketchParser(src *Source, inSpec bool) (*sketch.SketchParser, *builder) {
	go sketch.SketchParserInit() // its tables take as long to unpack as the lexer's
	lexer := sketch.NewSketchLexer(antlr.NewInputStream(src.Text))
	tokens, comments := scan(src, lexer)
	for _, t := range tokens {
		refuseStray(t)
	}
	retagSpecs(tokens, inSpec)
	tokens = endBareReturns(tokens)
	p := sketch.NewSketchParser(stream(lexer, tokens))
	watch(p.BaseParser, tokens, sketchHint)
	return p, &builder{tokens: tokens, program: &Program{Source: src, Comments: comments, Strings: []string{""}}}
}

// refuseStray fails on what the lexer takes only so that the complaint can be a good one.
func refuseStray(t *token) {
	switch t.kind {
	case sketch.SketchLexerNAME:
		for i, r := range t.GetText() {
			startsName := r == '_' || unicode.IsLetter(r)
			continuesName := i > 0 && unicode.IsDigit(r)
			if !startsName && !continuesName {
				start := t.at.Start + i
				fail(t.at.Source.Span(start, start+utf8.RuneLen(r)), "%s", strayMessage(string(r)))
			}
		}
	case sketch.SketchLexerSTRAY:
		fail(t.at, "%s", strayMessage(t.GetText()))
	case sketch.SketchLexerOPEN_COMMENT:
		fail(t.at, "this comment is never closed with */")
	}
}

// retagSpecs marks quantifiers, policies and temporal operators. A letter counts as an operator only
// where a name could not stand, so a spec can still read a variable X or bind a trace F.
func retagSpecs(tokens []*token, inSpec bool) {
	depth, afterOperand := 0, false
	for i, t := range tokens[:len(tokens)-1] {
		text, next := t.GetText(), tokens[i+1]
		depth += bracketStep(text)
		switch {
		case depth == 0 && text == "spec":
			inSpec = true
		case depth == 0 && (text == ";" || startsDefinition(tokens[i:], afterOperand)):
			inSpec = false
		case !inSpec || t.kind != sketch.SketchLexerNAME:
		case (text == "forall" || text == "exists") && next.kind == sketch.SketchLexerNAME:
			t.kind = sketch.SketchParserQUANTIFIER
		case depth == 0 && slices.Contains(policies, text) && next.GetText() == "(":
			t.kind = sketch.SketchParserPOLICY
		case afterOperand && isTemporalInfix(text):
			t.kind = sketch.SketchParserTEMPORAL_INFIX
		case !afterOperand && isTemporalPrefix(text) && startsOperand(next):
			t.kind = sketch.SketchParserTEMPORAL_PREFIX
		}
		afterOperand = endsOperand(t)
	}
}

func endsOperand(t *token) bool { return isWord(t) || bracketStep(t.GetText()) < 0 }

func isWord(t *token) bool {
	switch t.kind {
	case sketch.SketchLexerNAME, sketch.SketchLexerNUMBER, sketch.SketchLexerSTRING, sketch.SketchLexerBOOLEAN:
		return true
	}
	return false
}

func isTypeWord(t *token) bool {
	return t.kind == sketch.SketchLexerINT || t.kind == sketch.SketchLexerSIZED
}

func startsOperand(t *token) bool {
	return isWord(t) || isTypeWord(t) || slices.Contains([]string{"(", "{", "!", "~", "-", "if"}, t.GetText())
}

// startsDefinition finds the end of a spec that has no semicolon.
func startsDefinition(tokens []*token, afterOperand bool) bool {
	first, second := tokens[0], tokens[1]
	switch text := first.GetText(); {
	case text == "void", text == "const", text == "enum":
		return true
	case text == "int" && second.GetText() == "<":
		end := slices.IndexFunc(tokens, func(t *token) bool { return t.GetText() == ">" })
		return end > 0 && tokens[end+1].kind == sketch.SketchLexerNAME
	}
	// Only an operator can follow an operand, so any other name there is that of an enum.
	namesEnum := afterOperand && first.kind == sketch.SketchLexerNAME && !isTemporalInfix(first.GetText())
	return (isTypeWord(first) || namesEnum) && second.kind == sketch.SketchLexerNAME
}

// endBareReturns keeps a `return` at the end of a line in a void function from taking the next line
// as its value.
func endBareReturns(tokens []*token) []*token {
	var out []*token
	depth, void, inBody := 0, false, false
	for i, t := range tokens {
		out = append(out, t)
		depth += bracketStep(t.GetText())
		switch {
		case depth == 0 && t.kind == sketch.SketchLexerVOID:
			void = true
		case depth == 1 && t.GetText() == "{":
			inBody = i > 0 && endsOperand(tokens[i-1]) // and not an array in the entry's where condition
		case depth == 0 && t.GetText() == "}" && inBody:
			void = false
		case void && t.GetText() == "return" && endsLineOpen(t, tokens[i+1]):
			end := t.at.Source.Span(t.at.End, t.at.End)
			out = append(out, &token{antlr.NewCommonToken(t.GetSource(), 0, antlr.TokenDefaultChannel, 0, 0), sketch.SketchLexerSEMI, end})
		}
	}
	return out
}

// endsLineOpen reports whether t is the last token of its line, and no semicolon comes next.
func endsLineOpen(t, next *token) bool { return next.GetText() != ";" && next.at.Line() > t.at.Line() }
