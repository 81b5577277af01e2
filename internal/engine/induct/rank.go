package induct

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A cycle of the product is harmless if the runs cannot go round it for ever. Words have bounds, so it is enough that some
// word never rises on it and falls somewhere. The moves in which that word stays as it is are then looked at in the same way.

// A ranking has the measure and the excuse of each node.
type ranking struct {
	measures map[*node][]lower.Word
	excuses  map[*node]*formula
	// relied lists for each node what its facts were found to rule out.
	relied map[*node][]lower.Word
}

// An arc is the part of an edge in which the measures so far stay as they are.
type arc struct {
	*edge
	when     lower.Word
	examples [][2][]int64
}

// rank returns measures for the nodes, or else nodes on a cycle that it cannot rule out.
func (pr *product) rank() (r *ranking, stuck []*node) {
	r = &ranking{map[*node][]lower.Word{}, map[*node]*formula{}, map[*node][]lower.Word{}}
	var arcs []*arc
	for _, n := range pr.nodes {
		for _, e := range n.edges {
			if !pr.aboutFaults() || !e.step {
				arcs = append(arcs, &arc{e, e.when, slices.Clone(e.examples)})
			}
		}
	}
	return r, pr.rankAmong(r, pr.nodes, arcs)
}

func (pr *product) rankAmong(r *ranking, nodes []*node, arcs []*arc) (stuck []*node) {
	successors := map[*node][]*node{}
	for _, a := range arcs {
		successors[a.from] = append(successors[a.from], a.to)
	}
	parts := components(nodes, func(n *node) []*node { return successors[n] })
	for level, part := range parts {
		for _, n := range part {
			r.measures[n] = append(r.measures[n], pr.Constant(int64(level)))
		}
		leaves := func(a *arc) bool { return !slices.Contains(part, a.from) || !slices.Contains(part, a.to) }
		inner := slices.DeleteFunc(slices.Clone(arcs), leaves)
		if len(inner) == 0 || pr.excused(r, part, inner) {
			continue
		}
		word, rest := pr.falling(r, part, inner)
		if word == lower.False {
			return part
		}
		for _, n := range part {
			r.measures[n] = append(r.measures[n], word)
		}
		if stuck = pr.rankAmong(r, part, rest); stuck != nil {
			return stuck
		}
	}
	return nil
}

// excused reports whether runs that stay among some nodes for ever cannot violate the spec.
func (pr *product) excused(r *ranking, part []*node, arcs []*arc) bool {
	if pr.aboutFaults() {
		return false
	}
	var debts []*debt
	for _, n := range part {
		debts = append(debts, n.debt)
	}
	eventuality := excuse(debts)
	for _, n := range part {
		r.excuses[n] = eventuality
	}
	return eventuality != nil || !slices.ContainsFunc(arcs, func(a *arc) bool { return a.step })
}

// falling returns a word that never rises on some arcs and sometimes falls, with the arcs on which it may stay. It returns
// False if it finds none.
func (pr *product) falling(r *ranking, part []*node, arcs []*arc) (word lower.Word, rest []*arc) {
	const longest = 16 // of a measure
	if len(r.measures[part[0]]) > longest {
		return lower.False, nil
	}
	candidates := pr.rankCandidates(part)
	// The word that falls in the most examples leaves the least to do.
	falls := map[lower.Word]int{}
	for _, w := range candidates {
		falls[w] = pr.fallsIn(w, arcs)
	}
	slices.SortStableFunc(candidates, func(a, b lower.Word) int { return falls[b] - falls[a] })
	for _, w := range candidates {
		if pr.fallsIn(w, arcs) < 0 || !pr.neverRises(w, arcs) {
			continue
		}
		if falls[w] == 0 && !slices.ContainsFunc(arcs, func(a *arc) bool { return pr.ask(a, pr.less(pr.after(a, w), w)).solution != nil }) {
			continue
		}
		for _, a := range arcs {
			r.relied[a.from] = append(r.relied[a.from], pr.And(a.when, pr.less(w, pr.after(a, w))))
			stays := pr.Equal(w, pr.after(a, w))
			if pr.ask(a, stays).impossible() {
				r.relied[a.from] = append(r.relied[a.from], pr.And(a.when, stays))
				continue
			}
			differs := func(example [2][]int64) bool { return pr.change(w, a, example) != 0 }
			rest = append(rest, &arc{a.edge, pr.And(a.when, stays), slices.DeleteFunc(slices.Clone(a.examples), differs)})
		}
		return w, rest
	}
	return lower.False, nil
}

func (pr *product) after(a *arc, w lower.Word) lower.Word {
	return pr.replacing(a.to.cells, a.next).word(w)
}

// ask looks for a way to take an arc such that a goal holds.
func (pr *product) ask(a *arc, goal lower.Word) answer {
	c := pr.context(a.from)
	return pr.satisfy(pr.under(c, c.word(pr.And(a.when, goal))))
}

