// Package lower turns a program or a model into a Kripke structure, and its specs into formulas over
// that structure.
//
// A sketch is compiled once, to flat code with every call inlined (Compile). That code is the one
// definition of the language's meaning, and three things run it: Execute follows a single run, Explore
// lists all states, and Unroll holds all runs as a circuit.
//
// A Structure has silent nodes between its steps. At a Choice the environment decides, and no repair
// may cut a branch. At a Branch a repair decides, and all Branch nodes of one Group keep the same
// branches. A group is a hole with one value of its view, so a repair is a table, and a table can be
// written as an expression. A model is the case in which each state has a group of its own.
//
// Work that can be long takes a *Meter and must be called inside Meter.Do.
//
// # Compiling a sketch
//
// Nothing recurses, so every variable has fixed slots, and a state is an instruction with the values of the slots
// that are live there. A spec is split into temporal logic over atoms, and its atoms into terms that each lie on one
// trace. A term is compiled like any other expression, and its value at a step is a part of that step's label.
//
//	code.go          instructions, slots and terms
//	compile*.go      statements, expressions and specs to instructions
//	place.go         elements, fields and ref arguments, in code, on values and on words
//	notation.go      how arrays and records are written
//	split.go         specs to atoms and terms, for sketches and models alike
//	input.go         what the environment decides, and the bounds that a where condition gives
//	live.go          which slots matter at each instruction
//	timing*.go       the sites of constant_time, which of them may depend on a secret, and the policy as a formula
//
// # Running and listing
//
// A machine runs until it needs a decision or makes a step. Execute asks an Environment for each decision, and
// Explore tries them all, breadth first.
//
//	machine.go       the instructions on concrete values
//	execute.go       one run
//	script.go        a run whose inputs are written down
//	narrate.go       a run in the user's terms
//	explore.go       all states
//	structure.go     the Kripke structure
//	formula.go       formulas over its labels, and their truth on runs that end
//
// # Unrolling
//
// A thread holds a word of the circuit in each slot. It forks at a condition, and merges with others where paths
// meet. The circuit simplifies each gate as it is made, by the range of values that it keeps for every word.
//
//	unroll.go          the instructions on words
//	unroll_threads.go  the order of threads, which must lose no run
//	unroll_spec.go     the truth of a formula as a word
//	circuit*.go        gates; their logic, arithmetic, unsigned operations, texts and evaluation
//
// For an induction the code is cut at loops and steps, and each leg from a cut is unrolled from any state.
//
//	cuts.go            where the code is cut, and what a state holds there
//	legs.go            the legs as words, and the run that they give for some inputs
//
// # Models
//
//	model.go         a model's states as the user sees them
//	model_build.go   its structure
//	model_eval.go    its expressions, compiled to closures
//	model_plan.go    the states that meet NuSMV's assignments and constraints
//	model_explore.go the reachable ones, without dead ends
//	model_inputs.go  the cuts that restrict no input
//
// Besides these, account.go reads runs off what was checked, for the second opinion; bindings.go names values for
// reports; meter.go holds the limits on work; and tuples.go numbers states and labels.
package lower
