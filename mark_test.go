package darn_test

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/internal/fixture"
)

func markOne(t *testing.T, exercise, answer string) *darn.Result {
	t.Helper()
	return darn.Mark(t.Context(), fixture.Text("exercise", exercise), []darn.File{fixture.Text("answer", answer)}, darn.MarkOptions{})
}

// Fill counts departures in its own way, so it is a second opinion on those of Mark.
func TestMarkAcceptsWhatFillWrites(t *testing.T) {
	marked := 0
	for _, path := range fixture.Glob(t, "sketches/lessons/*.sketch", "testdata/core/*.sketch", "testdata/language/*.sketch") {
		exercise := fixture.Read(t, path)
		if !strings.Contains(string(exercise.Data), "?") {
			continue
		}
		filled := darn.Fill(t.Context(), exercise, darn.Options{})
		if len(filled.Holes) == 0 {
			continue
		}
		marked++
		r := markOne(t, string(exercise.Data), filled.Source)
		if r.Status != darn.Holds {
			t.Errorf("%s: %s", path, r.Report(false))
			continue
		}
		for i, want := range filled.Holes {
			got := r.Holes[i]
			isExact := !want.Sampled && want.Changed > 0
			differs := isExact && (got.Changed != want.Changed || got.Situations != want.Situations || got.Sampled)
			if differs || got.Size != want.Size || got.Best.Size != want.Size || got.Best.Changed != got.Changed {
				t.Errorf("%s: fill says %+v, and mark %+v with %+v", path, want, got, got.Best)
			}
		}
	}
	if marked < 20 {
		t.Errorf("only %d sketches were marked", marked)
	}
}

const quotient = `int<0..7> share(int<0..7> cake, int<0..3> guests, bool secret) { return HOLE; }
spec hidden: noninterference(public: cake, guests);`

func withHole(text string) string { return strings.Replace(quotient, "HOLE", text, 1) }

var quotientExercise = withHole("?[cake, guests, secret](secret ? cake : cake / 2)")

func TestMarkScoresAnAnswer(t *testing.T) {
	for _, c := range []struct {
		filling, problem string
		want             darn.Score
	}{
		// The two branches differ for 7 cakes, each with 4 numbers of guests.
		{"cake", "", darn.Score{Size: 1, Changed: 28, Situations: 64}},
		{"0", "", darn.Score{Size: 1, Changed: 52, Situations: 64}},
		{"secret ? cake : cake >> 1", "spec", darn.Score{Size: 6, Changed: 0, Situations: 64}},
		{"cake / guests", "fault", darn.Score{Size: 3, Uncounted: true}},
	} {
		r := markOne(t, quotientExercise, withHole(c.filling))
		h := r.Holes[0]
		got := darn.Score{Size: h.Size, Changed: h.Changed, Situations: h.Situations, Sampled: h.Sampled, Uncounted: h.Uncounted}
		if best := (darn.Score{Size: 1, Changed: 28, Situations: 64}); got != c.want || *h.Best != best || h.Filling != c.filling {
			t.Errorf("%s: got %+v beside %+v", c.filling, h, h.Best)
		}
		if holds := c.problem == ""; holds != (r.Status == darn.Holds) || !holds && r.Problem.Kind != c.problem {
			t.Errorf("%s: %s", c.filling, r.Report(false))
		}
	}
}

func TestMarkDoesNotShowTheBest(t *testing.T) {
	exercise := string(fixture.Read(t, "sketches/edas.sketch").Data)
	for _, filling := range []string{"false", "ses"} {
		r := markOne(t, exercise, strings.Replace(exercise, "?(ses)", filling, 1))
		encoded, err := json.Marshal(r)
		if err != nil || r.Holes[0].Best.Size != 3 {
			t.Fatal(err, r.Report(false))
		}
		all := r.Report(false) + r.HTML() + string(encoded) + string(r.CSV())
		for _, giveaway := range []string{"ntf &", "ntf \\u0026", "darn fix", "darn fill"} {
			if strings.Contains(all, giveaway) {
				t.Errorf("%q is in\n%s", giveaway, all)
			}
		}
	}
}

func TestMarkOnWideDataCountsBothOnTheSameSamples(t *testing.T) {
	const text = "int f(int a, int b) { int r = HOLE; assert(r >= a); return r; }"
	exercise := strings.Replace(text, "HOLE", "?(b)", 1)
	near, far := markOne(t, exercise, strings.Replace(text, "HOLE", "max(a, b)", 1)), markOne(t, exercise, strings.Replace(text, "HOLE", "a", 1))
	if c, f := near.Holes[0], far.Holes[0]; !c.Sampled || c.Changed != c.Best.Changed || f.Changed <= c.Changed || f.Situations != c.Situations {
		t.Errorf("%s%s", near.Report(false), far.Report(false))
	}
}

