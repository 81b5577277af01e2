package emit

import (
	"math"

	"darn/frontend"
	"darn/lower"
)

// An operator with a uint64 operand is computed in the target's uint64, which wraps as the sketch does. The range
// of such a value is that of its bits read as an int64, so a conversion between the two leaves the range as it is.

// readsUnsigned reports whether an operator reads operands of some types as unsigned.
func readsUnsigned(a, b frontend.Type) bool { return a.Unsigned || b.Unsigned }

// onUnsigned returns the variant of op that Apply must compute with.
func onUnsigned(op frontend.Op) frontend.Op { return op.On(frontend.Uint64Type, frontend.Uint64Type) }

func (e *emitter) unsignedNumber(bits int64) value { return e.literal(frontend.Uint64Type, bits) }

// unsignedBinary applies any binary operator on integers.
func (e *emitter) unsignedBinary(op frontend.Op, a, b value) value {
	if op.Compares() {
		return e.unsignedCompare(op, a, b)
	}
	o := operation{op: op, a: a, b: b}
	o.lo, o.hi = unsignedRange(o)
	switch {
	case o.alwaysFaults():
		return e.cast(e.unreachable(), repUint64)
	case a.fixed && b.fixed:
		bits, _ := onUnsigned(op).Apply(a.lo, b.lo) // alwaysFaults has ruled a fault out
		return e.unsignedNumber(bits)
	case o.lo == o.hi:
		return e.unsignedNumber(o.lo)
	case same(a, b) && (op == frontend.OpSub || op == frontend.OpXor):
		return e.unsignedNumber(0)
	}
	a, b = e.operandsIn(o, repUint64)
	v := e.infix(op, a, b, frontend.Uint64Type)
	v.lo, v.hi = o.lo, o.hi
	return v
}

func unsignedRange(o operation) (lo, hi int64) {
	a, b := o.a, o.b
	signMatters := onUnsigned(o.op) != o.op && (a.lo < 0 || b.lo < 0 && !isShift(o.op))
	switch {
	case !signMatters:
		return lower.Range(o.op, a.lo, a.hi, b.lo, b.hi)
	case a.lo >= 0:
		return 0, a.hi
	case o.op == frontend.OpRem && b.lo >= 0:
		return 0, max(b.hi-1, 0)
	case o.op == frontend.OpShr && 0 < b.lo && b.lo <= maxShift:
		return 0, math.MaxInt64 >> (b.lo - 1)
	}
	return math.MinInt64, math.MaxInt64
}

func (e *emitter) unsignedCompare(op frontend.Op, a, b value) value {
	holds, decided := decide(op, inUnsignedOrder(a), inUnsignedOrder(b))
	if op == frontend.OpEq || op == frontend.OpNe {
		holds, decided = decide(op, a, b)
	}
	if decided {
		return e.truth(holds)
	}
	return e.infix(op, e.as(a, repUint64), e.as(b, repUint64), frontend.BoolType)
}

// inUnsignedOrder returns a stand-in for v whose range, in the signed order, lies as v's does in the unsigned one.
func inUnsignedOrder(v value) value {
	standIn := value{text: v.text, typ: v.typ, lo: v.lo ^ math.MinInt64, hi: v.hi ^ math.MinInt64}
	if v.lo < 0 && v.hi >= 0 {
		standIn.lo, standIn.hi = math.MinInt64, math.MaxInt64
	}
	return standIn
}

// unsignedUnary applies - or ~.
func (e *emitter) unsignedUnary(op frontend.Op, a value) value {
	from, symbol := e.unsignedNumber(0), "-"
	if op == frontend.OpCompl {
		from, symbol = e.unsignedNumber(-1), e.pick("^", "~")
	}
	v := e.unsignedBinary(frontend.OpSub, from, a)
	// gcc warns of comparing the complement of an unsigned value that was widened.
	mayBeWidened := e.C && op == frontend.OpCompl && a.lo >= 0
	if !v.fixed && !mayBeWidened {
		v.text = symbol + e.operand(op, v.parts[1], onLeft)
		v.op, v.parts = op, nil
	}
	return v
}
