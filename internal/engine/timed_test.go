package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"darn"
)

func timed(program, public string) darn.File {
	return darn.File{Name: "timed.sketch", Data: fmt.Appendf(nil, "%s\nspec constant_time(public: %s);\n", program, public)}
}

// mixed is the start of an entry, up to where s holds a hash of the key that no solver inverts.
const mixed = `bool f(uint32 key[16], uint32 tag[4]) {
	uint32 s[16] = key;
	for (int r = 0; r < 20; r++) {
		for (int i = 0; i < 16; i++) {
			uint32 u = s[i] + s[(i + 5) % 16] + 0x9e3779b9;
			s[i] = u * u + (s[(i + 9) % 16] ^ (u << 7 | u >> 25));
		}
	}`

// leaksOf writes each leak as its kind and its text, with a ? if it is unsure.
func leaksOf(r *darn.Result) string {
	var leaks []string
	for _, leak := range r.Leaks {
		text := leak.Kind + " " + leak.Text
		if leak.Unsure {
			text += "?"
		}
		leaks = append(leaks, text)
	}
	return strings.Join(leaks, "; ")
}

func TestEveryLeakIsNamed(t *testing.T) {
	for name, c := range map[string]struct{ program, public, leaks string }{
		"each kind, and what follows from a branch": {`uint8 f(uint8 s, uint8 p, uint8 t[16]) {
			int x = 0;
			if (s > 3) { x = 1; }
			uint8 r = t[x];
			if (p > 3) { r++; }
			r /= 3;
			r = r % (1 << 2);
			switch (s & 3) { case 0: r++; break; case 1, 2: r--; break; }
			for (int i = 0; i < s; i++) { r += t[i & 15]; }
			assert(s % 3 < 3);
			return r; }`, "p", "branch s > 3; index t[x]; division r /= 3; branch s & 3; loop i < s"},
		"runs that pass a branch alike": {`uint8 f(uint8 s, uint8 t[8]) { if (s == 3) { return t[s & 7]; } return 0; }`, "", "branch s == 3"},
		"a guard is a branch":           {`bool f(uint8 a[8], uint8 n) { return n < 8 && a[n & 15] == 0; }`, "", "branch n < 8; index a[n & 15]"},
		"a selection around a public guard": {`bool f(uint8 a[8], uint8 b[8]) {
			bool ok = true;
			for (int i = 0; i < 12; i++) { ok = ok && (i < 8 ? a[i] == b[i] : true); }
			return ok; }`, "", ""},
		"a selection inside a public guard":           {`bool f(uint8 a[8], bool s, uint8 i) { return i < 8 && (s && a[i] == 0); }`, "i", ""},
		"a selection evaluates what it does not take": {`uint8 f(uint8 t[4], uint8 s) { return s == 2 ? t[s & 3] : 0; }`, "", "index t[s & 3]"},
		"an effect makes a branch":                    {`int g; bool bump() { g++; return true; } bool main(bool s) { return s && bump(); }`, "", "branch s"},
		"a ref that is only read is no effect": {`bool zero(ref uint8 a[2]) { return a[0] == 0; }
			bool main(bool s, uint8 k[2]) { uint8 a[2] = k; return s && zero(a); }`, "", ""},
		"a spec's call stays lazy": {`const int T[2] = {1, 2}; bool has(int i) { return i < 2 && T[i] > 0; }
			bool main(int<0..1> i, int<0..3> n) { return has(i); }
			spec forall A. (has(n) == (n < 2))[A];`, "i", ""},
		"a where is evaluated for values that it rejects": {`const int T[2] = {1, 2}; void main(int<0..3> h) where h < 2 && T[h & 2] > 0 {}`, "", ""},
		"values that were only tried":                     {`void main(bool d, int<0..2> e[2]) where e[1] == 2 {}`, "d", ""},
		"one value in 2^64":                               {`bool f(uint64 k) { if (k * 0x9E3779B97F4A7C15 == 12345) { return true; } return false; }`, "", "branch k * 0x9E3779B97F4A7C15 == 12345"},
		"a tag that must match a hash": {mixed + `
			uint32 d;
			for (int i = 0; i < 4; i++) { d |= s[i] ^ tag[i]; }
			if (d != 0) { return false; }
			return true; }`, "tag", "branch d != 0"},
		"an early exit behind a hash": {mixed + `
			for (int i = 0; i < 4; i++) { if (s[i] != tag[i]) { return false; } }
			return true; }`, "tag, result", "branch s[i] != tag[i]"},
		"a run too long for a circuit": {`uint32 f(uint32 k, uint8 t[4]) {
			uint32 x;
			for (int i = 0; i < 400; i++) { for (int j = 0; j < 400; j++) { x += j; } if (k > i) { x++; } }
			return t[x & 3]; }`, "", "branch k > i; index t[x & 3]"},
		"a public field":  {`struct R { int<0..8> n; uint8 d[8]; } int f(R r) { int s; for (int i = 0; i < r.n; i++) { s += r.d[i]; } return s; }`, "r.n", ""},
		"a public result": {`bool f(uint32 a, uint32 b) { if ((a ^ b) != 0) { return false; } return true; }`, "result", ""},
		"a public local that is overwritten first": {`void f(uint8 s) { uint8 x = s; if (x > 3) { x = 0; } x = 1; }`, "x", "branch x > 3"},
		"a secret that takes rounds to arrive": {`void f(uint8 s, uint8 t[4]) {
			uint8 a, b, c;
			for (int i = 0; i < 4; i++) { c = t[b & 3]; b = a; a = s; } }`, "t", "index t[b & 3]"},
		"an open-ended loop":             {`uint32 f(uint32 k, uint32 n) { for (uint32 i = 0; i < n; i++) { k = k * 3 + (k > 5 ? 1 : 7); } return k; }`, "n", ""},
		"a branch in an open-ended loop": {`uint32 f(uint32 k, uint32 n) { for (uint32 i = 0; i < n; i++) { if (k > 5) { k *= 3; } } return k; }`, "n", "branch k > 5"},
		"a secret that cancels in an open-ended loop": {`int f(uint32 n, uint8 h, uint8 t[8]) {
			int r;
			for (uint32 i = 0; i < n; i++) { r += t[(i ^ h ^ h) & 7] + t[(h >> 8) + (i & 3)]; }
			return r; }`, "n", ""},
		"a secret that nearly cancels":    {`int f(uint8 g, uint8 h, uint8 t[8]) { return t[(g ^ h ^ h) & 7] + t[(h >> 7) + h - h]; }`, "", "index t[(g ^ h ^ h) & 7]; index t[(h >> 7) + h - h]"},
		"a fact in an open-ended loop":    {`int f(uint32 k, uint32 g, uint32 n) { int x; for (uint32 i = 0; i < n; i++) { if (k != g) { x++; } } return x; }`, "n, k == g", ""},
		"a fact about what was passed in": {`int f(uint8 k, uint8 g) { k++; if (k == g) { return 1; } return 0; }`, "k == g", "branch k == g"},
		"a late leak of what a branch has set": {`void main(bool h, uint8 t[2]) {
			int<0..1> x; int<0..9> c;
			if (h) { x = 1; }
			while (true) { c = min(c + 1, 9); if (c == 9) { Print(t[x]); } observe; } }`, "", "branch h; index t[x]?"},
		"a service that releases a fact": {`void main(uint32 key) { while (true) { uint32 m = Message(); if (m == key) { Print(1); } else { Print(0); } } }`, "m, m == key", ""},
		"a service that compares in a loop": {`void main(uint8 key[16]) { while (true) {
			uint8 m[16] = Message();
			bool ok = true;
			for (int i = 0; i < 16; i++) { if (m[i] != key[i]) { ok = false; break; } }
			Print(ok); } }`, "m, ok", "branch m[i] != key[i]"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r, want := darn.Check(t.Context(), timed(c.program, c.public), darn.Options{}), darn.Violated
			if c.leaks == "" {
				want = darn.Holds
			}
			if r.Status != want || leaksOf(r) != c.leaks {
				t.Errorf("want %s with the leaks %q, and got %q:\n%s", want, c.leaks, leaksOf(r), r.Report(false))
			}
		})
	}
}

