package repair

import "darn/lower"

// A stepGraph is a structure without its silent nodes. A fan is the place where a run is after a step, and
// has an edge for each step that can come next. Fan 0 is the start.
type stepGraph struct {
	*structure
	kept    selection
	origins []lower.Node // of each fan
	first   []int32      // the edges of fan i are first[i] up to first[i+1]
	steps   []lower.Node // by edge
	to      []int32      // the fan after each of steps
	guards  []int32      // in the graph of all repairs, the condition under which each of steps is possible

	live []bool // by fan, whether a fair run starts there; nil until needed
}

// stepGraph returns the step graph of a selection. If guard is set, it keeps all branches, and guard gives the
// condition under which some steps can follow a node.
func (s *structure) stepGraph(kept selection, guard func(from lower.Node, silent, steps []lower.Node) []int32) *stepGraph {
	g := &stepGraph{structure: s, kept: kept, origins: []lower.Node{0}, first: []int32{0}}
	if kept == nil { // most steps then come up, so the lists need not grow by copying
		g.steps, g.to = make([]lower.Node, 0, len(s.Targets)), make([]int32, 0, len(s.Targets))
	}
	b := fanBuilder{stepGraph: g, guarded: guard != nil, fans: make([]int32, len(s.Kinds)), stamp: make([]int32, len(s.Kinds))}
	for fan := int32(0); int(fan) < len(g.origins); fan++ {
		b.expand(fan)
		if guard != nil {
			g.guards = append(g.guards, guard(g.origins[fan], b.silent, g.steps[g.first[fan]:])...)
		}
		g.first = append(g.first, int32(len(g.steps)))
	}
	return g
}

// A fanBuilder lists the fans of a step graph in the order in which it meets them.
type fanBuilder struct {
	*stepGraph
	guarded bool
	fans    []int32      // by node; 0 if not known yet, since fan 0 is kept for the start alone
	stamp   []int32      // by node: one more than the last fan that visited it
	silent  []lower.Node // those between the current fan's origin and its steps
}

// expand adds an edge for each step that silent nodes lead to from a fan.
func (b *fanBuilder) expand(fan int32) {
	b.silent = b.silent[:0]
	b.visit(fan, b.origins[fan])
	for i := 0; i < len(b.silent); i++ {
		n := b.silent[i]
		for e := b.First[n]; e < b.First[n+1]; e++ {
			if b.keeps(b.kept, n, e) {
				b.visit(fan, b.Targets[e])
			}
		}
	}
}

func (b *fanBuilder) visit(fan int32, n lower.Node) {
	b.meter.Tick()
	if b.stamp[n] == fan+1 {
		return
	}
	b.stamp[n] = fan + 1
	if b.Kinds[n] != lower.Step {
		b.silent = append(b.silent, n)
		return
	}
	b.steps = append(b.steps, n)
	b.to = append(b.to, b.fanAt(b.Successors(n)[0]))
}

// fanAt returns the fan of a run that has got to n, and makes it if it is new.
func (b *fanBuilder) fanAt(n lower.Node) int32 {
	if b.fans[n] == 0 {
		origin := b.skip(b.kept, n, b.guarded)
		if b.fans[origin] == 0 {
			b.fans[origin] = int32(len(b.origins))
			b.origins = append(b.origins, origin)
		}
		b.fans[n] = b.fans[origin]
	}
	return b.fans[n]
}

// skip follows silent nodes for as long as they have just one way on, so that more steps share a fan.
func (s *structure) skip(kept selection, n lower.Node, stopAtBranch bool) lower.Node {
	const maxSkipped = 64 // silent nodes can form a loop, and stopping early only costs a fan
	for range maxSkipped {
		next, ways := n, 0
		for e := s.First[n]; e < s.First[n+1] && ways < 2; e++ {
			if s.keeps(kept, n, e) {
				next, ways = s.Targets[e], ways+1
			}
		}
		mustStay := s.Kinds[n] == lower.Step || stopAtBranch && s.Kinds[n] == lower.Branch
		if ways != 1 || mustStay {
			break
		}
		n = next
	}
	return n
}
