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

// A tied is the product of a leaf's tableau with fixed words for its outer traces and with all repairs
// for the others.
type tied struct {
	*Search
	automata.Graph
	guards []sat.Lit
	class  automata.Class
}

// tie lists that product, or returns nil if it is larger than limit. If the words are prefixes, hopeful
// says whether a run that outlasts them counts as accepted.
func (s *Search) tie(q *query, words []automata.Word, hopeful bool, limit int) *tied {
	traces := slices.Concat(q.Blocks...)
	var systems []*automata.System
	for _, trace := range traces[len(words):] {
		systems = append(systems, s.guarded(q.alphabets[trace]).System)
	}
	length, loop := 1, 0
	if len(words) > 0 {
		length, loop = len(words[0].Edges), words[0].Loop
		ended := true
		for i, word := range words {
			ended = ended && q.alphabets[traces[i]].Ended(word.Edges[length-1].Letter)
		}
		if ended {
			loop = length - 1
		}
	}
	t := &tied{Search: s, Graph: automata.Graph{First: []int32{0}}, class: q.tableau.Class()}
	product := automata.NewProduct(s.meter, q.tape, q.tableau, traces[len(words):], systems)
	defer func() { s.work += 5 * product.Work }()
	var nodes lower.Tuples // the product's state, then the position in the words
	nodes.Add(make([]int64, len(systems)+2))
	var from, to []int64
	var guards []sat.Lit
	for node := int32(0); int(node) < nodes.Len(); node++ {
		from = nodes.Get(node, from)
		position := int(from[len(from)-1])
		next := position + 1
		if next == length && loop >= 0 {
			next = loop
		}
		if position < length {
			for i, word := range words {
				q.tape.Put(traces[i], q.alphabets[traces[i]], word.Edges[position].Letter)
			}
			product.Each(from, func(edges []int32, m automata.Move) bool {
				target := int32(automata.Sink)
				if m.To != automata.Sink {
					to = append(product.After(edges, m, to), int64(next))
					target, _ = nodes.Add(to)
				}
				guards = guards[:0]
				for i, e := range edges {
					guards = append(guards, sat.Lit(systems[i].Edges[e].Guard))
				}
				t.To, t.Marks, t.guards = append(t.To, target), append(t.Marks, m.Accepting), append(t.guards, s.and(guards...))
				return product.Work <= limit
			})
		} else if hopeful {
			t.To, t.Marks, t.guards = append(t.To, -1), append(t.Marks, false), append(t.guards, yes)
		}
		if t.First = append(t.First, int32(len(t.To))); product.Work > limit {
			return nil
		}
	}
	return t
}

// condition says that the open traces have runs that reach the sink, or that may go on for ever.
func (t *tied) condition(endless bool) sat.Lit {
	if !endless {
		clear(t.Marks)
	}
	hopeful := t.Hopeful()
	links := func(node int32) []link {
		var list []link
		for e := t.Graph.First[node]; e < t.Graph.First[node+1]; e++ {
			if t.To[e] < 0 || hopeful[t.To[e]] {
				list = append(list, link{t.guards[e], t.To[e]})
			}
		}
		return list
	}
	return (&equations{t.gates, links, map[int32]sat.Lit{-1: yes}}).of(0)
}

// witnessed says that the open traces have accepted runs. Where that needs more than going on for ever,
// it adds "restore a branch that the search for witnesses ran into", which the selection surely fails.
func (t *tied) witnessed(kept selection) sat.Lit {
	possible := t.condition(true)
	if t.class == automata.Finite || t.class == automata.Safety {
		return possible
	}
	holds, hopeful := t.under(kept), t.Hopeful()
	var restore []sat.Lit
	seen := map[int32]bool{0: true}
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		for e := t.Graph.First[queue[0]]; e < t.Graph.First[queue[0]+1]; e++ {
			switch to := t.To[e]; {
			case to >= 0 && !hopeful[to]:
			case !holds(t.guards[e]):
				restore = append(restore, t.guards[e])
			case to >= 0 && !seen[to]:
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	return t.and(possible, t.or(restore...))
}

// under returns a function that evaluates conditions for a selection.
func (e *encoding) under(kept selection) func(sat.Lit) bool {
	value := make([]bool, len(e.inputs))
	for place, l := range e.kept {
		value[l.Var()] = kept[place] == (l > 0)
	}
	return e.evaluator(func(v sat.Lit) bool { return value[v] })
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
	deadline := s.work + 5_000_000
	for _, words := range tuples {
		length := len(slices.MaxFunc(words, func(a, b automata.Word) int { return len(a.Edges) - len(b.Edges) }).Edges)
		var shown []sat.Lit
		for i, word := range words {
			words[i].Edges = slices.Concat(word.Edges, slices.Repeat(word.Edges[len(word.Edges)-1:], length-len(word.Edges)))
			shown = append(shown, s.shows(s.guarded(q.alphabets[q.Blocks[0][i]]).system, word))
		}
		t := s.tie(q, words, true, deadline-s.work)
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
