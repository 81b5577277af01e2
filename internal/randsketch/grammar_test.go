package randsketch_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/antlr4-go/antlr/v4"

	"darn/frontend"
	"darn/internal/grammar/sketch"
)

// notInASketch lists what the grammar has, but no valid sketch.
var notInASketch = map[string]string{
	"loneSpec":   "it is the start rule of --spec",
	"prefix '+'": "it is parsed only to be refused",
}

// retagged gives the words that can also be names their token types, wherever they stand. A sketch that also uses them
// as names then fails to parse, and is passed over.
var retagged = map[string]int{
	"forall": sketch.SketchParserQUANTIFIER, "exists": sketch.SketchParserQUANTIFIER,
	"noninterference": sketch.SketchParserPOLICY, "gni": sketch.SketchParserPOLICY, "opacity": sketch.SketchParserPOLICY,
	"G": sketch.SketchParserTEMPORAL_PREFIX, "F": sketch.SketchParserTEMPORAL_PREFIX, "X": sketch.SketchParserTEMPORAL_PREFIX,
	"U": sketch.SketchParserTEMPORAL_INFIX, "W": sketch.SketchParserTEMPORAL_INFIX, "R": sketch.SketchParserTEMPORAL_INFIX,
	"struct": sketch.SketchParserSTRUCT, "ref": sketch.SketchParserREF, "do": sketch.SketchParserDO,
	"switch": sketch.SketchParserSWITCH, "case": sketch.SketchParserCASE, "default": sketch.SketchParserDEFAULT,
	"int64": sketch.SketchParserSIZED, "uint64": sketch.SketchParserSIZED,
}

// typeName matches the names of enums and records, and few others.
var typeName = regexp.MustCompile(`^[A-Z][a-z]+$`)

type retagger struct{ antlr.Lexer }

func (r retagger) NextToken() antlr.Token {
	t := r.Lexer.NextToken()
	kind, ok := retagged[t.GetText()]
	if typeName.MatchString(t.GetText()) && t.GetInputStream().LA(1) == '[' {
		kind, ok = sketch.SketchParserELEMENT_TYPE, true
	}
	if ok {
		return antlr.NewCommonToken(t.GetSource(), kind, t.GetChannel(), t.GetStart(), t.GetStop())
	}
	return t
}

type errorFlag struct {
	*antlr.DefaultErrorListener
	raised bool
}

func (f *errorFlag) SyntaxError(antlr.Recognizer, any, int, int, string, antlr.RecognitionException) {
	f.raised = true
}

// usage is what parse trees have shown.
type usage struct {
	children  map[string]map[string]bool // for each rule, the lists of children that it had, as " a b c "
	spellings map[string]bool
}

func (u usage) add(text string) {
	lexer := retagger{sketch.NewSketchLexer(antlr.NewInputStream(text))}
	parser := sketch.NewSketchParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	failure := &errorFlag{}
	parser.RemoveErrorListeners()
	parser.AddErrorListener(failure)
	tree := parser.Sketch()
	if !failure.raised {
		u.addNode(parser, tree)
	}
}

// addNode returns the name that the grammar has for the node.
func (u usage) addNode(parser *sketch.SketchParser, node antlr.Tree) string {
	if leaf, ok := node.(antlr.TerminalNode); ok {
		u.spellings[leaf.GetText()] = true
		kind := leaf.GetSymbol().GetTokenType()
		if kind == antlr.TokenEOF {
			return "EOF"
		}
		// A token may be mentioned by its name or by its text.
		return parser.SymbolicNames[kind] + " '" + literalName(parser, kind) + "'"
	}
	rule, list := parser.RuleNames[node.(antlr.RuleContext).GetRuleIndex()], " "
	for _, child := range node.GetChildren() {
		list += u.addNode(parser, child) + " "
	}
	if u.children[rule] == nil {
		u.children[rule] = map[string]bool{}
	}
	u.children[rule][list] = true
	return rule
}

func literalName(parser *sketch.SketchParser, kind int) string {
	if kind >= len(parser.LiteralNames) {
		return ""
	}
	return strings.Trim(parser.LiteralNames[kind], "'")
}

