package backend

import (
	"darn/internal/engine/synth"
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
func (y Synthesis) Next() *Solution {
	found := y.search.Next()
	if found == nil {
		return nil
	}
	s := &Solution{Fewest: found.Fewest, Smallest: found.Smallest, Necessary: found.Necessary, Doubt: found.Doubt}
	for _, f := range found.Fillings {
		s.Fillings = append(s.Fillings, Filling(f))
	}
	return s
}

// Hopeless reports whether a short search proves that there is no solution.
func (y Synthesis) Hopeless() bool { return y.search.Hopeless() }

// Refutations calls visit with runs that show why Next or Hopeless found that there is no solution, and
// the spec that they break, or -1 for a fault.
func (y Synthesis) Refutations(visit func(spec int, stories []lower.Story)) {
	for _, r := range y.search.Refutations() {
		visit(r.Spec, r.Stories)
	}
}
