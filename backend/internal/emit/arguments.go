package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// An argument is a name on the command line of a generated program, with a type that a value for it may have.
type argument struct {
	name  string
	typ   frontend.Type
	count int // of all its values, for a parameter; 0 for an input function
}

// arguments lists the parameters and the input functions, also those of functions that are never called.
func (e *emitter) arguments() (list []argument) {
	add := func(name string, t frontend.Type, count int) {
		for _, leaf := range t.Base().Leaves() {
			if a := (argument{name: name, typ: leaf, count: count}); !slices.Contains(list, a) {
				list = append(list, a)
			}
		}
	}
	for _, v := range e.program.Entry.Params {
		add(v.Name, v.Type, v.Type.Width())
	}
	for _, x := range e.program.Inputs {
		add(x.Name, x.Type, 0)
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

// take writes code that fills a place with the next values for a name. given is the parsed command line. The values
// may run out between two reads but not within one, so the first of a read is asked for by begin.
func (e *emitter) take(to value, name, given string) {
	call := func(function string, form int) string {
		if e.C {
			return fmt.Sprintf("%s(%s, %d)", e.own(function), given, form)
		}
		return fmt.Sprintf("%s.%s(%d)", given, function, form)
	}
	all := e.arguments()
	e.simple("%s", call("begin", slices.IndexFunc(all, func(a argument) bool { return a.name == name })))
	e.eachLeaf(to, everyType, func(leaf value) {
		next := call("next", slices.IndexFunc(all, func(a argument) bool { return a.name == name && a.typ == leaf.typ }))
		if leaf.typ.Kind == frontend.Bool {
			e.simple("%s = %s == 1", leaf.text, next)
		} else {
			e.simple("%s = %s", leaf.text, e.conversion(leaf.typ, next))
		}
	})
}
