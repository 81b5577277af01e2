package engine_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/internal/fixture"
)

func TestSmallNuSMVCases(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/nusmv/small.tsv") {
		var options darn.Options
		if row[1] != "" {
			options.Specs = []string{row[1]}
		}
		r := darn.CheckModels(t.Context(), []darn.File{fixture.Read(t, "testdata/nusmv/"+row[0])}, nil, options)
		if string(r.Status) != row[2] || r.States > 10_000 {
			t.Errorf("%s, with %d states: %s", row[0], r.States, r.Report(false))
		}
	}
}

func checkOwn(t *testing.T, text string, options darn.Options) *darn.Result {
	t.Helper()
	return darn.CheckModels(t.Context(), []darn.File{fixture.Text("case.smv", text)}, nil, options)
}

// requireMarkedVerdicts requires of each spec the status that a comment on its line names.
func requireMarkedVerdicts(t *testing.T, text string, options darn.Options) {
	t.Helper()
	var want, got []string
	for i, line := range strings.Split(text, "\n") {
		if _, status, ok := strings.Cut(line, "-- "); ok {
			want = append(want, fmt.Sprint(i+1, " ", status))
		}
	}
	r := checkOwn(t, text, options)
	for _, s := range r.Specs {
		got = append(got, fmt.Sprint(s.Line, " ", s.Status))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q\n%s", got, want, r.Report(false))
	}
}

// These have what the random models lack.
func TestOwnSpecs(t *testing.T) {
	for name, text := range map[string]string{
		"an array of processes, read by a variable index": `MODULE cell VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := TRUE; FAIRNESS running
MODULE main VAR c : array 1..3 of process cell; i : 1..3;
LTLSPEC F G c[i].on -- holds
LTLSPEC G (c[i].on -> c[i mod 3 + 1].on) -- violated
LTLSPEC G F c[2].running -- holds
LTLSPEC G F running -- violated
SPEC AG EF c[1].on
PSLSPEC always {a;b} |=> c`,

		"a guarded index beyond the array": `MODULE cell(id, all) DEFINE left := case id > 0 : all[id - 1]; TRUE : FALSE; esac;
MODULE main VAR a : array 0..1 of boolean; x : cell(0, a); y : cell(+1, a);
INVARSPEC !x.left & y.left = a[0] -- holds`,

		"words of 64 bits": `MODULE main VAR u : unsigned word[64]; s : signed word[64];
ASSIGN init(u) := 0uh_ffffffffffffffff; next(u) := !u; init(s) := -0sd64_1; next(s) := s;
INVARSPEC u = 0 | u > 0ud64_9223372036854775807 -- holds
INVARSPEC (u >> 63) <= 1 & s >> 63 = s -- holds
INVARSPEC u[63:32] :: u[31:0] = u & u / 2 != unsigned(s) -- holds
INVARSPEC !-0ub3_010 :: 0ub1_1 = 0ub4_0011 -- holds
INVARSPEC signed(u) >= 0 -- violated`,

		"bounded operators": `MODULE main VAR n : 0..5; ASSIGN init(n) := 0; next(n) := (n + 1) mod 6;
LTLSPEC G [1, 3] n in 1..3 -- holds
LTLSPEC G [1, 4] n in 1..3 -- violated
LTLSPEC F [2, 3] n = 3 -- holds
LTLSPEC F [0, 2] n = 3 -- violated
LTLSPEC G (n = 4 -> O [2, 3] n = 1) -- holds
LTLSPEC G (n = 4 -> O [0, 2] n = 1) -- violated
LTLSPEC G (n = 2 -> O next(Y n = 2)) -- holds
LTLSPEC G (n = 1 -> H [1, 3] (n = 0 | n > 3)) -- holds`,

		"a spec in an instance": `MODULE cell(start) VAR on : boolean; ASSIGN init(on) := start; next(on) := on;
MODULE main VAR a : cell(TRUE); b : array 0..1 of cell(FALSE);
LTLSPEC G on IN a -- holds
INVARSPEC on IN b[1]; -- violated`,

		"invariants of a model whose runs all end": `MODULE main VAR n : 0..2; INIT n = 0 TRANS next(n) = n + 1
INVARSPEC n < 2 -- violated
INVARSPEC n < 3 -- holds
LTLSPEC G n < 2 -- unknown`,

		"an index that cannot fail is dropped": `MODULE main VAR a : array 0..1 of boolean; w : word[32]; x : boolean; b : boolean;
ASSIGN x := a[toint(w[0:0])]; init(b) := TRUE; next(b) := !b;
LTLSPEC G F b -- holds`,

		"names that are operators": `MODULE main VAR X : boolean; G : 0..1; U : boolean; ASSIGN init(X) := TRUE; next(X) := !X; G := toint(X); U := X;
LTLSPEC X & X !X -- holds
LTLSPEC G G - 1 < 1 -- holds
LTLSPEC U U !X -- holds`,

		"an invariant looks at unfair states and dead ends": `MODULE main VAR s : {good, trap, dead};
INIT s = good TRANS s != dead & (s = trap -> next(s) = trap) FAIRNESS s = good
LTLSPEC G s = good -- holds
INVARSPEC s != trap -- violated
INVARSPEC s != dead -- violated`,
	} {
		t.Run(name, func(t *testing.T) { requireMarkedVerdicts(t, text, darn.Options{}) })
	}
}

