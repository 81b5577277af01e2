package synth

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// The points are those of the best candidate's runs. Where a run visits a hole again and again, another term leads to other
// situations, and may look close on the old ones only: it may wreck a sum that it then reads, or stop the machine. So before
// such a term is taken, the samples are run with it.

// A course is what the sample runs do under one candidate.
type course struct {
	terms   []uint64 // their hashes
	samples int      // that it was taken over
	tallies []tally  // by the place of the hole
	ended   int      // runs that are not cut off
}

// A tally counts for one hole.
type tally struct {
	runs, changedRuns int // that visit it, and that depart at some visit
	visits, departing int
	first             int64 // value
	varies            bool
}

// courseSamples is the number of drawn samples that a course is taken over, beside those that were found.
const courseSamples = 100

func (s *Search) courseOf(c candidate) *course {
	const remembered = 4 // the best candidate is asked about between any two others
	k := &course{terms: c.hashes(), samples: len(s.samples), tallies: make([]tally, len(s.holes))}
	for i, old := range s.courses {
		if old.samples == k.samples && slices.Equal(old.terms, k.terms) {
			s.courses[0], s.courses[i] = old, s.courses[0]
			return old
		}
	}
	drawn := courseSamples
	if s.checker != nil {
		drawn /= 2 // they are longer
	}
	for i, script := range s.samples {
		if i < drawn || i >= drawnSamples {
			s.followSample(k, c, script)
		}
	}
	s.courses = slices.Insert(s.courses[:min(len(s.courses), remembered-1)], 0, k)
	return k
}

func (s *Search) followSample(k *course, c candidate, script lower.Script) {
	before, fill := slices.Clone(k.tallies), s.concrete(c)
	test := s.faultTest(script)
	p, faultless := s.play(0, test, func(at *frontend.Hole, situation []int64) int64 {
		value := fill(at, situation)
		if h := s.byIndex[at.Index]; h != nil {
			t := &k.tallies[h.place]
			if t.visits == 0 {
				t.first = value
			}
			t.visits++
			t.varies = t.varies || value != t.first
			if h.departs(c.terms[h.place], situation) {
				t.departing++
			}
		}
		return value
	})
	if faultless && len(p.Labels) != test.steps {
		k.ended++
	}
	for i, old := range before {
		t := &k.tallies[i]
		t.runs += min(t.visits-old.visits, 1)
		t.changedRuns += min(t.departing-old.departing, 1)
	}
}

// share returns how much of what a hole does is changed: mostly by whole runs, since one departure can spoil all that
// follows. But nearly every long run departs somewhere, so there the visits count for more.
func (t tally) share() float64 {
	const shortRun = 4 // visits
	byRuns := 0.8 * min(1, shortRun*float64(t.runs)/float64(max(t.visits, 1)))
	return byRuns*float64(t.changedRuns)/float64(max(t.runs, 1)) + (1-byRuns)*float64(t.departing)/float64(max(t.visits, 1))
}

// idle counts the holes that were meant to matter and do not under a candidate: no run gets to them, or they are conditions
// that have become constant. A bound so large that no sample run gets to it, where they used to end, counts too.
func (s *Search) idle(c candidate) (count int) {
	if s.Wide && s.courseOf(c).ended == 0 && s.courseOf(s.intended()).ended > 0 {
		count++
	}
	for i, t := range s.courseOf(c).tallies {
		h := s.holes[i]
		isStuck := h.Hole.Type.Kind == frontend.Bool && !t.varies && t.departing > 0
		if h.Hole.Intended != nil && (t.visits == 0 || isStuck) {
			count++
		}
	}
	return count
}
