package emit

import (
	"fmt"

	"darn/frontend"
)

// shortCircuit evaluates && or ||. If the right operand needs statements, they go into an if. So does one that
// stays secret, since the target's operator would branch on it too.
func (e *emitter) shortCircuit(x *frontend.Expr, isObserved bool) value {
	right := func() value {
		if isObserved {
			return e.observed(x.Args[1])
		}
		return e.expr(x.Args[1], nil)
	}
	a := e.observed(x.Args[0])
	if a.fixed {
		if settles := a.isFalse() == (x.Op == frontend.OpAnd); settles {
			return e.truth(!a.isFalse())
		}
		return right()
	}
	var b value
	statements := e.inner(func() { b = right() })
	staysSecret := !isObserved && e.secrets.Has(x)
	if statements == "" && !staysSecret {
		return e.logic(x.Op, a, b)
	}
	v := e.hold(a, "ok")
	v.lo, v.hi = 0, 1 // it is assigned again
	goOn := v
	if x.Op == frontend.OpOr {
		goOn = e.not(v)
	}
	e.when(goOn, func() {
		e.out.WriteString(statements)
		e.simple("%s = %s", untagged(v.text), b.text)
	})
	return v
}

func (e *emitter) conditional(x *frontend.Expr, wrap *rep) value {
	t := x.Type
	if t.Kind == frontend.Int {
		t = branchType(x, wrap)
	}
	if e.C && !hasEffect(x) && !e.isSecretBool(x) {
		var c, a, b value
		statements := e.capture(func() {
			c = e.observed(x.Args[0])
			a = e.stored(x.Args[1], t)
			b = e.stored(x.Args[2], t)
		})
		if statements == "" {
			return e.ternary(c, a, b, t)
		}
	}
	to := e.newVariable("value", t)
	e.deliver(x, t, func(v value) { e.set(to, v) })
	return to.read
}

// branchType returns a type that holds the value of either branch of a conditional, or the bits of it that matter.
func branchType(x *frontend.Expr, wrap *rep) frontend.Type {
	t := spanOfBranches(x)
	if wrap == nil || wrap.holds(t.Lo, t.Hi) {
		return t
	}
	return wrap.sketchType()
}

func spanOfBranches(x *frontend.Expr) frontend.Type {
	if x.Type.Unsigned {
		return x.Type
	}
	if x.Op == frontend.OpLit {
		return rangeType(x.Value, x.Value)
	}
	if x.Op != frontend.OpCond {
		return x.Type
	}
	a, b := spanOfBranches(x.Args[1]), spanOfBranches(x.Args[2])
	switch {
	case a.Lo <= b.Lo && b.Hi <= a.Hi:
		return a
	case b.Lo <= a.Lo && a.Hi <= b.Hi:
		return b
	}
	return rangeType(min(a.Lo, b.Lo), max(a.Hi, b.Hi))
}

// ternary returns C's `c ? a : b`, for branches that are stored in t.
func (e *emitter) ternary(c, a, b value, t frontend.Type) value {
	switch {
	case c.isFalse():
		return b
	case c.fixed || same(a, b):
		return a
	}
	v := e.named("", t)
	if t.Kind == frontend.Int {
		v.rep = e.promoted(v)
		a, b = e.as(a, v.rep), e.as(b, v.rep)
		if e.promoted(a) != v.rep && e.promoted(b) != v.rep { // two constants
			a = e.cast(a, v.rep)
		}
	}
	v.op = frontend.OpCond
	v.text = fmt.Sprintf("%s ? %s : %s", bracketTernary(c), bracketTernary(a), b.text)
	v.bytes = fmt.Sprintf("(%s ? %s : %s)", bracketTernary(c), a.bytes, b.bytes)
	v.moves = c.moves || a.moves || b.moves
	return v
}

func bracketTernary(v value) string {
	if v.op == frontend.OpCond {
		return "(" + v.text + ")"
	}
	return v.text
}

// deliver evaluates x, stores it in t and hands it to use, in each branch of a conditional that cannot stay
// an expression.
func (e *emitter) deliver(x *frontend.Expr, t frontend.Type, use func(value)) {
	if x.Op != frontend.OpCond || e.selects(x) {
		use(e.stored(x, t))
		return
	}
	e.branch(e.observed(x.Args[0]), func() { e.deliver(x.Args[1], t, use) }, func() { e.deliver(x.Args[2], t, use) })
}
