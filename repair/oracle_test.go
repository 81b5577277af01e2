package repair

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/lower"
)

var seeds = flag.Int("seeds", 600, "how many random inputs each oracle test takes")

// A lasso is a run: its states, of which those from loop on repeat.
type lasso struct {
	states []int
	loop   int
}

func (l lasso) at(time int) int {
	if time >= len(l.states) {
		time = l.loop + (time-l.loop)%(len(l.states)-l.loop)
	}
	return l.states[time]
}

// lassos lists the runs that repeat no state before their loop: all runs, if there are finitely many.
func (g *graph) lassos() (all []lasso) {
	var extend func(path []int, state int)
	extend = func(path []int, state int) {
		if i := slices.Index(path, state); i >= 0 {
			all = append(all, lasso{slices.Clone(path), i})
			return
		}
		for _, next := range g.successors(state) {
			extend(append(path, state), next)
		}
	}
	for _, state := range g.initial {
		extend(nil, state)
	}
	return all
}

type body struct {
	op    string
	a, b  *body
	trace int
}

func randomBody(r *rand.Rand, traces, depth int) *body {
	if depth == 0 || r.IntN(8) == 0 {
		return &body{op: string("ab"[r.IntN(2)]), trace: r.IntN(traces)}
	}
	ops := []string{"G", "G", "F", "F", "X", "!", "U", "W", "R", "&&", "||", "->", "<->", "<->"}
	return &body{op: ops[r.IntN(len(ops))], a: randomBody(r, traces, depth-1), b: randomBody(r, traces, depth-1)}
}

func (f *body) String() string {
	if f.a == nil {
		return fmt.Sprintf("%s[%c]", f.op, 'A'+f.trace)
	} else if strings.Contains("GFX!", f.op) {
		return fmt.Sprintf("(%s %s)", f.op, f.a)
	}
	return fmt.Sprintf("(%s %s %s)", f.a, f.op, f.b)
}

// values evaluates a body at each time below end, after which time goes back to loop.
func (f *body) values(g *graph, runs []lasso, loop, end int) []bool {
	out := make([]bool, end)
	if f.a == nil {
		for time := range out {
			out[time] = strings.Contains(g.labels[runs[f.trace].at(time)], f.op)
		}
		return out
	}
	a := f.a.values(g, runs, loop, end)
	b := a
	if !strings.Contains("GFX!", f.op) {
		b = f.b.values(g, runs, loop, end)
	}
	later := strings.Contains("GWR", f.op) // the greatest fixed point for these, and the least for F and U
	for range 2 {
		for t := end - 1; t >= 0; t-- {
			switch f.op {
			case "X":
				out[t] = append(a, a[loop])[t+1]
			case "!":
				out[t] = !a[t]
			case "G":
				out[t] = a[t] && later
			case "F":
				out[t] = a[t] || later
			case "U", "W":
				out[t] = b[t] || a[t] && later
			case "R":
				out[t] = b[t] && (a[t] || later)
			case "&&":
				out[t] = a[t] && b[t]
			case "||":
				out[t] = a[t] || b[t]
			case "->":
				out[t] = !a[t] || b[t]
			default:
				out[t] = a[t] == b[t]
			}
			later = out[t]
		}
		later = out[loop]
	}
	return out
}

type formula struct {
	prefix string
	body   *body
}

func randomFormula(r *rand.Rand, prefixes ...string) formula {
	prefix := prefixes[r.IntN(len(prefixes))]
	return formula{prefix, randomBody(r, len(prefix), 3+r.IntN(2))}
}

var allPrefixes = strings.Fields("A E AA EE AE AE EA AAE AEE EEA EAA AEA EAE AEAE")

func (f formula) String() string {
	text := ""
	for i, q := range f.prefix {
		text += fmt.Sprintf("%s %c. ", map[rune]string{'A': "forall", 'E': "exists"}[q], 'A'+i)
	}
	return text + f.body.String()
}

// met evaluates the formula directly, with the first traces bound and the rest ranging over all.
func (f formula) met(g *graph, all, bound []lasso) bool {
	if len(bound) == len(f.prefix) {
		loop, period := 0, 1
		for _, l := range bound {
			loop = max(loop, l.loop)
			for step := period; period%(len(l.states)-l.loop) != 0; {
				period += step
			}
		}
		return f.body.values(g, bound, loop, loop+period)[0]
	}
	exists := f.prefix[len(bound)] == 'E'
	return slices.ContainsFunc(all, func(l lasso) bool { return f.met(g, all, append(bound, l)) == exists }) == exists
}

