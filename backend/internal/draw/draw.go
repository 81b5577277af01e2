// Package draw lays out a small directed graph and writes it as SVG or DOT.
package draw

import (
	"fmt"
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
	if e.Cut && lines == nil {
		lines = []string{"× cut"}
	} else if e.Cut {
		lines[0] = "× " + lines[0]
	}
	if runs := strings.Join(e.Runs, ","); e.Only {
		return lines
	} else if runs != "" && lines == nil {
		lines = []string{"[" + runs + "]"}
	} else if runs != "" {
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

// DOT writes the graph for Graphviz.
func DOT(g *Graph) string {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	quote := func(lines []string) string {
		escaped := make([]string, len(lines))
		for i, line := range lines {
			escaped[i] = escape.Replace(legible(line))
		}
		return `"` + strings.Join(escaped, `\n`) + `"`
	}
	var out strings.Builder
	fmt.Fprintf(&out, "digraph darn {\n  rankdir=LR;\n  label=%s;\n  node [fontname=monospace];\n  edge [fontname=monospace];\n", quote([]string{g.Note}))
	for i, n := range g.Nodes {
		style := [...]string{
			Step: "shape=box", Final: "shape=box, peripheries=2", Choice: "shape=box, style=rounded", Hole: "shape=hexagon",
			Fault: "shape=octagon, color=red", Start: "shape=point", More: "shape=plaintext",
		}[n.Shape]
		if n.Faded {
			style += ", color=gray, fontcolor=gray"
		}
		fmt.Fprintf(&out, "  n%d [label=%s, %s];\n", i, quote(n.Lines), style)
	}
	for _, e := range g.Edges {
		style := ""
		switch {
		case e.Cut:
			style = ", style=dotted, color=red, fontcolor=red, arrowhead=tee"
		case e.Open:
			style = ", style=dashed, color=blue"
		}
		if e.Runs != nil {
			style += ", penwidth=3"
		}
		fmt.Fprintf(&out, "  n%d -> n%d [label=%s%s];\n", e.From, e.To, quote(e.label()), style)
	}
	return out.String() + "}\n"
}
