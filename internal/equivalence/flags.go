package equivalence

import "darn/frontend"

// A flagValue is the last value of a condition in the text, as it was computed and as it was simplified. The two agree under the guard.
type flagValue struct{ computed, simplified, guard word }

// flag is word for a condition that may stay as it is once it has some value.
//
// A rewrite of `while (x != 0)` tests x in every round, and changes x only if the test was true. So each test implies the one before,
// as the guard of the original does. That shows when a test turns out to be the last one again where that was false.
func (r *run) flag(e *frontend.Expr) word {
	now := r.word(e)
	if !r.isAfter || now <= always {
		return now
	}
	last, result := r.flags[e], now
	if !r.isSettled(now) && last.guard != never && last.simplified != always {
		for _, stays := range []word{never, always} {
			held := r.equal(last.simplified, stays)
			there := r.and(r.guard, held)
			if there != never && r.under(now, there) == r.under(last.computed, there) && r.implies(r.guard, last.guard) {
				result = r.under(r.ite(held, stays, r.under(now, r.and(r.guard, r.not(held)))), r.guard)
				break
			}
		}
	}
	if len(r.impossible) > 0 && r.impossible[r.and(r.guard, result)] {
		result = never
	}
	r.flags[e] = flagValue{computed: now, simplified: result, guard: r.guard}
	return result
}
