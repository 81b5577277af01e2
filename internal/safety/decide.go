package safety

import (
	"slices"

	"darn/internal/solver/aig"
)

// A decision puts the questions of a problem to a race.
type decision struct {
	*product
	race *race
	// Of the questions whether the model or the spec can fail, how many are open.
	doubts        int
	headStartEnds int // in the race's work
	runs          []Run
	how           string // of the verdict on the spec; "" while there is none
}

// headStart is the work for which failures are sought before violations are, so that an obvious one is not passed over.
const headStart = 100_000

// maxRounds is how long after a bad step a run may go on, for k-liveness to show that it cannot for ever.
const maxRounds = 64

func newDecision(r *race, p Problem) *decision {
	return &decision{product: newProduct(r.meter, p), race: r}
}

func (d *decision) run() (runs []Run, how string) {
	d.race.alone().spendOnNodes(d.bits.Len())
	for trace, k := range d.machines {
		if !slices.ContainsFunc(d.machines[:trace], func(other *machine) bool { return other.model == k.model }) {
			d.checkStart(trace)
			d.doubtMachine(trace)
		}
	}
	d.doubtSpec()
	d.headStartEnds = d.race.spent + headStart
	d.race.runUntil(d.headStartIsOver)
	d.ask(d.violation, func(p path, loop int, how string) {
		d.runs, d.how = d.replay(d.violation, p, loop), how
	}, func(how string) { d.how = how })
	decided := func() bool { return d.runs != nil || d.how != "" && d.doubts == 0 }
	d.race.runUntil(decided)
	if !decided() {
		d.meter.Stop("a SAT solver found neither a proof nor a counterexample")
	}
	return d.runs, d.how
}

func (d *decision) headStartIsOver() bool { return d.race.spent > d.headStartEnds }

// checkStart requires that a model has a first state, and that none fails.
func (d *decision) checkStart(trace int) {
	k, s, w := d.machines[trace], d.solo[trace], d.race.alone()
	failure := d.failIf(k.start.meets, k.start.failure(nil))
	w.example(s.Graph, []aig.Bit{d.bits.Truth(failure.condition())}, func(f *aig.Formula) {
		d.fail(k, failure.in(d.valuation(f.Value)), nil)
	})
	if !w.possible(s.Graph, s.starts) {
		d.meter.Abort(k.model.Source.Span(0, 0).Errorf("no state meets the model's initial conditions"))
	}
}

// doubtMachine asks whether a machine can fail. Outside the cone that cannot change the verdict, so it is asked only briefly.
func (d *decision) doubtMachine(trace int) {
	k, s := d.machines[trace], d.solo[trace]
	report := func(p path, _ string) {
		d.statesOf(k, s, p, len(p))
		d.race.defect("a failure of the model did not show again")
	}
	d.doubts++
	d.race.pursue(&goal{system: s, reached: report, safe: func(string) { d.doubts-- }})
	anywhere := s.clone()
	anywhere.bad = s.And(d.bits.Truth(k.step.meets), d.bits.Truth(k.step.failure(nil).condition()))
	if anywhere.bad != s.bad {
		d.race.pursue(&goal{system: anywhere, reached: report, safe: func(string) {}, moot: d.headStartIsOver})
	}
}

func (d *decision) doubtSpec() {
	d.doubts++
	d.ask(d.undefined, func(p path, loop int, _ string) {
		d.replay(d.undefined, p, loop)
		d.race.defect("a failure of the spec did not show again")
	}, func(string) { d.doubts-- })
}

// ask is about the runs that the spec speaks of: it finds one with a bad step, or that none has any.
func (d *decision) ask(s *system, found func(p path, loop int, how string), safe func(how string)) {
	d.race.pursue(&goal{system: s, safe: safe, reached: func(p path, how string) {
		if d.goesOnAnyway {
			found(p, -1, how)
		} else {
			d.extend(s, p, found, safe)
		}
	}})
}

// extend is ask for a system with a bad path that may lead nowhere. It looks for a lasso that starts so, for any other,
// and for a proof that runs do not last long after a bad step.
func (d *decision) extend(s *system, bad path, found func(p path, loop int, how string), safe func(how string)) {
	settled := false
	moot := func() bool { return settled }
	proved := func(how string) {
		settled = true
		safe(how)
	}
	l := newLasso(s, d.fairness)
	closed := func(p path, how string) {
		settled = true
		open, loop := l.unfold(p)
		found(open, loop, how)
	}
	before := bad[:len(bad)-1]
	continued := func(rest path, how string) { closed(slices.Concat(before, rest[1:]), how) }
	for _, hunted := range []*system{l.system, l.inTurns(d.fairness)} {
		if hunted != nil {
			d.race.hunt(&goal{system: hunted.after(before), moot: moot, reached: continued})
		}
	}
	d.race.pursue(&goal{system: l.system, moot: moot, reached: closed, safe: proved})
	var outlast func(rounds int)
	outlast = func(rounds int) {
		if rounds <= maxRounds {
			d.race.pursue(&goal{system: s.survives(d.fairness, rounds), moot: moot, safe: proved, reached: func(path, string) { outlast(2 * rounds) }})
		}
	}
	outlast(1)
}
