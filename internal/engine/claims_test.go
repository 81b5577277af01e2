package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/reference"
)

// A run that a where rules out must neither break a spec nor witness one, at any depth of the prefix.
func TestVerdictsRangeOnlyOverAdmittedRuns(t *testing.T) {
	prefixes := []string{"forall A. exists B.", "exists A. forall B.", "exists A, B.", "forall A, B.", "forall C. exists A. forall B."}
	for _, prefix := range prefixes {
		for _, body := range []string{"x[B] == 2", "x[B] != 2", "x[A] + 1 == x[B]", "x[A] + x[B] != 5", "x[A] + x[B] == 4"} {
			text := fmt.Sprintf("void main(int<0..4> x) where x %% 2 == 1 {} spec %s %s;", prefix, body)
			p, err := frontend.Parse(frontend.NewSource("case.sketch", text))
			if err != nil {
				t.Fatal(err)
			}
			truth, _ := newOracle(p).holds(nil)
			want := map[reference.Truth]darn.Status{reference.True: darn.Holds, reference.False: darn.Violated}[truth]
			underEachEngine(t, "check", fixture.Sketch(text), func(r *darn.Result) {
				if r.Status != want {
					t.Errorf("want %s of %s, got\n%s", want, text, r.Report(false))
				}
			})
		}
	}
}

// An endless sketch is listed with a few values of a wide hole. A better filling may need one of the others.
func TestASampleOfValuesProvesNothingBetterImpossible(t *testing.T) {
	const loop = " while (true) observe; }"
	for _, text := range []string{
		`void main() { int k = ??; bool ok = ??(k * 7 == 861); assert(ok);` + loop,
		`void main() { int k = ??(0); bool ok = ?[k](k * 7 == 861); assert(ok && k > 0);` + loop,
		`void main() { int k = ??; assert(?{k * 7 == 861, true});` + loop,
	} {
		r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{Engine: darn.Explicit, MaxStates: 10_000})
		if found := strings.HasPrefix(fillings(r), "123"); r.Status != darn.Filled || !found && (r.Fewest || r.Smallest) {
			t.Errorf("123 is the best value in %s, but got\n%s", text, r.Report(false))
		}
	}
}

func TestAnIntendedExpressionIsKeptOnlyIfTheViewHoldsIt(t *testing.T) {
	for hole, want := range map[string]bool{"?[a, b]": true, "?[a && b]": true, "?[a]": false, "?[a || b]": false, "??": false} {
		text := "void main(bool a, bool b) { bool r = " + hole + "(a && b); }"
		if r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{}); r.Status != darn.Filled || (fillings(r) == "a && b") != want {
			t.Errorf("%s should keep it: %v, got\n%s", hole, want, r.Report(false))
		}
	}
}

func TestAKeptHoleCountsOnlyTheSituationsThatItReaches(t *testing.T) {
	r := darn.Fill(t.Context(), fixture.Sketch(`void main() { bool a = ?(true); bool b = ?(a); Print(b); }`), darn.Options{})
	if r.Status != darn.Filled || r.Holes[1].Situations != 1 {
		t.Errorf("%+v\n%s", r.Holes, r.Report(false))
	}
}

func TestAKeptHoleCountsSituationsAndNotVisits(t *testing.T) {
	for body, want := range map[string]int{
		`assert(?[x](x < 4) || c); assert(c || !c);`:             4,
		`for (int i = 0; i < 3; i++) { assert(?[c](c || !c)); }`: 2,
		`for (int i = 0; i < x; i++) { assert(?[i](i < 3)); }`:   3,
	} {
		r := darn.Fill(t.Context(), fixture.Sketch("void main(int<0..3> x, bool c) { "+body+" }"), darn.Options{})
		if r.Status != darn.Filled || r.Holes[0].Sampled || r.Holes[0].Situations != want {
			t.Errorf("want exactly %d situations in %s, got\n%s", want, body, r.Report(false))
		}
	}
}
