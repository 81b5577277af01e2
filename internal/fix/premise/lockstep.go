package premise

import (
	"slices"

	"darn/frontend"
)

// A pair is one statement, as each side has it.
type pair [sides]*frontend.Stmt

func (p pair) part(of func(*frontend.Stmt) *frontend.Stmt) pair {
	return pair{of(p[before]), of(p[after])}
}

func initOf(s *frontend.Stmt) *frontend.Stmt { return s.Init }
func postOf(s *frontend.Stmt) *frontend.Stmt { return s.Post }
func thenOf(s *frontend.Stmt) *frontend.Stmt { return s.Then }
func elseOf(s *frontend.Stmt) *frontend.Stmt { return s.Else }

// A scope is a stretch of code, with a flag for each side that says whether it is in there. The twin itself goes through
// a scope if either side does. A jump clears the flags of all the scopes that it leaves.
type scope struct {
	outer   *scope
	on      [sides]*frontend.Var
	leftBy  frontend.StmtKind    // the jump that leaves it and no more, or Block
	results [sides]*frontend.Var // of a function
}

// enter returns a new scope, and adds to a block the code that sets the flag of each side that meets a condition.
func (t *twin) enter(outer *scope, leftBy frontend.StmtKind, code *frontend.Stmt, condition func(*side) *frontend.Expr) *scope {
	inner, tests := &scope{outer: outer, leftBy: leftBy}, block()
	for i, s := range t.sides {
		inner.on[i] = t.flag("on")
		add(tests, set(inner.on[i], condition(s)))
	}
	add(code, t.settled(tests))
	return inner
}

func (in *scope) has(s *side) *frontend.Expr { return in.on[s.index].Read() }

func (in *scope) hasEither() *frontend.Expr { return or(in.on[before].Read(), in.on[after].Read()) }

// inTurn returns code in which each side that is in a scope does something, the side before first.
func (t *twin) inTurn(in *scope, work func(*side) *frontend.Stmt) *frontend.Stmt {
	out := block()
	for _, s := range t.sides {
		if code := work(s); code != nil {
			add(out, when(in.has(s), code))
		}
	}
	return t.settled(out)
}

// together returns the code in which the sides that are in a scope run a statement, which may be nil.
func (t *twin) together(in *scope, p pair) *frontend.Stmt {
	if !t.sides[before].runs(p[before]) {
		return nil
	}
	t.driver.Meter.Tick()
	alone := func(s *side) *frontend.Stmt {
		s.waits = !s.disturbs(p[s.index])
		defer func() { s.waits = false }()
		return s.statement(p[s.index])
	}
	needsCompany := func(s *side) bool { return s.needsCompany(p[s.index]) }
	switch kind := p[before].Kind; {
	case !slices.ContainsFunc(t.sides[:], needsCompany):
		return t.inTurn(in, alone)
	case kind == frontend.Block:
		return t.sequence(in, p)
	case kind == frontend.Loop:
		return t.loop(in, p)
	}
	out := block()
	defer t.hoist(in, p, out)()
	switch p[before].Kind {
	case frontend.If:
		then := t.enter(in, frontend.Block, out, func(s *side) *frontend.Expr { return and(in.has(s), s.expr(p[s.index].Value)) })
		otherwise := t.enter(in, frontend.Block, out, func(s *side) *frontend.Expr { return and(in.has(s), not(then.has(s))) })
		add(out, t.ifEither(then, p.part(thenOf)), t.ifEither(otherwise, p.part(elseOf)))
	case frontend.Switch:
		add(out, t.cases(in, p))
	case frontend.Break, frontend.Continue, frontend.Return:
		add(out, t.inTurn(in, func(s *side) *frontend.Stmt { return s.jump(in, p[s.index]) }))
	case frontend.Print, frontend.Observe:
		add(out, t.inTurn(in, func(s *side) *frontend.Stmt { return s.step(s.evaluated(p[s.index]), true) }))
	default:
		add(out, t.inTurn(in, alone))
	}
	return out
}

func (t *twin) ifEither(in *scope, p pair) *frontend.Stmt {
	if code := t.together(in, p); code != nil {
		return when(in.hasEither(), code)
	}
	return nil
}

func (t *twin) sequence(in *scope, p pair) *frontend.Stmt {
	out := block()
	var lists [sides][]*frontend.Stmt
	for i, s := range t.sides {
		lists[i] = p[i].Body
		for len(lists[i]) > 0 && copiesParameter(lists[i][0]) {
			add(out, s.statement(lists[i][0])) // which no term reads
			lists[i] = lists[i][1:]
		}
	}
	if !slices.EqualFunc(lists[before], lists[after], func(a, b *frontend.Stmt) bool { return a.Kind == b.Kind }) {
		t.stop("it changes more than expressions")
	}
	for i, stmt := range lists[before] {
		add(out, t.together(in, pair{stmt, lists[after][i]}))
	}
	return out
}

func (s *side) jump(from *scope, stmt *frontend.Stmt) *frontend.Stmt {
	left := []*scope{from}
	for ; from.leftBy != stmt.Kind; from = from.outer {
		left = append(left, from.outer)
	}
	out := block()
	for _, value := range s.evaluated(stmt) {
		result := from.results[s.index]
		add(out, set(result, s.stored(value, result.Type)))
	}
	for _, in := range left {
		add(out, set(in.on[s.index], truth(false)))
	}
	return out
}

