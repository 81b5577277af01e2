package main

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/antlr4-go/antlr/v4"
)

const (
	// lookahead is how many tokens tell the cast `(bool) x` from the bracket in `(bool(x))`. What needs more is an
	// optional part, such as the value of a `return`, which the first alternative rightly takes.
	lookahead        = 3
	firstAlternative = 1
)

// decisionPattern matches where the parser leaves a decision to prediction. It makes the others by a switch.
var decisionPattern = regexp.MustCompile(`p\.predict\((\d+)\)`)

// A chooser finds choices. A choice above 0 is an alternative. Any other, negated, is the number of a row, which has
// a choice for each kind of the next token.
type chooser struct {
	grammar
	kinds int // of tokens, from the end of the file on
	rows  [][]int
}

// choice returns what to do at a decision after looking at some tokens.
func (c *chooser) choice(decision int, seen []int) int {
	if alternative, settled := c.ask(decision, seen); settled {
		return alternative
	}
	if len(seen) == lookahead {
		return firstAlternative
	}
	row := make([]int, c.kinds)
	for i := range row {
		row[i] = c.choice(decision, append(slices.Clip(seen), antlr.TokenEOF+i))
	}
	if row[0] > 0 && slices.Min(row) == slices.Max(row) {
		return row[0]
	}
	same := slices.IndexFunc(c.rows, func(other []int) bool { return slices.Equal(row, other) })
	if same < 0 {
		same = len(c.rows)
		c.rows = append(c.rows, row)
	}
	return -same
}

// ask returns ANTLR's prediction from some tokens, and whether it needed no others.
func (g grammar) ask(decision int, kinds []int) (alternative int, settled bool) {
	input := &watchedStream{TokenStream: antlr.NewCommonTokenStream(&script{g.lexerOf(""), kinds}, antlr.TokenDefaultChannel)}
	input.LT(1) // a stream has no index until it is first read
	p := g.parser(input)
	p.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
	alternative = p.Interpreter.AdaptivePredict(p, input, decision, antlr.ParserRuleContextEmpty)
	if p.HasError() {
		alternative = firstAlternative // any will run into the error
	}
	return alternative, input.read <= len(kinds)
}

// A script is a lexer that gives tokens of some kinds, and then the end of the file.
type script struct {
	antlr.Lexer
	kinds []int
}

func (s *script) NextToken() antlr.Token {
	end := s.Lexer.NextToken()
	if len(s.kinds) == 0 {
		return end
	}
	kind := s.kinds[0]
	s.kinds = s.kinds[1:]
	return antlr.NewCommonToken(end.GetSource(), kind, antlr.TokenDefaultChannel, 0, 0)
}

// A watchedStream notes how many of its tokens have been looked at.
type watchedStream struct {
	antlr.TokenStream
	read int
}

func (s *watchedStream) LA(ahead int) int {
	s.read = max(s.read, s.Index()+ahead)
	return s.TokenStream.LA(ahead)
}

func (g grammar) printParser(source string) {
	var decisions []int
	for _, call := range decisionPattern.FindAllStringSubmatch(source, -1) {
		decisions = append(decisions, number(call[1]))
	}
	slices.Sort(decisions)
	c := &chooser{grammar: g, kinds: len(g.parser(nil).SymbolicNames) - antlr.TokenEOF}
	fmt.Print("\nvar choices = quick.Choices{\nFirst: []int16{\n")
	for _, decision := range slices.Compact(decisions) {
		fmt.Printf("%d: %d,\n", decision, c.choice(decision, nil))
	}
	fmt.Print("},\nLater: [][]int16{\n")
	for _, row := range c.rows {
		fmt.Printf("{%s},\n", list(row))
	}
	fmt.Print("},\n}\n")
}
