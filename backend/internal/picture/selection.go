package picture

import (
	"slices"

	"darn/lower"
)

// fanOut is the most successors of one node that are added to a picture which is cut down.
const fanOut = 4

// A survey is what a breadth-first search finds without taking an edge that is cut.
type survey struct {
	alive  map[lower.Node]bool
	parent map[lower.Node]lower.Node
	cuts   []cut // the first of each node that has any, the nearest first
}

type cut struct{ from, to lower.Node }

func (p *painter) survey() survey {
	s := survey{alive: map[lower.Node]bool{root: true}, parent: map[lower.Node]lower.Node{}}
	for queue := []lower.Node{root}; len(queue) > 0; queue = queue[1:] {
		from, hasCut := queue[0], false
		for _, l := range p.links(from) {
			to := p.Targets[l.edge]
			switch {
			case p.isCut(l) && !hasCut:
				hasCut = true
				s.cuts = append(s.cuts, cut{from: from, to: to})
			case !p.isCut(l) && !s.alive[to]:
				s.alive[to] = true
				s.parent[to] = from
				queue = append(queue, to)
			}
		}
	}
	return s
}

// wayTo returns the nodes from the start to the far end of a cut.
func (s survey) wayTo(c cut) []lower.Node {
	way := []lower.Node{c.to}
	for n := c.from; n != root; n = s.parent[n] {
		way = append(way, n)
	}
	slices.Reverse(way)
	return way
}

// A selection is the nodes to draw, as far as there is room.
type selection struct {
	*painter
	nodes []lower.Node
	has   map[lower.Node]bool
}

// choose picks the nodes to draw, in order: all, or else the counterexample, the first cuts with the way to them,
// and what lies next to those.
func (p *painter) choose(found survey) []lower.Node {
	s := &selection{painter: p, has: map[lower.Node]bool{}}
	for _, path := range p.Paths {
		share := 2 * p.Most / len(p.Paths) // in edges; a model has two for each state
		for _, e := range path.Edges[:min(len(path.Edges), share)] {
			s.add(p.Targets[e])
		}
	}
	for _, c := range found.cuts {
		way := found.wayTo(c)
		if len(s.nodes)+len(way) > p.Most/2 { // the other half is for what is kept
			break
		}
		for _, n := range way {
			s.add(n)
		}
	}
	s.addSuccessors(root)
	for i := 0; i < len(s.nodes); i++ { // the list grows
		s.addSuccessors(s.nodes[i])
	}
	slices.Sort(s.nodes)
	return s.nodes
}

func (s *selection) add(n lower.Node) {
	if !s.has[n] && !s.hidden(n) && len(s.nodes) < s.Most {
		s.has[n] = true
		s.nodes = append(s.nodes, n)
	}
}

func (s *selection) addSuccessors(n lower.Node) {
	links := s.links(n)
	if s.isCutDown() {
		links = slices.DeleteFunc(links, s.isCut)
		links = links[:min(len(links), fanOut)]
	}
	for _, l := range links {
		s.add(s.Targets[l.edge])
	}
}
