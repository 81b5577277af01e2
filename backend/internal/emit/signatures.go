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

func isArrayByValue(v *frontend.Var) bool { return v.Type.Len > 0 && !v.Ref }

// copies reports whether a C function must copy an array parameter, since it or the caller's array may change.
func (e *emitter) copies(f *frontend.Func, v *frontend.Var) bool {
	if !e.C || !isArrayByValue(v) {
		return false
	}
	mayReferToIt := func(param *frontend.Var) bool { return param.Ref && e.mayShareStorage(param.Type, v.Type) }
	mayWriteArgument := !e.begins(f) && (slices.ContainsFunc(f.Params, mayReferToIt) || e.needsOf(f).globals && !f.Pure())
	return mayWriteArgument || changes(f.Body, v)
}

// mayShareStorage reports whether the target holds some single value of each of two types in the same way.
func (e *emitter) mayShareStorage(a, b frontend.Type) bool {
	return hasLeaf(a, func(x frontend.Type) bool {
		return hasLeaf(b, func(y frontend.Type) bool { return e.typeName(x) == e.typeName(y) })
	})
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
	return "func " + receiver + e.functionName(f) + e.goParameters(f)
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

// goParameters returns the parameters and results of a function.
func (e *emitter) goParameters(f *frontend.Func) string {
	var params, results []string
	if f == e.program.Entry && e.takesEnv() {
		params = append(params, e.env+" "+e.public("env"))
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
	return fmt.Sprintf("%s%s(%s)", e.linkage(f), head, cmp.Or(strings.Join(params, ", "), "void"))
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
