package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/automata"
)

// A guarded is a system of all repairs, with the tree of its words as far as that has been needed.
type guarded struct {
	*system
	root prefix
}

// A prefix is a word that some repair may show.
type prefix struct {
	ways   []link // each is a condition under which a run with this word is in a state
	longer map[automata.Letter]*prefix
	shown  sat.Lit
}

// guarded returns the system of all repairs in an alphabet.
func (e *encoding) guarded(a *automata.Alphabet) *guarded {
	if e.full == nil {
		e.full = e.stepGraph(nil, e.stepGuards)
	}
	if e.systems[a] == nil {
		var lits []sat.Lit
		either := func(guards []int32) int32 {
			lits = lits[:0]
			for _, guard := range guards {
				lits = append(lits, sat.Lit(guard))
			}
			return int32(e.or(lits...))
		}
		empty := prefix{ways: []link{{guard: yes, node: 0}}}
		e.systems[a] = &guarded{root: empty, system: e.full.system(e.full.labelled(a, false), either)}
	}
	return e.systems[a]
}

// stepGuards returns for each step the condition that the silent nodes lead to it from a node.
func (e *encoding) stepGuards(from lower.Node, silent, steps []lower.Node) []int32 {
	guards := slices.Repeat([]int32{int32(yes)}, len(steps))
	if slices.ContainsFunc(silent, func(n lower.Node) bool { return e.Kinds[n] == lower.Branch }) {
		reaches := e.reachability(from, silent, false)
		for i, step := range steps {
			guards[i] = int32(reaches.of(int32(step)))
		}
	}
	return guards
}

// extend returns the prefix that is one letter longer than p.
func (e *encoding) extend(g *guarded, p *prefix, letter automata.Letter) *prefix {
	if p.longer == nil {
		p.longer = map[automata.Letter]*prefix{}
		slices.SortFunc(p.ways, func(a, b link) int { return int(a.node - b.node) })
		for i := 0; i < len(p.ways); {
			state, guards := p.ways[i].node, []sat.Lit(nil)
			for ; i < len(p.ways) && p.ways[i].node == state; i++ {
				guards = append(guards, p.ways[i].guard)
			}
			there := e.or(guards...)
			for _, edge := range g.From(state) {
				e.meter.Tick()
				if p.longer[edge.Letter] == nil {
					p.longer[edge.Letter] = &prefix{}
				}
				next := p.longer[edge.Letter]
				next.ways = append(next.ways, link{guard: e.and(there, sat.Lit(edge.Guard)), node: edge.To})
			}
		}
	}
	return p.longer[letter]
}

// shows returns a condition under which a repair has a run with the letters of a word, which is one of
// the system s of a single selection. That selection meets the condition.
func (e *encoding) shows(s *system, w automata.Word) sat.Lit {
	g := e.guarded(s.Alphabet)
	if w.Loop >= 0 {
		return e.follows(g, s, w)
	}
	p := &g.root
	for _, edge := range w.Edges {
		p = e.extend(g, p, edge.Letter)
		if s.Alphabet.Ended(edge.Letter) {
			break
		}
	}
	if p.shown == 0 {
		var guards []sat.Lit
		for _, way := range p.ways {
			guards = append(guards, way.guard)
		}
		p.shown = e.or(guards...)
	}
	return p.shown
}

// follows is shows for a lasso: the repair keeps each move of one run.
func (e *encoding) follows(g *guarded, s *system, w automata.Word) sat.Lit {
	edges, loop := s.lasso(w)
	var guards []sat.Lit
	fan := int32(0)
	for _, edge := range append(edges, edges[loop]) {
		step := s.graph.steps[edge]
		first := e.full.first[fan]
		to := e.full.to[first+int32(slices.Index(e.full.steps[first:], step))]
		from := g.From(g.class[fan])
		i := slices.IndexFunc(from, func(x automata.Edge) bool { return x.Letter == s.Alphabet.Of(step) && x.To == g.class[to] })
		guards = append(guards, sat.Lit(from[i].Guard))
		fan = to
	}
	return e.and(guards...)
}
