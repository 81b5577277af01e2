package repair

import (
	"math"
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// unmarking is the paper's algorithm for AE* on a tree: a leaf stays marked while marked leaves witness
// it. Here a leaf is looked at again only when one of its witnesses goes, and a part of the search that
// has failed once is never repeated, since marks are only ever removed.
type unmarking struct {
	*query
	words   []*wordTree // by trace
	product *automata.Product
	// A suffix of a word of the universal trace is its first letter and the rest; an ended one has itself.
	suffixes lower.Tuples
	failed   map[failure]bool
	states   lower.Tuples
}

type failure struct{ suffix, state int32 }

// A wordTree is the tree as one trace sees it, where leaves with the same word are one.
type wordTree struct {
	*automata.System
	parent  []int32
	leafOf  map[lower.Node]int32
	marked  []int32   // how many marked leaves of the structure lie under each state
	waiting [][]int32 // the words that rely on a marked leaf under each state
}

func unmarkLeaves(s *structure, f *lower.Formula) selection {
	q := &query{Query: ltl.Whole(f), formula: f, structures: slices.Repeat([]*structure{s}, len(f.Prefix))}
	q.prepare()
	u := &unmarking{query: q, failed: map[failure]bool{}}
	w, r := newWorld(nil, nil), s.reach(nil)
	var systems []*automata.System
	for trace := range f.Prefix {
		u.words = append(u.words, newWordTree(r, w.system(s, q.alphabets[trace], false).Unfold(s.meter, math.MaxInt)))
		systems = append(systems, u.words[trace].System)
	}
	u.product = automata.NewProduct(s.meter, q.tape, q.tableau, q.Blocks[1], systems[1:])

	leaves := map[int32][]lower.Node{}
	var queue []int32
	for _, n := range r.nodes {
		if s.Final(n) {
			word := u.words[0].leafOf[n]
			if leaves[word] = append(leaves[word], n); len(leaves[word]) == 1 {
				queue = append(queue, word)
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		word := queue[0]
		if leaves[word] == nil || u.witness(word, u.suffix(word), make([]int64, len(f.Prefix))) {
			continue
		}
		for _, leaf := range leaves[word] {
			for _, t := range u.words {
				for state := t.leafOf[leaf]; state >= 0; state = t.parent[state] {
					if t.marked[state]--; t.marked[state] == 0 {
						queue = append(queue, t.waiting[state]...)
					}
				}
			}
		}
		delete(leaves, word)
	}
	if len(leaves) == 0 {
		return nil
	}
	used := make([]bool, len(s.Targets))
	for _, list := range leaves {
		for _, n := range list {
			for ; n != 0 && !used[r.parent[n]]; n = s.source(r.parent[n]) {
				used[r.parent[n]] = true
			}
		}
	}
	return s.keepOnly(func(e lower.Edge) bool { return used[e] })
}

func newWordTree(r *reached, tree *automata.System) *wordTree {
	n := tree.States()
	t := &wordTree{tree, slices.Repeat([]int32{-1}, n), map[lower.Node]int32{}, make([]int32, n), make([][]int32, n)}
	state := make([]int32, len(r.Kinds)) // after each node
	for _, node := range r.nodes[1:] {
		before := state[r.source(r.parent[node])]
		if state[node] = before; r.Kinds[node] != lower.Step {
			continue
		}
		edges := tree.From(before)
		i, _ := slices.BinarySearchFunc(edges, tree.Alphabet.Of(node), func(e automata.Edge, l automata.Letter) int { return int(e.Letter - l) })
		state[node], t.parent[edges[i].To] = edges[i].To, before
		if r.Final(node) {
			t.leafOf[node] = state[node]
			t.marked[state[node]]++
		}
	}
	for s := n - 1; s > 0; s-- {
		t.marked[t.parent[s]] += t.marked[s]
	}
	return t
}

// suffix returns the whole word of a leaf of the universal trace's tree.
func (u *unmarking) suffix(leaf int32) int32 {
	t, rest := u.words[0], int32(-1)
	for state := leaf; state > 0; state = t.parent[state] {
		edges := t.From(t.parent[state])
		rest, _ = u.suffixes.Add([]int64{int64(edges[state-edges[0].To].Letter), int64(rest)})
	}
	return rest
}

// witness looks for marked leaves that complete a run of the product from a state, and if it finds
// them, makes word wait on them.
func (u *unmarking) witness(word, suffix int32, from []int64) bool {
	id, _ := u.states.Add(from)
	if u.failed[failure{suffix, id}] {
		return false
	}
	parts := u.suffixes.Get(suffix, nil)
	rest := suffix
	if parts[1] >= 0 {
		rest = int32(parts[1])
	}
	u.tape.Put(0, u.alphabets[0], automata.Letter(parts[0]))
	var options []int64
	found := false
	u.product.Each(from, func(edges []int32, m automata.Move) bool {
		to := u.product.After(edges, m, make([]int64, 0, len(from)))
		for i, t := range u.words[1:] {
			if t.marked[to[i]] == 0 {
				return true
			}
		}
		if found = m.To == automata.Sink; found {
			for i, t := range u.words[1:] {
				t.waiting[to[i]] = append(t.waiting[to[i]], word)
			}
		}
		options = append(options, to...)
		return !found
	})
	for ; !found && len(options) > 0; options = options[len(from):] {
		found = u.witness(word, rest, options[:len(from)])
	}
	if !found {
		u.failed[failure{suffix, id}] = true
	}
	return found
}
