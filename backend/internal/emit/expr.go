package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

func hasEffect(x *frontend.Expr) bool {
	return x.Op == frontend.OpInput || x.Op == frontend.OpCall && !x.Func.Pure() || slices.ContainsFunc(x.Args, hasEffect)
}

// field returns how the code names something of the shared struct.
func (e *emitter) field(name string) string {
	if !e.shared {
		return tag(name) + name
	} else if e.C && e.function != e.program.Entry {
		return tag(e.state) + e.state + "->" + name
	}
	return tag(e.state) + e.state + "." + name
}

// place returns a variable's name, with no note that it is read.
func (e *emitter) place(v *frontend.Var) string {
	if v.Global && e.C && e.function == e.program.Entry {
		return untagged(e.field(e.local[v.Name])) // to gcc, setting a field is no use of the struct
	} else if v.Global {
		return e.field(e.local[v.Name])
	}
	return e.local[v.Name]
}

func key(v *frontend.Var) string { return fmt.Sprint(v.At.Start) }

func (e *emitter) variable(v *frontend.Var) value {
	read := e.named(tag(key(v))+e.place(v), v.Type)
	if v.Global {
		read = e.named(e.field(e.local[v.Name]), v.Type)
	}
	if r, ok := e.known[v]; ok {
		read.lo, read.hi = r[0], r[1]
	}
	read.moves = v.Global
	return read
}

// hold copies a value into a variable of its own.
func (e *emitter) hold(v value, hint string) value {
	name, t := e.temp(hint), v.typ
	if t.Kind == frontend.Int && t.Len == 0 {
		t = frontend.Type{Kind: frontend.Int, Lo: v.rep.lo, Hi: v.rep.hi, Wraps: v.rep != repInt && v.rep != repInt64}
	}
	e.declare(name, name, t, &v)
	held := e.named(tag(name)+name, t)
	held.lo, held.hi = v.lo, v.hi
	return held
}

// inOrder evaluates expressions from left to right: a value is held before a later call can change it.
func (e *emitter) inOrder(list []*frontend.Expr, eval func(i int) value) []value {
	values := make([]value, len(list))
	for i := range list {
		if values[i] = eval(i); values[i].moves && slices.ContainsFunc(list[i+1:], hasEffect) {
			values[i] = e.hold(values[i], "before")
		}
	}
	return values
}

// stored evaluates x and stores it in type t.
func (e *emitter) stored(x *frontend.Expr, t frontend.Type) value {
	if t.Len > 0 {
		return e.array(x, t)
	} else if r := repOf(t); t.Wraps {
		return e.store(e.expr(x, &r), t)
	}
	return e.store(e.expr(x, nil), t)
}

// expr writes the statements that x needs, and returns what is left of it. If wrap is not nil, only the
// bits of that type matter.
func (e *emitter) expr(x *frontend.Expr, wrap *rep) value {
	switch x.Op {
	case frontend.OpLit:
		return e.written(x)
	case frontend.OpVar:
		return e.variable(x.Var)
	case frontend.OpIndex:
		return e.element(x)
	case frontend.OpCast:
		return e.stored(x.Args[0], x.Type)
	case frontend.OpCall:
		return e.call(x, true)
	case frontend.OpInput:
		name := e.temp("choice")
		e.declare(name, name, x.Type, nil)
		e.input(target{name, e.named(tag(name)+name, x.Type)}, x, nil)
		return e.named(tag(name)+name, x.Type)
	case frontend.OpArray:
		return e.array(x, x.Type)
	case frontend.OpCond:
		return e.conditional(x, wrap)
	case frontend.OpNot:
		return e.not(e.expr(x.Args[0], nil))
	case frontend.OpNeg, frontend.OpCompl:
		return e.unary(x.Op, e.expr(x.Args[0], wrap), wrap)
	case frontend.OpAnd, frontend.OpOr:
		return e.shortCircuit(x)
	}
	if x.Args[0].Type.Len > 0 {
		return e.equalArrays(x)
	}
	values := e.inOrder(x.Args, func(i int) value { return e.expr(x.Args[i], operandWrap(x.Op, i, wrap)) })
	return e.binary(x.Op, values[0], values[1], wrap)
}

