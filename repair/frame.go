package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
)

// A selection says for each branch of each group whether it is kept. nil keeps all.
type selection []bool

// A structure is a Kripke structure with what the algorithms need to know of its shape.
type structure struct {
	*lower.Structure
	meter       *lower.Meter
	offset      []int32 // of each group's branches in a selection, and then their total
	finite      bool    // every cycle is the loop of a final step
	silentLoops bool    // some cycle has no step

	rules []lower.InputRule // by group; nil if no input limits what may be cut
}

func newStructure(m *lower.Meter, k *lower.Structure) *structure {
	s := &structure{Structure: k, meter: m, offset: make([]int32, len(k.Groups)+1)}
	for i, g := range k.Groups {
		s.offset[i+1] = s.offset[i] + int32(g.Branches)
	}
	s.finite = s.cycle(nil, []lower.Node{0}, true) == nil
	s.silentLoops = !s.finite && s.cycle(nil, s.reach(nil).nodes, false) != nil
	return s
}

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
		if color[n] == unseen && (s.Kinds[n] != lower.Step || throughSteps && !s.Final(n)) {
			color[n], stack = open, append(stack, call{n, s.First[n]})
		}
	}
	for _, root := range roots {
		for enter(root); len(stack) > 0; {
			s.meter.Tick()
			top := &stack[len(stack)-1]
			if top.next == s.First[top.node+1] {
				color[top.node], stack = closed, stack[:len(stack)-1]
				continue
			}
			to := s.Targets[top.next]
			if top.next++; !s.keeps(kept, top.node, top.next-1) {
				continue
			}
			if color[to] == open {
				var edges []lower.Edge
				for _, c := range stack[slices.IndexFunc(stack, func(c call) bool { return c.node == to }):] {
					edges = append(edges, c.next-1)
				}
				return edges
			}
			enter(to)
		}
	}
	return nil
}

// A reached is the part of a structure that a selection leaves reachable, in breadth-first order.
type reached struct {
	*structure
	nodes  []lower.Node
	parent []lower.Edge // the edge that first leads to each node; -1 if none does
}

func (s *structure) reach(kept selection) *reached {
	r := &reached{s, []lower.Node{0}, slices.Repeat([]lower.Edge{-1}, len(s.Kinds))}
	for i := 0; i < len(r.nodes); i++ {
		s.meter.Tick()
		n := r.nodes[i]
		for e := s.First[n]; e < s.First[n+1]; e++ {
			if to := s.Targets[e]; r.parent[to] < 0 && s.keeps(kept, n, e) {
				r.parent[to], r.nodes = e, append(r.nodes, to)
			}
		}
	}
	return r
}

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
				paths = append(paths, lower.Path{Edges: append(r.path(n), e), Loop: -1})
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

// A frame is a structure without its silent nodes. A fan is the place where a run is after a step, and
// has an edge for each step that can come next. Fan 0 is the start.
type frame struct {
	*structure
	kept    selection
	origins []lower.Node // of each fan
	first   []int32
	steps   []lower.Node
	to      []int32 // the fan after each of steps
	guards  []int32 // in the frame of all repairs, the condition under which each of steps is possible
}

// frame returns the frame of a selection. If guard is set, it keeps all branches, and guard gives the
// condition under which some steps can follow a node.
func (s *structure) frame(kept selection, guard func(from lower.Node, silent, steps []lower.Node) []int32) *frame {
	f := &frame{structure: s, kept: kept, first: []int32{0}}
	fans, stamp := make([]int32, len(s.Kinds)), make([]int32, len(s.Kinds))
	origins := []lower.Node{0}
	fan := func(n lower.Node) int32 {
		if fans[n] == 0 {
			origin := s.skip(kept, n, guard != nil)
			if fans[origin] == 0 {
				fans[origin], origins = int32(len(origins)), append(origins, origin)
			}
			fans[n] = fans[origin]
		}
		return fans[n]
	}
	var silent []lower.Node
	for i := int32(0); int(i) < len(origins); i++ {
		silent = silent[:0]
		visit := func(n lower.Node) {
			if s.meter.Tick(); stamp[n] == i+1 {
				return
			}
			if stamp[n] = i + 1; s.Kinds[n] == lower.Step {
				f.steps, f.to = append(f.steps, n), append(f.to, fan(s.Successors(n)[0]))
			} else {
				silent = append(silent, n)
			}
		}
		visit(origins[i])
		for j := 0; j < len(silent); j++ {
			for n, e := silent[j], s.First[silent[j]]; e < s.First[n+1]; e++ {
				if s.keeps(kept, n, e) {
					visit(s.Targets[e])
				}
			}
		}
		if guard != nil {
			f.guards = append(f.guards, guard(origins[i], silent, f.steps[f.first[i]:])...)
		}
		f.first = append(f.first, int32(len(f.steps)))
	}
	f.origins = origins
	return f
}

