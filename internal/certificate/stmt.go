package certificate

import (
	"fmt"
	"math/bits"

	"darn/frontend"
)

func (m *machine) exec(s *frontend.Stmt) {
	if s == nil || m.live == m.no {
		return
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
		m.branch(m.condition(s.Value), func() { m.exec(s.Then) }, func() { m.exec(s.Else) })
	case frontend.Loop:
		m.loop(s)
	case frontend.Break:
		m.breaks = append(m.breaks, m.leave())
	case frontend.Continue:
		m.continues = append(m.continues, m.leave())
	case frontend.Return:
		if s.Value != nil {
			m.set(m.result, m.store(m.result.Type, m.eval(s.Value)))
		}
		m.returns = append(m.returns, m.leave())
	case frontend.Call:
		m.eval(s.Value)
	case frontend.Assert:
		m.faultIf(m.not(m.eval(s.Value).term()))
	case frontend.Print, frontend.Observe:
		m.step(s.Args)
	default:
		refuse("the statement on line %d has no translation", s.At.Line())
	}
	m.at = outer
}

func (m *machine) assign(s *frontend.Stmt) {
	v, of := s.Target.Root(), s.Target.Type
	read := func() value { return m.get(v) }
	write := func(to value) { m.set(v, to) }
	if s.Target.Op == frontend.OpIndex {
		index := m.index(s.Target)
		read = func() value { return m.element(m.get(v), index) }
		write = func(to value) { m.set(v, m.withElement(m.get(v), index, to)) }
	}
	if s.Op == frontend.OpLit {
		m.put(of, s.Value, write)
		return
	}
	old := read()
	write(m.store(of, m.binary(s.Op, of.Kind, old, m.eval(s.Value))))
}

// put writes a right side, which may be an input.
func (m *machine) put(of frontend.Type, e *frontend.Expr, write func(value)) {
	if e.Op != frontend.OpInput {
		write(m.store(of, m.eval(e)))
		return
	}
	earlier := len(m.inputs)
	write(m.input(of, e.Name))
	if len(e.Args) > 0 {
		m.where(e.Args[0], m.inputs[earlier:])
	}
}

func (m *machine) condition(e *frontend.Expr) *term {
	switch {
	case e == nil:
		return m.yes
	case e.Op == frontend.OpInput:
		return m.input(frontend.BoolType, e.Name).term()
	}
	return m.eval(e).term()
}

// input returns a value that new unknowns decide. It can be any value of the type, and no other.
func (m *machine) input(of frontend.Type, name string) value {
	v := make(value, max(of.Len, 1))
	span := of.Hi - of.Lo
	width := max(bits.Len64(uint64(span)), 1)
	for i := range v {
		switch {
		case of.Kind == frontend.Bool:
			v[i].term = m.unknown(name, boolSort)
		case of.Wraps:
			v[i].term = m.extend(m.unknown(name, width), of.Lo < 0)
		default:
			n := m.extend(m.unknown(name, width), false)
			if span < 1<<width-1 {
				n = m.ite(m.less(m.number(span), n), m.number(0), n)
			}
			if of.Lo != 0 {
				n = m.compute(frontend.OpAdd, n, m.number(of.Lo))
			}
			v[i].term = n
		}
	}
	return v
}

func (m *machine) unknown(name string, width int) *term {
	u := m.apply(fmt.Sprintf("run%d.%d.%s", m.trace, len(m.inputs), symbol(name)), width)
	u.input = true
	m.inputs = append(m.inputs, u)
	return u
}

// where limits the inputs that were just picked. They are not yet limited while the condition is evaluated,
// so a fault counts for any value.
func (m *machine) where(condition *frontend.Expr, picked []*term) {
	holds := m.eval(condition).term()
	m.wheres = append(m.wheres, query{
		claim:          "Some value satisfies the `where` of " + cite(condition.At),
		binders:        []binder{{forall: true, inputs: picked}},
		counterexample: m.and(m.reached(), m.not(holds)),
	})
	m.admitted = m.and(m.admitted, m.implies(m.here(), holds))
}

func (m *machine) loop(s *frontend.Stmt) {
	outer, entered := m.frame, m.live
	m.breaks = nil
	m.exec(s.Init)
	for left := m.rounds(s); m.live != m.no; left-- {
		again := m.condition(s.Value)
		if left <= 0 {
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
	m.land(m.breaks)
	m.breaks, m.continues = outer.breaks, outer.continues
	if len(m.returns) == len(outer.returns) {
		m.live = entered // every path that went in has come out
	}
}

// invoke executes the body of f, whose parameters are set. Every path that goes in comes out.
func (m *machine) invoke(f *frontend.Func) value {
	outer, entered := m.frame, m.live
	m.frame = frame{called: m.here(), result: m.results[f]}
	m.live = m.yes
	m.exec(f.Body)
	m.land(m.returns)
	m.frame, m.live = outer, entered
	return m.get(m.results[f])
}

// step records a Print or an observe.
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
