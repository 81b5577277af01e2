package term

import (
	"darn/frontend"
	"darn/lower"
)

// Unknown returns a constant of a type whose value is still to be solved for.
func Unknown(t frontend.Type) *Term { return &Term{Op: frontend.OpHole, Type: t, Size: 1} }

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
	// Risky lists the columns that may be Undefined.
	Risky    []bool
	Unknowns map[*Term]lower.Word
}

// Word is Eval in a circuit; bad says when the term faults.
func (w *Wiring) Word(t *Term, view []lower.Word) (value, bad lower.Word) {
	undefined := func(column int) lower.Word {
		if !w.Risky[column] {
			return lower.False
		}
		return w.Equal(view[column], w.Constant(Undefined))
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
		return w.defined(t.Type, view[t.Column], undefined(t.Column)), undefined(t.Column)
	}
	first, last := t.Args[0], t.Args[len(t.Args)-1]
	if first.Op == frontend.OpArray {
		elements := view[first.Column : first.Column+first.Type.Len]
		if bad = undefined(first.Column); t.Op == frontend.OpIndex {
			index, badIndex := w.Word(last, view)
			element, outside := w.Index(elements, index)
			return w.defined(first.Type, element, bad), w.Or(bad, badIndex, outside)
		}
		value, _ = w.Apply(t.Op, w.EqualLists(elements, view[last.Column:]), lower.True)
		return value, w.Or(bad, undefined(last.Column))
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

// defined returns a word in the range of a type that equals value unless that is Undefined.
func (w *Wiring) defined(t frontend.Type, value, undefined lower.Word) lower.Word {
	switch {
	case undefined == lower.False:
		return value
	case t.Kind == frontend.Bool:
		return w.Equal(value, lower.True)
	case t.Kind == frontend.Int && t.Elem() != frontend.WideType:
		value, _ = w.Store(t, value)
	}
	return value
}
