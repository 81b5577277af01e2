package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

func (e *emitter) enum(enum *frontend.EnumDecl) {
	name := e.global[enum.Name]
	var members []string
	for _, member := range enum.Members {
		members = append(members, e.global[member])
	}
	if e.C {
		e.line("typedef enum { %s } %s;", strings.Join(members, ", "), name)
		return
	}
	members[0] += " " + name + " = iota"
	e.line("type %s int\n\nconst (\n%s\n)\n", name, strings.Join(members, "\n"))
	e.line("func (v %s) String() string {\nif v < 0 || v > %d {\nreturn %q\n}", name, len(members)-1, "invalid "+enum.Name)
	e.line("return [...]string{%s}[v]\n}", e.quoteAll(enum.Members))
}

func (e *emitter) quoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts {
		quoted = append(quoted, e.quote(text))
	}
	return strings.Join(quoted, ", ")
}

// enumerator reports whether C can declare a constant as one, which is no error if it is not used.
func (e *emitter) enumerator(x *frontend.Expr) bool {
	return x.Type.Kind == frontend.Int && repInt.holds(x.Value, x.Value)
}

func (e *emitter) constant(s *frontend.Stmt) {
	name, x := e.global[s.Var.Name], *s.Value
	x.Name = ""
	switch v := e.written(&x); {
	case !e.C:
		e.line("const %s = %s", name, v.text)
	case e.enumerator(&x):
		e.line("enum { %s = %s };", name, v.text)
	case x.Type.Kind == frontend.String:
		e.line("static const char %s[] = %s;", name, v.bytes)
	case x.Type.Kind == frontend.Int:
		e.line("static const int64_t %s = %s;", name, v.text)
	default:
		e.line("static const %s = %s;", e.declarator(name, x.Type), v.text)
	}
}

// copies reports whether a C function must copy an array parameter, since it or the caller's array may change.
func (e *emitter) copies(f *frontend.Func, v *frontend.Var) (changes bool) {
	f.Body.Walk(func(s *frontend.Stmt) { changes = changes || s.Kind == frontend.Assign && s.Target.Root() == v })
	return e.C && v.Type.Len > 0 && (changes || f != e.program.Entry && f.ReadsGlobals() && !f.Pure())
}

func (e *emitter) given(v *frontend.Var) string {
	if e.local[" "+v.Name] == "" {
		e.local[" "+v.Name] = e.fresh(v.Name+"_given", nil)
	}
	return e.local[" "+v.Name]
}

func (e *emitter) signature(f *frontend.Func) string {
	n, entry := e.needsOf(f), f == e.program.Entry
	var params []string
	switch {
	case e.C && e.stateful(f):
		params = append(params, e.own("run")+" *"+e.state)
	case e.C && entry && n != needs{}:
		params = append(params, "const "+e.own("env")+" *"+e.env)
	case entry && n.env():
		params = append(params, e.env+" "+e.own("env"))
	}
	if entry && n.draws && !e.C {
		params = append(params, e.random+" "+tag("io")+"io.Reader")
	}
	for _, v := range f.Params {
		name := e.local[v.Name]
		if e.copies(f, v) {
			name = e.given(v)
		}
		switch {
		case !e.C || v.Type.Len == 0:
			params = append(params, e.declarator(name, v.Type))
		case v.Type.Kind == frontend.String && !e.joins:
			params = append(params, e.declarator("const "+name, v.Type))
		default:
			params = append(params, "const "+e.declarator(name, v.Type))
		}
	}
	name, fails, void := e.global[f.Name], entry || n.fails(), f.Result.Kind == frontend.Void
	if e.C {
		head := "void " + name
		if fails {
			head = e.own("status") + " " + name
		} else if !void {
			head = e.declarator(name, f.Result)
		}
		if fails && !void {
			params = append(params, e.declarator("*"+e.result, f.Result))
		}
		return fmt.Sprintf("%s%s(%s)", map[bool]string{false: "static "}[entry], head, cmp.Or(strings.Join(params, ", "), "void"))
	}
	var results []string
	if !void {
		results = append(results, e.typeName(f.Result))
	}
	if fails {
		results = append(results, "error")
	}
	if e.stateful(f) {
		name = fmt.Sprintf("(%s *%s) %s", e.state, e.own("run"), name)
	}
	return fmt.Sprintf("func %s(%s) (%s)", name, strings.Join(params, ", "), strings.Join(results, ", "))
}

