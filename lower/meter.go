package lower

import (
	"context"
	"fmt"

	"darn/internal/memory"
	"darn/internal/yield"
)

// A Meter holds the limits of one piece of work. Passing one unwinds the stack to the nearest Do, which
// spares every inner loop an error result. A Meter serves one goroutine.
type Meter struct {
	Context   context.Context
	MaxStates int
	MaxUnroll int
	MaxMemory int64 // bytes of heap, the SAT solver's included
	// MaxConflicts, if not 0, is for work that has something else to try: a SAT problem that must be decided
	// and needs more conflicts stops the meter.
	MaxConflicts int
	// MaxViews, if not 0, is how many views of holes Explore may list before it stops, with no reason given.
	MaxViews int
	// Progress, if set, is told the current phase and the work done in it, many times a second.
	Progress func(phase string, done int)

	phase string
	ticks int
}

// A Limit says why there is no answer.
type Limit struct{ Reason string }

func (l *Limit) Error() string { return l.Reason }

type halt struct{ err error }

// Do runs work. If that is stopped, it returns a *Limit, the context's cause, or a fault in the input.
func (m *Meter) Do(work func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case halt:
			err = r.err
		default:
			panic(r)
		}
	}()
	work()
	return nil
}

// Abort unwinds to the nearest Do, which returns err.
func (m *Meter) Abort(err error) { panic(halt{err}) }

// Stop aborts with a *Limit.
func (m *Meter) Stop(format string, args ...any) { m.Abort(&Limit{fmt.Sprintf(format, args...)}) }

// Phase names the work that follows.
func (m *Meter) Phase(name string) {
	m.phase, m.ticks = name, 0
	m.Poll()
}

// The ticks between two checks, as powers of two. Measuring the heap costs more than reading the context.
const (
	pollTicks   = 1 << 12
	memoryTicks = 1 << 15
)

// Tick counts a small piece of work, and now and then checks time and memory.
func (m *Meter) Tick() {
	yield.Sometimes()
	m.ticks++
	if m.ticks&(pollTicks-1) == 0 {
		m.Poll()
		if m.ticks&(memoryTicks-1) == 0 {
			m.checkMemory()
		}
	}
}

// tickGates counts the evaluation of some gates, of which many make one tick.
func (m *Meter) tickGates(gates int) {
	const gatesPerTick = 64
	for range 1 + gates/gatesPerTick {
		m.Tick()
	}
}

// Poll checks the time.
func (m *Meter) Poll() {
	yield.Now()
	if m.Context.Err() != nil {
		m.Abort(context.Cause(m.Context))
	}
	if m.Progress != nil {
		m.Progress(m.phase, m.ticks)
	}
}

func (m *Meter) checkMemory() {
	if err := memory.Check(m.MaxMemory); err != nil {
		m.Stop("%v", err)
	}
}

func (m *Meter) checkStates(n int) {
	if n > m.MaxStates {
		m.Stop("there are more than %d states; raise --max-states", m.MaxStates)
	}
}