func eachSeed(t *testing.T, count int, test func(r *rand.Rand) (*graph, formula, bool)) {
	t.Parallel()
	yes := 0
	for seed := range count {
		g, f, answer := test(rand.New(rand.NewPCG(uint64(seed), 0)))
		if t.Failed() {
			t.Fatalf("seed %d: %s\n%s", seed, f, g)
		} else if answer {
			yes++
		}
	}
	if yes < count/10 || yes > count*9/10 {
		t.Errorf("%d of %d answers are yes, too lopsided for a test", yes, count)
	}
}

func TestCheckAgreesWithEvaluationOnLassos(t *testing.T) {
	eachSeed(t, 3**seeds, func(r *rand.Rand) (*graph, formula, bool) {
		g, f := randomGraph(r, []string{"tree", "acyclic", "lassos", "lassos"}[r.IntN(4)], 2+r.IntN(7)), randomFormula(r, allPrefixes...)
		want := f.met(g, g.lassos(), nil)
		if got := holds(t, g, f.String()); got != want {
			t.Errorf("the checker says %v", got)
		}
		return g, f, want
	})
}

// Many clauses are decided by a table, and of many edges only some are tried.
func TestCheckAgreesWithEvaluationOnWideGraphsAndManyClauses(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (*graph, formula, bool) {
		g, f := randomGraph(r, "lassos", 12), randomFormula(r, "AE", "EA", "AA", "EE")
		g.initial = r.Perm(len(g.next))[:11]
		join := func(op string, count int, part func(i int) *body) *body {
			joined := part(0)
			for i := 1; i < count; i++ {
				joined = &body{op: op, a: joined, b: part(i)}
			}
			return joined
		}
		ops := [][2]string{{"&&", "||"}, {"||", "&&"}}[r.IntN(2)]
		clauses := join(ops[0], 3+r.IntN(2), func(int) *body {
			return join(ops[1], 2, func(trace int) *body {
				atom := randomBody(r, 1, 0)
				atom.trace = trace
				return []*body{atom, {op: "!", a: atom}}[r.IntN(2)]
			})
		})
		oneTrace := randomBody(r, 1, 2)
		f.body = &body{op: []string{"U", "R", "W"}[r.IntN(3)], a: clauses, b: []*body{oneTrace, {op: "X", a: clauses}}[r.IntN(2)]}
		want := f.met(g, g.lassos(), nil)
		if got := holds(t, g, f.String()); got != want {
			t.Errorf("the checker says %v", got)
		}
		return g, f, want
	})
}

func TestFormulaAndNegationNeverAgree(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (*graph, formula, bool) {
		g, f := randomGraph(r, "general", 2+r.IntN(4)), randomFormula(r, allPrefixes[:13]...)
		negation := formula{strings.NewReplacer("A", "E", "E", "A").Replace(f.prefix), &body{op: "!", a: f.body}}
		answer := holds(t, g, f.String())
		if answer == holds(t, g, negation.String()) {
			t.Errorf("both are %v", answer)
		}
		return g, f, answer
	})
}

// runs reads paths of the graph's model, which must be runs.
func (g *graph) runs(t *testing.T, k *lower.Model, paths []lower.Path) []lasso {
	var runs []lasso
	for _, p := range paths {
		var l lasso
		for i, e := range p.Edges[:len(p.Edges)-1] {
			if i == p.Loop-1 {
				l.loop = len(l.states)
			}
			if k.Kinds[k.Targets[e]] == lower.Step {
				l.states = append(l.states, int(k.Targets[e]-1))
			}
		}
		for time := range l.states {
			if !slices.Contains(g.initial, l.at(0)) || !slices.Contains(g.successors(l.at(time)), l.at(time+1)) {
				t.Errorf("%v is no run", l)
			}
		}
		runs = append(runs, l)
	}
	return runs
}

// On a general graph the oracle sees only some runs. That is enough to refute a counterexample.
func TestCounterexamplesAreReal(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (g *graph, f formula, violated bool) {
		g, f = randomGraph(r, "general", 2+r.IntN(5)), randomFormula(r, "A", "AA", "AAA", "AE", "AAE")
		with(t, g, f.String(), func(m *lower.Meter, k *lower.Model, lowered *lower.Formula) {
			v := Check(m, []*lower.Structure{&k.Structure}, lowered)
			if violated = v != nil; !violated {
				if lowered.Universal() && !f.met(g, g.lassos(), nil) {
					t.Error("a violation was missed")
				}
				return
			}
			runs := g.runs(t, k, v.Paths)
			if f.met(g, g.lassos(), runs) {
				t.Errorf("%v is no counterexample", runs)
			}
		})
		return g, f, violated
	})
}

