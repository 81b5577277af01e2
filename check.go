package darn

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
)

// Check verifies a sketch as it stands, reading each ?(e) as e.
func Check(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		p := j.read(file, false)
		j.certify(p) // first, since another solver may decide what darn cannot
		v := j.verify(p)
		j.Result.Engine, j.States = v.engine, v.states
		if v.failure != nil {
			j.Status = Violated
			j.tell(&j.report, v.failure)
		} else {
			j.Status = Holds
			j.report.Say("holds: %s (%s)", proved(p), v.extent())
			j.warnVacuous(v)
		}
		j.listInputs(p)
	})
}

func proved(p *frontend.Program) string {
	switch n := len(p.Specs); n {
	case 0:
		return "no fault is reachable, and there is no spec"
	case 1:
		return "the spec is met and no fault is reachable"
	case 2:
		return "both specs are met and no fault is reachable"
	default:
		return fmt.Sprintf("all %d specs are met and no fault is reachable", n)
	}
}

func (f *failure) traces() []Trace {
	traces := []Trace{}
	for i, story := range f.stories {
		if f.spec < 0 {
			traces = append(traces, backend.SketchTrace("", story, nil))
		} else {
			traces = append(traces, backend.SketchTrace(f.code.Program.Specs[f.spec].Prefix[i].Name, story, f.code.Watched[f.spec]))
		}
	}
	return traces
}

func (f *failure) fault() *frontend.Error {
	last := f.stories[0].Events[len(f.stories[0].Events)-1]
	return &frontend.Error{At: last.At, Message: last.Text}
}

// tell shows a failure in a document, and records it in the result if it is the first.
func (j *job) tell(d *backend.Document, f *failure) {
	traces, first := f.traces(), j.Traces == nil
	if f.spec < 0 {
		fault := f.fault()
		if placed := diagnostic(fault); first {
			j.Fault, j.Traces = &placed, traces
		}
		d.Say("%s: fault: %s", fault.At, fault.Message)
		d.Listing(fault.Excerpt())
		d.Runs(traces)
		return
	}
	spec := f.code.Program.Specs[f.spec]
	if first {
		j.Spec, j.Traces = backend.Title(spec), traces
	}
	tellViolation(d, spec, traces)
}

func tellViolation(d *backend.Document, spec *frontend.Spec, traces []Trace) {
	d.Say("%s: violated: `%s`", spec.At, backend.Title(spec))
	d.Runs(traces)
	if rest := spec.Prefix[len(traces):]; len(rest) > 0 && len(traces) > 0 {
		d.Say("No run can serve as %s for %s.", rest[0].Name, []string{"this run", "these runs"}[min(len(traces)-1, 1)])
	} else if len(rest) > 0 {
		d.Say("No run can serve as %s.", rest[0].Name)
	}
}

// listableBits is the breadth of code up to which listing its states is tried first.
const listableBits = 21.5

// A way is one attempt at an answer.
type way struct {
	engine Engine
	work   func()
}

// firstOf tries the ways whose engine is allowed until one gets through, and else stops with the last
// reason that each engine gave.
func (j *job) firstOf(ways ...way) {
	reasons := map[Engine]string{}
	for _, w := range ways {
		if j.Options.Engine != "" && j.Options.Engine != w.engine {
			continue
		}
		limit := j.attempt(w.work)
		if limit == nil {
			return
		} else if limit.Reason != "" {
			reasons[w.engine] = limit.Reason
		}
	}
	if reasons[Explicit] == "" || reasons[Symbolic] == "" || reasons[Explicit] == reasons[Symbolic] {
		j.meter.Stop("%s", cmp.Or(reasons[Explicit], reasons[Symbolic]))
	}
	j.meter.Stop("when states are listed, %s. When they are not, %s", reasons[Explicit], reasons[Symbolic])
}

// warnVacuous points out specs that hold only because their premise never does. The verdict stands
// whether or not this gets through.
func (j *job) warnVacuous(v *verdict) {
	for i, spec := range v.code.Program.Specs {
		premise := v.code.Formulas[i].Premise()
		if premise == nil || spec.Policy != "" {
			continue
		}
		possible := true
		if j.extra(func() { possible = v.holds(premise) }) && !possible {
			j.warn("warning", spec.At.Errorf("the premise of `%s` can never be true, so this spec says nothing", backend.Title(spec)))
		}
	}
}

func (j *job) listInputs(p *frontend.Program) {
	var calls, functions []string
	for _, f := range p.Funcs {
		functions = append(functions, f.Name)
	}
	for _, e := range p.Inputs {
		j.Inputs = append(j.Inputs, Input{e.Name, e.Type.String(), e.At.Line()})
		if call := fmt.Sprintf("%s %s()", e.Type, e.Name); !slices.Contains(calls, call) {
			calls = append(calls, call)
		}
		if hint := frontend.Suggest(e.Name, functions); hint != "" {
			j.warn("warning", e.At.Errorf("`%s` is not declared, so it is an input%s", e.Name, hint))
		}
	}
	if calls != nil {
		j.report.Say("inputs assumed: %s", strings.Join(calls, ", "))
	}
}
