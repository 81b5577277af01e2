package darn_test

import (
	"context"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

func TestCancelledContextGivesUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r := darn.Fill(ctx, fixture.Read(t, "sketches/edas.sketch"), darn.Options{Progress: func(phase string, _ int) {
		if phase == "repairing" {
			cancel()
		}
	}})
	if cancel(); r.Status != darn.Unknown || r.Source != "" {
		t.Errorf("got %+v", r)
	}
}

func TestAPanicBecomesUnknown(t *testing.T) {
	options := darn.Options{Progress: func(phase string, _ int) {
		if phase == "checking" {
			var none map[string]int
			none[phase]++ //nolint:staticcheck // the panic is the point
		}
	}}
	r := darn.Check(t.Context(), fixture.Read(t, "sketches/edas.sketch"), options)
	if r.Status != darn.Unknown || !strings.HasSuffix(r.Reason, "this is a defect in darn") || strings.Contains(r.Report(false), "goroutine") {
		t.Errorf("got %s: %s", r.Status, r.Report(false))
	}
}

func TestWarningsReachEveryVerdict(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/warnings/warnings.tsv") {
		file := fixture.Read(t, filepath.Join("testdata/warnings", row[0]+".sketch"))
		line, _ := strconv.Atoi(row[1])
		for _, r := range []*darn.Result{
			darn.Check(t.Context(), file, darn.Options{}),
			darn.Fill(t.Context(), file, darn.Options{}),
			darn.Explain(t.Context(), file, darn.Options{}),
			darn.Build(t.Context(), file, darn.BuildOptions{Language: "c"}),
			darn.Check(t.Context(), file, darn.Options{Engine: darn.Explicit, MaxStates: 1}),
		} {
			if !fixture.Warns(r, line, "") || !strings.Contains(r.Report(false), ":"+row[1]+":") {
				t.Errorf("%s: no warning on line %d:\n%s", row[0], line, r.Report(false))
			}
		}
	}
}

func TestACertificateOutlivesALimit(t *testing.T) {
	r := darn.Check(t.Context(), fixture.Read(t, "sketches/edas.sketch"), darn.Options{Certificate: true, Engine: darn.Explicit, MaxStates: 1})
	if r.Status != darn.Unknown || !strings.Contains(r.Certificate, "(check-sat)") {
		t.Errorf("got %s and a certificate of %d bytes", r.Status, len(r.Certificate))
	}
}
