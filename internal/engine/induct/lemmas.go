package induct

import (
	"math/bits"
	"slices"

	"darn/lower"
)

// Where the strongest conjunction of the vocabulary is too weak, lemmas add disjunctions, as IC3 does. A state from which
// a danger can be met, or a lemma broken, is ruled out by the shortest clause that is true of all sample states. If there
// is none, the state counts as reachable, and the lemmas that its successor breaks are withdrawn.

// learn adds lemmas to settled facts until they are inductive and rule out the dangers, and reports whether they do.
func (pr *product) learn() bool {
	const mostRounds = 400
	for range mostRounds {
		n, via, a := pr.flaw()
		if a == nil || a.open {
			return a == nil
		}
		c := pr.context(n)
		state := pr.Values(a.solution, c.words(n.cells)...)
		if lemma := pr.separate(n, state); lemma != lower.False {
			n.lemmas = append(n.lemmas, lemma)
			n.changed()
			continue
		} else if via == nil {
			return false
		}
		pr.admit(via.to, pr.Values(a.solution, c.words(via.next)...))
	}
	return false
}

// flaw finds a node whose facts admit a danger, or a state from which an edge breaks a lemma. The answer is nil if none does.
func (pr *product) flaw() (*node, *edge, *answer) {
	for _, n := range pr.nodes {
		c := pr.context(n)
		for _, e := range n.edges {
			var lemmas []fact
			for _, w := range e.to.lemmas {
				lemmas = append(lemmas, fact{holds: w})
			}
			if a := pr.satisfy(pr.And(pr.under(c, c.word(e.when)), pr.Not(pr.And(pr.owedBy(e, c, lemmas)...)))); !a.impossible() {
				return n, e, &a
			}
		}
	}
	for _, n := range pr.nodes {
		if a := pr.threat(n); a != nil {
			return n, nil, a
		}
	}
	return nil, nil, nil
}

// admit makes a sample of a state, and of some that follow it.
func (pr *product) admit(n *node, state []int64) {
	const further = 16
	n.samples = append(n.samples, state)
	w := pr.newWalk(n, state, drawn)
	for i := 0; i < further && w.move() == moved; i++ {
		w.node.samples = append(w.node.samples, w.state)
	}
	for _, n := range pr.nodes {
		for _, sample := range n.samples[max(len(n.samples)-2*further-1, 0):] {
			pr.set(n.cells, sample)
			pr.run(pr.routine(n.lemmas...))
			if kept := slices.DeleteFunc(slices.Clone(n.lemmas), func(w lower.Word) bool { return !pr.isTrue(w) }); len(kept) < len(n.lemmas) {
				n.lemmas = kept
				n.changed()
			}
		}
	}
}

// A bound is a literal of a lemma: a template is at least a limit, or below it.
type bound struct {
	template int
	limit    int64
	below    bool
	truths   []uint64 // a bit for each sample
}

func (b *bound) holdsOf(value int64) bool { return (value < b.limit) == b.below }

// separate returns a short clause that is false of a state and true of a node's samples, or else False.
func (pr *product) separate(n *node, state []int64) lower.Word {
	if n.hopeless() || n == pr.nodes[0] {
		return lower.False
	}
	literals := pr.falseOf(n, state)
	for k, sample := range n.samples {
		pr.set(n.cells, sample)
		pr.run(n.evaluate)
		for _, b := range literals {
			if b.holdsOf(pr.values[n.templates[b.template].word]) {
				b.truths[k/wordBits] |= 1 << (k % wordBits)
			}
		}
	}
	pr.spend(len(literals) * (len(n.samples) + len(literals)))
	clause := cover(literals, len(n.samples))
	if len(n.samples) == 0 { // no run may get here at all, which two lemmas can say
		clause = literals[:min(len(literals), 1)]
	}
	w := lower.False
	for _, b := range clause {
		holds := pr.atLeast(n.templates[b.template].word, b.limit)
		if b.below {
			holds = pr.Not(holds)
		}
		w = pr.Or(w, holds)
	}
	return w
}

// falseOf lists the weakest bounds at stops that a state breaks.
func (pr *product) falseOf(n *node, state []int64) (literals []*bound) {
	pr.set(n.cells, state)
	pr.run(n.evaluate)
	add := func(template int, limit int64, below bool) {
		literals = append(literals, &bound{template, limit, below, make([]uint64, len(n.samples)/wordBits+1)})
	}
	for i, t := range n.templates {
		v, g := pr.values[t.word], pr.Gates[t.word]
		stops := t.stops
		if stops == nil {
			stops = []int64{0, 1}
		}
		at, exact := slices.BinarySearch(stops, v)
		if at > 0 && stops[at-1] >= g.Lo {
			add(i, stops[at-1]+1, true)
		}
		if exact {
			at++
		}
		if at < len(stops) && stops[at] <= g.Hi {
			add(i, stops[at], false)
		}
	}
	return literals
}

// cover returns up to three literals of which one is true of each sample, or nil. It prefers those that come first, which
// are the simplest.
func cover(literals []*bound, samples int) []*bound {
	const seeds = 24 // the literals that a clause of three is built on
	covered := func(some ...*bound) (count int) {
		for i := range some[0].truths {
			union := uint64(0)
			for _, b := range some {
				union |= b.truths[i]
			}
			count += bits.OnesCount64(union)
		}
		return count
	}
	literals = slices.DeleteFunc(slices.Clone(literals), func(b *bound) bool { return covered(b) == 0 })
	if i := slices.IndexFunc(literals, func(b *bound) bool { return covered(b) == samples }); i >= 0 {
		return literals[i : i+1]
	}
	for i, a := range literals {
		for _, b := range literals[:i] {
			if covered(a, b) == samples {
				return []*bound{a, b}
			}
		}
	}
	widest := slices.SortedStableFunc(slices.Values(literals), func(a, b *bound) int { return covered(b) - covered(a) })
	for i, a := range literals {
		for _, b := range literals[:i] {
			for _, c := range widest[:min(len(widest), seeds)] {
				if covered(a, b, c) == samples {
					return []*bound{a, b, c}
				}
			}
		}
	}
	return nil
}
