package rewrite

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A context is what surrounds a statement or an expression.
type context struct {
	under predicate
	// targets are where a jump can go, the outermost first. Those in tail are also reached if nothing jumps.
	targets, tail []*target
	// room is where a variable can be read that is declared here, or was within braces that are dropped.
	room frontend.Span
	// isArm says that the statements will be merged with others, so that there are no braces around just them.
	isArm bool
	// ahead collects the statements that must run before an expression. It is nil where there can be none.
	ahead *[]*item
}

func (c context) with(l *literal) context {
	c.under = c.under.with(l)
	return c
}

// blockOf rewrites the body of a statement or a function that stays.
func (w *writer) blockOf(b *frontend.Stmt, owner frontend.Span, c context) *block {
	out := &block{at: b.At, written: w.statementsOf(b), indent: w.indentAt(owner.Start)}
	out.isBraced = b.At.End > b.At.Start && w.Text[b.At.Start] == '{' && (len(b.Body) != 1 || b.Body[0].At != b.At)
	if !out.isBraced && b.At.End > b.At.Start {
		out.at.Start = w.before(w.after(b.At.Start).Start).End
	}
	c.room, c.isArm = b.At, false
	out.items = w.sequence(out.written, c)
	return out
}

func (b *block) swap() swap { return swap{b.at, &term{form: body, body: b}} }

// sequence rewrites some statements. Unless they are an arm, the items are settled.
func (w *writer) sequence(list []written, c context) (items []*item) {
	isPublic, lastDeferred := len(c.under) == 0, -1
	for i := 0; i < len(list); i++ {
		s, rest := list[i], list[i+1:]
		here, flagged, stored := c, len(w.flagged), w.stores
		if !c.isArm {
			here.room.Start = s.at.Start
		}
		var next []*item
		covered := s.spans()
		if w.takesRest(s.stmts[0], rest, c) {
			next, i = w.secretBranch(s, rest, here), len(list)
			for _, later := range rest {
				covered = append(covered, later.spans()...)
			}
		} else {
			if len(rest) > 0 && !w.onlyJumps(rest, c) {
				here.tail = nil
			}
			next = w.statement(s, here)
		}
		if first := s.stmts[0]; first.Kind != frontend.Loop && w.branchLeaks(first) {
			s.trail.End = s.trail.Start // it has been placed
		}
		next = w.inherit(next, s)
		if !c.isArm {
			next = w.settle(next, here)
		} else if i < len(list)-1 {
			next = w.settleJumps(next, here)
		}
		items = append(items, printer{text: w.text}.keepComments(next, covered...)...)
		for _, t := range w.flagged[flagged:] {
			if slices.Contains(c.targets, t) {
				c = c.with(w.flagOf(t))
			}
		}
		if w.stores > stored {
			lastDeferred = len(items)
		}
	}
	if isPublic && lastDeferred >= 0 {
		return slices.Insert(items, lastDeferred, w.flush()...)
	}
	return items
}

func (w *writer) statement(s written, c context) []*item {
	w.Meter.Tick()
	var items []*item
	c.ahead = &items
	first := s.stmts[0]
	var own []*item
	switch first.Kind {
	case frontend.Declare:
		own = w.declarations(s, c)
	case frontend.Assign:
		own = w.assign(first, s.at, c)
	case frontend.If, frontend.Switch:
		if w.branchLeaks(first) {
			return w.secretBranch(s, nil, c)
		}
		own = w.publicBranch(first, c)
	case frontend.Loop:
		own = w.loop(first, c)
	case frontend.Block:
		inner := w.blockOf(first, first.At, c)
		own = []*item{{kind: container, code: inner.swap().with}}
	case frontend.Break, frontend.Continue, frontend.Return:
		own = w.jump(first, c)
	case frontend.Print:
		own = w.step(first, s.at, "Print", first.Args, c)
	case frontend.Call:
		own = w.callStatement(first, s.at, c)
	case frontend.Assert:
		own = w.assert(first, s.at, c)
	default:
		own = []*item{{code: w.copy(s.at.Start, s.at.End), from: first}}
	}
	items = append(items, own...)
	if len(items) > 0 {
		for _, declared := range s.stmts {
			items[0].changes = append(items[0].changes, w.changes(declared)...)
		}
	}
	return items
}

// rightSide returns the swap for what a statement stores. That of an input is for its `where`.
func (w *writer) rightSide(value *frontend.Expr, c context) []swap {
	if value == nil {
		return nil
	} else if value.Op != frontend.OpInput {
		return []swap{{value.At, w.expr(value, c)}}
	}
	w.refuseInput(value, c)
	if len(value.Args) == 0 {
		return nil
	}
	return []swap{{value.Args[0].At, w.expr(value.Args[0], context{})}}
}

func (w *writer) refuseInput(input *frontend.Expr, c context) {
	if len(c.under) > 0 {
		w.refuse(input.At, "whether this input is read depends on a secret; read it before the branch, or list the condition as public")
	}
}

