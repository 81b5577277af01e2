// Package quick runs ANTLR's generated lexers and parsers by tables.
//
// As generated, each unpacks the grammar at its first use and then learns from the input how to decide, which takes
// longer than all the rest of a short run. So internal/grammar/tabulate has them learn ahead of time, and writes what
// they learnt beside them. The tables serve ASCII text without syntax errors, and give the same tokens and the same tree.
// For any other text they give up.
package quick

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// A State is a state of a lexer's automaton. The first is where each token starts, and no step leads back there.
type State struct {
	Kind uint8                // of the token that may end here, or 0
	Next [utf8.RuneSelf]uint8 // for each character, or 0 if no token goes on with it
}

// Token returns the kind and the length of the token, comment or space with which a text starts. It returns the
// length 0 if that depends on a character beyond ASCII.
func Token(states []State, text string) (kind, length int) {
	state := &states[0]
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return 0, 0
		}
		next := state.Next[text[i]]
		if next == 0 {
			break
		}
		state = &states[next]
		if state.Kind != 0 {
			kind, length = int(state.Kind), i+1
		}
	}
	return kind, length
}

// NewParser returns the base of a parser that decides by tables. At a syntax error it calls giveUp, which must not return.
//
// The tables look a few tokens ahead, and where that does not settle a decision they guess its first alternative.
// ANTLR, in its SLL mode, takes the first alternative that can go on. So if the parse comes to its end, each guess
// could go on and was ANTLR's choice too. If it gives up, the text may still be valid, and ANTLR's own parser must tell.
func NewParser(input antlr.TokenStream, giveUp func()) *antlr.BaseParser {
	p := antlr.NewBaseParser(input)
	p.SetErrorHandler(&impatient{antlr.NewDefaultErrorStrategy(), giveUp})
	return p
}

// Choices are the tables of a parser. A choice is an alternative if it is above 0, and else minus a row of Later.
type Choices struct {
	First []int16   // by decision
	Later [][]int16 // a row has a choice for each kind of the next token, from the end of the file on
}

// Predict chooses an alternative: by the tables if the parser is from NewParser, and else as ANTLR does.
func (c *Choices) Predict(p *antlr.BaseParser, decision int) int {
	input := p.GetTokenStream()
	if p.Interpreter != nil {
		return p.Interpreter.AdaptivePredict(p, input, decision, p.GetParserRuleContext())
	}
	choice := c.First[decision]
	for ahead := 1; choice <= 0; ahead++ {
		choice = c.Later[-choice][input.LA(ahead)-antlr.TokenEOF]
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
