package equivalence

import (
	"errors"
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/limit"
)

// A long division has hundreds of gates, which would fold differently with the operands of each call. So a function that the
// rewrite has added is proved to be a division once, and its calls then become that gate.

// A divider is a function that computes an operation for the arguments in two ranges, unless the second is zero.
type divider struct {
	op                  frontend.Op
	dividends, divisors interval.Range
	elsewhere           gate // stands for its result for other arguments
}

// asDivider returns what a function divides, or nil. It looks only at new ones with a loop, from two integers alone to a third.
func (r *run) asDivider(f *frontend.Func) *divider {
	if !r.isAfter || r.before == nil || r.fault != nil || len(f.Params) != 2 {
		return nil
	}
	known, seen := r.dividers[f]
	if seen {
		return known
	}
	isInteger := func(t frontend.Type) bool { return t.Kind == frontend.Int && t.Scalar() }
	isOld := slices.ContainsFunc(r.before.program.Funcs, func(old *frontend.Func) bool { return old.Name == f.Name })
	loops := false
	f.Body.Walk(func(s *frontend.Stmt) { loops = loops || s.Kind == frontend.Loop })
	if !isOld && loops && f.Pure() && !f.ReadsGlobals() && isInteger(f.Params[0].Type) && isInteger(f.Params[1].Type) && isInteger(f.Result) {
		known = r.identify(f)
	}
	r.dividers[f] = known
	if known != nil {
		known.elsewhere = gate{kind: opaque, bound: int64(len(r.dividers)), Range: valuesOf(f.Result)}
	}
	return known
}

func (r *run) callDivider(known *divider, x, d word) word {
	covered := r.and(r.within(x, known.dividends), r.and(r.within(d, known.divisors), r.not(r.equal(d, never))))
	return r.under(r.choose(covered, r.apply(known.op, x, d), r.rebuild(known.elsewhere, x, d, never)), r.guard)
}

// identify proves that a function divides, for the widest arguments for which it seems to, or returns nil.
func (r *run) identify(f *frontend.Func) *divider {
	apart := newComparison(r.meter, &strategy{rounds: fewRounds}, false)
	inner := apart.newRun(r.program, true)
	var args [2]word
	for i, param := range f.Params {
		args[i] = apart.add(gate{kind: input, Range: valuesOf(param.Type)})
		inner.variables[param] = &storage{cells: []word{args[i]}, typ: param.Type, within: always}
	}
	var result word
	err := r.meter.Do(func() { result = inner.body(f)[0] })
	if errors.As(err, &overrun{}) {
		return nil
	}
	limit.Must(r.meter, err)
	for _, written := range []frontend.Op{frontend.OpDiv, frontend.OpRem} {
		op := written.On(f.Result, f.Result)
		division := apart.apply(op, args[0], args[1])
		if !apart.gates[division].divides() {
			continue
		}
		whole := apart.entire(division, result, args[1])
		x, d := whole.gates[whole.a].args[0], whole.gates[whole.a].args[1]
		for _, tried := range domainsToTry(f.Result.Unsigned) {
			tried.op, tried.dividends, tried.divisors = op, meet(whole.gates[x].Range, tried.dividends), meet(whole.gates[d].Range, tried.divisors)
			part := whole.narrowed(x, tried.dividends).narrowed(d, tried.divisors)
			if part.guess(r.meter) != nil {
				continue
			}
			if apart.decideDivision(part).proved {
				return &tried
			}
			break
		}
	}
	return nil
}

// domainsToTry lists the ranges of arguments that a long division may be written for, the wider ones first.
func domainsToTry(isUnsigned bool) []divider {
	list := []divider{{dividends: interval.Full, divisors: interval.Full}}
	for most := int64(math.MaxInt64); most > 0; most >>= 1 {
		if !isUnsigned {
			list = append(list, divider{dividends: interval.Range{Lo: -most, Hi: most}, divisors: interval.Full})
		}
		natural := interval.Range{Hi: most}
		list = append(list, divider{dividends: natural, divisors: interval.Full}, divider{dividends: natural, divisors: interval.Range{Hi: math.MaxInt64}})
	}
	return list
}
