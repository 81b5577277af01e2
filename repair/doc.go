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
// If a structure has fairness, its traces are its fair runs, and a valid repair leaves one from every
// state that it reaches.
//
// Functions that take a *lower.Meter must be called inside its Do.
//
// # Files
//
// Checking a listed structure:
//
//	check.go             Check, and the search for refutations of a query
//	query.go             a formula's parts, with their tableaux and alphabets
//	structure.go         selections of branches; reachability, cycles and faults
//	step_graph.go        a structure without its silent nodes
//	system.go            a step graph as one trace sees it, and from its words back to runs
//	world.go             the systems of one selection
//	fairness.go          where fairness matters to a query, and the steps from which a fair run goes on
//	formulas.go          conjunctions, instances and weakenings of formulas
//
// The repair loop:
//
//	search.go            propose, check, learn
//	budget.go            how work is counted, and how much each step may take
//	encode.go            variables for branches, and conditions for reachability
//	encode_words.go      the condition that a repair has a run with some word
//	tseitin.go           conditions as gates, and their clauses
//	fixpoint.go          conditions that are defined by equations with cycles
//	lemma.go             from a refutation to a lemma
//	lemma_product.go     the product of a tableau with all repairs at once
//	forced_violation.go  the lemma for places from which the environment can force a violation
//	eager_lemmas.go      lemmas that are learnt before the first round
//
// Questions about sketches:
//
//	table.go             tables, to and from the solver's literals
//	best_table.go        the tables with the fewest departures
//	candidate_filter.go  rejecting tables by unit propagation
//	conflict.go          why there is no repair
//	symbolic.go          checking code as a circuit, with no listed structure
//
// The paper's problem, on models:
//
//	model.go             Model, which picks the algorithm
//	classify.go          the cell of the paper's table
//	direct.go            model checking, single path and witness enumeration
//	unmark.go            leaf unmarking
//	fewest_cuts.go       putting branches back, and the proved minimum
//	inputs.go            the cuts that a model's inputs allow
//
// Repairing a model with fairness:
//
//	fair_search.go       finding a first repair, by two guesses and then by the solver
//	usable.go            banning the steps that lie on no good run
//	steering.go          a game that guesses the cuts for liveness
//	stranded.go          states that are left without a fair run, and their lemmas
//	fair_cycles.go       the lemma for fair cycles that violate a formula
package repair
