package frontend

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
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
	tokens = retagWords(endBareReturns(tokens), inSpec)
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
// It returns which tokens are part of a spec.
func retagSpecs(tokens []*token, inSpec bool) (inside []bool) {
	inside = make([]bool, len(tokens))
	depth, afterOperand, binding := 0, false, false
	namesField := func(i int) bool { return i > 0 && tokens[i-1].GetText() == "." && !binding }
	for i, t := range tokens[:len(tokens)-1] {
		text, next := t.GetText(), tokens[i+1]
		depth += bracketStep(text)
		switch {
		case depth == 0 && text == "spec":
			inSpec = true
		case depth == 0 && (text == ";" || startsDefinition(tokens[i:], afterOperand)):
			inSpec = false
		case !inSpec || t.kind != sketch.SketchLexerNAME || namesField(i):
		case (text == "forall" || text == "exists") && next.kind == sketch.SketchLexerNAME:
			t.kind = sketch.SketchParserQUANTIFIER
		case depth == 0 && slices.Contains(policies, text) && next.GetText() == "(":
			t.kind = sketch.SketchParserPOLICY
		case afterOperand && isTemporalInfix(text):
			t.kind = sketch.SketchParserTEMPORAL_INFIX
		case !afterOperand && isTemporalPrefix(text) && startsOperand(next):
			t.kind = sketch.SketchParserTEMPORAL_PREFIX
		}
		// A quantifier goes on to the token after its dot.
		afterDot := i > 0 && tokens[i-1].GetText() == "."
		binding = t.kind == sketch.SketchParserQUANTIFIER || binding && !afterDot
		afterOperand, inside[i] = endsOperand(t), inSpec
	}
	return inside
}

func endsOperand(t *token) bool { return isWord(t) || bracketStep(t.GetText()) < 0 }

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
	return isWord(t) || isTypeWord(t) || slices.Contains([]string{"(", "{", "!", "~", "-", "if"}, t.GetText())
}

// startsDefinition finds the end of a spec that has no semicolon.
func startsDefinition(tokens []*token, afterOperand bool) bool {
	first, second := tokens[0], tokens[1]
	switch text := first.GetText(); {
	case text == "void", text == "const", text == "enum", first.kind == sketch.SketchParserSTRUCT:
		return true
	case text == "int" && second.GetText() == "<":
		end := slices.IndexFunc(tokens, func(t *token) bool { return t.GetText() == ">" })
		return end > 0 && afterBrackets(tokens[end+1:]).kind == sketch.SketchLexerNAME
	}
	// Only an operator can follow an operand, so any other name there is that of a type.
	namesType := afterOperand && first.kind == sketch.SketchLexerNAME && !isTemporalInfix(first.GetText())
	return (isTypeWord(first) || namesType) && afterBrackets(tokens[1:]).kind == sketch.SketchLexerNAME
}

// afterBrackets returns the first token that is not part of some `[...]`, which is at the latest the end of the file.
func afterBrackets(tokens []*token) *token {
	for tokens[0].GetText() == "[" {
		tokens = afterGroup(tokens)
	}
	return tokens[0]
}

// afterGroup returns what follows the bracket that closes the first token, or else just the end of the file.
func afterGroup(tokens []*token) []*token {
	depth := 0
	for i, t := range tokens[:len(tokens)-1] {
		depth += bracketStep(t.GetText())
		if depth == 0 {
			return tokens[i+1:]
		}
	}
	return tokens[len(tokens)-1:]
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
