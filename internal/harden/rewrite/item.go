package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

type kind uint8

const (
	finished   kind = iota // code; nil if it is only comments
	container              // code, which has a body
	assignment             // place = values[0] where guard holds
	step                   // name(values), a Print or a call that prints, where guard holds
	jump                   // to target where guard holds, with values[0] as the result if there is one
)

// An item is a statement of the new text. Those with a guard are kept in parts, so that the two arms of a branch can be merged.
type item struct {
	kind kind
	// code is the statement. An item with parts has it too, as long as it can stay as it was written.
	code   *term
	guard  predicate
	place  *term
	name   string
	values []*term
	types  []frontend.Type // of the values of a step
	target *target
	from   *frontend.Stmt
	// changes lists the variables of the program that it may assign.
	changes []*frontend.Var

	gap    frontend.Span // the text before it, if it has stayed in its block and that can be copied
	notes  []string      // the comments in that gap, and "" for blank lines
	trail  string
	indent string // that of its first line in the old text, to which its later lines belong
	// remarks are the comments of the conditions and the arms that it holds, in the order of the old text.
	remarks []remark
	// wasOneLine says that the trail also followed the statement's header, with which it stays if the body gets lines of its own.
	wasOneLine bool
}

func (it *item) hasTrail() bool { return it.trail != "" || len(it.remarks) > 0 }

func line(parts ...*term) *item { return &item{code: join(anything, append(parts, word(";"))...)} }

func declaration(typeName, name string, value *term) *item {
	return line(word(typeName+" "+name+" = "), value)
}

func (it *item) term() *term {
	switch {
	case it.code != nil || it.kind == finished:
		return it.code
	case it.kind == assignment:
		return line(it.place, word(" = "), it.guard.update(it.place, it.values[0])).code
	case it.kind == step && len(it.guard) == 0:
		return line(call(it.name, it.values...)).code
	}
	return join(anything, append(slices.Clone(it.values), it.guard.term())...) // only to count what it will use
}

// inherit gives the items that stand for a statement its place and its comments.
func (t *text) inherit(items []*item, s written) []*item {
	for _, it := range items {
		if it.indent == "" {
			it.indent = t.indentAt(s.at.Start)
		}
	}
	if len(items) == 0 {
		return nil
	}
	first := items[0]
	if len(first.notes) == 0 {
		first.gap = s.gap
	}
	first.notes = append(t.notes(s.gap), first.notes...)
	if last := items[len(items)-1]; s.trail.Text() != "" {
		last.addTrail(s.trail.Text())
		last.wasOneLine = !breaksLine(s.at.Text())
	}
	return items
}

func (it *item) addTrail(trail string) {
	if it.trail == "" && it.term() != nil {
		it.trail = trail
	} else if trail != "" {
		it.notes, it.gap = append(it.notes, strings.TrimSpace(trail)), frontend.Span{}
	}
}

// replaceBy hands the place and the comments of an item on to those that stand for it.
func (it *item) replaceBy(items ...*item) []*item {
	if len(items) == 0 && len(it.notes) == 0 && !it.hasTrail() {
		return nil
	} else if len(items) == 0 {
		for _, r := range it.remarks {
			it.notes = append(it.notes, strings.TrimSpace(r.text))
		}
		it.trail, it.notes = "", append(it.notes, strings.TrimSpace(it.trail))
		return []*item{{notes: slices.DeleteFunc(it.notes, func(note string) bool { return note == "" })}}
	}
	for _, next := range items {
		next.indent = it.indent
	}
	items[0].gap, items[0].notes, items[0].changes = it.gap, it.notes, append(items[0].changes, it.changes...)
	items[0].remarks, items[len(items)-1].trail = it.remarks, it.trail
	return items
}

// pinTrail keeps the trail of an item on the line of its condition, whatever is merged with it.
func (it *item) pinTrail(condition *term) {
	if it.trail != "" {
		it.remarks, it.trail = append(it.remarks, remarkOn(condition, it.trail)), ""
	}
}

// absorb adds the comments and the changes of another item, which is merged into this one. Its own trail must have been pinned.
func (it *item) absorb(other *item) {
	if slices.ContainsFunc(other.notes, isComment) {
		it.gap, it.notes = frontend.Span{}, append(it.notes, slices.DeleteFunc(other.notes, func(note string) bool { return !isComment(note) })...)
	}
	it.remarks, it.trail = append(it.remarks, other.remarks...), other.trail
	it.code, it.changes = nil, append(it.changes, other.changes...)
}

// lastStatement returns the place of the last item that is more than comments, or -1.
func lastStatement(items []*item) int {
	for i, it := range slices.Backward(items) {
		if it.term() != nil {
			return i
		}
	}
	return -1
}
