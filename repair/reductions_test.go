package repair

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// The paper's hardness proofs, as generators of problems with known answers. A clause lists literals:
// variables from 1, negative if negated.

func randomClauses(r *rand.Rand, variables, count int) [][]int {
	clauses := make([][]int, count)
	for i := range clauses {
		for _, v := range r.Perm(variables)[:3] {
			clauses[i] = append(clauses[i], (v+1)*(1-2*r.IntN(2)))
		}
	}
	return clauses
}

// quantified evaluates a formula whose variables have the quantifiers in prefix, by trying all values.
func quantified(prefix string, clauses [][]int, values []bool) bool {
	if slices.ContainsFunc(clauses, func(clause []int) bool {
		return !slices.ContainsFunc(clause, func(l int) bool { return max(l, -l) > len(values) || values[max(l, -l)-1] == (l > 0) })
	}) {
		return false
	} else if len(values) == len(prefix) {
		return true
	}
	exists := prefix[len(values)] == 'E'
	return (quantified(prefix, clauses, append(values, false)) == exists || quantified(prefix, clauses, append(values, true)) == exists) == exists
}

// counter returns labels that spell a number in the proposition c, lowest bit first, and then h.
func counter(number, width int) []string {
	labels := make([]string, width+1)
	for i := range width {
		labels[i] = "c"[:number>>i&1]
	}
	labels[width] = "h"
	return labels
}

// successor says that the counter c on trace y is one more than on trace x, and wraps around.
func successor(x, y string) string {
	return strings.NewReplacer("#", x, "$", y).Replace(
		"X(((c[#] && !c[$]) U (!c[#] && c[$] && X((c[#] <-> c[$]) U h[#]))) || ((c[#] && !c[$]) U h[#]))")
}

// padded repeats clauses up to a power of two, without which the counter would not wrap.
func padded(clauses [][]int) (all [][]int, width int) {
	width = max(bits.Len(uint(len(clauses)-1)), 1)
	for i := range 1 << width {
		all = append(all, clauses[i%len(clauses)])
	}
	return all, width
}

// threeSAT has a branch for each clause and under it one for each literal, which shows its sign at the
// time of its variable. No two runs may disagree, and the counter keeps every clause there.
func threeSAT(variables int, clauses [][]int) (*graph, string) {
	g := &graph{props: "chpn"}
	root := g.chain(-1, "")
	clauses, width := padded(clauses)
	for i, clause := range clauses {
		fork := g.chain(root, counter(i, width)...)
		for _, l := range clause {
			labels := make([]string, variables)
			labels[max(l, -l)-1] = map[bool]string{true: "p", false: "n"}[l > 0]
			g.chain(fork, labels...)
		}
	}
	return g, "forall A, B. exists C. G(!p[A] || !n[B]) && " + successor("B", "C")
}

// horn takes clauses {a, b, c} for "a and b imply c", where variable 0 is true and 1 is false. A branch
// stays only if its clause may be false-headed: it claims "c is false", which needs a or b to be false
// too. The branches of one head are chained by a counter, so that all of them stay or none. Every repair
// must keep "1 is false" and cannot keep "0 is false".
func horn(variables int, clauses [][]int) (*graph, string) {
	g := &graph{props: "chpxyz"}
	root := g.chain(-1, "")
	byHead, most := make([][][]int, variables), 2
	for _, clause := range clauses {
		byHead[clause[2]] = append(byHead[clause[2]], clause)
		most = max(most, len(byHead[clause[2]]))
	}
	width := max(bits.Len(uint(variables)), bits.Len(uint(most)))
	for head := 1; head < variables; head++ {
		list := append(byHead[head], []int{head, head, head})
		for i := range 1 << width {
			clause, labels := list[i%len(list)], counter(i, width)
			for bit := range width {
				labels[bit] += "x"[:clause[0]>>bit&1] + "y"[:clause[1]>>bit&1] + "p"[:head>>bit&1] + "z"[:1>>bit&1]
			}
			g.chain(root, labels...)
		}
	}
	return g, "forall A. exists B, C, D. (G(p[B] <-> x[A]) || G(p[B] <-> y[A])) && G(p[C] <-> p[A]) && " + successor("A", "C") + " && G(p[D] <-> z[A])"
}

