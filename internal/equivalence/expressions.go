package equivalence

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// values evaluates an expression to its single values, which the caller may change.
func (r *run) values(e *frontend.Expr) (values []word) {
	switch e.Op {
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		return r.load(r.place(e))
	case frontend.OpArray:
		for _, arg := range e.Args {
			values = append(values, r.values(arg)...)
		}
	case frontend.OpRecord:
		for i, arg := range e.Args {
			values = append(values, r.stored(arg, e.Type.Struct.Fields[i].Type)...)
		}
	case frontend.OpCall:
		return r.call(e)
	case frontend.OpCast:
		return r.stored(e.Args[0], e.Type)
	case frontend.OpCond:
		return r.conditional(e, r.values)
	case frontend.OpHole, frontend.OpInput:
		panic("a program that is compared has a hole, or an input inside an expression")
	default:
		return []word{r.word(e)}
	}
	return values
}

// word is values for a single value.
func (r *run) word(e *frontend.Expr) word {
	switch e.Op {
	case frontend.OpLit:
		if e.Type.Kind == frontend.String {
			return r.text(e.Text)
		}
		return r.constant(e.Value)
	case frontend.OpVar, frontend.OpIndex, frontend.OpField:
		p := r.place(e)
		if len(p.path) > 0 {
			return r.load(p)[0]
		}
		return r.under(p.cells[p.first], r.guard)
	case frontend.OpArray, frontend.OpRecord, frontend.OpCall, frontend.OpCast, frontend.OpCond, frontend.OpHole, frontend.OpInput:
		return r.values(e)[0]
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		return r.shortCircuit(e)
	}
	left, right := e.Args[0], e.Args[len(e.Args)-1]
	if !left.Type.Scalar() {
		return r.compare(e)
	}
	a := r.word(left)
	b := a
	if len(e.Args) > 1 {
		b = r.word(right)
	}
	return r.binary(e.Op, operand{a, left.Type}, operand{b, right.Type})
}

// compare evaluates == or != on arrays or records.
func (r *run) compare(e *frontend.Expr) word {
	left, all := r.values(e.Args[0]), always
	for i, w := range r.values(e.Args[1]) {
		all = r.and(all, r.equal(left[i], w))
	}
	if e.Op == frontend.OpNe {
		all = r.not(all)
	}
	return r.under(all, r.guard)
}

func (r *run) conditional(e *frontend.Expr, evaluate func(*frontend.Expr) []word) []word {
	condition := r.flag(e.Args[0])
	var then, otherwise []word
	r.either(condition, func() { then = evaluate(e.Args[1]) }, func() { otherwise = evaluate(e.Args[2]) })
	switch {
	case then == nil && otherwise == nil:
		return r.zero(e.Type)
	case then == nil:
		return otherwise
	case otherwise == nil:
		return then
	}
	for i := range then {
		then[i] = r.under(r.choose(condition, then[i], otherwise[i]), r.guard)
	}
	return then
}

func (r *run) shortCircuit(e *frontend.Expr) word {
	left, right := r.word(e.Args[0]), never
	if e.Op == frontend.OpImplies {
		left = r.not(left)
	}
	evaluate := func() { right = r.word(e.Args[1]) }
	if e.Op == frontend.OpAnd {
		r.either(left, evaluate, func() {})
		return r.operate(frontend.OpBitAnd, left, right, r.guard)
	}
	r.either(left, func() {}, evaluate)
	return r.operate(frontend.OpBitOr, left, right, r.guard)
}

type operand struct {
	word word
	typ  frontend.Type
}

// binary applies an operator as it is written. For a unary one, b is a.
func (r *run) binary(written frontend.Op, a, b operand) word {
	if a.typ.Kind == frontend.String && written == frontend.OpAdd {
		return r.concatenate(a.word, b.word)
	}
	op := written.On(a.typ, b.typ)
	result := r.operate(op, a.word, b.word, r.guard)
	switch {
	case isShift(op):
		r.requireOf(b.word, domain{holds: r.within(b.word, interval.Range{Hi: maxShift})})
	case isDivision(op):
		r.requireOf(b.word, domain{holds: r.not(r.equal(b.word, never))})
	}
	return result
}

// call evaluates every argument before it sets a parameter, since an argument may call the same function.
func (r *run) call(e *frontend.Expr) []word {
	params := e.Func.Params
	places := make([]place, len(params))
	for i, arg := range e.Args {
		if !params[i].Ref {
			places[i].storage = &storage{cells: r.stored(arg, params[i].Type), typ: params[i].Type, within: r.guard}
			continue
		}
		places[i] = r.place(arg)
		if r.fault != nil && slices.ContainsFunc(places[:i], func(p place) bool { return p.storage == places[i].storage }) {
			r.meter.Stop("a spec leads to the call on line %d, whose `ref` arguments may overlap", e.At.Line())
		}
	}
	if known := r.asDivider(e.Func); known != nil {
		return []word{r.callDivider(known, places[0].cells[0], places[1].cells[0])}
	}
	for i, param := range params {
		if param.Ref {
			r.lent[param] = places[i]
		} else {
			r.variables[param] = places[i].storage
		}
	}
	return r.body(e.Func)
}

// stored evaluates e and stores its value in a type.
func (r *run) stored(e *frontend.Expr, t frontend.Type) []word { return r.storedAs(e, t, e.Type) }

// storedAs is stored for an arm of a conditional of some type. Each arm is stored by itself, as it would be by an `if`.
func (r *run) storedAs(e *frontend.Expr, t, from frontend.Type) []word {
	if e.Op == frontend.OpCond {
		return r.conditional(e, func(arm *frontend.Expr) []word { return r.storedAs(arm, t, from) })
	}
	return r.store(r.values(e), t, from)
}

// store is Type.Store on each of some values, in place.
func (r *run) store(values []word, t, from frontend.Type) []word {
	if t.Kind != frontend.Int {
		return values
	}
	for i, w := range values {
		if t.Wraps {
			values[i] = r.under(r.confine(wrapped, w, valuesOf(t)), r.guard)
			continue
		}
		values[i] = r.under(r.confine(clamped, w, valuesOf(t)), r.guard)
		r.requireOf(w, domain{holds: r.within(w, valuesOf(t.Admitting(from))), stored: values[i]})
	}
	return values
}

// text returns the word for a string, which is its number in a table of both programs.
func (c *comparison) text(s string) word {
	number, known := c.numbers[s]
	if !known {
		number = int64(len(c.texts))
		c.texts, c.numbers[s] = append(c.texts, s), number
	}
	return c.constant(number)
}

func (r *run) concatenate(a, b word) word {
	x, y := r.gates[a], r.gates[b]
	switch {
	case a == never || b == never: // ""
		return max(a, b)
	case x.kind == constant && y.kind == constant && len(r.texts[x.Lo])+len(r.texts[y.Lo]) <= frontend.MaxString:
		return r.text(r.texts[x.Lo] + r.texts[y.Lo])
	}
	return r.under(r.join(a, b), r.guard)
}
