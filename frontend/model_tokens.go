package frontend

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/grammar/model"
)

var smvKeywords = map[string]int{
	"MODULE": model.ModelParserMODULE, "VAR": model.ModelParserDECLARE, "IVAR": model.ModelParserDECLARE,
	"FROZENVAR": model.ModelParserDECLARE, "DEFINE": model.ModelParserDEFINE, "ASSIGN": model.ModelParserASSIGN,
	"INIT": model.ModelParserCONSTRAINT, "TRANS": model.ModelParserCONSTRAINT, "INVAR": model.ModelParserCONSTRAINT,
	"CONSTANTS": model.ModelParserCONSTANTS, "case": model.ModelParserCASE, "esac": model.ModelParserESAC,
	"array": model.ModelParserARRAY, "of": model.ModelParserOF, "mod": model.ModelParserWORD_INFIX,
	"xor": model.ModelParserWORD_INFIX, "xnor": model.ModelParserWORD_INFIX, "in": model.ModelParserWORD_INFIX,
	"union": model.ModelParserWORD_INFIX,
}

var (
	smvSpecs       = []string{"SPEC", "CTLSPEC", "LTLSPEC", "PSLSPEC", "INVARSPEC", "COMPUTE"}
	smvUnsupported = map[string]string{
		"FAIRNESS": "fairness", "JUSTICE": "fairness", "COMPASSION": "fairness", "process": "processes",
		"ISA": "modules", "word": "words", "signed": "words", "unsigned": "words", "word1": "words",
		"real": "real numbers", "integer": "unbounded integers", "PRED": "predicates", "MIRROR": "predicates",
		"MDEFINE": "matrix definitions",
	}
)

func scanModel(src *Source) (antlr.Lexer, []*token) {
	go model.ModelParserInit()
	lexer := model.NewModelLexer(antlr.NewInputStream(src.Text))
	tokens, _ := scan(src, lexer)
	return lexer, tokens
}

func modelParser(lexer antlr.Lexer, tokens []*token) *model.ModelParser {
	for _, t := range tokens {
		if t.kind == model.ModelLexerSTRAY {
			fail(t.at, "%s", strayMessage(t.GetText()))
		}
	}
	p := model.NewModelParser(stream(lexer, tokens))
	watch(p.BaseParser, tokens, func([]*token, int) {})
	return p
}

func adjacent(a, b *token) bool { return a.at.End == b.at.Start }

// joinNames makes one token of a name that holds `.`, or an index before one, and of a name that holds `-`
// if declared accepts it. Otherwise `x-1` is a difference.
func joinNames(tokens []*token, declared func(name string) bool) []*token {
	var out []*token
	text := func(i int) string {
		if i < len(tokens) && adjacent(tokens[i-1], tokens[i]) {
			return tokens[i].GetText()
		}
		return ""
	}
	word := func(i int) bool {
		return text(i) != "" && (tokens[i].kind == model.ModelLexerNAME || tokens[i].kind == model.ModelLexerNUMBER)
	}
	for i := 0; i < len(tokens); i++ {
		t, hyphen := tokens[i], false
		for end := i; t.kind == model.ModelLexerNAME; {
			next := end + 1
			for text(next) == "[" && word(next+1) && text(next+2) == "]" {
				next += 3
			}
			if joint := text(next); joint != "." && (joint != "-" || next > end+1) || !word(next+1) {
				break
			}
			end, hyphen = next+1, hyphen || text(next) == "-"
			if at := t.at.to(tokens[end].at); !hyphen || declared(at.Text()) {
				t, i = &token{t.Token, t.kind, at}, end
			}
		}
		out = append(out, t)
	}
	return out
}

// smvTokens drops spec sections, refuses what is not supported, and marks keywords.
func (m *Model) smvTokens(scanned []*token) []*token {
	declared, section, depth := map[string]bool{}, "", 0
	greedy := joinNames(scanned, func(string) bool { return true })
	for i, t := range greedy[:len(greedy)-1] {
		text := t.GetText()
		if depth += bracketStep(text); isSection(text) {
			section = text
		}
		next := greedy[i+1].GetText()
		if strings.HasSuffix(section, "VAR") && (next == ":" || next == "[" || depth > 0) ||
			section == "DEFINE" && (next == ":=" || next == "[") || section == "CONSTANTS" {
			declared[text] = true
		}
	}
	var tokens []*token
	skipping, modules := false, 0
	joined := joinNames(scanned, func(name string) bool { return declared[name] })
	for i, t := range joined {
		text := t.GetText()
		feature := smvUnsupported[text]
		if text == "MODULE" {
			modules++
		}
		switch {
		case slices.Contains(smvSpecs, text):
			skipping = true
			m.Notes = append(m.Notes, t.at.Errorf("this %s section is skipped; darn checks the formula that it is given", text))
		case text == "MODULE" && (modules > 1 || i+2 < len(joined) && joined[i+2].GetText() == "("):
			feature = "modules"
		case isSection(text) || t.kind == antlr.TokenEOF:
			skipping = false
		case t.kind == model.ModelLexerNUMBER && strings.Contains(text, "_"),
			i > 0 && adjacent(joined[i-1], t) && text == joined[i-1].GetText() && strings.Contains("<>:", text):
			feature = "words"
		}
		if feature != "" && (!skipping || text == strings.ToUpper(text) && t.kind == model.ModelLexerNAME) {
			fail(t.at, "darn reads NuSMV models of one module without parameters, and does not support %s (`%s`)", feature, text)
		}
		if kind, ok := smvKeywords[text]; ok {
			t.kind = kind
		}
		if !skipping {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

func isSection(text string) bool { return smvKeywords[text] != 0 && text == strings.ToUpper(text) }
