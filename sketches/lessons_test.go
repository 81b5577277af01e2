package sketches_test

import (
	"context"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"darn"
	"darn/internal/fixture"
)

// A lesson is a section of the tutorial, with the first sketch that it names.
type lesson struct {
	text   string // with single spaces between its words
	sketch darn.File
}

// lessons returns those of the tutorial, by their numbers.
func lessons(t *testing.T) map[int]lesson {
	all := map[int]lesson{}
	for i, section := range strings.Split(string(fixture.Read(t, "docs/tutorial.md").Data), "\n## ")[1:] {
		if number := strconv.Itoa(i + 1); !strings.HasPrefix(section, number+". ") {
			t.Fatalf("section %s has another number", number)
		}
		path := regexp.MustCompile(`sketches/\S+\.sketch`).FindString(section)
		all[i+1] = lesson{strings.Join(strings.Fields(section), " "), fixture.Read(t, path)}
	}
	return all
}

// Whichever button a student presses, there is a verdict: Check finds what is wrong, and Fill or Fix mends it.
func TestEveryLessonCanBeCheckedAndMended(t *testing.T) {
	for number, l := range lessons(t) {
		t.Run(strconv.Itoa(number), func(t *testing.T) {
			t.Parallel()
			press := func(button command, file darn.File, want darn.Status) *darn.Result {
				t.Helper()
				r := button(t.Context(), file, darn.Options{})
				if r.Status != want || strings.Contains(r.Report(false), "warning:") {
					t.Fatalf("want %s with no warning, got\n%s", want, r.Report(false))
				}
				return r
			}
			press(darn.Check, l.sketch, darn.Violated)
			press(darn.Check, fixture.Sketch(press(darn.Fix, l.sketch, darn.Filled).Source), darn.Holds)
			if strings.Contains(string(l.sketch.Data), "?") {
				press(darn.Check, fixture.Sketch(press(darn.Fill, l.sketch, darn.Filled).Source), darn.Holds)
				press(darn.Explain, l.sketch, darn.Filled)
			} else {
				press(darn.Fill, l.sketch, darn.Unrepairable)
				press(darn.Explain, l.sketch, darn.Violated)
			}
		})
	}
}

func TestLessonsFitThePage(t *testing.T) {
	const columns = 72 // of the playground's editor on a small laptop
	for _, path := range fixture.Glob(t, "sketches/lessons/*.sketch") {
		for i, line := range strings.Split(string(fixture.Read(t, path).Data), "\n") {
			if utf8.RuneCountInString(line) > columns {
				t.Errorf("%s:%d: the line is longer than %d characters", path, i+1, columns)
			}
		}
	}
}

type command = func(context.Context, darn.File, darn.Options) *darn.Result

// A claim is something that a lesson says of its sketch with one change.
type claim struct {
	lesson   int
	quote    string // from the lesson, so that the claim cannot outlive it
	old, now string
	command  command
	want     darn.Status
	// The report and the mended text have all that is in says, and nothing that is in never.
	says, never []string
}

func topTwo(ctx context.Context, file darn.File, _ darn.Options) *darn.Result {
	return darn.Fill(ctx, file, darn.Options{Top: 2})
}

const paid = "spec paid: forall A. G(guests[A] == 0 -> share[A] == bill[A]);"

