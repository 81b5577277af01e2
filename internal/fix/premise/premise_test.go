package premise

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/reference"
	"darn/lower"
)

func newDriver(tb testing.TB) engine.Driver {
	return engine.Driver{Meter: &lower.Meter{Context: tb.Context(), MaxStates: 1 << 18, MaxUnroll: 1 << 10, MaxMemory: 1 << 31}}
}

func parse(tb testing.TB, text string, specs ...*frontend.Source) *frontend.Program {
	tb.Helper()
	p, err := frontend.Parse(frontend.NewSource("test", text), specs...)
	if err != nil {
		tb.Fatal(err)
	}
	return p
}

// parsePatch reads a program in which each change is written «old => new».
func parsePatch(tb testing.TB, marked string) (*frontend.Program, []Change) {
	tb.Helper()
	var changes []Change
	pieces := strings.Split(marked, "«")
	text := pieces[0]
	for _, piece := range pieces[1:] {
		change, rest, _ := strings.Cut(piece, "»")
		old, replacement, _ := strings.Cut(change, " => ")
		changes = append(changes, Change{frontend.Span{Start: len(text), End: len(text) + len(old)}, replacement})
		text += old + rest
	}
	p := parse(tb, text)
	for i := range changes {
		changes[i].At.Source = p.Source
	}
	return p, changes
}

// What becomes of a patch.
const (
	bySlices = "kept, with no engine"
	kept     = "kept"
	breached = "a breach"
	unproved = "no proof"
)

func outcome(tb testing.TB, marked string) string {
	tb.Helper()
	p, changes := parsePatch(tb, marked)
	d, worked := newDriver(tb), false
	d.Meter.Progress = func(string, int) { worked = true }
	var breach *Breach
	switch err := d.Meter.Do(func() { breach = Prove(d, p, changes) }); {
	case err != nil:
		tb.Log(err)
		return unproved
	case breach != nil:
		return breached
	case worked:
		return kept
	}
	return bySlices
}

func public(terms string) string { return "\nspec noninterference(public: " + terms + ");" }

