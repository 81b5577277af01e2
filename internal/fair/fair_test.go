package fair

import (
	"math/rand/v2"
	"slices"
	"testing"
)

type graph = Graph[int32, int32]

func randomGraph(r *rand.Rand) graph {
	const columns = 4
	n := 1 + r.IntN(8)
	g := graph{First: []int32{0}}
	labels := make([]int, n)
	for i := range labels {
		labels[i] = r.IntN(1<<columns) & r.IntN(1<<columns)
		for range r.IntN(4) {
			g.Targets = append(g.Targets, r.Int32N(int32(n)))
		}
		g.First = append(g.First, int32(len(g.Targets)))
	}
	g.Holds = func(n int32, column int) bool { return labels[n]>>column&1 == 1 }
	if r.IntN(2) == 0 {
		cut := r.Uint64() & r.Uint64()
		g.Keeps = func(e int32) bool { return cut>>e&1 == 0 }
	}
	for range r.IntN(3) {
		g.Justice = append(g.Justice, r.IntN(columns))
	}
	for range r.IntN(4) {
		g.Compassion = append(g.Compassion, [2]int{r.IntN(columns), r.IntN(columns)})
	}
	return g
}

// after returns the nodes of a set that can be reached from n in one step or more without leaving it.
func after(g graph, n int32, set int) (reached int) {
	for queue := []int32{n}; len(queue) > 0; queue = queue[1:] {
		for e := g.First[queue[0]]; e < g.First[queue[0]+1]; e++ {
			if to := g.Targets[e]; g.keeps(e) && (set&^reached)>>to&1 == 1 {
				reached |= 1 << to
				queue = append(queue, to)
			}
		}
	}
	return reached
}

// isFair reports whether a path that visits just these nodes for ever is fair.
func isFair(g graph, nodes []int32) bool {
	has := func(column int) bool {
		return slices.ContainsFunc(nodes, func(n int32) bool { return g.Holds(n, column) })
	}
	return !slices.ContainsFunc(g.Justice, func(column int) bool { return !has(column) }) &&
		!slices.ContainsFunc(g.Compassion, func(pair [2]int) bool { return has(pair[0]) && !has(pair[1]) })
}

// onFairCycles tries every set of nodes, and returns the union of those that a fair path can visit for ever.
func onFairCycles(g graph) (union int) {
	for set := 1; set < 1<<g.nodes(); set++ {
		var nodes []int32
		for n := range int32(g.nodes()) {
			if set>>n&1 == 1 {
				nodes = append(nodes, n)
			}
		}
		if isFair(g, nodes) && !slices.ContainsFunc(nodes, func(n int32) bool { return after(g, n, set) != set }) {
			union |= set
		}
	}
	return union
}

func TestLiveAgreesWithBruteForce(t *testing.T) {
	count := map[bool]int{}
	for seed := range uint64(20_000) {
		g := randomGraph(rand.New(rand.NewPCG(seed, 0)))
		cycles := onFairCycles(g)
		for n, got := range g.Live() {
			count[got]++
			if want := after(g, int32(n), 1<<g.nodes()-1)&cycles != 0; got != want {
				t.Fatalf("seed %d, node %d: got %t", seed, n, got)
			}
		}
	}
	if count[true] < 10_000 || count[false] < 10_000 {
		t.Errorf("the graphs are one-sided: %v", count)
	}
}

// ring returns a cycle of nodes, each with a loop too. Column c holds at node c.
func ring(nodes int32) graph {
	g := graph{First: []int32{0}, Holds: func(n int32, column int) bool { return int(n) == column }}
	for n := range nodes {
		g.Targets = append(g.Targets, (n+1)%nodes, n)
		g.First = append(g.First, int32(len(g.Targets)))
	}
	return g
}

func TestWorkIsLinearOnALongRing(t *testing.T) {
	const nodes = 200_000
	g, ticks := ring(nodes), 0
	g.Justice, g.Compassion, g.Tick = []int{nodes - 1}, [][2]int{{0, nodes}}, func() { ticks++ }
	if slices.Contains(g.Live(), false) || ticks > 10*nodes {
		t.Errorf("a node is not live, or %d ticks are too many", ticks)
	}
}

func BenchmarkLive(b *testing.B) {
	const nodes = 5_000_000
	g := ring(nodes)
	g.Justice = []int{1, nodes / 2, nodes - 1}
	b.ReportAllocs()
	for b.Loop() {
		g.Live()
	}
}
