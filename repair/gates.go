package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/maxsat"
	"darn/repair/internal/sat"
)

const (
	yes sat.Lit = 1
	no  sat.Lit = -1
)

// gates builds conditions on a selection, and gives the solver only the clauses that their use needs:
// a literal that has been emitted implies its meaning.
type gates struct {
	problem maxsat.Problem
	inputs  [][]sat.Lit // by variable: what it is the conjunction of
	emitted []bool      // by Lit.Index
	keys    lower.Tuples
	byKey   []sat.Lit
	key     []int64
}

func newGates() *gates {
	g := &gates{inputs: [][]sat.Lit{nil}, emitted: make([]bool, 2)}
	g.problem.Add(g.variable())
	return g
}

func (g *gates) variable() sat.Lit {
	v := sat.Lit(len(g.inputs))
	g.inputs, g.emitted = append(g.inputs, nil), append(g.emitted, false, false)
	g.problem.Grow(v)
	return v
}

func (g *gates) and(lits ...sat.Lit) sat.Lit {
	lits = slices.DeleteFunc(slices.Clone(lits), func(l sat.Lit) bool { return l == yes })
	slices.SortFunc(lits, func(a, b sat.Lit) int { return a.Index() - b.Index() })
	lits, g.key = slices.Compact(lits), g.key[:0]
	for i, l := range lits {
		if g.key = append(g.key, int64(l)); l == no || i > 0 && lits[i-1] == -l {
			return no
		}
	}
	if len(lits) < 2 {
		return append(lits, yes)[0]
	}
	id, fresh := g.keys.Add(g.key)
	if fresh {
		v := g.variable()
		g.inputs[v], g.byKey = lits, append(g.byKey, v)
	}
	return g.byKey[id]
}

func (g *gates) or(lits ...sat.Lit) sat.Lit { return -g.and(negate(lits)...) }

func negate(lits []sat.Lit) []sat.Lit {
	negated := make([]sat.Lit, len(lits))
	for i, l := range lits {
		negated[i] = -l
	}
	return negated
}

func (g *gates) emit(l sat.Lit) sat.Lit {
	inputs := g.inputs[l.Var()]
	if inputs == nil || g.emitted[l.Index()] {
		return l
	}
	if g.emitted[l.Index()] = true; l < 0 {
		g.clause(-l, inputs)
		return l
	}
	for _, input := range inputs {
		g.problem.Add(-l, g.emit(input))
	}
	return l
}

// clause adds "first, or one of inputs is false".
func (g *gates) clause(first sat.Lit, inputs []sat.Lit) {
	clause := negate(inputs)
	for _, l := range clause {
		g.emit(l)
	}
	g.problem.Add(append(clause, first)...)
}

func (g *gates) require(l sat.Lit) {
	if inputs := g.inputs[l.Var()]; l < 0 && inputs != nil {
		g.clause(no, inputs)
	} else {
		g.problem.Add(g.emit(l))
	}
}

// evaluator returns a function that evaluates conditions without cycles, given their variables.
func (g *gates) evaluator(variable func(sat.Lit) bool) func(sat.Lit) bool {
	memo := map[sat.Lit]bool{yes: true}
	var value func(l sat.Lit) bool
	value = func(l sat.Lit) bool {
		v := l.Var()
		holds, known := memo[v]
		if inputs := g.inputs[v]; !known && inputs == nil {
			holds = variable(v)
		} else if !known {
			holds = !slices.ContainsFunc(inputs, func(input sat.Lit) bool { return !value(input) })
			memo[v] = holds
		}
		return holds == (l > 0)
	}
	return value
}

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
