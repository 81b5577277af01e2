package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/lower"
)

// This file writes what crosses the boundary of the proof: inputs, free choices and output.

// refuse writes the return of an error about an input, if a condition holds. The message never shows the
// value, which may be a secret.
func (e *emitter) refuse(c value, message string) {
	if c.fixed && c.lo == 0 {
		return
	}
	e.when(c, func() { e.fail(e.pick(tag("errors")+"errors.New("+e.quote(message)+")", e.own("BAD_INPUT"))) })
}

// admit checks that a value from outside belongs to its type.
func (e *emitter) admit(v value, name string) {
	t := v.typ
	check := func(v value) {
		outside := e.truth(false)
		switch r := repOf(t); {
		case t.Kind == frontend.Enum && e.C:
			outside = e.infix(frontend.OpGt, e.cast(v, repUint32), e.number(t.Hi), frontend.BoolType)
		case t.Kind == frontend.Enum:
			outside = e.logic(frontend.OpOr, e.infix(frontend.OpLt, v, e.literal(t.Elem(), 0), frontend.BoolType), e.infix(frontend.OpGt, v, e.literal(t.Elem(), t.Hi), frontend.BoolType))
		default:
			if v.lo, v.hi = r.lo, r.hi; r == repInt && !e.C {
				v.lo, v.hi = repInt64.lo, repInt64.hi
			}
			if t.Lo > v.lo {
				outside = e.infix(frontend.OpLt, v, e.as(e.number(t.Lo), r), frontend.BoolType)
			}
			if t.Hi < v.hi {
				outside = e.logic(frontend.OpOr, outside, e.infix(frontend.OpGt, v, e.as(e.number(t.Hi), r), frontend.BoolType))
			}
		}
		e.refuse(outside, fmt.Sprintf("%s is no value of %s", name, t.Elem()))
	}
	switch {
	case t.Kind == frontend.Bool || t.Wraps || e.capture(func() { check(e.named("x", t.Elem())) }) == "":
	case t.Len > 0:
		e.each(t, func(i value) { check(e.at(v, i)) })
	default:
		check(v)
	}
}

func (e *emitter) where(condition *frontend.Expr) {
	e.refuse(e.not(e.expr(condition, nil)), "the input does not satisfy "+strings.Join(strings.Fields(condition.At.Text()), " "))
}

// input writes a read or a free choice. v is the variable if the target is a whole one.
func (e *emitter) input(to target, x *frontend.Expr, v *frontend.Var) {
	if x.Name != "" {
		e.read(to, x, false)
		return
	}
	t := x.Type
	var where *frontend.Expr
	if len(x.Args) > 0 {
		where = x.Args[0]
	}
	lo, hi := e.number(t.Lo), e.number(t.Hi)
	for _, b := range lower.Bounds(v, where) {
		limit, end, pick := e.expr(b.Limit, nil), &lo, "max"
		if b.Upper {
			end, pick = &hi, "min"
		}
		if limit.fixed && lo.fixed && hi.fixed {
			low, high := b.Narrow(lo.lo, hi.lo, limit.lo)
			lo, hi = e.number(low), e.number(high)
			continue
		}
		// The proof says that some value satisfies the condition, so this cannot overflow.
		if b.Offset != 0 {
			limit = e.arithmetic(map[int64]frontend.Op{1: frontend.OpAdd, -1: frontend.OpSub}[b.Offset], limit, e.number(1), nil)
		}
		if limit.lo >= t.Lo && limit.hi <= t.Hi && end.fixed && (end.lo == t.Lo && !b.Upper || end.lo == t.Hi && b.Upper) {
			*end = limit
		} else if e.C {
			*end = e.named(fmt.Sprintf("%s(%s, %s)", e.helper(pick), end.text, limit.text), frontend.WideType)
		} else {
			*end = e.named(fmt.Sprintf("%s(%s, %s)", pick, e.cast(*end, repInt64).text, e.as(limit, repInt64).text), frontend.WideType)
		}
	}
	if !e.C {
		lo, hi = e.as(lo, repInt64), e.as(hi, repInt64)
	}
	draw := func(to target) {
		n := e.fallible(fmt.Sprintf("%s(%s, %s, %s)", e.helper("draw"), e.field(e.pick(e.random, e.env)), lo.text, hi.text), frontend.WideType, true)
		switch n.lo, n.hi = t.Lo, t.Hi; t.Kind {
		case frontend.Bool:
			n = e.infix(frontend.OpEq, n, e.number(1), t)
		case frontend.Enum:
			n.text = fmt.Sprintf(e.pick("%s(%s)", "(%s)%s"), e.typeName(t.Elem()), n.text)
		}
		e.simple("%s = %s", to.text, e.store(n, t.Elem()).text)
	}
	drawAll := func() {
		if t.Len == 0 {
			draw(to)
			return
		}
		e.each(t, func(i value) { draw(target{text: to.text + "[" + i.text + "]"}) })
	}
	if where == nil {
		drawAll()
		return
	}
	e.line("%s", e.pick("for {", "for (;;) {"))
	e.indented(func() {
		drawAll()
		e.when(e.expr(where, nil), func() { e.simple("break") })
	})
	e.line("}")
}

