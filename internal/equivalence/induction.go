package equivalence

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// A loop that cannot be unrolled is run for one round, from a state in which each variable that it changes has any value.
// That round stands for all, and the runs that leave in it stand for all that ever do. The n-th such loop of one program is
// paired with the n-th of the other: both must enter it and go round in the same runs, and the variables of the same name
// must be equal on entry and after a round. Where only the second goes round, it must be idle from there on.

// A head is what the first program did with such a loop.
type head struct {
	enters, repeats word
	variables       map[string]carried
}

// carried has the cells of a variable on entry, at the start of the round, and after it.
type carried struct{ entry, start, end []word }

// A tie says what is supposed of a variable at the head of the second program's loop. One that fails gives way to the next.
type tie uint8

const (
	paired    tie = iota // it equals the first program's variable of that name
	unchanged            // it has the value that it had on entry, like a flag that is lowered only where the first program leaves
	free
)

// A knot names a variable at a head.
type knot struct {
	head int
	name string
}

// A changed is a variable that a loop may assign, and that outlives a round.
type changed struct {
	name string
	*storage
}

func (r *run) induct(s *frontend.Stmt) {
	number := r.heads
	r.heads++
	mark := func(what string) {
		r.record(&event{shape: fmt.Sprint(what, " loop ", number), at: s.At, guard: r.guard})
	}
	variables := r.changedBy(s)
	if r.isAfter && number < len(r.pairs) {
		r.follow(s, number, variables, mark)
		r.guard = never
		return
	}
	h := &head{enters: r.guard, variables: map[string]carried{}}
	if !r.isAfter {
		r.pairs = append(r.pairs, h)
	}
	mark("enter")
	for _, v := range variables {
		entry := r.load(v.place())
		h.variables[v.name] = carried{entry: entry, start: r.assume(knot{number, v.name}, v, entry)}
	}
	r.round(s, nil)
	holds := true
	for _, v := range variables {
		cells := h.variables[v.name]
		cells.end = r.load(v.place())
		h.variables[v.name] = cells
		holds = r.keeps(knot{number, v.name}, v, cells.end) && holds
	}
	if !holds {
		r.meter.Abort(errRetry)
	}
	h.repeats = r.guard
	mark("repeat")
	r.guard = never
}

func (v changed) place() place { return place{storage: v.storage, typ: v.typ} }

// forget gives a variable any value, and returns that.
func (r *run) forget(v changed) (cells []word) {
	for _, leaf := range v.typ.Leaves() {
		cells = append(cells, r.input(valuesOf(leaf)))
	}
	r.write(v.place(), cells)
	return cells
}

// follow is induct for the second program.
func (r *run) follow(s *frontend.Stmt, number int, variables []changed, mark func(string)) {
	h := r.pairs[number]
	r.idleUnless(h.enters, s, variables)
	mark("enter")
	ends := make([][]word, len(variables))
	for i, v := range variables {
		at, first := knot{number, v.name}, h.variables[v.name]
		if len(first.start) != len(v.cells) {
			r.ties[at] = max(r.ties[at], unchanged)
		}
		switch r.ties[at] {
		case paired:
			r.suppose(at, s, first.entry, r.load(v.place()))
			r.write(v.place(), first.start)
			ends[i] = first.end
		case unchanged:
			ends[i] = r.load(v.place())
		case free:
			r.forget(v)
		}
	}
	r.round(s, nil)
	r.idleUnless(h.repeats, s, variables)
	for i, v := range variables {
		r.suppose(knot{number, v.name}, s, ends[i], r.load(v.place()))
	}
	mark("repeat")
}

// suppose notes that a tie holds only if some words equal others under the guard.
func (r *run) suppose(at knot, loop *frontend.Stmt, wanted, actual []word) {
	for i, w := range wanted {
		r.obligations = append(r.obligations, obligation{guard: r.guard, a: w, b: actual[i], at: loop.At, tie: &at})
	}
}

// idleUnless lets the runs at a loop's head that do not meet a condition leave the loop, if they are idle.
func (r *run) idleUnless(condition word, s *frontend.Stmt, variables []changed) {
	outer := r.guard
	r.guard = r.and(outer, r.not(condition))
	if r.guard == never || !r.idles(s, variables) {
		r.guard = outer
		return
	}
	r.jump(&r.frame.breaks)
	r.guard = r.and(outer, condition)
}

