package depend

import "darn/frontend"

// exits has a node for each way in which control may fail to pass from a statement to the next, or none.
type exits struct {
	breaks, continues, returns node
	stalls                     node // it stays in a loop with steps
}

func (b *builder) merge(x, y exits) exits {
	return exits{
		breaks: b.either(x.breaks, y.breaks), continues: b.either(x.continues, y.continues),
		returns: b.either(x.returns, y.returns), stalls: b.either(x.stalls, y.stalls),
	}
}

// statement draws the edges of a statement, which may be nil. at is whether and how often control gets there.
func (b *builder) statement(s *frontend.Stmt, at node) (out exits) {
	if s == nil {
		return out
	}
	self := b.node(at)
	b.stmts[s] = self
	switch s.Kind {
	case frontend.Block:
		return b.block(s, at)
	case frontend.Loop:
		return b.loop(s, at, self)
	}
	// A call that stalls holds up the rest of its own statement too.
	stalls := b.stallsIn(s)
	b.link(self, stalls)
	at, out.stalls = b.either(at, stalls), stalls
	value := b.expression(s.Value, at)
	switch s.Kind {
	case frontend.Declare:
		b.link(b.declare(s.Var), self, value)
	case frontend.Assign:
		b.link(b.variable(s.Target.Root()), self, value, b.expression(s.Target, at))
		b.written(s.Target)
	case frontend.If:
		chosen := b.node(self, value)
		out = b.merge(out, b.merge(b.statement(s.Then, chosen), b.statement(s.Else, chosen)))
	case frontend.Switch:
		out = b.merge(out, b.cases(s, b.node(self, value)))
	case frontend.Break:
		out.breaks = self
	case frontend.Continue:
		out.continues = self
	case frontend.Return:
		out.returns = self
		b.link(b.funcs[b.within].result, self, value)
	case frontend.Print, frontend.Observe:
		b.link(b.steps, self)
		for _, arg := range s.Args {
			b.link(b.variable(b.program.Printed), b.expression(arg, at))
		}
	}
	b.tieStalls(s, stalls)
	return out
}

func (b *builder) block(s *frontend.Stmt, at node) (out exits) {
	for _, inner := range s.Body {
		left := b.statement(inner, at)
		if left != (exits{}) {
			at = b.node(at, left.breaks, left.continues, left.returns, left.stalls)
			out = b.merge(out, left)
		}
	}
	return out
}

func (b *builder) cases(s *frontend.Stmt, chosen node) (out exits) {
	for _, arm := range s.Body {
		b.stmts[arm] = b.node(chosen)
		for _, label := range arm.Args {
			b.link(chosen, b.expression(label, none))
		}
		out = b.merge(out, b.statement(arm.Then, chosen))
	}
	out.breaks = none
	return out
}

// loop draws the edges of a loop, whose own node stands for its rounds.
func (b *builder) loop(s *frontend.Stmt, at, rounds node) exits {
	start := b.statement(s.Init, at)
	b.link(rounds, start.stalls, b.expression(s.Value, rounds))
	testStalls := b.stallsIn(s)
	b.tieStalls(s, testStalls)
	body := b.merge(b.statement(s.Then, rounds), b.statement(s.Post, rounds))
	b.link(rounds, testStalls, body.breaks, body.returns, body.stalls)
	b.link(b.variable(b.program.Halted), rounds)
	if b.Steps(s) {
		return exits{returns: body.returns, stalls: rounds}
	}
	return exits{returns: body.returns}
}

// stallsIn returns a new node if a call in a statement's own expressions may stall, and otherwise none.
func (b *builder) stallsIn(s *frontend.Stmt) (stalls node) {
	eachCall(s, func(call *frontend.Expr) {
		if stalls == none && b.function(call.Func).stalls != none {
			stalls = b.node()
		}
	})
	return stalls
}

// tieStalls makes a node depend on whether the calls in a statement's own expressions stall.
func (b *builder) tieStalls(s *frontend.Stmt, stalls node) {
	if stalls == none {
		return
	}
	eachCall(s, func(call *frontend.Expr) {
		if inside := b.funcs[call.Func].stalls; inside != none {
			b.throughCall(stalls, call, inside)
		}
	})
}
