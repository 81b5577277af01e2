package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

func (e *emitter) print(args []*frontend.Expr) {
	line, env := e.lineOf(e.inOrder(args, func(i int) value { return e.expr(args[i], nil) })), e.field(e.env)
	e.simple(e.pick("%[1]s.Print(%[2]s)", "%[1]s->Print(%[1]s->context, %[2]s)"), env, line)
}

// lineOf returns the text that Print makes of some values.
func (e *emitter) lineOf(values []value) string {
	switch {
	case len(values) == 0:
		return `""`
	case len(values) == 1 && values[0].typ == frontend.StringType:
		return e.pick(values[0].text, values[0].bytes)
	case e.C:
		return e.formatC(values)
	}
	return e.formatGo(values)
}

// formatGo returns Go that makes a line of values.
func (e *emitter) formatGo(values []value) string {
	var verbs, args []string
	for _, v := range values {
		verbs = append(verbs, "%v")
		args = append(args, e.typed(v).text)
	}
	return fmt.Sprintf(`%s.Sprintf("%s", %s)`, tagged("fmt"), strings.Join(verbs, " "), strings.Join(args, ", "))
}

// memberNames returns the word for the C table of an enum's names.
func memberNames(enum *frontend.EnumDecl) string { return enum.Name + "_names" }

// verb returns how C's printf writes a single value, and the most bytes that takes.
func (e *emitter) verb(v value) (verb, arg string, size int) {
	switch v.typ.Kind {
	case frontend.Bool:
		return "%s", e.operand(frontend.OpAnd, v, onLeft) + ` ? "true" : "false"`, len("false")
	case frontend.Enum:
		longest := slices.MaxFunc(v.typ.Enum.Members, func(a, b string) int { return len(a) - len(b) })
		return "%s", fmt.Sprintf("%s[%s]", e.helper(memberNames(v.typ.Enum)), v.text), len(longest)
	case frontend.String:
		return "%s", v.bytes, e.Longest
	}
	if e.promoted(v) == repInt {
		return "%d", v.text, len("-2147483648")
	}
	if v.rep == repUint64 {
		return "%llu", "(unsigned long long)" + e.operand(frontend.OpCast, v, onLeft), len("18446744073709551615")
	}
	return "%lld", "(long long)" + e.operand(frontend.OpCast, v, onLeft), len("-9223372036854775808")
}

// A cLine is a line that C builds in a buffer, by one or more calls of snprintf.
type cLine struct {
	buffer string
	length string // the variable that counts the bytes so far, or "" if there is only one call
	size   int    // of the buffer

	pattern string // of the next call
	args    []string
}

// formatC writes C that puts values into a buffer, and returns its name.
func (e *emitter) formatC(values []value) string {
	for i, v := range values {
		if !v.typ.Scalar() {
			values[i] = e.inStorage(v)
		}
	}
	l := &cLine{buffer: e.temp("line"), size: len("\x00")}
	// The buffer is declared first, but its size is known last.
	calls := e.capture(func() {
		if slices.ContainsFunc(values, func(v value) bool { return hasArray(v.typ) }) {
			l.length = e.temp("length")
			e.simple("size_t %s = 0", l.length)
		}
		e.addValues(l, values, 1)
		e.flush(l)
	})
	e.simple("char %s[%d]", l.buffer, l.size)
	e.out.WriteString(calls)
	return l.buffer
}

func hasArray(t frontend.Type) bool {
	inField := func(field *frontend.Field) bool { return hasArray(field.Type) }
	return t.Len > 0 || t.Kind == frontend.Record && slices.ContainsFunc(t.Struct.Fields, inField)
}

// add adds a piece to the next call, which will run some number of times.
func (l *cLine) add(pattern string, size, times int, args ...string) {
	l.pattern += pattern
	l.args = append(l.args, args...)
	l.size += times * size
}

func (e *emitter) addValues(l *cLine, values []value, times int) {
	for i, v := range values {
		if i > 0 {
			l.add(" ", 1, times)
		}
		e.addValue(l, v, times)
	}
}

func (e *emitter) addValue(l *cLine, v value, times int) {
	switch t := v.typ; {
	case t.Len > 0:
		l.add("[", 1, times)
		e.flush(l)
		e.each(t, func(i value) {
			l.add("%s", 1, times*t.Len, i.text+` > 0 ? " " : ""`)
			e.addValue(l, e.at(v, i), times*t.Len)
			e.flush(l)
		})
		l.add("]", 1, times)
	case t.Kind == frontend.Record:
		var fields []value
		for _, field := range t.Struct.Fields {
			fields = append(fields, e.fieldOf(v, field))
		}
		l.add("{", 1, times)
		e.addValues(l, fields, times)
		l.add("}", 1, times)
	default:
		verb, arg, size := e.verb(v)
		l.add(verb, size, times, arg)
	}
}

// flush writes the next call.
func (e *emitter) flush(l *cLine) {
	args := strings.Join(append([]string{`"` + l.pattern + `"`}, l.args...), ", ")
	call := fmt.Sprintf("snprintf(%[1]s, sizeof %[1]s, %[2]s)", l.buffer, args)
	if l.length != "" {
		call = fmt.Sprintf("%[2]s += (size_t)snprintf(%[1]s + %[2]s, sizeof %[1]s - %[2]s, %[3]s)", l.buffer, l.length, args)
	}
	e.simple("%s%s", tag("stdio.h"), call)
	l.pattern, l.args = "", nil
}
