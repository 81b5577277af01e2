// Package wide decides questions about circuits over words: by trying likely values, by linear arithmetic, by SAT on
// their bits, and by binary decision diagrams.
//
// satisfy.go takes goals without quantifiers, decide.go those with, and shrink.go makes solutions readable.
// eliminate.go, zero.go, division.go and order.go rewrite a goal; guess.go tries values. words.go proves by
// arithmetic, for which translate.go, polynomial.go and quotient.go put words into a normal form. blast.go turns
// words into the bits of package aig, which go to the SAT solver or, in bdd.go, to package bdd.
package wide

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Budgets.
const (
	quickConflicts = 200       // before anything but SAT is tried
	orderConflicts = 50_000    // for the order of the values alone, whose formula is small
	firstConflicts = 3000      // for a question that something else may answer if SAT does not
	lastTurn       = 200_000   // conflicts; the words keep all that they learn, so they must stop at some time
	smallDiagrams  = 200_000   // operations, where SAT can take over
	largeDiagrams  = 6_000_000 // operations, under quantifiers, where diagrams are the main hope
	firstRounds    = 6         // of refinement before diagrams, since it often ends at once
	moreRounds     = 300       // of refinement after them, as the last resort

	// Work on words, of which a millisecond does some 50,000 to 100,000.
	quickWork       = 50_000 // before any bits are made
	workPerBit      = 100    // and this for each bit of a gate, which SAT would take longer over
	workPerConflict = 1500   // once SAT has been slow, for each conflict that it gets next

	// A conflict takes longer in a formula with more variables than this, so a budget buys fewer.
	ordinaryVariables = 5000
)

// Decide is Satisfy for a goal under further quantifiers: for all of the inputs inner[0], there are
// values of inner[1] such that for all of inner[2], and so on. It chooses the inputs in none of them.
func Decide(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word) lower.Assignment {
	cone := c.Cone(goal)
	inner = usedInputs(inner, cone)
	if len(inner) == 0 {
		return Satisfy(m, c, goal)
	}
	if len(inner[0]) == 0 { // then inner[1] is chosen along with the outer inputs
		return Decide(m, c, goal, inner[2:])
	}
	r := &refinement{meter: m, circuit: c, goal: goal, cone: cone, inner: inner, instances: lower.True}
	found, decided := r.run(firstRounds)
	if !decided {
		found, decided = decideByBDD(m, c, goal, inner, largeDiagrams)
	}
	if !decided {
		found, decided = r.run(moreRounds)
	}
	if !decided {
		m.Stop("quantifiers alternate over wide data that is multiplied, divided or mixed too much for decision diagrams of %d operations, which is the limit", largeDiagrams)
	}
	return found
}

// usedInputs returns blocks without the inputs outside a cone, and without empty blocks at the end.
func usedInputs(blocks [][]lower.Word, cone []lower.Word) [][]lower.Word {
	unused := func(w lower.Word) bool {
		_, used := slices.BinarySearch(cone, w)
		return !used
	}
	blocks = slices.Clone(blocks)
	for i := range blocks {
		blocks[i] = slices.DeleteFunc(slices.Clone(blocks[i]), unused)
	}
	for len(blocks) > 0 && len(blocks[len(blocks)-1]) == 0 {
		blocks = blocks[:len(blocks)-1]
	}
	return blocks
}

// A refinement decides "there is, for all" by counterexamples: a candidate that fails for some inner values
// must from then on suit those values too.
type refinement struct {
	meter     *lower.Meter
	circuit   *lower.Circuit
	goal      lower.Word
	cone      []lower.Word
	inner     [][]lower.Word
	instances lower.Word // the goal for each of the inner values so far
}

// run goes on for some rounds. It decides nothing under more than one inner block.
func (r *refinement) run(rounds int) (found lower.Assignment, decided bool) {
	if len(r.inner) != 1 {
		return nil, false
	}
	c, universal := r.circuit, r.inner[0]
	for range rounds {
		candidate, decided := satisfy(r.meter, c, c.And(r.instances, r.goal), firstConflicts)
		if candidate == nil {
			return nil, decided
		}
		fails := c.Not(fix(c, r.goal, r.cone, candidate, universal, false))
		objection, decided := satisfy(r.meter, c, fails, firstConflicts)
		if objection == nil {
			return candidate, decided
		}
		r.instances = c.And(r.instances, fix(c, r.goal, r.cone, objection, universal, true))
	}
	return nil, false
}

// fix replaces by their values the inputs that are in a block, or else those that are not.
func fix(c *lower.Circuit, goal lower.Word, cone []lower.Word, values lower.Assignment, block []lower.Word, inside bool) lower.Word {
	replace := map[lower.Word]lower.Word{}
	for _, w := range cone {
		if g := c.Gates[w]; g.Op == frontend.OpInput && slices.Contains(block, w) == inside {
			replace[w] = c.Constant(clamp(values[w], &g))
		}
	}
	return c.Substitute(goal, replace)
}
