package steps

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
)

func cut(t *testing.T, sketch string) (*Plan, error) {
	t.Helper()
	p, err := frontend.ParseIntended(frontend.NewSource("demo.sketch", sketch))
	if err != nil {
		t.Fatal(err)
	}
	return Cut(p)
}

// summary puts a plan into words: its pauses, the most that a step reads and prints, and what is kept.
func summary(plan *Plan) string {
	if plan == nil {
		return "not endless"
	}
	pauses := 0
	for _, part := range plan.Parts {
		if part.Resumes {
			pauses++
		}
	}
	var reads, kept []string
	for input, n := range plan.Step.Reads {
		reads = append(reads, fmt.Sprint(input.Name, n))
	}
	slices.Sort(reads)
	for _, v := range plan.Kept {
		kept = append(kept, v.Name)
	}
	return fmt.Sprintf("pauses %d, reads %v, lines %d, ends %v, keeps %v", pauses, reads, plan.Step.Lines, plan.Step.Ends, kept)
}

func TestPlans(t *testing.T) {
	const once = "pauses 1, reads [A1], lines 1, ends false, keeps []"
	for body, want := range map[string]string{
		"for (int i = 0; i < n; i++) { bool a = A(); Print(a); }":                 "not endless",
		"while (n != 0) { Print(n % 10); n /= 10; }":                              "not endless",
		"while (true) { bool a = A(); Print(a); }":                                once,
		"while (true) { bool a = A(); if (a) { Print(1); continue; } Print(2); }": once,
		"for (uint8 i = 0; i <= 255; i++) { bool a = A(); Print(a); }":            "pauses 1, reads [A1], lines 1, ends true, keeps [i]",
		"while (true) { bool a = A(); if (a) break; Print(a); } Print(n);":        "pauses 1, reads [A1], lines 1, ends true, keeps [n]",
		"while (n > 0) { observe; }":                                              "pauses 1, reads [], lines 0, ends true, keeps [n]",

		"while (n > 0 && !quit) { observe; other++; }": "pauses 1, reads [], lines 0, ends true, keeps [n]",
		"while (!quit) { observe; stop(); }":           "not endless",

		// Loops inside a round.
		"while (true) { for (int i = 0; i < 4; i++) { bool a = A(); } observe; }":                 "pauses 1, reads [A4], lines 0, ends false, keeps []",
		"while (true) { int i = 9; while (i > 2) { Print(i); i -= 3; } }":                         "pauses 1, reads [], lines 3, ends false, keeps []",
		"while (true) { int i; do { Print(i); i = i + 1; } while (i <= 2); }":                     "pauses 1, reads [], lines 3, ends false, keeps []",
		"while (true) { uint8 k = K(); for (int i = 0; i < k; i++) { Print(i); } }":               "pauses 1, reads [K1], lines 255, ends false, keeps []",
		"while (true) { bool a = A(); for (int i = 0; i < 257; i++) { Print(i); } }":              "pauses 2, reads [A1], lines 1, ends false, keeps [i]",
		"while (true) { int i; while (i < 2) { bool a = A(); Print(a); if (a) continue; i++; } }": "pauses 2, reads [A1], lines 1, ends false, keeps [i]",
		"while (true) { bool a = A(); int k = n; while (k != 0) { observe; k /= 2; } Print(a); }": "pauses 1, reads [A1], lines 1, ends false, keeps [n]",
		"while (true) { Print(); while (true) { bool a = A(); observe; if (a) break; } }":         once,
	} {
		plan, err := cut(t, "bool quit; int other; void stop() { quit = true; }\nvoid main(int n) { "+body+" }")
		if got := summary(plan); err != nil || got != want {
			t.Errorf("%s\ngives %s (%v)\nwant  %s", body, got, err, want)
		}
	}
}

func TestPrintsOfLikeTypesShareAKind(t *testing.T) {
	plan, err := cut(t, `void main(uint8 small, uint64 word) {
		while (true) { Print(-1, "a"); Print(small, "b"); Print(0); Print(word); Print(-1); }
	}`)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, kind := range plan.Kinds {
		got = append(got, fmt.Sprint(kind.Values))
	}
	want := []string{"[{small int<-1..255>} {text string}]", "[{word uint64}]", "[{value int<-1..-1>}]"}
	if !slices.Equal(got, want) {
		t.Errorf("the kinds are %q, want %q", got, want)
	}
}

func TestRefusals(t *testing.T) {
	const serve = "int serve(ref int n) { while (true) { bool a = A(); Print(a); if (a) { return 1; } } }\nint g[2];\n"
	chain := "void f0() { serve(g[0]); }\n"
	for i := range 10 {
		chain += fmt.Sprintf("void f%d() { f%d(); f%[2]d(); }\n", i+1, i)
	}
	for sketch, want := range map[string]string{
		"void main() { g[0] += serve(g[1]); }":    "on line 3, it would have to pause inside serve",
		"void main() { if (serve(g[1]) > 0) {} }": "on line 3, it would have to pause inside serve",
		"void main(int<0..1> i) { serve(g[i]); }": "on line 3, serve may pause while it has a ref",
		chain + "void main() { f10(); }":          "too many chains of calls",
	} {
		if plan, err := cut(t, serve+sketch); plan != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %s (%v), want %s", sketch, summary(plan), err, want)
		}
	}
}
