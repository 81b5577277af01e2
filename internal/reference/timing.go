package reference

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// An Observation is what constant_time sees at one site. A condition's outcome is 0 or 1, and that of a switch the place
// of its case, or -1 for none. Only a division has a second value.
type Observation struct {
	Site   timing.Site
	Values [2]int64
}

// maxObservations bounds the memory of a long run. Of one that has more, only so many are compared.
const maxObservations = 1 << 20

// observes reports whether the machine is in a part of a run that constant_time speaks of.
func (m *machine) observes() bool { return m.timed && m.now == nil && m.unseen == 0 }

func (m *machine) observe(site timing.Site, first, second int64) {
	if m.observes() && len(m.run.Observations) < maxObservations {
		m.run.Observations = append(m.run.Observations, Observation{site, [2]int64{first, second}})
	}
}

// unobserved does some work in which nothing is seen.
func (m *machine) unobserved(work func()) {
	m.unseen++
	defer func() { m.unseen-- }()
	work()
}

// conditional evaluates ?:, && or ||.
func (m *machine) conditional(e *frontend.Expr) (result Value) {
	condition := m.eval(e.Args[0])
	operand := func(i int) Value { return m.eval(e.Args[i]) }
	switch {
	case !m.observes():
	case e.Eager:
		later := m.evalAll(e.Args[1:])
		operand = func(i int) Value { return later[i-1] }
	case len(m.Program.Holes) > 0 && m.effects.MaySelect(e): // the fillings decide whether it is a branch
		m.unobserved(func() { result = decide(e.Op, condition, operand) })
		return result
	default:
		m.observe(timing.Site{Kind: timing.Conditional, Expr: e}, condition.Number, 0)
	}
	return decide(e.Op, condition, operand)
}

func decide(op frontend.Op, condition Value, operand func(i int) Value) Value {
	switch {
	case op == frontend.OpCond && !condition.isTrue():
		return operand(2)
	case op == frontend.OpAnd && !condition.isTrue(), op == frontend.OpOr && condition.isTrue():
		return condition
	}
	return operand(1)
}

// Parting returns the first observation in which two runs differ, or nil if there is none in what was followed of both.
func Parting(a, b *Run) *timing.Parting {
	for i := range min(len(a.Observations), len(b.Observations)) {
		if x, y := a.Observations[i], b.Observations[i]; x != y {
			return &timing.Parting{Site: x.Site, Values: [2][2]int64{x.Values, y.Values}}
		}
	}
	return nil
}

// sameTiming is the conclusion of constant_time.
func sameTiming(runs []*Run) Truth {
	if Parting(runs[0], runs[1]) != nil {
		return False
	}
	mayGoOn := func(r *Run) bool { return r.Ending != Halts || len(r.Observations) == maxObservations }
	if slices.ContainsFunc(runs, mayGoOn) {
		return Unsure
	}
	return True
}
