package frontend

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"
)

// A guard stops a parser at the first syntax error.
type guard struct {
	*antlr.DefaultErrorListener
	tokens []*token
	// stop is given the index of the offending token and what the parser has to say. It does not return.
	stop func(offender int, plain *Error)
}

func watch(p *antlr.BaseParser, tokens []*token, stop func(offender int, plain *Error)) {
	p.RemoveErrorListeners()
	p.AddErrorListener(&guard{tokens: tokens, stop: stop})
	p.AddParseListener(&nesting{})
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
}

// nesting stops a parser when rules nest too deeply.
type nesting struct {
	antlr.BaseParseTreeListener
	depth int
}

func (n *nesting) EnterEveryRule(ctx antlr.ParserRuleContext) {
	n.depth++
	if n.depth > maxNesting {
		const rulesPerLevel = 3 // about as many as one nested statement opens
		fail(placeOf(ctx.GetStart()), "statements or conditionals nest too deeply (the limit is about %d)", maxNesting/rulesPerLevel)
	}
}

func (n *nesting) ExitEveryRule(antlr.ParserRuleContext) { n.depth-- }

func (g *guard) SyntaxError(r antlr.Recognizer, offender any, _, _ int, _ string, cause antlr.RecognitionException) {
	i := slices.Index(g.tokens, offender.(*token))
	g.stop(i, g.describe(r.(antlr.Parser), i, cause))
}

func (g *guard) describe(p antlr.Parser, i int, cause antlr.RecognitionException) *Error {
	t := g.tokens[i]
	found := "`" + t.GetText() + "`"
	if t.kind == antlr.TokenEOF {
		found = "the end of the text"
		if open := unclosed(g.tokens); open != nil {
			return open.at.Errorf("this `%s` is never closed", open.GetText())
		}
	}
	_, guessing := cause.(*antlr.NoViableAltException)
	if p.GetCurrentToken() == antlr.Token(t) && !guessing {
		if want := expected(p); want != "" {
			return t.at.Errorf("expected %s, found %s", want, found)
		}
	}
	if i > 0 {
		return t.at.Errorf("did not expect %s after `%s`", found, g.tokens[i-1].GetText())
	}
	return t.at.Errorf("did not expect %s", found)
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
	case has("`for`"):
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
