package certificate

import (
	"slices"

	"darn/frontend"
)

// A state stands for all the paths that reach one point of the unrolled program.
type state struct {
	live *term   // control is here, given that the current function was called
	vars []value // by slot

	steps        *term // how many the trace has so far
	fewest, most int   // bounds on steps
}

// A machine executes a run, or evaluates an atom of a spec, on unknown inputs.
type machine struct {
	*translator
	state
	frame
	journey
	watch
	comparing *comparison // nil unless the run is compared with that of another program

	admitted *term // the inputs so far pass their `where` conditions
	faults   *term // there was a fault, and the inputs up to it were admitted
	overruns *term // the same for a loop that needs more rounds than its bound

	lent map[*frontend.Var]place // what each ref parameter stands for in the latest call of its function

	path callPath // to the current function

	trace  int // numbers the run, to name its inputs
	inputs []*term
	wheres []query
	events []state // at each Print and observe

	// stateOn is set in an atom. It returns the variables of a trace at the step on which the atom is read.
	stateOn func(trace int) []value
}

// A frame belongs to one call. It keeps the states that have jumped until control reaches their target.
type frame struct {
	called                     *term // control reaches the call
	result                     *frontend.Var
	returns, breaks, continues []state
}

func (t *translator) newMachine() *machine {
	t.spend(len(t.zeros))
	return &machine{
		translator: t,
		state:      state{live: t.yes, vars: slices.Clone(t.zeros), steps: t.number(0)},
		frame:      frame{called: t.yes},
		journey:    journey{possible: t.yes},
		admitted:   t.yes, faults: t.no, overruns: t.no,
		lent: map[*frontend.Var]place{},
	}
}

func (m *machine) get(v *frontend.Var) value { return m.vars[m.slots[v]] }

func (m *machine) set(v *frontend.Var, to value) { m.vars[m.slots[v]] = to }

// here says that control reaches the current point.
func (m *machine) here() *term { return m.and(m.called, m.live) }

// reached says that it does so on admitted inputs. Later inputs play no part, so none can excuse a fault.
func (m *machine) reached() *term { return m.and(m.admitted, m.here()) }

func (m *machine) faultIf(c *term) {
	if m.seeking != nil {
		// The run passed this check on its way to the cut.
		m.possible = m.and(m.possible, m.not(m.and(m.here(), c)))
		return
	}
	m.faults = m.or(m.faults, m.and(m.reached(), c))
}

// fork returns a copy of the current state, for the paths on which c holds.
func (m *machine) fork(c *term) state {
	m.spend(len(m.vars))
	copied := m.state
	copied.live, copied.vars = m.and(m.live, c), slices.Clone(m.vars)
	return copied
}

// leave returns the current state for a jump, and lets no path go on from here.
func (m *machine) leave() state {
	left := m.fork(m.yes)
	m.live = m.no
	return left
}

// merge adds the paths of other to the current state. c holds on all of them, and on none of the current ones.
func (m *machine) merge(c *term, other state) {
	switch {
	case other.live == m.no:
	case m.live == m.no:
		m.state = other
	default:
		for slot := range m.vars {
			m.vars[slot] = m.choose(c, other.vars[slot], m.vars[slot])
		}
		m.live, m.steps = m.or(other.live, m.live), m.ite(c, other.steps, m.steps)
		m.fewest, m.most = min(other.fewest, m.fewest), max(other.most, m.most)
	}
}

// land merges the states that jumped to the current point.
func (m *machine) land(jumped []state) {
	for _, s := range slices.Backward(jumped) {
		m.merge(s.live, s)
	}
}

// branch executes then where c holds, and otherwise where it does not.
func (m *machine) branch(c *term, then, otherwise func()) {
	skipped := m.fork(m.not(c))
	m.live = m.and(m.live, c)
	then()
	taken := m.state
	m.state = skipped
	otherwise()
	m.merge(c, taken)
}
