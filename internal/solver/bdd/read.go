package bdd

import (
	"slices"

	"darn/internal/solver/aig"
)

// walk visits the nodes of a diagram, each after those below it.
func (s *Store) walk(x Diagram, visit func(plain Diagram, n decision)) {
	seen := map[Diagram]bool{False: true}
	var from func(x Diagram)
	from = func(x Diagram) {
		if x &^= 1; !seen[x] {
			seen[x] = true
			n := s.nodes[x>>1]
			from(n.low)
			from(n.high)
			visit(x, n)
		}
	}
	from(x)
}

// Size returns the number of nodes of x.
func (s *Store) Size(x Diagram) (size int) {
	s.walk(x, func(Diagram, decision) { size++ })
	return size
}

// Support returns the levels on which x depends, in order.
func (s *Store) Support(x Diagram) (levels []int) {
	s.walk(x, func(_ Diagram, n decision) { levels = append(levels, int(n.level)) })
	slices.Sort(levels)
	return slices.Compact(levels)
}

// LeastSolution returns the levels that are set on the lowest path of x to True. x is not False.
func (s *Store) LeastSolution(x Diagram) (set []int) {
	for x != True {
		level := s.level(x)
		low, high := s.branches(x, level)
		if x = low; low == False {
			x, set = high, append(set, int(level))
		}
	}
	return set
}

// Gates builds a diagram in a graph, from the bit of each level.
func (s *Store) Gates(x Diagram, g *aig.Graph, variable func(level int) aig.Bit) aig.Bit {
	built := map[Diagram]aig.Bit{False: aig.Zero}
	bit := func(x Diagram) aig.Bit { return built[x&^1] ^ aig.Bit(x.sign()) }
	s.walk(x, func(plain Diagram, n decision) { built[plain] = g.Mux(variable(int(n.level)), bit(n.high), bit(n.low)) })
	return bit(x)
}
