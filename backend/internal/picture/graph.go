// Package picture decides what a picture of a structure, or of a few runs, shows. Package draw lays it out.
package picture

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/abridge"
	"darn/backend/internal/draw"
	"darn/backend/internal/export"
	"darn/frontend"
	"darn/lower"
)

// Marks say what a picture should point out.
type Marks struct {
	Cut   []lower.Edge // in order
	Paths []lower.Path // a counterexample
	Names []string     // of the paths
	// Most is the number of states above which a structure is cut down.
	Most int
}

// A painter knows what the nodes and edges of one kind of structure stand for.
type painter struct {
	*lower.Structure
	Marks
	states int
	// hidden reports a node that is drawn as part of the one before it.
	hidden func(lower.Node) bool
	node   func(lower.Node) draw.Node
	edge   func(from lower.Node, e lower.Edge) draw.Edge
}

const (
	labelWidth = 30
	labelLines = 5
)

// lines packs values into a few short lines.
func lines(head string, bindings []lower.Binding) []string {
	var out []string
	if head != "" {
		out = append(out, abridge.OneLine(head, labelWidth+6))
	}
	for i, b := range bindings {
		text := abridge.OneLine(b.Name+"="+b.Value, labelWidth)
		if last := len(out) - 1; i > 0 && len(out[last])+1+len(text) <= labelWidth {
			out[last] += " " + text
		} else if len(out) == labelLines {
			return append(out, fmt.Sprintf("and %d more", len(bindings)-i))
		} else {
			out = append(out, text)
		}
	}
	return out
}

// BranchNumbers returns the number of each group's first branch, when all branches are counted in a row.
func BranchNumbers(k *lower.Structure) []int {
	numbers := make([]int, len(k.Groups)+1)
	for i, g := range k.Groups {
		numbers[i+1] = numbers[i] + g.Branches
	}
	return numbers
}

// SketchGraph pictures a sketch.
func SketchGraph(l *lower.Listed, marks Marks) *draw.Graph {
	numbers := BranchNumbers(&l.Structure)
	p := &painter{Structure: &l.Structure, Marks: marks, states: len(l.Kinds) - 1, hidden: func(n lower.Node) bool { return n == 0 }}
	fresh := make([]bool, len(l.Kinds))
	for n, kind := range l.Kinds {
		for _, to := range l.Successors(lower.Node(n)) {
			if kind != lower.Step || l.Final(to) && !sameValues(l, lower.Node(n), to) {
				fresh[to] = true
			}
		}
	}
	p.node = func(n lower.Node) draw.Node {
		at, bindings := l.Describe(n)
		switch line := fmt.Sprintf("line %d: ", at.Line()); l.Kinds[n] {
		case lower.Fault:
			return draw.Node{Shape: draw.Fault, Lines: lines("fault on "+line+at.Text(), nil)}
		case lower.Branch:
			g := &l.Groups[l.Situations[l.Info[n]].Group]
			return draw.Node{Shape: draw.Hole, Lines: lines(line+at.Text(), l.Code.ViewBindings(g.Hole, g.View))}
		case lower.Choice:
			if at == l.Code.Program.Entry.At {
				return draw.Node{Shape: draw.Choice, Lines: []string{l.Code.Program.Entry.Name + "(...)"}}
			}
			return draw.Node{Shape: draw.Choice, Lines: lines(at.Text(), nil)}
		}
		if l.Final(n) && !fresh[n] { // its values are those of the step before it
			bindings = slices.DeleteFunc(bindings, func(b lower.Binding) bool { return b.Name != "result" })
		}
		return stepNode(l, n, at, bindings)
	}
	p.edge = func(from lower.Node, e lower.Edge) draw.Edge {
		switch branch := int(e - l.First[from]); l.Kinds[from] {
		case lower.Choice:
			return draw.Edge{Lines: lines("", l.Chosen(from, e))}
		case lower.Branch:
			group := l.Situations[l.Info[from]].Group
			g := &l.Groups[group]
			h := l.Code.Program.Holes[g.Hole]
			var text string
			if h.Choices != nil {
				text = h.Choices[branch].String()
			} else {
				text = l.Code.Show(h.Type, []int64{g.Value(branch)})
			}
			return draw.Edge{Open: true, Lines: lines(text, nil), Switch: 1 + numbers[group] + branch}
		}
		return draw.Edge{}
	}
	return p.paint()
}

