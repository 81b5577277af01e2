package emit

import (
	"strings"

	"darn/frontend"
)

// A target is something that can be assigned, and read.
type target struct {
	text string
	read value
}

func (e *emitter) when(c value, body func()) { e.branch(c, body, nil) }

// branch writes an if. An else that holds only another if joins the chain.
func (e *emitter) branch(c value, then, otherwise func()) {
	e.line(e.pick("if %s {", "if (%s) {"), c.text)
	e.indented(then)
	if otherwise == nil {
		e.line("}")
		return
	}
	text, indent := e.inner(otherwise), strings.Repeat(e.pick("\t", "    "), e.depth)
	deeper, lines := indent+e.pick("\t", "    "), strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	chained := strings.HasPrefix(text, deeper+"if ") && lines[len(lines)-1] == deeper+"}"
	for i := 1; chained && i < len(lines)-1; i++ {
		rest := strings.TrimPrefix(lines[i], deeper)
		chained = rest == "" || rest[0] == '\t' || rest[0] == ' ' || strings.HasPrefix(rest, "} else")
	}
	switch {
	case chained:
		e.out.WriteString(indent + "} else " + strings.ReplaceAll(text[len(deeper):], "\n"+deeper, "\n"+indent))
	case text != "":
		e.out.WriteString(indent + "} else {\n" + text)
		fallthrough
	default:
		e.line("}")
	}
}

// unused writes a line that keeps the compiler quiet if nothing reads a variable.
func (e *emitter) unused(name, use string) {
	e.simple(e.pick("%s_ = %s", "%s(void)%s"), unless(use), name)
}

// declare declares a variable with a value that is already stored in its type, or else with its zero.
func (e *emitter) declare(name, use string, t frontend.Type, v *value) {
	zero, declarator := e.literal(t.Elem(), t.Zero()), e.declarator(name, t)
	plainZero := t.Zero() == 0 && (t.Kind != frontend.String || !e.C || e.joins)
	switch {
	case v == nil && plainZero && !e.C:
		e.line("var %s", declarator)
	case v == nil && t.Len > 0 && plainZero, v == nil && t.Kind == frontend.String && e.joins:
		e.simple("%s = {0}", declarator)
	case v == nil && t.Len > 0:
		e.simple(e.pick("var %s", "%s"), declarator)
		e.each(t, func(i value) { e.simple("%s[%s] = %s", name, i.text, zero.text) })
	case v == nil:
		e.declare(name, use, t, &zero)
		return
	case !e.C && t.Kind == frontend.Int && v.fixed && repOf(t) != repInt:
		e.line("%s := %s", name, e.cast(*v, repOf(t)).text)
	case !e.C:
		e.line("%s := %s", name, v.text)
	case t.Len == 0:
		e.simple("%s = %s", declarator, v.text)
	case strings.HasPrefix(v.bytes, "{"):
		e.simple("%s = %s", declarator, v.bytes)
	default:
		e.simple("%s", declarator)
		e.set(target{name, e.named(name, t)}, *v)
	}
	e.unused(name, use)
}

// set assigns a value that is already stored in the target's type.
func (e *emitter) set(to target, v value) {
	t, plain := to.read.typ, v
	if r := repOf(t); e.C && t.Wraps && v.op == frontend.OpCast && r.bits() < 32 && v.rep == r {
		plain = v.parts[0] // the assignment narrows it just as the cast does
	}
	switch compound := plain.op >= frontend.OpMul && plain.op <= frontend.OpBitOr && !plain.op.Compares() && !plain.fixed; {
	case same(to.read, v):
	case t.Len > 0 && e.C:
		e.simple("%smemcpy(%s, %s, sizeof %s)", tag("string.h"), to.text, v.text, to.text)
	case !compound || !same(plain.parts[0], to.read):
		e.simple("%s = %s", to.text, v.text)
	case plain.parts[1].text == "1" && (plain.op == frontend.OpAdd || plain.op == frontend.OpSub):
		e.simple("%s%s%[2]s", to.text, plain.op)
	default:
		e.simple("%s %s= %s", to.text, plain.op, plain.parts[1].text)
	}
}

// fail writes the return of an error.
func (e *emitter) fail(err string) {
	if t := e.function.Result; t.Kind != frontend.Void && !e.C {
		err = e.literal(t, t.Zero()).text + ", " + err
	}
	e.simple("return %s", err)
}

func (e *emitter) fails() bool { return e.function == e.program.Entry || e.needsOf(e.function).fails() }

// leave writes a return, with a value unless v is nil.
func (e *emitter) leave(v *value) {
	var results []string
	if v != nil && e.C && e.fails() {
		e.simple("*%s = %s", tag(e.result)+e.result, v.text)
	} else if v != nil {
		results = append(results, v.text)
	}
	if e.fails() {
		results = append(results, e.pick("nil", e.own("OK")))
	}
	e.simple("%s", strings.TrimSpace("return "+strings.Join(results, ", ")))
}

