package warn

import (
	"strings"

	"darn/frontend"
	"darn/internal/interval"
)

// The types in which C computes, from the lowest rank. It promotes anything narrower to int. A uint64
// counts as a long, which converts to the same bits.
var (
	cInt      = signed(32)
	cUnsigned = unsigned(32)
	cLong     = frontend.WideType
)

// promoted returns the type in which C computes with a value of type t.
func promoted(t frontend.Type) frontend.Type {
	switch {
	case within(rangeOf(t), rangeOf(cInt)):
		return cInt
	case within(rangeOf(t), rangeOf(cUnsigned)):
		return cUnsigned
	}
	return cLong
}

// common returns the type to which C converts two operands.
func common(a, b frontend.Type) frontend.Type {
	if a.Hi > b.Hi {
		return a
	}
	return b
}

// literalType follows C: a literal too large for int is unsigned if in hexadecimal, and otherwise long.
func literalType(e *frontend.Expr) frontend.Type {
	if isConstant := e.Name != "" && !e.IsLength(); isConstant || e.Type.Unsigned {
		return promoted(e.Type)
	}
	t := promoted(frontend.Type{Lo: e.Value, Hi: e.Value})
	if t == cUnsigned && !strings.ContainsAny(e.At.Text(), "xX") {
		return cLong
	}
	return t
}

func isFullWidth(t frontend.Type) bool {
	const widestPromoted = 16
	return max(t.Hi, ^t.Lo) >= 1<<widestPromoted
}

func convert(value int64, t frontend.Type) int64 {
	converted, _ := t.Store(value)
	return converted
}

// A term is an integer expression as darn and C each compute it. Whatever is not arithmetic is a leaf.
type term struct {
	expr        *frontend.Expr
	left, right *term // nil in a leaf; the same in a unary operator and in a cast that changes no value
	values      interval.Range
	cType       frontend.Type
	wraps       bool // C may give it another value
	fullWidth   bool // it reads a variable that C does not promote
}

func operation(e *frontend.Expr, left, right *term) *term {
	t := &term{expr: e, left: left, right: right, cType: common(left.cType, right.cType)}
	t.values = results(e, left.values, right.values)
	t.fullWidth = left.fullWidth || right.fullWidth
	if e.Op == frontend.OpShl || e.Op == frontend.OpShr {
		t.cType = left.cType
		if right.values.Lo >= 32 || e.Type.Unsigned {
			t.cType = cLong // no C program shifts 32 bits that far, or by a uint64, so 64 are meant
		}
	}
	t.wraps = left.wrapsIn(t.cType) || right.wrapsIn(t.cType) || t.wrapsIn(t.cType)
	return t
}

// wrapsIn reports whether C may have another value for t than darn, once it is converted to a type.
func (t *term) wrapsIn(to frontend.Type) bool { return t.wraps || !within(t.values, rangeOf(to)) }

// cValues returns what t can be in C, once it is converted to a type.
func (t *term) cValues(to frontend.Type) interval.Range {
	switch {
	case !t.wrapsIn(to):
		return t.values
	case !t.wraps && single(t.values):
		return interval.Point(convert(t.values.Lo, to))
	case to == cLong:
		return rangeOf(t.cType)
	}
	return rangeOf(to)
}
