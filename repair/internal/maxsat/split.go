package maxsat

import (
	"slices"

	"darn/repair/internal/sat"
)

// A component is a set of free variables that the open clauses connect.
type component struct {
	vars    []sat.Lit
	clauses []int32
	busiest sat.Lit
}

type splitter struct {
	*sat.Propagator
	varSeen, clauseSeen []int32
	round               int32
	work                int
}

func newSplitter(p *sat.Propagator) *splitter {
	return &splitter{Propagator: p, varSeen: make([]int32, p.Vars()+1), clauseSeen: make([]int32, len(p.Clauses))}
}

// split returns the components of those variables that are free.
func (s *splitter) split(vars []sat.Lit) []component {
	s.round++
	var components []component
	for _, first := range vars {
		if s.Free(first) && s.varSeen[first] != s.round {
			components = append(components, s.grow(first))
		}
	}
	return components
}

func (s *splitter) grow(first sat.Lit) component {
	c, most := component{vars: []sat.Lit{first}}, -1
	s.varSeen[first] = s.round
	for i := 0; i < len(c.vars); i++ {
		v, uses := c.vars[i], 0
		for _, list := range [2][]int32{s.Occurrences(v), s.Occurrences(-v)} {
			s.work += len(list)
			for _, clause := range list {
				if s.Satisfied(clause) {
					continue
				}
				if uses++; s.clauseSeen[clause] == s.round {
					continue
				}
				s.clauseSeen[clause], c.clauses = s.round, append(c.clauses, clause)
				for _, l := range s.Clauses[clause] {
					if s.Free(l) && s.varSeen[l.Var()] != s.round {
						s.varSeen[l.Var()], c.vars = s.round, append(c.vars, l.Var())
					}
				}
			}
		}
		if uses > most {
			c.busiest, most = v, uses
		}
	}
	return c
}

// A brancher searches for a cheaper model by splitting on variables, and solves separately whatever
// then falls apart.
type brancher struct {
	*splitter
	part   *part
	budget int
}

// branchAndBound improves the part's model, and reports whether it has proved it cheapest.
func (q *part) branchAndBound() bool {
	b := &brancher{newSplitter(&q.Propagator), q, min(200_000+200*q.size, 40_000_000)}
	vars := make([]sat.Lit, q.Vars())
	for i := range vars {
		vars[i] = sat.Lit(i + 1)
	}
	if _, lits, found := b.complete(vars, 0, q.cost); found {
		value := make([]bool, 2*q.Vars()+2)
		for _, l := range lits {
			value[l.Index()] = true
		}
		q.offer(func(l sat.Lit) bool { return value[l.Index()] })
	}
	q.work += b.work
	return b.work <= b.budget
}

// complete sets decision, unless it is 0, and looks for the cheapest values of vars that cost less
// than bound.
func (b *brancher) complete(vars []sat.Lit, decision sat.Lit, bound int64) (cost int64, lits []sat.Lit, found bool) {
	b.part.meter.Tick()
	mark, prices := len(b.Trail), b.part.prices
	defer b.Undo(mark)
	if b.work += 4 + len(vars); b.work > b.budget || decision != 0 && !b.Assume(decision) {
		return 0, nil, false
	}
	open := func(clause int32) bool { return !b.Satisfied(clause) }
	for range 2 {
		for _, v := range vars {
			for _, l := range [2]sat.Lit{-v, v} {
				if b.Free(l) && prices.Of(l) <= prices.Of(-l) && !slices.ContainsFunc(b.Occurrences(-l), open) {
					b.Assume(l) // it is no dearer and breaks nothing
				}
			}
		}
	}
	lits = slices.Clone(b.Trail[mark:])
	for _, l := range lits {
		cost += prices.Of(l)
	}
	if cost >= bound {
		return 0, nil, false
	}
	for _, c := range b.split(vars) {
		first := c.busiest
		if prices.Of(first) > prices.Of(-first) {
			first = -first
		}
		least, best := bound-cost, []sat.Lit(nil)
		for _, l := range [2]sat.Lit{first, -first} {
			if least == 0 {
				break
			}
			if partCost, partLits, ok := b.complete(c.vars, l, least); ok {
				least, best = partCost, partLits
			}
		}
		if best == nil {
			return 0, nil, false
		}
		cost, lits = cost+least, append(lits, best...)
	}
	return cost, lits, true
}
