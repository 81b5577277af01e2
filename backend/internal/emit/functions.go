package emit

import (
	"cmp"
	"fmt"
	"strings"

	"darn/frontend"
)

// begins reports whether a function starts a run.
func (e *emitter) begins(f *frontend.Func) bool {
	return f == e.program.Entry || e.machine != nil && f == e.machine.Parts[0].Func
}

// purpose returns the first line of the comment on the entry.
func (e *emitter) purpose() string {
	return comment(e.entry + " runs the sketch. It fails if an input lies outside what the proof covers.")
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
	e.line("%s {", e.signature(f))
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
	if e.begins(f) {
		e.prologue(f)
	}
	completes := e.body(f.Body)
	hasResult := f.Result.Kind != frontend.Void
	returnsSomething := e.returnsStatus(f) || hasResult && !e.storesResult(f)
	switch {
	case completes && (hasResult || e.isPart(f)): // the front end has seen that it returns
		e.abort()
	case completes && e.returnsStatus(f):
		e.leave(nil)
	case e.C && returnsSomething && !strings.Contains(e.out.String(), "return "):
		e.abort() // the loop never ends, but gcc wants a way out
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
	if !e.stepping {
		e.requireEnv()
	}
	for _, v := range f.Params {
		e.admit(e.variable(v), v.Name, e.secrets.Has(v.Read()))
	}
	if e.shared && !e.stepping {
		e.declareShared()
	}
	// An initialiser may call a function that reads a later global, so each has its zero before any runs.
	for _, s := range e.globals() {
		if s.Value == nil || e.initialisersCall() {
			e.setZero(e.targetOf(s.Var).value, e.needsSetting)
		}
	}
	for _, s := range e.globals() {
		if s.Value != nil {
			e.assign(&frontend.Stmt{Target: s.Var.Read(), Value: s.Value})
		}
	}
	if f.Where != nil {
		e.where(f.Where)
	}
	if e.out.Len() > start {
		e.out.WriteString("\n")
	}
}

// initialisersCall reports whether setting the globals up calls a function that reads or writes one.
func (e *emitter) initialisersCall() (calls bool) {
	for _, s := range e.program.Globals {
		s.WalkExprs(func(x *frontend.Expr) { calls = calls || x.Op == frontend.OpCall && e.needsOf(x.Func).globals })
	}
	return calls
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
