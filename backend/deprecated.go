package backend

import (
	"darn/frontend"
	"darn/internal/engine/synth"
	"darn/internal/filling"
	"darn/lower"
)

// Nothing in darn uses these. They forward to where the code now lives, for programs that do.

// A Synthesis looks for the solutions of a sketch whose states are not listed.
//
// Deprecated: use darn.Fill with the engine darn.Symbolic.
type Synthesis struct{ search *synth.Search }

// Synthesize prepares to fill a sketch so that it meets the specs at some places in its list.
//
// Deprecated: use darn.Fill with the engine darn.Symbolic.
func Synthesize(m *lower.Meter, code *lower.Code, specs []int) Synthesis {
	return Synthesis{synth.New(m, code, specs)}
}

// Next returns the best solution found that behaves differently from those before. nil is a proof that
// there is none at all; without a solution or a proof it stops the meter.
func (y Synthesis) Next() *Solution { return y.search.Next() }

// Hopeless reports whether a short search proves that there is no solution.
func (y Synthesis) Hopeless() bool { return y.search.Hopeless() }

// Refutations calls visit with runs that show why Next or Hopeless found that there is no solution, and
// the spec that they break, or -1 for a fault.
func (y Synthesis) Refutations(visit func(spec int, stories []lower.Story)) {
	for _, r := range y.search.Refutations() {
		visit(r.Spec, r.Stories)
	}
}

// Splice returns the program's text with each hole replaced, and every other byte as it was.
//
// Deprecated: darn.Fill returns that text in Result.Source.
func Splice(p *frontend.Program, fillings []Filling) string { return filling.Splice(p, fillings) }

// SpliceMarked is Splice, but leaves each filling as the intended expression of a hole, so that a run
// still tells where it passes one.
//
// Deprecated: darn.Graph draws such runs.
func SpliceMarked(p *frontend.Program, fillings []Filling) string {
	return filling.SpliceMarked(p, fillings)
}
