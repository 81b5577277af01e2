package mark

import (
	"context"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
)

func exerciseOf(tb testing.TB, text string) *Exercise {
	tb.Helper()
	p, err := frontend.Parse(frontend.NewSource("exercise", text))
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return NewExercise(p, nil)
}

func read(x *Exercise, text string) (answer *Answer, flaw *Flaw, stopped error) {
	m := &lower.Meter{Context: context.Background()}
	stopped = m.Do(func() { answer, flaw = x.Read(m, frontend.NewSource("answer", text)) })
	return answer, flaw, stopped
}

func texts(a *Answer) (list []string) {
	for _, f := range a.Fillings {
		list = append(list, f.Text)
	}
	return list
}

const declarations = `const int N = 4;
enum Role { Guest, Admin }
struct Row { int id; int pay; }
int open; int key;
int twice(int n) { return 2 * n; }
int opened() { return open; }
int keyed() { return key; }
int relayed() { return twice(keyed()); }
int noisy() { Print(1); return 1; }
int bump(ref int n) { n++; return n; }
`

func inMain(statements string) string {
	return declarations + "void main(int a, int b, int s, bool p, bool q, Role r, Row row, int t[2]) {\n" + statements + "\n}\n"
}

func TestFillingsAreFound(t *testing.T) {
	for _, c := range []struct{ exercise, answer, fillings string }{
		{"int x = ?;", "int x=a+ /* why */\n s ;", "a+ s"},
		{"int x = ?(s)\nPrint(x)", "int x = ((a) + (b)) // not s\n\nPrint( x )", "(a) + (b)"},
		{"int x = 2 * ?[a, b];", "int x = 2 * (a + b);", "a + b"},
		{"int x = 2 * ?[a, b];", "int x = 2 * a * b;", "a * b"},
		{"int x = s + ?[a, b];", "int x = s + a - b;", "a - b"},
		{"bool x = p && ?[q, a];", "bool x = p && q && a > 0;", "q && a > 0"},
		{"int x = ?[a] + ?[b];", "int x = a + 1 + a + b + 2;", "a + 1 + a;;b + 2"},
		{"int x = ?? * a + ?? * b + ??;", "int x = -1 * a + N * b + twice(N);", "-1;;N;;twice(N)"},
		{"int x = -?;", "int x = -5;", "5"},
		{"int x[2] = {?, ?};", "int x[2] = {0, 0};", "0;;0"},
		{"Print(p ? ?(a) : ?[b], ?(q));", "Print(p ? q ? 1 : 2 : twice(b), !q);", "q ? 1 : 2;;twice(b);;!q"},
		{"int x = ?[a + b, s > 0];", "int x = if s > 0 then 1 + a + b else (a + b) / 2;", "if s > 0 then 1 + a + b else (a + b) / 2"},
		{"int x = ?[row.id, t[1]];", "int x = row.id + t[0x1];", "row.id + t[0x1]"},
		{"int x = ?[row, t];", "int x = t[row.id & 1] + len(t);", "t[row.id & 1] + len(t)"},
		{"int x = ?[open];", "int x = opened();", "opened()"},
		{"bool x = ?[r];", "bool x = r == Role.Admin;", "r == Role.Admin"},
		{"int x = ?{a, 16, a + b};", "int x = (0x10);", "0x10"},
		{"Row x = ?{row, Row(1, 2)};", "Row x = Row(1, 2);", "Row(1, 2)"},
		{`string x = ?("a  b");`, `string x = "a  // b;";`, `"a  // b;"`},
		{"uint8 x = ?;", "uint8 x = int<0..3>(a & 3);", "int<0..3>(a & 3)"},
	} {
		answer, flaw, stopped := read(exerciseOf(t, inMain(c.exercise)), inMain(c.answer))
		if answer == nil {
			t.Errorf("%s is refused for %s: %v %v", c.answer, c.exercise, flaw, stopped)
		} else if got := texts(answer); !slices.Equal(got, strings.Split(c.fillings, ";;")) {
			t.Errorf("%s fills %s with %q", c.answer, c.exercise, got)
		}
	}
}

