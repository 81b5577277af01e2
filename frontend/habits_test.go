package frontend

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
)

// outline prints a checked program without its places, so that two texts with one meaning give the same.
func outline(t *testing.T, text string) string {
	t.Helper()
	p, err := Parse(NewSource("file", text))
	if err != nil {
		t.Errorf("%s\n\t%v", text, err)
		return ""
	}
	var out strings.Builder
	expr := func(e *Expr) { fmt.Fprintf(&out, " (%d %s %d %q %d)", e.Op, e.Type, e.Value, e.Name+e.Text, e.Trace) }
	stmt := func(s *Stmt) {
		fmt.Fprintf(&out, "\n%d %d %v %v %d", s.Kind, s.Op, s.BodyFirst, s.Default, len(s.Body))
		if s.Var != nil {
			fmt.Fprint(&out, " ", s.Var.Type, " ", s.Var.Name)
		}
		for _, e := range append([]*Expr{s.Target, s.Value}, s.Args...) {
			e.Walk(expr)
		}
	}
	for _, s := range append(p.Consts, p.Globals...) {
		s.Walk(stmt)
	}
	for _, f := range p.Funcs {
		fmt.Fprint(&out, "\n", f.Result, " ", f.Name)
		for _, param := range f.Params {
			fmt.Fprint(&out, " ", param.Ref, " ", param.Type, " ", param.Name)
		}
		f.Body.Walk(stmt)
	}
	for _, s := range p.Specs {
		for _, q := range s.Prefix {
			fmt.Fprint(&out, "\n", q.Exists, " ", q.Name)
		}
		s.Body.Walk(expr)
	}
	return out.String()
}

// In each of these, «a|b» marks two spellings with one meaning.
var spellings = []string{
	`void main(«boolean|bool» a, «_Bool|bool» b) { «String|string» s = "x"; }`,
	`«uint8_t|uint8» f(«i64|int64» a, «u32|uint32»[2] b) { return «u8|uint8»(a) + («int16_t|int16») b[0]; } void main() {}`,
	`«unsigned|uint32» a; «unsigned int|uint32» b; «unsigned char|uint8» c[2]; «signed char|int8» d; «short|int16» e; void main() {}`,
	`void main(«long long|int64» a, const «unsigned long long int|uint64» b) { Print((«unsigned short|uint16») a, («unsigned|uint32») -b); }`,
	"void main(bool b) {}\nspec forall A. b[A]\n«static unsigned int|uint32» g",
	`«static |»const int N = 2; «static |»int a[N]; struct P { int x; } «static inline |»P f() { return {1}; } «static |»void main() {}`,
	`struct P { int x; } enum E { Q } «static struct |»P g; «struct |»P f(«enum |»E e, ref «struct |»P p) { «struct |»P q; return q; } void main() {}`,
	`void main() { Print(«0b101|5», «0o17|15», «'a'|97», «'\n'|10», «'\0'|0»); }`,
	`struct P { int a[3]; int length; } void main(P p, int g[2][4]) { Print(«p.a.length|len(p.a)», «g[0].length|len(g[0])», p.length); }`,
	`int a[3]; const int N = «a.length|len(a)»; int f(int b[]) { return «b.length|len(b)»; } void main() { f(a); } spec «a.length|len(a)» == 3;`,
	`void main(int x, bool b) { assert «x == 1|(x == 1)»; assert «!b|(!b)»; if (b) assert «b|(b)»; else assert «-x < 0|(-x < 0)»; }`,
	`void main(int x, bool b) { assert «(x + 1) * 2 > 0|((x + 1) * 2 > 0)»; assert «(uint64) x > 0|((uint64) x > 0)»; assert «b == ?(b)|(b == ?(b))»; }`,
	"void main(int x, bool b) {\n x = 1\n assert «b &&\n b|(b && b)»\n assert «(x)\n < 1|(x < 1)»\n x++\n}",
	`void main(bool x) {} spec forall «p q r|p, q, r». exists «s t|s, t». G x[p] == x[t];`,
	`void main(bool x) {} spec forall «run1 run2|run1, run2». G x[run1] == x[run2];`,
	`void main(bool x) {} spec forall «p q|p, q».G(x[p] == x[q]);`,
	`int g[4]« = {0}|»; void main() { int a[4]« = {}|», b[2][2]« = {{0}}|»; bool c[3]« = {false}|», d[1]« = {0}|»; int<-1..3> e[2]« = {}|»; }`,
	`enum E { Q } struct P { E e; string s; int a[2]; } void main() { P p« = {0}|», q« = {}|», r[2]« = {0}|»; }`,
	`enum Role { Guest, Admin } void main(Role r) { Print(r < «Role.|»Admin, «(uint8) 300|uint8(300)», «max(1, 2, 3)|max(max(1, 2), 3)»); }`,
	`struct P { int x; int y; } void main() { P p = «P(1, 2)|{1, 2}»; int«[2] a|  a[2]»; int b[«|2»] = {1, 2}; }`,
	`struct U { int<0..3> x; } struct R { «unsigned int|uint32» y; } «static struct |»U u; R r; void main() {}`,
	`void main(bool U, bool b) {} spec forall A. («(bool) U|bool(U)»)[A]; spec forall A. «(bool) b[A]|bool(b[A])» U b[A];`,
	`void main(int u8, bool b) {} spec forall A. «(u8) u8[A]|uint8(u8[A])» > 0; spec forall A. 0 < «(int64) u8[A]|int64(u8[A])» U b[A];`,
	`void main(bool c) { do «break;|{ break; }» while (c); do «return;|{ return; }» while (c); }`,
	`void f(ref int a) {} void main() { int x; f(«ref |»x); }`,
	"enum E { A, default } void main(E e) { switch (e) { case A: return;\n int case«|;»\n case default: return; } }",
	`void main(int n) { switch (n) { «case 1: case 2:|case 1, 2:» break; default: n = 0; } }`,
	"void main(int n) {\n do «++n;|{ ++n; }» while (n < 3)\n if (n > 0) {} else\n do\n «n--;|{ n--; }» while (n > 0)\n do «;|{}» while (false)\n}",
	"void main(int n) {\n switch (n) {\n case 1: n = n + ?«|;»\n break\n case 2: n = ?«|;»\n return«|;»\n default: n++\n }\n}",
}

