package fix

import (
	"cmp"
	"slices"

	"darn/internal/fix/rewrite"
)

// Some defects take two edits, as when a secret reaches one output by two ways, or two slips break one assert.

// inPart returns the small moves that cure the defect in the most tests, though not in all, and break none.
func (c *cures) inPart(effort, mostSize int) []*cure {
	const mostTests, mostChecked, mostKept = 32, 24, 3
	type rated struct {
		move
		cured int
	}
	var all []rated
	failing := c.failing[:min(len(c.failing), mostTests)]
	c.eachSuspect(effort*cureWork/2, func(v *rewrite.Vocabulary) {
		for _, candidate := range slices.Concat(v.Slips(), v.Wrappings()) {
			r := rated{move: move{{Vocabulary: v, Candidate: candidate}}}
			if candidate.Size > mostSize {
				continue
			}
			c.try(r.move, func(t trial) {
				if slices.ContainsFunc(c.killers, func(test int) bool { return t.regresses(test, t.resultOf(test)) }) {
					return
				}
				for _, test := range failing {
					if c.cured(t, test) {
						r.cured++
					}
				}
			})
			if r.cured > 0 {
				all = append(all, r)
			}
		}
	})
	slices.SortStableFunc(all, func(a, b rated) int { return cmp.Or(b.cured-a.cured, a.move[0].Size-b.move[0].Size) })
	var found []*cure
	c.allow(effort * cureWork / 2)
	for i, r := range all {
		if len(found) == mostKept || i >= mostChecked && c.spent() {
			break
		}
		c.try(r.move, func(t trial) {
			if slices.ContainsFunc(c.allTests(), func(test int) bool { return t.regresses(test, t.resultOf(test)) }) {
				return
			}
			p := c.patchOf(r.move, false)
			next := &cure{move: r.move, patch: p, effect: t.effect(p)}
			next.left = len(c.defectsIn(t.resultOf))
			if isPartial := r.cured < len(failing) || !c.survives(t, c.failing); isPartial && next.loss-c.d.loss <= 1 {
				found = append(found, next)
			}
		})
	}
	return found
}

// inPairs adds the pairs of small moves that cure the defect together to the cures.
func (c *cures) inPairs(effort, mostSize int) {
	const mostSwaps = 400
	var swaps []swap
	c.eachSuspect(effort*cureWork/2, func(v *rewrite.Vocabulary) {
		for _, candidate := range v.Slips() {
			if candidate.Size <= mostSize {
				swaps = append(swaps, swap{Vocabulary: v, Candidate: candidate})
			}
		}
	})
	slices.SortStableFunc(swaps, func(a, b swap) int { return a.Size - b.Size })
	// A swap that cures the first failing test by itself has had its turn.
	swaps = slices.DeleteFunc(swaps, func(s swap) (alone bool) {
		c.try(move{s}, func(t trial) {
			alone = !slices.ContainsFunc(c.failing, func(test int) bool { return !c.cured(t, test) })
		})
		return alone
	})
	c.allow(effort * cureWork)
	for i, a := range swaps[:min(len(swaps), effort*mostSwaps)] {
		for _, b := range swaps[:i] {
			if apart := a.At.End <= b.At.Start || b.At.End <= a.At.Start; apart && !c.spent() {
				c.consider(move{b, a})
			}
		}
	}
}
