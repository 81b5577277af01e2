package depend_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/fix/depend"
)

// In a case, «e» marks an expression that the slice must have, and ‹e› one that it must not.
var marks = regexp.MustCompile(`«([^»]*)»|‹([^›]*)›`)

func TestSlices(t *testing.T) {
	for _, c := range []struct{ name, target, text string }{
		{"data", "result", `int main(int a) { int x = «a + 1»; int y = ‹a›; Print(‹y›); return «x»; }`},
		{"if", "x", `void main(int a) { int x = 0; if («a > 0») { x = «1»; } if (‹a > 1›) { Print(‹x›); } }`},
		{"switch", "x", `void main(int a) { int x = 0; switch («a») { case «1»: break; default: x = 1; } switch (‹a›) { case 1: break; } x = 2; }`},
		{"break", "i", `void main(int a) { for (int i = 0; «i < 9»; i++) { if («a == i») { break; } if (‹a > i›) { continue; } } }`},
		{"continue", "x", `void main(int a) { int x = 0; for (int i = 0; i < 9; i++) { if («a > i») { continue; } x++; } }`},
		{"early return", "x", `void main(int a) { int x = 0; if («a > 0») { return; } x = 1; if (‹a > 1›) { return; } }`},
		{"silent loop", "x", `void main(int a) { while (‹a > 0›) { a--; } int x = 1; }`},
		{"loop with steps", "x", `void f(int a) { while («a > 0») { observe; } } void main(int b) { f(«b»); int x = 1; }`},
		{"halted", "halted", `void main(int a) { while («a > 0») { a--; } if («a == 0») { Print(‹a›); } }`},
		{"printed", "printed", `void main(int a) { if («a == 0») { Print(«a»); } int x = ‹a›; }`},
		{"lazy", "g", `int g; bool f() { g++; return ‹true›; } void main(bool a) { bool x = «a» && «f()» && ‹a›; bool y = «!f()»; }`},
		{"conditional", "g", `int g; int f() { g++; return 1; } void main(bool a) { int x = «a» ? ‹2› : f(); }`},
		{"calls apart", "x", `int f(int v) { return «v + 1»; } void main(int a) { int x = f(«a»); int y = f(‹a›); }`},
		{"calls through a global", "x", `int g; int f(int v) { g += v; return g; } void main(int a) { f(«a»); int x = f(a); }`},
		{"ref", "x", `void f(ref int r, int v) { r = «v»; } void main(int a) { int x; int y; f(x, «a»); f(«y», ‹a›); }`},
		{"ref that is only read", "x", `void f(ref int r, int v) { Print(r, v); } void main(int a) { int x; f(x, ‹a›); }`},
		{"index of a target", "x", `void main(int<0..1> i) { int x[2]; bool y[2]; x[«i»] = 1; y[‹i›] = true; }`},
		{"global", "x", `int g = «1»; int h = ‹2›; void main() { int x = g; }`},
		{"instances", "x", `int f(int a[]) { return «a[0]»; } void main(int p[2], int q[3]) { int y = f(‹p›); int x = f(q); }`},
		{"where", "x", `void main(int a) where «a > 0» { int x = In() where «x > a»; int y = In() where ‹y > 0›; }`},
		{"count of reads", "x", `int f() { int v = In(); return v; } void main(bool a) { if («a») { f(); } int x = f(); }`},
		{"hole", "x", `void main(int a) { int v = «a»; int w = ‹a›; int x = ?[v](«v + 1»); }`},
		{"hole that sees all", "x", `void main(int a) { int v = «a»; int x = ?; }`},
		{"assert", "x", `void main(int a) { assert(‹a > 0›); int x = a; }`},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, wanted := unmark(c.text)
			p, err := frontend.Parse(frontend.NewSource("test", text), frontend.NewSource("spec", "noninterference(public: "+c.target+")"))
			if err != nil {
				t.Fatal(err)
			}
			slice := depend.Of(p).Slice(depend.Targets{Vars: []*frontend.Var{p.Specs[0].Given[0].Var}})
			met := map[[2]int]bool{}
			p.WalkExprs(func(e *frontend.Expr) {
				at := [2]int{e.At.Start, e.At.End}
				met[at] = true
				if want, marked := wanted[at]; marked && slice.Has(e) != want {
					t.Errorf("Has(`%s` at %s) = %v", e, e.At, !want)
				}
			})
			for at := range wanted {
				if !met[at] {
					t.Errorf("`%s` is no expression", text[at[0]:at[1]])
				}
			}
		})
	}
}

func unmark(marked string) (text string, wanted map[[2]int]bool) {
	wanted = map[[2]int]bool{}
	for {
		m := marks.FindStringSubmatchIndex(marked)
		if m == nil {
			return text + marked, wanted
		}
		text += marked[:m[0]]
		inner := marked[max(m[2], m[4]):max(m[3], m[5])]
		wanted[[2]int{len(text), len(text) + len(inner)}] = m[2] >= 0
		text, marked = text+inner, marked[m[1]:]
	}
}

func TestALoopAsATargetStandsForItsRounds(t *testing.T) {
	p, err := frontend.Parse(frontend.NewSource("test", `void main(int a) { int x = 1; while (true) { if (a > 0) { break; } } }`))
	if err != nil {
		t.Fatal(err)
	}
	declaration, loop := p.Entry.Body.Body[0], p.Entry.Body.Body[1]
	slice := depend.Of(p).Slice(depend.Targets{Stmts: []*frontend.Stmt{loop}})
	if test := loop.Then.Body[0]; !slice.Has(test.Value) || !slice.Needs(test) || slice.Needs(declaration) {
		t.Error("the slice should have the way out of the loop, and nothing else")
	}
}

func BenchmarkSlice(b *testing.B) {
	const lines = 300
	var text strings.Builder
	for i := range lines {
		fmt.Fprintf(&text, "if (a > %d) { x = x + y * 2; }\n", i)
	}
	p, err := frontend.Parse(frontend.NewSource("test", "int main(int a, int y) { int x = 0;\n"+text.String()+"return x; }"))
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		depend.Of(p).Slice(depend.Targets{Vars: []*frontend.Var{p.Result}})
	}
}
