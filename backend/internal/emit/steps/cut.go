package steps

import (
	"fmt"
	"maps"
	"slices"

	"darn/frontend"
)

// maxParts bounds a plan, in which a function has parts for each chain of calls that leads to it.
const maxParts = 1000

// A way returns the statements by which a part goes on to some place. Every path through them ends in a Return.
type way func() []*frontend.Stmt

// ways says how to go on from each way of leaving a statement.
type ways struct {
	next              way
	broken, continued way // nil where the jump stays within the part
	returned          func(result *frontend.Expr, at frontend.Span) []*frontend.Stmt
	// places has what stands for a variable: the argument of a ref parameter, or the copy of one of the entry's.
	places map[*frontend.Var]*frontend.Expr
}

type cutter struct {
	program *frontend.Program
	pauses  *pauses
	plan    *Plan
	handed  map[*frontend.Var]bool // by one part to another, as an argument or a result
	refusal *Refusal
}

func newCutter(p *frontend.Program, pauses *pauses) *cutter {
	return &cutter{program: p, pauses: pauses, plan: &Plan{Exits: map[*frontend.Stmt]Exit{}}, handed: map[*frontend.Var]bool{}}
}

func (c *cutter) refuse(at frontend.Span, format string, args ...any) {
	if c.refusal == nil {
		c.refusal = &Refusal{At: at, Reason: fmt.Sprintf(format, args...)}
	}
}

func (c *cutter) cutEntry() {
	entry := c.program.Entry
	w := ways{places: map[*frontend.Var]*frontend.Expr{}}
	w.returned = func(result *frontend.Expr, at frontend.Span) []*frontend.Stmt {
		return []*frontend.Stmt{{Kind: frontend.Return, Value: result, At: at}}
	}
	w.next = func() []*frontend.Stmt { return w.returned(nil, entry.At) }

	// The parameters are checked as they are passed in, and only copies of them can be kept.
	var copies []*frontend.Stmt
	for _, v := range entry.Params {
		if !hasCopy(entry, v) {
			kept := &frontend.Var{Name: v.Name, Type: v.Type, At: v.At, CopyOf: v}
			copies = append(copies, &frontend.Stmt{Kind: frontend.Declare, Var: kept, Value: v.Read(), At: entry.At})
			w.places[v] = kept.Read()
		}
	}
	start := c.part("start", "the sketch up to its first pause", entry.At, func() []*frontend.Stmt {
		return append(copies, c.block(entry.Body.Body, w)...)
	})()
	start.Func.Params, start.Func.Where = entry.Params, entry.Where
}

func hasCopy(entry *frontend.Func, param *frontend.Var) (found bool) {
	entry.Body.Walk(func(s *frontend.Stmt) { found = found || s.Var != nil && s.Var.CopyOf == param })
	return found
}

// part returns a function that returns a part, which is made when it is first needed. Its body may lead back to it.
func (c *cutter) part(name, purpose string, at frontend.Span, body way) func() *Part {
	var made *Part
	return func() *Part {
		if made != nil {
			return made
		}
		made = &Part{Func: &frontend.Func{Name: name, At: at}, Purpose: purpose}
		c.plan.Parts = append(c.plan.Parts, made)
		if len(c.plan.Parts) > maxParts {
			c.refuse(at, "the loops that it would pause in are reached by too many chains of calls")
		}
		if c.refusal == nil {
			made.Func.Body = blockOf(body(), at)
		}
		return made
	}
}

func blockOf(body []*frontend.Stmt, at frontend.Span) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.Block, Body: body, At: at}
}

// wayTo returns the way into a part, at once or after a pause.
func (c *cutter) wayTo(part func() *Part, pauses bool, at frontend.Span) way {
	return func() []*frontend.Stmt {
		s, to := &frontend.Stmt{Kind: frontend.Return, At: at}, part()
		to.Resumes = to.Resumes || pauses
		c.plan.Exits[s] = Exit{To: to, Pauses: pauses}
		return []*frontend.Stmt{s}
	}
}

