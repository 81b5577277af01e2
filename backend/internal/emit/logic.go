package emit

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// compare folds a comparison that its form or its ranges decide, since compilers warn of those.
func (e *emitter) compare(op frontend.Op, a, b value) value {
	if holds, decided := decide(op, a, b); decided {
		return e.truth(holds)
	}
	switch {
	case a.typ.Kind == frontend.Int:
		a, b = e.both(a, b, e.repOfBoth(a, b))
	case a.typ.Kind == frontend.String && e.C:
		order := e.named(fmt.Sprintf("%sstrcmp(%s, %s)", tag("string.h"), a.bytes, b.bytes), frontend.WideType)
		order.moves = a.moves || b.moves
		a, b = order, e.number(0)
	}
	return e.infix(op, a, b, frontend.BoolType)
}

// repOfBoth returns a type that holds two signed integers.
func (e *emitter) repOfBoth(a, b value) rep {
	candidates := e.candidateReps(a, b)
	holdsBoth := func(r rep) bool { return r.holds(min(a.lo, b.lo), max(a.hi, b.hi)) }
	return candidates[slices.IndexFunc(candidates, holdsBoth)]
}

// decide returns the outcome of a comparison, if it is the same for every order that the operands can have.
func decide(op frontend.Op, a, b value) (holds, decided bool) {
	var mayHold, mayFail bool
	for _, order := range possibleOrders(a, b) {
		outcome, _ := op.Apply(order, 0) // a comparison cannot fault
		mayHold = mayHold || outcome == 1
		mayFail = mayFail || outcome == 0
	}
	return mayHold, mayHold != mayFail
}

// possibleOrders lists the signs that a - b may have.
func possibleOrders(a, b value) (orders []int64) {
	unranged := a.typ.Kind == frontend.String
	if !same(a, b) {
		if unranged || a.lo < b.hi {
			orders = append(orders, -1)
		}
		if unranged || a.hi > b.lo {
			orders = append(orders, 1)
		}
	}
	if unranged || mayBeEqual(a, b) {
		orders = append(orders, 0)
	}
	return orders
}

func mayBeEqual(a, b value) bool {
	overlap := a.lo <= b.hi && b.lo <= a.hi
	return overlap && !masked(a, b) && !masked(b, a)
}

// masked reports whether a is `x & c` or `x | c`, and the constant b has bits that rule equality out.
func masked(a, b value) bool {
	return b.fixed && slices.ContainsFunc(a.parts, func(c value) bool {
		clearsBitOfB := a.op == frontend.OpBitAnd && b.lo&^c.lo != 0
		setsOtherBit := a.op == frontend.OpBitOr && c.lo&^b.lo != 0
		return c.fixed && (clearsBitOfB || setsOtherBit)
	})
}

func (e *emitter) not(a value) value {
	switch {
	case a.fixed:
		return e.truth(a.isFalse())
	case a.op == frontend.OpNot:
		return a.parts[0]
	case a.op.Compares():
		return e.infix(opposite(a.op), a.parts[0], a.parts[1], frontend.BoolType)
	}
	v := e.named("!"+e.operand(frontend.OpNot, a, onLeft), frontend.BoolType)
	v.op, v.parts = frontend.OpNot, []value{a}
	v.moves = a.moves
	return v
}

// opposite returns the comparison that holds exactly when op does not.
func opposite(op frontend.Op) frontend.Op {
	switch op {
	case frontend.OpLt:
		return frontend.OpGe
	case frontend.OpLe:
		return frontend.OpGt
	case frontend.OpGt:
		return frontend.OpLe
	case frontend.OpGe:
		return frontend.OpLt
	case frontend.OpEq:
		return frontend.OpNe
	case frontend.OpNe:
		return frontend.OpEq
	}
	panic("emit: " + op.String() + " is no comparison")
}

// chain returns the operands of `a op b op ...`, or v alone if it has another operator.
func (v value) chain(op frontend.Op) []value {
	if v.op != op {
		return []value{v}
	}
	return append(v.parts[0].chain(op), v.parts[1].chain(op)...)
}

// logic applies && or ||. It drops an operand that is there already, and folds `x == 1 && x == 2`, since
// go vet objects to both.
func (e *emitter) logic(op frontend.Op, a, b value) value {
	settled, clashing := e.truth(false), frontend.OpEq
	if op == frontend.OpOr {
		settled, clashing = e.truth(true), frontend.OpNe
	}
	settles := func(v value) bool { return v.fixed && v.lo == settled.lo }
	for _, next := range b.chain(op) {
		chain := a.chain(op)
		clashes := slices.ContainsFunc(chain, func(old value) bool { return clash(clashing, old, next) })
		repeats := slices.ContainsFunc(chain, func(old value) bool { return same(old, next) })
		switch {
		case settles(a), settles(next), clashes:
			return settled
		case a.fixed:
			a = next
		case !next.fixed && !repeats:
			a = e.infix(op, a, next, frontend.BoolType)
		}
	}
	return a
}

// clash reports whether a and b both compare the same value by op, with different constants.
func clash(op frontend.Op, a, b value) bool {
	if a.op != op || b.op != op {
		return false
	}
	for i, x := range a.parts {
		for j, y := range b.parts {
			differentConstants := x.fixed && y.fixed && x.lo != y.lo
			if differentConstants && same(a.parts[1-i], b.parts[1-j]) {
				return true
			}
		}
	}
	return false
}
