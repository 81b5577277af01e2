package main

import (
	"fmt"
	"regexp"
	"strconv"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// A state is one of the automaton that ANTLR's lexer builds as it reads.
type state struct {
	kind int // of the token that may end here, or 0
	next [utf8.RuneSelf]int
}

// edgePattern matches a line in ANTLR's listing of that automaton, such as `s3-'x'->:s7=>57`.
var edgePattern = regexp.MustCompile(`(?s):?s(\d+)(?:=>\d+)?-'(.)'->:?s(\d+)(?:=>(\d+))?\n`)

func (g grammar) lexerOf(text string) *antlr.BaseLexer {
	return g.lexer(antlr.NewInputStream(text))
}

// learntStates returns the automaton as far as the lexer has built it.
func (g grammar) learntStates() []state {
	var states []state
	listing := g.lexerOf("").Interpreter.DecisionToDFA()[antlr.LexerDefaultMode].ToLexerString()
	for _, edge := range edgePattern.FindAllStringSubmatch(listing, -1) {
		from, character, to := number(edge[1]), edge[2][0], number(edge[3])
		for len(states) <= max(from, to) {
			states = append(states, state{})
		}
		states[from].next[character] = to
		states[to].kind = number(edge[4])
	}
	return states
}

// number returns the value of some digits, and 0 for none.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// allStates has the lexer read each character in each state, until that brings no new state.
func (g grammar) allStates() (states []state) {
	textTo := map[int]string{0: ""}
	for fresh := []int{0}; len(fresh) > 0; {
		for _, s := range fresh {
			for c := range rune(utf8.RuneSelf) {
				g.lexerOf(textTo[s] + string(c)).NextToken()
			}
		}
		states = g.learntStates()
		tried := fresh
		fresh = nil
		for _, s := range tried {
			for c, next := range states[s].next {
				if _, known := textTo[next]; !known {
					textTo[next] = textTo[s] + string(rune(c))
					fresh = append(fresh, next)
				}
			}
		}
	}
	return states
}

func (g grammar) printLexer() {
	fmt.Print("\nvar lexerStates = [...]quick.State{\n")
	for _, s := range g.allStates() {
		fmt.Printf("{Kind: %d, Next: [%d]uint8{%s}},\n", s.kind, len(s.next), list(s.next[:]))
	}
	fmt.Print("}\n\nvar literalNames = [...]string{\n")
	for _, name := range g.lexerOf("").LiteralNames {
		fmt.Printf("%q,\n", name)
	}
	fmt.Print("}\n")
}
