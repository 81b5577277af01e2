package induct

import (
	"slices"

	"darn/lower"
)

// A deepening looks for a counterexample to one claim among the first legs of the runs, and then among more.
type deepening struct {
	*Prover
	runs []*unrolling
	// cleared is the number of legs within which there is none. Once the solver gives up, the deepening is spent.
	cleared, depth int
	spent          bool
	conflicts      int // that a question may take
	searched       int // visits of the first run in which there is no fault
}

// deepen calls search at growing depths up to some most, until that finds something.
func (d *deepening) deepen(most, conflicts int, search func() (found *Counterexample, cleared bool)) *Counterexample {
	if d.spent && conflicts > d.conflicts { // the last depth gets another try
		d.spent, d.depth = false, d.cleared
	}
	d.conflicts = conflicts
	for d.depth < most && !d.spent {
		before := d.depth
		d.depth += 1 + d.depth/3
		d.spent = true // in case the work runs out
		for _, u := range d.runs {
			u.extend(d.depth)
		}
		d.spent = false
		found, cleared := search()
		if found != nil {
			return found
		}
		if cleared && d.cleared == before {
			d.cleared = d.depth
		}
	}
	return nil
}

// find returns a solution with simple values, or nil. It notes if the solver gives up.
func (d *deepening) find(goal lower.Word, forAll ...lower.Word) lower.Assignment {
	a := d.satisfyWithin(d.conflicts, goal, forAll)
	if d.spent = d.spent || a.open; a.solution == nil {
		return nil
	}
	return d.simplest(goal, a.solution, forAll...)
}

// faultSearch returns the search for a run that faults, or that comes back to the same state with no step.
func (d *deepening) faultSearch() func() (*Counterexample, bool) {
	u := d.runs[0]
	return func() (*Counterexample, bool) {
		visits := u.visits[d.searched:]
		faults, stalls := lower.False, map[*visit]lower.Word{}
		anyStall := lower.False
		for _, v := range visits {
			faults = d.Or(faults, d.And(v.when, v.word(v.leg.Fault)))
			stalls[v] = d.And(v.when, v.word(d.stall(u.legs, v.cut)))
			anyStall = d.Or(anyStall, stalls[v])
		}
		if solution := d.find(faults); solution != nil {
			t, _, _ := u.replay(solution, func(*trail, *visit) bool { return false })
			return d.faulty(t), false
		}
		for _, v := range visits {
			for _, where := range v.leg.Wheres {
				if solution := d.find(d.And(v.when, v.word(where.Reached), d.Not(v.word(where.Holds))), v.words(where.Inputs)...); solution != nil {
					t, _, _ := u.replay(solution, func(*trail, *visit) bool { return false })
					return d.faulty(t), false
				}
			}
		}
		if solution := d.find(anyStall); solution != nil {
			t, cut, _ := u.replay(solution, func(_ *trail, v *visit) bool { return d.Values(solution, stalls[v])[0] == 1 })
			return d.endless(t, cut), false
		}
		if !d.spent {
			d.searched = len(u.visits)
		}
		return nil, !d.spent
	}
}

// stall returns when the leg from a cut is silent and changes nothing.
func (p *Prover) stall(legs []*lower.Leg, cut int) lower.Word {
	leg, round := legs[cut], roundOf(legs, cut)
	if round == nil {
		return lower.False
	}
	silent := p.Not(p.assuming(round.When).word(leg.Steps))
	return p.And(round.When, silent, leg.Valid, p.Not(leg.Fault), p.EqualLists(leg.From, round.State))
}

// A reading is a monitor after some steps of the unrolled runs.
type reading struct {
	*moment
	taken, halted lower.Word   // all runs have taken the steps, and have ended
	at            []lower.Word // by debt: the monitor may have it
}

// read runs a monitor over the steps that all runs may have.
func (d *deepening) read(mon *monitor) (readings []reading) {
	at := make([]lower.Word, len(mon.states))
	at[0] = lower.True
	for i := 0; !slices.ContainsFunc(d.runs, func(u *unrolling) bool { return len(u.steps) <= i }); i++ {
		r := reading{taken: lower.True, halted: lower.True, at: make([]lower.Word, len(at))}
		var labels []*lower.Unrolled
		for _, u := range d.runs {
			labels = append(labels, u.steps[i].label)
			r.taken, r.halted = d.And(r.taken, u.steps[i].taken), d.And(r.halted, u.steps[i].halted)
		}
		r.moment = d.moment(labels)
		for _, from := range mon.states {
			for _, t := range from.transitions {
				if at[from.index] != lower.False {
					r.at[t.to.index] = d.Or(r.at[t.to.index], d.And(at[from.index], r.truth(t.guard)))
				}
			}
		}
		readings, at = append(readings, r), r.at
		d.spend(workPerGateAsked * len(at))
	}
	return readings
}

// accepts returns when the monitor has a debt that runs which have ended meet.
func (r reading) accepts(d *debt) lower.Word { return r.And(r.at[d.index], r.truthOfAll(d.due())) }

// universalSearch returns the search for runs that lead the monitor to a suspect debt, and can go on from there.
func (d *deepening) universalSearch(h *hunt) func() (*Counterexample, bool) {
	return func() (*Counterexample, bool) {
		type target struct {
			steps int
			debt  *debt
			when  lower.Word
		}
		var ended, suspect []target
		for i, r := range d.read(h.monitor) {
			for _, debt := range h.monitor.states {
				ended = append(ended, target{i + 1, debt, d.And(r.halted, r.accepts(debt))})
				if debt.suspect {
					suspect = append(suspect, target{i + 1, debt, d.And(r.taken, d.Not(r.halted), r.at[debt.index])})
				}
			}
		}
		if h.redeemed { // the runs must then stay suspect for as long as they are followed
			suspect = slices.DeleteFunc(suspect, func(t target) bool { return t.steps < suspect[len(suspect)-1].steps/2+1 })
		}
		for _, targets := range [][]target{ended, suspect} {
			var whens []lower.Word
			for _, t := range targets {
				whens = append(whens, t.when)
			}
			solution := d.find(d.Or(whens...))
			if solution == nil {
				continue
			}
			first := targets[slices.Index(d.Values(solution, whens...), 1)]
			if found := h.pursue(h.walkFrom(d.runs, solution, first.steps, first.debt)); found != nil {
				return found, false
			}
		}
		return nil, !d.spent && !h.redeemed
	}
}
