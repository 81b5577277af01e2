package draw

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestSVGShowsTextAsItIs(t *testing.T) {
	g := &Graph{Nodes: []Node{{Lines: []string{`<a b="&">`, "\x00"}}}}
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal([]byte(SVG(g)), &svg); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{`<a b="&">`, "\uFFFD"}, svg.Texts); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestDOTEscapesLabels(t *testing.T) {
	dot := DOT(&Graph{Nodes: []Node{{Lines: []string{`"\N&`, "a\nb"}}}})
	if want := `n0 [label="\"\\N&amp;\na` + "\uFFFD" + `b", shape=box];`; !strings.Contains(dot, want) {
		t.Errorf("there is no %s in:\n%s", want, dot)
	}
}

func TestBoxesNeverOverlap(t *testing.T) {
	const nodes = 5
	g := &Graph{}
	for from := range nodes {
		g.Nodes = append(g.Nodes, Node{Lines: []string{strings.Repeat("wide ", from), "tall"}})
		for to := range nodes {
			g.Edges = append(g.Edges, Edge{From: from, To: to, Lines: []string{"label"}})
		}
	}
	for _, downward := range []bool{false, true} {
		var placed []*box
		for _, column := range arrangeIn(g, downward).columns {
			placed = append(placed, column...)
		}
		for i, a := range placed {
			for _, b := range placed[:i] {
				if 2*math.Abs(a.x-b.x) < a.width+b.width && 2*math.Abs(a.y-b.y) < a.height+b.height {
					t.Fatalf("downward: %v: %+v overlaps %+v", downward, a, b)
				}
			}
		}
	}
}
