package warn

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// An event is a write or a call, timed from the start of its function and in the first round of its loops.
type event struct {
	at   moment
	loop *rounds

	callee *timer // of a call

	variable *frontend.Var
	path     path
	stores   values
	declares bool
}

// writeEvent describes a statement that stores its value in v, or in a part of it.
func (f *flow) writeEvent(s *frontend.Stmt, v *frontend.Var) event {
	e, t := event{variable: v, stores: stored(0, false), declares: s.Kind == frontend.Declare}, v.Type
	if s.Target != nil {
		e.path, t = f.pathOf(s.Target), s.Target.Type
	}
	if s.Value == nil {
		e.stores = stored(t.Zero(), true)
	} else if value, known := f.constant(s.Value); known && s.Op == frontend.OpLit {
		e.stores = stored(t.Store(value))
	}
	return e
}

// rounds holds the steps that earlier rounds of a loop add to the events in it.
type rounds struct {
	delay moment
	outer *rounds
}

// A schedule holds the functions timed so far.
type schedule struct {
	*flow
	timed        map[*frontend.Func]*timer
	calleesFirst []*timer
}

// A timer walks one function and collects its events.
type timer struct {
	*schedule
	isEntry bool
	events  []event
	loops   []*rounds // outer ones first
	called  moment    // from the start of the run
	// lent has the writes to each ref parameter, in all rounds of their loops, merged into one for each path.
	lent map[*frontend.Var][]*event

	loop                       *rounds
	returned, broke, continued moment
}

func (s *schedule) time(fn *frontend.Func) *timer {
	t := s.timed[fn]
	if t == nil {
		t = &timer{schedule: s, isEntry: fn == s.program.Entry, loop: &rounds{delay: atStart}}
		end := t.stmt(fn.Body, atStart)
		t.returned = t.returned.or(end)
		for _, r := range t.loops {
			r.delay = r.delay.plus(r.outer.delay)
		}
		t.mergeLent()
		s.timed[fn] = t
		s.calleesFirst = append(s.calleesFirst, t)
	}
	return t
}

func (t *timer) mergeLent() {
	type place struct {
		variable *frontend.Var
		path     string
	}
	merged := map[place]*event{}
	t.lent = map[*frontend.Var][]*event{}
	for _, e := range t.events {
		if e.variable == nil || !e.variable.Ref || !e.at.reached {
			continue
		}
		key := place{e.variable, fmt.Sprint(e.path)}
		if merged[key] == nil {
			merged[key] = &event{path: e.path}
			t.lent[e.variable] = append(t.lent[e.variable], merged[key])
		}
		merged[key].at = merged[key].at.or(e.at.plus(e.loop.delay))
		merged[key].stores.add(e.stores)
	}
}

func (t *timer) add(e event, at moment) {
	e.at, e.loop = at, t.loop
	t.events = append(t.events, e)
}

// stmt returns the moment after s.
func (t *timer) stmt(s *frontend.Stmt, now moment) moment {
	if s == nil || !now.reached {
		return now
	}
	if s.Kind == frontend.Loop {
		return t.loopStmt(s, t.stmt(s.Init, now))
	}
	now = t.expr(s.Value, t.expr(s.Target, now))
	for _, arg := range s.Args {
		now = t.expr(arg, now)
	}
	switch s.Kind {
	case frontend.Declare:
		t.add(t.writeEvent(s, s.Var), now)
	case frontend.Assign:
		t.add(t.writeEvent(s, s.Target.Root()), now)
	case frontend.If:
		holds, fails := t.split(s.Value, now)
		return t.stmt(s.Then, holds).or(t.stmt(s.Else, fails))
	case frontend.Switch:
		return t.switchStmt(s, now)
	case frontend.Break:
		t.broke = t.broke.or(now)
		return moment{}
	case frontend.Continue:
		t.continued = t.continued.or(now)
		return moment{}
	case frontend.Return:
		if t.isEntry && s.Value != nil {
			t.add(t.writeEvent(s, t.program.Result), now)
		}
		t.returned = t.returned.or(now)
		return moment{}
	case frontend.Print:
		t.add(event{variable: t.program.Printed, stores: stored(0, false)}, now)
		return now.plus(oneStep)
	case frontend.Observe:
		return now.plus(oneStep)
	}
	for _, part := range s.Body {
		now = t.stmt(part, now)
	}
	return now
}

// switchStmt returns the moment after a switch, given the one after its subject.
func (t *timer) switchStmt(s *frontend.Stmt, now moment) (after moment) {
	outer := t.broke
	t.broke = moment{}
	arms, mayMatchNone := t.possibleCases(s)
	if mayMatchNone {
		after = now
	}
	for _, arm := range arms {
		after = after.or(t.stmt(arm.Then, now))
	}
	after, t.broke = after.or(t.broke), outer
	return after
}

