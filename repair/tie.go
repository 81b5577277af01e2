package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/sat"
)

// A tied is the product of a leaf's tableau with fixed words for its outer traces and with all repairs
// for the others.
type tied struct {
	*Search
	automata.Graph
	guards  []sat.Lit
	class   automata.Class
	nodes   lower.Tuples      // the product's state, then the position in the words
	letters []automata.Letter // for each edge, one for each open trace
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
	if q.open[len(words)] == nil {
		q.open[len(words)] = automata.NewProduct(s.meter, q.tape, q.tableau, traces[len(words):], systems)
	}
	product, nodes := q.open[len(words)], &t.nodes
	product.Work = 0
	defer func() { s.work += 30 * product.Work }()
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
					guards, t.letters = append(guards, sat.Lit(systems[i].Edges[e].Guard)), append(t.letters, systems[i].Edges[e].Letter)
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
		for e := t.First[node]; e < t.First[node+1]; e++ {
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
		for e := t.First[queue[0]]; e < t.First[queue[0]+1]; e++ {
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
