package warn_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"darn/frontend"
	"darn/internal/warn"
)

func read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func parse(t testing.TB, name, text string, specs ...*frontend.Source) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource(name, text), specs...)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// A file in testdata holds sketches separated by lines of `---`. A line that should get warnings ends
// with `// ### text` for each, where text is a part of the message. No other line may get one.
func TestKinds(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt")
	if len(paths) == 0 {
		t.Fatal("no test data")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			linesBefore := 0
			for chunk := range strings.SplitSeq(read(t, path), "\n---\n") {
				text := strings.Repeat("\n", linesBefore) + chunk
				linesBefore += strings.Count(chunk, "\n") + 2
				compare(t, path, text, warn.Sketch(parse(t, path, text)))
			}
		})
	}
}

func compare(t *testing.T, path, text string, warnings []*frontend.Error) {
	t.Helper()
	got := map[int][]string{}
	for _, w := range warnings {
		got[w.At.Line()] = append(got[w.At.Line()], w.Message)
	}
	for i, line := range strings.Split(text, "\n") {
		want := strings.Split(line, " ### ")[1:]
		if !slices.EqualFunc(got[i+1], want, strings.Contains) {
			t.Errorf("%s:%d: got %q, want %q", path, i+1, got[i+1], want)
		}
	}
}

func TestExamplesGetNoWarning(t *testing.T) {
	examples := map[string]string{}
	err := filepath.WalkDir("../../sketches", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".sketch" {
			examples[path] = read(t, path)
		}
		return err
	})
	if err != nil || len(examples) == 0 {
		t.Fatal("no examples: ", err)
	}
	pages, _ := filepath.Glob("../../docs/*.md")
	block := regexp.MustCompile("(?s)```c\n(.*?)```")
	for _, page := range append(pages, "../../README.md") {
		for i, match := range block.FindAllStringSubmatch(read(t, page), -1) {
			examples[fmt.Sprintf("%s, block %d", page, i+1)] = match[1]
		}
	}
	for name, text := range examples {
		p, err := frontend.Parse(frontend.NewSource(name, text))
		if err != nil && strings.HasSuffix(name, ".sketch") {
			t.Error(err)
		}
		if err != nil {
			continue // a page may show a fragment
		}
		for _, w := range warn.Sketch(p) {
			t.Error(w)
		}
	}
}

func places(warnings []*frontend.Error) (list []string) {
	for _, w := range warnings {
		list = append(list, w.At.String())
	}
	return list
}

func TestOrderWithFurtherSpecs(t *testing.T) {
	p := parse(t, "main", "int main() {\nuint8 a = 300; Print(010);\nreturn 0400 * 0x1000000; }",
		frontend.NewSource("first", "forall A. result[A] == 011"), frontend.NewSource("second", "forall A. G a[A] < 012"))
	want := []string{"main:2:11", "main:2:22", "main:3:8", "first:1:11", "first:1:24", "second:1:20"}
	if got := places(warn.Sketch(p)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestHolesReadAsIntended(t *testing.T) {
	p, err := frontend.ParseIntended(frontend.NewSource("main",
		"void main(uint32 a, uint32 b) {\nuint8 c = ?[a](256);\nPrint(?[a](a + b < a)); }"))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := places(warn.Sketch(p)), []string{"main:2:16", "main:3:12"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// lines writes format n times, with # counting from 1 and @ from 0.
func lines(n int, format string) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		b.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i-1)).Replace(format))
	}
	return b.String()
}

// Anything quadratic in these, let alone exponential, takes many seconds.
func TestLargeSketches(t *testing.T) {
	const chain, limit = 19_000, 2 * time.Second
	sum := "a" + strings.Repeat(" + b", chain)
	for name, text := range map[string]string{
		"sum":      "void main(uint32 a, uint32 b) { Print(uint32(" + sum + ") + a < a); }",
		"view":     "void main(int a, int b, int c) { int d = ?[a + a, a, b](int(" + sum + " + c)); }",
		"constant": "const uint8 N = 1" + strings.Repeat(" + 1", chain) + "; void main() {}",
		"guards":   "void main(int a) { Print(" + lines(chain/2, "a > # && ") + "a + 1 < a); }",
		"policy":   "void main(int a, int b) { int c = " + sum + "; Print(c); } spec noninterference(public: c);",
		"spec": "void main(int a) { int x = 0; observe; x = a; } spec forall A. " +
			lines(chain/2, "x[A] != # && ") + "G x[A] > 0 -> x[A] > 0;",
		"array": "void f(int a[4096]) {" + lines(4095, "a[#] = a[@];") + "} void main() { f({" + lines(4096, "#,") + "}); }",
		"calls": "int g; void f0() { observe; g++; }" + lines(190, "void f#() { f@(); f@(); }") +
			"int r0() { return g; }" + lines(190, "int r#() { return r@() + r@(); }") +
			"void main() { f190(); } spec forall A. r190()[A] == 0;",
		"references": "void f0(ref int a[2]) { observe; a[1]++; }" + lines(190, "void f#(ref int a[2]) { f@(a); f@(a); }") +
			"void main() { int a[2]; f190(a); } spec forall A. a[1][A] == 0;",
		"fields": "struct S {" + lines(2000, "int f#;") + "} void main(int a) { S s; s.f1 = a;" + lines(1999, "s.f# += s.f2000;") +
			"Print(s.f1); } spec noninterference(public: s.f1);",
		"loops": "void f(int a[2]) {" + lines(150, "for (int i# = 0; i# < 2; i#++) {") + "a[0] += 1; observe;" +
			strings.Repeat("}", 150) + "} void main(int a[2]) { f(a); }",
	} {
		p := parse(t, name, text)
		start := time.Now()
		warnings := warn.Sketch(p)
		took := time.Since(start)
		t.Log(name, took)
		if len(warnings) != 1 || took > limit {
			t.Errorf("%s: %d warnings in %v, want 1 within %v", name, len(warnings), took, limit)
		}
	}
}

func BenchmarkLoginService(b *testing.B) {
	p := parse(b, "login_service", read(b, "../../sketches/login_service.sketch"))
	for b.Loop() {
		warn.Sketch(p)
	}
}
