package emit

import (
	"math/bits"

	"darn/frontend"
	"darn/internal/timing"
	"darn/lower"
)

// Under the policy constant_time, an operator on what may be secret is written so that no compiler has a reason to branch,
// mostly as a call of one of the helpers in secret_c.go and secret_go.go. A secret bool therefore never has && or || as
// its outermost operator. What the proof has shown to be public stays a branch, an index or a division; see observed.go.

// operator applies op to the values a and b of two expressions.
func (e *emitter) operator(op frontend.Op, left, right *frontend.Expr, a, b value, wrap *rep) value {
	unsigned := readsUnsigned(left.Type, right.Type)
	switch {
	case !e.secrets.Has(left, right):
		return e.binary(op, a, b, wrap, unsigned)
	case timing.Divides(op, right):
		return e.binary(op, e.released(left, a), e.released(right, b), wrap, unsigned)
	case isDivision(op):
		divisor, _ := timing.Constant(right) // or it would be a site
		return e.secretDivision(op, a, divisor, unsigned)
	case left.Type.Kind == frontend.String:
		e.notCovered(secretStrings, left.At)
	case isShift(op) && e.secrets.Has(right):
		// Without the barrier a compiler may use an instruction on single bits, whose count memcheck takes for an address.
		return e.behindBarrier(e.secretBinary(op, a, e.secretCount(b), wrap, unsigned))
	}
	return e.secretBinary(op, a, b, wrap, unsigned)
}

// secretBinary is binary for any operator but / and %.
func (e *emitter) secretBinary(op frontend.Op, a, b value, wrap *rep, unsigned bool) value {
	switch {
	case op == frontend.OpMin || op == frontend.OpMax:
		return e.extremum(op, a, b, unsigned, true)
	case op.Compares():
		return e.secretCompare(op, a, b, unsigned)
	case a.typ.Kind == frontend.String:
		return e.join(a, b)
	case a.typ.Kind == frontend.Int:
		return e.secretArithmetic(op, a, b, wrap, unsigned)
	case op == frontend.OpXor:
		return e.secretCompare(frontend.OpNe, a, b, false)
	case op == frontend.OpBitAnd:
		return e.secretLogic(frontend.OpAnd, a, b)
	}
	return e.secretLogic(frontend.OpOr, a, b)
}

// helperCall returns the result of a pure helper.
func (e *emitter) helperCall(word string, t frontend.Type, args ...value) value {
	var texts []string
	for _, arg := range args {
		texts = append(texts, arg.text)
	}
	v := e.named(callOf(e.helper(word), texts...), t)
	v.moves = anyMoves(args)
	return v
}

// word returns a bool, an integer or a member of an enum as a uint64.
func (e *emitter) word(v value) value {
	switch {
	case v.typ.Kind == frontend.Bool && !e.C:
		return e.helperCall("ct_bit", frontend.Uint64Type, v)
	case v.typ.Kind == frontend.Int:
		return e.as(v, repUint64)
	}
	v.fixed = false // or the cast would respell it as a number
	return e.cast(v, repUint64)
}

func (e *emitter) secretCompare(op frontend.Op, a, b value, unsigned bool) value {
	plain := e.binary(op, a, b, nil, unsigned)
	switch {
	case plain.fixed || a.typ.Kind == frontend.String:
		return plain
	case e.C: // it converts the arguments by itself
	case a.typ.Kind == frontend.Bool:
		a, b = e.word(a), e.word(b)
	default:
		a, b = plain.parts[0], plain.parts[1]
	}
	helper := "ct_less"
	if op == frontend.OpEq || op == frontend.OpNe {
		helper = "ct_equal"
	} else if unsigned {
		helper = "ct_unsigned_less"
	}
	if op == frontend.OpGt || op == frontend.OpLe {
		a, b = b, a
	}
	v := e.helperCall(helper, frontend.BoolType, a, b)
	if op == frontend.OpNe || op == frontend.OpLe || op == frontend.OpGe {
		return e.not(v)
	}
	return v
}

// secretLogic applies && or || to operands that have both been evaluated.
func (e *emitter) secretLogic(op frontend.Op, a, b value) value {
	switch {
	case a.fixed || b.fixed:
		return e.logic(op, a, b) // which leaves at most one of them
	case op == frontend.OpAnd:
		return e.helperCall("ct_and", frontend.BoolType, a, b)
	}
	return e.helperCall("ct_or", frontend.BoolType, a, b)
}

