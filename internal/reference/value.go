package reference

import (
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A Value is an array if it has Elements, and otherwise a string or a number. A bool is 0 or 1, and a member of an
// enum is its place in the declaration.
type Value struct {
	Number   int64
	Text     string
	Elements []Value
}

// Undefined is how Show's callers write an expression that faults.
const Undefined = "undefined"

func boolean(holds bool) Value {
	if holds {
		return Value{Number: 1}
	}
	return Value{}
}

func (v Value) isTrue() bool { return v.Number != 0 }

// Equal reports whether two values of one type are the same.
func (v Value) Equal(other Value) bool {
	return v.Number == other.Number && v.Text == other.Text && slices.EqualFunc(v.Elements, other.Elements, Value.Equal)
}

func (v Value) clone() Value {
	v.Elements = slices.Clone(v.Elements)
	return v
}

// zero returns what a variable holds until it is assigned.
func zero(t frontend.Type) Value {
	if t.Len > 0 {
		return Value{Elements: slices.Repeat([]Value{zero(t.Elem())}, t.Len)}
	}
	if t.Lo > 0 || t.Hi < 0 {
		return Value{Number: t.Lo}
	}
	return Value{}
}

// Show writes a value as Print does, but with strings in quotes.
func Show(t frontend.Type, v Value) string { return format(t, v, frontend.Quote) }

func printed(t frontend.Type, v Value) string {
	return format(t, v, func(text string) string { return text })
}

func format(t frontend.Type, v Value, quote func(string) string) string {
	switch {
	case t.Len > 0:
		parts := make([]string, t.Len)
		for i, element := range v.Elements {
			parts[i] = format(t.Elem(), element, quote)
		}
		return "[" + strings.Join(parts, " ") + "]"
	case t.Kind == frontend.String:
		return quote(v.Text)
	case t.Kind == frontend.Bool:
		return strconv.FormatBool(v.isTrue())
	case t.Kind == frontend.Enum:
		return t.Enum.Members[v.Number]
	}
	return strconv.FormatInt(v.Number, 10)
}
