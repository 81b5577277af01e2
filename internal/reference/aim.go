package reference

import (
	"math"
	"slices"
)

// A difference is that of the two numbers which a condition compares.
type difference struct {
	size float64 // has the right sign, but is rounded
	bits int64   // is exact, but wraps
}

func (d difference) smaller(other difference) bool { return math.Abs(d.size) < math.Abs(other.size) }

func (t Test) difference() difference {
	// Numbers that lie this close across the ends of 64 bits count as near, since a rounded jump may pass an end.
	const near = 1 << 20
	bits := t.Left - t.Right
	switch {
	case -near < bits && bits < near:
		return difference{float64(bits), bits}
	case sign(t.Unsigned).less(t.Left, t.Right):
		return difference{-float64(uint64(-bits)), bits}
	}
	return difference{float64(uint64(bits)), bits}
}

// aim tries to give some comparison the outcome that it has not had, and reports whether there was one to try.
func (s *sampler) aim() bool {
	var c *coverage
	for _, other := range s.order {
		open := other.nearest != nil && other.oneSided() && other.aims < aims
		if open && (c == nil || other.aims < c.aims) {
			c = other
		}
	}
	if c == nil {
		return false
	}
	c.aims++
	from, gap := c.nearest, c.gap // the tries may find a nearer run, which reads other cells
	cells := cellsOf(from)
	s.count(len(cells) + len(s.order))
	s.random.Shuffle(len(cells), func(i, j int) { cells[i], cells[j] = cells[j], cells[i] })
	moved := false
	for _, at := range cells[:min(len(cells), aimedCells)] {
		moved = !c.oneSided() || s.steer(c, from, gap, at) || moved
	}
	if !moved && len(cells) <= aimedCells {
		c.aims = aims // no input moves it, as with the test of a counted loop
	}
	return true
}

// strides are the changes with which an input's effect is measured. A quotient moves only with a long one.
var (
	strides     = []int64{1, -1, 1 << 8, 1 << 16, 1 << 24}
	wordStrides = append(slices.Clone(strides), 1<<40, 1<<56)
)

// steer moves one input of a run to where a comparison would flip if its difference, the gap, were linear in that
// input. It reports whether the input has any effect on the difference.
func (s *sampler) steer(c *coverage, from *Run, gap difference, at cell) bool {
	value := from.Inputs[at.read][at.index]
	moved := func() bool { return c.seenIn == s.made && c.latest != gap } // in the run just made
	tried := strides
	if s.readWord {
		tried = wordStrides
	}
	for _, stride := range tried {
		if passesAnEnd := (value+stride < 0) != (value < 0); s.readWord && passesAnEnd {
			stride = -stride // the leap from one end of a uint64 or an int64 to the other says nothing of the slope
		}
		s.try(from.with(at, value+stride), from)
		if !moved() {
			continue
		}
		// Each jump draws the line anew, through the start and the last landing (the secant method). It sets out from
		// that landing, so that it makes up for the rounding of the one before.
		target, distance := value+stride, float64(stride)
		slope := float64(c.latest.bits-gap.bits) / distance
		for range jumps {
			if arrived := !c.oneSided() || c.latest.bits == 0; arrived || !moved() {
				break
			}
			jump := min(max(math.Round(-c.latest.size/slope), -longestJump), longestJump)
			target, distance = target+wrapped(jump), distance+jump
			s.try(from.with(at, target), from)
			slope = (c.latest.size - gap.size) / distance
		}
		for _, aimed := range []int64{target + stride, target - stride} { // for a strict comparison
			if c.oneSided() {
				s.try(from.with(at, aimed), from)
			}
		}
		return true
	}
	return false
}

// longestJump is the largest float64 below 2^64.
const longestJump = 1<<64 - 1<<11

// wrapped returns the 64 bits that add a whole number of at most longestJump either way.
func wrapped(jump float64) int64 {
	if jump < 0 {
		return -int64(uint64(-jump))
	}
	return int64(uint64(jump))
}