// read writes a call of an input function. In Go it can declare the target.
func (e *emitter) read(to target, x *frontend.Expr, declares bool) {
	in := e.inputs[e.inputOf(x)]
	env := e.field(e.env)
	switch {
	case e.C:
		address := "&"[:1-min(x.Type.Len, 1)] + to.read.text
		e.when(e.named(fmt.Sprintf("!%[1]s->%[2]s(%[1]s->context, %[3]s)", env, in.method, address), frontend.BoolType), func() { e.fail(e.own("NO_INPUT")) })
	case declares:
		e.line("%s, %s := %s.%s()", to.text, e.err, env, in.method)
		e.when(e.named(e.err+" != nil", frontend.BoolType), func() { e.fail(e.err) })
	default:
		e.set(to, e.fallible(env+"."+in.method+"()", x.Type, true))
	}
	if e.admit(to.read, x.Name+"()"); len(x.Args) > 0 {
		e.where(x.Args[0])
	}
}

func (e *emitter) callBack(name string, args ...string) {
	env := e.field(e.env)
	if e.C {
		args = append([]string{env + "->context"}, args...)
	}
	e.simple("%s%s%s(%s)", env, e.pick(".", "->"), name, strings.Join(args, ", "))
}

func (e *emitter) print(args []*frontend.Expr) {
	values := e.inOrder(args, func(i int) value {
		v := e.expr(args[i], nil)
		if e.C && args[i].Op == frontend.OpArray {
			return e.hold(v, "list")
		}
		return v
	})
	switch {
	case len(values) == 0:
		e.callBack("Print", `""`)
	case len(values) == 1 && values[0].typ == frontend.StringType:
		e.callBack("Print", e.pick(values[0].text, values[0].bytes))
	case e.C:
		e.callBack("Print", e.format(values))
	default:
		var texts []string
		for _, v := range values {
			if v.fixed && !repInt.holds(v.lo, v.hi) {
				v = e.cast(v, repInt64)
			}
			texts = append(texts, v.text)
		}
		e.callBack("Print", fmt.Sprintf(`%sfmt.Sprintf("%s", %s)`, tag("fmt"), strings.Repeat(" %v", len(texts))[1:], strings.Join(texts, ", ")))
	}
}

// verb returns how C's printf writes a single value, and the most bytes that takes.
func (e *emitter) verb(v value) (verb, arg string, size int) {
	switch v.typ.Kind {
	case frontend.Bool:
		return "%s", e.operand(frontend.OpAnd, v, true) + ` ? "true" : "false"`, len("false")
	case frontend.Enum:
		longest := slices.MaxFunc(v.typ.Enum.Members, func(a, b string) int { return len(a) - len(b) })
		return "%s", fmt.Sprintf("%s[%s]", e.helper(v.typ.Enum.Name+"_names"), v.text), len(longest)
	case frontend.String:
		return "%s", v.bytes, e.Longest
	}
	if e.promoted(v) == repInt {
		return "%d", v.text, len("-2147483648")
	}
	return "%lld", "(long long)" + e.operand(frontend.OpCast, v, true), len("-9223372036854775808")
}

// format writes C that puts values into a buffer, and returns its name.
func (e *emitter) format(values []value) string {
	line, size := e.temp("line"), 1
	var pattern string
	var args []string
	length := ""
	flush := func() {
		call := fmt.Sprintf(`%[1]ssnprintf(%[2]s, sizeof %[2]s, "%[3]s"`, tag("stdio.h"), line, pattern)
		if length != "" {
			call = fmt.Sprintf(`%[1]s%[4]s += (size_t)snprintf(%[2]s + %[4]s, sizeof %[2]s - %[4]s, "%[3]s"`, tag("stdio.h"), line, pattern, length)
		}
		e.simple("%s)", strings.Join(append([]string{call}, args...), ", "))
		pattern, args = "", nil
	}
	add := func(v value, times int) {
		verb, arg, most := e.verb(v)
		pattern, args, size = pattern+verb, append(args, arg), size+times*(most+3)
	}
	text := e.capture(func() {
		if slices.ContainsFunc(values, func(v value) bool { return v.typ.Len > 0 }) {
			length = e.temp("length")
			e.simple("size_t %s = 0", length)
		}
		for i, v := range values {
			if pattern += " "[:min(i, 1)]; v.typ.Len == 0 {
				add(v, 1)
				continue
			}
			pattern += "["
			flush()
			e.each(v.typ, func(i value) {
				pattern, args = "%s", []string{i.text + ` > 0 ? " " : ""`}
				add(e.at(v, i), v.typ.Len)
				flush()
			})
			pattern = "]"
		}
		flush()
	})
	e.simple("char %s[%d]", line, size)
	e.out.WriteString(text)
	return line
}
