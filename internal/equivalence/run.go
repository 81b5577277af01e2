package equivalence

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/timing"
)

// A run holds all runs of one program at once. It goes through the text in order, with a guard that says which runs are at
// the statement at hand, and an assignment takes effect only in those. That is how a rewritten program works in any
// case, so the two mostly come out as the same words.
//
// It supposes that the program has no fault, except inside a spec.
type run struct {
	*comparison
	program   *frontend.Program
	isAfter   bool
	hasBounds bool // see bounds.go

	guard     word
	variables map[*frontend.Var]*storage
	lent      map[*frontend.Var]place // what each ref parameter stands for
	frame     *frame
	// fault, if not nil, collects when the expression of a spec that is being evaluated faults.
	fault *word
	// silence, if not nil, is called in place of each event, where there must be none.
	silence func()

	events  []*event
	heads   int // loops that have been taken round by round
	specs   reads
	effects timing.Effects
	flags   map[*frontend.Expr]flagValue
	guarded map[*frontend.Stmt]int // see keptArm
}

// A frame is a call, with the runs that have left by each kind of jump and wait for its target.
type frame struct {
	function                   *frontend.Func
	result                     *storage
	returns, breaks, continues word
}

func (c *comparison) newRun(p *frontend.Program, isAfter bool) *run {
	return &run{
		comparison: c, program: p, isAfter: isAfter, hasBounds: !isAfter && divides(p), guard: always, specs: readsOf(p),
		variables: map[*frontend.Var]*storage{}, lent: map[*frontend.Var]place{}, guarded: map[*frontend.Stmt]int{},
		flags: map[*frontend.Expr]flagValue{},
	}
}

// run goes through a program from start to end.
func (c *comparison) run(p *frontend.Program, isAfter bool) *run {
	r := c.newRun(p, isAfter)
	for _, s := range p.Globals {
		r.stmt(s)
	}
	if entry := p.Entry; len(entry.Params) > 0 || entry.Where != nil {
		var targets []place
		for _, v := range entry.Params {
			targets = append(targets, r.whole(v))
		}
		r.read("the parameters", targets, entry.Where, entry.At)
	}
	result := r.body(p.Entry)
	r.step("the end", []frontend.Type{p.Entry.Result}, result, p.Entry.At.Source.Span(p.Entry.At.End-1, p.Entry.At.End))
	return r
}

// body runs a function whose parameters are set, and returns its result.
func (r *run) body(f *frontend.Func) []word {
	outer := r.frame
	r.frame = &frame{function: f, result: r.allocate(f.Result, r.guard)}
	r.stmt(f.Body)
	r.guard = r.or(r.guard, r.frame.returns)
	result := r.load(place{storage: r.frame.result, typ: f.Result})
	r.frame = outer
	return result
}

func (r *run) stmt(s *frontend.Stmt) {
	if s == nil || r.guard == never {
		return
	}
	r.meter.Tick()
	switch s.Kind {
	case frontend.Block:
		for _, inner := range s.Body {
			r.stmt(inner)
		}
	case frontend.Declare:
		r.declare(s)
	case frontend.Assign:
		r.assign(r.place(s.Target), s)
	case frontend.If:
		r.either(r.condition(s.Value), func() { r.stmt(s.Then) }, func() { r.stmt(s.Else) })
	case frontend.Loop:
		r.loop(s)
	case frontend.Switch:
		r.cases(s)
	case frontend.Break:
		r.jump(&r.frame.breaks)
	case frontend.Continue:
		r.jump(&r.frame.continues)
	case frontend.Return:
		if s.Value != nil {
			t := r.frame.function.Result
			r.write(place{storage: r.frame.result, typ: t}, r.stored(s.Value, t))
		}
		r.jump(&r.frame.returns)
	case frontend.Call:
		r.values(s.Value)
	case frontend.Assert:
		if r.fault != nil || r.effects.Has(s.Value) {
			r.require(r.word(s.Value))
		}
	case frontend.Print:
		r.print(s)
	case frontend.Observe:
		if r.countsObserves || r.silence != nil {
			r.step("`observe`", nil, nil, s.At)
		}
	}
}

func (r *run) jump(waiting *word) { *waiting, r.guard = r.or(*waiting, r.guard), never }

// either runs two pieces of code, each under the guard that a condition gives it, unless no run takes it.
func (r *run) either(condition word, then, otherwise func()) {
	outer := r.guard
	enter := func(when word, code func()) (end word, whole bool) {
		start := r.and(outer, when)
		if start != never && !r.isSettled(start) { // the outer conditions may have been computed with no regard to this one
			start = r.and(r.under(outer, when), when)
		}
		if r.guard = start; start != never {
			code()
		}
		return r.guard, r.guard == start
	}
	first, firstWhole := enter(condition, then)
	second, secondWhole := enter(r.not(condition), otherwise)
	if r.guard = outer; !firstWhole || !secondWhole {
		r.guard = r.or(first, second)
	}
}

