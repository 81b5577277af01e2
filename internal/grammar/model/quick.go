// Package model is the lexer and the parser that ANTLR generates from grammar/Model.g4, with the tables by which package quick
// runs them. This file is the only one that is not generated.
package model

import (
	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/quick"
)

// QuickToken is quick.Token for this grammar.
func QuickToken(text string) (kind, length int) { return quick.Token(lexerStates[:], text) }

// NewQuickParser is quick.NewParser for this grammar.
func NewQuickParser(input antlr.TokenStream, giveUp func()) *ModelParser {
	return &ModelParser{BaseParser: quick.NewParser(input, giveUp)}
}

// grammar/generate.sh has the generated parser call predict in place of AdaptivePredict.
func (p *ModelParser) predict(decision int) int { return choices.Predict(p.BaseParser, decision) }
