package frontend

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"
)

// Limits on the shape of the input. They bound the recursion of every later stage.
const (
	maxBrackets = 200    // brackets inside brackets
	maxNesting  = 3000   // grammar rules inside rules, which an `else if` chain also uses
	maxOperands = 20_000 // depth of an expression, which a chain of operators also uses
	maxArrayLen = 4096
)

// A token is a lexer's token that knows its bytes and can be retagged.
type token struct {
	antlr.Token
	kind int
	at   Span
}

func (t *token) GetTokenType() int { return t.kind }

func (t *token) GetText() string { return t.at.Text() }

// scan runs a lexer over all of src. The last token is the end of the file.
func scan(src *Source, lexer antlr.Lexer) (tokens []*token, comments []Span) {
	lexer.RemoveErrorListeners()
	offsets := make([]int, 0, len(src.Text)+1)
	for i := range src.Text {
		offsets = append(offsets, i)
	}
	offsets = append(offsets, len(src.Text))
	for depth := 0; ; {
		t := lexer.NextToken()
		if t.GetTokenType() == antlr.TokenEOF {
			end := len(strings.TrimRightFunc(src.Text, unicode.IsSpace))
			return append(tokens, &token{t, antlr.TokenEOF, src.Span(end, end)}), comments
		}
		at := src.Span(offsets[t.GetStart()], offsets[t.GetStop()+1])
		if t.GetChannel() != antlr.TokenDefaultChannel {
			comments = append(comments, at)
			continue
		}
		if depth += bracketStep(at.Text()); depth > maxBrackets {
			fail(at, "brackets nest more than %d deep", maxBrackets)
		}
		tokens = append(tokens, &token{t, t.GetTokenType(), at})
	}
}

func bracketStep(text string) int {
	switch text {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// strayMessage names a character that no token starts with.
func strayMessage(text string) string {
	switch {
	case strings.Contains("“”„″‘’«»", text):
		return "curly quote " + text + `; use the straight quote "`
	case text == `"`:
		return `this string has no closing " on its line`
	case text == "'":
		return `strings are written in double quotes: "text"`
	case strings.Contains("−–—‐‑", text):
		return "typographic dash " + text + "; use the minus sign -"
	}
	for _, pair := range strings.Fields("∧&& ∨|| ¬! →-> ⇒-> ↔<-> ⇔<-> ∀forall ∃exists ≤<= ≥>= ≠!= ×* ∗* □G ◇F ○X …..") {
		if plain, ok := strings.CutPrefix(pair, text); ok {
			return "write `" + plain + "` for " + text
		}
	}
	return "unexpected character " + quoteRune(text)
}

// replay feeds scanned tokens to a parser.
type replay struct {
	antlr.Lexer
	rest []*token
}

func (r *replay) NextToken() antlr.Token {
	t := r.rest[0]
	if len(r.rest) > 1 {
		r.rest = r.rest[1:]
	}
	return t
}

func stream(lexer antlr.Lexer, tokens []*token) antlr.TokenStream {
	return antlr.NewCommonTokenStream(&replay{lexer, tokens}, antlr.TokenDefaultChannel)
}

// A guard stops a parser at the first syntax error, or when rules nest too deeply.
type guard struct {
	*antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	tokens []*token
	depth  int
	// hint may explain the error at tokens[i] better than the list of what was expected.
	hint func(tokens []*token, i int)
}

func watch(p *antlr.BaseParser, tokens []*token, hint func([]*token, int)) {
	g := &guard{tokens: tokens, hint: hint}
	p.RemoveErrorListeners()
	p.AddErrorListener(g)
	p.AddParseListener(g)
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
}

func (g *guard) EnterEveryRule(ctx antlr.ParserRuleContext) {
	if g.depth++; g.depth > maxNesting {
		fail(placeOf(ctx.GetStart()), "statements or conditionals nest too deeply (the limit is about %d)", maxNesting/3)
	}
}

func (g *guard) ExitEveryRule(antlr.ParserRuleContext) { g.depth-- }

func (g *guard) SyntaxError(r antlr.Recognizer, offender any, _, _ int, _ string, cause antlr.RecognitionException) {
	t := offender.(*token)
	i := slices.Index(g.tokens, t)
	g.hint(g.tokens, i)
	found := "`" + t.GetText() + "`"
	if t.kind == antlr.TokenEOF {
		found = "the end of the text"
		if open := unclosed(g.tokens); open != nil {
			fail(open.at, "this `%s` is never closed", open.GetText())
		}
	}
	if p := r.(antlr.Parser); p.GetCurrentToken() == antlr.Token(t) {
		if _, guessing := cause.(*antlr.NoViableAltException); !guessing {
			if want := expected(p); want != "" {
				fail(t.at, "expected %s, found %s", want, found)
			}
		}
	}
	if i > 0 {
		fail(t.at, "did not expect %s after `%s`", found, g.tokens[i-1].GetText())
	}
	fail(t.at, "did not expect %s", found)
}

func unclosed(tokens []*token) *token {
	depth := 0
	for _, t := range slices.Backward(tokens) {
		if depth += bracketStep(t.GetText()); depth > 0 {
			return t
		}
	}
	return nil
}

// expected says in the user's terms what the parser could have taken, if that can be said briefly.
func expected(p antlr.Parser) string {
	var names []string
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := max(interval.Start, 1); kind < interval.Stop; kind++ {
			if literals := p.GetLiteralNames(); kind < len(literals) && literals[kind] != "" {
				names = append(names, "`"+strings.Trim(literals[kind], "'")+"`")
			} else {
				names = append(names, p.GetSymbolicNames()[kind])
			}
		}
	}
	has := func(name string) bool { return slices.Contains(names, name) }
	switch {
	case has("`while`"):
		return "a statement"
	case has("`enum`"):
		return "a declaration, a function or a spec"
	case has("NUMBER"):
		return "an expression"
	case has("SIZED"):
		return "a type"
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name != "NAME" && name[0] != '`' })
	if len(names) > 4 {
		names = slices.DeleteFunc(names, func(name string) bool {
			return !slices.Contains([]string{"`)`", "`]`", "`}`", "`,`", "`;`", "`:`", "`then`", "`else`"}, name)
		})
	}
	return strings.ReplaceAll(strings.Join(names, " or "), "NAME", "a name")
}

func placeOf(t antlr.Token) Span { return t.(*token).at }

func spanOf(ctx antlr.ParserRuleContext) Span {
	return placeOf(ctx.GetStart()).to(placeOf(ctx.GetStop()))
}

func spanOfToken(node antlr.TerminalNode) Span { return placeOf(node.GetSymbol()) }

func quoteRune(text string) string {
	r := []rune(text)[0]
	if unicode.IsGraphic(r) {
		return "`" + text + "`"
	}
	return strconv.QuoteRuneToASCII(r)
}
