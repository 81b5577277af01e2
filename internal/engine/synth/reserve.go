package synth

import (
	"maps"
	"slices"

	"darn/lower"
)

// A proof costs as much as hundreds of runs. So before one is tried, a candidate faces a reserve of tests that are made
// of the sample runs, and one that it fails joins the tests proper. A spec on several traces gets a run beside one that
// differs in a single value, which is how a leak shows.

// reservedSamples is the number of sample runs that the reserve is made of, beside those that were found.
const reservedSamples = 120

// stock brings the reserve up to date with the samples.
func (s *Search) stock() {
	for ; s.stocked < len(s.samples); s.stocked++ {
		if s.stocked < reservedSamples || s.stocked >= drawnSamples {
			s.reserve = append(s.reserve, s.testsAround(s.samples[s.stocked])...)
		}
	}
}

// testsAround returns a test of a run for each spec that runs can refute, or else the test that it does not fault.
func (s *Search) testsAround(script lower.Script) (tests []*test) {
	for _, i := range s.specs {
		f := s.code.Formulas[i]
		if !f.Universal() || len(f.Prefix) == 0 || s.checker != nil && awaits(f.Body) {
			continue
		}
		t := &test{spec: i, scripts: []lower.Script{script}, steps: s.horizon / 2, loop: s.horizon/2 - 1}
		for range f.Prefix[1:] {
			t.scripts = append(t.scripts, s.mutant(script))
		}
		tests = append(tests, t)
	}
	if tests == nil {
		return []*test{s.faultTest(script)}
	}
	return tests
}

// A cell is one value of a script.
type cell struct {
	input      *lower.Input
	read, part int
}

func (s *Search) cells(script lower.Script) (cells []cell, values []int64) {
	for _, input := range s.inputs {
		for read, parts := range script[input] {
			for part := range parts {
				cells = append(cells, cell{input, read, part})
			}
			values = append(values, parts...)
		}
	}
	return cells, values
}

// mutant returns a script with one value changed.
func (s *Search) mutant(script lower.Script) lower.Script {
	cells, values := s.cells(script)
	if len(cells) == 0 {
		return script
	}
	return s.changed(script, cells[s.source.IntN(len(cells))], values)
}

// changed returns a script with another value in a cell, which is likely to be near one of some others.
func (s *Search) changed(script lower.Script, c cell, others []int64) lower.Script {
	const tries = 4 // to draw another value than the old one
	old := c.of(script)
	lo, hi := c.input.Range(c.part)
	value := old
	for try := 0; try < tries && value == old; try++ {
		value = s.source.Edge(lo, hi, others)
	}
	return c.set(script, value)
}

func (c cell) of(script lower.Script) int64 { return script[c.input][c.read][c.part] }

// set returns a copy of a script with a value in the cell. A run takes the nearest that the input can have.
func (c cell) set(script lower.Script, value int64) lower.Script {
	changed := maps.Clone(script)
	changed[c.input] = slices.Clone(script[c.input])
	changed[c.input][c.read] = slices.Clone(script[c.input][c.read])
	changed[c.input][c.read][c.part] = value
	return changed
}

// sparseTests returns tests of runs whose inputs are all 0, but for one that is 1. Such runs share most of their views,
// so they are the likeliest to contradict each other.
func (s *Search) sparseTests() (tests []*test) {
	const mostCells = 48
	if !s.drawn {
		return nil
	}
	zeros := s.samples[0]
	cells, _ := s.cells(zeros)
	if len(cells) > mostCells*mostCells {
		return nil
	}
	for _, c := range cells {
		zeros = c.set(zeros, 0)
	}
	scripts := []lower.Script{zeros}
	for _, c := range cells[:min(len(cells), mostCells)] {
		scripts = append(scripts, c.set(zeros, 1))
	}
	for i, script := range scripts {
		for _, t := range s.testsAround(script) {
			for k := 1; k < len(t.scripts); k++ {
				t.scripts[k] = scripts[(i+k)%len(scripts)]
			}
			tests = append(tests, t)
		}
	}
	return tests
}

// probe returns up to most tests that a candidate fails, of one run alone or beside each change to one of its values.
func (s *Search) probe(c candidate, script lower.Script, most int) (failed []*test) {
	const mostCells = 40
	fill := s.checked(c)
	note := func(t *test) {
		if len(failed) < most && !s.run(t, fill) {
			failed = append(failed, t)
		}
	}
	cells, values := s.cells(script)
	s.source.Shuffle(len(cells), func(i, j int) { cells[i], cells[j] = cells[j], cells[i] })
	for _, t := range s.testsAround(script) {
		if len(t.scripts) == 1 {
			note(t)
			continue
		}
		for _, cell := range cells[:min(len(cells), mostCells)] {
			for _, other := range []lower.Script{s.changed(script, cell, values), cell.set(script, cell.of(script)^1)} {
				pair := &test{spec: t.spec, scripts: slices.Clone(t.scripts), steps: t.steps, loop: t.loop}
				pair.scripts[1] = other
				note(pair)
			}
		}
	}
	return failed
}

// survivesProbes probes a candidate where it keeps the intended value and the best does not, since a leak is likeliest there.
func (s *Search) survivesProbes(c candidate) bool {
	const mostProbes = 6
	for _, h := range s.holes {
		gained := slices.Collect(s.departures(h, s.bestTerm(h)).Minus(s.departures(h, c.terms[h.place])).All())
		for i := range min(len(gained), mostProbes) {
			p := h.points[gained[i*len(gained)/min(len(gained), mostProbes)]]
			if failed := s.probe(c, p.script, 1); failed != nil {
				s.tests = slices.Insert(s.tests, 0, failed...)
				return false
			}
		}
	}
	return true
}

// enlist moves tests that a candidate fails from the reserve to the front of the tests, up to most, and counts them.
func (s *Search) enlist(c candidate, most int) (moved int) {
	if !s.drawn {
		return 0
	}
	s.stock()
	fill, undecided := s.checked(c), s.undecided
	s.reserve = slices.DeleteFunc(s.reserve, func(t *test) bool {
		if moved == most || s.passes(t, fill) {
			return false
		}
		s.tests = slices.Insert(s.tests, 0, t)
		moved++
		return true
	})
	s.undecided = undecided || s.undecided && moved > 0
	return moved
}

// plausible reports whether a candidate passes the tests and the reserve, and is as lively as it must be.
func (s *Search) plausible(c candidate) bool {
	if s.failsATest(c) || s.enlist(c, 1) > 0 {
		return false
	}
	return !s.lively || !s.drawn || s.idle(c) == 0 && !s.readsStrayCounter(c)
}
