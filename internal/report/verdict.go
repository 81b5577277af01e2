package report

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/timing"
)

// Proved says what a verdict with no failure shows, and how far.
func Proved(v *engine.Verdict) string {
	extent := v.Extent
	if v.States > 0 && timing.Required(v.Code.Program) {
		extent = "all inputs" // the states that were listed leave out whatever only the policy reads
	} else if v.States > 0 {
		extent = Count(v.States, "state")
	}
	return fmt.Sprintf("%s (%s)", claim(len(v.Code.Program.Specs)), extent)
}

func claim(specs int) string {
	switch specs {
	case 0:
		return "no fault is reachable, and there is no spec"
	case 1:
		return "the spec is met and no fault is reachable"
	case 2:
		return "both specs are met and no fault is reachable"
	}
	return fmt.Sprintf("all %d specs are met and no fault is reachable", specs)
}

// Verdict says that a sketch holds, or shows why it does not.
func (r *Report) Verdict(v *engine.Verdict) {
	if v.Failure != nil {
		Show(v.Failure).Tell(&r.Document)
	} else {
		r.Say("holds: %s", Proved(v))
	}
}

// Vacuous warns of specs that hold only because their premise never does.
func (r *Report) Vacuous(specs []*frontend.Spec) {
	for _, spec := range specs {
		r.Warn(spec.At.Errorf("the premise of `%s` can never be true, so this spec says nothing", backend.Title(spec)))
	}
}

// Inputs lists the undeclared functions, and warns of those that look like a slip for a declared one.
func (r *Report) Inputs(p *frontend.Program) {
	var calls, functions []string
	for _, f := range p.Funcs {
		functions = append(functions, f.Name)
	}
	for _, e := range p.Inputs {
		if call := fmt.Sprintf("%s %s()", e.Type, e.Name); !slices.Contains(calls, call) {
			calls = append(calls, call)
		}
		if hint := frontend.Suggest(e.Name, functions); hint != "" {
			r.Warn(e.At.Errorf("`%s` is not declared, so it is an input%s", e.Name, hint))
		}
	}
	if calls != nil {
		r.Say("inputs assumed: %s", strings.Join(calls, ", "))
	}
}

// A Counterexample is the runs of a failure as a user sees them. Either Spec or Fault is set.
type Counterexample struct {
	Spec   *frontend.Spec
	Fault  *frontend.Error
	Traces []backend.Trace
	// Leaks and Parting are set for constant_time.
	Leaks   []timing.Leak
	Parting *timing.Parting
}

// Show returns the counterexample of a failure.
func Show(f *engine.Failure) Counterexample {
	if f.Spec == engine.Fault {
		story := f.Stories[0]
		last := story.Events[len(story.Events)-1]
		return Counterexample{Fault: &frontend.Error{At: last.At, Message: last.Text}, Traces: []backend.Trace{backend.SketchTrace("", story, nil)}}
	}
	c := Counterexample{Spec: f.Code.Program.Specs[f.Spec], Traces: []backend.Trace{}, Leaks: distinctLeaks(f.Leaks), Parting: f.Parting}
	for i, story := range f.Stories {
		c.Traces = append(c.Traces, backend.SketchTrace(c.Spec.Prefix[i].Name, story, f.Code.Watched[f.Spec]))
	}
	return c
}

// Tell adds the counterexample to a document.
func (c Counterexample) Tell(d *backend.Document) {
	if c.Fault != nil {
		Fault(d, c.Fault)
		d.Runs(c.Traces)
		return
	}
	d.Say("%s: violated: `%s`", c.Spec.At, backend.Title(c.Spec))
	tellLeaks(d, c.Leaks)
	d.Runs(c.Traces)
	if c.Parting != nil {
		tellParting(d, c.Parting, c.Traces)
	}
	if len(c.Traces) < len(c.Spec.Prefix) {
		d.Say("%s", missingRun(c.Spec, c.Traces))
	}
}

// Fault adds a fault with the line that has it.
func Fault(d *backend.Document, fault *frontend.Error) {
	d.Say("%s: fault: %s", fault.At, fault.Message)
	d.Listing(fault.Excerpt())
}