var patches = []struct{ name, want, text string }{
	{"no terms", bySlices, `int main(int a) { return «a => 0»; } spec forall A. G result[A] < 1;`},
	{"parameter", bySlices, `void main(int a) { a = «1 => 2»; if («a > 0 => false») { observe; } }` + public("a")},
	{"other variable", bySlices, `void main(int a) { int x = a; int y = «a => x + 1»; Print(y); }` + public("x")},
	{"loop that spun", bySlices, `void main(uint32 n) { for (uint32 i = 0; «i <= n => i < n»; i++) {} }` + public("halted")},
	{"steps before the end", bySlices, `void main(int a) { int x = a; if («a > 0 => true») { observe; } }` + public("halted && x > 0")},
	{"constant time", kept, `void main(uint32 n) { bool same = true;
		for (uint32 i = 0; «i < n && same => i < n»; i++) { bool m = Matches(); same = same && m; Print(i); } }` + public("n, halted")},

	{"same value", kept, `void main(int a, int b) { int x = «a + b => b + a»; }` + public("x")},
	{"other value", breached, `void main(int a, int b) { bool ok = «a == 1 && b == 2 => a == 1»; }` + public("ok")},
	{"one value in many", breached, `void main(uint32 a) { bool ok = «(a ^ a >> 7) == 0x5EED1234 => false»; }` + public("ok")},
	{"sign", breached, `void main(uint64 a) { bool ok = «a => int64(a)» > 5; }` + public("ok")},
	{"array", kept, `void main(int a) { int x[2] = «{a, a} => {a + 0, a}»; }` + public("x")},
	{"length", breached, `int g; void f(int v[]) { g = len(v); } void main(int p[2], int q[3]) { f(«p => q»); }` + public("g")},
	{"constant", breached, `const int N = «1 => 2»; void main(int a) { int x = a + N; }` + public("x")},
	{"constant in a term", breached, `const int N = «1 => 2»; void main(int a) {}` + public("a > N")},
	{"function of a term", breached, `int f(int v) { return «v % 2 => v»; } void main(int a) {}` + public("f(a)")},
	{"function in a premise on two traces", unproved, `bool near(int u, int v) { return «u == v => false»; } void main(int a) {}
		spec forall A, B. near(a[A], a[B]) -> G printed[A] == printed[B];`},
	{"constant in a premise on two traces", unproved, `const int N = «1 => 0»; void main(int a) {}
		spec forall A, B. abs(a[A] - a[B]) < N -> G printed[A] == printed[B];`},
	{"new effect", breached, `int g; int f() { g++; return 0; } void main() { int y = «0 => f()»; }` + public("g")},
	{"lost effect", breached, `int g; int f() { g++; return 0; } void main() { int y = «f() => 0»; }` + public("g")},
	{"other argument by ref", breached, `void f(ref int r) { r = 1; } void main() { int x; int y; f(«y => x»); }` + public("x")},
	{"printed alike", kept, `void main(int a) { Print("is", «a + a => 2 * a»); }` + public("printed")},
	{"printed otherwise", breached, `void main(int a) { Print(«a => 0»); }` + public(`printed == "1"`)},
	{"term that faults", kept, `void main(int a, int b) { int x = «a => a + 0»; }` + public("x / b")},

	{"repeats dropped", kept, `void main(bool s) { for (int i = 0; i < 3; i++) { int x = In(); if («s => true») { observe; } Print(x); } }` + public("x")},
	{"step moved", kept, `void main(bool s) { while (true) { int x = In(); if («s => true») { observe; } else { Print(s); } } }` + public("x")},
	{"value no longer shown", breached, `void main(bool s) { int x = 1; if («true => s») { observe; } x = 2; }` + public("x")},
	{"read skipped", breached, `int get() { int v = In(); return v; } void main(bool s) { if («true => s») { get(); } int x = get(); }` + public("x")},
	{"read a round early", kept, `void main() { int x; for (int i = 0; i < 2; i++) { if (i == «1 => 0») { x = In(); } } }` + public("x")},
	{"coins", kept, `void main() { int x; while (*) { if (*) { x = «x + 1 => 1 + x»; } observe; } }` + public("x")},
	{"input taken away", unproved, `void main() { int x = In() where «x > 0 => x > 1»; }` + public("x")},
	{"parameter taken away", unproved, `void main(int a) where «a > 0 => a > 1» {}` + public("a")},
	{"input added", kept, `void main() { int x = In() where «x > 1 => x > 0»; }` + public("x")},

	{"division by zero", kept, `void main(int a, int b) { int x = «a / b => b == 0 ? 0 : a / b»; }` + public("x")},
	{"index", kept, `void main(int t[4], int i) { int x = t[«i => min(max(i, 0), 3)»]; }` + public("x")},
	{"range", kept, `void main(int<0..9> a) { int<0..9> x = a; x += «1 => a < 9 ? 1 : 0»; }` + public("x")},
	{"assert that no term depends on", kept, `void main(int a) { int x = «a => min(a, 9)»; assert(x <= 9); }` + public("x")},
	{"value before a fault", breached, `void main(int a) { int x = «a => min(a, 9)»; observe; assert(x <= 9); }` + public("x")},
	{"function that ends in a fault", kept, `int<1..2> f(bool b) { if (b) { return 2; } assert(false); }
		void main(bool a) { int x = f(«a => true»); }` + public("x")},
	{"fault in a service", kept, `void main() { uint32 sum; while (true) { uint32 d = In(); sum += «100 / d => 100 / max(d, 1)»; observe; } }` + public("sum")},
	{"spin", kept, `void main(uint32 n) { uint32 i; while («i <= n => i < n») { i++; } uint32 x = min(i, n); }` + public("x")},

	{"service in a function", kept, `uint64 total; void serve(ref uint64 sum) { while (true) { uint64 v = In(); sum += «v + v => 2 * v»; Print(sum); } }
		void main() { serve(total); }` + public("total")},
	{"open loop in a call", kept, `uint32 sum(uint32 n) { uint32 s; while (n > 0) { s += n; n--; } return s; }
		void main(uint32 a) { bool big = sum(«a => a + 0») > 9; }` + public("big")},
	{"late difference", breached, `void main() { uint32 n; while (true) { n = «n + 1 => min(n + 1, 100)»; observe; } }` + public("n")},
	{"no longer ends", breached, `void main(uint32 a) { while («false => a == 123456») { observe; } }` + public("halted")},
	{"now ends", bySlices, `void main(bool s) { for (int i = 0; «s => i < 2»; i++) { observe; } }` + public("halted")},
	{"stuck short of a value", breached, `void main(bool s) { int x; observe; while («false => s») { observe; } x = 1; }` + public("x")},
	{"stuck, with a silent loop inside", breached, `void main(bool s, int<1..2> n) { int x; observe;
		while («false => s») { int k = n; while (k > 0) { k--; } if (k == 0) { observe; } } x = 1; }` + public("x")},
	{"never catches up", breached, `void main() { bool x; observe; while (true) { x = «true => false»; observe; } }` + public("x")},
	{"no longer stuck", breached, `void main(bool s) { int x; observe; while («s => false») { observe; } x = 1; while (true) { observe; } }` + public("x")},
}

