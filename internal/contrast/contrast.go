// Package contrast runs a sketch with two sets of fillings, "before" and "after", and says how they differ.
//
// Both go into one program, the twin, in which each hole is a switch between its two expressions, and probes tell
// which statements a run gets to. The reference interpreter plays the twin on inputs that a person might pick. Only
// what those samples never show is put to an engine, which gives either inputs or a proof that there are none. Inputs
// are played like any others, so whatever is said to happen has happened on the interpreter.
//
// All work is counted. Where it runs out, less is said.
//
//	twin.go      builds the twin
//	play.go      one run of it
//	sample.go    draws the inputs
//	ask.go       the questions for an engine
//	example.go   finds a run on which a hole departs
//	visible.go   what differs between two runs
//	simplify.go  makes the inputs of an example plain
//	inputs.go    writes them down
//	loss.go      holes that became constant, and statements that no run reaches any more
//	count.go     counts departures, and tells two solutions apart
package contrast

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
)

// A Sketch is a program with holes, and what is known of the work that it takes. All fillings that its methods are
// given must be valid.
type Sketch struct {
	Meter   *lower.Meter
	Program *frontend.Program
	Specs   []*frontend.Source // that were added to its own
	Endless bool
	// Size is the number of states or gates that it took to check the filled sketch, and Listed says that they were states.
	Size   int
	Listed bool
}

// A Review is what a user should know of a solution, beyond that it is valid.
type Review struct {
	Examples []*Example // by hole; nil where none was found
	Losses   []Loss     // in the order of their holes
}

// Review fills in the review of a solution, which must have room for the examples. If the meter stops it, what is there by then is true.
func (s Sketch) Review(solution *backend.Solution, r *Review) {
	after := expressions(solution)
	r.Losses = s.plainLosses(after)
	changed := s.changedHoles(solution)
	if len(changed) == 0 && !s.mayLose(after) {
		return
	}
	t := s.twin(s.intended(after), after, false)
	t.findExamples(changed, r.Examples)
	r.Losses = t.losses(len(changed) > 0)
}

// Examples is Review without the losses.
func (s Sketch) Examples(solution *backend.Solution, r *Review) {
	if changed := s.changedHoles(solution); len(changed) > 0 {
		after := expressions(solution)
		s.twin(s.intended(after), after, false).findExamples(changed, r.Examples)
	}
}

func expressions(s *backend.Solution) (list []*frontend.Expr) {
	for _, f := range s.Fillings {
		list = append(list, f.Expr)
	}
	return list
}

// intended returns some fillings with the intended expression in the place of each that has one.
func (s Sketch) intended(fillings []*frontend.Expr) []*frontend.Expr {
	list := slices.Clone(fillings)
	for i, h := range s.Program.Holes {
		if h.Intended != nil {
			list[i] = h.Intended
		}
	}
	return list
}

// changedHoles lists those whose filling is not known to agree with the intended expression.
func (s Sketch) changedHoles(solution *backend.Solution) (holes []int) {
	for i, h := range s.Program.Holes {
		f := solution.Fillings[i]
		agrees := f.Changed == 0 && !f.Sampled
		if h.Intended != nil && !agrees && !f.Expr.Same(h.Intended) {
			holes = append(holes, i)
		}
	}
	return holes
}