// body writes the statements of a block up to the first that control cannot pass, and reports whether it
// can pass them all.
func (e *emitter) body(block *frontend.Stmt) (completes bool) {
	completes, e.lastLine = true, 0
	for _, s := range block.Body {
		if completes {
			e.commentsBefore(s.At.Start)
			e.gap(s.At.Line())
			e.lastLine = 0
			completes = e.stmt(s)
			e.lastLine = endLine(s.At)
		}
	}
	e.commentsBefore(block.At.End)
	return completes
}

func (e *emitter) stmt(s *frontend.Stmt) (completes bool) {
	switch s.Kind {
	case frontend.Block:
		e.line("{")
		e.indented(func() { completes = e.body(s) })
		e.line("}")
		return completes
	case frontend.If:
		completes = s.Else == nil
		arm := func(block *frontend.Stmt) func() {
			if block == nil {
				return nil
			}
			return func() { completes = e.body(block) || completes }
		}
		e.branch(e.expr(s.Value, nil), arm(s.Then), arm(s.Else))
		return completes
	case frontend.Loop:
		return e.repeat(s)
	}
	e.commented(s.At, func() { e.plain(s) })
	return s.Completes()
}

// plain writes a statement that holds no other.
func (e *emitter) plain(s *frontend.Stmt) {
	switch s.Kind {
	case frontend.Declare:
		e.localVariable(s)
	case frontend.Assign:
		e.assign(s)
	case frontend.Break:
		e.loop.broken = true
		e.simple("break")
	case frontend.Continue:
		e.loop.post()
		e.simple("continue")
	case frontend.Return:
		if s.Value == nil {
			e.leave(nil)
		} else {
			e.rightSide(s.Value, e.function.Result, func(v value) { e.leave(&v) })
		}
	case frontend.Call:
		e.call(s.Value, false)
	case frontend.Assert:
		if hasEffect(s.Value) {
			e.expr(s.Value, nil)
		}
		if e.line("%s", comment("Proved: "+strings.Join(strings.Fields(strings.TrimSuffix(s.At.Text(), ";")), " "))); !s.Completes() {
			e.simple(e.pick(`panic("unreachable")`, tag("stdlib.h")+"abort()"))
		}
	case frontend.Observe:
		e.callBack(e.pick("Observe", "observe"))
	case frontend.Print:
		e.print(s.Args)
	}
}

// rightSide is deliver for the whole right side of a statement, where C can keep a conditional and a call
// needs no variable of its own.
func (e *emitter) rightSide(x *frontend.Expr, t frontend.Type, use func(value)) {
	switch {
	case x.Op == frontend.OpCall && !e.needsOf(x.Func).fails() && (t.Kind != frontend.Int || t == x.Type):
		use(e.invocation(x))
	case e.C && !hasEffect(x):
		use(e.stored(x, t))
	default:
		e.deliver(x, t, use)
	}
}

func (e *emitter) localVariable(s *frontend.Stmt) {
	v, x := s.Var, s.Value
	to := target{e.place(v), e.variable(v)}
	switch {
	case x == nil:
		e.declare(to.text, key(v), v.Type, nil)
	case x.Op == frontend.OpInput && x.Name != "" && !e.C:
		e.read(to, x, true)
		e.unused(to.text, key(v))
	case x.Op == frontend.OpInput:
		e.declare(to.text, key(v), v.Type, nil)
		e.input(to, x, v)
	case x.Op == frontend.OpCond && (!e.C || hasEffect(x)):
		e.declare(to.text, key(v), v.Type, nil)
		e.deliver(x, v.Type, func(v value) { e.set(to, v) })
	default:
		e.rightSide(x, v.Type, func(first value) { e.declare(to.text, key(v), v.Type, &first) })
	}
}

func (e *emitter) assign(s *frontend.Stmt) {
	v, t := s.Target.Root(), s.Target.Type
	to := target{e.place(v), e.variable(v)}
	if s.Target.Op == frontend.OpIndex {
		index := e.expr(s.Target.Args[1], nil)
		if !index.fixed && (s.Value.Op == frontend.OpInput || index.moves && hasEffect(s.Value)) {
			index = e.hold(index, "at")
		}
		to = target{e.at(e.named(to.text, v.Type), index).text, e.at(to.read, index)}
	}
	switch {
	case s.Value.Op == frontend.OpInput:
		e.input(to, s.Value, s.Target.Var)
	case s.Op == frontend.OpLit:
		e.rightSide(s.Value, t, func(v value) { e.set(to, v) })
	default:
		var wrap *rep
		if r := repOf(t); t.Wraps {
			wrap = &r
		}
		values := e.inOrder([]*frontend.Expr{s.Target, s.Value}, func(i int) value {
			if i == 0 {
				return to.read
			}
			return e.expr(s.Value, operandWrap(s.Op, i, wrap))
		})
		e.set(to, e.store(e.binary(s.Op, values[0], values[1], wrap), t))
	}
}
