package emit

import (
	"fmt"
	"strings"

	"darn/frontend"
)

// An argument is a name on the command line of a generated program.
type argument struct {
	name  string
	typ   frontend.Type
	count int // of its values, for a parameter; 0 for an input function
}

// arguments lists the parameters, and then the inputs in the order of e.inputs.
func (e *emitter) arguments() []argument {
	var list []argument
	for _, v := range e.program.Entry.Params {
		list = append(list, argument{name: v.Name, typ: v.Type, count: v.Type.Width()})
	}
	for _, in := range e.inputs {
		list = append(list, argument{name: in.name, typ: in.typ})
	}
	for _, x := range e.program.Inputs {
		if e.inputOf(x) < 0 { // only a function that is never called reads it
			list = append(list, argument{name: x.Name, typ: x.Type})
		}
	}
	return list
}

// words returns the names of a type's values, between spaces, or "" for an integer.
func (a argument) words() string {
	switch a.typ.Kind {
	case frontend.Enum:
		return strings.Join(a.typ.Enum.Members, " ")
	case frontend.Bool:
		return "false true"
	}
	return ""
}

// take writes code that fills to with the next values of argument number i. given is the parsed command line.
// Each request names its element, since the values may run out between two reads but not within one.
func (e *emitter) take(to string, i int, given string) {
	t := e.arguments()[i].typ
	takeOne := func(place, element string) {
		next := fmt.Sprintf("%s.next(%d, %s)", given, i, element)
		if e.C {
			next = fmt.Sprintf("%s(%s, %d, %s)", e.own("next"), given, i, element)
		}
		if t.Kind == frontend.Bool {
			e.simple("%s = %s == 1", place, next)
		} else {
			e.simple("%s = %s", place, e.conversion(t.Elem(), next))
		}
	}
	if t.Len == 0 {
		takeOne(to, "0")
		return
	}
	e.each(t, func(element value) { takeOne(to+"["+element.text+"]", element.text) })
}
