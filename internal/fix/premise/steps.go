package premise

import (
	"slices"

	"darn/frontend"
)

// A step that both sides go through together only leaves word that the terms are due to be noted. That is done just
// before one of their variables is written, at which point the sides have most often met again. So steps that a patch
// adds or moves cost the engines next to nothing, and they see the same values noted under the same conditions.

// step returns the code for a step of this side that prints some values. mayWait says that no term is
// changed before the twin next has code settled.
func (s *side) step(args []*frontend.Expr, mayWait bool) *frontend.Stmt {
	t, out := s.twin, block()
	var printed []*frontend.Var
	for _, arg := range args {
		v := t.ghost("printed", arg.Type)
		add(out, set(v, s.expr(arg)))
		printed = append(printed, v)
	}
	if t.line != nil {
		add(out, t.line.write(s.index, printed))
	}
	for _, w := range t.watches {
		code := set(w.due[s.index], truth(true))
		if !mayWait {
			code = w.note(s)
		}
		if s.index == before {
			code = when(not(t.faulted.Read()), code)
		}
		add(out, code)
	}
	return out
}

// settled returns some code, with the notes in front of it that cannot wait until it has run.
func (t *twin) settled(code *frontend.Stmt) *frontend.Stmt {
	written, out := writtenBy(code), block()
	for _, w := range t.watches {
		if slices.ContainsFunc(w.reads, func(v *frontend.Var) bool { return written[v] }) {
			add(out, t.settle(w))
		}
	}
	add(out, code)
	return out
}

// settle returns the code that makes the notes which are due.
func (t *twin) settle(watches ...*watch) *frontend.Stmt {
	out := block()
	for _, w := range watches {
		for i, s := range t.sides {
			add(out, when(w.due[i].Read(), w.note(s)), set(w.due[i], truth(false)))
		}
	}
	return out
}

// writtenBy returns the variables that some code may write, itself or in the functions that it calls.
func writtenBy(code *frontend.Stmt) map[*frontend.Var]bool {
	written, seen := map[*frontend.Var]bool{}, map[*frontend.Func]bool{}
	for pending := []*frontend.Stmt{code}; len(pending) > 0; pending = pending[1:] {
		pending[0].Walk(func(s *frontend.Stmt) {
			switch s.Kind {
			case frontend.Assign:
				written[s.Target.Root()] = true
			case frontend.Declare:
				written[s.Var] = true
			}
		})
		pending[0].WalkExprs(func(e *frontend.Expr) {
			if e.Op != frontend.OpCall {
				return
			}
			for i, param := range e.Func.Params {
				if param.Ref {
					written[e.Args[i].Root()] = true
				}
			}
			if !seen[e.Func] {
				seen[e.Func], pending = true, append(pending, e.Func.Body)
			}
		})
	}
	return written
}

// note returns the code that takes a term's value on one side.
func (w *watch) note(s *side) *frontend.Stmt {
	me, other := s.index, s.other()
	isNew, keep := []*frontend.Expr{not(w.started[me].Read())}, block(set(w.started[me], truth(true)))
	var equal []*frontend.Expr
	for i, value := range w.values[me] {
		latest := w.latest[me][i]
		isNew = append(isNew, logic(frontend.OpNe, clone(value), latest.Read()))
		add(keep, set(latest, clone(value)))
		equal = append(equal, logic(frontend.OpEq, latest.Read(), w.latest[other][i].Read()))
	}
	changed, matches := s.twin.flag("changed"), s.twin.flag("matches")
	mine, theirs := w.ahead[me], w.ahead[other]
	excused := truth(false)
	if me == after { // nothing is left to compare with
		excused = and(s.twin.faulted.Read(), not(theirs.Read()), not(w.due[other].Read()))
	}
	return block(
		set(changed, and(or(isNew...), not(excused))), keep,
		set(matches, and(changed.Read(), theirs.Read())),
		require(or(not(matches.Read()), and(equal...))), require(not(and(changed.Read(), mine.Read()))),
		set(mine, or(mine.Read(), and(changed.Read(), not(theirs.Read())))), set(theirs, and(theirs.Read(), not(changed.Read()))),
	)
}
