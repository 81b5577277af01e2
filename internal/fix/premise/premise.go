// Package premise proves that a patch keeps what the specs assume.
//
// A fix may not meet a spec by changing its premise. So each of the Terms must, given the same inputs, go through the
// same values in the same order at the steps of a run, before and after. Exactly:
//
//   - The k-th read at a place gets the same values in both runs. There is no proof if a where condition, on which a
//     term depends, may refuse a value that it admitted.
//   - A patch may add and remove steps, so repeats of a value are dropped, term by term. A term such as `halted && p`
//     counts as false at the start, even in a run whose only step is its last.
//   - Of a run that faulted or spun, the values up to there must be the first ones after the patch.
//   - A run that never ended may now end, and is compared as far as both go. One that ended must still end if a term
//     reads `halted` or `result`.
//
// Most terms are settled by slices, with no engine (static.go). For the others, sample runs look for a breach
// (replay.go), and then the engines check a twin: one program, with no spec, that runs both sides together and has a
// fault if they part (twin.go). It is a product in the manner of Eilers, Müller and Hitz. Each side has its own
// variables and a flag that says whether it is at the statement at hand, so branches, loops and calls are gone through
// once for both (lockstep.go, calls.go), and an induction needs little more than that the two copies are equal. One side
// may be ahead of the other by one value of each term (watch.go, steps.go) and of each input (reads.go). A fault of the side
// before can be made to set a flag (guards.go), and what no term depends on is left out (relevant.go).
//
// The twin may fail where the patch is sound, but never the reverse. So a breach is reported only when the reference
// interpreter has shown it on the two programs themselves.
package premise

import (
	"slices"
	"sync"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/depend"
	"darn/lower"
)

// A Change puts new text, which is ready to be spliced in, in the place of an expression.
type Change struct {
	At   frontend.Span // of the expression, with or without the parentheses around it
	Text string
}

// A Breach is a term whose values a patch changes.
type Breach struct {
	Term *frontend.Expr // one of the Terms of the program before
	// Inputs has the values of each read of a run before the patch that shows it, as reference.Run.Inputs does.
	Inputs [][]int64
}

// Prove returns nil if some changes, which do not overlap, keep the values of all Terms. Where it has neither a proof
// nor a breach, it stops the meter, inside whose Do it must be called.
//
// The program has no holes, and may have faults. The patched one must be known to have none.
func Prove(d engine.Driver, before *frontend.Program, changes []Change) *Breach {
	return NewProver(before).Prove(d, changes)
}

// A Prover proves many patches of one program, for which it works out the dependences only once. It is only read, so
// goroutines may share it.
type Prover struct {
	given *frontend.Program // the caller's, which is only read
	terms []*frontend.Expr
	graph func() *depend.Graph
}

// NewProver returns the prover for a program without holes.
func NewProver(before *frontend.Program) *Prover {
	return &Prover{before, Terms(before), sync.OnceValue(func() *depend.Graph { return depend.Of(before) })}
}

// Prove is the function of that name, for the prover's program.
func (prover *Prover) Prove(d engine.Driver, changes []Change) *Breach {
	p := newPatch(d, prover, changes)
	p.requireSameJoints()
	open := p.unsettled(prover.terms)
	if len(open) == 0 {
		return nil
	}
	c := p.compare(open)
	if breach := c.sample(); breach != nil {
		return breach
	}
	return c.decide()
}

// decide checks twins, the simplest first, until one holds or leads to a breach.
func (c *comparison) decide() *Breach {
	plans := []plan{{}}
	for i := 0; i < len(plans); i++ {
		t := newTwin(c, plans[i])
		failure := c.check(t.program)
		if failure == nil {
			return nil
		}
		breach, faulted := c.replay(t.inputs(failure.Stories[0]))
		if breach != nil {
			return breach
		}
		for _, next := range c.remedies(plans[i], faulted) {
			if !slices.Contains(plans, next) {
				plans = append(plans, next)
			}
		}
	}
	c.stop("the runs before and after cannot be lined up")
	return nil
}

// remedies returns the plans that may do better than one whose twin has failed on a run that is no breach.
func (c *comparison) remedies(failed plan, faulted bool) (plans []plan) {
	if faulted || !failed.guarded { // a replay may stop short of the fault
		plans = append(plans, plan{guarded: true, whole: failed.guarded, inParts: failed.inParts})
	}
	if c.located && slices.ContainsFunc(c.open, lower.MayFault) {
		failed.inParts = true
		plans = append(plans, failed)
	}
	return plans
}