func TestPatches(t *testing.T) {
	for _, c := range patches {
		t.Run(c.name, func(t *testing.T) {
			if got := outcome(t, c.text); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

// The samples find most breaches first, so this is what shows that a twin would not let them through.
func TestNoTwinOfABreachHolds(t *testing.T) {
	for _, c := range patches {
		if c.want != breached {
			continue
		}
		for _, with := range []plan{{}, {guarded: true, whole: true, inParts: true}} {
			p, changes := parsePatch(t, c.text)
			d, holds := newDriver(t), false
			_ = d.Meter.Do(func() { holds = byTwinAlone(d, p, changes, with) }) // giving up is right too
			if holds {
				t.Errorf("%s: the twin %+v holds", c.name, with)
			}
		}
	}
}

func TestTheFixesOfServicesAreKept(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.patch")
	if len(paths) == 0 {
		t.Fatal("there are no patches")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if got := outcome(t, string(text)); got != kept && got != bySlices {
			t.Errorf("%s: %s", path, got)
		}
	}
}

func TestABreachHasItsTermAndInputs(t *testing.T) {
	p, changes := parsePatch(t, `void main(int a) { if (*) { int b = In(); bool ok = «a == 7 && b == 9 => false»; } }`+public("a, ok"))
	d := newDriver(t)
	var breach *Breach
	if err := d.Meter.Do(func() { breach = Prove(d, p, changes) }); err != nil || breach == nil {
		t.Fatal(breach, err)
	}
	if breach.Term != p.Specs[0].Given[1] {
		t.Errorf("the term is `%s`", breach.Term)
	}
	rest, in := breach.Inputs, reference.New(p, runFuel)
	run := in.Run(reference.Environment{Input: func(reference.Read) ([]int64, reference.Answer) {
		values := rest[0]
		rest = rest[1:]
		return values, reference.Picked
	}})
	if value, _ := in.ShowOn(breach.Term, &run.Steps[0]); value != "true" {
		t.Errorf("on %v it is %s", breach.Inputs, value)
	}
}

func TestTerms(t *testing.T) {
	for spec, want := range map[string][]string{
		"forall A. G a[A] > 0":                                  nil,
		"forall A. G(a[A] > 0 && p[A] -> b[A] > 0)":             {"a > 0 && p"},
		"forall A. G((p -> (a > 0 -> b > 0))[A])":               {"p", "a > 0"},
		"forall A, B. G a[A] + 1 == a[B] + 1 -> G b[A] == b[B]": {"a + 1"},
		"forall A. p[A] && G F a[A] > 0 -> F halted[A]":         {"p", "a > 0"},
		"forall A. 1 < 2 -> p[A]":                               nil,
		"noninterference(public: a, a > b, a; observed: p)":     {"a", "a > b"},
		"gni(secret: b)":                                        {"b"},
	} {
		var got []string
		for _, term := range Terms(parse(t, "void main(int a, int b, bool p) {}\nspec "+spec+";")) {
			got = append(got, term.String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", spec, got, want)
		}
	}
}

func BenchmarkBySlices(b *testing.B) {
	const lines = 300
	text := "void main(int a) { int x; int y = «a => 0»;\n"
	for i := range lines {
		text += fmt.Sprintf("if (a > %d) { x = x + a * 2; }\n", i)
	}
	p, changes := parsePatch(b, text+"}"+public("x"))
	d, prover := newDriver(b), NewProver(p)
	for b.Loop() {
		prover.Prove(d, changes)
	}
}
