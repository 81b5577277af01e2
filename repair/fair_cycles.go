package repair

import (
	"slices"

	"darn/internal/fair"
	"darn/internal/solver/sat"
	"darn/repair/internal/automata"
)

// A lemma about one fair lasso is weak. It can be dodged by another stem, and by cutting any edge of a loop that has to
// visit every condition. So for a universal leaf the loops are looked for again in the product with all repairs, where
// they can be picked to have few edges that may be cut, and where "some stem leads here" is one condition.

// cycles is that product.
type cycles struct {
	*tied
	graph   fair.Graph[int32, int32]
	reached *equations // that runs get to a node; only the negation may be emitted

	world *world // the last one that was asked about, and its lemma
	lemma sat.Lit
}

// avoidsCycles says that runs do not get to, and go round, some cycles that violate a universal leaf in a world. It is
// true if that is too much work to tell.
func (s *Search) avoidsCycles(w *world, q *query) sat.Lit {
	c, known := s.cycles[q]
	if !known {
		c = s.newCycles(q)
		s.cycles[q] = c
	}
	if c == nil {
		return yes
	}
	if c.world != w {
		c.world, c.lemma = w, c.avoids(w.universal)
	}
	return c.lemma
}

func (s *Search) newCycles(q *query) *cycles {
	t := s.tie(q, nil, false, doomLimit)
	if t == nil {
		return nil
	}
	systems := q.open[0].Systems
	into := make([][]link, t.Expanded())
	for node := range t.Expanded() {
		for e := t.First[node]; e < t.First[node+1]; e++ {
			if to := t.To[e]; to != sink {
				into[to] = append(into[to], link{guard: t.guards[e], node: node})
			}
		}
	}
	return &cycles{
		tied:    t,
		graph:   t.Fair(s.meter, systems, func(e int32, i int) automata.Letter { return t.letters[int(e)*len(systems)+i] }),
		reached: &equations{gates: s.gates, links: func(node int32) []link { return into[node] }, solved: map[int32]sat.Lit{0: yes}},
	}
}

// avoids returns the lemma for a selection. It takes a cycle from each fair component, closes that cycle's edges, and
// looks again.
func (c *cycles) avoids(kept selection) sat.Lit {
	open, costly := c.edges(kept)
	g := c.graph
	g.Keeps = func(e int32) bool { return open[e] && !costly[e] }
	var lemmas []sat.Lit
	for pass := range maxCyclePasses {
		components := g.Components()
		c.work += workPerCycleEdge * len(c.To)
		if pass > 0 && len(components.Firsts()) == 0 {
			break
		}
		closed := map[sat.Lit]bool{}
		for _, start := range components.Firsts() {
			cycle := components.Cycle(start, func(e int32) bool { return costly[e] })
			var entered, guards []sat.Lit
			for _, e := range cycle {
				entered, guards = append(entered, c.reached.of(c.To[e])), append(guards, c.guards[e])
				if costly[e] {
					closed[c.guards[e]] = true
				}
			}
			lemmas = append(lemmas, -c.and(c.or(entered...), c.and(guards...)))
		}
		for node := range c.Expanded() {
			for e := c.First[node]; e < c.First[node+1]; e++ {
				open[e] = open[e] && !closed[c.guards[e]] && (pass > 0 || components.Of(node) < 0)
			}
		}
		g.Keeps = func(e int32) bool { return open[e] }
	}
	return c.and(lemmas...)
}

// edges tells which edges runs take under a selection, short of the sink, and which of them a repair may yet cut.
func (c *cycles) edges(kept selection) (open, costly []bool) {
	holds, sure := c.under(kept), c.evaluator(c.problem.True)
	open, costly = make([]bool, len(c.To)), make([]bool, len(c.To))
	seen := slices.Repeat([]bool{false}, int(c.Expanded()))
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		for e := c.First[queue[0]]; e < c.First[queue[0]+1]; e++ {
			to := c.To[e]
			if to == sink || !holds(c.guards[e]) {
				continue
			}
			open[e], costly[e] = true, !sure(c.guards[e])
			if !seen[to] {
				seen[to] = true
				queue = append(queue, to)
			}
		}
	}
	return open, costly
}
