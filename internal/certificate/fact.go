package certificate

import (
	"darn/frontend"
	"darn/internal/proof"
)

// A valuation translates the terms of a proof, for given states of the runs. What it returns is a Bool if that is
// plain from the operators, and otherwise an integer. It relies on no range that the proof states.
type valuation struct {
	*translator
	states [][]value        // by run and slot
	reads  []map[read]*term // in a strategy, what the runs of `forall` traces read
	done   map[*proof.Term]*term
}

func (t *translator) newValuation(states [][]value) *valuation {
	return &valuation{translator: t, states: states, done: map[*proof.Term]*term{}}
}

func (c *cutter) valuationAt(cuts []int) *valuation {
	var states [][]value
	for run, cut := range cuts {
		states = append(states, c.stateAt(run, cut))
	}
	return c.newValuation(states)
}

func (v *valuation) all(facts []*proof.Term) *term {
	all := v.yes
	for _, fact := range facts {
		all = v.and(all, v.asTruth(v.of(fact)))
	}
	return all
}

func (v *valuation) of(a *proof.Term) *term {
	v.spend(1)
	if v.done[a] == nil {
		v.done[a] = v.translate(a)
	}
	return v.done[a]
}

func (v *valuation) translate(a *proof.Term) *term {
	switch a.Op {
	case frontend.OpLit:
		return v.number(a.Value)
	case frontend.OpVar:
		return v.cell(v.states[a.Run], a.Cell)
	case frontend.OpInput:
		if got := v.reads[a.Run][v.readOf(a.Read)]; got != nil {
			return got
		}
		return v.number(0) // the leg has no such read, and any value will do
	case frontend.OpCast:
		return v.wrap(v.asNumber(v.of(a.Args[0])), bitsOfRange(frontend.Type{Lo: a.Lo, Hi: a.Hi}), a.Lo < 0)
	case frontend.OpCond:
		c, x, y := v.asTruth(v.of(a.Args[0])), v.of(a.Args[1]), v.of(a.Args[2])
		if isTruth(x) && isTruth(y) {
			return v.or(v.and(c, v.asTruth(x)), v.and(v.not(c), v.asTruth(y)))
		}
		return v.ite(c, v.asNumber(x), v.asNumber(y))
	}
	x, y := v.of(a.Args[0]), v.of(a.Args[1])
	if isTruth(x) && isTruth(y) {
		if result := v.onTruths(a.Op, v.asTruth(x), v.asTruth(y)); result != nil {
			return result
		}
	}
	return v.onNumbers(a.Op, v.asNumber(x), v.asNumber(y))
}

func (v *valuation) cell(vars []value, c proof.Cell) *term {
	variable := c.Var
	if c.Held != nil {
		variable = v.held[operand{c.Held, c.Stored}]
	}
	slot, exists := v.slots[variable]
	if !exists || !v.isCarried(variable) {
		malformed("a cell is no part of the state")
	}
	if c.Leaf < 0 || c.Leaf >= len(vars[slot]) {
		malformed("`%s` has no single value %d", variable.Name, c.Leaf)
	}
	return v.numbered(vars[slot][c.Leaf])
}

// onTruths returns nil for an operator that is better applied to numbers.
func (t *terms) onTruths(op frontend.Op, a, b *term) *term {
	switch op {
	case frontend.OpBitAnd:
		return t.and(a, b)
	case frontend.OpBitOr:
		return t.or(a, b)
	case frontend.OpEq:
		return t.sameTruth(a, b)
	case frontend.OpXor:
		return t.not(t.sameTruth(a, b))
	}
	return nil
}

func (t *terms) sameTruth(a, b *term) *term {
	if a.constant {
		a, b = b, a
	}
	switch b {
	case t.yes:
		return a
	case t.no:
		return t.not(a)
	}
	return t.equal(a, b)
}

// onNumbers gives a value even where the program would fault: 0 for a divisor of 0, and a shift by the lowest bits.
func (t *terms) onNumbers(op frontend.Op, a, b *term) *term {
	zero := t.number(0)
	switch op {
	case frontend.OpLt:
		return t.less(a, b)
	case frontend.OpEq:
		return t.equal(a, b)
	case frontend.OpDiv, frontend.OpRem:
		return t.ite(t.equal(b, zero), zero, t.compute(op, a, b))
	case frontend.OpDivUnsigned:
		return t.ite(t.equal(b, zero), zero, t.computeUnsigned(frontend.OpDiv, a, b))
	case frontend.OpRemUnsigned:
		return t.ite(t.equal(b, zero), zero, t.computeUnsigned(frontend.OpRem, a, b))
	case frontend.OpShl, frontend.OpShr:
		b = t.compute(frontend.OpBitAnd, b, t.number(intWidth-1))
	}
	return t.compute(op, a, b)
}

func isTruth(a *term) bool { return a.width == boolSort || a.constant && uint64(a.value) <= 1 }

func (t *terms) asTruth(a *term) *term {
	if a.width == boolSort {
		return a
	}
	return t.not(t.equal(a, t.number(0)))
}

func (t *terms) asNumber(a *term) *term {
	if a.width == boolSort {
		return t.ite(a, t.number(1), t.number(0))
	}
	return a
}

// measure returns the numbers of a measure.
func (v *valuation) measure(parts []*proof.Term) (numbers []*term) {
	for _, part := range parts {
		numbers = append(numbers, v.asNumber(v.of(part)))
	}
	return numbers
}

// compareMeasures compares lexicographically. There are only so many lists of one length, so none falls for ever.
func (t *terms) compareMeasures(before, after []*term) (falls, stays *term) {
	at := func(measure []*term, i int) *term {
		if i < len(measure) {
			return measure[i]
		}
		return t.number(0)
	}
	falls, stays = t.no, t.yes
	for i := range max(len(before), len(after)) {
		falls = t.or(falls, t.and(stays, t.less(at(after, i), at(before, i))))
		stays = t.and(stays, t.equal(at(after, i), at(before, i)))
	}
	return falls, stays
}