// block returns some statements up to the first pause on each path, and then the way on.
func (c *cutter) block(list []*frontend.Stmt, w ways) (cut []*frontend.Stmt) {
	for i, s := range list {
		if !c.pauses.within(s) {
			cut = append(cut, c.copyStmt(s, w)...)
			if !s.Completes() {
				return cut
			}
			continue
		}
		inside := w
		if rest := list[i+1:]; len(rest) > 0 {
			purpose := fmt.Sprintf("the sketch on from line %d", rest[0].At.Line())
			part := c.part("rest", purpose, rest[0].At, func() []*frontend.Stmt { return c.block(rest, w) })
			inside.next = c.wayTo(part, false, s.At)
		}
		return append(cut, c.split(s, inside)...)
	}
	return append(cut, w.next()...)
}

// split takes apart a statement that holds a pause.
func (c *cutter) split(s *frontend.Stmt, w ways) []*frontend.Stmt {
	switch s.Kind {
	case frontend.Block:
		return c.block(s.Body, w)
	case frontend.Loop:
		return c.loop(s, w)
	case frontend.If:
		cut := &frontend.Stmt{Kind: frontend.If, At: s.At, Value: c.copyExpr(s.Value, w)}
		cut.Then = blockOf(c.block(s.Then.Body, w), s.Then.At)
		return append([]*frontend.Stmt{cut}, c.block(bodyOf(s.Else), w)...)
	case frontend.Switch:
		cut := &frontend.Stmt{Kind: frontend.Switch, At: s.At, Value: c.copyExpr(s.Value, w)}
		w.broken = w.next
		for _, one := range s.Body {
			copied := *one
			copied.Then = blockOf(c.block(one.Then.Body, w), one.Then.At)
			cut.Body = append(cut.Body, &copied)
		}
		return append([]*frontend.Stmt{cut}, w.next()...)
	}
	return c.call(s, w)
}

func bodyOf(block *frontend.Stmt) []*frontend.Stmt {
	if block == nil {
		return nil
	}
	return block.Body
}

// loop takes a loop apart. It pauses once its test has passed, so that the step which ends it also runs what
// follows. But a test that reads belongs to the round that it reads for.
func (c *cutter) loop(s *frontend.Stmt, w ways) []*frontend.Stmt {
	var test way
	followedByTest := func(clause *frontend.Stmt) []*frontend.Stmt {
		return c.block(bodyOf(clause), ways{next: test, places: w.places})
	}
	inside := w
	inside.broken = w.next
	inside.continued = func() []*frontend.Stmt { return followedByTest(s.Post) }
	inside.next = inside.continued
	body := func() []*frontend.Stmt { return c.block(s.Then.Body, inside) }
	tested := func(then way) []*frontend.Stmt {
		if isAlwaysTrue(s.Value) {
			return then()
		}
		cut := &frontend.Stmt{Kind: frontend.If, At: s.At, Value: c.copyExpr(s.Value, w), Then: blockOf(then(), s.At)}
		return append([]*frontend.Stmt{cut}, w.next()...)
	}

	purpose := fmt.Sprintf("a round of the loop on line %d", s.At.Line())
	switch {
	case !c.pauses.loops[s]: // only its first part holds a pause
		rest := *s
		rest.Init = nil
		c.pauses.rounds[&rest] = c.pauses.rounds[s]
		return c.block(append(slices.Clip(s.Init.Body), &rest), w)
	case testReads(s) && !s.BodyFirst:
		test = c.wayTo(c.part("round", purpose, s.At, func() []*frontend.Stmt { return tested(body) }), true, s.At)
	default:
		enter := c.wayTo(c.part("round", purpose, s.At, body), !c.pauses.leadsToPause(s), s.At)
		test = func() []*frontend.Stmt { return tested(enter) }
		if s.BodyFirst {
			return enter()
		}
	}
	return followedByTest(s.Init)
}

