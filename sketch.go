package darn

import (
	"context"
	"errors"
	"io"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/engine"
	"darn/internal/execute"
	"darn/internal/explain"
	"darn/internal/fix"
	"darn/internal/generate"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/internal/splice"
	"darn/lower"
)

// Check verifies a sketch as it stands, reading each ?(e) as e.
func Check(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		p := j.read(file, frontend.ParseIntended)
		j.certify(p) // first, since another solver may decide what darn cannot
		v := j.engines.Check(p)
		j.said.Verdict(v)
		j.recordVerdict(v)
		if v.Failure != nil && v.Failure.IsOfTiming() {
			j.said.TryRewriting()
		} else if v.Failure != nil && !fix.IsOfInputsAlone(v.Failure) {
			j.LeakingLines = fix.LeakingLines(j.engines, v.Failure)
			j.said.Cause(v.Failure, j.LeakingLines)
		}
		j.showInduction(v)
		j.said.Inputs(p)
		j.recordInputs(p)
	})
}

// Fill replaces the holes of a sketch so that it has no fault and meets its specs. The text that it
// returns has been parsed and verified again from scratch.
func Fill(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) { j.fill(j.read(file, frontend.Parse), lower.Least) })
}

// BuildOptions say what code to write.
type BuildOptions struct {
	Options
	Language string // "go" or "c"
	Main     bool   // add a main that behaves like Run
	Package  string // Go's package; by default it is named after the file
	Header   string // the name of a C header to write too
	// Prefix starts every name at the top of the code, so that several sketches can share a Go package or a C program.
	// An entry called main is named Prefix alone.
	Prefix string
}

// Build fills a sketch, verifies it, and returns it as Go or C in Result.Output. Without a proof there is no code.
func Build(ctx context.Context, file File, options BuildOptions) *Result {
	return do(ctx, options.Options, func(j *job) {
		request := generate.Request{
			File: file.Name, Language: options.Language, Main: options.Main,
			Package: options.Package, Header: options.Header, Prefix: options.Prefix,
		}
		target, err := request.Options()
		j.must(err)
		outcome := j.fill(j.read(file, frontend.Parse), lower.Least)
		if j.Status != Filled {
			return
		}
		write := func() { j.Output, j.Header = generate.Code(j.engines, outcome, target) }
		if needsProof := target.C && outcome.Filled.Code.Program.JoinsStrings(); needsProof { // of a bound on their length
			write()
		} else {
			limit.Regardless(j.meter, write)
		}
	})
}

// Explain tells the story of a sketch: what its specs ask, what goes wrong, and how the filling mends it.
// The story is the result's report, and Result.Output has it as a whole page with pictures. The status is
// that of Fill, or that of Check if there is no hole.
func Explain(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		p := j.read(file, frontend.Parse)
		story := explain.New(j.engines, p, DefaultMaxNodes)
		if len(p.Holes) == 0 {
			v := j.engines.Check(p)
			j.recordVerdict(v)
			j.showInduction(v)
			story.Verdict(v, &j.said)
		} else {
			story.Outcome(j.fill(p, lower.Printed), &j.said)
		}
		j.said.Document, j.Output = story.Document, story.Page(p.Source.Name)
	})
}

// RunOptions say how to run a sketch.
type RunOptions struct {
	Options
	// Arguments have the form name=value, where the name is a parameter of the entry or an input
	// function. name=v1,v2 feeds successive reads, or the single values of an array or a record.
	Arguments []string
	Seed      uint64 // of the free choices
	// Output gets each line as it is printed. If it is nil, the lines go to Result.Output.
	Output io.Writer
}

// Run executes a sketch once, reading each ?(e) as e. The status is Holds if the run ends, or if it
// asks an input function for more values than were given; it is Violated after a fault.
// Specs are not looked at.
func Run(ctx context.Context, file File, options RunOptions) *Result {
	var output strings.Builder
	if options.Output == nil {
		options.Output = &output
	}
	result := do(ctx, options.Options, func(j *job) {
		ending := execute.Run(j.meter, j.parse(file, frontend.ParseIntended), options.Arguments, options.Seed, options.Output)
		j.Status = Holds
		if ending.UsedUp != nil {
			j.said.Note(ending.UsedUp)
		} else if ending.Fault != nil {
			j.Status, j.Fault = Violated, new(diagnostic(ending.Fault))
			report.Fault(&j.said.Document, ending.Fault)
		}
	})
	result.Output = output.String()
	return result
}

func (j *job) recordVerdict(v *engine.Verdict) {
	j.Engine, j.States = Engine(v.Kind), v.States
	if v.Failure != nil {
		j.Status = Violated
		j.record(report.Show(v.Failure))
	} else {
		j.Status = Holds
		j.said.Vacuous(j.engines.Vacuous(v))
	}
}

