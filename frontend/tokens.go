package frontend

import (
	"iter"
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

// A token is what a parser reads. It knows its bytes and can be retagged.
type token struct {
	antlr.Token // always blank
	kind        int
	index       int // in the stream that was last made of it
	at          Span
	text        string // what the parser reads, which for a rewritten token is not what is written
}

// blank answers what else ANTLR asks of a token, such as its column, for messages that are never shown.
var blank = antlr.NewCommonToken(&antlr.TokenSourceCharStreamPair{}, antlr.TokenInvalidType, antlr.TokenDefaultChannel, 0, 0)

func newToken(kind int, at Span) *token {
	return &token{Token: blank, kind: kind, at: at, text: at.Text()}
}

func (t *token) GetTokenType() int { return t.kind }

func (t *token) GetTokenIndex() int { return t.index }

func (t *token) GetText() string { return t.text }

// A lexeme is a token or a comment, as a lexer finds it.
type lexeme struct {
	kind    int
	at      Span
	comment bool
}

// lex runs a generated lexer over a span.
func lex[L antlr.Lexer](in Span, newLexer func(antlr.CharStream) L) iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		lexer := newLexer(antlr.NewInputStream(in.Text()))
		lexer.RemoveErrorListeners()
		offsets := make([]int, 0, len(in.Text())+1) // of each character, which is what the lexer counts
		for i := range in.Text() {
			offsets = append(offsets, in.Start+i)
		}
		offsets = append(offsets, in.End)
		for t := lexer.NextToken(); t.GetTokenType() != antlr.TokenEOF; t = lexer.NextToken() {
			at := in.Source.Span(offsets[t.GetStart()], offsets[t.GetStop()+1])
			if !yield(lexeme{t.GetTokenType(), at, t.GetChannel() != antlr.TokenDefaultChannel}) {
				return
			}
		}
	}
}

// lexQuickly reads by a lexer's tables as far as those go, and leaves the rest to the lexer itself. space and comment are
// its kinds for those.
func lexQuickly[L antlr.Lexer](src *Source, next func(string) (kind, length int), space, comment int, newLexer func(antlr.CharStream) L) iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		for start := 0; start < len(src.Text); {
			kind, length := next(src.Text[start:])
			if length == 0 {
				lex(src.Span(start, len(src.Text)), newLexer)(yield)
				return
			}
			at := src.Span(start, start+length)
			if kind != space && !yield(lexeme{kind, at, kind == comment}) {
				return
			}
			start = at.End
		}
	}
}

// scan sorts the lexemes of src into tokens and comments. The last token is the end of the file.
func scan(src *Source, lexemes iter.Seq[lexeme]) (tokens []*token, comments []Span) {
	const bytesPerToken = 6 // as in a usual text, which spares the list most of its growing
	tokens = make([]*token, 0, len(src.Text)/bytesPerToken)
	depth := 0
	for l := range lexemes {
		if l.comment {
			comments = append(comments, l.at)
			continue
		}
		depth = max(depth+bracketStep(l.at.Text()), 0)
		if depth > maxBrackets {
			fail(l.at, "brackets nest more than %d deep", maxBrackets)
		}
		tokens = append(tokens, newToken(l.kind, l.at))
	}
	end := len(strings.TrimRightFunc(src.Text, unicode.IsSpace))
	return append(tokens, newToken(antlr.TokenEOF, src.Span(end, end))), comments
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

func placeOf(t antlr.Token) Span { return t.(*token).at }

func spanOf(ctx antlr.ParserRuleContext) Span {
	return placeOf(ctx.GetStart()).to(placeOf(ctx.GetStop()))
}

func spanOfToken(node antlr.TerminalNode) Span { return placeOf(node.GetSymbol()) }
