package frontend

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// refused requires that reading text fails at its ‸ with a message that holds want.
func refused(t *testing.T, text, want string, read func(*Source) error) {
	t.Helper()
	var e *Error
	if !errors.As(read(NewSource("file", strings.Replace(text, "‸", "", 1))), &e) {
		t.Errorf("%.200s\n\twas accepted", text)
	} else if at := strings.Index(text, "‸"); at >= 0 && e.At.Start != at || !strings.Contains(e.Message, want) {
		t.Errorf("%.200s\n\tgot %v\n\twant %s at column %d", text, e, want, at+1)
	}
}

func readSketch(src *Source) error { _, err := Parse(src); return err }

// A file in testdata/errors holds sketches, separated by lines of `---`. A line that should get errors ends in a
// comment with ` ### text` for each, where text is a part of the message, or its end if a $ follows. No other line
// may get one.
func TestSketchErrors(t *testing.T) {
	for name, sketches := range sketchesIn(t, "testdata/errors/*.sketch") {
		t.Run(filepath.Base(name), func(t *testing.T) {
			for _, text := range sketches {
				compareErrors(t, NewSource(name, text))
			}
		})
	}
}

// sketchesIn returns the sketches in some files. Each starts with empty lines, so that its own keep their numbers.
func sketchesIn(t testing.TB, pattern string) map[string][]string {
	names, _ := filepath.Glob(pattern)
	if len(names) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	sketches := map[string][]string{}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		linesBefore := 0
		for chunk := range strings.SplitSeq(string(data), "\n---\n") {
			sketches[name] = append(sketches[name], strings.Repeat("\n", linesBefore)+chunk)
			linesBefore += strings.Count(chunk, "\n") + 2
		}
	}
	return sketches
}

func compareErrors(t *testing.T, src *Source) {
	t.Helper()
	got := map[int][]string{}
	for _, e := range errorsOf(src) {
		got[e.At.Line()] = append(got[e.At.Line()], e.Message+"$")
	}
	for i, line := range strings.Split(src.Text, "\n") {
		if want := strings.Split(line, " ### ")[1:]; !slices.EqualFunc(got[i+1], want, strings.Contains) {
			t.Errorf("%s:%d: got %q, want %q", src.Name, i+1, got[i+1], want)
		}
	}
}

func errorsOf(src *Source, specs ...*Source) []*Error {
	var first *Error
	if _, err := Parse(src, specs...); errors.As(err, &first) {
		return first.All()
	}
	return nil
}

func TestErrorsPointAtTheirCause(t *testing.T) {
	for _, c := range [][2]string{
		{`void main() { Print(‸“a”); }`, "curly quote"},
		{`void main(bool a) { Print(a‸∧a); }`, "write `&&`"},
		{`void main(int a) { if (a ‸= 1) {} }`, "=="},
		{`void main() ‸{ Print(1);`, "never closed"},
		{`void main() { int a = 1 ‸int b = 2; }`, ";"},
		{`void main() { int a = ‸0.5; }`, "fraction"},
		{`void main(‸unsigned  /* wide */ long a) {}`, "`unsigned long`"},
		{`void main(bool a) { int b = ‸a; }`, "bool"},
		{`void main(bool a) {} spec forall A. a[‸B];`, "B"},
		{`‸`, "no function"},
	} {
		refused(t, c[0], c[1], readSketch)
	}
}

// numbered joins n copies of a format, in which %[1]d is the number of the copy and %[2]d the next.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"%.0[3]s", i, i+1, "")
	}
	return text.String()
}

func TestLimitsGiveOneError(t *testing.T) {
	const main = "void main() {}"
	for _, c := range [][2]string{
		{`void main() { Print(` + strings.Repeat("(", 300) + "1" + strings.Repeat(")", 300) + `); }`, "200"},
		{`void main(bool a) { ` + strings.Repeat("if (a) ", 5000) + `; }`, "too deeply"},
		{`void main(bool a) { Print(` + strings.Repeat("!", 30000) + `a); }`, "20000"},
		{`void main() { Print(x` + strings.Repeat(" + 1", 19000) + `); }`, "`x` is not declared"},
		{`void main() { Print(max(1` + strings.Repeat(", 1", 300) + `)); }`, "at most 200"},
		{"struct S0 { int x; }" + numbered("struct S%[2]d { S%[1]d a; }\n", 2000) + main, "records nest more than 32"},
		{numbered("struct S%[1]d { S%[2]d a; }\n", 2000) + "struct S2000 { int x; }" + main, "records nest more than 32"},
		{"struct S0 { int x; }" + numbered("struct S%[2]d { S%[1]d a, b; }\n", 100) + main, "at most 65536"},
		{"struct S { int a[4096][16]; } S s[4096][4096][4096][4096];" + main, "at most 65536"},
		{"void main() {" + numbered("int v%[1]d;", 5010) + "Print(v5009); }", "more than 5000 variables"},
		{numbered("void f%[1]d() { f%[2]d(); }\n", 300) + "void f300() {} void main() { f0(); }", "calls nest"},
		{"void f(int a[]) {" + strings.Repeat(" ", 1<<16) + "} void main() {" + numbered("int a%[1]d[%[2]d]; f(a%[1]d);", 100) + "}", "too long"},
	} {
		if got := errorsOf(NewSource("file", c[0])); len(got) != 1 || !strings.Contains(got[0].Message, c[1]) {
			t.Errorf("%.100s\n\tgot %.300v\n\twant just %s", c[0], got, c[1])
		}
	}
}