// showInduction reports why a verdict holds, if that is wanted and the proof is by induction.
func (j *job) showInduction(v *engine.Verdict) {
	if j.options.Verbose && v.Induction != nil {
		limit.Extra(j.meter, func() { report.Induction(&j.said.Document, v.Induction()) })
	}
}

func (j *job) recordInputs(p *frontend.Program) {
	for _, e := range p.Inputs {
		j.Inputs = append(j.Inputs, Input{Name: e.Name, Type: e.Type.String(), Line: e.At.Line()})
	}
}

// fill fills a sketch, and records and reports the outcome. detail is what a picture of it would need.
func (j *job) fill(p *frontend.Program, detail lower.Detail) *engine.Outcome {
	code := lower.Compile(j.meter, p, detail)
	if len(p.Holes) == 0 {
		j.certify(p) // whatever the verdict
	}
	o := j.engines.Fill(code)
	j.recordOutcome(p, o)
	return o
}

func (j *job) recordOutcome(p *frontend.Program, o *engine.Outcome) {
	j.Engine = Engine(o.Kind)
	if o.Listed != nil {
		j.States = len(o.Listed.Kinds)
	}
	j.recordInputs(p)
	if o.Best == nil {
		j.recordConflict(p, j.engines.Conflict(o))
	} else {
		j.recordSolutions(p, o)
	}
	switch {
	case len(p.Holes) == 0:
	case o.Best == nil:
		j.withholdCertificate(p.Holes[0].At.Errorf("it is written for a program without holes, and this sketch has no filling"))
	default:
		j.certify(o.Filled.Code.Program)
	}
}

func (j *job) recordConflict(p *frontend.Program, c *engine.Conflict) {
	j.Status, j.Conflict = Unrepairable, report.Titles(c.Specs)
	if len(c.Failures) > 0 {
		j.record(report.Show(c.Failures[0]))
	}
	j.said.NoRepair(p, c)
}

// recordSolutions goes on from the second check. The answer stands by then, so a limit only leaves things out.
func (j *job) recordSolutions(p *frontend.Program, o *engine.Outcome) {
	vacuous, review := j.engines.Vacuous(o.Filled), j.engines.Review(o)
	best := describe(p, o.Best, review)
	j.Status, j.Source, j.Holes, j.original = Filled, best.Source, best.Holes, p.Source
	j.Fewest, j.Smallest, j.Interrupted = o.Best.Fewest, o.Best.Smallest, o.Interrupted
	j.said.Holes(p, o.Best, review)
	if wanted := j.options.Top - 1; wanted > 0 {
		more, stopped := j.engines.More(o, wanted)
		j.said.More(p, more, wanted, stopped)
		j.Solutions = []Solution{best}
		for _, s := range more {
			j.Solutions = append(j.Solutions, describe(p, s.Solution, s.Review))
		}
	}
	j.said.Filled(o)
	j.showInduction(o.Filled)
	j.said.Losses(o, review.Losses)
	j.said.Livelier(p, j.engines.Livelier(o, review))
	j.said.Vacuous(vacuous)
}

func describe(p *frontend.Program, s *backend.Solution, review engine.Review) Solution {
	out := Solution{Source: backend.Splice(p, s.Fillings), Holes: []Hole{}}
	for i, h := range p.Holes {
		f := s.Fillings[i]
		hole := Hole{
			Line: h.At.Line(), Column: h.At.Column(), Filling: splice.Spelling(h, f.Expr), Size: f.Expr.Size(),
			Changed: f.Changed, Situations: f.Situations, Sampled: f.Sampled, Example: describeExample(review.Examples[i]),
		}
		out.Holes = append(out.Holes, hole)
	}
	return out
}

func describeExample(e *contrast.Example) *Example {
	if e == nil {
		return nil
	}
	return &Example{Inputs: e.Inputs, Before: e.Before, After: e.After, Unseen: e.Unseen, OthersFilled: e.OthersFilled, Step: e.Step}
}

// certify puts the certificate of a program without holes into the result, if one was asked for, or else the reason
// why there is none. It may take half of the time that is left, and the verdict does not depend on it.
func (j *job) certify(p *frontend.Program) {
	j.certifyBy(p, func() string { return j.engines.Certificate(p) })
}

// certifyBy is certify with a function that writes the certificate.
func (j *job) certifyBy(p *frontend.Program, write func() string) {
	const half = 2
	if !j.options.Certificate {
		return
	}
	err := limit.Share(j.meter, half, func() {
		j.meter.Phase("writing the certificate")
		j.Certificate = write()
	})
	var placed *frontend.Error
	if errors.As(err, &placed) {
		j.withholdCertificate(placed)
	} else if err != nil {
		j.withholdCertificate(p.Entry.At.Errorf("%s", limit.Reason(err)))
	}
}

func (j *job) withholdCertificate(why *frontend.Error) {
	if j.options.Certificate {
		j.NoCertificate = why.Message
		j.said.Warn(why.At.Errorf("no certificate is written: %s", why.Message))
	}
}
