package safety

import (
	"cmp"
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A value is what an expression comes to: one of some symbols, or else a number, as which a Boolean counts too. Where
// it fails, the rest of it means nothing.
type value struct {
	number  lower.Word
	symbols []symbol // in the order of their constants; at most one applies
	failure *failure
	// If the value is that of an enumeration's variable, it is members[place].
	members []int64
	place   lower.Word
}

type symbol struct {
	constant int64
	when     lower.Word
}

// A failure says when something has no value, and why. nil never fails.
type failure struct {
	when     lower.Word
	overflow lower.Word // it fails, and a result outside the integers is among the causes
	// It has either causes, one of which applies whenever it does, or its own explanation.
	causes  []*failure
	explain func(valuation) *frontend.Error
}

// A valuation gives each word of the circuit its value in one step of a run.
type valuation []int64

func (v valuation) holds(w lower.Word) bool { return v[w] == 1 }

func (v valuation) of(x value) int64 {
	for _, s := range x.symbols {
		if v.holds(s.when) {
			return s.constant
		}
	}
	return v[x.number]
}

func (f *failure) condition() lower.Word {
	if f == nil {
		return lower.False
	}
	return f.when
}

// in returns the error that a failure is in one step, or nil if it does not apply.
func (f *failure) in(v valuation) *frontend.Error {
	if !v.holds(f.condition()) {
		return nil
	}
	for _, cause := range f.causes {
		if err := cause.in(v); err != nil {
			return err
		}
	}
	return f.explain(v)
}

// A builder makes values in a circuit.
type builder struct {
	*lower.Circuit
	meter *lower.Meter
}

func newFailure(when lower.Word, explain func(valuation) *frontend.Error) *failure {
	if when == lower.False {
		return nil
	}
	return &failure{when: when, explain: explain}
}

func failureAt(when lower.Word, at frontend.Span, message string) *failure {
	return newFailure(when, func(valuation) *frontend.Error { return at.Errorf("%s", message) })
}

// failIf returns the failure that applies where a condition holds and one of the causes does.
func (b builder) failIf(condition lower.Word, causes ...*failure) *failure {
	f := &failure{}
	for _, cause := range causes {
		if cause != nil {
			f.causes = append(f.causes, cause)
			f.when, f.overflow = b.Or(f.when, cause.when), b.Or(f.overflow, cause.overflow)
		}
	}
	f.when, f.overflow = b.And(condition, f.when), b.And(condition, f.overflow)
	if f.when == lower.False {
		return nil
	}
	return f
}

func (b builder) either(causes ...*failure) *failure { return b.failIf(lower.True, causes...) }

func (b builder) defined(x value) lower.Word { return b.Not(x.failure.condition()) }

func (b builder) isTrue(x value) lower.Word { return b.And(b.defined(x), x.number) }

func (b builder) isFalse(x value) lower.Word { return b.And(b.defined(x), b.Not(x.number)) }

// literal returns a constant. The constants of symbols lie above a model's integers.
func (b builder) literal(t frontend.Type, constant int64) value {
	if t.Kind == frontend.Enum && constant > math.MaxInt32 {
		return value{symbols: []symbol{{constant, lower.True}}}
	}
	return value{number: b.Constant(constant)}
}

func (b builder) isNumber(x value) lower.Word {
	none := lower.True
	for _, s := range x.symbols {
		none = b.And(none, b.Not(s.when))
	}
	return none
}

func byConstant(s symbol, constant int64) int { return cmp.Compare(s.constant, constant) }

// equal compares two values, whether they fail or not.
func (b builder) equal(x, y value) lower.Word {
	if x.members != nil && slices.Equal(x.members, y.members) {
		return b.Equal(x.place, y.place)
	}
	if len(x.symbols) > len(y.symbols) {
		x, y = y, x
	}
	same := b.And(b.isNumber(x), b.Equal(x.number, y.number))
	if same != lower.False {
		same = b.And(same, b.isNumber(y))
	}
	for _, s := range x.symbols {
		if i, found := slices.BinarySearchFunc(y.symbols, s.constant, byConstant); found {
			same = b.Or(same, b.And(s.when, y.symbols[i].when))
		}
	}
	return same
}

// A selection is the conditions of a case, or the like. Its last branch is taken if no other is.
type selection struct {
	conditions []lower.Word // the first that holds counts
	taken      []lower.Word // at most one holds
	failure    *failure
}

// among returns the selection of one of n branches by its number.
func (b builder) among(number lower.Word, n int) selection {
	var s selection
	for i := range n {
		s.conditions = append(s.conditions, b.Equal(number, b.Constant(int64(i))))
	}
	s.taken = s.conditions
	return s
}

// word returns the word of the branch that is taken.
func (b builder) word(s selection, words []lower.Word) lower.Word {
	result := words[len(words)-1]
	for i := len(words) - 2; i >= 0; i-- {
		result = b.Cond(s.conditions[i], words[i], result)
	}
	return result
}

// branch returns the value of the branch that is taken.
func (b builder) branch(s selection, values []value) value {
	var result value
	var numbers []lower.Word
	failures := []*failure{s.failure}
	for i, x := range values {
		numbers, failures = append(numbers, x.number), append(failures, b.failIf(s.taken[i], x.failure))
		for _, one := range x.symbols {
			at, found := slices.BinarySearchFunc(result.symbols, one.constant, byConstant)
			if !found {
				result.symbols = slices.Insert(result.symbols, at, symbol{one.constant, lower.False})
			}
			result.symbols[at].when = b.Or(result.symbols[at].when, b.And(s.taken[i], one.when))
		}
	}
	result.number, result.failure = b.word(s, numbers), b.either(failures...)
	return result
}

// operate applies the operator of e, which needs both its operands. A unary one ignores y.
func (b builder) operate(e *frontend.Expr, x, y value) value {
	operands := b.either(x.failure, y.failure)
	switch e.Op {
	case frontend.OpEq:
		return value{number: b.equal(x, y), failure: operands}
	case frontend.OpNe:
		return value{number: b.Not(b.equal(x, y)), failure: operands}
	}
	result, bad, t := x.number, lower.False, e.Type
	if e.Op != frontend.OpCast {
		result, bad = b.Apply(e.Operation(), x.number, y.number)
	}
	own := failureAt(bad, e.At, "division by zero") // the count of a shift has been cast into range
	if t.Wraps {
		result = b.Wrap(result, t.Lo, t.Hi)
	} else if t.Kind == frontend.Int {
		own = b.either(own, b.overflow(e, result))
	}
	own = b.failIf(b.Not(operands.condition()), own)
	return value{number: b.bounded(result, t), failure: b.either(operands, own)}
}

func (b builder) overflow(e *frontend.Expr, result lower.Word) *failure {
	t := e.Type
	f := newFailure(b.Not(b.Within(result, t.Lo, t.Hi)), func(v valuation) *frontend.Error {
		if e.Op == frontend.OpCast {
			return e.At.Errorf("this comes to %s, and must be from %d to %d here", e.Args[0].Type.Show(v[result]), t.Lo, t.Hi)
		}
		return e.At.Errorf("this comes to %d, which does not fit in the 32 bits of a model's integers", v[result])
	})
	if f != nil {
		f.overflow = f.when
	}
	return f
}

// bounded drops the bits of a result that are set only where it overflows, lest each further operator be wider.
func (b builder) bounded(result lower.Word, t frontend.Type) lower.Word {
	if t.Kind != frontend.Int || t.Lo > t.Hi {
		return result
	}
	lo, hi := lower.Enclose(t.Lo, t.Hi)
	return b.Wrap(result, lo, hi)
}
