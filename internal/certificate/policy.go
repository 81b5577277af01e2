package certificate

import "darn/frontend"

const policyHeader = `;
; Under constant_time a run shows the outcome of each branch, each index, and the operands of each
; division that is not by a constant power of two. The selections listed below are no branches: they
; evaluate all their operands, and a fault in any of them counts. Two runs that are compared have one
; unknown for a value that they must agree on, so what depends only on such values is left out.
`

// An entry is what one member of a public list is in some state.
type entry struct {
	value    value
	faults   *term
	overruns *term // a loop in it needs more rounds than its bound
}

// entryIn evaluates a member of a public list.
func (t *translator) entryIn(vars []value, e *frontend.Expr) entry {
	r := t.newReading(func(int, int) []value { return vars })
	v, faults := r.evaluate(e, 0)
	return entry{v, faults, r.overruns}
}

// agree says that two entries are equal, or that both fault.
func (t *terms) agree(a, b entry) *term {
	equal := t.and(t.not(t.or(a.faults, b.faults)), t.equalValues(a.value, b.value))
	return t.or(equal, t.and(a.faults, b.faults))
}

// agreesOn says that the twin has the same entry as the first run.
func (w *twin) agreesOn(e entry) *term {
	return w.agree(e, entry{value: w.valueOf(e.value), faults: w.of(e.faults)})
}

// policyQueries is specQueries for constant_time, whose conclusion is not in the spec's body.
func (t *translator) policyQueries(spec *frontend.Spec) []query {
	first := t.run(1)
	t.at = spec.At
	var public []entry
	var common []value
	overruns := t.no
	for _, vars := range first.states {
		for _, e := range spec.Given {
			listed := t.entryIn(vars, e)
			public, overruns = append(public, listed), t.or(overruns, listed.overruns)
			if listed.faults == t.no {
				common = append(common, listed.value)
			}
		}
	}
	second := t.newTwin(common)
	violated := second.leaks(first.sightings)
	if violated != t.no {
		premise := second.both(first.admitted)
		for _, listed := range public {
			premise = t.and(premise, second.agreesOn(listed))
		}
		violated = t.and(premise, violated)
	}
	queries := []query{{
		claim:          "Runs that agree on the public list make the same observations, " + cite(spec.At),
		counterexample: violated,
	}}
	if overruns != t.no {
		queries = append(queries, query{claim: boundsOfSpec, counterexample: t.and(first.admitted, overruns)})
	}
	return queries
}

// selections lists the conditionals that are read as selections. The instances of a function share a line.
func (p *printer) selections(program *frontend.Program) {
	said := map[frontend.Span]bool{}
	program.WalkExprs(func(e *frontend.Expr) {
		if e.Eager && !said[e.At] {
			said[e.At] = true
			p.line("; A selection, %s", cite(e.At))
		}
	})
}
