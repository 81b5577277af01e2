package reference

import (
	"math"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
)

const declarations = `struct Point { uint8 x; int<2..9> y; } struct Shape { Point at; bool open[2]; }
	enum Role { Guest, Editor, Admin }
	const uint64 TOP = 18446744073709551615, HALF = 9223372036854775808;
	void swap(ref int a, ref int b) { int t = a; a = b; b = t; }
	int bump(ref int n) { n++; return 10; }
`

// outcome runs a program that reads nothing, and returns what it prints and then any fault, joined by slashes.
func outcome(t *testing.T, text string) string {
	t.Helper()
	run := interpret(t, declarations+text).Run(Environment{})
	var lines []string
	for _, step := range run.Steps {
		if !step.Halted {
			lines = append(lines, step.Printed)
		}
	}
	if run.Faulty() {
		lines = append(lines, run.Fault.Message)
	}
	return strings.Join(lines, " / ")
}

func expectOutcomes(t *testing.T, wanted map[string]string) {
	t.Helper()
	for text, want := range wanted {
		if got := outcome(t, text); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestRecordsAndNestedArrays(t *testing.T) {
	expectOutcomes(t, map[string]string{
		`void main() { Shape s[2]; s[1].at.x = 257; s[0].open[1] = true; Print(s); }`:                                          "[{{0 2} [false true]} {{1 2} [false false]}]",
		`void main() { Shape a; Shape b = a; b.at.y++; Print(a.at, b.at, a == b, a != b); }`:                                   "{0 2} {0 3} false true",
		`void main() { int g[2][2]; int row[2] = g[0]; g[0][1] = 7; g[1] = g[0]; g[0][0] = 1; Print(g, row); }`:                "[[1 7] [0 7]] [0 0]",
		`void main() { int g[2][1] = {{300}, {-1}}; uint8 h[2][1] = g; Print(h, len(g), len(g[0])); }`:                         "[[44] [255]] 2 1",
		`void main() { int g[1][2] = {{1, 4}}; int<0..3> h[1][2] = g; }`:                                                       "4 does not fit in int<0..3>",
		`Point f(Point p) { p.x = 5; return p; } void main() { Point p; Print(f(p).x, p.x); }`:                                 "5 0",
		`int say() { Print("late"); return 2; } struct P { int<0..1> a; int b; } void main() { int n = 2; P p = {n, say()}; }`: "2 does not fit in int<0..1>",
		`void main() { for (int i = 0; i < 2; i++) { Shape s; Print(s.at.x); s.at.x = 9; } }`:                                  "0 / 0",
		`void main() { Point p = {1, 2}; p = {p.y, p.x + 2}; Print(p); }`:                                                      "{2 3}",
	})
}

func TestTheOrderInAPlace(t *testing.T) {
	const grid = `int g[2][2]; int all() { g = {{1, 2}, {3, 4}}; return 1; } int say(int n) { Print(n); return n; } `
	expectOutcomes(t, map[string]string{
		grid + `void main() { Print(g[1][all()]); }`:              "4",
		grid + `void main() { Print((true ? g : g)[1][all()]); }`: "0",
		grid + `void main() { Print(g[1], all(), g[1]); }`:        "[0 0] 1 [3 4]",
		grid + `void main() { g[0][0] = all() + 6; Print(g); }`:   "[[7 2] [3 4]]",
		grid + `void main() { g[1][1] += all(); Print(g); }`:      "[[1 2] [3 1]]",
		grid + `void main() { g[say(0)][say(1)] = say(5); }`:      "0 / 1 / 5",
		grid + `void main() { Print(g[say(2)][say(1)]); }`:        "2 / the index 2 is out of range",
	})
}

func TestWordsOf64Bits(t *testing.T) {
	for body, want := range map[string]string{
		`Print(TOP, TOP + 1, -HALF, ~HALF, TOP / 2, TOP % 10, TOP >> 63, HALF << 1);`:       "18446744073709551615 0 9223372036854775808 9223372036854775807 9223372036854775807 5 1 0",
		`uint64 one = 1; Print(one < TOP, one > -1, one <= HALF, -1 >= one, TOP == -1);`:    "true false true true true",
		`uint64 one = 1; Print(-8 >> one, -8 / one, -8 >> 1, true ? -1 : one);`:             "9223372036854775804 18446744073709551608 -4 18446744073709551615",
		`Print(min(TOP, 3), max(TOP, 3), min(-1, 3), max(-1, 3, 2), abs(-4), abs(TOP));`:    "3 18446744073709551615 -1 3 4 18446744073709551615",
		`int64 n = HALF; Print(n, abs(n), n / -1, n % -1, n - 1);`:                          "-9223372036854775808 -9223372036854775808 -9223372036854775808 0 9223372036854775807",
		`int8 a = TOP; uint32 b = TOP; int n = -2; n /= uint64(HALF); Print(a, b, n);`:      "-1 4294967295 1",
		`uint64 u = TOP; u >>= 62; Print(u); u -= 4; Print(u);`:                             "3 / 18446744073709551615",
		`uint64 u = 5; int<-5..5> n = u; Print(n); u = TOP; n = u;`:                         "5 / 18446744073709551615 does not fit in int<-5..5>",
		`uint64 u = 1; int<-5..5> n; n -= u;`:                                               "18446744073709551615 does not fit in int<-5..5>",
		`uint64 u = 1; int<-5..5> n[2] = {u, -1};`:                                          "18446744073709551615 does not fit in int<-5..5>",
		`uint64 u = TOP; int a[2]; a[u] = 1;`:                                               "the index 18446744073709551615 is out of range",
		`uint64 u = HALF; Print(1 << u);`:                                                   "the shift count 9223372036854775808 is out of range",
		`Print(Guest < Admin, Role.Editor >= Admin, max(Guest, Editor), 'a', (uint8) 257);`: "true false Editor 97 1",
	} {
		expectOutcomes(t, map[string]string{"void main() {" + body + "}": want})
	}
	expectOutcomes(t, map[string]string{
		`int<-1..1> f(uint64 u) { return u; } void main() { f(TOP); }`:  "18446744073709551615 does not fit in int<-1..1>",
		`void f(int<-1..1> n) {} void main() { uint64 u = TOP; f(u); }`: "18446744073709551615 does not fit in int<-1..1>",
	})
}

func TestSwitchAndDo(t *testing.T) {
	expectOutcomes(t, map[string]string{
		`void main() { for (int i = 0; i < 5; i++) {
			switch (i) { case 0: continue; default: Print("other"); break; case 1, 2: case 3: if (i == 2) break; Print("listed"); }
			Print(i);
		} }`: "listed / 1 / 2 / listed / 3 / other / 4",
		`void main() { int n; switch (bump(n)) { case 1: break; case 2: n = 7; } Print(n); }`:                             "1",
		`int f(string s) { switch (s) { case "a": return 1; default: return 2; } } void main() { Print(f("a"), f("")); }`: "1 2",
		`void main() { switch (Admin) { case Admin: while (true) break; Print("on"); } }`:                                 "on",
		`void main() { int n; do { n++; if (n < 9) continue; n = 50; } while (n < 0); Print(n); }`:                        "1",
		`void main() { int n; do { n++; if (n == 3) break; } while (true); Print(n); }`:                                   "3",
		`void main() { do {} while (true); }`:                                                                             "a loop runs for ever with no step",
	})
}

func TestReferences(t *testing.T) {
	const twice = "the same storage is passed twice by `ref`"
	expectOutcomes(t, map[string]string{
		`void main() { int a[2] = {1, 2}; swap(a[0], a[1]); Print(a); int i; swap(a[0], a[i]); }`:                                                   "[2 1] / " + twice,
		`void main() { int n; Print(n + bump(n), n); n += bump(n); Print(n); }`:                                                                     "10 1 / 11",
		`int g[2]; void f(ref int n) { n = 1; Print(g); g = {5, 6}; Print(n); n++; } void main() { f(g[1]); Print(g); }`:                            "[0 1] / 6 / [5 7]",
		`void f(ref int n, int k) { n = k; } void main() { int a[2]; int i; f(a[i], bump(i)); Print(a); }`:                                          "[10 0]",
		`int f(ref int n, int k) { n += k; return n; } void main() { int a = 1, b = 2; f(a, f(b, 3)); Print(a, b); }`:                               "6 5",
		`void on(ref int n) { bump(n); } void main() { int n; on(n); on(n); Print(n); }`:                                                            "2",
		`void f(ref uint8 n, ref Shape s) {} void main() { Shape s[2]; int i = 1; f(s[0].at.x, s[i]); Print(i); f(s[i].at.x, s[1]); }`:              "1 / " + twice,
		`void f(ref int a, ref int b) { swap(a, b); } void main() { int a = 1, b; f(a, b); Print(a, b); }`:                                          "0 1",
		`void fill(ref int a[]) { for (int i = 0; i < len(a); i++) a[i] = len(a); } void main() { int a[1], b[2]; fill(a); fill(b); Print(a, b); }`: "[1] [2 2]",
		`void count(ref int n) { while (n < 100) n++; } void main() { int n; count(n); Print(n); }`:                                                 "100",
	})
}

func TestSpecsOnTheLargerLanguage(t *testing.T) {
	const program = declarations + `void flash(ref Point p) { p.x = 1; observe; p.x = 0; }
		Point main(int<0..1> n, bool open[1][2]) { Point p; flash(p); n = 1; uint64 u = TOP; return {7, 3}; } spec `
	for spec, want := range map[string]Truth{
		`forall A. p.x[A] == 1 && X p.x[A] == 0`: True, `exists A. G n[A] == 0`: True, `forall A. F u[A] > 1`: True,
		`forall A. result.y[A] == 2 && X result[A] == Point(7, 3)`: True, `forall A, B. G p[A] == p[B]`: True,
		`forall A, B. open[A] == open[B]`: False, `exists A. open[0][0][A] && !open[0][1][A]`: True,
	} {
		in := interpret(t, program+spec)
		runs, _ := in.All(Environment{}, 10)
		if got := in.Holds(in.Program.Specs[0], runs); got != want || len(runs) != 8 {
			t.Errorf("%s is %d on %d runs, want %d on 8", spec, got, len(runs), want)
		}
	}
}

func TestAllRunsOfWideInputsAreTooMany(t *testing.T) {
	for _, text := range []string{`void main(int64 n) {}`, `void main(uint64 a, uint64 b) {}`} {
		if runs, ok := interpret(t, text).All(Environment{}, 100); ok {
			t.Errorf("%s is said to have just %d runs", text, len(runs))
		}
	}
}

func TestEachInstanceShowsAHoleItsOwnView(t *testing.T) {
	in := interpret(t, `int f(int a[]) { return ?[a](len(a)); } void main() { int a[1] = {7}, b[2] = {8, 9}; Print(f(a), f(b)); }`)
	var views []string
	run := in.Run(Environment{Hole: func(_ *frontend.Hole, s Situation) (Value, bool) {
		views = append(views, strings.Join(s.View, " "))
		return s.IntendedValue, true
	}})
	if want := []string{"1 7 undefined", "2 8 9"}; !slices.Equal(views, want) || run.Steps[0].Printed != "1 2" {
		t.Errorf("the views are %q and it prints %q, want %q and 1 2", views, run.Steps[0].Printed, want)
	}
}

func TestAHugeIntendedValueIsNoNegativeNumber(t *testing.T) {
	in := interpret(t, `void main() { uint64 u = -1; int<-5..5> n = ?(u); Print(n); }`)
	if run := in.Sample(1000).Runs[0]; len(run.Steps) > 0 {
		t.Errorf("it prints %s", run.Steps[0].Printed)
	}
}

func TestASampleGetsPastNarrowConditionsOfTheLargerLanguage(t *testing.T) {
	for _, text := range []string{
		`void main(int x) { switch (3 * x + 1) { case 1: break; case 3000004: assert(false); } }`,
		`void main(uint64 x) { switch (x - 77777) { case 0xF123456789ABCDEF: assert(false); } }`,
		`void main(uint64 x) { assert(x + 12345 != TOP); }`,
		`void main(int64 x) { assert(x - 987654321 != 9000000000000000001); }`,
		`void main(uint64 x) { assert(x / 1000 + 3 != 17000000000000001); }`,
		`void main(uint64 x) { assert((x >> 48) + 7 != 54321); }`,
		`void main(uint64 x) { assert(x - 5000 <= HALF + 100000 || x - 5000 >= HALF + 100002); }`,
		`void main(uint32 n) { assert(uint64(n) * 4294967296 != 0xC123456700000000); }`,
		`void main(uint64 a, uint64 b) where a > HALF && b == a + 99999 { assert(false); }`,
		`void main(Shape s[2]) { assert(s[1].at != Point(100 + 71, 4 + 3)); }`,
		`void main(int x) { assert(abs(x - 70000) + 3 != 3); }`,
	} {
		if !slices.ContainsFunc(interpret(t, declarations+text).Sample(8000).Runs, (*Run).Faulty) {
			t.Errorf("no run faults in %s", text)
		}
	}
}

func TestASampleHasTheEndsOf64Bits(t *testing.T) {
	read := map[int64]bool{}
	for _, run := range interpret(t, `void main(uint64 a[16]) {}`).Sample(8000).Runs {
		for _, value := range run.Inputs[0] {
			read[value] = true
		}
	}
	for _, end := range []int64{0, -1, math.MaxInt64, math.MinInt64} {
		if !read[end] {
			t.Errorf("no run reads %d", uint64(end))
		}
	}
}

func TestAScriptMayHoldAnyValue(t *testing.T) {
	script := [][]int64{slices.Repeat([]int64{math.MinInt64}, 8)}
	if got := interpret(t, `void main(int64 a[8]) {}`).Sample(8000, script).Runs[0].Inputs; !slices.Equal(got[0], script[0]) {
		t.Errorf("the first run reads %v", got)
	}
}
