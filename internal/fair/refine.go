package fair

import (
	"math"
	"slices"
)

// The ranks of nodes that are not open. The rank of an open one is the earliest place on the stack of open nodes,
// counted from 1, that it is known to lead to.
const (
	unseen   = 0                 // a search is to enter it
	examined = math.MaxInt32 - 1 // it is in the component whose conditions are being read
	settled  = math.MaxInt32     // its component is known, or it is no part of the search
)

// A refiner splits sets of nodes into strongly connected components, by Tarjan's algorithm without recursion and with
// one number for each node. A component may be split again while the search that found it waits, because none of its
// edges leads to a node that is unseen or open.
type refiner[N, E ~int32] struct {
	Graph[N, E]
	rank    []int32
	dropped []bool // the edges that lie on no fair cycle, as far as that had to be noted; nil if none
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
	r.setRank(nodes, unseen)
	var s search[N, E]
	for _, n := range nodes {
		r.visit(&s, n, found)
	}
}

func (r *refiner[N, E]) setRank(nodes []N, rank int32) {
	for _, n := range nodes {
		r.rank[n] = rank
	}
}

func (r *refiner[N, E]) follows(e E) bool {
	return (r.dropped == nil || !r.dropped[e]) && (r.Keeps == nil || r.Keeps(e))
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
			if to := r.Targets[top.next]; r.follows(top.next) && r.rank[to] < r.rank[n] {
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
			r.setRank(component, settled)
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
	if !r.hasCycle(component) {
		return
	}
	just, unanswered := r.examine(component)
	switch {
	case !just:
	case unanswered == nil:
		found(component)
	default:
		r.split(r.without(component, unanswered), func(part []N) { r.refine(part, found) })
	}
}

// hasCycle reports whether a strongly connected component has an edge.
func (r *refiner[N, E]) hasCycle(component []N) bool {
	if len(component) > 1 {
		return true
	}
	n := component[0]
	for e := r.First[n]; e < r.First[n+1]; e++ {
		if r.Targets[e] == n && r.follows(e) {
			return true
		}
	}
	return false
}

// examine reports whether a component has every justice condition. If so, it lists the first condition of each pair
// that it has without the second.
func (r *refiner[N, E]) examine(component []N) (just bool, unanswered []int) {
	r.setRank(component, examined)
	defer r.setRank(component, settled)
	missing := func(column int) bool {
		return !slices.ContainsFunc(component, func(n N) bool { return r.has(n, column) })
	}
	if slices.ContainsFunc(r.Justice, missing) {
		return false, nil
	}
	for _, pair := range r.Compassion {
		if missing(pair[1]) && !missing(pair[0]) {
			unanswered = append(unanswered, pair[0])
		}
	}
	return true, unanswered
}

// has reports whether a condition holds at a node, or on one of its edges into the component that is being examined.
func (r *refiner[N, E]) has(n N, column int) bool {
	r.tick()
	if r.HoldsOn == nil {
		return r.Holds(n, column)
	}
	for e := r.First[n]; e < r.First[n+1]; e++ {
		if r.follows(e) && r.rank[r.Targets[e]] == examined && r.HoldsOn(e, column) {
			return true
		}
	}
	return false
}

// without drops the nodes or edges of a component that have one of some conditions, and returns the nodes that are left.
func (r *refiner[N, E]) without(component []N, columns []int) []N {
	if r.HoldsOn == nil {
		return slices.DeleteFunc(slices.Clone(component), func(n N) bool {
			return slices.ContainsFunc(columns, func(column int) bool { return r.Holds(n, column) })
		})
	}
	if r.dropped == nil {
		r.dropped = make([]bool, len(r.Targets))
	}
	for _, n := range component {
		for e := r.First[n]; e < r.First[n+1]; e++ {
			if r.follows(e) && slices.ContainsFunc(columns, func(column int) bool { return r.HoldsOn(e, column) }) {
				r.dropped[e] = true
			}
		}
	}
	return component
}
