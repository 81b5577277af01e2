package emit

import (
	"darn/backend/internal/emit/steps"
	"darn/frontend"
)

// selects reports whether a ?:, && or || is written without a branch. A selection by a public condition can stay a
// branch, unless it gives a secret bool: a compiler may take that for a further condition.
func (e *emitter) selects(x *frontend.Expr) bool {
	return x.Eager && (e.secrets.Has(x.Args[0]) || e.isSecretBool(x))
}

func (e *emitter) isSecretBool(x *frontend.Expr) bool {
	return x.Type == frontend.BoolType && e.secrets.Has(x)
}

// selected evaluates all operands of a conditional that gives a single value, and combines them.
func (e *emitter) selected(x *frontend.Expr, wrap *rep) value {
	values := e.inOrder(x.Args, func(i int) value {
		if i == 0 {
			return e.expr(x.Args[i], nil)
		} else if x.Type.Unsigned {
			return e.stored(x.Args[i], x.Type)
		}
		return e.expr(x.Args[i], wrap)
	})
	if x.Op != frontend.OpCond {
		return e.secretLogic(x.Op, values[0], values[1])
	}
	e.noteChoiceOfStrings(x)
	return e.between(values[0], values[1], values[2], x.Type)
}

// selectedAggregate is selected for an array or a record. Only what is selected is known to fit t.
func (e *emitter) selectedAggregate(x *frontend.Expr, t frontend.Type) value {
	c := e.hold(e.expr(x.Args[0], nil), "pick")
	hull := steps.Hull(x.Args[1].Type, x.Args[2].Type)
	a := e.inStorage(e.aggregate(x.Args[1], hull))
	b := e.inStorage(e.aggregate(x.Args[2], hull))
	to := e.newAggregate(t)
	e.noteChoiceOfStrings(x)
	e.eachLeafOfAll([]value{to.value, a, b}, func(leaves []value) {
		chosen := e.between(c, leaves[1], leaves[2], leaves[1].typ)
		e.simple("%s = %s", leaves[0].text, e.store(chosen, leaves[0].typ).text)
	})
	return to.read
}

func (e *emitter) noteChoiceOfStrings(x *frontend.Expr) {
	if !e.C && hasLeaf(x.Type, isString) {
		e.notCovered(chosenStrings, x.At)
	}
}

func isString(t frontend.Type) bool { return t.Kind == frontend.String }

// between returns `c ? a : b` without a branch. Of t, only the kind and the sign matter.
func (e *emitter) between(c, a, b value, t frontend.Type) value {
	switch {
	case c.isFalse():
		return b
	case c.fixed || same(a, b):
		return a
	case t.Kind == frontend.Bool:
		return e.helperCall("ct_select_bool", t, c, a, b)
	case t.Kind == frontend.String && e.joins:
		return e.helperCall("ct_select_bytes", t, c, a, b)
	case t.Kind == frontend.String:
		return e.helperCall("ct_select_string", t, c, a, b)
	case t.Kind == frontend.Int:
		v := e.betweenIntegers(c, a, b, t.Unsigned)
		v.lo, v.hi = min(a.lo, b.lo), max(a.hi, b.hi)
		return v
	}
	member := e.helperCall("ct_select", t, c, a, b)
	if e.C {
		member.text, member.op = e.conversion(t, member.text), frontend.OpCast
	}
	return member
}

func (e *emitter) betweenIntegers(c, a, b value, unsigned bool) value {
	switch {
	case e.C && unsigned:
		return e.helperCall("ct_unsigned_select", frontend.Uint64Type, c, a, b)
	case e.C:
		return e.helperCall("ct_select", frontend.WideType, c, a, b)
	}
	r := repUint64
	if !unsigned {
		r = e.repOfBoth(a, b)
	}
	a, b = e.both(a, b, r)
	if a.fixed && b.fixed { // Go would infer int
		a = e.cast(a, r)
	}
	return e.helperCall("ct_select", r.sketchType(), c, a, b)
}
