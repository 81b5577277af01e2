package contrast

import (
	"slices"

	"darn/frontend"
)

// A cell is a single value of a script.
type cell struct {
	source, number, index int
	typ                   frontend.Type
}

func (s *script) at(c cell) *int64 { return &s.reads[c.source][c.number][c.index] }

func cellsOf(reads []read) (cells []cell) {
	for _, r := range reads {
		for i, t := range r.cells {
			cells = append(cells, cell{r.source, r.number, i, t})
		}
	}
	return cells
}

// simplifyWork bounds the interpreter's work on one example, to a few milliseconds.
const simplifyWork = 100_000

// A simplifier changes the inputs of an example for as long as it stays as good.
type simplifier struct {
	*twin
	trial
	hole int
	end  int // of the work
	// terse says that fewer inputs to write down are worth more departures.
	terse bool
}

// simplify shortens an example, sets to zero what makes no difference, and rounds the rest.
func (t *twin) simplify(found trial, hole int) trial {
	s := &simplifier{twin: t, trial: found, hole: hole, end: t.work() + simplifyWork}
	s.shorten()
	s.clearBulk()
	s.shorten() // which now moves the rounds that matter to the front
	s.round()
	s.clearBulk() // what was tied to an odd number may be free now
	s.clearIdle()
	s.enliven()
	return s.trial
}

func (s *simplifier) spent() bool { return s.work() > s.end }

// adopt takes another script if that is as good an example, and reports whether it did.
func (s *simplifier) adopt(other *script) bool {
	if s.spent() {
		return false
	}
	found := s.try(other, s.hole, s.sampler.plain)
	current := s.trial
	if s.terse {
		current.visits = found.visits
	}
	if current.beats(found) {
		return false
	}
	s.trial = found
	return true
}

// set tries to give some cells a value each. It reports whether they have them now.
func (s *simplifier) set(cells []cell, value func(cell) int64) bool {
	if !slices.ContainsFunc(cells, func(c cell) bool { return *s.script.at(c) != value(c) }) {
		return true
	} else if s.spent() {
		return false
	}
	other := s.script.clone()
	for _, c := range cells {
		*other.at(c) = value(c)
	}
	return s.adopt(other)
}

func zero(c cell) int64 { return c.typ.Zero() }

// shorten drops rounds of a loop that reads inputs, many at a time and then fewer.
func (s *simplifier) shorten() {
	for count := s.rounds() / 2; count > 0; count /= 2 {
		for first := s.rounds() - count - 1; first >= 0 && !s.spent(); first -= count {
			other := s.script.clone()
			for source, list := range other.reads {
				if len(list) > first+count {
					other.reads[source] = slices.Delete(list, first, first+count)
				}
			}
			s.adopt(other)
		}
	}
}

// rounds returns how often the example reads its busiest source.
func (s *simplifier) rounds() (n int) {
	for _, r := range s.reads {
		n = max(n, r.number+1)
	}
	return n
}

// mostNamed is the number of inputs up to which each may keep a lifelike value, where zero would do too.
const mostNamed = 6

// clearBulk sets to zero what it can of arrays, records and series of reads, and of all inputs if they are many.
func (s *simplifier) clearBulk() {
	inputs := s.inputsOf(s.trial)
	var large, small []cell
	for _, in := range inputs {
		if in.target.Type.Width() > mostWhole {
			large = append(large, in.cells...)
		} else if len(in.cells) > 1 || len(inputs) > mostNamed {
			small = append(small, in.cells...)
		}
	}
	s.terse = true
	s.clear(large)
	s.terse = false
	s.clear(small)
}

// clear sets some cells to zero, or else what it can of each half. The later half goes first, so that what is left
// comes early.
func (s *simplifier) clear(cells []cell) {
	if !s.set(cells, zero) && len(cells) > 1 && !s.spent() {
		s.clear(cells[len(cells)/2:])
		s.clear(cells[:len(cells)/2])
	}
}

// round replaces odd numbers by plainer ones. It goes round again, since one may have held another back.
func (s *simplifier) round() {
	const passes = 3
	for range passes {
		changed := false
		for _, c := range cellsOf(s.reads) {
			changed = !s.spent() && s.roundCell(c) || changed
		}
		if !changed {
			return
		}
	}
}

// roundCell makes a cell plainer, by itself or along with those that are equal to it, and reports whether it could.
func (s *simplifier) roundCell(c cell) bool {
	old := *s.script.at(c)
	if s.sampler.oddity(old, c.typ) == 0 {
		return false
	}
	plainer := s.sampler.plainer(old, c.typ)
	if len(plainer) == 0 {
		return false
	}
	equal := slices.DeleteFunc(cellsOf(s.reads), func(other cell) bool { return *s.script.at(other) != old })
	for _, v := range plainer {
		plain := func(cell) int64 { return v }
		if s.set([]cell{c}, plain) || len(equal) > 1 && s.set(equal, plain) {
			return true
		}
	}
	return false
}

// clearIdle sets to zero the single inputs that make no difference, so that they can be left out.
func (s *simplifier) clearIdle() {
	for _, in := range s.inputsOf(s.trial) {
		if len(in.cells) == 1 && !s.matters(s.trial, s.hole, in.cells[0]) {
			s.set(in.cells, zero)
		}
	}
}

// enliven replaces zeros that show in the output by round numbers, so that a reader sees which input shows where.
func (s *simplifier) enliven() {
	unused := slices.DeleteFunc(slices.Clone(roundNumbers), func(v int64) bool {
		return slices.ContainsFunc(cellsOf(s.reads), func(c cell) bool { return *s.script.at(c) == v })
	})
	for _, in := range s.inputsOf(s.trial) {
		for _, c := range in.cells {
			if len(unused) == 0 || len(in.cells) > mostWhole || s.spent() {
				break
			} else if *s.script.at(c) != 0 || isNarrow(c.typ) {
				continue
			}
			other := s.script.clone()
			*other.at(c) = unused[0]
			if found := s.try(other, s.hole, s.sampler.plain); !s.beats(found) && found.Difference != s.Difference {
				s.trial, unused = found, unused[1:]
			}
		}
	}
}

// matters reports whether one of a few other values of a cell gives another example.
func (t *twin) matters(found trial, hole int, c cell) bool {
	value := *found.script.at(c)
	others := []int64{c.typ.Lo, c.typ.Hi, c.typ.Zero(), value + 1}
	for i, v := range others {
		if v == value || !fits(v, c.typ) || slices.Contains(others[:i], v) {
			continue
		}
		s := found.script.clone()
		*s.at(c) = v
		if other := t.try(s, hole, t.sampler.plain); other.Difference != found.Difference {
			return true
		}
	}
	return false
}
