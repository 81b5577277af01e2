package testbed

import (
	"slices"

	"darn/frontend"
)

// A Flow is what leads to a symptom.
type Flow struct {
	// Carriers are the expressions through which a difference between two runs reaches the observer, the nearest to the
	// observer first. Lines are theirs, and those of the statements that pass the difference on, in order.
	Carriers []*frontend.Expr
	Lines    []int
	// Inputs names those in which the difference starts.
	Inputs []string
	// Causes are all expressions that the symptom was computed from or controlled by, the nearest first.
	Causes []*frontend.Expr
}

// An Explainer finds flows in one program.
type Explainer struct{ m *Machine }

// NewExplainer compiles a program for that.
func NewExplainer(p *frontend.Program) *Explainer {
	t := &tracer{}
	t.Machine = newMachine(p, t)
	return &Explainer{t.Machine}
}

// mostTraced is the work up to which a run is recorded, in about a hundred bytes for each unit.
const mostTraced = 400_000

// Explain returns the flow into a symptom that the runs of some scripts have.
func (x *Explainer) Explain(scripts []*Script, b Blame) Flow {
	const slowdown = 3 // a traced node counts as this many
	var records []*record
	for _, s := range scripts {
		bounded := *s
		bounded.Fuel = slowdown * min(s.Fuel, mostTraced)
		x.m.tracer.begin()
		x.m.Run(&bounded, nil, &Run{})
		records = append(records, new(x.m.tracer.record))
	}
	var flow Flow
	for _, r := range records {
		flow.Causes = append(flow.Causes, r.causesOf(x.sinks(r, b))...)
	}
	flow.Causes = distinct(flow.Causes)
	if len(records) < 2 {
		return flow
	}
	for i, trace := range b.Traces {
		r := records[trace]
		c := newComparison(r, records[b.Traces[1-i]])
		c.follow(append(x.sinks(r, b), c.extraSteps(b.Time)...), &flow)
	}
	slices.Sort(flow.Lines)
	flow.Carriers, flow.Lines, flow.Inputs = distinct(flow.Carriers), slices.Compact(flow.Lines), distinct(flow.Inputs)
	return flow
}

// distinct keeps the first of each value.
func distinct[T comparable](list []T) []T {
	seen := map[T]bool{}
	return slices.DeleteFunc(list, func(v T) bool {
		again := seen[v]
		seen[v] = true
		return again
	})
}

// sinks returns the events of a run in which a symptom shows.
func (x *Explainer) sinks(r *record, b Blame) (events []int32) {
	if b.Spec == NoSpec || len(r.steps) == 0 {
		return r.end
	}
	at := min(b.Time, len(r.steps)-1)
	step := r.steps[at]
	switch {
	case b.Item > 0 && len(r.events[step.event].causes) >= b.Item:
		printing := r.events[step.event]
		printing.causes = printing.causes[b.Item-1 : b.Item]
		r.events = append(r.events, printing)
		return []int32{int32(len(r.events) - 1)}
	case b.Parts():
		return append([]int32{step.event}, x.observed(x.m.formulas[b.Spec], r.steps[at:at+1])...)
	}
	part := x.m.part(b.Symptom)
	if part == nil {
		return x.observed(x.m.formulas[b.Spec], r.steps)
	} else if part.op == frontend.OpLit {
		return x.observed(part, r.steps[at:at+1])
	}
	return x.observed(part, r.steps[at:])
}

// observed returns the events of the terms that a formula reads outside its premises, at some steps.
func (x *Explainer) observed(f *formula, steps []stepRecord) (events []int32) {
	if f.op == frontend.OpImplies {
		return x.observed(f.parts[1], steps)
	}
	for _, part := range f.parts {
		events = append(events, x.observed(part, steps)...)
	}
	for _, r := range f.readings {
		for _, step := range steps {
			events = append(events, step.terms[r.term])
		}
	}
	return events
}

// walk visits events breadth first. visit returns those to go on with.
func (r *record) walk(from []int32, visit func(e *event) (next []int32)) {
	seen := make([]bool, len(r.events))
	seen[none] = true
	for pending := slices.Clone(from); len(pending) > 0; pending = pending[1:] {
		if id := pending[0]; !seen[id] {
			seen[id] = true
			pending = append(pending, visit(&r.events[id])...)
		}
	}
}

func (r *record) causesOf(sinks []int32) (causes []*frontend.Expr) {
	r.walk(sinks, func(e *event) []int32 {
		if e.expr != nil && !e.ofSpec {
			causes = append(causes, e.expr)
		}
		return append(slices.Clip(e.causes), e.control)
	})
	return distinct(causes)
}

// A comparison sets one run against another. The nth event of an origin in the one answers to the nth in the other.
type comparison struct {
	*record
	others map[occurrence]int64
}

type occurrence struct {
	origin
	visit int
}

func newComparison(r, other *record) comparison {
	c := comparison{r, map[occurrence]int64{}}
	for _, e := range other.events[1:] {
		if !e.ofSpec {
			c.others[occurrence{e.origin, e.visit}] = e.value
		}
	}
	return c
}

// differs reports whether the other run has another value for an event, and whether it lacks the event.
func (c comparison) differs(e *event) (inValue, lacking bool) {
	value, matched := c.others[occurrence{e.origin, e.visit}]
	return matched && value != e.value, !matched
}

// extraSteps returns the steps up to a time that the other run never takes, if they put the two out of step.
func (c comparison) extraSteps(time int) (events []int32) {
	for _, step := range c.steps[:min(time+1, len(c.steps))] {
		if _, lacking := c.differs(&c.events[step.event]); lacking {
			events = append(events, step.event)
		}
	}
	return events
}

// follow goes back from some events along all that differs. From an event that the other run lacks it goes only to the
// condition that led there, since that is why it is lacking.
func (c comparison) follow(sinks []int32, flow *Flow) {
	c.walk(sinks, func(e *event) []int32 {
		if e.ofSpec {
			return e.causes
		}
		inValue, lacking := c.differs(e)
		switch {
		case !inValue && !lacking:
			return nil
		case e.input.source != nil && inValue:
			flow.Inputs = append(flow.Inputs, e.input.source.Names[e.input.index])
		case e.expr != nil && inValue:
			flow.Carriers, flow.Lines = append(flow.Carriers, e.expr), append(flow.Lines, e.expr.At.Line())
		case e.stmt != nil && (e.stmt.Var == nil || e.stmt.Var.CopyOf == nil):
			flow.Lines = append(flow.Lines, e.stmt.At.Line())
		}
		if lacking {
			return []int32{c.deciding(e)}
		}
		return e.causes
	})
}

// deciding returns the nearest condition before an event that has another value in the other run, or none.
func (c comparison) deciding(e *event) int32 {
	for id := e.control; id != none; id = c.events[id].control {
		if inValue, _ := c.differs(&c.events[id]); inValue {
			return id
		}
	}
	return none
}