// shows reports whether the rule has occurred with the symbol among its children, or without.
func (u usage) shows(rule, symbol string, present bool) bool {
	for list := range u.children[rule] {
		if strings.Contains(list, " "+symbol+" ") == present {
			return true
		}
	}
	return false
}

var (
	rulePattern    = regexp.MustCompile(`(?m)^(\w+)\s*:((?:'[^']*'|[^;'])*);`)
	symbolPattern  = regexp.MustCompile(`(?:\w+=)?('[^']*'|\w*)([?*]?)`)
	literalPattern = regexp.MustCompile(`'([^']*)'`)
)

func TestEveryPartOfTheGrammarOccurs(t *testing.T) {
	u := usage{children: map[string]map[string]bool{}, spellings: map[string]bool{}}
	for _, s := range samples() {
		for word := range strings.FieldsSeq(s.Text) {
			u.spellings[word] = true
		}
	}
	grammar, err := os.ReadFile("../../grammar/Sketch.g4")
	if err != nil {
		t.Fatal(err)
	}
	bodies := map[string]string{}
	for _, match := range rulePattern.FindAllStringSubmatch(string(grammar), -1) {
		bodies[match[1]] = match[2]
	}
	const shares = 9 // parsing is slow, so it stops after the share of the samples that closes the last gap
	for share := 0; share < shares && len(u.gaps(bodies)) > 0; share++ {
		for i := share; i < len(samples()); i += shares {
			u.add(samples()[i].Text)
		}
	}
	for _, gap := range u.gaps(bodies) {
		t.Error(gap)
	}
	spellings := slices.Concat(tokenSpellings(bodies["SIZED"]), tokenSpellings(bodies["BOOLEAN"]))
	for op := frontend.OpMul; op <= frontend.OpBitOr; op++ {
		if !op.Compares() {
			spellings = append(spellings, op.String()+"=")
		}
	}
	for word := range retagged {
		spellings = append(spellings, word)
	}
	for _, spelling := range spellings {
		if !u.spellings[spelling] {
			t.Errorf("`%s` never occurs", spelling)
		}
	}
}

// gaps says what the parse trees have not shown of the rules, whose bodies are given.
func (u usage) gaps(bodies map[string]string) (list []string) {
	for _, rule := range sketch.NewSketchParser(nil).RuleNames {
		if bodies[rule] == "" {
			list = append(list, "the rule "+rule+" was not found in the grammar")
		}
		if notInASketch[rule] == "" {
			list = append(list, u.gapsOf(rule, bodies[rule])...)
		}
	}
	return list
}

// gapsOf demands each symbol that the rule mentions, and the absence of each that is optional.
func (u usage) gapsOf(rule, body string) (list []string) {
	matches := symbolPattern.FindAllStringSubmatch(body, -1)
	mentions := map[string]int{}
	for _, match := range matches {
		mentions[match[1]]++
	}
	for _, match := range matches {
		symbol, optional := match[1], match[2] != ""
		if symbol == "" || notInASketch[rule+" "+symbol] != "" {
			continue
		}
		if !u.shows(rule, symbol, true) {
			list = append(list, rule+" never has "+symbol)
		}
		if optional && mentions[symbol] == 1 && !u.shows(rule, symbol, false) {
			list = append(list, rule+" always has "+symbol)
		}
	}
	return list
}

// tokenSpellings lists the keywords that a lexer rule makes of up to three of its literals.
func tokenSpellings(body string) []string {
	pieces := []string{""}
	for _, match := range literalPattern.FindAllStringSubmatch(body, -1) {
		pieces = append(pieces, match[1])
	}
	var words []string
	for _, a := range pieces {
		for _, b := range pieces {
			for _, c := range pieces {
				if isKeyword(a + b + c) {
					words = append(words, a+b+c)
				}
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

func isKeyword(word string) bool {
	token := sketch.NewSketchLexer(antlr.NewInputStream(word)).NextToken()
	kind := token.GetTokenType()
	return token.GetText() == word && kind != sketch.SketchLexerNAME && kind != sketch.SketchLexerNUMBER
}
