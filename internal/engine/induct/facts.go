package induct

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// A knowledge is the strongest facts in a vocabulary that are true of all states that a node has absorbed.
type knowledge struct {
	hulls    []*hull          // by block
	ranges   []interval.Range // by template; nil before the first state
	loosened [][2]int         // how often a solver has moved each bound
	dropped  map[lower.Word]bool
	lemmas   []lower.Word

	version int // counts the changes
	stated  *context
	// samples are states that runs reach, and entries those of them in which a run has just entered its loop.
	samples, entries [][]int64
}

// An origin says where a state comes from.
type origin uint8

const (
	reached origin = iota // by a sample run
	implied               // by a move from a state that the facts admit
)

// A fact is a condition on the cells of a node. If cell is not False, the fact implies that the cell equals value.
type fact struct{ holds, cell, value lower.Word }

// A context is some facts as a solver gets them. Each cell that one defines is replaced by its value, so that what the
// runs compute alike is one word.
type context struct {
	rewriter
	facts   []fact
	all     lower.Word
	members map[lower.Word]bool
}

func (pr *product) newKnowledge(n *node) knowledge {
	k := knowledge{dropped: map[lower.Word]bool{}, version: 1}
	for _, block := range pr.vocabularyOf(n.place).blocks {
		k.hulls = append(k.hulls, newHull(len(block)))
	}
	return k
}

func (n *node) changed() { n.version, n.stated = n.version+1, nil }

// absorb weakens the facts until they are true of a state.
func (n *node) absorb(pr *product, state []int64, how origin) {
	const keptSamples = 640
	if n.hopeless() || pr.depth == nothing {
		return
	}
	if how == reached && len(n.samples) < keptSamples {
		n.samples = append(n.samples, state)
	}
	pr.set(n.cells, state)
	pr.run(n.evaluate)
	for i, h := range n.hulls {
		pr.spend(len(h.equations) * len(n.blocks[i]) / 2)
		if h.add(pr.get(n.blocks[i])) {
			n.changed()
		}
	}
	first := n.ranges == nil
	if first {
		n.ranges, n.loosened = make([]interval.Range, len(n.templates)), make([][2]int, len(n.templates))
	}
	for i := range n.templates {
		if v := pr.values[n.templates[i].word]; first || !n.ranges[i].Has(v) {
			n.loosen(pr, i, v, how, first)
			n.changed()
		}
	}
}

func (n *node) loosen(pr *product, i int, v int64, how origin, first bool) {
	// A bound that keeps moving is given up, since each move costs a question.
	const patience = 4
	t, r := &n.templates[i], &n.ranges[i]
	isCell := pr.Gates[t.word].Op == frontend.OpInput
	wider := t.widened(v)
	if isCell && how == reached { // the samples may well show the very bound
		wider = interval.Point(v)
	}
	side := 0
	switch {
	case first:
		*r = wider
		return
	case v < r.Lo:
		r.Lo = wider.Lo
	default:
		r.Hi, side = wider.Hi, 1
	}
	if how == implied && !isCell {
		n.loosened[i][side]++
	}
	if n.loosened[i][0] > patience {
		r.Lo = math.MinInt64
	}
	if n.loosened[i][1] > patience {
		r.Hi = math.MaxInt64
	}
}

// context returns the present facts of a node.
func (pr *product) context(n *node) *context {
	if n.stated != nil {
		return n.stated
	}
	facts := []fact{{holds: pr.inMode(n)}}
	if !n.hopeless() {
		for i, h := range n.hulls {
			facts = append(facts, pr.equationsOf(h, n.blocks[i])...)
		}
		facts = append(facts, pr.boundsOf(n, facts)...)
		for _, w := range n.lemmas {
			facts = append(facts, fact{holds: w})
		}
	}
	n.stated = pr.newContext(slices.DeleteFunc(facts, func(f fact) bool { return f.holds == lower.True || n.dropped[f.holds] }))
	return n.stated
}

func (p *Prover) newContext(facts []fact) *context {
	c := &context{rewriter: p.replacing(nil, nil), facts: facts, all: lower.True, members: map[lower.Word]bool{lower.True: true}}
	used := map[lower.Word]bool{}
	for _, f := range slices.Backward(facts) {
		if f.cell == lower.False || used[f.cell] {
			continue
		}
		support := p.support(f.value)
		if !slices.Contains(support, f.cell) {
			c.to[f.cell] = c.word(f.value)
			for _, w := range append(support, f.cell) {
				used[w] = true
			}
		}
	}
	assume := func(w lower.Word) {
		for _, part := range p.Conjuncts(w) {
			if !c.members[part] {
				c.members[part], c.all = true, p.And(c.all, part)
			}
		}
	}
	for _, f := range facts {
		assume(c.word(f.holds))
		if f.cell != lower.False {
			assume(p.Within(c.word(f.cell), p.Gates[f.cell].Lo, p.Gates[f.cell].Hi))
		}
	}
	p.spend(workPerGateAsked * len(c.to))
	return c
}

