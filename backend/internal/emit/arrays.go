package emit

import (
	"fmt"
	"strings"

	"darn/frontend"
)

// each writes a loop over the indexes of an array.
func (e *emitter) each(t frontend.Type, body func(i value)) {
	i := e.temp("i")
	e.line(e.pick("for %[1]s := 0; %[1]s < %[2]d; %[1]s++ {", "for (int %[1]s = 0; %[1]s < %[2]d; %[1]s++) {"), i, t.Len)
	e.indented(func() { body(e.named(i, rangeType(0, int64(t.Len-1)))) })
	e.line("}")
	delete(e.temps, i)
}

// eachPlace has body write code for a variable of type t, or for each of its elements if it is an array.
func (e *emitter) eachPlace(name string, t frontend.Type, body func(place string)) {
	if t.Len == 0 {
		body(name)
		return
	}
	e.each(t, func(i value) { body(name + "[" + i.text + "]") })
}

// element evaluates a[i]. The index of a named array comes first, so the element is read after any call in it.
func (e *emitter) element(x *frontend.Expr) value {
	array, index := x.Args[0], x.Args[1]
	if array.Op == frontend.OpVar {
		i := e.expr(index, nil)
		return e.at(e.variable(array.Var), i)
	}
	held := e.hold(e.array(array, array.Type), "list")
	return e.at(held, e.expr(index, nil))
}

func (e *emitter) at(array, index value) value {
	alwaysFaults := index.hi < 0 || index.lo >= int64(array.typ.Len)
	if alwaysFaults {
		index = e.unreachable()
	}
	v := e.named(array.text+"["+index.text+"]", array.typ.Elem())
	v.moves = array.moves || index.moves
	return v
}

// array evaluates x as an array whose elements have the representation of t.
func (e *emitter) array(x *frontend.Expr, t frontend.Type) value {
	if x.Op == frontend.OpArray {
		return e.arrayLiteral(x.Args, t)
	}
	sameRep := t.Kind != frontend.Int || repOf(x.Type) == repOf(t)
	if x.Op == frontend.OpVar && sameRep {
		return e.variable(x.Var)
	}
	list := e.newVariable("list", t)
	if x.Op == frontend.OpCond {
		e.deliver(x, t, func(v value) { e.set(list, v) })
		return list.read
	}
	// No function returns an array, so x is a variable, whose elements must be converted.
	e.each(t, func(i value) {
		element := e.store(e.at(e.variable(x.Var), i), t.Elem())
		e.simple("%s[%s] = %s", list.text, i.text, element.text)
	})
	return list.read
}

func (e *emitter) arrayLiteral(elements []*frontend.Expr, t frontend.Type) value {
	values := e.inOrder(elements, func(i int) value { return e.stored(elements[i], t.Elem()) })
	braced := "{" + strings.Join(texts(values), ", ") + "}"
	text := e.pick(e.typeName(t)+braced, "(("+e.typeName(t)+"[])"+braced+")")
	return value{text: text, typ: t, braced: braced, moves: anyMoves(values)}
}

// equalArrays evaluates == or != on arrays, in a representation that holds the elements of both.
func (e *emitter) equalArrays(x *frontend.Expr) value {
	t, other := x.Args[0].Type, x.Args[1].Type
	if t != other && t.Kind == frontend.Int {
		t.Lo, t.Hi = min(t.Lo, other.Lo), max(t.Hi, other.Hi)
		t.Wraps = false
	}
	values := e.inOrder(x.Args, func(i int) value { return e.array(x.Args[i], t) })
	a, b := values[0], values[1]
	switch {
	case same(a, b):
		return e.truth(x.Op == frontend.OpEq)
	case !e.C:
		return e.infix(x.Op, a, b, frontend.BoolType)
	case t.Kind != frontend.String:
		call := fmt.Sprintf("%smemcmp(%s, %s, %d * sizeof(%s))", tag("string.h"), a.text, b.text, t.Len, e.typeName(t))
		difference := e.named(call, frontend.WideType)
		difference.moves = a.moves || b.moves
		return e.infix(x.Op, difference, e.number(0), frontend.BoolType)
	case x.Op == frontend.OpNe:
		return e.not(e.equalStringArrays(a, b, t))
	}
	return e.equalStringArrays(a, b, t)
}

// equalStringArrays writes a loop for C, where equal strings need not have equal bytes in the array.
func (e *emitter) equalStringArrays(a, b value, t frontend.Type) value {
	equal := e.hold(e.truth(true), "equal")
	equal.lo = 0 // the loop may clear it
	e.each(t, func(i value) {
		here := e.compare(frontend.OpEq, e.at(a, i), e.at(b, i))
		e.simple("%s = %s", untagged(equal.text), e.logic(frontend.OpAnd, equal, here).text)
	})
	return equal
}
