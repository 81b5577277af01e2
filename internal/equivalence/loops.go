package equivalence

import (
	"slices"

	"darn/frontend"
)

// An overrun says that a loop goes round too often to be unrolled.
type overrun struct{ loop *frontend.Stmt }

func (overrun) Error() string { return "a loop goes round too often" }

func (r *run) loop(s *frontend.Stmt) {
	r.stmt(s.Init)
	f := r.frame
	breaks, continues := f.breaks, f.continues
	f.breaks, f.continues = never, never
	switch {
	case r.guard == never:
	case r.open[s]:
		r.induct(s)
	default:
		r.unroll(s)
	}
	r.guard, f.breaks, f.continues = f.breaks, breaks, continues
}

// round takes the runs at a loop's head once round. Those that leave wait in the frame. tested, if not nil, is
// called when the others have passed the loop's condition.
func (r *run) round(s *frontend.Stmt, tested func(condition word)) {
	test := func() {
		if r.guard == never {
			return
		}
		condition := r.condition(s.Value)
		r.either(condition, func() {}, func() { r.jump(&r.frame.breaks) })
		if tested != nil && r.guard != never {
			tested(condition)
		}
	}
	if !s.BodyFirst {
		test()
	}
	r.stmt(s.Then)
	r.guard, r.frame.continues = r.or(r.guard, r.frame.continues), never
	r.stmt(s.Post)
	if s.BodyFirst {
		test()
	}
}

const (
	// fewRounds is what a loop gets at first if nothing shows that it ends. Loops over the bits of a word stay below it.
	fewRounds = 70
	// countedRounds times as many is what a loop gets that constants count out, whose rounds cost no solver.
	countedRounds = 64
)

func (r *run) unroll(s *frontend.Stmt) {
	isEndless := s.Value == nil || s.Value.Op == frontend.OpLit
	unsure := 0 // rounds in which nothing showed that the loop ends
	tested := func(condition word) {
		if condition == always && !isEndless || r.isNearEnd(condition) {
			return
		}
		unsure++
		if r.isImpossible(r.guard, unsure) {
			r.impossible[r.guard] = true
			r.jump(&r.frame.breaks) // which keeps the guard after the loop simple
		}
	}
	late := r.latecomers(s)
	for rounds := 0; r.guard != never || late.waiting != never; rounds++ {
		r.admit(late)
		if rounds > countedRounds*r.rounds || unsure > r.rounds {
			r.meter.Abort(overrun{s})
		}
		r.round(s, tested)
	}
}

// isNearEnd reports whether a loop's condition tests a word with so few values that a count up to it can be unrolled.
func (r *run) isNearEnd(condition word) bool {
	at := &r.gates[condition]
	if at.kind != test {
		return false
	}
	subject := at.args[0]
	r.tested[subject]++
	values := r.gates[subject].Count()
	return r.tested[subject] > 1 && values > 3 && values <= float64(r.meter.MaxUnroll+1)
}

// isImpossible is true only if no run of the first program meets a guard.
func (r *run) isImpossible(guard word, round int) bool {
	const conflicts, early, gap = 300, 40, 16
	if r.impossible[guard] {
		return true
	}
	if round > early && round%gap != 0 || r.solving <= 0 {
		return false
	}
	admitted := r.and(guard, r.admitted)
	if slices.Contains(r.samples.of(admitted), 1) {
		return false
	}
	c := r.entire(admitted, never, always)
	r.solving -= len(c.gates)
	if c.guess(r.meter) != nil {
		return false
	} else if c.isSmall(maxEvaluations) {
		return c.byAllInputs(r.meter).proved
	}
	return c.bySolver(r.meter, conflicts).proved
}
