package lower_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"darn/internal/reference"
	"darn/lower"
)

// A verdict is one bit about all tuples of runs, and hides most mistakes in a body. So these tests compare a body on
// each pair of runs.

// compareOnPairs checks a spec of two traces, in a sketch whose only inputs are parameters that the spec reads.
func compareOnPairs(t *testing.T, text string) {
	t.Helper()
	p, m := parse(t, text), newMeter(t)
	in := reference.New(p, fuel)
	runs, _ := in.All(reference.Environment{}, 100)
	code := lower.Compile(m, p, lower.AllVariables)
	c, plan := code.NewCircuit(m), lower.Plan{Rounds: m.MaxUnroll}
	unrolled := []*lower.Unrolled{c.Unroll(plan), c.Unroll(plan)}
	holds := c.Holds(code.Formulas[0].Body, unrolled, plan)
	for _, a := range runs {
		for _, b := range runs {
			pair, assignment := []*reference.Run{a, b}, lower.Assignment{}
			for trace, run := range pair {
				for i, value := range run.Inputs[0] {
					assignment[unrolled[trace].Inputs[i]] = value
				}
			}
			want := in.Body(p.Specs[0], pair) == reference.True
			if got := c.Values(assignment, holds)[0] == 1; got != want {
				t.Fatalf("on the inputs %v and %v the body is %v, want %v\n%s", a.Inputs, b.Inputs, got, want, text)
			}
		}
	}
}

// randomBody returns a formula in which about half of the terms fault on some runs.
func randomBody(r *rand.Rand, depth int) string {
	on := func(terms ...string) string { return "(" + pick(r, terms...) + ")" + pick(r, "[A]", "[B]") }
	number := func() string { return on("x", "n", "0 / x", "2 / x", "1 % n", "a[x]", "a[n]") }
	truth := func() string { return on("c", "halted", "n < x", "2 / x > 1", "a[n] == 0") }
	if depth == 0 {
		return pick(r, truth(), truth(), number()+pick(r, " == ", " != ", " < ")+number(), number()+" + "+number()+" == 1")
	}
	part := func() string { return "(" + randomBody(r, r.IntN(depth)) + ")" }
	switch r.IntN(5) {
	case 0:
		return pick(r, "!", "G ", "F ", "X ") + part()
	case 1:
		return part() + pick(r, " U ", " W ", " R ") + part()
	case 2:
		return part() + " ? " + part() + " : " + part()
	}
	return part() + pick(r, " && ", " || ", " -> ", " <-> ", " == ", " != ", " & ", " | ", " ^ ") + part()
}

func TestBodiesAgreeWithTheReferenceOnEachPairOfRuns(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 0))
		compareOnPairs(t, `void main(int<0..2> x, bool c) { int<0..1> a[2] = {0, 1}; int<0..2> n;
			if (c) observe; n = x; if (x > 0) { observe; n = x - 1; } }
			spec forall A, B. `+randomBody(r, 1+r.IntN(3))+";")
	}
}

// A circuit holds what is printed as pieces, some of them numbers. Equal texts must still be exactly those that read
// the same.
func TestPrintedTextsAreEqualOnlyIfTheyReadTheSame(t *testing.T) {
	prints := []string{
		`x`, `x, 1`, `{x, 1}`, `x > 0`, `""`, `"1"`, `"01"`, `"+1"`, `"-0"`, `"-1"`, `"1 "`, `"0 1"`, `"[0 1]"`, `"[0", "1]"`, `"[1]"`, `"true"`,
	}
	for i, first := range prints {
		for _, second := range prints[:i] {
			compareOnPairs(t, fmt.Sprintf(`void main(int<-1..1> x, bool c) { if (c) Print(%s); else Print(%s); }
				spec forall A, B. printed[A] == printed[B];`, first, second))
		}
	}
}