func TestFlawsAreFound(t *testing.T) {
	for _, c := range []struct {
		exercise, answer string
		problem          Problem
		words            string
	}{
		{"int x = ?;", "int x = a +;", Invalid, "expected an expression"},
		{"int x = ?;", "int x = x;", Invalid, "`x`"},
		{"int x = ?(s);", "int x = ?(a);", Unfilled, "`?(a)` is still a hole"},
		{"int x = ?(s);", "int x = a + ??;", Unfilled, "`??`"},
		{"int x = ?;", "int x;", ChangedCode, "`int x;` where line 12 of the exercise has `int x = ?;`"},
		{"int x = ?;\nPrint(x);", "int x = 1; s = 0;\nPrint(x);", ChangedCode, "the answer adds `s = 0;`"},
		{"int x = ?;\nPrint(x);", "int x = 1;;\nPrint(x);", ChangedCode, "the answer adds `;`"},
		{"int x = ?;\nPrint(x);", "int x = 1;\nPrint(x)", ChangedCode, "lacks the `;` that line 13 of the exercise has"},
		{`string x = ?{"a b", "c"};`, `string x = "a  b";`, NoChoice, `"a  b"`},
		{"int x = ?\nPrint(x)", "int x = 1\ns = 0\nPrint(x)", ChangedCode, "only the holes may change"},
		{"int x = ?\nPrint(x)", "int x = 1\nnoisy()\nPrint(x)", NoFilling, "`1 noisy()` cannot fill `?`"},
		{"int x = ?\nPrint(x)", "int x = 1\nreturn\nPrint(x)", NoFilling, "`1 return` cannot fill `?`"},
		{"int x = ?;\nPrint(x, s);", "int x = 1;\n// Print(x, s);", ChangedCode, "lacks the `Print(x, s);` that line 13"},
		{"Print(?(a), \"a b\");", "Print(a, \"a  b\");", ChangedCode, "only the holes may change"},
		{"Print(?(a));", "Print(a, s);", ChangedCode, "adds `, s`"},
		{"Print(?(a));", "Print();", ChangedCode, "no expression in the place of the hole `?(a)`"},
		{"int x = ?;", "int x = 1, y = s;", ChangedCode, "only the holes may change"},
		{"if (?(p)) return\nnoisy()", "if (p) return; noisy()", ChangedCode, "only the holes may change"},
		{"int x = ?;", "int x = *;", NoFilling, "reads no input"},
		{"if (?) Print(s);", "if (*) Print(s);", NoFilling, "reads no input"},
		{"int x = ?;", "int x = Read();", NoFilling, "reads no input"},
		{"int x = ?;", "int x = * where x == 0;", NoFilling, "reads no input"},
		{"int x = ?;", "int x = noisy();", NoFilling, "cannot call `noisy`"},
		{"int x = ?;", "int x = bump(s);", NoFilling, "cannot call `bump`"},
		{"int x = s * ?[a];", "int x = s * 0 + a;", Regrouped, "`0 + a` needs parentheses"},
		{"int x = s - ?[a];", "int x = s - a - 1;", Regrouped, "`a - 1`"},
		{"int x = s * ?[a];", "int x = s * a / 2;", Regrouped, "`a / 2`"},
		{"bool x = ?[q] && p;", "bool x = true || q && p;", Regrouped, "`true || q`"},
		{"bool x = !?[q];", "bool x = !q && false;", Regrouped, "`q && false`"},
		{"int x = ?[q] + s;", "int x = if true then 0 else 0 + s;", Regrouped, "parentheses"},
		{"int x = ?[a, b];", "int x = a + s - s;", OutsideView, "`s` is outside the view of `?[a, b]`"},
		{"int x = ?[a](s);", "int x = s;", OutsideView, "`s`"},
		{"int x = ??;", "int x = a;", OutsideView, "takes only a constant"},
		{"int x = ?[a + b];", "int x = a;", OutsideView, "except as a part of `a + b`"},
		{"int x = ?[a + b];", "int x = 1 - a + b;", OutsideView, "`a`"},
		{"int x = ?[row.id];", "int x = row.pay;", OutsideView, "`row`"},
		{"int x = ?[t[0], a];", "int x = t[a];", OutsideView, "`t`"},
		{"int x = ?[t];", "int x = t[s & 1];", OutsideView, "`s`"},
		{"int x = ?[a];", "int x = twice(s);", OutsideView, "`s`"},
		{"int x = ?[open];", "int x = relayed();", OutsideView, "`relayed` reads `key`"},
		{"int x = ??;", "int x = opened();", OutsideView, "`opened` reads `open`"},
		{"int x = ?[a] + ?[b];", "int x = b + a;", OutsideView, "`b`"},
		{"int x = ?{a, a + b};", "int x = b;", NoChoice, "`b` is none of the choices"},
		{"int x = ?{a - b, 1};", "int x = a + b;", NoChoice, ""},
	} {
		answer, flaw, stopped := read(exerciseOf(t, inMain(c.exercise)), inMain(c.answer))
		if flaw == nil {
			t.Errorf("%s has no flaw for %s: %v %v", c.answer, c.exercise, answer, stopped)
		} else if flaw.Problem != c.problem || !strings.Contains(flaw.Message, c.words) {
			t.Errorf("%s for %s: %s: %s", c.answer, c.exercise, flaw.Problem, flaw.Message)
		}
	}
}

