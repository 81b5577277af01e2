package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"darn"
	"darn/frontend"
	"darn/internal/mark"
	"darn/internal/report"
)

// Limits on a run, which need not end.
const (
	runTime     = 5 * time.Second // a run that ends takes far less, and someone is waiting
	runLines    = 1000            // more than anyone reads, and quick to lay out
	runTextSize = 128 << 10       // bytes; room for the longest string
)

// An ending says why a run is over.
type ending string

const (
	returned ending = "returned"
	faulted  ending = "faulted"
	usedUp   ending = "used up" // the values of an input function
	cutShort ending = "cut short"
)

// ran tells of one run. The status of its reply says nothing of the specs.
type ran struct {
	Printed []string `json:"printed,omitempty"`
	Result  *string  `json:"result,omitempty"` // if the entry returned a value
	Ending  ending   `json:"ending"`
}

// run runs a sketch once. A hole is what the student has typed, or else its intended expression or its first choice.
func run(ctx context.Context, r Request, options darn.Options) reply {
	p, err := parse(r.Source)
	if err != nil { // darn.Run accepts a little more, and otherwise reports the errors
		return runOnce(ctx, r, options)
	}
	var fillings []string
	var supposed []supposition
	var unfilled []hole
	for _, h := range p.Holes {
		text := cmp.Or(typed(r, h), firstOption(h))
		if text == "" {
			unfilled = append(unfilled, describeHole(h))
		}
		fillings = append(fillings, text)
		supposed = append(supposed, supposition{Hole: describeHole(h), Filling: report.Brief(text), Typed: typed(r, h) != ""})
	}
	if unfilled != nil {
		return reply{Result: &darn.Result{Status: darn.Unknown, Reason: "a hole has no filling, so nothing was run"}, Unfilled: unfilled}
	}
	if r.Source, err = mark.NewExercise(p, nil).Write(fillings); err != nil {
		return reply{Result: darn.Failure(err)}
	}
	answer := runOnce(ctx, r, options)
	answer.Supposed = supposed
	return answer
}

// firstOption returns the text of a hole's first choice or of its intended expression, or "" if it has neither.
func firstOption(h *frontend.Hole) string {
	switch {
	case len(h.Choices) > 0:
		return h.Choices[0].At.Text()
	case h.Intended != nil:
		return h.Intended.At.Text()
	}
	return ""
}

func runOnce(ctx context.Context, r Request, options darn.Options) reply {
	timed, cancel := context.WithTimeout(ctx, runTime)
	defer cancel()
	var out transcript
	file := darn.File{Name: fileName, Data: []byte(r.Source)}
	result := darn.Run(timed, file, darn.RunOptions{Options: options, Arguments: r.Arguments, Seed: r.Seed, Output: &out})
	story := &ran{Printed: out.lines, Ending: cutShort}
	switch {
	case out.full:
		result = &darn.Result{Status: darn.Unknown, Reason: fmt.Sprintf("The run was stopped here: the page shows at most %d lines and %d KiB.", runLines, runTextSize>>10)}
	case result.Status == darn.Unknown && timed.Err() != nil && ctx.Err() == nil:
		result = &darn.Result{Status: darn.Unknown, Reason: fmt.Sprintf("The run was stopped after %.0f seconds. It may never end.", runTime.Seconds())}
	case result.Status == darn.Violated:
		story.Ending = faulted
	case result.Status == darn.Holds && len(result.Warnings) > 0: // a run has no other note
		story.Ending = usedUp
	case result.Status == darn.Holds:
		story.Ending = returned
		if last := len(out.lines) - 1; returnsValue(r.Source) {
			story.Printed, story.Result = out.lines[:last], &out.lines[last]
		}
	}
	return reply{Result: result, Ran: story}
}

func returnsValue(source string) bool {
	p, err := frontend.ParseIntended(frontend.NewSource(fileName, source))
	return err == nil && p.Result != nil
}

// A transcript keeps what a run writes, which is one line at a time, and ends the run when it is full.
type transcript struct {
	lines []string
	size  int
	full  bool
}

func (t *transcript) Write(line []byte) (int, error) {
	t.size += len(line)
	if len(t.lines) == runLines || t.size > runTextSize {
		t.full = true
		return 0, errors.New("too much output")
	}
	t.lines = append(t.lines, strings.TrimSuffix(string(line), "\n"))
	return len(line), nil
}
