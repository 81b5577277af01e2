package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Counterexample is some runs that violate a spec, or one that faults. A story that neither ends nor loops is the
// beginning of a run: it is proved that the runs can go on so that the spec stays violated, unless one of them faults.
type Counterexample struct {
	Spec    int // its place in the program's list, or Fault
	Stories []lower.Story
}

// Fault stands for the spec of the claim that no run faults.
const Fault = -1

// A reciter is the environment that has a run read some values, for so many steps.
type reciter struct {
	reads [][]int64
	steps int
}

func (r *reciter) Input(_ *lower.Input, attempt int, values []int64) bool {
	if attempt > 0 || len(r.reads) == 0 {
		return false
	}
	copy(values, r.reads[0])
	r.reads = r.reads[1:]
	return true
}

func (r *reciter) Hole(*frontend.Hole, []int64) int64 { return lower.Undefined }

func (r *reciter) Step(lower.Moment) bool {
	r.steps--
	return r.steps != 0
}

// tell returns the story of a run up to a step, or to its end if that comes first.
func (p *Prover) tell(reads [][]int64, steps int) lower.Story {
	return p.code.Narrate(p.meter, &reciter{reads, max(steps, 1)}, 0)
}

// tellLasso returns the story of a run whose steps from one number up to another repeat. It needs the reads for one more.
func (p *Prover) tellLasso(reads [][]int64, from, to int) lower.Story {
	story := p.tell(reads, to+1)
	last := len(story.Events) - 1
	if story.Events[last].Halted {
		return story
	}
	story.Events = story.Events[:last]
	for i, e := range story.Events {
		if e.Kind != lower.StepEvent {
			continue
		}
		if from == 0 {
			story.Loop = i
			break
		}
		from--
	}
	return story
}

// faulty returns the counterexample of a run whose last leg faults.
func (p *Prover) faulty(t trail) *Counterexample {
	const noEnd = -1
	return &Counterexample{Fault, []lower.Story{p.code.Narrate(p.meter, &reciter{t.reads, noEnd}, 0)}}
}

// endless returns the counterexample of a run that goes on for ever in the loop at a cut, with no further step.
func (p *Prover) endless(t trail, cut int) *Counterexample {
	const roundsPerLeg = 1 << 10 // of the loops that are unrolled in it
	story := p.code.Narrate(p.meter, &reciter{t.reads, -1}, roundsPerLeg*(t.legs+1))
	events := slices.Clone(story.Events)
	events[len(events)-1] = lower.Event{Kind: lower.FaultEvent, At: p.legsOf(0)[cut].Cut.Stmt.At, Text: "this loop can run for ever with no further step"}
	return &Counterexample{Fault, []lower.Story{{Events: events, Loop: -1}}}
}
