package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// functionName returns what a function is called in the code that is being written.
func (e *emitter) functionName(f *frontend.Func) string {
	if e.stepping && e.stateful(f) {
		return e.machine.functions[f]
	}
	return e.instances[f]
}

// functionUse returns the name of a function together with the mark of its use.
func (e *emitter) functionUse(f *frontend.Func) string {
	if e.stepping && e.stateful(f) {
		return tag(stepperUse(e.machine, f)) + e.functionName(f)
	}
	return tagged(e.functionName(f))
}

// begins reports whether a function starts a run.
func (e *emitter) begins(f *frontend.Func) bool {
	return f == e.program.Entry || e.machine != nil && f == e.machine.Parts[0].Func
}

func isArrayByValue(v *frontend.Var) bool { return v.Type.Len > 0 && !v.Ref }

// copies reports whether a C function must copy an array parameter, since it or the caller's array may change.
func (e *emitter) copies(f *frontend.Func, v *frontend.Var) bool {
	if !e.C || !isArrayByValue(v) {
		return false
	}
	hasRef := slices.ContainsFunc(f.Params, func(param *frontend.Var) bool { return param.Ref })
	mayWriteArgument := !e.begins(f) && (hasRef || e.needsOf(f).globals && !f.Pure())
	return mayWriteArgument || changes(f.Body, v)
}

// borrows reports whether v is a parameter that a C function reads in its caller's array.
func (e *emitter) borrows(f *frontend.Func, v *frontend.Var) bool {
	return e.C && isArrayByValue(v) && slices.Contains(f.Params, v) && !e.copies(f, v)
}

// sharedType returns the name of the struct that functions are handed.
func (e *emitter) sharedType() string {
	if e.stepping {
		return e.own("stepper")
	}
	return e.own("run")
}

func (e *emitter) signature(f *frontend.Func) string {
	if e.C {
		return e.cSignature(f)
	}
	receiver := ""
	if e.stateful(f) {
		receiver = fmt.Sprintf("(%s *%s) ", e.state, e.sharedType())
	}
	return "func " + receiver + e.functionName(f) + e.goParameters(f, e.envType())
}

// sketchParameters declares the parameters that a function has in the sketch.
func (e *emitter) sketchParameters(f *frontend.Func) (params []string) {
	for _, v := range f.Params {
		name := e.local[v.Name]
		switch {
		case v.Ref:
			params = append(params, e.pointerDeclarator(name, v.Type))
		case e.copies(f, v):
			params = append(params, e.cParameter(e.given(v), v))
		case e.C:
			params = append(params, e.cParameter(name, v))
		default:
			params = append(params, e.declarator(name, v.Type))
		}
	}
	return params
}

func (e *emitter) parameterNames(f *frontend.Func) (names []string) {
	for _, v := range f.Params {
		names = append(names, e.local[v.Name])
	}
	return names
}

// goParameters returns the parameters and results of a function. The entry's env has the given type.
func (e *emitter) goParameters(f *frontend.Func, envType string) string {
	var params, results []string
	if f == e.program.Entry && e.takesEnv() {
		params = append(params, e.env+" "+envType)
	}
	if f == e.program.Entry && e.takesReader() {
		params = append(params, e.random+" "+tagged("io")+".Reader")
	}
	params = append(params, e.sketchParameters(f)...)
	if f.Result.Kind != frontend.Void {
		results = append(results, e.typeName(f.Result))
	}
	if e.returnsStatus(f) {
		results = append(results, "error")
	}
	return fmt.Sprintf("(%s) (%s)", strings.Join(params, ", "), strings.Join(results, ", "))
}

func (e *emitter) cSignature(f *frontend.Func) string {
	var params []string
	if e.stateful(f) {
		params = append(params, e.sharedType()+" *"+e.state)
	}
	if f == e.program.Entry && e.takesEnv() {
		params = append(params, e.envDeclarator())
	}
	params = append(params, e.sketchParameters(f)...)
	if e.storesResult(f) {
		params = append(params, e.pointerDeclarator(e.result, f.Result))
	}
	head := e.functionName(f)
	switch {
	case e.returnsStatus(f):
		head = e.own("status") + " " + head
	case f.Result.Kind == frontend.Void || e.storesResult(f):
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
	return e.C && f.Result.Kind != frontend.Void && (e.returnsStatus(f) || f.Result.Len > 0)
}

// cParameter declares a parameter that is no ref. An array is the caller's own, so its elements are const; but not
// those of an array of arrays, to which C11 would not let a caller pass one without const.
func (e *emitter) cParameter(name string, v *frontend.Var) string {
	if v.Type.Len == 0 || isNested(v.Type) {
		return e.declarator(name, v.Type)
	}
	return e.constDeclarator(name, v.Type)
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
		e.admit(e.variable(v), v.Name)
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