// qbf takes variables in three blocks of equal size, quantified "there is, for all, there is". There is a
// branch for each clause, and a row of diamonds whose runs are assignments. The repair settles the first
// block, since all runs through the diamonds must agree on it; a counter keeps every value of the second.
func qbf(block int, clauses [][]int) (*graph, string) {
	g := &graph{props: "chpndv123"}
	root := g.chain(-1, "")
	clauses, width := padded(clauses)
	wait := make([]string, width+1)
	for i, clause := range clauses {
		labels := make([]string, 3*block)
		for _, l := range clause {
			labels[max(l, -l)-1] = map[bool]string{true: "p", false: "n"}[l > 0]
		}
		g.chain(root, slices.Concat(counter(i, width), labels, []string{""})...)
	}
	wait[0] = "d"
	ends := []int{g.chain(root, wait...)}
	for v := range 3*block + 1 {
		labels := []string{fmt.Sprint(v/block + 1), fmt.Sprint(v/block+1, "v")}
		if v == 3*block {
			labels = []string{""}
		}
		var now []int
		for _, label := range labels {
			now = append(now, g.chain(ends[0], label))
		}
		for _, end := range ends[1:] {
			g.next[end] = now
		}
		ends = now
	}
	// K is a clause and M its successor; A is any assignment, N one that counts the second block up, and
	// B one that follows A on the first two blocks and satisfies every clause C.
	next := "(!2[A] U (2[A] && ((2[A] && v[A] && !v[N]) U (!2[A] || !v[A] && v[N] && X((v[A] <-> v[N]) W !2[A])))))"
	formula := "forall K, A, Z. exists M, N, B, P, Q. forall C. X d[P] && X !d[Q] && (X d[K] || X !d[M] && " + successor("K", "M") + ") && " +
		"(X(d[A] && d[Z]) -> G(1[A] -> (v[A] <-> v[Z]))) && (X d[A] -> X d[N] && " + next + ") && " +
		"(X d[A] -> X d[B] && G(1[A] || 2[A] -> (v[A] <-> v[B])) && (X d[C] || F(p[C] && v[B] || n[C] && !v[B])))"
	return g, strings.NewReplacer("1[", `"1"[`, "2[", `"2"[`).Replace(formula)
}

func testReduction(t *testing.T, algorithm string, problem func(r *rand.Rand) (*graph, string, bool)) {
	t.Parallel()
	answers := map[bool]int{}
	for seed := range *seeds / 20 {
		g, formula, want := problem(rand.New(rand.NewPCG(uint64(seed), 1)))
		out, _ := repaired(t, g, formula, false)
		if answers[want]++; out.Repairable != want || out.Algorithm != algorithm && len(out.Cut) > 0 {
			t.Fatalf("seed %d: want %v, got %+v", seed, want, out)
		}
	}
	if len(answers) < 2 {
		t.Errorf("all answers are the same: %v", answers)
	}
}

func TestThreeSATReduction(t *testing.T) {
	testReduction(t, "SAT-guided clause learning", func(r *rand.Rand) (*graph, string, bool) {
		clauses := randomClauses(r, 4, 14+r.IntN(14))
		g, formula := threeSAT(4, clauses)
		return g, formula, quantified("EEEE", clauses, nil)
	})
}

func TestHornReduction(t *testing.T) {
	testReduction(t, "leaf unmarking", func(r *rand.Rand) (*graph, string, bool) {
		const variables = 7
		var rules [][]int
		clauses := [][]int{{1}, {-2}}
		for range 16 {
			rule := []int{r.IntN(variables) * r.IntN(2), r.IntN(variables) * r.IntN(2), 1 + r.IntN(variables-1)}
			rules, clauses = append(rules, rule), append(clauses, []int{-rule[0] - 1, -rule[1] - 1, rule[2] + 1})
		}
		g, formula := horn(variables, rules)
		return g, formula, quantified(strings.Repeat("E", variables), clauses, nil)
	})
}

func TestQBFReduction(t *testing.T) {
	testReduction(t, "SAT-guided clause learning", func(r *rand.Rand) (*graph, string, bool) {
		clauses := randomClauses(r, 6, 6+r.IntN(8))
		g, formula := qbf(2, clauses)
		return g, formula, quantified("EEAAEE", clauses, nil)
	})
}

func BenchmarkThreeSATTree(b *testing.B) {
	for _, want := range []bool{true, false} {
		var clauses [][]int
		for seed := uint64(0); clauses == nil || quantified(strings.Repeat("E", 20), clauses, nil) != want; seed++ {
			clauses = randomClauses(rand.New(rand.NewPCG(seed, 2)), 20, 128)
		}
		g, formula := threeSAT(20, clauses)
		b.Run(fmt.Sprintf("states=%d/satisfiable=%v", len(g.labels), want), func(b *testing.B) {
			for b.Loop() {
				if out, _ := repaired(b, g, formula, false); out.Repairable != want {
					b.Fatal("wrong answer")
				}
			}
		})
	}
}

// In "chain" each leaf needs the next and the last has none, so they are unmarked one at a time.
func BenchmarkTreeOfTenThousandLeaves(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 3))
	chain, bushy := &graph{props: "ch"}, &graph{props: "ab"}
	root, leaves := chain.chain(-1, ""), []int{bushy.chain(-1, "")}
	for i := range 10_000 {
		chain.chain(root, counter(i, 14)...)
	}
	for ; len(leaves) < 10_000; leaves = leaves[1:] {
		leaves = append(leaves, bushy.chain(leaves[0], "a"+"b"[:r.IntN(2)]), bushy.chain(leaves[0], "b"[:r.IntN(2)]))
	}
	for _, c := range []struct {
		name, formula string
		*graph
	}{
		{"chain", "forall A. exists B. " + successor("A", "B"), chain},
		{"mirror", "forall A. exists B. X G(a[A] <-> !a[B]) && F(b[A] && b[B] && X(b[A] && b[B]))", bushy},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if out, _ := repaired(b, c.graph, c.formula, false); out.Algorithm != "leaf unmarking" {
					b.Fatal(out.Algorithm)
				}
			}
		})
	}
}
