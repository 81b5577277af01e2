package lower

import (
	"strings"

	"darn/frontend"
)

// Print writes an array as [1 2] and a record as {1 true}. So the text of any value is that of its single values,
// with a space between them, and with brackets against some.

// brackets are those that are written against a single value.
type brackets struct{ opening, closing string }

func (b brackets) around(text string) string { return b.opening + text + b.closing }

// splitBrackets takes the brackets off a piece of text.
func splitBrackets(piece string) (b brackets, inner string) {
	rest := strings.TrimLeft(piece, "[{")
	inner = strings.TrimRight(rest, "]}")
	return brackets{opening: piece[:len(piece)-len(rest)], closing: rest[len(inner):]}, inner
}

// A piece says how one of the single values in a type is written.
type piece struct {
	brackets
	typ frontend.Type
}

func (c *Code) pieces(t frontend.Type) []piece {
	if known, ok := c.notations[t]; ok {
		return known
	}
	var list []piece
	var outer brackets
	switch {
	case t.Len > 0:
		outer = brackets{"[", "]"}
		for range t.Len {
			list = append(list, c.pieces(t.Elem())...)
		}
	case t.Kind == frontend.Record:
		outer = brackets{"{", "}"}
		for _, field := range t.Struct.Fields {
			list = append(list, c.pieces(field.Type)...)
		}
	default:
		list = []piece{{typ: t}}
	}
	list[0].opening = outer.opening + list[0].opening
	list[len(list)-1].closing += outer.closing
	c.notations[t] = list
	return list
}

// text writes a value, with each string in it passed through quote.
func (c *Code) text(t frontend.Type, values []int64, quote func(string) string) string {
	switch {
	case t.Kind == frontend.String && t.Len == 0:
		return quote(c.texts[values[0]])
	case t.Scalar():
		return t.Show(values[0])
	}
	var parts []string
	for i, p := range c.pieces(t) {
		parts = append(parts, p.around(c.text(p.typ, values[i:], quote)))
	}
	return strings.Join(parts, " ")
}

func plain(text string) string { return text }
