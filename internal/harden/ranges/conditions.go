package ranges

import (
	"math"

	"darn/frontend"
	"darn/internal/interval"
)

// Opposite has for each comparison the one that holds just when it does not, and Mirrored the one with its sides exchanged.
var (
	Opposite = map[frontend.Op]frontend.Op{
		frontend.OpLt: frontend.OpGe, frontend.OpLe: frontend.OpGt, frontend.OpGt: frontend.OpLe, frontend.OpGe: frontend.OpLt,
		frontend.OpEq: frontend.OpNe, frontend.OpNe: frontend.OpEq,
	}
	Mirrored = map[frontend.Op]frontend.Op{
		frontend.OpLt: frontend.OpGt, frontend.OpLe: frontend.OpGe, frontend.OpGt: frontend.OpLt, frontend.OpGe: frontend.OpLe,
		frontend.OpEq: frontend.OpEq, frontend.OpNe: frontend.OpNe,
	}
)

func (a *analysis) truth(e *frontend.Expr) value {
	yes, no := a.split(e)
	r := either
	if no == nil {
		r.Lo = 1
	} else if yes == nil {
		r.Hi = 0
	}
	a.now = yes.join(no)
	return value{r}
}

// split evaluates a condition, and returns the states in which it holds and in which it does not. It uses up a.now.
func (a *analysis) split(e *frontend.Expr) (yes, no state) {
	isLogical := e.Op == frontend.OpAnd || e.Op == frontend.OpOr
	switch {
	case a.now == nil:
		return nil, nil
	case e.Op == frontend.OpNot:
		no, yes = a.split(e.Args[0])
		return yes, no
	case isLogical && a.isEager(e):
		a.value(e.Args[0])
		a.eagerly(e.Args[1])
		return a.fork(), a.now
	case e.Op == frontend.OpAnd:
		a.now, no = a.split(e.Args[0])
		yes, late := a.split(e.Args[1])
		return yes, no.join(late)
	case e.Op == frontend.OpOr:
		yes, a.now = a.split(e.Args[0])
		late, no := a.split(e.Args[1])
		return yes.join(late), no
	case e.Op.Compares() && e.Args[0].Type.Scalar() && e.Args[0].Type.Kind != frontend.String:
		x, y := a.single(e.Args[0]), a.single(e.Args[1])
		return a.assuming(e.Op, e, x, y), a.assuming(Opposite[e.Op], e, x, y)
	}
	r := a.single(e)
	if r.Has(1) {
		yes = a.fork()
	}
	if r.Has(0) {
		no = a.now
	}
	return yes, no
}

// assuming returns a copy of the state in which the operands of e, with the values x and y, compare by op.
func (a *analysis) assuming(op frontend.Op, e *frontend.Expr, x, y interval.Range) state {
	unsigned := e.Args[0].Type.Unsigned || e.Args[1].Type.Unsigned
	left, leftCan := satisfying(op, x, y, unsigned)
	right, rightCan := satisfying(Mirrored[op], y, x, unsigned)
	if !leftCan || !rightCan {
		return nil
	}
	before := a.now
	a.now = a.fork()
	a.narrow(e.Args[0], x, left)
	a.narrow(e.Args[1], y, right)
	after := a.now
	a.now = before
	return after
}

// narrow notes that an expression, whose values were in a range, is in a part of that.
func (a *analysis) narrow(e *frontend.Expr, was, is interval.Range) {
	if was == is || a.isBlind || calls(e) {
		return
	}
	isOffset := (e.Op == frontend.OpAdd || e.Op == frontend.OpSub) && was != interval.Full
	if isOffset {
		inverse := map[frontend.Op]frontend.Op{frontend.OpAdd: frontend.OpSub, frontend.OpSub: frontend.OpAdd}[e.Op]
		old := a.single(e.Args[0])
		if narrower, ok := meet(old, apply(inverse, is, a.single(e.Args[1]))); ok {
			a.narrow(e.Args[0], old, narrower)
		}
	} else if e.Root() != nil {
		if p := a.locate(e); len(p.offsets) == 1 {
			a.store(p, value{is})
		}
	}
}

func calls(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op == frontend.OpCall })
	return found
}

// satisfying returns a range for the values of x that compare by op with some value of y.
func satisfying(op frontend.Op, x, y interval.Range, unsigned bool) (r interval.Range, ok bool) {
	isOrder := op != frontend.OpEq && op != frontend.OpNe
	if isOrder && unsigned && (x.Lo < 0 || y.Lo < 0) {
		if y.Lo < 0 || op == frontend.OpGt || op == frontend.OpGe {
			return x, true
		}
		x.Lo = 0
	}
	switch op {
	case frontend.OpLt:
		r, ok = meet(x, interval.Range{Lo: math.MinInt64, Hi: y.Hi - 1})
		return r, ok && y.Hi != math.MinInt64
	case frontend.OpLe:
		return meet(x, interval.Range{Lo: math.MinInt64, Hi: y.Hi})
	case frontend.OpGt:
		r, ok = meet(x, interval.Range{Lo: y.Lo + 1, Hi: math.MaxInt64})
		return r, ok && y.Lo != math.MaxInt64
	case frontend.OpGe:
		return meet(x, interval.Range{Lo: y.Lo, Hi: math.MaxInt64})
	case frontend.OpEq:
		return meet(x, y)
	}
	switch {
	case y.Lo != y.Hi:
	case x == y:
		return x, false
	case x.Lo == y.Lo:
		x.Lo++
	case x.Hi == y.Lo:
		x.Hi--
	}
	return x, true
}

func compare(op frontend.Op, x, y interval.Range, unsigned bool) interval.Range {
	if _, can := satisfying(op, x, y, unsigned); !can {
		return interval.Point(0)
	} else if _, can := satisfying(Opposite[op], x, y, unsigned); !can {
		return interval.Point(1)
	}
	return either
}
