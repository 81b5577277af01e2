// Package fair finds the fair paths of a graph.
//
// An endless path is fair if each justice condition holds again and again on it, and the second condition of each
// compassion pair does if the first does. What a path visits for ever is strongly connected, so there is a fair path
// exactly where a fair component can be reached: a strongly connected set of nodes, with a cycle, whose whole tour is
// fair.
//
// Fair components are found by refinement (Emerson and Lei). A strongly connected component that misses a justice
// condition has no fair cycle. One that has the first condition of a pair and misses the second has fair cycles only
// away from the first, so its nodes or edges are dropped and the rest is split again. A pair does that once to each node, so
// the work is linear in the graph for each pair, and once more.
package fair

// A Graph has conditions on its nodes or else on its edges, and names them by numbers of columns. A node may have no
// edges.
type Graph[N, E ~int32] struct {
	First   []E // the edges of node n are First[n] up to First[n+1]
	Targets []N
	Keeps   func(E) bool // nil keeps every edge; the target of one that is not kept is never read
	Holds   func(n N, column int) bool
	HoldsOn func(e E, column int) bool // takes the place of Holds if it is set

	Justice    []int
	Compassion [][2]int

	Tick func() // called as the work goes on, so that it can stop it with a panic; may be nil
}

// Live reports for each node whether an endless fair path starts there.
func (g Graph[N, E]) Live() []bool {
	live := make([]bool, g.nodes())
	r := newRefiner(g)
	// A component comes after all that it leads to, so those are settled.
	r.splitAll(func(component []N) {
		if g.leadsInto(component, live) || r.hasFairCycle(component) {
			for _, n := range component {
				live[n] = true
			}
		}
	})
	return live
}

func (g Graph[N, E]) nodes() int { return max(len(g.First)-1, 0) }

func (g Graph[N, E]) keeps(e E) bool { return g.Keeps == nil || g.Keeps(e) }

func (g Graph[N, E]) tick() {
	if g.Tick != nil {
		g.Tick()
	}
}

// leadsInto reports whether an edge leads from one of some nodes into a set.
func (g Graph[N, E]) leadsInto(nodes []N, set []bool) bool {
	for _, n := range nodes {
		for e := g.First[n]; e < g.First[n+1]; e++ {
			if g.keeps(e) && set[g.Targets[e]] {
				return true
			}
		}
	}
	return false
}
