package graph_test

import (
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// A picture of a few runs takes only the intended values, which says nothing of the other branches.
func TestGraphOfWideSketchClaimsNothingOfOpenBranches(t *testing.T) {
	file := darn.File{Name: "wide.sketch", Data: []byte(`int main(int a, int b) { return ?(b != 0) ? a / b : 0; }`)}
	intended := darn.Graph(t.Context(), file, nil, darn.GraphOptions{})
	open := darn.Graph(t.Context(), file, nil, darn.GraphOptions{Off: []int{}})
	if intended.Status != darn.Holds || open.Status != darn.Unknown || open.Output == "" {
		t.Errorf("got %s as intended, and %s with all branches open", intended.Status, open.Status)
	}
}

func TestGraphSeesTheFaultOfAnIntendedExpression(t *testing.T) {
	r := darn.Graph(t.Context(), fixture.Sketch(`int<0..1> main(int<0..1> x) { return ?(1 / x); }`), nil, darn.GraphOptions{})
	if r.Status != darn.Violated || r.Output == "" {
		t.Errorf("got %s: %s", r.Status, r.Report(false))
	}
}

func TestAPictureOfRunsShowsWhatAnIntendedExpressionGives(t *testing.T) {
	for text, want := range map[string]string{
		`int main(int x) where x > 76 { return ?(x / (x - x + 1)); } spec forall A. result[A] != 77;`: `"77 [A]"`,
		`int main(int x) { return ?(7 / x); }`:                                                        "the filling faults",
	} {
		if r := darn.Graph(t.Context(), fixture.Sketch(text), nil, darn.GraphOptions{}); !strings.Contains(r.Output, want) {
			t.Errorf("the picture lacks %s:\n%s", want, r.Output)
		}
	}
}
