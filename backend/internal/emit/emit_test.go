package emit

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
)

// These tests read the generated text. Those in compiled_test.go compile and run it.

var (
	inGo = Options{Package: "p", Module: "demo"}
	inC  = Options{C: true, Module: "demo", Longest: 7}
)

func parse(t *testing.T, sketch string) *frontend.Program {
	t.Helper()
	p, err := frontend.ParseIntended(frontend.NewSource("demo.sketch", sketch))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// generate returns the lines of a sketch's code, without indentation.
func generate(t *testing.T, o Options, sketch string) []string {
	t.Helper()
	source, _, err := Write(parse(t, sketch), o)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for line := range strings.Lines(source) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return lines
}

// wantLines checks that the code of a sketch has some lines, one right after the other.
func wantLines(t *testing.T, o Options, sketch string, want ...string) {
	t.Helper()
	lines := generate(t, o, sketch)
	start := slices.Index(lines, want[0])
	if start < 0 {
		t.Errorf("%s\nhas no line %q in:\n%s", sketch, want[0], strings.Join(lines, "\n"))
		return
	}
	if diff := cmp.Diff(want, lines[start:min(start+len(want), len(lines))]); diff != "" {
		t.Errorf("%s (-want +got):\n%s", sketch, diff)
	}
}

func TestEachTypeHasItsRepresentation(t *testing.T) {
	for _, c := range []struct{ sketch, inGo, inC string }{
		{"bool x", "x bool", "bool x"},
		{"int8 x", "x int8", "int8_t x"},
		{"uint8 x", "x byte", "uint8_t x"},
		{"int16 x", "x int16", "int16_t x"},
		{"uint16 x", "x uint16", "uint16_t x"},
		{"int x", "x int32", "int32_t x"},
		{"uint32 x", "x uint32", "uint32_t x"},
		{"int<0..255> x", "x int", "int x"},
		{"int<-2147483648..2147483647> x", "x int", "int x"},
		{"int<0..2147483648> x", "x uint32", "uint32_t x"},
		{"int<-1..2147483648> x", "x int64", "int64_t x"},
		{"role x", "x Role", "role x"},
		{"uint8 x[3]", "x [3]byte", "const uint8_t x[3]"},
	} {
		sketch := "enum role { guest }\nvoid main(" + c.sketch + ") {}"
		wantLines(t, inGo, sketch, "func Demo("+c.inGo+") error {")
		wantLines(t, inC, sketch, "demo_status demo("+c.inC+") {")
	}
}

func TestCStringsArePointersUnlessTheyAreJoined(t *testing.T) {
	wantLines(t, inC, `void main() { string s; Print(s); }`, `const char *s = "";`)
	const joining = `void main() { string s; Print(s + s); }`
	wantLines(t, inC, joining, "demo_string s = {0};")
	wantLines(t, inC, joining, "char bytes[8]; // ends with a zero")
}

func TestArithmeticIsWideEnough(t *testing.T) {
	for _, c := range []struct{ params, condition, inGo, inC string }{
		{"int<0..9> a, int<0..9> b", "a + b > 5", "a+b > 5", "a + b > 5"},
		{"uint8 a, uint8 b", "a + b > 5", "int64(a)+int64(b) > 5", "a + b > 5"},
		{"int a, int b", "a + b > 5", "int64(a)+int64(b) > 5", "(int64_t)a + b > 5"},
		{"int a, uint32 b", "a < b", "int64(a) < int64(b)", "(int64_t)a < b"},
		{"uint32 a, uint32 b", "a * b > 5", "int64(a)*int64(b) > 5", "demo_multiply(a, b) > 5"},
		{"int<-9..9> a", "a << 1 > 5", "(a << 1) > 5", "demo_shift(a, 1) > 5"},
		{"int a, int<-9..-1> b", "a % b > 5", "a%int32(b) > 5", "(int64_t)a % b > 5"},
		{"int<0..9> a, int<0..9> b", "a - (b - 1) > 5", "a-(b-1) > 5", "a - (b - 1) > 5"},
		{"int<0..9> a, int<0..9> b", "!(a <= b)", "a > b", "a > b"},
		{"uint8 a", "a >= 0", "true", "true"},
		{"uint8 a", "(a & 6) == 1", "false", "false"},
		{"uint8 a", "a == 1 && 2 == a", "false", "false"},
	} {
		sketch := "bool main(" + c.params + ") { return " + c.condition + "; }"
		wantLines(t, inGo, sketch, "return "+c.inGo+", nil")
		wantLines(t, inC, sketch, "*result = "+c.inC+";")
	}
}

func TestInputsAreCheckedAgainstTheirTypes(t *testing.T) {
	for _, c := range []struct{ param, inGo, inC string }{
		{"int<1..3> x", "if x < 1 || x > 3 {", "if (x < 1 || x > 3) {"},
		{"int<0..2147483647> x", "if x < 0 || x > 2147483647 {", "if (x < 0) {"},
		{"Role x", "if x < Guest || x > Admin {", "if ((uint32_t)x > 1) {"},
		{"int<1..3> x[2]", "if x[i] < 1 || x[i] > 3 {", "if (x[i] < 1 || x[i] > 3) {"},
	} {
		sketch := "enum Role { Guest, Admin }\nvoid main(" + c.param + ") {}"
		wantLines(t, inGo, sketch, c.inGo)
		wantLines(t, inC, sketch, c.inC, "return DEMO_BAD_INPUT;")
	}
}

func TestTypeIsCheckedBeforeWhere(t *testing.T) {
	wantLines(t, inGo, "void main() { int<1..3> x = Read() where 6 / x > 2; }",
		"if x < 1 || x > 3 {", `return errors.New("Read() is no value of int<1..3>")`, "}",
		"if 6/x <= 2 {", `return errors.New("the input does not satisfy 6 / x > 2")`)
}

func TestOrderOfEvaluation(t *testing.T) {
	const declarations = `
		int<0..9> g; int<0..9> a[2];
		int<0..1> f() { g = 1; return 1; }
		void h(int<0..9> x, int<0..9> y) { g = x; }
	`
	for statement, want := range map[string][]string{
		"g = g + f()":             {"before := run.g", "value := run.f()", "run.g = before + value"},
		"g = f() + g":             {"value := run.f()", "run.g = value + run.g"},
		"g += f()":                {"before := run.g", "value := run.f()", "run.g = before + value"},
		"h(g, f())":               {"before := run.g", "value := run.f()", "run.h(before, value)"},
		"g = a[f()]":              {"value := run.f()", "run.g = run.a[value]"},
		"g = {g, 2}[f()]":         {"list := [2]int64{int64(run.g), 2}", "value := run.f()", "run.g = int(list[value])"},
		"a[g] = f()":              {"at := run.g", "value := run.f()", "run.a[at] = value"},
		"a[f()] += f()":           {"value := run.f()", "before := run.a[value]", "value2 := run.f()", "run.a[value] = before + value2"},
		"if (c || f() > 0) g = 2": {"ok := c", "if !ok {", "value := run.f()", "ok = value > 0", "}", "if ok {"},
	} {
		wantLines(t, inGo, declarations+"void main(bool c) { "+statement+"; }", want...)
	}
}

func TestContinueRunsALastPartThatDoesNotFitTheHead(t *testing.T) {
	wantLines(t, inGo, `
		int<1..2> stride() { observe; return 1; }
		void main(bool c) { for (int<0..9> i = 0; i < 3; i += stride()) { if (c) continue; } }`,
		"for i := 0; i < 3; {",
		"if c {", "value2 := run.stride()", "i += value2", "continue", "}",
		"value3 := run.stride()", "i += value3", "}")
}

func TestCCopiesAnArrayThatItChanges(t *testing.T) {
	wantLines(t, inC, "void f(bool a[2]) { a[0] = true; Print(a); }\nvoid main(bool b[2]) { f(b); }",
		"static void f(demo_run *run, const bool a_given[2]) {", "bool a[2];", "memcpy(a, a_given, sizeof a);")
}

func TestWhatFoldingDropsIsNotWritten(t *testing.T) {
	const sketch = "uint8 dropped() { return 1; }\nbool main() { uint8 x = 1; return x + dropped() >= 0; }"
	wantLines(t, inGo, sketch, "x := byte(1)", "_ = x", "return true, nil")
	for _, o := range []Options{inGo, inC} {
		if code := strings.Join(generate(t, o, sketch), "\n"); strings.Contains(code, "dropped") {
			t.Errorf("a function that is not used is written:\n%s", code)
		}
	}
}

func TestReservedNamesAreAltered(t *testing.T) {
	p := parse(t, `
		enum color { red, Red }
		bool exit() { return true; }
		void main(bool range, bool range_, bool double, bool abs, bool _x, bool size_t, bool INT8_MAX, bool PRId8, bool err) {
			Print(exit());
		}`)
	for _, c := range []struct {
		options Options
		altered map[string]string
	}{
		{inGo, map[string]string{"main": "Demo", "color": "Color", "red": "Red_", "range": "range__"}},
		{inC, map[string]string{
			"main": "demo", "exit": "exit_", "double": "double_", "_x": "v_x",
			"size_t": "size_t_", "INT8_MAX": "INT8_MAX_", "PRId8": "PRId8_",
		}},
	} {
		n, altered := newNames(p, c.options), map[string]string{}
		for _, names := range []map[string]string{n.global, n.local} {
			for name, written := range names {
				if written != name {
					altered[name] = written
				}
			}
		}
		if diff := cmp.Diff(c.altered, altered); diff != "" {
			t.Errorf("C: %v (-want +got):\n%s", c.options.C, diff)
		}
		if n.err != "err_" {
			t.Errorf("the code's own err is called %s beside the sketch's", n.err)
		}
	}
}

func TestStringsAreEscaped(t *testing.T) {
	for _, c := range []struct{ text, inGo, inC string }{
		{"a\"b\\\n", `"a\"b\\\n"`, `"a\"b\\\n"`},
		{"???/", `"???/"`, `"?\?\?/"`},
		{"é1", `"é1"`, `"\303\2511"`},
		{tag("fmt"), `"\x01fmt\x02"`, `"\001fmt\002"`},
	} {
		goEmitter, cEmitter := &emitter{Options: inGo}, &emitter{Options: inC}
		got := []string{goEmitter.quote(c.text), cEmitter.quote(c.text)}
		if diff := cmp.Diff([]string{c.inGo, c.inC}, got); diff != "" {
			t.Errorf("%q (-want +got):\n%s", c.text, diff)
		}
	}
}

func TestPrintedTextIsNoFormat(t *testing.T) {
	const sketch = `void main(int8 x) { Print("%n$env", x); }`
	wantLines(t, inGo, sketch, `env.Print(fmt.Sprintf("%v %v", "%n$env", x))`)
	wantLines(t, inC, sketch, `snprintf(line, sizeof line, "%s %d", "%n$env", x);`)
}

func TestCommentsStayComments(t *testing.T) {
	for text, want := range map[string]string{
		"one\ntwo\r":      "// one two",
		`joins\ `:         `// joins\.`,
		"joins??/":        "// joins?? /",
		"+build ignore":   "// + build ignore",
		"go:build ignore": "// go: build ignore",
		"a\u202Eb":        "// a b",
		tag("fmt"):        "//  fmt",
		"":                "//",
	} {
		if got := comment(text); got != want {
			t.Errorf("comment(%q) = %q, want %q", text, got, want)
		}
	}
}

// wantNo checks that the code of a sketch lacks some text in both languages.
func wantNo(t *testing.T, sketch string, unwanted ...string) {
	t.Helper()
	for _, o := range []Options{inGo, inC} {
		code := strings.Join(generate(t, o, sketch), "\n")
		for _, text := range unwanted {
			if strings.Contains(code, text) {
				t.Errorf("there is %q in:\n%s", text, code)
			}
		}
	}
}

func TestAFoldedConditionLeavesNoIf(t *testing.T) {
	wantNo(t, `
		bool more() { observe; return true; }
		void main(uint8 n) {
			if (n < 0) { Print("never"); } else if (n >= 0) { Print("always"); }
			bool b = * where n <= 255;
			while (more() || n >= 0) { if (b) { break; } }
			while (n >= 0) { Print(n > 255 && more() ? 1 : 2); }
		}`, "never", "if false", "if true", "for true", "(false)", "(true)")
}

func TestTablesAreDeclaredOnce(t *testing.T) {
	const sketch = `
		const uint8 SBOX[2] = {0xA, 3};
		uint8 look(int<0..1> i) { uint8 masks[2] = {1, 2}; return SBOX[i] & masks[i]; }
		uint8 main(int<0..1> i) { return look(i); }`
	wantLines(t, inGo, sketch, "var demoSBOX = [2]byte{0xA, 3}", "", "var demoMasks = [2]byte{1, 2}", "",
		"func demoLook(i int) byte {", "return demoSBOX[i] & demoMasks[i]")
	wantLines(t, inC, sketch, "static const uint8_t DEMO_SBOX[2] = {0xA, 3};", "", "static const uint8_t demo_masks[2] = {1, 2};")
	wantNo(t, sketch, "memcpy", "run.")
}

func TestWhatChangesIsNoTable(t *testing.T) {
	wantLines(t, inGo, "void main() { int a[1] = {1}; a[0]++; Print(a); }", "a := [1]int32{1}")
	wantLines(t, inGo, "void f(ref int n) { n++; }\nvoid main() { int a[1] = {1}; f(a[0]); }", "a := [1]int32{1}", "f(&a[0])")
}

func TestRefsArePointers(t *testing.T) {
	const sketch = `
		struct P { uint8 x; }
		void f(ref uint8 n, ref P p, ref bool a[2], int8 table[2]) { n++; p.x = n; a[0] = table[0] > 0; }
		void main(int8 table[2]) { uint8 n; P p; bool a[2]; f(n, p, a, table); }`
	wantLines(t, inGo, sketch, "func f(n *byte, p *P, a *[2]bool, table [2]int8) {", "*n++", "p.X = *n", "a[0] = table[0] > 0")
	wantLines(t, inC, sketch, "static void f(uint8_t *n, P *p, bool a[2], const int8_t table[2]) {", "*n += 1;", "p->x = *n;")
}

func TestAnIndexIsHeldBeforeARefChangesIt(t *testing.T) {
	const sketch = `
		int<0..1> flip(ref int<0..1> i) { i = 1 - i; return i; }
		void set(ref int n, int to) { n = to; }
		void main(int<0..1> i) { int a[2]; set(a[i], flip(i)); }`
	wantLines(t, inGo, sketch, "at := i", "value := flip(&i)", "set(&a[at], int32(value))")
}

func TestEveryFieldOfAnInputIsChecked(t *testing.T) {
	wantLines(t, inC, "struct P { uint8 x; int<1..2> y[2]; }\nvoid main(P p[3]) {}",
		"for (int i = 0; i < 3; i++) {", "for (int i2 = 0; i2 < 2; i2++) {", "if (p[i].y[i2] < 1 || p[i].y[i2] > 2) {")
}

func TestAPrefixStartsEveryName(t *testing.T) {
	p := parse(t, `
		enum Reply { OK }
		struct row { bool b; }
		const int N = 1;
		bool hash() { return true; }
		void main() { Print(hash()); }`)
	for _, c := range []struct {
		options Options
		want    map[string]string
	}{
		{Options{Prefix: "Log"}, map[string]string{"Reply": "LogReply", "OK": "LogOK", "row": "LogRow", "N": "LogN", "hash": "logHash", "main": "Log"}},
		{Options{Prefix: "log", C: true}, map[string]string{
			"Reply": "log_Reply", "OK": "log_OK", "row": "log_row", "N": "log_N", "hash": "log_hash", "main": "log_",
		}},
	} {
		if diff := cmp.Diff(c.want, newNames(p, c.options).global); diff != "" {
			t.Errorf("C: %v (-want +got):\n%s", c.options.C, diff)
		}
	}
}

func TestTheMachineGivesWayToOtherNames(t *testing.T) {
	const sketch = `
		enum DemoState { DemoInputs, demo_state, demo_step }
		void main() { while (true) { DemoState s = Next(); Print(s); } }`
	wantLines(t, inGo, sketch, "type DemoState int")
	wantLines(t, inGo, sketch, "func (state *DemoState_) Step(in DemoInputs_) (DemoOutputs, error) {")
	wantLines(t, inC, sketch, "demo_status demo_step_(demo_state_ *state, const demo_inputs *in, demo_outputs *out) {")
}

func TestTheCodeSaysWhyItHasNoStepFunction(t *testing.T) {
	const sketch = "int serve() { while (true) { bool b = Next(); Print(b); } }\nvoid main() { Print(1 + serve()); }"
	const want = "// This sketch has no step function: on line 2, it would have to pause inside serve, in the middle of a"
	wantLines(t, inGo, sketch, want)
	wantLines(t, inC, sketch, want)
}

func TestAnUnsignedChoiceIsNarrowedInItsOwnOrder(t *testing.T) {
	wantLines(t, inGo, "void main() { uint64 x = * where x > 0xFFFFFFFFFFFFFFFD; }", "value, err := demoDraw(random, -2, -1)")
	wantLines(t, inGo, "void main(uint64 n) { uint64 x = * where x <= n; }", "value, err := demoDraw(random, 0, int64(n))")
}
