// Package view lays a hole's situation out as a list of integers, the form in which the engines hand it around.
//
// An item of the view, or the intended expression, may fault. No integer can stand for that, since each is the
// value of some expression. So whatever may fault has a flag of its own in the list, which is 1 where it has a
// value. Where the flag is 0, the value is the zero of its type, and all faults of one item look alike.
package view

import (
	"slices"

	"darn/frontend"
)

// None is the place of something that a situation lacks.
const None = -1

// A Place says where a situation holds one value, and its flag. Flag is None if the value cannot fault.
type Place struct{ Value, Flag int }

// Defined reports whether a situation has a value in this place.
func (p Place) Defined(situation []int64) bool { return p.Flag == None || situation[p.Flag] == 1 }

// A Layout describes the situations of one hole. They hold, in this order, the columns, the flags of the items
// that may fault, the flag of the intended value, and that value.
type Layout struct {
	// Items are the hole's view, and after it the calls in the intended expression that read only the view. Those
	// tell a filling nothing new, but let it use them.
	Items []*frontend.Expr
	// Columns are the single values that make up the items, and Places says where each is.
	Columns []*frontend.Expr
	Places  []Place
	// Width is the length of the part that a filling may depend on: the columns and their flags.
	Width int
	// Intent is the intended expression as it is stored, or nil, and Intended is its place.
	Intent   *frontend.Expr
	Intended Place

	repeated bool
}

// Flagged reports whether an item, or the intended expression, has a flag. The copies of a repeated hole must agree on
// that, although what may fault in one need not in another.
func (l *Layout) Flagged(e *frontend.Expr) bool {
	return MayFault(e) || l.repeated && len(e.Args) > 0
}

// Of returns the layout of a hole.
func Of(h *frontend.Hole) *Layout {
	l := &Layout{Items: items(h), Intent: intent(h), Intended: Place{None, None}, repeated: h.Repeated}
	for _, item := range l.Items {
		l.Width += item.Type.Width()
	}
	for _, item := range l.Items {
		flag := None
		if l.Flagged(item) {
			flag = l.Width
			l.Width++
		}
		for _, column := range item.Leaves() {
			l.Places = append(l.Places, Place{len(l.Columns), flag})
			l.Columns = append(l.Columns, column)
		}
	}
	if l.Intent != nil {
		l.Intended.Value = l.Width
		if l.Flagged(l.Intent) {
			l.Intended = Place{Value: l.Width + 1, Flag: l.Width}
		}
	}
	return l
}

// Faults reports whether anything in a situation has no value.
func (l *Layout) Faults(situation []int64) bool {
	return !l.Intended.Defined(situation) || slices.Contains(situation[len(l.Columns):l.Width], 0)
}

func items(h *frontend.Hole) []*frontend.Expr {
	list := slices.Clone(h.View)
	if len(list) > 0 {
		h.Intended.Walk(func(e *frontend.Expr) {
			// The view of a repeated hole may have an array only in pieces, of which no term can select one.
			selects := h.Repeated && (e.Op == frontend.OpIndex || e.Op == frontend.OpField)
			hasOneShape := e.Type.Scalar() || !h.Repeated
			if (e.Op == frontend.OpCall || selects) && hasOneShape && h.Sees(e) && !slices.ContainsFunc(list, e.Same) {
				list = append(list, e)
			}
		})
	}
	return list
}

func intent(h *frontend.Hole) *frontend.Expr {
	e := h.Intended
	if e != nil && h.Stored && (h.Type.Wraps || e.Type.Unsigned) {
		return &frontend.Expr{Op: frontend.OpCast, Type: h.Type, Args: []*frontend.Expr{e}, At: e.At}
	}
	return e
}
