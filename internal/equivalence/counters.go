package equivalence

import "darn/frontend"

// latecomers are the runs of a loop that wait until its counter has come to the value at which they start. A rewrite of a loop that
// starts at a secret goes through all values of the counter. Runs do not affect each other, so the original may be run in that way too.
type latecomers struct {
	waiting, start   word
	counter          place
	next, last, step int64
}

// latecomers takes the runs at a loop's head out of the guard, if they start with different values of a counter.
func (r *run) latecomers(loop *frontend.Stmt) *latecomers {
	counter, step := counterOf(loop)
	if counter == nil || !r.inStep {
		return &latecomers{}
	}
	late := &latecomers{counter: r.whole(counter), step: step}
	late.start = r.load(late.counter)[0]
	if r.isConstant(late.start) {
		return late
	}
	values := r.rangeUnder(late.start, r.guard)
	if values.Count() > float64(r.meter.MaxUnroll) {
		return late
	}
	late.next, late.last = pick(step > 0, values.Lo, values.Hi), pick(step > 0, values.Hi, values.Lo)
	late.waiting, r.guard, r.hasLatecomers = r.guard, never, true
	return late
}

// admit lets the runs that start at the next value join those that are at the loop's head.
func (r *run) admit(late *latecomers) {
	if late.waiting == never {
		return
	}
	value, running := r.constant(late.next), r.guard
	isLater := r.less(frontend.OpLt, value, late.start)
	if late.step < 0 {
		isLater = r.less(frontend.OpLt, late.start, value)
	}
	r.guard, late.waiting = r.and(late.waiting, r.not(isLater)), r.and(late.waiting, isLater)
	r.write(late.counter, []word{value})
	r.guard = r.or(r.guard, running)
	if late.next == late.last { // no run still waits, though the condition may not show it
		r.frame.breaks, late.waiting = r.or(r.frame.breaks, late.waiting), never
	}
	late.next += late.step
}

// counterOf returns the variable that the last statement of a loop moves by 1 or -1, or nil.
func counterOf(loop *frontend.Stmt) (counter *frontend.Var, step int64) {
	last := loop.Post
	if last == nil {
		last = loop.Then
	}
	if last == nil || len(last.Body) == 0 {
		return nil, 0
	}
	s := last.Body[len(last.Body)-1]
	if s.Kind != frontend.Assign || s.Target.Op != frontend.OpVar || s.Target.Type.Kind != frontend.Int || !s.Target.Type.Scalar() {
		return nil, 0
	}
	op, amount := s.Op, s.Value
	if op == frontend.OpLit && len(amount.Args) == 2 && amount.Args[0].Var == s.Target.Var {
		op, amount = amount.Op, amount.Args[1]
	}
	if amount.Op != frontend.OpLit || amount.Value != 1 || op != frontend.OpAdd && op != frontend.OpSub {
		return nil, 0
	}
	return s.Target.Var, pick[int64](op == frontend.OpAdd, 1, -1)
}
