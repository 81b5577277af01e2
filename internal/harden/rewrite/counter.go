package rewrite

import (
	"slices"

	"darn/frontend"
	"darn/internal/harden/ranges"
	"darn/internal/interval"
	"darn/internal/timing"
)

// A counter is a variable that changes by a constant at the end of each round of a loop, and nowhere else in it.
type counter struct {
	*frontend.Var
	step *frontend.Stmt
	by   int64
	// first is the value that the loop's own first part gives it, or nil.
	first *frontend.Expr
	// before holds its values when the loop is reached, and inside those in the body.
	before, inside interval.Range
}

func (w *writer) counterOf(loop *frontend.Stmt) *counter {
	facts, last := w.facts.Loops(loop), loop.Post
	if last == nil && !hasContinue(loop.Then) {
		last = loop.Then
	}
	if last == nil || len(last.Body) == 0 || len(facts) == 0 {
		return nil
	}
	step := last.Body[len(last.Body)-1]
	by, isStep := stepOf(step)
	if !isStep {
		return nil
	}
	c := &counter{Var: step.Target.Var, step: step, by: by}
	others := &frontend.Stmt{Value: loop.Value, Body: slices.DeleteFunc(slices.Clone(loop.Then.Body), func(s *frontend.Stmt) bool { return s == step })}
	if slices.Contains(w.changes(others), c.Var) {
		return nil
	}
	loop.Init.Walk(func(s *frontend.Stmt) {
		if s.Var == c.Var || s.Kind == frontend.Assign && s.Op == frontend.OpLit && s.Target.Var == c.Var {
			c.first = s.Value
		}
	})
	c.before, c.inside = facts[0].Before[c.Name], facts[0].Inside[c.Name]
	for _, instance := range facts[1:] {
		c.before, c.inside = c.before.Join(instance.Before[c.Name]), c.inside.Join(instance.Inside[c.Name])
	}
	return c
}

func hasContinue(body *frontend.Stmt) (found bool) {
	body.Walk(func(s *frontend.Stmt) { found = found || s.Kind == frontend.Continue })
	return found
}

// stepOf returns the constant that a statement adds to a variable.
func stepOf(s *frontend.Stmt) (by int64, ok bool) {
	if s.Kind != frontend.Assign || s.Target.Op != frontend.OpVar || s.Target.Type.Kind != frontend.Int || !s.Target.Type.Scalar() {
		return 0, false
	}
	op, amount := s.Op, s.Value
	if op == frontend.OpLit && len(amount.Args) == 2 && amount.Args[0].Op == frontend.OpVar && amount.Args[0].Var == s.Target.Var {
		op, amount = amount.Op, amount.Args[1]
	}
	switch op {
	case frontend.OpSub:
		by = -amount.Value
	case frontend.OpAdd:
		by = amount.Value
	}
	return by, amount.Op == frontend.OpLit && by != 0 && ints.Has(by)
}

// isOwn reports whether nothing reads the value that a loop leaves in its counter.
func (w *writer) isOwn(c *counter, loop *frontend.Stmt, outer context) bool {
	if c.Global || c.Ref || w.watched[c.Var] || c.Var == w.returned {
		return false
	} else if holds(loop.At, c.At) {
		return true
	}
	later := w.Span(loop.At.End, w.f.At.End)
	for _, t := range outer.targets {
		if comesAgain := t.isLoop() && !w.isDeclaredInBody(c.Var, t.scope); comesAgain {
			if c.first == nil {
				return false
			}
			later.Start = min(later.Start, t.scope.Start)
		}
	}
	isRead := false
	var search func(s *frontend.Stmt)
	search = func(s *frontend.Stmt) {
		if s == nil || s == loop || startsAfresh(s, c.Var) && !holds(s.At, loop.At) {
			return
		}
		(&frontend.Stmt{Target: s.Target, Value: s.Value, Args: s.Args}).WalkExprs(func(e *frontend.Expr) {
			isRead = isRead || e.Var == c.Var && holds(later, e.At)
		})
		for _, part := range append([]*frontend.Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...) {
			search(part)
		}
	}
	search(w.f.Body)
	return !isRead
}

// isDeclaredInBody reports whether each round of the loop at some span declares v anew.
func (w *writer) isDeclaredInBody(v *frontend.Var, loop frontend.Span) (is bool) {
	w.f.Body.Walk(func(s *frontend.Stmt) { is = is || s.Kind == frontend.Loop && s.At == loop && holds(s.Then.At, v.At) })
	return is
}

// startsAfresh reports whether a statement is a loop that first gives v a value which does not depend on its old one.
func startsAfresh(s *frontend.Stmt, v *frontend.Var) bool {
	if s.Kind != frontend.Loop || s.Init == nil {
		return false
	}
	first := s.Init.Body[0]
	return first.Kind == frontend.Assign && first.Op == frontend.OpLit && first.Target.Var == v && !reads(first.Value, []*frontend.Var{v})
}