func (pr *product) equationsOf(h *hull, columns []lower.Word) (facts []fact) {
	const (
		light     = 1 << 32 // the heaviest coefficient of an equation that defines nothing
		definable = 4 * wordBits
	)
	// The best pivot is a cell that the equation defines, and of those the widest.
	merit := func(column, bits int) int {
		switch w := columns[column]; {
		case pr.Gates[w].Op != frontend.OpInput:
			return -definable
		case pr.width(w) > bits:
			return 0
		default:
			return definable + pr.width(w)
		}
	}
	for _, r := range h.relations(merit) {
		defines := merit(r.pivot, r.bits) >= definable && r.times[r.pivot] == 1
		isCongruence := r.bits < pr.width(columns[r.pivot]) && r.bits < wordBits/2
		switch {
		case pr.isQuadratic(r, columns) && !pr.isNotable(r, columns):
		case defines:
			facts = append(facts, pr.definition(r, columns))
		case r.heaviest() >= uint64(min(light, 1<<(r.bits/2+1))):
		case !isCongruence || r.terms() <= 2 && pr.depth >= bounds:
			facts = append(facts, fact{holds: pr.congruent(pr.side(r, columns, 1), pr.side(r, columns, -1), r.bits)})
		}
	}
	return facts
}

func (p *Prover) isQuadratic(r relation, columns []lower.Word) bool {
	for i, k := range r.times {
		if k != 0 && p.Gates[columns[i]].Op != frontend.OpInput {
			return true
		}
	}
	return false
}

// isNotable tells an equation with products that is worth its cost from those that hold by accident, or only because a
// linear one does.
func (p *Prover) isNotable(r relation, columns []lower.Word) bool {
	const heaviest, fewestBits = 1 << 10, 7
	for i, k := range r.times {
		isFactor := func(product lower.Word) bool {
			return product != columns[i] && slices.Contains(p.support(product), columns[i])
		}
		used := slices.DeleteFunc(slices.Clone(columns), func(w lower.Word) bool { return r.times[slices.Index(columns, w)] == 0 })
		if k != 0 && p.Gates[columns[i]].Op == frontend.OpInput && !slices.ContainsFunc(used, isFactor) {
			return r.heaviest() <= heaviest && r.bits >= fewestBits
		}
	}
	return false
}

// side returns the terms of a relation that have some sign, without it. The constant goes with the negative ones.
func (p *Prover) side(r relation, columns []lower.Word, sign int64) lower.Word {
	sum := lower.False
	for i, k := range r.times {
		if k != 0 && (k > 0) == (sign > 0) {
			sum = p.apply(frontend.OpAdd, sum, p.apply(frontend.OpMul, columns[i], p.Constant(k*sign)))
		}
	}
	if sign < 0 {
		sum = p.apply(frontend.OpAdd, sum, p.Constant(-r.constant))
	}
	return sum
}

// congruent returns whether two words have the same lowest bits.
func (p *Prover) congruent(a, b lower.Word, bits int) lower.Word {
	const widestWrap = 62
	if bits == wordBits {
		return p.Equal(a, b)
	}
	return p.Equal(p.Wrap(p.minus(a, b), 0, 1<<min(bits, widestWrap)-1), lower.False)
}

func (p *Prover) definition(r relation, columns []lower.Word) fact {
	cell := columns[r.pivot]
	r.times = slices.Clone(r.times)
	r.times[r.pivot] = 0
	value := p.minus(p.side(r, columns, -1), p.side(r, columns, 1))
	switch {
	case r.bits == wordBits && !p.IsBool(cell):
		return fact{p.Equal(cell, value), cell, value}
	case r.bits == p.width(cell):
		return fact{p.Equal(cell, p.wrapLike(value, cell)), cell, p.wrapLike(value, cell)}
	}
	return fact{p.congruent(cell, value, r.bits), cell, p.wrapLike(value, cell)}
}

// boundsOf states the bounds of a node that do not plainly follow from its equations and its other bounds.
func (pr *product) boundsOf(n *node, equations []fact) (facts []fact) {
	plain := map[lower.Word]bool{} // cells that are constants or copies
	var quadratic []lower.Word     // cells that are defined by products, whose bounds are hard to decide
	for _, f := range equations {
		if pr.depth == squares && f.cell != lower.False && pr.hasProduct(f.value) {
			quadratic = append(quadratic, f.cell)
		}
		plain[f.cell] = f.cell != lower.False && pr.Gates[f.value].Arity() == 0 && !n.dropped[f.holds]
	}
	within := func(i int) interval.Range {
		g := pr.Gates[n.templates[i].word]
		return interval.Range{Lo: max(g.Lo, n.ranges[i].Lo), Hi: min(g.Hi, n.ranges[i].Hi)}
	}
	for i := range n.ranges {
		t := &n.templates[i]
		r, known := within(i), interval.Range{Lo: pr.Gates[t.word].Lo, Hi: pr.Gates[t.word].Hi}
		if t.isPair {
			known = interval.Apply("-", within(t.left), interval.Apply("*", within(t.right), interval.Point(t.times)))
		}
		isHard := quadratic != nil && slices.ContainsFunc(pr.support(t.word), func(w lower.Word) bool { return slices.Contains(quadratic, w) })
		if isHard || plain[t.word] && r.Lo == r.Hi {
			continue
		}
		if r.Lo > known.Lo {
			facts = append(facts, fact{holds: pr.atLeast(t.word, r.Lo)})
		}
		if r.Hi < known.Hi {
			facts = append(facts, fact{holds: pr.Not(pr.atLeast(t.word, r.Hi+1))})
		}
	}
	return facts
}

func (p *Prover) atLeast(w lower.Word, least int64) lower.Word {
	g := p.Gates[w]
	switch isDifference := g.Op == frontend.OpSub && p.fits(w); {
	case p.IsBool(w) && least == 1:
		return w
	case isDifference && least == 0:
		return p.Not(p.less(g.Args[0], g.Args[1]))
	case isDifference && least == 1:
		return p.less(g.Args[1], g.Args[0])
	}
	return p.Not(p.less(w, p.Constant(least)))
}
