package testbed

import (
	"slices"

	"darn/frontend"
)

// The state is that of the run in progress.
type state struct {
	run     *Run
	script  *Script
	supply  Supply
	next    []int // for each source, the number of its next read
	limit   int   // of Work
	stopped bool
	current int     // the number of the statement
	pending []int64 // the arguments of calls that have not begun
}

// Run runs a script, and tells what happened in r, whose storage it reuses. If there is a supply, the reads that the
// script lacks come from that and are added to the script.
func (m *Machine) Run(s *Script, supply Supply, r *Run) {
	const overhead = 20 // what it takes to start a run
	m.reset()
	m.Work += overhead + len(m.memory)/cellsPerWork
	r.clear(len(m.Statements))
	next := append(m.next[:0], make([]int, len(m.Sources))...)
	began := m.Work
	m.state = state{run: r, script: s, supply: supply, next: next, limit: m.Work + s.Fuel, pending: m.pending[:0]}
	for _, global := range m.globals {
		m.execute(global)
	}
	if len(m.arguments.targets) > 0 || m.arguments.where != nil {
		m.read(m.arguments)
	}
	m.enter(m.entry)
	if !m.stopped {
		m.halt()
	}
	r.Work = m.Work - began
}

// Reads returns the values that the run of a script reads, in their order.
func (m *Machine) Reads(s *Script) (reads [][]int64) {
	m.taken = &reads
	m.Run(s, nil, &Run{})
	m.taken = nil
	return reads
}

// stop ends the run, unless that has ended already.
func (m *Machine) stop(how Ending) {
	if m.stopped {
		return
	}
	m.stopped, m.run.Ending, m.run.Last = true, how, m.current
	if m.tracer != nil {
		m.tracer.ended()
	}
}

// A jump is how a statement is left. A run that has stopped returns from everything.
type jump uint8

const (
	onward jump = iota
	breaking
	continuing
	returning
)

func (m *Machine) execute(s *statement) jump {
	switch {
	case s == nil:
		return onward
	case m.stopped:
		return returning
	case s.kind == frontend.Block:
		for _, inner := range s.body {
			if left := m.execute(inner); left != onward {
				return left
			}
		}
		return onward
	}
	m.Work++
	m.current = s.number
	m.run.Reached.Add(s.number)
	m.run.Visits[s.number]++
	if m.tracer != nil {
		return m.traceStatement(s)
	}
	return m.perform(s)
}

func (m *Machine) perform(s *statement) jump {
	switch s.kind {
	case frontend.Declare, frontend.Assign:
		m.assign(s)
	case frontend.If:
		if m.condition(s) != 0 {
			return m.execute(s.then)
		}
		return m.execute(s.other)
	case frontend.Loop:
		return m.loop(s)
	case frontend.Switch:
		return m.choose(s)
	case frontend.Break:
		return breaking
	case frontend.Continue:
		return continuing
	case frontend.Return:
		if s.value != nil {
			m.assign(s)
		}
		return returning
	case frontend.Call:
		m.eval(s.value)
	case frontend.Assert:
		if m.eval(s.value) == 0 {
			m.stop(Faults)
		}
	default:
		m.print(s)
	}
	return onward
}

func (m *Machine) assign(s *statement) {
	if s.read != nil {
		m.read(s.read)
		return
	}
	mark := m.tracer.mark()
	address := m.locate(s.target)
	switch {
	case s.value == nil:
		copy(m.memory[address:], s.zero)
	case s.op == frontend.OpLit:
		m.put(address, s.value, m.eval(s.value))
	default:
		old := m.memory[address]
		m.tracer.loaded(address, 1)
		if operand := m.eval(s.value); s.Target.Type.Kind == frontend.String {
			m.memory[address] = m.join(old, operand)
		} else {
			m.memory[address] = m.store(s.into, m.apply(s.op, old, operand))
		}
	}
	if m.tracer != nil {
		m.tracer.assigned(s, address, m.memory[address:][:s.target.width], mark)
	}
}

// condition evaluates that of an if, a loop or a switch.
func (m *Machine) condition(s *statement) int64 {
	if s.value == nil {
		return 1
	} else if s.read != nil {
		m.read(s.read)
	}
	m.current = s.number
	value := m.eval(s.value)
	m.tracer.decided()
	return value
}

func (m *Machine) loop(s *statement) jump {
	m.execute(s.init)
	for first := true; first && s.BodyFirst || m.condition(s) != 0; first = false {
		m.Work++
		if m.Work > m.limit {
			m.current = s.number
			m.stop(Exhausted)
		}
		switch left := m.execute(s.then); {
		case left == returning || m.stopped:
			return returning
		case left == breaking:
			return onward
		}
		m.execute(s.post)
	}
	return onward
}

func (m *Machine) choose(s *statement) jump {
	subject := m.condition(s)
	var chosen *statement
	for _, arm := range s.body {
		if arm.Default && chosen == nil {
			chosen = arm.then
		}
		if slices.ContainsFunc(arm.args, func(label *node) bool { return label.constant() == subject }) {
			chosen = arm.then
			break
		}
	}
	if left := m.execute(chosen); left != breaking {
		return left
	}
	return onward
}

// constant returns the value of a literal.
func (n *node) constant() int64 {
	if n.form == traced {
		return n.a.value
	}
	return n.value
}

// read takes the next values of a source from the script.
func (m *Machine) read(r *read) {
	const mostTargets = 8 // that need no allocation
	addresses := make([]int, 0, mostTargets)
	for _, target := range r.targets {
		addresses = append(addresses, m.locate(target))
	}
	if m.stopped {
		return
	}
	number := m.next[r.source]
	m.next[r.source]++
	for _, values := range m.script.offers(r.source, number, m.supplied(r, addresses, number), m.Sources[r.source]) {
		if values != nil && m.admits(r, addresses, values) {
			if m.taken != nil {
				*m.taken = append(*m.taken, values)
			}
			return
		}
	}
	m.stop(Rejected)
}

// supplied adds a read to the script if that lacks it and there is a supply, and reports whether the supply failed.
func (m *Machine) supplied(r *read, addresses []int, number int) (refused bool) {
	if m.supply == nil || number < len(m.script.Reads[r.source]) {
		return false
	}
	targets := slices.Clone(addresses)
	values := m.supply(r.source, func(values []int64) bool { return m.admits(r, targets, values) })
	if values != nil {
		m.script.Reads[r.source] = append(m.script.Reads[r.source], values)
	}
	return values == nil
}

// admits puts values into the targets of a read, and reports whether they meet its condition.
func (m *Machine) admits(r *read, addresses []int, values []int64) bool {
	rest := values
	for i, target := range r.targets {
		rest = rest[copy(m.memory[addresses[i]:][:target.width], rest):]
	}
	m.Work += len(values) / cellsPerWork
	if m.tracer != nil {
		m.tracer.read(r, addresses, values)
	}
	return r.where == nil || m.eval(r.where) != 0 || m.stopped
}
