package premise

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A watch compares the values that a term goes through on the two sides. A side that comes to a new value first is
// ahead until the other comes to the same, and it is a fault if it gets further ahead than that.
//
// It may compare a list of values of which the term is a function. If that goes through the same values, so does the term.
type watch struct {
	values  [sides][]*frontend.Expr
	latest  [sides][]*frontend.Var
	started [sides]*frontend.Var // latest has values
	ahead   [sides]*frontend.Var
	due     [sides]*frontend.Var // a step has been taken, and the values there are yet to be noted
	reads   []*frontend.Var      // of the twin, on both sides
	// startsFalse says that the term is false before the first step.
	startsFalse bool
}

func (t *twin) addWatches() {
	for i := range t.open {
		w := &watch{started: t.flags("started"), ahead: t.flags("ahead"), due: t.flags("due")}
		for j, s := range t.sides {
			w.values[j] = s.determinants(s.terms[i])
			for _, value := range w.values[j] {
				w.latest[j] = append(w.latest[j], t.ghost("latest", value.Type))
				w.reads = append(w.reads, variablesIn(value)...)
			}
		}
		if len(w.values[before]) != len(w.values[after]) {
			t.stop("it changes a function that a spec calls")
		}
		for j, value := range w.values[before] {
			t.requireAlike(value.Type, w.values[after][j].Type)
		}
		was := t.sides[before]
		w.startsFalse = awaitsEnd(was.Program, was.terms[i]) && !was.isTakenApart(was.terms[i])
		t.watches = append(t.watches, w)
	}
}

func (t *twin) startWatches() *frontend.Stmt {
	out := block()
	for _, w := range t.watches {
		if w.startsFalse {
			add(out, set(w.started[before], truth(true)), set(w.started[after], truth(true)))
		}
	}
	return out
}

// isAhead returns whether a side is so in some term.
func (t *twin) isAhead(side int) *frontend.Expr {
	var flags []*frontend.Expr
	for _, w := range t.watches {
		flags = append(flags, w.ahead[side].Read())
	}
	return or(flags...)
}

// determinants returns copies of expressions whose values settle that of a part of a term.
func (s *side) determinants(e *frontend.Expr) (list []*frontend.Expr) {
	switch {
	case e.Op == frontend.OpVar && e.Var == s.Printed:
		return s.twin.printedLine().values(s.index)
	case !s.isTakenApart(e):
		return []*frontend.Expr{s.unguarded(e)}
	case e.Op == frontend.OpCall:
		for _, v := range globalsIn(e) {
			list = append(list, s.variable(v).Read())
		}
	}
	for _, arg := range e.Args {
		list = append(list, s.determinants(arg)...)
	}
	return list
}

// isTakenApart reports whether the twin compares what a part of a term is computed from, and not its value.
func (s *side) isTakenApart(e *frontend.Expr) bool {
	printed := false
	e.Walk(func(part *frontend.Expr) { printed = printed || part.Var == s.Printed })
	if !printed && (!s.twin.inParts || !lower.MayFault(e)) {
		return false
	}
	// The same operands give the same value only if what is done with them is the same.
	if !s.twin.located || e.Op == frontend.OpCall && s.twin.changesCallee(e.Func.Name) {
		s.twin.stop("it changes a constant or a function that a spec reads")
	}
	return true
}

// changesCallee reports whether a change lies in a function, or in one that it calls.
func (p *patch) changesCallee(name string) (found bool) {
	for _, f := range p.given.Funcs {
		if f.Name != name {
			continue
		}
		eachCalled(call(f), func(callee *frontend.Func) {
			found = found || slices.ContainsFunc(p.changes, func(c Change) bool { return overlaps(c.At, callee.At) })
		})
	}
	return found
}

// eachCalled visits, once each, the functions that evaluating an expression may call.
func eachCalled(e *frontend.Expr, visit func(*frontend.Func)) {
	seen := map[*frontend.Func]bool{}
	var follow func(e *frontend.Expr)
	follow = func(e *frontend.Expr) {
		if e.Op == frontend.OpCall && !seen[e.Func] {
			seen[e.Func] = true
			visit(e.Func)
			e.Func.Body.WalkExprs(follow)
		}
	}
	e.Walk(follow)
}

// globalsIn returns the globals that evaluating an expression, which may be nil, may read.
func globalsIn(e *frontend.Expr) []*frontend.Var {
	return slices.DeleteFunc(variablesIn(e), func(v *frontend.Var) bool { return !v.Global })
}

// variablesIn returns all variables that evaluating an expression may read, those of the functions that it calls too.
func variablesIn(e *frontend.Expr) (list []*frontend.Var) {
	note := func(e *frontend.Expr) {
		if e.Op == frontend.OpVar && !slices.Contains(list, e.Var) {
			list = append(list, e.Var)
		}
	}
	e.Walk(note)
	eachCalled(e, func(f *frontend.Func) { f.Body.WalkExprs(note) })
	return list
}