// sameValues reports whether two steps agree on the program's own variables.
func sameValues(l *lower.Listed, a, b lower.Node) bool {
	x, y := l.Labels.Get(l.Info[a], nil), l.Labels.Get(l.Info[b], nil)
	return !slices.ContainsFunc(l.Code.Terms, func(t *lower.Term) bool {
		own, end := t.Expr.Var == nil || t.Expr.Var.At.Source != nil, t.Column+t.Expr.Type.Width()
		return own && t.Column >= 0 && !slices.Equal(x[t.Column:end], y[t.Column:end])
	})
}

func stepNode(l *lower.Listed, n lower.Node, at frontend.Span, bindings []lower.Binding) draw.Node {
	node, head := draw.Node{Shape: draw.Step}, "observe"
	for _, b := range export.StepValues(l, n) {
		if b.Name == "printed" && strings.HasPrefix(at.Text(), "Print") {
			head = "prints " + b.Value
		}
	}
	// A value is shown only if a spec reads it, or it is the result; the rest would crowd the picture.
	bindings = slices.DeleteFunc(bindings, func(b lower.Binding) bool {
		return b.Name == "printed" || b.Name == "result" && !l.Final(n) ||
			!slices.ContainsFunc(l.Code.Terms, func(t *lower.Term) bool { return t.Expr.Op == frontend.OpVar && t.Expr.Name == b.Name })
	})
	if l.Final(n) {
		node.Shape, head = draw.Final, "ends"
	}
	node.Lines = lines(head, bindings)
	return node
}

// ModelGraph pictures a model.
func ModelGraph(k *lower.Model, marks Marks) *draw.Graph {
	p := &painter{Structure: &k.Structure, Marks: marks, states: k.States(), hidden: func(n lower.Node) bool { return k.Kinds[n] != lower.Step }}
	p.node = func(n lower.Node) draw.Node {
		state, node := int(n-1), draw.Node{Shape: draw.Step}
		head, values := fmt.Sprint("state ", k.Number(state)), k.Valuation(state)
		if node.Lines = lines(head, values); k.Source.States != nil && !export.IsTyped(k) {
			var holds []string
			for _, b := range values {
				if b.Value == "TRUE" {
					holds = append(holds, b.Name)
				}
			}
			node.Lines = []string{head, abridge.OneLine("{"+strings.Join(holds, ", ")+"}", 2*labelWidth)}
		}
		if k.Final(n) {
			node.Shape = draw.Final
		}
		return node
	}
	p.edge = func(from lower.Node, _ lower.Edge) draw.Edge { return draw.Edge{Open: k.Kinds[from] == lower.Branch} }
	g := p.paint()
	g.Open = "may be cut"
	return g
}

// A link is an edge as it is drawn.
type link struct {
	from lower.Node // the node whose edge it is, which may be hidden
	edge lower.Edge
}

func (p *painter) links(n lower.Node) []link {
	var list []link
	for e := p.First[n]; e < p.First[n+1] && !p.Final(n); e++ {
		if to := p.Targets[e]; p.hidden(to) {
			list = append(list, p.links(to)...)
		} else {
			list = append(list, link{n, e})
		}
	}
	return list
}

