package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/maxsat"
)

// The constants. Variable 1 is made first, and a clause makes it true.
const (
	yes sat.Lit = 1
	no  sat.Lit = -1
)

// gates builds conditions on a selection, and gives the solver only the clauses that their use needs:
// a literal that has been emitted implies its meaning.
type gates struct {
	problem maxsat.Problem
	inputs  [][]sat.Lit  // by variable: what it is the conjunction of
	emitted []bool       // by Lit.Index
	keys    lower.Tuples // the inputs of each gate, so that equal gates are one
	byKey   []sat.Lit
	key     []int64 // a buffer
}

func newGates() *gates {
	g := &gates{inputs: [][]sat.Lit{nil}, emitted: make([]bool, 2)}
	g.problem.Add(g.variable())
	return g
}

func (g *gates) variable() sat.Lit {
	v := sat.Lit(len(g.inputs))
	g.inputs = append(g.inputs, nil)
	g.emitted = append(g.emitted, false, false)
	g.problem.Grow(v)
	return v
}

func (g *gates) and(lits ...sat.Lit) sat.Lit {
	lits = slices.DeleteFunc(slices.Clone(lits), func(l sat.Lit) bool { return l == yes })
	slices.SortFunc(lits, func(a, b sat.Lit) int { return a.Index() - b.Index() })
	lits = slices.Compact(lits)
	g.key = g.key[:0]
	for i, l := range lits {
		opposed := i > 0 && lits[i-1] == -l // sorting puts a literal next to its negation
		if l == no || opposed {
			return no
		}
		g.key = append(g.key, int64(l))
	}
	switch len(lits) {
	case 0:
		return yes
	case 1:
		return lits[0]
	}
	id, fresh := g.keys.Add(g.key)
	if fresh {
		v := g.variable()
		g.inputs[v] = lits
		g.byKey = append(g.byKey, v)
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

// emit adds the clauses by which l implies its meaning (Plaisted and Greenbaum), and returns l.
func (g *gates) emit(l sat.Lit) sat.Lit {
	inputs := g.inputs[l.Var()]
	if inputs == nil || g.emitted[l.Index()] {
		return l
	}
	g.emitted[l.Index()] = true
	if l < 0 {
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

// require makes l true in every model.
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
