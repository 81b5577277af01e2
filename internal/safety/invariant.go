package safety

import "darn/internal/solver/aig"

// An invariant builds the condition that a state is among some, given what each bit of a latch is in that state.
type invariant func(g *aig.Graph, at func(aig.Bit) aig.Bit) aig.Bit

// requireInvariant asks new solvers whether some states hold the first ones, are good, and are never left.
func (s *system) requireInvariant(w *worker, states invariant) {
	g, latchAt := aig.New(w.meter), s.latchAt()
	c := newCopier(s.Graph, g)
	isFirst := c.copy(s.starts)
	for _, l := range s.latches {
		isFirst = g.And(isFirst, g.Xor(c.copy(l.now), c.copy(l.first)).Not())
	}
	counts, inside := g.And(c.copy(s.known), c.copy(s.given)), states(g, c.copy)
	staysInside := states(g, func(b aig.Bit) aig.Bit { return c.copy(latchAt[b.Node()].next ^ b.Sign()) })
	if w.possible(g, counts, isFirst, inside.Not()) ||
		w.possible(g, counts, inside, c.copy(s.bad)) ||
		w.possible(g, counts, inside, c.copy(s.goesOn), staysInside.Not()) {
		w.defect("an invariant did not stand a second check")
	}
}

// outsideAll returns the states that are in none of some cubes.
func outsideAll(cubes []cube) invariant {
	return func(g *aig.Graph, at func(aig.Bit) aig.Bit) aig.Bit {
		none := aig.One
		for _, c := range cubes {
			all := aig.One
			for _, b := range c {
				all = g.And(all, at(b))
			}
			none = g.And(none, all.Not())
		}
		return none
	}
}
