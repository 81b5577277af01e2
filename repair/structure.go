package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
)

// noEdge stands where no edge leads to a node.
const noEdge lower.Edge = -1

// A selection says for each branch of each group whether it is kept. nil keeps all.
type selection []bool

// A structure is a Kripke structure with what the algorithms need to know of its shape.
type structure struct {
	*lower.Structure
	meter       *lower.Meter
	offset      []int32 // of each group's branches in a selection, and then their total
	finite      bool    // every cycle is the loop of a final step
	silentLoops bool    // some cycle has no step

	fairness *automata.Fairness // nil if every run is fair

	rules []lower.InputRule // by group; nil if no input limits what may be cut
}

func newStructure(m *lower.Meter, k *lower.Structure) *structure {
	s := &structure{Structure: k, meter: m, offset: make([]int32, len(k.Groups)+1)}
	for i, g := range k.Groups {
		s.offset[i+1] = s.offset[i] + int32(g.Branches)
	}
	s.fairness = automata.NewFairness(m, k)
	s.finite = s.cycle(nil, []lower.Node{0}, true) == nil
	s.silentLoops = !s.finite && s.hasSilentEdge() && s.cycle(nil, s.reach(nil).nodes, false) != nil
	return s
}

// hasSilentEdge reports whether some edge is between two silent nodes, as hardly any of a model is.
func (s *structure) hasSilentEdge() bool {
	silent := func(n lower.Node) bool { return s.Kinds[n] != lower.Step }
	for n := range lower.Node(len(s.Kinds)) {
		if silent(n) && slices.ContainsFunc(s.Successors(n), silent) {
			return true
		}
	}
	return false
}

// group returns the group of a branch node.
func (s *structure) group(n lower.Node) int32 { return s.Situations[s.Info[n]].Group }

// branch returns the place in a selection of edge e of node n, or -1 if no repair can cut it.
func (s *structure) branch(n lower.Node, e lower.Edge) int32 {
	if s.Kinds[n] != lower.Branch {
		return -1
	}
	return s.offset[s.group(n)] + int32(e-s.First[n])
}

func (s *structure) keeps(kept selection, n lower.Node, e lower.Edge) bool {
	return kept == nil || s.Kinds[n] != lower.Branch || kept[s.branch(n, e)]
}

// source returns the node that an edge leaves.
func (s *structure) source(e lower.Edge) lower.Node {
	n, _ := slices.BinarySearch(s.First, e+1)
	return lower.Node(n - 1)
}

// cycle returns the edges of a cycle that can be reached from roots, or nil. Final steps do not count,
// and no step does unless throughSteps is set.
func (s *structure) cycle(kept selection, roots []lower.Node, throughSteps bool) []lower.Edge {
	const unseen, open, closed = 0, 1, 2
	color := make([]uint8, len(s.Kinds))
	type call struct {
		node lower.Node
		next lower.Edge
	}
	var stack []call
	enter := func(n lower.Node) {
		if color[n] == unseen && s.mayLieOnCycle(n, throughSteps) {
			color[n] = open
			stack = append(stack, call{node: n, next: s.First[n]})
		}
	}
	for _, root := range roots {
		enter(root)
		for len(stack) > 0 {
			s.meter.Tick()
			top := &stack[len(stack)-1]
			if top.next == s.First[top.node+1] {
				color[top.node] = closed
				stack = stack[:len(stack)-1]
				continue
			}
			e := top.next
			top.next++
			to := s.Targets[e]
			if !s.keeps(kept, top.node, e) {
				continue
			}
			if color[to] == open {
				var edges []lower.Edge
				start := slices.IndexFunc(stack, func(c call) bool { return c.node == to })
				for _, c := range stack[start:] {
					edges = append(edges, c.next-1)
				}
				return edges
			}
			enter(to)
		}
	}
	return nil
}

func (s *structure) mayLieOnCycle(n lower.Node, throughSteps bool) bool {
	return s.Kinds[n] != lower.Step || throughSteps && !s.Final(n)
}

// A reached is the part of a structure that a selection leaves reachable, in breadth-first order.
type reached struct {
	*structure
	nodes  []lower.Node
	parent []lower.Edge // the edge that first leads to each node, or noEdge
}

func (s *structure) reach(kept selection) *reached {
	r := &reached{structure: s, nodes: []lower.Node{0}, parent: slices.Repeat([]lower.Edge{noEdge}, len(s.Kinds))}
	for i := 0; i < len(r.nodes); i++ {
		s.meter.Tick()
		n := r.nodes[i]
		for e := s.First[n]; e < s.First[n+1]; e++ {
			if to := s.Targets[e]; r.parent[to] == noEdge && s.keeps(kept, n, e) {
				r.parent[to] = e
				r.nodes = append(r.nodes, to)
			}
		}
	}
	return r
}

// path returns a shortest path from the start to n.
func (r *reached) path(n lower.Node) []lower.Edge {
	var edges []lower.Edge
	for ; n != 0; n = r.source(r.parent[n]) {
		edges = append(edges, r.parent[n])
	}
	slices.Reverse(edges)
	return edges
}

// faults returns up to limit runs that end in a fault or loop for ever without a step.
func (r *reached) faults(kept selection, limit int) []lower.Path {
	var paths []lower.Path
	for _, n := range r.nodes {
		for e := r.First[n]; e < r.First[n+1] && len(paths) < limit; e++ {
			if r.Kinds[r.Targets[e]] == lower.Fault && r.keeps(kept, n, e) {
				paths = append(paths, lower.Path{Edges: append(r.path(n), e), Loop: noLoop})
			}
		}
	}
	if paths == nil && r.silentLoops {
		if loop := r.cycle(kept, r.nodes, false); loop != nil {
			stem := r.path(r.source(loop[0]))
			paths = []lower.Path{{Edges: append(stem, loop...), Loop: len(stem)}}
		}
	}
	return paths
}
