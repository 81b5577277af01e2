package lower

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// A machine runs code on concrete values.
type machine struct {
	*Code
	meter  *Meter
	memory []int64
	pc     int32
	// thrifty skips idle instructions. Slots that are not live may then hold anything.
	thrifty bool
	// fuel, if not 0, is how many more times loops may go round before the run counts as endless.
	fuel  int
	steps int // instructions executed
	// watch, if set, is told of each mark and each backward jump.
	watch func(*instr)
}

func (c *Code) machine(m *Meter) *machine {
	return &machine{Code: c, meter: m, memory: slices.Clone(c.memory)}
}

// A pause is why a machine stopped. Its pc is at the instruction concerned.
type pause uint8

const (
	waiting  pause = iota // at an instruction from opChoose on, which the caller carries out
	faulted               // see machine.fault
	rejected              // a where condition is false
)

// run executes the deterministic stretch from m.pc. An instruction that faults clears ok; a jump sets m.pc to one
// short of its target, since every instruction that succeeds is followed by m.pc++.
func (m *machine) run() pause {
	memory, try := m.memory, (*instr)(nil)
	var loops loopWatch
	for {
		in, ok := &m.instrs[m.pc], true
		if in.idle && m.thrifty {
			m.pc++
			continue
		}
		m.steps++
		switch in.code {
		case opApply:
			var v int64
			v, ok = in.op.Apply(memory[in.a], memory[in.b])
			if ok {
				memory[in.dst] = v
			}
		case opJoin:
			memory[in.dst] = m.join(m.meter, memory[in.a], memory[in.b], in.at)
		case opMove:
			m.copy(in.dst, in.a, in.n)
		case opFill:
			fill(m.cells(in.dst, in.n), memory[in.a])
		case opStore:
			ok = m.store(in)
		case opWithin, opLoad, opPut:
			offset, outside := locate(in.path, memory)
			ok = outside == nil
			if ok && in.code == opLoad {
				m.copy(in.dst, in.a+offset, in.n)
			} else if ok && in.code == opPut {
				m.copy(in.dst+offset, in.a, in.n)
			}
		case opEqual:
			memory[in.dst] = truth(slices.Equal(m.cells(in.a, in.n), m.cells(in.b, in.n)))
		case opSelect:
			if memory[in.when] != 0 {
				m.copy(in.dst, in.a, in.n)
			} else {
				m.copy(in.dst, in.b, in.n)
			}
		case opEnter, opSite, opRelease:
			m.steps-- // it is only a mark
			m.tell(in)
		case opJump:
			if backward := in.target <= m.pc; backward {
				ok = !loops.repeats(m)
				m.tell(in)
			}
			if ok {
				m.pc = in.target - 1
			}
		case opUnless:
			if memory[in.a] == 0 {
				m.pc = in.target - 1
			}
		case opAssert, opApart:
			ok = memory[in.a] != 0
		case opTry:
			try = in
		case opTried:
			try = nil
		case opAccept:
			if memory[in.a] == 0 {
				return rejected
			}
		default:
			return waiting
		}
		switch {
		case ok:
			m.pc++
		case try == nil:
			return faulted
		default:
			m.pc, try, loops = try.target, nil, loopWatch{}
		}
	}
}

func (m *machine) tell(in *instr) {
	if m.watch != nil {
		m.watch(in)
	}
}

func (m *machine) cells(first slot, n int32) []int64 { return m.memory[first : first+slot(n)] }

func (m *machine) copy(dst, src slot, n int32) {
	if n == 1 {
		m.memory[dst] = m.memory[src]
	} else {
		copy(m.cells(dst, n), m.cells(src, n))
	}
}

// store executes an opStore, and reports whether all values fit.
func (m *machine) store(in *instr) (ok bool) {
	t := &in.typ
	if in.unsigned {
		admitted := in.admitted()
		t = &admitted
	}
	ok = true
	for i := slot(0); ok && i < slot(in.n); i++ {
		m.memory[in.dst+i], ok = t.Store(m.memory[in.a+i])
	}
	return ok
}

