package synth

import (
	"slices"

	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

// Where a checker decides, a circuit still has the first rounds of the runs. What goes wrong within those goes wrong for
// good, so they serve to solve for constants, and to prove that there is no repair.

// The rounds of a loop, and the steps, within which counterexamples to a table are sought.
var shallowRounds = []int{2, 5}

// shallowPlan unrolls the runs for some steps.
func (s *Search) shallowPlan(fill filler, steps int) lower.Plan {
	const spareRounds = 8 // for loops that take no step
	return lower.Plan{Hole: fill, Rounds: min(steps+spareRounds, testRounds, s.meter.MaxUnroll), Partial: true, Steps: steps}
}

// A prefix is the first steps of some runs.
type prefix struct {
	*lower.Circuit
	search *Search
	runs   []*lower.Unrolled
	steps  int
	known  map[outcomeAt]lower.Word
}

type outcomeAt struct {
	formula *lower.LTL
	holds   bool
	step    int
}

// violated returns when the first steps of some runs show that a body is false of them, or of runs that begin like them.
func (s *Search) violated(c *lower.Circuit, body *lower.LTL, runs []*lower.Unrolled, plan lower.Plan) lower.Word {
	p := &prefix{c, s, runs, plan.Steps, map[outcomeAt]lower.Word{}}
	valid, ended := lower.True, lower.True
	for _, run := range runs {
		valid, ended = c.And(valid, run.Valid), c.And(ended, run.Ended)
	}
	if valid == lower.False {
		return lower.False
	}
	doomed := p.surely(body, false, 0)
	if ended != lower.False {
		doomed = c.Or(doomed, c.And(ended, c.Not(c.Holds(body, runs, lower.Plan{Rounds: s.meter.MaxUnroll}))))
	}
	return c.And(valid, doomed)
}

// surely returns when a formula is true from a step on, or false, if all inputs then keep their last values.
func (p *prefix) surely(f *lower.LTL, holds bool, step int) lower.Word {
	if step == p.steps {
		return lower.False
	}
	key := outcomeAt{f, holds, step}
	if _, known := p.known[key]; !known {
		p.known[key] = p.unfold(f, holds, step)
	}
	return p.known[key]
}

func (p *prefix) unfold(f *lower.LTL, holds bool, step int) lower.Word {
	arg := func(i int, holds bool) lower.Word { return p.surely(f.Args[i], holds, step) }
	both, either := p.And, p.Or
	if !holds {
		both, either = either, both
	}
	last := len(f.Args) - 1
	switch f.Op {
	case frontend.OpVar:
		return p.atom(f, holds, step)
	case frontend.OpNot:
		return arg(0, !holds)
	case frontend.OpAnd, frontend.OpOr:
		var parts []lower.Word
		for i := range f.Args {
			parts = append(parts, arg(i, holds))
		}
		if f.Op == frontend.OpAnd {
			return both(parts...)
		}
		return either(parts...)
	case frontend.OpImplies:
		return either(arg(0, !holds), arg(1, holds))
	case frontend.OpIff:
		return p.Or(p.And(arg(0, true), arg(1, holds)), p.And(arg(0, false), arg(1, !holds)))
	case frontend.OpNext:
		return p.surely(f.Args[0], holds, step+1)
	}
	later := p.surely(f, holds, step+1)
	if mayWaitForEver := holds == (f.Op != frontend.OpFinally && f.Op != frontend.OpUntil); mayWaitForEver && step+1 == p.steps && p.search.staysAsItIs(f) {
		later = lower.True
	}
	switch f.Op {
	case frontend.OpGlobally:
		return both(arg(0, holds), later)
	case frontend.OpFinally:
		return either(arg(0, holds), later)
	case frontend.OpRelease:
		return both(arg(last, holds), either(arg(0, holds), later))
	}
	return either(arg(last, holds), both(arg(0, holds), later))
}

func (p *prefix) atom(f *lower.LTL, holds bool, step int) lower.Word {
	var now []*lower.Unrolled
	for _, run := range p.runs {
		now = append(now, &lower.Unrolled{Labels: run.Labels[step : step+1]})
	}
	w := p.Holds(f, now, lower.Plan{Rounds: p.search.meter.MaxUnroll})
	if !holds {
		return p.Not(w)
	}
	return w
}

// staysAsItIs reports whether, whatever the holes do, runs can go on so that nothing changes which a formula reads.
func (s *Search) staysAsItIs(f *lower.LTL) bool {
	for _, read := range f.Reads {
		for _, t := range s.code.Terms {
			isRead := t.Column >= 0 && t.Column <= read.Column && read.Column <= t.Column+t.Expr.Type.Width()
			if isRead && !s.onlyEchoes(t.Expr) {
				return false
			}
		}
	}
	return !slices.ContainsFunc(f.Args, func(arg *lower.LTL) bool { return !s.staysAsItIs(arg) })
}

// onlyEchoes reports whether an expression reads nothing but parameters, and variables that only ever get an input which
// can be the value that they have.
func (s *Search) onlyEchoes(e *frontend.Expr) bool {
	only := true
	e.Walk(func(part *frontend.Expr) {
		only = only && (part.Op != frontend.OpCall || !part.Func.ReadsGlobals()) && (part.Op != frontend.OpVar || s.isEcho(part.Var))
	})
	return only
}

func (s *Search) isEcho(v *frontend.Var) bool {
	p := s.code.Program
	if slices.Contains(p.Entry.Params, v) {
		return true // the body assigns a copy
	}
	inputs, others := 0, 0
	note := func(stmt *frontend.Stmt) {
		switch {
		case stmt.Kind == frontend.Declare && stmt.Var == v && stmt.Value != nil && stmt.Value.Op == frontend.OpInput && len(stmt.Value.Args) == 0:
			inputs++
		case stmt.Kind == frontend.Declare && stmt.Var == v, stmt.Kind == frontend.Assign && stmt.Target.Root() == v:
			others++
		}
	}
	p.Entry.Body.Walk(note)
	return inputs == 1 && others == 0 && !v.Shared()
}

// shallowCounterexample returns a test that some values of the holes fail within a few rounds, or nil. It prefers runs of
// which among holds.
func (s *Search) shallowCounterexample(c *lower.Circuit, fill filler, among func(*lower.Unrolled) lower.Word) *test {
	for _, steps := range shallowRounds {
		plan := s.shallowPlan(fill, steps)
		plan.Rounds = min(plan.Rounds, steps+1)
		runs := []*lower.Unrolled{c.Unroll(plan)}
		for _, spec := range append([]int{onlyFaults}, s.specs...) {
			t, goal, traces := &test{spec: spec, steps: steps, loop: steps - 1}, runs[0].Fault, 1
			if spec == onlyFaults {
				t.steps = steps + 2 // the fault may come in the last round that was unrolled
				t.loop = t.steps - 1
			} else if f := s.formula(t); f != nil && len(f.Prefix) > 0 {
				for traces = len(f.Prefix); len(runs) < traces; {
					runs = append(runs, c.Unroll(plan))
				}
				goal = s.violated(c, f.Body, runs[:traces], plan)
			} else {
				continue
			}
			if t.scripts = s.scriptsFor(c, goal, runs[:traces], among); t.scripts != nil {
				return t
			}
		}
	}
	return nil
}

func (s *Search) scriptsFor(c *lower.Circuit, goal lower.Word, runs []*lower.Unrolled, among func(*lower.Unrolled) lower.Word) (scripts []lower.Script) {
	preferred := goal
	for _, run := range runs {
		preferred = c.And(preferred, among(run))
	}
	for _, w := range []lower.Word{preferred, goal} {
		if found, _ := repair.Satisfy(s.meter, c, w, templateConflicts); found != nil {
			for _, run := range runs {
				scripts = append(scripts, c.Script(run, found))
			}
			return scripts
		}
	}
	return nil
}