// idles reports whether the runs at a loop's head make no event and no step in any further round, and do not return. They then
// leave the loop in the end, since they would otherwise fault, and it forgets the variables that they change on the way.
func (r *run) idles(s *frontend.Stmt, variables []changed) bool {
	guard, f, silence, heads, obligations := r.guard, *r.frame, r.silence, r.heads, r.obligations
	var saved [][]word
	for _, v := range variables {
		saved = append(saved, slices.Clone(v.cells))
	}
	moves := make([]bool, len(variables))
	reset := func() {
		r.guard, *r.frame, r.silence, r.heads, r.obligations = guard, f, silence, heads, obligations
		for i, v := range variables {
			copy(v.cells, saved[i])
			if moves[i] {
				r.forget(v)
			}
		}
	}
	for stable := false; !stable; reset() {
		result, events, isIdle := slices.Clone(f.result.cells), r.events, true
		r.events, r.silence = nil, func() { isIdle = false }
		passed := r.hasPassed(s, variables, saved)
		start := r.and(guard, passed())
		r.guard = start
		r.round(s, nil)
		r.events = events
		isIdle = isIdle && r.isEqual(passed(), always, r.guard)
		if !isIdle || r.frame.returns != f.returns {
			copy(f.result.cells, result)
			clear(moves)
			reset()
			return false
		}
		stable = true
		for i, v := range variables {
			isKept := func(now, before word) bool { return r.isEqual(now, before, start) }
			if !moves[i] && !slices.EqualFunc(v.cells, saved[i], isKept) {
				moves[i], stable = true, false
			}
		}
	}
	return true
}

// hasPassed returns a function that says when a loop's counter is at or past the value that some saved cells have for it. That
// keeps a loop idle whose counter has passed a secret bound. It is supposed before an idle round, and must hold after it.
func (r *run) hasPassed(loop *frontend.Stmt, variables []changed, saved [][]word) func() word {
	counter, step := counterOf(loop)
	for i, v := range variables {
		if counter == nil || v.storage != r.whole(counter).storage || len(v.cells) != 1 {
			continue
		}
		op := frontend.OpGe
		if step < 0 {
			op = frontend.OpLe
		}
		return func() word { return r.apply(op.On(v.typ, v.typ), v.cells[0], saved[i][0]) }
	}
	return func() word { return always }
}

// isEqual is true only if two words are equal under a guard.
func (r *run) isEqual(a, b, guard word) bool {
	a, b = r.under(a, guard), r.under(b, guard)
	if a == b || guard == never {
		return true
	}
	c := r.entire(a, b, guard)
	return c.guess(r.meter) == nil && c.bySolver(r.meter, claimConflicts).proved
}

// changedBy lists the variables that the rounds of a loop may assign, other than those that each round declares anew.
func (r *run) changedBy(loop *frontend.Stmt) (list []changed) {
	inner, seen := map[*frontend.Var]bool{}, map[*frontend.Func]bool{}
	var visit func(s *frontend.Stmt, isCallee bool)
	note := func(v *frontend.Var, isCallee bool) {
		if inner[v] || isCallee && !v.Global { // what a callee gets by ref is noted at the call
			return
		}
		held := r.whole(v).storage
		if !slices.ContainsFunc(list, func(known changed) bool { return known.storage == held }) {
			list = append(list, changed{v.Name, held})
		}
	}
	calls := func(isCallee bool) func(*frontend.Expr) {
		return func(e *frontend.Expr) {
			if e.Op != frontend.OpCall {
				return
			}
			for i, param := range e.Func.Params {
				if param.Ref {
					note(e.Args[i].Root(), isCallee)
				}
			}
			if !seen[e.Func] {
				seen[e.Func] = true
				visit(e.Func.Body, true)
			}
		}
	}
	visit = func(part *frontend.Stmt, isCallee bool) {
		if part == nil {
			return
		}
		part.Walk(func(s *frontend.Stmt) {
			switch s.Kind {
			case frontend.Declare:
				inner[s.Var] = !r.specs.watches[s.Var]
				note(s.Var, isCallee)
			case frontend.Assign:
				note(s.Target.Root(), isCallee)
			}
		})
		part.WalkExprs(calls(isCallee))
	}
	visit(loop.Then, false)
	visit(loop.Post, false)
	if loop.Value != nil {
		loop.Value.Walk(calls(false))
	}
	// Two variables of one name, such as a ref parameter's and a callee's global, must not share a tie.
	for i := range list {
		if slices.ContainsFunc(list[:i], func(earlier changed) bool { return earlier.name == list[i].name }) {
			list[i].name += fmt.Sprint(" ", i)
		}
	}
	return list
}