func (pr *product) neverRises(w lower.Word, arcs []*arc) bool {
	for _, a := range arcs {
		rises := pr.ask(a, pr.less(w, pr.after(a, w)))
		if rises.solution != nil {
			c := pr.context(a.from)
			a.examples = append(a.examples, [2][]int64{pr.Values(rises.solution, c.words(a.from.cells)...), pr.Values(rises.solution, c.words(a.next)...)})
		}
		if !rises.impossible() {
			return false
		}
	}
	return true
}

// fallsIn counts the examples in which a word falls. It is negative if the word rises in one.
func (pr *product) fallsIn(w lower.Word, arcs []*arc) (count int) {
	for _, a := range arcs {
		for _, example := range a.examples {
			change := pr.change(w, a, example)
			if change > 0 {
				return -1
			}
			count -= change
		}
	}
	return count
}

// change returns -1, 0 or 1 as a word falls, stays or rises in an example.
func (pr *product) change(w lower.Word, a *arc, example [2][]int64) int {
	if pr.rankRoutines[w] == nil {
		pr.rankRoutines[w] = pr.routine(w, lower.False)
	}
	var values [2]int64
	for i, n := range []*node{a.from, a.to} {
		pr.set(n.cells, example[i])
		pr.run(pr.rankRoutines[w])
		values[i] = pr.values[w]
	}
	switch {
	case values[1] < values[0]:
		return -1
	case values[1] > values[0]:
		return 1
	}
	return 0
}

// rankCandidates lists words on the cells that all of some nodes have, the likeliest first.
func (pr *product) rankCandidates(part []*node) (candidates []lower.Word) {
	cells := slices.DeleteFunc(slices.Clone(part[0].cells), func(w lower.Word) bool {
		return slices.ContainsFunc(part, func(n *node) bool { return !slices.Contains(n.cells, w) })
	})
	add := func(w lower.Word) {
		if pr.readsOnly(w, cells) && !slices.Contains(candidates, w) {
			candidates = append(candidates, w)
		}
	}
	bothWays := func(w lower.Word) {
		add(w)
		add(pr.opposite(w))
	}
	for run, leg := range part[0].legs {
		conditions := slices.DeleteFunc(slices.Clone(pr.surveyOf(run).conditions), func(w lower.Word) bool { return !pr.compares(w) })
		for _, w := range conditions {
			if a, b := pr.Gates[w].Args[0], pr.Gates[w].Args[1]; pr.Gates[a].Op != frontend.OpLit && pr.Gates[b].Op != frontend.OpLit {
				add(pr.minus(b, a))
				add(pr.minus(a, b))
			}
		}
		for i, cell := range leg.Cells[:min(len(leg.Cells), maxBoundedCells)] {
			if cell.Type.Unsigned {
				bothWays(pr.inUnsignedOrder(leg.From[i]))
			}
			bothWays(leg.From[i])
		}
		for _, w := range conditions { // a counter that is tested with != may wrap on its way
			a, b := pr.Gates[w].Args[0], pr.Gates[w].Args[1]
			for _, ends := range [][2]lower.Word{{a, b}, {b, a}} {
				add(pr.distance(ends[0], ends[1], 1))
				add(pr.distance(ends[0], ends[1], -1))
				add(pr.distance(ends[0], ends[1], pr.stride(run, part[0].cuts[run], ends[0])|1))
			}
		}
		values := numbers(leg, maxPaired)
		for i, a := range values {
			bothWays(pr.apply(frontend.OpAbs, a, a))
			for _, b := range values[:i] {
				bothWays(pr.apply(frontend.OpAdd, a, b))
				bothWays(pr.minus(a, b))
				add(pr.apply(frontend.OpMax, a, b))
			}
		}
	}
	return candidates
}

// opposite returns a word that falls when another rises.
func (p *Prover) opposite(w lower.Word) lower.Word {
	if p.fits(w) {
		return p.minus(lower.False, w)
	}
	return p.apply(frontend.OpCompl, w, w)
}

func (p *Prover) inUnsignedOrder(w lower.Word) lower.Word {
	return p.apply(frontend.OpAdd, w, p.Constant(math.MinInt64))
}

// distance returns how many odd strides take a counter to a goal, if it wraps.
func (p *Prover) distance(counter, goal lower.Word, stride int64) lower.Word {
	strides := p.apply(frontend.OpMul, p.minus(goal, counter), p.Constant(int64(inverse(uint64(stride)))))
	if stride == -1 {
		strides = p.minus(counter, goal)
	}
	if !p.fits(counter) {
		return p.inUnsignedOrder(strides)
	}
	return p.Wrap(strides, 0, 1<<max(p.width(counter), 1)-1)
}
