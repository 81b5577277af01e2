// Package job does what the playground's page asks for. It knows nothing of how a request travels, so `darn play` and the
// static site share it.
package job

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"darn"
	"darn/backend"
	"darn/frontend"
	"darn/internal/crash"
)

const fileName = "playground.sketch"

// A Request is what the page asks for.
type Request struct {
	Action   string   `json:"action"` // parse, fill, fix, check, try, answer, run, graph, go or c
	Source   string   `json:"source"`
	Fillings []string `json:"fillings"` // for try, answer and run, by hole
	Repaired bool     `json:"repaired"`
	Off      []int    `json:"off"` // hole branches
	// Arguments and Seed are those of darn.RunOptions.
	Arguments []string `json:"arguments"`
	Seed      uint64   `json:"seed"`
}

// Limits bound one job.
type Limits struct {
	Time   time.Duration
	States int
	Memory int64
}

// A Job is a request with its limits.
type Job struct {
	Request Request
	Limits  Limits
}

type reply struct {
	*darn.Result
	HTML    string `json:"html,omitempty"`
	outline        // for parse
	// Patch is the markup of the diff, if fix changed the text.
	Patch string `json:"patch,omitempty"`
	// Supposed lists what check or run took some holes to be. The status speaks of that program, not of the sketch.
	Supposed []supposition `json:"supposed,omitempty"`
	// Unfilled lists the holes for want of whose fillings there is no verdict, no run or no whole answer.
	Unfilled []hole `json:"unfilled,omitempty"`
	Ran      *ran   `json:"ran,omitempty"`
}

// Do does the job, and writes its reply as JSON.
func (j Job) Do(ctx context.Context, out io.Writer) error {
	ctx, cancel := context.WithTimeout(ctx, j.Limits.Time)
	defer cancel()
	r := j.do(ctx)
	r.HTML = r.Result.HTML()
	if j.Request.Action == "fill" {
		r.Output = "" // the same story as a whole page
	}
	return json.NewEncoder(out).Encode(r)
}

func (j Job) do(ctx context.Context) (answer reply) {
	defer crash.Recover(func(reason string) { answer = reply{Result: &darn.Result{Status: darn.Unknown, Reason: reason}} })
	r := j.Request
	file := darn.File{Name: fileName, Data: []byte(r.Source)}
	options := darn.Options{MaxStates: j.Limits.States, MaxMemory: j.Limits.Memory}
	switch r.Action {
	case "fill":
		return reply{Result: darn.Explain(ctx, file, options)}
	case "fix":
		fixed := darn.Fix(ctx, file, options)
		return reply{Result: fixed, Patch: patchMarkup(fixed)}
	case "check":
		return check(ctx, file, options)
	case "run":
		return run(ctx, r, options)
	case "answer":
		return writeAnswer(r)
	case "graph":
		return reply{Result: darn.Graph(ctx, file, nil, darn.GraphOptions{Options: options, Format: "svg", Repaired: r.Repaired, Off: r.Off})}
	case "go", "c":
		return reply{Result: darn.Build(ctx, file, darn.BuildOptions{Options: options, Language: r.Action})}
	case "parse":
		return describe(r.Source)
	case "try":
		return try(ctx, r, options)
	}
	return reply{Result: darn.Failure(fmt.Errorf("there is no action %q", r.Action))}
}

// patchMarkup returns the diff of a result without the two lines that name its files, or "" if nothing changed.
func patchMarkup(r *darn.Result) string {
	const heading = 2
	parts := strings.SplitAfterN(r.Diff(), "\n", heading+1)
	if r.Status != darn.Filled || len(parts) <= heading {
		return ""
	}
	var d backend.Document
	d.Diff(parts[heading])
	return d.HTML()
}

func parse(source string) (*frontend.Program, error) {
	return frontend.Parse(frontend.NewSource(fileName, source))
}
