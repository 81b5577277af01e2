package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/sat"
)

// This file turns refutations into lemmas. A lemma for a leaf is a condition that is false for the
// refuted selection, and true for every selection under which the leaf holds and nothing faults.

// faultLemma says "no run ends as this one does".
func (s *Search) faultLemma(p lower.Path) sat.Lit {
	ending := p.Edges[len(p.Edges)-1:]
	if p.Loop >= 0 {
		ending = p.Edges[p.Loop:]
	}
	conditions := []sat.Lit{s.reaches(s.source(ending[0]))}
	for _, e := range ending {
		conditions = append(conditions, s.guard(s.source(e), e))
	}
	return -s.and(conditions...)
}

// lemma learns from a refutation. share is the work that it may spend on making the lemma general.
func (s *Search) lemma(w *world, r refutation, share int) sat.Lit {
	q := r.leaf
	var shown []sat.Lit
	for i, word := range r.words {
		shown = append(shown, s.shows(w.system(s.structure, q.alphabets[q.Blocks[0][i]], false), word))
	}
	switch inner := len(q.Blocks) - 1; {
	case inner == 0 && !q.Exists:
		// "These runs are not all there" becomes "if the others are, no last run completes a violation".
		if last := len(shown) - 1; !s.precise && r.words[0].Loop < 0 {
			if completes := s.completes(q, r.words[:last], share); completes != 0 {
				shown[last] = completes
			}
		}
		if !s.precise && r.words[0].Loop >= 0 {
			return s.and(-s.and(shown...), -s.doom(q))
		}
		return -s.and(shown...)
	case !s.silentLoops && (inner == 0 || inner == 1 && !q.Exists):
		// "If these runs are there, so are witnesses for them."
		if t := s.tie(q, r.words, true, max(share, 1<<18)); t != nil {
			return s.or(-s.and(shown...), t.witnessed(w.kept[0]))
		}
	}
	return s.bounds(q, w.kept[0])
}

// completes says that some run for the last trace of a universal leaf violates it together with words
// for the others. It returns 0 if that is too much work.
func (s *Search) completes(q *query, words []automata.Word, share int) sat.Lit {
	completes, known := s.whole[q]
	if !known {
		if t := s.tie(q, words, false, share); t != nil {
			completes = t.condition(false)
		}
		if len(words) == 0 {
			s.whole[q] = completes
		}
	}
	return completes
}

// bounds is the lemma that works for any prefix. Giving universal traces fewer branches, or existential
// ones more, can only help a formula. So if it still fails when the former have just some of the kept
// branches and the latter lack just some of the cut ones, a repair must change one of those.
func (s *Search) bounds(q *query, kept selection) sat.Lit {
	var places []int32
	seen := make([]bool, len(s.Groups))
	for _, n := range s.reach(kept).nodes {
		if s.Kinds[n] == lower.Branch && !seen[s.group(n)] {
			seen[s.group(n)] = true
			for place := s.offset[s.group(n)]; place < s.offset[s.group(n)+1]; place++ {
				places = append(places, place)
			}
		}
	}
	deadline := s.work + 20_000_000
	needed := sat.Shrink(places, func(some []int32) bool {
		if s.work > deadline {
			return false
		}
		universal, existential := make(selection, len(kept)), slices.Repeat(selection{true}, len(kept))
		for _, place := range some {
			universal[place], existential[place] = kept[place], kept[place]
		}
		w := newWorld(universal, existential)
		defer func() { s.work += w.work }()
		return q.refute(w, 0) != nil
	})
	var changes []sat.Lit
	for _, place := range needed {
		if kept[place] {
			changes = append(changes, -s.kept[place])
		} else {
			changes = append(changes, s.kept[place])
		}
	}
	return s.or(changes...)
}

// foresee learns, for a "for all, there is" leaf on runs that end, the lemma of every tuple of outer
// words if there are few. Otherwise the solver would give up one run after another to dodge them.
func (s *Search) foresee(q *query) {
	const maxTuples = 2048
	if len(q.Blocks) != 2 || q.Exists || !s.finite {
		return
	}
	q.prepare()
	tuples := [][]automata.Word{nil}
	for _, trace := range q.Blocks[0] {
		tree := s.guarded(q.alphabets[trace]).Unfold(s.meter, 64*maxTuples)
		if tree == nil {
			return
		}
		words := leafWords(tree)
		if len(words)*len(tuples) > maxTuples {
			return
		}
		var longer [][]automata.Word
		for _, tuple := range tuples {
			for _, word := range words {
				longer = append(longer, append(slices.Clone(tuple), word))
			}
		}
		tuples = longer
	}
	deadline := s.work + 30_000_000
	for _, words := range tuples {
		length := len(slices.MaxFunc(words, func(a, b automata.Word) int { return len(a.Edges) - len(b.Edges) }).Edges)
		var shown []sat.Lit
		for i, word := range words {
			words[i].Edges = slices.Concat(word.Edges, slices.Repeat(word.Edges[len(word.Edges)-1:], length-len(word.Edges)))
			shown = append(shown, s.shows(s.guarded(q.alphabets[q.Blocks[0][i]]).system, word))
		}
		t := s.tie(q, words, true, (deadline-s.work)/30)
		if t == nil {
			return
		}
		s.require(s.or(-s.and(shown...), t.condition(true)))
	}
}

// leafWords lists the words of an unfolded system, each up to its first ended letter.
func leafWords(tree *automata.System) []automata.Word {
	var words []automata.Word
	var visit func(state int32, edges []automata.Edge)
	visit = func(state int32, edges []automata.Edge) {
		for _, e := range tree.From(state) {
			if tree.Alphabet.Ended(e.Letter) {
				words = append(words, automata.Word{Edges: append(slices.Clone(edges), e), Loop: -1})
			} else {
				visit(e.To, append(edges, e))
			}
		}
	}
	visit(0, nil)
	return words
}
