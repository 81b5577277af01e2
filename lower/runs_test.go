package lower_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
	"darn/internal/randsketch"
	"darn/internal/reference"
	"darn/lower"
)

// The work that the reference interpreter may spend on one run, and on sampling one sketch.
const fuel, sampleWork = 20_000, 5000

func newMeter(t *testing.T) *lower.Meter {
	return &lower.Meter{Context: t.Context(), MaxStates: 5000, MaxUnroll: 100}
}

func parse(t *testing.T, text string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return p
}

type accountant = func(inputs [][]int64, steps int) lower.Account

// engines holds the two ways to get all runs of some code. Each stops the meter if there are too many.
var engines = map[string]func(*lower.Meter, *lower.Code) accountant{
	"Explore": func(m *lower.Meter, code *lower.Code) accountant { return code.Explore(m, nil).Account(m) },
	"Unroll": func(m *lower.Meter, code *lower.Code) accountant {
		c := code.NewCircuit(m)
		// Without a solver, a loop whose end is not plain from constants goes round to the limit.
		return c.Account(c.Unroll(lower.Plan{Rounds: m.MaxUnroll, Partial: true}))
	},
}

// expected returns the account that an engine must give of a run that halts or faults.
func expected(in *reference.Interpreter, code *lower.Code, run *reference.Run, steps int) lower.Account {
	if run.Ending == reference.Faults {
		return lower.Account{Missing: true}
	}
	want := lower.Account{Ends: true}
	for time := range max(steps, len(run.Steps)) {
		shown := make([]string, len(code.Terms))
		for i, term := range code.Terms {
			if term.Column >= 0 {
				shown[i], _ = in.ShowOn(term.Expr, run.At(time))
			}
		}
		want.Steps = append(want.Steps, shown)
	}
	return want
}

func wantsMoreInputs(a lower.Account) bool { return !a.Missing && !a.Ends && a.Steps == nil }

// compareRuns checks that the engines have the runs of the reference interpreter, and counts those that they were
// asked about.
func compareRuns(t *testing.T, text string, rounds int, compared map[string]int) {
	t.Helper()
	p := parse(t, text)
	in := reference.New(p, fuel)
	runs := in.Sample(sampleWork).Runs
	for name, engine := range engines {
		m := newMeter(t)
		m.MaxUnroll = rounds
		var code *lower.Code
		var account accountant
		limit := m.Do(func() {
			code = lower.Compile(m, p, lower.Least)
			account = engine(m, code)
		})
		if limit != nil {
			continue
		}
		for _, run := range runs {
			if run.Ending != reference.Halts && run.Ending != reference.Faults {
				continue
			}
			got := account(run.Inputs, len(run.Steps)+1)
			if run.Faulty() && wantsMoreInputs(got) {
				continue // a circuit goes on past a fault, and may read where the run does not
			}
			got.Ends = got.Ends && !got.Missing // it says nothing of a run that is not there
			if diff := cmp.Diff(expected(in, code, run, len(got.Steps)), got); diff != "" {
				t.Fatalf("%s on the inputs %v (-want +got):\n%s\n%s", name, run.Inputs, diff, text)
			}
			compared[name]++
		}
	}
}

func TestEnginesHaveTheRunsOfRandomSketches(t *testing.T) {
	const seeds, rounds = 300, 12
	compared := map[string]int{}
	for seed := range uint64(seeds) {
		compareRuns(t, randsketch.New(seed, randsketch.Options{Wide: seed%3 == 0}).Text, rounds, compared)
	}
	for name := range engines {
		if compared[name] < seeds {
			t.Errorf("%s was asked about only %d runs", name, compared[name])
		}
	}
}

// compareFamily is compareRuns for sketches that each engine must get through.
func compareFamily(t *testing.T, format string, variants ...string) {
	t.Helper()
	for _, variant := range variants {
		text, compared := fmt.Sprintf(format, variant), map[string]int{}
		compareRuns(t, text, newMeter(t).MaxUnroll, compared)
		if len(compared) < len(engines) {
			t.Errorf("only %v runs were compared of\n%s", compared, text)
		}
	}
}

