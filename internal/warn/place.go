package warn

import (
	"slices"
	"strings"

	"darn/frontend"
)

// selectors returns the elements and fields that lead from a variable to the place e, ending with e itself.
func selectors(e *frontend.Expr) (list []*frontend.Expr) {
	for ; e != nil && (e.Op == frontend.OpIndex || e.Op == frontend.OpField); e = e.Args[0] {
		list = append(list, e)
	}
	slices.Reverse(list)
	return list
}

// indices returns the expressions that select the elements in a place.
func indices(place *frontend.Expr) (list []*frontend.Expr) {
	for _, e := range selectors(place) {
		if e.Op == frontend.OpIndex {
			list = append(list, e.Args[1])
		}
	}
	return list
}

// anyElement stands for an index that is not a constant within its array.
const anyElement = -1

// selected returns the number of the field or the element that a selector picks, or anyElement.
func (f *flow) selected(selector *frontend.Expr) int64 {
	if selector.Op == frontend.OpField {
		return selector.Value
	}
	if index, ok := f.constant(selector.Args[1]); ok && 0 <= index && index < int64(selector.Args[0].Type.Len) {
		return index
	}
	return anyElement
}

// A path says which part of a variable a place is, by what each of its selectors picks. That of the whole is empty.
type path []int64

func (f *flow) pathOf(place *frontend.Expr) (p path) {
	for _, selector := range selectors(place) {
		p = append(p, f.selected(selector))
	}
	return p
}

// A fieldPath is a path without its indices: `rows[i].at.x` has "at.x.". A program has few of them however long its
// arrays are, so a search can afford to tell them apart.
type fieldPath string

const allFields fieldPath = ""

func fieldsOf(place *frontend.Expr) fieldPath {
	fields := allFields
	for _, e := range slices.Backward(selectors(place)) {
		if e.Op == frontend.OpField {
			fields = fields.under(e.Name)
		}
	}
	return fields
}

// under returns the path that leads into the named field, and on from there as p does.
func (p fieldPath) under(name string) fieldPath { return fieldPath(name) + "." + p }

// first returns the number of the field of a record that p starts with, and the rest of p.
func (p fieldPath) first(record *frontend.StructDecl) (field int, rest fieldPath) {
	name, after, _ := strings.Cut(string(p), ".")
	return slices.IndexFunc(record.Fields, func(f *frontend.Field) bool { return f.Name == name }), fieldPath(after)
}

// inside returns what p selects of another part of the same variable. overlaps is false if that is nothing.
func (p fieldPath) inside(other fieldPath) (rest fieldPath, overlaps bool) {
	if after, found := strings.CutPrefix(string(p), string(other)); found {
		return fieldPath(after), true
	}
	return allFields, strings.HasPrefix(string(other), string(p))
}

// A part is some fields of a variable, in all of its elements.
type part struct {
	variable *frontend.Var
	fields   fieldPath
}

func partOf(place *frontend.Expr) part { return part{place.Root(), fieldsOf(place)} }

// partCount returns the number of an array's elements or a record's fields.
func partCount(t frontend.Type) int {
	if t.Len > 0 {
		return t.Len
	}
	return len(t.Struct.Fields)
}
