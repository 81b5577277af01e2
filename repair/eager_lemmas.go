package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// foreseeConjuncts calls foresee for each leaf that must hold if q does.
func (s *Search) foreseeConjuncts(q *query) {
	switch q.Kind {
	case ltl.And:
		for _, part := range q.parts {
			s.foreseeConjuncts(part)
		}
	case ltl.Atom:
		s.foresee(q)
	}
}

// foresee learns, for a "for all, there is" leaf on runs that end, the lemma of every tuple of outer
// words if there are few. Otherwise the solver would give up one run after another to dodge them.
func (s *Search) foresee(q *query) {
	forAllExists := len(q.Blocks) == 2 && !q.Exists
	if !forAllExists || !s.finite {
		return
	}
	q.prepare()
	tuples := s.outerTuples(q)
	deadline := s.work + foreseePatience
	for _, words := range tuples {
		longest := slices.MaxFunc(words, func(a, b automata.Word) int { return len(a.Edges) - len(b.Edges) })
		var shown []sat.Lit
		for i, word := range words {
			// The words of a tuple must be of one length, and an ended trace repeats its last letter.
			padding := slices.Repeat(word.Edges[len(word.Edges)-1:], len(longest.Edges)-len(word.Edges))
			words[i].Edges = slices.Concat(word.Edges, padding)
			trace := q.Blocks[0][i]
			shown = append(shown, s.shows(s.guarded(q.alphabets[trace]).system, word))
		}
		t := s.tie(q, words, true, (deadline-s.work)/workPerTiedMove)
		if t == nil {
			return
		}
		s.require(s.or(-s.and(shown...), t.condition(true)))
	}
}

// outerTuples lists the tuples of words that any repair may show for a leaf's first block, or none if
// they are too many.
func (s *Search) outerTuples(q *query) [][]automata.Word {
	const (
		maxTuples = 2048           // each costs a product
		maxEdges  = 64 * maxTuples // enough to unfold that many words of ordinary length
	)
	tuples := [][]automata.Word{nil}
	for _, trace := range q.Blocks[0] {
		tree := s.guarded(q.alphabets[trace]).Unfold(s.meter, maxEdges)
		if tree == nil {
			return nil
		}
		words := leafWords(tree)
		if len(words)*len(tuples) > maxTuples {
			return nil
		}
		var longer [][]automata.Word
		for _, tuple := range tuples {
			for _, word := range words {
				longer = append(longer, append(slices.Clone(tuple), word))
			}
		}
		tuples = longer
	}
	return tuples
}

// leafWords lists the words of an unfolded system, each up to its first ended letter.
func leafWords(tree *automata.System) []automata.Word {
	var words []automata.Word
	var visit func(state int32, edges []automata.Edge)
	visit = func(state int32, edges []automata.Edge) {
		for _, e := range tree.From(state) {
			if tree.Alphabet.Ended(e.Letter) {
				words = append(words, automata.Word{Edges: append(slices.Clone(edges), e), Loop: noLoop})
			} else {
				visit(e.To, append(edges, e))
			}
		}
	}
	visit(0, nil)
	return words
}
