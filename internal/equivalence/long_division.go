package equivalence

import (
	"math"
	"math/bits"

	"darn/frontend"
	"darn/internal/interval"
)

// stepSamples is enough for a divisor of each magnitude, without which the early steps of a long division look alike.
const stepSamples = 512

// byLongDivision is true only if a claim about a division by a variable is. No solver relates two dividers of 32 bits, so it
// spells the division out bit by bit, and sweeps the other side against those steps. Each step is a small claim.
func (l *lemmas) byLongDivision(c *claim) bool {
	division := c.gates[c.a]
	dividend, divisor := division.args[0], division.args[1]
	if !c.hasSteps() || dividend == divisor || c.gates[divisor].Has(0) && c.nonzero != divisor {
		return false
	}
	negative := interval.Range{Lo: math.MinInt64, Hi: -1}
	dividends := partsOf(c.gates[dividend].Range, negative, interval.Range{Hi: math.MaxInt64})
	if isUnsigned(division.op) {
		dividends = []interval.Range{c.gates[dividend].Range}
	}
	for _, x := range dividends {
		for _, d := range partsOf(c.gates[divisor].Range, interval.Point(math.MinInt64), interval.Range{Lo: -math.MaxInt64, Hi: -1}, interval.Range{Lo: 1, Hi: math.MaxInt64}) {
			if !l.sweepsSteps(c.narrowed(dividend, x).narrowed(divisor, d)) {
				return false
			}
		}
	}
	return true
}

// hasSteps reports whether a claim makes more choices than a multiplication needs for its signs.
func (c *claim) hasSteps() bool {
	const forSigns = 3
	choices := 0
	for _, at := range c.gates {
		if at.kind == choice {
			choices++
		}
	}
	return choices > forSigns
}

func (l *lemmas) sweepsSteps(c *claim) bool {
	doubts, wasted := l.doubts, l.wasted // the doubts of this sweep are about another graph
	defer func() { l.doubts, l.wasted = doubts, wasted }()
	l.wasted = maxWasted - wasteOfGivingUp // once a step has failed, the later ones will
	s, words := newSweep(newGraph(l.limits), l, stepSamples), make([]word, len(c.gates))
	for w, at := range c.gates {
		if at.kind == input || at.kind == constant {
			words[w] = s.input(at.Range)
		}
	}
	division := c.gates[c.a]
	quotient, remainder := s.divide(words[division.args[0]], words[division.args[1]], isUnsigned(division.op))
	s.begin()
	for w, at := range c.gates {
		switch isSame := at.divides() && at.args == division.args && isUnsigned(at.op) == isUnsigned(division.op); {
		case isSame:
			words[w] = pick(isQuotient(at.op), quotient, remainder)
		case at.kind != input:
			words[w] = s.under(s.rebuild(at, words[at.args[0]], words[at.args[1]], words[at.args[2]]), always)
		}
	}
	return words[c.a] == words[c.b] || s.provesNear(words[c.a], words[c.b], always, 0, 4)
}

// divide spells out a division whose divisor is not zero. If it is signed, each operand must have one sign.
func (g *graph) divide(x, d word, unsigned bool) (quotient, remainder word) {
	negateIf := func(negative bool, w word) word {
		if negative {
			return g.apply(frontend.OpNeg, w, w)
		}
		return w
	}
	xNegative, dNegative := !unsigned && g.gates[x].Hi < 0, !unsigned && g.gates[d].Hi < 0
	quotient, remainder = g.longDivision(negateIf(xNegative, x), negateIf(dNegative, d))
	return negateIf(xNegative != dNegative, quotient), negateIf(xNegative, remainder)
}

// longDivision divides unsigned words. A remainder is at most the bits of x that have been brought down, so none is lost.
func (g *graph) longDivision(x, d word) (quotient, remainder word) {
	largest := uint64(math.MaxUint64)
	if g.gates[x].Lo >= 0 {
		largest = uint64(g.gates[x].Binary().Hi)
	}
	for i := bits.Len64(largest) - 1; i >= 0; i-- {
		bit := g.apply(frontend.OpBitAnd, g.apply(frontend.OpShrUnsigned, x, g.constant(int64(i))), always)
		remainder = g.apply(frontend.OpBitOr, g.apply(frontend.OpShl, remainder, always), bit)
		fits := g.apply(frontend.OpGeUnsigned, remainder, d)
		less := g.apply(frontend.OpSub, remainder, d)
		if most := largest >> i; most <= math.MaxInt64 { // this changes nothing where it fits, and tells the range
			less = g.confine(clamped, less, interval.Range{Hi: int64(most)})
		}
		remainder = g.choose(fits, less, remainder)
		quotient = g.apply(frontend.OpBitOr, g.apply(frontend.OpShl, quotient, always), fits)
	}
	return quotient, remainder
}
