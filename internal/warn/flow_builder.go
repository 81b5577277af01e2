package warn

import "darn/frontend"

// A flowBuilder adds one function to a flow.
type flowBuilder struct {
	*flow
	fn       *funcFlow
	current  *frontend.Stmt // whose expressions are being added
	loop     *guard         // of the innermost loop
	breaks   *guard         // of the innermost loop or switch
	returned *guard         // of the returns so far, on which all that follows depends
}

func (f *flow) build(fn *frontend.Func) {
	if b := (flowBuilder{flow: f, fn: f.funcs[fn]}); !b.fn.built {
		b.fn.built = true
		b.expr(fn.Where, &b.fn.called)
		b.stmt(fn.Body, &b.fn.called)
	}
}

func (b *flowBuilder) stmt(s *frontend.Stmt, under *guard) {
	if s == nil {
		return
	}
	if b.returned != nil {
		under = &guard{above: []*guard{under, b.returned}}
	}
	if s.Kind == frontend.Loop {
		b.loopStmt(s, under)
		return
	}
	b.current = s
	b.expr(s.Target, under)
	b.expr(s.Value, under)
	w := write{stmt: s, value: s.Value, under: under, target: s.Target}
	switch s.Kind {
	case frontend.Declare:
		b.writes[s.Var] = append(b.writes[s.Var], w)
		b.noteConstant(s)
	case frontend.Assign:
		b.change(w)
	case frontend.If:
		under = under.and(s.Value)
	case frontend.Switch:
		b.cases(s, under.and(s.Value))
		return
	case frontend.Return:
		if s.Value != nil {
			b.fn.returns = append(b.fn.returns, w)
		}
		b.returned = under
		b.loop.leftUnder(under)
	case frontend.Break:
		b.breaks.leftUnder(under)
	case frontend.Continue:
		b.loop.leftUnder(under)
	case frontend.Print:
		b.prints = append(b.prints, w)
		for _, arg := range s.Args {
			b.expr(arg, under)
			b.prints = append(b.prints, write{stmt: s, value: arg, under: under})
		}
	case frontend.Assert, frontend.Observe:
		b.otherEffects = append(b.otherEffects, w)
	}
	b.stmt(s.Then, under)
	b.stmt(s.Else, under)
	for _, part := range s.Body {
		b.stmt(part, under)
	}
}

func (b *flowBuilder) change(w write) {
	v := w.target.Root()
	b.writes[v] = append(b.writes[v], w)
	b.assignments[v]++
}

func (b *flowBuilder) loopStmt(s *frontend.Stmt, under *guard) {
	b.stmt(s.Init, under)
	outerLoop, outerBreaks := b.loop, b.breaks
	b.loop = under.and(s.Value)
	b.breaks, b.current = b.loop, s
	b.expr(s.Value, b.loop)
	b.stmt(s.Then, b.loop)
	b.stmt(s.Post, b.loop)
	b.loop, b.breaks = outerLoop, outerBreaks
}

func (b *flowBuilder) cases(s *frontend.Stmt, under *guard) {
	outer := b.breaks
	for _, arm := range s.Body {
		b.breaks = under.and(nil)
		b.stmt(arm.Then, b.breaks)
	}
	b.breaks = outer
}

// leftUnder makes all of a loop or a case, if there is one, depend on the guard of a jump inside it.
func (g *guard) leftUnder(jump *guard) {
	if g != nil {
		g.above = append(g.above, jump)
	}
}

// noteConstant remembers the value of a local constant, which the checker leaves as a variable.
func (b *flowBuilder) noteConstant(s *frontend.Stmt) {
	text := s.At.Text()
	if length, _ := nextToken(text); text[:length] != "const" {
		return
	}
	if value, known := b.constant(s.Value); known {
		b.localConstants[s.Var], _ = s.Var.Type.Store(value)
	}
}

func (b *flowBuilder) expr(e *frontend.Expr, under *guard) {
	if e == nil {
		return
	}
	if e.Root() != nil {
		b.place(e, under)
		return
	}
	switch e.Op {
	case frontend.OpInput:
		b.fn.open = true
		for _, where := range e.Args {
			b.otherEffects = append(b.otherEffects, write{stmt: b.current, value: where, under: under})
		}
	case frontend.OpHole:
		b.fn.open = true
		for _, part := range written(e.Hole) {
			b.expr(part, under)
		}
	case frontend.OpCall:
		b.call(e, under)
	}
	for i, arg := range e.Args {
		if i == 1 && isLazy(e.Op) {
			under = under.and(e.Args[0])
		}
		b.expr(arg, under)
	}
}

func (b *flowBuilder) place(e *frontend.Expr, under *guard) {
	variable := e
	if list := selectors(e); list != nil {
		variable = list[0].Args[0]
	}
	if variable.Var.Global {
		b.fn.globalReads = append(b.fn.globalReads, globalRead{variable, e})
	}
	for _, index := range indices(e) {
		b.expr(index, under)
	}
}

func (b *flowBuilder) call(e *frontend.Expr, under *guard) {
	callee := b.funcs[e.Func]
	callee.called.above = append(callee.called.above, under)
	b.fn.callees = append(b.fn.callees, e.Func)
	for i, param := range e.Func.Params {
		if param.Ref {
			b.lend(write{stmt: b.current, under: under, target: e.Args[i], call: e, through: param})
		}
		b.writes[param] = append(b.writes[param], write{value: e.Args[i], under: under})
	}
}

// lend adds the write that a call makes through a ref parameter, unless the function only reads that.
func (b *flowBuilder) lend(w write) {
	b.build(w.call.Func)
	if b.assignments[w.through] == 0 {
		return
	}
	// Reading an input through a ref parameter is reading it into the argument. The function's writes stand before
	// those of the calls, since it was built first.
	own := b.writes[w.through][:b.assignments[w.through]]
	if every(own, write.isInput) {
		w.value = own[0].value
	}
	b.lent[w.target] = true
	for _, e := range selectors(w.target) {
		b.lent[e.Args[0]] = true
	}
	b.change(w)
}

// isLazy reports whether the first operand of op decides which others are evaluated.
func isLazy(op frontend.Op) bool {
	return op == frontend.OpAnd || op == frontend.OpOr || op == frontend.OpCond
}
