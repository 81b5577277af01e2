package warn

import (
	"math"

	"darn/frontend"
	"darn/internal/interval"
)

// The ranges here hold the bits of a uint64, as its type's Lo and Hi do. So only one without negative numbers says
// anything of its order.

func rangeOf(t frontend.Type) interval.Range { return interval.Range{Lo: t.Lo, Hi: t.Hi} }

func within(inner, outer interval.Range) bool { return outer.Lo <= inner.Lo && inner.Hi <= outer.Hi }

func single(r interval.Range) bool { return r.Lo == r.Hi }

func hasNegative(a, b interval.Range) bool { return a.Lo < 0 || b.Lo < 0 }

// results returns the values of e, an operator on integers, given those of its operands. A unary one ignores b.
func results(e *frontend.Expr, a, b interval.Range) interval.Range {
	switch op := e.Operation(); {
	case op == frontend.OpCompl:
		return interval.Range{Lo: ^a.Hi, Hi: ^a.Lo}
	case op == frontend.OpNeg:
		return signedResults(frontend.OpSub, interval.Point(0), a)
	case op == frontend.OpAbs && a.Lo == math.MinInt64:
		return interval.Full
	case op == frontend.OpAbs:
		return interval.Range{Lo: max(a.Lo, -a.Hi, 0), Hi: max(a.Hi, -a.Lo)}
	case op == e.Op, !hasNegative(a, b):
		return signedResults(e.Op, a, b)
	case single(a) && single(b):
		value, _ := op.Apply(a.Lo, b.Lo)
		return interval.Point(value)
	}
	return interval.Full
}

// signedResults returns the values of a binary operator on signed integers.
func signedResults(op frontend.Op, a, b interval.Range) interval.Range {
	if monotone := op == frontend.OpMin || op == frontend.OpMax; monotone || single(a) && single(b) {
		lo, _ := op.Apply(a.Lo, b.Lo)
		hi, _ := op.Apply(a.Hi, b.Hi)
		return interval.Range{Lo: lo, Hi: hi}
	}
	return interval.Apply(op.String(), a, b)
}

// decided reports whether the signed comparison `a op b` has the same outcome for all values, and which.
func decided(a interval.Range, op frontend.Op, b interval.Range) (holds, constant bool) {
	if op == frontend.OpEq || op == frontend.OpNe {
		disjoint := a.Hi < b.Lo || b.Hi < a.Lo
		return disjoint == (op == frontend.OpNe), disjoint || single(a) && single(b)
	}
	atLeast, _ := op.Apply(a.Lo, b.Hi)
	atMost, _ := op.Apply(a.Hi, b.Lo)
	return atLeast != 0, atLeast == atMost
}

// partWhere returns the part of a in which the signed comparison `a op limit` holds, or a if there is none.
func partWhere(a interval.Range, op frontend.Op, limit int64) interval.Range {
	part := a
	switch {
	case limit == math.MinInt64 || limit == math.MaxInt64:
	case op == frontend.OpLt, op == frontend.OpNe && limit == a.Hi:
		part.Hi = min(a.Hi, limit-1)
	case op == frontend.OpGt, op == frontend.OpNe && limit == a.Lo:
		part.Lo = max(a.Lo, limit+1)
	case op == frontend.OpLe:
		part.Hi = min(a.Hi, limit)
	case op == frontend.OpGe:
		part.Lo = max(a.Lo, limit)
	case op == frontend.OpEq:
		part = interval.Range{Lo: max(a.Lo, limit), Hi: min(a.Hi, limit)}
	}
	if part.Lo > part.Hi {
		return a
	}
	return part
}

// unsignedPartWhere is partWhere for a comparison that reads both sides as unsigned.
func unsignedPartWhere(a interval.Range, op frontend.Op, limit int64) interval.Range {
	if boundsAbove := op == frontend.OpLt || op == frontend.OpLe; boundsAbove && limit >= 0 {
		a = partWhere(a, frontend.OpGe, 0)
	}
	if hasNegative(a, interval.Point(limit)) {
		return a
	}
	return partWhere(a, op, limit)
}
