package report

import (
	"strings"
	"testing"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/splice"
	"darn/lower"
)

// told returns the report on a sketch with some fillings, so that no test here depends on what a search would find.
func told(t *testing.T, text string, interrupted bool, fillings ...string) string {
	t.Helper()
	parse := func(text string) *frontend.Program {
		p, err := frontend.Parse(frontend.NewSource("s", text))
		if err != nil {
			t.Fatal(err)
		}
		return p
	}
	p := parse(text)
	solution := &backend.Solution{}
	for i, h := range parse(splice.Replace(p, func(h *frontend.Hole) string { return "?(" + fillings[h.Index] + ")" })).Holes {
		f := backend.Filling{Expr: h.Intended, Changed: 1, Situations: 1, Sampled: true}
		for _, choice := range p.Holes[i].Choices {
			if choice.Same(h.Intended) {
				f.Expr = choice
			}
		}
		solution.Fillings = append(solution.Fillings, f)
	}
	var r Report
	m := &lower.Meter{Context: t.Context(), MaxStates: 100_000, MaxUnroll: 128}
	err := m.Do(func() {
		d := engine.Driver{Meter: m}
		o := &engine.Outcome{Search: engine.Search{Best: solution, Interrupted: interrupted}, Code: lower.Compile(m, p, lower.Least)}
		if o.Filled = d.Check(parse(backend.Splice(p, solution.Fillings))); o.Filled.Failure != nil {
			t.Fatal("the fillings are not valid")
		}
		review := d.Review(o)
		r.Holes(p, solution, review)
		r.Filled(o)
		r.Losses(o, review.Losses)
	})
	if err != nil {
		t.Fatal(err)
	}
	return r.Text(false)
}

func TestExamples(t *testing.T) {
	for _, c := range []struct{ name, sketch, fillings, want string }{
		{"a fault", "int main(int a, int b) { if (?(true)) { return a / b; } return 7; }", "b != 0",
			"  with b = 0: before, it faults on line 1 (division by zero); now it returns 7\n"},
		{"one threshold", "bool main(int unused, int x) { return ?(3 * x > 37035); }", "3 * x >= 37035",
			"  with x = 12345: before, it returns false; now it returns true\n"},
		{"an overflow", "bool main(uint32 a) { return ?(uint32(a + 1) > 0); }", "true",
			"  with a = 4294967295: before, it returns false; now it returns true\n"},
		{"a long array", "bool main(uint8 a[64]) { return ?(a[40] == 77 && a[41] == 77); }", "false",
			"  with a[40..41] = 77 and the rest zero: before, it returns true; now it returns false\n"},
		{"a short array", "bool main(bool a[3]) { return ?(a[0] && a[1] && a[2]); }", "false",
			"  with a[0..2] = true: before, it returns true; now it returns false\n"},
		{"steps", "void main(bool b) { observe; if (?(b)) { observe; } }", "true",
			"  with b = false: before, it takes 1 step; now it takes 2 steps\n"},
		{"nothing visible", "void main(bool b) { bool c = ?(b); }", "true",
			"  with b = false: before, the hole is false; now it is true\n"},
		{"a late step", "void main() { int<0..99> n = 0; while (true) { bool up = Up(); if (up && n < 99) { n++; } Print(?(n > 70)); } }", "n >= 70",
			"  with up = true (70 times), at step 70: before, it prints \"false\"; now it prints \"true\"\n"},
		{"endless and wide", "void main() { while (true) { int x = Get(); Print(?(x * 3 == 370371)); } }", "false",
			"  with x = 123457: before, it prints \"true\"; now it prints \"false\"\n"},
		{"a read that one side skips", "void main() { if (?(true)) { bool a = A(); } bool b = B(); Print(b && ?(true)); }", "false;false",
			"  with b = true: before, it prints \"true\"; now it prints \"false\"\n"},
		{"another hole hides it", "void main() { if (?(true)) { observe; } Print(?(1)); }", "false;2",
			"  without this filling, it takes 2 steps; now it takes 1 step\n"},
		{"a hole without intention", "int main(bool b) { int k = ??; return ?(b ? k : 0); }", "9;0",
			"  with b = true: before, it returns 9; now it returns 0\n"},
		{"instances", "bool f(bool a[]) { return ?(a[len(a) - 1]); } bool main(bool x[1], bool y[2]) { return f(x) && f(y); }", "a[0]",
			"  with x = [true], y = ["},
		{"a long output", `void main(bool b) { Print("` + strings.Repeat("word ", 30) + `", ?(b)); }`, "true",
			`now it prints ...ord word word word  true"`},
	} {
		if got := told(t, c.sketch, false, strings.Split(c.fillings, ";")...); !strings.Contains(got, c.want) {
			t.Errorf("%s: no %q in\n%s", c.name, c.want, got)
		}
	}
}

