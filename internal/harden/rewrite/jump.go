package rewrite

import (
	"slices"

	"darn/frontend"
)

// A target is where one kind of jump goes: to the end of a function, a loop, a round of a loop or a switch.
type target struct {
	kind  frontend.StmtKind
	scope frontend.Span // what the jump leaves
	// loop is the one that a `break` leaves, or nil.
	loop *frontend.Stmt
	// isGone says that the new text has nothing there to jump to.
	isGone bool
	// flag is the variable that stands for the jump, and running says that it has not been taken.
	flag    *term
	running *literal
}

func (t *target) isLoop() bool { return t.loop != nil }

// A crossing is a loop that a jump with a flag leaves, on its way to a target.
type crossing struct {
	loop, target frontend.Span
	kind         frontend.StmtKind
}

func (c context) targetOf(kind frontend.StmtKind) *target {
	for _, t := range slices.Backward(c.targets) {
		if t.kind == kind {
			return t
		}
	}
	return nil
}

func (c context) entering(t *target) context {
	c.targets, c.tail = append(slices.Clip(c.targets), t), append(slices.Clip(c.tail), t)
	return c
}

func (w *writer) flagOf(t *target) *literal {
	if t.running != nil {
		return t.running
	}
	wanted := map[frontend.StmtKind]string{frontend.Return: "done", frontend.Continue: "skipped", frontend.Break: "finished"}[t.kind]
	if t.isLoop() {
		wanted = "going"
	}
	t.flag = word(w.names.fresh(wanted))
	t.running = &literal{term: not(t.flag), scope: t.scope, reach: t.scope, jumped: t, ended: t.loop}
	if t.isLoop() {
		t.running.term = t.flag
	}
	return t.running
}

// declared returns the declaration of a target's flag, if it has one.
func (t *target) declared() []*item {
	if t.flag == nil {
		return nil
	} else if t.isLoop() {
		return []*item{declaration("bool", t.flag.text, yes)}
	}
	return []*item{declaration("bool", t.flag.text, no)}
}

func (w *writer) jump(s *frontend.Stmt, c context) []*item {
	it := &item{kind: jump, guard: c.under, target: c.targetOf(s.Kind), from: s}
	switch {
	case s.Value == nil:
		it.code = w.copy(s.At.Start, s.At.End)
	case len(c.under) == 0:
		it.code = w.splice(s.At, swap{s.Value.At, w.expr(s.Value, c)})
	default:
		it.values = []*term{w.settledValue(s.Value, c)}
		if s.Value.Type.Unsigned && w.f.Result.Scalar() && !w.f.Result.Wraps && w.f.Result.Lo < 0 {
			it.values[0] = call("int64", it.values[0])
		}
	}
	return []*item{it}
}

// onlyJumps reports whether some statements are just a jump to where the block would end anyway.
func (w *writer) onlyJumps(list []written, c context) bool {
	s := list[0].stmts[0]
	return isJump(s) && s.Value == nil && slices.Contains(c.tail, c.targetOf(s.Kind))
}

func isJump(s *frontend.Stmt) bool {
	return s.Kind == frontend.Break || s.Kind == frontend.Continue || s.Kind == frontend.Return
}

// settle decides the jumps and the steps among some items, which no others will be merged with.
func (w *writer) settle(items []*item, c context) (settled []*item) {
	for _, it := range items {
		switch {
		case it.kind == jump:
			settled = append(settled, w.settleJump(it, c)...)
		case it.kind == step && len(it.guard) > 0:
			settled = append(settled, it.replaceBy(w.deferLine(it, c)...)...)
		default:
			settled = append(settled, it)
		}
	}
	return settled
}

func (w *writer) settleJumps(items []*item, c context) (settled []*item) {
	for _, it := range items {
		if it.kind == jump {
			settled = append(settled, w.settleJump(it, c)...)
		} else {
			settled = append(settled, it)
		}
	}
	return settled
}