func TestAnUnusedResultStillFaults(t *testing.T) {
	for _, x := range []string{"-1", "0", "1", "2", "63", "64"} {
		compareFamily(t, "void main(int<"+x+".."+x+"> x, bool c) { bool a[2]; %s; }",
			"int y = 1 / x", "int y = 1 % x", "int y = 1 << x", "int y = 1 >> x", "bool y = a[x]", "a[x] = true",
			"int<0..1> y = x", "int<0..1> y = c ? 0 : x", "int<0..1> y = c ? x : 0", "int<0..1> y[2] = {0, x}")
	}
}

func TestAnIndexOfARefArgumentIsCheckedThoughItIsNeverUsed(t *testing.T) {
	compareFamily(t, "void f(ref bool b) {} void h(ref bool row[2]) {} void main(int<0..2> i) { bool g[2][2]; %s; }",
		"f(g[0][i])", "f(g[i][0])", "h(g[i])")
}

// Each way to leave a branch, at each depth, beside a path that has yet to run.
func TestNoPathIsLostWhereOthersMeet(t *testing.T) {
	for _, leave := range []string{"x = 1", "observe", "break", "continue", "return", "x = * where x % 2 == 1"} {
		inner := "if (b) " + leave + ";"
		compareFamily(t, "void main(bool a, bool b) { int<0..3> x; for (int i = 0; i < 2; i++) { %s } } spec forall A. x[A] == 0;",
			inner, "if (a) { "+inner+" } else { x = 2; }", "if (a) { x = 2; } else { "+inner+" }", "if (a) { "+inner+" return; } x = 3;")
	}
	compareFamily(t, "void main(bool a, bool b) { int x; if (a) { if (b) x = 1; } else { %s; } Print(x); } spec forall A. x[A] == 0;",
		"x = 2", "observe", "assert(b)")
}

func TestACallIsOrderedWithTheReadsBesideIt(t *testing.T) {
	compareFamily(t, `int g = 1; int a[2] = {1, 2};
		int f() { g = g * 3; a[0] = a[0] + 5; return 0; }
		int h(int x, int y) { return x + y; }
		void main() { %s; } spec forall A. g[A] + a[0][A] > 0;`,
		"g = g + f()", "g = f() + g", "g += f()", "g = h(g, f())", "g = a[f()]", "g = {g, 0}[f()]", "a[0] += f()", "a[f()] += f()")
}

func TestASpecSeesGlobalsThroughACall(t *testing.T) {
	compareFamily(t, `int g; int a[2]; int inner() { return g; } int f() { return %s; }
		void main(int<0..3> x) { g = x; a[1] = x + 1; observe; g = 7 - x; a[1] = 0; } spec forall A. G f()[A] + x[A] > 0;`,
		"g", "a[1]", "inner()")
}

// A loop is taken to be endless when its state repeats. These take long enough to be watched, and all end.
func TestLongLoopsThatLookAlikeEnd(t *testing.T) {
	for _, first := range []string{"33", "40", "70"} {
		compareFamily(t, "void main() { for (int i = 0; i < "+first+"; i++) {} %s }",
			"for (int j = 45; j > 0; j--) {}", "for (int j = 25; j < 80; j++) {}", "for (int j = 0; j < 3; j++) { for (int k = 0; k < 20; k++) {} }")
	}
}

func TestAWhereAdmitsAndFaultsAsWritten(t *testing.T) {
	conditions := []string{
		"x >= n", "n >= x", "x > n - 1 && x < n + 2", "x == n", "x != n", "x <= 1 && n <= x + 2",
		"6 / x != 7 && x > 0", "x > 0 && 6 / x != 7", "6 / (x - 3) != 7 && x < 3", "6 / x != 7 && x > n",
	}
	for _, condition := range conditions {
		text := "void main(int<0..2> n) { int<-1..3> x = * where " + condition + "; } spec forall A. x[A] + n[A] > 0;"
		p, m := parse(t, text), newMeter(t)
		runs, _ := reference.New(p, fuel).All(reference.Environment{}, 100)
		code := lower.Compile(m, p, lower.Least)
		listed := code.Explore(m, nil)
		if want := runs[len(runs)-1].Faulty(); hasFault(listed) != want {
			t.Errorf("a fault should be listed: %v\n%s", want, text)
		}
		for _, run := range runs {
			if !run.Faulty() && listed.Account(m)(run.Inputs, 1).Missing {
				t.Errorf("the run with the inputs %v is not listed\n%s", run.Inputs, text)
			}
		}
	}
}

func hasFault(l *lower.Listed) bool { return slices.Contains(l.Kinds, lower.Fault) }