func fill[T comparable](cells []T, value T) {
	for i := range cells {
		cells[i] = value
	}
}

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (c *Code) join(m *Meter, a, b int64, at frontend.Span) int64 {
	if len(c.texts[a])+len(c.texts[b]) > frontend.MaxString {
		m.Stop("line %d builds a string of more than %d bytes, which is the limit", at.Line(), frontend.MaxString)
	}
	return c.Intern(c.texts[a] + c.texts[b])
}

// A loopWatch finds out that a deterministic stretch never ends, by Brent's method: it compares the
// live slots at each backward jump with a copy that it renews at every power of two.
type loopWatch struct {
	rounds int
	pc     int32
	saved  []int64
}

// patience is the round at which the first copy is made, so that short loops pay for none. It is a power of two.
const patience = 32

// repeats counts a backward jump, and reports whether the stretch is endless or out of fuel.
func (w *loopWatch) repeats(m *machine) bool {
	m.meter.Tick()
	if m.fuel > 0 {
		m.fuel--
		if m.fuel == 0 {
			return true
		}
	}
	w.rounds++
	if w.rounds < patience || m.live == nil {
		return false
	}
	live := m.slotsAt(m.pc)
	savedHere := w.rounds > patience && w.pc == m.pc
	if savedHere && slices.EqualFunc(live, w.saved, func(s slot, v int64) bool { return m.memory[s] == v }) {
		return true
	}
	if powerOfTwo := w.rounds&(w.rounds-1) == 0; powerOfTwo {
		w.pc, w.saved = m.pc, m.gather(w.saved[:0], live)
	}
	return false
}

func (m *machine) gather(values []int64, slots []slot) []int64 {
	for _, s := range slots {
		values = append(values, m.memory[s])
	}
	return values
}

// evaluate runs a fragment and returns its value, which lasts until the machine runs again.
func (m *machine) evaluate(f *fragment) []int64 {
	if m.instrs[f.start].code != opDone {
		pc := m.pc
		m.pc = f.start
		m.run()
		m.pc = pc
	}
	return m.cells(f.result, f.n)
}

// printed returns the text of the step at m.pc.
func (m *machine) printed() string {
	var text strings.Builder
	for i, arg := range m.instrs[m.pc].args {
		if i > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(m.text(arg.typ, m.cells(arg.slot, int32(arg.typ.Width())), plain))
	}
	return text.String()
}

// label returns the label of the step at m.pc, in row. Only the columns of some terms are set.
func (m *machine) label(row []int64, terms []*Term) []int64 {
	if m.prints && slices.ContainsFunc(terms, func(t *Term) bool { return t.prints }) {
		m.memory[m.slots[m.Program.Printed]] = m.Intern(m.printed())
	}
	row = slices.Grow(row[:0], m.width)[:m.width]
	for _, t := range terms {
		if t.Column >= 0 {
			copy(row[t.Column:], m.evaluate(&t.fragment))
		}
	}
	return row
}

const endless = "this loop can run for ever with no further step"

// fault describes the fault at m.pc.
func (m *machine) fault() *frontend.Error {
	in := &m.instrs[m.pc]
	var message string
	switch in.code {
	case opApply:
		if divides(in.op) {
			message = "division by zero"
		} else {
			message = fmt.Sprintf("the shift count %s is outside 0..63", numeral(m.memory[in.b], in.unsigned))
		}
	case opStore:
		values := m.cells(in.a, in.n)
		bad := slices.IndexFunc(values, func(v int64) bool { return !valuesOf(in.admitted()).Has(v) })
		message = fmt.Sprintf("%s does not fit in %s", numeral(values[bad], in.unsigned), in.typ)
	case opWithin, opLoad, opPut:
		_, s := locate(in.path, m.memory)
		return s.at.Errorf("the index %s is outside 0..%d", numeral(m.memory[s.index], s.unsigned), s.length-1)
	case opApart:
		message = "the same storage is passed twice by `ref`"
	case opAssert:
		message = "this assertion fails"
	case opChoose, opAccept:
		message = "no value satisfies this `where`"
	case opHole:
		message = "the filling faults"
	default:
		message = endless
	}
	return &frontend.Error{At: in.at, Message: message}
}

func numeral(v int64, unsigned bool) string {
	return frontend.Type{Kind: frontend.Int, Unsigned: unsigned}.Show(v)
}
