package repair

import (
	"slices"

	"darn/internal/fair"
	"darn/internal/solver/sat"
	"darn/lower"
)

// A node is stranded if a run gets to it and no fair run goes on from it. A repair must strand nothing, or it could
// meet a formula by leaving no fair run where the formula fails.

// fairNodes returns the structure with its fairness, which must not be nil, and with the edges of a selection.
func (s *structure) fairNodes(kept selection) fair.Graph[lower.Node, lower.Edge] {
	open := make([]bool, len(s.Targets))
	for n := range lower.Node(len(s.Kinds)) {
		for e := s.First[n]; e < s.First[n+1]; e++ {
			open[e] = s.keeps(kept, n, e)
		}
	}
	return fair.Graph[lower.Node, lower.Edge]{
		First:   s.First,
		Targets: s.Targets,
		Keeps:   func(e lower.Edge) bool { return open[e] },
		Holds: func(n lower.Node, condition int) bool {
			return s.Kinds[n] == lower.Step && s.fairness.Meets(n, condition)
		},
		Justice:    s.fairness.Justice,
		Compassion: s.fairness.Compassion,
		Tick:       s.meter.Tick,
	}
}

func (s *structure) strands(kept selection) bool {
	return s.fairness != nil && s.reach(kept).stranded(kept) != nil
}

// stranded lists the nodes that a selection strands.
func (r *reached) stranded(kept selection) (nodes []lower.Node) {
	if r.fairness == nil {
		return nil
	}
	live := r.fairNodes(kept).Live()
	for _, n := range r.nodes {
		if !live[n] {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// traps lists the strongly connected sets of stranded nodes that no kept edge leaves. There is at least one.
func (s *structure) traps(kept selection, stranded []lower.Node) (traps [][]lower.Node) {
	g := s.fairNodes(kept)
	g.Justice, g.Compassion = nil, nil
	components := g.Components()
	members := make([][]lower.Node, len(components.Firsts()))
	leaky := make([]bool, len(members))
	for _, n := range stranded {
		c := components.Of(n)
		if c < 0 {
			continue
		}
		members[c] = append(members[c], n)
		for e := s.First[n]; e < s.First[n+1]; e++ {
			leaky[c] = leaky[c] || g.Keeps(e) && components.Of(s.Targets[e]) != c
		}
	}
	for c, nodes := range members {
		if nodes != nil && !leaky[c] {
			traps = append(traps, nodes)
		}
	}
	return traps
}

// trapLemma says "no run gets into this trap, or one of its cut edges is back". If the trap lacks a justice condition,
// that edge must lead out of it.
func (s *Search) trapLemma(kept selection, trap []lower.Node) sat.Lit {
	unjust := slices.ContainsFunc(s.fairness.Justice, func(condition int) bool {
		return !slices.ContainsFunc(trap, func(n lower.Node) bool { return s.Kinds[n] == lower.Step && s.fairness.Meets(n, condition) })
	})
	inside := map[lower.Node]bool{}
	var entered, restored []sat.Lit
	for _, n := range trap {
		inside[n] = true
		entered = append(entered, s.reaches(n))
	}
	for _, n := range trap {
		for e := s.First[n]; e < s.First[n+1]; e++ {
			if useless := unjust && inside[s.Targets[e]]; !useless && !s.keeps(kept, n, e) {
				restored = append(restored, s.guard(n, e))
			}
		}
	}
	return s.or(-s.or(entered...), s.or(restored...))
}
