package emit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// maxShift is the largest count by which a shift does not fault.
const maxShift = 63

// mayOverflow reports whether op can need more bits than its operands have, whatever their values.
func mayOverflow(op frontend.Op) bool {
	return isSum(op) || op == frontend.OpMul || op == frontend.OpShl
}

// modular reports whether the low bits of a result depend only on the low bits of its left operand, and,
// except for a shift, its right.
func modular(op frontend.Op) bool { return mayOverflow(op) || isBitwise(op) }

// operandWraps returns the types whose bits alone matter in the operands of op, if only those of wrap matter in
// its result.
func operandWraps(op frontend.Op, wrap *rep) (left, right *rep) {
	switch {
	case !modular(op):
		return nil, nil
	case isShift(op):
		return wrap, nil
	}
	return wrap, wrap
}

// binary applies any operator to two single values. unsigned says that the sketch has one of them as a uint64.
func (e *emitter) binary(op frontend.Op, a, b value, wrap *rep, unsigned bool) value {
	switch {
	case op == frontend.OpMin || op == frontend.OpMax:
		return e.extremum(op, a, b, unsigned, false)
	case unsigned:
		return e.unsignedBinary(op, a, b)
	case op.Compares():
		return e.compare(op, a, b)
	case a.typ.Kind == frontend.Int:
		return e.arithmetic(op, a, b, wrap)
	case op == frontend.OpXor:
		return e.compare(frontend.OpNe, a, b)
	case op == frontend.OpBitAnd: // both operands are pure by now, so it does no harm to skip one
		return e.logic(frontend.OpAnd, a, b)
	case op == frontend.OpBitOr:
		return e.logic(frontend.OpOr, a, b)
	}
	return e.join(a, b)
}

// join applies + to strings.
func (e *emitter) join(a, b value) value {
	if !e.C {
		return e.infix(frontend.OpAdd, a, b, a.typ)
	}
	v := e.named(fmt.Sprintf("%s(%s, %s)", e.helper("join"), a.bytes, b.bytes), a.typ)
	v.moves = a.moves || b.moves
	return v
}

// candidateReps lists the types in which two operands might be combined, the one that needs no cast first. The
// last is int64.
func (e *emitter) candidateReps(a, b value) []rep {
	var own []rep
	for _, v := range []value{a, b} {
		if !v.fixed {
			own = append(own, e.promoted(v))
		}
	}
	if e.C { // it converts to the wider type by itself
		slices.SortFunc(own, func(x, y rep) int { return cmp.Compare(y.hi, x.hi) })
	}
	return append(own, repInt64)
}

// both returns two operands ready to be combined in type r.
func (e *emitter) both(a, b value, r rep) (value, value) {
	if !e.C || r != repInt64 {
		return e.as(a, r), e.as(b, r)
	}
	// C widens one to match the other by itself.
	switch {
	case a.rep == r || b.rep == r:
		return a, b
	case a.fixed:
		return a, e.cast(b, r)
	}
	return e.cast(a, r), b
}

// An operation is a binary operator on integers.
type operation struct {
	op     frontend.Op
	a, b   value
	lo, hi int64 // the range of the sketch's answer
}

// arithmetic applies a binary operator to integers. If only the bits of the type wrap matter, the result
// need only agree with the sketch's on those.
func (e *emitter) arithmetic(op frontend.Op, a, b value, wrap *rep) value {
	o := operation{op: op, a: a, b: b}
	o.lo, o.hi = lower.Range(op, a.lo, a.hi, b.lo, b.hi)
	switch {
	case o.alwaysFaults():
		return e.unreachable()
	case a.fixed && b.fixed:
		return e.fold(o)
	case o.lo == o.hi:
		return e.number(o.lo)
	case same(a, b) && (op == frontend.OpSub || op == frontend.OpXor):
		return e.number(0)
	}
	if r, found := e.repFor(o, wrap); found {
		return e.computeIn(o, r)
	}
	v := e.named(fmt.Sprintf("%s(%s, %s)", e.helper(wrappingHelper(op)), a.text, b.text), frontend.WideType)
	v.lo, v.hi = o.lo, o.hi
	v.moves = a.moves || b.moves
	return v
}

func (o operation) alwaysFaults() bool {
	switch {
	case isDivision(o.op):
		return o.b.lo == 0 && o.b.hi == 0
	case isShift(o.op):
		return o.b.hi < 0 || o.b.lo > maxShift
	}
	return false
}

// countFits reports whether a shift, if o is one, is by fewer bits than r has.
func (o operation) countFits(r rep) bool { return !isShift(o.op) || min(o.b.hi, maxShift) < r.bits() }

