package certificate_test

import (
	"testing"

	"darn"
)

func TestSwitchAndDo(t *testing.T) {
	confirmTwins(t, map[string]string{
		"cases": `void main(int<0..4> x) { int y; switch (x) { case 0: case 1: y = 1; break; default: case 2: y += 2; break; case 4: y += 3; }
			assert(y == (x <= 1 ? 1 : x == 4 ? «3¦5» : 2)); }`,
		"no case":      `void main(int<0..«1¦2»> x) { int y; switch (x) { case 0, 1: y = 1; } assert(y == 1); }`,
		"subject once": bump + `void main() { switch (f() + g) { case 1: break; case 3: g += 10; break; case 13: g = 0; } assert(g == «12¦0»); }`,
		"strings":      `void main(bool b) { switch (b ? "a b" : "a") { case "a": assert(!b); break; case "a b": assert(«b¦!b»); } }`,
		"returns":      `enum E { P, Q } int f(E e) { switch (e) { case P: return 1; case Q: return 2; } } void main(E e) { assert(f(e) == «(e == P ? 1 : 2)¦1»); }`,
		"jumps": `void main(int<0..2> x) { int n; for (int i = 0; i < 3; i++) {
			switch (i - x) { case 0: continue; case 1: if (x == 0) { break; } n += 10; } n++; } assert(n == (x == 1 ? «12¦2» : 2)); }`,
		"loop in a case": `void main(bool b) { int n; switch (b) { case true: while (true) { break; } n++; } assert(n == «(b ? 1 : 0)¦0»); }`,
		"steps in cases": `void main(bool b) { switch (b) { case true: Print(1); break; case false: Print(«1¦2»); } Print(3); } spec noninterference();`,
		"body first":     `void main(int<0..3> x) { int n; do { n++; } while (n < x); assert(n == «max(x, 1)¦x»); }`,
		"no early test":  `void main() { int n; do { n «++¦*= 2»; } while (1 / n == 0); }`,
		"continue tests": `void main(int<1..3> x) { int n; do { n++; if (n == x) { continue; } } while (n < x); assert(n == «x¦x + 1»); }`,
	})
}

func TestTheFirstRoundOfDoCounts(t *testing.T) {
	for rounds, sketch := range map[int]string{
		1: `void main() { do { observe; } while (false); }`,
		3: `void main(int<0..3> x) { int n; do { n++; } while (n < x); }`,
	} {
		expect(t, false, write(t, sketch, rounds-1))
		expect(t, true, write(t, sketch, rounds))
	}
}

// The instances of count share the span of their loop, and need different numbers of rounds.
func TestTheEnginesBoundsAreEnough(t *testing.T) {
	const sketch = `int count(bool a[]) { int n; do { n++; } while (n < len(a) && a[n]); return n; }
		void main(bool few[2], bool many[4]) { do { Print(count(many), count(few)); } while (false); }`
	r := darn.Check(t.Context(), darn.File{Name: "test.sketch", Data: []byte(sketch)}, darn.Options{Certificate: true})
	if r.Certificate == "" {
		t.Fatal(r.Report(false))
	}
	expect(t, true, r.Certificate)
}
