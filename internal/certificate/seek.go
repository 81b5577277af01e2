package certificate

import "darn/frontend"

// To start a leg at a cut, the machine seeks: it enters the statements and expressions of the cut's route, and no
// others. On the way it changes no variable and reads no input. It only binds ref parameters and recalls the operands
// that wait. From the cut on it executes as ever, and so finishes all that it has entered.

// skips reports whether a statement lies off the way to the cut.
func (m *machine) skips(s *frontend.Stmt) bool { return m.seeking != nil && !m.seeking.stmts[s] }

// isPast reports whether the run has evaluated e before it got to the cut.
func (m *machine) isPast(e *frontend.Expr) bool { return m.seeking != nil && !m.seeking.exprs[e] }

// arrivesAt ends the search if s is the cut.
func (m *machine) arrivesAt(s *frontend.Stmt) bool {
	if m.seeking == nil || m.seeking.goal != s {
		return false
	}
	m.seeking = nil
	if m.surveying {
		m.stop(0)
	}
	return true
}

// seekIn is eval on the way to the cut.
func (m *machine) seekIn(e *frontend.Expr) value {
	whole := operand{expr: e}
	switch {
	case !m.isPast(e):
		return m.hold(whole, m.finish(e))
	case m.held[whole] == nil && m.isSteady(e):
		return m.operate(e)
	}
	return m.recall(whole, heldType(e))
}

// finish evaluates an expression that holds the cut. If that is in an operand which is evaluated only when it is
// needed, then that operand decides the value.
func (m *machine) finish(e *frontend.Expr) value {
	if m.selects(e) {
		return m.selection(e)
	}
	switch e.Op {
	case frontend.OpCond, frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		for _, lazy := range e.Args[1:] {
			if !m.isPast(lazy) {
				return m.eval(lazy)
			}
		}
	}
	return m.operate(e)
}

// lendAgain binds the ref parameters of a call that is under way. Its other parameters are part of the state.
func (m *machine) lendAgain(params []*frontend.Var, args []*frontend.Expr) {
	var lent []place
	for i, param := range params {
		if !param.Ref {
			continue
		}
		m.lent[param] = m.place(args[i])
		for _, earlier := range lent {
			m.faultIf(m.overlap(earlier, m.lent[param]))
		}
		lent = append(lent, m.lent[param])
	}
}

// finishRound executes a loop from the cut, which is its head or inside it, until control is back at its head.
func (m *machine) finishRound(s *frontend.Stmt) {
	m.arrivesAt(s)
	test := func() {
		if m.live == m.no || m.isPast(s.Value) {
			return
		}
		again := m.condition(s.Value)
		m.breaks = append(m.breaks, m.fork(m.not(again)))
		m.live = m.and(m.live, again)
	}
	if !s.BodyFirst {
		test()
	}
	m.continues = nil
	m.exec(s.Then)
	m.land(m.continues)
	m.exec(s.Post)
	if s.BodyFirst {
		test()
	}
}

// finishCase executes the case of a switch that holds the cut.
func (m *machine) finishCase(s *frontend.Stmt) {
	outer := m.breaks
	m.breaks = nil
	for _, arm := range s.Body {
		if !m.skips(arm) {
			m.exec(arm.Then)
			break
		}
	}
	m.land(m.breaks)
	m.breaks = outer
}
