package emit

import (
	"strings"

	"darn/frontend"
)

// A loop is the one that break and continue refer to.
type loop struct {
	post   func() // to write before going round, if it does not fit the loop's head
	broken bool   // control can leave it
}

// A clause is the first or last part of a for.
type clause struct {
	text  string // as statements of their own
	fits  bool   // it is one statement that the loop's head can hold
	head  string // that statement, if it fits
	quiet string // and the conditional lines that follow it
}

func (e *emitter) clause(block *frontend.Stmt) clause {
	if block == nil {
		return clause{fits: true}
	}
	text := e.capture(func() {
		for _, s := range block.Body {
			e.plain(s)
		}
	})
	first, rest, _ := strings.Cut(text, "\n")
	first = strings.TrimSuffix(strings.TrimSpace(first), ";")
	isSimple := !strings.HasPrefix(first, "var ") && !strings.HasPrefix(first, "//")
	if !isSimple || !allConditional(rest) {
		return clause{text: text}
	}
	return clause{text: text, fits: true, head: first, quiet: rest}
}

// postClause returns the last part of a for. Knowing the counter's range there lets C keep `i++`.
func (e *emitter) postClause(s *frontend.Stmt) clause {
	if counter, narrower, ok := counterRange(s); ok {
		e.known[counter] = narrower
		defer delete(e.known, counter)
	}
	return e.clause(s.Post)
}

// counterRange returns what a loop's condition `i < n`, or another ordering, still says of i when the last part
// of the for is reached. That needs a local i which neither the body nor that part's right side can change.
func counterRange(s *frontend.Stmt) (counter *frontend.Var, narrower interval, ok bool) {
	c := s.Value
	if c == nil || !c.Op.Compares() || !stepsByConstant(s.Post) {
		return nil, interval{}, false
	}
	counter = c.Args[0].Var
	if counter == nil || counter.Global || assigns(s.Then, counter) {
		return nil, interval{}, false
	}
	limit := c.Args[1].Type
	if c.Args[1].Op == frontend.OpLit {
		limit = rangeType(c.Args[1].Value, c.Args[1].Value)
	}
	// The limit is clamped to the counter's type, so that stepping past it cannot overflow.
	lo, hi := counter.Type.Lo, counter.Type.Hi
	switch c.Op {
	case frontend.OpLt:
		hi = min(hi, max(limit.Hi, lo)-1)
	case frontend.OpLe:
		hi = min(hi, max(limit.Hi, lo))
	case frontend.OpGt:
		lo = max(lo, min(limit.Lo, hi)+1)
	case frontend.OpGe:
		lo = max(lo, min(limit.Lo, hi))
	default:
		return nil, interval{}, false
	}
	return counter, interval{lo: lo, hi: hi}, lo < hi
}

// stepsByConstant reports whether the last part of a for is like `i++` or `i += 2`.
func stepsByConstant(post *frontend.Stmt) bool {
	if post == nil {
		return false
	}
	step := post.Body[0]
	return isCompoundAssignment(step) && step.Value.Op == frontend.OpLit
}

// repeat writes a loop. A first part that does not fit its head goes before it, in a scope with it.
func (e *emitter) repeat(s *frontend.Stmt) (completes bool) {
	first := e.clause(s.Init)
	if first.fits {
		return e.loopFrom(first, s)
	}
	return e.braced(func() bool {
		e.out.WriteString(e.clause(s.Init).text) // again, for the deeper indentation
		return e.loopFrom(clause{}, s)
	})
}

func (e *emitter) loopFrom(first clause, s *frontend.Stmt) (completes bool) {
	outer := e.loop
	e.loop = &loop{post: func() {}}
	defer func() { e.loop = outer }()

	last := e.postClause(s)
	if !last.fits {
		e.loop.post = func() { e.out.WriteString(e.postClause(s).text) }
	}
	var condition value
	var test string // the statements that the condition needs, which move it into the body
	if !alwaysTrue(s.Value) {
		test = e.inner(func() { condition = e.expr(s.Value, nil) })
		e.loop.broken = true
	}
	if test == "" {
		e.loopHead(first.head, condition.text, last.head)
	} else {
		e.loopHead(first.head, "", last.head)
	}
	e.indented(func() {
		for line := range strings.Lines(first.quiet) {
			e.line("%s", strings.TrimSpace(line))
		}
		if test != "" {
			e.out.WriteString(test)
			e.breakIf(e.not(condition))
		}
		bodyCompletes := e.body(s.Then)
		if bodyCompletes {
			e.loop.post()
		}
	})
	e.line("}")
	return e.loop.broken
}

// alwaysTrue reports whether a loop's condition is left out or the constant true.
func alwaysTrue(condition *frontend.Expr) bool {
	return condition == nil || condition.Op == frontend.OpLit && condition.Value != 0
}

// loopHead opens a loop in the shortest form that holds its parts, any of which may be "".
func (e *emitter) loopHead(first, condition, last string) {
	switch {
	case first != "" || last != "":
		e.line(e.pick("for %s; %s; %s {", "for (%s; %s; %s) {"), first, condition, last)
	case condition == "":
		e.line("%s", e.pick("for {", "for (;;) {"))
	default:
		e.line(e.pick("for %s {", "while (%s) {"), condition)
	}
}

func (e *emitter) breakIf(c value) { e.when(c, func() { e.simple("break") }) }
