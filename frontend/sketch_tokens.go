package frontend

import (
	"slices"
	"strings"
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
		switch t.kind {
		case sketch.SketchLexerNAME:
			for i, r := range t.GetText() {
				if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
					fail(src.Span(t.at.Start+i, t.at.Start+i+utf8.RuneLen(r)), "%s", strayMessage(string(r)))
				}
			}
		case sketch.SketchLexerSTRAY:
			fail(t.at, "%s", strayMessage(t.GetText()))
		case sketch.SketchLexerOPEN_COMMENT:
			fail(t.at, "this comment is never closed with */")
		}
	}
	retagSpecs(tokens, inSpec)
	tokens = endBareReturns(tokens)
	p := sketch.NewSketchParser(stream(lexer, tokens))
	watch(p.BaseParser, tokens, sketchHint)
	return p, &builder{tokens: tokens, program: &Program{Source: src, Comments: comments, Strings: []string{""}}}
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
		case afterOperand && findOp(text, OpUntil) != OpLit:
			t.kind = sketch.SketchParserTEMPORAL_INFIX
		case !afterOperand && findOp(text, OpGlobally).level() == levelTemporal && startsOperand(next):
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
	namesEnum := afterOperand && first.kind == sketch.SketchLexerNAME && findOp(first.GetText(), OpUntil) == OpLit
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
		case void && t.GetText() == "return" && tokens[i+1].GetText() != ";" && tokens[i+1].at.Line() > t.at.Line():
			end := t.at.Source.Span(t.at.End, t.at.End)
			out = append(out, &token{antlr.NewCommonToken(t.GetSource(), 0, antlr.TokenDefaultChannel, 0, 0), sketch.SketchLexerSEMI, end})
		}
	}
	return out
}

func sketchHint(tokens []*token, i int) {
	t := tokens[i]
	text, before := t.GetText(), ""
	if i > 0 {
		before = tokens[i-1].GetText()
	}
	// The statement or spec so far, latest token first.
	var open []string
	for j := i - 1; j >= 0 && !slices.Contains([]string{";", "{", "}"}, tokens[j].GetText()); j-- {
		open = append(open, tokens[j].GetText())
	}
	switch {
	case text == "=" && before == "==":
		fail(t.at, "equality is written `==`")
	case text == "=" && tokens[i+1].GetText() == ">":
		fail(t.at, "implication is written `->`")
	case text == "=" && i > 0 && (isWord(tokens[i-1]) || bracketStep(before) < 0):
		fail(t.at, "`=` assigns; to compare, write `==`")
	case text == "==" && len(open) == 1:
		fail(t.at, "`==` compares; to assign, write `=`")
	case text == "*", before == "*" && i > 1 && slices.Contains([]string{"=", "("}, tokens[i-2].GetText()):
		fail(t.at, "a free choice `*` stands alone: `x = *;`, `if (*)` or `while (*)`")
	case text == "[" && i > 0 && isTypeWord(tokens[i-1]):
		fail(t.at, "an array's length follows its name: `%s name[4]`", before)
	case text == "++" || text == "--":
		fail(t.at, "`%s` is a statement of its own and has no value", text)
	case before == "assume" || len(open) > 0 && open[len(open)-1] == "assume":
		fail(t.at, noAssume)
	case len(open) > 1 && open[len(open)-1] == "spec" && text == ":" || text == ":" && slices.Contains(open, "("):
		for _, word := range open {
			if hint := Suggest(word, policies); hint != "" && len(word) > 3 {
				fail(t.at, "there is no policy `%s`%s", word, hint)
			}
		}
	}
	if len(open) > 0 && strings.EqualFold(open[len(open)-1], "forall") && open[len(open)-1] != "forall" {
		fail(t.at, "write `forall` in lower case")
	}
}

const noAssume = "there is no `assume`; limit an input where it is read: `int x = Read() where x > 0;`"