// A digest that is equal proves nothing, so a suspect in a loop that cannot be unrolled has no verdict.
func TestADigestIsNoProof(t *testing.T) {
	const program = `uint32 f(uint32 k, uint32 n) { uint32 x = 1; for (uint32 i = 0; i < n; i++) { x += (k << 16) / 3; } return x; }`
	if r := darn.Check(t.Context(), timed(program, "n"), darn.Options{}); r.Status != darn.Violated {
		t.Error(r.Report(false))
	}
	const service = `void main(uint32 k) { while (true) { uint32 x; for (int i = 0; i < 2; i++) { x += (k << 16) / 3; } Print(1); } }`
	if r := darn.Check(t.Context(), timed(service, ""), darn.Options{}); r.Status == darn.Holds {
		t.Error(r.Report(false))
	}
}

func TestHolesAreFilledInConstantTime(t *testing.T) {
	for name, c := range map[string]struct{ program, public, filling string }{
		"a condition loses its secret": {`int f(uint8 s, uint8 p) { if (?(p > 3 && s > 2)) { return 1; } return 0; }`, "p", "p > 3"},
		"a loop does not stop early": {`bool f(uint8 a[8], uint8 b[8]) {
			bool ok = true;
			for (int i = 0; i < 8 && ?(ok); i++) { ok = ok && a[i] == b[i]; }
			assert(ok == (a == b));
			return ok; }`, "", "true"},
		"a later choice": {`uint8 scan(uint8 t[8], uint8 k) { uint8 r; for (int i = 0; i < 8; i++) { r = i == k ? t[i] : r; } return r; }
			uint8 f(uint8 s, uint8 t[8]) { return ?{t[s & 7], scan(t, s & 7)}; }`, "", "scan(t, s & 7)"},
		"a remainder is multiplied out": {`uint8 f(uint8 s) { uint8 r = ?; assert(r == s % 3); return r; }`, "", "s - (s * 171 >> 9) * 3"},
		"an element is selected":        {`uint8 f(uint8 s, uint8 t[2]) { return ?(t[s & 1]); }`, "", "if (s & 1) == 0 then t[0] else t[1]"},
		"a service":                     {`void main(uint32 key) { while (true) { uint32 m = Message(); if (?(m > 5 && key > 3)) { Print(1); } else { Print(0); } } }`, "m", "m > 5"},
		"a choice is not respelt":       {`uint8 f(uint8 s, uint8 t[2], uint8 u[2], uint8 p) { return p < 2 ? u[p] + ?{t[s & 1], 0} : 0; }`, "p", "0"},
		"a leak beside the hole":        {`uint8 f(uint8 s) { uint8 r = ?; if (s > 2) { r = 1; } return r; }`, "", ""},
		"a branch that must leak":       {`void f(bool s) { bool r = false; if (?) { r = true; } assert(r == s); }`, "", ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := darn.Fill(t.Context(), timed(c.program, c.public), darn.Options{})
			if c.filling == "" && r.Status != darn.Unrepairable || c.filling != "" && (r.Status != darn.Filled || r.Holes[0].Filling != c.filling) {
				t.Errorf("want %q:\n%s", c.filling, r.Report(false))
			}
		})
	}
}

