package certificate_test

import (
	"strings"
	"testing"
)

const (
	point = `struct Point { int8 x; int<1..3> y; } `
	shape = point + `struct Shape { bool open; Point corners[2]; uint8 tag; } `
	grid  = `int g[2][2]; int n; int row() { n = n * 10 + 1; return 1; } int column() { n = n * 10 + 2; g[1][0] = 7; return 0; } `
	swap  = `void swap(ref int8 a, ref int8 b) { int8 t = a; a = b; b = t; } `
)

func TestRecordsAndNestedArrays(t *testing.T) {
	confirmTwins(t, map[string]string{
		"zero":             shape + `void main() { Shape s[2]; assert(s[1] == {false, {{0, 1}, {0, «1¦2»}}, 0}); }`,
		"fields wrap":      point + `void main(uint8 v) where v == 200 { assert(Point(v, 1).x == «-56¦200»); }`,
		"range of a field": point + `void main(int<«1¦0»..3> v) { Print(Point(0, v)); }`,
		"range of a row":   `void main(int<0..«1¦2»> v) { int a[2][2] = {{0, 0}, {0, v}}; int<0..1> b[2][2] = a; }`,
		"inner index":      `void main(int<0..«1¦2»> j) { int a[3][2]; Print(a[0][j]); }`,
		"one part changes": shape + `void main(int<0..1> i) { Shape s; Shape old = s; s.corners[i].y += 2;
			assert(s.corners[i] == {0, 3} && s.corners[1 - i] == {0, 1} && s.tag == 0 && old.corners[i].y == «1¦3»); }`,
		"rows and columns": `void main(int<0..1> i, int<0..2> j) { int a[2][3] = {{0, 1, 2}, {3, 4, 5}}; a[1 - i] = {9, 9, 9};
			assert(a[1 - i][j] == 9 && a[i][j] == «3¦2» * i + j); }`,
		"string in a record": `struct N { string s; int n; } void main(int<0..1> i) { N a[2]; a[i].s += "x y"; assert(a[«i¦0»] == {"x y", 0}); }`,
		"every input":        shape + `void main(Shape s) { assert(s.corners[1].y <= 3); } spec exists A. s[A] == {true, {{-128, 3}, {127, 2}}, 255} && s.corners[0].x[A] «<¦>» 0;`,
		"input into a part":  shape + `void main(int<0..1> i) { Shape s; s.corners[i] = * where s.corners[i].y > 2; assert(s.corners[«i¦0»].y == 3); }`,
		"result":             point + `Point main(int8 v) { observe; return {v, 2}; } spec forall A. result[A] == {0, 1} && X result.x[A] == «v[A]¦0»;`,
		"public field":       point + `int main(Point p) { return p.«x¦y»; } spec noninterference(public: p.x);`,
		"constant table":     `const int T[2][2] = {{1, 2}, {3, 4}}; void main(int<0..1> i) { assert(T[i][1] == 2 * i + «2¦1»); }`,

		"indices, then storage": grid + `void main() { assert(g[row()][column()] == 7 && n == «12¦21»); }`,
		"computed base":         grid + `void main(bool c) { assert((c ? g : g)[1][column()] == «0¦7»); }`,
		"old part":              grid + `void main() { g[row()][0] += column() + 1; assert(g[1][0] == «1¦8» && n == 12); }`,
		"other part":            grid + `void main() { g[1][1] = column() + 1; assert(g[1] == {«7¦0», 1}); }`,
		"fields in order":       grid + `struct R { int a; int b; int c; } void main() { R r = {n, row(), n}; assert(r == {«0¦1», 1, 1}); }`,

		"printed record": shape + alike(`Print(Shape(x == 1, {{x, 2}, {-3, x}}, 4))`, `Print("{true [{1 2} {-3 1«}]¦]}» 4}")`),
		"printed rows":   alike(`Print({{x, 2}, {3, 4}})`, `Print(«"[[1 2] [3", "4]]"¦{1, 2, 3, 4}»)`),
		"braces differ":  point + alike(`Print(Point(x, 2))`, `Print(«"{1", "2}"¦{1, 2}»)`),
		"brace in text":  `struct N { string s; } ` + alike(`Print(N("a} {b"))`, `Print(N("a"), N("«b¦ b»"))`),
	})
}

