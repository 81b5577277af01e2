package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// In a repair, each step that a run gets to lies on a fair run, and that run meets whatever is asked of all. So a step
// that lies on no such run is banned, as is a node from which the environment can force a way to a banned one. Cutting
// the moves into those may ban more. This takes no solver, and what is left is the largest repair for an invariant.

// demandsOnOneTrace lists the universal leaves with one trace that must hold if q does.
func (q *query) demandsOnOneTrace() (leaves []*query) {
	if len(q.Blocks) == 1 && len(q.Blocks[0]) == 1 && !q.Exists {
		return []*query{q}
	}
	if q.Kind == ltl.And {
		for _, part := range q.parts {
			leaves = append(leaves, part.demandsOnOneTrace()...)
		}
	}
	return leaves
}

// demandsOnRuns returns leaves with one existential trace, each of whose bodies every run meets if q holds.
func (q *query) demandsOnRuns() (demands []*query) {
	add := func(leaf *ltl.Query) {
		one := &ltl.Query{Body: leaf.Body, Blocks: leaf.Blocks, Exists: true}
		demands = append(demands, &query{Query: one, formula: q.formula, structures: q.structures})
	}
	for _, leaf := range q.demandsOnOneTrace() {
		add(leaf.Query)
	}
	if len(q.formula.Prefix) > 0 && q.formula.Universal() && (q.Kind != ltl.Atom || demands == nil) {
		add(ltl.Whole(instantiate(q.formula, 1))) // the conjuncts may contradict each other
	}
	return demands
}

// banNodes requires that no run gets to a banned node. It returns the selection that cuts just the moves into them, or
// nil if the start is banned.
func (s *Search) banNodes() selection {
	banned := make([]bool, len(s.Kinds))
	kept := s.avoiding(banned)
	demands := s.queries[0].demandsOnRuns()
	for deadline, more := s.work+banPatience, true; more && s.work < deadline; {
		more = false
		g := s.stepGraph(kept, nil)
		demands = slices.DeleteFunc(demands, func(q *query) bool {
			usable := s.usableSteps(g, q)
			for _, step := range g.steps {
				if usable != nil && !usable[step] {
					banned[step], more = true, true
				}
			}
			return usable == nil
		})
		kept = s.avoiding(banned)
		if banned[0] {
			return nil
		}
	}
	for n, kind := range s.Kinds {
		if banned[n] && kind == lower.Step {
			s.require(-s.reaches(lower.Node(n)))
		}
	}
	return kept
}

// usableSteps reports by node which steps of a graph lie on a fair run that meets the body of a leaf with one trace. It
// returns nil if that is too much work to tell.
func (s *Search) usableSteps(g *stepGraph, q *query) []bool {
	q.prepare()
	trace := q.Blocks[0][0]
	// The product with the tableau, in which Sink is a state like any other.
	product := automata.Graph{First: []int32{0}}
	var steps []lower.Node // by edge of the product
	var nodes lower.Tuples // a fan and a state
	nodes.Add([]int64{0, 0})
	var from []int64
	var moves []automata.Move
	defer func() { s.work += workPerTiedMove * len(steps) }()
	for node := int32(0); int(node) < nodes.Len(); node++ {
		from = nodes.Get(node, from)
		for e := g.first[from[0]]; e < g.first[from[0]+1]; e++ {
			s.meter.Tick()
			moves = append(moves[:0], automata.Move{To: automata.Sink, Accepting: true})
			if state := automata.State(from[1]); state != automata.Sink {
				q.tape.Put(trace, q.alphabets[trace], q.alphabets[trace].Of(g.steps[e]))
				moves = q.tableau.Next(state, moves[:0])
			}
			for _, m := range moves {
				to, _ := nodes.Add([]int64{int64(g.to[e]), int64(m.To)})
				product.To, product.Marks, steps = append(product.To, to), append(product.Marks, m.Accepting), append(steps, g.steps[e])
			}
		}
		product.First = append(product.First, int32(len(steps)))
		if len(steps) > s.productLimit() {
			return nil
		}
	}
	runs := g.fairGraph()
	runs.First, runs.Targets, runs.Justice = product.First, product.To, append([]int{acceptance}, runs.Justice...)
	runs.HoldsOn = func(e int32, condition int) bool {
		if condition == acceptance {
			return product.Marks[e]
		}
		return s.fairness.Meets(steps[e], condition)
	}
	live, usable := runs.Live(), make([]bool, len(s.Kinds))
	for e, step := range steps {
		usable[step] = usable[step] || live[product.To[e]]
	}
	return usable
}

// avoiding bans the nodes from which the environment can force a way to a banned one, and returns the selection that
// cuts the moves from the others into them.
func (s *structure) avoiding(banned []bool) selection {
	kept := slices.Repeat(selection{true}, int(s.offset[len(s.Groups)]))
	sources := make([][]lower.Node, len(s.Kinds))
	var queue []lower.Node
	for n := range lower.Node(len(s.Kinds)) {
		for _, to := range s.Successors(n) {
			sources[to] = append(sources[to], n)
		}
		if banned[n] {
			queue = append(queue, n)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, n := range sources[queue[0]] {
			s.meter.Tick()
			if !banned[n] && (s.Kinds[n] != lower.Branch || !s.dodge(kept, n, banned)) {
				banned[n] = true
				queue = append(queue, n)
			}
		}
	}
	return kept
}

// dodge cuts the moves of a branch node that lead to a banned node, and reports whether it may. If not, it keeps all.
func (s *structure) dodge(kept selection, n lower.Node, banned []bool) bool {
	branches := kept[s.offset[s.group(n)]:s.offset[s.group(n)+1]]
	if s.cutMoves(n, branches, func(branch int) bool { return banned[s.Successors(n)[branch]] }) {
		return true
	}
	for branch := range branches {
		branches[branch] = true
	}
	return false
}
