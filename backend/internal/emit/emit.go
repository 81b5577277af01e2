// Package emit writes a proved sketch as Go or C.
//
// One walk serves both languages. It moves each call with a side effect into a statement of its own, which
// fixes the order of evaluation and gives errors a place to return from; what is left of an expression is
// pure and, by the proof, cannot fault. It tracks the range of every integer, and computes in the operands'
// own type wherever that gives the sketch's 64-bit answer.
//
// Both compilers reject what is declared and not used, and folding may drop a use. So a use leaves a tag in
// the text, and the tags that survive decide which imports, helpers and functions are written.
package emit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"darn/frontend"
)

// Options say what to write.
type Options struct {
	C       bool
	Main    bool
	Package string   // Go's package
	Module  string   // names the entry if that is called main
	Header  string   // if not "", C's declarations go to a header of this name
	Banner  []string // the lines of the first comment
	Longest int      // bytes in the longest string, for C
}

type emitter struct {
	Options
	*names
	program *frontend.Program
	joins   bool // C strings are values of a struct, not pointers
	needs   map[*frontend.Func]needs
	inputs  []input
	shared  bool                    // there is a struct for what functions share
	aside   map[int][]frontend.Span // the comments on each global and spec, by its offset

	out      *strings.Builder
	depth    int
	comments []frontend.Span // not yet written
	lastLine int             // of the source, to keep its blank lines
	function *frontend.Func
	loop     *loop
	known    map[*frontend.Var][2]int64 // ranges narrower than the type's
}

// needs is what a function, with those that it calls, takes from outside.
type needs struct{ inputs, prints, observes, draws bool }

func (n needs) fails() bool { return n.inputs || n.draws }

func (n needs) env() bool { return n.inputs || n.prints || n.observes }

// An input is an input function, read as one type.
type input struct {
	name, method string
	typ          frontend.Type
}

// Write returns the source, and for C the header if one was asked for.
func Write(p *frontend.Program, o Options) (source, header string, err error) {
	e := &emitter{Options: o, program: p, joins: o.C && p.JoinsStrings(), needs: map[*frontend.Func]needs{}, known: map[*frontend.Var][2]int64{}}
	e.names = newNames(p, o)
	e.needsOf(p.Entry)
	e.shared = len(p.Globals) > 0
	p.Entry.Body.WalkExprs(func(x *frontend.Expr) { e.shared = e.shared || x.Op == frontend.OpCall && e.stateful(x.Func) })
	if o.C {
		source, header = e.cFile()
		return source, header, nil
	}
	source, err = e.goFile()
	return source, "", err
}

func (e *emitter) needsOf(f *frontend.Func) needs {
	n, known := e.needs[f]
	if known {
		return n
	}
	visit := func(x *frontend.Expr) {
		switch x.Op {
		case frontend.OpCall:
			m := e.needsOf(x.Func)
			n = needs{n.inputs || m.inputs, n.prints || m.prints, n.observes || m.observes, n.draws || m.draws}
		case frontend.OpInput:
			n.inputs, n.draws = n.inputs || x.Name != "", n.draws || x.Name == ""
			if x.Name != "" && e.inputOf(x) < 0 {
				e.inputs = append(e.inputs, input{x.Name, e.method(x.Name), x.Type})
			}
		}
	}
	f.Body.WalkExprs(visit)
	f.Body.Walk(func(s *frontend.Stmt) {
		n.prints, n.observes = n.prints || s.Kind == frontend.Print, n.observes || s.Kind == frontend.Observe
	})
	if f == e.program.Entry {
		for _, s := range e.program.Globals {
			s.WalkExprs(visit)
		}
	}
	e.needs[f] = n
	return n
}

func (e *emitter) inputOf(x *frontend.Expr) int {
	return slices.IndexFunc(e.inputs, func(in input) bool { return in.name == x.Name && in.typ == x.Type })
}

// stateful reports whether a function is handed the shared struct.
func (e *emitter) stateful(f *frontend.Func) bool {
	return f != e.program.Entry && (f.ReadsGlobals() || e.needsOf(f) != needs{})
}

// pick returns its first argument for Go and its second for C.
func (e *emitter) pick(forGo, forC string) string {
	if e.C {
		return forC
	}
	return forGo
}