func TestLosses(t *testing.T) {
	for _, c := range []struct{ name, sketch, filling, want string }{
		{"one cause", "int main(int x) { if (?(x > 5)) { return 0; }\nif (x == 1) { return 1; } return 2; }", "true",
			"s:1:23: warning: this hole is now always `true`, so no run reaches `if (x == 1) { return 1; }` on line 2; if"},
		{"far from the hole", "int main(int x) { int y = ?(x);\nif (y > 100) {\nreturn 1; } return 0; }", "min(x, 100)",
			"warning: with `min(x, 100)`, no run reaches `return 1` on line 3; if"},
		{"rarely reached before", "int main(int x) { if (?(x * 3 == 370371)) { return 1; } return 0; }", "false",
			"warning: this hole is now always `false`, so no run reaches `return 1`"},
		{"rarely reached now", "int main(int x) { if (?(x > 5)) { return 1; } return 0; }", "x * 3 == 370371", ""},
		{"never reached before", "int main(uint8 x) { if (x > 300) { return 1; } return ?(x); }", "x + 1", ""},
		{"reached only far down a loop", "int main(int<0..99> n) { int i = 0; while (i < n) { i++; } if (?(i > 5)) { return 1; } return 0; }", "i * i == 9409", ""},
		{"meant to be unreachable", "void main(int x) { int y = ?(x); if (y > 9) { assert(false); } }", "min(x, 9)", ""},
		{"constant on the runs", "int main(int<0..9> x) { return ?(x); }", "x / 10", "warning: `x / 10` is `0` on every run; if"},
		{"meant to be constant", "int main(int x) { return ?(5); }", "6", ""},
		{"intended is constant too", "int main(int<0..9> x) { return ?(x / 10); }", "1", ""},
		{"no view", "int main(int x) { return ??(x); }", "1", ""},
		{"an open hole", "int main(int x) { return ?; }", "1", "note: a constant meets the specs"},
		{"an open guard", "int main(int x) { if (?) { return 1; } return 0; }", "false",
			"note: this hole is now always `false`, so no run reaches `return 1` on line 1; to say"},
		{"a choice", "void main(bool b) { while (true) { observe; if (?{b, false}) { break; } } }", "false",
			"note: with `false`, no run reaches `break` on line 1, so that code can be deleted"},
		{"endless", "void main() { int<0..9> n = 0; while (true) { n = ?(min(n + 1, 9)); if (n == 9) { Print(1); } observe; } }", "min(n + 1, 8)",
			"warning: with `min(n + 1, 8)`, no run reaches `Print(1)`"},
		{"reached after many steps", "void main() { uint8 n = 0; while (true) { n = ?(n + 100); if (n > 150) { Print(1); } observe; } }", "n + 1", ""},
	} {
		got := told(t, c.sketch, false, c.filling)
		remarks := strings.Count(got, "warning:") + strings.Count(got, "note:")
		if !strings.Contains(got, c.want) || remarks != min(len(c.want), 1) {
			t.Errorf("%s: want just %q in\n%s", c.name, c.want, got)
		}
	}
}

func TestAnInterruptedFillingIsMarked(t *testing.T) {
	for _, interrupted := range []bool{false, true} {
		if got := told(t, "int main(int x) { return ?(x); }", interrupted, "x + 1"); strings.Contains(got, "a longer --timeout") != interrupted {
			t.Error(got)
		}
	}
}
