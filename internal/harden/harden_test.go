package harden_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

var update = flag.Bool("update", false, "write the expected texts in testdata anew")

func mustFix(t *testing.T, text string) *darn.Result {
	t.Helper()
	r := fixText(text)
	if r.Status != darn.Filled {
		t.Fatalf("%s\n%s", text, r.Report(false))
	}
	return r
}

func TestTheCasesOfThePolicy(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/constant_time/expected.tsv") {
		t.Run(row[0], func(t *testing.T) {
			text := string(fixture.Read(t, "testdata/constant_time/"+row[0]+".sketch").Data)
			if darn.Status(row[1]) == darn.Holds {
				if r := mustFix(t, text); r.Source != text || len(r.Edits) != 0 {
					t.Errorf("it holds, but becomes\n%s", r.Source)
				}
			} else if r := fixText(text); r.Status != darn.Status(row[2]) {
				t.Error(r.Report(false))
			} else if r.Status == darn.Filled {
				confirm(t, text, r.Source)
				confirmEdits(t, text, r)
			}
		})
	}
}

// The programs in testdata are model-written. Each has its rewriting beside it.
func TestRealisticPrograms(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.sketch")
	if len(paths) == 0 {
		t.Fatal("there are no programs")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, golden := string(fixture.Read(t, "internal/harden/"+path).Data), strings.TrimSuffix(path, "sketch")+"fixed"
			r := mustFix(t, text)
			confirm(t, text, r.Source)
			confirmEdits(t, text, r)
			if *update {
				if err := os.WriteFile(golden, []byte(r.Source), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want := string(fixture.Read(t, "internal/harden/"+golden).Data); r.Source != want {
				t.Errorf("the text is now\n%s", r.Source)
			}
		})
	}
}

const policy = "\nspec constant_time(public: n);"

func TestShapes(t *testing.T) {
	for name, c := range map[string][2]string{
		"both arms assign":          {"int x; if (s > 3) x = 1; else x = n; return x;", "int x; x = s > 3 ? 1 : n; return x;"},
		"both arms return":          {"if (s > 3) { return 1; } return n;", "return s > 3 ? 1 : n;"},
		"a public branch":           {"if (n > 1) { if (s > 3) n = 2; } return n;", "if (n > 1) { n = s > 3 ? 2 : n; } return n;"},
		"a changed condition":       {"if (s > 3) { s = 0; n++; } return s + n;", "bool greater = s > 3;\n  s = greater ? 0 : s;\n  n = greater ? n + 1 : n;"},
		"two of a name":             {"if (s > 3) { int t = 1; n = t; } else { int t = 2; s = t; } return s + n;", "int t = 1;\n  n = greater ? t : n;\n  int t2 = 2;"},
		"a name that is taken":      {"int done = 0; for (int i = 0; i < 4; i++) { if (s == i) return 1; } return done;", "return done2 ? 1 : done;"},
		"a public bound":            {"for (int i = 0; i < n; i++) { if (s == i) return 1; } return 0;", "for (int i = 0; i < n; i++) { done = done || s == i; }"},
		"two Prints":                {`if (s > 3) Print("x", 1); else Print("x", n); return 0;`, `Print("x", s > 3 ? 1 : n);`},
		"a guarded dividend":        {"return s < 20 ? s / 3 : 0;", "(s * 11) >> 5"},
		"a public index":            {"uint8 a[3] = {1, 2, 3}; if (s < 3 && n == s) return a[n]; return 0;", "a[min(n, 2)]"},
		"a public divisor":          {"if (s > 0 && s == n) return 12 / n; return 0;", "12 / max(n, 1)"},
		"an update under a guard":   {"uint8 a[4]; if (s > 3) { a[s & 3] = a[s & 3] + 2; } return a[1];", "a[i] = greater && i == at ? a[i] + 2 : a[i];"},
		"a selection under a guard": {"if (s > 3) { n = s < 9 ? 1 : n; } return n;", "n = s > 3 && s < 9 ? 1 : n;"},
		"a dead public variable":    {"int k = 0, x = 0; for (int i = 0; i < 4; i++) { if (s == i) break; k += 2; x += k; } return x;", "k += 2;"},
		"a live public variable":    {"int k = 0; for (int i = 0; i < 4; i++) { if (s == i) break; k += 2; } return k;", "k = going ? k + 2 : k;"},
		"a free choice":             {"if (*) n++; return n;", "bool taken = *;"},
	} {
		t.Run(name, func(t *testing.T) {
			text := "int main(uint8 s, int<0..3> m) {\n  uint8 n = m;\n  " + c[0] + "\n}\nspec constant_time(public: m);"
			r := mustFix(t, text)
			confirm(t, text, r.Source)
			if !strings.Contains(r.Source, c[1]) {
				t.Errorf("there is no %s in\n%s", c[1], r.Source)
			}
		})
	}
}

func TestALeakThatAnEditMadeIsNotBlamedOnTheProgram(t *testing.T) {
	report := mustFix(t, string(fixture.Read(t, "internal/harden/testdata/base64.sketch").Data)).Report(false)
	for _, reason := range []string{"the branch on `v < 0` depended on", "after the other edits, the index of `d.bytes[d.n]` would depend on"} {
		if !strings.Contains(report, reason) {
			t.Errorf("there is no %s in\n%s", reason, report)
		}
	}
}

