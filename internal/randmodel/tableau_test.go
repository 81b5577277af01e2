package randmodel

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// truths returns the truth of a formula at each step of a lasso, straight from the definitions. The loop must be
// unrolled so often that the past operators no longer tell its last round from the next.
func truths(e *expr, in *instance, steps []valuation, loop int) []bool {
	var a, b []bool
	if e.isTemporal() {
		a, b = truths(e.operands[0], in, steps, loop), truths(e.operands[len(e.operands)-1], in, steps, loop)
	}
	all := make([]bool, len(steps))
	for now := range all {
		var times []int // now, and on in the operator's direction
		for time := now; e.isPast() && time >= 0; time-- {
			times = append(times, time)
		}
		for time := now; e.isFuture() && len(times) <= len(steps); time++ {
			if time == len(steps) {
				time = loop
			}
			times = append(times, time)
		}
		first := func(of []bool, truth bool) int {
			return slices.IndexFunc(times, func(time int) bool { return of[time] == truth })
		}
		until := func(truth bool) bool {
			return first(b, truth) >= 0 && (first(a, !truth) < 0 || first(a, !truth) >= first(b, truth))
		}
		switch {
		case !e.isTemporal():
			all[now] = frame{now: steps[now]}.holds(closure{e, in})
		case e.op == "X" || e.op == "Y":
			all[now] = len(times) > 1 && a[times[1]]
		case e.op == "Z":
			all[now] = len(times) == 1 || a[times[1]]
		case e.op == "F" || e.op == "O":
			all[now] = first(a, true) >= 0
		case e.op == "G" || e.op == "H":
			all[now] = first(a, false) < 0
		case e.op == "U" || e.op == "S":
			all[now] = until(true)
		case e.op == "V" || e.op == "T":
			all[now] = !until(false)
		case e.op == "!":
			all[now] = !a[now]
		default:
			all[now] = binary(e.op, boolean(a[now]), boolean(b[now])).isTrue()
		}
	}
	return all
}

func TestTableauAgreesWithTheDefinitionsOnLassos(t *testing.T) {
	const rounds = 6 // more than a formula has operators
	k := machine(t, &item{section: "VAR", name: "p", typ: boolType}, &item{section: "VAR", name: "q", typ: boolType})
	g := &generator{Rand: rand.New(rand.NewPCG(1, 1))}
	for range 3000 {
		formula := closure{g.property(func() *expr { return named(pick(g, "p", "q")) }), k.instances[0]}
		lasso := k.Lasso(g.Rand)
		var steps []valuation
		node, loop := 0, 0
		for round := 0; round < rounds; {
			m := lasso.moves[node][0]
			steps = append(steps, m.values)
			if m.to <= node {
				round++
				loop = len(steps) - (node - m.to + 1)
			}
			node = m.to
		}
		want := truths(formula.expr, formula.in, steps, loop)[0]
		if !possible(formula, want, lasso) || possible(formula, !want, lasso) {
			t.Fatalf("%s is not just %v on %v, looping to %d", formula.expr, want, steps, loop)
		}
	}
}

// Some set of arcs is that of a fair cycle just when a node of it can go round it all, and it meets what it asks.
func TestFairNodesAgreeWithTryingAllSetsOfArcs(t *testing.T) {
	const nodes, count = 4, 7
	r := rand.New(rand.NewPCG(2, 2))
	reach := func(arcs []arc, from int) (reached int) {
		reached = 1 << from
		for range nodes {
			for _, a := range arcs {
				reached |= (reached >> a.from & 1) << a.to
			}
		}
		return reached
	}
	for range 500 {
		arcs := make([]arc, count)
		for i := range arcs {
			arcs[i] = arc{r.IntN(nodes), r.IntN(nodes), marks{r.Uint64N(8), r.Uint64N(8) & r.Uint64N(8)}}
		}
		onFairCycle := 0
		for set := 1; set < 1<<count; set++ {
			var chosen []arc
			var all marks
			touched := 0
			for i, a := range arcs {
				if set>>i&1 == 1 {
					chosen, all, touched = append(chosen, a), all.with(a.marks, 0), touched|1<<a.from|1<<a.to
				}
			}
			isStuck := func(a arc) bool { return reach(chosen, a.to) != touched }
			if all.asked&^all.met == 0 && !slices.ContainsFunc(chosen, func(a arc) bool { return isStuck(a) || reach(chosen, a.to)>>a.from&1 == 0 }) {
				onFairCycle |= touched
			}
		}
		for node, got := range fairNodes(nodes, arcs) {
			if got != (reach(arcs, node)&onFairCycle != 0) {
				t.Fatalf("node %d of %v: %v", node, arcs, got)
			}
		}
	}
}
