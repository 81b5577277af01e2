package lower

import (
	"slices"
	"strings"

	"darn/frontend"
)

// Besides its values, an expression of a model can come out as one of these.
const (
	unset  = Undefined + 1 // it depends on a variable that has no value yet
	failed = Undefined     // see evaluator.failure
)

// special reports whether v is failed or unset, which are neighbours, with one comparison.
func special(v int64) bool { return uint64(v-failed) <= 1 }

// The sides of a transition, which index an evaluator's states.
const (
	currentSide = 0
	nextSide    = 1
)

// A varRead is a variable on one side of a transition. It is a small number, so it can be sorted and be an index.
type varRead int

func readOf(variable, side int) varRead { return varRead(2*variable + side) }

func (r varRead) variable() int { return int(r) / 2 }

func (r varRead) isNext() bool { return int(r)%2 == nextSide }

// from returns what is read if the whole expression is evaluated on some side.
func (r varRead) from(side int) varRead { return r | varRead(side) }

// An evaluator compiles the expressions of one model to closures over two states.
type evaluator struct {
	*frontend.Model
	meter   *Meter
	states  [2][]int64 // the current one and the next
	version [2]int     // changes whenever a state does
	defines [2][]func() int64
	reading map[*frontend.Expr][]varRead
	failure *frontend.Error // the cause of the last failed
	// overflow is the last failure that was a result outside the integers.
	overflow *frontend.Error
	// bound, inside a mixed atom, gives the values of its parts that lie on one trace.
	bound map[*frontend.Expr]*int64
}

func newEvaluator(m *Meter, model *frontend.Model) *evaluator {
	v := &evaluator{Model: model, meter: m, reading: map[*frontend.Expr][]varRead{}}
	for side := range v.states {
		v.states[side], v.defines[side] = make([]int64, len(model.Vars)), make([]func() int64, len(model.Defines))
	}
	return v
}

// reads returns the variables that e depends on, in order. Those inside next() are on the next side.
func (v *evaluator) reads(e *frontend.Expr) []varRead {
	if list, ok := v.reading[e]; ok {
		return list
	}
	list := v.appendReads(nil, e, currentSide)
	slices.Sort(list)
	v.reading[e] = slices.Compact(list)
	return v.reading[e]
}

func (v *evaluator) appendReads(list []varRead, e *frontend.Expr, side int) []varRead {
	v.meter.Tick()
	switch e.Op {
	case frontend.OpVar:
		list = append(list, readOf(int(e.Value), side))
	case frontend.OpCall:
		for _, read := range v.reads(v.Defines[e.Value]) {
			list = append(list, read.from(side))
		}
	case frontend.OpNext:
		side = nextSide
	}
	for _, arg := range e.Args {
		list = v.appendReads(list, arg, side)
	}
	return list
}

func (v *evaluator) fail(failure *frontend.Error) int64 {
	v.failure = failure
	return failed
}

// value compiles an expression that is not a set, reading state number side.
func (v *evaluator) value(e *frontend.Expr, side int) func() int64 {
	if cell := v.bound[e]; cell != nil {
		return func() int64 { return *cell }
	}
	switch e.Op {
	case frontend.OpLit:
		v.ordinary(e.Value)
		return func() int64 { return e.Value }
	case frontend.OpVar:
		cell := &v.states[side][e.Value]
		return func() int64 { return *cell }
	case frontend.OpNext:
		return v.value(e.Args[0], nextSide)
	case frontend.OpCall:
		return v.define(e.Value, side)
	case frontend.OpAnd, frontend.OpOr, frontend.OpImplies:
		return v.junction(e, side)
	case frontend.OpIn:
		return v.member(e, side)
	case frontend.OpCase:
		return v.cases(e, side)
	}
	if t, ok := v.asTest(e, side); ok {
		return t.value
	}
	a, b, apply := v.value(e.Args[0], side), func() int64 { return 0 }, v.operator(e)
	if len(e.Args) == 2 {
		b = v.value(e.Args[1], side)
	}
	return func() int64 { return apply(a(), b()) }
}

func (v *evaluator) cases(e *frontend.Expr, side int) func() int64 {
	pick := v.pick(e, side)
	var results []func() int64
	for i := 1; i < len(e.Args); i += 2 {
		results = append(results, v.value(e.Args[i], side))
	}
	return func() int64 {
		i := pick()
		if special(i) {
			return i
		}
		return results[i]()
	}
}

