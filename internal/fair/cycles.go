package fair

import "slices"

// noComponent is the component of a node that lies on no fair cycle.
const noComponent = -1

// Components are the largest fair components of a graph. Every fair cycle lies within one of them.
type Components[N, E ~int32] struct {
	refiner *refiner[N, E]
	of      []int32 // by node
	firsts  []N

	visits []visit[N, E] // by node; nil until a path is asked for
	walks  int32
}

// A visit tells how a walk got to a node.
type visit[N, E ~int32] struct {
	walk int32
	from N
	by   E
}

// Components finds the fair components.
func (g Graph[N, E]) Components() *Components[N, E] {
	r := newRefiner(g)
	c := &Components[N, E]{refiner: r, of: slices.Repeat([]int32{noComponent}, g.nodes())}
	note := func(component []N) {
		for _, n := range component {
			c.of[n] = int32(len(c.firsts))
		}
		c.firsts = append(c.firsts, slices.Min(component))
	}
	r.splitAll(func(component []N) { r.refine(component, note) })
	slices.Sort(c.firsts)
	return c
}

// Firsts lists the lowest node of each component, in order.
func (c *Components[N, E]) Firsts() []N { return c.firsts }

// Of returns a number for the component of a node, or -1 if it is in none.
func (c *Components[N, E]) Of(n N) int32 { return c.of[n] }

// Lasso returns a fair path from a node that has one. The edges from loop on repeat.
func (g Graph[N, E]) Lasso(from N) (edges []E, loop int) {
	c := g.Components()
	if c.of[from] == noComponent {
		edges = c.walk(from, g.keeps, nil, func(_ N, e E) bool { return c.of[g.Targets[e]] != noComponent })
		from = g.Targets[edges[len(edges)-1]]
	}
	return append(edges, c.Cycle(from, nil)...), len(edges)
}

// Cycle returns the edges of a fair cycle from a node of a component. It goes each time to the nearest condition that
// it still lacks. If costly is not nil, nearest means by the fewest of those edges.
func (c *Components[N, E]) Cycle(start N, costly func(E) bool) []E {
	g := c.refiner
	inside := func(e E) bool { return g.follows(e) && c.of[g.Targets[e]] == c.of[start] }
	holds := func(n N, e E, column int) bool {
		if g.HoldsOn != nil {
			return g.HoldsOn(e, column)
		}
		return g.Holds(n, column)
	}
	var cycle []E
	met := map[int]bool{}
	columns := slices.Clone(g.Justice)
	for _, pair := range g.Compassion {
		columns = append(columns, pair[:]...)
	}
	for at := start; ; {
		wanted := g.lacking(met)
		if len(wanted) == 0 && at == start && cycle != nil {
			return cycle
		}
		leg := c.walk(at, inside, costly, func(n N, e E) bool {
			if len(wanted) == 0 {
				return g.Targets[e] == start
			}
			return slices.ContainsFunc(wanted, func(column int) bool { return holds(n, e, column) })
		})
		for _, e := range leg {
			for _, column := range columns {
				if holds(at, e, column) {
					met[column] = true
				}
			}
			at = g.Targets[e]
		}
		cycle = append(cycle, leg...)
	}
}

// lacking lists the conditions that a cycle needs to be fair, beside those that it has met.
func (g Graph[N, E]) lacking(met map[int]bool) []int {
	wanted := slices.Clone(g.Justice)
	for _, pair := range g.Compassion {
		if met[pair[0]] {
			wanted = append(wanted, pair[1])
		}
	}
	return slices.DeleteFunc(wanted, func(column int) bool { return met[column] })
}

// walk returns a path of allowed edges whose last is a goal, with the fewest costly edges. There must be one.
func (c *Components[N, E]) walk(start N, allowed, costly func(E) bool, goal func(from N, e E) bool) []E {
	g := c.refiner
	if c.visits == nil {
		c.visits = make([]visit[N, E], len(c.of))
	}
	c.walks++
	c.visits[start].walk = c.walks
	queue := []N{start}
	var last *visit[N, E]
	take := func(v visit[N, E]) {
		if to := g.Targets[v.by]; goal(v.from, v.by) {
			last = &visit[N, E]{from: v.from, by: v.by}
		} else if c.visits[to].walk != c.walks {
			c.visits[to] = v
			queue = append(queue, to)
		}
	}
	var deferred []visit[N, E] // the costly edges, which wait until nothing cheaper is left
	for last == nil {
		if len(queue) == 0 {
			take(deferred[0])
			deferred = deferred[1:]
			continue
		}
		g.tick()
		n := queue[0]
		queue = queue[1:]
		for e := g.First[n]; e < g.First[n+1] && last == nil; e++ {
			switch v := (visit[N, E]{walk: c.walks, from: n, by: e}); {
			case !allowed(e):
			case costly != nil && costly(e):
				deferred = append(deferred, v)
			default:
				take(v)
			}
		}
	}
	path := []E{last.by}
	for n := last.from; n != start; n = c.visits[n].from {
		path = append(path, c.visits[n].by)
	}
	slices.Reverse(path)
	return path
}