func (e *emitter) line(format string, args ...any) {
	e.out.WriteString(strings.Repeat(e.pick("\t", "    "), e.depth) + fmt.Sprintf(format, args...) + "\n")
}

// simple writes a statement that C ends with a semicolon.
func (e *emitter) simple(format string, args ...any) { e.line(format+e.pick("", ";"), args...) }

func (e *emitter) indented(body func()) {
	e.depth++
	body()
	e.depth--
}

// capture returns what body writes, instead of writing it.
func (e *emitter) capture(body func()) string {
	outer := e.out
	e.out = &strings.Builder{}
	defer func() { e.out = outer }()
	body()
	return e.out.String()
}

// inner is capture for what will stand one level deeper.
func (e *emitter) inner(body func()) string { return e.capture(func() { e.indented(body) }) }

// tag marks a use of something. A line that starts with unless(name) stays only if there is no such use.
func tag(name string) string { return "\x01" + name + "\x02" }

func unless(name string) string { return "\x03" + name + "\x02" }

var patterns = sync.OnceValues(func() (tags, conditional *regexp.Regexp) {
	return regexp.MustCompile("\x01[^\x02]*\x02"), regexp.MustCompile("(?m)^([ \t]*)\x03([^\x02]*)\x02(.*\n)")
})

func uses(text, name string) bool { return strings.Contains(text, tag(name)) }

func untagged(text string) string {
	tags, _ := patterns()
	return tags.ReplaceAllString(text, "")
}

// settle keeps or drops the conditional lines of a function.
func settle(text string) string {
	_, conditional := patterns()
	return conditional.ReplaceAllStringFunc(text, func(line string) string {
		if parts := conditional.FindStringSubmatch(line); !uses(text, parts[2]) {
			return parts[1] + parts[3]
		}
		return ""
	})
}

// An item is a declaration at the top of the sketch, with its comments.
type item struct {
	at       frontend.Span
	comments []frontend.Span
	write    func()
	name     string // if not "", the item is written only if this is used
	public   bool   // callers need it
	text     string
}

// items writes the declarations that are used, and returns them in the sketch's order.
func (e *emitter) items() []*item {
	p := e.program
	var all []*item
	for _, enum := range p.Enums {
		all = append(all, &item{at: enum.At, public: true, write: func() { e.enum(enum) }})
	}
	for _, s := range p.Consts {
		it := &item{at: s.Var.At, write: func() { e.constant(s) }}
		if e.C && !e.enumerator(s.Value) {
			it.name = e.global[s.Var.Name]
		}
		all = append(all, it)
	}
	for _, f := range p.Funcs {
		all = append(all, &item{at: f.At, name: e.global[f.Name], write: func() { e.define(f) }})
	}
	// The comments on globals go into the shared struct, and those on specs into the banner.
	for _, s := range p.Globals {
		all = append(all, &item{at: s.At})
	}
	for _, spec := range p.Specs {
		if spec.At.Source == p.Source {
			all = append(all, &item{at: spec.At})
		}
	}
	slices.SortStableFunc(all, func(a, b *item) int { return a.at.Start - b.at.Start })
	rest := p.Comments
	for i, it := range all {
		n := 0
		for n < len(rest) && (i == len(all)-1 || rest[n].Start < it.at.End || rest[n].Start < all[i+1].at.Start && rest[n].Line() == endLine(it.at)) {
			n++
		}
		it.comments, rest = rest[:n], rest[n:]
	}
	e.aside = map[int][]frontend.Span{}
	for _, it := range all {
		if it.write == nil {
			e.aside[it.at.Start] = append(e.aside[it.at.Start], it.comments...)
		}
	}
	for used, more := tag(e.global[p.Entry.Name]), true; more; {
		more = false
		for _, it := range all {
			if it.text == "" && it.write != nil && (it.name == "" || uses(used, it.name)) {
				it.text = e.item(it)
				used, more = used+it.text, true
			}
		}
	}
	return slices.DeleteFunc(all, func(it *item) bool { return it.text == "" })
}

func (e *emitter) item(it *item) string {
	e.comments, e.lastLine = it.comments, 0
	body := e.capture(func() {
		e.commentsBefore(it.at.Start)
		it.write()
	})
	e.lastLine = 0
	return settle(e.capture(func() { e.commentsBefore(len(e.program.Source.Text)) }) + body)
}

func endLine(at frontend.Span) int { return at.Source.Span(at.End, at.End).Line() }
