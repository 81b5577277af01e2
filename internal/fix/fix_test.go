package fix_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// summary writes each edit as "old => new", with a ! if it is a last resort.
func summary(edits []darn.Edit) string {
	var list []string
	for _, e := range edits {
		list = append(list, e.Old+" => "+e.New+map[bool]string{true: " !"}[e.LastResort])
	}
	return strings.Join(list, " ;; ")
}

func TestWhichPatchIsPreferred(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"a program that holds", `void main(int a) { Print( a ); } spec noninterference(public: a);`, ""},
		{"one root for several outputs",
			`void main(int a, int s) { int x = a + s; Print(x); Print(x * 2); Print(x - 1); } spec noninterference(public: a);`, "a + s => a"},
		{"two ways into one output",
			`void main(int a, int b, int s) { int x = a + s; int y = b ^ s; Print(x * y); } spec noninterference(public: a, b);`,
			"a + s => a ;; b ^ s => b"},
		{"what is declassified stays",
			`int main(uint32 salary) { return salary; } spec noninterference(public: salary / 1000);`, "salary => salary / 1000 * 1000"},
		{"more places before skipping the work",
			`void main(uint32 card, uint32 pin, bool debug) { if (debug) { Print(card); Print(pin); } }
			spec noninterference(public: debug, card % 100, pin >> 8);`, "card => card % 100 ;; pin => (pin >> 8) << 8"},
		{"silence as a last resort", `void main(int s) { Print("pin", s); } spec noninterference();`, "s => 0 !"},
		{"time is evened out by doing the work",
			`void main(bool s) { if (s) { observe; observe; } Print("done"); } spec noninterference();`, "s => true"},
		{"a guard that changes only the faulty runs",
			`int main(int a, int b, bool on) { int q = 7; if (on) { q = a / b; } return q; } spec forall A. G(halted[A] && b[A] == 0 -> result[A] == 7);`,
			"on => on && b != 0"},
		{"a variable that the spec assumes keeps its value",
			`bool main(bool a, bool b, bool s) { bool all = s && a && b; return all; }
			spec noninterference(public: a, b); spec forall A. all[A] -> result[A];`, "all => a && b"},
		{"a function with an array of any length",
			`int sum(uint8 a[]) { int n = 0; for (int i = 0; i <= len(a); i++) { n += a[i]; } return n; }
			int main(uint8 x[2], uint8 y[3]) { return sum(x) + sum(y); }`, "i <= len(a) => i < len(a)"},
		{"an endless service",
			`void main() { while (true) { int n = Number(); int s = Secret(); Print(n + s % 2); } } spec noninterference(public: n);`,
			"n + s % 2 => n"},
		{"a key that is used twice",
			`void main(uint8 a, uint8 b) { uint8 k = *; uint8 l = *; Print(a ^ k); Print(b ^ (l & 0)); } spec gni(secret: a, b);`, "l & 0 => l"},
		{"a loop without end",
			`int main(uint8 n) { int left = n; int steps = 0; while (left > 0) { steps++; left = left * 1; } return steps; }`, "left * 1 => left - 1"},
		{"a fault that hides a leak",
			`int main(uint8 qty[4], uint8 cost[4]) { int total = 0; for (int i = 0; i <= 4; i++) { total += qty[i] + cost[i]; } return total; }
			spec noninterference(public: qty);`, "i <= 4 => i < 4 ;; qty[i] + cost[i] => qty[i]"},
		{"a wrong variable and a slip, and not a refusal of all",
			`int main(uint8 stock, uint8 want, uint8 cost) { int left = stock; int sold = 0; if (want <= cost) { left = left + want; sold = want; }
			Print(sold); return left; }
			spec noninterference(public: stock, want); spec forall A. G(halted[A] -> (left + sold)[A] == stock[A]);`,
			"cost => stock ;; left + want => left - want"},
		{"two plain edits before one of darn's invention",
			`const int CAP = 4; int<0..3> head; int count; void push() { Print(head); head = head + 1; count++; }
			int main(int<0..6> n) { for (int k = 0; k < n; k++) { push(); } return 12 / count; }`,
			"head + 1 => (head + 1) % CAP ;; count => max(count, 1)"},
		{"the step at which a spec fails is not just dropped",
			`void main(uint8 s, bool slow) { bool open = true; int out = s; if (slow) { observe; } out = 0; observe; }
			spec forall A. G(open[A] -> out[A] == 0);`, "s => 0 !"},
		{"a condition that few samples meet is no skipping",
			`void main(uint32 owner, uint32 caller, int<0..9> desk, bool vip, int bill) { if (desk == 7) { if (owner + 5 == caller || vip) { Print(bill); } } }
			spec noninterference(public: owner, caller, desk, bill);`, "owner + 5 == caller || vip => owner + 5 == caller"},
		{"a premise that changes on no sample",
			`void main(uint32 s) { uint32 t = s; bool rare = ((t * 2654435761 ^ t >> 7) & 0xFFFFF) == 123456; Print(t); Print(t); }
			spec noninterference(public: rare);`, "t => 0 ! ;; t => 0 !"},
		{"an argument that is passed by ref",
			`void bump(ref int r) { r++; } void main() { int a; int b; bump(ref a); assert(b == 1); }`, "a => b"},
		{"a value that is computed and never shown",
			`void main(uint8 bids[3]) { int count = 0; int best = 0; for (int i = 0; i < 3; i++) { best = max(best, bids[i]); count++; Print(best); } }
			spec noninterference();`, "best => count"},
		{"the same field of another record",
			`struct Account { uint32 balance; } void main(Account from, Account to) { Print(to.balance); } spec noninterference(public: from);`, "to => from"},
		{"the faulty step, and not fewer rounds for all",
			`const int CAP = 4; int<0..4> size; void push() { if (size <= CAP) { size++; } } void pop() { if (size >= 0) { size--; } }
			void main() { for (int t = 0; t < 10; t++) { bool up = Up(); if (up || t < 2) { push(); } else { pop(); } Print(size); } }`,
			"size <= CAP => size < CAP ;; size >= 0 => size > 0"},
		{"a leak that shows only when the steps line up",
			`void main(bool s, uint8 x) { uint8 shown = x; Print("start"); if (s) { observe; } shown = x / 2; Print(shown); Print(s ? x : x + 1); }
			spec noninterference(public: x, shown);`, "s => true ;; s ? x : x + 1 => x"},
		{"a bound where nothing is shown", `void main(uint8 n) { uint8 k = n; if (k > 9) { assert(false); } }`, "n => min(n, 9)"},
		{"the program's own way to write a conditional",
			`int main(bool open, int bid) { int fee = if open then 1 else 2; Print(fee); return bid; }
			spec forall A, B. !open[A] && !open[B] -> G result[A] == result[B];`, "bid => if open then bid else 0"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			if r := fixed(t, fixture.Sketch(c.text), darn.Options{}); summary(r.Edits) != c.want {
				t.Errorf("the patch is\n%s\nand not\n%s", summary(r.Edits), c.want)
			}
		})
	}
}

