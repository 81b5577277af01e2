package darn

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/internal/warn"
	"darn/lower"
)

// A job is one call of the package. It fills in a result, and the report that goes with it.
type job struct {
	Result
	options Options
	engines engine.Driver
	meter   *lower.Meter
	said    report.Report
}

// do runs work and turns whatever stops it into the result's status.
func do(ctx context.Context, options Options, work func(j *job)) (result *Result) {
	defer crash.Recover(func(reason string) { result = new(job).unknown(reason) })
	m := &lower.Meter{
		Context: ctx, Progress: options.Progress,
		MaxStates: cmp.Or(options.MaxStates, DefaultMaxStates),
		MaxUnroll: cmp.Or(options.MaxUnroll, DefaultMaxUnroll),
		MaxMemory: cmp.Or(options.MaxMemory, DefaultMaxMemory),
	}
	j := &job{options: options, meter: m}
	j.engines = engine.Driver{Meter: m, Only: engine.Kind(options.Engine), Specs: specSources(options.Specs)}
	err := m.Do(func() {
		if only := j.engines.Only; only != engine.Any && !slices.Contains(engine.Kinds(), only) {
			j.refuse("there is no engine %q; use %s", only, engine.Choices())
		}
		work(j)
	})
	var reached *lower.Limit
	switch cancelled := ctx.Err() != nil && errors.Is(err, context.Cause(ctx)); {
	case err == nil:
		return j.finish()
	case cancelled || errors.As(err, &reached):
		return j.unknown(limit.Reason(err))
	}
	return Failure(err)
}

func (j *job) finish() *Result {
	r := j.Result
	r.report = j.said.Document
	for _, warning := range j.said.Warnings {
		r.Warnings = append(r.Warnings, diagnostic(warning))
	}
	return &r
}

// unknown ends a job that was stopped, with what is still true of all that it had found.
func (j *job) unknown(reason string) *Result {
	j.Result = Result{Status: Unknown, Reason: reason, Certificate: j.Certificate, NoCertificate: j.NoCertificate}
	j.said.Unknown(reason)
	return j.finish()
}

// must stops the job if there is an error.
func (j *job) must(err error) { limit.Must(j.meter, err) }

// refuse stops the job with an error that has no place.
func (j *job) refuse(format string, args ...any) { j.must(fmt.Errorf(format, args...)) }

// record puts a counterexample into the result.
func (j *job) record(c report.Counterexample) {
	j.Traces, j.LeakingLines = c.Traces, report.LeakingLines(c.Leaks)
	for _, leak := range c.Leaks {
		at := leak.At()
		j.Leaks = append(j.Leaks, Leak{Line: at.Line(), Column: at.Column(), Kind: leak.Kind.Name(), Text: at.Text(), Unsure: leak.Unsure})
	}
	if c.Fault != nil {
		j.Fault = new(diagnostic(c.Fault))
	} else {
		j.Spec = backend.Title(c.Spec)
	}
}

func specSources(specs []string) (sources []*frontend.Source) {
	for i, text := range specs {
		name := "--spec"
		if len(specs) > 1 {
			name = fmt.Sprint("--spec ", i+1)
		}
		sources = append(sources, frontend.NewSource(name, text))
	}
	return sources
}

func (j *job) decode(file File) *frontend.Source {
	j.meter.Phase("parsing")
	refuseOver := func(most int, what string) {
		if len(file.Data) > most {
			j.must(frontend.NewSource(file.Name, "").Span(0, 0).Errorf("the file is larger than %d MiB, the limit for %s", most>>20, what))
		}
	}
	refuseOver(MaxModelSize, "any input")
	src, err := frontend.Decode(file.Name, file.Data)
	j.must(err)
	if format := src.Format(); format == frontend.SketchFormat || format == frontend.FormulaFormat {
		refuseOver(MaxSketchSize, "a sketch or a formula")
	}
	return src
}

// A parser is frontend.Parse, which leaves holes open, or frontend.ParseIntended, which reads each ?(e) as e.
type parser = func(src *frontend.Source, specs ...*frontend.Source) (*frontend.Program, error)

func (j *job) parse(file File, parse parser) *frontend.Program {
	src := j.decode(file)
	if src.Format() != frontend.SketchFormat {
		j.must(src.Span(0, 0).Errorf("this is a model or a formula, not a sketch; `darn check`, `darn repair` and `darn graph` take those"))
	}
	p, err := parse(src, j.engines.Specs...)
	j.must(err)
	return p
}

// read parses a sketch for a verdict, and warns of whatever in it would make a true verdict mislead.
func (j *job) read(file File, parse parser) *frontend.Program {
	p := j.parse(file, parse)
	written := p
	if holesMayBeGone := len(p.Holes) == 0 && strings.Contains(p.Source.Text, "?"); holesMayBeGone {
		if withHoles, err := frontend.Parse(p.Source, j.engines.Specs...); err == nil {
			written = withHoles
		}
	}
	for _, warning := range warn.Sketch(written) {
		j.said.Warn(warning)
	}
	return p
}
