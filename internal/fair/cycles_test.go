package fair

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// subdivided returns a graph with conditions on its edges, and the same with a node in the middle of each edge.
func subdivided(r *rand.Rand) (onEdges, onNodes graph) {
	onEdges = randomGraph(r)
	labels := make([]int, len(onEdges.Targets))
	for e := range labels {
		labels[e] = r.Int() & r.Int()
	}
	onEdges.HoldsOn = func(e int32, column int) bool { return labels[e]>>column&1 == 1 }
	nodes, edges := int32(onEdges.nodes()), int32(len(labels))
	onNodes = graph{
		First: slices.Clone(onEdges.First), Justice: onEdges.Justice, Compassion: onEdges.Compassion,
		Keeps: func(e int32) bool { return onEdges.keeps(e % edges) },
		Holds: func(n int32, column int) bool { return n >= nodes && onEdges.HoldsOn(n-nodes, column) },
	}
	for e := range edges {
		onNodes.First, onNodes.Targets = append(onNodes.First, edges+e+1), append(onNodes.Targets, nodes+e)
	}
	onNodes.Targets = append(onNodes.Targets, onEdges.Targets...)
	return onEdges, onNodes
}

func TestConditionsOnEdgesAreConditionsOnNodesBetween(t *testing.T) {
	for seed := range uint64(20_000) {
		onEdges, onNodes := subdivided(rand.New(rand.NewPCG(seed, 0)))
		if got, want := onEdges.Live(), onNodes.Live()[:onEdges.nodes()]; !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestComponentsHoldJustTheFairCycles(t *testing.T) {
	for seed := range uint64(5000) {
		g := randomGraph(rand.New(rand.NewPCG(seed, 0)))
		c, want := g.Components(), onFairCycles(g)
		for n := range int32(g.nodes()) {
			if got := c.Of(n) >= 0; got != (want>>n&1 == 1) {
				t.Fatalf("seed %d, node %d: got %t", seed, n, got)
			}
		}
	}
}

func TestLassosAreFairPaths(t *testing.T) {
	for seed := range uint64(10_000) {
		g, _ := subdivided(rand.New(rand.NewPCG(seed, 0)))
		for start, live := range g.Live() {
			if !live {
				continue
			}
			edges, loop := g.Lasso(int32(start))
			at := int32(start)
			for _, e := range append(edges, edges[loop]) {
				if e < g.First[at] || e >= g.First[at+1] || !g.keeps(e) {
					t.Fatalf("seed %d: %v is no path from %d", seed, edges, start)
				}
				at = g.Targets[e]
			}
			if !isFair(graph{Holds: g.HoldsOn, Justice: g.Justice, Compassion: g.Compassion}, edges[loop:]) {
				t.Fatalf("seed %d: %v is not fair", seed, edges[loop:])
			}
		}
	}
}

func TestACycleAvoidsCostlyEdges(t *testing.T) {
	// Node 0 has a costly loop, and a way round by node 1.
	g := graph{First: []int32{0, 2, 3}, Targets: []int32{0, 1, 0}}
	if got := g.Components().Cycle(0, func(e int32) bool { return e == 0 }); !slices.Equal(got, []int32{1, 2}) {
		t.Errorf("got %v", got)
	}
}
