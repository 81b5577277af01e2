package solvers_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"darn/internal/certificate/solvers"
)

func TestConfirmAcceptsOnlyOneUnsatForEachQuery(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in for a solver is a shell script")
	}
	for script, want := range map[string]string{
		"echo unsat; echo unsat":                   "confirmed",
		"echo unsat; echo sat":                     "refuted",
		"echo unknown; echo sat":                   "refuted",
		"echo unsat; echo unknown":                 "undecided",
		"echo unsat; exec sleep 10":                "undecided",
		"echo unsat":                               "error",
		"echo unsat; echo unsat; exit 1":           "error",
		"echo unsat; echo unsat; echo warning >&2": "error",
	} {
		solver := filepath.Join(t.TempDir(), "solver")
		err := os.WriteFile(solver, []byte("#!/bin/sh\n"+script+"\n"), 0o700)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		allUnsat, err := solvers.Confirm(ctx, solver, "(check-sat)\n(reset)\n(check-sat)\n")
		cancel()
		got := "refuted"
		switch {
		case allUnsat:
			got = "confirmed"
		case errors.Is(err, solvers.ErrUndecided):
			got = "undecided"
		case err != nil:
			got = "error"
		}
		if got != want {
			t.Errorf("%s: %s (%v), want %s", script, got, err, want)
		}
	}
}