func TestWhatMayNotBeChangedIsNot(t *testing.T) {
	for name, text := range map[string]string{
		"a constant":              `const int N = 5; void main() { assert(N < 3); observe; int unused = 1; }`,
		"a function of a spec":    `int f(int v) { return v; } int main(int s) { return 0; } spec forall A, B. G(halted[A] -> f(s[A] + result[A]) == f(s[B] + result[A]));`,
		"a test of an assert":     `bool small(int v) { return v < 3; } void main(int x) { assert(small(x)); }`,
		"an if around an assert":  `void main(int x) { if (x > 1) { assert(x > 2); } }`,
		"a global of a spec":      `int most = 5; bool fits(int v) { return v <= most; } void main(int x) { observe; } spec forall A. fits(x)[A];`,
		"a premise":               `void main(bool admin) { bool granted = true; Print(granted); } spec forall A. G(granted[A] -> admin[A]);`,
		"the loop of a service":   `void main() { while (true) { int x = Read(); observe; } } spec forall A. G x[A] == 0;`,
		"what a where lets in":    `void main() { int most = 9; int x = Read() where x >= 0 && x <= most; assert(x < 4); }`,
		"a list of public values": `void main(bool a, bool s) { bool shown = a; observe; assert(shown == s); } spec noninterference(public: shown);`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if r := darn.Fix(t.Context(), fixture.Sketch(text), darn.Options{}); r.Status != darn.Unknown || r.Source != "" {
				t.Errorf("the status is %s:\n%s", r.Status, r.Report(false))
			}
		})
	}
}

