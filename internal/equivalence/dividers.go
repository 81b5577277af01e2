package equivalence

import (
	"errors"
	"math"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/limit"
)

// A long division has hundreds of gates, which would fold differently with the operands of each call. So a function that the
// rewrite has added is proved to be a division once, and its calls then become that gate.

// A divider is a function with ranges for its two arguments.
type divider struct {
	function            *frontend.Func
	dividends, divisors interval.Range
}

// mayDivide reports whether a function is new, and computes an integer from two others alone.
func (r *run) mayDivide(f *frontend.Func) bool {
	isInteger := func(t frontend.Type) bool { return t.Kind == frontend.Int && t.Scalar() }
	return r.isAfter && r.before != nil && r.fault == nil && len(f.Params) == 2 && f.Pure() && !f.ReadsGlobals() &&
		isInteger(f.Params[0].Type) && isInteger(f.Params[1].Type) && isInteger(f.Result) &&
		!slices.ContainsFunc(r.before.program.Funcs, func(old *frontend.Func) bool { return old.Name == f.Name })
}

// callDivider returns the result of a call, if its function divides for all arguments as large as these.
func (r *run) callDivider(f *frontend.Func, x, d word) (result word, ok bool) {
	ranges := r.narrowWell(r.guard)
	key := divider{
		function:  f,
		dividends: meet(sameMagnitude(ranges.of(x)), valuesOf(f.Params[0].Type)),
		divisors:  meet(sameSigns(ranges.of(d)), valuesOf(f.Params[1].Type)),
	}
	op, known := r.dividers[key]
	if !known {
		op = r.identify(key)
		r.dividers[key] = op
	}
	if op == frontend.OpLit {
		return never, false
	}
	isZero, byZero := r.under(r.equal(d, never), r.guard), never
	r.either(isZero, func() { byZero = r.callWith(f, x, never) }, func() {})
	return r.under(r.choose(isZero, byZero, r.apply(op, x, d)), r.guard), true
}

func (r *run) callWith(f *frontend.Func, args ...word) word {
	for i, param := range f.Params {
		r.variables[param] = &storage{cells: []word{args[i]}, typ: param.Type, within: r.guard}
	}
	return r.body(f)[0]
}

// sameMagnitude widens a range to all values with as many bits, and at least two, and sameSigns to all with its signs.
func sameMagnitude(values interval.Range) interval.Range {
	if values.Lo == math.MinInt64 {
		return interval.Full
	}
	most := int64(1)<<bits.Len64(uint64(max(values.Hi, -values.Lo, 2))) - 1
	return interval.Range{Lo: pick(values.Lo < 0, -most, 0), Hi: most}
}

func sameSigns(values interval.Range) interval.Range {
	return interval.Range{Lo: pick(values.Lo < 0, int64(math.MinInt64), 0), Hi: math.MaxInt64}
}

// identify returns the operation that a function is proved to be for divisors other than zero, or else OpLit.
func (r *run) identify(key divider) frontend.Op {
	apart := newComparison(r.meter, &strategy{rounds: fewRounds}, false)
	x, d := apart.input(key.dividends), apart.input(key.divisors)
	var result word
	err := r.meter.Do(func() { result = apart.newRun(r.program, true).callWith(key.function, x, d) })
	if errors.As(err, &overrun{}) {
		return frontend.OpLit
	}
	limit.Must(r.meter, err)
	for _, written := range []frontend.Op{frontend.OpDiv, frontend.OpRem} {
		op := written.On(key.function.Result, key.function.Result)
		division := apart.apply(op, x, d)
		if apart.gates[division].divides() && apart.decideDivision(apart.extractDivision(division, result, always, true)).proved {
			return op
		}
	}
	return frontend.OpLit
}