func TestMarkCountsAlikeWhatBehavesAlike(t *testing.T) {
	const text = `void main(uint32 pin) {
  uint32 fails = 0;
  while (true) {
    uint32 guess = Guess();
    bool open = HOLE;
    fails = open ? 0 : fails + 1;
    Print(open);
  }
}`
	var answers []darn.File
	for _, filling := range []string{"false", "fails + 1 + 1 + 1 + 1 + 1 + 1 + 1 < 0", "!(pin == 7 || pin != 7)"} {
		answers = append(answers, fixture.Sketch(strings.Replace(text, "HOLE", filling, 1)))
	}
	r := darn.Mark(t.Context(), fixture.Sketch(strings.Replace(text, "HOLE", "?(guess == pin)", 1)), answers, darn.MarkOptions{})
	for _, a := range r.Answers {
		if h, first := a.Holes[0], r.Answers[0].Holes[0]; h.Changed == 0 || h.Changed != first.Changed || h.Situations != first.Situations {
			t.Fatal(r.Output)
		}
	}
}

// The grouping of a chain changes no value, but it does change which of its operands are branched on.
func TestMarkSharesNoProofBetweenGroupings(t *testing.T) {
	const text = "bool f(bool s, int<0..2> i, bool t[2]) { return s && HOLE; }\nspec constant_time(public: i);"
	grouped := fixture.Sketch(strings.Replace(text, "HOLE", "(i < 2 && t[i])", 1))
	chained := fixture.Sketch(strings.Replace(text, "HOLE", "i < 2 && t[i]", 1))
	answers := append(slices.Repeat([]darn.File{grouped}, 2*runtime.GOMAXPROCS(0)), chained)
	r := darn.Mark(t.Context(), fixture.Sketch(strings.Replace(text, "HOLE", "?", 1)), answers, darn.MarkOptions{})
	if r.Answers[0].Status != darn.Holds || r.Answers[len(answers)-1].Status != darn.Violated {
		t.Error(r.Output)
	}
}

func TestMarkGoesOnPastBadAndSlowFiles(t *testing.T) {
	stuck := make(chan struct{})
	defer close(stuck)
	options := darn.MarkOptions{Timeout: 3 * time.Second, Read: func(name string) ([]byte, error) {
		if name == "stuck" {
			<-stuck
		}
		return nil, errors.New("cannot read " + name)
	}}
	answers := []darn.File{
		{Name: "stuck"}, {Name: "lost"}, fixture.Text("binary", "\x00\x00\x01"), fixture.Text("empty", ""), fixture.Text("model", "MODULE main VAR x: boolean;"),
		fixture.Text("=cmd()", withHole("-0")),
	}
	r := darn.Mark(t.Context(), fixture.Sketch(quotientExercise), answers, options)
	rows, err := csv.NewReader(strings.NewReader(string(r.CSV()))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, row := range rows[1:] {
		got = append(got, strings.Join([]string{row[0], row[1], row[2], row[5]}, " "))
	}
	want := "stuck unknown  |lost error  |binary error  |empty violated invalid |model violated invalid |'=cmd() holds  '-0"
	if strings.Join(got, "|") != want || r.Status != darn.Violated {
		t.Errorf("%s: %q", r.Status, got)
	}
}

func TestMarkWithoutABest(t *testing.T) {
	// The hole has the type of x, of which no value will do.
	const text = "void f(int<0..3> x) { assert(x < HOLE); }"
	r := markOne(t, strings.Replace(text, "HOLE", "??", 1), strings.Replace(text, "HOLE", "4", 1))
	if r.Status != darn.Holds || r.Holes[0].Best != nil || !strings.Contains(r.Report(false), "no filling to compare with") {
		t.Error(r.Report(false))
	}
}

// BenchmarkMark marks a hundred answers, no two with the same filling.
func BenchmarkMark(b *testing.B) {
	for _, c := range []struct{ name, text, hole, filling string }{
		{"listed", quotient, "?(secret ? cake : cake / 2)", "(cake * %d + guests) & 7"},
		{"wide", "int f(int a, int b, int s) { return HOLE; }\nspec noninterference(public: a, b);", "?(a + s)", "max(a, b - %d)"},
	} {
		var answers []darn.File
		for i := range 100 {
			answers = append(answers, fixture.Sketch(strings.Replace(c.text, "HOLE", fmt.Sprintf(c.filling, i), 1)))
		}
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if r := darn.Mark(b.Context(), fixture.Sketch(strings.Replace(c.text, "HOLE", c.hole, 1)), answers, darn.MarkOptions{}); r.Status != darn.Holds {
					b.Fatal(r.Output)
				}
			}
		})
	}
}
