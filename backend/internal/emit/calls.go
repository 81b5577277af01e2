package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// call returns the result of a call. One that is not pure becomes a statement of its own.
func (e *emitter) call(x *frontend.Expr) value {
	v := e.invocation(x)
	switch {
	case e.needsOf(x.Func).fails():
		return e.fallible(v.text, x.Func.Result)
	case e.storesResult(x.Func):
		result := e.newAggregate(x.Func.Result).read
		e.simple("%s", withLastArgument(v.text, e.address(result)))
		return result
	case x.Func.Pure():
		return v
	}
	return e.hold(v, "value")
}

// callStatement writes a call whose result, if it has one, is dropped.
func (e *emitter) callStatement(x *frontend.Expr) {
	if e.storesResult(x.Func) { // it must be stored somewhere
		e.call(x)
		return
	}
	call := e.invocation(x).text
	hasResult := x.Func.Result.Kind != frontend.Void
	switch {
	case !e.needsOf(x.Func).fails():
		e.simple("%s", call)
	case e.C:
		e.passOnStatus(call)
	case hasResult:
		e.passOnError(fmt.Sprintf("_, %s := %s; ", e.err, call))
	default:
		e.passOnError(fmt.Sprintf("%s := %s; ", e.err, call))
	}
}

// invocation evaluates the arguments of a call, and returns the call itself, which need not be pure.
func (e *emitter) invocation(x *frontend.Expr) value {
	f := x.Func
	values := e.inOrder(x.Args, func(i int) value {
		if f.Params[i].Ref {
			return e.reference(x.Args[i], x.Args[i+1:])
		}
		return e.stored(x.Args[i], f.Params[i].Type)
	})
	var args []string
	for _, v := range values {
		args = append(args, e.passed(v))
	}
	v := e.named(e.callText(f, args...), f.Result)
	v.moves = e.needsOf(f).globals || anyMoves(values)
	return v
}

// callText returns the call of a function, which is also handed the shared struct if it needs that.
func (e *emitter) callText(f *frontend.Func, args ...string) string {
	name, state := e.functionUse(f), tagged(e.state)
	switch {
	case !e.stateful(f):
		return callOf(name, args...)
	case !e.C:
		return callOf(state+"."+name, args...)
	case e.function == e.program.Entry:
		state = "&" + state
	}
	return callOf(name, append([]string{state}, args...)...)
}

// reference evaluates the argument for a ref parameter, to a pointer that the later arguments cannot change.
func (e *emitter) reference(place *frontend.Expr, later []*frontend.Expr) value {
	to := e.locate(place, func(index value) bool { return index.moves && slices.ContainsFunc(later, hasEffect) })
	return value{text: e.address(to.read)}
}

// passed returns a value as an argument. C has no const on a parameter that is an array of arrays; see cParameter.
func (e *emitter) passed(v value) string {
	if e.C && isNested(v.typ) && v.storage != nil && v.storage.isConst {
		return "(" + e.declarator("(*)", v.typ.Elem()) + ")" + v.text
	}
	return v.text
}

func isNested(t frontend.Type) bool { return t.Len > 0 && t.Elem().Len > 0 }

func withLastArgument(call, argument string) string {
	open := strings.TrimSuffix(call, ")")
	if !strings.HasSuffix(open, "(") {
		open += ", "
	}
	return open + argument + ")"
}

// fallible writes a call that may fail, passes its error on, and returns its result.
func (e *emitter) fallible(call string, t frontend.Type) value {
	if e.C {
		result := e.newVariable("value", t).read
		e.passOnStatus(withLastArgument(call, e.address(result)))
		return result
	}
	name := e.temp("value")
	e.line("%s, %s := %s", name, e.err, call)
	e.unused(name, name)
	e.passOnError("")
	return e.temporary(name, t).read
}

// passOnStatus writes C that makes a call, and returns its status if that is a failure.
func (e *emitter) passOnStatus(call string) {
	e.failIf(fmt.Sprintf("(%s = %s) != %s", tagged(e.err), call, e.own("OK")), e.err)
}

// passOnError writes Go that returns the error if there is one. initialiser is the start of that if, or "".
func (e *emitter) passOnError(initialiser string) { e.failIf(initialiser+e.err+" != nil", e.err) }

// failIf writes the return of an error under a condition.
func (e *emitter) failIf(condition, err string) {
	switch t := e.function.Result; {
	case e.C || t.Kind == frontend.Void:
	case !t.Scalar():
		err = e.typeName(t) + "{}, " + err
	default:
		err = e.zero(t).text + ", " + err
	}
	e.when(e.named(condition, frontend.BoolType), func() { e.simple("return %s", err) })
}