// call takes apart a statement that is, or whose whole right side is, a call of a function that holds a pause.
func (c *cutter) call(s *frontend.Stmt, w ways) (cut []*frontend.Stmt) {
	x := s.Value
	isPlain := s.Kind == frontend.Call || s.Kind == frontend.Return || s.Kind == frontend.Declare ||
		s.Kind == frontend.Assign && s.Op == frontend.OpLit && isFixedPlace(s.Target)
	if !isPlain || !c.pauses.inCall(x) {
		return c.copyStmt(s, w) // which refuses it
	}
	inside := ways{places: maps.Clone(w.places), returned: c.returnTo(s, w)}
	inside.next = func() []*frontend.Stmt { return inside.returned(nil, s.At) }
	for i, param := range x.Func.Params {
		argument := c.copyExpr(x.Args[i], w)
		switch {
		case !param.Ref:
			cut = append(cut, c.hand(param, argument, s.At))
		case isFixedPlace(argument):
			inside.places[param] = argument
		default:
			c.refuse(argument.At, "%s may pause while it has a ref to an element whose index is no constant", x.Name)
		}
	}
	body := func() []*frontend.Stmt { return c.block(x.Func.Body.Body, inside) }
	purpose := fmt.Sprintf("the call of %s on line %d", x.Name, s.At.Line())
	return append(cut, c.wayTo(c.part("call_"+x.Name, purpose, x.Func.At, body), false, s.At)()...)
}

// returnTo returns how a function that is taken apart returns to the statement that calls it.
func (c *cutter) returnTo(s *frontend.Stmt, w ways) func(*frontend.Expr, frontend.Span) []*frontend.Stmt {
	f := s.Value.Func
	result := &frontend.Var{Name: f.Name, Type: f.Result, At: f.At}
	return func(value *frontend.Expr, at frontend.Span) (cut []*frontend.Stmt) {
		if value != nil {
			cut = append(cut, c.hand(result, value, at))
		}
		switch s.Kind {
		case frontend.Return:
			return append(cut, w.returned(result.Read(), at)...)
		case frontend.Declare:
			cut = append(cut, c.hand(s.Var, result.Read(), at))
		case frontend.Assign:
			cut = append(cut, &frontend.Stmt{Kind: frontend.Assign, At: at, Target: c.copyExpr(s.Target, w), Value: result.Read()})
		}
		return append(cut, w.next()...)
	}
}

// hand returns the statement that gives a value to a variable of another function, which is therefore kept.
func (c *cutter) hand(v *frontend.Var, value *frontend.Expr, at frontend.Span) *frontend.Stmt {
	c.handed[v] = true
	return &frontend.Stmt{Kind: frontend.Assign, At: at, Target: v.Read(), Value: value}
}

// isFixedPlace reports whether a place is the same whenever it is evaluated.
func isFixedPlace(x *frontend.Expr) bool {
	if x.Op == frontend.OpVar {
		return true
	}
	return isFixedPlace(x.Args[0]) && (x.Op == frontend.OpField || x.Args[1].Op == frontend.OpLit)
}

// keptVariables lists the locals that are handed over or that several parts name, in the order of their first use.
func (c *cutter) keptVariables() (kept []*frontend.Var) {
	var all []*frontend.Var
	home, isShared := map[*frontend.Var]*Part{}, maps.Clone(c.handed)
	for _, part := range c.plan.Parts {
		note := func(v *frontend.Var) {
			switch {
			case v == nil || v.Global:
			case home[v] == nil:
				home[v] = part
				all = append(all, v)
			case home[v] != part:
				isShared[v] = true
			}
		}
		part.Func.Body.Walk(func(s *frontend.Stmt) {
			note(s.Var)
			eachOwnExpr(s, func(x *frontend.Expr) { note(x.Var) })
		})
	}
	for _, v := range all {
		if isShared[v] {
			kept = append(kept, v)
		}
	}
	return kept
}
