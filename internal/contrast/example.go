package contrast

import (
	"math"
	"slices"

	"darn/backend"
	"darn/internal/reference"
)

// An Example is an input on which a hole departs from its intended expression.
type Example struct {
	// Inputs leaves out what is zero and makes no difference. If Zeros is set, it also leaves out zeros that may.
	Inputs []backend.Value
	Zeros  bool
	Difference
}

// A merit says how well a run shows what a hole changes.
type merit int

const (
	useless  merit = iota // the hole does not depart
	unseen                // it departs, but nothing that is visible depends on that
	together              // something does, and other holes depart too
	alone                 // something does, and only this hole departs
)

// A trial is a script with what the two sides make of it.
type trial struct {
	script *script
	merit  merit
	visits int // at which the hole departs
	Difference
	// reads are those that come before the difference, on either side.
	reads []read
}

// whole is the time of a difference that is seen only when both runs have ended.
const whole = math.MaxInt

// try plays both sides, and judges them as an example for a hole.
func (t *twin) try(s *script, hole int, more supply) trial {
	now := t.play(s, after, more)
	if now.departure(hole) == nil {
		return trial{script: s}
	}
	return t.judge(s, hole, t.play(s, before, more), now)
}

func (t *twin) judge(s *script, hole int, was, now *play) trial {
	own := now.departure(hole)
	if own == nil || now.Ending == reference.Rejected {
		return trial{script: s}
	}
	found := trial{script: s, merit: unseen, visits: own.visits}
	difference, time := t.visible(was, now)
	other := func(d departure) bool { return d.hole != hole && d.time <= time }
	switch {
	case difference == nil:
	case own.time <= time && !slices.ContainsFunc(now.departures, other):
		found.merit = alone
	default: // what is seen may be the work of another hole
		common := *difference
		was = t.play(s, allBut(hole), t.sampler.plain)
		difference, time = t.visible(was, now)
		if difference != nil {
			found.merit, difference.OthersFilled = together, *difference != common
		}
	}
	reads := now.reads
	if found.merit == unseen {
		difference, time = ownDifference(own), own.time
	} else {
		reads = slices.Concat(reads, was.reads)
	}
	found.Difference = *difference
	seen := map[[2]int]bool{}
	for _, r := range reads {
		if key := [2]int{r.source, r.number}; r.time <= time && !seen[key] {
			seen[key], found.reads = true, append(found.reads, r)
		}
	}
	if t.Endless && time != whole {
		found.script = &script{reads: s.reads, steps: time + 1}
	}
	return found
}

// beats reports whether a trial is the better example.
func (a trial) beats(b trial) bool {
	if a.merit != b.merit {
		return a.merit > b.merit
	} else if len(a.reads) != len(b.reads) {
		return len(a.reads) < len(b.reads)
	}
	return a.Step == 0 && b.Step == 0 && a.visits < b.visits // after the step that is shown, they do not count
}

// findExamples sets the example of each of some holes, if it finds one.
func (t *twin) findExamples(holes []int, examples []*Example) {
	best := make([]trial, len(examples))
	couldBeBetter := func(hole int) bool {
		b := best[hole]
		return b.merit < alone || b.Step > 1 || b.Step == 0 && b.visits > 1
	}
	t.sample(func(s *script) bool {
		now := t.play(s, after, t.sampler.supply)
		if len(now.departures) == 0 {
			return len(holes) > 0
		}
		was := t.play(s, before, t.sampler.supply)
		for _, hole := range holes {
			if found := t.judge(s, hole, was, now); found.beats(best[hole]) {
				best[hole] = found
			}
		}
		return slices.ContainsFunc(holes, couldBeBetter)
	})
	const mostHoles = 16 // that get work of their own; nobody reads more examples
	for _, hole := range holes[:min(len(holes), mostHoles)] {
		if found := t.improve(best[hole], hole); found.merit > useless {
			examples[hole] = t.write(t.simplify(found, hole), hole)
		}
	}
}

// improve looks further for an example that shows a hole alone: near the best so far, and then with an engine.
func (t *twin) improve(best trial, hole int) trial {
	best = t.vary(best, hole)
	if best.merit == alone {
		return best
	}
	s, _ := t.ask(question{side: after, about: switchOf(hole), when: departs, forExample: true})
	if s == nil {
		return best
	}
	if found := t.vary(t.try(s, hole, t.sampler.plain), hole); found.merit > best.merit {
		return found
	}
	return best
}

// vary draws some inputs of a departing run afresh, in the hope that the departure then shows.
func (t *twin) vary(best trial, hole int) trial {
	if best.merit != unseen {
		return best
	}
	t.sample(func(fresh *script) bool {
		s, cells := best.script.clone(), cellsOf(best.reads)
		if len(cells) == 0 {
			return false
		}
		s.steps = max(s.steps, fresh.steps)
		for range 1 + t.sampler.random.IntN(2) {
			c := cells[t.sampler.random.IntN(len(cells))]
			*s.at(c) = t.sampler.draw(c.typ)
		}
		if found := t.try(s, hole, t.sampler.supply); found.merit >= best.merit {
			best = found
		}
		return best.merit == unseen
	})
	return best
}