// choose picks the nodes to draw: all, or else the counterexample, the first cuts with the way to them,
// and what lies next to those.
func (p *painter) choose() (shown []lower.Node, place map[lower.Node]int, alive map[lower.Node]bool) {
	place, alive = map[lower.Node]int{}, map[lower.Node]bool{0: true}
	show := func(n lower.Node) {
		if _, ok := place[n]; !ok && !p.hidden(n) && len(shown) < p.Most {
			place[n], shown = len(shown), append(shown, n)
		}
	}
	parent, order := map[lower.Node]lower.Node{}, []lower.Node{0}
	var cuts [][2]lower.Node
	for i := 0; i < len(order); i++ {
		for _, l := range p.links(order[i]) {
			if to := p.Targets[l.edge]; export.IsCut(p.Cut, l.edge) && (cuts == nil || cuts[len(cuts)-1][0] != order[i]) {
				cuts = append(cuts, [2]lower.Node{order[i], to})
			} else if !alive[to] && !export.IsCut(p.Cut, l.edge) {
				alive[to], parent[to], order = true, order[i], append(order, to)
			}
		}
	}
	for _, path := range p.Paths {
		for _, e := range path.Edges[:min(len(path.Edges), 2*p.Most/len(p.Paths))] {
			show(p.Targets[e])
		}
	}
	for _, cut := range cuts {
		way := []lower.Node{cut[1]}
		for n := cut[0]; n != 0; n = parent[n] {
			way = append(way, n)
		}
		if len(shown)+len(way) > p.Most/2 {
			break
		}
		for _, n := range slices.Backward(way) {
			show(n)
		}
	}
	const fanOut = 4
	for i := -1; i < len(shown); i++ {
		links := p.links(append([]lower.Node{0}, shown...)[i+1])
		if p.states > p.Most {
			links = slices.DeleteFunc(links, func(l link) bool { return export.IsCut(p.Cut, l.edge) })
			links = links[:min(len(links), fanOut)]
		}
		for _, l := range links {
			show(p.Targets[l.edge])
		}
	}
	slices.Sort(shown)
	for i, n := range shown {
		place[n] = i
	}
	return shown, place, alive
}

func (p *painter) paint() *draw.Graph {
	shown, place, alive := p.choose()
	g := &draw.Graph{Open: "hole branch"}
	taken := map[lower.Edge][]string{}
	for i, path := range p.Paths {
		for _, e := range path.Edges {
			if !slices.Contains(taken[e], p.Names[i]) {
				taken[e] = append(taken[e], p.Names[i])
			}
		}
	}
	for _, n := range shown {
		node := p.node(n)
		node.Faded = !alive[n]
		g.Nodes = append(g.Nodes, node)
	}
	start, entered := len(g.Nodes), make([]bool, len(g.Nodes)+1)
	g.Nodes, g.Start = append(g.Nodes, draw.Node{Shape: draw.Start}), start
	for _, n := range append([]lower.Node{0}, shown...) {
		from, links, missing, drawn, allCut := place[n], p.links(n), 0, 0, true
		if n == 0 {
			from = start
		}
		for _, l := range links {
			to, ok := place[p.Targets[l.edge]]
			if !ok || drawn >= 8 && entered[to] && taken[l.edge] == nil && (p.states > p.Most || drawn >= p.Most) {
				missing, allCut = missing+1, allCut && export.IsCut(p.Cut, l.edge)
				continue
			}
			edge := p.edge(l.from, l.edge)
			edge.From, edge.To, edge.Cut, edge.Runs, edge.Faded = from, to, export.IsCut(p.Cut, l.edge), taken[l.edge], !alive[n]
			edge.Only, drawn, entered[to] = len(links) == 1, drawn+1, true
			g.Edges = append(g.Edges, edge)
		}
		if missing > 0 {
			g.Edges = append(g.Edges, draw.Edge{From: from, To: len(g.Nodes), Faded: true, Cut: allCut})
			g.Nodes = append(g.Nodes, draw.Node{Shape: draw.More, Lines: []string{fmt.Sprintf("%d more", missing)}})
		}
	}
	if len(shown) < p.states {
		g.Note = fmt.Sprintf("Showing %d of %d states.", len(shown), p.states)
	}
	return g
}
