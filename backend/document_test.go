package backend

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
)

func wantText(t *testing.T, got string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, strings.Split(strings.TrimSuffix(got, "\n"), "\n")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"aaa bbb ccc":        {"aaa bbb", "ccc"},
		"ééé ééé ééé":        {"ééé ééé", "ééé"},
		"a `b c d e f` g":    {"a", "`b c d e f`", "g"},
		"unbreakable word":   {"unbreakable", "word"},
		"aaaaa\nbbb ccc ddd": {"aaaaa", "bbb ccc", "ddd"},
	} {
		wantText(t, wrap(text, 7), want...)
	}
}

func TestOnlyADocumentWithSectionsIsSetLikeAPage(t *testing.T) {
	full := strings.Repeat("x", textWidth)
	var report, page Document
	report.Say("%s more", full)
	report.Listing("code\n")
	wantText(t, report.Text(false), full+" more", "code")

	page.Heading("Über")
	page.Append(&report)
	wantText(t, page.Text(false), "Über", "----", "", full, "more", "", "    code")
}

func TestTableOnATerminal(t *testing.T) {
	var d Document
	d.Say("Before.")
	d.Table(&Table{Header: []string{"in", "", "out"}, Inputs: 2, Rows: [][]Cell{
		{{Text: "ééé"}, {}, {Text: "1", Marked: true}},
		{{Text: "b"}, {}, {Text: "2"}},
	}})
	d.Say("After.")
	wantText(t, d.Text(false), "Before.", "", "  in   |  out", "  ééé  |  1 *", "  b    |  2", "", "After.")
}

func TestOnlyDiffsAreColoured(t *testing.T) {
	var d Document
	d.Diff("-old\n+new\n same\n")
	d.Listing("-1\n")
	wantText(t, d.Text(true), "\x1b[31m-old\x1b[0m", "\x1b[32m+new\x1b[0m", " same", "-1")
	wantText(t, d.Text(false), "-old", "+new", " same", "-1")
}

// everywhere returns a document with a text in each place that can hold one, and the number of those places.
func everywhere(text string) (d *Document, places int) {
	d = &Document{}
	d.Heading(text)
	d.Say("%s", text)
	d.Listing(text)
	d.Diff(text)
	d.Table(&Table{Header: []string{text}, Rows: [][]Cell{{{Text: text}}, {{Text: text, Marked: true}}}})
	return d, 7
}

func TestTextCannotSteerATerminal(t *testing.T) {
	d, places := everywhere("a\x1b[2J\rb\u009b")
	if got := d.Text(false); strings.Count(got, "a\uFFFD[2Jb\uFFFD") != places {
		t.Errorf("not every control character is replaced in %q", got)
	}
}

func TestTextCannotBecomeMarkup(t *testing.T) {
	const text, harmless = `<i a="&">`, "&lt;i a=&#34;&amp;&#34;&gt;"
	const titles = 2 // in the head and in the body
	d, places := everywhere(text)
	if page := d.Page(text); strings.Count(page, harmless) != places+titles {
		t.Errorf("not every text is escaped in:\n%s", page)
	}
}

func TestBackquotesBecomeCode(t *testing.T) {
	var d Document
	d.Say("`a < b` and `c`, but `not this")
	wantText(t, d.HTML(), "<p><code>a &lt; b</code> and <code>c</code>, but not this</p>")
}

func TestNames(t *testing.T) {
	for names, want := range map[string]string{
		"":                    "",
		"a":                   "`a`",
		"a b c":               "`a`, `b` and `c`",
		"a b c d e f g h i j": "`a`, `b`, `c`, `d`, `e`, `f`, `g`, `h` and 2 more",
	} {
		wantText(t, Names(strings.Fields(names)), want)
	}
}

func TestRunsShowWhatIsNewAndMarkWhatDiffers(t *testing.T) {
	run := func(name, secret string) Trace {
		x := []Value{{Name: "x", Value: "0"}}
		return Trace{Name: name, Loop: 1, Steps: []Step{
			{Line: 2, Inputs: []Value{{Name: "secret", Value: secret, Line: 1}}, Values: x},
			{Line: 3, Printed: &secret, Values: x},
		}}
	}
	var d Document
	d.Runs([]Trace{run("A", "0"), run("B", "1")})
	wantText(t, d.Text(false),
		"  step  line          run A         run B",
		"  1     1     secret  0 *           1 *",
		"        2             observe       observe",
		"              x       0             0",
		`  2     3             prints "0" *  prints "1" *`,
		"",
		"In each run, step 2 repeats for ever.",
		"The runs differ (*) in `secret`, and then in what they print at step 2.")
}

func TestOdometerCountsThroughChoicesThatDependOnEarlierOnes(t *testing.T) {
	var got [][]int
	o := &odometer{}
	for more := true; more; more = o.advance() {
		run := []int{o.choose(3)}
		if run[0] == 1 {
			run = append(run, o.choose(2))
		}
		got = append(got, run)
	}
	if diff := cmp.Diff([][]int{{0}, {1, 0}, {1, 1}, {2}}, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestPlainWords(t *testing.T) {
	for spec, want := range map[string]string{
		"forall A. G F a[A]":                    "For every run A: again and again, `a[A]`.",
		"forall A. exists B. a[A] U b[B]":       "For every run A, there is a run B such that `a[A]` until `b[B]`, which must come.",
		"forall A. G (a && b)[A]":               "For every run A: at every step, `(a && b)[A]`.",
		"forall A. a[A] && b[A] -> X n[A]%2==0": "For every run A: if `a[A]` and `b[A]`, then (at the next step, `n[A]%2==0`).",
		"forall A. a[A] && (b[A] || F a[A])":    "For every run A: `a[A]` and (`b[A]` or (at some step, `a[A]`)).",
		"forall A, B. a[A] == a[B]":             "For all runs A and B: at the first step, `a[A] == a[B]`.",
		"exists A. forall B. F a[A] || b[B]":    "There is a run A such that for every run B: (at some step, `a[A]`) or `b[B]`.",
		"forall A. G(G a[A] -> F b[A])":         "For every run A: at every step, if (from then on, `a[A]`), then (at that step or a later one, `b[A]`).",
		"forall A, B. (G a)[A] -> (G a)[B]":     "For all runs A and B: if (on run A, at every step, `a`), then (on run B, at every step, `a`).",
		"gni(observed: a)":                      "An observer sees `a`. No secret is listed.",
		"noninterference(observed: printed, a)": "An observer sees what is printed and `a`. All runs must look the same to that observer.",
	} {
		p, err := frontend.Parse(frontend.NewSource("case.sketch", "void main(bool a, bool b, int n) {}\nspec "+spec+";"))
		if err != nil {
			t.Fatal(err)
		}
		wantText(t, PlainWords(p.Specs[0]), want)
	}
}
