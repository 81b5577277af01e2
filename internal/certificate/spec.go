package certificate

import (
	"slices"

	"darn/frontend"
)

// A reading unfolds the body of one spec over the steps of its runs.
type reading struct {
	*translator
	stateAt func(trace, step int) []value
	last    int // the step at which all traces have halted, and which stands for all later ones
	// afterwards is set if only one step is known. It says that a formula holds from the step after that one.
	afterwards func(formula *frontend.Expr) *term

	unfolded map[moment]*term
	overruns *term // a loop in some atom needs more rounds than its bound
}

type moment struct {
	formula *frontend.Expr
	step    int
}

func (t *translator) newReading(stateAt func(trace, step int) []value) *reading {
	return &reading{translator: t, stateAt: stateAt, unfolded: map[moment]*term{}, overruns: t.no}
}

const boundsOfSpec = "No call in that spec needs more rounds of a loop than were unrolled."

func (t *translator) specQueries(spec *frontend.Spec) []query {
	if isConstantTime(spec) {
		return t.policyQueries(spec)
	}
	r := t.newReading(func(trace, step int) []value { return t.run(trace).states[step] })
	r.last = len(t.run(1).states) - 1
	var negated []binder
	for i, q := range spec.Prefix {
		negated = append(negated, binder{forall: q.Exists, inputs: t.run(i + 1).inputs})
	}
	t.at = spec.At
	holds := r.holds(spec.Body, 0)
	for i, q := range slices.Backward(spec.Prefix) {
		admitted := t.run(i + 1).admitted
		r.overruns = t.and(admitted, r.overruns)
		if q.Exists {
			holds = t.and(admitted, holds)
		} else {
			holds = t.implies(admitted, holds)
		}
	}
	queries := []query{{claim: "The spec holds, " + cite(spec.At), binders: negated, counterexample: t.not(holds)}}
	if r.overruns != t.no {
		queries = append(queries, query{claim: boundsOfSpec, counterexample: r.overruns})
	}
	return queries
}

// holds says that a formula holds from a step on.
func (r *reading) holds(e *frontend.Expr, step int) *term {
	r.spend(1)
	now := moment{e, step}
	if r.unfolded[now] == nil {
		r.unfolded[now] = r.unfold(e, step)
	}
	return r.unfolded[now]
}

// unfold follows the four rules for reading a spec in docs/language.md.
func (r *reading) unfold(e *frontend.Expr, step int) *term {
	arg := func(i int) *term { return r.holds(e.Args[i], step) }
	// later is e from the next step on. In the state that repeats, it is what e makes of waiting for ever.
	later := func(forEver *term) *term {
		if r.afterwards != nil {
			return r.afterwards(e)
		}
		if step == r.last {
			return forEver
		}
		return r.holds(e, step+1)
	}
	switch e.Op {
	case frontend.OpNot:
		return r.not(arg(0))
	case frontend.OpAnd:
		return r.and(arg(0), arg(1))
	case frontend.OpOr:
		return r.or(arg(0), arg(1))
	case frontend.OpImplies:
		return r.implies(arg(0), arg(1))
	case frontend.OpIff:
		return r.equal(arg(0), arg(1))
	case frontend.OpNext:
		if r.afterwards != nil {
			return r.afterwards(e.Args[0])
		}
		return r.holds(e.Args[0], min(step+1, r.last))
	case frontend.OpGlobally:
		return r.and(arg(0), later(r.yes))
	case frontend.OpFinally:
		return r.or(arg(0), later(r.no))
	case frontend.OpUntil:
		return r.or(arg(1), r.and(arg(0), later(r.no)))
	case frontend.OpWeakUntil:
		return r.or(arg(1), r.and(arg(0), later(r.yes)))
	case frontend.OpRelease:
		return r.and(arg(1), r.or(arg(0), later(r.yes)))
	case frontend.OpEq:
		return r.equality(e, step)
	case frontend.OpNe, frontend.OpXor:
		return r.not(r.equality(e, step))
	}
	switch {
	case !r.isTemporal(e):
		v, faults := r.evaluate(e, step)
		return r.and(r.not(faults), v.term())
	case e.Op == frontend.OpBitAnd:
		return r.and(arg(0), arg(1))
	case e.Op == frontend.OpBitOr:
		return r.or(arg(0), arg(1))
	case e.Op != frontend.OpCond:
		refuse("the formula on line %d has no translation", e.At.Line())
	}
	return r.ite(arg(0), arg(1), arg(2))
}

// equality reads a == b, where a and b are the operands of e.
func (r *reading) equality(e *frontend.Expr, step int) *term {
	a, b := e.Args[0], e.Args[1]
	if r.isTemporal(e) {
		return r.equal(r.holds(a, step), r.holds(b, step))
	}
	left, leftFaults := r.evaluate(a, step)
	right, rightFaults := r.evaluate(b, step)
	equal := r.and(r.not(r.or(leftFaults, rightFaults)), r.equalValues(left, right))
	if bothFault := r.and(leftFaults, rightFaults); bothFault != r.no && sameOnTwoTraces(a, b) {
		return r.or(equal, bothFault)
	}
	return equal
}

// evaluate evaluates an atom, or one side of it, as an expression of the program.
func (r *reading) evaluate(e *frontend.Expr, step int) (v value, faults *term) {
	m := r.newMachine()
	m.stateOn = func(trace int) []value { return r.stateAt(trace, step) }
	v = m.eval(e)
	r.overruns = r.or(r.overruns, m.overruns)
	return v, m.faults
}

func (t *terms) isTemporal(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) {
		t.spend(1)
		found = found || part.Op.Temporal()
	})
	return found
}

func sameOnTwoTraces(a, b *frontend.Expr) bool {
	if !a.Same(b) {
		return false
	}
	left, right := tracesOf(a), tracesOf(b)
	if len(left) == 0 && len(right) == 0 {
		// The syntax keeps a trace only on variables and calls, so (1/0)[A] == (1/0)[B] looks like 1/0 == 1/0.
		refuse("the spec on line %d compares a constant that faults with itself", a.At.Line())
	}
	return len(left) == 1 && len(right) == 1 && left[0] != right[0]
}

func tracesOf(e *frontend.Expr) (traces []int) {
	e.Walk(func(part *frontend.Expr) {
		if part.Trace != 0 && !slices.Contains(traces, part.Trace) {
			traces = append(traces, part.Trace)
		}
	})
	return traces
}
