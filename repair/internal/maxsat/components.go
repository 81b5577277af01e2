package maxsat

import "darn/internal/solver/sat"

// A component is a set of free variables that the open clauses connect.
type component struct {
	vars    []sat.Lit
	clauses []int32
	busiest sat.Lit // the variable in the most open clauses
}

type splitter struct {
	*sat.Propagator
	varSeen, clauseSeen []int32 // the last round that met each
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

// grow returns the component of a variable.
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
				uses++
				if s.clauseSeen[clause] == s.round {
					continue
				}
				s.clauseSeen[clause] = s.round
				c.clauses = append(c.clauses, clause)
				for _, l := range s.Clauses[clause] {
					if s.Free(l) && s.varSeen[l.Var()] != s.round {
						s.varSeen[l.Var()] = s.round
						c.vars = append(c.vars, l.Var())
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
