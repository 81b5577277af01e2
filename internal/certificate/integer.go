package certificate

import (
	"fmt"
	"math/bits"
	"strings"

	"darn/frontend"
)

func (t *terms) number(n int64) *term {
	if known := t.numbers[n]; known != nil {
		t.spend(1)
		return known
	}
	c := t.apply(fmt.Sprintf("(_ bv%d %d)", uint64(n), intWidth), intWidth)
	c.constant, c.value = true, n
	c.size, c.span = 1+bits.Len64(uint64(max(n, ^n))), span{n, n}
	t.numbers[n] = c
	return c
}

// less compares signed integers.
func (t *terms) less(a, b *term) *term {
	if a.constant && b.constant {
		return t.truth(a.value < b.value)
	}
	return t.apply("bvslt", boolSort, a, b)
}

// below compares unsigned integers.
func (t *terms) below(a, b *term) *term {
	if a.constant && b.constant {
		return t.truth(uint64(a.value) < uint64(b.value))
	}
	return t.apply("bvult", boolSort, a, b)
}

func (t *terms) outside(a *term, lo, hi int64) *term {
	if t.tidy && a.span.within(span{lo, hi}) {
		return t.no
	}
	return t.or(t.less(a, t.number(lo)), t.less(t.number(hi), a))
}

// arithmetic lists the operators on integers. Go's int64 folds them as SMT-LIB defines them, but for a divisor of 0.
var arithmetic = map[frontend.Op]struct {
	name string
	fold func(a, b int64) int64
}{
	frontend.OpAdd:    {"bvadd", func(a, b int64) int64 { return a + b }},
	frontend.OpSub:    {"bvsub", func(a, b int64) int64 { return a - b }},
	frontend.OpMul:    {"bvmul", func(a, b int64) int64 { return a * b }},
	frontend.OpDiv:    {"bvsdiv", func(a, b int64) int64 { return a / b }},
	frontend.OpRem:    {"bvsrem", func(a, b int64) int64 { return a % b }},
	frontend.OpShl:    {"bvshl", func(a, b int64) int64 { return a << uint64(b) }},
	frontend.OpShr:    {"bvashr", func(a, b int64) int64 { return a >> uint64(b) }},
	frontend.OpBitAnd: {"bvand", func(a, b int64) int64 { return a & b }},
	frontend.OpXor:    {"bvxor", func(a, b int64) int64 { return a ^ b }},
	frontend.OpBitOr:  {"bvor", func(a, b int64) int64 { return a | b }},
}

// unsignedArithmetic lists the operators that give other bits when their operands are read as unsigned.
var unsignedArithmetic = map[frontend.Op]struct {
	name string
	fold func(a, b uint64) uint64
}{
	frontend.OpDiv: {"bvudiv", func(a, b uint64) uint64 { return a / b }},
	frontend.OpRem: {"bvurem", func(a, b uint64) uint64 { return a % b }},
	frontend.OpShr: {"bvlshr", func(a, b uint64) uint64 { return a >> b }},
}

func divides(op frontend.Op) bool { return op == frontend.OpDiv || op == frontend.OpRem }

// folds reports whether Go can compute an operator: its operands are known, and it does not divide by 0.
func folds(op frontend.Op, a, b *term) bool {
	byZero := divides(op) && b.value == 0
	return a.constant && b.constant && !byZero
}

func (t *terms) compute(op frontend.Op, a, b *term) *term {
	if folds(op, a, b) {
		return t.number(arithmetic[op].fold(a.value, b.value))
	}
	// z3 builds a whole divider even for these.
	if byPowerOfTwo := b.constant && b.value > 1 && b.value&(b.value-1) == 0; byPowerOfTwo && strings.HasPrefix(a.op, "(_ zero_extend ") {
		if count := bits.TrailingZeros64(uint64(b.value)); op == frontend.OpRem {
			return t.wrap(a, count, false)
		} else if op == frontend.OpDiv {
			return t.compute(frontend.OpShr, a, t.number(int64(count)))
		}
	}
	size := min(resultSize(op, a.size, b.size), intWidth)
	if costly := op == frontend.OpMul || divides(op); costly && size < intWidth {
		narrow := t.apply(arithmetic[op].name, size, t.operandInWidth(a, b, size), t.operandInWidth(b, a, size))
		return t.extend(narrow, true).narrow(resultSpan(op, a.span, b.span))
	}
	result := t.apply(arithmetic[op].name, intWidth, a, b)
	result.size = size
	return result.narrow(resultSpan(op, a.span, b.span))
}

// computeUnsigned is compute for an operator with a uint64 operand. Where the sign matters it keeps all 64 bits,
// since an operand of a small size may be a negative number, and so a huge one here.
func (t *terms) computeUnsigned(op frontend.Op, a, b *term) *term {
	operator, signMatters := unsignedArithmetic[op]
	switch {
	case !signMatters:
		return t.compute(op, a, b)
	case folds(op, a, b):
		return t.number(int64(operator.fold(uint64(a.value), uint64(b.value))))
	}
	return t.apply(operator.name, intWidth, a, b).narrow(unsignedResultSpan(op, a.span, b.span))
}

// resultSize returns a number of signed bits that holds both operands and the result. A solver's work on a product
// or a quotient grows with the square of the width, so these are computed in no more bits than that.
func resultSize(op frontend.Op, a, b int) int {
	switch op {
	case frontend.OpMul:
		return a + b
	case frontend.OpAdd, frontend.OpSub, frontend.OpDiv:
		return max(a, b) + 1
	case frontend.OpShl:
		return intWidth
	}
	return max(a, b)
}

// low returns the lowest bits of a vector. Where these depend only on the lowest bits of the operands, it computes
// in that width: cvc5 can solve message + key == wire for the key only if no extension stands in the way.
func (t *terms) low(a *term, width int) *term {
	if a.extended() && a.args[0].width == width {
		return a.args[0]
	}
	extract := node{op: fmt.Sprintf("(_ extract %d 0)", width-1), width: width, args: [3]*term{a}}
	if t.narrowed[extract] == nil {
		switch a.op {
		case "bvadd", "bvsub", "bvmul", "bvand", "bvor", "bvxor":
			t.narrowed[extract] = t.apply(a.op, width, t.low(a.args[0], width), t.low(a.args[1], width))
		default:
			t.narrowed[extract] = t.apply(extract.op, width, a)
		}
	}
	return t.narrowed[extract]
}

func (a *term) extended() bool {
	return strings.HasPrefix(a.op, "(_ zero_extend ") || strings.HasPrefix(a.op, "(_ sign_extend ")
}

// extend widens a vector to an integer.
func (t *terms) extend(a *term, signed bool) *term {
	if a.width == intWidth {
		return a
	}
	op, size := "zero_extend", a.width+1
	if signed {
		op, size = "sign_extend", a.width
	}
	wider := t.apply(fmt.Sprintf("(_ %s %d)", op, intWidth-a.width), intWidth, a)
	wider.size = size
	return wider.narrow(spanOfWidth(a.width, signed))
}

// wrap returns the integer that the lowest bits of a stand for.
func (t *terms) wrap(a *term, width int, signed bool) *term {
	dropped := intWidth - width
	switch {
	case dropped == 0:
		return a
	case a.constant && signed:
		return t.number(a.value << dropped >> dropped)
	case a.constant:
		return t.number(a.value & (1<<width - 1))
	}
	if t.tidy {
		if simpler := t.tidyWrap(a, width, signed); simpler != nil {
			return simpler
		}
	}
	return t.extend(t.low(a, width), signed)
}