// possibleCases returns the cases of a switch that may run, and whether it may be that none does.
func (f *flow) possibleCases(s *frontend.Stmt) (arms []*frontend.Stmt, mayMatchNone bool) {
	value, known := f.constant(s.Value)
	subject, listed := s.Value.Type, 0
	var otherwise []*frontend.Stmt
	for _, arm := range s.Body {
		for _, label := range arm.Args {
			if known && label.Value == value {
				return []*frontend.Stmt{arm}, false
			} else if rangeOf(subject).Has(label.Value) {
				listed++
			}
		}
		if arm.Default {
			otherwise = []*frontend.Stmt{arm}
		}
	}
	if known {
		return otherwise, otherwise == nil
	}
	return s.Body, otherwise == nil && float64(listed) < rangeOf(subject).Count()
}

// split returns the moments after a condition has held and after it has failed.
func (t *timer) split(condition *frontend.Expr, now moment) (holds, fails moment) {
	if condition == nil {
		return now, moment{}
	}
	switch value, known := t.constant(condition); {
	case !known:
		return now, now
	case value != 0:
		return now, moment{}
	}
	return moment{}, now
}

func (t *timer) loopStmt(s *frontend.Stmt, head moment) moment {
	outer := *t
	t.loop = &rounds{delay: atStart, outer: outer.loop}
	t.loops = append(t.loops, t.loop)
	t.returned, t.broke, t.continued = moment{}, moment{}, moment{}

	again, fails := t.round(s, head)
	count, counted := t.roundsOf(s)
	if counted {
		fails = again
	}
	if again.reached {
		t.loop.delay = upTo((again.most - head.most) * (count - 1))
	}

	delay := t.loop.delay
	after := fails.or(t.broke).plus(delay)
	t.returned = outer.returned.or(t.returned.plus(delay))
	t.loop, t.broke, t.continued = outer.loop, outer.broke, outer.continued
	return after
}

// round returns the moments at which the first round of a loop goes on to the next, and at which its test fails.
func (t *timer) round(loop *frontend.Stmt, head moment) (again, fails moment) {
	test := func(now moment) (holds, fails moment) { return t.split(loop.Value, t.expr(loop.Value, now)) }
	body := func(now moment) moment {
		end := t.stmt(loop.Then, now)
		return t.stmt(loop.Post, end.or(t.continued))
	}
	if loop.BodyFirst {
		return test(body(head))
	}
	holds, fails := test(head)
	return body(holds), fails
}

// roundsOf counts the rounds of a loop like `for (int i = 0; i < 4; i++)` that has at least one.
func (t *timer) roundsOf(loop *frontend.Stmt) (count int64, counted bool) {
	counter, stride := t.counter(loop)
	test := loop.Value
	isComparison := test != nil && test.Op.Compares()
	if counter == nil || !isComparison || test.Args[0].Var != counter {
		return unbounded, false
	}
	if loop.Init == nil || len(loop.Init.Body) != 1 || loop.Init.Body[0].Var != counter {
		return unbounded, false
	}
	start := t.writeEvent(loop.Init.Body[0], counter).stores
	limit, known := t.constant(test.Args[1])
	if !known || start.vary {
		return unbounded, false
	}
	// Specs rarely look further ahead than this, so longer loops need only be known to run.
	const longest = 64
	for i := start.value; count < longest; count++ {
		if holds, _ := test.Operation().Apply(i, limit); holds == 0 {
			if count == 0 {
				return unbounded, false
			}
			return count, true
		}
		i, _ = counter.Type.Store(i + stride)
	}
	return unbounded, true
}

// expr returns the moment after the calls in e.
func (t *timer) expr(e *frontend.Expr, now moment) moment {
	switch {
	case e == nil:
		return now
	case e.Op == frontend.OpCond:
		now = t.expr(e.Args[0], now)
		return t.expr(e.Args[1], now).or(t.expr(e.Args[2], now))
	case isLazy(e.Op):
		now = t.expr(e.Args[0], now)
		return now.or(t.expr(e.Args[1], now))
	}
	for _, arg := range e.Args {
		now = t.expr(arg, now)
	}
	if e.Op == frontend.OpCall && !e.Func.Pure() {
		callee := t.time(e.Func)
		t.add(event{callee: callee}, now)
		for i, param := range e.Func.Params {
			for _, w := range callee.lent[param] {
				place := e.Args[i]
				t.add(event{variable: place.Root(), path: slices.Concat(t.pathOf(place), w.path), stores: w.stores}, now.plus(w.at))
			}
		}
		return now.plus(callee.returned)
	}
	return now
}
