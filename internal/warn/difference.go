package warn

import (
	"darn/frontend"
	"darn/internal/interval"
)

// A difference is one side of a comparison minus the other, as a sum of multiples of terms. It lets the
// `offset` on both sides of `offset + size < offset` cancel.
type difference struct {
	numbers *numbering
	factors map[number]int64
	values  map[number]interval.Range
}

func subtract(n *numbering, left, right *term) interval.Range {
	d := difference{n, map[number]int64{}, map[number]interval.Range{}}
	d.add(left, 1)
	d.add(right, -1)
	sum := interval.Point(0)
	for id, factor := range d.factors {
		sum = signedResults(frontend.OpAdd, sum, signedResults(frontend.OpMul, d.values[id], interval.Point(factor)))
	}
	return sum
}

func (d *difference) add(t *term, factor int64) {
	// Sums and products that may wrap in 64 bits do not obey the rules below.
	linear := t.left != nil && t.values != interval.Full && !single(t.values)
	switch op, original := t.expr.Op, restored(d.numbers, t); {
	case linear && op == frontend.OpCast:
		d.add(t.left, factor)
	case linear && op == frontend.OpAdd:
		d.add(t.left, factor)
		d.add(t.right, factor)
	case linear && op == frontend.OpSub:
		d.add(t.left, factor)
		d.add(t.right, -factor)
	case linear && op == frontend.OpNeg:
		d.add(t.left, -factor)
	case linear && op == frontend.OpMul && single(t.right.values):
		d.add(t.left, factor*t.right.values.Lo)
	case linear && op == frontend.OpMul && single(t.left.values):
		d.add(t.right, factor*t.left.values.Lo)
	case linear && op == frontend.OpShl && single(t.right.values):
		d.add(t.left, factor<<t.right.values.Lo)
	case original != nil && t.left.values != interval.Full && t.values != interval.Full:
		d.add(original, factor)
	default:
		id := d.numbers.of(t.expr)
		d.factors[id] += factor
		d.values[id] = t.values
	}
}

// restored returns x if t is `x * y / y` or `x << y >> y`, which is how C programs test for overflow.
func restored(n *numbering, t *term) *term {
	inner := t.left
	if inner == nil || inner.left == nil {
		return nil
	}
	undoes := func(operand *term) bool { return n.of(operand.expr) == n.of(t.right.expr) }
	divides := t.expr.Op == frontend.OpDiv && inner.expr.Op == frontend.OpMul
	shiftsBack := t.expr.Op == frontend.OpShr && inner.expr.Op == frontend.OpShl
	switch {
	case (divides || shiftsBack) && undoes(inner.right):
		return inner.left
	case divides && undoes(inner.left):
		return inner.right
	}
	return nil
}

// checksProduct reports whether two sides are `x * y / y` and `x`. On two uint32 that is not quite constant,
// since the largest products wrap even in 64 bits, but it misses most of what it is meant to catch.
func checksProduct(n *numbering, quotient, other *term) bool {
	original := restored(n, quotient)
	return original != nil && quotient.expr.Op == frontend.OpDiv && n.of(original.expr) == n.of(other.expr)
}
