package certificate

import "darn/frontend"

func (m *machine) exec(s *frontend.Stmt) {
	if s == nil || m.live == m.no || m.skips(s) {
		return
	}
	if readsInput(s) && m.arrivesAt(s) {
		return
	}
	if s == m.program.Entry.Body && m.seeking == nil {
		m.stopIfCut(s)
	} else if s.Kind == frontend.Block {
		m.arrivesAt(s)
	}
	outer := m.at
	if s.Kind != frontend.Block {
		m.at = s.At
	}
	m.spend(1)
	switch s.Kind {
	case frontend.Block:
		for _, inner := range s.Body {
			m.exec(inner)
		}
	case frontend.Declare:
		if s.Value == nil {
			m.set(s.Var, m.zero(s.Var.Type))
		} else {
			m.put(s.Var.Type, s.Value, func(v value) { m.set(s.Var, v) })
		}
	case frontend.Assign:
		m.assign(s)
	case frontend.If:
		m.ifElse(s)
	case frontend.Loop:
		m.loop(s)
	case frontend.Switch:
		m.switchOn(s)
	case frontend.Break:
		m.breaks = append(m.breaks, m.leave())
	case frontend.Continue:
		m.continues = append(m.continues, m.leave())
	case frontend.Return:
		if s.Value != nil {
			m.set(m.result, m.evalInto(m.result.Type, s.Value))
		}
		m.returns = append(m.returns, m.leave())
	case frontend.Call:
		m.eval(s.Value)
	case frontend.Assert:
		m.faultIf(m.not(m.assertion(s.Value)))
	case frontend.Print, frontend.Observe:
		m.stepAt(s)
	default:
		refuse("the statement on line %d has no translation", s.At.Line())
	}
	if readsInput(s) {
		m.stopIfCut(s)
	}
	m.at = outer
}

func (m *machine) assign(s *frontend.Stmt) {
	defer m.build(s)()
	target := m.place(s.Target)
	if s.Op == frontend.OpLit {
		m.put(s.Target.Type, s.Value, func(v value) { m.write(target, v) })
		return
	}
	var old value
	if m.seeking != nil {
		old = m.eval(s.Target)
	} else {
		old = m.hold(operand{expr: s.Target}, m.read(target))
	}
	operands, right := operandType(s.Target, s.Value), m.eval(s.Value)
	m.seeOperands(s.Op, old, right, s.Value)
	result := m.binary(s.Op, operands, old, right)
	m.write(target, m.store(s.Target.Type, operands, result))
}

// put writes a right side, which may be an input.
func (m *machine) put(of frontend.Type, e *frontend.Expr, write func(value)) {
	if e.Op != frontend.OpInput {
		write(m.evalInto(of, e))
		return
	}
	earlier := len(m.inputs)
	write(m.receive(e, 0, of, e.Name))
	if len(e.Args) > 0 {
		m.where(e.Args[0], m.inputs[earlier:])
	}
}

func (m *machine) condition(e *frontend.Expr) *term {
	switch {
	case e == nil:
		return m.yes
	case e.Op == frontend.OpInput:
		picked := m.receive(e, 0, frontend.BoolType, e.Name).term()
		m.see(picked)
		return picked
	}
	return m.outcome(e)
}

func (m *machine) ifElse(s *frontend.Stmt) {
	switch {
	case !m.isPast(s.Value):
		m.branch(m.condition(s.Value), func() { m.exec(s.Then) }, func() { m.exec(s.Else) })
	case m.skips(s.Then):
		m.exec(s.Else)
	default:
		m.exec(s.Then)
	}
}

func (m *machine) loop(s *frontend.Stmt) {
	outer, entered, stops := m.frame, m.live, len(m.stops)
	m.breaks = nil
	m.exec(s.Init)
	if m.seeking != nil {
		m.finishRound(s)
	}
	m.stopIfCut(s)
	if m.live != m.no {
		m.unroll(s)
	}
	m.land(m.breaks)
	m.breaks, m.continues = outer.breaks, outer.continues
	if len(m.returns) == len(outer.returns) && len(m.stops) == stops {
		m.live = entered // every path that went in has come out
	}
}

// unroll executes a loop from its head.
func (m *machine) unroll(s *frontend.Stmt) {
	for done, bound := 0, m.rounds(s); m.live != m.no; done++ {
		again := m.yes
		if done > 0 || !s.BodyFirst {
			again = m.condition(s.Value)
		}
		if done >= bound {
			// After a fault the values mean nothing, and a fault in an atom is no reason to answer sat.
			m.overruns = m.or(m.overruns, m.and(m.and(m.reached(), again), m.not(m.faults)))
			break
		}
		m.spend(1)
		if again != m.yes {
			m.breaks = append(m.breaks, m.fork(m.not(again)))
		}
		m.live, m.continues = m.and(m.live, again), nil
		m.exec(s.Then)
		m.land(m.continues)
		m.exec(s.Post)
	}
}

// switchOn executes a switch. The labels are distinct, so the default case gets its own among what the others leave.
func (m *machine) switchOn(s *frontend.Stmt) {
	if m.isPast(s.Value) {
		m.finishCase(s)
		return
	}
	subject := m.eval(s.Value)
	outer, entered, stops := m.frame, m.live, len(m.stops)
	m.breaks = nil
	var otherwise *frontend.Stmt
	for _, arm := range s.Body {
		if arm.Default {
			otherwise = arm.Then
			continue
		}
		listed := m.no
		for _, label := range arm.Args {
			listed = m.or(listed, m.equalValues(subject, m.eval(label)))
		}
		m.see(listed) // runs that take different cases part at the first of the two
		skipped := m.fork(m.not(listed))
		m.live = m.and(m.live, listed)
		m.exec(arm.Then)
		m.breaks = append(m.breaks, m.leave()) // nothing falls through
		m.state = skipped
	}
	m.exec(otherwise)
	m.land(m.breaks)
	m.breaks = outer.breaks
	jumpedOut := len(m.returns) > len(outer.returns) || len(m.continues) > len(outer.continues)
	if !jumpedOut && len(m.stops) == stops {
		m.live = entered // every path that went in has come out
	}
}

// invoke executes the body of f, whose parameters are set. Every path that goes in comes out, or stops at a cut.
func (m *machine) invoke(f *frontend.Func) value {
	if m.live == m.no {
		return m.zero(f.Result)
	}
	outer, entered, stops := m.frame, m.live, len(m.stops)
	m.frame = frame{called: m.here(), result: m.results[f]}
	m.live = m.yes
	m.exec(f.Body)
	m.land(m.returns)
	if len(m.stops) > stops {
		entered = m.and(entered, m.live)
	}
	m.frame, m.live = outer, entered
	return m.get(m.results[f])
}

// stepAt executes a Print or an observe, unless the leg starts just after it.
func (m *machine) stepAt(s *frontend.Stmt) {
	if m.arrivesAt(s) {
		return
	}
	if s.Kind == frontend.Observe && m.comparing != nil {
		return
	}
	m.step(s.Args)
	m.stopIfCut(s)
}

// step records a step that prints some values.
func (m *machine) step(args []*frontend.Expr) {
	shown := make([]text, len(args))
	for i, arg := range args {
		shown[i] = m.show(arg.Type, m.eval(arg))
	}
	event := m.fork(m.called)
	event.vars[m.slots[m.program.Printed]] = value{{text: m.spaced(shown)}}
	m.events = append(m.events, event)
	m.steps = m.compute(frontend.OpAdd, m.steps, m.number(1))
	m.fewest++
	m.most++
}
