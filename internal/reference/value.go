package reference

import (
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A Value is an array or a record if it has Elements, and otherwise a string or a number. A bool is 0 or 1, a member
// of an enum is its place in the declaration, and a uint64 is its bits.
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

// size counts the parts of a value, at all depths.
func (v Value) size() int {
	n := len(v.Elements)
	for i := range v.Elements {
		n += v.Elements[i].size()
	}
	return n
}

func isSingle(t frontend.Type) bool { return t.Len == 0 && t.Kind != frontend.Record }

// partCount returns the number of an array's elements or a record's fields.
func partCount(t frontend.Type) int {
	if t.Len > 0 {
		return t.Len
	}
	return len(t.Struct.Fields)
}

func partType(t frontend.Type, i int) frontend.Type {
	if t.Len > 0 {
		return t.Elem()
	}
	return t.Struct.Fields[i].Type
}

// appendSingleTypes appends the type of each single value that a variable of type t holds.
func appendSingleTypes(list []frontend.Type, t frontend.Type) []frontend.Type {
	if isSingle(t) {
		return append(list, t)
	}
	list = slices.Grow(list, partCount(t))
	for i := range partCount(t) {
		list = appendSingleTypes(list, partType(t, i))
	}
	return list
}

// Show writes a value as Print does, but with strings in quotes.
func Show(t frontend.Type, v Value) string { return format(t, v, frontend.Quote) }

func printed(t frontend.Type, v Value) string {
	return format(t, v, func(text string) string { return text })
}

func format(t frontend.Type, v Value, quote func(string) string) string {
	switch {
	case !isSingle(t):
		parts := make([]string, len(v.Elements))
		for i, part := range v.Elements {
			parts[i] = format(partType(t, i), part, quote)
		}
		if t.Len == 0 {
			return "{" + strings.Join(parts, " ") + "}"
		}
		return "[" + strings.Join(parts, " ") + "]"
	case t.Kind == frontend.String:
		return quote(v.Text)
	case t.Kind == frontend.Bool:
		return strconv.FormatBool(v.isTrue())
	case t.Kind == frontend.Enum:
		return t.Enum.Members[v.Number]
	case t.Unsigned:
		return strconv.FormatUint(uint64(v.Number), 10)
	}
	return strconv.FormatInt(v.Number, 10)
}
