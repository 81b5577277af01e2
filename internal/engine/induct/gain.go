package induct

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// stride returns by how much a cell changes in each round of the loop at a cut, or 0 if that is not always the same.
func (p *Prover) stride(run, cut int, cell lower.Word) int64 {
	if gain, known := p.gainWithin(run, cut, cell, math.MaxInt64); known && gain.Lo == gain.Hi {
		return gain.Lo
	}
	return 0
}

// gainWithin bounds how much a cell changes in a round of the loop at a cut, if it does not wrap, and if no other cell is
// further from zero than a limit.
func (p *Prover) gainWithin(run, cut int, cell lower.Word, limit int64) (gain interval.Range, known bool) {
	legs := p.legsOf(run)
	round, i := roundOf(legs, cut), slices.Index(legs[cut].From, cell)
	if round == nil || i < 0 {
		return gain, false
	}
	within := p.replacing(nil, nil)
	for _, other := range p.support(round.State[i]) {
		if g := p.Gates[other]; other != cell && g.Hi > limit && g.Lo <= limit && slices.Contains(legs[cut].From, other) {
			within.to[other] = p.Input(max(g.Lo, -limit), limit)
		}
	}
	return p.gain(within.word(round.State[i]), cell, 0)
}

func (p *Prover) gain(w, cell lower.Word, level int) (gain interval.Range, known bool) {
	const deepest = 8
	g := p.Gates[w]
	rangeOf := func(w lower.Word) interval.Range { return interval.Range{Lo: p.Gates[w].Lo, Hi: p.Gates[w].Hi} }
	switch {
	case w == cell || level > deepest:
		return gain, w == cell
	case g.Op == frontend.OpCast:
		return p.gain(g.Args[0], cell, level+1)
	case g.Op == frontend.OpCond:
		a, aKnown := p.gain(g.Args[1], cell, level+1)
		b, bKnown := p.gain(g.Args[2], cell, level+1)
		return a.Join(b), aKnown && bKnown
	case g.Op == frontend.OpAdd, g.Op == frontend.OpSub:
		if gain, known = p.gain(g.Args[0], cell, level+1); known {
			return interval.Apply(g.Op.String(), gain, rangeOf(g.Args[1])), true
		}
		gain, known = p.gain(g.Args[1], cell, level+1)
		return interval.Apply("+", gain, rangeOf(g.Args[0])), known && g.Op == frontend.OpAdd
	}
	return gain, false
}

// multiplies reports whether a round computes a cell from a product of two variables. How it compares with others is then
// hard to decide, and seldom matters.
func (p *Prover) multiplies(run, cut int, cell lower.Word) bool {
	legs := p.legsOf(run)
	round := roundOf(legs, cut)
	return round != nil && p.hasProduct(round.State[slices.Index(legs[cut].From, cell)])
}

// hasProduct reports whether a word is computed from a product of two variables.
func (p *Prover) hasProduct(word lower.Word) bool {
	return slices.ContainsFunc(p.Cone(word), func(w lower.Word) bool {
		return p.Gates[w].Op == frontend.OpMul && p.Gates[p.Gates[w].Args[1]].Op != frontend.OpLit
	})
}

// counter returns the place among the cells at a cut of the first that counts the rounds and that the loop tests, with
// its stride, or else -1.
func (p *Prover) counter(cut int) (cell int, stride int64) {
	leg, round := p.legsOf(0)[cut], roundOf(p.legsOf(0), cut)
	if round == nil {
		return -1, 0
	}
	for _, w := range p.support(round.When) {
		if stride = p.stride(0, cut, w); stride != 0 {
			return slices.Index(leg.From, w), stride
		}
	}
	return -1, 0
}
