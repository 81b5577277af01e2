package testbed

import (
	"slices"

	"darn/frontend"
)

// A Truth is what some runs say of a formula. It is Open if that depends on what follows the steps that they have.
type Truth uint8

// The truths, in an order in which min is "and" and max is "or".
const (
	False Truth = iota
	Open
	True
)

// A Tuple is a run for each trace of a spec. None has faulted or been rejected.
type Tuple struct {
	Runs []*Run
	// Period, if it is not 0, says that the runs which go on are taken to repeat their last so many steps for ever.
	Period int
}

// A judge evaluates formulas on a tuple, at each time below length. The time after the last is loop, or is unknown.
type judge struct {
	*Machine
	Tuple
	length, loop int
}

const unknown = -1

func (m *Machine) judge(t Tuple) judge {
	j := judge{Machine: m, Tuple: t, loop: unknown}
	longest, shortestCut := 0, unknown
	for _, r := range t.Runs {
		longest = max(longest, len(r.Steps))
		if r.Ending != Halts && (shortestCut == unknown || len(r.Steps) < shortestCut) {
			shortestCut = len(r.Steps)
		}
	}
	switch {
	case shortestCut == unknown:
		j.length, j.loop = max(longest, 1), max(longest, 1)-1
	case t.Period > 0 && shortestCut == longest && longest >= t.Period:
		j.length, j.loop = longest, longest-t.Period
	default:
		j.length = shortestCut
	}
	m.truths = m.truths[:0]
	return j
}

// Holds evaluates the body of a spec.
func (m *Machine) Holds(spec int, t Tuple) Truth {
	j := m.judge(t)
	if j.length == 0 {
		return Open
	}
	return j.evaluate(m.formulas[spec])[0]
}

// Exercises reports whether a tuple meets the premise of a spec, if that has one at its top or under its `G`.
func (m *Machine) Exercises(spec int, t Tuple) bool {
	j, f := m.judge(t), m.formulas[spec]
	switch {
	case j.length == 0:
		return false
	case f.op == frontend.OpImplies:
		return j.evaluate(f.parts[0])[0] != False
	case f.op == frontend.OpGlobally && f.parts[0].op == frontend.OpImplies:
		return slices.Contains(j.evaluate(f.parts[0].parts[0]), True)
	}
	return true
}

// step returns the step of a trace at a time.
func (j judge) step(trace, time int) int { return min(time, len(j.Runs[trace].Steps)-1) }

func (j judge) site(trace, time int) int { return j.Runs[trace].Steps[j.step(trace, time)].Site }

func (j judge) value(r reading, time int) []int64 {
	j.Work += r.term.size() / cellsPerWork
	return j.Runs[r.trace].Value(r.Term, j.step(r.trace, time))
}

// evaluate returns the truth of a formula at each time.
func (j judge) evaluate(f *formula) []Truth {
	j.Work += j.length
	var parts [3][]Truth
	for i, part := range f.parts {
		parts[i] = j.evaluate(part)
		if part.hopeful && parts[i][0] == Open {
			parts[i][0] = True
		}
		if f.op == frontend.OpImplies && i == 0 && !slices.ContainsFunc(parts[0], func(t Truth) bool { return t != False }) {
			return j.constant(True)
		}
	}
	if f.fixed {
		return j.constant(j.atom(f, 0))
	}
	truths := j.constant(False)
	if f.op.Temporal() {
		j.overTime(f.op, truths, parts[0], parts[1])
		return truths
	}
	for time := range truths {
		if f.op == frontend.OpLit {
			truths[time] = j.atom(f, time)
		} else {
			truths[time] = connect(f.op, &parts, time)
		}
	}
	return truths
}

func (j judge) constant(t Truth) []Truth {
	first := len(j.truths)
	j.truths = slices.Grow(j.truths, j.length)[:first+j.length]
	truths := j.truths[first:]
	for time := range truths {
		truths[time] = t
	}
	return truths
}

func connect(op frontend.Op, parts *[3][]Truth, time int) Truth {
	p := parts[0][time]
	if op == frontend.OpNot {
		return True - p
	}
	switch q := parts[1][time]; op {
	case frontend.OpAnd:
		return min(p, q)
	case frontend.OpOr:
		return max(p, q)
	case frontend.OpImplies:
		return max(True-p, q)
	case frontend.OpIff:
		return max(min(p, q), min(True-p, True-q))
	default:
		return max(min(p, q), min(True-p, parts[2][time]))
	}
}

// overTime works a temporal operator out from the last time to the first. On a lasso, a first pass settles the loop's start.
func (j judge) overTime(op frontend.Op, truths, p, q []Truth) {
	later := Open
	switch {
	case j.loop == unknown:
	case op == frontend.OpNext:
		later = p[j.loop]
	case op == frontend.OpFinally || op == frontend.OpUntil:
		later = unfold(op, truths, p, q, j.loop, False)
	default:
		later = unfold(op, truths, p, q, j.loop, True)
	}
	unfold(op, truths, p, q, 0, later)
}

// unfold sets the truths from a time on, given the one after the last, and returns that at the time.
func unfold(op frontend.Op, truths, p, q []Truth, from int, later Truth) Truth {
	for time := len(truths) - 1; time >= from; time-- {
		switch op {
		case frontend.OpNext:
			truths[time], later = later, p[time]
			continue
		case frontend.OpGlobally:
			later = min(p[time], later)
		case frontend.OpFinally:
			later = max(p[time], later)
		case frontend.OpRelease:
			later = min(q[time], max(p[time], later))
		default:
			later = max(q[time], min(p[time], later))
		}
		truths[time] = later
	}
	return later
}

func (j judge) atom(f *formula, time int) Truth {
	var holds bool
	switch {
	case f.node != nil:
		holds = j.compute(f, time)
	case len(f.readings) == 1:
		holds = j.value(f.readings[0], time)[1] != 0
	default:
		left := j.value(f.readings[0], time)
		holds = (left[0] != 0 || f.agreeing) && slices.Equal(left, j.value(f.readings[1], time))
	}
	if holds {
		return True
	}
	return False
}

// compute evaluates an atom that mixes traces.
func (j judge) compute(f *formula, time int) bool {
	const fuel = 1 << 16
	if len(j.memory) < len(j.start) {
		j.reset()
	}
	for _, r := range f.readings {
		copy(j.memory[r.address:], j.value(r, time))
	}
	j.idle.clear(len(j.Statements))
	j.run, j.stopped, j.limit = &j.idle, false, j.Work+fuel
	value, defined := j.aside(f.node)
	return defined && value != 0
}
