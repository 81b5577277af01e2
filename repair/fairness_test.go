package repair

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// A fairGraph is a graph with fairness, whose conditions are its propositions.
type fairGraph struct {
	*graph
	justice    string
	compassion []string // of two propositions each
}

func randomFairGraph(r *rand.Rand, frame string, n int) fairGraph {
	g := fairGraph{graph: randomGraph(r, frame, n)}
	g.props = "abpq"
	for state := range g.labels {
		g.labels[state] += []string{"", "p", "q", "pq", "pq"}[r.IntN(5)]
		if to := r.IntN(n); frame == "general" && !slices.Contains(g.next[state], to) {
			g.next[state] = append(g.next[state], to)
		}
	}
	g.justice = []string{"", "p", "p", "pq", "pa"}[r.IntN(5)]
	for len(g.justice)+len(g.compassion) == 0 || r.IntN(4) == 0 {
		g.compassion = append(g.compassion, []string{"pq", "qp", "ap", "qb"}[r.IntN(4)])
	}
	return g
}

// lowered hands work the graph as a model with its fairness, and a formula.
func (g fairGraph) lowered(t *testing.T, formula string, work func(*lower.Meter, *lower.Model, *lower.Formula)) {
	t.Helper()
	model, err := frontend.ParseModel(frontend.NewSource("model", g.String()))
	if err != nil {
		t.Fatal(err)
	}
	// The first specs only give each proposition the column of its place in props.
	var specs []*frontend.Spec
	for _, text := range []string{"forall A. a[A]", "forall A. b[A]", "forall A. p[A]", "forall A. q[A]", formula} {
		spec, _, err := frontend.ParseFormula(frontend.NewSource("formula", text), []*frontend.Model{model})
		if err != nil {
			t.Fatal(err)
		}
		specs = append(specs, spec)
	}
	m := &lower.Meter{Context: t.Context(), MaxStates: 1 << 22}
	if err := m.Do(func() {
		models, formulas := lower.Models(m, []*frontend.Model{model}, specs, nil)
		column := func(p byte) int { return formulas[strings.IndexByte(g.props, p)].Body.Reads[0].Column }
		k := models[0]
		for i := range g.justice {
			k.Fairness.Justice = append(k.Fairness.Justice, column(g.justice[i]))
		}
		for _, pair := range g.compassion {
			k.Fairness.Compassion = append(k.Fairness.Compassion, [2]int{column(pair[0]), column(pair[1])})
		}
		work(m, k, formulas[len(specs)-1])
	}); err != nil {
		t.Fatalf("%v: %s\n%s", err, formula, g)
	}
}

// isFair reports whether a run that visits just these states for ever is fair.
func (g fairGraph) isFair(states []int) bool {
	seen := ""
	for _, state := range states {
		seen += g.labels[state]
	}
	lacks := func(p rune) bool { return !strings.ContainsRune(seen, p) }
	return !strings.ContainsFunc(g.justice, lacks) &&
		!slices.ContainsFunc(g.compassion, func(pair string) bool { return !lacks(rune(pair[0])) && lacks(rune(pair[1])) })
}

func (g fairGraph) fairLassos() []lasso {
	return slices.DeleteFunc(g.lassos(), func(l lasso) bool { return !g.isFair(l.states[l.loop:]) })
}

// spelt returns a formula that says of all runs what f says of the fair ones.
func (g fairGraph) spelt(f formula) formula {
	often := func(p byte, trace int) *body {
		return &body{op: "G", a: &body{op: "F", a: &body{op: string(p), trace: trace}}}
	}
	for trace := len(f.prefix) - 1; trace >= 0; trace-- {
		op := map[byte]string{'A': "->", 'E': "&&"}[f.prefix[trace]]
		for i := range g.justice {
			f.body = &body{op: op, a: often(g.justice[i], trace), b: f.body}
		}
		for _, pair := range g.compassion {
			f.body = &body{op: op, a: &body{op: "->", a: often(pair[0], trace), b: often(pair[1], trace)}, b: f.body}
		}
	}
	return f
}

// after returns the states of a set that one step or more within it lead to from some states.
func (g fairGraph) after(from []int, set int) (reached int) {
	for queue := slices.Clone(from); len(queue) > 0; queue = queue[1:] {
		for _, to := range g.successors(queue[0]) {
			if (set&^reached)>>to&1 == 1 {
				reached |= 1 << to
				queue = append(queue, to)
			}
		}
	}
	return reached
}