func TestLineEndsAndIndentationAreKept(t *testing.T) {
	text := "uint8 f(uint8 t[4], uint8 s, uint8 n)\r\n{\r\n\tif (s > n) {\r\n\t\t// größer\r\n\t\ts--;\r\n\t\tn = t[s & 3];\r\n\t}\r\n\treturn n + s;\r\n}\r" + policy
	r := mustFix(t, text)
	confirmEdits(t, text, r)
	if rest := strings.ReplaceAll(r.Source, "\r\n", "|"); strings.ContainsAny(rest, "\r\n") || strings.Contains(rest, "| ") || !strings.Contains(rest, "|\t// größer|\ts =") {
		t.Errorf("%q", r.Source)
	}
}

func TestALocalThatASpecReadsKeepsItsValues(t *testing.T) {
	r := mustFix(t, "void main(bool s, bool n) { if (s) { int level = 3; } Print(n); }\nspec forall A. G(level[A] == 3 <-> s[A]);"+policy)
	if !strings.Contains(r.Source, "level = s ? 3 : level;") {
		t.Error(r.Source)
	}
}

func TestADeclassifiedBranchStays(t *testing.T) {
	const kept = `if (!same) { Print("forged"); return; }`
	r := mustFix(t, "void main(uint8 tag[4], uint8 given[4]) {\n  bool same = true;\n  for (int i = 0; i < 4; i++) { if (tag[i] != given[i]) { same = false; break; } }\n  "+
		kept+"\n  Print(1);\n  Print(2);\n}\nspec constant_time(public: tag == given);")
	if !strings.Contains(r.Source, kept) {
		t.Error(r.Source)
	}
}

func TestPrintsThatNeedTheBranch(t *testing.T) {
	for _, body := range []string{
		"for (int i = 0; i < s; i++)\nPrint(i);",
		"if (s > n) {\nPrint(1); } observe;",
		"while (true) { uint8 guess = Guess(); if (guess == s)\nPrint(1); observe; }",
	} {
		r := fixText("void main(uint8 s, uint8 n) { " + body + " }" + policy)
		if r.Status != darn.Unrepairable || len(r.Traces) != 2 || len(r.LeakingLines) != 1 || r.LeakingLines[0] != 2 {
			t.Errorf("%s\n%s", body, r.Report(false))
		}
	}
}

func TestWhatCannotBeRewrittenIsUnknown(t *testing.T) {
	for body, reason := range map[string]string{
		`if (s > 5) Print("code", s); else Print(s > 1);`:                    "no Print of the same shape",
		"if (s > 5) { n = Read(); } Print(n);":                               "whether this input is read",
		"uint32 x = 0; for (uint32 i = 0; i < s; i++) { x ^= i; } Print(x);": "no bound",
	} {
		r := fixText("void main(uint32 s, uint8 n) {\n" + body + "\n}" + policy)
		if r.Status != darn.Unknown || !strings.Contains(r.Reason, "line 2: ") || !strings.Contains(r.Reason, reason) {
			t.Errorf("%s\n%s", body, r.Report(false))
		}
	}
}

func TestAnObserveThatThePublicListCanTellIsNamed(t *testing.T) {
	r := fixText("void main(bool s) {\nint x = Read();\nif (s) { observe; }\n}\nspec constant_time(public: x);")
	if r.Status != darn.Unknown || !strings.Contains(r.Reason, "line 3: this leaks, and a secret decides whether an `observe` is reached") {
		t.Error(r.Report(false))
	}
}

func TestFaultsAndOtherSpecsAreMendedFirst(t *testing.T) {
	for text, wanted := range map[string][]string{
		"uint8 f(uint8 s, uint8 n) {\n  uint8 t[4] = {1, 2, 3, 4}, r = 0;\n  for (int i = 0; i <= 4; i++) { r += t[i]; }\n  if (s > n) { r++; }\n  return r;\n}": {
			"i < 4", "r = s > n ? r + 1 : r;",
		},
		"void main(uint8 s, uint8 n) {\n  uint8 r = 0;\n  if (s > n) { r = 1; }\n  Print(n + r);\n}\nspec noninterference(public: n);": {"Print(n);"},
	} {
		r := mustFix(t, text+policy)
		confirmEdits(t, text+policy, r)
		for _, part := range wanted {
			if !strings.Contains(r.Source, part) {
				t.Errorf("there is no %s in\n%s", part, r.Source)
			}
		}
		if checked := darn.Check(t.Context(), fixture.Sketch(r.Source), darn.Options{}); checked.Status != darn.Holds {
			t.Error(checked.Report(false))
		}
	}
}

func TestHoles(t *testing.T) {
	if r := mustFix(t, "uint8 f(uint8 s, uint8 n) { uint8 r = ??; assert(r == 7); return s + r; }"+policy); len(r.Edits) != 0 || len(r.Holes) != 1 {
		t.Errorf("a filling is enough, but:\n%s", r.Report(false))
	}
	r := mustFix(t, "uint8 f(uint8 s, uint8 n) {\n  uint8 r = ??;\n  if (s > n) { r++; }\n  assert(r == 7 || r == 8);\n  return r;\n}"+policy)
	if len(r.Edits) != 1 || r.Edits[0].Line != 3 || len(r.Holes) != 1 || r.Holes[0].Filling != "7" || !strings.HasSuffix(r.Source, policy) {
		t.Errorf("%s\n%s", r.Source, r.Report(false))
	}
}

func TestThePolicyMayBeAdded(t *testing.T) {
	const text = "uint8 f(uint8 s, uint8 n) { uint8 t[2]; if (s > n) return t[2]; return 3; }"
	r := darn.Fix(t.Context(), fixture.Sketch(text), darn.Options{Specs: []string{"constant_time(public: n)"}})
	if checked := darn.Check(t.Context(), fixture.Sketch(r.Source+policy), darn.Options{}); r.Status != darn.Filled || checked.Status != darn.Holds {
		t.Errorf("%s\n%s", r.Source, r.Report(false))
	}
}
