package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/automata"
)

// An encoding expresses facts about all repairs of one structure as conditions on the selection.
type encoding struct {
	*structure
	*gates
	kept      []sat.Lit  // by place in a selection
	exclusive []bool     // by group: clauses forbid two branches at once
	reachable *equations // from the start; nil until needed
	full      *stepGraph // of all repairs; nil until needed
	systems   map[*automata.Alphabet]*guarded
}

// newEncoding makes a variable for each branch. With only universal quantifiers a second branch of a
// hole never helps, so unless prices could be dodged that way it is not ruled out.
func newEncoding(s *structure, universal bool) *encoding {
	e := &encoding{structure: s, gates: newGates(), systems: map[*automata.Alphabet]*guarded{}}
	situations := make([]int, len(s.Groups))
	for _, situation := range s.Situations {
		situations[situation.Group]++
	}
	for i, g := range s.Groups {
		s.meter.Tick()
		secondBranchHelps := !universal || situations[i] > 1
		exclusive := !g.Subset && (g.Branches <= 2 || secondBranchHelps)
		e.exclusive = append(e.exclusive, exclusive)
		switch {
		case g.Branches == 2 && !g.Subset:
			v := e.variable()
			e.kept = append(e.kept, -v, v)
		case s.rules != nil:
			e.encodeRule(s.rules[i])
		default:
			e.encodeGroup(i)
		}
	}
	return e
}

// encodeGroup makes the variables of the next group. It requires one branch to be kept, and if the group
// is exclusive, no more.
func (e *encoding) encodeGroup(group int) {
	earlier := no
	for branch := range e.Groups[group].Branches {
		v := e.variable()
		e.kept = append(e.kept, v)
		if !e.exclusive[group] {
			continue
		}
		if branch > 0 {
			e.require(-e.and(earlier, v))
		}
		earlier = e.or(earlier, v)
	}
	e.problem.Add(e.kept[e.offset[group]:]...)
}

// guard returns the condition that an edge of n is kept.
func (e *encoding) guard(n lower.Node, edge lower.Edge) sat.Lit {
	if b := e.branch(n, edge); b >= 0 {
		return e.kept[b]
	}
	return yes
}

// reachability returns the equations for "a run gets from one node to this one", where it may pass
// only through the nodes of region.
func (e *encoding) reachability(from lower.Node, region []lower.Node, throughSteps bool) *equations {
	sure := e.surelyReached(from, throughSteps)
	links := map[int32][]link{}
	for _, n := range region {
		e.meter.Tick()
		unaffected := e.unaffected(n)
		for edge := e.First[n]; edge < e.First[n+1]; edge++ {
			to := int32(e.Targets[edge])
			if sure[to] == yes {
				continue
			}
			guard := yes
			if !unaffected {
				guard = e.guard(n, edge)
			}
			links[to] = append(links[to], link{guard: guard, node: int32(n)})
		}
	}
	return &equations{gates: e.gates, links: func(n int32) []link { return links[n] }, solved: sure}
}

// unaffected reports whether n has the same successors in every repair.
func (s *structure) unaffected(n lower.Node) bool {
	targets := s.Successors(n)
	return s.Kinds[n] != lower.Branch || !slices.ContainsFunc(targets, func(to lower.Node) bool { return to != targets[0] })
}

// surelyReached maps to yes the nodes that unaffected ones lead to from a node.
func (e *encoding) surelyReached(from lower.Node, throughSteps bool) map[int32]sat.Lit {
	sure := map[int32]sat.Lit{int32(from): yes}
	for stack := []lower.Node{from}; len(stack) > 0; {
		n := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		stops := e.Kinds[n] == lower.Step && !throughSteps
		if stops || !e.unaffected(n) {
			continue
		}
		for _, to := range e.Successors(n) {
			if sure[int32(to)] != yes {
				sure[int32(to)] = yes
				stack = append(stack, to)
			}
		}
	}
	return sure
}

// reaches returns a condition that is true whenever a run gets to n. Only its negation may be emitted.
func (e *encoding) reaches(n lower.Node) sat.Lit {
	if e.reachable == nil {
		// Only the nodes that lead to a branch or a fault are ever asked about.
		region := slices.DeleteFunc(e.reach(nil).nodes, e.Final)
		e.reachable = e.reachability(0, region, true)
	}
	return e.reachable.of(int32(n))
}
