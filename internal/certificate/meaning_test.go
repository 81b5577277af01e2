package certificate_test

import (
	"regexp"
	"testing"
)

// Each sketch holds with the first text of its «a¦b», and is violated with the second.
var twins = map[string]string{
	// Faults.
	"assert":               `void main(int<0..3> x) { assert(x < «4¦3»); }`,
	"division":             `void main(int<«1¦0»..3> x) { Print(6 / x); }`,
	"remainder":            `void main(int<«1¦0»..3> x) { int y = 6; y %= x; }`,
	"read out of range":    `void main(int<«0¦-1»..1> i) { int a[2]; Print(a[i]); }`,
	"write out of range":   `void main(int<0..«1¦2»> i) { int a[2]; a[i] = 1; }`,
	"range of a variable":  `void main(int<0..2> x) { int<0..«3¦2»> y = x; y++; }`,
	"range of an argument": `void f(int<0..«2¦1»> a[2]) {} void main(int<0..2> x) { f({0, x}); }`,
	"range of a result":    `int<«0¦1»..2> main(int<0..2> x) { return x; }`,
	"range of a cast":      `void main(int<0..2> x) { Print(int<0..«2¦1»>(x)); }`,
	"long shift":           `void main(int<0..«63¦64»> n) { Print(1 << n); }`,
	"negative shift":       `void main(int<«0¦-1»..3> n) { Print(1 >> n); }`,
	"fault in a global":    `int d = «1¦0»; int g = 1 / d; void main() {}`,
	"needed operands":      `void main(int<0..1> x) { Print(x == 0 || 1 / x > 0, x == 0 ? 0 : 1 / x, x != 0 «&&¦&» 1 / x > 0); }`,
	"fault in a callee":    `void f(int x) { assert(x > 0); } void main(int x) { if (x «>¦>=» 0) { f(x); } }`,

	// Inputs.
	"where":                  `void main(int x) where x > «5¦4» { assert(x > 5); }`,
	"empty where":            `void main(int<0..3> x, bool b) where b && x > «2¦3» {}`,
	"where that may be so":   `void main(int<0..3> x) { int<0..3> y = * where y «>=¦>» x; }`,
	"where not reached":      `void main(int<0..3> x) { if (x < «3¦4») { int<0..3> y = * where y > x; } }`,
	"where that faults":      `void main() { int<«1¦0»..3> y = * where 6 / y > 0 & y > 0; }`,
	"where on one path":      `void main(bool b) { int<0..1> y; if (b) { y = * where b && y == 1; } assert(«y == 1 == b¦b»); }`,
	"where on an element":    `void main(int<0..1> i) { int8 a[2]; a[i] = In() where a[i] == 3; assert(a[«i¦0»] == 3); }`,
	"where limits a witness": `void main(int<0..3> x) where x != 2 {} spec exists A. x[A] == «3¦2»;`,
	"where limits a forall":  `void main(int<0..3> x) where x != 2 {} spec forall A. x[A] != «2¦3»;`,
	"whole range of inputs":  `void main(int<-2..2> x, int8 y) {} spec exists A, B. x[A] == -2 && y[A] == -128 && x[B] == «2¦3»;`,
	"enum input":             `enum E { P, Q, S } void main(E e) { assert(e == P || e == Q «|| e == S¦»); }`,
	"inputs in a loop":       `int main() { int n; for (int i = 0; i < 3; i++) { if (*) { n++; } } return n; } spec exists A. F result[A] == «2¦4»;`,

	// Values. An input with a where keeps the arithmetic from being folded.
	"wrapping":          `void main(uint8 x) where x == 200 { int8 y = x; uint8 z = x * x + 1; assert(y == -56 && z == «65¦40001»); }`,
	"folded wrapping":   `void main() { int8 y = 200; uint8 z = -1; assert(y == -56 && z == «255¦-1»); }`,
	"truncation":        `void main(int8 x) where x == -7 { assert(x / 2 == -3 && x >> 1 == -4 && ~x == 6 && x % 2 == «-1¦1»); }`,
	"folded truncation": `void main() { int x = -7; assert(x / 2 == -3 && x >> 1 == -4 && (x & 3 | 4 ^ 12) == 9 && x % 2 == «-1¦1»); }`,
	"extreme operands":  `void main(int8 x) where x == -128 { assert(x / -1 == 128 && (x + x) * (x << 1) == 65536 && -x * -x == «16384¦0»); }`,
	"64 bits":           `void main(uint32 x) where x == 1 << 31 { assert(x * x > 0 && x * x * 2 «<¦>» 0); }`,
	"zero of a range":   `void main() { int<2..5> a[2]; int<-3..-1> b; assert(a[1] == 2 && b == «-3¦-1»); }`,
	"arrays are copied": `void f(int a[2]) { a[0] = 9; } void main() { int a[2] = {1, 2}; int b[2] = a; b[1] = 3; f(a); assert(a == {1, «2¦3»}); }`,
	"joined strings":    `void main(bool b) { string s = b ? "a b" : "a"; s += b ? "c" : " bc"; assert(s == «"a bc"¦"abc"»); }`,
	"array of strings":  `void main(int<0..1> i) { string a[2] = {"x", "y z"}; a[i] += "!"; assert(a != {"x", "y z"} && a[«1 - i¦i»] != "x!"); }`,

	// Control and the order of evaluation.
	"early return":       `int f(int x) { for (int i = 0; i < 3; i++) { if (i == x) { return i; } } return 3; } void main(int<0..«3¦4»> x) { assert(f(x) == x); }`,
	"break and continue": `void main(int<0..2> x) { int n; for (int i = 0; ; i++) { if (i == x) { continue; } if (i == 3) { break; } n++; } assert(n == «2¦3»); }`,
	"nested loops":       `void main(int<0..2> x) { int n; for (int i = 0; i < 2; i++) { int j; while (true) { if (j == x) { break; } j++; n++; } } assert(n == «2 * x¦x»); }`,
	"nested calls":       `int f(int a, int b) { return a - b; } void main() { assert(f(5, f(2, 1)) == «4¦1»); }`,
	"left operand":       bump + `void main() { g += f(); assert(g + f() == «3¦4»); }`,
	"named array":        bump + `void main() { assert(a[f()] == «7¦0»); }`,
	"computed array":     bump + `void main(bool c) { assert((c ? a : a)[f()] == «0¦7»); }`,
	"old element":        bump + `void main() { a[1] += f(); assert(a[1] == «1¦8»); }`,
	"other element":      bump + `void main() { a[g - 1] = f(); assert(a == {1, «7¦0»}); }`,
	"skipped call":       bump + `void main(bool c) { Print(c && f() > 0); assert(g == «(c ? 2 : 1)¦2»); }`,

	// Traces.
	"halted and result":  `int main() { observe; return 4; } spec forall A. !halted[A] && result[A] == «0¦4» && X G (halted && result == 4)[A];`,
	"locals":             `void main() { observe; if (true) { int x = 3; } observe; } spec forall A. x[A] == 0 && X G x[A] == «3¦0»;`,
	"steps in a callee":  `int g; void f() { g++; observe; } void main(bool b) { if (b) { f(); } f(); } spec forall A. g[A] == 1 && X halted[A] «!=¦==» b[A];`,
	"length of a trace":  `void main(int<0..3> n) { for (int i = 0; i < n«* 0 + 2¦»; i++) { observe; } } spec noninterference();`,
	"steps line up":      `void main(bool b) { if (b) { Print(1); } Print(2); if (!b) { Print(3); } } spec forall A. X printed[A] == (b[A] ? "2" : «"3"¦"2"»);`,
	"nothing is printed": `void main() { observe; Print(); Print(""«¦, ""»); } spec forall A. G printed[A] == "";`,

	// What is printed is text.
	"split arguments":   alike(`Print(1, 2)`, `Print(«"1 2"¦"12"»)`),
	"mixed arguments":   alike(`Print(x, -2)`, `Print(«"1"¦"01"», "-2")`),
	"printed array":     alike(`Print({x, 2})`, `Print("[1«¦,» 2]")`),
	"printed strings":   alike(`Print({"a b", ""})`, `Print("[a", "b", «"]"¦""»)`),
	"printed names":     alike(`Print(x == «1¦2», Q)`, `Print("true Q")`) + `enum E { P, Q }`,
	"number and suffix": `void main(int x) { Print(x); } spec exists A. "a" + printed[A] + "0" == «"a-120"¦"a-00"»;`,
	"number and number": `void main(int<-1..23> x) { Print(x); } spec exists A, B, C, D.
		x[A] == -1 && x[B] == 23 && x[C] == -1 && x[D] == «23¦3» && printed[A] + printed[B] == printed[C] + printed[D];`,
	"digits regroup": `void main(int<0..123> x) { Print(x); } spec exists A, B.
		x[A] == «101¦110» && x[B] == 10 && printed[A] + "0" == printed[B] + "10";`,
	"least number": `void main(bool b) { Print(b ? 1 << 63 : -922337203685477580); } spec forall A, B.
		b[A] && !b[B] -> printed[A] == printed[B] + "«8¦7»";`,

	// Specs.
	"no quantifier":       `void main() {} spec G 1 «<¦>» 2;`,
	"finally":             count + `spec forall A. F n[A] == «3¦4»;`,
	"next":                count + `spec forall A. X X n[A] == 2 && X X X X X X n[A] == «3¦0»;`,
	"until":               count + `spec forall A. n[A] < «2¦1» U n[A] == 2;`,
	"weak until":          count + `spec forall A. n[A] < 4 «W¦U» n[A] == 4;`,
	"release":             count + `spec forall A. (false R n[A] < 4) && (n[A] == 2 R n[A] «<=¦<» 2);`,
	"formulas compared":   count + `spec forall A. ((F halted[A]) «!=¦==» (G halted[A])) & ((G n[A] < 4) | false);`,
	"formula chosen":      count + `spec forall A. ((F halted[A]) ? (X n[A] == «1¦0») : false) <-> true;`,
	"alternation":         `void main(int<0..2> x) {} spec «forall A. exists B.¦exists B. forall A.» x[A] == x[B];`,
	"two alternations":    `void main(int<0..2> x) {} spec forall A. exists B. forall C. x[B] «>=¦>» x[C] && x[B] >= x[A];`,
	"wide pad":            `void main(uint32 m) { uint32 k = *; Print(uint32(m + «k¦(k >> 1)»)); } spec gni(secret: m);`,
	"opacity":             `void main(int<0..«3¦2»> s) { Print(s / 2); } spec opacity(secret: s);`,
	"atom that faults":    zero + `spec forall A. «!(1 / x >= 0)[A]¦(1 / x < 0 || 1 / x >= 0)[A]»;`,
	"unequal faults":      zero + `spec forall A. (1 / x «!=¦==» 5)[A];`,
	"both fault":          zero + `spec forall A, B. (1 / x)[A] == («1¦2» / x)[B];`,
	"both on one trace":   zero + `spec forall A, B. (1 / x)[A] == (1 / x)[«B¦A»];`,
	"fault inside atom":   zero + `spec forall A. (x == 0 «||¦|» 1 / x > 0)[A] == true;`,
	"call reads a trace":  `int g; int f() { return g; } void main(int x) { g = x; observe; g = 0; } spec forall A, B. f()[A] - f()[B] == x[A] - x[«B¦A»];`,
	"fault before a loop": `bool f(int n) { assert(n < 2); while (n > 0) { n--; } return true; } void main(int<0..99> x) {} spec forall A. f(x[A]) <-> x[A] < «2¦3»;`,
}

const (
	bump  = `int g = 1; int a[2]; int f() { g++; a[1] = 7; return 1; } `
	count = `void main() { for (int n = 0; n < 3; n++) { observe; } } `
	zero  = `void main(int<0..0> x) {} `
)

// alike returns a sketch that holds if two statements print the same, given that x is 1.
func alike(a, b string) string {
	return `void main(bool c, int x) where x == 1 { if (c) { ` + a + `; } else { ` + b + `; } } spec noninterference();`
}

func TestTwins(t *testing.T) { confirmTwins(t, twins) }

func confirmTwins(t *testing.T, sketches map[string]string) {
	t.Helper()
	const rounds = 5 // enough for every loop in them
	choice := regexp.MustCompile(`«(.*?)¦(.*?)»`)
	for name, sketch := range sketches {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			expect(t, true, write(t, choice.ReplaceAllString(sketch, "$1"), rounds))
			expect(t, false, write(t, choice.ReplaceAllString(sketch, "$2"), rounds))
		})
	}
}
