package certificate

import (
	"slices"

	"darn/frontend"
)

// A run is the whole program, executed on unknown inputs of its own.
type run struct {
	*machine
	// states holds the variables that specs can read, by step and slot. Every trace has halted in the last one.
	states [][]value
}

// run returns the run that stands for a trace variable, given its place in a prefix, counted from 1.
func (t *translator) run(trace int) *run {
	if t.runs[trace] != nil {
		return t.runs[trace]
	}
	m := t.newMachine()
	m.trace, m.watched = trace, t.timed
	m.execProgram()
	t.runs[trace] = &run{m, m.statesByStep(t.slotsThatSpecsRead())}
	return t.runs[trace]
}

// execProgram sets the globals, calls the entry and halts.
func (m *machine) execProgram() {
	entry := m.program.Entry
	for _, s := range m.program.Globals {
		m.exec(s)
	}
	m.at = entry.At
	if m.seeking == nil {
		earlier, leaves := len(m.inputs), 0
		for _, param := range entry.Params {
			m.set(param, m.receive(nil, leaves, param.Type, param.Name))
			leaves += param.Type.Width()
		}
		if entry.Where != nil {
			m.where(entry.Where, m.inputs[earlier:])
		}
	}
	m.invoke(entry)
	m.set(m.program.Halted, single(m.yes))
}

// statesByStep lines up the events of a machine that has halted. Step k of a trace is the event that it reaches
// after k others, and the final state if there is none. Only the slots that are read are right.
func (m *machine) statesByStep(read []int) [][]value {
	states := make([][]value, m.most+1)
	m.spend(len(states) * len(m.vars))
	for k := m.fewest; k <= m.most; k++ {
		states[k] = slices.Clone(m.vars)
	}
	for _, event := range m.events {
		for k := event.fewest; k <= min(event.most, m.most); k++ {
			if states[k] == nil {
				states[k] = slices.Clone(event.vars) // no trace has halted by k, so it is this event unless another
				continue
			}
			isStep := m.and(event.live, m.equal(event.steps, m.number(int64(k))))
			for _, slot := range read {
				states[k][slot] = m.choose(isStep, event.vars[slot], states[k][slot])
			}
		}
	}
	return states
}

func (t *translator) slotsThatSpecsRead() []int {
	var read []int
	for _, spec := range t.program.Specs {
		spec.Body.Walk(func(e *frontend.Expr) {
			switch e.Op {
			case frontend.OpVar:
				read = append(read, t.slots[e.Var])
			case frontend.OpCall:
				for _, global := range t.program.Globals {
					read = append(read, t.slots[global.Var])
				}
			}
		})
	}
	slices.Sort(read)
	return slices.Compact(read)
}
