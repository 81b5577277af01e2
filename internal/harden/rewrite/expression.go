package rewrite

import (
	"slices"

	"darn/frontend"
	"darn/internal/harden/ranges"
	"darn/internal/timing"
)

// expr rewrites an expression, and drops the parentheses around it.
func (w *writer) expr(e *frontend.Expr, c context) *term {
	w.Meter.Tick()
	t := w.unguarded(e, c)
	if h := w.hazards[e.At]; h != nil {
		return w.guarded(h, t, e.Type)
	}
	return t
}

// settledValue rewrites an expression into one that can be evaluated later, or not at all.
func (w *writer) settledValue(e *frontend.Expr, c context) *term {
	if e.Op == frontend.OpInput && len(e.Args) > 0 {
		w.refuse(e.At, "a secret decides where this input is stored, and it has a `where`; read it into a variable of its own first")
	}
	value := w.condition(e, c)
	if isSpilled := w.lendsSecretPlace(e) && w.hazards[e.At] == nil; w.Has(e) && !isSpilled {
		return w.spill(e, value, "value", c)
	}
	return value
}

// spill computes a value ahead of the statement, and returns its name.
func (w *writer) spill(e *frontend.Expr, value *term, wanted string, c context) *term {
	name := w.names.fresh(w.styled(wanted))
	it := declaration(w.typeOf(e), name, value)
	it.changes = w.changes(&frontend.Stmt{Kind: frontend.Call, Value: e})
	*c.ahead = append(*c.ahead, it)
	return word(name)
}

// mayChange reports whether it matters if e is evaluated before a call or after it.
func (w *writer) mayChange(e *frontend.Expr) (may bool) {
	e.Walk(func(part *frontend.Expr) {
		may = may || part.Op == frontend.OpVar && part.Var.Shared() || part.Op == frontend.OpCall && part.Func.ReadsGlobals()
	})
	return may || w.Has(e)
}

// hoists reports whether a part of e will be computed ahead of its statement.
func (w *writer) hoists(e *frontend.Expr) bool {
	if !w.Has(e) {
		return false
	}
	return w.lendsSecretPlace(e) || w.conditionalLeaks(e) && !w.MaySelect(e) || slices.ContainsFunc(e.Args, w.hoists)
}

// operands rewrites expressions that are evaluated in turn. Those for which isPlace is true stand for storage.
func (w *writer) operands(list []*frontend.Expr, isPlace func(i int) bool, c context) []*term {
	lastHoisting := -1
	for i, e := range list {
		if w.hoists(e) {
			lastHoisting = i
		}
	}
	terms := make([]*term, len(list))
	for i, e := range list {
		switch isEarly := i < lastHoisting; {
		case isEarly && isPlace != nil && isPlace(i):
			terms[i] = w.place(e, true, c)
		case isEarly && w.mayChange(e):
			terms[i] = w.spill(e, w.expr(e, c), "value", c)
		default:
			terms[i] = w.expr(e, c)
		}
	}
	return terms
}

// operandLeaks reports whether an index or a division leaks, and still will when the counters around it are public.
func (w *writer) operandLeaks(kind timing.Kind, e *frontend.Expr) bool {
	if !w.leaks[site{kind, e.At}] {
		return false
	}
	observed := e.Args
	if kind == timing.Index {
		observed = e.Args[1:]
	}
	readsCounter := func(operand *frontend.Expr) bool { return reads(operand, w.sweeping) }
	return !slices.ContainsFunc(observed, readsCounter) || slices.ContainsFunc(observed, w.isSecret)
}

// leaf returns the text of an expression as it is.
func (w *writer) leaf(e *frontend.Expr) *term { return w.rebuilt(e, nil) }

// rebuilt returns the text of e with other operands.
func (w *writer) rebuilt(e *frontend.Expr, args []*term, more ...swap) *term {
	at := w.bare(e.At)
	own := w.levelOf(e, at)
	for i, arg := range args {
		more = append(more, w.swapOf(e.Args[i], arg, operandContext(e, i, own)))
	}
	t := w.splice(at, more...)
	t.level, t.isConstant = own, e.Op == frontend.OpLit
	if opposite, ok := ranges.Opposite[e.Op]; ok && args != nil {
		t.opposite = binary(opposite, args[0], args[1])
	} else if e.Op == frontend.OpNot && args != nil {
		t.opposite = args[0]
	}
	return t
}

func (w *writer) levelOf(e *frontend.Expr, bare frontend.Span) level {
	first := w.after(bare.Start).Text()
	switch own, isOperator := levels[e.Op]; {
	case isOperator:
		return own
	case e.Op == frontend.OpCast && first == "(", e.Op == frontend.OpLit && first == "-":
		return unary
	case e.Op == frontend.OpLit && e.Name == "" && len(inside(w.tokens, bare)) > 1: // the label of a case, which is folded
		return anything
	}
	return atom
}

func operandContext(e *frontend.Expr, i int, own level) level {
	switch {
	case e.Op == frontend.OpIndex && i == 0, e.Op == frontend.OpField:
		return atom
	case own == atom:
		return anything
	case own == unary:
		return atom
	case own == conditional:
		return disjunction
	}
	return operandLevel(e.Op, i > 0)
}

