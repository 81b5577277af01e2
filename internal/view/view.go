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
}

// Of returns the layout of a hole.
func Of(h *frontend.Hole) *Layout {
	l := &Layout{Items: items(h), Intent: intent(h), Intended: Place{None, None}}
	for _, item := range l.Items {
		l.Width += item.Type.Width()
	}
	for _, item := range l.Items {
		flag := None
		if MayFault(item) {
			flag = l.Width
			l.Width++
		}
		for _, column := range elements(item) {
			l.Places = append(l.Places, Place{len(l.Columns), flag})
			l.Columns = append(l.Columns, column)
		}
	}
	if l.Intent != nil {
		l.Intended.Value = l.Width
		if MayFault(l.Intent) {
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
			if e.Op == frontend.OpCall && h.Sees(e) && !slices.ContainsFunc(list, e.Same) {
				list = append(list, e)
			}
		})
	}
	return list
}

func intent(h *frontend.Hole) *frontend.Expr {
	e := h.Intended
	if e != nil && h.Stored && h.Type.Wraps {
		return &frontend.Expr{Op: frontend.OpCast, Type: h.Type, Args: []*frontend.Expr{e}, At: e.At}
	}
	return e
}

// elements returns e[0], e[1], ... for an array, and otherwise just e.
func elements(e *frontend.Expr) []*frontend.Expr {
	if e.Type.Len == 0 {
		return []*frontend.Expr{e}
	}
	list := make([]*frontend.Expr, e.Type.Len)
	for i := range list {
		index := &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: int64(i)}
		list[i] = &frontend.Expr{Op: frontend.OpIndex, Type: e.Type.Elem(), Args: []*frontend.Expr{e, index}, At: e.At}
	}
	return list
}