// undefinedInC reports whether C may leave o undefined in r even though r holds the operands and the answer.
func (o operation) undefinedInC(r rep) bool {
	if isDivision(o.op) {
		mayBeLeast := r.lo < 0 && o.a.lo == r.lo
		return mayBeLeast && o.b.mayBe(-1)
	}
	shiftsNegative := o.op == frontend.OpShl && o.a.lo < 0
	wrapsAround := mayOverflow(o.op) && o.hi == math.MaxInt64 // lower.Range then gives all of int64
	return shiftsNegative || wrapsAround
}

// fold computes an operation on constants. It stays as the author wrote it where int can compute it.
func (e *emitter) fold(o operation) value {
	n, _ := o.op.Apply(o.a.lo, o.b.lo) // alwaysFaults has ruled a fault out
	v := e.number(n)
	small := func(n int64) bool { return -math.MaxInt32 < n && n < math.MaxInt32 }
	allSmall := small(o.a.lo) && small(o.b.lo) && small(n)
	readable := isProduct(o.op) || isSum(o.op)
	if readable && allSmall && o.a.rep == o.b.rep {
		v.text, v.op = e.infix(o.op, o.a, o.b, v.typ).text, o.op
	}
	return v
}

// peer returns the operand that must share a type with the left one. A shift has none, and gets a constant
// that every type holds.
func (e *emitter) peer(o operation) value {
	if isShift(o.op) {
		return e.number(0)
	}
	return o.b
}

// exactIn reports whether computing in r gives the sketch's answer.
func (e *emitter) exactIn(o operation, r rep) bool {
	if e.C && o.undefinedInC(r) {
		return false
	}
	peer := e.peer(o)
	return r.holds(min(o.a.lo, peer.lo, o.lo), max(o.a.hi, peer.hi, o.hi)) && o.countFits(r)
}

// repFor picks the type to compute in. Go always has one, since its int64 wraps as the sketch does.
func (e *emitter) repFor(o operation, wrap *rep) (r rep, found bool) {
	peer := e.peer(o)
	candidates := e.candidateReps(o.a, peer)
	if e.C && o.a.fixed && isShift(o.op) {
		candidates = []rep{repInt, repInt64}
	}
	if e.C && wrap != nil {
		wrap = &repUint32 // narrower types are promoted to int, which must not overflow
	}
	// Go must convert one of two different types anyway, and it is shorter to go straight to the one that is stored.
	mixed := !o.a.fixed && !peer.fixed && e.promoted(o.a) != e.promoted(peer)
	prefersWrap := !e.C && wrap != nil && mixed
	if !prefersWrap && e.exactIn(o, candidates[0]) {
		return candidates[0], true
	}
	if wrap != nil && modular(o.op) && o.countFits(*wrap) {
		return *wrap, true
	}
	for _, candidate := range candidates {
		if e.exactIn(o, candidate) {
			return candidate, true
		}
	}
	return repInt64, !e.C
}

func (e *emitter) computeIn(o operation, r rep) value {
	a, b := e.operandsIn(o, r)
	v := e.infix(o.op, a, b, frontend.WideType)
	v.rep = r
	if e.exactIn(o, r) {
		v.lo, v.hi = o.lo, o.hi
	} else {
		v.lo, v.hi = r.lo, r.hi
	}
	return v
}

// operandsIn converts the operands so that the target does compute in r.
func (e *emitter) operandsIn(o operation, r rep) (a, b value) {
	if isShift(o.op) {
		// A shift has the type of its left operand, and a constant in Go would take one from its surroundings.
		a = e.as(o.a, r)
		if a.fixed && (!e.C || a.rep != r) {
			a = e.cast(a, r)
		}
		return a, o.b
	}
	a, b = e.both(o.a, o.b, r)
	neitherHasIt := e.promoted(a) != r && e.promoted(b) != r
	if e.C && r == repUint32 && neitherHasIt {
		a = e.cast(a, r)
	}
	return a, b
}

// wrappingHelper returns the C helper that computes op in 64 bits where the operator would be undefined.
func wrappingHelper(op frontend.Op) string {
	switch op {
	case frontend.OpAdd:
		return "add"
	case frontend.OpSub:
		return "subtract"
	case frontend.OpMul:
		return "multiply"
	case frontend.OpDiv:
		return "divide"
	case frontend.OpRem:
		return "remainder"
	case frontend.OpShl:
		return "shift"
	}
	panic("emit: " + op.String() + " is always exact in int64")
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
	}
	if v.op == frontend.OpSub && e.canRespell(op, a, v) {
		v.text = symbol + e.operand(op, v.parts[1], onLeft)
		v.op, v.parts = op, nil
	}
	return v
}

// canRespell reports whether the difference that stands for op on a can do without its left operand.
func (e *emitter) canRespell(op frontend.Op, a, difference value) bool {
	if !e.C {
		return true
	}
	keepsType := e.promoted(difference.parts[1]) == difference.rep
	// gcc warns of comparing the complement of an unsigned value that was widened.
	widenedUnsigned := a.rep != difference.rep && a.lo >= 0
	return keepsType && (op == frontend.OpNeg || !widenedUnsigned)
}