var twoSpellings = regexp.MustCompile(`«([^|]*)\|([^»]*)»`)

func TestOtherSpellings(t *testing.T) {
	for _, text := range spellings {
		habit, plain := twoSpellings.ReplaceAllString(text, "$1"), twoSpellings.ReplaceAllString(text, "$2")
		if got, want := outline(t, habit), outline(t, plain); got != want {
			t.Errorf("%s\nis%s\nbut\n%s\nis%s", habit, got, plain, want)
		}
	}
}

func TestCompleteListsStayLists(t *testing.T) {
	p, err := Parse(NewSource("file", `struct P { int x; } int a[1] = {0}; bool b[1] = {false}; P p = {0}; void main() {}`))
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range p.Globals {
		if s.Value == nil {
			t.Errorf("%s has lost its value", s.Var.Name)
		}
	}
}

func TestTablesInSpecsAreLiterals(t *testing.T) {
	const program = `struct P { uint8 x; bool b; } const int N = 300; const uint8 T[2] = {N, 2 + 3}; const uint8 U2[2] = T;
		const P R2[1] = {{-1, N > 0}}; void main(int<0..1> i) {} spec forall A, B. `
	for spec, want := range map[string]string{
		`T[i[B]] > 0`:  `{44, 5}[i] > 0`,
		`U2 == T`:      `{44, 5} == {44, 5}`,
		`R2[i[B]].b`:   `{P(255, true)}[i].b`,
		`T[i][B] == 5`: `T[i] == 5`,
	} {
		p, err := Parse(NewSource("file", program+spec))
		if err != nil {
			t.Fatal(err)
		}
		body := p.Specs[0].Body
		body.Walk(func(e *Expr) {
			if e.Op == OpVar && e.Trace != 2 {
				t.Errorf("%s reads %s on trace %d", spec, e.Name, e.Trace)
			}
		})
		if body.String() != want {
			t.Errorf("%s is %s, want %s", spec, body, want)
		}
	}
}

// A filling that is spelled into the text must read back as itself.
func TestFillingsReadBack(t *testing.T) {
	for _, text := range []string{
		`void main(int x, bool b) { assert b == ?{(x + 1) * 2 > 0, b || !b, -x < 0, {b, b}[0], if b then b else b}; }`,
		`void main(int x, bool b) { assert(?{b, !(b || b), (b || b) && b} && b); }`,
		`int len(int n) { return n; } void main(int a[3]) { Print(?{a.length, len(1)}); }`,
		`void main(int a[2][3], int x) { Print((unsigned char) ?{0b11, x + 1, len(a[(u8) x]), (short) x, u8(x)}); }`,
	} {
		p, err := Parse(NewSource("file", text))
		if err != nil {
			t.Fatal(err)
		}
		h := p.Holes[0]
		for _, choice := range h.Choices {
			with := func(filling string) string { return outline(t, text[:h.At.Start]+filling+text[h.At.End:]) }
			if spelled := h.Spell(choice); with(spelled) != with(" ("+choice.At.Text()+")") {
				t.Errorf("%s\n\t`%s` does not read back as `%s`", text, spelled, choice.At.Text())
			}
		}
	}
}

func TestCallsThatNeedNotAlias(t *testing.T) {
	outline(t, `int i; int next() { i++; return 0; } void f(ref int a, int n, ref int b) {}
		void main(int j) { int a[4]; f(a[i], next(), a[i]); f(a[0], 0, a[1]); f(a[i], 0, a[j]); f(a[?], 0, a[?]); }`)
}

func TestCastsInASpecThatStandsAlone(t *testing.T) {
	const sketch = `const bool u8 = true; void main(int n, bool b) {}`
	for text, want := range map[string]string{
		`forall A. 0 < (uint64) n[A] U b[A]`: `0 < uint64(n) U b`,
		`forall A. (u8) U b[A]`:              `u8 U b`,
	} {
		p, err := Parse(NewSource("file", sketch), NewSource("spec", text))
		if err != nil || p.Specs[0].Body.String() != want {
			t.Errorf("%s is not read as %s: %v", text, want, err)
		}
	}
}

func TestLengthOfAGlobalReadsNothing(t *testing.T) {
	outline(t, `int g[2]; bool f() { return len(g) == g.length; } void main() {} spec G f();`)
}
