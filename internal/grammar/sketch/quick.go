// Package sketch is the lexer and the parser that ANTLR generates from grammar/Sketch.g4, and a quick way to run them.
//
// As generated, each unpacks the grammar at its first use and then learns from the input how to decide, which takes
// longer than all the rest of a short run. So internal/grammar/tabulate has them learn ahead of time, and writes what
// they learnt to sketch_tables.go. This file, the only one that is not generated, runs those tables. They serve ASCII
// text without syntax errors, and give the same tokens and the same tree. For any other text they give up.
package sketch

import (
	"slices"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// A lexerState is a state of the lexer's automaton. The first is where each token starts, and no step leads back there.
type lexerState struct {
	kind uint8                // of the token that may end here, or 0
	next [utf8.RuneSelf]uint8 // for each character, or 0 if no token goes on with it
}

// QuickToken returns the kind and the length of the token, comment or space with which a text starts. It returns the
// length 0 if that depends on a character beyond ASCII.
func QuickToken(text string) (kind, length int) {
	state := &lexerStates[0]
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return 0, 0
		}
		next := state.next[text[i]]
		if next == 0 {
			break
		}
		state = &lexerStates[next]
		if state.kind != 0 {
			kind, length = int(state.kind), i+1
		}
	}
	return kind, length
}

// Literal returns the kind of the token that is always written as text, if there is one.
func Literal(text string) (kind int, ok bool) {
	kind = slices.Index(literalNames[:], "'"+text+"'")
	return kind, kind >= 0
}

// NewQuickParser returns a parser that decides by the tables. At a syntax error it calls giveUp, which must not return.
//
// The tables look a few tokens ahead, and where that does not settle a decision they guess its first alternative.
// ANTLR, in its SLL mode, takes the first alternative that can go on. So if the parse comes to its end, each guess
// could go on and was ANTLR's choice too. If it gives up, the text may still be valid, and NewSketchParser must tell.
func NewQuickParser(input antlr.TokenStream, giveUp func()) *SketchParser {
	p := &SketchParser{BaseParser: antlr.NewBaseParser(input)}
	p.SetErrorHandler(&impatient{antlr.NewDefaultErrorStrategy(), giveUp})
	return p
}

// predict chooses an alternative. grammar/generate.sh has the generated parser call it in place of AdaptivePredict.
func (p *SketchParser) predict(decision int) int {
	input := p.GetTokenStream()
	if p.Interpreter != nil {
		return p.Interpreter.AdaptivePredict(p.BaseParser, input, decision, p.GetParserRuleContext())
	}
	choice := firstChoices[decision]
	for ahead := 1; choice <= 0; ahead++ {
		choice = laterChoices[-choice][input.LA(ahead)-antlr.TokenEOF]
	}
	return int(choice)
}

// impatient is the error strategy of a quick parser. It leaves out all that would need the unpacked grammar.
type impatient struct {
	*antlr.DefaultErrorStrategy
	giveUp func()
}

func (*impatient) Sync(antlr.Parser) {} // it would only find an error sooner

func (s *impatient) ReportError(antlr.Parser, antlr.RecognitionException) { s.giveUp() }

func (s *impatient) RecoverInline(antlr.Parser) antlr.Token {
	s.giveUp()
	return nil
}
