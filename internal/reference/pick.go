package reference

import (
	"math"
	"slices"

	"darn/frontend"
)

// pick answers a read with the values that a script has for the read of that number, or with others where those do
// not suit.
func (s *sampler) pick(r Read, wanted script, read int) ([]int64, Answer) {
	values := make([]int64, len(r.Cells))
	for i, t := range r.Cells {
		s.readWord = s.readWord || isWord(t)
		if value, ok := wanted.wants(cell{read, i}, len(values)); ok {
			values[i] = min(max(value, t.Lo), t.Hi)
		} else {
			values[i] = s.draw(t)
		}
	}
	if r.Where == nil {
		return values, Picked
	}
	values = s.admit(r, values)
	if values != nil {
		s.admitted[r.Where] = values
		return values, Picked
	}
	switch list, listed := r.Admitted(whereTries); {
	case !listed:
		return nil, GiveUp
	case list == nil:
		return nil, Nothing
	default:
		return list[s.random.IntN(len(list))], Picked
	}
}

// admit returns values near the given ones that meet a read's condition, or nil. It changes one value at a time,
// and keeps each change with which the condition gets at least as far before it fails.
func (s *sampler) admit(r Read, values []int64) []int64 {
	const patience = 8 // before it falls back on values that were admitted before
	var best []int64
	var failure Test
	furthest := -1
	for try := range whereTries {
		before := s.tests
		if r.Admits(values) {
			return values
		}
		if s.tests-before >= furthest {
			best, failure, furthest = values, s.last, s.tests-before
		}
		if known := s.admitted[r.Where]; known != nil && try == patience {
			values = known
		} else if s.random.IntN(2) == 0 {
			values = s.mend(r, values, s.last) // a change may break an earlier comparison that one more can mend
		} else {
			values = s.mend(r, best, failure)
		}
	}
	return nil
}

// mend changes one value in the hope of flipping a comparison.
func (s *sampler) mend(r Read, values []int64, failure Test) []int64 {
	values = slices.Clone(values)
	if len(values) == 0 {
		return values
	}
	i := s.random.IntN(len(values))
	for range len(values) { // an operand of the comparison is the likeliest culprit
		if values[i] == failure.Left || values[i] == failure.Right {
			break
		}
		i = s.random.IntN(len(values))
	}
	t, gap, slack := r.Cells[i], failure.Left-failure.Right, s.random.Int64N(3)-1
	options := []int64{values[i] - gap + slack, values[i] + gap + slack, s.draw(t)}
	values[i] = min(max(options[s.random.IntN(len(options))], t.Lo), t.Hi)
	return values
}

// few bounds the values that count as small.
const few = 16

// draw returns a value of a type: any, a small one, one of any magnitude, one near a literal, or an end of the range.
func (s *sampler) draw(t frontend.Type) int64 {
	if isWord(t) {
		return s.drawWord()
	}
	uniform, near := t.Lo+s.random.Int64N(t.Hi-t.Lo+1), s.random.Int64N(3)-1
	if t.Hi-t.Lo < few {
		return uniform
	}
	literal := s.literals[s.random.IntN(len(s.literals))]
	options := []int64{uniform, near, s.random.Int64N(few), uniform >> s.random.IntN(32), literal, literal + near, t.Lo, t.Hi}
	return min(max(options[s.random.IntN(len(options))], t.Lo), t.Hi)
}

// isWord reports whether a type has all values of 64 bits.
func isWord(t frontend.Type) bool { return t.Lo == math.MinInt64 && t.Hi == math.MaxInt64 }

// drawWord is draw for 64 bits. The ends of a uint64 are the bits around 0, and those of an int64 the bits around 2^63.
func (s *sampler) drawWord() int64 {
	uniform, near, shift := s.random.Uint64(), s.random.Int64N(3)-1, s.random.IntN(64)
	literal := s.literals[s.random.IntN(len(s.literals))]
	options := []int64{
		int64(uniform), s.random.Int64N(few), int64(uniform) >> shift, int64(uniform >> shift), 1<<shift + near,
		literal, literal + near, near, math.MinInt64 + near,
	}
	return options[s.random.IntN(len(options))]
}
