// Package picture decides what a picture of a structure, or of a few runs, shows. Package draw lays it out.
package picture

import (
	"fmt"
	"slices"

	"darn/backend/internal/draw"
	"darn/backend/internal/export"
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

// root is the node that leads to the initial ones. It is drawn as the start.
const root lower.Node = 0

// A node has room for this many edges. Beyond them, one is drawn only if it adds something to the picture.
const roomForEdges = 8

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
			list = append(list, link{from: n, edge: e})
		}
	}
	return list
}

func (p *painter) isCut(l link) bool { return export.IsCut(p.Cut, l.edge) }

// isCutDown reports whether the structure has more states than the picture has room for.
func (p *painter) isCutDown() bool { return p.states > p.Most }

// runsByEdge returns the names of the runs that take each edge.
func (p *painter) runsByEdge() map[lower.Edge][]string {
	runs := map[lower.Edge][]string{}
	for i, path := range p.Paths {
		for _, e := range path.Edges {
			if !slices.Contains(runs[e], p.Names[i]) {
				runs[e] = append(runs[e], p.Names[i])
			}
		}
	}
	return runs
}

// A painting is a graph on its way.
type painting struct {
	*painter
	graph   *draw.Graph
	alive   map[lower.Node]bool
	runs    map[lower.Edge][]string
	place   map[lower.Node]int // in graph.Nodes, of those that are shown
	entered map[int]bool       // by place: an edge to it is drawn
}

func (p *painter) paint() *draw.Graph {
	found := p.survey()
	shown := p.choose(found)
	g := &draw.Graph{Open: "hole branch"}
	work := &painting{
		painter: p,
		graph:   g,
		alive:   found.alive,
		runs:    p.runsByEdge(),
		place:   map[lower.Node]int{},
		entered: map[int]bool{},
	}
	for i, n := range shown {
		work.place[n] = i
		node := p.node(n)
		node.Faded = !found.alive[n]
		g.Nodes = append(g.Nodes, node)
	}
	g.Start = len(g.Nodes)
	g.Nodes = append(g.Nodes, draw.Node{Shape: draw.Start})
	work.addEdges(root, g.Start)
	for i, n := range shown {
		work.addEdges(n, i)
	}
	if len(shown) < p.states {
		g.Note = fmt.Sprintf("Showing %d of %d states.", len(shown), p.states)
	}
	return g
}

// addEdges draws the edges of n, whose place is from. One more edge stands for all that are left out.
func (p *painting) addEdges(n lower.Node, from int) {
	g, links := p.graph, p.links(n)
	drawn, missing, allMissingCut := 0, 0, true
	for _, l := range links {
		to, isShown := p.place[p.Targets[l.edge]]
		crowded := drawn >= roomForEdges && (p.isCutDown() || drawn >= p.Most)
		addsNothing := p.entered[to] && p.runs[l.edge] == nil
		if !isShown || crowded && addsNothing {
			missing++
			allMissingCut = allMissingCut && p.isCut(l)
			continue
		}
		edge := p.edge(l.from, l.edge)
		edge.From, edge.To = from, to
		edge.Cut = p.isCut(l)
		edge.Runs = p.runs[l.edge]
		edge.Faded = !p.alive[n]
		edge.Only = len(links) == 1
		g.Edges = append(g.Edges, edge)
		p.entered[to] = true
		drawn++
	}
	if missing > 0 {
		g.Edges = append(g.Edges, draw.Edge{From: from, To: len(g.Nodes), Faded: true, Cut: allMissingCut})
		g.Nodes = append(g.Nodes, draw.Node{Shape: draw.More, Lines: []string{fmt.Sprintf("%d more", missing)}})
	}
}
