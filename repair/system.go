package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
)

// A system is a step graph as one trace of a query sees it.
type system struct {
	*automata.System
	graph *stepGraph
	class []int32 // the state of each fan
}

// system reduces the labelled graph. either is as for Quotient.
func (g *stepGraph) system(labelled *automata.System, either func([]int32) int32) *system {
	s := &system{graph: g}
	s.System, s.class = labelled.Quotient(g.meter, either)
	return s
}

// plainSystem is system without the reduction.
func (g *stepGraph) plainSystem(labelled *automata.System) *system {
	s := &system{System: labelled, graph: g, class: make([]int32, len(g.origins))}
	for fan := range s.class {
		s.class[fan] = int32(fan)
	}
	return s
}

// labelled returns the graph with letters on its edges, and only those edges that some trace takes. If trusting is
// set, those that lead only to unfair runs stay.
func (g *stepGraph) labelled(a *automata.Alphabet, trusting bool) *automata.System {
	raw := &automata.System{Alphabet: a, First: g.first, Edges: make([]automata.Edge, len(g.steps))}
	for i, step := range g.steps {
		g.meter.Tick()
		raw.Edges[i] = automata.Edge{Letter: a.Of(step), To: g.to[i]}
		if g.guards != nil {
			raw.Edges[i].Guard = g.guards[i]
		}
	}
	if g.fairness == nil || trusting {
		return raw.Trim()
	}
	if live := g.liveFans(); slices.Contains(live, false) {
		return raw.Into(func(fan int32) bool { return live[fan] })
	}
	return raw
}

// lasso returns edges of the step graph that spell a word of the system, of which those from loop on repeat.
// A prefix is completed in some way that is fair.
func (s *system) lasso(w automata.Word) (edges []int32, loop int) {
	g := s.graph
	type place struct{ fan, position int32 }
	seen := map[place]int{}
	var at place
	for {
		g.meter.Tick()
		if loop, ok := seen[at]; ok {
			return edges, loop
		}
		if int(at.position) == len(w.Edges) && g.fairness != nil {
			rest, loop := g.fairGraph().Lasso(at.fan)
			return append(edges, rest...), len(edges) + loop
		}
		seen[at] = len(edges)
		e := g.first[at.fan]
		if int(at.position) < len(w.Edges) {
			// The fans of a class are bisimilar, so this one has such an edge.
			want := w.Edges[at.position]
			for s.Alphabet.Of(g.steps[e]) != want.Letter || s.class[g.to[e]] != want.To {
				e++
			}
			at.position++
			if int(at.position) == len(w.Edges) && w.Loop >= 0 {
				at.position = int32(w.Loop)
			}
		}
		edges = append(edges, e)
		at.fan = g.to[e]
	}
}

// path returns a run of the structure that spells a word of the system.
func (s *system) path(w automata.Word) lower.Path {
	g := s.graph
	edges, loop := s.lasso(w)
	// Each step is listed with the edges that lead to it, so the loop starts again after its first step.
	edges = append(edges, edges[loop])
	var p lower.Path
	at := lower.Node(0)
	for i, e := range edges {
		step := g.steps[e]
		p.Edges = append(p.Edges, g.silentPath(at, step)...)
		if i == loop {
			p.Loop = len(p.Edges)
		}
		if i < len(edges)-1 {
			p.Edges = append(p.Edges, g.First[step])
		}
		at = g.Successors(step)[0]
	}
	return p
}

// silentPath returns a shortest path of kept edges from a node to a step, with no other step on the way.
func (g *stepGraph) silentPath(from, step lower.Node) []lower.Edge {
	came := map[lower.Node]lower.Edge{from: noEdge}
	seen := func(n lower.Node) bool {
		_, ok := came[n]
		return ok
	}
	for queue := []lower.Node{from}; !seen(step) && len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		for e := g.First[n]; e < g.First[n+1]; e++ {
			to := g.Targets[e]
			otherStep := to != step && g.Kinds[to] == lower.Step
			if !otherStep && !seen(to) && g.keeps(g.kept, n, e) {
				came[to] = e
				queue = append(queue, to)
			}
		}
	}
	if !seen(step) {
		panic("no silent path leads to a step of the fan")
	}
	var edges []lower.Edge
	for n := step; n != from; n = g.source(came[n]) {
		edges = append(edges, came[n])
	}
	slices.Reverse(edges)
	return edges
}
