package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/reference"
	"darn/internal/splice"
)

// Each sketch in testdata/fillings comes with fillings that a careful programmer might write. darn's must change no more
// runs than those, and be at most half as long again.
func TestFillingsAreAsGoodAsTheReferences(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/fillings/references.tsv") {
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			file, references := fixture.Read(t, "testdata/fillings/"+row[0]+".sketch"), strings.Split(row[1], " ;; ")
			r, theirs := darn.Fill(t.Context(), file, darn.Options{}), darn.Fill(t.Context(), withFillings(t, file, references), darn.Options{})
			if r.Status != darn.Filled || theirs.Status != darn.Filled {
				t.Fatalf("%s\nwith the reference: %s", r.Report(false), theirs.Report(false))
			}
			if 2*size(r) > 3*size(theirs) {
				t.Errorf("`%s` is much longer than `%s`", fillings(r), row[1])
			}
			for _, trick := range []string{"/", "%", "<<", ">>", "~"} {
				if strings.Contains(fillings(r), trick) && !strings.Contains(string(file.Data)+row[1], trick) {
					t.Errorf("nothing calls for the %s in `%s`", trick, fillings(r))
				}
			}
			ours, referenced := changedRuns(t, file, r.Source, references), changedRuns(t, file, theirs.Source, references)
			if ours > referenced {
				t.Errorf("`%s` changes %d runs, and `%s` only %d", fillings(r), ours, row[1], referenced)
			}
		})
	}
}

// changedRuns counts the sample runs on which a filled text shows something else than the sketch as it was intended. A hole
// with no intended expression was meant to be its reference.
func changedRuns(t *testing.T, sketch darn.File, filled string, references []string) (changed int) {
	const fuel, work = 20_000, 400_000
	parse := func(text string) *reference.Interpreter {
		p, err := frontend.Parse(frontend.NewSource(sketch.Name, text))
		if err == nil && p.Result != nil { // a step keeps only what some spec reads
			p, err = frontend.Parse(p.Source, frontend.NewSource("spec", "forall A. result[A] == result[A]"))
		}
		if err != nil {
			t.Fatal(err)
		}
		return reference.New(p, fuel)
	}
	open := parse(string(sketch.Data)).Program
	meant := parse(splice.Replace(open, func(h *frontend.Hole) string {
		if h.Intended != nil {
			return "(" + h.Intended.String() + ")"
		}
		return "(" + references[h.Index] + ")"
	}))
	// The runs are drawn on the reference, which has no fault that would end the drawing.
	drawn := parse(splice.Replace(open, func(h *frontend.Hole) string { return "(" + references[h.Index] + ")" }))
	now := parse(filled)
	for _, run := range drawn.Sample(work).Runs {
		if shown(meant, run.Inputs) != shown(now, run.Inputs) {
			changed++
		}
	}
	return changed
}

// shown writes down what the first steps of a run print and return, and how it ends.
func shown(in *reference.Interpreter, inputs [][]int64) string {
	const steps = 40
	run := in.Run(reference.Environment{Steps: steps, Input: func(read reference.Read) ([]int64, reference.Answer) {
		if len(inputs) == 0 || len(inputs[0]) != len(read.Cells) {
			return nil, reference.GiveUp
		}
		values := slices.Clone(inputs[0])
		inputs = inputs[1:]
		return values, reference.Picked
	}})
	text := fmt.Sprint(run.Faulty())
	for i, step := range run.Steps {
		text += " " + step.Printed
		if specs := in.Program.Specs; in.Program.Result != nil {
			result, _ := in.ShowOn(specs[len(specs)-1].Body.Args[0], &run.Steps[i])
			text += " " + result
		}
	}
	return text
}

// The count must be able to tell a useless filling from a good one.
func TestAUselessFillingChangesMoreRuns(t *testing.T) {
	file, references := fixture.Read(t, "testdata/fillings/transfer.sketch"), []string{"spent_today + amount > DAILY", "amount > from"}
	count := func(fillings ...string) int {
		return changedRuns(t, file, darn.Fill(t.Context(), withFillings(t, file, fillings), darn.Options{}).Source, references)
	}
	if good, useless := count(references...), count("true", "false"); good == 0 || useless <= good {
		t.Errorf("the reference changes %d runs, and refusing everything %d", good, useless)
	}
}
