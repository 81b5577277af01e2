package rewrite

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/harden/ranges"
)

// A loop is one that is being rewritten.
type loop struct {
	*frontend.Stmt
	exit, round *target
	changed     []*frontend.Var
	// under is the predicate of its body, without what stands for its own condition. isLeft says that a flag in it may end the loop.
	under  predicate
	isLeft bool
	// kept are the parts of its condition that stay in the header, and moved those that become a predicate.
	kept, moved []*frontend.Expr

	// counter is set if it will count in public. Unless it isOwn, a second variable does that for it.
	counter *counter
	isOwn   bool
	// sweeps says that the counter starts at a secret, so that it goes through all the values that it can have.
	sweeps bool
	// bound is added to the header if what is kept would not end the loop. Without a counter, the rounds are counted.
	needsBound bool
	// maximum is a comparison of the counter whose bound is replaced by a public one, if there is no constant for that.
	maximum *maximum
}

func (w *writer) loop(s *frontend.Stmt, c context) []*item {
	l := &loop{Stmt: s, changed: w.changes(&frontend.Stmt{Value: s.Value, Then: s.Then, Post: s.Post}), under: c.under}
	l.exit, l.round = &target{kind: frontend.Break, scope: s.At, isLoop: true}, &target{kind: frontend.Continue, scope: s.Then.At}
	for _, t := range append(slices.Clip(c.targets), l.exit) {
		if w.raised[crossing{s.At, t.scope, t.kind}] {
			l.under, l.isLeft = l.under.with(w.flagOf(t)), true
		}
	}
	if len(l.under) > 0 || w.branchLeaks(s) || s.Value != nil && w.hoists(s.Value) {
		w.plan(l, c)
	} else if s.Value != nil {
		l.kept = []*frontend.Expr{s.Value}
	}
	if l.isOwn && !w.free[l.counter.Var] {
		w.free[l.counter.Var] = true
		defer delete(w.free, l.counter.Var)
	}
	if l.sweeps {
		was := w.secret[l.counter.Var]
		w.sweeping, w.secret[l.counter.Var] = append(w.sweeping, l.counter.Var), false
		defer func() { w.sweeping, w.secret[l.counter.Var] = w.sweeping[:len(w.sweeping)-1], was }()
	}
	if l.moved != nil || l.sweeps && s.Value != nil {
		w.explainBranch(s.Value.At, "the loop condition %s depended on a secret, so the loop now makes every round that it could")
	}
	return w.writeLoop(l, c)
}

// conjuncts takes a condition apart at each &&.
func conjuncts(e *frontend.Expr) []*frontend.Expr {
	switch {
	case e == nil || e.Op == frontend.OpLit && e.Value == 1:
		return nil
	case e.Op == frontend.OpAnd:
		return append(conjuncts(e.Args[0]), conjuncts(e.Args[1])...)
	}
	return []*frontend.Expr{e}
}

// plan decides how a loop will be bounded.
func (w *writer) plan(l *loop, c context) {
	leaks := w.branchLeaks(l.Stmt)
	if l.counter = w.counterOf(l.Stmt); l.counter != nil {
		l.isOwn = w.isOwn(l.counter, l.Stmt, c)
		if leaks && w.startsAtSecret(l.counter) {
			l.sweeps = w.canSweep(l)
			if !l.sweeps {
				l.counter = nil
			}
		}
		if l.counter == nil || l.BodyFirst && !l.isOwn {
			l.counter, l.isOwn = nil, false
		}
	}
	w.split(l, leaks, leaks)
	if l.moved != nil && !leaks {
		w.split(l, false, true)
	}
	if isUnexplained := leaks && l.moved == nil && !l.sweeps && len(l.under) == 0; isUnexplained || l.BodyFirst && l.moved != nil {
		l.kept, l.moved = nil, conjuncts(l.Value)
		if isUnexplained {
			l.counter, l.isOwn = nil, false
		}
	}
	isGuarded := func(v *frontend.Var) bool { return len(w.guardOf(v, c.under)) > 0 }
	mayNotEnd := l.moved != nil || l.isLeft || slices.ContainsFunc(l.changed, isGuarded)
	l.needsBound = mayNotEnd && !slices.ContainsFunc(l.kept, func(e *frontend.Expr) bool { return reads(e, l.changed) })
	if l.needsBound && l.counter != nil && !l.sweeps {
		l.maximum = w.publicMaximum(l)
	}
	if l.counter != nil && !l.isOwn && !l.sweeps && l.moved == nil && len(w.guardOf(l.counter.Var, l.under)) == 0 {
		l.isOwn = true // nothing holds it back
	}
	if l.counter != nil && l.needsBound && (l.BodyFirst || w.counterBound(l, word("")) == nil) {
		if !l.isOwn || l.sweeps {
			l.counter, l.isOwn, l.sweeps = nil, false, false
			w.split(l, leaks, true)
		}
	}
}

