// Package darn fills the holes of program sketches so that HyperLTL specs hold, and checks and repairs
// Kripke structures against HyperLTL formulas.
//
// Each function does what the command of the same name does, and returns a Result whose Status says how
// it went; bad input and limits are results too. The context bounds the time. All functions may be called
// from several goroutines at once.
//
// This is the package meant for users. It only joins the stages, which docs/design.md describes.
package darn

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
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
	Explicit  = Engine(engine.Explicit)  // lists every state
	Symbolic  = Engine(engine.Symbolic)  // holds all runs as a circuit
	Inductive = Engine(engine.Inductive) // reasons from one round of a loop to the next
)

// Options are what all functions share. The zero value gives the defaults.
type Options struct {
	// Specs are formulas to add to a sketch's specs. For a model they stand in for the formula file.
	Specs  []string
	Engine Engine
	// Top is the number of solutions that Fill or Fix should return, if there are that many.
	Top int
	// Certificate asks Check, Fill, Fix and Build for Result.Certificate.
	Certificate bool
	// Verbose adds to the report the invariants, rankings and strategies of a proof by induction.
	Verbose bool

	MaxStates int   // listed states
	MaxUnroll int   // rounds of one loop in the symbolic engine
	MaxMemory int64 // bytes on the heap of the whole process, the SAT solver's included

	// Progress, if set, is called many times a second with the current phase and the work done in it.
	Progress func(phase string, done int)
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
