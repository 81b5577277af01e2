package frontend

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/model"
)

var smvKeywords = map[string]int{
	"MODULE": model.ModelParserMODULE, "VAR": model.ModelParserDECLARE, "IVAR": model.ModelParserDECLARE,
	"FROZENVAR": model.ModelParserDECLARE, "DEFINE": model.ModelParserDEFINE, "ASSIGN": model.ModelParserASSIGN,
	"INIT": model.ModelParserCONSTRAINT, "TRANS": model.ModelParserCONSTRAINT, "INVAR": model.ModelParserCONSTRAINT,
	"FAIRNESS": model.ModelParserCONSTRAINT, "JUSTICE": model.ModelParserCONSTRAINT, "COMPASSION": model.ModelParserCOMPASSION,
	"CONSTANTS": model.ModelParserCONSTANTS, "ISA": model.ModelParserISA,
	"SPEC": model.ModelParserSPEC, "CTLSPEC": model.ModelParserSPEC, "LTLSPEC": model.ModelParserSPEC,
	"PSLSPEC": model.ModelParserSPEC, "INVARSPEC": model.ModelParserSPEC, "COMPUTE": model.ModelParserSPEC,
	"case": model.ModelParserCASE, "esac": model.ModelParserESAC,
	"array": model.ModelParserARRAY, "of": model.ModelParserOF, "mod": model.ModelParserWORD_INFIX,
	"xor": model.ModelParserWORD_INFIX, "xnor": model.ModelParserWORD_INFIX, "in": model.ModelParserWORD_INFIX,
	"union": model.ModelParserWORD_INFIX,
}

// unreadSections are those that darn refuses, each with what to do instead.
var unreadSections = map[string]string{
	"PRED":    "predicates (`PRED`); they only guide abstraction, so delete them",
	"MIRROR":  "predicates (`MIRROR`); they only guide abstraction, so delete them",
	"MDEFINE": "`MDEFINE`; write `DEFINE`, which takes arrays too",
}

// booleanProgram matches how a Boolean program of AutoHyper starts: with the number of bits of a variable.
const booleanProgram = `^[A-Za-z_]\w*\s*:\s*\d+\s*;`

func refuseOtherLanguages(src *Source, scanned []*token) {
	if scanned[0].text != "MODULE" && regexp.MustCompile(booleanProgram).MatchString(src.Text[scanned[0].at.Start:]) {
		fail(scanned[0].at, "this is a Boolean program of AutoHyper, which darn does not read; write it as a sketch, with `observe` for each step")
	}
	for i, t := range scanned {
		startsLine := i == 0 || t.text == "#" && scanned[i-1].at.Line() < t.at.Line()
		if t.text == "#" && startsLine {
			fail(t.at, "darn does not run the C preprocessor; expand the file first, as in `cpp -P -undef M.smv > plain.smv`")
		}
	}
}

// hyphenated holds the declared names, and parts of names, that have a hyphen in them.
type hyphenated map[string]bool

// parts returns the pieces of a name between its dots, without their indexes.
func parts(name string) []string {
	list := strings.Split(name, ".")
	for i, part := range list {
		list[i], _, _ = strings.Cut(part, "[")
	}
	return list
}

func (h hyphenated) add(name string) {
	if !strings.Contains(name, "-") {
		return
	}
	for _, part := range parts(name) {
		h[part] = true
	}
}

// allows reports whether each hyphen in a name is in a part that some declaration has.
func (h hyphenated) allows(name string) bool {
	return !slices.ContainsFunc(parts(name), func(part string) bool { return strings.Contains(part, "-") && !h[part] })
}

// declaredHyphens finds the names that a model declares, with as many hyphens as they can hold.
func declaredHyphens(scanned []*token) hyphenated {
	declared, section, inType, braces := hyphenated{}, "", false, 0
	greedy := joinNames(scanned, func(string) bool { return true })
	for i, t := range greedy[:len(greedy)-1] {
		switch text := t.text; {
		case isSection(text):
			section, inType = text, false
		case text == "{" || text == "}":
			braces += bracketStep(text)
		case text == ":" || text == ":=" || text == ";":
			inType = text != ";" && (inType || braces == 0)
		case t.kind == model.ModelLexerNAME && declares(section, greedy[i+1].text, inType, braces > 0):
			declared.add(text)
		}
	}
	return declared
}

// declares reports whether a word in a section, with some token after it, is being declared. inType says that a colon
// has come since the last semicolon.
func declares(section, next string, inType, inBraces bool) bool {
	switch section {
	case "VAR", "IVAR", "FROZENVAR": // in braces are the symbols of an enumeration
		return inBraces || !inType && (next == ":" || next == "[")
	case "DEFINE":
		return next == ":=" || next == "[" && !inType
	}
	return section == "CONSTANTS" || section == "MODULE"
}

// smvTokens marks the keywords. It leaves out the text of each spec, which it returns by the spec's keyword.
func (m *Model) smvTokens(scanned []*token) (tokens []*token, specs map[*token][]*token) {
	refuseOtherLanguages(m.Source, scanned)
	m.hyphenated, specs = declaredHyphens(scanned), map[*token][]*token{}
	joined := joinNames(scanned, m.hyphenated.allows)
	tokens = make([]*token, 0, len(joined))
	var spec *token
	for i, t := range joined {
		if instead, unread := unreadSections[t.text]; unread {
			fail(t.at, "darn does not read %s", instead)
		} else if kind, ok := smvKeywords[t.text]; ok {
			t.kind = kind
		} else if spec == nil && qualifies(joined, i) {
			t.kind = model.ModelParserQUALIFIER
		}
		if isSection(t.text) || t.kind == antlr.TokenEOF {
			spec = nil
		}
		if spec != nil {
			specs[spec] = append(specs[spec], t)
			continue
		}
		tokens = append(tokens, t)
		if t.kind == model.ModelParserSPEC {
			spec = t
		}
	}
	return tokens, specs
}

// qualifies reports whether token i is the first word of a type such as `process lamp` or `signed word[8]`.
func qualifies(tokens []*token, i int) bool {
	switch tokens[i].text {
	case "process", "signed", "unsigned":
		return tokens[i+1].kind == model.ModelLexerNAME && smvKeywords[tokens[i+1].text] == 0
	case "word":
		if tokens[i+1].text == "array" {
			fail(tokens[i].at, "darn does not read `word array`; declare `array 0..N of word[W]`, and index it with `toint`")
		}
	}
	return false
}

func isSection(text string) bool { return smvKeywords[text] != 0 && text == strings.ToUpper(text) }
