package engine_test

import (
	"context"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

var commands = map[string]func(context.Context, darn.File, darn.Options) *darn.Result{"check": darn.Check, "fill": darn.Fill}

// underEachEngine calls test with the result of the engine that darn picks, and of each other that gives a verdict.
func underEachEngine(t *testing.T, command string, file darn.File, test func(r *darn.Result)) {
	for _, engine := range []darn.Engine{"", darn.Explicit, darn.Symbolic} {
		options := darn.Options{Engine: engine}
		if engine != "" {
			options.MaxStates, options.MaxUnroll = 20_000, 8
		}
		r := commands[command](t.Context(), file, options)
		if engine == "" || r.Status != darn.Unknown || strings.Contains(r.Reason, "defect") {
			test(r)
		}
	}
}

func TestVerdicts(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/verdicts/verdicts.tsv") {
		name, command, want, validSize := row[0], row[1], darn.Status(row[2]), row[3]
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			underEachEngine(t, command, fixture.Read(t, "testdata/verdicts/"+name+".sketch"), func(r *darn.Result) {
				most, err := strconv.Atoi(validSize)
				if r.Status != want || err == nil && r.Engine == darn.Explicit && size(r) > most {
					t.Errorf("want %s %s, got\n%s", want, validSize, r.Report(false))
				}
			})
		})
	}
}

// The number that the search for fillings uses for "faults", as two inputs that a solver can find.
const reserved = `(hi << 32 | lo)`
const isReserved = `hi == 0x84A52E3C && lo == 0x61B8D09F`

func TestKindsOfVerdict(t *testing.T) {
	for name, c := range map[string]struct {
		command, text string
		want          darn.Status
	}{
		"a path that waits behind a break": {"check", `void main(bool a, bool b) {
			for (int i = 0; i < 2; i++) { if (a) { if (b) break; } else { assert(i == 0); } } }`, darn.Violated},
		"a path that waits in a callee": {"check", `int g; void f(bool a, bool b) { if (a) { if (b) g = 1; } else { g = 2; } }
			void main(bool a, bool b) { f(a, b); assert(g < 2); }`, darn.Violated},
		"a path that waits in a spec's function": {"check", `bool f(bool a, bool b) { if (a) { if (b) return true; } else { assert(false); } return true; }
			void main(bool a, bool b) {} spec forall A. f(a, b)[A];`, darn.Violated},
		"one fault on two traces":          {"check", `void main(int<0..0> x) {} spec forall A, B. (1 / x)[A] == (1 / x)[B];`, darn.Holds},
		"one fault on one trace":           {"check", `void main(int<0..0> x) {} spec forall A. (1 / x)[A] == (1 / x)[A];`, darn.Violated},
		"a fault beside a zero":            {"check", `void main(int<0..1> x) {} spec forall A, B. (0 / x)[A] == (0 / x)[B];`, darn.Violated},
		"a fault beside a constant's zero": {"check", `void main(int<0..0> x) {} spec forall A, B. (0 / x)[A] == x[B];`, darn.Violated},
		"two faults differ":                {"check", `void main(int<0..0> x) {} spec forall A, B. (1 / x)[A] != (2 / x)[B];`, darn.Holds},
		"a string that faults": {"check", `void main(int<0..2> i) { string a[2] = {"", "y"}; }
			spec forall A, B. a[i][A] + a[i][B] != "z" && (i[A] == 2 -> !(a[i][A] + "" == a[0][B]));`, darn.Holds},
		"an enum that faults": {"check", `enum E { P, Q } void main(int<0..2> i) { E a[2] = {P, Q}; }
			spec forall A, B. (a[i][A] == P ? i[A] : i[B]) < 3;`, darn.Violated},
		"no number stands for a fault in a view": {"fill", `void main(uint32 hi, uint32 lo, int<0..1> d) where ` + isReserved + ` {
			int<0..1> r = ?[` + reserved + ` / d, d]; assert(r == d); }`, darn.Filled},
		"no number stands for a fault in an intended expression": {"fill", `void main(uint32 hi, uint32 lo) where ` + isReserved + ` {
			assert(?(` + reserved + `) == ` + reserved + `); }`, darn.Filled},
		"an intended product beside a hole that must change": {"fill", `void main(uint32 a, uint32 b) {
			assert(?(a + b) / 2 == (a + b) / 2); assert(?(false)); }`, darn.Filled},
		"an intended value beside a hole that must change": {"fill", `void main(int<0..3> x, int<0..7> limit) {
			assert((x < ?(limit)) == (x < limit)); assert(?(false)); }`, darn.Filled},
		"a negative number beside a computed uint32": {"fill", `void main(uint32 x) { assert(x % 4 > ??); }`, darn.Filled},
		"a negative number beside a large literal":   {"fill", `void main() { assert(3000000000 + ?? == 2999999999); }`, darn.Filled},
		"a large number beside a computed uint32":    {"fill", `void main(uint32 x) { assert(x / 2 + 5 < ??); }`, darn.Filled},
		"a divisor larger than the quotient's type":  {"fill", `void main() { uint8 y = 100000 / ??; assert(y == 1); }`, darn.Filled},
		"a dividend larger than the quotient's type": {"fill", `void main() { uint8 y = ?? / 2; assert(y == 200); }`, darn.Filled},
		"a large dividend":                           {"fill", `void main() { uint32 y = ?? / 2; assert(y == 2000000000); }`, darn.Filled},
		"a string hole in a sketch with no literal":  {"fill", `void main(bool a) { string s; s = ?(s + s) + s; assert(a); }`, darn.Unrepairable},
		"a negative intended step":                   {"fill", `void main(int<1..3> x) { int<0..3> y = x; y += ?(-1); assert(y < x); assert(?(false)); }`, darn.Filled},
		"an index is read after its call": {"check", `int a[2]; int f() { a[0] = 7; return 0; }
			void main() { assert(a[f()] == 7); a[0] = 1; assert({a[0], 0}[f()] == 1); a[0] = 1; a[0] += f(); assert(a[0] == 1); }`, darn.Holds},
		"a where that a filling can empty": {"fill", `void main() { int n = ??; int k = * where k * 0 == n - 5; }`, darn.Filled},
		"a where that no filling can fill": {"fill", `void main(int x) { int n = ?; int k = * where k < x && k > x; Print(n, k); }`, darn.Unrepairable},
		"a loop in a mixed atom that ends on real runs": {"check", `bool even(int n) { while (n > 1) n -= 2; return n == 0; }
			void main(int x) where x >= 0 && x * x < 9 {} spec forall A, B. even(2 * x[A] + 2 * x[B]);`, darn.Holds},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			underEachEngine(t, c.command, fixture.Sketch(c.text), func(r *darn.Result) {
				if r.Status != c.want {
					t.Errorf("want %s, got\n%s", c.want, r.Report(false))
				}
			})
		})
	}
}

