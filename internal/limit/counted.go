package limit

import (
	"context"
	"math"

	"darn/lower"
)

// Ticks runs work, and stops the meter whenever it is polled after about so many ticks. It adds up
// what the meter reports as its progress, which does not depend on the clock.
func Ticks(m *lower.Meter, most int, work func()) {
	const ticksPerPoll = 256 // work that polls but does not tick, such as a call of the SAT solver, must count too
	outer, total, last := m.Progress, 0, math.MaxInt
	defer func() { m.Progress = outer }()
	m.Progress = func(phase string, done int) {
		if outer != nil {
			outer(phase, done)
		}
		total += max(done-last, 0) + ticksPerPoll // a new phase starts again from 0
		last = done
		if total > most {
			m.Stop("the search has used up the work that it is allowed")
		}
	}
	work()
}

// Regardless runs work that is short and that the answer needs, even if time has run out.
func Regardless(m *lower.Meter, work func()) {
	outer := m.Context
	defer func() { m.Context = outer }()
	m.Context = context.WithoutCancel(outer)
	work()
}
