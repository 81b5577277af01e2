package engine_test

import (
	"fmt"
	"testing"

	"darn"
	"darn/internal/randsketch"
)

// The explicit engine lists these sketches, whose types are small, and shares none of the induction's reasoning.
func TestInductionOnRandomSketches(t *testing.T) {
	text := func(seed int) (string, randsketch.Options) {
		return randsketch.Loops(uint64(seed)), randsketch.Options{}
	}
	counts := eachText(t, text, func(t trial) {
		listed, decided := t.call(darn.Check, darn.Options{Engine: darn.Explicit})
		if !decided {
			return
		}
		t.count(fmt.Sprint(listed.Status, " when listed"))
		r, decided := t.call(darn.Check, darn.Options{Engine: darn.Inductive, Verbose: true, Certificate: t.seed%*certified == 0})
		if !decided {
			return
		}
		t.count(fmt.Sprint(r.Status, " by induction"))
		if r.Status != listed.Status {
			t.disagree(r, "the inductive engine disagrees with the explicit one")
		}
		t.confirm(r, r.Status == darn.Holds)
	})
	atLeast(t, counts, 35, "holds by induction", "violated by induction")
}