// swapOf puts a term in the place of an operand, and keeps the parentheses that this has unless they look odd.
func (w *writer) swapOf(e *frontend.Expr, with *term, context level) swap {
	switch bare := w.bare(e.At); {
	case w.isCopy(with, e.At):
		return swap{e.At, with}
	case bare != e.At && with.level != atom:
		return swap{bare, with}
	}
	return swap{e.At, within(context, with)}
}

func (w *writer) unguarded(e *frontend.Expr, c context) *term {
	switch {
	case e.Op == frontend.OpInput:
		return w.leaf(e)
	case e.Op == frontend.OpLit && (e.At.Text() == "++" || e.At.Text() == "--"):
		return &term{level: atom, text: "1", from: e.At}
	case e.Op == frontend.OpCall:
		return w.call(e, c)
	case timing.IsConditional(e) && (w.conditionalLeaks(e) || slices.ContainsFunc(e.Args[1:], w.hoists)):
		return w.selection(e, c)
	case w.operandLeaks(timing.Index, e):
		return w.scanningLoad(e, c)
	}
	args := w.operands(e.Args, func(i int) bool { return e.Op == frontend.OpIndex && i == 0 && e.Args[0].Root() != nil }, c)
	if w.operandLeaks(timing.Division, e) {
		return w.division(e.At, e.Op, e.Args[0], e.Args[1], args[0], args[1])
	}
	if w.isLink(e) {
		link := w.splice(e.At, w.swapOf(e.Args[0], args[0], anything), w.swapOf(e.Args[1], args[1], anything))
		link.level = atom
		return link
	}
	return w.rebuilt(e, args)
}

// isLink reports whether e is only the start of a `min` or `max` with three or more arguments.
func (w *writer) isLink(e *frontend.Expr) bool {
	at := w.bare(e.At)
	return (e.Op == frontend.OpMin || e.Op == frontend.OpMax) && w.closing[w.after(at.Start+1).Start] != at.End
}

// selection rewrites a conditional so that all its operands can be evaluated.
func (w *writer) selection(e *frontend.Expr, c context) *term {
	hasEffects := !w.MaySelect(e)
	condition := w.expr(e.Args[0], c)
	if hasEffects {
		w.explain(e.At, "a secret decided whether the call in %s was made, so it now always is, and is told whether to take effect")
		if e.Args[0].Op != frontend.OpVar || w.mayChange(e.Args[0]) {
			condition = w.spill(e.Args[0], condition, conditionName(e.Args[0]), c)
		}
	}
	args := []*term{condition}
	for i, arg := range e.Args[1:] {
		runs := &literal{term: condition}
		if e.Op == frontend.OpOr || i == 1 {
			runs.term = not(condition)
		}
		if hasEffects {
			args = append(args, w.settledValue(arg, c.with(runs)))
		} else {
			args = append(args, w.expr(arg, c.with(runs)))
		}
	}
	return w.rebuilt(e, args)
}

func (w *writer) call(e *frontend.Expr, c context) *term {
	if w.lendsSecretPlace(e) {
		return w.callOnCopies(e, true, c)
	}
	return w.callWith(e, w.operands(e.Args, func(i int) bool { return e.Func.Params[i].Ref }, c), c)
}

// callWith returns a call with some arguments, and with one more if the function must be told whether to take effect.
func (w *writer) callWith(e *frontend.Expr, args []*term, c context) *term {
	guard := w.guardOfCall(e, c.under)
	if len(guard) > 0 && w.traitsOf(e.Func).speaks {
		w.refuse(e.At, callsUnderSecret)
	} else if len(guard) > 0 {
		w.enabled[e.Name] = true
	}
	if !w.enabled[e.Name] {
		return w.rebuilt(e, args)
	}
	end, extra := w.bare(e.At).End-1, guard.term()
	if len(args) > 0 {
		extra = join(anything, word(", "), extra)
	}
	return w.rebuilt(e, args, swap{w.Span(end, end), join(anything, extra)})
}

// guardOfCall returns the literals that a call must heed.
func (w *writer) guardOfCall(e *frontend.Expr, under predicate) predicate {
	if t := w.traitsOf(e.Func); t.asserts || t.speaks || len(t.globals) > 0 {
		return under
	}
	var heeded predicate
	for i, param := range e.Func.Params {
		if param.Ref && slices.Contains(w.changes(e.Func.Body), param) {
			heeded = append(heeded, w.guardOf(e.Args[i].Root(), under)...)
		}
	}
	return under.where(func(l *literal) bool { return slices.Contains(heeded, l) })
}

// place rewrites a place without secret indices so that it can be written twice. If isEarly is set, calls will be made before it is used.
func (w *writer) place(e *frontend.Expr, isEarly bool, c context) *term {
	switch e.Op {
	case frontend.OpField:
		return w.rebuilt(e, []*term{w.place(e.Args[0], isEarly, c)})
	case frontend.OpIndex:
		array := w.place(e.Args[0], isEarly || w.Has(e.Args[1]), c)
		return w.rebuilt(e, []*term{array, w.index(e.Args[1], isEarly, c)})
	}
	return w.leaf(e)
}

func (w *writer) index(e *frontend.Expr, isEarly bool, c context) *term {
	index := w.expr(e, c)
	if w.Has(e) || isEarly && w.mayChange(e) {
		return w.spill(e, index, "at", c)
	}
	return index
}
