package reference

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A Truth is what some runs say of a formula. It is Unsure if that depends on what follows a cut.
type Truth uint8

// The truths, in an order in which min is "and" and max is "or".
const (
	False Truth = iota
	Unsure
	True
)

func (t Truth) not() Truth { return True - t }

func truthOf(holds bool) Truth {
	if holds {
		return True
	}
	return False
}

// study notes what an expression of a spec reads and how it is to be read. It returns its traces as a set of bits.
func (in *Interpreter) study(e *frontend.Expr) (traces uint64) {
	temporal := e.Op.Temporal()
	var ofArgs []uint64
	for _, arg := range e.Args {
		ofArgs = append(ofArgs, in.study(arg))
		traces, temporal = traces|ofArgs[len(ofArgs)-1], temporal || in.temporal[arg]
	}
	in.temporal[e] = temporal
	if isEquation(e) && !temporal {
		oneEach := bits.OnesCount64(ofArgs[0]) == 1 && bits.OnesCount64(ofArgs[1]) == 1
		in.agreeing[e] = oneEach && ofArgs[0] != ofArgs[1] && e.Args[0].Same(e.Args[1])
	}
	if e.Trace == 0 {
		return traces
	}
	if e.Op == frontend.OpVar {
		in.watch(e.Var)
	} else if e.Func.ReadsGlobals() {
		for _, s := range in.Program.Globals {
			in.watch(s.Var)
		}
	}
	return traces | 1<<e.Trace
}

func isEquation(e *frontend.Expr) bool {
	return e.Op == frontend.OpEq || e.Op == frontend.OpNe || e.Op == frontend.OpXor && e.Type == frontend.BoolType
}

func (in *Interpreter) watch(v *frontend.Var) {
	if _, known := in.places[v]; !known {
		in.places[v], in.watched = len(in.watched), append(in.watched, v)
	}
}

// Holds evaluates a spec with each quantifier ranging over the given runs.
func (in *Interpreter) Holds(spec *frontend.Spec, runs []*Run) Truth {
	var bind func(bound []*Run) Truth
	bind = func(bound []*Run) Truth {
		if len(bound) == len(spec.Prefix) {
			return in.Body(spec, bound)
		}
		settled := truthOf(spec.Prefix[len(bound)].Exists)
		result := settled.not()
		for _, r := range runs {
			switch bind(append(bound, r)) {
			case settled:
				return settled
			case Unsure:
				result = Unsure
			}
		}
		return result
	}
	return bind(nil)
}

// Body evaluates a spec's body on one run for each of its traces. None of them may be faulty or rejected.
func (in *Interpreter) Body(spec *frontend.Spec, runs []*Run) Truth {
	t := newTimeline(in, runs)
	if t.length == 0 {
		return Unsure
	}
	if timing.IsPolicy(spec) {
		agree := t.truths(spec.Body.Args[0])[0]
		return max(agree.not(), sameTiming(runs))
	}
	return t.truths(spec.Body)[0]
}

// ShowOn writes the value at a step of a spec's expression that reads one trace. ok is false if it ran out of fuel.
func (in *Interpreter) ShowOn(e *frontend.Expr, s *Step) (text string, ok bool) {
	value, ending := in.evaluate(e, func(int) *Step { return s })
	if ending == Halts {
		return Show(e.Type, value), true
	}
	return Undefined, ending != Cut
}

// Watches reports whether steps hold all that an expression reads.
func (in *Interpreter) Watches(e *frontend.Expr) bool {
	_, known := in.places[e.Var]
	if e.Op == frontend.OpVar {
		return known && e.Trace > 0
	}
	return !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !in.Watches(arg) })
}

func (in *Interpreter) evaluate(e *frontend.Expr, now func(trace int) *Step) (value Value, ending Ending) {
	m := in.machine(Environment{})
	m.now = now
	m.attempt(func() { value = m.eval(e) })
	return value, m.run.Ending
}

// At returns the step at a time, which must lie before the cut if the run has one.
func (r *Run) At(time int) *Step {
	if time >= len(r.Steps) {
		time = r.Loop + (time-r.Loop)%(len(r.Steps)-r.Loop)
	}
	return &r.Steps[time]
}

// A timeline is some runs side by side: a number of times, after the last of which they go back to the time loop.
type timeline struct {
	*Interpreter
	runs   []*Run
	length int
	loop   int // unknown if nothing is known of what follows
}

const (
	unknown = -1
	// maxPeriod bounds the common period of runs. Beyond it, only that many times are looked at.
	maxPeriod = 1 << 16
)

