package frontend

import (
	"errors"
	"strings"
	"testing"
)

// refused requires that reading text fails at its ‸ with a message that holds want.
func refused(t *testing.T, text, want string, read func(*Source) error) {
	t.Helper()
	var e *Error
	if !errors.As(read(NewSource("file", strings.Replace(text, "‸", "", 1))), &e) {
		t.Errorf("%.200s\n\twas accepted", text)
	} else if at := strings.Index(text, "‸"); at >= 0 && e.At.Start != at || !strings.Contains(e.Message, want) {
		t.Errorf("%.200s\n\tgot %v\n\twant %s at column %d", text, e, want, at+1)
	}
}

func readSketch(src *Source) error { _, err := Parse(src); return err }

func TestSketchErrors(t *testing.T) {
	for _, c := range [][2]string{
		{`void main() { Print(‸“a”); }`, "curly quote"},
		{`void main(bool a) { Print(a‸∧a); }`, "write `&&`"},
		{`void main(int a) { if (a ‸= 1) {} }`, "=="},
		{`void main() { Print(‸"a); }`, "no closing"},
		{`void main() ‸{ Print(1);`, "never closed"},
		{`void main() {} ‸/* a`, "never closed"},
		{`void main() { int a = 1 ‸int b = 2; }`, ";"},
		{`void main(bool secret) { Print(‸secrt); }`, "did you mean `secret`"},
		{`void main(bool a) { int b = ‸a; }`, "bool"},
		{`void main(bool a) { if (a) { bool ‸a = true; } }`, "already"},
		{`void main(bool a) { ‸assume(a); }`, "where"},
		{`void main(string ‸s) {}`, "enum"},
		{`int f(int n) { return ‸f(n); } void main() { f(1); }`, "recurs"},
		{`void main() { ‸break; }`, "loop"},
		{`void main() { Print(‸?); }`, "cast"},
		{`void main() { bool b = ?(‸?); }`, "cannot hold a hole"},
		{`void main() { bool b = * where ‸?; }`, "hole"},
		{`void main() { bool a[‸5000]; }`, "4096"},
		{`void main() { int<‸3..1> a; }`, "3..1"},
		{`enum E { P, Q } void main(E e) { Print(‸e + Q); }`, "E"},
		{`void main(bool a) {} spec forall A. a[‸B];`, "B"},
		{`void main(bool a) {} spec forall A. G ‸a;`, "a[A]"},
		{`void main(bool a) {} spec noninterference(‸publc: a);`, "`public:`"},
		{`void main() { Print(` + strings.Repeat("(", 300) + "1" + strings.Repeat(")", 300) + `); }`, "200"},
		{`void main(bool a) { ` + strings.Repeat("if (a) ", 5000) + `; }`, "too deeply"},
		{`void main(bool a) { Print(` + strings.Repeat("!", 30000) + `a); }`, "20000"},
		{``, "function"},
	} {
		refused(t, c[0], c[1], readSketch)
	}
}

func TestModelErrors(t *testing.T) {
	const head = `AP: "a" Init: 0 --BODY-- `
	const typed = `Variables: ("n" Int) ("b" Bool) Init: 0 --BODY-- `
	for _, c := range [][2]string{
		{head + `State: 0 {} ‸1 --END--`, "no state 1"},
		{head + `State: ‸0 {} --END--`, "no successor"},
		{head + `State: 0 {} 0 State: ‸0 {} 0 --END--`, "already declared"},
		{head + `State: 0 {‸1} 0 --END--`, "no proposition 1"},
		{head + `State: 0 {} 0‸`, "--END--"},
		{`AP: ‸"a\" Init: 0`, "no closing"},
		{`Variables: ("n" ‸Real)`, "`Bool` or `Int`"},
		{`Variables: (‸n Int)`, `"name"`},
		{`Variables: ("n" Int) (‸"n" Bool)`, "already"},
		{typed + `State: ‸0 {("n" 1)} 0 --END--`, "`b` no value"},
		{typed + `State: 0 {("n" 1) (‸"n" 1)} 0 --END--`, "twice"},
		{typed + `State: 0 {(‸"m" 1)} 0 --END--`, "does not list"},
		{typed + `State: 0 {("b" ‸1)} 0 --END--`, "`true` or `false`"},
		{typed + `State: 0 {("n" ‸2147483648)} 0 --END--`, "whole number"},
		{typed + `State: 0 {‸0} 0 --END--`, `("name" value)`},
		{`MODULE main VAR x : {1, ‸2147483648};`, "32 bits"},
		{`MODULE main VAR x : 0..‸65536 * 65536 / 65536;`, "32 bits"},
		{`MODULE main VAR x : {1, ‸TRUE};`, "cannot mix"},
		{`MODULE main VAR s : {true, false}; b : boolean; ASSIGN b := ‸true;`, "Boolean"},
		{`MODULE main VAR b : boolean; ASSIGN b := ‸"TRUE";`, "not declared"},
		{`MODULE main VAR s : {on, off}; DEFINE b := toBool(‸s);`, "integer"},
		{`MODULE main VAR y : 0..2; INIT ‸!(y = {1, 2})`, "write `in`"},
		{`MODULE main VAR y : 0..2; ASSIGN next(y) := case ‸y = {1, 2} : 0; TRUE : 1; esac;`, "write `in`"},
		{`MODULE main VAR x : boolean; ASSIGN init(x) := ‸y;`, "y"},
		{`MODULE main VAR x : boolean; ‸x : 0..1;`, "already"},
		{`MODULE main VAR x : boolean; DEFINE a := b; b := a;`, "itself"},
		{`MODULE main VAR x : boolean; ‸FAIRNESS x`, "FAIRNESS"},
		{`MODULE main VAR x : ‸word[8];`, "word"},
		{`MODULE main VAR x : ‸process other;`, "process"},
		{`MODULE main VAR x : boolean; ‸MODULE other`, "module"},
	} {
		refused(t, c[0], c[1], func(src *Source) error { _, err := ParseModel(src); return err })
	}
}

func TestFormulaErrors(t *testing.T) {
	m := sampleModel(t)
	for _, c := range [][2]string{
		{`forall A. G ‸nothing[A]`, "nothing"},
		{`forall A. G a[‸B]`, "B"},
		{`forall A. forall ‸A. a[A]`, "twice"},
		{`forall A. ‸n[A]`, "Boolean"},
		{`forall A. ‸G n[A] == {1, 2}`, "write `in`"},
		{`forall A. n[A] < ‸2147483648`, "32 bits"},
		{`forall A. a[A] ‸M b[A]`, "not an operator in darn's"},
		{`forall A. ‸Gb[A]`, "not declared"},
		{`Forall A . ‸XG[A]`, "not declared"},
		{`Forall A . ‸A t . E u . a[A][t]`, "asynchronous HyperLTL"},
		{`forall A. G ‸(a[A]`, "never closed"},
	} {
		refused(t, c[0], c[1], func(src *Source) error { _, _, err := ParseFormula(src, []*Model{m}); return err })
	}
	refused(t, `‸forall A. a[A]`, "2 models", func(src *Source) error { _, _, err := ParseFormula(src, []*Model{m, m}); return err })
}
