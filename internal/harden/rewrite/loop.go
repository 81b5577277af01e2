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
	l.exit, l.round = &target{kind: frontend.Break, scope: s.At, loop: s}, &target{kind: frontend.Continue, scope: s.Then.At}
	for _, t := range append(slices.Clip(c.targets), l.exit) {
		if w.raised[crossing{s.At, t.scope, t.kind}] {
			l.under, l.isLeft = l.under.with(w.flagOf(t)), true
		}
	}
	if leaks := w.branchLeaks(s) || s.Value != nil && w.hoists(s.Value); leaks || len(l.under) > 0 {
		w.plan(l, leaks, c)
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
func (w *writer) plan(l *loop, leaks bool, c context) {
	w.chooseCounter(l, leaks, c)
	w.split(l, leaks, leaks)
	if l.moved != nil && !leaks {
		w.split(l, false, true)
	}
	// It leaks although all of its condition seems public, and no flag or branch around it can be to blame.
	isUnexplained := leaks && l.moved == nil && !l.sweeps && len(l.under) == 0
	if isUnexplained {
		l.dropCounter()
	}
	if isUnexplained || l.BodyFirst && l.moved != nil {
		l.kept, l.moved = nil, conjuncts(l.Value)
	}
	isGuarded := func(v *frontend.Var) bool { return len(w.guardOf(v, c.under)) > 0 }
	mayNotEnd := l.moved != nil || l.isLeft || slices.ContainsFunc(l.changed, isGuarded)
	l.needsBound = mayNotEnd && !slices.ContainsFunc(l.kept, func(e *frontend.Expr) bool { return reads(e, l.changed) })
	if l.counter == nil {
		return
	}
	if !l.sweeps && l.needsBound {
		l.maximum = w.publicMaximum(l)
	}
	if isUnheld := l.moved == nil && len(w.guardOf(l.counter.Var, l.under)) == 0; isUnheld && !l.sweeps {
		l.isOwn = true
	}
	if w.countsRounds(l) && (!l.isOwn || l.sweeps) {
		l.dropCounter()
		w.split(l, leaks, true)
	}
}

func (l *loop) dropCounter() { l.counter, l.isOwn, l.sweeps = nil, false, false }

// countsRounds reports whether a loop needs a bound, and has no counter to put it on.
func (w *writer) countsRounds(l *loop) bool {
	return l.needsBound && (l.counter == nil || l.BodyFirst || w.counterBound(l, word("")) == nil)
}

// chooseCounter finds the loop's counter, if it has one that can be made public.
func (w *writer) chooseCounter(l *loop, leaks bool, c context) {
	l.counter = w.counterOf(l.Stmt)
	if l.counter == nil {
		return
	}
	l.isOwn, l.sweeps = w.isOwn(l.counter, l.Stmt, c), leaks && w.startsAtSecret(l.counter)
	if l.sweeps && !w.canSweep(l) || l.BodyFirst && !l.isOwn {
		l.dropCounter()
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
		fitsHeader := len(end) == 1 && end[0].kind != container && end[0].term().uses(active) == 0
		if h.isOld && fitsHeader {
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
		return items, c.with(&literal{term: active, scope: l.At, reach: l.At, ended: l.Stmt}), active
	}
	goesOn := all.term()
	if early := c.under.where(func(other *literal) bool { return other.reach == l.Then.At }); len(early) > 0 {
		goesOn = or(early.negated(), goesOn)
	}
	return append(items, line(l.exit.flag, word(" = "), and(l.exit.flag, goesOn))), c, nil
}