// strands reports whether some reachable state has no fair run. It tries every set of states for the run's end.
func (g fairGraph) strands() bool {
	all, onFairCycles := 1<<len(g.next)-1, 0
	members := func(set int) (states []int) {
		for state := range g.next {
			if set>>state&1 == 1 {
				states = append(states, state)
			}
		}
		return states
	}
	for set := 1; set <= all; set++ {
		apart := func(state int) bool { return g.after([]int{state}, set) != set }
		if states := members(set); g.isFair(states) && !slices.ContainsFunc(states, apart) {
			onFairCycles |= set
		}
	}
	return slices.ContainsFunc(append(members(g.after(g.initial, all)), g.initial...), func(state int) bool {
		return g.after([]int{state}, all)&onFairCycles == 0
	})
}

func (g fairGraph) holds(t *testing.T, f formula) (result bool) {
	g.lowered(t, f.String(), func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
		result = Check(m, []*lower.Structure{&k.Structure}, f) == nil
	})
	return result
}

func (g fairGraph) blame(t *testing.T) {
	if t.Failed() {
		t.Logf("justice %q, compassion %q", g.justice, g.compassion)
	}
}

func TestFairCheckAgreesWithEvaluationOnLassos(t *testing.T) {
	eachSeed(t, 2**seeds, func(r *rand.Rand) (*graph, formula, bool) {
		g, f := randomFairGraph(r, []string{"acyclic", "lassos", "lassos"}[r.IntN(3)], 2+r.IntN(7)), randomFormula(r, allPrefixes...)
		defer g.blame(t)
		want := f.met(g.graph, g.fairLassos(), nil)
		if got := g.holds(t, f); got != want {
			t.Errorf("the checker says %v", got)
		}
		return g.graph, f, want
	})
}

func TestFairnessAgreesWithItsFormula(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (*graph, formula, bool) {
		g, f := randomFairGraph(r, "general", 2+r.IntN(3)), randomFormula(r, "A", "E", "AA", "EE", "AE", "EA", "AE", "EA")
		defer g.blame(t)
		g.compassion = g.compassion[:min(len(g.compassion), 3-len(f.prefix))] // the tableau doubles with each
		want := holds(t, g.graph, g.spelt(f).String())
		if got := g.holds(t, f); got != want {
			t.Errorf("the checker says %v", got)
		}
		return g.graph, f, want
	})
}

func TestEachTraceHasTheFairnessOfItsOwnStructure(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (_ *graph, f formula, want bool) {
		g, f := randomFairGraph(r, "general", 2+r.IntN(3)), randomFormula(r, "AA", "AE", "EA", "EE")
		defer g.blame(t)
		g.compassion = g.compassion[:min(len(g.compassion), 1)]
		want = holds(t, g.graph, formula{f.prefix, g.spelt(formula{f.prefix[:1], f.body}).body}.String())
		g.lowered(t, f.String(), func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
			unfair := k.Structure
			unfair.Fairness = lower.Fairness{}
			if got := Check(m, []*lower.Structure{&k.Structure, &unfair}, f) == nil; got != want {
				t.Errorf("the checker says %v", got)
			}
		})
		return g.graph, f, want
	})
}

func TestCounterexamplesAreFair(t *testing.T) {
	eachSeed(t, 2**seeds, func(r *rand.Rand) (_ *graph, f formula, violated bool) {
		g, f := randomFairGraph(r, "general", 2+r.IntN(5)), randomFormula(r, "A", "A", "AA", "AAA", "AE")
		defer g.blame(t)
		g.lowered(t, f.String(), func(m *lower.Meter, k *lower.Model, lowered *lower.Formula) {
			v := Check(m, []*lower.Structure{&k.Structure}, lowered)
			if violated = v != nil; !violated {
				return
			}
			runs := g.runs(t, k, v.Paths)
			if slices.ContainsFunc(runs, func(l lasso) bool { return !g.isFair(l.states[l.loop:]) }) {
				t.Errorf("%v are not all fair", runs)
			}
			if f.met(g.graph, g.fairLassos(), runs) {
				t.Errorf("%v is no counterexample", runs)
			}
		})
		return g.graph, f, violated
	})
}

// The run that stays in p for ever would be a witness, but it never gets its q.
func TestAWitnessMustMeetCompassion(t *testing.T) {
	g := fairGraph{graph: &graph{"abpq", []string{"p", ""}, [][]int{{0, 1}, {1}}, []int{0}}, compassion: []string{"pq"}}
	f := formula{"AE", &body{op: "G", a: &body{op: "||", a: &body{op: "a"}, b: &body{op: "p", trace: 1}}}}
	if g.holds(t, f) || !holds(t, g.graph, f.String()) {
		t.Error("the formula should hold just without fairness")
	}
}
