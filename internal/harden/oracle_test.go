package harden_test

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fixture"
	"darn/internal/reference"
	"darn/lower"
)

const (
	fuel     = 5_000_000
	mostRuns = 5000
)

func fixText(text string) *darn.Result {
	return darn.Fix(context.Background(), fixture.Sketch(text), darn.Options{})
}

// parse returns a program whose selections are marked.
func parse(t *testing.T, text string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	m := &lower.Meter{Context: context.Background(), MaxStates: darn.DefaultMaxStates, MaxUnroll: darn.DefaultMaxUnroll, MaxMemory: darn.DefaultMaxMemory}
	if err := m.Do(func() { engine.Driver{Meter: m}.Select(p) }); err != nil {
		t.Fatal(err)
	}
	return p
}

// withResultShown adds a spec that reads the result, so that the interpreter keeps it.
func withResultShown(t *testing.T, text string) *frontend.Program {
	t.Helper()
	if parse(t, text).Result != nil {
		text += "\nspec forall A. result[A] == result[A];"
	}
	return parse(t, text)
}

func replay(in *reference.Interpreter, inputs [][]int64) *reference.Run {
	return in.Run(reference.Environment{Input: func(r reference.Read) ([]int64, reference.Answer) {
		if len(inputs) == 0 || len(inputs[0]) != len(r.Cells) {
			return nil, reference.GiveUp
		}
		next := inputs[0]
		inputs = inputs[1:]
		return next, reference.Picked
	}})
}

// behaviour words what a run reads, prints and returns.
func behaviour(in *reference.Interpreter, r *reference.Run) string {
	text := fmt.Sprint(r.Inputs, r.Faulty(), r.Ending == reference.Halts, lines(r))
	if result := in.Program.Result; result != nil && r.Ending == reference.Halts {
		read := result.Read()
		read.Trace = 1
		shown, _ := in.ShowOn(read, &r.Steps[len(r.Steps)-1])
		text += shown
	}
	return text
}

func lines(r *reference.Run) (printed []string) {
	for _, step := range r.Steps {
		if step.Printed != "" {
			printed = append(printed, step.Printed)
		}
	}
	return printed
}

// confirm compares a rewritten text with the old one on all inputs, or on samples if those are too many. Runs that end must also
// make the same observations wherever they agree on a public list.
func confirm(t *testing.T, before, after string) {
	t.Helper()
	old, fresh := reference.New(withResultShown(t, before), fuel), reference.New(withResultShown(t, after), fuel)
	runs, isAll := []*reference.Run(nil), false
	if !engine.Endless(old.Program) {
		runs, isAll = old.All(reference.Environment{}, mostRuns)
	}
	if !isAll {
		runs = old.Sample(fuel / 25).Runs
	}
	var ended []*reference.Run
	for _, run := range runs {
		if run.Ending == reference.Cut && len(run.Steps) == 0 || run.Ending == reference.Rejected {
			continue
		}
		first, second := replay(old, run.Inputs), replay(fresh, run.Inputs)
		if want, got := behaviour(old, first), behaviour(fresh, second); want != got {
			t.Fatalf("the old text does %s and the new one %s:\n%s\n%s", want, got, before, after)
		}
		if second.Ending == reference.Halts {
			ended = append(ended, second)
		}
		if !isAll && fresh.Work > fuel {
			break
		}
	}
	for _, spec := range fresh.Program.Specs {
		if spec.Policy == "constant_time" {
			confirmPolicy(t, fresh, spec, ended, after)
		}
	}
}

func premiseOf(spec *frontend.Spec) *frontend.Spec {
	return &frontend.Spec{Prefix: spec.Prefix, Body: spec.Body.Args[0]}
}

func confirmPolicy(t *testing.T, in *reference.Interpreter, spec *frontend.Spec, runs []*reference.Run, text string) {
	t.Helper()
	var classes []*reference.Run
	for _, run := range runs {
		agrees := func(other *reference.Run) bool {
			return in.Body(premiseOf(spec), []*reference.Run{run, other}) == reference.True
		}
		if i := slices.IndexFunc(classes, agrees); i < 0 {
			classes = append(classes, run)
		} else if !slices.Equal(run.Observations, classes[i].Observations) {
			t.Fatalf("the inputs %v and %v take different times in\n%s", run.Inputs, classes[i].Inputs, text)
		}
	}
}

// needsBranch reports whether two runs agree on a public list and print different numbers of lines.
func needsBranch(t *testing.T, text string) bool {
	t.Helper()
	in := reference.New(parse(t, text), fuel)
	runs, _ := in.All(reference.Environment{}, mostRuns)
	for _, spec := range in.Program.Specs {
		for i, a := range runs {
			differs := func(b *reference.Run) bool {
				return len(lines(a)) != len(lines(b)) && in.Body(premiseOf(spec), []*reference.Run{a, b}) == reference.True
			}
			if spec.Policy == "constant_time" && slices.ContainsFunc(runs[:i], differs) {
				return true
			}
		}
	}
	return false
}

var (
	comment       = regexp.MustCompile(`//[^\r\n]*|/\*.*?\*/`)
	functionBelow = regexp.MustCompile(`^\r?\n\w[^\r\n=]* (\w+)\([^\r\n]*\) \{`)
)

// confirmEdits checks that the edits of a result make its source of the input, say why, and neither lose nor repeat a comment.
func confirmEdits(t *testing.T, before string, r *darn.Result) {
	t.Helper()
	text := before
	for _, e := range slices.Backward(r.Edits) {
		rows := strings.SplitAfter(text, "\n")
		start := len(strings.Join(rows[:e.Line-1], "")) + len(string([]rune(rows[e.Line-1])[:e.Column-1]))
		if !strings.HasPrefix(text[start:], e.Old) || e.Why == "" {
			t.Fatalf("%+v is not at its place, or has no reason, in\n%s", e, before)
		}
		text = text[:start] + e.New + text[start+len(e.Old):]
	}
	if text != r.Source {
		t.Fatalf("the edits give\n%s\nand the source is\n%s", text, r.Source)
	}
	if old, fresh := commentsOf(before, before), commentsOf(r.Source, before); !slices.Equal(old, fresh) {
		t.Fatalf("the comments %q have become %q:\n%s\n%s", old, fresh, before, r.Source)
	}
}

// commentsOf returns the comments of a text in sorted order, without the one above each function that an older text lacks.
func commentsOf(text, older string) (comments []string) {
	for _, at := range comment.FindAllStringIndex(text, -1) {
		below := functionBelow.FindStringSubmatch(text[at[1]:])
		if below == nil || regexp.MustCompile(`\b`+below[1]+`\(`).MatchString(older) {
			comments = append(comments, text[at[0]:at[1]])
		}
	}
	slices.Sort(comments)
	return comments
}