// secretlyCompared applies the == or != of x to all the single values of two arrays or records, wherever they first differ.
func (e *emitter) secretlyCompared(x *frontend.Expr, a, b value) value {
	if hasLeaf(a.typ, isString) {
		e.notCovered(secretStrings, x.At)
	}
	wholes := []value{e.inStorage(a), e.inStorage(b)}
	difference := e.newVariable("difference", frontend.Uint64Type)
	e.eachLeafOfAll(wholes, func(leaves []value) {
		var differing value
		if left, right := leaves[0], leaves[1]; isString(left.typ) {
			differing = e.word(e.compare(frontend.OpNe, left, right))
		} else {
			differing = e.infix(frontend.OpXor, e.word(left), e.word(right), frontend.Uint64Type)
		}
		e.simple("%s |= %s", difference.text, differing.text)
	})
	return e.secretCompare(x.Op, difference.read, e.number(0), true)
}

// secretDivision divides by a power of two with shifts and masks, which compilers do not at every level of optimisation.
func (e *emitter) secretDivision(op frontend.Op, a value, divisor int64, unsigned bool) value {
	count := e.number(int64(bits.TrailingZeros64(uint64(divisor))))
	switch isNatural := unsigned || a.lo >= 0; {
	case isNatural && op == frontend.OpDiv:
		return e.secretArithmetic(frontend.OpShr, a, count, nil, unsigned)
	case isNatural:
		return e.secretArithmetic(frontend.OpBitAnd, a, e.number(divisor-1), nil, unsigned)
	}
	helper := "ct_quotient"
	if op == frontend.OpRem {
		helper = "ct_remainder"
	}
	v := e.helperCall(helper, frontend.WideType, e.as(a, repInt64), count)
	v.lo, v.hi = lower.Range(op, a.lo, a.hi, divisor, divisor)
	return v
}

// secretCount returns the count of a shift in a form that Go does not test for its range.
func (e *emitter) secretCount(count value) value {
	if e.C || count.fixed || count.hi < 0 || count.lo > maxShift {
		return count
	}
	v := e.infix(frontend.OpBitAnd, e.as(count, repUint32), e.number(maxShift), repUint32.sketchType())
	v.lo, v.hi = max(count.lo, 0), min(count.hi, maxShift) // by the proof
	return v
}

// secretArithmetic applies an operator that is no branch by itself. But a C compiler that sees a value to be one of
// two may treat what is computed from it as a choice, and branch. So the ways of making a bit or a mask get a barrier.
func (e *emitter) secretArithmetic(op frontend.Op, a, b value, wrap *rep, unsigned bool) value {
	switch {
	case op == frontend.OpSub && a.fixed && a.lo == 0: // 0 - bit
		b = e.hidden(b)
	case op == frontend.OpSub && b.fixed && b.lo == 1: // bit - 1
		a = e.hidden(a)
	}
	v := e.binary(op, a, b, wrap, unsigned)
	isOneOfTwo := v.hi-v.lo == 1 || op == frontend.OpBitAnd && (isSingleBit(a) || isSingleBit(b))
	takesBorrow := op == frontend.OpShr && isDifference(a)
	if isOneOfTwo || takesBorrow {
		return e.hidden(v)
	}
	return v
}

func isSingleBit(v value) bool { return v.fixed && bits.OnesCount64(uint64(v.lo)) == 1 }

func isDifference(v value) bool {
	for v.op == frontend.OpCast && len(v.parts) > 0 {
		v = v.parts[0]
	}
	return v.op == frontend.OpSub || v.op == frontend.OpNeg
}

// hidden is behindBarrier for C alone, since Go's compiler makes no branches of arithmetic.
func (e *emitter) hidden(v value) value {
	if !e.C {
		return v
	}
	return e.behindBarrier(v)
}

// behindBarrier returns an integer of which the compiler knows nothing but the type.
func (e *emitter) behindBarrier(v value) value {
	if v.fixed || v.isHidden {
		return v
	}
	argument := v
	if !e.C {
		argument = e.word(v)
	}
	out := e.helperCall("ct_hide", frontend.Uint64Type, argument)
	if r := e.promoted(v); r != repUint64 {
		out = e.cast(out, r)
	}
	out.lo, out.hi, out.isHidden = v.lo, v.hi, true
	return out
}
