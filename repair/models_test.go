package repair

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// A graph is a Kripke structure for tests. A label has one letter for each proposition that holds.
type graph struct {
	props   string
	labels  []string
	next    [][]int
	initial []int
}

// chain adds a line of states after a state, or as a new start if that is -1, and returns the last.
func (g *graph) chain(from int, labels ...string) int {
	for _, label := range labels {
		g.labels, g.next = append(g.labels, label), append(g.next, nil)
		if n := len(g.labels) - 1; from < 0 {
			g.initial = append(g.initial, n)
		} else {
			g.next[from] = append(g.next[from], n)
		}
		from = len(g.labels) - 1
	}
	return from
}

// String writes the explicit format. A state without successors gets a loop.
func (g *graph) String() string {
	var text strings.Builder
	numbers := func(list []int) string { return strings.Trim(fmt.Sprint(list), "[]") }
	text.WriteString("AP:")
	for _, p := range g.props {
		fmt.Fprintf(&text, ` "%c"`, p)
	}
	fmt.Fprintf(&text, "\nInit: %s\n--BODY--\n", numbers(g.initial))
	for state, label := range g.labels {
		var holds []int
		for _, p := range label {
			holds = append(holds, strings.IndexRune(g.props, p))
		}
		fmt.Fprintf(&text, "State: %d {%s}\n%s\n", state, numbers(holds), numbers(g.successors(state)))
	}
	return text.String() + "--END--\n"
}

func (g *graph) successors(state int) []int {
	if g.next[state] == nil {
		return []int{state}
	}
	return g.next[state]
}

// with lowers a graph and a formula, and hands them to work.
func with(tb testing.TB, g *graph, formula string, work func(*lower.Meter, *lower.Model, *lower.Formula)) {
	tb.Helper()
	model, err := frontend.ParseModel(frontend.NewSource("model", g.String()))
	if err != nil {
		tb.Fatal(err)
	}
	spec, _, err := frontend.ParseFormula(frontend.NewSource("formula", formula), []*frontend.Model{model})
	if err != nil {
		tb.Fatal(err)
	}
	m := &lower.Meter{Context: tb.Context(), MaxStates: 1 << 22}
	if err := m.Do(func() {
		models, formulas := lower.Models(m, []*frontend.Model{model}, []*frontend.Spec{spec}, nil)
		work(m, models[0], formulas[0])
	}); err != nil {
		tb.Fatalf("%v: %s\n%s", err, formula, g)
	}
}

func holds(tb testing.TB, g *graph, formula string) (result bool) {
	with(tb, g, formula, func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
		result = Check(m, []*lower.Structure{&k.Structure}, f) == nil
	})
	return result
}

// repaired returns the outcome of a repair, and the graph that it leaves.
func repaired(tb testing.TB, g *graph, formula string, minimum bool) (out Outcome, left *graph) {
	with(tb, g, formula, func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
		out = Model(m, &k.Structure, []*lower.Formula{f}, minimum)
		left = g.without(tb, k, out.Cut)
	})
	return out, left
}

// without returns the graph that is left when some edges of its model are cut.
func (g *graph) without(tb testing.TB, k *lower.Model, cut []lower.Edge) *graph {
	left := &graph{g.props, g.labels, make([][]int, len(g.next)), g.initial}
	for state := range g.next {
		for e, end := k.Transitions(state); e < end; e++ {
			if !slices.Contains(cut, e) {
				left.next[state] = append(left.next[state], int(k.Targets[e]-1))
			}
		}
		if left.next[state] == nil {
			tb.Errorf("state %d is left in deadlock", state)
		}
	}
	return left
}

func randomLabel(r *rand.Rand) string { return []string{"", "a", "b", "ab"}[r.IntN(4)] }

// randomGraph returns a "tree", an "acyclic" graph, "lassos" that only branch before their loops, or a
// "general" graph. All but the last have finitely many runs.
func randomGraph(r *rand.Rand, frame string, n int) *graph {
	g := &graph{props: "ab"}
	g.chain(-1, randomLabel(r))
	for i := 1; i < n; i++ {
		g.chain(r.IntN(i), randomLabel(r))
	}
	for state := range n {
		to := r.IntN(n)
		switch {
		case frame == "lassos" && g.next[state] == nil:
			last := state
			for range r.IntN(3) {
				last = g.chain(last, randomLabel(r))
			}
			g.next[last] = []int{state}
		case slices.Contains(g.next[state], to):
		case frame == "general" || frame == "acyclic" && to > state:
			g.next[state] = append(g.next[state], to)
		}
	}
	if frame != "tree" && r.IntN(5) == 0 && n > 1 {
		g.initial = append(g.initial, 1+r.IntN(n-1))
	}
	return g
}