func TestChangesOutsideTheEntry(t *testing.T) {
	const program = "int sum(int v[]) { return ?[v[0]]; }\nvoid main(int a, int u[2], int w[3]) { Print(sum(u), sum(w)); }\n"
	const first, second = "spec hides: noninterference(public: a);\n", "spec forall A. G a[A] == a[A];\n"
	filled := strings.Replace(program, "?[v[0]]", "v[0]", 1)
	for _, c := range []struct {
		answer  string
		problem Problem
		words   string
	}{
		{filled + second, ChangedSpec, "`hides` of the exercise is missing"},
		{filled + "// " + first + second, ChangedSpec, "is missing"},
		{filled + strings.Replace(first, "a)", "a, u)", 1) + second, ChangedSpec, "the exercise has `hides: noninterference(public: a)`"},
		{filled + first + second + "spec more: forall A. true;", ChangedSpec, "`more` is not in the exercise"},
		{filled + second + first, ChangedSpec, "another order"},
		{filled + first + second + "int g;", ChangedCode, "adds `int g;`"},
		{strings.Replace(filled, "int a", "int<0..0> a", 1) + first + second, ChangedCode, "adds `<0..0>`"},
		{strings.Replace(filled, "v[0]", "len(v)", 1) + first + second, OutsideView, "`len(v)` is outside"},
	} {
		_, flaw, _ := read(exerciseOf(t, program+first+second), c.answer)
		if flaw == nil || flaw.Problem != c.problem || !strings.Contains(flaw.Message, c.words) {
			t.Errorf("%v for\n%s", flaw, c.answer)
		}
	}
}

func TestTheEntryStays(t *testing.T) {
	const exercise = "int g = ?(other());\nint other() { return 1; }\nint entry() { return g; }\nspec forall A. G entry()[A] == 0;"
	_, flaw, _ := read(exerciseOf(t, exercise), strings.Replace(exercise, "?(other())", "0", 1))
	if flaw == nil || !strings.Contains(flaw.Message, "runs would start there") {
		t.Errorf("got %v", flaw)
	}
}

func TestManyWaysToAlign(t *testing.T) {
	const holes, terms = 12, 60
	x := exerciseOf(t, inMain("int x = "+strings.Repeat("?[a] + ", holes)+"0;"))
	if answer, flaw, stopped := read(x, inMain("int x = "+strings.Repeat("a + ", terms)+"0;")); answer == nil {
		t.Errorf("got %v, %v", flaw, stopped)
	}
	if _, flaw, stopped := read(x, inMain("int x = "+strings.Repeat("a + ", terms)+"s + 0;")); flaw == nil || flaw.Problem != OutsideView {
		t.Errorf("got %v, %v", flaw, stopped)
	}
}

func TestWrite(t *testing.T) {
	x := exerciseOf(t, "int main(int a) {\n  int x = ?(a +\n 1);\n  Print(2 * ?, ?(a));\n  return?;\n}")
	text, err := x.Write([]string{" a // why", "a + 1", "-a", "x;"})
	if want := "int main(int a) {\n  int x = a\n;\n  Print(2 * (a + 1), -a);\n  return(x);\n}"; text != want || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	if _, err := x.Write([]string{"a", " ", "a", "a"}); err == nil || !strings.HasPrefix(err.Error(), "exercise:4:13: type a filling") {
		t.Errorf("got %v", err)
	}
	if _, err := x.Write(nil); err == nil {
		t.Error("four holes take no fillings")
	}
}
