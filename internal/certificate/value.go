package certificate

import (
	"slices"

	"darn/frontend"
)

// A value lists the scalars of an array or a record in the order in which they print, or holds one scalar. It is
// never changed once made, so to share it is to copy it.
type value []scalar

// A scalar has a text if it is a string, and otherwise a term.
type scalar struct {
	term *term
	text text
}

func single(a *term) value { return value{{term: a}} }

// term returns a value that is one bool, integer or enum.
func (v value) term() *term { return v[0].term }

// elements cuts an array of some length into its elements.
func (v value) elements(length int) []value { return slices.Collect(slices.Chunk(v, len(v)/length)) }

// at returns element i of an array of some length.
func (v value) at(i, length int) value {
	width := len(v) / length
	return v[i*width:][:width]
}

func (v value) field(f *frontend.Field) value { return v[f.Offset:][:f.Type.Width()] }

func (t *terms) literal(of frontend.Type, n int64, s string) scalar {
	switch of.Kind {
	case frontend.String:
		return scalar{text: t.literalText(s)}
	case frontend.Bool:
		return scalar{term: t.truth(n != 0)}
	}
	return scalar{term: t.number(n)}
}

func (t *terms) zero(of frontend.Type) value {
	switch {
	case of.Len > 0:
		t.spend(of.Width())
		return slices.Repeat(t.zero(of.Elem()), of.Len)
	case of.Kind == frontend.Record:
		var fields value
		for _, field := range of.Struct.Fields {
			fields = append(fields, t.zero(field.Type)...)
		}
		return fields
	case of.Lo > 0 || of.Hi < 0:
		return single(t.number(of.Lo))
	}
	return value{t.literal(of, 0, "")}
}

// choose returns a if c holds, and otherwise b.
func (t *terms) choose(c *term, a, b value) value {
	if shared := &a[0] == &b[0]; shared || c == t.yes {
		return a
	}
	if c == t.no {
		return b
	}
	t.spend(len(a))
	chosen := make(value, len(a))
	for i := range a {
		if a[i].term != nil {
			chosen[i].term = t.ite(c, a[i].term, b[i].term)
		} else {
			chosen[i].text = t.chooseText(c, a[i].text, b[i].text)
		}
	}
	return chosen
}

func (t *terms) equalValues(a, b value) *term {
	t.spend(len(a))
	all := t.yes
	for i := range a {
		if a[i].term != nil {
			all = t.and(all, t.equal(a[i].term, b[i].term))
		} else {
			all = t.and(all, t.equalTexts(a[i].text, b[i].text))
		}
	}
	return all
}

// show returns what Print writes for a value.
func (t *terms) show(of frontend.Type, v value) text {
	var parts []text
	switch {
	case of.Len > 0:
		for _, element := range v.elements(of.Len) {
			parts = append(parts, t.show(of.Elem(), element))
		}
		return t.enclosed("[", parts, "]")
	case of.Kind == frontend.Record:
		for _, field := range of.Struct.Fields {
			parts = append(parts, t.show(field.Type, v.field(field)))
		}
		return t.enclosed("{", parts, "}")
	case of.Kind == frontend.Bool:
		return t.chooseText(v.term(), t.literalText("true"), t.literalText("false"))
	case of.Kind == frontend.Enum:
		var names []value
		for _, member := range of.Enum.Members {
			names = append(names, value{{text: t.literalText(member)}})
		}
		return t.element(names, v.term())[0].text
	case of.Kind == frontend.Int:
		return t.decimalText(v.term(), of.Unsigned)
	}
	return v[0].text
}

func (t *terms) enclosed(opening string, parts []text, closing string) text {
	return t.concat(t.concat(t.literalText(opening), t.spaced(parts)), t.literalText(closing))
}

func (t *terms) spaced(texts []text) text {
	all := t.literalText("")
	for i, next := range texts {
		if i > 0 {
			all = t.concat(all, t.literalText(" "))
		}
		all = t.concat(all, next)
	}
	return all
}
