package engine_test

import (
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
)

// The file holds sketches, separated by lines of `---`. Each starts with a comment that gives its status and the reason.
// They test the oracle as well as the engines.
func TestPitfallsOfConstantTime(t *testing.T) {
	for text := range strings.SplitSeq(string(fixture.Read(t, "testdata/constant_time/pitfalls.txt").Data), "\n---\n") {
		comment, _, _ := strings.Cut(strings.TrimPrefix(text, "// "), "\n")
		status, reason, _ := strings.Cut(comment, ": ")
		t.Run(reason, func(t *testing.T) {
			t.Parallel()
			counts := map[string]int{}
			pitfall := trial{T: t, file: fixture.Sketch(text), count: func(outcome string) { counts[outcome]++ }}
			verdict := pitfall.leakOracle(frontend.Parse).decide()
			if verdict.unsure || verdict.faulty || verdict.holds() != (darn.Status(status) == darn.Holds) {
				t.Fatalf("the oracle has %v", verdict)
			}
			pitfall.checkLeaks(everyEngine)
			if counts["decided by the chosen engine"] == 0 {
				t.Errorf("there is no verdict: %v", counts)
			}
		})
	}
}
