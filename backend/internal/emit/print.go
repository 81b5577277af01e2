package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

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
		if e.C && args[i].Op == frontend.OpArray { // a loop will index it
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
		e.callBack("Print", e.formatC(values))
	default:
		e.callBack("Print", e.formatGo(values))
	}
}

// formatGo returns Go that makes a line of values.
func (e *emitter) formatGo(values []value) string {
	var verbs, args []string
	for _, v := range values {
		if v.fixed && !repInt.holds(v.lo, v.hi) {
			v = e.cast(v, repInt64) // a bare constant would be an int
		}
		verbs = append(verbs, "%v")
		args = append(args, v.text)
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
	return "%lld", "(long long)" + e.operand(frontend.OpCast, v, onLeft), len("-9223372036854775808")
}

// punctuation is the most that stands beside one value in a line: a space and two brackets.
const punctuation = len(" []")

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
	l := &cLine{buffer: e.temp("line"), size: len("\x00")}
	// The buffer is declared first, but its size is known last.
	calls := e.capture(func() {
		if slices.ContainsFunc(values, func(v value) bool { return v.typ.Len > 0 }) {
			l.length = e.temp("length")
			e.simple("size_t %s = 0", l.length)
		}
		for i, v := range values {
			if i > 0 {
				l.pattern += " "
			}
			if v.typ.Len == 0 {
				e.addValue(l, v, 1)
			} else {
				e.addArray(l, v)
			}
		}
		e.flush(l)
	})
	e.simple("char %s[%d]", l.buffer, l.size)
	e.out.WriteString(calls)
	return l.buffer
}

// addValue adds a single value to the next call, which will run some number of times.
func (e *emitter) addValue(l *cLine, v value, times int) {
	verb, arg, most := e.verb(v)
	l.pattern += verb
	l.args = append(l.args, arg)
	l.size += times * (most + punctuation)
}

func (e *emitter) addArray(l *cLine, array value) {
	l.pattern += "["
	e.flush(l)
	e.each(array.typ, func(i value) {
		l.pattern, l.args = "%s", []string{i.text + ` > 0 ? " " : ""`}
		e.addValue(l, e.at(array, i), array.typ.Len)
		e.flush(l)
	})
	l.pattern = "]"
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