func (w *writer) startsAtSecret(c *counter) bool {
	if c.before.Lo == c.before.Hi {
		return false
	} else if c.first != nil {
		return w.isSecret(c.first)
	}
	return w.secret[c.Var]
}

// canSweep reports whether going through all values of a counter is not much longer than the longest run of the loop.
func (w *writer) canSweep(l *loop) bool {
	const slack = 4
	c := l.counter
	return !l.BodyFirst && max(c.by, -c.by) == 1 && c.inside.Count() <= float64(slack*w.roundsOf(l.Stmt, c))
}

// split sorts the parts of the condition. isHeld says that some will be moved, and so hold back what outlives the loop.
func (w *writer) split(l *loop, leaks, isHeld bool) {
	under := l.under
	if isHeld {
		under = under.with(&literal{scope: l.At})
	}
	held := slices.DeleteFunc(slices.Clone(l.changed), func(v *frontend.Var) bool {
		return l.counter != nil && v == l.counter.Var || len(w.guardOf(v, under)) == 0
	})
	if l.counter != nil { // it will be public, whatever it is now
		was := w.secret[l.counter.Var]
		w.secret[l.counter.Var] = false
		defer func() { w.secret[l.counter.Var] = was }()
	}
	l.kept, l.moved = nil, nil
	for _, e := range conjuncts(l.Value) {
		if leaks && w.isSecret(e) || reads(e, held) || w.hoists(e) || len(under) > 0 && w.Has(e) {
			l.moved = append(l.moved, e)
		} else {
			l.kept = append(l.kept, e)
		}
	}
}

// counterBound returns the condition that lets a counter with some name take all its values, or nil if it cannot.
func (w *writer) counterBound(l *loop, name *term) *term {
	if m := l.maximum; m != nil {
		return binary(m.op, name, w.leaf(m.bound))
	}
	c, rounds := l.counter, int64(w.roundsOf(l.Stmt, l.counter))
	last := c.inside.Hi
	if c.by < 0 {
		last = c.inside.Lo
	}
	if c.before.Lo == c.before.Hi && ints.Has(c.before.Lo) {
		last = c.before.Lo + (rounds-1)*c.by
	} else if c.inside.Count() > mostRounds || !l.sweeps && c.before.Join(c.inside).Count() > float64(rounds*max(c.by, -c.by)+1) {
		return nil
	}
	next := last + c.by
	if fits := c.Type.Lo <= next && next <= c.Type.Hi && (next >= 0 || !c.Type.Unsigned); !fits && l.isOwn {
		return nil
	} else if c.by < 0 {
		return binary(frontend.OpGe, name, number(last))
	}
	return binary(frontend.OpLt, name, w.lengthFor(last+1, l.Stmt, func(facts *ranges.Loop) int64 { return facts.Inside[c.Name].Hi + 1 }))
}

// A header is the three parts of a `for`, and the statements that have left it.
type header struct {
	first, condition, last *term
	// before goes in front of the loop, and started says that a sweep has reached the old first value.
	before  []*item
	started *literal
	// isOld says that the old first and last parts can stay in it.
	isOld bool
}

