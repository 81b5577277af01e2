package ranges

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

const (
	// mostRounds lets a loop over the values of a byte be unrolled to its end.
	mostRounds = 300
	// mostWork is a few tenths of a second, after which no loop is unrolled.
	mostWork = 4_000_000
	// hopelessWork ends an analysis that even so takes seconds, as deeply nested loops and calls can.
	hopelessWork = 100_000_000
)

// A frame collects the runs that jump, within one call.
type frame struct {
	function                    *frontend.Func
	broken, continued, returned state
	result                      value
}

// body runs a function whose parameters are set, and returns its result.
func (a *analysis) body(f *frontend.Func) value {
	outer := a.frame
	a.frame = &frame{function: f}
	a.statement(f.Body)
	result := a.frame.result
	a.now, a.frame = a.now.join(a.frame.returned), outer
	if result == nil && f.Result.Kind != frontend.Void {
		return anyOf(f.Result)
	}
	return result
}

func (a *analysis) statement(s *frontend.Stmt) {
	if s == nil || a.now == nil {
		return
	}
	if a.work > hopelessWork {
		a.meter.Stop("the program is too long for darn to find the ranges of its values")
	}
	switch f := a.frame; s.Kind {
	case frontend.Block:
		a.block(s)
	case frontend.Declare:
		if s.Value == nil {
			a.now.set(s.Var, zeroOf(s.Var.Type))
		} else {
			a.assign(s, s.Var.Read())
		}
	case frontend.Assign:
		a.assign(s, s.Target)
	case frontend.If:
		yes, no := a.split(s.Value)
		a.now = a.from(yes, s.Then).join(a.from(no, s.Else))
	case frontend.Loop:
		a.loop(s)
	case frontend.Switch:
		a.cases(s)
	case frontend.Break:
		f.broken, a.now = a.now.join(f.broken), nil
	case frontend.Continue:
		f.continued, a.now = a.now.join(f.continued), nil
	case frontend.Return:
		if s.Value != nil {
			f.result = f.result.join(a.stored(s.Value, f.function.Result, s.At))
		}
		f.returned, a.now = a.now.join(f.returned), nil
	case frontend.Call:
		a.value(s.Value)
	case frontend.Assert:
		a.now, _ = a.split(s.Value)
	case frontend.Print:
		for _, arg := range s.Args {
			a.value(arg)
		}
	}
}

func (a *analysis) block(s *frontend.Stmt) {
	for _, inner := range s.Body {
		a.statement(inner)
	}
}

// from runs a statement from a state, and returns the state after it.
func (a *analysis) from(start state, s *frontend.Stmt) state {
	a.now = start
	a.statement(s)
	return a.now
}

func (a *analysis) assign(s *frontend.Stmt, target *frontend.Expr) {
	p := a.locate(target)
	if s.Op == frontend.OpLit {
		a.store(p, a.stored(s.Value, target.Type, s.At))
		if s.Value.Op == frontend.OpInput && len(s.Value.Args) > 0 {
			a.now, _ = a.split(s.Value.Args[0])
		}
		return
	}
	old := a.load(p)[0]
	a.note(target.At, old)
	result := a.binary(s.Op, target, s.Value, old, a.single(s.Value), s.At)
	a.store(p, value{a.fit(result, target.Type, s.At, s.At)})
}

func (a *analysis) cases(s *frontend.Stmt) {
	subject := a.single(s.Value)
	start, outer := a.now, a.frame.broken
	a.frame.broken = nil
	var after state
	isListed, hasDefault := false, false
	for _, arm := range s.Body {
		for _, label := range arm.Args {
			isListed = isListed || s.Value.Type.Kind != frontend.String && subject == interval.Point(label.Value)
		}
	}
	for _, arm := range s.Body {
		hasDefault = hasDefault || arm.Default
		mayMatch := func(label *frontend.Expr) bool { return subject.Has(label.Value) }
		if arm.Default && !isListed || slices.ContainsFunc(arm.Args, mayMatch) {
			a.now = start
			after = a.from(a.fork(), arm.Then).join(after)
		}
	}
	if !hasDefault && !isListed {
		after = after.join(start)
	}
	a.now, a.frame.broken = after.join(a.frame.broken), outer
}

func (a *analysis) loop(s *frontend.Stmt) {
	a.statement(s.Init)
	if a.now == nil {
		return
	}
	f, facts := a.frame, a.factsOf(s)
	outerBroken, outerContinued := f.broken, f.continued
	f.broken = nil
	a.record(facts, facts.Before)
	for round := 1; a.now != nil; round++ {
		head := a.fork()
		a.round(s, facts, round)
		if a.now == nil {
			break
		}
		if head.covers(a.now) {
			facts.Unbounded = true
			break
		}
		if round >= mostRounds || a.work > mostWork {
			head.widen(a.now)
			a.now, facts.Unbounded = head, true
		}
	}
	a.now, f.broken, f.continued = f.broken, outerBroken, outerContinued
}

// round runs a loop once. The runs that leave it count as broken.
func (a *analysis) round(s *frontend.Stmt, facts *Loop, number int) {
	f := a.frame
	test := func() {
		if s.Value != nil && a.now != nil {
			yes, no := a.split(s.Value)
			a.now, f.broken = yes, no.join(f.broken)
		}
	}
	if !s.BodyFirst {
		test()
	}
	if a.now == nil {
		return
	}
	facts.Rounds, f.continued = max(facts.Rounds, number), nil
	a.record(facts, facts.Inside)
	a.statement(s.Then)
	a.now = a.now.join(f.continued)
	a.statement(s.Post)
	if s.BodyFirst {
		test()
	}
}

func (a *analysis) factsOf(loop *frontend.Stmt) *Loop {
	for _, known := range a.loops[loop.At] {
		if known.In == a.frame.function {
			return known
		}
	}
	facts := &Loop{In: a.frame.function, Before: map[string]interval.Range{}, Inside: map[string]interval.Range{}}
	loop.Walk(func(s *frontend.Stmt) {
		isInteger := s.Kind == frontend.Assign && s.Target.Op == frontend.OpVar && s.Target.Type.Kind == frontend.Int && s.Target.Type.Scalar()
		if isInteger && !slices.Contains(facts.assigned, s.Target.Var) {
			facts.assigned = append(facts.assigned, s.Target.Var)
		}
	})
	a.loops[loop.At] = append(a.loops[loop.At], facts)
	return facts
}

func (a *analysis) record(facts *Loop, into map[string]interval.Range) {
	for _, v := range facts.assigned {
		r := a.now.get(v)[0]
		if known, ok := into[v.Name]; ok {
			r = r.Join(known)
		}
		into[v.Name] = r
	}
}
