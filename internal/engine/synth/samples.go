package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A point is a situation that a sample run reaches.
type point struct {
	situation []int64
	uniform   bool // the run's inputs were drawn uniformly, so such points measure shares of all situations
	script    lower.Script
}

// The sample runs come in this order: those with uniform inputs, those whose every input is one constant of the
// program, those with inputs on edges, and then any that SAT finds.
const (
	uniformSamples    = 48
	maxLiteralSamples = 16
	drawnSamples      = 112 // all but those that SAT finds
	// maxPointsPerSample keeps the points few, since each term that is compared is evaluated on them.
	maxPointsPerSample = 7
)

func (s *Search) drawUniform(lo, hi int64) int64 {
	return interval.Range{Lo: lo, Hi: hi}.Random(s.random)
}

// draw returns a value that is likely to lie on an edge: a small one, an end of the range, a constant of
// the program or the last value drawn.
func (s *Search) draw(lo, hi int64, last *int64) int64 {
	const (
		narrowRange               = 8 // with no more values than this, uniform draws meet the edges anyway
		leastSmall, greatestSmall = -2, 5
	)
	v := s.drawUniform(lo, hi)
	eighth := s.random.IntN(8)
	if uint64(hi-lo) < narrowRange {
		return v
	}
	switch eighth {
	case 0, 1, 2:
		v = s.drawUniform(leastSmall, greatestSmall)
	case 3, 4:
		v = s.literals[s.random.IntN(len(s.literals))]
		v += s.drawUniform(-1, 1)
	case 5:
		v = *last
	case 6:
		if s.toss() {
			v = s.drawEnd(lo, hi)
		}
	}
	*last = min(max(v, lo), hi)
	return *last
}

func (s *Search) toss() bool { return s.random.IntN(2) == 0 }

func (s *Search) drawEnd(lo, hi int64) int64 {
	if s.toss() {
		return lo
	}
	return hi
}

// resample finds the points that the sample runs reach under a candidate.
func (s *Search) resample(c candidate) {
	s.drawSamples(c)
	for _, h := range s.holes {
		s.findPoints(h, c)
	}
}

// drawSamples makes the sample runs, unless they are there.
func (s *Search) drawSamples(c candidate) {
	var last int64
	for len(s.samples) < drawnSamples {
		p := &lower.Player{Script: lower.Script{}, Fill: s.concrete(c)}
		literal := len(s.samples) - uniformSamples
		switch {
		case len(s.samples) < uniformSamples:
			p.Invent = s.drawUniform
		case literal < min(len(s.literals), maxLiteralSamples):
			p.Invent = func(lo, hi int64) int64 { return min(max(s.literals[literal], lo), hi) }
		default:
			p.Invent = func(lo, hi int64) int64 { return s.draw(lo, hi, &last) }
		}
		s.runner.Execute(p, s.meter.MaxUnroll)
		s.samples = append(s.samples, p.Script)
	}
}

func (s *Search) findPoints(h *hole, c candidate) {
	var seen lower.Tuples
	h.points, h.compared = nil, nil
	for i, script := range s.samples {
		situations := s.situations(h, c, script)
		// A run that SAT found keeps all its situations, since any may be the one that it was found for.
		if i < drawnSamples && len(situations) > maxPointsPerSample {
			s.random.Shuffle(len(situations), func(i, j int) { situations[i], situations[j] = situations[j], situations[i] })
			situations = situations[:maxPointsPerSample]
		}
		for _, situation := range situations {
			_, fresh := seen.Add(situation)
			if fresh {
				h.points = append(h.points, point{situation: situation, uniform: i < uniformSamples, script: script})
			}
		}
	}
}

// sample reports whether a run may reach a goal, so only false is proved. A run that it finds joins the samples.
func (s *Search) sample(circuit *lower.Circuit, run *lower.Unrolled, goal lower.Word) (possible bool) {
	found, decided := repair.Satisfy(s.meter, circuit, goal, sampleConflicts)
	s.work += workPerSample + workPerSampleGate*len(circuit.Gates)
	if found != nil {
		script := circuit.Script(run, found)
		s.samples = append(s.samples, script)
		for _, h := range s.holes {
			for _, situation := range s.situations(h, s.current, script) {
				h.points = append(h.points, point{situation: situation, script: script})
			}
		}
	}
	return found != nil || !decided
}

// madeUp returns views that no run need have, on which terms that only look alike differ.
func (s *Search) madeUp(h *hole, n int) [][]int64 {
	const wideBound = 1 << 31 // of a column whose type says nothing of its values
	views, last := make([][]int64, n), int64(0)
	for i := range views {
		for _, column := range h.Columns {
			t := column.Type
			if t.Kind == frontend.String {
				t.Hi = int64(len(s.code.Program.Strings) - 1)
			} else if t == frontend.WideType {
				t.Lo, t.Hi = -wideBound, wideBound
			}
			t = term.Narrowed(t)
			views[i] = append(views[i], s.draw(t.Lo, t.Hi, &last))
		}
		views[i] = append(views[i], slices.Repeat([]int64{1}, h.Layout.Width-len(h.Columns))...) // nothing faults
	}
	return views
}