func TestWithoutAFixThereIsAdvice(t *testing.T) {
	r := darn.Fix(t.Context(), fixture.Sketch(`void main(bool admin, bool asks) {
		bool granted = asks;
		Print(granted);
	}
	spec forall A. G(granted[A] -> admin[A]);`), darn.Options{})
	if want := (darn.Suspect{Line: 2, Column: 18, Old: "asks", Hole: "?(asks)"}); r.Status != darn.Unknown || len(r.Suspects) == 0 || r.Suspects[0] != want {
		t.Errorf("the status is %s and the suspects are %v", r.Status, r.Suspects)
	}
	if !fixture.Warns(r, 2, "`admin && asks` for `asks` on line 2, but it changes `granted`") && !fixture.Warns(r, 2, "`asks && admin` for") {
		t.Errorf("the patch that changes the premise is not named:\n%s", r.Report(false))
	}
}

func TestNoRepairNeedsAProof(t *testing.T) {
	for text, want := range map[string]darn.Status{
		`void main(int x) { assert(x > 0); }`:                                           darn.Unrepairable,
		`void main(int x) { Print(x + 1); } spec forall A. x[A] > 0;`:                   darn.Unrepairable,
		`void main(bool x) { bool y = ??; assert(y == x); }`:                            darn.Unrepairable,
		`void main(int x) { Print(x + 1); assert(x > 0); }`:                             darn.Unknown,
		`int least = -5; void main(int x) where x > least { } spec forall A. x[A] > 0;`: darn.Unknown,
	} {
		if r := darn.Fix(t.Context(), fixture.Sketch(text), darn.Options{}); r.Status != want {
			t.Errorf("%s\nis %s and not %s:\n%s", text, r.Status, want, r.Report(false))
		}
	}
}

func TestHolesAreFilledToo(t *testing.T) {
	for _, c := range []struct{ name, text, edits, fillings string }{
		{"a hole is enough", `void main(bool a, bool s) { Print(?(a || s)); } spec noninterference(public: a);`, "", "a"},
		{"a leak beside a hole", `int main(int a, int s) { Print(a + s); int twice = ?[a]; assert(twice == int(a + a)); return twice; }
			spec noninterference(public: a);`, "a + s => a", "a + a"},
		{"a leak behind a hole", `void main(bool a, bool s) { bool x = ?{s, a}; Print(x || s); } spec noninterference(public: a);
			spec forall A. x[A] == a[A];`, "x || s => a", "a"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := fixed(t, fixture.Sketch(c.text), darn.Options{})
			var fillings []string
			for _, h := range r.Holes {
				fillings = append(fillings, strings.Replace(h.Filling, "2 * a", "a + a", 1))
			}
			if got := strings.Join(fillings, " ;; "); summary(r.Edits) != c.edits || got != c.fillings {
				t.Errorf("the edits are %q and the fillings %q:\n%s", summary(r.Edits), got, r.Report(false))
			}
		})
	}
}

func TestFurtherSolutionsBehaveDifferently(t *testing.T) {
	r := fixed(t, fixture.Read(t, "testdata/fix/off_by_one.sketch"), darn.Options{Top: 3})
	if len(r.Solutions) != 3 || r.Solutions[0].Source != r.Source || summary(r.Solutions[1].Edits) != "i <= size => i < size" {
		t.Fatalf("the solutions are not the best, the smallest and one more:\n%s", r.Report(false))
	}
	for i, s := range r.Solutions {
		if checked := darn.Check(t.Context(), fixture.Sketch(s.Source), darn.Options{}); checked.Status != darn.Holds {
			t.Errorf("solution %d does not hold", i+1)
		}
		for _, earlier := range r.Solutions[:i] {
			if changedRuns(outputs(t, earlier.Source), outputs(t, s.Source)) == 0 {
				t.Errorf("%s behaves as %s", summary(s.Edits), summary(earlier.Edits))
			}
		}
	}
}

