package steps

import (
	"maps"

	"darn/frontend"
)

// An Input is an input function, read as one type.
type Input struct {
	Name string
	Type frontend.Type
}

// A Tally bounds what some piece of a run does.
type Tally struct {
	Reads map[Input]int
	Lines int
	Ends  bool // the run may end in it
}

// most returns the greatest of the counts.
func (t Tally) most() int {
	n := t.Lines
	for _, reads := range t.Reads {
		n = max(n, reads)
	}
	return n
}

func (t Tally) combined(u Tally, combine func(a, b int) int) Tally {
	both := Tally{Reads: map[Input]int{}, Lines: combine(t.Lines, u.Lines), Ends: t.Ends || u.Ends}
	maps.Copy(both.Reads, t.Reads)
	for input, n := range u.Reads {
		both.Reads[input] = combine(t.Reads[input], n)
	}
	return both
}

// then is the tally of one piece followed by another.
func (t Tally) then(u Tally) Tally { return t.combined(u, func(a, b int) int { return a + b }) }

// Or is the tally of a choice between two pieces.
func (t Tally) Or(u Tally) Tally { return t.combined(u, func(a, b int) int { return max(a, b) }) }

func (t Tally) times(n int) Tally {
	return Tally{}.combined(t, func(_, b int) int { return n * b })
}

// A counter makes tallies of code that holds no pause.
type counter struct {
	rounds    map[*frontend.Stmt]uint64
	functions map[*frontend.Func]Tally
	plan      *Plan // nil until there are parts
}

// A sequel has the tallies of what follows each way of leaving a statement.
type sequel struct {
	next, broken, continued Tally
	inPart                  bool // a Return is an Exit, or ends the run
}

func (c *counter) function(f *frontend.Func, isPart bool) Tally {
	t, known := c.functions[f]
	if !known {
		t = c.stmt(f.Body, sequel{inPart: isPart})
		c.functions[f] = t
	}
	return t
}

// stmt returns the tally of a statement together with what follows it in its function.
func (c *counter) stmt(s *frontend.Stmt, after sequel) Tally {
	if s == nil {
		return after.next
	}
	own := c.exprs(ownExprs(s)...)
	switch s.Kind {
	case frontend.Block:
		for i := len(s.Body) - 1; i >= 0; i-- {
			after.next = c.stmt(s.Body[i], after)
		}
		return after.next
	case frontend.If:
		return own.then(c.stmt(s.Then, after).Or(c.stmt(s.Else, after)))
	case frontend.Switch:
		after.broken = after.next
		cases := after.next
		for _, one := range s.Body {
			cases = cases.Or(c.stmt(one.Then, after))
		}
		return own.then(cases)
	case frontend.Loop:
		// A loop that reads or prints, and does not pause, has few rounds. In any other, only a way out can do so.
		rounds := int(max(min(c.rounds[s], maxPerStep), 1))
		return c.stmt(s.Init, sequel{}).then(own).then(c.round(s, after.inPart).times(rounds)).then(after.next)
	case frontend.Break:
		return after.broken
	case frontend.Continue:
		return after.continued
	case frontend.Return:
		return own.then(c.afterReturn(s, after.inPart))
	case frontend.Print:
		own.Lines++
	}
	return own.then(after.next)
}

// round returns the tally of one round of a loop.
func (c *counter) round(loop *frontend.Stmt, inPart bool) Tally {
	return c.stmt(loop.Then, sequel{inPart: inPart}).then(c.stmt(loop.Post, sequel{})).then(c.exprs(ownExprs(loop)...))
}

func (c *counter) afterReturn(s *frontend.Stmt, inPart bool) Tally {
	if !inPart {
		return Tally{}
	}
	exit, goesOn := c.plan.Exits[s]
	if goesOn && !exit.Pauses {
		return c.function(exit.To.Func, true)
	}
	return Tally{Ends: !goesOn}
}

func (c *counter) exprs(list ...*frontend.Expr) (sum Tally) {
	for _, x := range list {
		switch {
		case x.Op == frontend.OpCond:
			sum = sum.then(c.exprs(x.Args[0])).then(c.exprs(x.Args[1]).Or(c.exprs(x.Args[2])))
		case x.Op == frontend.OpCall:
			sum = sum.then(c.exprs(x.Args...)).then(c.function(x.Func, false))
		case isRead(x):
			sum = sum.then(Tally{Reads: map[Input]int{{Name: x.Name, Type: x.Type}: 1}})
		default:
			sum = sum.then(c.exprs(x.Args...))
		}
	}
	return sum
}

func isRead(x *frontend.Expr) bool { return x.Op == frontend.OpInput && x.Name != "" }

func (plan *Plan) count(p *frontend.Program, rounds map[*frontend.Stmt]uint64) {
	c := &counter{rounds: rounds, functions: map[*frontend.Func]Tally{}, plan: plan}
	globals := c.stmt(&frontend.Stmt{Kind: frontend.Block, Body: p.Globals}, sequel{}) // which may be inputs
	plan.Start = globals.then(c.function(plan.Parts[0].Func, true))
	for _, part := range plan.Parts {
		if part.Resumes {
			plan.Step = plan.Step.Or(c.function(part.Func, true))
		}
	}
}
