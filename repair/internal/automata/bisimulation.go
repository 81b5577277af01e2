package automata

import (
	"slices"

	"darn/lower"
)

// Quotient merges bisimilar states, and returns the class of each old state too. either joins the
// guards of merged edges, and is nil if there are none.
func (s *System) Quotient(meter *lower.Meter, either func(guards []int32) int32) (*System, []int32) {
	m := &merger{System: s, class: make([]int32, s.States()), either: either}
	switch {
	case s.Alphabet.finite:
		m.classifyBottomUp(meter)
	case either == nil:
		m.refine(meter)
	default: // with guards and cycles, each state stays a class of its own
		for i := range m.class {
			m.class[i] = int32(i)
		}
	}
	members := m.renumber()
	q := &System{Alphabet: s.Alphabet, First: []int32{0}}
	for _, state := range members {
		meter.Tick()
		q.Edges = append(q.Edges, m.merged(state)...)
		q.First = append(q.First, int32(len(q.Edges)))
	}
	return q, m.class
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
	if m.either == nil {
		m.edges = slices.Compact(edges)
		return m.edges
	}
	m.edges = edges[:0]
	for i := 0; i < len(edges); {
		e := edges[i]
		m.guards = m.guards[:0]
		for ; i < len(edges) && compareEdges(e, edges[i]) == 0; i++ {
			m.guards = append(m.guards, edges[i].Guard)
		}
		e.Guard = m.either(m.guards)
		m.edges = append(m.edges, e)
	}
	return m.edges
}

// signature is equal for two states with the same prefix whose edges lead into the same classes.
func (m *merger) signature(state int32, prefix int32) []int64 {
	m.key = append(m.key[:0], int64(prefix))
	for _, e := range m.merged(state) {
		m.key = append(m.key, int64(e.Letter), int64(e.To))
		if m.either != nil {
			m.key = append(m.key, int64(e.Guard))
		}
	}
	return m.key
}

// renumber numbers the classes in the order of their first states, so that the start stays 0, and returns
// those states.
func (m *merger) renumber() (members []int32) {
	number := make([]int32, slices.Max(m.class)+1) // one more than the new number
	for state, class := range m.class {
		if number[class] == 0 {
			members = append(members, int32(state))
			number[class] = int32(len(members))
		}
		m.class[state] = number[class] - 1
	}
	return members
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
		groups := m.groupBySignature(meter, dirty)
		// If all of a class leaves, its largest part comes last and keeps the name.
		slices.SortFunc(groups, func(a, b []int32) int { return len(a) - len(b) })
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
						queued[source] = round
						dirty = append(dirty, source)
					}
				}
			}
		}
	}
}

// groupBySignature puts together the states that are in one class and have edges into the same classes.
func (m *merger) groupBySignature(meter *lower.Meter, states []int32) [][]int32 {
	var signatures lower.Tuples
	var sizes []int
	ids := make([]int32, len(states))
	for i, state := range states {
		meter.Tick()
		id, fresh := signatures.Add(m.signature(state, m.class[state]))
		if fresh {
			sizes = append(sizes, 0)
		}
		ids[i] = id
		sizes[id]++
	}
	groups, room := make([][]int32, len(sizes)), make([]int32, len(states))
	for id, size := range sizes {
		groups[id], room = room[:0:size], room[size:]
	}
	for i, state := range states {
		groups[ids[i]] = append(groups[ids[i]], state)
	}
	return groups
}