// settleJump keeps a jump if no secret decides whether it skips anything, and otherwise sets a flag.
func (w *writer) settleJump(it *item, c context) []*item {
	t := it.target
	isInTheWay := func(l *literal) bool { return !holds(l.reach, t.scope) }
	if !t.isGone && !slices.ContainsFunc(it.guard, isInTheWay) {
		return it.replaceBy(w.realJump(it))
	} else if w.isLikeExit(it) {
		t = w.exit
	}
	if it.values == nil && slices.Contains(c.tail, t) {
		return it.replaceBy()
	}
	running := w.flagOf(t)
	w.flagged = append(w.flagged, t)
	for _, inner := range c.targets[slices.Index(c.targets, t):] {
		if inner.isLoop() {
			w.raised[crossing{inner.scope, t.scope, t.kind}] = true
		}
	}
	guard := it.guard.where(func(l *literal) bool { return !holds(l.reach, t.scope) || l == running })
	raise := &item{kind: assignment, place: t.flag, name: t.flag.text, values: []*term{yes}}
	raise.guard = guard.where(func(l *literal) bool { return l != running })
	if t.isLoop() {
		raise.values[0] = no
	}
	if it.values == nil || w.returned != nil {
		return it.replaceBy(raise)
	}
	return it.replaceBy(append(w.carry(&w.answer, it.values[0], guard), raise)...)
}

func (w *writer) realJump(it *item) *item {
	done := &item{code: it.code, target: it.target}
	if it.values != nil {
		value := it.values[0]
		if slices.Contains(it.guard, w.exit.running) && w.returned == nil {
			value = choose(w.exit.flag, w.carried(&w.answer), value)
		}
		done.code = line(word("return "), value).code
	} else if it.code == nil {
		done.code = line(word(w.after(it.from.At.Start).Text())).code
	}
	return done
}

// withExit completes the body of a function in which a return has become a flag.
func (w *writer) withExit(items []*item) []*item {
	if w.f.Result.Kind != frontend.Void && w.exit.flag != nil {
		if last := lastStatement(items); items[last].target != w.exit && w.returned != nil {
			items = append(items, line(word("return "+w.returned.Name)))
		} else if items[last].target != w.exit {
			items = append(items, line(word("return "), w.carried(&w.answer)))
		}
	}
	declarations := w.exit.declared()
	if w.answer.name != nil {
		name := w.before(w.opening(w.before(w.signatureEnd()).End))
		declarations = append(declarations, line(word(w.Text[w.f.At.Start:name.Start]+w.answer.name.text)))
	}
	first := slices.IndexFunc(items, func(it *item) bool {
		return it.term().uses(w.exit.flag) > 0 || w.answer.name != nil && it.term().uses(w.answer.name) > 0
	})
	if w.exit.flag == nil || first < 0 {
		return items
	}
	if raise := items[first]; w.isFirstRaise(raise) {
		raise.code = declaration("bool", w.exit.flag.text, raise.guard.term()).code
		return items
	}
	return slices.Replace(items, first, first+1, items[first].after(declarations)...)
}

// isFirstRaise reports whether the first item that has the function's flag is `done = done || c`, and so can declare it as c.
func (w *writer) isFirstRaise(it *item) bool {
	return it.place == w.exit.flag && it.values[0].is("true") && it.guard.term().uses(w.exit.flag) == 0 && w.answer.name == nil
}

// signatureEnd returns an offset just after the `)` of the function's parameters.
func (w *writer) signatureEnd() int {
	if w.f.Where != nil {
		return w.before(w.f.Where.At.Start).Start
	}
	return w.f.Body.At.Start
}

// opening returns the start of the `(` whose `)` ends at an offset.
func (t *text) opening(end int) int {
	for start, closed := range t.closing {
		if closed == end {
			return start
		}
	}
	return end
}

// after puts some declarations in front of an item, below the comments that it has.
func (it *item) after(declarations []*item) []*item {
	if len(declarations) > 0 {
		declarations[0].notes, it.notes, it.gap = it.notes, nil, frontend.Span{}
	}
	return append(declarations, it)
}
