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

// none is the parent of a word tree's root, and the rest of a suffix that has ended.
const none = -1

// unmarkLeaves returns the largest repair, or nil if there is none. Trace 0 is the universal one.
func unmarkLeaves(s *structure, f *lower.Formula) selection {
	u, r := newUnmarking(s, f)
	leaves := map[int32][]lower.Node{} // the marked ones, by their word for the universal trace
	var queue []int32
	for _, n := range r.nodes {
		if s.Final(n) {
			word := u.words[0].leafOf[n]
			if leaves[word] == nil {
				queue = append(queue, word)
			}
			leaves[word] = append(leaves[word], n)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		word := queue[0]
		if leaves[word] == nil || u.witness(word, u.suffix(word), make([]int64, len(f.Prefix))) {
			continue
		}
		for _, leaf := range leaves[word] {
			for _, t := range u.words {
				queue = t.unmark(leaf, queue)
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

// newUnmarking marks every leaf of the tree, which it returns too.
func newUnmarking(s *structure, f *lower.Formula) (*unmarking, *reached) {
	q := &query{Query: ltl.Whole(f), formula: f, structures: slices.Repeat([]*structure{s}, len(f.Prefix))}
	q.prepare()
	u := &unmarking{query: q, failed: map[failure]bool{}}
	w, r := newWorld(nil, nil), s.reach(nil)
	var systems []*automata.System
	for trace := range f.Prefix {
		tree := w.system(q, trace, false).Unfold(s.meter, math.MaxInt)
		u.words = append(u.words, newWordTree(r, tree))
		systems = append(systems, tree)
	}
	u.product = automata.NewProduct(s.meter, q.tape, q.tableau, q.Blocks[1], systems[1:])
	return u, r
}

// unmark takes the mark off a leaf, and appends to queue the words that thereby lose their witness.
func (t *wordTree) unmark(leaf lower.Node, queue []int32) []int32 {
	for state := t.leafOf[leaf]; state != none; state = t.parent[state] {
		t.marked[state]--
		if t.marked[state] == 0 {
			queue = append(queue, t.waiting[state]...)
		}
	}
	return queue
}

func newWordTree(r *reached, tree *automata.System) *wordTree {
	n := tree.States()
	t := &wordTree{
		System:  tree,
		parent:  slices.Repeat([]int32{none}, n),
		leafOf:  map[lower.Node]int32{},
		marked:  make([]int32, n),
		waiting: make([][]int32, n),
	}
	state := make([]int32, len(r.Kinds)) // after each node
	for _, node := range r.nodes[1:] {
		before := state[r.source(r.parent[node])]
		state[node] = before
		if r.Kinds[node] != lower.Step {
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
	t, rest := u.words[0], int32(none)
	for state := leaf; state > 0; state = t.parent[state] {
		edges := t.From(t.parent[state])
		letter := edges[state-edges[0].To].Letter // the children of a state are numbered in a row
		rest, _ = u.suffixes.Add([]int64{int64(letter), int64(rest)})
	}
	return rest
}

// witness looks for marked leaves that complete a run of the product from a state, and if it finds
// them, makes word wait on them.
func (u *unmarking) witness(word, suffix int32, from []int64) bool {
	id, _ := u.states.Add(from)
	attempt := failure{suffix: suffix, state: id}
	if u.failed[attempt] {
		return false
	}
	parts := u.suffixes.Get(suffix, nil)
	letter, rest := automata.Letter(parts[0]), int32(parts[1])
	if rest == none {
		rest = suffix
	}
	u.tape.Put(0, u.alphabets[0], letter)
	var options []int64 // the states to go on from, end to end; Each cannot be nested
	found := false
	u.product.Each(from, func(edges []int32, m automata.Move) bool {
		to := u.product.After(edges, m, make([]int64, 0, len(from)))
		for i, t := range u.words[1:] {
			if t.marked[to[i]] == 0 {
				return true
			}
		}
		found = m.To == automata.Sink // nothing that follows can spoil these witnesses
		if found {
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
		u.failed[attempt] = true
	}
	return found
}
