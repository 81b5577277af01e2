package repair

import "darn/internal/solver/sat"

// A link is one way to satisfy a node of a system of equations: a condition, and another node.
type link struct {
	guard sat.Lit
	node  int32
}

// equations gives each node the condition "one of its links has its guard true and its node's condition
// too". Around a cycle that has two solutions. Emitting the negation allows only those at least as true
// as the least, which suits reachability; emitting the condition allows only those up to the greatest.
type equations struct {
	*gates
	links  func(node int32) []link
	solved map[int32]sat.Lit // 0 while a node is being worked on and no cycle has come back to it
}

// of returns the condition of a node. A cycle that comes back to it gets a variable as a stand-in, which
// is defined once the condition is known.
func (e *equations) of(node int32) sat.Lit {
	if l, started := e.solved[node]; started {
		if l == 0 {
			e.solved[node] = e.variable()
		}
		return e.solved[node]
	}
	e.solved[node] = 0
	var ways []sat.Lit
	for _, link := range e.links(node) {
		ways = append(ways, e.and(link.guard, e.of(link.node)))
	}
	l := e.or(ways...)
	if standIn := e.solved[node]; standIn != 0 {
		e.inputs[standIn] = []sat.Lit{l}
	}
	e.solved[node] = l
	return l
}
