package linear

import (
	"cmp"
	"math"
	"slices"
)

// An atom is the meaning of a Boolean variable that says that a variable is at most some limit.
type atom struct {
	isGate bool  // it is no atom, and follows from other literals
	of     Var   // or noVar, if the Boolean variable is no atom
	next   Lit   // the atom of the same variable with the next larger limit, or False
	limit  int64 // below MaxInt64, so that the negation has a limit too
}

// Int returns a new variable with values from lo to hi.
func (s *Solver) Int(lo, hi int64) Var {
	return s.addVariable(variable{
		bounds: [2]bound{lower: {value: lo, reason: True}, upper: {value: hi, reason: True}},
		value:  min(max(0, lo), hi),
	})
}

// Range bounds a sum by the ranges of its variables. ok is false if a bound needs more than 64 bits, or if no
// inequality can have the sum's coefficients.
func (s *Solver) Range(a Sum) (lo, hi int64, ok bool) {
	if slices.ContainsFunc(s.Terms(a), tooLarge) {
		return 0, 0, false
	}
	least, most := s.extremes(s.Terms(a))
	constant := widen(s.stored[a].constant)
	lo, loFits := least.plus(constant).narrow()
	hi, hiFits := most.plus(constant).narrow()
	return lo, hi, loFits && hiFits
}

func tooLarge(t Term) bool { return magnitude(t.Times) > MaxTimes }

func (s *Solver) extremes(terms []Term) (least, most int128) {
	for _, t := range terms {
		bounds := &s.variables[t.Var].bounds
		lo, hi := bounds[lower].value, bounds[upper].value
		if t.Times < 0 {
			lo, hi = hi, lo
		}
		least, most = least.plus(product(t.Times, lo)), most.plus(product(t.Times, hi))
	}
	return least, most
}

// An inequality says that some terms add up to at most a limit, or else the negation of that. The coefficients have
// no common divisor and the first is positive, so each way to say one thing gives the same inequality.
type inequality struct {
	terms   []Term
	limit   int128
	negated bool
}

// normal returns the inequality for a <= b. It lasts until the next operation on sums.
func (s *Solver) normal(a, b Sum) (q inequality, ok bool) {
	if slices.ContainsFunc(s.Terms(a), tooLarge) || slices.ContainsFunc(s.Terms(b), tooLarge) {
		return q, false
	}
	q.terms, q.limit = s.merge(a, -1, b), widen(s.stored[b].constant).minus(widen(s.stored[a].constant))
	if len(q.terms) == 0 {
		return q, true
	}
	divisor := int64(0)
	for _, t := range q.terms {
		divisor = gcd(divisor, magnitude(t.Times))
	}
	q.limit, _ = q.limit.divide(divisor)
	if q.terms[0].Times < 0 { // -x <= k is the negation of x <= -1 - k
		q.negated, q.limit, divisor = true, widen(-1).minus(q.limit), -divisor
	}
	if divisor != 1 {
		for i := range q.terms {
			q.terms[i].Times /= divisor
		}
	}
	return q, true
}

// AtMost returns a literal for a <= b. If the numbers are too large, it is a new one that may have either value.
func (s *Solver) AtMost(a, b Sum) Lit {
	q, ok := s.normal(a, b)
	if !ok {
		return s.Bool()
	}
	var holds Lit
	least, most := s.extremes(q.terms)
	limit, fits := q.limit.narrow()
	switch {
	case q.limit.less(least):
		holds = False
	case !q.limit.less(most):
		holds = True
	case !fits || limit == math.MaxInt64:
		holds = s.Bool()
	default:
		holds = s.atom(s.variableFor(q.terms), limit)
	}
	if q.negated {
		return holds.Not()
	}
	return holds
}

// Equal returns a literal for a == b.
func (s *Solver) Equal(a, b Sum) Lit {
	atMost, atLeast := s.AtMost(a, b), s.AtMost(b, a)
	return s.And(atMost, atLeast)
}

// Shows reports whether a literal is an inequality that says a <= b, or the same with less leeway.
func (s *Solver) Shows(l Lit, a, b Sum) bool {
	given := s.atoms[l.index()]
	if given.of == noVar {
		return false
	}
	q, ok := s.normal(a, b)
	if !ok || q.negated != l.negated() || !s.standsFor(given.of, q.terms) {
		return false
	}
	if q.negated {
		return !widen(given.limit).less(q.limit)
	}
	return !q.limit.less(widen(given.limit))
}

func (s *Solver) standsFor(v Var, terms []Term) bool {
	if len(terms) == 1 {
		return terms[0].Var == v
	}
	return len(terms) > 1 && slices.Equal(s.Terms(s.variables[v].sum), terms)
}

// variableFor returns the variable that equals the terms of an inequality.
func (s *Solver) variableFor(terms []Term) Var {
	if len(terms) == 1 {
		return terms[0].Var
	}
	sum := s.name(terms, 0)
	if s.stored[sum].slack == noVar {
		s.stored[sum].slack = s.addVariable(variable{sum: sum})
	}
	return s.stored[sum].slack
}

// atom returns the one literal for v <= limit.
func (s *Solver) atom(v Var, limit int64) Lit {
	key := [2]int64{int64(v), limit}
	l, known := s.limits[key]
	if !known {
		l = s.Bool()
		s.limits[key], s.atoms[l.index()] = l, atom{of: v, limit: limit}
	}
	return l
}

// chainAtoms makes each atom imply the next weaker one, so that the clauses settle what a single bound does.
func (s *Solver) chainAtoms() {
	lits := make([]Lit, 0, len(s.limits))
	for i, a := range s.atoms {
		if a.of != noVar {
			lits = append(lits, Lit(2*i))
		}
	}
	slices.SortFunc(lits, func(a, b Lit) int { return cmp.Compare(s.atoms[b.index()].limit, s.atoms[a.index()].limit) })
	for _, l := range lits {
		a := &s.atoms[l.index()]
		a.next, s.variables[a.of].atoms = s.variables[a.of].atoms, l
		if a.next != False {
			s.Add(l.Not(), a.next)
		}
	}
}
