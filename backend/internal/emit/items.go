package emit

import (
	"slices"

	"darn/frontend"
)

// An item is a declaration at the top of the sketch, with its comments.
type item struct {
	at       frontend.Span
	comments []frontend.Span
	write    func()               // nil for a global or a spec, which are written elsewhere
	function *frontend.Func       // if it is one
	name     string               // if not "", the item is written only if this is used
	public   bool                 // callers need it
	record   *frontend.StructDecl // if it is one
	isTable  bool
	stepping bool // it belongs to the machine

	text, signature string // once it is written
}

// items writes the declarations that are used, and returns them in the sketch's order, with the machine's last.
func (e *emitter) items() []*item {
	all := e.allItems()
	shareOutComments(all, e.program.Comments)
	// The comments on globals go into the shared struct, and those on specs into the banner.
	e.aside = map[int][]frontend.Span{}
	for _, it := range all {
		if it.write == nil {
			e.aside[it.at.Start] = append(e.aside[it.at.Start], it.comments...)
		}
	}
	all = e.withInstancesAndTables(all)
	if e.machine != nil {
		all = append(all, &item{stepping: true, write: e.machineFunctions})
		all = append(all, e.machineItems()...)
	}
	e.writeUsed(all)
	return slices.DeleteFunc(all, func(it *item) bool { return it.text == "" })
}

// withInstancesAndTables puts the tables of each function before it, and gives all its instances its comments.
func (e *emitter) withInstancesAndTables(items []*item) (all []*item) {
	comments := map[frontend.Span][]frontend.Span{}
	for _, it := range items {
		comments[it.at] = append(comments[it.at], it.comments...)
	}
	for _, it := range items {
		if it.function != nil {
			it.comments = comments[it.at]
			it.function.Body.Walk(func(s *frontend.Stmt) {
				if e.isTable(s.Var) {
					all = append(all, e.tableItem(s))
				}
			})
		}
		all = append(all, it)
	}
	return all
}

func (e *emitter) tableItem(s *frontend.Stmt) *item {
	return &item{at: s.At, name: e.tables[s.Var], isTable: true, write: func() { e.table(s) }}
}

func (e *emitter) allItems() []*item {
	p := e.program
	var all []*item
	for _, enum := range p.Enums {
		all = append(all, &item{at: enum.At, public: true, write: func() { e.enum(enum) }})
	}
	for _, record := range p.Structs {
		all = append(all, &item{at: record.At, public: true, record: record, write: func() { e.record(record) }})
	}
	for _, s := range p.Consts {
		it := &item{at: s.Var.At, write: func() { e.constant(s) }}
		if e.C && !isEnumerator(s.Value) {
			it.name = e.global[s.Var.Name]
		}
		all = append(all, it)
	}
	for _, f := range p.Funcs {
		all = append(all, &item{at: f.At, function: f, name: e.instances[f], write: func() { e.define(f) }})
	}
	for _, s := range p.Globals {
		if e.isTable(s.Var) {
			all = append(all, e.tableItem(s))
		} else {
			all = append(all, &item{at: s.At})
		}
	}
	for _, spec := range p.Specs {
		if spec.At.Source == p.Source {
			all = append(all, &item{at: spec.At})
		}
	}
	slices.SortStableFunc(all, func(a, b *item) int { return a.at.Start - b.at.Start })
	return all
}

// shareOutComments gives each item the comments before it, inside it and at the end of its last line. The last
// item takes all that are left.
func shareOutComments(all []*item, comments []frontend.Span) {
	for i, it := range all[:len(all)-1] {
		next := all[i+1]
		for len(comments) > 0 && it.owns(comments[0], next) {
			it.comments = append(it.comments, comments[0])
			comments = comments[1:]
		}
	}
	all[len(all)-1].comments = comments
}

func (it *item) owns(comment frontend.Span, next *item) bool {
	trails := comment.Start < next.at.Start && comment.Line() == endLine(it.at)
	return comment.Start < it.at.End || trails
}

// writeUsed writes the entry, and then whatever the text so far uses, until that is nothing new.
func (e *emitter) writeUsed(all []*item) {
	written := tag(e.entry)
	for grown := true; grown; {
		grown = false
		for _, it := range all {
			if it.write == nil || it.text != "" {
				continue
			}
			if it.name == "" || uses(written, it.name) {
				it.text = e.itemText(it)
				written += it.text
				grown = true
			}
		}
	}
}

// itemText returns the code of an item. Comments that found no place in it go before it.
func (e *emitter) itemText(it *item) string {
	e.comments, e.lastLine, e.stepping = it.comments, 0, it.stepping
	defer func() { e.stepping = false }()
	if it.function != nil {
		it.signature = e.signature(it.function)
	}
	body := e.capture(func() {
		e.commentsBefore(it.at.Start)
		it.write()
	})
	e.lastLine = 0
	return settle(e.capture(e.remainingComments) + body)
}