func (t *twin) cases(in *scope, p pair) *frontend.Stmt {
	var subjects [sides]*frontend.Var
	out := t.inTurn(in, func(s *side) *frontend.Stmt {
		subjects[s.index] = t.ghost("subject", p[s.index].Value.Type)
		return set(subjects[s.index], s.expr(p[s.index].Value))
	})
	lists := func(s *side, arms ...*frontend.Stmt) *frontend.Expr {
		var equal []*frontend.Expr
		for _, arm := range arms {
			for _, label := range arm.Args {
				equal = append(equal, logic(frontend.OpEq, subjects[s.index].Read(), s.expr(label)))
			}
		}
		return or(equal...)
	}
	for i := range p[before].Body {
		arms := p.part(func(s *frontend.Stmt) *frontend.Stmt { return s.Body[i] })
		taken := t.enter(in, frontend.Break, out, func(s *side) *frontend.Expr {
			listed := lists(s, arms[s.index])
			if arms[s.index].Default {
				listed = or(listed, not(lists(s, p[s.index].Body...)))
			}
			return and(in.has(s), listed)
		})
		add(out, t.ifEither(taken, arms.part(thenOf)))
	}
	return out
}

// loop returns one loop that goes round as long as that of either side does.
func (t *twin) loop(in *scope, p pair) *frontend.Stmt {
	out := block(t.together(in, p.part(initOf)))
	inside := t.enter(in, frontend.Break, out, in.has)
	was, is := t.sides[before].count(p[before]), t.sides[after].count(p[after])
	if was != nil && is != nil && was.first == is.first && was.stride == is.stride && was.rounds == is.rounds {
		add(out, when(inside.hasEither(), t.countedLoop(inside, p, [sides]*count{was, is})))
		return out
	}
	t.mayRepeat = append(t.mayRepeat, t.mayGoRound(inside, p))
	body := block()
	if p[before].BodyFirst {
		add(body, t.round(inside, p), t.test(inside, p))
	} else {
		add(body, t.test(inside, p), t.round(inside, p))
	}
	// Were the loops around this one not asked, its steps would excuse their going round for ever.
	allowed := clone(and(append(slices.Clone(t.mayRepeat), not(t.isAhead(before)), not(t.isAhead(after)))...))
	t.mayRepeat = t.mayRepeat[:len(t.mayRepeat)-1]
	add(body, t.settle(t.watches...), t.endIfExcused(), when(allowed, &frontend.Stmt{Kind: frontend.Observe}))
	add(out, t.settle(t.watches...), t.endIfExcused(), when(inside.hasEither(), &frontend.Stmt{Kind: frontend.Loop, Then: body}))
	return out
}

// mayGoRound returns when it does no harm if a loop goes round for ever, provided that the terms keep up.
func (t *twin) mayGoRound(inside *scope, p pair) *frontend.Expr {
	if t.ending == alwaysEnds || plainlyEnds(t.versions[after].Program) {
		return truth(true) // then the run before never ended, and the one after does
	}
	cases := []*frontend.Expr{and(inside.on[before].Read(), inside.on[after].Read())}
	for i, s := range t.sides {
		if !t.effects.Steps(p[i]) { // the side before spins, and the side after is known not to
			cases = append(cases, inside.has(s))
		}
	}
	return or(cases...)
}

// endIfExcused returns code that ends the twin if the side before has faulted and all its values have been matched.
func (t *twin) endIfExcused() *frontend.Stmt {
	return when(and(t.faulted.Read(), not(t.isAhead(before))), give(nil))
}

// test returns the code that takes the sides whose condition is false out of a loop, and the twin if that is both.
func (t *twin) test(inside *scope, p pair) *frontend.Stmt {
	out := block()
	defer t.hoist(inside, p, out)()
	mayEnd := false
	for i, s := range t.sides {
		add(out, t.settled(set(inside.on[i], and(inside.has(s), s.test(p[i])))))
		mayEnd = mayEnd || p[i].Completes() || s.leaves(p[i], frontend.Return)
	}
	if mayEnd { // the engines choose their order by whether a loop has a way out
		add(out, when(not(inside.hasEither()), &frontend.Stmt{Kind: frontend.Break}))
	}
	return out
}

func (t *twin) round(inside *scope, p pair) *frontend.Stmt {
	out := block()
	body := t.enter(inside, frontend.Continue, out, inside.has)
	add(out, t.together(body, p.part(thenOf)), t.together(inside, p.part(postOf)))
	return out
}

// countedLoop returns a loop with a counter of the twin's own, which the engines can unroll whatever the flags are.
// A side that is still in the loop has the same value in its counter.
func (t *twin) countedLoop(inside *scope, p pair, counts [sides]*count) *frontend.Stmt {
	c := counts[before]
	t.requireAlike(c.counter.Type, counts[after].counter.Type)
	counter := &frontend.Var{Name: t.name(c.counter.Name), Type: c.counter.Type, At: t.program.Entry.At}
	round := block()
	body := t.enter(inside, frontend.Continue, round, inside.has)
	for i, s := range t.sides {
		s.bound[counts[i].counter] = counter.Read()
	}
	add(round, t.together(body, p.part(thenOf)))
	for i, s := range t.sides {
		delete(s.bound, counts[i].counter)
	}
	add(round, t.together(inside, p.part(postOf)))
	end, goesOn := c.first+c.stride*c.rounds, frontend.OpLt
	if c.stride < 0 {
		goesOn = frontend.OpGt
	}
	if c.counter.Type.Unsigned { // whose order is not that of its bits
		goesOn = frontend.OpNe
	}
	return &frontend.Stmt{
		Kind: frontend.Loop, Value: logic(goesOn, counter.Read(), number(end)), Then: round,
		Init: block(&frontend.Stmt{Kind: frontend.Declare, Var: counter, Value: number(c.first)}),
		Post: block(&frontend.Stmt{Kind: frontend.Assign, Op: frontend.OpAdd, Target: counter.Read(), Value: number(c.stride)}),
	}
}
