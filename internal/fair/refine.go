package fair

import (
	"math"
	"slices"
)

// The rank of a node that a search is to enter, and of one that is settled or no part of the search. Any other rank is
// the earliest place on the stack of open nodes, counted from 1, that the node is known to lead to.
const (
	unseen  = 0
	settled = math.MaxInt32
)

// A refiner splits sets of nodes into strongly connected components, by Tarjan's algorithm without recursion and with
// one number for each node. A component may be split again while the search that found it waits, because none of its
// edges leads to a node that is unseen or open.
type refiner[N, E ~int32] struct {
	Graph[N, E]
	rank []int32
}

func newRefiner[N, E ~int32](g Graph[N, E]) *refiner[N, E] {
	return &refiner[N, E]{Graph: g, rank: make([]int32, g.nodes())}
}

// A search holds the stacks of one run of Tarjan's algorithm.
type search[N, E ~int32] struct {
	open  []N
	calls []call[E]
}

type call[E ~int32] struct {
	place int32 // of the node in open
	next  E
}

// splitAll calls found with each component of the graph, after those that it leads to. The slice is only lent.
func (r *refiner[N, E]) splitAll(found func(component []N)) {
	var s search[N, E]
	for n := range r.rank {
		r.visit(&s, N(n), found)
	}
}

// split is splitAll for the graph on some settled nodes.
func (r *refiner[N, E]) split(nodes []N, found func(component []N)) {
	for _, n := range nodes {
		r.rank[n] = unseen
	}
	var s search[N, E]
	for _, n := range nodes {
		r.visit(&s, n, found)
	}
}

func (r *refiner[N, E]) enter(s *search[N, E], n N) {
	r.tick()
	s.calls = append(s.calls, call[E]{place: int32(len(s.open)), next: r.First[n]})
	s.open = append(s.open, n)
	r.rank[n] = int32(len(s.open))
}

// visit settles all the unseen nodes that root leads to.
func (r *refiner[N, E]) visit(s *search[N, E], root N, found func(component []N)) {
	if r.rank[root] == unseen {
		r.enter(s, root)
	}
	for len(s.calls) > 0 {
		top := &s.calls[len(s.calls)-1]
		n := s.open[top.place]
		if top.next < r.First[n+1] {
			to := r.Targets[top.next]
			if r.rank[to] < r.rank[n] && r.keeps(top.next) {
				if r.rank[to] == unseen {
					r.enter(s, to) // the edge is looked at again afterwards
					continue
				}
				r.rank[n] = r.rank[to]
			}
			top.next++
			continue
		}
		place := top.place
		s.calls = s.calls[:len(s.calls)-1]
		if r.rank[n] == place+1 {
			component := s.open[place:]
			for _, member := range component {
				r.rank[member] = settled
			}
			found(component)
			s.open = s.open[:place]
		}
	}
}

// hasFairCycle reports whether a fair component lies within a strongly connected one.
func (r *refiner[N, E]) hasFairCycle(component []N) (some bool) {
	r.refine(component, func([]N) { some = true })
	return some
}

// refine calls found with each of the largest fair components within a strongly connected one.
func (r *refiner[N, E]) refine(component []N, found func(component []N)) {
	missing := func(column int) bool { return !r.somewhere(component, column) }
	if !r.hasCycle(component) || slices.ContainsFunc(r.Justice, missing) {
		return
	}
	var unanswered []int
	for _, pair := range r.Compassion {
		if missing(pair[1]) && !missing(pair[0]) {
			unanswered = append(unanswered, pair[0])
		}
	}
	if unanswered == nil {
		found(component)
		return
	}
	rest := slices.DeleteFunc(slices.Clone(component), func(n N) bool {
		return slices.ContainsFunc(unanswered, func(column int) bool { return r.Holds(n, column) })
	})
	r.split(rest, func(part []N) { r.refine(part, found) })
}