func TestEachEditSaysWhatWentWrongThroughIt(t *testing.T) {
	r := fixed(t, fixture.Sketch(`int main(int a, int s, int t, int d, bool slow) {
		Print(a, a + s);
		if (slow) { observe; }
		Print(a / d);
		return a ^ t;
	}
	spec noninterference(public: a, d);`), darn.Options{})
	var got []string
	for _, e := range r.Edits {
		got = append(got, e.Why)
	}
	want := []string{
		"`s` leaked through it into what line 2 prints", "`slow` leaked through it into whether line 3 runs",
		"it led to a fault on line 4", "`t` leaked through it into the result",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the reasons are\n%s", strings.Join(got, "\n"))
	}
}

func TestIndependentLeaksAreFixedOneByOne(t *testing.T) {
	const leaks = 8
	var params, body, public []string
	for i := range leaks {
		params, public = append(params, fmt.Sprintf("int a%d, int s%[1]d", i)), append(public, fmt.Sprint("a", i))
		body = append(body, fmt.Sprintf("int x%d = a%[1]d + s%[1]d; Print(x%[1]d);", i))
	}
	text := fmt.Sprintf("void main(%s) {\n%s\n}\nspec noninterference(public: %s);", strings.Join(params, ", "), strings.Join(body, "\n"), strings.Join(public, ", "))
	r := fixed(t, fixture.Sketch(text), darn.Options{})
	if len(r.Edits) != leaks || strings.Contains(r.Source, "+") {
		t.Errorf("the patch is %s", summary(r.Edits))
	}
}

func TestCheckNamesTheLinesOfALeak(t *testing.T) {
	for _, c := range []struct {
		name, text string
		want       []int
	}{
		{"data, but not what is overwritten", "void main(int a, int s) {\nint x = s;\nint y = s + 1;\nx = a;\nint z = y * 2;\nPrint(x);\nPrint(z);\n}\nspec noninterference(public: a);", []int{3, 5, 7}},
		{"a branch", "void main(bool s) {\nint x = 0;\nint y = 1;\nif (s)\nx = y;\nPrint(x);\n}\nspec noninterference();", []int{4, 5, 6}},
		{"a call", "int f(int v) {\nreturn v % 2;\n}\nint main(int s) {\nint n = 4;\nreturn n + f(s);\n}\nspec noninterference();", []int{2, 6}},
		{"an early exit", "void main(bool s) {\nfor (int i = 0; i < 2; i++) {\nif (s) break;\nobserve;\n}\n}\nspec noninterference();", []int{3, 4}},
		{"a missing witness", "void main(uint8 s) {\nuint8 k = *;\nuint8 w = s ^ (k & 1);\nPrint(w);\n}\nspec gni(secret: s);", []int{3, 4}},
		{"a fault is no leak", "int main(int a) {\nreturn 1 / a;\n}", nil},
	} {
		r := darn.Check(t.Context(), fixture.Sketch(c.text), darn.Options{})
		if !slices.Equal(r.LeakingLines, c.want) || !strings.Contains(r.Report(false), "`darn fix`") {
			t.Errorf("%s: the lines are %v and not %v:\n%s", c.name, r.LeakingLines, c.want, r.Report(false))
		}
	}
}

func TestTheSameProgramGetsTheSameAnswer(t *testing.T) {
	file := fixture.Read(t, "testdata/fix/exam_results.sketch")
	first, second := darn.Fix(t.Context(), file, darn.Options{Top: 2}), darn.Fix(t.Context(), file, darn.Options{Top: 2})
	if first.Report(false) != second.Report(false) || first.Status != darn.Filled {
		t.Errorf("the reports are\n%s\nand\n%s", first.Report(false), second.Report(false))
	}
}

// The engine tells only the start of the run on which this program's last loop goes on for ever.
func TestALoopThatItsInputsKeepGoing(t *testing.T) {
	t.Parallel()
	if r := fixed(t, fixture.Read(t, "testdata/build/control.sketch"), darn.Options{}); len(r.Edits) != 1 || r.Edits[0].Old != "!again" {
		t.Errorf("the patch is %s", summary(r.Edits))
	}
}
