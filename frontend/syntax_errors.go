package frontend

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"
)

// sketchHint fails with advice if the syntax error at tokens[i] is a well-known slip.
func sketchHint(tokens []*token, i int) {
	t := tokens[i]
	text, before := t.GetText(), ""
	if i > 0 {
		before = tokens[i-1].GetText()
	}
	open, first := statementSoFar(tokens[:i]), ""
	if len(open) > 0 {
		first = open[len(open)-1]
	}
	inPolicy := len(open) > 1 && first == "spec" || slices.Contains(open, "(")
	switch {
	case text == "=" && before == "==":
		fail(t.at, "equality is written `==`")
	case text == "=" && tokens[i+1].GetText() == ">":
		fail(t.at, "implication is written `->`")
	case text == "=" && i > 0 && endsOperand(tokens[i-1]):
		fail(t.at, "`=` assigns; to compare, write `==`")
	case text == "==" && len(open) == 1:
		fail(t.at, "`==` compares; to assign, write `=`")
	case text == "*", before == "*" && i > 1 && slices.Contains([]string{"=", "("}, tokens[i-2].GetText()):
		fail(t.at, "a free choice `*` stands alone: `x = *;`, `if (*)` or `while (*)`")
	case text == "++" || text == "--":
		fail(t.at, "`%s` is a statement of its own and has no value", text)
	case before == "assume" || first == "assume":
		fail(t.at, noAssume)
	case text == ":" && inPolicy:
		refuseMisspeltPolicy(t.at, open)
	}
	if strings.EqualFold(first, "forall") && first != "forall" {
		fail(t.at, "write `forall` in lower case")
	}
}

// statementSoFar returns the words of the statement or spec that tokens end in, the latest first.
func statementSoFar(tokens []*token) (words []string) {
	for _, t := range slices.Backward(tokens) {
		if slices.Contains([]string{";", "{", "}"}, t.GetText()) {
			break
		}
		words = append(words, t.GetText())
	}
	return words
}

func refuseMisspeltPolicy(at Span, words []string) {
	const shortest = 4 // a shorter word is too easily close to `gni`
	for _, word := range words {
		if hint := Suggest(word, policies); hint != "" && len(word) >= shortest {
			fail(at, "there is no policy `%s`%s", word, hint)
		}
	}
}

const noAssume = "there is no `assume`; limit an input where it is read: `int x = Read() where x > 0;`"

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
	g.depth++
	if g.depth > maxNesting {
		const rulesPerLevel = 3 // about as many as one nested statement opens
		fail(placeOf(ctx.GetStart()), "statements or conditionals nest too deeply (the limit is about %d)", maxNesting/rulesPerLevel)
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
	p := r.(antlr.Parser)
	_, guessing := cause.(*antlr.NoViableAltException)
	if p.GetCurrentToken() == antlr.Token(t) && !guessing {
		if want := expected(p); want != "" {
			fail(t.at, "expected %s, found %s", want, found)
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
		depth += bracketStep(t.GetText())
		if depth > 0 {
			return t
		}
	}
	return nil
}

// expected says in the user's terms what the parser could have taken, if that can be said briefly.
func expected(p antlr.Parser) string {
	names := expectedTokens(p)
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
	const mostListed = 4 // beyond that, only what closes or separates is worth naming
	if len(names) > mostListed {
		names = slices.DeleteFunc(names, func(name string) bool {
			return !slices.Contains([]string{"`)`", "`]`", "`}`", "`,`", "`;`", "`:`", "`then`", "`else`"}, name)
		})
	}
	return strings.ReplaceAll(strings.Join(names, " or "), "NAME", "a name")
}

// expectedTokens lists what the parser could have taken: a fixed token in backquotes, any other by its name.
func expectedTokens(p antlr.Parser) (names []string) {
	literals := p.GetLiteralNames()
	for _, kinds := range p.GetExpectedTokens().GetIntervals() {
		for kind := max(kinds.Start, antlr.TokenMinUserTokenType); kind < kinds.Stop; kind++ {
			if kind < len(literals) && literals[kind] != "" {
				names = append(names, "`"+strings.Trim(literals[kind], "'")+"`")
			} else {
				names = append(names, p.GetSymbolicNames()[kind])
			}
		}
	}
	return names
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

func quoteRune(text string) string {
	r := []rune(text)[0]
	if unicode.IsGraphic(r) {
		return "`" + text + "`"
	}
	return strconv.QuoteRuneToASCII(r)
}
