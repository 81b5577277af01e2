package certificate

import (
	"math/bits"

	"darn/frontend"
)

// These identities are applied only to a sketch with constant_time, which tends to be long and to move words about. The
// certificates of other sketches do without, since `darn build --check` compares them with files written earlier.

// withDigits records how many of the lowest bits of a result can be set, if its operands tell.
func withDigits(result *term, op frontend.Op, a, b *term) *term {
	digits := intWidth
	isCount := b.constant && uint64(b.value) < intWidth
	switch {
	case op == frontend.OpBitAnd:
		digits = min(a.digits, b.digits)
	case op == frontend.OpBitOr, op == frontend.OpXor:
		digits = max(a.digits, b.digits)
	case op == frontend.OpAdd:
		digits = max(a.digits, b.digits) + 1
	case op == frontend.OpMul:
		digits = a.digits + b.digits
	case op == frontend.OpShl && isCount:
		digits = a.digits + int(b.value)
	case op == frontend.OpShr && isCount && a.digits < intWidth:
		digits = max(a.digits-int(b.value), 0)
	}
	result.digits = min(result.digits, digits)
	return result
}

// surelyWithin reports whether a lies in lo..hi because it has so few digits.
func (a *term) surelyWithin(lo, hi int64) bool {
	return lo <= 0 && hi >= 0 && a.digits < bits.Len64(uint64(hi)+1)
}

// tidyWrap is wrap for a value that needs none, or is a choice. It gives `x = c ? y : x` the term of `if (c) x = y`.
// For other values it returns nil.
func (t *terms) tidyWrap(a *term, width int, signed bool) *term {
	if signed && (a.size <= width || a.digits < width) || !signed && a.digits <= width {
		return a
	}
	if a.op != "ite" {
		return nil
	}
	key := wrapping{a, width, signed}
	if t.wrapped[key] == nil {
		t.wrapped[key] = t.ite(a.args[0], t.wrap(a.args[1], width, signed), t.wrap(a.args[2], width, signed))
	}
	return t.wrapped[key]
}

type wrapping struct {
	of     *term
	width  int
	signed bool
}

// fixedIndex returns the element that a constant picks. Without it, each access would cost as much as its array is long.
func (t *terms) fixedIndex(s selector) (i int, fixed bool) {
	if !t.tidy || s.field != nil || !s.index.constant || uint64(s.index.value) >= uint64(s.length) {
		return 0, false
	}
	return int(s.index.value), true
}
