package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/sat"
)

// An encoding expresses facts about all repairs of one structure as conditions on the selection.
type encoding struct {
	*structure
	*gates
	kept      []sat.Lit // by place in a selection
	exclusive []bool    // by group: clauses forbid two branches at once
	reachable *equations
	full      *frame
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
		e.exclusive = append(e.exclusive, !g.Subset && (g.Branches <= 2 || !universal || situations[i] > 1))
		if g.Branches == 2 && !g.Subset {
			v := e.variable()
			e.kept = append(e.kept, -v, v)
			continue
		}
		if s.rules != nil {
			e.encodeRule(s.rules[i])
			continue
		}
		earlier := no
		for branch := range g.Branches {
			v := e.variable()
			if e.kept = append(e.kept, v); e.exclusive[i] && branch > 0 {
				e.require(-e.and(earlier, v))
			}
			if e.exclusive[i] {
				earlier = e.or(earlier, v)
			}
		}
		e.problem.Add(e.kept[s.offset[i]:]...)
	}
	return e
}

func (e *encoding) guard(n lower.Node, edge lower.Edge) sat.Lit {
	if b := e.branch(n, edge); b >= 0 {
		return e.kept[b]
	}
	return yes
}

// reachability returns the equations for "a run gets from one node to this one", where it may pass
// only through the nodes of region.
func (e *encoding) reachability(from lower.Node, region []lower.Node, throughSteps bool) *equations {
	links, sure := map[int32][]link{}, map[int32]sat.Lit{int32(from): yes}
	certain := func(n lower.Node) bool {
		targets := e.Successors(n)
		return e.Kinds[n] != lower.Branch || !slices.ContainsFunc(targets, func(to lower.Node) bool { return to != targets[0] })
	}
	for stack := []lower.Node{from}; len(stack) > 0; {
		n := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !certain(n) || e.Kinds[n] == lower.Step && !throughSteps {
			continue
		}
		for _, to := range e.Successors(n) {
			if sure[int32(to)] == 0 {
				sure[int32(to)], stack = yes, append(stack, to)
			}
		}
	}
	for _, n := range region {
		e.meter.Tick()
		always := certain(n)
		for edge := e.First[n]; edge < e.First[n+1]; edge++ {
			if to := int32(e.Targets[edge]); sure[to] == 0 && always {
				links[to] = append(links[to], link{yes, int32(n)})
			} else if sure[to] == 0 {
				links[to] = append(links[to], link{e.guard(n, edge), int32(n)})
			}
		}
	}
	return &equations{e.gates, func(n int32) []link { return links[n] }, sure}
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

func (e *encoding) guarded(a *automata.Alphabet) *guarded {
	if e.full == nil {
		e.full = e.frame(nil, func(from lower.Node, silent, steps []lower.Node) []int32 {
			guards := slices.Repeat([]int32{int32(yes)}, len(steps))
			if slices.ContainsFunc(silent, func(n lower.Node) bool { return e.Kinds[n] == lower.Branch }) {
				reaches := e.reachability(from, silent, false)
				for i, step := range steps {
					guards[i] = int32(reaches.of(int32(step)))
				}
			}
			return guards
		})
	}
	if e.systems[a] == nil {
		var lits []sat.Lit
		e.systems[a] = &guarded{root: prefix{ways: []link{{yes, 0}}}, system: e.full.system(a, func(guards []int32) int32 {
			lits = lits[:0]
			for _, guard := range guards {
				lits = append(lits, sat.Lit(guard))
			}
			return int32(e.or(lits...))
		})}
	}
	return e.systems[a]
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
				next.ways = append(next.ways, link{e.and(there, sat.Lit(edge.Guard)), edge.To})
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
		if p = e.extend(g, p, edge.Letter); s.Alphabet.Ended(edge.Letter) {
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
		step := s.frame.steps[edge]
		first := e.full.first[fan]
		to := e.full.to[first+int32(slices.Index(e.full.steps[first:], step))]
		from := g.From(g.class[fan])
		i := slices.IndexFunc(from, func(x automata.Edge) bool { return x.Letter == s.Alphabet.Of(step) && x.To == g.class[to] })
		guards, fan = append(guards, sat.Lit(from[i].Guard)), to
	}
	return e.and(guards...)
}
