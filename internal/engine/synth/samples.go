package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A point is a situation that a sample run reaches.
type point struct {
	situation []int64
	script    lower.Script
}

const (
	// drawnSamples come first among the sample runs, and after them any that a solver or a checker finds.
	drawnSamples = 200
	// maxPointsPerSample keeps the points few, since each term that is compared is evaluated on them.
	maxPointsPerSample = 3
)

// resample finds the points that the sample runs reach under a candidate. A run that then misses a hole counts as the
// author intended it, so that a hole does not look right because another lets no run get to it.
func (s *Search) resample(c candidate) {
	s.drawSamples(c)
	meant := c
	for _, h := range s.holes {
		if h.Intended != nil && c.terms[h.place] != h.Intended {
			meant = meant.with(h, h.Intended)
		}
	}
	for _, h := range s.holes {
		if len(s.holes) == 1 || slices.Equal(meant.terms, c.terms) {
			s.findPoints(h, c)
		} else {
			s.findPoints(h, c, meant)
		}
	}
}

// drawSamples makes the sample runs, unless they are there.
func (s *Search) drawSamples(c candidate) {
	if s.drawn {
		return
	}
	s.samples, s.drawn = append(s.draw(c, drawnSamples), s.samples...), true
}

func (s *Search) draw(c candidate, count int) (drawn []lower.Script) {
	for i := range count {
		steps := s.horizon
		if s.checker != nil && i%longSampleEvery == 1 {
			steps = longSampleSteps
		}
		s.source.Begin()
		p := &lower.Player{Script: lower.Script{}, Fill: s.concrete(c), Invent: s.source.Value, Spec: onlyFaults}
		if s.Wide && i%2 == 0 && !s.execute(p, steps) && s.runner.Exhausted() || s.Wide && i%4 == 3 {
			p.Invent = s.modestValue // so that loops end
		}
		p.Rewind(lower.Script{})
		s.execute(p, steps)
		drawn = append(drawn, p.Script)
	}
	return drawn
}

func (s *Search) modestValue(lo, hi int64) int64 {
	const least, most = -1, 9
	return min(max(s.source.Uniform(least, most), lo), hi)
}

func (s *Search) findPoints(h *hole, under ...candidate) { s.findPointsOf(s.samples, h, under) }

// findPointsOf follows each sample under the first of some candidates with which it visits the hole.
func (s *Search) findPointsOf(samples []lower.Script, h *hole, under []candidate) {
	var seen lower.Tuples
	h.points, h.departing = nil, map[*term.Term]tested{}
	for i, script := range samples {
		var situations [][]int64
		for k := 0; k < len(under) && situations == nil; k++ {
			situations = s.situations(h, under[k], script)
		}
		h.revisited = h.revisited || len(situations) > 1
		// A run that was found keeps all its situations, since any may be the one that it was found for.
		if i < drawnSamples {
			situations = spread(situations, i, maxPointsPerSample*max(1, s.stepsOf(script)/sampleSteps))
		}
		for _, situation := range situations {
			if _, fresh := seen.Add(situation); fresh {
				h.points = append(h.points, point{situation: situation, script: script})
			}
		}
	}
}

// spread returns at most so many situations from all through a run, and others for each sample.
func spread(situations [][]int64, sample, most int) (few [][]int64) {
	stride := (len(situations) + most - 1) / most
	for i := sample % max(stride, 1); i < len(situations); i += stride {
		few = append(few, situations[i])
	}
	return few
}

// sample reports whether a run may reach a goal, so only false is proved. A run that it finds joins the samples.
func (s *Search) sample(circuit *lower.Circuit, run *lower.Unrolled, goal lower.Word) (possible bool) {
	found, decided := repair.Satisfy(s.meter, circuit, goal, sampleConflicts)
	s.work += workPerSample + workPerSampleGate*len(circuit.Gates)
	if found != nil {
		s.addSample(circuit.Script(run, found))
	}
	return found != nil || !decided
}

func (s *Search) addSample(script lower.Script) {
	s.samples = append(s.samples, script)
	for _, h := range s.holes {
		for _, situation := range s.situations(h, s.current, script) {
			h.points = append(h.points, point{situation: situation, script: script})
		}
	}
}

// madeUp returns views that no run need have, on which terms that only look alike differ.
func (s *Search) madeUp(h *hole, n int) [][]int64 {
	const (
		wideBound   = 1 << 31 // of a column whose type says nothing of its values
		fewElements = 3
	)
	views := make([][]int64, n)
	for i := range views {
		s.source.Begin()
		for _, column := range h.Columns {
			t := column.Type
			if t.Kind == frontend.String {
				t.Hi = int64(len(s.code.Program.Strings) - 1)
			} else if t == frontend.WideType {
				t.Lo, t.Hi = -wideBound, wideBound
			}
			t = term.Narrowed(t)
			if h.IsIndex(column) && i%2 == 0 && t.Lo <= 0 && t.Hi > fewElements {
				t.Lo, t.Hi = 0, fewElements-1 // or every element that it selects would fault
			}
			views[i] = append(views[i], s.source.Value(t.Lo, t.Hi))
		}
		views[i] = append(views[i], slices.Repeat([]int64{1}, h.Layout.Width-len(h.Columns))...) // nothing faults
	}
	return views
}
