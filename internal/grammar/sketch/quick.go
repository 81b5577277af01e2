// Package sketch is the lexer and the parser that ANTLR generates from grammar/Sketch.g4, with the tables by which package quick
// runs them. This file is the only one that is not generated.
package sketch

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/quick"
)

// QuickToken is quick.Token for this grammar.
func QuickToken(text string) (kind, length int) { return quick.Token(lexerStates[:], text) }

// NewQuickParser is quick.NewParser for this grammar.
func NewQuickParser(input antlr.TokenStream, giveUp func()) *SketchParser {
	return &SketchParser{BaseParser: quick.NewParser(input, giveUp)}
}

// grammar/generate.sh has the generated parser call predict in place of AdaptivePredict.
func (p *SketchParser) predict(decision int) int { return choices.Predict(p.BaseParser, decision) }

// Literal returns the kind of the token that is always written as text, if there is one.
func Literal(text string) (kind int, ok bool) {
	kind = slices.Index(literalNames[:], "'"+text+"'")
	return kind, kind >= 0
}
