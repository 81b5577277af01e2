// Package engine is the home of the ways to decide a sketch, and the one seam between them and the rest of darn.
//
// An Engine says whether it can take a sketch, checks it, and fills it. The table in order.go says in which order
// the engines are tried; one that meets a limit gives the next its turn. To add an engine, write it in a file of its
// own and give it a row there.
//
// A Driver works through that table, and does what is the same whichever engine answers: it puts each verdict before
// the reference interpreter, keeps a sketch that holds as it stands, checks a filled sketch again from its text, and
// looks for the specs that conflict.
//
// Everything here must be called inside the Do of the driver's meter.
package engine

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/proof"
	"darn/internal/timing"
	"darn/lower"
)

// An Engine is one way to decide a sketch. Where it has no proof, it stops the meter with the reason, or with "" if
// it has nothing to add to what others have said.
type Engine interface {
	// Takes reports whether the engine can be asked about the code at all.
	Takes(code *lower.Code) bool
	// Check decides code that has no holes.
	Check(m *lower.Meter, code *lower.Code) Finding
	// Fill finds the best solution, or proves that there is none.
	Fill(m *lower.Meter, code *lower.Code) Search
}

// A Finding is what an engine makes of code without holes.
type Finding struct {
	// Failure is the counterexample, or nil if the code holds. Proof is then what the second opinion looks at.
	Failure *Failure
	Proof   crosscheck.Proof
	// States counts those that were listed. If none were, Extent says in a few words what the finding covers.
	States int
	Extent string
	// Holds decides a further formula over the same runs. Without it, there is no warning of a premise that never holds.
	Holds func(*lower.Formula) bool
	// Induction is set if the code holds by induction, and works out the least that shows it.
	Induction func() *proof.Proof
}

// A Failure is a counterexample to a program.
type Failure struct {
	Code    *lower.Code
	Spec    int // its place in the program's list, or Fault
	Stories []lower.Story
	// Leaks is set if the spec is constant_time, and lists every site that leaks, in the order of the text.
	Leaks []timing.Leak
	// Parting is where the runs then first differ, once they have been replayed.
	Parting *timing.Parting
}

// Fault is the Spec of a failure that is a single run with a fault.
const Fault = -1

// A Search is what an engine makes of code with holes.
type Search struct {
	// Best is the best solution. Next yields the further ones that behave differently, and then nil.
	Best *backend.Solution
	Next func() *backend.Solution
	// Refutation is the proof that there is no solution, if Best is nil. If Provisional is set, another engine may
	// still find one with values that the proof does not speak of.
	Refutation  Refutation
	Provisional bool
	// Listed is the structure that was searched, if the states were listed.
	Listed *lower.Listed
	// Recheck is the kind of engine that should check the filled text, or Any.
	Recheck Kind
	// LongLoops says that the text should be checked as one whose loops are too long to unroll, as the search did.
	LongLoops bool
	// Interrupted says that time ran out while Best, which is valid, was being improved.
	Interrupted bool
}

// A Refutation is a proof that a sketch has no repair, which can be asked why. Specs are given by their places.
type Refutation interface {
	// Hopeless reports whether it can prove that no filling meets just these specs.
	Hopeless(specs []int) bool
	// Exact reports whether Hopeless always finds that proof if there is one.
	Exact() bool
	// Runs shows what goes wrong with the specs that were last found hopeless.
	Runs(specs []int) ([]*Failure, Coverage)
	// Repairable reports whether a variant of the sketch surely has a repair.
	Repairable(d Driver, variant *lower.Code) bool
}

// A Coverage says how much of a refutation its runs show.
type Coverage uint8

// The coverages.
const (
	SomeValues Coverage = iota // what happens with some of the values that the holes could take
	EveryTable                 // whatever the holes do, one of the failures happens
	TheseRuns                  // whatever values the holes take on these runs, something goes wrong
)

// A Driver decides the sketches of one job.
type Driver struct {
	Meter *lower.Meter
	// Only is the kind of engine that the user asked for, or Any.
	Only Kind
	// Specs are the formulas that were added to the sketch's own. A text that is read again gets them too.
	Specs []*frontend.Source

	// inTurn lets no engine start ahead of its turn, where the work of all must count against one bound.
	inTurn bool
	// hasty leaves out the turns that take seconds, where a verdict can be done without.
	hasty bool
	// longLoops says that loops are taken to be too long to unroll, whatever trial runs show.
	longLoops bool
	// intendedIsOpen says that the sketch as it stands has been checked, with no verdict.
	intendedIsOpen bool
}

// A defect is the panic with which darn gives up when it contradicts itself. Unlike a limit, it is never a reason
// to try another engine.
type defect string
