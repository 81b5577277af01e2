package engine_test

import (
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

// The table has the status of check, which TestCases tests, and then that of fix.
func TestCasesOfConstantTimeAreFixed(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/constant_time/expected.tsv") {
		if darn.Status(row[1]) != darn.Violated {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			r := darn.Fix(t.Context(), fixture.Read(t, "testdata/constant_time/"+row[0]+".sketch"), darn.Options{})
			if r.Status != darn.Status(row[2]) {
				t.Fatal(r.Report(false))
			} else if r.Status != darn.Filled {
				return
			}
			if again := darn.Check(t.Context(), fixture.Sketch(r.Source), darn.Options{}); again.Status != darn.Holds {
				t.Errorf("%s\n%s", r.Source, again.Report(false))
			}
		})
	}
}

func TestFixingForConstantTimeOnRandomSketches(t *testing.T) {
	counts := eachText(t, timedSketches(randsketch.TimedOptions{}), oneIn(5, func(t trial) {
		if len(t.leakOracle(frontend.Parse).decide().leaks) == 0 {
			return
		}
		switch r, decided := t.call(darn.Fix, darn.Options{}); {
		case !decided:
			t.leftOpen("chosen", r)
		case r.Status == darn.Filled:
			t.confirmWithoutLeaks(r)
		}
	}))
	atLeast(t, counts, 3, "confirmed without leaks")
}
