package testbed

import "slices"

// print takes the step of a Print or an observe.
func (m *Machine) print(s *statement) {
	first, mark := len(m.pending), m.tracer.mark()
	line := len(m.line) // an argument may call a function that prints
	for i, arg := range s.args {
		value := m.eval(arg)
		if m.stopped {
			m.line, m.pending = m.line[:line], m.pending[:first]
			return
		}
		if i > 0 {
			m.line = append(m.line, ' ')
		}
		start := len(m.line)
		if arg.single {
			m.writeSingle(&s.Args[i].Type, value)
		} else {
			m.write(s.Args[i].Type, m.cells(value, arg.width))
		}
		m.pending = append(m.pending, hash(m.line[start:]))
	}
	printed := m.internBytes(m.line[line:])
	m.line = m.line[:line]
	m.memory[m.slots[m.Program.Printed]] = printed
	if m.tracer != nil {
		m.tracer.stepped(s.Stmt, printed, mark)
	}
	m.step(s.number, printed, m.pending[first:]...)
	m.pending = m.pending[:first]
	if len(m.run.Steps) >= m.script.Steps {
		m.stop(Continues)
	} else if m.Work > m.limit {
		m.stop(Exhausted)
	}
}

// halt takes the last step of a run that ends.
func (m *Machine) halt() {
	p := m.Program
	m.memory[m.slots[p.Printed]], m.memory[m.slots[p.Halted]] = 0, 1
	if m.tracer != nil {
		m.tracer.halted()
	}
	if p.Result == nil {
		m.step(End, 0)
		return
	}
	result := m.cells(int64(m.entry.result), p.Result.Type.Width())
	copy(m.memory[m.slots[p.Result]:], result)
	m.step(End, Digest(result), Digest(result))
}

// step records a step, with the values of the specs' terms.
func (m *Machine) step(site int, shown int64, items ...int64) {
	r := m.run
	r.items = append(r.items, items...)
	r.Steps = append(r.Steps, Step{Site: site, Shown: shown, itemsEnd: len(r.items)})
	at, isFirst := len(r.terms), len(r.Steps) == 1
	r.terms, r.stepWidth = slices.Grow(r.terms, m.stepWidth)[:at+m.stepWidth], m.stepWidth
	if isFirst {
		r.fixed = slices.Grow(r.fixed, m.fixedWidth)[:m.fixedWidth]
	}
	for _, t := range m.terms {
		if !t.fixed || isFirst || m.tracer != nil {
			m.evaluateTerm(t, r.Value(Term{t}, len(r.Steps)-1))
		}
	}
}

// aside evaluates an expression of a spec, whose fault is not the run's.
func (m *Machine) aside(n *node) (value int64, defined bool) {
	ending, last, current, pending := m.run.Ending, m.run.Last, m.current, len(m.pending)
	value = m.eval(n)
	defined = !m.stopped
	m.stopped, m.run.Ending, m.run.Last, m.current, m.pending = false, ending, last, current, m.pending[:pending]
	return value, defined
}

func (m *Machine) evaluateTerm(t *term, cells []int64) {
	if m.tracer != nil {
		defer m.tracer.inTerm(t)()
	}
	m.Work += len(cells)
	clear(cells)
	switch value, defined := m.aside(t.node); {
	case !defined:
	case t.node.single:
		cells[0], cells[1] = 1, value
	default:
		cells[0] = 1
		copy(cells[1:], m.cells(value, t.node.width))
	}
}