func operandWrap(op frontend.Op, i int, wrap *rep) *rep {
	if !modular(op) || op == frontend.OpShl && i == 1 {
		return nil
	}
	return wrap
}

// written returns a literal or a constant as the sketch spells it.
func (e *emitter) written(x *frontend.Expr) value {
	name := tag(e.global[x.Name]) + e.global[x.Name]
	if x.Type.Kind == frontend.String && x.Name != "" {
		return e.textAt(name)
	} else if x.Type.Kind == frontend.String {
		return e.text(x.Text)
	}
	v := e.literal(x.Type, x.Value)
	if text := x.At.Text(); x.Name != "" {
		v.text, v.op = name, frontend.OpLit
	} else if x.Type.Kind == frontend.Int && strings.HasPrefix(text, "0x") && !strings.ContainsAny(text, " +-*/<>|&^(") && v.rep == repInt {
		v.text = text
	}
	return v
}

func (e *emitter) element(x *frontend.Expr) value {
	var array, index value
	if x.Args[0].Op == frontend.OpVar {
		index, array = e.expr(x.Args[1], nil), e.variable(x.Args[0].Var)
	} else {
		array = e.hold(e.array(x.Args[0], x.Args[0].Type), "list")
		index = e.expr(x.Args[1], nil)
	}
	return e.at(array, index)
}

func (e *emitter) at(array, index value) value {
	if index.hi < 0 || index.lo >= int64(array.typ.Len) {
		index = e.unreachable()
	}
	v := e.named(array.text+"["+index.text+"]", array.typ.Elem())
	v.moves = array.moves || index.moves
	return v
}

func (e *emitter) shortCircuit(x *frontend.Expr) value {
	a := e.expr(x.Args[0], nil)
	var b value
	before := e.inner(func() { b = e.expr(x.Args[1], nil) })
	if before == "" {
		return e.logic(x.Op, a, b)
	}
	v := e.hold(a, "ok")
	v.lo, v.hi = 0, 1
	goOn := v
	if x.Op == frontend.OpOr {
		goOn = e.not(v)
	}
	e.when(goOn, func() {
		e.out.WriteString(before)
		e.simple("%s = %s", untagged(v.text), b.text)
	})
	return v
}

func (e *emitter) conditional(x *frontend.Expr, wrap *rep) value {
	t := x.Type
	if t.Kind == frontend.Int && t.Len == 0 {
		t = e.branchType(x, wrap)
	}
	if e.C && t.Len == 0 && !hasEffect(x) {
		var c, a, b value
		if e.capture(func() { c, a, b = e.expr(x.Args[0], nil), e.stored(x.Args[1], t), e.stored(x.Args[2], t) }) == "" {
			return e.ternary(c, a, b, t)
		}
	}
	name := e.temp("value")
	e.declare(name, name, t, nil)
	e.deliver(x, t, func(v value) { e.set(target{name, e.named(name, t)}, v) })
	return e.named(tag(name)+name, t)
}

// branchType returns a type that holds the value of either branch of a conditional.
func (e *emitter) branchType(x *frontend.Expr, wrap *rep) frontend.Type {
	var span func(x *frontend.Expr) frontend.Type
	span = func(x *frontend.Expr) frontend.Type {
		if x.Op == frontend.OpLit {
			return frontend.Type{Kind: frontend.Int, Lo: x.Value, Hi: x.Value}
		} else if x.Op != frontend.OpCond {
			return x.Type
		}
		a, b := span(x.Args[1]), span(x.Args[2])
		if a.Lo <= b.Lo && b.Hi <= a.Hi {
			return a
		} else if b.Lo <= a.Lo && a.Hi <= b.Hi {
			return b
		}
		return frontend.Type{Kind: frontend.Int, Lo: min(a.Lo, b.Lo), Hi: max(a.Hi, b.Hi)}
	}
	if t := span(x); wrap == nil || wrap.holds(t.Lo, t.Hi) {
		return t
	}
	return frontend.Type{Kind: frontend.Int, Lo: wrap.lo, Hi: wrap.hi, Wraps: true}
}

