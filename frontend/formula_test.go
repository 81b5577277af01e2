package frontend

import (
	"fmt"
	"testing"
)

func sampleModel(tb testing.TB) *Model {
	m, err := ParseModel(NewSource("model", "MODULE main VAR a : boolean; b : boolean; c : boolean; n : 0..3; p.q-r[0] : {on, off}; GF : boolean; M : boolean; Fa : boolean; e : {XX, X};"))
	if err != nil {
		tb.Fatal(err)
	}
	return m
}

// shape writes an expression with every operator in brackets.
func shape(e *Expr) string {
	if len(e.Args) == 0 {
		return fmt.Sprint(e.Op, e.Name, e.Value, e.Trace)
	}
	text := "(" + e.Op.String()
	for _, arg := range e.Args {
		text += " " + shape(arg)
	}
	return text + ")"
}

func TestEachSpellingHasItsOwnPrecedence(t *testing.T) {
	m := sampleModel(t)
	for _, c := range []struct {
		written, meant string
		warned         bool
	}{
		{`forall A. a[A] U b[A] U c[A]`, `a[A] U (b[A] U c[A])`, false},
		{`forall A. G n[A] == 1 && b[A] -> c[A]`, `((G (n[A] == 1)) && b[A]) -> c[A]`, false},
		{`forall A. "a"_A U "b"_A U "c"_A`, `(a[A] U b[A]) U c[A]`, true},
		{`forall A. "a"_A -> "b"_A -> "c"_A`, `(a[A] -> b[A]) -> c[A]`, true},
		{`forall A. G "a"_A & "b"_A | !"c"_A`, `((G a[A]) && b[A]) || !c[A]`, false},
		{`forall A. F {n > 1 & a}_A`, `F (n[A] > 1 && a[A])`, false},
		{`forall A. G({n}_A = {n + 1}_A)`, `G(n[A] == n[A] + 1)`, false},
		{`forall A. X {"n"_A = 3}`, `X(n[A] == 3)`, false},
		{`forall A. "a"_A xor "b"_A -> "c"_A`, `a[A] ^ (b[A] -> c[A])`, true},
		{`forall A. "a"_A & "b"_A M "c"_A`, `a[A] && !(!b[A] W !c[A])`, false},
		{`forall A. FG("a"_A)&XX"b"_A|G!X"c"_A`, `((F G a[A]) && X X b[A]) || G !(X c[A])`, false},
		{`forall A. ("a"_A)UXG"b"_A xorF1`, `(a[A] U X G b[A]) ^ (F TRUE)`, false},
		{`forall A. GF "GF"_A M {M & GF}_A`, `!(!(G F GF[A]) W !(M[A] && GF[A]))`, false},
		{`forall X. GF GF[X] U (GF)[X]`, `(G (F (GF[A]))) U GF[A]`, false},
		{`forall A. e[A] == XX U XX(e[A] == X)`, `(e[A] == XX) U (X X (e[A] == X))`, false},
		{`Forall A . GFb[A] & Fa[A] & XFa[A] & GF(M[A])`, `(G F b[A]) && (Fa[A] && ((X Fa[A]) && G F M[A]))`, false},
		{`Forall A . a[A] -> b[A] -> c[A]`, `a[A] -> (b[A] -> c[A])`, false},
		{`Forall A . a[A] R b[A] U c[A]`, `(a[A] R b[A]) U c[A]`, true},
		{`Forall A . ~a[A] & b[A] = c[A]`, `(!a[A] && b[A]) == c[A]`, true},
	} {
		got, warnings, err := ParseFormula(NewSource("written", c.written), []*Model{m})
		want, _, wantErr := ParseFormula(NewSource("meant", "forall A. "+c.meant), []*Model{m})
		if err != nil || wantErr != nil {
			t.Errorf("%s: %v, %v", c.written, err, wantErr)
		} else if shape(got.Body) != shape(want.Body) || c.warned != (len(warnings) > 0) {
			t.Errorf("%s is read as %s, not %s; warnings: %v", c.written, shape(got.Body), shape(want.Body), warnings)
		}
	}
}
