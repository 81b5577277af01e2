package certificate_test

import (
	"context"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"
	"time"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/certificate/solvers"
)

func translate(t *testing.T, source *frontend.Source, rounds int) (string, error) {
	t.Helper()
	p, err := frontend.Parse(source)
	if err != nil {
		t.Fatal(err)
	}
	return certificate.Write(p, func(*frontend.Stmt) int { return rounds })
}

func write(t *testing.T, sketch string, rounds int) string {
	t.Helper()
	smt, err := translate(t, frontend.NewSource("test.sketch", sketch), rounds)
	if err != nil {
		t.Fatal(err)
	}
	return smt
}

func expect(t *testing.T, allUnsat bool, smt string) {
	t.Helper()
	if len(solvers.Installed()) == 0 {
		t.Skip("neither z3 nor cvc5 is installed")
	}
	for _, solver := range solvers.Installed() {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		got, err := solvers.Confirm(ctx, solver, smt)
		cancel()
		if err != nil || got != allUnsat {
			t.Errorf("%s: all unsat is %v, want %v; error: %v\n%s", solver, got, allUnsat, err, smt)
		}
	}
}

func TestTheFileChecksItsBounds(t *testing.T) {
	const slow = `bool slow(int n) { while (n > 0) { n--; } return true; } `
	for place, sketch := range map[string]string{
		"entry":  `void main(int<0..3> n) { for (int i = 0; i < n; i++) { observe; } }`,
		"break":  `void main() { int i; while (true) { i++; if (i == 3) { break; } } }`,
		"global": slow + `bool g = slow(3); void main() {}`,
		"where":  slow + `void main(int<0..3> n) where slow(n) && n == 0 {}`,
		"spec":   slow + `void main(int n) where n <= 3 {} spec exists A. slow(n[A]);`,
	} {
		t.Run(place, func(t *testing.T) {
			t.Parallel()
			expect(t, false, write(t, sketch, 2))
			expect(t, true, write(t, sketch, 3))
		})
	}
}

func TestNoBoundFitsAnEndlessLoop(t *testing.T) {
	expect(t, false, write(t, `void main() { while (*) { observe; } }`, 20))
}

func TestALoopThatIsNeverReachedNeedsNoRounds(t *testing.T) {
	expect(t, true, write(t, `void main(uint8 x) { if (x > 255) { while (true) {} } }`, 0))
}

func TestUserTextStaysInComments(t *testing.T) {
	for _, end := range []string{"\n", "\r", "\r\n", "\v", "\f", "\u0085", "\u2028", "\u2029"} {
		hostile := end + "(assert false) | \\ %s é" + end
		sketch := "void main(bool x) { assert(/*" + hostile + "*/ x); }"
		smt, err := translate(t, frontend.NewSource(hostile, sketch), 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range strings.Split(smt, "\n") {
			unprintable := strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' })
			if unprintable || strings.Contains(line, "(assert false)") && !strings.HasPrefix(line, ";") {
				t.Errorf("the file has the line %q", line)
			}
		}
		expect(t, false, smt)
	}
}

func TestNamesGiveDistinctSymbols(t *testing.T) {
	expect(t, true, write(t, `void main(bool é, bool ü, bool ite) {} spec exists A. (é != ü && ite)[A];`, 0))
}

func TestOutputIsDeterministic(t *testing.T) {
	const sketch = `enum E { P, Q, S } void main(E e, bool b) { Print(e, b ? "a b" : "[c]", b); } spec noninterference();`
	first := write(t, sketch, 0)
	for range 10 {
		if write(t, sketch, 0) != first {
			t.Fatal("two certificates of one sketch differ")
		}
	}
}

func TestRefusals(t *testing.T) {
	for sketch, want := range map[string]string{
		`void main() { bool b = ?; }`:                                                        "is not filled",
		`void main() { while (true) {} }`:                                                    "too large",
		`void main(int x) { int y; while (true) { y = y * x + 1; } }`:                        "too large",
		`void main() { string s = "a"; while (true) { s += s; } }`:                           "too large",
		`void main() { string s; while (true) { if (*) { s += "a"; } else { s += "b"; } } }`: "too large",
		`void main() {} spec forall A, B. (1 / 0)[A] == (1 / 0)[B];`:                         "a constant that faults",
	} {
		_, err := translate(t, frontend.NewSource("test.sketch", sketch), 1<<30)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: the error is %v, want %q", sketch, err, want)
		}
	}
}

func TestNothingIsSharedWithTheEngines(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range pkg.Imports {
		if strings.HasPrefix(path, "darn") && path != "darn/frontend" && path != "darn/internal/proof" {
			t.Errorf("the package imports %s", path)
		}
	}
	semantics := []string{"Apply", "Store", "Zero", "Show"} // what frontend computes for the engines
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for n := range ast.Preorder(file) {
			use, ok := n.(*ast.SelectorExpr)
			if ok && slices.Contains(semantics, use.Sel.Name) {
				t.Errorf("%s uses %s", name, use.Sel.Name)
			}
		}
	}
}
