package reference

import "darn/frontend"

// A sign says how the 64 bits of a number are read.
type sign bool

const unsigned sign = true

func signOf(e *frontend.Expr) sign { return sign(e.Type.Unsigned) }

// signOfBoth returns how an operator reads its operands, and how its result is read if that is a number.
func signOfBoth(left, right *frontend.Expr) sign { return signOf(left) || signOf(right) }

func (s sign) less(a, b int64) bool {
	if s == unsigned {
		return uint64(a) < uint64(b)
	}
	return a < b
}

func (s sign) show(n int64) string {
	return Show(frontend.Type{Kind: frontend.Int, Unsigned: bool(s)}, Value{Number: n})
}

// store returns what a variable of type t holds when v, whose numbers have the given sign, is put into it. The fields
// of a record were stored when it was made.
func (m *machine) store(t frontend.Type, v Value, s sign, at frontend.Span) Value {
	if t.Kind != frontend.Int {
		return v
	}
	if t.Len > 0 {
		stored, elementType := make([]Value, t.Len), t.Elem()
		for i, element := range v.Elements {
			stored[i] = m.store(elementType, element, s, at)
		}
		return Value{Elements: stored}
	}
	inRange, aboveEveryRange := t.Lo <= v.Number && v.Number <= t.Hi, s == unsigned && v.Number < 0
	if !t.Wraps && (!inRange || aboveEveryRange) {
		fault(at, "%s does not fit in %s", s.show(v.Number), t)
	}
	if inRange { // as all bits are in a type that has 64
		return v
	}
	size := t.Hi - t.Lo + 1 // which divides 2^64, so the sign does not matter
	wrapped := (v.Number%size + size) % size
	if wrapped > t.Hi {
		wrapped -= size
	}
	return Value{Number: wrapped}
}

// operate applies an operator that has evaluated both of its operands.
func (m *machine) operate(op frontend.Op, left, right Value, s sign, at frontend.Span) Value {
	a, b := left.Number, right.Number
	if (op == frontend.OpDiv || op == frontend.OpRem) && b == 0 {
		fault(at, "division by zero")
	}
	if shifts := op == frontend.OpShl || op == frontend.OpShr; shifts && (b < 0 || b > 63) {
		fault(at, "the shift count %s is out of range", s.show(b))
	}
	switch op {
	case frontend.OpAdd:
		m.spend(len(left.Text) + len(right.Text)) // which also keeps a string from growing without bound
		return Value{Number: a + b, Text: left.Text + right.Text}
	case frontend.OpSub:
		return Value{Number: a - b}
	case frontend.OpMul:
		return Value{Number: a * b}
	case frontend.OpDiv, frontend.OpRem, frontend.OpShr:
		if s == unsigned {
			return Value{Number: int64(divide(op, uint64(a), uint64(b)))}
		}
		return Value{Number: divide(op, a, b)}
	case frontend.OpShl:
		return Value{Number: a << b}
	case frontend.OpBitAnd:
		return Value{Number: a & b}
	case frontend.OpXor:
		return Value{Number: a ^ b}
	case frontend.OpBitOr:
		return Value{Number: a | b}
	case frontend.OpMin, frontend.OpMax:
		if s.less(a, b) == (op == frontend.OpMin) {
			return left
		}
		return right
	case frontend.OpLt:
		return boolean(s.less(a, b))
	case frontend.OpLe:
		return boolean(!s.less(b, a))
	case frontend.OpGt:
		return boolean(s.less(b, a))
	case frontend.OpGe:
		return boolean(!s.less(a, b))
	case frontend.OpEq, frontend.OpIff:
		return boolean(left.Equal(right))
	case frontend.OpNe:
		return boolean(!left.Equal(right))
	}
	panic("the reference interpreter lacks the operator " + op.String())
}

// divide computes one of / % >>, whose bits depend on the sign.
func divide[N int64 | uint64](op frontend.Op, a, b N) N {
	switch op {
	case frontend.OpDiv:
		return a / b
	case frontend.OpRem:
		return a % b
	}
	return a >> b
}
