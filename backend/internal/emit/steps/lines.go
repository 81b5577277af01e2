package steps

import (
	"cmp"
	"slices"
	"strings"

	"darn/frontend"
)

// A Kind is the lines whose values have like types. The proof speaks of what is printed and not of which Print does
// it, so all the Prints that could make the same values share a Kind.
type Kind struct {
	Values []Value
}

// A Value is one argument of the Prints of a Kind.
type Value struct {
	Name string
	Type frontend.Type
}

func (plan *Plan) sortLines() {
	var roots []*frontend.Stmt
	for _, part := range plan.Parts {
		roots = append(roots, part.Func.Body)
	}
	var prints []*frontend.Stmt
	eachReached(roots, func(s *frontend.Stmt) {
		if s.Kind == frontend.Print {
			prints = append(prints, s)
		}
	})
	slices.SortStableFunc(prints, func(a, b *frontend.Stmt) int { return a.At.Start - b.At.Start })
	plan.KindOf = map[*frontend.Stmt]*Kind{}
	for _, s := range prints {
		plan.KindOf[s] = plan.kindFor(valuesOf(s))
	}
	for _, kind := range plan.Kinds {
		for i, v := range kind.Values {
			kind.Values[i].Name = cmp.Or(v.Name, nameByType(v.Type))
		}
	}
}

// kindFor returns the kind of a line, which it widens or adds.
func (plan *Plan) kindFor(values []Value) *Kind {
	for _, kind := range plan.Kinds {
		if !slices.EqualFunc(kind.Values, values, areAlike) {
			continue
		}
		for i, v := range values {
			kind.Values[i] = Value{Name: cmp.Or(kind.Values[i].Name, v.Name), Type: Hull(kind.Values[i].Type, v.Type)}
		}
		return kind
	}
	kind := &Kind{Values: values}
	plan.Kinds = append(plan.Kinds, kind)
	return kind
}

// areAlike reports whether one type can hold both values.
func areAlike(a, b Value) bool {
	isNegative := func(t frontend.Type) bool { return !t.Unsigned && t.Lo < 0 }
	signsClash := a.Type.Unsigned && isNegative(b.Type) || b.Type.Unsigned && isNegative(a.Type)
	return a.Type.Mixes(b.Type) && !signsClash
}

func valuesOf(s *frontend.Stmt) (values []Value) {
	for _, x := range s.Args {
		v := Value{Name: nameOf(x), Type: x.Type}
		if x.Type == frontend.WideType {
			v.Type = rangeOf(x)
		}
		values = append(values, v)
	}
	return values
}

// nameOf returns the name of the variable, field or function that gives a value, or "".
func nameOf(x *frontend.Expr) string {
	switch x.Op {
	case frontend.OpVar, frontend.OpField, frontend.OpCall:
		return x.Name
	case frontend.OpIndex:
		return cmp.Or(x.Name, nameOf(x.Args[0]))
	case frontend.OpCast:
		return nameOf(x.Args[0])
	case frontend.OpCond:
		return cmp.Or(nameOf(x.Args[1]), nameOf(x.Args[2]))
	}
	return ""
}

func nameByType(t frontend.Type) string {
	switch t.Kind {
	case frontend.String:
		return "text"
	case frontend.Enum, frontend.Record:
		return strings.ToLower(t.Base().String())
	}
	return "value"
}
