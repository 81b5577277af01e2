package frontend

// C's ways to write "all zero" are accepted in a declaration, which is then one without a value.

// isEmptyBraces reports whether an unchecked expression is the `{}` of `= {}`, into which the reader has put a zero.
func (e *Expr) isEmptyBraces() bool { return e.Op == OpArray && e.Args[0].At.Text() == "" }

// meansAllZero reports whether an unchecked value for a variable of type t is C's `{}`, `{0}`, `{{0}}` or `{false}`,
// and not just a list that is complete.
func meansAllZero(e *Expr, t Type) bool {
	if t.Scalar() || e.Op != OpArray {
		return false
	}
	if e.isEmptyBraces() {
		return t.holdsZero()
	}
	first, complete := t, true
	for ; e.Op == OpArray && len(e.Args) == 1 && !first.Scalar(); e = e.Args[0] {
		complete = complete && first.partCount() == 1
		first = first.firstPart()
	}
	isZero := e.At.Text() == "0" && t.holdsZero()
	isFalse := e.At.Text() == "false" && t.Kind == Bool
	listsAll := complete && e.Op == OpLit && first.Mixes(e.Type)
	return (isZero || isFalse) && !listsAll
}

func (t Type) partCount() int {
	if t.Len > 0 {
		return t.Len
	}
	return len(t.Struct.Fields)
}

func (t Type) firstPart() Type {
	if t.Len > 0 {
		return t.Elem()
	}
	return t.Struct.Fields[0].Type
}

// holdsZero reports whether no single value of t has a range that leaves 0 out.
func (t Type) holdsZero() bool {
	if t.Kind == Record {
		return !t.Struct.leavesZeroOut
	}
	return t.Zero() == 0
}
