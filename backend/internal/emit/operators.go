package emit

import (
	"fmt"
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// modular reports whether the low bits of a result depend only on the low bits of its left operand, and,
// except for a shift, its right.
func modular(op frontend.Op) bool {
	return op != frontend.OpDiv && op != frontend.OpRem && op != frontend.OpShr && !op.Compares()
}

func same(a, b value) bool { return untagged(a.text) == untagged(b.text) }

// types lists the types in which two operands might be combined, the one that needs no cast first.
func (e *emitter) types(a, b value) []rep {
	var own []rep
	for _, v := range []value{a, b} {
		if !v.fixed {
			own = append(own, e.promoted(v))
		}
	}
	if e.C {
		slices.SortFunc(own, func(x, y rep) int { return int(y.hi>>31 - x.hi>>31) })
	}
	return append(own, repInt64)
}

// both returns two operands ready to be combined in type r. C widens one to match the other by itself.
func (e *emitter) both(a, b value, r rep) (value, value) {
	if e.C && r == repInt64 && (a.rep == r || b.rep == r) {
		return a, b
	} else if e.C && r == repInt64 && a.fixed {
		return a, e.cast(b, r)
	} else if e.C && r == repInt64 {
		return e.cast(a, r), b
	}
	return e.as(a, r), e.as(b, r)
}

// arithmetic applies a binary operator to integers. If only the bits of the type wrap matter, the result
// need only agree with the sketch's on those.
func (e *emitter) arithmetic(op frontend.Op, a, b value, wrap *rep) value {
	shift, divides := op == frontend.OpShl || op == frontend.OpShr, op == frontend.OpDiv || op == frontend.OpRem
	lo, hi := lower.Range(op, a.lo, a.hi, b.lo, b.hi)
	switch {
	case divides && b.lo == 0 && b.hi == 0, shift && (b.hi < 0 || b.lo > 63):
		return e.unreachable()
	case a.fixed && b.fixed:
		n, _ := op.Apply(a.lo, b.lo)
		v := e.number(n)
		if op <= frontend.OpSub && max(a.lo, -a.lo, b.lo, -b.lo, n, -n) < math.MaxInt32 && min(a.lo, b.lo, n) > math.MinInt32 && a.rep == b.rep {
			v.text, v.op = e.infix(op, a, b, v.typ).text, op // as the author wrote it
		}
		return v
	case lo == hi:
		return e.number(lo)
	case same(a, b) && (op == frontend.OpSub || op == frontend.OpXor):
		return e.number(0)
	}
	other := b
	if shift {
		other = e.number(0)
	}
	exact := func(r rep) bool {
		overflows := divides && a.lo == r.lo && r.lo < 0 && b.lo <= -1 && b.hi >= -1 || hi == math.MaxInt64 && modular(op) && op < frontend.OpBitAnd
		undefined := e.C && (overflows || op == frontend.OpShl && a.lo < 0)
		return r.holds(min(a.lo, other.lo, lo), max(a.hi, other.hi, hi)) && !undefined && (!shift || min(b.hi, 63) < r.bits())
	}
	in := func(r rep) value {
		x, y := e.both(a, other, r)
		if shift {
			if x, y = e.as(a, r), b; x.fixed && (!e.C || x.rep != r) {
				x = e.cast(x, r)
			}
		} else if e.C && r == repUint32 && e.promoted(x) != r && e.promoted(y) != r {
			x = e.cast(x, r)
		}
		v := e.infix(op, x, y, frontend.WideType)
		if v.rep, v.lo, v.hi = r, lo, hi; !exact(r) {
			v.lo, v.hi = r.lo, r.hi
		}
		return v
	}
	types := e.types(a, other)
	if e.C && a.fixed && shift {
		types = []rep{repInt, repInt64}
	}
	if wrap != nil && e.C {
		wrap = &repUint32
	}
	if exact(types[0]) && (wrap == nil || len(types) < 3 || types[0] == types[1] || e.C) {
		return in(types[0])
	} else if wrap != nil && modular(op) && (!shift || min(b.hi, 63) < wrap.bits()) {
		return in(*wrap)
	} else if i := slices.IndexFunc(types, exact); i >= 0 {
		return in(types[i])
	} else if !e.C {
		return in(repInt64)
	}
	// Signed overflow is undefined in C.
	word := map[frontend.Op]string{
		frontend.OpAdd: "add", frontend.OpSub: "subtract", frontend.OpMul: "multiply", frontend.OpDiv: "divide",
		frontend.OpRem: "remainder", frontend.OpShl: "shift",
	}[op]
	v := e.named(fmt.Sprintf("%s(%s, %s)", e.helper(word), a.text, b.text), frontend.WideType)
	v.lo, v.hi, v.moves = lo, hi, a.moves || b.moves
	return v
}

// unary applies - or ~ as the subtraction that it equals, and then spells it as it was written if it can.
func (e *emitter) unary(op frontend.Op, a value, wrap *rep) value {
	from, symbol := e.number(0), "-"
	if op == frontend.OpCompl {
		from, symbol = e.number(-1), e.pick("^", "~")
	}
	v := e.arithmetic(frontend.OpSub, from, a, wrap)
	if v.fixed {
		return e.number(v.lo)
	} else if v.op == frontend.OpSub && (!e.C || e.promoted(v.parts[1]) == v.rep && (op == frontend.OpNeg || a.rep == v.rep || a.lo < 0)) {
		v.text, v.op, v.parts = symbol+e.operand(op, v.parts[1], true), op, nil
	}
	return v
}

// compare folds a comparison that its form or its ranges decide, since compilers warn of those.
func (e *emitter) compare(op frontend.Op, a, b value) value {
	outcomes := map[int64]bool{}
	possible := func(order int64, can bool) {
		if holds, _ := op.Apply(order, 0); can {
			outcomes[holds] = true
		}
	}
	open := a.typ.Kind == frontend.String
	possible(-1, !same(a, b) && (open || a.lo < b.hi))
	possible(1, !same(a, b) && (open || a.hi > b.lo))
	possible(0, open || a.lo <= b.hi && b.lo <= a.hi && !masked(a, b) && !masked(b, a))
	if len(outcomes) == 1 {
		return e.truth(outcomes[1])
	}
	switch {
	case a.typ.Kind == frontend.Int:
		types := e.types(a, b)
		a, b = e.both(a, b, types[slices.IndexFunc(types, func(r rep) bool { return r.holds(min(a.lo, b.lo), max(a.hi, b.hi)) })])
	case open && e.C:
		moves := a.moves || b.moves
		a, b = e.named(fmt.Sprintf("%sstrcmp(%s, %s)", tag("string.h"), a.bytes, b.bytes), frontend.WideType), e.number(0)
		a.moves = moves
	}
	return e.infix(op, a, b, frontend.BoolType)
}

// masked reports whether a is `x & c` or `x | c`, and the constant b has bits that rule equality out.
func masked(a, b value) bool {
	return b.fixed && slices.ContainsFunc(a.parts, func(c value) bool {
		return c.fixed && (a.op == frontend.OpBitAnd && b.lo&^c.lo != 0 || a.op == frontend.OpBitOr && c.lo&^b.lo != 0)
	})
}

func (e *emitter) not(a value) value {
	switch {
	case a.fixed:
		return e.truth(a.lo == 0)
	case a.op == frontend.OpNot:
		return a.parts[0]
	case a.op.Compares():
		opposite := [...]frontend.Op{frontend.OpGe, frontend.OpGt, frontend.OpLe, frontend.OpLt, frontend.OpNe, frontend.OpEq}
		return e.infix(opposite[a.op-frontend.OpLt], a.parts[0], a.parts[1], frontend.BoolType)
	}
	v := e.named("!"+e.operand(frontend.OpNot, a, true), frontend.BoolType)
	v.op, v.parts, v.moves = frontend.OpNot, []value{a}, a.moves
	return v
}

func (v value) chain(op frontend.Op) []value {
	if v.op != op {
		return []value{v}
	}
	return append(v.parts[0].chain(op), v.parts[1].chain(op)...)
}

// logic applies && or ||. It drops an operand that is there already, and folds `x == 1 && x == 2`, since
// go vet objects to both.
func (e *emitter) logic(op frontend.Op, a, b value) value {
	settles, clashing := e.truth(op == frontend.OpOr), frontend.OpEq
	if op == frontend.OpOr {
		clashing = frontend.OpNe
	}
	for _, next := range b.chain(op) {
		clashes := func(old value) bool {
			for i := 0; i < 4 && old.op == clashing && next.op == clashing; i++ {
				x, y := old.parts[i%2], next.parts[i/2]
				if x.fixed && y.fixed && x.lo != y.lo && same(old.parts[1-i%2], next.parts[1-i/2]) {
					return true
				}
			}
			return false
		}
		switch chain := a.chain(op); {
		case a.fixed && a.lo == settles.lo, next.fixed && next.lo == settles.lo, slices.ContainsFunc(chain, clashes):
			return settles
		case a.fixed:
			a = next
		case !next.fixed && !slices.ContainsFunc(chain, func(old value) bool { return same(old, next) }):
			a = e.infix(op, a, next, frontend.BoolType)
		}
	}
	return a
}

// binary applies any operator to two single values.
func (e *emitter) binary(op frontend.Op, a, b value, wrap *rep) value {
	switch {
	case op.Compares():
		return e.compare(op, a, b)
	case a.typ.Kind == frontend.Int:
		return e.arithmetic(op, a, b, wrap)
	case op == frontend.OpXor:
		return e.compare(frontend.OpNe, a, b)
	case op == frontend.OpBitAnd:
		return e.logic(frontend.OpAnd, a, b)
	case op == frontend.OpBitOr:
		return e.logic(frontend.OpOr, a, b)
	case !e.C:
		return e.infix(op, a, b, a.typ)
	}
	v := e.named(fmt.Sprintf("%s(%s, %s)", e.helper("join"), a.bytes, b.bytes), a.typ)
	v.moves = a.moves || b.moves
	return v
}
