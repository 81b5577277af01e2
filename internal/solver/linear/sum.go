package linear

import (
	"cmp"
	"math/bits"
	"slices"
)

// A Var is an integer variable.
type Var int32

const noVar Var = -1

// A Term is a multiple of a variable.
type Term struct {
	Var   Var
	Times int64
}

// A Sum names some terms and a constant. Equal ones have one name. Arithmetic on sums wraps their coefficients and
// constants around at 64 bits, while an inequality reads them as the signed numbers that they then are.
type Sum int32

// Zero is the empty sum.
const Zero Sum = 0

// MaxTimes is the largest coefficient that an inequality can have. It leaves room for wrapping at 32 bits.
const MaxTimes = 1 << 40

type storedSum struct {
	start, end int32 // in sums.terms
	constant   int64
	hash       uint64
	slack      Var // that stands for it, if any
}

// sums stores each sum once, with its terms in the order of their variables.
type sums struct {
	stored  []storedSum
	terms   []Term
	table   []Sum // by hash, with linear probing; Zero marks a free place
	scratch []Term
	work    int
}

func (s *sums) reserve(size int) {
	s.stored = append(make([]storedSum, 0, size+1), storedSum{slack: noVar})
	s.terms = make([]Term, 0, size)
	s.table = make([]Sum, 2<<bits.Len(uint(size)))
}

// Terms returns the terms of a sum, which the caller must not change.
func (s *sums) Terms(a Sum) []Term { return s.terms[s.stored[a].start:s.stored[a].end] }

// Constant returns the constant of a sum, and whether that is all of it.
func (s *sums) Constant(a Sum) (constant int64, only bool) {
	stored := &s.stored[a]
	return stored.constant, stored.start == stored.end
}

// Number returns the sum that is a constant.
func (s *sums) Number(constant int64) Sum { return s.name(nil, constant) }

// Single returns the sum that is a variable.
func (s *sums) Single(v Var) Sum { return s.name([]Term{{Var: v, Times: 1}}, 0) }

// Collect returns the sum of a constant and any terms, which it overwrites.
func (s *sums) Collect(terms []Term, constant int64) Sum {
	slices.SortFunc(terms, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	merged := terms[:0]
	for _, t := range terms {
		if last := len(merged) - 1; last >= 0 && merged[last].Var == t.Var {
			merged[last].Times += t.Times
		} else {
			merged = append(merged, t)
		}
	}
	return s.name(slices.DeleteFunc(merged, func(t Term) bool { return t.Times == 0 }), constant)
}

// Plus returns a + times * b.
func (s *sums) Plus(a Sum, times int64, b Sum) Sum {
	return s.name(s.merge(a, times, b), s.stored[a].constant+times*s.stored[b].constant)
}

// merge returns the terms of a + times * b, which last until the next call.
func (s *sums) merge(a Sum, times int64, b Sum) []Term {
	left, merged := s.Terms(a), s.scratch[:0]
	for _, t := range s.Terms(b) {
		t.Times *= times
		for len(left) > 0 && left[0].Var < t.Var {
			merged, left = append(merged, left[0]), left[1:]
		}
		if len(left) > 0 && left[0].Var == t.Var {
			t.Times, left = t.Times+left[0].Times, left[1:]
		}
		if t.Times != 0 {
			merged = append(merged, t)
		}
	}
	merged = append(merged, left...)
	s.scratch = merged
	s.work += len(merged)
	return merged
}

// name returns the name of a sum whose terms are in order and not zero.
func (s *sums) name(terms []Term, constant int64) Sum {
	if len(terms) == 0 && constant == 0 {
		return Zero
	}
	hash := hashOf(terms, constant)
	place := s.firstPlace(hash)
	for ; s.table[place] != Zero; place = s.nextPlace(place) {
		known := s.table[place]
		if s.stored[known].constant == constant && slices.Equal(s.Terms(known), terms) {
			return known
		}
	}
	fresh, start := Sum(len(s.stored)), int32(len(s.terms))
	s.terms = append(s.terms, terms...)
	s.stored = append(s.stored, storedSum{start: start, end: int32(len(s.terms)), constant: constant, hash: hash, slack: noVar})
	s.table[place] = fresh
	if 2*len(s.stored) > len(s.table) {
		s.doubleTable()
	}
	return fresh
}

func hashOf(terms []Term, constant int64) uint64 {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash := uint64(constant) * mixer
	for _, t := range terms {
		hash = (hash ^ hash>>32 + uint64(t.Var)) * mixer
		hash = (hash ^ hash>>32 + uint64(t.Times)) * mixer
	}
	return hash ^ hash>>32
}

func (s *sums) firstPlace(hash uint64) int { return int(hash & uint64(len(s.table)-1)) }

func (s *sums) nextPlace(place int) int { return (place + 1) & (len(s.table) - 1) }

func (s *sums) doubleTable() {
	s.table = make([]Sum, 2*len(s.table))
	for a := Zero + 1; int(a) < len(s.stored); a++ {
		place := s.firstPlace(s.stored[a].hash)
		for s.table[place] != Zero {
			place = s.nextPlace(place)
		}
		s.table[place] = a
	}
}
