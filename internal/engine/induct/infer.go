package induct

import (
	"slices"

	"darn/lower"
)

// The facts start as the strongest that sample runs allow. Wherever a move leads from a state that they admit to one that
// they do not, they absorb that one. They only get weaker, so this ends, with the strongest that are inductive together.

// settle makes the facts inductive, and reports whether they rule out all dangers. If hasty is set, it gives up as soon as
// they cannot.
func (pr *product) settle(hasty bool) (safe bool) {
	for stable := false; !stable; {
		stable, safe = true, true
		for i := 0; i < len(pr.nodes); i++ {
			n := pr.nodes[i]
			for pr.weakenAfter(n) {
				stable = false
				if hasty && pr.threat(n) != nil {
					return false
				}
			}
			safe = safe && pr.threat(n) == nil
			if hasty && !safe {
				return false
			}
		}
	}
	return safe
}

// threats lists what must not happen at a node.
func (n *node) threats() []danger {
	list := slices.Clone(n.dangers)
	for _, via := range n.passages {
		if via.barred {
			list = append(list, danger{when: via.when})
		}
	}
	return list
}

// threat returns an answer that shows a danger at a node or leaves one open, or nil.
func (pr *product) threat(n *node) *answer {
	c := pr.context(n)
	for _, d := range n.threats() {
		if a := pr.satisfy(pr.under(c, c.word(d.when)), d.forAll...); !a.impossible() {
			return &a
		}
	}
	return nil
}

// under returns a goal, which is in the words of a context, together with its facts.
func (p *Prover) under(c *context, goal lower.Word) lower.Word {
	if slices.ContainsFunc(p.Conjuncts(goal), func(w lower.Word) bool { return c.members[p.Not(w)] }) {
		return lower.False
	}
	return p.And(c.all, goal)
}

// weakenAfter looks for a move from a node that no edge has or that breaks a fact, and reports whether it found one.
func (pr *product) weakenAfter(n *node) bool {
	for _, e := range n.edges {
		versions := [2]int{n.version, e.to.version}
		if e.checked == versions {
			continue
		}
		if pr.weakenBy(e) {
			return true
		}
		e.checked = versions
	}
	c := pr.context(n)
	for _, via := range n.passages {
		if via.barred {
			continue
		}
		a := pr.satisfy(pr.under(c, c.word(pr.unexplored(n, via))))
		if a.open {
			pr.meter.Stop("")
		} else if a.solution != nil {
			pr.spread(n, via, a.solution)
			return true
		}
	}
	return false
}

// unexplored returns when a passage is taken other than by the node's edges.
func (pr *product) unexplored(n *node, via *passage) lower.Word {
	when, here := via.when, pr.assuming(via.when)
	for _, e := range n.edges {
		if e.passage == via {
			when = pr.And(when, pr.Not(here.word(pr.replacing(e.to.cells, via.next).word(pr.inMode(e.to)))))
		}
	}
	return when
}

// owedBy returns, for each of some facts of an edge's target, what must follow from a context when the edge is taken.
func (pr *product) owedBy(e *edge, c *context, facts []fact) []lower.Word {
	after := pr.replacing(e.to.cells, c.words(e.next))
	owed := make([]lower.Word, len(facts))
	for i, f := range facts {
		if owed[i] = after.word(f.holds); c.members[owed[i]] {
			owed[i] = lower.True
		}
	}
	pr.spend(workPerGateAsked / 4 * len(after.to))
	return owed
}

func (pr *product) weakenBy(e *edge) bool {
	c, facts := pr.context(e.from), pr.context(e.to).facts
	taken, owed := pr.under(c, c.word(e.when)), pr.owedBy(e, c, facts)
	a := pr.glance(pr.And(taken, pr.Not(pr.And(owed...))))
	// If that is too hard, the facts are taken one at a time, the less important first, and those that stay so are dropped.
	for i := len(facts) - 1; a.open && i >= 0; i-- {
		isMode, ask := facts[i].holds == pr.inMode(e.to), pr.glance
		if isMode || facts[i].cell != lower.False {
			ask = func(goal lower.Word) answer { return pr.satisfy(goal) }
		}
		switch one := ask(pr.And(taken, pr.Not(owed[i]))); {
		case one.solution != nil:
			a = one
		case one.open && isMode:
			pr.meter.Stop("")
		case one.open:
			e.to.dropped[facts[i].holds] = true
			e.to.changed()
			return true
		}
	}
	if a.solution != nil {
		pr.spread(e.from, e.passage, a.solution)
	}
	return a.solution != nil
}

// spread follows a passage from a solution, and from others that are near it, each of which may spare a question.
func (pr *product) spread(n *node, via *passage, solution lower.Assignment) {
	const tries = 48
	c := pr.context(n)
	taken, before, after := pr.And(c.all, c.word(via.when)), c.words(n.cells), c.words(via.next)
	roots := slices.Concat(before, after, []lower.Word{taken})
	inputs, compute := pr.support(roots...), pr.routine(roots...)
	pr.adopt(solution, inputs)
	kept := pr.get(inputs)
	for try := range tries {
		values := slices.Clone(kept)
		if try > 0 && len(inputs) > 0 {
			pr.vary(inputs, values)
		}
		pr.set(inputs, values)
		pr.run(compute)
		if pr.isTrue(taken) {
			kept = values
			pr.follow(n, via, pr.get(before), pr.get(after), implied)
		} else if try == 0 {
			panic("a solution does not take the passage that it was found for")
		}
		if pr.depth == nothing {
			return
		}
	}
}

// vary changes one of the values of some inputs.
func (p *Prover) vary(inputs []lower.Word, values []int64) {
	i := p.source.IntN(len(inputs))
	g := p.Gates[inputs[i]]
	if p.source.IntN(2) == 0 {
		values[i] = p.source.Edge(g.Lo, g.Hi, values)
	} else {
		values[i] = p.clamp(inputs[i], values[i]+p.source.Uniform(g.Lo, g.Hi)>>p.source.IntN(wordBits))
	}
}