// withSensors adds so many free variables that the model cannot be listed whole.
func withSensors(text string) string { return text + "\nVAR sensors : array 1..40 of boolean;" }

func TestTheConeKeepsWhatCanEndARunOrFail(t *testing.T) {
	const lamp = "MODULE main VAR on : boolean; n : 0..3; ASSIGN init(on) := FALSE; next(on) := {FALSE, on};\n"
	for _, c := range []struct {
		rest   string
		status darn.Status
		states int
	}{
		{"init(n) := 0; next(n) := case n < 3 : n + 1; TRUE : 0; esac;", darn.Holds, 1},
		{"init(n) := 0; next(n) := case n = 0 : 1; n = 1 : 2; n >= 2 : 0; esac;", darn.Holds, 1},
		{"INIT n = 2", darn.Holds, 1},
		{"init(n) := 0; next(n) := case n = 0 : 1; n = 1 : 0; esac;", darn.Holds, 2},
		{"init(n) := 0; next(n) := d; DEFINE d := case n < 2 : 2; n = 2 : 3; n = 3 : 0; esac;", darn.Holds, 1},
		{"init(n) := 0; next(n) := d; DEFINE d := case n < 2 : 2; n = 2 : 3; esac;", darn.Error, 0},
		{"init(n) := 0; next(n) := t[n]; DEFINE t := [1, 2, 3];", darn.Error, 0},
		{"init(n) := 0; next(n) := n + 1;", darn.Error, 0},
		{"init(n) := 0; next(n) := case n = 0 : 1; n = 1 : 2; esac;", darn.Error, 0},
		{"init(n) := 1; next(n) := (1 / n) - 1;", darn.Error, 0},
		{"init(n) := 0; next(n) := n + 1..3;", darn.Error, 0},
		{"INIT n > 3", darn.Error, 0},
		{"INIT n = 0 TRANS next(n) = n + 1", darn.Error, 0},
		{"init(n) := 0; next(n) := n; FAIRNESS n = 1", darn.Error, 0},
	} {
		r := fixture.CheckModel(t, fixture.Text("case.smv", withSensors(lamp+c.rest)), "forall A. G !on[A]")
		if r.Status != c.status || r.States != c.states {
			t.Errorf("%s: %d states: %s", c.rest, r.States, r.Report(false))
		}
	}
}

func TestACounterexampleHasTheDroppedVariables(t *testing.T) {
	const lamp = "MODULE main VAR on : boolean; n : 0..LAST; ASSIGN init(on) := FALSE; next(on) := TRUE;\n" +
		"init(n) := 0; next(n) := (n + 1) mod (LAST + 1); LTLSPEC G !on"
	short := checkOwn(t, withSensors(strings.ReplaceAll(lamp, "LAST", "2")), darn.Options{}).Traces[0]
	if len(short.Steps)-short.Loop != 3 || len(short.Steps[0].Values) != 42 {
		t.Errorf("got %+v", short)
	}
	long := checkOwn(t, withSensors(strings.ReplaceAll(lamp, "LAST", "999")), darn.Options{})
	if len(long.Traces[0].Steps[0].Values) != 1 || !strings.Contains(long.Report(false), "not shown") {
		t.Error(long.Report(false))
	}
}

