package rewrite

import (
	"darn/frontend"
	"darn/internal/harden/ranges"
)

// A header is the three parts of a `for`, and the statements that have left it.
type header struct {
	first, condition, last *term
	// before goes in front of the loop, and started says that a sweep has reached the old first value.
	before  []*item
	started *literal
	// isOld says that the old first and last parts can stay in it.
	isOld bool
}

func (w *writer) headerOf(l *loop, c context) (h header) {
	counter := l.counter
	countsRounds, setsOnlyCounter := w.countsRounds(l), counter != nil && counter.first != nil && len(l.Init.Body) == 1
	h.isOld = !countsRounds && (counter == nil || l.isOwn) && (!l.sweeps || setsOnlyCounter)
	if l.sweeps && h.isOld {
		c.ahead = &h.before
		start := w.spill(counter.first, w.condition(counter.first, c), "first", c)
		h.first = w.splice(l.Init.At, swap{counter.first.At, number(counter.from())})
		h.started = w.started(l, word(w.nameOf(counter.Var)), start)
	} else if l.Init != nil {
		w.firstPart(l, &h, c)
	}
	name := w.countingVariable(l, &h, countsRounds)
	var parts predicate
	switch {
	case countsRounds:
		rounds := w.lengthFor(int64(w.roundsOf(l.Stmt, counter)), l.Stmt, func(facts *ranges.Loop) int64 { return int64(facts.Rounds) })
		parts = predicate{{term: binary(frontend.OpLt, name, rounds)}}
	case l.needsBound:
		parts = predicate{{term: w.counterBound(l, name)}}
	case l.moved == nil && l.Value != nil && !l.sweeps:
		h.condition = w.condition(l.Value, context{under: l.under})
		return h
	}
	for _, e := range l.kept {
		parts = parts.with(&literal{term: w.condition(e, context{under: l.under})})
	}
	if parts != nil {
		h.condition = parts.term()
	}
	return h
}

// firstPart rewrites that of a `for`, which goes in front of the loop if the header has no room for it.
func (w *writer) firstPart(l *loop, h *header, c context) {
	if !h.isOld || w.hoistsIn(l.Init) {
		w.unclash([]written{{stmts: l.Init.Body}}, l.At, c.room)
	}
	items := w.clause(l.Init, c)
	if h.isOld && len(items) == 1 && items[0].kind != container {
		h.first = withoutSemicolon(items[0])
	} else {
		h.before = items
	}
}

func (w *writer) hoistsIn(s *frontend.Stmt) (found bool) {
	s.Walk(func(inner *frontend.Stmt) { found = found || inner.Value != nil && w.hoists(inner.Value) })
	return found
}

// countingVariable returns what the new loop counts with, or nil, and declares it if it is new.
func (w *writer) countingVariable(l *loop, h *header, countsRounds bool) *term {
	c := l.counter
	switch {
	case countsRounds:
		name := word(w.names.fresh("round"))
		h.first, h.last = join(anything, word("int "), name, word(" = 0")), join(anything, name, word("++"))
		return name
	case c == nil:
		return nil
	case h.isOld:
		return word(w.nameOf(c.Var))
	}
	old, name := word(w.copy(c.step.Target.At.Start, c.step.Target.At.End).text), word(w.names.counter())
	start, typeName := old, c.Type.String()
	if l.sweeps {
		first := w.names.fresh("first")
		h.before = append(h.before, declaration(typeFor(c.Type, c.before), first, old))
		start, h.started = number(c.from()), w.started(l, name, word(first))
	} else if c.before.Lo == c.before.Hi && ints.Has(c.before.Lo) {
		start = w.spelled(c.before.Lo, c.first, w.initialValue(c.Var))
	}
	if l.needsBound || !c.Type.Wraps {
		typeName = typeFor(frontend.WideType, c.before.Join(c.inside))
		if c.Type.Unsigned && c.by > 0 {
			typeName = "uint64"
		}
	}
	h.first, h.last = join(anything, word(typeName+" "), name, word(" = "), start), join(anything, name, word(c.stepText()))
	for _, part := range []frontend.Span{spanOf(l.Value), l.Then.At} {
		for _, token := range w.mentions(c.Var, part) {
			if !holds(c.step.At, token) {
				w.renamed[token.Start] = name.text
			}
		}
	}
	return name
}

func spanOf(e *frontend.Expr) frontend.Span {
	if e == nil {
		return frontend.Span{}
	}
	return e.At
}

// from returns where a sweep starts.
func (c *counter) from() int64 {
	if c.by < 0 {
		return c.inside.Hi
	}
	return c.inside.Lo
}

func (c *counter) stepText() string {
	switch {
	case c.by == 1:
		return "++"
	case c.by == -1:
		return "--"
	case c.by < 0:
		return " -= " + number(-c.by).text
	}
	return " += " + number(c.by).text
}

func (w *writer) started(l *loop, name, first *term) *literal {
	op := frontend.OpGe
	if l.counter.by < 0 {
		op = frontend.OpLe
	}
	reached := binary(op, name, first)
	reached.opposite = binary(ranges.Opposite[op], name, first)
	return &literal{term: reached, scope: l.Then.At, reach: l.Then.At}
}

// loopText puts a loop together, in its old form as far as that goes.
func (w *writer) loopText(l *loop, h header, b *block) *term {
	hasSameParts := (h.first == nil) == (l.Init == nil) && (h.last == nil) == (l.Post == nil) && (h.condition == nil) == (l.Value == nil)
	if h.isOld && hasSameParts {
		swaps := []swap{b.swap()}
		for _, s := range []swap{{spanOfPart(l.Init), h.first}, {spanOf(l.Value), h.condition}, {spanOfPart(l.Post), h.last}} {
			if s.with != nil {
				swaps = append(swaps, s)
			}
		}
		return w.splice(l.At, swaps...)
	}
	orNothing := func(prefix string, t *term) *term {
		if t == nil {
			return word("")
		}
		return join(anything, word(prefix), t)
	}
	space := ""
	if b.isBraced {
		space = " "
	}
	return join(anything, word("for ("), orNothing("", h.first), word(";"), orNothing(" ", h.condition), word(";"), orNothing(" ", h.last),
		word(")"+space), b.swap().with)
}

func spanOfPart(s *frontend.Stmt) frontend.Span {
	if s == nil {
		return frontend.Span{}
	}
	return s.At
}

// clause rewrites the first or the last part of a `for`.
func (w *writer) clause(part *frontend.Stmt, c context) []*item {
	if part == nil {
		return nil
	}
	c.isArm, c.tail = false, nil
	items := w.settle(w.statement(written{stmts: part.Body, at: part.At}, c), c)
	for _, it := range items {
		if it.kind == finished && !it.code.endsStatement() {
			it.code = line(it.code).code
		}
	}
	return items
}

func (t *term) endsStatement() bool { return len(t.parts) > 0 && t.parts[len(t.parts)-1].is(";") }

func withoutSemicolon(it *item) *term {
	parts := it.term().parts
	return join(anything, parts[:len(parts)-1]...)
}