func newTimeline(in *Interpreter, runs []*Run) *timeline {
	loop, period, cut := 0, 1, unknown
	cutAt := func(time int) {
		if cut == unknown || time < cut {
			cut = time
		}
	}
	for _, r := range runs {
		if r.Ending == Cut {
			cutAt(len(r.Steps))
			continue
		}
		loop = max(loop, r.Loop)
		common := period
		for common%(len(r.Steps)-r.Loop) != 0 && common <= maxPeriod {
			common += period
		}
		period = common
		if period > maxPeriod {
			cutAt(maxPeriod)
		}
	}
	if cut != unknown {
		return &timeline{in, runs, cut, unknown}
	}
	return &timeline{in, runs, loop + period, loop}
}

// truths returns the truth of a formula at each time. The cases follow the rules in docs/language.md.
func (t *timeline) truths(e *frontend.Expr) []Truth {
	t.count(t.length)
	part := func(i int) []Truth { return t.truths(e.Args[i]) }
	always := func(truth Truth) []Truth { return slices.Repeat([]Truth{truth}, t.length) }
	switch op, temporal := e.Op, t.temporal[e]; {
	case op == frontend.OpNot:
		return negation(part(0))
	case op == frontend.OpAnd, op == frontend.OpBitAnd && temporal:
		return conjunction(part(0), part(1))
	case op == frontend.OpOr, op == frontend.OpBitOr && temporal:
		return disjunction(part(0), part(1))
	case op == frontend.OpImplies:
		return disjunction(negation(part(0)), part(1))
	case op == frontend.OpIff:
		return equivalence(part(0), part(1))
	case op == frontend.OpEq:
		return t.equation(e)
	case op == frontend.OpNe, op == frontend.OpXor:
		return negation(t.equation(e))
	case op == frontend.OpCond && temporal:
		condition := part(0)
		return disjunction(conjunction(condition, part(1)), conjunction(negation(condition), part(2)))
	case op == frontend.OpNext:
		truths := part(0)
		return append(truths[1:], t.afterLast(truths))
	case op == frontend.OpGlobally:
		return t.until(part(0), always(False), True)
	case op == frontend.OpFinally:
		return t.until(always(True), part(0), False)
	case op == frontend.OpUntil:
		return t.until(part(0), part(1), False)
	case op == frontend.OpWeakUntil:
		return t.until(part(0), part(1), True)
	case op == frontend.OpRelease:
		return negation(t.until(negation(part(0)), negation(part(1)), False))
	}
	return t.each(func(now func(int) *Step) Truth {
		value, ending := t.evaluate(e, now)
		if ending == Cut {
			return Unsure
		}
		return truthOf(ending == Halts && value.isTrue())
	})
}

// equation returns when the two sides of e are equal.
func (t *timeline) equation(e *frontend.Expr) []Truth {
	if t.temporal[e] {
		return equivalence(t.truths(e.Args[0]), t.truths(e.Args[1]))
	}
	return t.each(func(now func(int) *Step) Truth {
		left, leftEnding := t.evaluate(e.Args[0], now)
		right, rightEnding := t.evaluate(e.Args[1], now)
		switch {
		case leftEnding == Cut || rightEnding == Cut:
			return Unsure
		case leftEnding == Halts && rightEnding == Halts:
			return truthOf(left.Equal(right))
		}
		return truthOf(t.agreeing[e] && leftEnding != Halts && rightEnding != Halts)
	})
}

func (t *timeline) each(atom func(now func(trace int) *Step) Truth) []Truth {
	truths := make([]Truth, t.length)
	for time := range truths {
		truths[time] = atom(func(trace int) *Step { return t.runs[trace-1].At(time) })
	}
	return truths
}

func (t *timeline) afterLast(truths []Truth) Truth {
	if t.loop == unknown {
		return Unsure
	}
	return truths[t.loop]
}

// until returns when p holds until q does. forever is the truth if p holds for ever and q never comes.
func (t *timeline) until(p, q []Truth, forever Truth) []Truth {
	truths := slices.Repeat([]Truth{forever}, t.length)
	for range 2 { // the first pass settles the start of the loop, and the second all else
		later := t.afterLast(truths)
		for time := t.length - 1; time >= 0; time-- {
			truths[time] = max(q[time], min(p[time], later))
			later = truths[time]
		}
	}
	return truths
}

func pointwise(p, q []Truth, op func(a, b Truth) Truth) []Truth {
	truths := make([]Truth, len(p))
	for time := range truths {
		truths[time] = op(p[time], q[time])
	}
	return truths
}

func negation(p []Truth) []Truth { return pointwise(p, p, func(a, _ Truth) Truth { return a.not() }) }

func conjunction(p, q []Truth) []Truth {
	return pointwise(p, q, func(a, b Truth) Truth { return min(a, b) })
}

func disjunction(p, q []Truth) []Truth {
	return pointwise(p, q, func(a, b Truth) Truth { return max(a, b) })
}

func equivalence(p, q []Truth) []Truth {
	return pointwise(p, q, func(a, b Truth) Truth { return max(min(a, b), min(a.not(), b.not())) })
}
