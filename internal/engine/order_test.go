package engine

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
	"darn/lower"
)

func TestTheOrderOfTheEngines(t *testing.T) {
	const narrow, broad, endless = `void main(bool a) { assert(a); }`, `void main(int a) { assert(a > 0); }`, `void main() { while (true) observe; }`
	for _, c := range []struct {
		text string
		only Kind
		want []string
	}{
		{text: narrow, want: []string{"hurried", "engine.symbolic", "engine.explicit", "engine.sampled"}},
		{text: broad, want: []string{"engine.symbolic", "engine.explicit", "engine.sampled"}},
		{text: endless, want: []string{"engine.explicit", "engine.sampled", "engine.symbolic"}},
		{text: `void main() { while (true) Print(bool(?)); }`, want: []string{
			"hurried", "hurried", "engine.guided", "engine.explicit", "engine.sampled", "engine.symbolic",
		}},
		{text: narrow, only: Explicit, want: []string{"engine.explicit", "engine.sampled"}},
		{text: endless, only: Symbolic, want: []string{"engine.symbolic"}},
	} {
		p, err := frontend.Parse(frontend.NewSource("test.sketch", c.text))
		if err != nil {
			t.Fatal(err)
		}
		d := Driver{Meter: &lower.Meter{Context: t.Context()}, Only: c.only}
		var got []string
		for _, turn := range d.turns(lower.Compile(d.Meter, p, lower.Least)) {
			name := fmt.Sprintf("%T", turn.Engine)
			if turn.hurried {
				name = "hurried"
			}
			got = append(got, name)
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s with %q:\n%s", c.text, c.only, diff)
		}
	}
}

func TestReasonsAreJoined(t *testing.T) {
	for want, reasons := range map[string]map[Kind]string{
		"a": {Symbolic: "a"},
		"b": {Explicit: "b", Symbolic: "b"},
		"when states are listed, a. When they are not, b": {Explicit: "a", Symbolic: "b"},
	} {
		if got := joinReasons(reasons); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestShrinkFindsASmallestConflictAndNotJustAMinimalOne(t *testing.T) {
	// Dropping from the end arrives at {0, 1, 2}, from which none can be dropped.
	specs := []int{0, 1, 2, 3}
	shrink(&specs, func(some []int) bool {
		set := 0
		for _, i := range some {
			set |= 1 << i
		}
		return set&0b0111 == 0b0111 || set&0b1010 == 0b1010
	})
	if diff := cmp.Diff([]int{1, 3}, specs); diff != "" {
		t.Error(diff)
	}
}
