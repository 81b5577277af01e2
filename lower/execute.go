package lower

import "darn/frontend"

// An Environment makes the decisions of a single run and hears what happens in it.
type Environment interface {
	// Input sets values, one for each single value of each part of the input. It is asked again, with a
	// higher attempt, if the where condition is false, and returns false if it has nothing more to try.
	Input(input *Input, attempt int, values []int64) bool
	// Hole returns the value of a hole, or for ?{...} the number of its choice; Undefined is a fault.
	// situation starts with the hole's columns, and ends with its intended value if it has one. In between is a
	// flag for each of those expressions that may fault, which is 0 where it does.
	Hole(h *frontend.Hole, situation []int64) int64
	// Step hears of a step, and returns whether the run should go on.
	Step(s Moment) bool
}

// A Moment is the state of a run at one of its steps. It lasts until the run goes on.
type Moment struct{ m *machine }

// At returns the place of the step.
func (s Moment) At() frontend.Span { return s.m.instrs[s.m.pc].at }

// Halted reports whether this is the final state.
func (s Moment) Halted() bool { return s.m.instrs[s.m.pc].code == opHalt }

// Printed returns the step's text, and whether the step is a Print.
func (s Moment) Printed() (string, bool) { return s.m.printed(), s.m.instrs[s.m.pc].args != nil }

// Result returns what the entry returned, as Print would write it.
func (s Moment) Result() string {
	v := s.m.Program.Result
	return s.m.text(v.Type, s.m.cells(s.m.slots[v], int32(v.Type.Width())), plain)
}

// A Runner executes one run after another.
type Runner struct {
	m      *machine
	values []int64
}

// Runner returns a Runner for the code.
func (c *Code) Runner(m *Meter) *Runner { return &Runner{m: c.machine(m)} }

// Execute follows one run until it halts or env ends it, and reports whether it avoided a fault. If
// fuel is not 0, going round loops that many times counts as a fault.
func (r *Runner) Execute(env Environment, fuel int) bool {
	m := r.m
	copy(m.memory, m.Code.memory)
	m.pc, m.fuel, m.steps = 0, fuel, 0
	choice, attempt := int32(0), 0
	for {
		m.meter.Tick()
		switch m.run() {
		case faulted:
			return false
		case rejected:
			m.pc, attempt = choice, attempt+1
		default:
			attempt = 0
		}
		in := &m.instrs[m.pc]
		switch in.code {
		case opChoose:
			choice = m.pc
			given := r.readInput(env, in.input, attempt)
			if !given {
				return false
			}
		case opHole, opPick:
			value := env.Hole(in.hole, r.situation(in))
			if value == Undefined {
				return false
			}
			m.memory[in.dst] = value
		default:
			goOn := env.Step(Moment{m})
			if !goOn || in.code == opHalt {
				return true
			}
		}
		m.pc++
	}
}

// readInput sets the slots of an input, and reports whether env had values for them.
func (r *Runner) readInput(env Environment, input *Input, attempt int) bool {
	r.values = r.values[:0]
	for range input.cells {
		r.values = append(r.values, 0)
	}
	if !env.Input(input, attempt, r.values) {
		return false
	}
	for i, c := range input.cells {
		r.m.memory[c.slot] = r.values[i]
	}
	return true
}

// situation returns that of a hole, which lasts until the next decision.
func (r *Runner) situation(hole *instr) []int64 {
	r.values = r.values[:0]
	for _, arg := range hole.args {
		r.values = append(r.values, r.m.memory[arg.slot])
	}
	return r.values
}

// Range returns bounds on the values that the where condition allows for the free choice being made. For a record,
// they are those of its first value; Input.Range has the others.
func (r *Runner) Range() (lo, hi int64) { return r.m.instrs[r.m.pc].input.narrowed(r.m.memory) }

// Fault describes the fault that ended the last run.
func (r *Runner) Fault() *frontend.Error {
	fault := r.m.fault()
	if in := &r.m.instrs[r.m.pc]; in.code == opChoose && in.input.Where != nil {
		fault.At = in.input.Where.At
	}
	return fault
}

// Work returns about how many nanoseconds the last run took, by counting instructions.
func (r *Runner) Work() int {
	const perInstruction = 5 // and about one for each slot that is reset
	return perInstruction*r.m.steps + len(r.m.memory)
}

// Exhausted reports whether the last run was given fuel and used it up.
func (r *Runner) Exhausted() bool { return r.m.fuel == 0 && r.m.instrs[r.m.pc].code == opJump }
