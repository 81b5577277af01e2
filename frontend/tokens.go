package frontend

import (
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
	maxWidth    = 1 << 16 // single values in one array or record
	maxRecords  = 32      // records inside records
)

// A token is a lexer's token that knows its bytes and can be retagged.
type token struct {
	antlr.Token
	kind int
	at   Span
	text string // what the parser reads, which for a rewritten token is not what is written
}

// as returns a token of some kind for other bytes of the text.
func (t *token) as(kind int, at Span) *token { return &token{t.Token, kind, at, at.Text()} }

func (t *token) GetTokenType() int { return t.kind }

func (t *token) GetText() string { return t.text }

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
			return append(tokens, &token{t, antlr.TokenEOF, src.Span(end, end), ""}), comments
		}
		at := src.Span(offsets[t.GetStart()], offsets[t.GetStop()+1])
		if t.GetChannel() != antlr.TokenDefaultChannel {
			comments = append(comments, at)
			continue
		}
		depth = max(depth+bracketStep(at.Text()), 0)
		if depth > maxBrackets {
			fail(at, "brackets nest more than %d deep", maxBrackets)
		}
		tokens = append(tokens, &token{t, t.GetTokenType(), at, at.Text()})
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

func placeOf(t antlr.Token) Span { return t.(*token).at }

func spanOf(ctx antlr.ParserRuleContext) Span {
	return placeOf(ctx.GetStart()).to(placeOf(ctx.GetStop()))
}

func spanOfToken(node antlr.TerminalNode) Span { return placeOf(node.GetSymbol()) }