func TestReferences(t *testing.T) {
	confirmTwins(t, map[string]string{
		"swap":              swap + `void main(int8 x, int8 y) { int8 a[2] = {x, y}; swap(a[0], a[1]); assert(a == {«y, x¦x, y»}); }`,
		"same element":      swap + `void main(int<0..1> i, int<0..1> j) { int8 a[2]; if (i «!=¦>=» j) { swap(a[i], a[j]); } }`,
		"other fields":      swap + `struct P { int8 x; int8 y; } void main(int<0..1> i) { P a[2]; swap(a[i].x, a[0].«y¦x»); }`,
		"part of the same":  `void f(ref int a[2], ref int b) {} void main(int<0..1> i) { int g[2][2]; f(g[i], g[«1 - i¦0»][1]); }`,
		"same by two names": swap + `int8 g; void f(ref int8 a) { swap(a, g); } void main() { int8 x; f(«x¦g»); }`,
		"index checked":     `void f(ref int a) {} void main(int<0..«1¦2»> i) { int a[2]; f(a[i]); }`,
		"index taken once": `int i; void f(ref int a, int b) { i = 1; a = 5; } int next() { i++; return 0; }
			void main() { int a[2]; f(a[i], next()); assert(a == {«5, 0¦0, 5»}); }`,
		"global by its name": `int g; void f(ref int a) { a = 1; g += 2; assert(a == «3¦1»); } void main() { f(g); }`,
		"step in the callee": `void f(ref int a) { a = 1; observe; a = 2; } void main() { int x; f(x); } spec forall A. x[A] == «1¦0» && X x[A] == 2;`,
		"read before a call": `int f(ref int a) { a++; return a; } void main() { int x = 1; assert(x + f(x) == «3¦4»); }`,
		"call in an argument": `int add(ref int a, int b) { a += b; return a; }
			void main() { int x = 1; int y = 10; add(x, add(y, 1)); assert(y == 11 && x == «12¦1»); }`,
		"lent on": shape + `void set(ref int8 v) { v = 9; } void both(ref Point p[2], int i) { set(p[i].x); set(p[0].x); }
			void main(int<0..1> i) { Shape s; both(s.corners, i); assert(s.corners[1].x == «9 * i¦9»); }`,
		"in a spec": `void inc(ref int a) { a++; } int next(int a) { inc(a); return a; } void main(int8 x) {} spec forall A. next(x[A]) == x[A] + «1¦0»;`,
		"instances": `int sum(int a[]) { int s; for (int i = 0; i < len(a); i++) { s += a[i]; } return s; }
			void main(int8 x) { assert(sum({x, sum({1, 2, 3})}) == x + «6¦3»); }`,
		"assigned parameter": `int main(int8 x) { x = x / 2; return x; } spec forall A. F (halted && result == «x / 2¦x»)[A];`,
		"lent parameter":     swap + `int main(int8 shown, int8 secret) { swap(shown, secret); return «secret¦shown»; } spec noninterference(public: shown);`,
	})
}

func TestInputsAreNamedAsInTheSketch(t *testing.T) {
	smt := write(t, `struct Row { uint8 tenant; bool é[2]; } void main(Row rows[2], Row one, bool plain[2]) {
		assert(rows[1].tenant == one.tenant || rows[0].é[1] || plain[1]); }`, 0)
	for _, name := range []string{"|run1.3.rows[1].tenant|", "|run1.2.rows[0]._[1]|", "run1.6.one.tenant", "run1.10.plain"} {
		if !strings.Contains(smt, "(declare-const "+name+" ") {
			t.Errorf("%s is not declared in\n%s", name, smt)
		}
	}
	expect(t, false, smt)
}
