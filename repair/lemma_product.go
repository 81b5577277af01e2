package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/automata"
)

// sink is the target of an edge after which everything is accepted.
const sink = int32(automata.Sink)

// A tied is the product of a leaf's tableau with fixed words for its outer traces and with all repairs
// for the others.
type tied struct {
	*Search
	automata.Graph
	guards  []sat.Lit // by edge
	class   automata.Class
	nodes   lower.Tuples      // the product's state, then the position in the words
	letters []automata.Letter // for each edge, one for each open trace
}

// tie lists that product, or returns nil if it is larger than limit. If the words are prefixes, hopeful
// says whether a run that outlasts them counts as accepted.
func (s *Search) tie(q *query, words []automata.Word, hopeful bool, limit int) *tied {
	traces := slices.Concat(q.Blocks...)
	fixed, open := traces[:len(words)], traces[len(words):]
	var systems []*automata.System
	for _, trace := range open {
		systems = append(systems, s.guarded(q.alphabets[trace]).System)
	}
	length, loop := q.lassoShape(fixed, words)
	if q.open[len(words)] == nil {
		q.open[len(words)] = automata.NewProduct(s.meter, q.tape, q.tableau, open, systems)
	}
	product := q.open[len(words)]
	product.Work = 0
	defer func() { s.work += workPerTiedMove * product.Work }()

	t := &tied{Search: s, Graph: automata.Graph{First: []int32{0}}, class: q.tableau.Class()}
	if q.readsFairness() && q.tableau.Class() >= automata.Safety {
		t.class = automata.General // going on for ever is not enough
	}
	t.nodes.Add(make([]int64, len(systems)+2)) // the systems, the tableau and the position all start at 0
	var from, to []int64
	var guards []sat.Lit
	for node := int32(0); int(node) < t.nodes.Len(); node++ {
		from = t.nodes.Get(node, from)
		position := int(from[len(from)-1])
		next := position + 1
		if next == length && loop >= 0 {
			next = loop
		}
		if position < length {
			for i, trace := range fixed {
				q.tape.Put(trace, q.alphabets[trace], words[i].Edges[position].Letter)
			}
			product.Each(from, func(edges []int32, m automata.Move) bool {
				target := sink
				if m.To != automata.Sink {
					to = append(product.After(edges, m, to), int64(next))
					target, _ = t.nodes.Add(to)
				}
				guards = guards[:0]
				for i, e := range edges {
					guards = append(guards, sat.Lit(systems[i].Edges[e].Guard))
					t.letters = append(t.letters, systems[i].Edges[e].Letter)
				}
				t.addEdge(target, m.Accepting, s.and(guards...))
				return product.Work <= limit
			})
		} else if hopeful {
			t.addEdge(sink, false, yes)
		}
		t.First = append(t.First, int32(len(t.To)))
		if product.Work > limit {
			return nil
		}
	}
	return t
}

// lassoShape returns the common length of the words of some traces, and the position that follows their
// last, or noLoop. Words that have all ended repeat their last letter.
func (q *query) lassoShape(traces []int, words []automata.Word) (length, loop int) {
	if len(words) == 0 {
		return 1, 0
	}
	length = len(words[0].Edges)
	for i, word := range words {
		if !q.alphabets[traces[i]].Ended(word.Edges[length-1].Letter) {
			return length, words[0].Loop
		}
	}
	return length, length - 1
}

func (t *tied) addEdge(to int32, accepting bool, guard sat.Lit) {
	t.To = append(t.To, to)
	t.Marks = append(t.Marks, accepting)
	t.guards = append(t.guards, guard)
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
			if t.To[e] == sink || hopeful[t.To[e]] {
				list = append(list, link{guard: t.guards[e], node: t.To[e]})
			}
		}
		return list
	}
	accepted := &equations{gates: t.gates, links: links, solved: map[int32]sat.Lit{sink: yes}}
	return accepted.of(0)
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
			case to != sink && !hopeful[to]: // no repair has a witness that goes this way
			case !holds(t.guards[e]):
				restore = append(restore, t.guards[e])
			case to != sink && !seen[to]:
				seen[to] = true
				queue = append(queue, to)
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
