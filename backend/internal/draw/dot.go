package draw

import (
	"fmt"
	"strings"
)

// DOT writes the graph for Graphviz.
func DOT(g *Graph) string {
	var out strings.Builder
	fmt.Fprintf(&out, "digraph darn {\n  rankdir=LR;\n  label=%s;\n", dotLabel(g.Note))
	out.WriteString("  node [fontname=monospace];\n  edge [fontname=monospace];\n")
	for i, n := range g.Nodes {
		style := dotShapes[n.Shape]
		if n.Faded {
			style += ", color=gray, fontcolor=gray"
		}
		fmt.Fprintf(&out, "  n%d [label=%s, %s];\n", i, dotLabel(n.Lines...), style)
	}
	for _, e := range g.Edges {
		fmt.Fprintf(&out, "  n%d -> n%d [label=%s%s];\n", e.From, e.To, dotLabel(e.label()...), dotStroke(&e))
	}
	return out.String() + "}\n"
}

var dotShapes = [...]string{
	Step:   "shape=box",
	Final:  "shape=box, peripheries=2",
	Choice: "shape=box, style=rounded",
	Hole:   "shape=hexagon",
	Fault:  "shape=octagon, color=red",
	Start:  "shape=point",
	More:   "shape=plaintext",
}

func dotStroke(e *Edge) (attributes string) {
	switch {
	case e.Cut:
		attributes = ", style=dotted, color=red, fontcolor=red, arrowhead=tee"
	case e.Open:
		attributes = ", style=dashed, color=blue"
	}
	if e.Runs != nil {
		attributes += ", penwidth=3"
	}
	return attributes
}

// Graphviz reads HTML entities even in a plain string.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func dotLabel(lines ...string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = dotEscapes.Replace(legible(line))
	}
	return `"` + strings.Join(escaped, `\n`) + `"`
}