func TestAJoinedStringIsTriedBeforeNoRepair(t *testing.T) {
	r := darn.Fill(t.Context(), fixture.Sketch(`void main(bool a) { string name = a ? "x" : "y"; string s = ?[name]; assert(s == "to " + name); }`), darn.Options{})
	if fillings(r) != `"to " + name` {
		t.Error(r.Report(false))
	}
}

func TestNoRepairNamesTheValuesItSpeaksOf(t *testing.T) {
	for text, want := range map[string]string{
		`void main(int<0..3> x) { assert(x < ??); }`:                 "`int(??)` allows others",
		`void main(uint32 x) { assert(x > ??); }`:                    "`int(??)` allows others",
		`void main(int x) { assert(x < ??); }`:                       "`uint32(??)` allows others",
		`void main(uint32 x) { assert(x * ?? == uint64(x) << 32); }`: "`int64(??)` allows others",
		`void main(int64 y) { assert(y < ?? == (uint64(y) < 5)); }`:  "`uint64(??)` changes that",
		`void main() { string s = ?; assert(s != ""); }`:             "only the sketch's literals",
	} {
		if r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{}); r.Status != darn.Unrepairable || !fixture.Warns(r, 1, want) {
			t.Errorf("want a note with %q, got\n%s", want, r.Report(false))
		}
	}
}

func TestSmallestIsClaimedOnlyWhereNoFormIsMissing(t *testing.T) {
	for text, want := range map[string]struct {
		filling  string
		smallest bool
	}{
		`void main(bool p, bool q) { bool r = ?; assert(r == !(!p || !q)); }`:                              {"p && q", true},
		`void main(int<-2..1> x) { int<0..255> r = ?; assert(r == (x + 256) % 256); }`:                     {"uint8(x)", true},
		`void main(int<0..3> x) { bool r = ?; assert(r == (x * x > 3)); }`:                                 {"x > 1", true},
		`bool f(bool p) { return p; } void main(bool p, bool q) { bool r = ?; assert(r == !(!p || !q)); }`: {"p && q", false},
		`void main(int<0..1> i, int<0..1> a[2]) { bool r = ?; assert(r == (i + 1 > 1)); }`:                 {"i == 1", false},
	} {
		r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{Engine: darn.Explicit})
		if r.Status != darn.Filled || r.Holes[0].Size != len(strings.FieldsFunc(want.filling, isSeparator)) || r.Smallest != want.smallest {
			t.Errorf("want one like %+v, got\n%s", want, r.Report(false))
		}
	}
}

func isSeparator(r rune) bool { return strings.ContainsRune(" ()", r) }

func TestAChoiceIsNotPassedOverInSilence(t *testing.T) {
	r := darn.Fill(t.Context(), fixture.Read(t, "testdata/verdicts/earlier_choice.sketch"), darn.Options{})
	if r.Status != darn.Filled || r.Holes[1].Filling == "true" && !fixture.Warns(r, 4, "passed over") {
		t.Error(r.Report(false))
	}
}

func TestASketchThatHoldsIsKeptToTheLetter(t *testing.T) {
	const before, after = "int main(bool c, int<0..3> a) { return 2 * ", "; }"
	r := darn.Fill(t.Context(), fixture.Sketch(before+"?(c ? a+0x0 : a)"+after), darn.Options{Top: 2})
	if r.Source != before+"(c ? a+0x0 : a)"+after || !r.Fewest || r.Smallest || r.Holes[0].Situations != 8 {
		t.Fatalf("%+v\n%s", r.Holes, r.Report(false))
	}
	if len(r.Solutions) != 2 || r.Solutions[1].Holes[0].Changed == 0 {
		t.Errorf("the second solution should depart:\n%s", r.Report(false))
	}
}
