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
	e.indented(func() { body(e.named(i, frontend.Type{Kind: frontend.Int, Hi: int64(t.Len - 1)})) })
	e.line("}")
	delete(e.temps, i)
}

// array evaluates x as an array whose elements have the representation of t.
func (e *emitter) array(x *frontend.Expr, t frontend.Type) value {
	if x.Op == frontend.OpArray {
		v := value{typ: t}
		var texts []string
		for _, element := range e.inOrder(x.Args, func(i int) value { return e.stored(x.Args[i], t.Elem()) }) {
			texts, v.moves = append(texts, element.text), v.moves || element.moves
		}
		v.bytes = "{" + strings.Join(texts, ", ") + "}"
		v.text, v.op = e.pick(e.typeName(t)+v.bytes, "(("+e.typeName(t)+"[])"+v.bytes+")"), frontend.OpLit
		return v
	}
	if x.Op == frontend.OpVar && (t.Kind != frontend.Int || repOf(x.Type) == repOf(t)) {
		return e.variable(x.Var)
	}
	name := e.temp("list")
	list := target{name, e.named(tag(name)+name, t)}
	if e.declare(name, name, t, nil); x.Op == frontend.OpCond {
		e.deliver(x, t, func(v value) { e.set(list, v) })
	} else {
		e.each(t, func(i value) {
			e.simple("%s[%s] = %s", name, i.text, e.store(e.at(e.variable(x.Var), i), t.Elem()).text)
		})
	}
	return list.read
}

func (e *emitter) equalArrays(x *frontend.Expr) value {
	t, other := x.Args[0].Type, x.Args[1].Type
	if t != other && t.Kind == frontend.Int {
		t.Lo, t.Hi, t.Wraps = min(t.Lo, other.Lo), max(t.Hi, other.Hi), false
	}
	values := e.inOrder(x.Args, func(i int) value { return e.array(x.Args[i], t) })
	a, b := values[0], values[1]
	switch {
	case same(a, b):
		return e.truth(x.Op == frontend.OpEq)
	case !e.C:
		return e.infix(x.Op, a, b, frontend.BoolType)
	case t.Kind != frontend.String:
		difference := e.named(fmt.Sprintf("%smemcmp(%s, %s, %d * sizeof(%s))", tag("string.h"), a.text, b.text, t.Len, e.typeName(t)), frontend.WideType)
		difference.moves = a.moves || b.moves
		return e.infix(x.Op, difference, e.number(0), frontend.BoolType)
	}
	equal := e.hold(e.truth(true), "equal")
	equal.lo = 0
	e.each(t, func(i value) {
		e.simple("%s = %s", untagged(equal.text), e.logic(frontend.OpAnd, equal, e.compare(frontend.OpEq, e.at(a, i), e.at(b, i))).text)
	})
	if x.Op == frontend.OpNe {
		return e.not(equal)
	}
	return equal
}
