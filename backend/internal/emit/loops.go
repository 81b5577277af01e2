package emit

import (
	"strings"

	"darn/frontend"
)

// A loop is the one that break and continue refer to.
type loop struct {
	post   func() // to write before going round, if it does not fit the loop's head
	broken bool
}

// clause returns the first or last part of a for, and whether it is one line that fits the loop's head.
func (e *emitter) clause(block *frontend.Stmt) (text string, fits bool) {
	if block == nil {
		return "", true
	}
	text = e.capture(func() {
		for _, s := range block.Body {
			e.plain(s)
		}
	})
	first, rest, _ := strings.Cut(text, "\n")
	first = strings.TrimSuffix(strings.TrimSpace(first), ";")
	if strings.Count(rest, "\n") > strings.Count(rest, "\x03") || strings.HasPrefix(first, "var ") || strings.HasPrefix(first, "//") {
		return text, false
	}
	return first + "\n" + rest, true
}

// counting notes what the condition `i < n` or `i > n` says of i in the last part of a for, which lets C
// keep `i++`. It returns the way to forget that.
func (e *emitter) counting(s *frontend.Stmt) (forget func()) {
	c := s.Value
	if c == nil || c.Op < frontend.OpLt || c.Op > frontend.OpGe || c.Args[0].Var == nil || c.Args[0].Var.Global {
		return func() {}
	}
	i, limit, untouched := c.Args[0].Var, c.Args[1].Type, true
	s.Then.Walk(func(s *frontend.Stmt) { untouched = untouched && (s.Kind != frontend.Assign || s.Target.Root() != i) })
	if c.Args[1].Op == frontend.OpLit {
		limit.Lo, limit.Hi = c.Args[1].Value, c.Args[1].Value
	}
	lo, hi := i.Type.Lo, i.Type.Hi
	if strict, _ := c.Op.Apply(0, 0); c.Op <= frontend.OpLe {
		hi = min(hi, max(limit.Hi, lo)+strict-1)
	} else {
		lo = max(lo, min(limit.Lo, hi)+1-strict)
	}
	if untouched && lo < hi && (s.Post == nil || s.Post.Body[0].Op != frontend.OpLit && s.Post.Body[0].Value.Op == frontend.OpLit) {
		e.known[i] = [2]int64{lo, hi}
	}
	return func() { delete(e.known, i) }
}

func (e *emitter) repeat(s *frontend.Stmt) (completes bool) {
	first, fits := e.clause(s.Init)
	if !fits {
		e.line("{")
		e.depth++
		first, _ = e.clause(s.Init)
		e.out.WriteString(first)
		defer func() { e.depth--; e.line("}") }()
		first = ""
	}
	first, quiet, _ := strings.Cut(first, "\n")
	post := func() (string, bool) {
		defer e.counting(s)()
		return e.clause(s.Post)
	}
	outer := e.loop
	e.loop = &loop{post: func() {}}
	defer func() { e.loop = outer }()
	last, fits := post()
	if last, _, _ = strings.Cut(last, "\n"); !fits {
		last, e.loop.post = "", func() {
			text, _ := post()
			e.out.WriteString(text)
		}
	}
	var c value
	test := e.inner(func() {
		if s.Value != nil && (s.Value.Op != frontend.OpLit || s.Value.Value == 0) {
			c, e.loop.broken = e.expr(s.Value, nil), true
		}
	})
	head := c.text
	if test != "" {
		head = ""
	}
	switch {
	case first != "" || last != "":
		e.line(e.pick("for %s; %s; %s {", "for (%s; %s; %s) {"), first, head, last)
	case head == "":
		e.line("%s", e.pick("for {", "for (;;) {"))
	default:
		e.line(e.pick("for %s {", "while (%s) {"), head)
	}
	e.indented(func() {
		for line := range strings.Lines(quiet) {
			e.line("%s", strings.TrimSpace(line))
		}
		if e.out.WriteString(test); test != "" {
			e.when(e.not(c), func() { e.simple("break") })
		}
		if e.body(s.Then) {
			e.loop.post()
		}
	})
	e.line("}")
	return e.loop.broken
}
