package equivalence

import (
	"context"
	"flag"
	"testing"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

var seeds = flag.Int("seeds", 300, "how many random inputs each oracle test takes")

func newMeter(tb testing.TB) *lower.Meter {
	return &lower.Meter{Context: context.WithoutCancel(tb.Context()), MaxUnroll: 1024, MaxMemory: 4 << 30}
}

func parse(tb testing.TB, text string) *frontend.Program {
	tb.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return p
}

// The outcomes of a comparison.
const (
	same      = "same"
	differs   = "differs"
	undecided = "unknown"
)

// outcome compares two programs without the sample runs, which would hide a wrong proof.
func outcome(m *lower.Meter, before, after *frontend.Program) (verdict, words string) {
	var found *Difference
	if stopped := limit.Attempt(m, func() { found = prove(m, newReplay(m, before, after)) }); stopped != nil {
		return undecided, stopped.Reason
	} else if found != nil {
		return differs, found.String()
	}
	return same, ""
}

func expect(tb testing.TB, want, before, after string) {
	tb.Helper()
	if got, words := outcome(newMeter(tb), parse(tb, before), parse(tb, after)); got != want {
		tb.Errorf("got %s (%s), want %s, for\n%s\nand\n%s", got, words, want, before, after)
	}
}
