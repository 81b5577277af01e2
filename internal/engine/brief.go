package engine

import "darn/internal/limit"

// An Allowance bounds some work by counts, so that where it ends does not depend on the clock.
type Allowance struct {
	Ticks     int
	Conflicts int // of one call of the SAT solver, whose work no tick counts
	States    int
}

// Within runs work that can be done without, on a driver that keeps to an allowance. It reports whether the work got through.
func (d Driver) Within(a Allowance, work func(Driver)) bool {
	m := d.Meter
	outer := m.MaxConflicts
	defer func() { m.MaxConflicts = outer }()
	m.MaxConflicts, d.inTurn = a.Conflicts, true
	return limit.Attempt(m, func() {
		limit.States(m, min(m.MaxStates, a.States), func() {
			limit.Ticks(m, a.Ticks, func() { work(d) })
		})
	}) == nil
}
