package equivalence

import (
	"context"
	"flag"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

var seeds = flag.Int("seeds", 300, "how many random inputs each oracle test takes")

func newMeter(tb testing.TB) *lower.Meter {
	return &lower.Meter{Context: context.WithoutCancel(tb.Context()), MaxUnroll: 1024, MaxMemory: 4 << 30}
}

func parse(tb testing.TB, text string) *frontend.Program {
	tb.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return p
}

// The outcomes of a comparison.
const (
	same      = "same"
	differs   = "differs"
	undecided = "unknown"
)

// outcome compares two programs without the sample runs, which would hide a wrong proof.
func outcome(m *lower.Meter, before, after *frontend.Program) (verdict, words string) {
	var found *Difference
	if stopped := limit.Attempt(m, func() { found = prove(m, newReplay(m, before, after)) }); stopped != nil {
		return undecided, stopped.Reason
	} else if found != nil {
		return differs, found.String()
	}
	return same, ""
}

func expect(tb testing.TB, want, before, after string) {
	tb.Helper()
	if got, words := outcome(newMeter(tb), parse(tb, before), parse(tb, after)); got != want {
		tb.Errorf("got %s (%s), want %s, for\n%s\nand\n%s", got, words, want, before, after)
	}
}

func TestWhatCompareSays(t *testing.T) {
	const counted = "int main(uint32 n, int x) { int y = x; for (uint32 i = 0; i < n; i++) { y = y * y + 1; } return y; }"
	for _, c := range []struct{ before, after, want string }{
		{"int main(uint8 x) { return x / 2; }", "int main(uint8 x) { return x >> 1; }", ""},
		{"int main(uint32 x) { return x / 7; }", "int main(uint32 x) { return x * 3 == 21000003 ? 0 : x / 7; }",
			"for the input 7000001, the original returns 1000000 and the new program 0"},
		{"void main(bool b) { Print(b); }", "void main(bool b) { Print(true); }",
			`for the input false, the original prints "false" where the new program prints "true"`},
		{"void main() { uint8 x = Next() where x != 9; }", "void main() { uint8 x = Next(); }",
			"for the input 9, the new program admits a value that the original does not"},
		{"void main() { bool x = *; }", "void main() { }", "the new program reads fewer inputs"},
		{"void main() { bool x = Left(); }", "void main() { bool x = Right(); }", "could not be matched up at line 1"},
		{"void main(int x) { } spec forall A. G x[A] == x[A];", "void main(int x) { }", "do not have the same specs"},
		// These differ only after more rounds than any sample takes.
		{strings.Replace(counted, "i < n", "i < min(n, 100000)", 1),
			strings.Replace(counted, "y = y * y + 1", "y = i < 100000 || i == 4000000000 ? y * y + 1 : y", 1), "round by round does not show"},
		{counted, strings.Replace(counted, "+ 1;", "+ (i == 4000000000 ? 2 : 1);", 1), "comparing it round by round does not show"},
	} {
		m, got := newMeter(t), ""
		err := m.Do(func() {
			if found := Compare(m, parse(t, c.before), parse(t, c.after)); found != nil {
				got = found.String()
			}
		})
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("got %q, want %q, for\n%s\nand\n%s", got, c.want, c.before, c.after)
		}
	}
}

func TestUpdatesOfAnElementBecomeScans(t *testing.T) {
	const (
		start = `uint8[16] f(uint8 d[32]) { uint8 c[16]; for (int i = 0; i < 32; i++) { `
		end   = ` } return c; }`
		count = start + `c[d[i] >> 4] += d[i];` + end
	)
	expect(t, same, count, start+`for (int j = 0; j < 16; j++) { c[j] = j == d[i] >> 4 ? c[j] + d[i] : c[j]; }`+end)
	expect(t, differs, count, start+`for (int j = 0; j < 16; j++) { c[j] = j == d[i] >> 4 ? c[0] + d[i] : c[j]; }`+end)

	// The old element is read before the call changes it.
	const bumping = `int c[2]; int bump() { c[0] = 5; return 1; } int main(int<0..1> k) { `
	expect(t, same, bumping+`c[k] += bump(); return c[0]; }`, bumping+`bump(); return k == 0 ? 1 : 5; }`)
}
