package safety

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/randmodel"
)

// ownSpecs returns nothing for a model that is refused, which is a matter for the tests of the front end.
func ownSpecs(text string) (problems []Problem) {
	model, err := frontend.ParseModel(frontend.NewSource("m.smv", text))
	if err != nil {
		return nil
	}
	specs, err := model.Specs()
	if err != nil {
		return nil
	}
	for _, s := range specs {
		problems = append(problems, Problem{Models: []*frontend.Model{s.Model}, Spec: s.Spec, Invariant: s.Invariant})
	}
	return problems
}

// These models have modules, processes, words and fairness, and their oracle shares no code with darn.
func TestOwnSpecsAgreeWithTheNaiveOracle(t *testing.T) {
	counts := map[string]int{}
	for seed := range *seeds / 2 {
		model := randmodel.New(seed, randmodel.Options{Valuations: 64})
		k, err := model.Explore()
		if err != nil {
			continue
		}
		specs := k.Specs()
		for i, p := range ownSpecs(model.String()) {
			if !p.Takes() {
				continue
			}
			want := outcome(!k.Meets(k.Paths, specs[i]), nil)
			if reachable, _, _ := k.Count(); reachable == 0 {
				want = noStart
			}
			counts[want]++
			for team, engines := range teams {
				if _, got := solved(t, p, engines); got != want {
					t.Fatalf("seed %d, line %d, %s: %s, want %s\n%s", seed, specs[i].Line, team, got, want, model)
				}
			}
		}
	}
	requireVariety(t, counts, held, violated)
}

// The operands are inputs of the circuit that an INIT fixes, so that nothing is folded.
func TestWideWordsAgreeWithTheListing(t *testing.T) {
	operations := []string{
		"x + y", "x - y", "x * y", "x / y", "x mod y", "-x", "!x", "x & y", "x | y", "x xor y", "x xnor y", "x << n", "x >> n",
		"x < y ? x : y", "x >= y ? x : y", "resize(resize(x, 5), sizeof(x))", "toint(x) < n ? x : y", "(x[3:0] :: y[6:2]) > 0ud9_200 ? x : y",
	}
	counts := map[string]int{}
	for seed := range *seeds {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 2))}
		width, sign := []int{7, 32, 33, 63, 64}[g.IntN(5)], g.one("unsigned", "signed")
		word := func() string {
			bits := []uint64{0, 1, 1 << (width - 1), ^uint64(0), g.Uint64(), g.Uint64()}[g.IntN(6)]
			return fmt.Sprintf("%s(0ud%d_%d)", sign, width, bits&(^uint64(0)>>(64-width)))
		}
		head := fmt.Sprintf("MODULE main VAR x : %[1]s word[%[2]d]; y : %[1]s word[%[2]d]; z : %[1]s word[%[2]d]; n : 0..70;\n", sign, width)
		x, y, n, result := word(), word(), g.IntN(width+3), "\nASSIGN z := "+g.one(operations...)+";"
		text := head + fmt.Sprintf("INVAR x = %s & y = %s & n = %d", x, y, n) + result
		fixed := head + fmt.Sprintf("ASSIGN x := %s; y := %s; n := %d;", x, y, n) + result
		p := parse(t, "forall A. z[A] != z[A]", text)
		runs, got := solved(t, p, allEngines)
		counts[got]++
		if want := listed(t, "forall A. z[A] != z[A]", fixed); strings.Contains(want, "cannot hold") {
			continue // the listing has two values of 64 bits to itself
		} else if got != want {
			t.Fatalf("%s, want %s\n%s", got, want, text)
		} else if got == violated {
			// The run's value is computed on words. The listing must have it too, and so must the bits.
			right := fmt.Sprintf("\nDEFINE ok := z = %s(0ud%d_%d);", sign, width, uint64(runs[0].States[0][2])&(^uint64(0)>>(64-width)))
			if _, got := solved(t, parse(t, "forall A. ok[A]", text+right), allEngines); got != held || listed(t, alwaysOK, fixed+right) != held {
				t.Fatalf("%s\n%s%s", got, text, right)
			}
		}
	}
	requireVariety(t, counts, violated, failed)
}
