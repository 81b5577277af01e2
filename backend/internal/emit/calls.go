package emit

import (
	"fmt"
	"strings"

	"darn/frontend"
)

// call returns the result of a call. One that is not pure becomes a statement of its own.
func (e *emitter) call(x *frontend.Expr) value {
	v := e.invocation(x)
	switch {
	case x.Func.Pure():
		return v
	case e.needsOf(x.Func).fails():
		return e.fallible(v.text, x.Func.Result)
	}
	return e.hold(v, "value")
}

// callStatement writes a call whose result, if it has one, is dropped.
func (e *emitter) callStatement(x *frontend.Expr) {
	call := e.invocation(x).text
	hasResult := x.Func.Result.Kind != frontend.Void
	switch {
	case !e.needsOf(x.Func).fails():
		e.simple("%s", call)
	case e.C && hasResult: // it must be stored somewhere
		e.fallible(call, x.Func.Result)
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
	f, name := x.Func, tagged(e.global[x.Name])
	var args []string
	if e.stateful(f) {
		state := tagged(e.state)
		switch {
		case !e.C:
			name = state + "." + name
		case e.function == e.program.Entry:
			args = []string{"&" + state}
		default:
			args = []string{state}
		}
	}
	values := e.inOrder(x.Args, func(i int) value { return e.stored(x.Args[i], f.Params[i].Type) })
	args = append(args, texts(values)...)
	v := e.named(name+"("+strings.Join(args, ", ")+")", f.Result)
	v.moves = f.ReadsGlobals() || anyMoves(values)
	return v
}

// fallible writes a call that may fail, passes its error on, and returns its result.
func (e *emitter) fallible(call string, t frontend.Type) value {
	if e.C {
		// The result is a last argument. It is never the first, since a function that may fail is handed some state.
		result := e.newVariable("value", t).read
		e.passOnStatus(strings.TrimSuffix(call, ")") + ", &" + result.text + ")")
		return result
	}
	name := e.temp("value")
	e.line("%s, %s := %s", name, e.err, call)
	e.unused(name, name)
	e.passOnError("")
	return e.named(tagged(name), t)
}

// passOnStatus writes C that makes a call, and returns its status if that is a failure.
func (e *emitter) passOnStatus(call string) {
	e.failIf(fmt.Sprintf("(%s = %s) != %s", tagged(e.err), call, e.own("OK")), e.err)
}

// passOnError writes Go that returns the error if there is one. initialiser is the start of that if, or "".
func (e *emitter) passOnError(initialiser string) { e.failIf(initialiser+e.err+" != nil", e.err) }

// failIf writes the return of an error under a condition.
func (e *emitter) failIf(condition, err string) {
	if t := e.function.Result; t.Kind != frontend.Void && !e.C {
		err = e.zero(t).text + ", " + err
	}
	e.when(e.named(condition, frontend.BoolType), func() { e.simple("return %s", err) })
}
