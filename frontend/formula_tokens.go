package frontend

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/model"
)

// The operators of a formula that are spelled with letters. They are not reserved, and need no space
// between them, so a formulaMarker tells them from names by their place and by what the models declare.
var infixWords = []string{"U", "W", "R", "M", "xor"}

const prefixLetters = "GFX"

type formulaMarker struct {
	models   []*Model
	traces   []string
	spelling *spelling
	marked   []*token
	braces   int // open ones, inside which there is no temporal operator
}

// formulaTokens marks quantifiers, traces and operators, and tells the spelling.
func formulaTokens(scanned []*token, models []*Model) ([]*token, *spelling) {
	f := &formulaMarker{models: models, spelling: darnSpelling}
	start := f.quantifiers(scanned)
	body := joinNames(scanned[start:], f.keepsHyphens)
	for i, t := range body[1:] {
		if before := body[i]; isSuffix(t) && (before.kind == model.ModelLexerSTRING || before.GetText() == "}") {
			f.spelling = autoHyperSpelling
		}
	}
	for i, t := range body {
		if text := t.GetText(); text == "{" || text == "}" {
			f.braces += bracketStep(text)
		}
		f.marked = append(f.marked, f.mark(t, body[i+1:])...)
	}
	return slices.Concat(scanned[:start], f.marked), f.spelling
}

// quantifiers marks the quantifiers, and returns the place of the token after them.
func (f *formulaMarker) quantifiers(tokens []*token) (end int) {
	for ; tokens[end].kind != antlr.TokenEOF && tokens[end+1].kind == model.ModelLexerNAME; end++ {
		word := tokens[end].GetText()
		switch {
		case word == "Forall" || word == "Exists":
			f.spelling = hyperQBSpelling
		case (word == "A" || word == "E") && tokens[end+2].GetText() == ".":
			at := tokens[end].at.to(tokens[end+1].at)
			fail(at, "`%s` quantifies a trajectory, and darn does not support asynchronous HyperLTL; its traces move in step, so let the model stutter where they need not", at.Text())
		case word != "forall" && word != "exists":
			return end
		}
		tokens[end].kind = model.ModelParserQUANTIFIER
		f.traces = append(f.traces, tokens[end+1].GetText())
		for end += 2; tokens[end].GetText() == "," && tokens[end+1].kind == model.ModelLexerNAME; end += 2 {
			f.traces = append(f.traces, tokens[end+1].GetText())
		}
		if tokens[end].GetText() != "." {
			fail(tokens[end].at, "a quantifier ends with a dot: `%s A.`", word)
		}
	}
	return end
}

func (f *formulaMarker) declared(name string) bool {
	return slices.ContainsFunc(f.models, func(m *Model) bool { return m.declares(name) })
}

func (f *formulaMarker) keepsHyphens(name string) bool {
	return f.declared(name) || slices.ContainsFunc(f.models, func(m *Model) bool { return m.hyphenated.allows(name) })
}

// known reports whether a word has a meaning as a name.
func (f *formulaMarker) known(word string) bool {
	_, isTruth := truthWords[word]
	return isTruth || f.declared(word) || slices.Contains(f.traces, word)
}

func isSuffix(t *token) bool { return t.kind == model.ModelLexerNAME && t.GetText()[0] == '_' }

func (f *formulaMarker) afterOperand() bool {
	return len(f.marked) > 0 && endsModelOperand(f.marked[len(f.marked)-1])
}

// isInnerKeyword reports whether a word is a keyword of NuSMV that starts no section.
func isInnerKeyword(word string) bool {
	switch smvKeywords[word] {
	case model.ModelParserCASE, model.ModelParserESAC, model.ModelParserARRAY, model.ModelParserOF, model.ModelParserWORD_INFIX:
		return true
	}
	return false
}

// mark returns the tokens that t stands for. rest is what follows it.
func (f *formulaMarker) mark(t *token, rest []*token) []*token {
	text := t.GetText()
	switch {
	case t.kind != model.ModelLexerNAME:
	case f.afterOperand() && isSuffix(t):
		t.kind, f.spelling = model.ModelParserTRACE, autoHyperSpelling
	case isInnerKeyword(text) && rest[0].GetText() != "[" && !f.declared(text):
		t.kind = smvKeywords[text]
	case f.braces == 0:
		if pieces := f.operators(t, rest); pieces != nil {
			return pieces
		}
	}
	return []*token{t}
}

// operators splits a word such as `GF` or `UX` into operators, and perhaps an operand that they are written
// against. It returns nil if the word is a name.
func (f *formulaMarker) operators(t *token, rest []*token) (pieces []*token) {
	word, used := t.GetText(), 0
	take := func(kind, length int) {
		start := t.at.Start + used
		pieces = append(pieces, newToken(kind, t.at.Source.Span(start, start+length)))
		used += length
	}
	if f.afterOperand() {
		infix := slices.IndexFunc(infixWords, func(infix string) bool { return strings.HasPrefix(word, infix) })
		if infix < 0 {
			return nil
		}
		take(model.ModelParserWORD_INFIX, len(infixWords[infix]))
	} else if f.isOperand(word, rest) {
		return nil
	}
	for used < len(word) {
		left := word[used:]
		isBit := left == "0" || left == "1"
		switch {
		case used > 0 && f.spelling == hyperQBSpelling && f.isOperand(left, rest):
			take(model.ModelLexerNAME, len(left))
		case used > 0 && f.spelling == autoHyperSpelling && isBit:
			take(model.ModelLexerNUMBER, len(left))
		case strings.Contains(prefixLetters, left[:1]):
			take(model.ModelParserTEMPORAL_PREFIX, 1)
		default:
			return nil
		}
	}
	endsInPrefix := pieces[len(pieces)-1].kind == model.ModelParserTEMPORAL_PREFIX
	noOperand := rest[0].GetText() == "[" || rest[0].kind == antlr.TokenEOF
	if endsInPrefix && noOperand {
		return nil // a name that is not declared, and is reported as one
	}
	return pieces
}

// isOperand reports whether a word is a known name, and is not followed by something that it could be the
// operator of.
func (f *formulaMarker) isOperand(word string, rest []*token) bool {
	if !f.known(word) {
		return false
	} else if strings.Trim(word, prefixLetters) != "" {
		return true
	}
	next := rest[0]
	switch text := next.GetText(); {
	case next.kind == model.ModelLexerNAME:
		isInfix := slices.Contains(infixWords, text) || smvKeywords[text] == model.ModelParserWORD_INFIX
		beforeOperator := isInfix && rest[1].GetText() != "["
		beforeTrace := isSuffix(next) && !f.declared(text)
		return beforeOperator || beforeTrace
	case text == "-": // `G -x[A] < 0`, but `(GF - 1)[A]`
		return len(word) > 1
	default:
		return next.kind != model.ModelLexerNUMBER && next.kind != model.ModelLexerSTRING && !slices.Contains([]string{"(", "{", "!", "~"}, text)
	}
}
