package emit

import "darn/frontend"

// rightSide is deliver for the whole right side of a statement, where C can keep a conditional and a call
// needs no variable of its own.
func (e *emitter) rightSide(x *frontend.Expr, t frontend.Type, use func(value)) {
	returnsItsResult := x.Op == frontend.OpCall && !e.needsOf(x.Func).fails() && !e.storesResult(x.Func)
	alreadyStored := t.Kind != frontend.Int || t == x.Type
	switch {
	case returnsItsResult && alreadyStored:
		use(e.invocation(x))
	case e.C && t.Scalar() && !hasEffect(x):
		use(e.stored(x, t))
	default:
		e.deliver(x, t, use)
	}
}

func (e *emitter) localVariable(s *frontend.Stmt) {
	x, t := s.Value, s.Var.Type
	to, use := e.targetOf(s.Var), useOf(s.Var)
	switch {
	case e.isTable(s.Var):
	case e.isField(s.Var) && x == nil:
		e.setZero(to.value, everyType)
	case e.isField(s.Var):
		e.assign(&frontend.Stmt{Target: s.Var.Read(), Value: x})
	case s.Var.CopyOf != nil: // the parameter serves
	case x == nil:
		e.declareZero(to.text, use, t)
	case isInputCall(x) && e.stepping:
		e.takeInput(x, func(v value) { e.declare(to.text, use, t, v) })
		e.checkRead(to, x)
	case isInputCall(x) && !e.C:
		e.declareByRead(to, x)
		e.unused(to.text, use)
	case x.Op == frontend.OpInput:
		e.declareZero(to.text, use, t)
		e.input(to, x, s.Var)
	case x.Op == frontend.OpCall && e.storesResult(x.Func) && !e.needsOf(x.Func).fails() && x.Type == t:
		call := e.invocation(x).text
		e.declareZero(to.text, use, t)
		e.simple("%s", withLastArgument(call, e.address(to.read)))
	case e.becomesIf(x, t): // which the variable must outlive
		e.declareZero(to.text, use, t)
		e.deliver(x, t, func(v value) { e.set(to, v) })
	default:
		e.rightSide(x, t, func(v value) { e.declare(to.text, use, t, v) })
	}
}

// becomesIf reports whether rightSide writes a conditional as an if, with a use of its value in each branch.
func (e *emitter) becomesIf(x *frontend.Expr, t frontend.Type) bool {
	return x.Op == frontend.OpCond && !e.selects(x) && (!e.C || !t.Scalar() || hasEffect(x))
}

func (e *emitter) assign(s *frontend.Stmt) {
	to, t := e.assigned(s), s.Target.Type
	switch {
	case s.Value.Op == frontend.OpInput:
		e.input(to, s.Value, s.Target.Var)
	case isCompoundAssignment(s):
		wrap := wrapOf(t)
		_, rightWrap := operandWraps(s.Op, wrap)
		old := e.keptAcross(to.read, s.Value)
		right := e.expr(s.Value, rightWrap)
		e.set(to, e.store(e.operator(s.Op, s.Target, s.Value, old, right, wrap), t))
	default:
		e.rightSide(s.Value, t, func(v value) { e.set(to, v) })
	}
}

func isCompoundAssignment(s *frontend.Stmt) bool { return s.Op != frontend.OpLit }

// assigned evaluates the left side of an assignment, so that the right side cannot change what it refers to.
func (e *emitter) assigned(s *frontend.Stmt) target {
	// An input's place is named again after it is written, and an index may read that very place.
	isInput := s.Value.Op == frontend.OpInput
	return e.locate(s.Target, func(index value) bool { return isInput || index.moves && hasEffect(s.Value) })
}
