package darn

import (
	"cmp"
	"context"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/graph"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/lower"
	"darn/repair"
)

// GraphOptions say what to draw.
type GraphOptions struct {
	Options
	Format   string // "dot", which is the default, "svg" or "explicit"
	Repaired bool   // mark what the repair cuts; the explicit format leaves it out
	// Off, if not nil, lists hole branches to cut, by the data-switch numbers in the SVG.
	Off []int
	// MaxNodes is the number of states above which a picture shows only a part; 0 gives the default.
	MaxNodes int
}

// DefaultMaxNodes is the default of GraphOptions.MaxNodes.
const DefaultMaxNodes = 48

// Graph returns the Kripke structure of a sketch or a model in Result.Output. formula is for a model, and
// may be nil.
//
// With Repaired, the status is that of the repair. Otherwise it says whether the specs hold, and a
// counterexample is highlighted. For that, a hole takes the branches that are not Off; if Off is nil, it
// takes its intended value, or any if it has none.
func Graph(ctx context.Context, file File, formula *File, options GraphOptions) *Result {
	const mostInSVG = 400 // beyond that the layout is slow, and nobody can read it
	options.Format, options.MaxNodes = cmp.Or(options.Format, "dot"), cmp.Or(options.MaxNodes, DefaultMaxNodes)
	return do(ctx, options.Options, func(j *job) {
		switch {
		case !slices.Contains([]string{"dot", "svg", "explicit"}, options.Format):
			j.refuse("there is no format `%s`; use dot, svg or explicit", options.Format)
		case options.MaxNodes < 1 || options.MaxNodes > mostInSVG && options.Format == "svg":
			j.refuse("--max-nodes must be at least 1, and for SVG at most %d", mostInSVG)
		case IsModel(file):
			j.graphModel(j.readModels([]File{file}, formula, options.Repaired), options)
		case formula != nil:
			j.refuse("a sketch holds its own specs; add others with --spec")
		default:
			j.graphSketch(j.read(file, frontend.Parse), options)
		}
	})
}

func (j *job) draw(g *backend.Graph, format string) {
	if format == "svg" {
		j.Output = g.SVG()
	} else {
		j.Output = g.DOT()
	}
	if g.Note != "" {
		j.said.Say("%s --max-nodes sets how much is drawn.", g.Note)
	}
}

// judge sets the status from a check that the graph does not have to wait for.
func (j *job) judge(check func() *repair.Violation) (v *repair.Violation) {
	decided := limit.Extra(j.meter, func() { v = check() })
	switch {
	case !decided:
		j.Status, j.Reason = Unknown, "the check did not finish within its share of the limits"
	case v != nil:
		j.Status = Violated
	default:
		j.Status = Holds
	}
	return v
}

func (j *job) graphModel(t *modelTask, options GraphOptions) {
	if options.Repaired {
		j.requireSpecs(t, "a repair")
	}
	l := j.list(t, "", options.Repaired)
	marks := backend.Marks{Most: options.MaxNodes}
	graph.Highlight(&marks, l.Specs, j.judge(func() *repair.Violation { return j.engines.CheckModels(l) }))
	if options.Repaired {
		marks.Cut = j.repair(t, l, false)
	}
	if options.Format == "explicit" {
		if source := l.Models[0].Source; isFair(source) {
			j.said.Warn(source.Source.Span(0, 0).Errorf("the explicit format has no fairness, so the runs that are not fair are traces of what is written"))
		}
		j.Output = backend.ExplicitModel(j.meter, l.Models[0], marks.Cut)
	} else {
		j.draw(backend.ModelGraph(l.Models[0], marks), options.Format)
	}
}

// graphSketch draws the structure, or a few runs if the states cannot be listed and a picture will do.
func (j *job) graphSketch(p *frontend.Program, options GraphOptions) {
	before := *j
	stopped := limit.Attempt(j.meter, func() { j.graphStates(p, options) })
	if stopped == nil {
		return
	} else if needsStates := options.Format == "explicit" || len(options.Off) > 0 || options.Engine == Explicit; needsStates {
		j.meter.Abort(stopped)
	}
	*j = before
	j.graphRuns(p, options)
}

func (j *job) graphStates(p *frontend.Program, options GraphOptions) {
	detail, list := lower.Printed, j.listSwitched
	if options.Format == "explicit" {
		detail = lower.AllVariables
	}
	if options.Repaired {
		list = j.listRepaired
	}
	listed, marks := list(p, detail, options)
	if options.Format == "explicit" {
		j.Output = backend.ExplicitSketch(j.meter, listed, marks.Cut)
	} else {
		j.draw(backend.SketchGraph(listed, marks), options.Format)
	}
}

func (j *job) listRepaired(p *frontend.Program, detail lower.Detail, options GraphOptions) (*lower.Listed, backend.Marks) {
	j.engines.Only = engine.Explicit
	o := j.fill(p, detail)
	if o.Listed == nil {
		j.meter.Stop("with its holes open the sketch has too many states to draw")
	}
	if o.Best != nil {
		j.Off = graph.Switches(o.Listed, o.Best.Table)
	}
	return o.Listed, graph.Repaired(j.engines, o.Listed, o.Best, options.MaxNodes)
}

func (j *job) listSwitched(p *frontend.Program, detail lower.Detail, options GraphOptions) (*lower.Listed, backend.Marks) {
	j.engines.Select(p)
	listed := lower.Compile(j.meter, p, detail).Explore(j.meter, nil)
	cut, err := graph.SwitchedOff(listed, options.Off)
	j.must(err)
	marks := backend.Marks{Most: options.MaxNodes, Cut: cut}
	j.States, j.Off = len(listed.Kinds), options.Off
	asIntended := options.Off == nil
	if asIntended {
		cut = engine.Unintended(listed)
	}
	v := j.judge(func() *repair.Violation { return j.engines.CheckWithout(listed, cut) })
	graph.Highlight(&marks, p.Specs, v)
	if j.Status == Holds && !engine.FormulasSuffice(listed.Code) {
		j.judgeTiming(listed.Code, options)
	} else if asIntended && j.Status != Unknown {
		j.engines.DoubtIntended(listed, v)
	} else if v != nil {
		counterexample := report.Show(j.engines.Narrate(listed, v))
		j.record(counterexample)
		counterexample.Tell(&j.said.Document)
	}
	return listed, marks
}

// judgeTiming completes the status of a structure that meets its formulas, which say less than constant_time does.
func (j *job) judgeTiming(code *lower.Code, options GraphOptions) {
	if hasOpenHole(code.Program, options) {
		j.Status, j.Reason = Unknown, "constant_time cannot be checked while a hole has no expression"
	} else if j.engines.Naive(code).Failure != nil {
		j.Status = Violated
	}
}

func hasOpenHole(p *frontend.Program, options GraphOptions) bool {
	return slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended == nil || options.Off != nil })
}

func (j *job) graphRuns(p *frontend.Program, options GraphOptions) {
	o := &engine.Outcome{Code: lower.Compile(j.meter, p, lower.Printed)}
	if options.Repaired {
		o = j.fill(p, lower.Printed)
	}
	before := j.engines.Naive(o.Code)
	switch {
	case options.Repaired:
	case hasOpenHole(p, options):
		j.Status, j.Reason = Unknown, "there are too many states to check with every branch of a hole open"
	case before.Failure != nil:
		j.Status = Violated
	default:
		j.Status = Holds
	}
	j.draw(graph.Runs(j.engines, p, before, o.Best, options.MaxNodes), options.Format)
}
