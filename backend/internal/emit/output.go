package emit

import (
	"fmt"
	"strings"
)

// pick returns its first argument for Go and its second for C.
func (e *emitter) pick(forGo, forC string) string {
	if e.C {
		return forC
	}
	return forGo
}

// indentUnit returns the white space of one level.
func (e *emitter) indentUnit() string { return e.pick("\t", "    ") }

func (e *emitter) indentation() string { return strings.Repeat(e.indentUnit(), e.depth) }

func (e *emitter) line(format string, args ...any) {
	e.out.WriteString(e.indentation() + fmt.Sprintf(format, args...) + "\n")
}

// simple writes a statement that C ends with a semicolon.
func (e *emitter) simple(format string, args ...any) { e.line(format+e.pick("", ";"), args...) }

func (e *emitter) indented(body func()) {
	e.depth++
	body()
	e.depth--
}

// capture returns what body writes, instead of writing it.
func (e *emitter) capture(body func()) string {
	outer := e.out
	e.out = &strings.Builder{}
	defer func() { e.out = outer }()
	body()
	return e.out.String()
}

// inner is capture for what will stand one level deeper.
func (e *emitter) inner(body func()) string { return e.capture(func() { e.indented(body) }) }
