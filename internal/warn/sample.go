package warn

import (
	"math/rand/v2"

	"darn/frontend"
)

// A sample gives values to leaves as they are met.
type sample struct {
	numbers *numbering
	random  *rand.Rand
	leaves  map[number]int64
	last    *term // the leaf that was given a value last
}

// disagree looks for values with which a comparison comes out differently in C. Only such values justify
// a warning: `a + b - b == a` wraps on the way, and is true all the same.
func disagree(n *numbering, op frontend.Op, left, right *term) bool {
	// Overflow happens at the ends of ranges, where a few tries find it. The seed is fixed, so that a
	// sketch always gets the same warnings.
	const tries = 48
	s := sample{numbers: n, random: rand.New(rand.NewPCG(0, 0)), leaves: map[number]int64{}}
	for range tries {
		clear(s.leaves)
		differs, gap := s.compare(op, left, right)
		if differs {
			return true
		}
		if s.last == nil {
			return false
		}
		// An equality needs one exact value, which closing the gap finds if the leaf is added or subtracted.
		id := n.of(s.last.expr)
		for _, value := range []int64{s.leaves[id] - gap, s.leaves[id] + gap} {
			s.leaves[id] = min(max(convert(value, s.last.cType), s.last.values.Lo), s.last.values.Hi)
			if differs, _ := s.compare(op, left, right); differs {
				return true
			}
		}
	}
	return false
}

// compare reports whether darn and C differ on a comparison, and how far apart its sides are in C.
func (s *sample) compare(op frontend.Op, left, right *term) (differs bool, gap int64) {
	a, b, to := s.evaluate(left), s.evaluate(right), common(left.cType, right.cType)
	x, y := convert(a.inC, to), convert(b.inC, to)
	inDarn, _ := op.Apply(a.inDarn, b.inDarn)
	inC, _ := op.Apply(x, y)
	return !a.faults && !b.faults && inDarn != inC, x - y
}

type outcome struct {
	inDarn, inC int64
	faults      bool
}

func (s *sample) evaluate(t *term) outcome {
	if t.left == nil {
		value := s.leaf(t)
		return outcome{inDarn: value, inC: convert(value, t.cType)}
	}
	a := s.evaluate(t.left)
	b := a
	if t.right != t.left {
		b = s.evaluate(t.right)
	}
	if t.expr.Op == frontend.OpCast {
		return outcome{a.inDarn, convert(a.inC, t.cType), a.faults}
	}
	inDarn, okInDarn := t.expr.Operation().Apply(a.inDarn, b.inDarn)
	inC, okInC := t.expr.Operation().Apply(convert(a.inC, t.cType), convert(b.inC, t.cType))
	return outcome{inDarn, convert(inC, t.cType), a.faults || b.faults || !okInDarn || !okInC}
}

func (s *sample) leaf(t *term) int64 {
	lo, hi := t.values.Lo, t.values.Hi
	if lo == hi {
		return lo
	}
	id := s.numbers.of(t.expr)
	value, found := s.leaves[id]
	if !found {
		edges := [...]int64{lo, hi, hi, 0, 1, -1, hi/2 + 1}
		value = min(max(edges[s.random.IntN(len(edges))], lo), hi)
		s.leaves[id], s.last = value, t
	}
	return value
}
