package engine_test

import (
	"context"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"darn"
	"darn/internal/fixture"
)

// fillUntil fills a sketch on a clock that stands still, but for one leap when a phase has been reported some times.
func fillUntil(t *testing.T, file darn.File, phase string, reports int, leap time.Duration) (r *darn.Result) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		r = darn.Fill(ctx, file, darn.Options{Progress: func(now string, _ int) {
			if now != phase {
				return
			}
			reports--
			if reports == 0 {
				time.Sleep(leap)
			}
		}})
	})
	return r
}

func TestAFillingIsKeptWhenTimeRunsOutWhileItIsImproved(t *testing.T) {
	file := fixture.Read(t, "testdata/fillings/transfer.sketch")
	r := fillUntil(t, file, "improving", 1, 50*time.Second)
	if r.Status != darn.Filled || !r.Interrupted || r.Fewest {
		t.Fatalf("want an interrupted filling, got\n%s", r.Report(false))
	}
	if checked := darn.Check(t.Context(), fixture.Sketch(r.Source), darn.Options{}); checked.Status != darn.Holds {
		t.Errorf("the filling is not valid:\n%s", checked.Report(false))
	}
	if whole := fillUntil(t, file, "improving", 1, time.Second); whole.Interrupted || whole.Status != darn.Filled {
		t.Errorf("with time to spare, got\n%s", whole.Report(false))
	}
}

func TestTheOtherEnginesFillingIsTakenWhenTimeRunsOutOnATable(t *testing.T) {
	r := fillUntil(t, fixture.Read(t, "sketches/edas.sketch"), "repairing", 1, 50*time.Second)
	if !r.Interrupted || r.Engine != darn.Symbolic || fillings(r) != "ntf && ses" {
		t.Errorf("got %s:\n%s", r.Engine, r.Report(false))
	}
}

func TestWithoutAFillingTheReasonSaysWhatWasTriedAndWhatWouldHelp(t *testing.T) {
	file := fixture.Sketch(`void main(uint32 a, uint32 b, uint32 c, uint32 d, uint32 e) { uint32 root = ?; assert(root * root <= a && a < (root + 1) * (root + 1)); }`)
	r := fillUntil(t, file, "searching", 20, time.Hour)
	for _, want := range []string{"raise --timeout", "no filling was found among", "may read 5 values; a view"} {
		if r.Status != darn.Unknown || !strings.Contains(r.Reason, want) {
			t.Errorf("want %q in %s: %s", want, r.Status, r.Reason)
		}
	}
}
