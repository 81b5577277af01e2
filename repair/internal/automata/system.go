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

// A merger renames the targets of a state's edges by their class, and merges edges that become equal.
type merger struct {
	*System
	class  []int32
	either func(guards []int32) int32
	edges  []Edge
	guards []int32
	key    []int64
}

func (m *merger) merged(state int32) []Edge {
	edges := append(m.edges[:0], m.From(state)...)
	for i := range edges {
		edges[i].To = m.class[edges[i].To]
	}
	slices.SortFunc(edges, compareEdges)
	m.edges = edges[:0]
	for i := 0; i < len(edges); {
		e := edges[i]
		for m.guards = m.guards[:0]; i < len(edges) && compareEdges(e, edges[i]) == 0; i++ {
			m.guards = append(m.guards, edges[i].Guard)
		}
		if m.either != nil {
			e.Guard = m.either(m.guards)
		}
		m.edges = append(m.edges, e)
	}
	return m.edges
}

func (m *merger) signature(state int32, prefix int32) []int64 {
	m.key = append(m.key[:0], int64(prefix))
	for _, e := range m.merged(state) {
		m.key = append(m.key, int64(e.Letter), int64(e.To), int64(e.Guard))
	}
	return m.key
}

// Quotient merges bisimilar states, and returns the class of each old state too. either joins the
// guards of merged edges, and is nil if there are none.
func (s *System) Quotient(meter *lower.Meter, either func(guards []int32) int32) (*System, []int32) {
	m := &merger{System: s, class: make([]int32, s.States()), either: either}
	if s.Alphabet.finite {
		m.classifyBottomUp(meter)
	} else if either == nil {
		m.refine(meter)
	} else {
		for i := range m.class {
			m.class[i] = int32(i)
		}
	}
	// Number the classes in the order of their first states, so that the start stays 0.
	number := make([]int32, slices.Max(m.class)+1)
	var members []int32
	for state, class := range m.class {
		if number[class] == 0 {
			members = append(members, int32(state))
			number[class] = int32(len(members))
		}
		m.class[state] = number[class] - 1
	}
	q := &System{Alphabet: s.Alphabet, First: []int32{0}}
	for _, state := range members {
		meter.Tick()
		q.Edges = append(q.Edges, m.merged(state)...)
		q.First = append(q.First, int32(len(q.Edges)))
	}
	return q, m.class
}

// classifyBottomUp handles a system whose only cycles are the loops of ended traces.
func (m *merger) classifyBottomUp(meter *lower.Meter) {
	var signatures lower.Tuples
	const unseen, looping = -1, -2
	for i := range m.class {
		m.class[i] = unseen
	}
	var visit func(state int32)
	visit = func(state int32) {
		meter.Tick()
		m.class[state] = looping
		for _, e := range m.From(state) {
			if m.class[e.To] == unseen {
				visit(e.To)
			}
		}
		m.class[state], _ = signatures.Add(m.signature(state, 0))
	}
	for state := range m.class {
		if m.class[state] == unseen {
			visit(int32(state))
		}
	}
}

// refine splits classes until they are stable. Each round looks only at the states with a successor
// that has just changed class; those differ from all others in their class.
func (m *merger) refine(meter *lower.Meter) {
	n := m.States()
	first, sources := m.reversed()
	size, queued := []int{n}, make([]int32, n)
	dirty := make([]int32, n)
	for i := range dirty {
		dirty[i] = int32(i)
	}
	for round := int32(1); len(dirty) > 0; round++ {
		var signatures lower.Tuples
		var groups [][]int32
		for _, state := range dirty {
			meter.Tick()
			id, fresh := signatures.Add(m.signature(state, m.class[state]))
			if fresh {
				groups = append(groups, nil)
			}
			groups[id] = append(groups[id], state)
		}
		// If all of a class leaves, its largest part comes last and keeps the name.
		slices.SortStableFunc(groups, func(a, b []int32) int { return len(a) - len(b) })
		dirty = dirty[:0]
		for _, group := range groups {
			old := m.class[group[0]]
			if size[old] == len(group) {
				continue
			}
			size[old] -= len(group)
			size = append(size, len(group))
			for _, state := range group {
				m.class[state] = int32(len(size) - 1)
				for _, source := range sources[first[state]:first[state+1]] {
					if queued[source] != round {
						queued[source], dirty = round, append(dirty, source)
					}
				}
			}
		}
	}
}

// reversed lists the source of each edge into each state.
func (s *System) reversed() (first, sources []int32) {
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
		if open[state] = s.First[state+1] - s.First[state]; open[state] == 0 {
			dead = append(dead, int32(state))
		}
	}
	if dead == nil {
		return s
	}
	first, sources := s.reversed()
	for i := 0; i < len(dead); i++ {
		for _, source := range sources[first[dead[i]]:first[dead[i]+1]] {
			if open[source]--; open[source] == 0 {
				dead = append(dead, source)
			}
		}
	}
	t := &System{Alphabet: s.Alphabet, First: []int32{0}}
	for state := range int32(s.States()) {
		for _, e := range s.From(state) {
			if open[e.To] > 0 {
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
	for queue, made := []node{{states: []int32{0}}}, int32(1); len(queue) > 0; queue = queue[1:] {
		meter.Tick()
		edges = edges[:0]
		for _, state := range queue[0].states {
			edges = append(edges, s.From(state)...)
		}
		if limit -= len(edges); limit < 0 {
			return nil
		}
		slices.SortFunc(edges, compareEdges)
		for i, e := range edges {
			switch {
			case i > 0 && e.Letter == edges[i-1].Letter:
				if last := &queue[len(queue)-1]; e.To != edges[i-1].To && !queue[0].leaf {
					last.states = append(last.states, e.To)
				}
			case queue[0].leaf:
				tree.Edges = append(tree.Edges, Edge{Letter: e.Letter, To: int32(tree.States())})
			default:
				tree.Edges = append(tree.Edges, Edge{Letter: e.Letter, To: made})
				queue, made = append(queue, node{[]int32{e.To}, s.Alphabet.Ended(e.Letter)}), made+1
			}
		}
		tree.First = append(tree.First, int32(len(tree.Edges)))
	}
	return tree
}
