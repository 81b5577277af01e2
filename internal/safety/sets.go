package safety

import (
	"darn/frontend"
	"darn/lower"
)

// choose compiles any expression to one of its values, which new inputs of the circuit pick. They can pick each value,
// and where possible holds they pick nothing else. It fails to hold only if they pick from an empty range.
func (s *scope) choose(e *frontend.Expr) (x value, possible lower.Word) {
	s.meter.Tick()
	switch {
	case !e.Set:
		return s.value(e), lower.True
	case e.Op == frontend.OpCall:
		return s.choose(s.model.Defines[e.Value])
	case e.Op == frontend.OpNext:
		return s.next.choose(e.Args[0])
	}
	var values []value
	var possibles []lower.Word
	for _, part := range setParts(e) {
		x, possible := s.choose(part)
		values, possibles = append(values, x), append(possibles, possible)
	}
	if e.Op == frontend.OpCase || e.Op == frontend.OpSet {
		var which selection
		if e.Op == frontend.OpCase {
			which = s.cases(e)
		} else {
			which = s.among(s.Input(0, int64(len(values)-1)), len(values))
		}
		return s.branch(which, values), s.Or(which.failure.condition(), s.word(which, possibles))
	}
	x, y := values[0], values[len(values)-1]
	if e.Op != frontend.OpRange {
		return s.operate(e, x, y), s.And(possibles...)
	}
	least, most := s.Gates[x.number].Lo, s.Gates[y.number].Hi
	number := s.Input(least, max(least, most))
	x, inhabited := value{
		number:  s.Cond(s.between(x.number, number, y.number), number, x.number),
		failure: s.either(x.failure, y.failure),
	}, s.atMost(x.number, y.number)
	return x, s.And(s.And(possibles...), s.Or(inhabited, x.failure.condition()))
}

// setParts returns the arguments of a set that give values, which are all but the conditions of a case.
func setParts(e *frontend.Expr) (parts []*frontend.Expr) {
	for i, arg := range e.Args {
		if e.Op != frontend.OpCase || i%2 == 1 {
			parts = append(parts, arg)
		}
	}
	return parts
}

func (b builder) atMost(x, y lower.Word) lower.Word {
	holds, _ := b.Apply(frontend.OpLe, x, y)
	return holds
}

func (b builder) between(lo, x, hi lower.Word) lower.Word {
	return b.And(b.atMost(lo, x), b.atMost(x, hi))
}

// An element is a value of a set, or all the numbers from it up to another.
type element struct {
	value
	present lower.Word
	isRange bool
	last    lower.Word
}

// maxElements bounds the values of a set that must be spelt out: one on the left of `in`, or under an operator there.
const maxElements = 1 << 14

func (b builder) checkElements(e *frontend.Expr, n int64) {
	if n > maxElements {
		b.meter.Stop("the set on line %d has more than %d values to compare, which is the limit", e.At.Line(), maxElements)
	}
}

// elements compiles any expression to all its values.
func (s *scope) elements(e *frontend.Expr) (list []element) {
	s.meter.Tick()
	switch home := s.home(e); {
	case !e.Set:
		return []element{{value: s.value(e), present: lower.True}}
	case home != nil:
		return home.elements(e)
	case e.Op == frontend.OpCall:
		return s.elements(s.model.Defines[e.Value])
	case e.Op == frontend.OpNext:
		return s.next.elements(e.Args[0])
	case e.Op == frontend.OpSet:
		for _, arg := range e.Args {
			list = append(list, s.elements(arg)...)
		}
		return list
	case e.Op == frontend.OpCase:
		which := s.cases(e)
		list = []element{{value: value{failure: which.failure}, present: which.failure.condition()}}
		for i, part := range setParts(e) {
			for _, x := range s.elements(part) {
				x.present = s.And(which.taken[i], s.Not(which.failure.condition()), x.present)
				list = append(list, x)
			}
		}
		return list
	}
	return s.pairwise(e)
}

// pairwise compiles an operator on sets, which gives its results on every pair of their values.
func (s *scope) pairwise(e *frontend.Expr) (list []element) {
	left, right := s.singles(e.Args[0]), []element{{present: lower.True}}
	if len(e.Args) == 2 {
		right = s.singles(e.Args[1])
	}
	s.checkElements(e, int64(len(left))*int64(len(right)))
	for _, x := range left {
		for _, y := range right {
			result := element{present: s.And(x.present, y.present)}
			if e.Op == frontend.OpRange {
				result.value = value{number: x.number, failure: s.either(x.failure, y.failure)}
				result.isRange, result.last = true, y.number
			} else {
				result.value = s.operate(e, x.value, y.value)
			}
			list = append(list, result)
		}
	}
	return list
}

// singles is elements with the ranges spelt out.
func (s *scope) singles(e *frontend.Expr) (list []element) {
	for _, x := range s.elements(e) {
		if !x.isRange {
			list = append(list, x)
			continue
		}
		if x.failure != nil {
			list = append(list, element{value: value{failure: x.failure}, present: s.And(x.present, x.failure.when)})
		}
		least, most := s.Gates[x.number].Lo, s.Gates[x.last].Hi
		s.checkElements(e, int64(len(list))+most-least+1)
		for n := least; n <= most; n++ {
			number := s.Constant(n)
			present := s.And(x.present, s.defined(x.value), s.between(x.number, number, x.last))
			list = append(list, element{value: value{number: number}, present: present})
		}
	}
	return list
}

// member compiles `in`, which holds if every value on its left is one on its right.
func (s *scope) member(e *frontend.Expr) value {
	left, right := s.singles(e.Args[0]), s.elements(e.Args[1])
	var failures []*failure
	all := lower.True
	for _, x := range left {
		found := lower.False
		for _, y := range right {
			s.meter.Tick()
			found = s.Or(found, s.And(y.present, s.covers(y, x.value)))
		}
		all, failures = s.And(all, s.Or(s.Not(x.present), found)), append(failures, s.failIf(x.present, x.failure))
	}
	for _, y := range right {
		failures = append(failures, s.failIf(y.present, y.failure))
	}
	return value{number: all, failure: s.either(failures...)}
}

func (b builder) covers(y element, x value) lower.Word {
	if y.isRange {
		return b.And(b.isNumber(x), b.between(y.number, x.number, y.last))
	}
	return b.equal(x, y.value)
}
