package term

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// An array or a record of the view is a leaf with the Op OpArray, which stands for a run of columns. A term may select
// an element or a field of it, and so on down to a single value, or compare two such runs. Nothing else has their types.

// findWholes makes the leaves for the arrays and records of the view.
func (v *Vocabulary) findWholes() {
	column := 0
	for i, item := range v.Layout.Items {
		var whole *Term
		if !item.Type.Scalar() {
			whole = &Term{Op: frontend.OpArray, Type: item.Type, Column: column, written: item, flag: v.Columns[column].flag}
		} else if item.IsLength() {
			whole = ragged(v.Columns[column], v.Layout.Items[i+1:])
		}
		if whole != nil {
			whole.Size = whole.written.Size()
			v.wholes = append(v.wholes, whole)
			v.byText[whole.written.String()] = whole
		}
		column += item.Type.Width()
	}
}

// ragged returns the array that a repeated hole sees in pieces: its length, and among the items after that, as many
// elements as it ever has. It returns nil if those are not there, as when they are in pieces themselves.
func ragged(length *Term, after []*frontend.Expr) (whole *Term) {
	column := length.Column + 1
	for _, item := range after {
		if item.Op != frontend.OpIndex || "len("+item.Args[0].String()+")" != length.written.Name {
			break
		}
		array, index := item.Args[0], item.Args[1]
		if whole == nil && index.Op == frontend.OpLit && index.Value == 0 {
			whole = &Term{Op: frontend.OpArray, Type: array.Type, Column: column, written: array, length: length}
			whole.Type.Len = 0
		}
		if whole != nil && index.Op == frontend.OpLit && index.Value == int64(whole.Type.Len) {
			whole.Type.Len++
		} else if whole != nil {
			break
		}
		column += item.Type.Width()
	}
	return whole
}

// Field returns a field of a record.
func Field(record *Term, i int) *Term {
	t := &Term{Op: frontend.OpField, Args: []*Term{record}, Value: int64(i), Size: record.Size}
	t.Type = asComputed(record.Type.Struct.Fields[i].Type)
	return t
}

// selects reports whether t is an element or a field.
func (t *Term) selects() bool { return t.Op == frontend.OpIndex || t.Op == frontend.OpField }

// offset returns how many of its record's columns come before a field.
func (t *Term) offset() int { return t.Args[0].Type.Struct.Fields[t.Value].Offset }

// cells returns the part of a view that an array, a record or a part of one stands for; ok is false if that faults.
func (t *Term) cells(view []int64) (cells []int64, ok bool) {
	width := t.Type.Width()
	if t.Op == frontend.OpArray {
		return view[t.Column:][:width], t.readable(view)
	}
	whole, ok := t.Args[0].cells(view)
	if !ok {
		return nil, false
	} else if t.Op == frontend.OpField {
		return whole[t.offset():][:width], true
	}
	i, ok := t.Args[1].value(view)
	length := int64(t.Args[0].Type.Len)
	if column := t.Args[0].length; column != nil {
		length = min(length, view[column.Column])
	}
	if !ok || i < 0 || i >= length {
		return nil, false
	}
	return whole[int(i)*width:][:width], true
}

// partValue is value for an element or a field, or a comparison of two arrays or records.
func (t *Term) partValue(view []int64) (int64, bool) {
	if t.selects() {
		cells, ok := t.cells(view)
		if !ok {
			return 0, false
		}
		return cells[0], true
	}
	a, okA := t.Args[0].cells(view)
	b, okB := t.Args[1].cells(view)
	result, _ := t.Op.Apply(int64(slices.Compare(a, b)), 0)
	return result, okA && okB
}

// words is cells in a circuit.
func (w *Wiring) words(t *Term, view []lower.Word) (words []lower.Word, bad lower.Word) {
	width := t.Type.Width()
	if t.Op == frontend.OpArray {
		return view[t.Column:][:width], w.unreadable(t, view)
	}
	whole, bad := w.words(t.Args[0], view)
	if t.Op == frontend.OpField {
		return whole[t.offset():][:width], bad
	}
	index, badIndex := w.Word(t.Args[1], view)
	if column := t.Args[0].length; column != nil {
		beyond, _ := w.Apply(frontend.OpGe, index, view[column.Column])
		bad = w.Or(bad, beyond)
	}
	for place := range width {
		var options []lower.Word
		for i := place; i < len(whole); i += width {
			options = append(options, whole[i])
		}
		word, outside := w.Index(options, index)
		words, bad = append(words, word), w.Or(bad, badIndex, outside)
	}
	return words, bad
}

// partWord is partValue in a circuit.
func (w *Wiring) partWord(t *Term, view []lower.Word) (value, bad lower.Word) {
	if t.selects() {
		words, bad := w.words(t, view)
		return words[0], bad
	}
	a, badA := w.words(t.Args[0], view)
	b, badB := w.words(t.Args[1], view)
	value, _ = w.Apply(t.Op, w.EqualLists(a, b), lower.True) // t.Op is == or !=
	return value, w.Or(badA, badB)
}

// gatherParts adds the elements that a column selects, and comparisons of whole arrays and records. Variables come
// first as indices, since the seeds are limited and the elements many.
func (v *Vocabulary) gatherParts() {
	indices := func(ops ...frontend.Op) []*Term {
		return slices.DeleteFunc(slices.Clone(v.Columns), func(column *Term) bool {
			return column.Type.Kind != frontend.Int || !slices.Contains(ops, column.written.Op)
		})
	}
	named := indices(frontend.OpVar, frontend.OpField)
	for i, whole := range v.wholes {
		v.gatherSelections(whole, named, false)
		if whole.length != nil {
			last := Apply(frontend.OpSub, whole.length, Constant(frontend.WideType, 1))
			v.gatherSelections(whole, []*Term{last}, false)
		}
		for _, other := range v.wholes[:i] {
			if other.Type.Mixes(whole.Type) && other.length == nil && whole.length == nil {
				v.seed(Apply(frontend.OpEq, other, whole))
				v.seed(Apply(frontend.OpNe, other, whole))
			}
		}
	}
	if len(v.wholes)*len(v.Columns) <= maxElementIndices {
		for _, whole := range v.wholes {
			v.gatherSelections(whole, indices(frontend.OpIndex), false)
		}
	}
}

// gatherSelections seeds the single values in t that some indices lead to. One that takes no index is a column already.
func (v *Vocabulary) gatherSelections(t *Term, indices []*Term, indexed bool) {
	switch {
	case len(v.Seeds) >= maxAllSeeds:
	case t.Type.Len > 0:
		for _, index := range indices {
			v.gatherSelections(Apply(frontend.OpIndex, t, index), indices, true)
		}
	case t.Type.Kind == frontend.Record:
		for i := range t.Type.Struct.Fields {
			v.gatherSelections(Field(t, i), indices, indexed)
		}
	case indexed:
		v.seed(t)
	}
}

// otherFields returns t with each other field of its record that could stand in its place, if t is a field.
func (t *Term) otherFields() (options []*Term) {
	if t.Op != frontend.OpField {
		return nil
	}
	record := t.Args[0]
	for i, field := range record.Type.Struct.Fields {
		if int64(i) != t.Value && field.Type.Mixes(t.Type) {
			options = append(options, Field(record, i))
		}
	}
	return options
}
