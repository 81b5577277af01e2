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
		list = append(list, argument{v.Name, v.Type, v.Type.Width()})
	}
	for _, in := range e.inputs {
		list = append(list, argument{in.name, in.typ, 0})
	}
	for _, x := range e.program.Inputs {
		if e.inputOf(x) < 0 { // only a function that is never called reads it
			list = append(list, argument{x.Name, x.Type, 0})
		}
	}
	return list
}

// words returns the names of a type's values, between spaces, or "" for an integer.
func (a argument) words() string {
	if a.typ.Kind == frontend.Enum {
		return strings.Join(a.typ.Enum.Members, " ")
	}
	return map[frontend.Kind]string{frontend.Bool: "false true"}[a.typ.Kind]
}

// take writes code that fills to with the next values of argument number i.
func (e *emitter) take(to string, i int, arguments string) {
	t := e.arguments()[i].typ
	one := func(to string) {
		next := fmt.Sprintf(e.pick("%[2]s.next(%[3]d)", "%[1]s(%[2]s, %[3]d)"), e.own("next"), arguments, i)
		if t.Kind == frontend.Bool {
			e.simple("%s = %s == 1", to, next)
		} else {
			e.simple(e.pick("%s = %s(%s)", "%s = (%s)%s"), to, e.typeName(t.Elem()), next)
		}
	}
	if t.Len == 0 {
		one(to)
		return
	}
	e.each(t, func(i value) { one(to + "[" + i.text + "]") })
}