func TestAtMostTwentyErrors(t *testing.T) {
	for _, line := range []string{"Print(x%[1]d);\n", "Print(%[1]d +);\n", "Print(%[1]d $);\n", "#if %[1]d\n"} {
		for _, count := range []int{1, 20, 21, 500} {
			_, err := Parse(NewSource("file", "void main() {\n"+numbered(line, count)+"}"))
			var first *Error
			if !errors.As(err, &first) || len(first.All()) != min(count, 20) || first.Truncated() != (count > 20) {
				t.Fatalf("%d times %q: got %v", count, line, first.All())
			}
			for i, e := range first.All() {
				if e.At.Line() != i+2 {
					t.Errorf("%d times %q: error %d is %v", count, line, i, e)
				}
			}
		}
	}
}

func TestErrorsOfSpecsFollowThoseOfTheSketch(t *testing.T) {
	var got []string
	for _, e := range errorsOf(NewSource("file", "void main() { x = 1; }"), NewSource("one", "y[A]"), NewSource("two", "forall A G")) {
		got = append(got, e.At.String())
	}
	if want := []string{"file:1:15", "one:1:3", "two:1:10"}; !slices.Equal(got, want) {
		t.Errorf("got errors at %v, want %v", got, want)
	}
}

func TestMendsInASpecThatStandsAlone(t *testing.T) {
	const sketch = `enum M { On } void main(M m, bool b) {}`
	for text, want := range map[string]string{
		`forall A. G b@A`:           "write `b[A]`",
		`forall A. G (!b)_A`:        "write `(!b)[A]`",
		`forrall A. G b[A]`:         "did you mean `forall`",
		`forall A. G m[A] == M::On`: "written with a dot",
		`gni(observe: b)`:           "did you mean `observed`",
	} {
		if got := errorsOf(NewSource("file", sketch), NewSource("spec", text)); len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want just %s", text, got, want)
		}
	}
}

func TestModelErrors(t *testing.T) {
	const head = `AP: "a" Init: 0 --BODY-- `
	const typed = `Variables: ("n" Int) ("b" Bool) Init: 0 --BODY-- `
	for _, c := range [][2]string{
		{head + `State: 0 {} ‸1 --END--`, "no state 1"},
		{head + `State: ‸0 {} --END--`, "no successor"},
		{head + `State: 0 {} 0 State: ‸0 {} 0 --END--`, "already declared"},
		{head + `State: 0 {‸1} 0 --END--`, "no proposition 1"},
		{head + `State: 0 {} 0‸`, "--END--"},
		{`AP: ‸"a\" Init: 0`, "no closing"},
		{`Variables: ("n" ‸Real)`, "`Bool` or `Int`"},
		{`Variables: (‸n Int)`, `"name"`},
		{`Variables: ("n" Int) (‸"n" Bool)`, "already"},
		{typed + `State: ‸0 {("n" 1)} 0 --END--`, "`b` no value"},
		{typed + `State: 0 {("n" 1) (‸"n" 1)} 0 --END--`, "twice"},
		{typed + `State: 0 {(‸"m" 1)} 0 --END--`, "does not list"},
		{typed + `State: 0 {("b" ‸1)} 0 --END--`, "`true` or `false`"},
		{typed + `State: 0 {("n" ‸2147483648)} 0 --END--`, "whole number"},
		{typed + `State: 0 {‸0} 0 --END--`, `("name" value)`},
		{`MODULE main VAR x : {1, ‸2147483648};`, "32 bits"},
		{`MODULE main VAR x : 0..‸65536 * 65536 / 65536;`, "32 bits"},
		{`MODULE main VAR x : {1, ‸TRUE};`, "cannot mix"},
		{`MODULE main VAR s : {true, false}; b : boolean; ASSIGN b := ‸true;`, "Boolean"},
		{`MODULE main VAR b : boolean; ASSIGN b := ‸"TRUE";`, "not declared"},
		{`MODULE main VAR s : {on, off}; DEFINE b := toBool(‸s);`, "integer"},
		{`MODULE main VAR y : 0..2; INIT ‸!(y = {1, 2})`, "write `in`"},
		{`MODULE main VAR y : 0..2; ASSIGN next(y) := case ‸y = {1, 2} : 0; TRUE : 1; esac;`, "write `in`"},
		{`MODULE main VAR x : boolean; ASSIGN init(x) := ‸y;`, "y"},
		{`MODULE main VAR x : boolean; ‸x : 0..1;`, "already"},
		{`MODULE main VAR x : boolean; DEFINE a := b; b := a;`, "itself"},
	} {
		refused(t, c[0], c[1], func(src *Source) error { _, err := ParseModel(src); return err })
	}
}

func TestFormulaErrors(t *testing.T) {
	m := sampleModel(t)
	for _, c := range [][2]string{
		{`forall A. G ‸nothing[A]`, "nothing"},
		{`forall A. G a[‸B]`, "B"},
		{`forall A. forall ‸A. a[A]`, "twice"},
		{`forall A. ‸n[A]`, "Boolean"},
		{`forall A. ‸G n[A] == {1, 2}`, "write `in`"},
		{`forall A. n[A] < ‸2147483648`, "32 bits"},
		{`forall A. a[A] ‸M b[A]`, "not an operator in darn's"},
		{`forall A. ‸Gb[A]`, "not declared"},
		{`Forall A . ‸XG[A]`, "not declared"},
		{`Forall A . ‸A t . E u . a[A][t]`, "asynchronous HyperLTL"},
		{`forall A. G ‸(a[A]`, "never closed"},
	} {
		refused(t, c[0], c[1], func(src *Source) error { _, _, err := ParseFormula(src, []*Model{m}); return err })
	}
	refused(t, `‸forall A. a[A]`, "2 models", func(src *Source) error { _, _, err := ParseFormula(src, []*Model{m, m}); return err })
}
