package play

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"darn"
	"darn/backend"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/splice"
)

// WorkerCommand is the argument that makes the program call Work.
const WorkerCommand = "(playground job)"

const fileName = "playground.sketch"

// A request is what the page asks for.
type request struct {
	Action   string   `json:"action"` // parse, fill, fix, check, try, graph, go or c
	Source   string   `json:"source"`
	Fillings []string `json:"fillings"` // to try, by hole
	Repaired bool     `json:"repaired"`
	Off      []int    `json:"off"` // hole branches
}

type job struct {
	Request request
	Limits  Limits
}

type reply struct {
	*darn.Result
	HTML string `json:"html,omitempty"`
	Open []hole `json:"open,omitempty"` // for parse
	// Patch is the markup of the diff, if fix changed the text.
	Patch string `json:"patch,omitempty"`
}

type hole struct {
	Line int    `json:"line"`
	Text string `json:"text"`
	Type string `json:"type"`
}

// Work reads one job, writes its reply, and returns an exit status.
func Work(in io.Reader, out io.Writer) int {
	var j job
	if err := json.NewDecoder(in).Decode(&j); err != nil {
		return darn.Error.ExitCode()
	}
	confine(j.Limits.Memory)
	ctx, cancel := context.WithTimeout(context.Background(), j.Limits.Time)
	defer cancel()
	r := j.do(ctx)
	r.HTML = r.Result.HTML()
	if j.Request.Action == "fill" {
		r.Output = "" // the same story as a whole page
	}
	if err := json.NewEncoder(out).Encode(r); err != nil {
		return darn.Error.ExitCode()
	}
	return 0
}

func (j job) do(ctx context.Context) (answer reply) {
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
		return reply{Result: darn.Check(ctx, file, options)}
	case "graph":
		return reply{Result: darn.Graph(ctx, file, nil, darn.GraphOptions{Options: options, Format: "svg", Repaired: r.Repaired, Off: r.Off})}
	case "go", "c":
		return reply{Result: darn.Build(ctx, file, darn.BuildOptions{Options: options, Language: r.Action})}
	case "parse":
		return listHoles(r.Source)
	case "try":
		tried, err := attempt(r.Source, r.Fillings)
		if err != nil {
			return reply{Result: darn.Failure(err)}
		}
		return reply{Result: darn.Check(ctx, darn.File{Name: fileName, Data: tried}, options)}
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

func listHoles(source string) reply {
	p, err := parse(source)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	parsed := reply{Result: &darn.Result{}}
	for _, h := range p.Holes {
		parsed.Open = append(parsed.Open, hole{Line: h.At.Line(), Text: h.At.Text(), Type: h.Type.String()})
	}
	return parsed
}

// attempt returns the sketch with a student's fillings as the intended expressions, if they keep to the
// rules for a filling.
func attempt(source string, fillings []string) ([]byte, error) {
	p, err := parse(source)
	if err != nil {
		return nil, err
	}
	if len(fillings) != len(p.Holes) {
		return nil, fmt.Errorf("the sketch has %d hole(s), but there are %d filling(s)", len(p.Holes), len(fillings))
	}
	for i, h := range p.Holes {
		if strings.TrimSpace(fillings[i]) == "" {
			return nil, h.At.Errorf("type a filling for this hole")
		}
	}
	text := splice.Replace(p, func(h *frontend.Hole) string {
		lineEnds := strings.Repeat("\n", strings.Count(h.At.Text(), "\n")) // so that later lines keep their numbers
		return "?(" + fillings[h.Index] + lineEnds + ")"
	})
	tried, err := parse(text)
	if err != nil {
		return nil, err
	}
	for i, h := range p.Holes {
		if len(tried.Holes) != len(p.Holes) || strings.TrimSpace(tried.Holes[i].Intended.At.Text()) != strings.TrimSpace(fillings[i]) {
			return nil, h.At.Errorf("a filling is one expression, without comments")
		}
		switch e := tried.Holes[i].Intended; {
		case h.Choices != nil && !slices.ContainsFunc(h.Choices, e.Same):
			return nil, e.At.Errorf("this hole takes only one of its choices, %s", h.At.Text())
		case h.Choices == nil && !h.Sees(e):
			return nil, e.At.Errorf("this reads more than the view of %s allows", h.At.Text())
		}
	}
	return []byte(text), nil
}
