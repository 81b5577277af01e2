package synth

import (
	"slices"

	"darn/lower"
)

// Many candidates keep a loop going for ever, and following each as far as a run may rightly go would take most of the
// search's time. So once some have done that, a run is given up when it is far longer than any that has ended. That
// only passes a candidate over, and the search then claims nothing about those it has turned down.

// A stamina is what the runs so far show of how long a run may be.
type stamina struct {
	longest int // the most work that a run which ended has taken
	spins   int // runs that were given up
}

const (
	trustedSpins = 2 // runs that get all the fuel, and do not end, before others get less
	leastFuel    = 32
	// workPerRound is below the work of any round of a loop, so a run gets more rounds than the longest had.
	workPerRound = 24
	// A run that may be long is given up early, and then passes.
	longRunFuel, longRunFuelPerStep = 128, 16
)

// fuel bounds the rounds of all loops in one run.
func (s *Search) fuel() int {
	const fullLoops = 16 // MaxUnroll bounds one loop, and a run may go through several
	return fullLoops * s.meter.MaxUnroll
}

// mayBeLong reports whether a run may rightly go on far beyond its fuel, since it or the sketch has a large number. Only a
// checker can tell that from a run that never ends.
func (s *Search) mayBeLong(script lower.Script) bool {
	const smallInput = 64
	if s.checker == nil {
		return false
	}
	for _, reads := range script {
		for _, values := range reads {
			if slices.ContainsFunc(values, func(v int64) bool { return v > smallInput || v < -smallInput }) {
				return true
			}
		}
	}
	return slices.ContainsFunc(s.literals, func(v int64) bool { return v > int64(s.meter.MaxUnroll) })
}

// execute follows a run for some steps, or 0 for all, and reports whether it avoids a fault.
func (s *Search) execute(p *lower.Player, steps int) bool {
	var env lower.Environment = p
	if steps > 0 || p.Invent != nil {
		env = cutOff{p, s, steps}
	}
	fuel := s.fuel()
	// Each time that the spins have doubled a run gets all the fuel again, in case the runs have grown.
	if s.spins >= trustedSpins && s.spins&(s.spins-1) != 0 {
		fuel = min(fuel, leastFuel+s.longest/workPerRound)
	}
	if p.Invent == nil && s.mayBeLong(p.Script) {
		fuel = longRunFuel + longRunFuelPerStep*steps
	}
	ok := s.runner.Execute(env, fuel)
	work := s.runner.Work()
	s.work += workPerRun + work
	if s.runner.Exhausted() {
		s.spins++
	} else {
		s.longest = max(s.longest, work)
	}
	return ok
}
