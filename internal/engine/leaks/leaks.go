// Package leaks decides constant_time on an unrolled program, one site at a time.
//
// Two runs make the same observations up to their first difference, so they get there by the same path, and see it at
// the same passing of a site. The policy is therefore violated just if some passing can be reached by two runs that agree
// on the public list, with different values.
//
// Most passings need no solver: their words are computed from constants and public words alone. For the others, the
// part of the circuit that depends on a secret is built a second time (twin.go), and the solver compares the two. A large
// question is first asked with most inputs fixed (shallow.go). Where no circuit can be built, sample.go tries pairs of runs.
package leaks

import (
	"cmp"
	"slices"

	"darn/internal/limit"
	"darn/internal/solver/wide"
	"darn/internal/timing"
	"darn/lower"
)

// A Finding says where the runs of an unrolling leak.
type Finding struct {
	// Scripts are two runs that break the policy, or nil if there are none. Leaks then has every site that leaks.
	Scripts []lower.Script
	Leaks   []timing.Leak
}

// The work of the solver on one question, while others wait or once the verdict is known.
const (
	quickConflicts = 2000
	quickTicks     = 2_000_000
	shrinkingTicks = 1_000_000
)

// A site has the passings of one place in the text whose values may depend on a secret.
type site struct {
	timing.Site
	passings []lower.Observation
	answer   answer
}

type answer uint8

const (
	open answer = iota
	tight
	leaking
)

type search struct {
	*twin
	meter *lower.Meter
	sites []*site   // in the order in which a run first passes them
	found *solution // that shows the first leak
}

// Find looks at the valid runs of an unrolling that has its observations. The code must have no fault. If it cannot decide
// whether any site leaks, it stops the meter.
func Find(m *lower.Meter, c *lower.Circuit, run *lower.Unrolled, policy *lower.Timing) Finding {
	s := &search{twin: newTwin(c, run, policy), meter: m}
	s.gather()
	isSuspect := func(at *site) bool { return policy.Suspects[at.Site] }
	if !slices.ContainsFunc(s.sites, isSuspect) {
		return Finding{}
	}
	s.build(s.sites)
	for _, at := range s.sites {
		if s.found != nil || isSuspect(at) {
			s.ask(at, s.briefly)
		}
	}
	for _, at := range s.sites {
		if s.found == nil && at.answer == open && isSuspect(at) {
			s.ask(at, s.insist)
		}
	}
	if s.found == nil {
		return Finding{}
	}
	// Any other site leaks only after runs have parted, through what they then did differently.
	for _, at := range s.sites {
		if at.answer == open && !isSuspect(at) {
			s.ask(at, s.briefly)
		}
	}
	return Finding{Scripts: s.scripts(s.readable()), Leaks: s.leaks()}
}

// gather sorts the passings that may depend on a secret by their sites.
func (s *search) gather() {
	bySite := map[timing.Site]*site{}
	for _, o := range s.run.Observations {
		if o.Reached == lower.False || !s.secret[o.Values[0]] && !s.secret[o.Values[1]] {
			continue
		}
		if bySite[o.Site] == nil {
			bySite[o.Site] = &site{Site: o.Site}
			s.sites = append(s.sites, bySite[o.Site])
		}
		bySite[o.Site].passings = append(bySite[o.Site].passings, o)
	}
}

// ask puts a question about a site, and says in whatever stops the meter that this site is still undecided.
func (s *search) ask(at *site, question func(*site) (*solution, answer)) {
	var found *solution
	if err := s.meter.Do(func() { found, at.answer = question(at) }); err != nil {
		s.meter.Abort(&limit.Unfinished{Cause: err, Progress: at.Undecided()})
	}
	s.found = cmp.Or(s.found, found)
}

// briefly gives each part of a site's passings a fixed amount of work. The parts double in length, since the first
// passings have the smallest circuits, and one that leaks is enough.
func (s *search) briefly(at *site) (found *solution, _ answer) {
	for first := 0; first < len(at.passings); first = 2*first + 1 {
		goal, decided := s.differ(at.passings[first:min(2*first+1, len(at.passings))]), false
		_ = limit.Attempt(s.meter, func() { // then it stays undecided
			limit.Ticks(s.meter, quickTicks, func() { found, decided = s.try(goal) })
		})
		if found != nil {
			return found, leaking
		} else if !decided {
			return nil, open
		}
	}
	return nil, tight
}

func (s *search) try(goal lower.Word) (found *solution, decided bool) {
	if found = s.solveShallow(goal); found != nil {
		return found, true
	}
	inputs, decided := wide.Try(s.meter, s.Circuit, goal, quickConflicts)
	if inputs == nil {
		return nil, decided
	}
	return &solution{rest: goal, free: inputs}, true
}

// insist decides a site, or stops the meter.
func (s *search) insist(at *site) (*solution, answer) {
	goal := s.differ(at.passings)
	if inputs := wide.Satisfy(s.meter, s.Circuit, goal); inputs != nil {
		return &solution{rest: goal, free: inputs}, leaking
	}
	return nil, tight
}

// readable returns inputs for the first leak that are as small as a little work makes them.
func (s *search) readable() lower.Assignment {
	if found := s.found; len(s.Cone(found.rest)) < largeCone {
		limit.Extra(s.meter, func() {
			limit.Ticks(s.meter, shrinkingTicks, func() { found.free = wide.Shrink(s.meter, s.Circuit, found.rest, nil, found.free) })
		})
	}
	return s.found.inputs()
}

func (s *search) leaks() (list []timing.Leak) {
	for _, at := range s.sites {
		if at.answer != tight {
			list = append(list, timing.Leak{Site: at.Site, Unsure: at.answer == open})
		}
	}
	Sort(list)
	return list
}

// Possible returns some sites as leaks that are unsure, in the order of the text.
func Possible(sites map[timing.Site]bool) (list []timing.Leak) {
	for site := range sites {
		list = append(list, timing.Leak{Site: site, Unsure: true})
	}
	Sort(list)
	return list
}

// Sort puts leaks into the order of the text.
func Sort(list []timing.Leak) {
	slices.SortStableFunc(list, func(a, b timing.Leak) int {
		return cmp.Or(cmp.Compare(a.At().Start, b.At().Start), cmp.Compare(a.At().End, b.At().End), cmp.Compare(a.Kind, b.Kind))
	})
}