func TestARespeltFillingKeepsToItsView(t *testing.T) {
	r := darn.Fill(t.Context(), timed(`uint8 f(uint8 s) { uint8 r = ?[s / 3]; assert(r == s / 3); return r; }`, ""), darn.Options{})
	if r.Status != darn.Unknown {
		t.Error(r.Report(false))
	}
}

func TestAProgramWithoutHolesIsFilledAsItIsChecked(t *testing.T) {
	for program, want := range map[string]darn.Status{
		`bool f(uint8 a[4]) { bool ok = true; for (int i = 0; i < 4; i++) { ok = ok && a[i] == 0; } return ok; }`: darn.Filled,
		`bool f(uint8 a[4]) { for (int i = 0; i < 4; i++) { if (a[i] != 0) { return false; } } return true; }`:    darn.Unrepairable,
	} {
		if r := darn.Fill(t.Context(), timed(program, ""), darn.Options{}); r.Status != want {
			t.Errorf("want %s:\n%s", want, r.Report(false))
		}
	}
}

// The digest of these two operands is the same in all runs, so the listed structure meets its formula.
func TestAGraphHasTheVerdictOfThePolicy(t *testing.T) {
	const program = `int f(bool s) { int x = s ? 1 << 16 : 0; for (int i = 0; i < 2; i++) { x = x / 1 + x / 3 * 0; } return 0; }`
	if r := darn.Graph(t.Context(), timed(program, ""), nil, darn.GraphOptions{Format: "dot"}); r.Status != darn.Violated {
		t.Error(r.Status, r.Report(false))
	}
}

// BenchmarkMixing checks ever more rounds of ChaCha's kind. In the second half, one index needs the whole circuit.
func BenchmarkMixing(b *testing.B) {
	for _, index := range []string{"0", "(copy ^ s[0]) & 15"} {
		for _, rounds := range []int{100, 200, 400, 800} {
			file := timed(fmt.Sprintf(`uint32 f(uint32 key[16]) {
				uint32 s[16] = key;
				%s
				uint32 copy = s[0];
				return s[%s]; }`, strings.Repeat("for (int i = 0; i < 16; i++) { uint32 t = s[i] + s[(i + 5) % 16]; s[(i + 9) % 16] ^= t << 7 | t >> 25; }\n", rounds), index), "")
			b.Run(fmt.Sprintf("%d rounds, index %s", rounds, index), func(b *testing.B) {
				for b.Loop() {
					if r := darn.Check(b.Context(), file, darn.Options{}); r.Status != darn.Holds {
						b.Fatal(r.Report(false))
					}
				}
			})
		}
	}
}

func TestASpecWithNoSecretIsWarnedOf(t *testing.T) {
	for public, warnings := range map[string]int{"a, b": 1, "a": 0} {
		if r := darn.Check(t.Context(), timed(`int f(int a, int b) { return a + b; }`, public), darn.Options{}); len(r.Warnings) != warnings {
			t.Errorf("with %s public:\n%s", public, r.Report(false))
		}
	}
}

func TestAnInputCalledStateIsShownToDiffer(t *testing.T) {
	r := darn.Check(t.Context(), timed(`int f(uint8 state) { return state / 3; }`, ""), darn.Options{})
	if !strings.Contains(r.Report(false), "The runs differ (*) in `state`.") {
		t.Error(r.Report(false))
	}
}
