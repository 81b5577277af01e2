package testbed

import "darn/frontend"

// An event is one evaluation of an expression, one write, one step or one single value of an input.
type event struct {
	origin
	visit int // counts the events of its origin
	value int64
	// causes are the events that it was computed from, and control the condition that led to it, or none.
	causes  []int32
	control int32
	ofSpec  bool
}

// An origin is what has events. One of its fields is set, or none for the end of the run.
type origin struct {
	expr  *frontend.Expr
	stmt  *frontend.Stmt
	param *frontend.Var
	input inputCell
}

type inputCell struct {
	source *Source
	index  int
}

// none is the event that nothing depends on. It stands first in a record.
const none = 0

// A record is all events of a run.
type record struct {
	events []event
	steps  []stepRecord
	end    []int32 // what was being computed when the run stopped, and the condition that led there
}

type stepRecord struct {
	event int32
	terms map[*term]int32
}

// A tracer makes the record of a run. Its methods that the machine calls unasked do nothing on nil.
type tracer struct {
	*Machine
	record
	visits  map[origin]int
	writers []int32 // by address
	open    []int32 // the events that are not yet the cause of another
	guard   int32   // the condition that controls what runs now
	inSpec  bool
}

func (t *tracer) begin() {
	t.record, t.visits = record{events: make([]event, 1)}, map[origin]int{}
	t.writers, t.open, t.guard = make([]int32, len(t.start)), nil, none
}

func (t *tracer) mark() int {
	if t == nil {
		return 0
	}
	return len(t.open)
}

func (t *tracer) control() int32 {
	if t == nil {
		return none
	}
	return t.guard
}

// add makes an event whose causes are those that are open since a mark.
func (t *tracer) add(o origin, value int64, mark int) int32 {
	e := event{origin: o, value: value, control: t.guard, ofSpec: t.inSpec, causes: append([]int32{}, t.open[mark:]...)}
	if !t.inSpec {
		e.visit = t.visits[o]
		t.visits[o]++
	}
	t.events, t.open = append(t.events, e), t.open[:mark]
	return int32(len(t.events) - 1)
}

// trace evaluates an expression, and leaves its event open.
func (m *Machine) trace(n *node) (value int64) {
	t := m.tracer
	mark, guard := t.mark(), t.guard
	switch inner := n.a; {
	case inner.isPlace():
		address := m.locate(inner)
		t.loaded(address, n.width)
		value = m.load(inner, address)
	case inner.form == choice || inner.form == both || inner.form == either:
		value = m.traceLazy(inner)
	default:
		value = m.eval(inner)
	}
	t.guard = guard
	digest := value
	if !n.single {
		digest = Digest(m.cells(value, n.width))
	}
	event := t.add(origin{expr: n.expr}, digest, mark)
	t.open = append(t.open, event)
	return value
}

// traceLazy evaluates an operator whose first operand controls the others.
func (m *Machine) traceLazy(n *node) int64 {
	first := m.eval(n.a)
	m.tracer.guard = m.tracer.open[len(m.tracer.open)-1]
	switch {
	case n.form == choice && first == 0:
		return m.eval(n.c)
	case n.form == both && first == 0, n.form == either && first != 0:
		return first
	}
	return m.eval(n.b)
}

// traceStatement runs a statement. One that may jump goes on controlling the statements after it.
func (m *Machine) traceStatement(s *statement) jump {
	t := m.tracer
	mark, guard := t.mark(), t.guard
	left := m.perform(s)
	t.open = t.open[:mark]
	if !s.jumps {
		t.guard = guard
	}
	return left
}

// decided makes the condition that has just been evaluated the one in control.
func (t *tracer) decided() {
	if t != nil {
		t.guard, t.open = t.open[len(t.open)-1], t.open[:len(t.open)-1]
	}
}

func (t *tracer) loaded(address, width int) {
	if t == nil {
		return
	}
	for i, writer := range t.writers[address:][:width] {
		if writer != none && (i == 0 || writer != t.writers[address+i-1]) {
			t.open = append(t.open, writer)
		}
	}
}

func (t *tracer) wrote(address, width int, event int32) {
	for i := range width {
		t.writers[address+i] = event
	}
}

func (t *tracer) assigned(s *statement, address int, cells []int64, mark int) {
	t.wrote(address, len(cells), t.add(origin{stmt: s.Stmt}, Digest(cells)+int64(address), mark))
}

// passed returns the event of an argument, which stands for the write of its parameter.
func (t *tracer) passed(param *frontend.Var, mark int) int32 {
	var value int64
	if len(t.open) > mark {
		value = t.events[t.open[len(t.open)-1]].value
	}
	event := t.add(origin{param: param}, value, mark)
	if param.Ref { // its indices decide what the callee reads and writes
		t.open = append(t.open, event)
	}
	return event
}

func (t *tracer) returned(f *function, guard int32) {
	t.guard = guard
	if f.Result.Kind != frontend.Void {
		t.loaded(f.result, 1)
	}
}

func (t *tracer) read(r *read, addresses []int, values []int64) {
	index := 0
	for i, target := range r.targets {
		for k := range target.width {
			t.writers[addresses[i]+k] = t.add(origin{input: inputCell{t.Sources[r.source], index}}, values[index], t.mark())
			index++
		}
	}
}

func (t *tracer) stepped(s *frontend.Stmt, printed int64, mark int) {
	event := t.add(origin{stmt: s}, printed, mark)
	t.wrote(t.slots[t.Program.Printed], 1, event)
	t.steps = append(t.steps, stepRecord{event, map[*term]int32{}})
}

func (t *tracer) halted() {
	t.stepped(nil, 0, t.mark())
	if result := t.Program.Result; result != nil {
		t.wrote(t.slots[result], result.Type.Width(), t.writers[t.entry.result])
	}
}

// inTerm marks the events until done is called as those of a spec.
func (t *tracer) inTerm(of *term) (done func()) {
	mark := t.mark()
	t.inSpec = true
	return func() {
		t.steps[len(t.steps)-1].terms[of] = t.add(origin{}, 0, mark)
		t.inSpec = false
	}
}

func (t *tracer) ended() {
	if !t.inSpec {
		t.end = append([]int32{t.guard}, t.open...)
	}
}
