// Package draw makes up the inputs of sample runs.
//
// Uniform 32-bit values almost never meet the cases that a program is about: two equal identifiers, an amount below a
// limit, an array in order. So each run is drawn in one of several manners, which its inputs share.
package draw

import (
	"math/bits"
	"math/rand/v2"

	"darn/internal/interval"
)

// A manner is a way to draw the values of one run.
type manner uint8

const (
	uniform   manner = iota
	tiny             // a handful of values around zero, so that many are equal
	oneScale         // all of about one magnitude, which is mostly that of a literal
	anyScale         // each of a magnitude of its own
	edges            // on or next to literals, earlier values and the ends of the range
	repeating        // mostly copies of earlier values
	ascending        // each a little more than the last
)

// manners is the cycle that runs go through. Those that give everyday values come more often.
var manners = []manner{oneScale, tiny, edges, repeating, uniform, oneScale, anyScale, ascending, edges, repeating}

// narrowRange is the number of values up to which uniform draws meet every case anyway.
const narrowRange = 8

// A Source draws the same values each time that it is asked the same.
type Source struct {
	*rand.Rand
	literals []int64
	scales   []int64 // a small one, and the larger literals

	runs    int
	manner  manner
	scale   int64   // of this run
	stride  int     // how far back a repeating run mostly copies from
	earlier []int64 // the values of this run, but for those with a narrow range
}

// New returns a source that favours some literals and their neighbours.
func New(literals []int64) *Source {
	const leastScale, greatestScale = 12, 1 << 60
	s := &Source{Rand: rand.New(rand.NewPCG(1, 2)), literals: append([]int64{0, 1}, literals...), scales: []int64{leastScale}}
	for _, literal := range literals {
		if size := max(literal, -literal); leastScale < size && size < greatestScale {
			s.scales = append(s.scales, size)
		}
	}
	return s
}

// Begin starts the next run.
func (s *Source) Begin() {
	const strides = 5 // 1, 2, 4, 8 or 16, so that an array may be the copy of the one before
	s.manner, s.earlier = manners[s.runs%len(manners)], s.earlier[:0]
	s.runs++
	s.stride = 1 << s.IntN(strides)
	// Single values pass a literal at one and a half times its size, and sums of two at somewhat less than its size.
	s.scale = s.scales[s.IntN(len(s.scales))]
	if s.toss() {
		s.scale += s.scale / 2
	} else {
		s.scale -= s.scale / 4
	}
}

// Value returns the run's next value, which lies in lo..hi.
func (s *Source) Value(lo, hi int64) int64 {
	if uint64(hi-lo) < narrowRange {
		return s.narrow(lo, hi)
	}
	v := s.inManner(lo, hi)
	if v < lo || v > hi {
		v = s.near(0, s.scale, lo, hi)
	}
	s.earlier = append(s.earlier, v)
	return v
}

// narrow draws from a few values. Some runs keep mostly to one end, or a long conjunction would never hold.
func (s *Source) narrow(lo, hi int64) int64 {
	const otherOdds = 12
	if s.manner != repeating || s.IntN(otherOdds) == 0 {
		return s.Uniform(lo, hi)
	} else if s.stride > 2 {
		return hi
	}
	return lo
}

func (s *Source) inManner(lo, hi int64) int64 {
	const (
		tinyValues = 5
		widestGap  = 9
		copyOdds   = 8 // all but one in so many are copies
	)
	count := len(s.earlier)
	switch {
	case s.manner == uniform:
		return s.Uniform(lo, hi)
	case s.manner == tiny:
		return s.Uniform(-1, tinyValues-1)
	case s.manner == anyScale:
		return s.anyScale(lo, hi)
	case s.manner == edges:
		return s.Edge(lo, hi, s.earlier)
	case s.manner == repeating && count >= s.stride && s.IntN(copyOdds) > 0:
		return s.earlier[count-s.stride]
	case s.manner == repeating && count > 0 && s.toss():
		return s.earlier[s.IntN(count)]
	case s.manner == ascending && count > 0:
		return s.earlier[count-1] + s.Uniform(2, widestGap)
	}
	return s.near(0, s.scale, lo, hi)
}

// Uniform returns any value in lo..hi, each as likely as the next.
func (s *Source) Uniform(lo, hi int64) int64 { return interval.Range{Lo: lo, Hi: hi}.Random(s.Rand) }

// near returns a value in lo..hi that is at most a distance from the one that is nearest to a centre, and more often above it.
func (s *Source) near(centre, distance, lo, hi int64) int64 {
	const belowOdds = 4
	centre = min(max(centre, lo), hi)
	if centre == hi || centre > lo && s.IntN(belowOdds) == 0 {
		return s.Uniform(centre-int64(min(uint64(distance), uint64(centre-lo))), centre)
	}
	return s.Uniform(centre, centre+int64(min(uint64(distance), uint64(hi-centre))))
}

func (s *Source) anyScale(lo, hi int64) int64 {
	width := min(bits.Len64(uint64(hi-lo)), 62)
	return s.near(0, 1<<s.IntN(width+1), lo, hi)
}

// Edge returns a value in lo..hi at which something is likely to change: on or next to a literal, one of some other
// values or an end of the range.
func (s *Source) Edge(lo, hi int64, others []int64) int64 {
	const (
		kinds    = 8
		nearEnds = 3
	)
	var v int64
	switch kind := s.IntN(kinds); {
	case uint64(hi-lo) < narrowRange:
		return s.Uniform(lo, hi)
	case kind == 0 && s.toss():
		return s.near(lo, nearEnds, lo, hi)
	case kind <= 1:
		return s.near(hi, nearEnds*s.Uniform(0, 1), lo, hi)
	case kind == 2:
		return s.anyScale(lo, hi)
	case kind <= 5 && len(others) > 0:
		v = others[s.IntN(len(others))]
	default:
		v = s.literal()
	}
	if s.toss() {
		v += 2*s.Uniform(0, 1) - 1
	}
	return min(max(v, lo), hi)
}

func (s *Source) literal() int64 { return s.literals[s.IntN(len(s.literals))] }

func (s *Source) toss() bool { return s.IntN(2) == 0 }
