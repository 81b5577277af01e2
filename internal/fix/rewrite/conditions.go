package rewrite

import (
	"slices"

	"darn/frontend"
)

// Conditions returns those under which the old expression might be kept, each beside its negation and the likeliest first.
func (v *Vocabulary) Conditions() []*frontend.Expr {
	const mostConditions = 200
	if v.conditions != nil {
		return v.conditions
	}
	given := slices.Concat(only(v.storage, isTruth), only(v.stated, isTruth), v.memberships(), only(v.computed, isTruth))
	invented := v.equalities()
	if v.leaking == nil { // a bound of darn's own making keeps no secret
		given, invented = append(v.againstFaults(), given...), append(invented, v.orderings()...)
	}
	v.given = map[*frontend.Expr]bool{}
	for _, c := range first(unique(slices.Concat(given, invented)), mostConditions) {
		if opposite := not(c); !c.Same(v.Expr) && !readsNothing(c) && !isSettledByType(c) {
			v.conditions = append(v.conditions, c, opposite)
			v.given[c], v.given[opposite] = slices.Contains(given, c), slices.Contains(given, c)
		}
	}
	v.conditions = unique(v.conditions)
	return v.conditions
}

// isSettledByType reports whether a condition compares a variable with a number that its range lies all on one side of.
func isSettledByType(c *frontend.Expr) bool {
	isOrder := c.Op.Compares() && c.Op != frontend.OpEq && c.Op != frontend.OpNe
	if !isOrder || !isStorage(c.Args[0]) || c.Args[1].Op != frontend.OpLit {
		return false
	}
	lo, hi := c.Args[0].Type.Lo, c.Args[0].Type.Hi
	if c.Args[0].Type.Unsigned {
		lo, hi = 0, -1
	}
	atLo, _ := c.Operation().Apply(lo, c.Args[1].Value)
	atHi, _ := c.Operation().Apply(hi, c.Args[1].Value)
	return atLo == atHi
}

// IsInvented reports whether a guard's condition is more than one that the program or its specs have, or that rules a fault out.
func (v *Vocabulary) IsInvented(condition *frontend.Expr) bool { return !v.given[condition] }

// IsFanciful reports whether a guard's condition has a comparison that nobody wrote.
func (v *Vocabulary) IsFanciful(condition *frontend.Expr) bool {
	joins := condition.Op == frontend.OpAnd || condition.Op == frontend.OpOr
	return !v.given[condition] && (!joins || slices.ContainsFunc(condition.Args, v.IsFanciful))
}

// IsVacuous reports whether a condition joins another to its own negation.
func IsVacuous(condition *frontend.Expr) bool {
	joins := condition.Op == frontend.OpAnd || condition.Op == frontend.OpOr
	return joins && (not(condition.Args[0]).Same(condition.Args[1]) || slices.ContainsFunc(condition.Args, IsVacuous))
}

// againstFaults returns the conditions under which the failing statement, or the place itself, does not fault.
func (v *Vocabulary) againstFaults() (list []*frontend.Expr) {
	const greatestShift = 63
	add := func(op frontend.Op, a, b *frontend.Expr) {
		if here := (binder{Copy: &v.Copy}).bind(a); here != nil && !readsNothing(here) {
			list = append(list, apply(op, here, b))
		}
	}
	between := func(e *frontend.Expr, op frontend.Op, end *frontend.Expr) {
		before := len(list)
		add(frontend.OpGe, e, number(0))
		add(op, e, end)
		if len(list) > before {
			list = append(list, And(list[before], list[before+1]))
		}
	}
	for _, root := range append(ownExpressions(v.failing), v.Expr) {
		root.Walk(func(e *frontend.Expr) {
			switch e.Op {
			case frontend.OpIndex:
				between(e.Args[1], frontend.OpLt, v.lengthOf(e.Args[0]))
			case frontend.OpDiv, frontend.OpRem:
				add(frontend.OpNe, e.Args[1], number(0))
			case frontend.OpShl, frontend.OpShr:
				between(e.Args[1], frontend.OpLe, number(greatestShift))
			}
		})
	}
	if v.failing != nil && v.failing.Kind == frontend.Assert {
		list = append(list, only(v.near, isTruth)...)
	}
	return list
}

// memberships compares each enum with its members.
func (v *Vocabulary) memberships() (list []*frontend.Expr) {
	for _, e := range v.storage {
		if e.Type.Kind == frontend.Enum && e.Type.Scalar() {
			for i := range min(len(e.Type.Enum.Members), mostParts) {
				list = append(list, apply(frontend.OpEq, e, member(e.Type, i)))
			}
		}
	}
	return list
}

// equalities compares integers of one type with each other, as an owner is with a caller. The secret that leaks is none of them.
func (v *Vocabulary) equalities() (list []*frontend.Expr) {
	const mostCompared = 10
	integers := first(only(v.storage, func(e *frontend.Expr) bool {
		return isInteger(e) && !slices.ContainsFunc(v.leaking, func(secret *frontend.Expr) bool { return isAlike(e, secret) })
	}), mostCompared)
	for i, a := range integers {
		for _, b := range integers[:i] {
			if a.Type == b.Type {
				list = append(list, apply(frontend.OpEq, b, a))
			}
		}
	}
	return list
}

// isAlike reports whether two expressions are the same variable, or the same part of it but for indices.
func isAlike(a, b *frontend.Expr) bool {
	return a.Op == b.Op && a.Name == b.Name && isStorage(a) && (a.Op == frontend.OpVar || isAlike(a.Args[0], b.Args[0]))
}

// orderings compares the integers at hand with the others, and with constants.
func (v *Vocabulary) orderings() (list []*frontend.Expr) {
	const mostAtHand, mostOthers = 4, 6
	varies := func(e *frontend.Expr) bool { return isInteger(e) && !readsNothing(e) }
	atHand := first(unique(slices.Concat(only(only(v.near, isStorage), varies), only(v.near, varies), only(v.storage, varies))), mostAtHand)
	ends := uniqueValues(slices.Concat([]*frontend.Expr{number(0)}, v.lengths(), v.limits(), first(v.numbers(), mostOthers)))
	for _, other := range slices.Concat(first(only(v.storage, isInteger), mostOthers), ends) {
		for _, e := range atHand {
			if !e.Same(other) {
				list = append(list, apply(frontend.OpLe, e, other), apply(frontend.OpLt, e, other))
			}
		}
	}
	return list
}
