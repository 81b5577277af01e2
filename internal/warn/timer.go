package warn

import "darn/frontend"

// An event is a write or a call, timed from the start of its function and in the first round of its loops.
type event struct {
	at   moment
	loop *rounds

	callee *timer // of a call

	variable           *frontend.Var
	element, value     int64
	constant, declares bool // constant says that value is what it stores
}

// writeEvent describes a statement that stores its value in v.
func (f *flow) writeEvent(s *frontend.Stmt, v *frontend.Var) event {
	e := event{variable: v, element: anyElement, declares: s.Kind == frontend.Declare}
	if s.Target != nil {
		e.element = f.element(s.Target)
	}
	if s.Value == nil {
		e.value, e.constant = v.Type.Zero(), true
	} else if value, known := f.constant(s.Value); known && s.Op == frontend.OpLit {
		e.value, e.constant = v.Type.Store(value)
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

	loop                       *rounds
	returned, broke, continued moment
}

func (s *schedule) time(fn *frontend.Func) *timer {
	t := s.timed[fn]
	if t == nil {
		t = &timer{schedule: s, isEntry: fn == s.program.Entry, loop: &rounds{delay: atStart}}
		end := t.stmt(fn.Body, atStart)
		t.returned = t.returned.or(end)
		s.timed[fn] = t
		s.calleesFirst = append(s.calleesFirst, t)
	}
	return t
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
		t.add(event{variable: t.program.Printed, element: anyElement}, now)
		return now.plus(oneStep)
	case frontend.Observe:
		return now.plus(oneStep)
	}
	for _, part := range s.Body {
		now = t.stmt(part, now)
	}
	return now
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

	holds, fails := t.split(s.Value, t.expr(s.Value, head))
	end := t.stmt(s.Then, holds)
	again := t.stmt(s.Post, end.or(t.continued))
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
	start := t.writeEvent(loop.Init.Body[0], counter)
	limit, known := t.constant(test.Args[1])
	if !known || !start.constant {
		return unbounded, false
	}
	// Specs rarely look further ahead than this, so longer loops need only be known to run.
	const longest = 64
	for i := start.value; count < longest; count++ {
		if holds, _ := test.Op.Apply(i, limit); holds == 0 {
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
		return now.plus(callee.returned)
	}
	return now
}
