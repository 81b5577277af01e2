package frontend

import (
	"fmt"
	"slices"
)

// The checker knows only operators that look ahead from a state. A spec that looks back, or at a transition, gets
// monitors: variables that are added to a copy of the model, and that restrict none of its paths.
//
//	Y p        a monitor that starts false, and then has the last value of p
//	p S q      q | p & m, where m is the monitor for Y of just that
//	next(x)    the condition around it is X m, where m has the last value of that condition
//
// Where p itself looks ahead, a free variable guesses it, and the spec speaks only of the paths on which all guesses are right.

// maxBoundedSteps bounds the size of what `G [2, 5] p` and its like are spelt out to, in one spec.
const maxBoundedSteps = 10_000

type monitoring struct {
	*Model
	copied   bool
	temporal map[*Expr]bool
	guesses  []*Expr // each says that one is right
	steps    int
	of       map[yesterday]*Expr
}

type yesterday struct {
	condition *Expr
	atFirst   bool
}

// addMonitors rewrites the checked body of a spec, and sets its model.
func (s *ModelSpec) addMonitors(plain *Model) {
	r := &monitoring{Model: plain, temporal: map[*Expr]bool{}, of: map[yesterday]*Expr{}}
	at := s.At
	switch {
	case !s.Invariant:
		s.Body = r.rewrite(s.Body)
	case r.reads(s.Body, isNextOrInput(plain), map[int64]bool{}):
		s.Body = logic(OpGlobally, at, r.last(s.Body, true))
	default:
		s.Body = logic(OpGlobally, at, s.Body)
	}
	for _, right := range r.guesses {
		s.Body = logic(OpImplies, at, logic(OpGlobally, at, right), s.Body)
	}
	refuseTemporalValues(s.Body)
	s.Model = r.Model
}

func logic(op Op, at Span, args ...*Expr) *Expr { return typedAs(BoolType, op, at, args...) }

// isNextValue tells next(e) from the operator X.
func isNextValue(e *Expr) bool { return e.Op == OpNext && e.Name != "" }

func isNextOrInput(m *Model) func(*Expr) bool {
	return func(e *Expr) bool { return isNextValue(e) || e.Op == OpVar && m.Vars[e.Value].Input }
}

// reads reports whether some part of e, or of a DEFINE that it reads, is of some kind.
func (r *monitoring) reads(e *Expr, kind func(*Expr) bool, visited map[int64]bool) bool {
	if e.Op == OpCall && !visited[e.Value] {
		visited[e.Value] = true
		return r.reads(r.Defines[e.Value], kind, visited)
	}
	return kind(e) || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return r.reads(arg, kind, visited) })
}

func (r *monitoring) isTemporal(e *Expr) bool {
	is, known := r.temporal[e]
	if !known {
		is = e.Op.Temporal() && !isNextValue(e) || isPast(e.Op) || isBounded(e.Op) || slices.ContainsFunc(e.Args, r.isTemporal)
		r.temporal[e] = is
	}
	return is
}

// rewrite returns a formula that looks only ahead, and only from states.
func (r *monitoring) rewrite(e *Expr) *Expr {
	if !r.isTemporal(e) {
		if e.Type.Kind == Bool && !e.Set && r.reads(e, isNextValue, map[int64]bool{}) {
			return logic(OpNext, e.At, r.last(e, false))
		} else if r.reads(e, isNextValue, map[int64]bool{}) {
			fail(e.At, "a temporal formula is not a value; only logical operators can combine it")
		}
		return e
	}
	out := *e
	out.Name, out.Args = "", nil // a next() around a temporal formula is X
	for _, arg := range e.Args {
		out.Args = append(out.Args, r.rewrite(arg))
	}
	at, p, q := e.At, out.Args[0], out.Args[len(out.Args)-1]
	not := func(e *Expr) *Expr { return logic(OpNot, at, e) }
	switch e.Op {
	case opYesterday, opWeakYesterday:
		return r.last(r.present(p), e.Op == opWeakYesterday)
	case opOnce:
		return r.since(truth(true, at), p)
	case opHistorically:
		return not(r.since(truth(true, at), not(p)))
	case opSince:
		return r.since(p, q)
	case opTriggered:
		return not(r.since(not(p), not(q)))
	}
	if isBounded(e.Op) {
		return r.bounded(&out)
	}
	return &out
}

// monitor adds a free variable, and returns it with what reads it.
func (r *monitoring) monitor(at Span) (*ModelVar, *Expr) {
	if !r.copied {
		model := *r.Model
		model.Vars, model.Defines = slices.Clone(model.Vars), slices.Clone(model.Defines)
		r.Model, r.copied = &model, true
	}
	v := &ModelVar{Name: fmt.Sprintf("(monitor %d)", len(r.Vars)), At: at, Type: BoolType, Monitor: true}
	r.Vars = append(r.Vars, v)
	return v, &Expr{Op: OpVar, Type: BoolType, Name: v.Name, Value: int64(len(r.Vars) - 1), Trace: 1, At: at}
}

// last returns a monitor with the value that a condition had on the last transition.
func (r *monitoring) last(condition *Expr, atFirst bool) *Expr {
	key := yesterday{condition, atFirst}
	if r.of[key] == nil {
		v, read := r.monitor(condition.At)
		v.Init, v.Next, r.of[key] = truth(atFirst, condition.At), single(condition), read
	}
	return r.of[key]
}

// present returns a condition on one state that is true where a formula is.
func (r *monitoring) present(formula *Expr) *Expr {
	if !r.isTemporal(formula) {
		return formula
	}
	_, guess := r.monitor(formula.At)
	r.guesses = append(r.guesses, logic(OpIff, formula.At, guess, formula))
	return guess
}

func (r *monitoring) since(p, q *Expr) *Expr {
	p, q = r.present(p), r.present(q)
	v, before := r.monitor(q.At)
	v.Init, v.Next = truth(false, q.At), logic(OpOr, q.At, q, logic(OpAnd, q.At, p, before))
	// The spec and the monitor both read it, and so may those around it. As a DEFINE it is there once.
	read := r.addDefine("", q.At, v.Next)
	read.Trace = 1
	return read
}

// bounded spells out an operator that speaks of some steps.
func (r *monitoring) bounded(e *Expr) *Expr {
	c := &modelChecker{models: []*Model{r.Model}}
	first, last, p, at := c.constantOf(e.Args[0]), c.constantOf(e.Args[1]), e.Args[2], e.At
	if first < 0 || last < first {
		fail(at, "the bounds [%d, %d] must not be negative or fall", first, last)
	}
	r.steps += int(last) * p.Size()
	if r.steps > maxBoundedSteps {
		fail(at, "spelt out step by step, this spec has more than %d symbols, which is the limit", maxBoundedSteps)
	}
	joint, shifted := OpOr, func(e *Expr) *Expr { return logic(OpNext, at, e) }
	if e.Op == opGloballyWithin || e.Op == opHistoricallyWithin {
		joint = OpAnd
	}
	if e.Op == opHistoricallyWithin || e.Op == opOnceWithin {
		p, shifted = r.present(p), func(before *Expr) *Expr { return r.last(before, joint == OpAnd) }
	}
	result := p
	for step := last - 1; step >= 0; step-- {
		result = shifted(result)
		if step >= first {
			result = logic(joint, at, p, result)
		}
	}
	return result
}
