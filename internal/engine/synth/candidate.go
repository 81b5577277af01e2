package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// A candidate has a term for each hole that is not ?{...}, and the choices for those that are.
type candidate struct {
	terms   []*term.Term
	choices []int64
}

func (c candidate) with(h *hole, t *term.Term) candidate {
	c.terms = slices.Clone(c.terms)
	c.terms[h.place] = t
	return c
}

func (c candidate) hashes() (list []uint64) {
	for _, t := range c.terms {
		list = append(list, t.Hash())
	}
	return list
}

// intended returns the candidate that every search starts from.
func (s *Search) intended() candidate {
	c := candidate{choices: slices.Clone(s.choices)}
	for _, h := range s.holes {
		c.terms = append(c.terms, h.Start())
	}
	return c
}

func (h *hole) zero() *term.Term { return term.Constant(h.Hole.Type, h.Hole.Type.Zero()) }

func (s *Search) found() bool { return s.best.choices != nil }

func (s *Search) bestTerm(h *hole) *term.Term { return s.best.terms[h.place] }

// expressions returns what a candidate puts into each hole of the text.
func (s *Search) expressions(c candidate) (list []*frontend.Expr) {
	for i, h := range s.code.Program.Holes {
		if open := s.byIndex[i]; open != nil {
			list = append(list, open.Filling(c.terms[open.place]))
		} else {
			list = append(list, h.Choices[c.choices[i]])
		}
	}
	return list
}

// A valuation gives holes their values in a run.
type valuation = func(h *frontend.Hole, situation []int64) int64

// concrete returns the values that a candidate gives the holes.
func (s *Search) concrete(c candidate) valuation {
	return func(h *frontend.Hole, situation []int64) int64 {
		if open := s.byIndex[h.Index]; open != nil {
			return c.terms[open.place].Eval(situation)
		}
		return c.choices[h.Index]
	}
}

// checked is concrete, where a value that the hole's type lacks is a fault.
func (s *Search) checked(c candidate) valuation {
	fill := s.concrete(c)
	return func(h *frontend.Hole, situation []int64) int64 {
		value := fill(h, situation)
		mustFit := !h.Stored && h.Choices == nil // a store makes its own check
		if mustFit && outside(h, value) {
			return lower.Undefined
		}
		return value
	}
}

// outside reports whether a hole's type lacks a value.
func outside(h *frontend.Hole, value int64) bool { return value < h.Type.Lo || value > h.Type.Hi }

// strayConstant reports whether t is a constant that the hole's type lacks.
func (h *hole) strayConstant(t *term.Term) bool {
	return t.Op == frontend.OpLit && outside(h.Hole, t.Value)
}

func isIntConstant(t *term.Term) bool { return t.Op == frontend.OpLit && t.Type.Kind == frontend.Int }

// A filler gives holes their values in a circuit.
type filler = func(*frontend.Hole, []lower.Word) (value, bad lower.Word)

// symbolic is checked in a circuit. unknowns receives the words for the unknowns of a template.
func (s *Search) symbolic(circuit *lower.Circuit, c candidate, unknowns map[*term.Term]lower.Word) filler {
	return func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		open := s.byIndex[h.Index]
		if open == nil {
			return circuit.Constant(c.choices[h.Index]), lower.False
		}
		wiring := &term.Wiring{Circuit: circuit, Unknowns: unknowns}
		value, bad = wiring.Word(c.terms[open.place], situation)
		if !h.Stored {
			bad = circuit.Or(bad, circuit.Not(circuit.Within(value, h.Type.Lo, h.Type.Hi)))
		}
		return value, bad
	}
}
