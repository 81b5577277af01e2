package rewrite

import (
	"slices"

	"darn/frontend"
)

func (w *writer) publicBranch(s *frontend.Stmt, c context) []*item {
	swaps := w.rightSide(s.Value, c)
	if s.Kind == frontend.If {
		swaps = append(swaps, w.blockOf(s.Then, s.At, c).swap())
		if s.Else != nil {
			swaps = append(swaps, w.blockOf(s.Else, s.At, c).swap())
		}
		return []*item{{kind: container, code: w.splice(s.At, swaps...)}}
	}
	end := &target{kind: frontend.Break, scope: s.At}
	for _, arm := range s.Body {
		b := w.caseOf(arm, c.entering(end))
		last := lastStatement(b.items)
		endsInJump := last >= 0 && b.items[last].target != nil
		if !arm.Then.Completes() && !endsInJump && !b.isAsWritten(w) {
			b.items = append(b.items, line(word("break")))
		}
		swaps = append(swaps, b.swap())
	}
	return append(end.declared(), &item{kind: container, code: w.splice(s.At, swaps...)})
}

func (w *writer) caseOf(arm *frontend.Stmt, c context) *block {
	b := &block{at: arm.Then.At, written: w.statementsOf(arm.Then), isCase: true, indent: w.indentAt(arm.At.Start)}
	c.room, c.isArm = b.at, false
	b.items = w.sequence(b.written, c)
	return b
}

func (b *block) isAsWritten(w *writer) bool { return printer{text: w.text}.block(b) == b.at.Text() }

// An arm is one of the ways through a secret branch.
type arm struct {
	// condition is nil for the last, which is taken if no other is.
	condition *term
	source    *frontend.Expr // what the condition reads
	name      string         // for the condition
	body      *frontend.Stmt // nil if there is none
	list      []written
	isRest    bool // it ends with the statements that follow the branch
	// commented is the part of the body whose comments stay with it.
	commented frontend.Span
}

// takesRest reports whether a statement is a secret branch that the statements after it are best made an arm of, since every other arm
// ends in a jump that then needs no flag.
func (w *writer) takesRest(s *frontend.Stmt, rest []written, c context) bool {
	if len(rest) == 0 || s.Kind != frontend.If && s.Kind != frontend.Switch || !w.branchLeaks(s) {
		return false
	}
	bodies := []*frontend.Stmt{s.Then, s.Else}
	if s.Kind == frontend.Switch {
		leavesNoRest := func(arm *frontend.Stmt) bool { return arm.Default || arm.Completes() }
		if !s.Completes() || slices.ContainsFunc(s.Body, leavesNoRest) {
			return false
		}
		bodies = []*frontend.Stmt{nil}
		for _, arm := range s.Body {
			bodies = append(bodies, arm.Then)
		}
	}
	last, goingOn := rest[len(rest)-1].stmts[0], 0
	for _, b := range bodies {
		if b == nil || b.Completes() {
			goingOn++
		} else if kind, isOne := onlyJump(b); !isOne || kind == frontend.Return && w.exits > 1 {
			return false
		} else if !slices.Contains(c.tail, c.targetOf(kind)) && last.Kind != kind {
			return false
		}
	}
	return goingOn == 1
}

// onlyJump returns the kind of the jumps in a statement, if it has some and they are of one kind.
func onlyJump(s *frontend.Stmt) (kind frontend.StmtKind, ok bool) {
	var kinds []frontend.StmtKind
	s.Walk(func(inner *frontend.Stmt) {
		if isJump(inner) && !slices.Contains(kinds, inner.Kind) {
			kinds = append(kinds, inner.Kind)
		}
	})
	if len(kinds) != 1 {
		return 0, false
	}
	return kinds[0], true
}