func (w *writer) writeLoop(l *loop, c context) []*item {
	renamed := maps.Clone(w.renamed)
	h := w.headerOf(l, c)
	inner := context{under: l.under, targets: c.targets}.entering(l.exit)
	inner.tail = nil
	if h.started != nil {
		inner = inner.with(h.started)
	}
	var start, end []*item
	var active *term
	if l.moved != nil && !l.BodyFirst {
		start, inner, active = w.test(l, inner)
	} else if l.moved != nil {
		inner = inner.with(w.flagOf(l.exit))
	}
	if l.Post != nil {
		end = w.clause(l.Post, inner)
		if h.isOld && len(end) == 1 && end[0].kind != container && active == nil || h.isOld && l.isOwn && len(end) == 1 ||
			h.isOld && len(end) == 1 && end[0].kind == finished {
			h.last, end = withoutSemicolon(end[0]), nil
		}
	}
	if l.moved != nil && l.BodyFirst {
		end, _, _ = w.test(l, inner)
	}
	l.round.isGone = end != nil
	b := w.blockOf(l.Then, l.At, inner.entering(l.round))
	b.items = slices.Concat(l.round.declared(), b.items, end)
	if active != nil {
		b.items = w.name(active, l.Value, "bool", "active", b.items)
	}
	b.items = append(start, b.items...)
	code := w.loopText(l, h, b)
	if l.counter != nil && !l.isOwn {
		for _, token := range w.mentions(l.counter.Var, l.At) {
			w.renamed[token.Start] = renamed[token.Start]
		}
	}
	return slices.Concat(h.before, l.exit.declared(), []*item{{kind: container, code: code}})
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

// test returns what stands for the moved parts of the condition, and the context after that. If they stay false once they are, that
// is just their value, which is yet to be named. Otherwise it sets the loop's flag.
func (w *writer) test(l *loop, c context) (items []*item, after context, active *term) {
	staysFalse := func(e *frontend.Expr) bool {
		running := slices.DeleteFunc(slices.Clone(l.changed), func(v *frontend.Var) bool {
			return (l.counter == nil || v != l.counter.Var) && len(w.guardOf(v, predicate{{scope: l.At}})) > 0
		})
		return !w.Has(e) && (!reads(e, running) || l.counter.limits(e, l.changed))
	}
	needsFlag := l.BodyFirst || l.exit.flag != nil || slices.ContainsFunc(l.moved, func(e *frontend.Expr) bool { return !staysFalse(e) })
	if needsFlag {
		c = c.with(w.flagOf(l.exit))
	}
	c.ahead = &items
	var all predicate
	for _, e := range l.moved {
		inTurn := c
		inTurn.under = slices.Concat(c.under, all)
		all = all.with(&literal{term: w.settledValue(e, inTurn)})
	}
	if !needsFlag {
		active = &term{form: nameable, parts: []*term{all.term()}}
		return items, c.with(&literal{term: active, scope: l.At, reach: l.At}), active
	}
	goesOn := all.term()
	if early := c.under.where(func(other *literal) bool { return other.reach == l.Then.At }); len(early) > 0 {
		goesOn = or(early.negated(), goesOn)
	}
	return append(items, line(l.exit.flag, word(" = "), and(l.exit.flag, goesOn))), c, nil
}

func (w *writer) headerOf(l *loop, c context) (h header) {
	counter := l.counter
	countsRounds := l.needsBound && (counter == nil || l.BodyFirst || w.counterBound(l, word("")) == nil)
	h.isOld = !countsRounds && (counter == nil || l.isOwn) && !(l.sweeps && (l.Init == nil || len(l.Init.Body) > 1 || counter.first == nil))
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
		start = number(c.before.Lo)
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
	if h.isOld && (h.first == nil) == (l.Init == nil) && (h.last == nil) == (l.Post == nil) && (h.condition == nil) == (l.Value == nil) {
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
