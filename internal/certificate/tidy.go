package certificate

import "fmt"

// These identities are applied only to a sketch with constant_time, which tends to be long and to move words about. The
// certificates of other sketches do without, since `darn build --check` compares them with files written earlier.

// operandInWidth returns the lowest bits of an operand of a product or a quotient. Next to a constant it leaves the operand
// whole, so that a division and the multiplication that replaces it have it in common.
func (t *terms) operandInWidth(a, other *term, width int) *term {
	if t.tidy && other.constant {
		return t.apply(fmt.Sprintf("(_ extract %d 0)", width-1), width, a)
	}
	return t.low(a, width)
}

// tidyWrap is wrap for a value that needs none, or is a choice. It gives `x = c ? y : x` the term of `if (c) x = y`.
// For other values it returns nil.
func (t *terms) tidyWrap(a *term, width int, signed bool) *term {
	if a.span.within(spanOfWidth(width, signed)) {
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
