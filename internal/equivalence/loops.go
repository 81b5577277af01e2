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

// round takes the runs at a loop's head once round, and returns the loop's condition. Those that leave wait in the frame.
func (r *run) round(s *frontend.Stmt) (condition word) {
	test := func() {
		if r.guard != never {
			condition = r.condition(s.Value)
			r.either(condition, func() {}, func() { r.jump(&r.frame.breaks) })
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
	return condition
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
	late := r.latecomers(s)
	for rounds := 0; r.guard != never || late.waiting != never; rounds++ {
		r.admit(late)
		if rounds > countedRounds*r.rounds || unsure > r.rounds {
			r.meter.Abort(overrun{s})
		}
		condition := r.round(s)
		if r.guard == never || condition == always && !isEndless || r.isNearEnd(condition) {
			continue
		}
		unsure++
		if !r.isPossible(r.guard, unsure) {
			r.guard = never
		}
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

// isPossible is false only if no run meets a guard. A sample or a solver may show that one does.
func (r *run) isPossible(guard word, round int) bool {
	const conflicts, early, gap = 300, 40, 16
	if round > early && round%gap != 0 || r.solving <= 0 {
		return true
	}
	for i, holds := range slices.Clone(r.samples.of(guard)) {
		if holds == 1 && !slices.ContainsFunc(r.wheres, func(f fact) bool { return r.samples.of(f.guard)[i] > r.samples.of(f.holds)[i] }) {
			return true
		}
	}
	t := newTranslation(r.meter, r.gates)
	found := t.refute(t.And(t.of(guard), t.all(r.wheres)), conflicts)
	r.solving -= len(t.Gates)
	return !found.proved
}
