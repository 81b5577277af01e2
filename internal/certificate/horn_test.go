package certificate_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"darn/internal/certificate"
	"darn/internal/certificate/solvers"
)

func TestHornClausesAreSatJustForSafePrograms(t *testing.T) {
	if !slices.Contains(solvers.Installed(), "z3") {
		t.Skip("z3 is not installed")
	}
	for name, c := range map[string]inductionCase{
		"faults": {
			sketch: `void main() { int<1..5> n; while (*) { n = n == 5 ? 1 : n + 1; observe; } }`,
			cuts:   []string{"while"}, bugs: [][2]string{{"n == 5", "n == 6"}},
		},
		"invariant": {
			sketch: `void main() { string s = "a"; while (*) { s = s == "a" ? "b" : s; Print(s); } } spec forall A. G printed[A] != "a";`,
			cuts:   []string{"while"}, bugs: [][2]string{{`!= "a"`, `!= "b"`}, {`!= "a"`, `!= ""`}},
		},
		"silent legs": {
			sketch: `void main() { bool last; while (true) { bool p = Public(); bool h = Secret(); for (; *; ) {} Print(last); last = p; } }
				spec noninterference(public: p);`,
			cuts: []string{"while", "for"}, bugs: [][2]string{{"last = p", "last = h"}},
		},
		"held operand": {
			sketch: `uint8 g = 2; uint8 wait() { g = 7; while (*) { observe; } return 1; } void main() { g += wait(); assert(g == 3); }`,
			cuts:   []string{"wait() > while"}, bugs: [][2]string{{"g == 3", "g == 8"}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			if !isSafe(t, newDraft(t, c.sketch, c.cuts...)) {
				t.Error("z3 finds the sketch unsafe")
			}
			for _, bug := range c.bugs {
				if isSafe(t, newDraft(t, strings.Replace(c.sketch, bug[0], bug[1], 1), c.cuts...)) {
					t.Errorf("z3 finds the sketch safe with %s", bug[1])
				}
			}
		})
	}
}

func isSafe(t *testing.T, d *draft) bool {
	t.Helper()
	files, err := certificate.WriteHorn(&d.Proof)
	if err != nil {
		t.Fatal(err)
	}
	return !slices.ContainsFunc(files, func(file string) bool {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		defer cancel()
		unsat, err := solvers.Confirm(ctx, "z3", file)
		if err != nil {
			t.Fatalf("%v\n%s", err, file)
		}
		return unsat
	})
}

func TestHornClausesAreOnlyForSafety(t *testing.T) {
	for _, spec := range []string{"forall A. F halted[A]", "exists A. G halted[A]", "forall A. G X halted[A]", "gni()"} {
		_, err := certificate.WriteHorn(&newDraft(t, "void main() {} spec "+spec+";").Proof)
		if err == nil || !strings.Contains(err.Error(), "is not of the form") {
			t.Errorf("%s: the error is %v", spec, err)
		}
	}
}