// secretBranch runs all arms of an if or a switch. rest, if any, joins the one arm that does not jump. It places the branch's
// trail too.
func (w *writer) secretBranch(branch written, rest []written, c context) []*item {
	s := branch.stmts[0]
	var items []*item
	c.ahead = &items
	w.explainBranch(s.Value.At, "the branch on %s depended on a secret, so all its arms now run, and selections keep the results of one")
	value := &term{form: nameable, parts: []*term{w.condition(s.Value, c)}}
	arms, end := w.armsOf(s, value), &target{kind: frontend.Break, scope: s.At, isGone: true}
	head, trail := w.shareComments(branch, arms)
	if head == "" && rest != nil { // the last item is not the branch's own
		head, trail = trail, ""
	}
	for i, a := range slices.Backward(arms) {
		if a.body != nil {
			w.unclash(a.list, a.body.At, c.room)
		}
		if rest != nil && (a.body == nil || a.body.Completes()) {
			arms[i].list, arms[i].isRest = slices.Concat(a.list, rest), true
		}
	}
	merged := w.chain(arms, end, c)
	if s.Kind == frontend.Switch {
		merged = append(end.declared(), merged...)
		merged = w.name(value, s.Value, w.typeOf(s.Value), "subject", merged)
	} else if user := firstUser(merged, value); head != "" && user != nil && !user.hasRoomFor(value) {
		merged = w.declare(value, "bool", conditionName(s.Value), merged)
	} else {
		merged = w.name(value, s.Value, "bool", conditionName(s.Value), merged)
	}
	items = append(items, withRemark(merged, value, head)...)
	if len(items) > 0 {
		items[len(items)-1].addTrail(trail)
	}
	return items
}

func (w *writer) condition(e *frontend.Expr, c context) *term {
	if e.Op == frontend.OpInput {
		w.refuseInput(e, c)
	}
	return w.expr(e, c)
}

func (w *writer) armsOf(s *frontend.Stmt, value *term) (arms []arm) {
	if s.Kind == frontend.If {
		return []arm{{condition: value, body: s.Then, list: w.statementsOf(s.Then)}, {body: s.Else, list: w.statementsOf(s.Else)}}
	}
	otherwise := arm{}
	for _, c := range s.Body {
		next := arm{source: s.Value, name: "matches", body: c.Then}
		for _, inner := range w.statementsOf(c.Then) {
			isAlone := len(c.Then.Body) == 1 || c.Then.Body[1].Kind == frontend.Break
			if b := inner.stmts[0]; b.Kind == frontend.Block && b == c.Then.Body[0] && isAlone {
				next.list = w.statementsOf(b) // the braces only let it declare variables
			} else {
				next.list = append(next.list, inner)
			}
		}
		if c.Default {
			otherwise = next
			continue
		}
		var test *term
		for _, label := range c.Args {
			equal := binary(frontend.OpEq, value, w.leaf(label))
			if test == nil {
				test = equal
			} else {
				test = or(test, equal)
			}
		}
		if label := c.Args[0]; label.Name != "" && !label.IsLength() {
			next.name = "is" + capital(label.Name)
		} else if label.Type.Kind == frontend.Int && label.Value >= 0 {
			next.name = "case" + number(label.Value).text
		}
		next.condition = &term{form: nameable, parts: []*term{test}}
		arms = append(arms, next)
	}
	if otherwise.body == nil && listsEveryValue(s) {
		arms[len(arms)-1].condition = nil
		return arms
	}
	return append(arms, otherwise)
}

// listsEveryValue reports whether a switch would never complete if none of its cases did.
func listsEveryValue(s *frontend.Stmt) bool {
	probe := &frontend.Stmt{Kind: frontend.Switch, Value: s.Value}
	for _, c := range s.Body {
		probe.Body = append(probe.Body, &frontend.Stmt{Kind: frontend.Case, Args: c.Args, Then: &frontend.Stmt{Kind: frontend.Return}})
	}
	return !probe.Completes()
}

