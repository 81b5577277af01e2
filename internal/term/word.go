package term

import (
	"math"

	"darn/frontend"
	"darn/lower"
)

// Unknown returns a constant of a type whose value is still to be solved for.
func Unknown(t frontend.Type) *Term { return &Term{Op: frontend.OpHole, Type: Narrowed(t), Size: 1} }

// Narrowed returns a type without the values that no variable can hold.
func Narrowed(t frontend.Type) frontend.Type {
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
	unreadable := func(leaf *Term) lower.Word {
		if leaf.flag == nil {
			return lower.False
		}
		return w.Not(view[leaf.flag.Flag])
	}
	switch t.Op {
	case frontend.OpLit:
		return w.Constant(t.Value), lower.False
	case frontend.OpHole:
		if _, ok := w.Unknowns[t]; !ok {
			w.Unknowns[t] = w.Input(t.Type.Lo, t.Type.Hi)
		}
		return w.Unknowns[t], lower.False
	case frontend.OpVar:
		return view[t.Column], unreadable(t)
	}
	first, last := t.Args[0], t.Args[len(t.Args)-1]
	if first.Op == frontend.OpArray {
		elements := view[first.Column : first.Column+first.Type.Len]
		bad = unreadable(first)
		if t.Op == frontend.OpIndex {
			index, badIndex := w.Word(last, view)
			element, outside := w.Index(elements, index)
			return element, w.Or(bad, badIndex, outside)
		}
		value, _ = w.Apply(t.Op, w.EqualLists(elements, view[last.Column:]), lower.True)
		return value, w.Or(bad, unreadable(last))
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
		value, badB = w.Store(t.Type, a)
		return value, w.Or(bad, badB)
	case t.code != nil:
		return w.Join(a, b, frontend.Span{}), w.Or(bad, badB)
	case t.Op == frontend.OpAnd:
		badB = w.And(a, badB)
	case t.Op == frontend.OpOr:
		badB = w.And(w.Not(a), badB)
	}
	value, badOp := w.Apply(t.Op, a, b)
	return value, w.Or(bad, badB, badOp)
}
