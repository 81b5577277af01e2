package engine

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
	"darn/internal/engine/induct"
	"darn/lower"
)

func TestTheOrderOfTheEngines(t *testing.T) {
	const (
		narrow    = `void main(bool a) { assert(a); }`
		broad     = `void main(int a) { assert(a > 0); }`
		endless   = `void main() { while (true) observe; }`
		unrolled  = `void main(int a) { for (int i = 0; i < 100; i++) { a ^= i; } while (a > 0) { a >>= 1; } }`
		openEnded = `void main(int n) { for (int i = 0; i < n; i++) { } }`
		forALong  = "explicit:20000 quick symbolic explicit:400000 thorough symbolic explicit symbolic"
	)
	for _, c := range []struct {
		text string
		task task
		only Kind
		want string
	}{
		{text: narrow, want: "explicit symbolic explicit"},
		{text: broad, want: "symbolic explicit"},
		{text: unrolled, want: "symbolic quick symbolic thorough explicit"},
		{text: openEnded, want: forALong},
		{text: `void main() { for (int i = 0; i < 100000; i++) { } }`, want: forALong},
		{text: `void main(bool stop) { while (true) { bool coin = *; if (coin == stop) break; observe; } }`, want: forALong},
		{text: endless, want: "explicit:20000 quick explicit:400000 thorough explicit symbolic"},
		{text: endless, only: Symbolic, want: "symbolic"},
		{text: narrow, only: Inductive, want: "thorough"},

		{text: narrow, task: filling, want: "hurried symbolic explicit sampled"},
		{text: broad, task: filling, want: "symbolic explicit sampled"},
		{text: `void main(int n) { for (int i = 0; ?(i <= n); i++) { } }`, task: filling, want: "guided symbolic explicit sampled"},
		{text: `void main(int n) where n < 100 { for (int i = 0; ?(i <= n); i++) { } }`, task: filling, want: "symbolic guided explicit sampled"},
		{text: `void main() { while (true) Print(bool(?)); }`, task: filling, want: "hurried hurried guided explicit sampled symbolic"},
		{text: narrow, task: filling, only: Explicit, want: "explicit sampled"},
		{text: narrow, task: filling, only: Inductive, want: "guided"},
	} {
		p, err := frontend.Parse(frontend.NewSource("test.sketch", c.text))
		if err != nil {
			t.Fatal(err)
		}
		d := Driver{Meter: &lower.Meter{Context: t.Context(), MaxUnroll: 1024, MaxMemory: 1 << 30}, Only: c.only}
		var got []string
		for _, turn := range d.turns(lower.Compile(d.Meter, p, lower.Least), c.task) {
			got = append(got, nameOf(turn))
		}
		if diff := cmp.Diff(c.want, strings.Join(got, " ")); diff != "" {
			t.Errorf("%s with %q:\n%s", c.text, c.only, diff)
		}
	}
}

func nameOf(t turn) string {
	name := strings.TrimPrefix(fmt.Sprintf("%T", t.Engine), "engine.")
	if e, is := t.Engine.(inductive); is {
		return map[induct.Effort]string{induct.Quick: "quick", induct.Thorough: "thorough"}[e.effort]
	} else if e, is := t.Engine.(explicit); is && e.states > 0 {
		return fmt.Sprint(name, ":", e.states)
	} else if t.hurried {
		return "hurried"
	}
	return name
}

func TestReasonsAreJoined(t *testing.T) {
	for want, reasons := range map[string]map[Kind]string{
		"a": {Symbolic: "a"},
		"b": {Explicit: "b", Symbolic: "b"},
		"when states are listed, a. When loops are unrolled, b": {Explicit: "a", Symbolic: "b"},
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
