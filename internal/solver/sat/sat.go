// Package sat puts two SAT solvers behind one interface: CaDiCaL with the build tag "cadical", and
// gophersat otherwise.
package sat

import (
	"slices"

	"darn/lower"
)

// A Lit is a variable, counted from 1, or its negation.
type Lit int32

// Var returns the literal's variable.
func (l Lit) Var() Lit { return max(l, -l) }

// Index numbers literals densely: 2v for v and 2v+1 for its negation.
func (l Lit) Index() int {
	if l < 0 {
		return int(-2*l + 1)
	}
	return int(2 * l)
}

// A Result is a solver's answer.
type Result uint8

// The answers. Unknown means that the budget of conflicts ran out.
const (
	Unknown Result = iota
	Satisfiable
	Unsatisfiable
)

// A Solver decides a growing set of clauses.
type Solver interface {
	Add(clause ...Lit)
	// Solve gives up after that many conflicts, unless conflicts is 0. The meter's limits on time and
	// memory can stop it at any moment.
	Solve(m *lower.Meter, conflicts int, assumptions ...Lit) Result
	// Value reads the model that the last Solve found.
	Value(l Lit) bool
	// Core returns assumptions of the last Solve that cannot all hold. It need not be minimal.
	Core() []Lit
	Close()
}

// stopIf stops the meter if a check of the memory has failed.
func stopIf(m *lower.Meter, lack error) {
	if lack != nil {
		m.Stop("%v", lack)
	}
}

// Shrink returns a sublist of items that still fails, and from which no item can be dropped if failing
// is monotone. All of items must fail. It makes O(k log n) tests for an answer of k items (QuickXplain).
func Shrink[T comparable](items []T, fails func([]T) bool) []T {
	var needed func(base, rest []T, test bool) []T
	needed = func(base, rest []T, test bool) []T {
		if test && fails(base) {
			return nil
		}
		if len(rest) <= 1 {
			return rest
		}
		first, second := rest[:len(rest)/2], rest[len(rest)/2:]
		second = needed(slices.Concat(base, first), second, true)
		first = needed(slices.Concat(base, second), first, len(second) > 0)
		return slices.Concat(first, second)
	}
	return needed(nil, items, true)
}
