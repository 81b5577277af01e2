package automata

import "slices"

// A Graph is a part of a product, listed. Nodes from len(First)-1 on have not been expanded.
type Graph struct {
	First []int32
	To    []int32 // -1 for Sink
	Marks []bool  // the accepting edges
}

// Expanded returns the number of nodes whose edges are known.
func (g *Graph) Expanded() int32 { return int32(len(g.First) - 1) }

// Components numbers the strongly connected components of the expanded nodes so that edges never lead
// to a higher number (Tarjan's algorithm, without recursion).
func (g *Graph) Components() []int32 {
	const unfinished = -1 // the component of a node that is still open
	n := g.Expanded()
	component, order, low := make([]int32, n), make([]int32, n), make([]int32, n)
	type call struct{ node, edge int32 }
	var calls []call
	var open []int32
	visited, found := int32(0), int32(0)
	enter := func(v int32) {
		visited++
		order[v], low[v] = visited, visited
		component[v] = unfinished
		open = append(open, v)
		calls = append(calls, call{node: v, edge: g.First[v]})
	}
	for root := range n {
		if order[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			top := &calls[len(calls)-1]
			v := top.node
			if top.edge < g.First[v+1] {
				w := g.To[top.edge]
				top.edge++
				expanded := w >= 0 && w < n
				if expanded && order[w] == 0 {
					enter(w)
				} else if expanded && component[w] == unfinished {
					low[v] = min(low[v], order[w])
				}
				continue
			}
			calls = calls[:len(calls)-1]
			if len(calls) > 0 {
				caller := calls[len(calls)-1].node
				low[caller] = min(low[caller], low[v])
			}
			if low[v] == order[v] {
				for component[v] == unfinished {
					last := len(open) - 1
					component[open[last]] = found
					open = open[:last]
				}
				found++
			}
		}
	}
	return component
}

// Cycle returns the edges of a shortest cycle that starts with an edge, which must leave source and stay
// inside its component.
func (g *Graph) Cycle(component []int32, source, edge int32) []int32 {
	type link struct{ node, edge int32 }
	came := map[int32]link{g.To[edge]: {node: source, edge: edge}}
	for queue := []int32{g.To[edge]}; queue[0] != source; queue = queue[1:] {
		for e := g.First[queue[0]]; e < g.First[queue[0]+1]; e++ {
			if _, seen := came[g.To[e]]; !seen && g.Inside(component, source, e) {
				came[g.To[e]] = link{node: queue[0], edge: e}
				queue = append(queue, g.To[e])
			}
		}
	}
	var cycle []int32
	for at := source; len(cycle) == 0 || cycle[len(cycle)-1] != edge; at = came[at].node {
		cycle = append(cycle, came[at].edge)
	}
	slices.Reverse(cycle)
	return cycle
}

// Inside reports whether an edge leads into the component of a node.
func (g *Graph) Inside(component []int32, node, edge int32) bool {
	to := g.To[edge]
	return to >= 0 && to < g.Expanded() && component[to] == component[node]
}

// Hopeful reports for each node of a fully expanded graph whether some run from it is accepted.
func (g *Graph) Hopeful() []bool {
	component := g.Components()
	nodes := make([]int32, len(component))
	for i := range nodes {
		nodes[i] = int32(i)
	}
	slices.SortFunc(nodes, func(a, b int32) int { return int(component[a] - component[b]) })
	// In this order, an edge that leaves a component leads to one that is settled.
	good, hopeful := make([]bool, len(nodes)), make([]bool, len(nodes))
	for _, v := range nodes {
		for e := g.First[v]; e < g.First[v+1]; e++ {
			toGood := State(g.To[e]) == Sink || good[component[g.To[e]]]
			onAcceptingCycle := g.Marks[e] && g.Inside(component, v, e)
			if toGood || onAcceptingCycle {
				good[component[v]] = true
			}
		}
	}
	for v := range hopeful {
		hopeful[v] = good[component[v]]
	}
	return hopeful
}
