package engine

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/crash"
	"darn/internal/limit"
)

// Departures sets the numbers of situations and departures in fillings that no engine found, and reports whether it got
// through. No run may fault with them. The count is exact if states, the size of a listing of the sketch, is not 0 and
// a few times as many suffice. Otherwise it is on samples, which are the same for all fillings.
func (d Driver) Departures(p *frontend.Program, s *backend.Solution, states int) (counted bool) {
	defer crash.Recover(func(string) { counted = false })
	sketch := contrast.Sketch{Meter: d.Meter, Program: p, Specs: d.Specs, Endless: Endless(p), Size: states, Listed: states > 0}
	return limit.Most(d.Meter, func() { sketch.Count(s, states) }) == nil
}
