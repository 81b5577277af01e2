// Package repair checks HyperLTL formulas on Kripke structures and finds the branches to cut so that
// they hold. It knows nothing of sketch syntax.
//
// Checking is exact for every prefix and frame. A formula is split into queries; for each, the
// structure is reduced to what the query reads, and automata decide it (see internal/automata).
//
// Repair is a loop. A MaxSAT solver proposes the cheapest selection of branches that the lemmas so far
// allow, and the checker either accepts it or refutes it with more lemmas. Every lemma holds in every
// valid repair. So when the lemmas have no model there is no repair, and an accepted selection is a
// cheapest one. On the frames and prefixes for which Bonakdarpour and Finkbeiner give a direct
// algorithm, that decides first.
//
// Functions that take a *lower.Meter must be called inside its Do.
package repair