func (w *writer) declarations(s written, c context) (items []*item) {
	needsLines := func(d *frontend.Stmt) bool {
		return len(s.stmts) > 1 && d.Value != nil && w.hoists(d.Value) || w.watched[d.Var] && len(c.under) > 0
	}
	if !slices.ContainsFunc(s.stmts, needsLines) {
		var swaps []swap
		for _, d := range s.stmts {
			swaps = append(swaps, w.rightSide(d.Value, c)...)
		}
		return []*item{{code: w.splice(s.at, swaps...)}}
	}
	c.ahead = &items
	typeName := w.copy(s.at.Start, s.stmts[0].Var.At.Start)
	for i, d := range s.stmts {
		at := w.Span(d.Var.At.Start, d.At.End)
		if i+1 < len(s.stmts) {
			at.End = w.before(s.stmts[i+1].Var.At.Start).Start
		}
		var own *item
		if w.watched[d.Var] && len(c.under) > 0 {
			own = w.declareAhead(d, c)
		} else {
			own = line(typeName, w.splice(at, w.rightSide(d.Value, c)...))
		}
		items = append(items, own)
	}
	return items
}

// declareAhead moves a variable that a spec reads to the top, since it must keep its value where its declaration was skipped.
func (w *writer) declareAhead(d *frontend.Stmt, c context) *item {
	v := d.Var
	w.ahead = append(w.ahead, line(word(v.Type.String()+" "+v.Name)))
	set := &item{kind: assignment, guard: c.under, place: word(v.Name), name: v.Name}
	if d.Value == nil {
		zero := w.names.fresh("zero")
		*c.ahead, set.values = append(*c.ahead, line(word(v.Type.String()+" "+zero))), []*term{word(zero)}
	} else {
		set.values = []*term{w.settledValue(d.Value, c)}
	}
	return set
}

// assign rewrites an assignment, whose text is at some span.
func (w *writer) assign(s *frontend.Stmt, at frontend.Span, c context) []*item {
	guard := w.guardOf(s.Target.Root(), c.under)
	if w.hasSecretIndex(s.Target) {
		return w.scanningStore(s, guard, c)
	}
	readsTargetFirst := s.Op != frontend.OpLit || s.Target.Op != frontend.OpVar
	changesForm := w.leaks[site{timing.Division, s.At}] || w.hazards[s.At] != nil || readsTargetFirst && w.hoists(s.Value)
	if len(guard) == 0 && !changesForm {
		swaps := []swap{{s.Target.At, w.expr(s.Target, c)}}
		return []*item{{code: w.splice(at, append(swaps, w.rightSide(s.Value, c)...)...)}}
	}
	place := w.place(s.Target, w.Has(s.Value), c)
	old := place
	if s.Op != frontend.OpLit && w.Has(s.Value) && s.Target.Root().Shared() {
		old = w.spill(s.Target, place, "old", c)
	}
	right := s.Value
	if len(guard) > 0 {
		var own predicate
		right, own = w.peeled(s, func(condition *frontend.Expr) *term { return w.expr(condition, c) })
		guard = slices.Concat(guard, own)
	}
	value := w.stored(s, old, w.settledValue(right, c))
	return []*item{{kind: assignment, guard: guard, place: place, name: printer{text: w.text}.term(place), values: []*term{value}}}
}

// stored returns what an assignment stores, given the old value and its right side.
func (w *writer) stored(s *frontend.Stmt, old, right *term) *term {
	value := right
	if w.leaks[site{timing.Division, s.At}] {
		value = w.division(s.At, s.Op, s.Target, s.Value, old, right)
	} else if s.Op != frontend.OpLit {
		value = binary(s.Op, old, right)
	}
	if h := w.hazards[s.At]; h != nil {
		value = w.guarded(h, value, s.Value.Type)
	}
	if s.Value.Type.Unsigned && s.Target.Type.Scalar() && !s.Target.Type.Wraps && s.Target.Type.Lo < 0 {
		value = call("int64", value) // or the old value, beside it in a conditional, would be read as unsigned
	}
	return value
}

func (w *writer) assert(s *frontend.Stmt, at frontend.Span, c context) []*item {
	if len(c.under) == 0 {
		return []*item{{code: w.splice(at, swap{s.Value.At, w.expr(s.Value, c)})}}
	}
	claim := w.settledValue(s.Value, c)
	if claim.is("false") {
		claim = c.under.negated()
	} else {
		claim = or(c.under.negated(), claim)
	}
	return []*item{line(call("assert", claim))}
}

func (w *writer) callStatement(s *frontend.Stmt, at frontend.Span, c context) []*item {
	if len(c.under) > 0 && w.traitsOf(s.Value.Func).speaks {
		return w.step(s, at, s.Value.Name, s.Value.Args, c)
	}
	if w.lendsSecretPlace(s.Value) {
		w.callOnCopies(s.Value, false, c)
		return nil
	}
	return []*item{{code: w.splice(at, swap{s.Value.At, w.expr(s.Value, c)})}}
}

// step rewrites a Print, or a call that prints or reads.
func (w *writer) step(s *frontend.Stmt, at frontend.Span, name string, args []*frontend.Expr, c context) []*item {
	it := &item{kind: step, guard: c.under, name: name, from: s}
	if len(c.under) > 0 {
		for i, arg := range args {
			value := w.settledValue(arg, c)
			if slices.ContainsFunc(args[i+1:], w.Has) && w.mayChange(arg) {
				value = w.spill(arg, value, "value", c)
			}
			it.values, it.types = append(it.values, value), append(it.types, arg.Type)
		}
		if w.joinsConstants && s.Kind == frontend.Print {
			it.joinConstants(args)
		}
		return []*item{it}
	}
	var swaps []swap
	for i, value := range w.operands(args, nil, c) {
		swaps = append(swaps, w.swapOf(args[i], value, anything))
	}
	return []*item{{code: w.splice(at, swaps...)}}
}
