package induct

import "slices"

// components returns the strongly connected components of a graph, each after all that it leads to (Tarjan).
func components[N comparable](nodes []N, successors func(N) []N) (parts [][]N) {
	var stack []N
	place, done := map[N]int{}, map[N]bool{}
	var visit func(n N) int
	visit = func(n N) int {
		if known, seen := place[n]; seen {
			return known
		}
		own := len(stack)
		place[n], stack = own, append(stack, n)
		lowest := own
		for _, to := range successors(n) {
			if !done[to] {
				lowest = min(lowest, visit(to))
			}
		}
		if lowest == own {
			parts = append(parts, slices.Clone(stack[own:]))
			for _, member := range stack[own:] {
				done[member] = true
			}
			stack = stack[:own]
		}
		return lowest
	}
	for _, n := range nodes {
		visit(n)
	}
	return parts
}
