package term

import (
	"darn/frontend"
	"darn/lower"
)

// Undefined is what Eval returns for a term that faults. A term that really has this value is thus taken to fault
// there, and passed over as a candidate. No verdict rests on that: candidates are proved as circuits, where Word
// keeps faults apart from values.
const Undefined = lower.Undefined

// Eval returns the value of t for a view, or Undefined.
func (t *Term) Eval(view []int64) int64 { return defined(t.value(view)) }

// value returns the value of t for a view; ok is false if that is a fault.
func (t *Term) value(view []int64) (v int64, ok bool) {
	switch t.Op {
	case frontend.OpLit:
		return t.Value, true
	case frontend.OpVar:
		return view[t.Column], t.readable(view)
	}
	first := t.Args[0]
	if !first.Type.Scalar() {
		return t.partValue(view)
	}
	a, ok := first.value(view)
	b := a
	switch {
	case !ok, t.Op == frontend.OpAnd && a == 0, t.Op == frontend.OpOr && a == 1:
		return a, ok
	case t.Op == frontend.OpCond && a == 1:
		return t.Args[1].value(view)
	case t.Op == frontend.OpCond:
		return t.Args[2].value(view)
	case t.Op == frontend.OpCast:
		return t.Type.Admitting(first.Type).Store(a)
	case len(t.Args) == 2:
		b, ok = t.Args[1].value(view)
	}
	switch {
	case !ok:
		return 0, false
	case t.code != nil:
		return t.code.Intern(t.code.Literal(t.Type, a).Text + t.code.Literal(t.Type, b).Text), true
	}
	return t.operation().Apply(a, b)
}

// readable reports whether a column, an array or a record has a value in a view.
func (t *Term) readable(view []int64) bool { return t.flag == nil || t.flag.Defined(view) }

func defined(v int64, ok bool) int64 {
	if ok {
		return v
	}
	return Undefined
}

// Stored returns the value that a term gives the hole.
func (v *Vocabulary) Stored(t *Term, view []int64) int64 {
	value, ok := t.value(view)
	if ok && v.Hole.Stored {
		value, ok = v.Hole.Type.Store(value)
	}
	return defined(value, ok)
}
