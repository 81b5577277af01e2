package derive

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A sum is a constant and multiples of words that are no sums themselves, in the order of those words.
type sum struct {
	parts    []multiple
	constant int64
}

type multiple struct {
	word  lower.Word
	times int64
}

func single(w lower.Word) sum { return sum{parts: []multiple{{w, 1}}} }

// plus returns s + times * other.
func (s sum) plus(times int64, other sum) sum {
	out := sum{constant: s.constant + times*other.constant}
	a, b := s.parts, other.parts
	for len(a) > 0 || len(b) > 0 {
		var next multiple
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].word < b[0].word:
			next, a = a[0], a[1:]
		case len(a) == 0 || b[0].word < a[0].word:
			next, b = multiple{b[0].word, times * b[0].times}, b[1:]
		default:
			next, a, b = multiple{a[0].word, a[0].times + times*b[0].times}, a[1:], b[1:]
		}
		if next.times != 0 {
			out.parts = append(out.parts, next)
		}
	}
	return out
}

func (s sum) negated() sum { return sum{}.plus(-1, s) }

func (s sum) isZero() bool { return len(s.parts) == 0 && s.constant == 0 }

// times returns how often a word is in the sum.
func (s sum) times(w lower.Word) int64 {
	if i := slices.IndexFunc(s.parts, func(m multiple) bool { return m.word == w }); i >= 0 {
		return s.parts[i].times
	}
	return 0
}

// over returns s / divisor, if that leaves no remainder anywhere.
func (s sum) over(divisor int64) (quotient sum, exact bool) {
	quotient, exact = sum{constant: s.constant / divisor}, s.constant%divisor == 0
	for _, m := range s.parts {
		quotient.parts = append(quotient.parts, multiple{m.word, m.times / divisor})
		exact = exact && m.times%divisor == 0
	}
	return quotient, exact
}

// reduced returns s without the factor that all its numbers share.
func (s sum) reduced() sum {
	common := s.constant
	for _, m := range s.parts {
		for rest := m.times; rest != 0; {
			common, rest = rest, common%rest
		}
	}
	if common == 0 {
		return s
	}
	s, _ = s.over(common)
	return s
}

// sumOf takes a word apart.
func (u *unrolling) sumOf(w lower.Word) sum {
	s, known := u.sums[w]
	if known {
		return s
	}
	switch g := u.Gates[w]; {
	case g.Op == frontend.OpLit:
		s = sum{constant: g.Lo}
	case g.Op == frontend.OpAdd:
		s = u.sumOf(g.Args[0]).plus(1, u.sumOf(g.Args[1]))
	case g.Op == frontend.OpSub:
		s = u.difference(g.Args[0], g.Args[1])
	case g.Op == frontend.OpMul && u.Gates[g.Args[1]].Op == frontend.OpLit:
		s = sum{}.plus(u.Gates[g.Args[1]].Lo, u.sumOf(g.Args[0]))
	default:
		s = single(w)
	}
	u.sums[w] = s
	return s
}

func (u *unrolling) difference(a, b lower.Word) sum { return u.sumOf(a).plus(-1, u.sumOf(b)) }

// isStore reports whether a gate wraps a value into a sized type. A narrower cast is a remainder.
func isStore(g lower.Gate) bool { return g.Op == frontend.OpCast && g.Hi-g.Lo >= 1<<8-1 }

// unwrapped returns a sum as it would be if its stores did not wrap.
func (u *unrolling) unwrapped(s sum) sum {
	out := s
	for _, m := range s.parts {
		if g := u.Gates[m.word]; isStore(g) {
			out = out.plus(-m.times, single(m.word)).plus(m.times, u.unwrapped(u.sumOf(g.Args[0])))
		}
	}
	return out
}

// wordOf puts a sum together.
func (u *unrolling) wordOf(s sum) lower.Word {
	w := u.Constant(s.constant)
	for _, m := range s.parts {
		w = u.operate(frontend.OpAdd, w, u.operate(frontend.OpMul, m.word, u.Constant(m.times)))
	}
	return w
}

func (u *unrolling) operate(op frontend.Op, a, b lower.Word) lower.Word {
	w, _ := u.Apply(op, a, b)
	return w
}