// fewestCuts tries every substructure, and returns -1 if none is valid.
func fewestCuts(g *graph, state int, valid func(*graph) bool) int {
	if state == len(g.next) {
		return map[bool]int{true: 0, false: -1}[valid(g)]
	}
	best, all := -1, g.next[state]
	defer func() { g.next[state] = all }()
	for subset := 1; subset < 1<<max(len(all), 1); subset++ {
		g.next[state] = nil
		for i, to := range all {
			if subset>>i&1 == 1 {
				g.next[state] = append(g.next[state], to)
			}
		}
		cuts := len(all) - len(g.next[state])
		if rest := fewestCuts(g, state+1, valid); rest >= 0 && (best < 0 || cuts+rest < best) {
			best = cuts + rest
		}
	}
	return best
}

// compareRepairs holds what repair finds against every substructure, and reports whether one is valid.
func compareRepairs(t *testing.T, g *graph, valid func(*graph) bool, repair func(minimum bool) (Outcome, *graph)) bool {
	want := fewestCuts(g, 0, valid)
	for _, minimum := range []bool{false, true} {
		out, left := repair(minimum)
		if out.Repairable != (want >= 0) || out.Repairable && (!valid(left) || (minimum || out.Minimum) && len(out.Cut) != want) {
			t.Errorf("want %d cuts, got %+v", want, out)
		}
		for state, kept := range left.next {
			for _, to := range g.next[state] {
				if left.next[state] = append(slices.Clone(kept), to); !slices.Contains(kept, to) && valid(left) {
					t.Errorf("%s: %d -> %d can be put back", out.Algorithm, state, to)
				}
			}
			left.next[state] = kept
		}
	}
	return want >= 0
}

func TestRepairAgreesWithBruteForce(t *testing.T) {
	eachSeed(t, *seeds, func(r *rand.Rand) (*graph, formula, bool) {
		frame := []string{"tree", "tree", "acyclic", "lassos", "general"}[r.IntN(5)]
		g, f := randomGraph(r, frame, 3+r.IntN(5)), randomFormula(r, allPrefixes[:13]...)
		valid := func(g *graph) bool { return f.met(g, g.lassos(), nil) }
		if frame == "general" {
			g, valid = randomGraph(r, frame, 3+r.IntN(2)), func(g *graph) bool { return holds(t, g, f.String()) }
		}
		return g, f, compareRepairs(t, g, valid, func(minimum bool) (Outcome, *graph) { return repaired(t, g, f.String(), minimum) })
	})
}

// Growing is the last resort of Model, so it is tried here on every seed that a direct algorithm gives.
func TestDirectAlgorithmsAgreeWithTheGeneralOne(t *testing.T) {
	used := map[string]int{}
	eachSeed(t, *seeds, func(r *rand.Rand) (g *graph, f formula, repairable bool) {
		g = randomGraph(r, []string{"tree", "tree", "acyclic"}[r.IntN(3)], 5+r.IntN(25))
		f = randomFormula(r, "EE", "AA", "EAA", "EEA", "EEAA", "AE", "AEE")
		with(t, g, f.String(), func(m *lower.Meter, k *lower.Model, lowered *lower.Formula) {
			s := newStructure(m, &k.Structure)
			search := newSearch(s, []*lower.Formula{lowered}, false)
			d := direct(s, lowered, classify(s, lowered))
			if repairable = search.Possible(nil); d == nil || Check(m, []*lower.Structure{&k.Structure}, lowered) == nil {
				return
			}
			used[d.name]++
			seed := d.run(s, lowered)
			if (seed != nil) != repairable || seed != nil && search.refute(seed, s.reach(seed)) {
				t.Fatalf("%s is wrong on %s\n%s", d.name, f, g)
			} else if seed == nil {
				return
			}
			grown := search.grow(seed)
			for place, kept := range grown {
				if grown[place] = true; kept == search.refute(grown, s.reach(grown)) {
					t.Errorf("after growing, branch %d is wrong", place)
				}
				grown[place] = kept
			}
		})
		return g, f, repairable
	})
	if len(used) != 4 {
		t.Errorf("only these algorithms were tried: %v", used)
	}
}
