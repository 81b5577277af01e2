package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/emit/steps"
	"darn/frontend"
)

// aggregate evaluates x as an array or a record that has the representation of t.
func (e *emitter) aggregate(x *frontend.Expr, t frontend.Type) value {
	switch x.Op {
	case frontend.OpArray, frontend.OpRecord:
		return e.composite(e.partsOf(x, t), t)
	case frontend.OpCond:
		if e.selects(x) {
			return e.selectedAggregate(x, t)
		}
		to := e.newAggregate(t)
		e.deliver(x, t, func(v value) { e.set(to, v) })
		return to.read
	}
	v := e.expr(x, nil)
	if t.Kind != frontend.Int || repOf(x.Type) == repOf(t) {
		return v
	}
	v = e.inStorage(v)
	to := e.newAggregate(t)
	e.convert(to.value, v)
	return to.read
}

func (e *emitter) newAggregate(t frontend.Type) target {
	if t.Len == 0 {
		return e.newVariable("record", t)
	}
	return e.newVariable("list", t)
}

// convert stores the integers of one array in another.
func (e *emitter) convert(to, from value) {
	if to.typ.Len == 0 {
		e.simple("%s = %s", to.text, e.store(from, to.typ).text)
		return
	}
	e.each(to.typ, func(i value) { e.convert(e.at(to, i), e.at(from, i)) })
}

// partsOf evaluates the elements or fields of a literal, and stores them as t has them.
func (e *emitter) partsOf(literal *frontend.Expr, t frontend.Type) []value {
	return e.inOrder(literal.Args, func(i int) value {
		if t.Len > 0 {
			return e.stored(literal.Args[i], t.Elem())
		}
		return e.stored(literal.Args[i], t.Struct.Fields[i].Type)
	})
}

// composite returns the array or record that has some parts.
func (e *emitter) composite(parts []value, t frontend.Type) value {
	needsCopying := func(part value) bool { return e.C && part.typ.Len > 0 && part.braced == "" }
	if slices.ContainsFunc(parts, needsCopying) {
		return e.assembled(parts, t)
	}
	v := value{typ: t, braced: "{" + strings.Join(e.initialisers(parts, t), ", ") + "}", moves: anyMoves(parts)}
	if e.C {
		v.text = "((" + e.declarator("", t) + ")" + v.braced + ")" // it may be the argument of a macro
		return v
	}
	v.text = e.typeName(t) + v.braced
	if t.Len == 0 {
		v.op = frontend.OpRecord // in the head of an if, it needs parentheses
	}
	return v
}

// initialisers returns what stands between the braces of a literal.
func (e *emitter) initialisers(parts []value, t frontend.Type) (list []string) {
	for i, part := range parts {
		switch {
		case t.Len > 0:
			list = append(list, cmp.Or(part.braced, part.text))
		case e.C:
			list = append(list, "."+e.fields[t.Struct.Fields[i]]+" = "+cmp.Or(part.braced, part.text))
		default:
			list = append(list, e.fields[t.Struct.Fields[i]]+": "+part.text)
		}
	}
	return list
}

// assembled is composite for C, whose initialisers cannot copy an array.
func (e *emitter) assembled(parts []value, t frontend.Type) value {
	whole := e.newAggregate(t)
	for i, part := range parts {
		if t.Len > 0 {
			e.set(targetAt(e.at(whole.value, e.number(int64(i)))), part)
		} else {
			e.set(targetAt(e.fieldOf(whole.value, t.Struct.Fields[i])), part)
		}
	}
	return whole.read
}

// copyArray writes C that assigns an array.
func (e *emitter) copyArray(to target, v value) {
	function, size := "memcpy", "sizeof "+to.text
	if to.storage.mayOverlap(v.storage) {
		function = "memmove"
	}
	if to.pointer != "" {
		size = "sizeof(" + e.declarator("", to.typ) + ")"
	}
	e.simple("%s%s(%s, %s, %s)", tag("string.h"), function, to.text, v.text, size)
}

// compareAggregates evaluates == or != on arrays or records, in a representation that holds the values of both.
func (e *emitter) compareAggregates(x *frontend.Expr) value {
	t := steps.Hull(x.Args[0].Type, x.Args[1].Type)
	values := e.inOrder(x.Args, func(i int) value { return e.aggregate(x.Args[i], t) })
	a, b := values[0], values[1]
	switch {
	case same(a, b):
		return e.truth(x.Op == frontend.OpEq)
	case e.secrets.Has(x):
		return e.secretlyCompared(x, a, b)
	case !e.C:
		return e.infix(x.Op, a, b, frontend.BoolType)
	case x.Op == frontend.OpNe:
		return e.not(e.equalInC(a, b))
	}
	return e.equalInC(a, b)
}

// equalInC compares bytes only where they decide: records have padding, and equal strings need not have equal bytes.
func (e *emitter) equalInC(a, b value) value {
	t := a.typ
	switch {
	case t.Scalar():
		return e.compare(frontend.OpEq, a, b)
	case t.Kind != frontend.String && t.Kind != frontend.Record:
		call := fmt.Sprintf("%smemcmp(%s, %s, %d * sizeof(%s))", tag("string.h"), a.text, b.text, t.Width(), e.typeName(t))
		difference := e.named(call, frontend.WideType)
		difference.moves = a.moves || b.moves
		return e.infix(frontend.OpEq, difference, e.number(0), frontend.BoolType)
	}
	a, b = e.inStorage(a), e.inStorage(b)
	equal := e.truth(true)
	if t.Len == 0 {
		for _, field := range t.Struct.Fields {
			equal = e.logic(frontend.OpAnd, equal, e.equalInC(e.fieldOf(a, field), e.fieldOf(b, field)))
		}
		return equal
	}
	equal = e.hold(equal, "equal")
	equal.lo = 0 // the loop may clear it
	e.each(t, func(i value) {
		here := e.equalInC(e.at(a, i), e.at(b, i))
		e.simple("%s = %s", untagged(equal.text), e.logic(frontend.OpAnd, equal, here).text)
	})
	return equal
}