// purpose returns the comment on the entry.
func (e *emitter) purpose() []string {
	n := e.needsOf(e.program.Entry)
	lines := []string{e.prefix + " runs the sketch. It fails if an input lies outside what the proof covers."}
	if n.draws && !e.C {
		lines = append(lines, "It draws its free choices from "+e.random+", or from crypto/rand if that is nil.")
	}
	return lines
}

func (e *emitter) define(f *frontend.Func) {
	e.function, e.temps = f, map[string]bool{}
	entry := f == e.program.Entry
	if entry && e.out.Len() > 0 {
		e.line("//")
	}
	for _, text := range e.purpose() {
		if entry {
			e.line("%s", comment(text))
		}
	}
	e.line("%s {", e.signature(f))
	body := e.inner(func() {
		for _, v := range f.Params {
			if e.copies(f, v) {
				given := e.named(e.given(v), v.Type)
				e.declare(e.local[v.Name], key(v), v.Type, &given)
			} else if e.C {
				e.unused(e.local[v.Name], key(v))
			}
		}
		if e.C && e.stateful(f) {
			e.unused(e.state, e.state)
		} else if e.C && entry && e.needsOf(f) != (needs{}) && !e.shared {
			e.unused(e.env, e.env)
		}
		if e.C && e.fails() && f.Result.Kind != frontend.Void {
			e.unused(e.result, e.result)
		}
		if entry {
			e.prologue(f)
		}
		if e.body(f.Body) && e.fails() {
			e.leave(nil)
		} else if returns := e.fails() || f.Result.Kind != frontend.Void; e.C && returns && !strings.Contains(e.out.String(), "return ") {
			e.simple("%sabort()", tag("stdlib.h")) // the loop never ends, but gcc wants a way out
		}
	})
	if e.C && uses(body, e.err) {
		e.indented(func() { e.simple("%s %s", e.own("status"), e.err) })
	}
	e.out.WriteString(body)
	e.line("}")
}

// prologue checks the entry's arguments and sets the globals up.
func (e *emitter) prologue(f *frontend.Func) {
	start, n := e.out.Len(), e.needsOf(f)
	for _, v := range f.Params {
		e.admit(e.variable(v), v.Name)
	}
	if e.shared {
		var fields []string
		if n.env() || e.C && n.draws {
			fields = append(fields, fmt.Sprintf(e.pick("%[1]s: %[1]s", ".%[1]s = %[1]s"), e.env))
		}
		if n.draws && !e.C {
			fields = append(fields, e.random+": "+e.random)
		}
		if e.C {
			e.simple("%s %s = {%s}", e.own("run"), e.state, cmp.Or(strings.Join(fields, ", "), "0"))
		} else {
			e.line("%s := &%s{%s}", e.state, e.own("run"), strings.Join(fields, ", "))
		}
		e.unused(e.state, e.state)
	}
	for _, s := range e.program.Globals {
		t := s.Var.Type
		switch zero := e.literal(t.Elem(), t.Zero()); {
		case s.Value != nil:
			e.assign(&frontend.Stmt{Target: s.Var.Read(), Value: s.Value})
		case t.Zero() == 0 && (t.Kind != frontend.String || !e.C || e.joins):
		case t.Len > 0:
			e.each(t, func(i value) { e.simple("%s[%s] = %s", e.place(s.Var), i.text, zero.text) })
		default:
			e.simple("%s = %s", e.place(s.Var), zero.text)
		}
	}
	if f.Where != nil {
		e.where(f.Where)
	}
	if e.out.Len() > start {
		e.out.WriteString("\n")
	}
}

// sharedStruct writes the type that holds what the functions share.
func (e *emitter) sharedStruct() {
	n, name := e.needsOf(e.program.Entry), e.own("run")
	if !e.shared {
		return
	}
	e.line("%s", comment(name+" holds what the functions share during one run."))
	e.line("%s", e.pick("type "+name+" struct {", "typedef struct {"))
	e.indented(func() {
		if n.env() || e.C && n.draws {
			e.simple("%s", e.pick(e.env+" "+e.own("env"), "const "+e.own("env")+" *"+e.env))
		}
		if n.draws && !e.C {
			e.line("%s io.Reader", e.random)
		}
		for i, s := range e.program.Globals {
			if e.lastLine = 0; !slices.ContainsFunc(e.program.Globals[:i], func(o *frontend.Stmt) bool { return o.At == s.At }) {
				e.comments = e.aside[s.At.Start]
				e.commentsBefore(len(e.program.Source.Text))
			}
			e.simple("%s", e.declarator(e.local[s.Var.Name], s.Var.Type))
		}
	})
	e.line("%s\n", e.pick("}", "} "+name+";"))
}
