package term

import (
	"math"

	"darn/frontend"
	"darn/lower"
)

// Unknown returns a constant of a type whose value is still to be solved for.
func Unknown(t frontend.Type) *Term { return &Term{Op: frontend.OpHole, Type: Narrowed(t), Size: 1} }

// Has64Bits reports whether t is int64 or uint64.
func Has64Bits(t frontend.Type) bool { return t == frontend.Int64Type || t == frontend.Uint64Type }

// Narrowed returns a type without the values that need more than 32 bits, unless the sketch asks for 64.
func Narrowed(t frontend.Type) frontend.Type {
	if Has64Bits(t) {
		return t
	}
	t.Lo, t.Hi = min(max(t.Lo, math.MinInt32), math.MaxUint32), min(max(t.Hi, math.MinInt32), math.MaxUint32)
	return t
}

// Solved returns t with a value in the place of each unknown.
func (t *Term) Solved(value func(unknown *Term) int64) *Term {
	if t.Op == frontend.OpHole {
		return Constant(t.Type, value(t))
	}
	for i, arg := range t.Args {
		if solved := arg.Solved(value); solved != arg {
			t = t.With(i, solved)
		}
	}
	return t
}

// A Wiring evaluates terms in a circuit.
type Wiring struct {
	*lower.Circuit
	Unknowns map[*Term]lower.Word
}

// Word is Eval in a circuit; bad says when the term faults.
func (w *Wiring) Word(t *Term, view []lower.Word) (value, bad lower.Word) {
	switch t.Op {
	case frontend.OpLit:
		return w.Constant(t.Value), lower.False
	case frontend.OpHole:
		if _, ok := w.Unknowns[t]; !ok {
			w.Unknowns[t] = w.Input(t.Type.Lo, t.Type.Hi)
		}
		return w.Unknowns[t], lower.False
	case frontend.OpVar:
		return view[t.Column], w.unreadable(t, view)
	}
	first, last := t.Args[0], t.Args[len(t.Args)-1]
	if !first.Type.Scalar() {
		return w.partWord(t, view)
	}
	a, bad := w.Word(first, view)
	b, badB := a, lower.False
	if len(t.Args) > 1 {
		b, badB = w.Word(last, view)
	}
	switch {
	case t.Op == frontend.OpCond:
		then, badThen := w.Word(t.Args[1], view)
		return w.Cond(a, then, b), w.Or(bad, w.Cond(a, badThen, badB))
	case t.Op == frontend.OpCast:
		value, badB = w.Store(t.Type.Admitting(first.Type), a)
		return value, w.Or(bad, badB)
	case t.code != nil:
		return w.Join(a, b, frontend.Span{}), w.Or(bad, badB)
	case t.Op == frontend.OpAnd:
		badB = w.And(a, badB)
	case t.Op == frontend.OpOr:
		badB = w.And(w.Not(a), badB)
	}
	value, badOp := w.Apply(t.operation(), a, b)
	return value, w.Or(bad, badB, badOp)
}

// unreadable says when a column, an array or a record has no value in a view.
func (w *Wiring) unreadable(leaf *Term, view []lower.Word) lower.Word {
	if leaf.flag == nil {
		return lower.False
	}
	return w.Not(view[leaf.flag.Flag])
}