// skip follows silent nodes for as long as they have just one way on, so that more steps share a fan.
func (s *structure) skip(kept selection, n lower.Node, stopAtBranch bool) lower.Node {
	for range 64 {
		next, ways := n, 0
		for e := s.First[n]; e < s.First[n+1] && ways < 2; e++ {
			if s.keeps(kept, n, e) {
				next, ways = s.Targets[e], ways+1
			}
		}
		if ways != 1 || s.Kinds[n] == lower.Step || stopAtBranch && s.Kinds[n] == lower.Branch {
			break
		}
		n = next
	}
	return n
}

// A system is a frame as one trace of a query sees it.
type system struct {
	*automata.System
	frame *frame
	class []int32 // the state of each fan
}

func (f *frame) system(a *automata.Alphabet, either func([]int32) int32) *system {
	raw := &automata.System{Alphabet: a, First: f.first, Edges: make([]automata.Edge, len(f.steps))}
	for i, step := range f.steps {
		f.meter.Tick()
		raw.Edges[i] = automata.Edge{Letter: a.Of(step), To: f.to[i]}
		if f.guards != nil {
			raw.Edges[i].Guard = f.guards[i]
		}
	}
	s := &system{frame: f}
	s.System, s.class = raw.Trim().Quotient(f.meter, either)
	return s
}

// lasso returns edges of the frame that spell a word of the system, of which those from loop on repeat.
// A prefix is completed in some way.
func (s *system) lasso(w automata.Word) (edges []int32, loop int) {
	f := s.frame
	type place struct{ fan, position int32 }
	seen := map[place]int{}
	for at := (place{}); ; {
		f.meter.Tick()
		if loop, ok := seen[at]; ok {
			return edges, loop
		}
		seen[at] = len(edges)
		e := f.first[at.fan]
		if int(at.position) < len(w.Edges) {
			want := w.Edges[at.position]
			for s.Alphabet.Of(f.steps[e]) != want.Letter || s.class[f.to[e]] != want.To {
				e++
			}
			if at.position++; int(at.position) == len(w.Edges) && w.Loop >= 0 {
				at.position = int32(w.Loop)
			}
		}
		edges, at.fan = append(edges, e), f.to[e]
	}
}

// path returns a run of the structure that spells a word of the system.
func (s *system) path(w automata.Word) lower.Path {
	f := s.frame
	edges, loop := s.lasso(w)
	// Each step is listed with the edges that lead to it, so the loop starts again after its first step.
	edges = append(edges, edges[loop])
	var p lower.Path
	at := lower.Node(0)
	for i, e := range edges {
		step := f.steps[e]
		p.Edges = append(p.Edges, f.silentPath(at, step)...)
		if i == loop {
			p.Loop = len(p.Edges)
		}
		if i < len(edges)-1 {
			p.Edges = append(p.Edges, f.First[step])
		}
		at = f.Successors(step)[0]
	}
	return p
}

func (f *frame) silentPath(from, step lower.Node) []lower.Edge {
	var edges []lower.Edge
	came := map[lower.Node]lower.Edge{from: -1}
	for queue := []lower.Node{from}; came[step] == 0 && from != step && len(queue) > 0; queue = queue[1:] {
		for n, e := queue[0], f.First[queue[0]]; e < f.First[n+1]; e++ {
			to := f.Targets[e]
			if (to == step || f.Kinds[to] != lower.Step) && came[to] == 0 && f.keeps(f.kept, n, e) {
				came[to], queue = e+1, append(queue, to)
			}
		}
	}
	for n := step; n != from; n = f.source(came[n] - 1) {
		edges = append(edges, came[n]-1)
	}
	slices.Reverse(edges)
	return edges
}
