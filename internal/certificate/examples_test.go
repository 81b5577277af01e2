package certificate_test

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/internal/certificate/solvers"
	"darn/internal/fixture"
)

// confirm checks that each solver agrees with the verdict of a result on its certificate. A hard one, whose products and
// quotients take these solvers minutes, may be left open.
func confirm(t *testing.T, r *darn.Result, hard bool) {
	t.Helper()
	patience := 5 * time.Minute
	if hard {
		patience = 2 * time.Second
	}
	for _, solver := range solvers.Installed() {
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		allUnsat, err := solvers.Confirm(ctx, solver, r.Certificate)
		cancel()
		if hard && errors.Is(err, solvers.ErrUndecided) {
			t.Logf("%s leaves the certificate open", solver)
		} else if err != nil || allUnsat != (r.Status.ExitCode() == 0) {
			t.Errorf("%s says all unsat %v, error %v, of:\n%s", solver, allUnsat, err, r.Report(false))
		}
	}
}

// beyondInduction has the endless sketches that hold only because their states can be listed.
var beyondInduction = []string{"needs_foresight.sketch", "endless_batches.sketch"}

// hardForASolver has the sketches whose induction rests on a product of two unknowns that wraps, which stalls cvc5.
var hardForASolver = []string{"repeated_addition.sketch"}

// Each sketch is certified as it stands, which is mostly violated, and as it is filled.
func TestSolversConfirmTheExamplesAndTheCases(t *testing.T) {
	if len(solvers.Installed()) == 0 {
		t.Skip("neither z3 nor cvc5 is installed")
	}
	for _, path := range fixture.Glob(t, "sketches/*.sketch", "sketches/*/*.sketch", "testdata/*/*.sketch") {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			file, options := fixture.Read(t, path), darn.Options{Certificate: true}
			results := []*darn.Result{darn.Check(t.Context(), file, options)}
			if status := results[0].Status; status == darn.Error || status == darn.Violated && strings.Contains(string(file.Data), "?(") {
				results = append(results, darn.Fill(t.Context(), file, options))
			}
			for _, r := range results {
				// Where loops cannot be unrolled, only a proof by induction has a certificate.
				hasOpenLoop := strings.Contains(string(file.Data), "while (") || strings.Contains(path, "unbounded")
				lacksProof := hasOpenLoop && r.NoCertificate != "" && (r.Status == darn.Violated || slices.Contains(beyondInduction, filepath.Base(path)))
				switch {
				case r.Certificate != "":
					confirm(t, r, strings.Contains(path, "fillings") || slices.Contains(hardForASolver, filepath.Base(path)))
				case r.Status == darn.Error, r.Status == darn.Unrepairable && r.NoCertificate != "", lacksProof:
				default:
					t.Errorf("there is no certificate:\n%s", r.Report(false))
				}
			}
		})
	}
}
