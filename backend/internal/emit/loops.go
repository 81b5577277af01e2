package emit

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A loop is the one that continue refers to.
type loop struct {
	breakable
	post func() // to write before going round, if it does not fit the loop's head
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
	opensBody := !e.C && strings.Contains(first, "{") // as Go would take the brace of a record to do
	if !isSimple || opensBody || !allConditional(rest) {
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
	isUnsigned := readsUnsigned(c.Args[0].Type, c.Args[1].Type)
	if counter == nil || counter.Shared() || isUnsigned || changes(s.Then, counter) {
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
	if post == nil || len(post.Body) != 1 {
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
	outerLoop, outerBreakable := e.loop, e.breakable
	e.loop = &loop{post: func() {}}
	e.breakable = &e.loop.breakable
	defer func() { e.loop, e.breakable = outerLoop, outerBreakable }()

	if s.BodyFirst && !alwaysTrue(s.Value) {
		e.doWhile(s)
	} else {
		e.testFirst(first, s)
	}
	return e.loop.broken
}

func (e *emitter) testFirst(first clause, s *frontend.Stmt) {
	last := e.postClause(s)
	if !last.fits {
		e.loop.post = func() { e.out.WriteString(e.postClause(s).text) }
	}
	condition := e.truth(true)
	var test string // the statements that the condition needs, which move it into the body
	if !alwaysTrue(s.Value) {
		test = e.inner(func() { condition = e.observed(s.Value) })
	}
	neverFails := condition.isTruth() && !condition.isFalse()
	e.loop.broken = !neverFails
	if test == "" && !neverFails {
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
			if condition.isFalse() {
				e.dropComments(s.At)
				return
			}
		}
		bodyCompletes := e.body(s.Then)
		if bodyCompletes {
			e.loop.post()
		}
	})
	e.line("}")
}

// doWhile writes a loop whose test comes last. Where the target has no such loop for it, a continue must still lead
// to the test, and a break cannot stand in for that inside a switch; so a variable carries the outcome.
func (e *emitter) doWhile(s *frontend.Stmt) {
	var condition value
	test := e.inner(func() { condition = e.observed(s.Value) })
	switch {
	case e.C && test == "":
		e.loop.broken = true
		e.line("do {")
		e.indented(func() { e.body(s.Then) })
		e.line("} while (%s);", condition.text)
		return
	case continues(s.Then):
		e.loop.broken = true
		again := e.temp("again")
		first, last := e.pick(again+" := true", "bool "+again+" = true"), again+" = "+condition.text
		if test != "" {
			last = ""
			e.loop.post = func() { e.simple("%s = %s", again, e.observed(s.Value).text) }
		}
		e.loopHead(first, again, last)
	default:
		e.loop.post = func() {
			ends := e.not(e.observed(s.Value))
			e.breakIf(ends)
			e.loop.broken = e.loop.broken || !ends.isFalse()
		}
		e.loopHead("", "", "")
	}
	e.indented(func() {
		bodyCompletes := e.body(s.Then)
		if bodyCompletes {
			e.loop.post()
		}
	})
	e.line("}")
}

// continues reports whether a statement holds a continue that refers to a loop around it.
func continues(s *frontend.Stmt) bool {
	if s == nil || s.Kind == frontend.Loop {
		return false
	}
	return s.Kind == frontend.Continue || continues(s.Then) || continues(s.Else) || slices.ContainsFunc(s.Body, continues)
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
