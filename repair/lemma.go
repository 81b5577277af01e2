package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/automata"
)

// This file turns refutations into lemmas. A lemma for a leaf is a condition that is false for the
// refuted selection, and true for every selection under which the leaf holds and nothing faults or is
// stranded. Nothing does in the refuted selection either, so in both a prefix of a run is a prefix of a trace.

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
		trace := q.Blocks[0][i]
		shown = append(shown, s.shows(w.system(q, trace, false), word))
	}
	onlyUniversal := len(q.Blocks) == 1 && !q.Exists
	onlyExistential := len(q.Blocks) == 1 && q.Exists
	forAllExists := len(q.Blocks) == 2 && !q.Exists
	switch {
	case onlyUniversal:
		return s.universalLemma(w, r, shown, share)
	case (onlyExistential || forAllExists) && !s.silentLoops:
		// "If these runs are there, so are witnesses for them."
		t := s.tie(q, r.words, true, max(share, minWitnessLimit))
		if t != nil {
			return s.or(-s.and(shown...), t.witnessed(w.universal))
		}
	}
	return s.bounds(q, w.universal)
}

// universalLemma says "these runs are not all there", given the condition for each, and more if it can.
func (s *Search) universalLemma(w *world, r refutation, shown []sat.Lit, share int) sat.Lit {
	if s.precise {
		return -s.and(shown...)
	}
	if r.words[0].Loop >= 0 && r.leaf.readsFairness() {
		// "Nor do any runs get to a fair cycle that violates it."
		return s.and(-s.and(shown...), s.avoidsCycles(w, r.leaf))
	}
	if r.words[0].Loop >= 0 {
		// "Nor do any runs get to where a violation can be forced."
		return s.and(-s.and(shown...), -s.doom(r.leaf))
	}
	// "If the others are there, no last run completes a violation."
	last := len(shown) - 1
	completes := s.completes(r.leaf, r.words[:last], share)
	if completes != 0 {
		shown[last] = completes
	}
	return -s.and(shown...)
}

// completes says that some run for the last trace of a universal leaf violates it together with words
// for the others. It returns 0 if that is too much work.
func (s *Search) completes(q *query, words []automata.Word, share int) sat.Lit {
	completes, known := s.whole[q]
	if !known {
		t := s.tie(q, words, false, share)
		if t != nil {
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
	places := s.reachedPlaces(kept)
	deadline := s.work + boundsPatience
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

// reachedPlaces lists the branches, kept or cut, of the groups that a selection's runs get to.
func (s *structure) reachedPlaces(kept selection) []int32 {
	var places []int32
	seen := make([]bool, len(s.Groups))
	for _, n := range s.reach(kept).nodes {
		if s.Kinds[n] != lower.Branch || seen[s.group(n)] {
			continue
		}
		group := s.group(n)
		seen[group] = true
		for place := s.offset[group]; place < s.offset[group+1]; place++ {
			places = append(places, place)
		}
	}
	return places
}
