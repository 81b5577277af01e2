package ranges

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

var (
	either      = interval.Range{Hi: 1}
	shiftCounts = interval.Range{Hi: 63}
)

func (a *analysis) single(e *frontend.Expr) interval.Range { return a.value(e)[0] }

func (a *analysis) value(e *frontend.Expr) value {
	a.spend(1)
	v := a.compute(e)
	if e.Type.Kind == frontend.Int && e.Type.Scalar() {
		a.note(e.At, v[0])
	}
	return v
}

func (a *analysis) compute(e *frontend.Expr) value {
	switch e.Op {
	case frontend.OpLit:
		if e.Type.Kind == frontend.String {
			return anyOf(e.Type)
		}
		return value{interval.Point(e.Value)}
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		return a.load(a.locate(e))
	case frontend.OpInput:
		return anyOf(e.Type)
	case frontend.OpCall:
		return a.call(e)
	case frontend.OpCast:
		return a.stored(e.Args[0], e.Type, e.At)
	case frontend.OpArray, frontend.OpRecord:
		return a.parts(e)
	case frontend.OpCond:
		return a.choice(e)
	case frontend.OpNeg:
		return value{apply(frontend.OpSub, interval.Point(0), a.single(e.Args[0]))}
	case frontend.OpCompl:
		r := a.single(e.Args[0])
		return value{{Lo: ^r.Hi, Hi: ^r.Lo}}
	case frontend.OpAbs:
		r := a.single(e.Args[0])
		if r.Lo == math.MinInt64 {
			return value{interval.Full}
		}
		return value{{Lo: max(r.Lo, -r.Hi, 0), Hi: max(r.Hi, -r.Lo)}}
	case frontend.OpNot, frontend.OpAnd, frontend.OpOr:
		return a.truth(e)
	}
	left, right := a.single(e.Args[0]), a.single(e.Args[1])
	return value{a.binary(e.Op, e.Args[0], e.Args[1], left, right, e.At)}
}

func (a *analysis) parts(e *frontend.Expr) (v value) {
	for i, arg := range e.Args {
		if e.Op == frontend.OpRecord {
			v = append(v, a.stored(arg, e.Type.Struct.Fields[i].Type, e.At)...)
		} else {
			v = append(v, a.value(arg)...)
		}
	}
	return v
}

func (a *analysis) choice(e *frontend.Expr) (v value) {
	if a.isEager(e) {
		a.value(e.Args[0])
		return a.eagerly(e.Args[1]).join(a.eagerly(e.Args[2]))
	}
	yes, no := a.split(e.Args[0])
	var after state
	for i, start := range []state{yes, no} {
		if start != nil {
			a.now = start
			v = v.join(a.value(e.Args[1+i]))
			after = a.now.join(after)
		}
	}
	a.now = after
	if v == nil {
		return anyOf(e.Type)
	}
	return v
}

// eagerly evaluates an operand that may or may not take effect, whatever its condition says.
func (a *analysis) eagerly(e *frontend.Expr) value {
	before := a.fork()
	a.eager++
	v := a.value(e)
	a.eager--
	a.now = before.join(a.now)
	return v
}

func (a *analysis) call(e *frontend.Expr) value {
	f := e.Func
	args, lent := make([]value, len(e.Args)), make([]place, len(e.Args))
	for i, arg := range e.Args {
		if f.Params[i].Ref {
			lent[i] = a.locate(arg)
			args[i] = a.load(lent[i])
		} else {
			args[i] = a.stored(arg, f.Params[i].Type, e.At)
		}
	}
	for i, param := range f.Params {
		a.now.set(param, args[i])
	}
	result := a.body(f)
	for i, param := range f.Params {
		if param.Ref {
			a.store(lent[i], a.now.get(param))
		}
	}
	for v := range a.now {
		if !v.Global && f.At.Start <= v.At.Start && v.At.Start < f.At.End {
			delete(a.now, v)
		}
	}
	return result
}