func (r *run) cases(s *frontend.Stmt) {
	subject, outer, breaks := r.word(s.Value), r.guard, r.frame.breaks
	r.frame.breaks = never
	take := func(when word, body *frontend.Stmt) {
		r.guard = r.and(outer, when)
		r.stmt(body)
		r.jump(&r.frame.breaks)
	}
	var otherwise *frontend.Stmt
	unlisted := always
	for _, arm := range s.Body {
		if arm.Default {
			otherwise = arm.Then
			continue
		}
		listed := never
		for _, label := range arm.Args {
			listed = r.or(listed, r.equal(subject, r.word(label)))
		}
		unlisted = r.and(unlisted, r.not(listed))
		take(listed, arm.Then)
	}
	take(unlisted, otherwise)
	r.guard, r.frame.breaks = r.frame.breaks, breaks
}

// condition evaluates that of an if or a loop, which may be missing or a `*`.
func (r *run) condition(e *frontend.Expr) word {
	if e == nil {
		return always
	} else if e.Op != frontend.OpInput {
		return r.word(e)
	}
	coin := place{storage: r.allocate(frontend.BoolType, r.guard), typ: frontend.BoolType}
	r.read(inputName(e), []place{coin}, nil, e.At)
	return r.load(coin)[0]
}

func (r *run) declare(s *frontend.Stmt) {
	if !r.specs.watches[s.Var] && !s.Var.Global { // then nothing reads it outside the present guard
		r.variables[s.Var] = r.allocate(s.Var.Type, r.guard)
	}
	if s.Value == nil {
		r.write(r.whole(s.Var), r.zero(s.Var.Type))
		return
	}
	r.assign(r.whole(s.Var), s)
}

func (r *run) assign(to place, s *frontend.Stmt) {
	value := s.Value
	switch kept := r.keptArm(s); {
	case value.Op == frontend.OpInput:
		var where *frontend.Expr
		if len(value.Args) > 0 {
			where = value.Args[0]
		}
		r.read(inputName(value), []place{to}, where, s.At)
	case s.Op != frontend.OpLit && len(to.path) > 0 && !mayAssign(value):
		// A scan updates each element from its own old value. Nothing can change that in between.
		right := operand{r.word(value), value.Type}
		r.eachElement(to, func(element place) {
			result := r.binary(s.Op, operand{r.load(element)[0], to.typ}, right)
			r.write(element, r.store([]word{result}, to.typ, value.Type))
		})
	case s.Op != frontend.OpLit:
		old := r.load(to)[0]
		result := r.binary(s.Op, operand{old, to.typ}, operand{r.word(value), value.Type})
		r.write(to, r.store([]word{result}, to.typ, value.Type))
	case to.typ == frontend.BoolType && kept == 0:
		r.write(to, []word{r.flag(value)})
	case kept != 0:
		condition, changed := r.flag(value.Args[0]), value.Args[len(value.Args)-kept]
		if kept == 1 {
			condition = r.not(condition)
		}
		r.either(condition, func() { r.write(to, r.storedAs(changed, to.typ, value.Type)) }, func() {})
	default:
		r.write(to, r.stored(value, to.typ))
	}
}

// mayAssign reports whether e calls a function that may change a variable of its caller's.
func mayAssign(e *frontend.Expr) bool {
	return e.Op == frontend.OpCall && !e.Func.Pure() || slices.ContainsFunc(e.Args, mayAssign)
}

// keptArm returns, for `x = c ? e : x` and `x = c ? x : e`, the place of x among the conditional's arguments, and otherwise 0.
// Such a statement is run as the `if` that it stands for.
func (r *run) keptArm(s *frontend.Stmt) int {
	if s.Kind != frontend.Assign || s.Value.Op != frontend.OpCond {
		return 0
	}
	kept, known := r.guarded[s]
	if known {
		return kept
	}
	// A uint64 is converted on its way through the conditional, and effects could move the target.
	if s.Value.Type.Unsigned == s.Target.Type.Unsigned || s.Target.Type.Wraps {
		for i, arm := range s.Value.Args[1:] {
			if alike(arm, s.Target) && !r.effects.Has(s.Value) {
				kept = 1 + i
			}
		}
	}
	r.guarded[s] = kept
	return kept
}

// require notes that a condition holds under the guard, since otherwise the run faults.
func (r *run) require(condition word) {
	switch {
	case condition == always:
	case r.fault != nil:
		*r.fault = r.or(*r.fault, r.and(r.guard, r.not(condition)))
	case r.knowsNoFault():
		r.facts = append(r.facts, fact{r.guard, condition})
	}
}

// requireOf is require for a condition on one operand.
func (r *run) requireOf(operand word, d domain) {
	r.require(d.holds)
	r.confines(operand, d)
}

func (r *run) confines(operand word, d domain) {
	if d.guard = r.guard; r.knowsNoFault() && d.holds != always && len(r.domains[operand]) < maxDomains {
		r.domains[operand] = append(r.domains[operand], d)
	}
}

// knowsNoFault reports whether a proof may rest on there being no fault here. That is not so in the second program,
// which gets the inputs of the first.
func (r *run) knowsNoFault() bool { return r.fault == nil && !r.isAfter }

func valuesOf(t frontend.Type) interval.Range { return interval.Range{Lo: t.Lo, Hi: t.Hi} }