var answers = []claim{
	{1, "PINs 0 and 1 still print different", "?(total + pin)", "total + pin % 2", darn.Check, darn.Violated, []string{"pin 0 * 1 *"}, nil},
	{2, "`true`: everyone is always away", "", "", topTwo, darn.Filled, []string{"becomes `true`, which differs from `ill || travelling` in 1 of 4"}, nil},
	{3, "It is `false`", "?(ses)", "?", darn.Fill, darn.Filled, []string{"becomes `false`"}, nil},
	{4, "Is `salary | 3` then a valid filling?", "?(salary);\n}\n\nspec noninterference(public: salary / 4);\nspec",
		"salary | 3; }\nspec noninterference(public: salary / 4);\n//", darn.Check, darn.Holds, nil, nil},
	{4, "Delete the spec `rounds_down`", "?(salary)", "salary | 3", darn.Check, darn.Violated, []string{"violated: `rounds_down`"}, nil},
	{5, "It takes `false`", "?(wrong)", "?{wrong, false}", darn.Fill, darn.Filled, []string{"becomes `false`", "no run reaches `break`"}, nil},
	{5, "`darn check` refuses it", "?(wrong)", "?{wrong, false}", darn.Check, darn.Error, nil, nil},
	{6, "no run has the secret `false` and prints `false`", "?[coin](true)", "false", darn.Check, darn.Violated,
		[]string{"(`secret` = false) and looks like run B (`out` = false)"}, nil},
	{6, "`!coin` is as good", "?[coin](true)", "!coin", darn.Check, darn.Holds, nil, nil},
	{7, "names the two specs in conflict", "?[wire, key](wire)", "?[wire](wire)", darn.Fill, darn.Unrepairable, []string{"`secrecy` and `delivery` together"}, nil},
	{8, "`?[low, high](low && !high)`. Is there a repair?", "?(low", "?[low, high](low", darn.Fill, darn.Unrepairable, nil, nil},
	{8, "the high one may starve", "?(low && !high)", "low", darn.Check, darn.Violated, []string{"violated: `high_served`"}, nil},
	{9, "would meet the spec too", "delay > 10", "delay > 10 || infectious", darn.Check, darn.Holds, nil, nil},
	{9, "darn warns of a last resort", "public: room, late", "public: room", darn.Fix, darn.Filled, []string{"last resort: it silences an output"}, nil},
	{10, "Behind it hides a leak", "guests >= 0", "guests > 0", darn.Check, darn.Violated, []string{"The runs differ (*) in `in_debt`"}, nil},
	{10, paid, "spec ", paid + "\nspec ", darn.Fix, darn.Filled, []string{"if (guests >= 0) { share = bill / max(guests, 1); }"}, nil},
	{11, "lesson 5's model finds no leak through time", "constant_time(public: block)", "noninterference(public: block; observed: halted)",
		darn.Check, darn.Holds, nil, nil},
	{11, "The branch is no leak any more", "public: block", "public: block, key >= 128", darn.Check, darn.Violated,
		[]string{"leak: the index"}, []string{"leak: the branch"}},
	{11, "leaves the `if` alone", "public: block", "public: block, key >= 128", darn.Fix, darn.Filled, []string{"if (key >= 128) {", "= lookup(SBOX,"}, nil},
}

func TestAnswersOfTheTutorial(t *testing.T) {
	all, tried := lessons(t), map[int]bool{}
	for _, c := range answers {
		tried[c.lesson] = true
		t.Run(strconv.Itoa(c.lesson), func(t *testing.T) {
			t.Parallel()
			c.try(t, all[c.lesson])
		})
	}
	for number, l := range all {
		if !tried[number] || !strings.Contains(l.text, "**Exercise.**") || !strings.Contains(l.text, "**Answer.**") {
			t.Errorf("lesson %d lacks an exercise, an answer, or a claim that tests it", number)
		}
	}
}

func (c claim) try(t *testing.T, l lesson) {
	source := string(l.sketch.Data)
	if !strings.Contains(l.text, c.quote) || !strings.Contains(source, c.old) {
		t.Fatalf("the lesson lacks %q, or its sketch lacks %q", c.quote, c.old)
	}
	r := c.command(t.Context(), fixture.Sketch(strings.Replace(source, c.old, c.now, 1)), darn.Options{})
	got := r.Report(false) + r.Source
	if r.Status != c.want {
		t.Fatalf("want %s, got\n%s", c.want, got)
	}
	words := strings.Join(strings.Fields(got), " ")
	for _, text := range c.says {
		if !strings.Contains(words, text) {
			t.Errorf("%q is not in\n%s", text, got)
		}
	}
	for _, text := range c.never {
		if strings.Contains(words, text) {
			t.Errorf("%q is in\n%s", text, got)
		}
	}
}