// limits reports whether a condition stays false once the counter has made it so.
func (c *counter) limits(e *frontend.Expr, changed []*frontend.Var) bool {
	if c == nil || !e.Op.Compares() {
		return false
	}
	op, counted, bound := e.Op, e.Args[0], e.Args[1]
	if bound.Op == frontend.OpVar && bound.Var == c.Var {
		op, counted, bound = ranges.Mirrored[op], bound, counted
	}
	isBelow, isAbove := op == frontend.OpLt || op == frontend.OpLe, op == frontend.OpGt || op == frontend.OpGe
	return counted.Op == frontend.OpVar && counted.Var == c.Var && !reads(bound, changed) && (c.by > 0 && isBelow || c.by < 0 && isAbove)
}

const (
	// mostRounds is the longest loop that a rewriting writes: one over all values of 16 bits.
	mostRounds = 1 << 16
	// plainRounds is a bound that is taken from the ranges without asking whether a smaller one will do.
	plainRounds = 8
)

// roundsOf returns how often a loop must go round to do all that the old one may.
func (w *writer) roundsOf(loop *frontend.Stmt, c *counter) int {
	rounds, isKnown := w.rounds[loop.At]
	if !isKnown {
		rounds = w.findRounds(loop, c)
		w.rounds[loop.At] = rounds
	}
	if rounds > mostRounds {
		at := loop.At
		if loop.Value != nil {
			at = loop.Value.At
		}
		w.refuse(at, "a secret decides how often this loop goes round, and darn finds no bound that is small enough to run it to; "+
			"limit the secret by its type or a `where`, or list it as public")
	}
	return rounds
}

func (w *writer) findRounds(loop *frontend.Stmt, c *counter) (rounds int) {
	for _, facts := range w.facts.Loops(loop) {
		rounds = max(rounds, facts.Rounds)
		if facts.Unbounded {
			rounds = mostRounds + 1
		}
	}
	if c != nil && c.inside != (interval.Range{Lo: c.Type.Lo, Hi: c.Type.Hi}) && c.inside.Count() <= mostRounds {
		rounds = min(rounds, int((c.inside.Hi-c.inside.Lo)/max(c.by, -c.by))+1)
	}
	if rounds > plainRounds {
		if fewer, ok := w.Rounds(w.program, loop, rounds-1); ok {
			rounds = fewer
		}
	}
	return rounds
}

// lengthFor returns `len(a)` if that is a loop's bound in each instance of its function, and otherwise the constant.
func (w *writer) lengthFor(bound int64, loop *frontend.Stmt, boundIn func(*ranges.Loop) int64) *term {
	for i, param := range w.f.Params {
		differs := func(facts *ranges.Loop) bool {
			return facts.Unbounded || int64(facts.In.Params[i].Type.Len) != boundIn(facts)
		}
		isLongest := func(facts *ranges.Loop) bool { return boundIn(facts) == bound }
		if instances := w.facts.Loops(loop); param.Unsized && !slices.ContainsFunc(instances, differs) && slices.ContainsFunc(instances, isLongest) {
			return w.length(word(param.Name))
		}
	}
	return w.spelled(bound, w.limitsOf(loop)...)
}

// A maximum says that a loop goes on only while its counter compares with a public bound.
type maximum struct {
	op    frontend.Op
	bound *frontend.Expr
}

// shortLoop is the most rounds that a constant bound is preferred for, over a public one that the program's text suggests.
const shortLoop = 1024

// publicMaximum looks for a public value that the secret bound of a long loop is held below: by `min`, or by some comparison.
func (w *writer) publicMaximum(l *loop) (found *maximum) {
	if l.counter.by < 0 || l.counter.inside.Count() <= shortLoop {
		return nil
	}
	for _, e := range l.moved {
		if !l.counter.limits(e, l.changed) || e.Args[0].Var != l.counter.Var {
			continue
		}
		bound := e.Args[1]
		consider := func(candidate *frontend.Expr) {
			isUsable := !w.isSecret(candidate) && !w.Has(candidate) && !reads(candidate, l.changed) && w.isInScope(candidate, l.Stmt)
			if _, isConstant := timing.Constant(candidate); found == nil && isUsable && !isConstant {
				found = &maximum{e.Op, candidate}
			}
		}
		search := func(part *frontend.Expr) {
			if part.Op != frontend.OpMin && !part.Op.Compares() {
				return
			}
			for i, side := range part.Args {
				if part == bound || side.Same(bound) {
					consider(part.Args[1-i])
				}
			}
		}
		w.f.Where.Walk(search)
		w.f.Body.WalkExprs(search)
	}
	return found
}

// isInScope reports whether an expression reads only what is surely in scope at a statement.
func (w *writer) isInScope(e *frontend.Expr, at *frontend.Stmt) bool {
	is := true
	e.Walk(func(part *frontend.Expr) {
		isOuter := func(s *frontend.Stmt) bool { return s.Var == part.Var && s.At.End <= at.At.Start }
		is = is && (part.Op != frontend.OpVar || !slices.Contains(w.locals, part.Var) || slices.ContainsFunc(w.f.Body.Body, isOuter))
	})
	return is || holds(at.Value.At, e.At)
}
