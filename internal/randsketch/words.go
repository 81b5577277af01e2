package randsketch

import (
	"fmt"
	"math"
)

// edgeReach is how far NarrowWords lie from an edge.
const edgeReach = 4

// NarrowWords lists the bits of the 64-bit values around 0 and 2^63. Each of those two is an end of int64 or
// uint64, and in the middle of the other.
func NarrowWords() (list []int64) {
	for offset := int64(-edgeReach); offset < edgeReach; offset++ {
		list = append(list, offset, math.MinInt64+offset)
	}
	return list
}

// wantsWordEdge decides whether a literal beside a value of type t is one of NarrowWords.
func (g *generator) wantsWordEdge(t typ) bool {
	return g.chance(when(t.isWord() || t.unsigned, evenly) + when(!t.small(), rarely))
}

// word writes the number that has some bits.
func (g *generator) word(bits int64, unsigned bool) expr {
	if bits >= 0 || !unsigned {
		return g.integer(bits)
	}
	e := primary(fmt.Sprintf(oneOf(g.dice, "%d", "0x%x", "0x%X"), uint64(bits)), span(bits, bits).signedLike(uint64Type))
	e.numeral = true
	return e
}

// withinEdge writes bounds that leave a word a few of NarrowWords.
func (g *generator) withinEdge(target expr) expr {
	unsigned := target.typ.unsigned
	least, middle := int64(math.MinInt64), int64(0)
	if unsigned {
		least, middle = middle, least
	}
	greatest, width := least-1, int64(g.between(1, fewValues-1))
	lo := oneOf(g.dice, least, greatest-width, middle-1, middle-width)
	hi := lo + width
	bound := func(bits int64) expr { return g.word(bits, unsigned && g.chance(mostly)) }
	lower, upper := g.ordered(bound(lo), target), g.ordered(target, bound(hi))
	if lo != least && g.chance(often) {
		lower = g.strictlyOrdered(bound(lo-1), target)
	}
	if hi != greatest && g.chance(often) {
		upper = g.strictlyOrdered(target, bound(hi+1))
	}
	switch {
	case lo == least && g.chance(evenly):
		return upper
	case hi == greatest && g.chance(evenly):
		return lower
	}
	return logical(lower, "&&", upper)
}