// stored returns what a type holds once e is stored in it.
func (a *analysis) stored(e *frontend.Expr, t frontend.Type, operation frontend.Span) value {
	v := a.value(e)
	if t.Scalar() {
		return value{a.fit(v[0], t, e.At, operation)}
	} else if t.Kind != frontend.Int || t == e.Type {
		return v
	}
	v = slices.Clone(v)
	for i, r := range v {
		if r.Lo < t.Lo || r.Hi > t.Hi {
			v[i] = rangeOf(t)
		}
	}
	return v
}

func (a *analysis) fit(r interval.Range, t frontend.Type, operand, operation frontend.Span) interval.Range {
	switch {
	case t.Kind != frontend.Int || t.Lo <= r.Lo && r.Hi <= t.Hi:
		return r
	case !t.Wraps:
		return a.require(Hazard{Kind: Stored, Operand: operand, Operation: operation, Seen: r, Allowed: rangeOf(t)})
	}
	lo, _ := t.Store(r.Lo)
	hi, _ := t.Store(r.Hi)
	if wrapsAlike := lo <= hi && hi-lo == r.Hi-r.Lo; wrapsAlike {
		return interval.Range{Lo: lo, Hi: hi}
	}
	return rangeOf(t)
}

func (a *analysis) binary(op frontend.Op, left, right *frontend.Expr, x, y interval.Range, at frontend.Span) interval.Range {
	isOpaque := !left.Type.Scalar() || left.Type.Kind == frontend.String
	switch {
	case isOpaque && op.Compares():
		return either
	case isOpaque:
		return rangeOf(left.Type)
	case op == frontend.OpDiv || op == frontend.OpRem:
		a.require(Hazard{Kind: Divisor, Operand: right.At, Operation: at, Seen: y, Allowed: interval.Full})
	case op == frontend.OpShl || op == frontend.OpShr:
		y = a.require(Hazard{Kind: ShiftCount, Operand: right.At, Operation: at, Seen: y, Allowed: shiftCounts})
	}
	unsigned := left.Type.Unsigned || right.Type.Unsigned
	if x.Lo == x.Hi && y.Lo == y.Hi {
		result, _ := op.On(left.Type, right.Type).Apply(x.Lo, y.Lo)
		return interval.Point(result)
	} else if op.Compares() {
		return compare(op, x, y, unsigned)
	} else if unsigned && (x.Lo < 0 || y.Lo < 0) {
		return applyUnsigned(op, x, y)
	}
	return apply(op, x, y)
}

func apply(op frontend.Op, x, y interval.Range) interval.Range {
	switch op {
	case frontend.OpMin:
		return interval.Range{Lo: min(x.Lo, y.Lo), Hi: min(x.Hi, y.Hi)}
	case frontend.OpMax:
		return interval.Range{Lo: max(x.Lo, y.Lo), Hi: max(x.Hi, y.Hi)}
	}
	return interval.Apply(op.String(), x, y)
}

// applyUnsigned is apply where an operand may be 2^63 or more.
func applyUnsigned(op frontend.Op, x, y interval.Range) interval.Range {
	switch {
	case op == frontend.OpShr && y.Lo > 0:
		return interval.Range{Hi: int64(uint64(math.MaxUint64) >> y.Lo)}
	case op == frontend.OpDiv && y.Lo > 1:
		return interval.Range{Hi: int64(math.MaxUint64 / uint64(y.Lo))}
	case op == frontend.OpRem && y.Lo >= 0:
		return interval.Range{Hi: max(y.Hi-1, 0)}
	case op == frontend.OpMin && y.Lo >= 0:
		return interval.Range{Hi: y.Hi}
	case x.Lo >= 0 && (op == frontend.OpMin || op == frontend.OpDiv || op == frontend.OpRem):
		return interval.Range{Hi: x.Hi}
	case op.On(frontend.Uint64Type, frontend.Uint64Type) != op:
		return interval.Full
	}
	return apply(op, x, y)
}
