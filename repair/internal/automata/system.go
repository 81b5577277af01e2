package automata

import (
	"cmp"
	"slices"

	"darn/lower"
)

// A System generates the traces of a structure as words: its edges carry letters, and it starts in
// state 0.
type System struct {
	Alphabet *Alphabet
	First    []int32 // the edges of state s are First[s] up to First[s+1]
	Edges    []Edge
}

// An Edge is a transition of a System.
type Edge struct {
	Letter Letter
	To     int32
	Guard  int32 // in a system of all possible repairs, the condition under which the edge is kept
}

// States returns the number of states.
func (s *System) States() int { return len(s.First) - 1 }

// From returns the edges of a state.
func (s *System) From(state int32) []Edge { return s.Edges[s.First[state]:s.First[state+1]] }

func compareEdges(a, b Edge) int {
	if a.Letter != b.Letter {
		return cmp.Compare(a.Letter, b.Letter)
	}
	return cmp.Compare(a.To, b.To)
}

// reversed lists the source of each edge into each state: sources[first[state]:first[state+1]].
func (s *System) reversed() (first, sources []int32) {
	// This is a counting sort. The counts start one place too far on, and filling moves them into place.
	first, sources = make([]int32, s.States()+2), make([]int32, len(s.Edges))
	for _, e := range s.Edges {
		first[e.To+2]++
	}
	for i := 2; i < len(first); i++ {
		first[i] += first[i-1]
	}
	for state := range int32(s.States()) {
		for _, e := range s.From(state) {
			sources[first[e.To+1]] = state
			first[e.To+1]++
		}
	}
	return first, sources
}

// Trim returns s without the edges that lead only to dead ends.
func (s *System) Trim() *System {
	open := make([]int32, s.States())
	var dead []int32
	for state := range open {
		open[state] = s.First[state+1] - s.First[state]
		if open[state] == 0 {
			dead = append(dead, int32(state))
		}
	}
	if dead == nil {
		return s
	}
	first, sources := s.reversed()
	for i := 0; i < len(dead); i++ {
		for _, source := range sources[first[dead[i]]:first[dead[i]+1]] {
			open[source]--
			if open[source] == 0 {
				dead = append(dead, source)
			}
		}
	}
	return s.Into(func(state int32) bool { return open[state] > 0 })
}

// Into returns s with only the edges that lead into some states.
func (s *System) Into(wanted func(state int32) bool) *System {
	t := &System{Alphabet: s.Alphabet, First: []int32{0}}
	for state := range int32(s.States()) {
		for _, e := range s.From(state) {
			if wanted(e.To) {
				t.Edges = append(t.Edges, e)
			}
		}
		t.First = append(t.First, int32(len(t.Edges)))
	}
	return t
}

// Unfold returns the tree of the words of a system whose traces all end, or nil if working it out
// takes more than limit edges. The edges of a state are sorted by letter, and a leaf loops.
func (s *System) Unfold(meter *lower.Meter, limit int) *System {
	tree := &System{Alphabet: s.Alphabet, First: []int32{0}}
	type node struct {
		states []int32
		leaf   bool
	}
	var edges []Edge
	made := int32(1)
	for queue := []node{{states: []int32{0}}}; len(queue) > 0; queue = queue[1:] {
		meter.Tick()
		edges = edges[:0]
		for _, state := range queue[0].states {
			edges = append(edges, s.From(state)...)
		}
		limit -= len(edges)
		if limit < 0 {
			return nil
		}
		slices.SortFunc(edges, compareEdges)
		for i, e := range edges {
			switch {
			case i > 0 && e.Letter == edges[i-1].Letter:
				if e.To != edges[i-1].To && !queue[0].leaf {
					child := &queue[len(queue)-1]
					child.states = append(child.states, e.To)
				}
			case queue[0].leaf:
				tree.Edges = append(tree.Edges, Edge{Letter: e.Letter, To: int32(tree.States())})
			default:
				tree.Edges = append(tree.Edges, Edge{Letter: e.Letter, To: made})
				queue = append(queue, node{states: []int32{e.To}, leaf: s.Alphabet.Ended(e.Letter)})
				made++
			}
		}
		tree.First = append(tree.First, int32(len(tree.Edges)))
	}
	return tree
}
