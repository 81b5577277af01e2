package emit

import (
	"fmt"

	"darn/frontend"
)

// The proof covers only inputs that belong to their types and satisfy their where conditions. This file writes
// the checks that keep all others out.

// refuse writes the return of an error about an input, if a condition holds. The message never shows the
// value, which may be a secret.
func (e *emitter) refuse(c value, message string) {
	if c.isFalse() {
		return
	}
	e.failIf(c.text, e.pick(tagged("errors")+".New("+e.quote(message)+")", e.own("BAD_INPUT")))
}

// admit checks that the single values in something from outside belong to their types.
func (e *emitter) admit(v value, name string, secret bool) {
	if secret {
		e.admitSecret(v, name)
		return
	}
	e.eachLeaf(v, e.canBeOutside, func(leaf value) {
		subject := name
		if v.typ.Kind == frontend.Record {
			subject = "a field of " + name
		}
		e.refuse(e.outside(leaf), fmt.Sprintf("%s is no value of %s", subject, leaf.typ))
	})
}

// canBeOutside reports whether the target's type for t has values that t does not.
func (e *emitter) canBeOutside(t frontend.Type) bool {
	if t.Kind == frontend.Bool || t.Kind == frontend.String || t.Wraps {
		return false
	}
	return !e.outside(e.named("x", t)).isFalse()
}

// outside returns the condition that an enum or an integer is no value of its type. It must not go through
// compare, which takes the type's range for granted.
func (e *emitter) outside(v value) value {
	t := v.typ
	below := func(v, limit value) value { return e.infix(frontend.OpLt, v, limit, frontend.BoolType) }
	above := func(v, limit value) value { return e.infix(frontend.OpGt, v, limit, frontend.BoolType) }
	if t.Kind == frontend.Enum {
		if e.C { // the compiler picks the signedness of an enum
			return above(e.cast(v, repUint32), e.number(t.Hi))
		}
		return e.logic(frontend.OpOr, below(v, e.literal(t, 0)), above(v, e.literal(t, t.Hi)))
	}
	r := repOf(t)
	passable := r
	if r == repInt && !e.C {
		passable = repInt64 // Go's int may well have 64 bits
	}
	outside := e.truth(false)
	if t.Lo > passable.lo {
		outside = below(v, e.as(e.number(t.Lo), r))
	}
	if t.Hi < passable.hi {
		outside = e.logic(frontend.OpOr, outside, above(v, e.as(e.number(t.Hi), r)))
	}
	return outside
}

func (e *emitter) where(condition *frontend.Expr) {
	e.refuse(e.not(e.observed(condition)), "the input does not satisfy "+oneLine(condition.At.Text()))
}

// whereOf returns the condition on an input, or nil.
func whereOf(x *frontend.Expr) *frontend.Expr {
	if len(x.Args) == 0 {
		return nil
	}
	return x.Args[0]
}

// input writes a read or a free choice. v is the variable if the target is a whole one.
func (e *emitter) input(to target, x *frontend.Expr, v *frontend.Var) {
	if isFreeChoice(x) {
		e.freeChoice(to, x, v)
	} else {
		e.read(to, x)
	}
}

// read writes a call of an input function.
func (e *emitter) read(to target, x *frontend.Expr) {
	method := e.inputs[e.inputOf(x)].method
	switch {
	case e.stepping:
		e.takeInput(x, func(v value) { e.set(to, v) })
	case e.C:
		const fails = "%[1]s->%[2]s == NULL || !%[1]s->%[2]s(%[1]s->context, %[3]s)"
		e.failIf(fmt.Sprintf(fails, e.field(e.env), method, e.address(to.read)), e.own("NO_INPUT"))
	default:
		e.set(to, e.fallible(e.field(e.env)+"."+method+"()", x.Type))
	}
	e.checkRead(to, x)
}

// requireEnv writes the return of an error if the caller has not supplied what the run calls. An input function of
// C's is checked when it is called, since a caller may know that it never is.
func (e *emitter) requireEnv() {
	n, env := e.needsOf(e.program.Entry), tagged(e.env)
	switch {
	case !n.callsBack():
	case !e.C:
		e.refuse(e.named(env+" == nil", frontend.BoolType), e.env+" is nil")
	case n.prints:
		e.failIf(fmt.Sprintf("%[1]s == NULL || %[1]s->Print == NULL", env), e.own("NO_INPUT"))
	default:
		e.failIf(env+" == NULL", e.own("NO_INPUT"))
	}
}

// declareByRead is read for Go, where the call can declare its target.
func (e *emitter) declareByRead(to target, x *frontend.Expr) {
	e.line("%s, %s := %s.%s()", to.text, e.err, e.field(e.env), e.inputs[e.inputOf(x)].method)
	e.passOnError("")
	e.checkRead(to, x)
}

// checkRead checks the type first, since the proof that the condition cannot fault covers only its values.
func (e *emitter) checkRead(to target, x *frontend.Expr) {
	e.admit(to.read, x.Name+"()", e.secrets.Has(x))
	if condition := whereOf(x); condition != nil {
		e.where(condition)
	}
}