func (e *emitter) ternary(c, a, b value, t frontend.Type) value {
	switch {
	case c.fixed && c.lo == 0:
		return b
	case c.fixed || same(a, b):
		return a
	}
	v := e.named("", t)
	if t.Kind == frontend.Int {
		v.rep = e.promoted(v)
		if a, b = e.as(a, v.rep), e.as(b, v.rep); e.promoted(a) != v.rep && e.promoted(b) != v.rep {
			a = e.cast(a, v.rep)
		}
	}
	arm := func(v value) string {
		if v.op == frontend.OpCond {
			return "(" + v.text + ")"
		}
		return v.text
	}
	v.text, v.op, v.moves = fmt.Sprintf("%s ? %s : %s", arm(c), arm(a), b.text), frontend.OpCond, c.moves || a.moves || b.moves
	v.bytes = fmt.Sprintf("(%s ? %s : %s)", arm(c), a.bytes, b.bytes)
	return v
}

// deliver evaluates x, stores it in t and hands it to use, in each branch of a conditional that cannot stay
// an expression.
func (e *emitter) deliver(x *frontend.Expr, t frontend.Type, use func(value)) {
	if x.Op != frontend.OpCond {
		use(e.stored(x, t))
		return
	}
	e.branch(e.expr(x.Args[0], nil), func() { e.deliver(x.Args[1], t, use) }, func() { e.deliver(x.Args[2], t, use) })
}

// call returns a pure call. It writes any other as a statement, and returns its result if that is wanted.
func (e *emitter) call(x *frontend.Expr, wanted bool) value {
	v := e.invocation(x)
	switch fails := e.needsOf(x.Func).fails(); {
	case wanted && x.Func.Pure():
		return v
	case wanted && !fails:
		return e.hold(v, "value")
	case !fails:
		e.simple("%s", v.text)
		return value{}
	}
	return e.fallible(v.text, x.Func.Result, wanted)
}

func (e *emitter) invocation(x *frontend.Expr) value {
	f, name := x.Func, tag(e.global[x.Name])+e.global[x.Name]
	var args []string
	switch state := tag(e.state) + e.state; {
	case !e.stateful(f):
	case !e.C:
		name = state + "." + name
	case e.function == e.program.Entry:
		args = []string{"&" + state}
	default:
		args = []string{state}
	}
	moves := f.ReadsGlobals()
	for _, v := range e.inOrder(x.Args, func(i int) value { return e.stored(x.Args[i], f.Params[i].Type) }) {
		args, moves = append(args, v.text), moves || v.moves
	}
	v := e.named(name+"("+strings.Join(args, ", ")+")", f.Result)
	v.moves = moves
	return v
}

// fallible writes a call that may fail, and passes its error on. In C, the result is a last argument.
func (e *emitter) fallible(call string, t frontend.Type, wanted bool) value {
	name := ""
	if t.Kind != frontend.Void && (wanted || e.C) {
		name = e.temp("value")
	}
	switch {
	case e.C:
		if name != "" {
			e.declare(name, name, t, nil)
			call = strings.TrimSuffix(call, ")") + ", &" + tag(name) + name + ")"
		}
		e.line("if ((%s%s = %s) != %s) {", tag(e.err), e.err, call, e.own("OK"))
	case name != "":
		e.line("%s, %s := %s", name, e.err, call)
		e.unused(name, name)
		e.line("if %s != nil {", e.err)
	case t.Kind != frontend.Void:
		e.line("if _, %[1]s := %[2]s; %[1]s != nil {", e.err, call)
	default:
		e.line("if %[1]s := %[2]s; %[1]s != nil {", e.err, call)
	}
	e.indented(func() { e.fail(e.err) })
	e.line("}")
	return e.named(tag(name)+name, t)
}
