package testbed

import (
	"slices"

	"darn/frontend"
)

// cellsPerWork is how many cells are copied in the time of one node.
const cellsPerWork = 4

// eval returns a single value, or the address of an array or a record. After a fault it goes on with harmless values
// to the end of the statement, which is cheaper than unwinding.
func (m *Machine) eval(n *node) int64 {
	m.Work++
	switch n.form {
	case literal:
		return n.value
	case variable:
		return m.memory[n.address]
	case whole, lent, element, field:
		return m.load(n, m.locate(n))
	case operator:
		left, right := m.eval(n.a), int64(0)
		if n.b != nil {
			right = m.eval(n.b)
		}
		return m.apply(n.op, left, right)
	case both:
		if m.eval(n.a) == 0 {
			return 0
		}
		return m.eval(n.b)
	case either:
		if m.eval(n.a) != 0 {
			return 1
		}
		return m.eval(n.b)
	case choice:
		if m.eval(n.a) != 0 {
			return m.eval(n.b)
		}
		return m.eval(n.c)
	case stored:
		return m.store(n.into, m.eval(n.a))
	case joined:
		left := m.eval(n.a)
		return m.join(left, m.eval(n.b))
	case called:
		return m.call(n)
	case traced:
		return m.trace(n)
	}
	return m.evalAggregate(n)
}

func (m *Machine) evalAggregate(n *node) int64 {
	switch n.form {
	case same:
		left := m.cells(m.eval(n.a), n.a.width)
		if slices.Equal(left, m.cells(m.eval(n.b), n.a.width)) == (n.op == frontend.OpEq) {
			return 1
		}
		return 0
	case copied:
		for i, cell := range m.cells(m.eval(n.a), n.width) {
			m.memory[n.address+i] = m.store(n.into, cell)
		}
	default:
		at := n.address
		for _, part := range n.args {
			m.put(at, part, m.eval(part))
			at += part.width
		}
	}
	return int64(n.address)
}

func (m *Machine) cells(address int64, width int) []int64 {
	m.Work += width / cellsPerWork
	return m.memory[address:][:width]
}

func (m *Machine) load(n *node, address int) int64 {
	if n.single {
		return m.memory[address]
	}
	return int64(address)
}

// put writes the value of a node to an address.
func (m *Machine) put(address int, n *node, value int64) {
	if n.single {
		m.memory[address] = value
	} else {
		copy(m.memory[address:], m.cells(value, n.width))
	}
}

// locate returns the address of a variable, an element, a field, or a computed array or record.
func (m *Machine) locate(n *node) int {
	switch n.form {
	case variable, whole:
		return n.address
	case lent:
		return int(m.memory[n.address])
	case field:
		return m.locate(n.a) + int(n.value)
	case element:
		array := m.locate(n.a)
		index := m.eval(n.b)
		if index < 0 || index >= n.value {
			m.stop(Faults)
			return array
		}
		return array + int(index)*n.width
	case traced:
		if n.a.isPlace() {
			return m.locate(n.a)
		}
	}
	return int(m.eval(n))
}

func (n *node) isPlace() bool { return variable <= n.form && n.form <= field }

func (m *Machine) apply(op frontend.Op, a, b int64) int64 {
	result, ok := op.Apply(a, b)
	if !ok {
		m.stop(Faults)
	}
	return result
}

func (m *Machine) store(into valueRange, v int64) int64 {
	if into.wraps {
		return (v-into.lo)&(into.hi-into.lo) + into.lo
	} else if into.checked && (v < into.lo || v > into.hi) {
		m.stop(Faults)
	}
	return v
}

func (m *Machine) call(n *node) int64 {
	f, first := n.callee, len(m.pending)
	var causes []int32
	for i, arg := range n.args { // all before any parameter is set, since an argument may call the same function
		mark := m.tracer.mark()
		if f.Params[i].Ref {
			address := int64(m.locate(arg))
			m.pending = append(m.pending, address)
		} else {
			value := m.eval(arg)
			m.pending = append(m.pending, value)
		}
		if m.tracer != nil {
			causes = append(causes, m.tracer.passed(f.Params[i], mark))
		}
	}
	values := m.pending[first:]
	for i, arg := range n.args {
		if f.Params[i].Ref {
			m.refuseOverlap(n, values, i)
			m.memory[f.params[i]] = values[i]
			continue
		}
		m.put(f.params[i], arg, values[i])
		if m.tracer != nil {
			m.tracer.wrote(f.params[i], arg.width, causes[i])
		}
	}
	m.pending = m.pending[:first]
	m.enter(f)
	if n.single {
		return m.memory[f.result]
	}
	m.put(n.address, n, int64(f.result))
	return int64(n.address)
}

// refuseOverlap faults if an argument that is passed by ref shares storage with an earlier one.
func (m *Machine) refuseOverlap(call *node, addresses []int64, i int) {
	end := func(k int) int64 { return addresses[k] + int64(call.args[k].width) }
	for k := range i {
		if call.callee.Params[k].Ref && addresses[k] < end(i) && addresses[i] < end(k) {
			m.stop(Faults)
		}
	}
}

// enter runs the body of a function whose parameters are set.
func (m *Machine) enter(f *function) {
	caller, control := m.current, m.tracer.control()
	m.execute(f.body)
	m.current = caller
	if m.tracer != nil {
		m.tracer.returned(f, control)
	}
}