// chain merges the first arm with all the others. end is the target of a `break` if they are those of a switch.
func (w *writer) chain(arms []arm, end *target, c context) []*item {
	first := arms[0]
	if len(arms) == 1 {
		return w.armItems(first, end, c)
	}
	taken, skipped := w.literalOf(first.condition, arms[:1], arms[1:], c), w.literalOf(not(first.condition), arms[1:], arms[:1], c)
	items := w.merge(w.armItems(first, end, c.with(taken)), w.chain(arms[1:], end, c.with(skipped)), taken, skipped, c)
	if first.source != nil {
		return w.name(first.condition, &frontend.Expr{}, "bool", first.name, items)
	}
	return items
}

func (w *writer) armItems(a arm, end *target, c context) []*item {
	if a.source != nil {
		c = c.entering(end)
	}
	c.isArm = true
	items := w.sequence(a.list, c)
	if last := lastStatement(items); last >= 0 && items[last].kind == jump && items[last].target == end {
		items = slices.Concat(items[:last], items[last].replaceBy(), items[last+1:])
	}
	for _, it := range items {
		if it.gap.Source != nil && (!a.isRest || a.body != nil && it.gap.End < a.body.At.End) {
			it.gap = frontend.Span{}
		}
	}
	return w.withInnerComments(items, a)
}

// withInnerComments keeps the comments after an arm's `{` and before its `}` with that arm.
func (w *writer) withInnerComments(items []*item, a arm) []*item {
	if a.body == nil {
		return items
	}
	return printer{text: w.text}.keepComments(items, a.commented)
}

// literalOf returns the literal for the condition under which some arms run. Where the others jump away, the locals that they
// leave behind need no guard, unless they read them first.
func (w *writer) literalOf(condition *term, own, others []arm, c context) *literal {
	l := &literal{term: condition}
	var changed []*frontend.Var
	for _, a := range own {
		for _, s := range a.list {
			if l.scope.Source == nil {
				l.scope = s.at
			}
			l.scope.Start, l.scope.End = min(l.scope.Start, s.at.Start), max(l.scope.End, s.at.End)
			for _, stmt := range s.stmts {
				changed = append(changed, w.changes(stmt)...)
			}
		}
	}
	l.reach = l.scope
	if jumpsPastRest := len(others) == 1 && own[len(own)-1].isRest; !jumpsPastRest {
		return l
	}
	isRead := false
	others[0].body.WalkExprs(func(e *frontend.Expr) { isRead = isRead || e.Op == frontend.OpVar && slices.Contains(changed, e.Var) })
	if kind, isOne := onlyJump(others[0].body); isOne && !isRead && others[0].source == nil {
		l.scope, l.ended = c.targetOf(kind).scope, c.targetOf(kind).loop
	}
	return l
}

// name declares a variable for a value in front of the items that use it, unless it can just as well stand in them.
func (w *writer) name(value *term, source *frontend.Expr, typeName, wanted string, items []*item) []*item {
	count := uses(items, value)
	isCheap := source.Op == frontend.OpVar || source.Op == frontend.OpField && source.Args[0].Op == frontend.OpVar ||
		source.Op == frontend.OpNot && source.Args[0].Op == frontend.OpVar
	if !w.Has(source) && (count <= 1 || isCheap) && isSteady(value, source, items, isCheap) {
		return items
	}
	return w.declare(value, typeName, wanted, items)
}

func (w *writer) declare(value *term, typeName, wanted string, items []*item) []*item {
	value.text = w.names.fresh(w.styled(wanted))
	return append([]*item{declaration(typeName, value.text, value.parts[0])}, items...)
}

// isSteady reports whether an expression has the same value wherever some items use it as before them.
func isSteady(value *term, source *frontend.Expr, items []*item, mayRepeat bool) bool {
	hasChanged := false
	for _, it := range items {
		changes := reads(source, it.changes)
		// An assignment or a step reads all before it changes anything.
		isUnsafe := hasChanged || changes && (it.kind == container || it.kind == finished) || it.kind == container && !mayRepeat
		if isUnsafe && it.term().uses(value) > 0 {
			return false
		}
		hasChanged = hasChanged || changes
	}
	return true
}
