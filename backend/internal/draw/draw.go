// Package draw lays out a small directed graph and writes it as SVG or DOT.
package draw

import (
	"strings"
	"unicode"
)

// A Shape says what a node stands for.
type Shape uint8

// The shapes.
const (
	Step Shape = iota
	Final
	Choice
	Hole
	Fault
	Start
	More // stands for the nodes that are left out
)

// A Graph is what to draw.
type Graph struct {
	Nodes []Node
	Edges []Edge
	Start int
	Open  string // what the legend calls an open edge
	Note  string
}

// A Node is a box with text. A faded one is out of reach.
type Node struct {
	Shape Shape
	Lines []string
	Faded bool
}

// An Edge is an arrow, perhaps with text. Its kind shows in the stroke and the text, not just the colour.
type Edge struct {
	From, To int
	Lines    []string
	Open     bool // a repair may cut it
	Cut      bool
	Faded    bool
	Runs     []string // the runs of a counterexample that take it
	Only     bool     // there is no other way on, so the runs need not be named
	Switch   int      // if not 0, a page may let the reader turn it off, by this number
}

// label returns the edge's text, with the marks of a cut and of the runs.
func (e *Edge) label() []string {
	lines := append([]string(nil), e.Lines...)
	if e.Cut {
		if lines == nil {
			lines = []string{"cut"}
		}
		lines[0] = "× " + lines[0]
	}
	runs := strings.Join(e.Runs, ",")
	switch {
	case e.Only || runs == "":
	case lines == nil:
		lines = []string{"[" + runs + "]"}
	default:
		lines[len(lines)-1] += " [" + runs + "]"
	}
	return lines
}

// legible replaces what XML forbids or a font cannot show.
func legible(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
