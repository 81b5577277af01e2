package frontend

import "slices"

// unifyHoles gives the copies of one hole, in the instances of a function, one type and views of one shape. One
// filling must serve them all.
func unifyHoles(copies []*Hole) {
	if len(copies) == 1 {
		return
	}
	first := copies[0]
	t := first.Type
	for _, h := range copies {
		if h.Choices == nil && h.Stored && h.Type != first.Type {
			fail(h.At, "this hole is %s in one call and %s in another, but has one filling; give it one type with a cast", first.Type, h.Type)
		} else if h.Choices == nil {
			t = join(t, h.Type)
		}
	}
	views := make([][]*Expr, len(copies))
	for i := range first.View {
		var item []*Expr
		for _, h := range copies {
			item = append(item, h.View[i])
		}
		for k, pieces := range spread(item, copies) {
			views[k] = append(views[k], pieces...)
		}
	}
	for k, h := range copies {
		if h.Choices == nil {
			h.Type = t
		}
		h.View, h.Repeated = views[k], true
		h.Lengths = slices.DeleteFunc(h.Lengths, (*Expr).Varies)
	}
}

// spread returns, for each copy of a hole, the pieces of one item of its view. An array whose length varies gives
// that length, and each element that any copy has, which faults in the others. It also gives the elements that the
// view's integer variables select: those say nothing more, but are what a filling is likely to read.
func spread(item []*Expr, copies []*Hole) [][]*Expr {
	pieces := make([][]*Expr, len(item))
	first := item[0]
	if !slices.ContainsFunc(item, func(e *Expr) bool { return !e.Type.Mixes(first.Type) }) {
		t := first.Type
		for _, e := range item {
			t = join(t, e.Type)
		}
		for k, e := range item {
			widened := *e
			widened.Type = t
			pieces[k] = []*Expr{&widened}
		}
		return pieces
	}
	if first.Root() == nil {
		fail(first.At, "the length of `%s` differs between calls, so a view can hold it only by a name", brief(first.At))
	}
	longest := 0
	for k, e := range item {
		longest = max(longest, e.Type.Len)
		pieces[k], copies[k].spread = []*Expr{lengthOf(e)}, append(copies[k].spread, e)
	}
	addElement := func(index func(h *Hole) *Expr) {
		var elements []*Expr
		for k, e := range item {
			elements = append(elements, e.element(index(copies[k])))
		}
		for k, more := range spread(elements, copies) {
			pieces[k] = append(pieces[k], more...)
		}
	}
	for i, e := range copies[0].View {
		if e.Op == OpVar && e.Type.Mixes(WideType) && first.Type.Elem().Len == 0 {
			addElement(func(h *Hole) *Expr { return h.View[i] })
		}
	}
	for i := range longest {
		addElement(func(*Hole) *Expr { return &Expr{Op: OpLit, Type: WideType, Value: int64(i)} })
	}
	return pieces
}
