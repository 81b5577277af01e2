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
	return j.Runs[r.trace].terms[j.step(r.trace, time)*j.stepWidth+r.term.offset:][:r.term.size()]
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

// A Symptom is where something goes wrong, in terms that are the same for a program and its patched forms.
type Symptom struct {
	Spec int // or NoSpec for a run that faults or does not end
	Part int // of the spec
	// Site and Other are the statements at which two runs show something different, or the one that faults. Item is the argument.
	Site, Other, Item int
}

// NoSpec is the Spec of a symptom that is a single faulty run.
const NoSpec = -1

// WholeSpec is the Part of a symptom that no part can be blamed for, since a witness is missing.
const WholeSpec = -1

// A Blame is a symptom with the first time at which a tuple has it.
type Blame struct {
	Symptom
	Time int
	// Traces are the two that should have agreed, or else the first two.
	Traces [2]int
}

// Blame lists the reasons why the body of a spec is false, the earliest of each part first. It lists none after the time at
// which two runs go different ways, since from then on everything differs.
func (m *Machine) Blame(spec int, t Tuple) []Blame {
	b := &blamer{judge: m.judge(t), spec: spec, known: map[*formula][]Truth{}}
	if b.length == 0 || b.truthsOf(m.formulas[spec])[0] != False {
		return nil
	}
	b.blame(m.formulas[spec], 0)
	return b.found
}

type blamer struct {
	judge
	spec   int
	known  map[*formula][]Truth
	found  []Blame
	parted bool
	traces [2]int
}

func (b *blamer) truthsOf(f *formula) []Truth {
	if b.known[f] == nil {
		b.known[f] = b.evaluate(f)
	}
	return b.known[f]
}

// blame descends into a formula that is false at a time.
func (b *blamer) blame(f *formula, time int) {
	isFalse := func(part *formula, time int) bool { return b.truthsOf(part)[time] == False }
	switch f.op {
	case frontend.OpImplies:
		b.blame(f.parts[1], time)
		return
	case frontend.OpAnd:
		for _, part := range f.parts {
			if isFalse(part, time) {
				b.blame(part, time)
			}
		}
		return
	case frontend.OpGlobally, frontend.OpWeakUntil, frontend.OpUntil:
		found := false
		for t := time; t < b.length && !(found && (b.parted || f.op != frontend.OpGlobally)); t++ {
			if isFalse(f.parts[0], t) {
				b.blame(f.parts[0], t)
				found = true
			}
		}
		if found {
			return
		}
	case frontend.OpNext:
		if time+1 < b.length {
			b.blame(f.parts[0], time+1)
			return
		}
	}
	b.blameWhole(f, time)
}

func (b *blamer) blameWhole(f *formula, time int) {
	symptom := Symptom{Spec: b.spec, Part: f.id}
	b.traces = [2]int{0, 1}
	if !f.agreeing {
		b.add(symptom, time)
		return
	}
	x, y := f.readings[0].trace, f.readings[1].trace
	b.traces = [2]int{x, y}
	here, there := b.site(x, time), b.site(y, time)
	switch {
	case here != there:
		next := min(time+1, b.length-1)
		b.parted = len(b.Runs[x].Steps) != len(b.Runs[y].Steps) || b.site(x, next) != b.site(y, next)
		b.add(Symptom{Spec: b.spec, Site: max(here, there), Other: min(here, there)}, time)
	case f.expr.Args[0].Var == b.Program.Printed:
		others := b.Runs[y].Items(b.step(y, time))
		for i, item := range b.Runs[x].Items(b.step(x, time)) {
			if item != others[i] {
				b.add(Symptom{Spec: b.spec, Part: f.id, Site: here, Other: here, Item: i + 1}, time)
			}
		}
	default:
		b.add(symptom, time)
	}
}

func (b *blamer) add(s Symptom, time int) {
	if !slices.ContainsFunc(b.found, func(other Blame) bool { return other.Symptom == s }) {
		b.found = append(b.found, Blame{s, time, b.traces})
	}
}

// Parts reports whether a symptom is that two runs are at different statements.
func (s Symptom) Parts() bool { return s.Spec != NoSpec && s.Site != s.Other }

// part returns the formula of a symptom, or nil.
func (m *Machine) part(s Symptom) *formula {
	if s.Spec == NoSpec {
		return nil
	}
	for pending := []*formula{m.formulas[s.Spec]}; len(pending) > 0; pending = append(pending[1:], pending[0].parts...) {
		if pending[0].id == s.Part {
			return pending[0]
		}
	}
	return nil
}

// Blamed returns the part of a spec that a symptom speaks of, or nil.
func (m *Machine) Blamed(s Symptom) *frontend.Expr {
	if f := m.part(s); f != nil {
		return f.expr
	}
	return nil
}
