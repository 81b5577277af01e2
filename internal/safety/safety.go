// Package safety decides universal safety specs on NuSMV models without listing their states.
//
// A model becomes a machine: a circuit that computes the first state, and the next state from the current one, given some
// free choices (machine.go, with expression.go, sets.go and value.go for the expressions, and cone.go for the variables
// that matter). One machine for each trace runs beside a monitor of the spec's negation (formula.go, atoms.go,
// monitor.go). In bits, that is a system (system.go), and every question is whether some system can reach a bad step:
// can the model fail, can the spec fail to have a value, can it be violated (decide.go). Where runs may end or be unfair,
// a bad step counts only if a fair run goes on from it, which is again such a question (lasso.go).
//
// Several engines take turns at each question, by counted work, so that results repeat (race.go, goal.go):
//
//   - bounded model checking finds a shortest way to a bad step, and k-induction easy proofs (bounded.go);
//   - IC3, also called PDR, learns an inductive invariant clause by clause (pdr.go, pdr_frames.go, lift.go);
//   - decision diagrams give all reachable states, in two orders of the variables (reach.go, relation.go, order.go);
//   - equalities.go finds the bits of the state that are always equal, as many are in the traces of noninterference.
//     The other engines then start again on a system in which those are one (reduce.go).
//
// No engine is taken at its word. A proof is put to new solvers in a few plain queries (invariant.go), and a run is
// computed again from its choices, on the system as it was before any reduction and then on words (replay.go).
package safety

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Problem is a spec over one model, or over one for each quantifier.
type Problem struct {
	Models []*frontend.Model
	Spec   *frontend.Spec
	// Invariant says that Spec is `forall A. G p`, where p may hold OpNext of a state expression, and that it speaks of all
	// reachable states, or transitions if p looks ahead: fair or not, and dead ends included.
	Invariant bool
}

// A Run is one trace of a counterexample.
type Run struct {
	// States has a value for each of Model.Vars at each step. Inputs are those on which the state is left.
	States [][]int64
	Loop   int // the index from which the states repeat, or -1 if they are only a beginning
}

// An Effort says how long Check tries.
type Effort uint8

// The efforts.
const (
	Brief Effort = iota // about a second of counted work
	Full                // until the meter's limits
)

// limit returns the work that an effort allows.
func (e Effort) limit() int {
	if e == Brief {
		return 1_000_000
	}
	return math.MaxInt
}

// Takes reports whether Check can be asked: the models are NuSMV, there is only `forall`, and the body is safety by its
// syntax, perhaps under premises that are safety too, as in `G p -> G q`.
func (p Problem) Takes() bool {
	listed := slices.ContainsFunc(p.Models, func(m *frontend.Model) bool { return m.States != nil })
	exists := slices.ContainsFunc(p.Spec.Prefix, func(q frontend.Quantifier) bool { return q.Exists })
	switch {
	case listed || exists || len(p.Spec.Prefix) == 0:
		return false
	case p.Invariant:
		return len(p.Spec.Prefix) == 1 && p.Spec.Body.Op == frontend.OpGlobally && spansOneStep(p.Spec.Body.Args[0])
	}
	return negate(p.Spec.Body).isSafety()
}

// Check returns a run for each quantifier if the spec is violated, and nil if it holds. how names the method in a few
// words, such as "IC3". If a run reaches a failure of the model, Check aborts the meter with a *frontend.Error, and
// without a verdict it stops the meter.
//
// A spec holds only if the variables that it depends on cannot fail. It also holds of a model with no endless fair run,
// which Check does not look for. A violation can be found before a failure that lies on another run.
func (p Problem) Check(m *lower.Meter, effort Effort) (runs []Run, how string) {
	if !p.Takes() {
		m.Stop("only a safety spec with `forall` alone can be decided without listing states")
	}
	m.Phase("searching with a SAT solver")
	return p.decide(&race{meter: m, limit: effort.limit(), engines: allEngines})
}

func (p Problem) decide(r *race) (runs []Run, how string) {
	defer r.close()
	return newDecision(r, p).run()
}

// model returns the model of a trace, which is counted from 0.
func (p Problem) model(trace int) *frontend.Model { return p.Models[trace%len(p.Models)] }
