// Package recording plays the inputs of one run to programs that differ only in their fillings, so that a table or
// a picture can set the outcomes side by side.
package recording

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/view"
	"darn/lower"
)

const (
	// fuel is the rounds of loops after which a run is told as endless.
	fuel = 100_000
	// A value that is not recorded is one of a few around zero: this many for a single value, half as many for each
	// further value of the same read, and at least two.
	mostOptions, leastOptions = 16, 2
	lowestOption              = -1
)

// A Recording is the inputs of one run, by the line that reads them. Holes take their intended values.
type Recording struct {
	// Steps is the number of steps after which a run is stopped.
	Steps int
	// Choose picks one of n options for a value that is not recorded. Its pick is then recorded.
	Choose func(n int) int

	values map[int][][]int64
}

// New returns a recording that has no values yet.
func New(choose func(n int) int) *Recording {
	return &Recording{Choose: choose, values: map[int][][]int64{}}
}

// First is the Choose that always picks the first option.
func First(int) int { return 0 }

// Of returns the recording of a story.
func Of(story lower.Story) *Recording {
	r := New(First)
	for _, e := range story.Events {
		if e.Kind == lower.InputEvent {
			r.values[e.At.Line()] = append(r.values[e.At.Line()], e.Values)
		}
	}
	return r
}

// Tell returns what happens in the run, or nil if the recording is no run of the code.
func (r *Recording) Tell(m *lower.Meter, code *lower.Code) []lower.Event {
	p := &playback{Recording: r, used: map[int]int{}}
	story := code.Narrate(m, p, fuel)
	if p.rejected {
		return nil
	}
	return story.Events
}

// A playback is the environment of one run.
type playback struct {
	*Recording
	used     map[int]int // reads, by line
	steps    int
	rejected bool
}

func (p *playback) Input(input *lower.Input, attempt int, values []int64) bool {
	p.rejected = attempt > 0
	if p.rejected {
		return false
	}
	var types []frontend.Type // by value
	for _, part := range input.Parts {
		types = append(types, part.Type.Leaves()...)
	}
	for i := range values {
		lo, hi := input.Range(i)
		if types[i].Unsigned && hi >= 0 {
			lo = max(lo, 0) // or the value next to zero would be 2^64-1
		}
		wanted := max(leastOptions, mostOptions>>(len(values)-1))
		options := int64(min(interval.Range{Lo: lo, Hi: hi}.Count(), float64(wanted)))
		first := min(max(lo, lowestOption), hi-options+1)
		values[i] = first + int64(p.Choose(int(options)))
	}
	line := input.At.Line()
	read := p.used[line]
	p.used[line]++
	if read >= len(p.values[line]) {
		p.values[line] = append(p.values[line], slices.Clone(values))
	} else if old := p.values[line][read]; len(old) == len(values) {
		copy(values, old)
	}
	for i := range values {
		lo, hi := input.Range(i)
		values[i] = min(max(values[i], lo), hi) // one line may hold several inputs
	}
	return true
}

func (p *playback) Hole(h *frontend.Hole, situation []int64) int64 {
	intended := view.Of(h).Intended
	if !intended.Defined(situation) {
		return lower.Undefined
	}
	return situation[intended.Value]
}

func (p *playback) Step(lower.Moment) bool {
	p.steps++
	return p.steps < p.Steps
}
