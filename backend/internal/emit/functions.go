package emit

import (
	"cmp"
	"fmt"
	"strings"

	"darn/frontend"
)

// copies reports whether a C function must copy an array parameter, since it or the caller's array may change.
func (e *emitter) copies(f *frontend.Func, v *frontend.Var) bool {
	if !e.C || v.Type.Len == 0 {
		return false
	}
	mayWriteArgument := f != e.program.Entry && f.ReadsGlobals() && !f.Pure() // which may be a global
	return mayWriteArgument || assigns(f.Body, v)
}

func (e *emitter) goSignature(f *frontend.Func) string {
	var params, results []string
	if f == e.program.Entry && e.takesEnv() {
		params = append(params, e.envDeclarator())
	}
	if f == e.program.Entry && e.takesReader() {
		params = append(params, e.random+" "+tagged("io")+".Reader")
	}
	for _, v := range f.Params {
		params = append(params, e.declarator(e.local[v.Name], v.Type))
	}
	if f.Result.Kind != frontend.Void {
		results = append(results, e.typeName(f.Result))
	}
	if e.returnsStatus(f) {
		results = append(results, "error")
	}
	receiver := ""
	if e.stateful(f) {
		receiver = fmt.Sprintf("(%s *%s) ", e.state, e.own("run"))
	}
	return fmt.Sprintf("func %s%s(%s) (%s)", receiver, e.global[f.Name], strings.Join(params, ", "), strings.Join(results, ", "))
}

func (e *emitter) cSignature(f *frontend.Func) string {
	var params []string
	if e.stateful(f) {
		params = append(params, e.own("run")+" *"+e.state)
	}
	if f == e.program.Entry && e.takesEnv() {
		params = append(params, e.envDeclarator())
	}
	for _, v := range f.Params {
		params = append(params, e.cParameter(f, v))
	}
	if e.storesResult(f) {
		params = append(params, e.declarator("*"+e.result, f.Result))
	}
	head := e.global[f.Name]
	switch {
	case e.returnsStatus(f):
		head = e.own("status") + " " + head
	case f.Result.Kind == frontend.Void:
		head = "void " + head
	default:
		head = e.declarator(head, f.Result)
	}
	if f != e.program.Entry {
		head = "static " + head
	}
	return fmt.Sprintf("%s(%s)", head, cmp.Or(strings.Join(params, ", "), "void"))
}

// storesResult reports whether a function hands its result over through its last parameter.
func (e *emitter) storesResult(f *frontend.Func) bool {
	return e.C && e.returnsStatus(f) && f.Result.Kind != frontend.Void
}

// cParameter declares a parameter. An array is the caller's own, so its elements are const.
func (e *emitter) cParameter(f *frontend.Func, v *frontend.Var) string {
	name := e.local[v.Name]
	if e.copies(f, v) {
		name = e.given(v)
	}
	switch {
	case v.Type.Len == 0:
		return e.declarator(name, v.Type)
	case e.isPointer(v.Type):
		return e.declarator("const "+name, v.Type)
	}
	return "const " + e.declarator(name, v.Type)
}

// purpose returns the first line of the comment on the entry.
func (e *emitter) purpose() string {
	return comment(e.prefix + " runs the sketch. It fails if an input lies outside what the proof covers.")
}

func (e *emitter) entryComment() {
	if e.out.Len() > 0 { // the sketch's own comment comes first
		e.line("//")
	}
	e.line("%s", e.purpose())
	if e.takesReader() {
		e.line("%s", comment("It draws its free choices from "+e.random+", or from crypto/rand if that is nil."))
	}
}

func (e *emitter) define(f *frontend.Func) {
	e.function, e.temps = f, map[string]bool{}
	if f == e.program.Entry {
		e.entryComment()
	}
	if e.C {
		e.line("%s {", e.cSignature(f))
	} else {
		e.line("%s {", e.goSignature(f))
	}
	body := e.inner(func() { e.functionBody(f) })
	if e.C && uses(body, e.err) {
		e.indented(func() { e.simple("%s %s", e.own("status"), e.err) })
	}
	e.out.WriteString(body)
	e.line("}")
}

// functionBody must be captured on its own, since it looks at what it has written.
func (e *emitter) functionBody(f *frontend.Func) {
	if e.C {
		e.receiveParameters(f)
	}
	if f == e.program.Entry {
		e.prologue(f)
	}
	completes := e.body(f.Body)
	returnsSomething := e.returnsStatus(f) || f.Result.Kind != frontend.Void
	switch {
	case completes && e.returnsStatus(f):
		e.leave(nil)
	case e.C && returnsSomething && !strings.Contains(e.out.String(), "return "):
		e.simple("%sabort()", tag("stdlib.h")) // the loop never ends, but gcc wants a way out
	}
}

// receiveParameters copies the arrays that C must copy, and keeps it quiet about parameters that are not used.
func (e *emitter) receiveParameters(f *frontend.Func) {
	for _, v := range f.Params {
		if e.copies(f, v) {
			e.declare(e.local[v.Name], useOf(v), v.Type, e.named(e.given(v), v.Type))
		} else {
			e.unused(e.local[v.Name], useOf(v))
		}
	}
	if e.stateful(f) {
		e.unused(e.state, e.state)
	}
	if f == e.program.Entry && e.takesEnv() && !e.shared {
		e.unused(e.env, e.env)
	}
	if e.storesResult(f) {
		e.unused(e.result, e.result)
	}
}

// prologue checks the entry's arguments and sets the globals up. The where comes last, since it may read them.
func (e *emitter) prologue(f *frontend.Func) {
	start := e.out.Len()
	for _, v := range f.Params {
		e.admit(e.variable(v), v.Name)
	}
	if e.shared {
		e.declareShared()
	}
	for _, s := range e.program.Globals {
		if s.Value != nil {
			e.assign(&frontend.Stmt{Target: s.Var.Read(), Value: s.Value})
		} else if !e.startsCleared(s.Var.Type) {
			e.setZero(e.place(s.Var), s.Var.Type)
		}
	}
	if f.Where != nil {
		e.where(f.Where)
	}
	if e.out.Len() > start {
		e.out.WriteString("\n")
	}
}

// declareShared declares the shared struct of one run, with its globals cleared.
func (e *emitter) declareShared() {
	var fields []string
	if e.takesEnv() {
		fields = append(fields, fmt.Sprintf(e.pick("%[1]s: %[1]s", ".%[1]s = %[1]s"), e.env))
	}
	if e.takesReader() {
		fields = append(fields, e.random+": "+e.random)
	}
	if e.C {
		e.simple("%s %s = {%s}", e.own("run"), e.state, cmp.Or(strings.Join(fields, ", "), "0"))
	} else {
		e.line("%s := &%s{%s}", e.state, e.own("run"), strings.Join(fields, ", "))
	}
	e.unused(e.state, e.state)
}
