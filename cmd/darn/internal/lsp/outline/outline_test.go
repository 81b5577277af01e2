package outline

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

// In these, `1:name` declares what `1.name` uses, and `0.name` has no declaration.
var marked = []string{
	`enum 1:Role { 2:Guest, 3:Admin } struct 4:Row { 1.Role 5:owner; int 6:a[7.N], 8:b; } const int 7:N = 2, 9:M = 7.N;
	 4.Row[7.N] 10:f(ref 4.Row 11:r, const 1.Role 12:x) { 11.r.5.owner = 1.Role.3.Admin; int<0..9.M> 13:k = 11.r.6.a[0]; return {11.r, 4.Row(2.Guest, {1, 2}, 13.k)}; }
	 void main(4.Row 14:r) { 0.Print(10.f(ref 14.r, 2.Guest)[0].8.b, (true ? 14.r : 14.r).5.owner); int 15:x = 0.Read(); 15.x = ?[14.r.8.b](15.x); }`,
	`struct A { int 1:x; } struct B { A 2:x; } B 3:g; B main() { int 4:x = 3.g.2.x.1.x; 3.g.2.x.1.x = 4.x; return 3.g; }
	 spec forall 5:P, 6:Q. exists 7:x. 3.g[5.P].2.x.1.x == result.2.x[6.Q].1.x && 4.x[7.x] > 0; spec forall 8:P. 3.g[8.P] == 3.g[8.P];`,
	`void main(bool 1:G, bool 2:secret, bool 3:U) {} spec forall A. 0.G 1.G[A] 0.U 3.U[A]
	 bool 4:late
	 spec gni(0.secret: 2.secret; observed: 4.late)`,
	`void main() { for (int 1:i = 0; 1.i < 2; 1.i++) if (1.i > 0) Print(1.i); else Print(1.i); 0.i = 1; { int 2:i; 2.i++; } for (u8 3:i;;) { 3.i++ } 0.i++ }`,
	`static unsigned long long 1:f(struct 2:P 3:p) { unsigned 4:u = 3.p.5.é
	   uint64 6:語 = 4.u
	   4.u = 6.語 /* int u */ + 'é' // int 語
	   return 6.語 } struct 2:P { u8 5:é }`,
	// These have errors.
	`int 1:f(int 2:a) { if (2.a + ) { int 3:b = ; Print(3.b, 2.a
	 int 4:g(Missing 5:a) { size_t 6:n = 1.f(5.a; return 6.n + 0.b }
	 void main(int 7:z) { 4.g(7.z) "
	 spec forall 8:A. 7.z[8.A] ==`,
}

func TestMarkedNames(t *testing.T) {
	mark := regexp.MustCompile(`\b(\d+)([:.])(\pL)`)
	for _, source := range marked {
		text, declared, used := "", map[string]int{}, map[int]string{}
		for m := mark.FindStringSubmatchIndex(source); m != nil; m = mark.FindStringSubmatchIndex(source) {
			text += source[:m[0]]
			if used[len(text)] = source[m[2]:m[3]]; source[m[4]] == ':' {
				declared[used[len(text)]] = len(text)
			}
			source = source[m[6]:]
		}
		text += source
		o := Of(text)
		for offset, id := range used {
			_, symbol := o.NameAt(offset)
			hasPlace := symbol != nil && symbol.Kind != BuiltIn
			if want, ok := declared[id]; hasPlace != ok || ok && symbol.At.Start != want {
				t.Errorf("%.30q is %+v, want it at %d", text[offset:], symbol, want)
			}
		}
	}
}

// compare checks the outline of a valid sketch against the front end, and returns how many names it has compared.
func compare(t *testing.T, name, text string) (count int) {
	p, err := frontend.Parse(frontend.NewSource(name, text))
	if err != nil {
		t.Fatal(err)
	}
	o := Of(text)
	// The span of an expression may have parentheses or a trace around its name.
	want := func(e *frontend.Expr, fits func(*Symbol) bool) {
		var found []*Symbol
		for i := o.from(e.At.Start + 1); i < len(o.tokens) && o.tokens[i].End <= e.At.End; i++ {
			if o.tokens[i].text == e.Name {
				found = append(found, o.tokens[i].symbol)
			}
		}
		count += min(len(found), 1)
		if found != nil && !slices.ContainsFunc(found, func(s *Symbol) bool { return s != nil && fits(s) }) {
			t.Fatalf("%s: `%s` in `%s` is %+v, in\n%s", e.At, e.Name, e.At.Text(), found[0], text)
		}
	}
	visit := func(e *frontend.Expr) {
		switch {
		case e.At.Source == nil:
		case e.Op == frontend.OpVar && slices.Contains([]*frontend.Var{p.Printed, p.Halted, p.Result}, e.Var):
			want(e, func(s *Symbol) bool { return s.Kind == BuiltIn })
		case e.Op == frontend.OpVar && e.Var.At.Source != nil:
			want(e, func(s *Symbol) bool { return s.At.Start == e.Var.At.Start })
		case e.Op == frontend.OpCall:
			want(e, func(s *Symbol) bool {
				return s.Kind == Function && e.Func.At.Start <= s.At.Start && s.At.End < e.Func.At.End
			})
		case e.Op == frontend.OpField:
			want(e, func(s *Symbol) bool { return s.At.Start == e.Args[0].Type.Struct.Fields[e.Value].At.Start })
		case e.Op == frontend.OpLit && e.Name != "":
			want(e, func(s *Symbol) bool { return s.Kind == Constant || s.Kind == Member })
		}
	}
	p.WalkExprs(visit)
	for _, spec := range p.Specs {
		if spec.Policy == "" {
			spec.Body.Walk(visit)
		}
	}
	sameHole := func(a Hole, b *frontend.Hole) bool { return a.Span == Span{b.At.Start, b.At.End} }
	if !slices.EqualFunc(o.Holes, p.Holes, sameHole) || o.Entry().Name != p.Entry.Name {
		t.Fatalf("%s has the holes %v and the entry %s:\n%s", name, o.Holes, o.Entry().Name, text)
	}
	return count
}

func TestNamesAreThoseOfTheFrontEnd(t *testing.T) {
	count := 0
	for _, path := range fixture.Glob(t, "sketches/*.sketch", "sketches/lessons/*.sketch") {
		count += compare(t, path, string(fixture.Read(t, path).Data))
	}
	for seed := range uint64(*fixture.Seeds) {
		count += compare(t, "random.sketch", randsketch.New(seed, randsketch.Options{Holes: int(seed % 3), Wide: true, Endless: true}).Text)
	}
	if t.Logf("%d names", count); count < 1000 {
		t.Error("too few names were compared")
	}
}

func TestAnyPartOfASketchHasAnOutline(t *testing.T) {
	for _, text := range append(marked, string(fixture.Read(t, "sketches/tenant_rows.sketch").Data)) {
		for cut := range text {
			for _, part := range []string{text[:cut], text[cut:], text[:cut] + text[min(cut+7, len(text)):]} {
				o := Of(strings.ToValidUTF8(part, ""))
				o.NameAt(cut)
				o.Within(cut/2, cut)
			}
		}
	}
}
