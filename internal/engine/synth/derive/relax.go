package derive

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A dependence tells which words are computed from some others.
type dependence struct {
	*unrolling
	reads []bool // by word, as far as they have been asked about
}

func (u *unrolling) dependence(on ...lower.Word) *dependence {
	d := &dependence{unrolling: u, reads: make([]bool, len(u.Gates))}
	for _, w := range on {
		d.reads[w] = u.Gates[w].Op != frontend.OpLit
	}
	for w := range d.reads {
		d.reads[w] = d.reads[w] || d.ofOperands(lower.Word(w))
	}
	return d
}

func (d *dependence) ofOperands(w lower.Word) bool {
	g := &d.Gates[w]
	for _, arg := range g.Args[:g.Arity()] {
		if d.reads[arg] {
			return true
		}
	}
	return false
}

func (d *dependence) of(w lower.Word) bool {
	for len(d.reads) <= int(w) {
		d.reads = append(d.reads, d.ofOperands(lower.Word(len(d.reads))))
	}
	return d.reads[w]
}

// demand returns a condition that a visit must meet for the run to be good, whatever values the other visits take. It
// may say less than that, but reads none of their unknowns.
func (u *unrolling) demand(visit lower.Visit, byBounds bool) lower.Word {
	const mostTied = 6 // with more visits, as in a loop, none is eliminated
	tied := slices.DeleteFunc(slices.Concat(u.visits...), func(v lower.Visit) bool { return v.Value == visit.Value })
	var others []lower.Word
	for _, v := range tied {
		others = append(others, v.Value)
	}
	// Leaving the other holes out of it at first keeps the demands simple where the holes are independent.
	if !byBounds {
		tied = slices.DeleteFunc(tied, func(v lower.Visit) bool { return v.Hole.Index != visit.Hole.Index })
	}
	good := u.good
	if len(tied) <= mostTied {
		good = u.eliminated(tied, byBounds)
	}
	const maxSplits = 200 // each may double the comparisons
	r := &relaxation{dependence: u.dependence(others...), known: map[literal]lower.Word{}, splits: maxSplits}
	return r.possible(literal{good, true})
}

// A relaxation gives some unknowns the benefit of the doubt.
type relaxation struct {
	*dependence
	known  map[literal]lower.Word
	splits int // of a comparison by the branches of an operand, that are left
}

// possible returns a word that is true if some values of the unknowns make a literal hold, and perhaps otherwise too.
func (r *relaxation) possible(of literal) lower.Word {
	if !r.of(of.word) {
		if of.holds {
			return of.word
		}
		return r.Not(of.word)
	}
	w, known := r.known[of]
	if !known {
		w = r.expand(of)
		r.known[of] = w
	}
	return w
}

func (r *relaxation) expand(of literal) lower.Word {
	g := r.Gates[of.word]
	operand := func(i int, holds bool) lower.Word { return r.possible(literal{g.Args[i], holds}) }
	switch {
	case r.isNegation(of.word):
		return operand(0, !of.holds)
	case r.joins(of.word, frontend.OpBitAnd) && of.holds:
		return r.And(operand(0, true), operand(1, true))
	case r.joins(of.word, frontend.OpBitAnd):
		return r.Or(operand(0, false), operand(1, false))
	case g.Op == frontend.OpCond:
		return r.either(g.Args[0], operand(1, of.holds), operand(2, of.holds))
	case g.Op == frontend.OpEq && r.joins(of.word, frontend.OpEq):
		return r.either(g.Args[0], operand(1, of.holds), operand(1, !of.holds))
	case g.Op == frontend.OpEq || g.Op == frontend.OpLt:
		return r.split(g, of.holds)
	}
	return lower.True
}

func (r *relaxation) either(condition, then, otherwise lower.Word) lower.Word {
	return r.Or(r.And(r.possible(literal{condition, true}), then), r.And(r.possible(literal{condition, false}), otherwise))
}

// split takes a comparison into the branches of an operand, of which some may be free of the unknowns.
func (r *relaxation) split(g lower.Gate, holds bool) lower.Word {
	for side, w := range g.Args[:2] {
		choice := r.Gates[w]
		if choice.Op != frontend.OpCond || !r.of(w) || r.splits == 0 {
			continue
		}
		r.splits--
		with := func(branch lower.Word) lower.Word {
			args := g.Args
			args[side] = branch
			return r.possible(literal{r.operate(g.Op, args[0], args[1]), holds})
		}
		return r.either(choice.Args[0], with(choice.Args[1]), with(choice.Args[2]))
	}
	return lower.True
}
