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

// declaredNames returns the names that a model declares, with as many hyphens as they can hold.
func declaredNames(scanned []*token) map[string]bool {
	declared, section, depth := map[string]bool{}, "", 0
	greedy := joinNames(scanned, func(string) bool { return true })
	for i, t := range greedy[:len(greedy)-1] {
		text := t.GetText()
		depth += bracketStep(text)
		if isSection(text) {
			section = text
		}
		if declares(section, greedy[i+1].GetText(), depth > 0) {
			declared[text] = true
		}
	}
	return declared
}

// declares reports whether a word in a section, with some token after it, is being declared.
func declares(section, next string, inBrackets bool) bool {
	switch section {
	case "VAR", "IVAR", "FROZENVAR": // in brackets are the symbols of an enumeration
		return next == ":" || next == "[" || inBrackets
	case "DEFINE":
		return next == ":=" || next == "["
	}
	return section == "CONSTANTS"
}

// smvTokens drops spec sections, refuses what is not supported, and marks keywords.
func (m *Model) smvTokens(scanned []*token) []*token {
	declared := declaredNames(scanned)
	joined := joinNames(scanned, func(name string) bool { return declared[name] })
	var tokens []*token
	skipping, modules := false, 0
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
		case text == "MODULE" && (modules > 1 || hasParameters(joined[i:])):
			feature = "modules"
		case isSection(text) || t.kind == antlr.TokenEOF:
			skipping = false
		case isWordConstant(t), i > 0 && isWordOperator(joined[i-1], t):
			feature = "words"
		}
		// An unsupported keyword in capitals starts a section, so it is no part of a spec that is skipped.
		inCapitals := t.kind == model.ModelLexerNAME && text == strings.ToUpper(text)
		if feature != "" && (!skipping || inCapitals) {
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

// hasParameters reports whether tokens start like `MODULE name(`.
func hasParameters(tokens []*token) bool { return len(tokens) > 2 && tokens[2].GetText() == "(" }

// isWordConstant reports whether t is a number such as 0ub4_1010.
func isWordConstant(t *token) bool {
	return t.kind == model.ModelLexerNUMBER && strings.Contains(t.GetText(), "_")
}

// isWordOperator reports whether two tokens spell <<, >> or ::.
func isWordOperator(a, b *token) bool {
	return adjacent(a, b) && a.GetText() == b.GetText() && strings.Contains("<>:", b.GetText())
}

func isSection(text string) bool { return smvKeywords[text] != 0 && text == strings.ToUpper(text) }