func TestACounterexampleHasTheInputs(t *testing.T) {
	r := checkOwn(t, "MODULE main IVAR i : boolean; VAR x : boolean; ASSIGN init(x) := FALSE; next(x) := i; INVARSPEC !x", darn.Options{})
	if run := r.Traces[0]; !run.Continues || len(run.Steps) != 2 || run.Steps[0].Values[0] != (darn.Value{Name: "i", Value: "TRUE"}) {
		t.Error(r.Report(false))
	}
}

const wideCounter = `MODULE main IVAR step : word[32]; VAR n : word[32]; m : word[32];
ASSIGN init(n) := 0; next(n) := n + (step << 1); init(m) := 0; next(m) := n;
`

func TestTheSolverTakesOverFromTheListing(t *testing.T) {
	requireMarkedVerdicts(t, wideCounter+`INVARSPEC m[0:0] = 0 -- holds
INVARSPEC m != 0uh_deadbeee -- violated
LTLSPEC G (n = 2 -> X m = 2) -- holds
LTLSPEC G (n = 2 -> F m = 2) -- unknown`, darn.Options{MaxStates: 1000})
	requireMarkedVerdicts(t, wideCounter+"INVARSPEC m[0:0] = 0 -- unknown", darn.Options{MaxStates: 1000, Engine: darn.Explicit})
}

func TestAHardSpecLeavesTheOthersTheirTime(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Second)
	defer cancel()
	text := "MODULE main VAR n : word[40]; b : boolean; ASSIGN init(n) := 0; next(n) := n + 1;\nLTLSPEC G F n = 0\nLTLSPEC G b"
	r := darn.CheckModels(ctx, []darn.File{fixture.Text("case.smv", text)}, nil, darn.Options{})
	if r.Status != darn.Violated || r.Specs[0].Status != darn.Unknown || r.Specs[1].Traces == nil {
		t.Error(r.Report(false))
	}
}

func TestRepairWritesIntoTheTopModule(t *testing.T) {
	const top = "MODULE main\r\nVAR p : process flag(w); w : signed word[2];\r\nLTLSPEC G w < 0 -- last of main"
	const rest = "\r\n-- about flag\r\nMODULE flag(v)\r\nASSIGN init(v) := -0sd2_2; next(v) := {v, 0sd2_1};\r\nFAIRNESS running\r\n"
	r := darn.Repair(t.Context(), fixture.Text("case.smv", top+rest), nil, darn.RepairOptions{})
	added := "\r\n\r\n-- Added by darn repair: the transitions that are cut.\r\nTRANS\r\n  (w = -0sd2_2 & p.running)\r\n  -> !((next(w) = 0sd2_1))\r\n"
	if r.Source != top+added+rest {
		t.Errorf("got %q\n%s", r.Source, r.Report(false))
	}
}

func TestRepairClaimsNothingThatItHasNotSeen(t *testing.T) {
	const walk = "MODULE main VAR s : {good, trap}; INIT s = good TRANS s = trap -> next(s) = trap\n"
	for _, c := range []struct {
		specs  string
		status darn.Status
	}{
		{"INVARSPEC s = good", darn.Repaired},
		{"INVARSPEC s = good LTLSPEC G H s = good", darn.Repaired},
		{"LTLSPEC G H s = good", darn.Unknown},
		{"FAIRNESS s = good INVARSPEC s = good", darn.Unknown},
		{"FAIRNESS s = trap LTLSPEC G s = good", darn.Unrepairable},
	} {
		if r := darn.Repair(t.Context(), fixture.Text("case.smv", walk+c.specs), nil, darn.RepairOptions{SMV: true}); r.Status != c.status {
			t.Errorf("%s: %s", c.specs, r.Report(false))
		}
	}
	conflict := walk + "FAIRNESS s = trap LTLSPEC NAME a := F s = trap LTLSPEC NAME b := G s = good LTLSPEC NAME c := s = good"
	if r := darn.Repair(t.Context(), fixture.Text("case.smv", conflict), nil, darn.RepairOptions{}); !slices.Equal(r.Conflict, []string{"b"}) {
		t.Error(r.Report(false))
	}
	large := withSensors(walk + "LTLSPEC F G s = good | F G s = trap")
	if r := darn.Repair(t.Context(), fixture.Text("case.smv", large), nil, darn.RepairOptions{SMV: true}); r.Source != large {
		t.Error(r.Report(false))
	}
}