func (v *evaluator) operator(e *frontend.Expr) func(a, b int64) int64 {
	op, t := e.Operation(), e.Type
	return func(a, b int64) int64 {
		if special(a) {
			return a
		} else if special(b) {
			return b
		}
		result, ok := a, true
		if op != frontend.OpCast {
			result, ok = op.Apply(a, b)
		}
		switch {
		case !ok:
			return v.fail(e.At.Errorf("division by zero"))
		case t.Wraps:
			result, _ = t.Store(result)
			return v.ordinary(result)
		case t.Kind != frontend.Int || t.Lo <= result && result <= t.Hi:
			return result
		case op == frontend.OpCast:
			v.overflow = e.At.Errorf("this comes to %s, and must be from %d to %d here", e.Args[0].Type.Show(result), t.Lo, t.Hi)
		default:
			v.overflow = e.At.Errorf("this comes to %d, which does not fit in the 32 bits of a model's integers", result)
		}
		return v.fail(v.overflow)
	}
}

// ordinary returns a value, unless it is one of the two that stand for something else here. Only a word of 64 bits can be.
func (v *evaluator) ordinary(x int64) int64 {
	if special(x) {
		v.meter.Stop("a word has the value %#x, which darn cannot hold in a listed state", uint64(x))
	}
	return x
}

// define compiles a DEFINE once, and remembers its value until a state that it reads changes.
func (v *evaluator) define(index int64, side int) func() int64 {
	if v.defines[side][index] == nil {
		body := v.Defines[index]
		compute, value, seen := v.tabled(body, side, v.value(body, side)), int64(0), -1
		readsNext := slices.ContainsFunc(v.reads(body), varRead.isNext)
		v.defines[side][index] = func() int64 {
			now := v.version[side]
			if readsNext {
				now += v.version[nextSide] // versions only grow, so the sum changes whenever one does
			}
			if now != seen {
				value, seen = compute(), now
			}
			return value
		}
	}
	return v.defines[side][index]
}

// pick compiles the conditions of a case to the number of the first that holds.
func (v *evaluator) pick(e *frontend.Expr, side int) func() int64 {
	var conditions []func() int64
	for i := 0; i < len(e.Args); i += 2 {
		conditions = append(conditions, v.value(e.Args[i], side))
	}
	failure := e.At.Errorf("no branch of this case applies")
	if strings.HasSuffix(e.At.Text(), "]") {
		failure.Message = "this index is out of range"
	}
	return func() int64 {
		for i, condition := range conditions {
			if x := condition(); x == 1 {
				return int64(i)
			} else if x != 0 {
				return x
			}
		}
		return v.fail(failure)
	}
}

// member compiles `in`, which holds if every value on its left is one on its right.
func (v *evaluator) member(e *frontend.Expr, side int) func() int64 {
	some, all := v.set(e.Args[0], side), v.set(e.Args[1], side)
	var values []int64
	return func() int64 {
		values = some(values[:0])
		n := len(values)
		values = all(values)
		if slices.ContainsFunc(values, special) {
			return values[slices.IndexFunc(values, special)]
		}
		return truth(!slices.ContainsFunc(values[:n], func(x int64) bool { return !slices.Contains(values[n:], x) }))
	}
}

// set compiles any expression to a function that appends its values.
func (v *evaluator) set(e *frontend.Expr, side int) func(values []int64) []int64 {
	v.meter.Tick()
	switch {
	case !e.Set:
		value := v.value(e, side)
		return func(values []int64) []int64 { return append(values, value()) }
	case e.Op == frontend.OpCall:
		return v.set(v.Defines[e.Value], side)
	case e.Op == frontend.OpNext:
		return v.set(e.Args[0], nextSide)
	}
	var parts []func([]int64) []int64
	for i, arg := range e.Args {
		if isCondition := e.Op == frontend.OpCase && i%2 == 0; !isCondition {
			parts = append(parts, v.set(arg, side))
		}
	}
	switch e.Op {
	case frontend.OpCase:
		pick := v.pick(e, side)
		return func(values []int64) []int64 {
			i := pick()
			if special(i) {
				return append(values, i)
			}
			return parts[i](values)
		}
	case frontend.OpSet:
		return func(values []int64) []int64 {
			for _, part := range parts {
				values = part(values)
			}
			return values
		}
	}
	return v.pairwise(e, parts[0], parts[len(parts)-1])
}

// pairwise compiles an operator on sets, which gives its results on every pair of their values.
func (v *evaluator) pairwise(e *frontend.Expr, left, right func([]int64) []int64) func([]int64) []int64 {
	const maxCounted = 1 << 31 // more states than a Node can number
	apply := v.operator(e)
	return func(values []int64) []int64 {
		for _, a := range left(nil) {
			for _, b := range right(nil) {
				v.meter.Tick()
				if e.Op != frontend.OpRange || special(a) || special(b) {
					values = append(values, apply(a, b))
					continue
				}
				v.meter.checkStates(int(min(b-a, maxCounted)))
				for x := a; x <= b; x++ {
					values = append(values, x)
				}
			}
		}
		return values
	}
}
