package repair

import (
	"cmp"
	"slices"

	"darn/internal/solver/sat"
	"darn/repair/internal/maxsat"
)

// A sieve rejects most candidate tables in a few steps of unit propagation over the lemmas.
type sieve struct {
	sat.Propagator
	copied int             // clauses of the problem
	depth  int             // calls of Suppose under way
	cost   int64           // of the literals that they have set
	spent  map[int32]int64 // by part of the best solution
	orders map[int]*order  // by hole
	lits   []sat.Lit       // a buffer
}

// An order lists a hole's groups with those of one part together. Trying starts where it last failed.
type order struct {
	groups []int32
	parts  []int32
	start  int
}

// failedAt makes the next try start with the part of the group at which this one failed.
func (o *order) failedAt(at int) {
	o.start = at
	if o.parts[at] == maxsat.NoPart {
		return
	}
	for o.start > 0 && o.parts[o.start-1] == o.parts[at] {
		o.start--
	}
}

// part returns the part of the best solution that a variable is in. A newer variable is in none.
func (s *Search) part(v sat.Lit) int32 {
	if int(v.Var()) >= len(s.best.Part) {
		return maxsat.NoPart
	}
	return s.best.Part[v.Var()]
}

func (s *Search) order(hole int) *order {
	if s.sieve.orders == nil {
		s.sieve.orders = map[int]*order{}
	}
	if s.sieve.orders[hole] == nil {
		o := &order{}
		for i, g := range s.Groups {
			if g.Hole == hole {
				o.groups = append(o.groups, int32(i))
			}
		}
		part := func(group int32) int32 { return s.part(s.kept[s.offset[group]]) }
		slices.SortStableFunc(o.groups, func(a, b int32) int { return cmp.Compare(part(a), part(b)) })
		for _, group := range o.groups {
			o.parts = append(o.parts, part(group))
		}
		s.sieve.orders[hole] = o
	}
	return s.sieve.orders[hole]
}

// sync brings the sieve up to date with the lemmas, and reports whether they have a model.
func (s *Search) sync() bool {
	v := &s.sieve
	v.Grow(sat.Lit(s.problem.Vars()))
	for ; v.copied < len(s.problem.Clauses); v.copied++ {
		v.Add(s.problem.Clauses[v.copied]...)
	}
	return v.depth > 0 || v.Settle()
}

// Suppose calls then if, as far as the lemmas quickly show, a table as good as the best may give the
// groups of a hole the entries that entry returns. Calls of Suppose inside then take that as given.
func (s *Search) Suppose(hole int, entry func(group int32) int32, then func()) {
	v := &s.sieve
	if !s.sync() {
		return
	}
	mark, cost := len(v.Trail), v.cost
	v.depth++
	defer s.retract(mark, cost)
	if v.spent == nil {
		v.spent = map[int32]int64{}
	}
	if v.depth == 1 && !s.suppose(s.pinned) {
		return
	}
	o := s.order(hole)
	for i := range o.groups {
		at := (o.start + i) % len(o.groups)
		v.lits = s.assumptions(v.lits[:0], o.groups[at], entry(o.groups[at]))
		s.work += workPerSupposedGroup
		if !s.sync() || !s.suppose(v.lits) {
			o.failedAt(at)
			return
		}
	}
	then()
}

// retract ends a call of Suppose that began with mark literals set, at that cost.
func (s *Search) retract(mark int, cost int64) {
	v := &s.sieve
	for _, l := range v.Trail[mark:] {
		if price := s.prices.Of(l); price > 0 {
			v.spent[s.part(l)] -= price
		}
	}
	v.Undo(mark)
	v.depth--
	v.cost = cost
}

// suppose sets literals in the sieve, and reports whether that is consistent and not too dear. Where the
// best cost is proved, each part must come at its own best cost.
func (s *Search) suppose(lits []sat.Lit) bool {
	v, ok := &s.sieve, true
	mark := len(v.Trail)
	for _, l := range lits {
		ok = ok && v.Assume(l)
	}
	s.work += workPerPropagation * (len(v.Trail) - mark)
	for _, l := range v.Trail[mark:] {
		price := s.prices.Of(l)
		if price == 0 {
			continue
		}
		part := s.part(l)
		v.cost += price
		v.spent[part] += price
		if !s.best.Proved {
			continue
		}
		if part != maxsat.NoPart {
			ok = ok && v.spent[part] <= s.best.PartCost[part]
		} else {
			ok = ok && (s.best.Value(l) || price <= s.prices.Of(-l))
		}
	}
	return ok && v.cost <= int64(s.bound)
}
