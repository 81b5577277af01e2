package certificate

import (
	"slices"

	"darn/frontend"
)

// A value lists the elements of an array, or holds one scalar. It is never changed once made, so to share it is
// to copy it.
type value []scalar

// A scalar has a text if it is a string, and otherwise a term.
type scalar struct {
	term *term
	text text
}

func single(a *term) value { return value{{term: a}} }

// term returns a value that is one bool, integer or enum.
func (v value) term() *term { return v[0].term }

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
	var n int64
	if of.Lo > 0 || of.Hi < 0 {
		n = of.Lo
	}
	t.spend(of.Len)
	return slices.Repeat(value{t.literal(of, n, "")}, max(of.Len, 1))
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

// element returns array[index], or any element if the index is out of range.
func (t *terms) element(array value, index *term) value {
	found := value{array[0]}
	for i := 1; i < len(array); i++ {
		found = t.choose(t.equal(index, t.number(int64(i))), value{array[i]}, found)
	}
	return found
}

// withElement returns the array that array[index] = v leaves.
func (t *terms) withElement(array value, index *term, v value) value {
	changed := make(value, len(array))
	for i, old := range array {
		changed[i] = t.choose(t.equal(index, t.number(int64(i))), v, value{old})[0]
	}
	return changed
}

// show returns what Print writes for a value.
func (t *terms) show(of frontend.Type, v value) text {
	switch {
	case of.Len > 0:
		elements := make([]text, len(v))
		for i, element := range v {
			elements[i] = t.show(of.Elem(), value{element})
		}
		return t.concat(t.concat(t.literalText("["), t.spaced(elements)), t.literalText("]"))
	case of.Kind == frontend.Bool:
		return t.chooseText(v.term(), t.literalText("true"), t.literalText("false"))
	case of.Kind == frontend.Enum:
		var names value
		for _, member := range of.Enum.Members {
			names = append(names, scalar{text: t.literalText(member)})
		}
		return t.element(names, v.term())[0].text
	case of.Kind == frontend.Int:
		return t.decimalText(v.term())
	}
	return v[0].text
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
