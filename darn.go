// Package darn fills the holes of program sketches so that HyperLTL specs hold, and checks and repairs
// Kripke structures against HyperLTL formulas.
//
// Each function does what the command of the same name does, and returns a Result whose Status says how
// it went; bad input and limits are results too. The context bounds the time. All functions may be called
// from several goroutines at once.
package darn

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/warn"
	"darn/lower"
	"darn/repair"
)

// Version is the release of darn.
const Version = "0.1.0"

// Solver returns the name of the SAT solver in this build.
func Solver() string { return repair.Solver }

// A File is an input, as it was saved.
type File struct {
	Name string
	Data []byte
}

// Limits on input, and the defaults of the limits in Options.
const (
	MaxSketchSize = 1 << 20  // bytes of a sketch or a formula
	MaxModelSize  = 64 << 20 // bytes of a model

	DefaultMaxStates = 8_000_000
	DefaultMaxUnroll = 1024
	DefaultMaxMemory = 4 << 30
)

// An Engine is a way to hold a sketch's states.
type Engine string

// The engines. The zero value lets darn choose.
const (
	Explicit Engine = "explicit" // lists every state
	Symbolic Engine = "symbolic" // holds all runs as a circuit
)

// Options are what all functions share. The zero value gives the defaults.
type Options struct {
	// Specs are formulas to add to a sketch's specs. For a model they stand in for the formula file.
	Specs  []string
	Engine Engine
	// Top is the number of solutions that Fill should return, if there are that many.
	Top int
	// Certificate asks Check, Fill and Build for Result.Certificate.
	Certificate bool

	MaxStates int   // listed states
	MaxUnroll int   // rounds of one loop in the symbolic engine
	MaxMemory int64 // bytes on the heap of the whole process, the SAT solver's included

	// Progress, if set, is called many times a second with the current phase and the work done in it.
	Progress func(phase string, done int)
}

// A job is one call of the package.
type job struct {
	Options
	*Result
	meter *lower.Meter
}

// A defect is the panic with which darn gives up when it contradicts itself. Unlike a limit, it is never a reason
// to try another engine.
type defect string

// do runs work and turns whatever stops it into the result's status.
func do(ctx context.Context, options Options, work func(j *job)) (result *Result) {
	defer crash.Recover(func(reason string) { result = unknown(reason, &Result{}) })
	j := &job{Options: options, Result: &Result{}, meter: &lower.Meter{
		Context: ctx, Progress: options.Progress,
		MaxStates: cmp.Or(options.MaxStates, DefaultMaxStates),
		MaxUnroll: cmp.Or(options.MaxUnroll, DefaultMaxUnroll),
		MaxMemory: cmp.Or(options.MaxMemory, DefaultMaxMemory),
	}}
	err := j.meter.Do(func() {
		if e := options.Engine; e != "" && e != Explicit && e != Symbolic {
			j.refuse("there is no engine %q; use explicit or symbolic", e)
		}
		work(j)
	})
	if err == nil {
		return j.Result
	}
	var limit *lower.Limit
	if !errors.As(err, &limit) && (ctx.Err() == nil || !errors.Is(err, context.Cause(ctx))) {
		return Failure(err)
	}
	return unknown(plainLimit(err), j.Result)
}

// plainLimit words what stopped some work.
func plainLimit(err error) string {
	if errors.Is(err, context.DeadlineExceeded) {
		return "the time limit was reached; raise --timeout"
	}
	return err.Error()
}

// must stops the job if there is an error.
func (j *job) must(err error) {
	if err != nil {
		j.meter.Abort(err)
	}
}

// refuse stops the job with an error that has no place.
func (j *job) refuse(format string, args ...any) { j.meter.Abort(fmt.Errorf(format, args...)) }

// attempt runs work, and returns the limit that stopped it, if any. Running out of time ends the job.
func (j *job) attempt(work func()) *lower.Limit {
	var limit *lower.Limit
	if err := j.meter.Do(work); !errors.As(err, &limit) {
		j.must(err)
	}
	return limit
}

// extra runs work that only adds to an answer, and reports whether it got through. It may take a quarter
// of the time that is left.
func (j *job) extra(work func()) bool { return j.within(4, work) == nil }

// within runs work for at most one part in some of the time that is left, and returns what stopped it.
func (j *job) within(parts time.Duration, work func()) error {
	outer := j.meter.Context
	if deadline, ok := outer.Deadline(); ok {
		ctx, cancel := context.WithTimeout(outer, time.Until(deadline)/parts)
		defer cancel()
		j.meter.Context = ctx
	}
	defer func() { j.meter.Context = outer }()
	return j.meter.Do(work)
}

func (j *job) decode(file File) *frontend.Source {
	j.meter.Phase("parsing")
	tooLarge := func(limit int, what string) {
		if len(file.Data) > limit {
			j.must(frontend.NewSource(file.Name, "").Span(0, 0).Errorf("the file is larger than %d MiB, the limit for %s", limit>>20, what))
		}
	}
	tooLarge(MaxModelSize, "any input")
	src, err := frontend.Decode(file.Name, file.Data)
	j.must(err)
	if format := src.Format(); format == frontend.SketchFormat || format == frontend.FormulaFormat {
		tooLarge(MaxSketchSize, "a sketch or a formula")
	}
	return src
}

func (j *job) specSources() []*frontend.Source {
	var sources []*frontend.Source
	for i, text := range j.Specs {
		name := "--spec"
		if len(j.Specs) > 1 {
			name = fmt.Sprint("--spec ", i+1)
		}
		sources = append(sources, frontend.NewSource(name, text))
	}
	return sources
}

// parse reads a sketch with its holes open, or else with each ?(e) read as e.
func (j *job) parse(src *frontend.Source, open bool) *frontend.Program {
	if src.Format() != frontend.SketchFormat {
		j.must(src.Span(0, 0).Errorf("this is a model or a formula, not a sketch; `darn check`, `darn repair` and `darn graph` take those"))
	}
	parse := frontend.ParseIntended
	if open {
		parse = frontend.Parse
	}
	p, err := parse(src, j.specSources()...)
	j.must(err)
	return p
}

// read parses a sketch for a verdict, and warns of whatever in it would make a true verdict mislead.
func (j *job) read(file File, open bool) *frontend.Program {
	src := j.decode(file)
	p := j.parse(src, open)
	written := p
	if !open && strings.Contains(src.Text, "?") { // the holes are gone from p
		if withHoles, err := frontend.Parse(src, j.specSources()...); err == nil {
			written = withHoles
		}
	}
	for _, warning := range warn.Sketch(written) {
		j.warn("warning", warning)
	}
	return p
}

// IsModel reports whether a file is a model, in the explicit format or NuSMV.
func IsModel(file File) bool {
	src, err := frontend.Decode(file.Name, file.Data)
	return err == nil && (src.Format() == frontend.ExplicitFormat || src.Format() == frontend.SMVFormat)
}

// The parts of a counterexample.
type (
	// A Trace is one run.
	Trace = backend.Trace
	// A Step is a step of a run.
	Step = backend.Step
	// A Value is a name with its value.
	Value = backend.Value
)
