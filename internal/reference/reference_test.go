package reference

import (
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
)

func interpret(t *testing.T, text string) *Interpreter {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	return New(p, 100_000)
}

func TestItSharesOnlyTheFrontEnd(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range pkg.Imports {
		if strings.HasPrefix(path, "darn") && path != "darn/frontend" && path != "darn/internal/timing" {
			t.Errorf("it imports %s", path)
		}
	}
}

func TestWhatARunPrints(t *testing.T) {
	for text, want := range map[string][]string{
		`void main() { int8 a = 200; uint8 b = -1; Print(a, b, -7 / 2, -7 % 2, -8 >> 1, 1 << 63); }`:                         {"-56 255 -3 -1 -4 -9223372036854775808"},
		`enum E { P, Q } void main() { E e[2] = {Q, P}; string s = "a" + " b"; Print(e, s, true ^ true); }`:                  {"[Q P] a b false"},
		`int g = 1; int f() { g = 5; return 1; } void main() { Print(g + f(), g); g = 1; g += f(); Print(g); }`:              {"2 5", "2"},
		`int a[2]; int f() { a = {3, 4}; return 1; } void main() { Print(a, a[f()]); a[0] = f(); Print(a); }`:                {"[0 0] 4", "[1 4]"},
		`void f(int a[1]) { a[0] = 1; } void main() { int a[1]; f(a); int b[1] = a; b[0] = 2; Print(a, b); }`:                {"[0] [2]"},
		`void main() { for (int i = 0; ; i++) { if (i == 1) continue; if (i == 3) break; int<2..3> z; Print(i, z); z++; } }`: {"0 2", "2 2"},
		`void main() { Print(false && 1 / 0 == 0, true || 1 / 0 == 0, true ? 1 : 1 / 0); observe; }`:                         {"false true 1", ""},
	} {
		run := interpret(t, text).Run(Environment{})
		var got []string
		for _, step := range run.Steps[:len(run.Steps)-1] {
			got = append(got, step.Printed)
		}
		if diff := cmp.Diff(want, got); diff != "" || run.Ending != Halts {
			t.Errorf("%s ends as %d:\n%s", text, run.Ending, diff)
		}
	}
}

func TestHowRunsEnd(t *testing.T) {
	for body, want := range map[string]Ending{
		`assert(false);`: Faults, `int z; z = 1 % z;`: Faults, `int z = 1 << 64;`: Faults, `int z = 1 >> -1;`: Faults,
		`int a[2]; a[2] = 0;`: Faults, `int<0..1> z = 2;`: Faults, `bool b = * where b != b;`: Faults,
		`int<0..1> z = * where 1 / z == 1;`: Faults, `while (true) {}`: Spins, `while (true) { bool b = *; }`: Spins,
		`while (true) observe;`: Repeats, `int i; while (true) i++;`: Cut, `int<0..3> z = * where z > 2; assert(z == 3);`: Halts,
	} {
		runs, _ := interpret(t, "void main() {"+body+"}").All(Environment{Cycles: true}, 100)
		if got := runs[len(runs)-1].Ending; got != want {
			t.Errorf("%s ends as %d, want %d", body, got, want)
		}
	}
}

func TestSpecs(t *testing.T) {
	// x counts 0 1 2 0 1 2 ... or 0 1 0 1 ..., and d is 0.
	const program = `int d; int over(int n) { return n / d; }
		void main(int<2..3> n) { int x; while (true) { observe; x = (x + 1) % n; } } spec `
	for spec, want := range map[string]Truth{
		`forall A. G F x[A] == 1`: True, `forall A. F G x[A] == 1`: False, `exists A. F x[A] == 2`: True, `forall A. F x[A] == 2`: False,
		`forall A. x[A] < 2 U x[A] == 2`: False, `forall A. x[A] < 2 W x[A] == 2`: True, `forall A. x[A] == 1 R x[A] < 2`: True,
		`forall A. x[A] == 1 R x[A] < 1`: False, `forall A. G(x[A] == 0 -> X x[A] == 1)`: True, `forall A. (G x[A] < 2) == (n[A] == 2)`: True,
		`exists A, B. G F (x[A] == 2 && x[B] == 0)`: True, `forall A. exists B. F x[A] != x[B]`: True, `exists A. forall B. G x[A] == x[B]`: False,
		`forall A, B. over(1)[A] == over(1)[B]`: True, `exists A, B. over(1)[A] == over(2)[B]`: False, `forall A. over(1)[A] != 0`: True,
		`forall A. (over(1) == 0 || true)[A]`: True, `exists A. (over(1) == 0 | true)[A]`: False, `exists A. F halted[A]`: False,
	} {
		in := interpret(t, program+spec)
		runs, _ := in.All(Environment{Cycles: true}, 10)
		if got := in.Holds(in.Program.Specs[0], runs); got != want {
			t.Errorf("%s is %d, want %d", spec, got, want)
		}
	}
}

func TestACutRunSettlesOnlyWhatItShows(t *testing.T) {
	for spec, want := range map[string]Truth{`G x[A] < 2`: False, `G x[A] < 9`: Unsure, `F x[A] == 2`: True, `F x[A] == 9`: Unsure} {
		in := interpret(t, `void main() { int x; while (true) { observe; x++; } } spec forall A. `+spec)
		if got := in.Body(in.Program.Specs[0], []*Run{in.Run(Environment{Steps: 5})}); got != want {
			t.Errorf("%s is %d, want %d", spec, got, want)
		}
	}
}

func TestASampleGetsPastNarrowConditions(t *testing.T) {
	for _, text := range []string{
		`void main(int x) { assert(x != 123456789); }`,
		`void main(int x) { assert(3 * x + 7 != 1000003); }`,
		`void main(uint32 x) { assert(x / 1000 + 3 != 77777); }`,
		`void main(int x, int y) { if (x - 5 == y + 100000 && x > 7) assert(false); }`,
		`void main(int x, int y, int z) { if (x + 1 == 7001) { if (y * 2 == 9002) { assert(z + x != 12345); } } }`,
		`void main(uint16 pin[3]) { assert(pin != {700 + 1, 2 * 450, 3000 - 1}); }`,
		`void main(int a, int b) where a + b == 5000 && a > 100 && b > 100 { assert(false); }`,
		`void main(int a, int b, int c, int d) where a > 9 && a < 20 && b > 29 && b < 40 && c > 49 && c < 60 && d == c + a { assert(false); }`,
		`void main() { int sum; for (int i = 0; i < 4; i++) { int k = Next() where k > sum && k < sum + 3; sum += k; } assert(false); }`,
		`void main() { while (true) { bool a = A(); bool b = B(); observe; assert(!(a && b)); } }`,
	} {
		if !slices.ContainsFunc(interpret(t, text).Sample(8000).Runs, (*Run).Faulty) {
			t.Errorf("no run faults in %s", text)
		}
	}
}

// Aiming changes an input that decides what else is read, so the nearest run keeps changing its shape.
func TestASampleAimsAtRunsOfManyShapes(t *testing.T) {
	in := interpret(t, `bool main(bool n[3], bool e, int<0..2> x[3]) {
		if (e == n[2]) int<-1..1> skipped = *; else observe;
		observe;
		int<0..3> a = Read();
		int c[3] = Input();
		return a != c[a % 3] != (n[0] ? n[2] : e);
	}
	spec exists A. 1 < c[0][A];`)
	if runs := in.Sample(8000).Runs; len(runs) < 10 {
		t.Errorf("there are only %d runs", len(runs))
	}
}
