package safety

import (
	"strings"

	"darn/frontend"
	"darn/lower"
)

// A scope is a state in which expressions are read. They mean what they do to the evaluator of package lower.
type scope struct {
	builder
	model    *frontend.Model
	variable func(index int) value
	next     *scope // where next() is read
	defines  map[int64]value
	// elsewhere, in a spec, returns the scope of the one trace on which an expression lies, or nil.
	elsewhere func(e *frontend.Expr) *scope
	// escape, in a spec, is told the failures of those expressions, which do not then pass on to what reads them.
	escape func(*failure)
}

func (s *scope) home(e *frontend.Expr) *scope {
	if s.elsewhere == nil {
		return nil
	}
	return s.elsewhere(e)
}

// value compiles an expression that is not a set.
func (s *scope) value(e *frontend.Expr) value {
	s.meter.Tick()
	if home := s.home(e); home != nil {
		x := home.value(e)
		s.escape(x.failure)
		x.failure = nil
		return x
	}
	switch e.Op {
	case frontend.OpLit:
		return s.literal(e.Type, e.Value)
	case frontend.OpVar:
		return s.variable(int(e.Value))
	case frontend.OpNext:
		return s.next.value(e.Args[0])
	case frontend.OpCall:
		return s.define(e.Value)
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		return s.junction(e)
	case frontend.OpIn:
		return s.member(e)
	case frontend.OpCase:
		var values []value
		for i := 1; i < len(e.Args); i += 2 {
			values = append(values, s.value(e.Args[i]))
		}
		return s.branch(s.cases(e), values)
	}
	x, y := s.value(e.Args[0]), value{}
	if len(e.Args) == 2 {
		y = s.value(e.Args[1])
	}
	return s.operate(e, x, y)
}

func (s *scope) define(index int64) value {
	x, known := s.defines[index]
	if !known {
		x = s.value(s.model.Defines[index])
		s.defines[index] = x
	}
	return x
}

// junction compiles &, | or ->. An operand that settles it does so even if the other fails.
func (s *scope) junction(e *frontend.Expr) value {
	x, y := s.value(e.Args[0]), s.value(e.Args[1])
	var settled, result lower.Word
	switch e.Op {
	case frontend.OpAnd:
		settled, result = s.Or(s.isFalse(x), s.isFalse(y)), s.And(x.number, y.number)
	case frontend.OpOr:
		settled, result = s.Or(s.isTrue(x), s.isTrue(y)), s.Or(x.number, y.number)
	default:
		settled, result = s.Or(s.isFalse(x), s.isTrue(y)), s.Or(s.Not(x.number), y.number)
	}
	return value{number: result, failure: s.failIf(s.Not(settled), x.failure, y.failure)}
}

// cases compiles the conditions of a case.
func (s *scope) cases(e *frontend.Expr) selection {
	var result selection
	var failures []*failure
	reached := lower.True
	for i := 0; i < len(e.Args); i += 2 {
		condition := s.value(e.Args[i])
		failures = append(failures, s.failIf(reached, condition.failure))
		result.conditions = append(result.conditions, condition.number)
		result.taken = append(result.taken, s.And(reached, condition.number))
		reached = s.And(reached, s.Not(condition.number))
	}
	message := "no branch of this case applies"
	if strings.HasSuffix(e.At.Text(), "]") {
		message = "this index is out of range"
	}
	// After a condition that fails, the rest means nothing. But the case has failed by then, and that cause comes first.
	result.failure = s.either(append(failures, failureAt(reached, e.At, message))...)
	return result
}
